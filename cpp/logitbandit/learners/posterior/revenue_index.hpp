#pragma once

#include "logitbandit/learners/posterior/adaptive_index.hpp"

namespace logitbandit {

// The adaptive index for arms that earn value p e^eta - cost. Here p is the sigmoid of the events'
// logit, and eta the log of the mean amount, which is 0 without amounts.
//
// It works on log p + eta, whose variance is V = (1 - p)^2 v + v_eta. An impression adds
// g = p / ((1 - p) / efficiency + phi) to 1 / V, so an arm is known as if from 1 / (g V)
// impressions. L measures that against all impressions so far. So it grows even while an arm that
// teaches nothing is played, such as showing nothing.
class RevenueIndex {
 public:
  // `index.information` is the number of impressions.
  RevenueIndex(const AdaptiveIndex& index, double dispersion, const Beliefs& events,
               const Beliefs& amounts, const Eigen::ArrayXd& values, const Eigen::ArrayXd& costs)
      : index_(index), logits_(events.logits.max(-kFarthest).min(kFarthest)) {
    // An arm of no value then takes whatever probability the others leave.
    constexpr double kLeastMean = 1e-12;  // as a share of the largest mean or cost
    constexpr double kLeastVariance = 1e-20;
    const Eigen::ArrayXd against = exps(-logits_);
    chances_ = (1 + against).inverse();
    const Eigen::ArrayXd misses = against * chances_;
    means_ = values * chances_ * exps(amounts.logits.min(kFarthest));
    const double scale = std::max(means_.maxCoeff(), costs.abs().maxCoeff());
    means_ = means_.max(kLeastMean * (scale > 0 ? scale : 1));
    behind_ = (means_ - costs).maxCoeff() - (means_ - costs);
    of_logits_ = events.variances.max(kLeastVariance);
    of_amounts_ = amounts.variances;
    const Eigen::ArrayXd of_chances = misses.square() * of_logits_;
    const Eigen::ArrayXd variances = of_chances + of_amounts_;
    // g is taken where the arm would be the best, to which p brings it by its share of V.
    const auto raised = (chances_ * (1 + (of_chances / variances * behind_ / means_))).min(1);
    const Eigen::ArrayXd gains = raised / ((misses / index.efficiency) + dispersion);
    impressions_ = (gains * variances).inverse();
    vagueness_ = gains * variances.min(1 - logits_.min(0));
  }

  [[nodiscard]] Vector action_probabilities(double batch_size) const {
    constexpr double kLeastExploration = 1e-12;
    if (batch_size <= 1 || index_.exploration < kLeastExploration) {
      const Vector indices = (means_ * (exps(widths(0)) - 1)) - behind_;
      return evenly_among(rank_scores(indices, 1, means_.maxCoeff())[0], indices.size());
    }
    constexpr double kLeastWidth = 1e-9;
    const double coming = (batch_size - 1) / (batch_size - 1 + index_.information);
    const Eigen::ArrayXd all_widths = widths(coming).max(kLeastWidth);
    const Eigen::ArrayXd bonuses = means_ * (exps(all_widths) - 1);
    const std::vector<Index> close = within_reach(-behind_, bonuses);
    const Eigen::ArrayXd own_widths = all_widths(close);
    const Eigen::ArrayXd behind = behind_(close);
    const Eigen::ArrayXd inverses = means_(close).inverse();
    const Eigen::ArrayXd impressions = impressions_(close);
    const auto needs = [&](double rise) -> Eigen::ArrayXd {
      return ((own_widths / log1ps((behind + rise) * inverses)).square() - 1).max(0) * impressions;
    };
    Vector probabilities = Vector::Zero(means_.size());
    probabilities(close) =
        shares_at_level(needs, [&](double) { return batch_size; }, (bonuses - behind_).maxCoeff());
    return probabilities;
  }

 private:
  static constexpr double kFarthest = 100;  // of a logit or a width, so that products stay finite

  static Eigen::ArrayXd exps(Eigen::ArrayXd numbers) {
    kernels.take_exps(numbers.data(), numbers.size());
    return numbers;
  }

  static Eigen::ArrayXd log1ps(const Eigen::ArrayXd& numbers) {
    return numbers * log1p_ratios(numbers);
  }

  static Eigen::ArrayXd roots(Eigen::ArrayXd numbers) {
    kernels.take_roots(numbers.data(), numbers.size());
    return numbers;
  }

  // Of log p + eta. The part of p takes the bent step, and cannot pass p = 1.
  [[nodiscard]] Eigen::ArrayXd widths(double coming) const {
    const Eigen::ArrayXd squares = index_.squared_quantiles(vagueness_, coming);
    const Eigen::ArrayXd steps = AdaptiveIndex::bent(logits_, roots(squares * of_logits_));
    const Eigen::ArrayXd rests = (1 - chances_) * (1 - exps(-steps.min(kFarthest)));
    const Eigen::ArrayXd of_chances = log1ps(rests / (1 - rests).max(chances_));
    return roots(of_chances.square() + (squares * of_amounts_)).min(kFarthest);
  }

  AdaptiveIndex index_;
  Eigen::ArrayXd logits_;
  Eigen::ArrayXd chances_;
  Eigen::ArrayXd means_;   // before the cost
  Eigen::ArrayXd behind_;  // the best arm, after it
  Eigen::ArrayXd of_logits_;
  Eigen::ArrayXd of_amounts_;
  Eigen::ArrayXd impressions_;  // 1 / (g V)
  Eigen::ArrayXd vagueness_;    // g V, with V cut as `AdaptiveIndex` cuts v
};

}  // namespace logitbandit
