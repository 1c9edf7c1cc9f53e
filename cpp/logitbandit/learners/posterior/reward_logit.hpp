#pragma once

#include "logitbandit/loss/link.hpp"

namespace logitbandit {

// The expected reward r as a logit: log(r - least) - log(most - r), where least and most are the
// extreme rewards. For a click that is the logit itself, so one index serves any outcomes.
class RewardLogit {
 public:
  explicit RewardLogit(const Vector& rewards)
      : least_(std::min(rewards.minCoeff(), 0.0)),
        range_(std::max(rewards.maxCoeff(), 0.0) - least_),
        heights_(rewards.size() + 1) {
    heights_ << 0, rewards;
    heights_ = (heights_.array() - least_) / range_;
  }

  [[nodiscard]] Matrix rewards(const Matrix& logits) const {
    return least_ + (range_ * logits.unaryExpr(&sigmoid).array());
  }

  [[nodiscard]] double least() const { return least_; }
  [[nodiscard]] double range() const { return range_; }

  // With one outcome the reward's logit is the outcome's, times this.
  [[nodiscard]] double sign() const { return heights_[1] - heights_[0]; }

  // The reward's logit at the outcomes' logits, and its gradient in them.
  double at(const Vector& logits, Vector& gradient) const {
    if (logits.size() == 1) {
      gradient[0] = sign();
      return sign() * logits[0];
    }
    gradient.setZero();
    return log_sum(logits, 1, gradient) + log_sum(logits, -1, gradient);
  }

  // An outcome that has hardly been seen has next to no slope, however much it pays, so the delta
  // method would hide it. Each slope becomes that of the chord to an optimistic value of its logit,
  // where that is steeper. `deviations` are the logits' standard deviations.
  void steepen(const Vector& logits, const Vector& deviations, Vector& gradient) const {
    constexpr double kReach = 1.5;      // in standard deviations; it is empirical
    constexpr double kShortest = 1e-6;  // a shorter chord would be mostly rounding
    Vector moved = logits;
    Vector unused(logits.size());
    const double here = at(logits, unused);
    for (Index k = 0; k < logits.size(); ++k) {
      const double step = std::copysign(kReach * deviations[k], gradient[k]);
      if (std::abs(step) < kShortest) continue;
      moved[k] += step;
      const double chord = (at(moved, unused) - here) / step;
      moved[k] = logits[k];
      if (std::abs(chord) > std::abs(gradient[k])) gradient[k] = chord;
    }
  }

  // For one observation: mu' at the reward's logit, and the variance of the reward over its range.
  // The first squared over the second is what it adds to the precision of that logit.
  [[nodiscard]] Eigen::Array2d slope_and_noise(const Vector& logits) const {
    if (logits.size() == 1) return Eigen::Array2d::Constant(sigmoid_slope(logits[0]));
    const Vector probabilities = softmax_of(logits);
    const double mean = probabilities.dot(heights_);
    return {std::max(mean * (1 - mean), 0.0),
            probabilities.dot((heights_.array() - mean).square().matrix())};
  }

 private:
  // side * log of the sum of e^z_k d_k, where d_k is the distance from the least reward for side 1
  // and from the most for side -1. Adds the gradient of that.
  double log_sum(const Vector& logits, double side, Vector& gradient) const {
    const auto distance = [&](Index k) { return side > 0 ? heights_[k] : 1 - heights_[k]; };
    const auto logit = [&](Index k) { return k == 0 ? 0 : logits[k - 1]; };
    double largest = -kInfinity;
    for (Index k = 0; k < heights_.size(); ++k) {
      if (distance(k) > 0) largest = std::max(largest, logit(k));
    }
    Vector terms(heights_.size());
    for (Index k = 0; k < heights_.size(); ++k) {
      terms[k] = distance(k) > 0 ? distance(k) * std::exp(logit(k) - largest) : 0;
    }
    gradient += (side / terms.sum()) * terms.tail(logits.size());
    return side * (largest + std::log(terms.sum()));
  }

  double least_;
  double range_;
  Vector heights_;  // of the rewards of outcomes 0..K, from 0 for the least to 1 for the most
};

}  // namespace logitbandit
