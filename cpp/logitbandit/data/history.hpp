#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "logitbandit/data/row_store.hpp"
#include "logitbandit/data/state.hpp"
#include "logitbandit/kernels.hpp"

namespace logitbandit {

// Every observation so far, and a journal of the latest ones, from which anything computed a few
// rows ago catches up without a pass.
class History {
 public:
  History(Index dim, EqualRows equal_rows)
      : store_(dim, equal_rows), journal_(dim), gram_(Matrix::Zero(dim, dim)) {}

  [[nodiscard]] Index dim() const { return gram_.rows(); }
  // A clock, which each row moves on by its weight, rounded up.
  [[nodiscard]] Index count() const { return count_; }
  [[nodiscard]] double weight() const { return weight_; }  // of all rows: the n of the radii
  [[nodiscard]] const RowStore& store() const { return store_; }
  [[nodiscard]] const Matrix& gram() const { return gram_; }  // G = sum of w x x^T
  [[nodiscard]] double longest_row() const { return longest_row_; }
  // At most 1, and at most any row's weight. Every row has x x^T <= G / lightest.
  [[nodiscard]] double lightest() const { return lightest_; }
  // Whether at least half of the observations repeat an earlier one, as in a fixed catalogue.
  [[nodiscard]] bool rows_recur() const { return 2 * store_.size() <= count_; }

  // The observations since the clock read `seen`, if the journal still has them all.
  [[nodiscard]] std::optional<BlockView> since(Index seen) const {
    Index missed = count_ - seen;
    Index first = journal_.size();
    if (journal_.view().unit_weights) {
      first -= std::exchange(missed, 0);
    } else {
      while (missed > 0 && first > 0) missed -= ticks(journal_.weight(--first));
    }
    if (first < 0 || missed != 0) return std::nullopt;
    return journal_.view(first);
  }

  [[nodiscard]] bool journal_has_room(Index rows) const {
    return journal_.size() + rows <= kBlockRows;
  }

  // The weights are positive.
  void append(const Rows& rows, const VectorView& labels, const VectorView& weights) {
    if (!journal_has_room(rows.rows())) journal_.truncate(0);
    const bool journalled = journal_has_room(rows.rows());
    for (Index first = 0; first < rows.rows(); first += kBlockRows) {  // each part stays in cache
      const Index size = std::min(kBlockRows, rows.rows() - first);
      for (Index i = first; i < first + size; ++i) {
        add(rows, i, labels[i], weight_of(weights, i));
        if (journalled) journal_.push(rows.row(i).data(), labels[i], weight_of(weights, i));
      }
      if (weights.size() == 0) {
        kernels.add_gram(gram_, rows.middleRows(first, size));
      } else {
        add_to_gram(rows.middleRows(first, size), weights.segment(first, size));
      }
    }
  }

  void save(State& state) const {
    RowMatrix& rows = state["rows"] = RowMatrix(store_.size(), dim());
    RowMatrix& labels = state["outcomes"] = RowMatrix(store_.size(), 1);
    RowMatrix& counts = state["counts"] = RowMatrix(store_.size(), 1);
    Index count = 0;
    double weight = 0;
    for (Index i = 0; i < store_.size(); ++i) {
      rows.row(i) = store_.features(i);
      labels(i, 0) = store_.label(i);
      counts(i, 0) = store_.weight(i);
      count += ticks(store_.weight(i));
      weight += store_.weight(i);
    }
    if (count != count_ || weight != weight_) {  // fractions were merged
      state["totals"] = Eigen::RowVector2d(static_cast<double>(count_), weight_);
    }
    if (lightest_ < 1) save_number(state, "lightest", lightest_);
  }

  // Fills an empty history.
  void restore(const State& state, Index outcomes, double arm_norm_bound) {
    const RowMatrix& rows = field(state, "rows", kAnySize, dim());
    const Vector labels = field(state, "outcomes", rows.rows(), 1);
    const Vector counts = field(state, "counts", rows.rows(), 1);
    check_rows("rows", rows, dim(), arm_norm_bound);
    check_outcomes("outcomes", labels, rows.rows(), outcomes);
    as_count(counts.array().abs().ceil().sum());
    for (Index i = 0; i < rows.rows(); ++i) {
      if (counts[i] <= 0) refuse("a stored row has a count of zero or less");
      add(rows, i, labels[i], counts[i]);
    }
    add_to_gram(rows, counts);
    if (state.contains("totals")) restore_totals(field(state, "totals", 1, 2));
    if (state.contains("lightest")) {  // merging may have hidden it
      lightest_ = std::min(lightest_, number(state, "lightest"));
      if (lightest_ <= 0) refuse("the lightest weight is zero or less");
    }
  }

  // The Gram matrix is cached because its rounding depends on the order of arrival.
  template <class Archive>
  void transfer(Archive& archive) {
    journal_.transfer(archive);
    // `since` counts these back, so a stored one must be in range.
    for (Index i = 0; i < journal_.size(); ++i) as_count(std::ceil(journal_.weight(i)));
    archive.values(gram_);
  }

 private:
  static Index ticks(double weight) { return static_cast<Index>(std::ceil(weight)); }

  void restore_totals(const RowMatrix& totals) {
    constexpr double kRounding = 1e-6;  // between two orders of summing
    count_ = as_count(totals(0, 0));
    if (count_ < store_.size() || std::abs(totals(0, 1) - weight_) > kRounding * weight_) {
      refuse("the totals do not match the counts");
    }
    weight_ = totals(0, 1);
  }

  void add(const Rows& rows, Index i, double label, double weight) {
    store_.add(rows.row(i).data(), label, weight);
    count_ += ticks(weight);
    weight_ += weight;
    lightest_ = std::min(lightest_, weight);
    longest_row_ = std::max(longest_row_, rows.row(i).norm());
  }

  void add_to_gram(const Rows& rows, const VectorView& weights) {
    RowMatrix scaled = rows;
    for (Index i = 0; i < rows.rows(); ++i) scaled.row(i) *= std::sqrt(weights[i]);
    kernels.add_gram(gram_, scaled);
  }

  RowStore store_;
  Block journal_;
  Matrix gram_;
  Index count_ = 0;
  double weight_ = 0;
  double longest_row_ = 0;
  double lightest_ = 1;
};

}  // namespace logitbandit
