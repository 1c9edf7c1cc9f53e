#pragma once

#include "logitbandit/data/sparse_history.hpp"

namespace logitbandit {

// How large each feature runs, so that a prior can suit features of different units. Divided by
// its size, a feature is within a factor of about 3 of a typical one. One not yet seen is typical.
struct FeatureSizes {
  // The history needs a non-zero entry.
  explicit FeatureSizes(const SparseHistory& history) {
    constexpr double kRoundingNoise = 1e-26;  // as a share of the largest mean square
    constexpr double kTypicalWeight = 2;      // a few rows say little of a feature's size
    // A smaller ratio of mean squares is mostly left alone: it may be meant, or be chance.
    constexpr double kTellingRatio = 64;
    const SparseRows rows = history.rows();
    const auto weights = history.weights();
    Eigen::ArrayXd sums = Eigen::ArrayXd::Zero(rows.dim);
    Eigen::ArrayXd counts = sums;
    for (Index i = 0; i < rows.size(); ++i) {
      const SparseRow x = rows[i];
      for (Index a = 0; a < x.size; ++a) {
        sums[x.features[a]] += weights[i] * square(x.values[a]);
        counts[x.features[a]] += x.values[a] == 0 ? 0 : weights[i];
      }
    }
    const Eigen::ArrayXd means = (counts > 0).select(sums / counts, 0);
    const Eigen::ArrayX<bool> seen = means > kRoundingNoise * means.maxCoeff();
    const Eigen::ArrayXd logs = seen.select(means, 1).log();
    const double typical = logs.sum() / static_cast<double>(seen.count());
    const Eigen::ArrayXd gaps =
        seen.select((logs - typical) * counts / (counts + kTypicalWeight), 0);
    squares = (gaps.cube() / (gaps.square() + square(std::log(kTellingRatio)))).exp();
    row_square = (sums / squares.array()).sum() / history.total_weight();
  }

  Vector squares;     // about the mean square of each one's non-zeros, over a typical feature's
  double row_square;  // the rows' mean squared length, with each feature's square divided by that
};

}  // namespace logitbandit
