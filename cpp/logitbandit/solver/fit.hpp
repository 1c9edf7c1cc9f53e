#pragma once

#include "logitbandit/solver/confidence_set.hpp"

namespace logitbandit {

// A fit to every sixteenth row costs less than one pass, and saves about three. It is only where
// Newton's method starts, so it does not affect the result.
inline void warm_start(ConfidenceSet& set, const Rows& rows, const VectorView& labels) {
  constexpr Index kStep = 16;
  constexpr Index kRowsPerParameter = 100;  // a smaller sample is too noisy a start
  const Index count = rows.rows() / kStep;
  if (count < kRowsPerParameter * set.problem.size()) return;
  const Index outcomes = set.problem.loss().outcomes();
  const auto sampled = Eigen::seqN(0, count, kStep);
  ConfidenceSet sample(rows.cols(), outcomes, set.norm_bound(), EqualRows::kKeep);
  sample.append(RowMatrix(rows(sampled, Eigen::placeholders::all)), Vector(labels(sampled)));
  sample.mle.solve(sample.problem);
  set.mle.start_at(set.problem, sample.mle.theta());
}

// The set of a caller's arrays, with its MLE solved.
inline ConfidenceSet fit(const Rows& rows, const VectorView& labels, Index outcomes,
                         double norm_bound, double gap) {
  check_rows("X", rows, rows.cols(), kInfinity);
  check_outcomes("y", labels, rows.rows(), outcomes);
  ConfidenceSet set(rows.cols(), outcomes, norm_bound, EqualRows::kKeep);
  set.gap = gap;
  set.append(rows, labels);
  warm_start(set, rows, labels);
  set.mle.solve(set.problem);
  return set;
}

}  // namespace logitbandit
