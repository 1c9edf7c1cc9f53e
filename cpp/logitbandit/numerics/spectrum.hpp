#pragma once

#include <Eigen/Eigenvalues>
#include <Eigen/Jacobi>
#include <cmath>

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
      rotate_to_diagonal(matrix);
    } else {
      const Eigen::SelfAdjointEigenSolver<Matrix> solver(matrix);
      vectors = solver.eigenvectors();
      values = solver.eigenvalues();
    }
    const double largest = values.maxCoeff();
    for (Index j = 0; j < values.size(); ++j) {
      const double size = graded ? vectors.col(j).cwiseAbs2().dot(matrix.diagonal()) : largest;
      if (values[j] <= kRelativeRounding * size) values[j] = 0;
    }
  }

 private:
  void rotate_to_diagonal(Matrix matrix) {
    constexpr int kMaxSweeps = 30;  // a safeguard: the sweeps converge quadratically
    // An entry under 1e-16 of the geometric mean of its two diagonal entries changes neither.
    constexpr double kNegligibleSquare = 1e-32;
    const Index size = matrix.rows();
    vectors.setIdentity(size, size);
    bool rotated = true;
    for (int sweep = 0; rotated && sweep < kMaxSweeps; ++sweep) {
      rotated = false;
      for (Index p = 0; p < size; ++p) {
        for (Index q = p + 1; q < size; ++q) {
          const double diagonals = std::abs(matrix(p, p) * matrix(q, q));
          if (square(matrix(p, q)) <= kNegligibleSquare * diagonals) continue;
          Eigen::JacobiRotation<double> rotation;
          rotation.makeJacobi(matrix, p, q);
          matrix.applyOnTheLeft(p, q, rotation.adjoint());
          matrix.applyOnTheRight(p, q, rotation);
          matrix(p, q) = matrix(q, p) = 0;
          vectors.applyOnTheRight(p, q, rotation);
          rotated = true;
        }
      }
    }
    values = matrix.diagonal();
  }
};

// Whether the non-zero columns behind this Gram matrix differ in scale by more than 10^4.
inline bool is_graded(const Matrix& gram) {
  // Beyond this, an error relative to the largest eigenvalue takes half the digits of the least.
  constexpr double kLeastRatio = 1e-8;
  const auto diagonal = gram.diagonal().array();
  return (diagonal > 0 && diagonal < kLeastRatio * diagonal.maxCoeff()).any();
}

// v^T M v for a positive semi-definite M.
inline double quadratic_form(const Matrix& matrix, const VectorView& vector) {
  double sum = 0;
  for (Index j = 0; j < vector.size(); ++j) sum += vector[j] * matrix.col(j).dot(vector);
  return std::max(sum, 0.0);
}

// x^T (shift I + scale M)^-1 x for every row x, from the spectrum of M.
inline Vector inverse_squared_norms(const Rows& rows, const Spectrum& spectrum, double scale,
                                    double shift) {
  const Vector inverse = (scale * spectrum.values.array() + shift).inverse();
  return (rows * spectrum.vectors).cwiseAbs2() * inverse;
}

}  // namespace logitbandit
