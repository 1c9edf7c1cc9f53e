#pragma once

#include <cmath>
#include <numbers>

#include "logitbandit/types.hpp"

// Bounds on the constants that the multinomial papers leave open, for logits within `bound`.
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

}  // namespace logitbandit
