#pragma once

#include <Eigen/Core>
#include <limits>
#include <numeric>

namespace logitbandit {

using Eigen::Index;
using Vector = Eigen::VectorXd;
using Matrix = Eigen::MatrixXd;
using RowMatrix = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
using Rows = Eigen::Ref<const RowMatrix>;
using MatrixView = Eigen::Ref<const Matrix>;
using VectorView = Eigen::Ref<const Vector>;
using IndexView = Eigen::Ref<const Eigen::VectorX<Index>>;

inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

constexpr double square(double value) {
  return value * value;
}

// An empty vector of weights stands for all ones.
inline double weight_of(const VectorView& weights, Index row) {
  return weights.size() == 0 ? 1 : weights[row];
}

inline double sum_of_weights(const VectorView& weights, Index rows) {
  if (weights.size() == 0) return static_cast<double>(rows);
  // The order of Eigen's sum, and so its rounding, depends on the address.
  return std::accumulate(weights.data(), weights.data() + weights.size(), 0.0);
}

// A parameter is stored flat: the K rows of Theta, one after another.
inline Eigen::Map<const Matrix> as_columns(const Vector& theta, Index dim) {
  return {theta.data(), dim, theta.size() / dim};
}

}  // namespace logitbandit
