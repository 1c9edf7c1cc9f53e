#pragma once

#include <algorithm>
#include <cmath>

#include "logitbandit/data/sparse_rows.hpp"

// A score test of whether a fit's residuals depend on the period. The table has a row for each
// series and period, series by series, and two columns for each outcome 1..K: the sum of the
// residuals, and their variance.
namespace logitbandit {

inline void check_periods(const Rows& table, Index periods) {
  if (periods < 1 || table.rows() % periods != 0 || table.cols() % 2 != 0) {
    refuse("the table of residuals has a wrong shape");
  }
}

// The table with these observations added. `chances` has a column for each outcome 0..K.
inline RowMatrix with_residuals(const Rows& table, const Indices& cells, const Indices& outcomes,
                                const VectorView& weights, const Rows& chances) {
  const Index count = cells.size();
  if (outcomes.size() != count || weights.size() != count || chances.rows() != count ||
      table.cols() != 2 * (chances.cols() - 1) ||
      (count > 0 && (cells.minCoeff() < 0 || cells.maxCoeff() >= table.rows()))) {
    refuse("the observations do not fit the table of residuals");
  }
  RowMatrix sums = table;
  for (Index i = 0; i < count; ++i) {
    for (Index k = 1; k < chances.cols(); ++k) {
      const double chance = chances(i, k);
      sums(cells[i], (2 * k) - 2) += weights[i] * ((outcomes[i] == k ? 1 : 0) - chance);
      sums(cells[i], (2 * k) - 1) += weights[i] * chance * (1 - chance);
    }
  }
  return sums;
}

// The same for a table of amounts alone. `ratios` are those of amounts to their fitted means. The
// tests below take a residual to be at most about 1, so these are scaled down, as a tail is long.
inline RowMatrix with_amount_residuals(const Rows& table, const Indices& cells,
                                       const VectorView& ratios, const VectorView& weights,
                                       double dispersion) {
  const double scale = 1 / (3 * std::max(dispersion, std::sqrt(dispersion)));
  const Index count = cells.size();
  if (ratios.size() != count || weights.size() != count || table.cols() != 2 ||
      (count > 0 && (cells.minCoeff() < 0 || cells.maxCoeff() >= table.rows()))) {
    refuse("the amounts do not fit the table of residuals");
  }
  RowMatrix sums = table;
  for (Index i = 0; i < count; ++i) {
    sums(cells[i], 0) += weights[i] * scale * (ratios[i] - 1);
    sums(cells[i], 1) += weights[i] * square(scale) * dispersion;
  }
  return sums;
}

// The sum of an earlier table and a later one, each with the residuals of the fit to all rows up
// to its own. A fit's residuals sum to about 0, so the earlier ones lose what the later ones have.
// The prior takes a part of that, which is overstated so that the test errs on the quiet side.
inline RowMatrix joined_residuals(const Rows& earlier, const Rows& later, Index periods) {
  constexpr double kPriorPrecision = 100;
  check_periods(earlier, periods);
  if (later.rows() != earlier.rows() || later.cols() != earlier.cols()) refuse("the tables differ");
  RowMatrix sums = earlier + later;
  for (Index first = 0; first < sums.rows(); first += periods) {
    for (Index column = 0; column < sums.cols(); column += 2) {
      const auto variances = earlier.col(column + 1).segment(first, periods);
      const double move =
          later.col(column).segment(first, periods).sum() / (variances.sum() + kPriorPrecision);
      sums.col(column).segment(first, periods) -= move * variances;
    }
  }
  return sums;
}

// Whether a run of periods from `start` differs from the rest: in one series by a deviance above
// `least`, or a little in many. `sums` has the two columns of one outcome.
inline bool has_odd_run(const Eigen::MatrixX2d& sums, Index periods, Index start, double least) {
  constexpr double kPooledZ = 5;         // for the sum over the series
  constexpr double kManySeries = 30;     // with fewer, that sum's tail is far from normal
  constexpr double kLeastEffect = 0.05;  // in log-odds; a vast log finds smaller ones, to no use
  constexpr double kRounding = 1e-9;
  Eigen::ArrayX3d pooled = Eigen::ArrayX3d::Zero(periods, 3);  // sums of d^2 - v, v^2 and v
  for (Index first = 0; first < sums.rows(); first += periods) {
    const Eigen::RowVector2d all = sums.middleRows(first, periods).colwise().sum();
    Eigen::RowVector2d run = Eigen::RowVector2d::Zero();
    for (Index end = start; end < periods && all[1] > 0; ++end) {
      run += sums.row(first + end);
      const double excess = std::abs(run[0] - (run[1] * all[0] / all[1]));
      const double variance = run[1] * (1 - (run[1] / all[1]));
      if (variance <= kRounding * all[1]) continue;
      pooled.row(end) += Eigen::Array3d(square(excess) - variance, square(variance), variance);
      if (square(excess) <= least * variance || excess <= kLeastEffect * variance) continue;
      // Bennett's exponent, which unlike z^2 holds where few events are expected. There are more
      // short runs than long ones, so their bar is higher.
      const double deviance = 2 * (((variance + excess) * std::log1p(excess / variance)) - excess);
      if (deviance > least + (3 * std::log(all[1] / (4 * variance)))) return true;
    }
  }
  const Eigen::ArrayXd noise = ((2 * pooled.col(1)) + pooled.col(2)).sqrt();
  const Eigen::ArrayXd series = pooled.col(2).square() / (pooled.col(1) + pooled.col(2));
  return (series >= kManySeries && pooled.col(0) > kPooledZ * noise &&
          pooled.col(0) > square(kLeastEffect) * pooled.col(1))
      .any();
}

// `deviance` is the bar for one half against the other, in a table of one series and outcome.
inline bool depends_on_period(const Rows& table, Index periods, double deviance) {
  check_periods(table, periods);
  const Index series = table.rows() / periods;
  const Index tests = series * table.cols() / 2;
  const Index starts = series == 1 ? periods : 1;  // of many, only each one's before and after
  for (Index column = 0; column < table.cols(); column += 2) {
    const Eigen::MatrixX2d sums = table.middleCols(column, 2);
    for (Index start = 0; start < starts; ++start) {
      const double least = deviance + (2 * std::log(tests * (start == 0 ? 1 : periods)));
      if (has_odd_run(sums, periods, start, least)) return true;
    }
  }
  return false;
}

}  // namespace logitbandit
