#pragma once

#include <algorithm>
#include <cmath>

#include "logitbandit/numerics/definite_inverse.hpp"
#include "logitbandit/numerics/products.hpp"

namespace logitbandit {

// A centre and a precision matrix, kept as its Cholesky factor so that a row costs O(d^2).
struct Ellipsoid {
  Vector centre;
  Matrix factor;  // lower triangular

  // Around zero, with precision times the identity.
  static Ellipsoid round(Index size, double precision) {
    return {Vector::Zero(size), std::sqrt(precision) * Matrix::Identity(size, size)};
  }

  // precision += v v^T. The entries of v before `first` are zero.
  void add_outer_product(Vector v, Index first = 0) { kernels.update_factor(factor, v, first); }

  // C x, where C is the inverse precision.
  [[nodiscard]] Vector covariance_times(Vector x) const {
    kernels.solve(factor, x);
    kernels.solve_transposed(factor, x);
    return x;
  }

  // One column for each arm, with inner products x^T C x'.
  [[nodiscard]] Matrix whiten(const Rows& arms) const {
    Matrix columns(arms.cols(), arms.rows());
    for (Index i = 0; i < arms.rows(); ++i) {  // the C library copies with the widest vectors
      std::copy_n(arms.row(i).data(), arms.cols(), columns.col(i).data());
    }
    kernels.solve_columns(factor, columns);
    return columns;
  }

  // |x|_C for each arm.
  [[nodiscard]] Vector widths(const Rows& arms) const { return whiten(arms).colwise().norm(); }

  // x.centre + radius |x|_C for each arm.
  [[nodiscard]] Vector highest(const Rows& arms, double radius) const {
    return row_dots(arms, centre) + radius * widths(arms);
  }

  // Of the precision.
  [[nodiscard]] double log_determinant() const {
    double sum = 0;
    for (Index j = 0; j < factor.rows(); ++j) sum += 2 * std::log(factor(j, j));
    return sum;
  }
};

inline Ellipsoid ellipsoid_of(const Vector& centre, const Matrix& precision) {
  Matrix factor = padded_factor(precision, Vector(precision.diagonal()));
  for (Index j = 1; j < factor.cols(); ++j) factor.col(j).head(j).setZero();
  return {centre, std::move(factor)};
}

}  // namespace logitbandit
