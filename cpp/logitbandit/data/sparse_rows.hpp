#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "logitbandit/data/checks.hpp"
#include "logitbandit/parallel.hpp"

namespace logitbandit {

using Feature = std::int32_t;
using Features = Eigen::Matrix<Feature, Eigen::Dynamic, 1>;
using Indices = Eigen::Matrix<Index, Eigen::Dynamic, 1>;

// One row's entries. The dense vectors that it meets have `stride` numbers for each feature.
struct SparseRow {
  const Feature* features;
  const double* values;
  Index size;

  [[nodiscard]] double dot(const double* dense, Index stride = 1) const {
    double sum = 0;
    for (Index a = 0; a < size; ++a) sum += values[a] * dense[features[a] * stride];
    return sum;
  }

  // With as many numbers for each feature as there are `products`.
  void multiply(const Vector& dense, Vector& products) const {
    for (Index k = 0; k < products.size(); ++k) products[k] = dot(&dense[k], products.size());
  }

  void add_to(double* dense, double factor, Index stride = 1) const {
    for (Index a = 0; a < size; ++a) dense[features[a] * stride] += factor * values[a];
  }

  [[nodiscard]] Eigen::Map<const Vector> numbers() const { return {values, size}; }

  // GCC drops a call that does nothing else, so every `prefetch` must be inlined.
  EIGEN_ALWAYS_INLINE void prefetch() const {
    Eigen::internal::prefetch(features);
    Eigen::internal::prefetch(values);
    Eigen::internal::prefetch(values + (size / 2));
  }
};

// A view of compressed rows. Row i has the features from starts[i] to starts[i + 1], and as many
// values from value_starts[i] on. Those are the same places, unless rows share their values.
struct SparseRows {
  std::span<const Index> starts;
  std::span<const Feature> features;
  std::span<const Index> value_starts;
  std::span<const double> values;
  Index dim = 0;

  [[nodiscard]] Index size() const { return std::ssize(starts) - 1; }
  [[nodiscard]] Index entries() const { return starts.back() - starts.front(); }

  [[nodiscard]] EIGEN_ALWAYS_INLINE SparseRow operator[](Index i) const {
    return {features.data() + starts[i], values.data() + value_starts[i],
            starts[i + 1] - starts[i]};
  }

  // The product with a matrix that has `columns` numbers for each feature, stored row by row.
  [[nodiscard]] Matrix times(const Vector& dense, Index columns) const {
    Matrix products(size(), columns);
    in_parts(size(), parts_for(entries(), 0), [&](Index, Index first, Index end) {
      for (Index k = 0; k < columns; ++k) {
        for (Index i = first; i < end; ++i) products(i, k) = (*this)[i].dot(&dense[k], columns);
      }
    });
    return products;
  }

  [[nodiscard]] SparseRows middle(Index first, Index count) const {
    return {starts.subspan(first, count + 1), features, value_starts.subspan(first), values, dim};
  }
};

// Compressed rows that own their entries. A row is written entry by entry, then closed or dropped.
class SparseBuffer {
 public:
  explicit SparseBuffer(Index dim = 0) : dim_(dim) {}

  static SparseBuffer from_dense(const Rows& dense) {
    SparseBuffer buffer(dense.cols());
    // Every cell is written and only non-zeros are kept, so that no branch is mispredicted.
    const Index entries = (dense.array() != 0).count();
    buffer.starts_.reserve(dense.rows() + 1);
    buffer.features_.resize(entries + 1);
    buffer.values_.resize(entries + 1);
    Feature* features = buffer.features_.data();
    double* values = buffer.values_.data();
    for (Index i = 0, next = 0; i < dense.rows(); ++i) {
      const double* row = dense.row(i).data();
      for (Feature j = 0; j < dense.cols(); ++j) {
        features[next] = j;
        values[next] = row[j];
        next = std::min(next + (row[j] != 0 ? 1 : 0), entries);
      }
      buffer.starts_.push_back(next);
    }
    buffer.keep_rows(dense.rows());
    return buffer;
  }

  [[nodiscard]] SparseRows view() const { return {starts_, features_, starts_, values_, dim_}; }

  [[nodiscard]] SparseRow open_row() const {
    const Index first = starts_.back();
    return {features_.data() + first, values_.data() + first, std::ssize(values_) - first};
  }

  void put(Feature feature, double value) {
    if (value == 0) return;
    features_.push_back(feature);
    values_.push_back(value);
  }

  void put(const SparseRow& row, double factor = 1) {
    for (Index a = 0; a < row.size; ++a) put(row.features[a], factor * row.values[a]);
  }

  void close_row() { starts_.push_back(std::ssize(values_)); }

  void keep_rows(Index count) {
    starts_.resize(count + 1);
    features_.resize(starts_.back());
    values_.resize(starts_.back());
  }

  void reserve(Index rows, Index entries) {
    starts_.reserve(rows + 1);
    features_.reserve(entries);
    values_.reserve(entries);
  }

 private:
  Index dim_;
  std::vector<Index> starts_{0};
  std::vector<Feature> features_;
  std::vector<double> values_;
};

// The rows' mean squared length, unless it is too small to take a scale from.
inline std::optional<double> typical_square(const SparseRows& rows,
                                            const VectorView& weights = Vector()) {
  double sum = 0;
  for (Index i = 0; i < rows.size(); ++i)
    sum += weight_of(weights, i) * rows[i].numbers().squaredNorm();
  const double mean = sum / sum_of_weights(weights, rows.size());
  return mean * square(kLongestRow) >= 1 ? std::optional(mean) : std::nullopt;
}

// As for dense rows, after making sure that the arrays describe rows at all.
inline void check_rows(std::string_view name, const SparseRows& rows, Index dim, double bound) {
  check_width(name, rows.dim, dim);
  for (Index i = 0; i < rows.size(); ++i) {
    const Index first = rows.starts[i];
    const Index end = rows.starts[i + 1];
    bool sound = 0 <= first && first <= end && end <= std::ssize(rows.features) &&
                 rows.value_starts[i] + (end - first) <= std::ssize(rows.values);
    const SparseRow row = sound ? rows[i] : SparseRow{};
    for (Index a = 0; a < row.size; ++a) {
      sound =
          sound && (a == 0 ? -1 : row.features[a - 1]) < row.features[a] && row.features[a] < dim;
    }
    if (!sound) refuse(name, " row ", i, " has indices out of order or range; build it again");
    check_length(name, i, row.numbers(), bound);
  }
}

}  // namespace logitbandit
