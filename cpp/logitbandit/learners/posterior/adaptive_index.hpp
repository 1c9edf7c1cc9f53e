#pragma once

#include "logitbandit/search/ranking.hpp"
#include "logitbandit/search/spreading.hpp"

namespace logitbandit {

// log(1 + x) / x for each x >= 0. Dividing by x as it was rounded keeps a tiny one exact.
inline Eigen::ArrayXd log1p_ratios(const Eigen::ArrayXd& numbers) {
  const Eigen::ArrayXd sums = (1 + numbers).max(std::nextafter(1.0, 2.0));
  Eigen::ArrayXd logs = sums;
  kernels.take_logs(logs.data(), logs.size());
  return logs / (sums - 1);
}

// The posterior of each arm's reward, as a logit.
struct Beliefs {
  Eigen::ArrayXd logits;
  Eigen::ArrayXd variances;

  // Those of no arms stay so.
  [[nodiscard]] Beliefs among(const std::vector<Index>& arms) const {
    return logits.size() == 0 ? Beliefs{} : Beliefs{logits(arms), variances(arms)};
  }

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
// without limit for an arm that is neglected. For an arm among n whose logit has the estimate m and
// the variance v:
//   L = max(0, log(crowding(n) min(v, 1 + max(0, -m)) W / gamma))
//   z^2 = exploration (1/4 + 2 L^2 / (L + 2)),  and the index is m + bent(m, z sqrt(v))
// For plain arms L is about log(t / n_a) less a constant, as in MOSS. In a batch, z^2 gains
// exploration (30 / n) w / (W + w), where w is what the batch will add to W. Scores leave that out.
struct AdaptiveIndex {
  double exploration;
  double information;           // W: what all rows have added to the precision of their own logits
  double effective_parameters;  // gamma, so that gamma / W is the mean variance of the arms played
  double efficiency;            // what a row adds to W, over mu'; 1 for clicks

  // It is empirical. Without the first term the best of a few fixed arms is dropped for long in one
  // run of a hundred, and without the second a large catalogue is under-explored.
  [[nodiscard]] double crowding(double arms) const {
    constexpr double kPerRival = 0.7;
    constexpr double kMostForRivals = 5;
    constexpr double kArmsPerUnit = 5;
    const double rivals = std::min(arms, effective_parameters);  // more cannot differ freely
    return std::max({1.0, std::min(kPerRival * rivals, kMostForRivals), (arms / kArmsPerUnit) - 4});
  }

  // Shortens the Gaussian's steps s to about the likelihood's own, as in KL-UCB. An arm with only
  // failures has a logit far below 0 and no curvature there, so further failures would never bring
  // its Gaussian bound down. With q = max(0, 1 - 2 mu(m)) / 3 the step is log(1 + q s) / q, which
  // solves KL(mu(m), mu(m + step)) = mu'(m) s^2 / 2 to second order in s.
  static Eigen::ArrayXd bent(const Eigen::ArrayXd& logits, const Eigen::ArrayXd& steps) {
    Eigen::ArrayXd odds = logits.min(0);
    kernels.take_exps(odds.data(), odds.size());
    return steps * log1p_ratios(steps * (1 - odds) / (3 * (1 + odds)));
  }

  // z^2. `coming` is the share of all information that will arrive with the next update.
  [[nodiscard]] Eigen::ArrayXd squared_quantiles(Eigen::ArrayXd variances, double coming) const {
    constexpr double kLeastSquaredQuantile = 0.25;
    // A batch as large as the history must not rest on one guess. Among many arms it never does.
    constexpr double kHedge = 30;
    const auto arms = static_cast<double>(variances.size());
    const double precision = effective_parameters > 0 ? information / effective_parameters : 0;
    Eigen::ArrayXd neglect = std::move(variances);
    neglect = (crowding(arms) * precision * neglect).max(1);
    kernels.take_logs(neglect.data(), neglect.size());
    const double least = kLeastSquaredQuantile + (kHedge * coming / arms);
    neglect = exploration * (least + 2 * neglect.square() / (neglect + 2));
    return neglect;
  }

  // z sqrt(v)
  [[nodiscard]] Eigen::ArrayXd steps(const Eigen::ArrayXd& logits, const Eigen::ArrayXd& variances,
                                     double coming) const {
    // A wider logit is mostly that of an unusual context, or of an outcome that is nearly sure. Far
    // below 0 more counts, or with a bent step an arm that failed early would never come back.
    Eigen::ArrayXd result = squared_quantiles(variances.min(1 - logits.min(0)), coming);
    result *= variances;
    kernels.take_roots(result.data(), result.size());
    return result;
  }

  [[nodiscard]] Vector of(const Beliefs& beliefs) const {
    return beliefs.logits + bent(beliefs.logits, steps(beliefs.logits, beliefs.variances, 0));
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
      // Bending only shortens, so it is spared for the many arms that are out of reach anyway.
      Eigen::ArrayXd widths = steps(beliefs.logits, variances, coming);
      const std::vector<Index> close = within_reach(beliefs.logits, widths);
      widths(close) = bent(beliefs.logits(close), widths(close));
      return spread(beliefs.logits, variances, widths, batch_size * efficiency);
    }
    return evenly_among(rank(beliefs, 1)[0], beliefs.logits.size());
  }
};

}  // namespace logitbandit
