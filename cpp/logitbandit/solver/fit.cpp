#include "logitbandit/solver/fit.hpp"

#include "logitbandit/solver/streamed_fit.hpp"

namespace logitbandit {
namespace {

// A row of weight 0 is no row.
void append_weighted(ConfidenceSet& set, const Rows& rows, const VectorView& labels,
                     const VectorView& weights) {
  if ((weights.array() > 0).all()) {
    set.append(rows, labels, weights);
    return;
  }
  std::vector<Index> kept;
  for (Index i = 0; i < weights.size(); ++i) {
    if (weights[i] > 0) kept.push_back(i);
  }
  set.append(RowMatrix(rows(kept, Eigen::placeholders::all)), Vector(labels(kept)),
             Vector(weights(kept)));
}

// A fit to every sixteenth row costs less than one pass, and saves about three. It is only where
// Newton's method starts, so it does not affect the result.
void warm_start(ConfidenceSet& set, const Rows& rows, const VectorView& labels,
                const VectorView& weights) {
  constexpr Index kStep = 16;
  constexpr Index kRowsPerParameter = 100;  // a smaller sample is too noisy a start
  const Index count = rows.rows() / kStep;
  if (count < kRowsPerParameter * set.problem.size()) return;
  const Index outcomes = set.problem.loss().outcomes();
  const auto sampled = Eigen::seqN(0, count, kStep);
  ConfidenceSet sample(rows.cols(), outcomes, set.norm_bound(), EqualRows::kKeep);
  append_weighted(sample, RowMatrix(rows(sampled, Eigen::placeholders::all)),
                  Vector(labels(sampled)),
                  weights.size() > 0 ? Vector(weights(sampled)) : Vector());
  sample.mle.solve(sample.problem);
  set.mle.start_at(set.problem, sample.mle.theta());
}

ConfidenceSet checked_set(const Rows& rows, const VectorView& labels, const VectorView& weights,
                          Index outcomes, double norm_bound) {
  check_rows("X", rows, rows.cols(), kInfinity);
  check_outcomes("y", labels, rows.rows(), outcomes);
  ConfidenceSet set(rows.cols(), outcomes, norm_bound, EqualRows::kKeep);
  append_weighted(set, rows, labels, weights);
  return set;
}

Fit minimise(const Rows& rows, const VectorView& labels, const VectorView& weights, Index outcomes,
             double norm_bound) {
  const auto is_valid = [&](double label) { return is_outcome(label, outcomes); };
  Fit streamed;
  if (labels.size() == rows.rows() && std::ranges::all_of(labels, is_valid)) {
    streamed = StreamedFit(rows, labels, weights, outcomes, norm_bound).solve();
    if (streamed.converged) return streamed;
  }
  ConfidenceSet set = checked_set(rows, labels, weights, outcomes, norm_bound);
  Mle& mle = set.mle;
  if (streamed.theta.size() > 0) {
    mle.start_at(set.problem, streamed.theta);
  } else {
    warm_start(set, rows, labels, weights);
  }
  mle.solve(set.problem);
  return {mle.theta(), mle.upper(), mle.uncertainty(), streamed.iterations + mle.iterations(),
          mle.converged()};
}

}  // namespace

Evaluation evaluate_loss(const Rows& theta, const Rows& rows, const VectorView& labels, Order order,
                         const VectorView& weights) {
  check_rows("theta", theta, theta.cols(), kInfinity);
  check_rows("X", rows, theta.cols(), kInfinity);
  check_outcomes("y", labels, rows.rows(), theta.rows());
  check_weights("weight", weights, rows.rows());
  const auto loss = kernels.make_loss(theta.rows());
  const Vector flat = theta.reshaped<Eigen::RowMajor>();
  Evaluation result(flat.size(), order);
  RowStream stream(rows, labels);
  accumulate_stream(*loss, stream, weights, 1, flat, order, result);
  if (order == Order::kHessian) loss->symmetrise(result.hessian);
  return result;
}

ConfidenceSet fit(const Rows& rows, const VectorView& labels, Index outcomes, double norm_bound,
                  double gap, const VectorView& weights) {
  check_weights("weight", weights, rows.rows());
  ConfidenceSet set = checked_set(rows, labels, weights, outcomes, norm_bound);
  set.gap = gap;
  warm_start(set, rows, labels, weights);
  set.mle.solve(set.problem);
  return set;
}

Fit fit_mle(const Rows& rows, const VectorView& labels, Index outcomes, double norm_bound,
            const VectorView& weights) {
  check_weights("weight", weights, rows.rows());
  const double heaviest = weights.size() > 0 ? weights.maxCoeff() : 1;
  if (heaviest == 0 || heaviest >= 1) return minimise(rows, labels, weights, outcomes, norm_bound);
  // The solver's tolerances are for rows that count at least once, and scale moves no minimiser.
  Fit scaled = minimise(rows, labels, Vector(weights / heaviest), outcomes, norm_bound);
  scaled.upper *= heaviest;
  scaled.uncertainty *= heaviest;
  return scaled;
}

}  // namespace logitbandit
