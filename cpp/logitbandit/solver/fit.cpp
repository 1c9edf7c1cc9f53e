#include "logitbandit/solver/fit.hpp"

#include "logitbandit/solver/streamed_fit.hpp"

namespace logitbandit {
namespace {

// A fit to every sixteenth row costs less than one pass, and saves about three. It is only where
// Newton's method starts, so it does not affect the result.
void warm_start(ConfidenceSet& set, const Rows& rows, const VectorView& labels) {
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

ConfidenceSet checked_set(const Rows& rows, const VectorView& labels, Index outcomes,
                          double norm_bound) {
  check_rows("X", rows, rows.cols(), kInfinity);
  check_outcomes("y", labels, rows.rows(), outcomes);
  ConfidenceSet set(rows.cols(), outcomes, norm_bound, EqualRows::kKeep);
  set.append(rows, labels);
  return set;
}

}  // namespace

ConfidenceSet fit(const Rows& rows, const VectorView& labels, Index outcomes, double norm_bound,
                  double gap) {
  ConfidenceSet set = checked_set(rows, labels, outcomes, norm_bound);
  set.gap = gap;
  warm_start(set, rows, labels);
  set.mle.solve(set.problem);
  return set;
}

Fit fit_mle(const Rows& rows, const VectorView& labels, Index outcomes, double norm_bound) {
  const auto is_valid = [&](double label) { return is_outcome(label, outcomes); };
  Fit streamed;
  if (labels.size() == rows.rows() && std::ranges::all_of(labels, is_valid)) {
    streamed = StreamedFit(rows, labels, outcomes, norm_bound).solve();
    if (streamed.converged) return streamed;
  }
  ConfidenceSet set = checked_set(rows, labels, outcomes, norm_bound);
  Mle& mle = set.mle;
  if (streamed.theta.size() > 0) {
    mle.start_at(set.problem, streamed.theta);
  } else {
    warm_start(set, rows, labels);
  }
  mle.solve(set.problem);
  return {mle.theta(), mle.upper(), mle.uncertainty(), streamed.iterations + mle.iterations(),
          mle.converged()};
}

}  // namespace logitbandit
