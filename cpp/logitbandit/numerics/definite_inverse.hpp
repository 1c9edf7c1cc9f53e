#pragma once

#include <algorithm>

#include "logitbandit/kernels.hpp"
#include "logitbandit/types.hpp"

namespace logitbandit {

// The lower Cholesky factor of the matrix whose upper triangle is given. A share of `scales` is
// added to the diagonal, to outweigh rounding where the matrix is nearly singular.
inline Matrix padded_factor(const MatrixView& upper, const VectorView& scales) {
  constexpr double kLeastShare = 1e-13;
  constexpr double kGrowth = 100;
  for (double share = kLeastShare;; share *= kGrowth) {
    Matrix lower = upper.transpose();
    lower.diagonal() += share * scales;
    if (kernels.factorise(lower) || share > 1) return lower;
  }
}

// The inverse of a positive definite matrix, from its upper triangle. `scales` is the diagonal that
// it had before any subtraction. Diagonal blocks that nothing joins are inverted apart.
inline Matrix definite_inverse(const Matrix& upper, const Vector& scales) {
  Matrix inverse = Matrix::Zero(upper.rows(), upper.rows());
  for (Index end = upper.rows(), first = end - 1; end > 0; end = first--) {
    for (Index column = end - 1; column >= first; --column) {
      const double* entries = upper.col(column).data();
      first = std::find_if(entries, entries + first, [](double x) { return x != 0; }) - entries;
    }
    const Index size = end - first;
    inverse.block(first, first, size, size) = kernels.inverse_from_factor(
        padded_factor(upper.block(first, first, size, size), scales.segment(first, size)));
  }
  return inverse;
}

}  // namespace logitbandit
