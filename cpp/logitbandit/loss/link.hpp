#pragma once

#include <algorithm>
#include <cmath>
#include <utility>

#include "logitbandit/numerics/products.hpp"
#include "logitbandit/numerics/rounding.hpp"

// From logits to probabilities and rewards.
namespace logitbandit {

inline double sigmoid(double logit) {
  const double tail = std::exp(-std::abs(logit));
  return (logit >= 0 ? 1 : tail) / (1 + tail);
}

inline double sigmoid_slope(double logit) {
  const double tail = std::exp(-std::abs(logit));
  return tail / square(1 + tail);
}

inline double softplus(double logit) {
  return std::max(logit, 0.0) + std::log1p(std::exp(-std::abs(logit)));
}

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

// One row for each arm, one column for each outcome 0..K, from the logits of outcomes 1..K.
inline Matrix probabilities_of(const Matrix& logits) {
  Matrix terms(logits.rows(), logits.cols() + 1);
  terms.col(0).setZero();
  terms.rightCols(logits.cols()) = logits;
  const Vector largest = terms.rowwise().maxCoeff();
  terms.colwise() -= largest;
  kernels.take_exps(terms.data(), terms.size());
  const Vector totals = terms.rowwise().sum();
  terms.array().colwise() /= totals.array();
  return terms;
}

// The same for one arm.
inline Vector softmax_of(const Vector& logits) {
  Vector terms(logits.size() + 1);
  terms << 0, logits;
  terms.array() -= terms.maxCoeff();
  kernels.take_exps(terms.data(), terms.size());
  return terms / terms.sum();
}

inline Matrix outcome_probabilities(const Rows& arms, const Vector& theta) {
  return probabilities_of(row_products(arms, as_columns(theta, arms.cols())));
}

inline Vector expected_rewards(const Rows& arms, const Vector& theta, const Vector& rewards) {
  return kernels.times(outcome_probabilities(arms, theta).rightCols(rewards.size()), rewards);
}

// The reward at one corner of a box of logits: high where the outcome pays more than `pivot`.
inline double corner_reward(const Vector& rewards, const VectorView& low, const VectorView& high,
                            double pivot) {
  const auto logit = [&](Index k) { return rewards[k] > pivot ? high[k] : low[k]; };
  double largest = 0;
  for (Index k = 0; k < rewards.size(); ++k) largest = std::max(largest, logit(k));
  double paid = 0;
  double total = std::exp(-largest);
  for (Index k = 0; k < rewards.size(); ++k) {
    const double term = std::exp(logit(k) - largest);
    paid += rewards[k] * term;
    total += term;
  }
  return paid / total;
}

// The best expected reward on a box of logits. Raising z_k helps exactly when rho_k exceeds the
// current value, so following that rule climbs to the best corner in at most K + 1 steps. It starts
// from `pivot`, a guess of the answer.
inline double best_reward_on_box(const Vector& rewards, const VectorView& low,
                                 const VectorView& high, double pivot = 0) {
  double best = corner_reward(rewards, low, high, pivot);
  for (Index step = 0; step <= rewards.size(); ++step) {
    // An outcome whose reward equals the value to rounding may be hiding better ones: lower it.
    const double last = std::exchange(pivot, best + (kRelativeRounding * std::abs(best)));
    if (((rewards.array() > last) == (rewards.array() > pivot)).all()) break;
    const double next = corner_reward(rewards, low, high, pivot);
    if (next <= best) break;
    best = next;
  }
  return best;
}

}  // namespace logitbandit
