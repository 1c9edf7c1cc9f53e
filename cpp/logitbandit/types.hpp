#pragma once

#include <Eigen/Core>
#include <limits>

namespace logitbandit {

using Eigen::Index;
using Vector = Eigen::VectorXd;
using Matrix = Eigen::MatrixXd;
using RowMatrix = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
using Rows = Eigen::Ref<const RowMatrix>;
using VectorView = Eigen::Ref<const Vector>;

inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

constexpr double square(double value) {
  return value * value;
}

// A parameter is stored flat: the K rows of Theta, one after another.
inline Eigen::Map<const Matrix> as_columns(const Vector& theta, Index dim) {
  return {theta.data(), dim, theta.size() / dim};
}

}  // namespace logitbandit
