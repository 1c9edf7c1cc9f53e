#pragma once

#include <algorithm>
#include <cmath>

#include "logitbandit/loss/link.hpp"
#include "logitbandit/numerics/ellipsoid.hpp"

// A Gaussian posterior of the logistic model, kept up one row at a time in O(d^2).
namespace logitbandit {

// The root of s = variance * sigmoid(-margin - s): how far the MAP moves the row's margin. In
// u = log s the equation is convex and increasing, so Newton's method falls to it from above.
inline double map_shift(double margin, double variance) {
  constexpr int kMaxSteps = 100;
  constexpr double kLastChange = 1e-9;  // the next would be its square, and so lost in rounding
  if (variance <= 0) return 0;
  const double log_variance = std::log(variance);
  double shift = std::min(variance, std::max(1.0, log_variance - margin));
  for (int steps = 0; steps < kMaxSteps && shift > 0; ++steps) {
    const double excess = std::log(shift) - log_variance + softplus(margin + shift);
    const double change = excess / (1 + (shift * sigmoid(margin + shift)));
    shift *= std::exp(-change);
    if (change < kLastChange) break;
  }
  return shift;
}

// Moves the mean to the MAP given one more row, and adds that row's curvature to the precision.
inline void take_in_row(Ellipsoid& posterior, const Vector& x, double label) {
  const Vector pull = posterior.covariance_times(x);
  const double variance = x.dot(pull);
  const double sign = (2 * label) - 1;
  const double margin = sign * x.dot(posterior.centre);
  const double shift = map_shift(margin, variance);
  if (variance > 0) posterior.centre += (sign * shift / variance) * pull;
  posterior.add_outer_product(std::sqrt(sigmoid_slope(margin + shift)) * x);
}

// precision <- f precision + (1 - f) prior. The second term has full rank and would cost O(d^3),
// so each coordinate gets its share once a period, in one rank-one update. The period is short
// enough for the prior to fade by at most a tenth in between. A share counts as an observation
// that theta_j = 0, so the mean also relaxes to the prior, instead of wandering where no row
// holds it. `rows` is the number learnt so far.
inline void forget(Ellipsoid& posterior, Index rows, double forgetting, double prior_precision) {
  const Index dim = posterior.centre.size();
  constexpr double kLeastPriorLeft = 0.9;
  const double longest = 1 + (std::log(kLeastPriorLeft) / std::log(forgetting));
  const auto period = static_cast<Index>(std::min(longest, static_cast<double>(dim)));
  const Index waited = std::min(period, rows + 1);
  const double faded = -std::expm1(static_cast<double>(waited) * std::log(forgetting));
  const double refill = std::sqrt(faded * prior_precision);
  posterior.factor *= std::sqrt(forgetting);
  for (Index j = rows % period; j < dim; j += period) {
    const Vector row = refill * Vector::Unit(dim, j);
    posterior.add_outer_product(row, j);
    posterior.centre -= row.dot(posterior.centre) * posterior.covariance_times(row);
  }
}

}  // namespace logitbandit
