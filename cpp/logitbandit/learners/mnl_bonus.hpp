#pragma once

#include <cmath>
#include <numbers>

#include "logitbandit/numerics/spectrum.hpp"

// What the multinomial bonuses share: bounds on the constants that their papers leave open, for
// logits within `bound`, and the norms that weigh an arm.
namespace logitbandit {

// kappa >= 1 / lambda_min(A), from A^-1 = diag(1 / p) + 1 1^T / p_0. It may overflow to infinity.
inline double default_kappa(Index outcomes, double bound) {
  if (outcomes == 1) return 2 + (2 * std::cosh(bound));
  const auto k = static_cast<double>(outcomes);
  return 1 + std::exp(bound) + ((k - 1) * std::exp(std::numbers::sqrt2 * bound)) +
         (k * (1 + (k * std::exp(bound))));
}

// For formulas that have no limit as kappa grows. Either way the policy explores for ever.
inline constexpr double kLargestKappa = 1e100;
inline double finite_kappa(double kappa) {
  return std::min(kappa, kLargestKappa);
}

// Lmax >= lambda_max(A)
inline double default_max_slope(Index outcomes) {
  return outcomes == 1 ? 0.25 : 0.5;
}

// M >= the operator norm of the Hessian of each p_k in the logits
inline double default_max_curvature(Index outcomes) {
  return outcomes == 1 ? 1 / (6 * std::numbers::sqrt3) : 8.0 / 27;
}

// 2 kappa |x|^2 in the norm of V^-1 = (2 kappa lambda I + G)^-1, written so that an infinite kappa
// gives its limit.
inline Vector design_norms(const Rows& arms, const Matrix& gram, double kappa, double ridge) {
  Spectrum spectrum;
  spectrum.compute(gram, is_graded(gram));
  return inverse_squared_norms(arms, spectrum, 0.5 / kappa, ridge);
}

// R with R R^T = (hessian + ridge I)^-1
inline Matrix inverse_root(const Matrix& hessian, double ridge, bool graded) {
  Spectrum spectrum;
  spectrum.compute(hessian, graded);
  const Vector scales = (spectrum.values.array() + ridge).rsqrt();
  for (Index j = 0; j < scales.size(); ++j) spectrum.vectors.col(j) *= scales[j];
  return std::move(spectrum.vectors);
}

// (I (x) x^T) R: a root of the covariance of the arm's logits.
inline Matrix logit_root(const Vector& x, const Matrix& root) {
  Matrix product(root.rows() / x.size(), root.cols());
  for (Index k = 0; k < product.rows(); ++k) {
    product.row(k) = kernels.transpose_times(root.middleRows(k * x.size(), x.size()), x);
  }
  return product;
}

inline double operator_norm(const Matrix& matrix) {
  Spectrum spectrum;
  spectrum.compute(times_own_transpose(matrix));
  return std::sqrt(spectrum.values.maxCoeff());
}

// |(A (x) x^T) R|_op = |A (I (x) x^T) R|_op for each arm, from its probabilities of outcomes 1..K.
inline Vector sensitivities(const Rows& arms, const Matrix& probabilities, const Matrix& root) {
  Vector norms(arms.rows());
  for (Index arm = 0; arm < arms.rows(); ++arm) {
    Matrix product = logit_root(arms.row(arm), root);
    const Vector p = probabilities.row(arm);
    const Vector mean = kernels.transpose_times(product, p);
    for (Index j = 0; j < mean.size(); ++j) {
      for (Index k = 0; k < p.size(); ++k) product(k, j) = p[k] * (product(k, j) - mean[j]);
    }
    norms[arm] = operator_norm(product);
  }
  return norms;
}

}  // namespace logitbandit
