#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>
#include <Eigen/Jacobi>
#include <algorithm>
#include <cmath>

#include "logitbandit/kernels.hpp"

namespace logitbandit {
namespace {

bool factorise(Matrix& matrix) {
  return Eigen::internal::llt_inplace<double, Eigen::Lower>::blocked(matrix) == -1;
}

void solve(const Matrix& factor, Vector& v) {
  factor.triangularView<Eigen::Lower>().solveInPlace(v);
}

void solve_transposed(const Matrix& factor, Vector& v) {
  factor.triangularView<Eigen::Lower>().transpose().solveInPlace(v);
}

void solve_columns(const Matrix& factor, Matrix& columns) {
  factor.triangularView<Eigen::Lower>().solveInPlace(columns);
}

// The trailing part of the inverse depends only on that of L, which saves two thirds of the work.
Matrix inverse_from_factor(const Matrix& factor) {
  constexpr Index kPanel = 48;
  const Index size = factor.rows();
  Matrix inverse = Matrix::Identity(size, size);
  for (Index first = 0; first < size; first += kPanel) {
    const Index rest = size - first;
    const auto trailing = factor.bottomRightCorner(rest, rest).triangularView<Eigen::Lower>();
    auto panel = inverse.block(first, first, rest, std::min(kPanel, rest));
    trailing.solveInPlace(panel);
    trailing.transpose().solveInPlace(panel);
  }
  inverse.triangularView<Eigen::StrictlyUpper>() = inverse.transpose();
  return inverse;
}

// By Givens rotations.
void update_factor(Matrix& factor, Vector& v, Index first) {
  for (Index j = first; j < v.size(); ++j) {
    if (v[j] == 0) continue;
    const double length = std::sqrt(square(factor(j, j)) + square(v[j]));
    const double cosine = factor(j, j) / length;
    const double sine = v[j] / length;
    for (Index i = j; i < v.size(); ++i) {
      const double entry = factor(i, j);
      factor(i, j) = (cosine * entry) + (sine * v[i]);
      v[i] = (cosine * v[i]) - (sine * entry);
    }
  }
}

// Replaces the reflections that are packed under the subdiagonal by their product.
void unpack_reflections(Matrix& matrix, const Vector& factors) {
  const Index size = matrix.rows();
  for (Index j = 0; j < size; ++j) {
    matrix.col(j).head(j).setZero();
    matrix(j, j) = 1;
  }
  for (Index k = size - 2; k >= 0; --k) {
    const Index rest = size - k - 1;
    auto normal = Vector::Map(&matrix(k + 1, k), rest);
    normal[0] = 1;
    for (Index j = k + 1; j < size; ++j) {
      auto column = Vector::Map(&matrix(k + 1, j), rest);
      column -= (factors[k] * normal.dot(column)) * normal;
    }
    normal.setZero();
  }
}

// The steps of Eigen's SelfAdjointEigenSolver, which itself takes far longer to compile.
void diagonalise(const Matrix& matrix, Matrix& vectors, Vector& values) {
  constexpr Index kMaxStepsPerValue = 30;
  vectors = matrix.triangularView<Eigen::Lower>();
  const double largest = vectors.cwiseAbs().maxCoeff();
  const double scale = largest == 0 ? 1 : largest;  // so that no square overflows
  vectors /= scale;
  Vector factors(matrix.rows() - 1);
  Eigen::internal::tridiagonalization_inplace(vectors, factors);
  values = vectors.diagonal();
  Vector below = vectors.diagonal<-1>();
  unpack_reflections(vectors, factors);
  Eigen::internal::computeFromTridiagonal_impl(values, below, kMaxStepsPerValue, true, vectors);
  values *= scale;
}

void diagonalise_by_jacobi(const Matrix& given, Matrix& vectors, Vector& values) {
  constexpr int kMaxSweeps = 30;  // a safeguard: the sweeps converge quadratically
  // An entry under 1e-16 of the geometric mean of its two diagonal entries changes neither.
  constexpr double kNegligibleSquare = 1e-32;
  Matrix matrix = given;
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

}  // namespace

void install_decompositions(Kernels& table) {
  table.factorise = factorise;
  table.solve = solve;
  table.solve_transposed = solve_transposed;
  table.solve_columns = solve_columns;
  table.inverse_from_factor = inverse_from_factor;
  table.update_factor = update_factor;
  table.diagonalise = diagonalise;
  table.diagonalise_by_jacobi = diagonalise_by_jacobi;
}

}  // namespace logitbandit
