#pragma once

#include <cmath>
#include <numbers>

#include "logitbandit/numerics/spectrum.hpp"

// What the multinomial bonuses share: bounds on the constants that their papers leave open, for
// logits within `bound`, and the norm that weighs an arm.
namespace logitbandit {

// kappa >= 1 / lambda_min(A), from A^-1 = diag(1 / p) + 1 1^T / p_0. It may overflow to infinity.
inline double default_kappa(Index outcomes, double bound) {
  if (outcomes == 1) return 2 + (2 * std::cosh(bound));
  const auto k = static_cast<double>(outcomes);
  return 1 + std::exp(bound) + ((k - 1) * std::exp(std::numbers::sqrt2 * bound)) +
         (k * (1 + (k * std::exp(bound))));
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

}  // namespace logitbandit
