#pragma once

#include <algorithm>
#include <optional>

#include "logitbandit/data/row_store.hpp"
#include "logitbandit/data/state.hpp"

namespace logitbandit {

// Every observation so far, and a journal of the latest ones, from which anything computed a few
// rows ago catches up without a pass.
class History {
 public:
  History(Index dim, EqualRows equal_rows)
      : store_(dim, equal_rows), journal_(dim), gram_(Matrix::Zero(dim, dim)) {}

  [[nodiscard]] Index dim() const { return gram_.rows(); }
  [[nodiscard]] Index count() const { return count_; }
  [[nodiscard]] const RowStore& store() const { return store_; }
  [[nodiscard]] const Matrix& gram() const { return gram_; }  // G = sum of x x^T
  [[nodiscard]] double longest_row() const { return longest_row_; }

  // The observations after the first `seen`, if the journal still has them all.
  [[nodiscard]] std::optional<BlockView> since(Index seen) const {
    const Index missed = count_ - seen;
    if (missed > journal_.size()) return std::nullopt;
    return journal_.view(journal_.size() - missed);
  }

  [[nodiscard]] bool journal_has_room(Index rows) const {
    return journal_.size() + rows <= kBlockRows;
  }

  void append(const Rows& rows, const VectorView& labels) {
    if (!journal_has_room(rows.rows())) journal_.truncate(0);
    const bool journalled = journal_has_room(rows.rows());
    for (Index first = 0; first < rows.rows(); first += kBlockRows) {  // each part stays in cache
      const Index size = std::min(kBlockRows, rows.rows() - first);
      for (Index i = first; i < first + size; ++i) {
        add(rows, i, labels[i], 1);
        if (journalled) journal_.push(rows.row(i).data(), labels[i]);
      }
      add_to_gram(rows.middleRows(first, size));
    }
  }

  void save(State& state) const {
    RowMatrix& rows = state["rows"] = RowMatrix(store_.size(), dim());
    RowMatrix& labels = state["outcomes"] = RowMatrix(store_.size(), 1);
    RowMatrix& counts = state["counts"] = RowMatrix(store_.size(), 1);
    for (Index i = 0; i < store_.size(); ++i) {
      rows.row(i) = store_.features(i);
      labels(i, 0) = store_.label(i);
      counts(i, 0) = store_.weight(i);
    }
  }

  // Fills an empty history.
  void restore(const State& state, Index outcomes, double arm_norm_bound) {
    const RowMatrix& rows = field(state, "rows", kAnySize, dim());
    const Vector labels = field(state, "outcomes", rows.rows(), 1);
    const Vector counts = field(state, "counts", rows.rows(), 1);
    check_rows("rows", rows, dim(), arm_norm_bound);
    check_outcomes("outcomes", labels, rows.rows(), outcomes);
    as_count(counts.sum());
    for (Index i = 0; i < rows.rows(); ++i) {
      if (as_count(counts[i]) == 0) refuse("a stored row has a count of zero");
      add(rows, i, labels[i], counts[i]);
    }
    add_to_gram(counts.cwiseSqrt().asDiagonal() * rows);
  }

  // The Gram matrix is cached because its rounding depends on the order of arrival.
  template <class Archive>
  void transfer(Archive& archive) {
    journal_.transfer(archive);
    archive.values(gram_);
  }

 private:
  void add(const Rows& rows, Index i, double label, double weight) {
    store_.add(rows.row(i).data(), label, weight);
    count_ += static_cast<Index>(weight);
    longest_row_ = std::max(longest_row_, rows.row(i).norm());
  }

  void add_to_gram(const Rows& rows) {
    if (rows.rows() == 1) {
      gram_.noalias() += rows.row(0).transpose() * rows.row(0);
    } else if (rows.rows() > 1) {
      gram_.selfadjointView<Eigen::Lower>().rankUpdate(rows.transpose());
      gram_.triangularView<Eigen::StrictlyUpper>() = gram_.transpose();
    }
  }

  RowStore store_;
  Block journal_;
  Matrix gram_;
  Index count_ = 0;
  double longest_row_ = 0;
};

}  // namespace logitbandit
