#pragma once

#include <cmath>
#include <numbers>

#include "logitbandit/learners/settings.hpp"
#include "logitbandit/solver/problem.hpp"

// The gap of the confidence set in round t, after n = t - 1 rows.
namespace logitbandit {

inline double r2cs_gap(const Settings& settings, double t) {
  using std::numbers::e;
  const auto d = static_cast<double>(settings.dim);
  const auto k = static_cast<double>(settings.outcomes());
  const double s = settings.logit_bound();
  const double confidence = -std::log(settings.delta);
  if (k == 1) return (10 * d * std::log((s * t / (4 * d)) + e)) + (2 * (e - 2 + s) * confidence);
  return (5 * d * (k + 1) * std::log(e + (s * t / (d * (k + 1))))) +
         (2 * (e - 2 + (std::sqrt(6 * k) * s)) * confidence);
}

inline double ofuglb_gap(const Settings& settings, double n) {
  using std::numbers::e;
  const auto size = static_cast<double>(settings.dim * settings.outcomes());
  const double s = settings.logit_bound();
  const double lipschitz = settings.outcomes() == 1 ? 1 + (s / 2) : std::numbers::sqrt2;
  return -std::log(settings.delta) +
         (size * std::log(std::max(e, 2 * e * s * lipschitz * n / size)));
}

inline double mixture_gap(const Settings& settings, const Problem& problem) {
  const auto size = static_cast<double>(problem.size());
  Matrix matrix =
      (problem.loss().max_slope() * square(settings.norm_bound) / size) * problem.history().gram();
  // The relative part outweighs rounding in a huge singular G. It can only enlarge the gap.
  matrix.diagonal().array() = 1 + ((1 + 1e-14) * matrix.diagonal().array());
  const double diagonal_bound = matrix.diagonal().array().log().sum();  // Hadamard's inequality
  const double log_determinant =
      kernels.factorise(matrix) ? 2 * matrix.diagonal().array().log().sum() : diagonal_bound;
  return -std::log(settings.delta) + (size / 2) +
         (static_cast<double>(settings.outcomes()) / 2 * log_determinant);
}

// The constants of OFULog in round t, as in Faury's thesis.
inline double ofu_log_lambda(const Settings& settings, double t) {
  return static_cast<double>(settings.dim) * std::log(2 + (t / settings.delta));
}

inline double ofu_log_gamma(const Settings& settings, double t) {
  const auto d = static_cast<double>(settings.dim);
  const double lambda = ofu_log_lambda(settings, t);
  const double root = std::sqrt(lambda);
  return (root * (settings.logit_bound() + 0.5)) +
         (d / root * std::log(4 / settings.delta * (1 + (t / (d * lambda)))));
}

}  // namespace logitbandit
