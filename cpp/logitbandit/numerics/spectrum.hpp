#pragma once

#include <cmath>

#include "logitbandit/numerics/products.hpp"
#include "logitbandit/numerics/rounding.hpp"

namespace logitbandit {

// The eigendecomposition of a positive semi-definite matrix.
struct Spectrum {
  Matrix vectors;
  Vector values;

  // `graded`: the features differ so much in scale that only Jacobi's method keeps the small
  // eigenvalues.
  void compute(const Matrix& matrix, bool graded = false) {
    constexpr Index kSmallMatrix = 3;  // up to this size Jacobi's is also the quicker method
    if (graded || matrix.rows() <= kSmallMatrix) {
      kernels.diagonalise_by_jacobi(matrix, vectors, values);
    } else {
      kernels.diagonalise(matrix, vectors, values);
    }
    const double largest = values.maxCoeff();
    for (Index j = 0; j < values.size(); ++j) {
      const double size = graded ? vectors.col(j).cwiseAbs2().dot(matrix.diagonal()) : largest;
      if (values[j] <= kRelativeRounding * size) values[j] = 0;
    }
  }
};

// Whether the non-zero columns behind this Gram matrix differ in scale by more than 10^4.
inline bool is_graded(const Matrix& gram) {
  // Beyond this, an error relative to the largest eigenvalue takes half the digits of the least.
  constexpr double kLeastRatio = 1e-8;
  const auto diagonal = gram.diagonal().array();
  return (diagonal > 0 && diagonal < kLeastRatio * diagonal.maxCoeff()).any();
}

// x^T (shift I + scale M)^-1 x for every row x, from the spectrum of M.
inline Vector inverse_squared_norms(const Rows& rows, const Spectrum& spectrum, double scale,
                                    double shift) {
  const Vector inverse = (scale * spectrum.values.array() + shift).inverse();
  Matrix squares = row_products(rows, spectrum.vectors);
  squares = squares.cwiseAbs2();
  return kernels.times(squares, inverse);
}

}  // namespace logitbandit
