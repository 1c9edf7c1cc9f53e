#pragma once

#include <algorithm>

#include "logitbandit/data/checks.hpp"

namespace logitbandit {

// The distribution F of the delay from an impression to its reward.
//
// A reward is seen only if its delay is at most its row's age, so short delays are seen too often.
// The product-limit estimate for such truncated data allows for that. It reads only rows that have
// a reward, so a rate that changes does not mislead it, and it needs only two histograms: of their
// delays and of their ages. Those add up over logs.
class Delays {
 public:
  static constexpr Index kBinsPerDoubling = 32;  // the bins are part of the stored format
  static constexpr Index kBins = 32 * kBinsPerDoubling;

  // Bin j starts at 2^(j / 32) - 1 seconds.
  static Vector histogram(const VectorView& seconds, const VectorView& weights) {
    if (weights.size() != seconds.size()) refuse("each length of time needs a weight");
    Vector counts = Vector::Zero(kBins);
    for (Index i = 0; i < seconds.size(); ++i) counts[bin_of(seconds[i])] += weights[i];
    return counts;
  }

  Delays(const VectorView& delays, const VectorView& ages) : shares_(Vector::Ones(kBins)) {
    // With fewer rows to compare, one wrong date would halve F. A longer delay is then left out.
    constexpr double kFewestAtRisk = 10;
    if (delays.size() != kBins || ages.size() != kBins) refuse("a histogram has the wrong size");
    double at_risk = 0;  // rewards that came by the end of bin j, in rows old enough to reach it
    for (Index j = kBins - 1; j > 0; --j) {
      at_risk += ages[j];
      if (reach_ == 0 && at_risk >= kFewestAtRisk) reach_ = j;
      const double hazard = reach_ == 0 ? 0 : delays[j] / (std::max(at_risk, delays[j]) + 1);
      shares_[j - 1] = shares_[j] * (1 - hazard);
      at_risk -= delays[j];
    }
  }

  // F at each age. It is positive, and 1 from the `reach` on.
  [[nodiscard]] Vector shares(const VectorView& ages) const {
    return ages.unaryExpr([&](double age) { return shares_[bin_of(age)]; });
  }

  // The time by which this share of the rewards have come.
  [[nodiscard]] double quantile(double share) const {
    Index j = 0;
    while (j + 1 < kBins && shares_[j] < share) ++j;
    return start_of(j + 1);
  }

  // The greatest age at which enough rows were seen, or 0. Nothing is known of longer delays.
  [[nodiscard]] double reach() const { return start_of(reach_); }

  // What a row without a reward counts for, where its chance of one in the end is p. Its likelihood
  // 1 - pF has the gradient of F (1 - p) / (1 - pF) rows whose reward will never come.
  [[nodiscard]] Vector weights(const VectorView& ages, const VectorView& chances) const {
    constexpr double kLargestChance = 0.999;
    if (chances.size() != ages.size()) refuse("each age needs a chance");
    const Eigen::ArrayXd arrived = shares(ages);
    const Eigen::ArrayXd p = chances.cwiseMin(kLargestChance);
    return (arrived * (1 - p) / (1 - (p * arrived))).min(1.0);
  }

 private:
  static Index bin_of(double seconds) {
    if (!(seconds > 0)) return 0;
    const double place = kBinsPerDoubling * std::log2(1 + seconds);
    return static_cast<Index>(std::min(place, static_cast<double>(kBins - 1)));
  }

  static double start_of(Index bin) {
    return std::exp2(static_cast<double>(bin) / kBinsPerDoubling) - 1;
  }

  Vector shares_;  // F at the end of each bin
  Index reach_ = 0;
};

}  // namespace logitbandit
