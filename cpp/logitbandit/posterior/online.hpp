#pragma once

#include <algorithm>
#include <cmath>

#include "logitbandit/loss/link.hpp"
#include "logitbandit/numerics/ellipsoid.hpp"

// A Gaussian posterior of the logistic model, kept up one row at a time in O(d^2).
namespace logitbandit {

// Moves the mean to the MAP given one more row, and adds that row's curvature to the precision. It
// is `take_in_batch` for one row and one outcome, where the fit is a scalar equation.
inline void take_in_row(Ellipsoid& posterior, const Vector& x, double label) {
  const Vector pull = posterior.covariance_times(x);
  const double variance = x.dot(pull);
  const double sign = (2 * label) - 1;
  const double margin = sign * x.dot(posterior.centre);
  const double shift = map_shift(margin, variance);
  if (variance > 0) posterior.centre += (sign * shift / variance) * pull;
  posterior.add_outer_product(std::sqrt(sigmoid_slope(margin + shift)) * x);
}

// precision <- f precision + (1 - f) prior, for each unit of weight. The second term has full rank
// and would cost O(d^3), so each coordinate gets its share once a period, in one rank-one update.
// The period is short enough for the prior to decay by at most a tenth in between (a fifth, with
// fractional weights). A share counts as an observation that theta_j = 0, so the mean also relaxes
// to the prior, instead of wandering where no row holds it. `learnt` is the weight so far, and
// `weight` what is about to be added.
inline void forget(Ellipsoid& posterior, double learnt, double weight, double forgetting,
                   double prior_precision) {
  constexpr double kLeastPriorLeft = 0.9;
  constexpr double kLeastLeft = 1e-200;  // below it, squares of the factor's entries can underflow
  const Index dim = posterior.centre.size();
  const double rate = std::log(forgetting);
  const double period =
      std::floor(std::min(1 + (std::log(kLeastPriorLeft) / rate), static_cast<double>(dim)));
  const double now = learnt + weight;
  // The total weight at which coordinate j last had its share.
  const auto last_turn = [period](Index j, double total) {
    if (period == 1) return total;
    const auto turn = static_cast<double>(j + 1);
    return std::max(turn + (period * std::floor((total - turn) / period)), 0.0);
  };
  const double left = std::pow(forgetting, weight);
  posterior.factor *= left < kLeastLeft ? 0 : std::sqrt(left);
  Vector pull = Vector::Zero(dim);
  for (Index j = 0; j < dim; ++j) {
    const double turn = last_turn(j, now);
    if (turn <= learnt) continue;
    const double waited = turn - last_turn(j, learnt);
    const double share =
        -std::expm1(waited * rate) * std::exp((now - turn) * rate) * prior_precision;
    posterior.add_outer_product(std::sqrt(share) * Vector::Unit(dim, j), j);
    pull[j] = share * posterior.centre[j];
  }
  posterior.centre -= posterior.covariance_times(pull);
}

// What is left of each row's weight at the end of its batch. A row of weight w counts as w rows in
// a run, which leave 1 + f + ... + f^(w - 1).
inline Vector discounted_weights(const VectorView& weights, Index rows, double forgetting) {
  if (forgetting == 1) return weights;
  const double rate = std::log(forgetting);
  Vector discounted(rows);
  double later = 0;
  for (Index i = rows - 1; i >= 0; --i) {
    const double weight = weight_of(weights, i);
    discounted[i] = std::exp(later * rate) * std::expm1(weight * rate) / std::expm1(rate);
    later += weight;
  }
  return discounted;
}

}  // namespace logitbandit
