#pragma once

#include <algorithm>

#include "logitbandit/data/row_pool.hpp"
#include "logitbandit/data/state.hpp"

namespace logitbandit {

// Draws follow from it, so it must stay as it is.
inline std::uint64_t hash_of(const SparseRow& row, double label) {
  std::uint64_t hash = mix(0, label);
  for (Index a = 0; a < row.size; ++a) hash = mix(mix(hash, row.features[a]), row.values[a]);
  return hash;
}

// Weighted sparse observations. Equal ones are merged.
class SparseHistory {
 public:
  explicit SparseHistory(Index dim) : rows_(dim) {}

  [[nodiscard]] Index size() const { return std::ssize(weights_); }
  [[nodiscard]] SparseRows rows() const { return rows_.view(); }
  [[nodiscard]] Eigen::Map<const Vector> labels() const { return {labels_.data(), size()}; }
  [[nodiscard]] Eigen::Map<const Vector> weights() const { return {weights_.data(), size()}; }
  [[nodiscard]] double total_weight() const { return sum_of_weights(weights(), size()); }

  // Makes room for this many rows in all.
  void reserve(Index rows, Index entries, Index values = 0) {
    rows_.reserve(rows, entries, values);
    labels_.reserve(rows);
    weights_.reserve(rows);
  }

  // Makes room for this many more calls of `add`.
  void expect(Index rows, Index entries) {
    reserve(size() + rows, this->rows().entries() + entries);
    make_room(rows);
  }

  void add(const SparseRow& row, double label, double weight) {
    if (weight != 0) weight_at(row, label) += weight;
  }

  // Takes up to this weight from a row, and returns what it lacked. A row that is left with none
  // stays until `reweighted` drops it.
  double take(const SparseRow& row, double label, double weight) {
    constexpr double kRounding = 1e-9;
    if (weight == 0) return 0;
    double& held = weight_at(row, label);
    const double left = std::abs(held - weight) <= kRounding * weight ? 0 : held - weight;
    held = std::max(left, 0.0);
    return std::max(-left, 0.0);
  }

  void set(const SparseRow& row, double label, double weight) { weight_at(row, label) = weight; }

  // Gives the other's rows their weights there, and appends those that are new.
  void overwrite(const SparseHistory& other) {
    for (Index i = 0; i < other.size(); ++i) {
      set(other.rows()[i], other.labels_[i], other.weights_[i]);
    }
  }

  // None of the other's rows may be one of ours.
  void append(const SparseHistory& other) {
    rows_.append(other.rows_);
    labels_.insert(labels_.end(), other.labels_.begin(), other.labels_.end());
    weights_.insert(weights_.end(), other.weights_.begin(), other.weights_.end());
    table_ = {};
  }

  // It is so anyway once a row has been added.
  void make_searchable() { make_room(0); }

  // Zero for a row that it lacks. It must be searchable, and the row must hold no zeros.
  [[nodiscard]] double weight_of_row(const SparseRow& row, double label) const {
    if (size() == 0) return 0;
    const auto at = table_.find(key_of(row, label), [&](Index i) { return is_row(i, row, label); });
    return at ? weights_[*at] : 0;
  }

  // A copy with other weights, without the rows whose weight is zero.
  [[nodiscard]] SparseHistory reweighted(const Vector& weights) const {
    SparseHistory copy(rows().dim);
    Index entries = 0;
    for (Index i = 0; i < size(); ++i) entries += weights[i] != 0 ? rows()[i].size : 0;
    copy.reserve((weights.array() != 0).count(), entries);
    for (Index i = 0; i < size(); ++i) {
      if (weights[i] != 0) copy.append(rows()[i], labels_[i], weights[i]);
    }
    return copy;
  }

  // A copy in which feature j is positions[j], of `dim`.
  [[nodiscard]] SparseHistory moved(const Features& positions, Index dim) const {
    SparseHistory copy = *this;
    copy.rows_.move_features(positions, dim);
    copy.table_ = {};
    return copy;
  }

  // The values are pooled anew, so that equal histories are stored alike however they came to be.
  void save(State& state) const {
    const SparseRows all = rows();
    ValuePool pool;
    pool.reserve(std::ssize(all.values));
    RowMatrix value_starts(size(), 1);
    for (Index i = 0; i < size(); ++i)
      value_starts(i, 0) = static_cast<double>(pool.place_of(all[i]));
    state["values"] = Vector::Map(pool.numbers().data(), std::ssize(pool.numbers()));
    if (std::ssize(pool.numbers()) < all.entries()) state[kValueStarts] = std::move(value_starts);
    state["starts"] = Indices::Map(all.starts.data(), size() + 1).cast<double>();
    state["features"] = Features::Map(all.features.data(), all.entries()).cast<double>();
    state["outcomes"] = labels();
    state["weights"] = weights();
  }

  // Fills an empty history. The caller checks its labels.
  void restore(const State& state, double arm_norm_bound) {
    const RowMatrix& values = field(state, "values", kAnySize, 1);
    const bool is_pooled = state.contains(kValueStarts);
    const RowMatrix& features = field(state, "features", is_pooled ? kAnySize : values.rows(), 1);
    const RowMatrix& weights = field(state, "weights", kAnySize, 1);
    const RowMatrix& labels = field(state, "outcomes", weights.rows(), 1);
    const RowMatrix& starts = field(state, "starts", weights.rows() + 1, 1);
    const RowMatrix& value_starts =
        is_pooled ? field(state, kValueStarts, weights.rows(), 1) : starts;
    if ((weights.array() <= 0).any()) refuse("a stored row has no weight");
    reserve(weights.rows(), features.rows(), values.rows());
    SparseBuffer row;
    for (Index i = 0, a = 0; i < weights.rows(); ++i) {
      const Index end = std::max(as_count(starts(i + 1, 0), features.rows()), a);
      row.keep_rows(0);
      for (Index at = as_count(value_starts(i, 0), values.rows() - (end - a)); a < end; ++a, ++at) {
        row.put(static_cast<Feature>(as_count(features(a, 0), rows().dim - 1)), values(at, 0));
      }
      append(row.open_row(), labels(i, 0), weights(i, 0));
    }
    check_rows("rows", rows(), rows().dim, arm_norm_bound);
  }

 private:
  static constexpr const char* kValueStarts = "value_starts";

  static std::uint64_t key_of(const SparseRow& row, double label) {
    return mix(quick_hash(row.values, row.size) ^ quick_hash(row.features, row.size, 1), label);
  }

  [[nodiscard]] bool is_row(Index i, const SparseRow& row, double label) const {
    const SparseRow old = rows()[i];
    return labels_[i] == label && old.size == row.size && old.numbers() == row.numbers() &&
           std::equal(row.features, row.features + row.size, old.features);
  }

  // A new row is appended, with no weight yet.
  double& weight_at(const SparseRow& row, double label) {
    if ((row.numbers().array() == 0).any()) {
      SparseBuffer without_zeros;
      without_zeros.put(row);
      return weight_at(without_zeros.open_row(), label);
    }
    make_room(1);
    const Index at = table_.find_or_add(key_of(row, label), size(),
                                        [&](Index i) { return is_row(i, row, label); });
    if (at == size()) append(row, label, 0);
    return weights_[at];
  }

  void make_room(Index to_come) {
    table_.make_room(size(), [&](Index i) { return key_of(rows()[i], labels_[i]); }, to_come);
  }

  void append(const SparseRow& row, double label, double weight) {
    rows_.append(row);
    labels_.push_back(label);
    weights_.push_back(weight);
  }

  RowPool rows_;
  std::vector<double> labels_;
  std::vector<double> weights_;
  RowTable table_;  // of a copy, empty until the first `add`
};

}  // namespace logitbandit
