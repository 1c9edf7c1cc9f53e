#pragma once

#include <algorithm>

#include "logitbandit/posterior/walks.hpp"

namespace logitbandit {

// theta_jk ~ N(0, s_gk^2 / q_j) for each feature j of group g, and each outcome k. With one scale
// for all outcomes, common ones in which items hardly differ would shrink a rare one in which they
// do. In a walk, that is the law of the step from the feature's parent.
struct Prior {
  Prior(Features of_features, Index outcome_count, double variance)
      : groups(std::move(of_features)),
        outcomes(outcome_count),
        start_variance(variance),
        log_ratios(Vector::Zero((groups.maxCoeff() + 1) * outcomes)),
        feature_squares(Vector::Ones(groups.size())) {}

  Features groups;  // numbered from 0
  Index outcomes;
  double start_variance;   // s0^2
  Vector log_ratios;       // log(s_gk^2 / s0^2), for the K outcomes of group 0, then of group 1
  Vector feature_squares;  // q_j
  std::shared_ptr<const Walks> walks = std::make_shared<Walks>();

  // The place in `log_ratios` of a parameter's scale.
  [[nodiscard]] Index scale_of(Index parameter) const {
    return (groups[parameter / outcomes] * outcomes) + (parameter % outcomes);
  }

  [[nodiscard]] PriorPrecision precision() const {
    const Vector of_scales = (-log_ratios).array().exp() / start_variance;
    Vector all(groups.size() * outcomes);
    for (Index j = 0; j < all.size(); ++j) all[j] = of_scales[scale_of(j)];
    return {times_feature_squares(std::move(all)), walks, outcomes};
  }

  [[nodiscard]] Vector times_feature_squares(Vector by_parameter) const {
    for (Index j = 0; j < by_parameter.size(); ++j)
      by_parameter[j] *= feature_squares[j / outcomes];
    return by_parameter;
  }

  [[nodiscard]] Vector sums_by_scale(const Vector& by_parameter) const {
    Vector sums = Vector::Zero(log_ratios.size());
    for (Index j = 0; j < by_parameter.size(); ++j) sums[scale_of(j)] += by_parameter[j];
    return sums;
  }

  // gamma for each scale: the sum over its steps of 1 - their variance / that in the prior.
  [[nodiscard]] Vector effective_parameters(const Vector& variances) const {
    return sums_by_scale((1 - variances.cwiseProduct(precision().of_steps).array()).max(0));
  }
};

// Seeks the fixed point of s_g^2 <- (sum of q_j m_j^2 + 2 s0^2) / (gamma_g + 2), where the evidence
// is stationary. The plain update crawls for a group that means nothing, so each group's step in
// log s^2 is stretched by the secant rule. A group of n parameters cannot shrink below
// s0 sqrt(2 / (n + 2)). Here a group is the parameters that share a scale.
class ScaleSearch {
 public:
  static constexpr double kStartWeight = 2;  // the start counts as this many parameters

  // Takes the mean's steps and each gamma under `prior`. Moves it, or returns false if that is not
  // worth it.
  bool step(Prior& prior, const Vector& mean, const Vector& effective_parameters) {
    constexpr double kLongestStep = 1.5;  // the secant is not trusted further
    constexpr double kLeastGain = 1e-5;   // in log evidence, for each effective parameter
    constexpr int kMostSteps = 60;
    const Array counts = effective_parameters.array() + kStartWeight;
    const Vector squares = prior.times_feature_squares(mean.cwiseAbs2());
    const Array sizes =
        (prior.sums_by_scale(squares).array() / prior.start_variance) + kStartWeight;
    const Array plain = (sizes / counts).log() - prior.log_ratios.array();
    stretch(plain);
    last_step_ = (stretches_ * plain).min(kLongestStep).max(-kLongestStep);
    last_step_ = (plain.abs() > kLongestStep).select(plain, last_step_);
    last_plain_ = plain;
    const double gain = (counts * plain * last_step_).sum() / 4;
    if (gain <= kLeastGain * (1 + effective_parameters.sum()) || ++steps_ > kMostSteps) {
      last_step_.setZero();
      return false;
    }
    prior.log_ratios += last_step_.matrix();
    return true;
  }

 private:
  using Array = Eigen::ArrayXd;

  void stretch(const Array& plain) {
    constexpr int kMostStretched = 30;  // groups that chase each other then take plain steps
    constexpr double kMostGrowth = 4;   // another group's move can make a secant look flat
    if (steps_ == 0 || steps_ > kMostStretched) {
      stretches_.setOnes(plain.size());
      return;
    }
    for (Index g = 0; g < plain.size(); ++g) {
      const double secant = last_step_[g] / (last_plain_[g] - plain[g]);
      stretches_[g] =
          secant > 0 ? std::clamp(secant, 1.0, kMostGrowth * stretches_[g]) : stretches_[g];
    }
  }

  int steps_ = 0;
  Array stretches_;
  Array last_step_;
  Array last_plain_;
};

}  // namespace logitbandit
