#pragma once

#include "logitbandit/kernels.hpp"

// Use these in place of Eigen's `*`, which each file would compile anew, and for the baseline only.
namespace logitbandit {

inline Matrix product(const MatrixView& a, const MatrixView& b) {
  Matrix result;
  kernels.multiply(a, b, result);
  return result;
}

// a^T b
inline Matrix inner_products(const MatrixView& a, const MatrixView& b) {
  Matrix result;
  kernels.multiply_transposed(a, b, result);
  return result;
}

// a a^T
inline Matrix times_own_transpose(const Matrix& a) {
  const Matrix transposed = a.transpose();
  return inner_products(transposed, transposed);
}

// rows v
inline Vector row_dots(const Rows& rows, const VectorView& v) {
  return kernels.transpose_times(rows.transpose(), v);
}

// rows b
inline Matrix row_products(const Rows& rows, const MatrixView& b) {
  return inner_products(rows.transpose(), b);
}

}  // namespace logitbandit
