#pragma once

#include "logitbandit/search/ranking.hpp"
#include "logitbandit/search/spreading.hpp"

namespace logitbandit {

// The posterior of each arm's reward, as a logit.
struct Beliefs {
  Eigen::ArrayXd logits;
  Eigen::ArrayXd variances;

  // Each is centred its skew correction away from the logit. That comes from an expansion which
  // fails far out, so it may go only half way to an end.
  [[nodiscard]] Matrix intervals(double quantile, const Eigen::ArrayXd& corrections) const {
    const Eigen::ArrayXd reach = quantile * variances.sqrt();
    const Eigen::ArrayXd centres = logits + corrections.min(reach / 2).max(-reach / 2);
    Matrix ends(logits.size(), 2);
    ends.col(0) = centres - reach;
    ends.col(1) = centres + reach;
    return ends;
  }
};

// An upper bound that is nearly greedy for an arm as well known as those played, and that rises
// without limit for an arm that is neglected. For an arm among n whose logit has variance v:
//   L = max(0, log(crowding(n) min(v, 1) W / gamma))
//   z^2 = exploration (1/4 + 2 L^2 / (L + 2)),  and the index is the logit + z sqrt(v)
// For K plain arms L is about log(t / (K n_a)), as in MOSS. In a batch, z^2 gains
// exploration (30 / n) w / (W + w), where w is what the batch will add to W. Scores leave that out.
struct AdaptiveIndex {
  double exploration;
  double information;           // W: what all rows have added to the precision of their own logits
  double effective_parameters;  // gamma, so that gamma / W is the mean variance of the arms played
  double efficiency;            // what a row adds to W, over mu'; 1 for clicks

  // Without this factor a large catalogue is under-explored. It is empirical.
  static double crowding(double arms) {
    return std::max({1.0, std::sqrt(arms / 20), (arms / 10) - 4});
  }

  // `coming` is the share of all information that will arrive with the next update.
  [[nodiscard]] Eigen::ArrayXd widths(const Eigen::ArrayXd& variances, double coming) const {
    constexpr double kLeastSquaredQuantile = 0.25;
    // A batch as large as the history must not rest on one guess. Among many arms it never does.
    constexpr double kHedge = 30;
    // A wider logit is mostly that of an unusual context, or of an outcome that is nearly sure.
    constexpr double kMostVariance = 1;
    const auto arms = static_cast<double>(variances.size());
    const double precision = effective_parameters > 0 ? information / effective_parameters : 0;
    Eigen::ArrayXd neglect = (crowding(arms) * precision * variances.min(kMostVariance)).max(1);
    kernels.take_logs(neglect.data(), neglect.size());
    const double least = kLeastSquaredQuantile + (kHedge * coming / arms);
    Eigen::ArrayXd result =
        exploration * (least + 2 * neglect.square() / (neglect + 2)) * variances;
    kernels.take_roots(result.data(), result.size());
    return result;
  }

  [[nodiscard]] Vector of(const Beliefs& beliefs) const {
    return beliefs.logits + widths(beliefs.variances, 0);
  }

  [[nodiscard]] Ranking rank(const Beliefs& beliefs, Index k) const {
    const Vector indices = of(beliefs);
    return rank_scores(indices, k, std::min(1.0, indices.lpNorm<Eigen::Infinity>()));
  }

  // The probability of choosing each arm, if `batch_size` choices pass before the next update.
  [[nodiscard]] Vector action_probabilities(const Beliefs& beliefs, double batch_size) const {
    // An arm without variance then takes whatever probability the others leave.
    constexpr double kLeastVariance = 1e-30;
    if (batch_size > 1 && exploration * kLeastVariance > 0) {
      const Eigen::ArrayXd variances = beliefs.variances.max(kLeastVariance);
      const double gained =
          (batch_size - 1) * efficiency * sigmoid_slope(beliefs.logits.maxCoeff());
      const double coming = gained > 0 ? gained / (gained + information) : 0;
      return spread(beliefs.logits, variances, widths(variances, coming), batch_size * efficiency);
    }
    const std::vector<Index> best = rank(beliefs, 1)[0];
    Vector probabilities = Vector::Zero(beliefs.logits.size());
    for (const Index arm : best) probabilities[arm] = 1 / static_cast<double>(best.size());
    return probabilities;
  }

  // The same when some arms, but not all, are no longer candidates.
  [[nodiscard]] Vector action_probabilities(const Beliefs& beliefs, double batch_size,
                                            const std::vector<Index>& taken) const {
    std::vector<bool> is_taken(beliefs.logits.size());
    for (const Index arm : taken) is_taken[arm] = true;
    std::vector<Index> left;
    for (Index arm = 0; arm < beliefs.logits.size(); ++arm) {
      if (!is_taken[arm]) left.push_back(arm);
    }
    Vector all = Vector::Zero(beliefs.logits.size());
    all(left) = action_probabilities({beliefs.logits(left), beliefs.variances(left)}, batch_size);
    return all;
  }
};

}  // namespace logitbandit
