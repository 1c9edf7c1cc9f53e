#pragma once

#include <algorithm>

#include "logitbandit/data/row_table.hpp"
#include "logitbandit/data/sparse_rows.hpp"
#include "logitbandit/data/state.hpp"

namespace logitbandit {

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

  // Makes room for this many more calls of `add`.
  void expect(Index rows, Index entries) {
    rows_.reserve(size() + rows, this->rows().entries() + entries);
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

  // It is so anyway once a row has been added.
  void make_searchable() { make_room(0); }

  // Zero for a row that it lacks. It must be searchable, and the row must hold no zeros.
  [[nodiscard]] double weight_of_row(const SparseRow& row, double label) const {
    if (size() == 0) return 0;
    const auto at =
        table_.find(hash_of(row, label), [&](Index i) { return is_row(i, row, label); });
    return at ? weights_[*at] : 0;
  }

  // A copy with other weights, without the rows whose weight is zero.
  [[nodiscard]] SparseHistory reweighted(const Vector& weights) const {
    SparseHistory copy(rows().dim);
    for (Index i = 0; i < size(); ++i) {
      if (weights[i] == 0) continue;
      copy.rows_.put(rows()[i]);
      copy.close_row(labels_[i], weights[i]);
    }
    return copy;
  }

  // A copy in which feature j is positions[j], of `dim`.
  [[nodiscard]] SparseHistory moved(const Features& positions, Index dim) const {
    SparseHistory copy(dim);
    copy.rows_.reserve(size(), rows().entries());
    for (Index i = 0; i < size(); ++i) {
      const SparseRow row = rows()[i];
      for (Index a = 0; a < row.size; ++a)
        copy.rows_.put(positions[row.features[a]], row.values[a]);
      copy.close_row(labels_[i], weights_[i]);
    }
    return copy;
  }

  void save(State& state) const {
    const SparseRows all = rows();
    state["starts"] = Indices::Map(all.starts.data(), size() + 1).cast<double>();
    state["features"] = Features::Map(all.features.data(), all.entries()).cast<double>();
    state["values"] = Vector::Map(all.values.data(), all.entries());
    state["outcomes"] = labels();
    state["weights"] = weights();
  }

  // Fills an empty history. The caller checks its labels.
  void restore(const State& state, double arm_norm_bound) {
    const RowMatrix& values = field(state, "values", kAnySize, 1);
    const RowMatrix& features = field(state, "features", values.rows(), 1);
    const Vector weights = field(state, "weights", kAnySize, 1);
    const Vector labels = field(state, "outcomes", weights.size(), 1);
    const RowMatrix& starts = field(state, "starts", weights.size() + 1, 1);
    if ((weights.array() <= 0).any()) refuse("a stored row has no weight");
    rows_.reserve(weights.size(), values.rows());
    for (Index i = 0, a = 0; i < weights.size(); ++i) {
      for (const Index end = as_count(starts(i + 1, 0), values.rows()); a < end; ++a) {
        rows_.put(static_cast<Feature>(as_count(features(a, 0), rows().dim - 1)), values(a, 0));
      }
      close_row(labels[i], weights[i]);
    }
    check_rows("rows", rows(), rows().dim, arm_norm_bound);
  }

 private:
  [[nodiscard]] bool is_row(Index i, const SparseRow& row, double label) const {
    const SparseRow old = rows()[i];
    return labels_[i] == label && old.size == row.size && old.numbers() == row.numbers() &&
           std::equal(row.features, row.features + row.size, old.features);
  }

  // A new row is appended, with no weight yet.
  double& weight_at(const SparseRow& given, double label) {
    make_room(1);
    rows_.put(given);
    const SparseRow row = rows_.open_row();
    const Index at = table_.find_or_add(hash_of(row, label), size(),
                                        [&](Index i) { return is_row(i, row, label); });
    if (at == size()) {
      close_row(label, 0);
    } else {
      rows_.keep_rows(size());
    }
    return weights_[at];
  }

  void make_room(Index to_come) {
    table_.make_room(size(), [&](Index i) { return hash_of(rows()[i], labels_[i]); }, to_come);
  }

  void close_row(double label, double weight) {
    rows_.close_row();
    labels_.push_back(label);
    weights_.push_back(weight);
  }

  SparseBuffer rows_;
  std::vector<double> labels_;
  std::vector<double> weights_;
  RowTable table_;  // of a copy, empty until the first `add`
};

}  // namespace logitbandit
