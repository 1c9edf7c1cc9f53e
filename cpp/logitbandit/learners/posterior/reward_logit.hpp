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
