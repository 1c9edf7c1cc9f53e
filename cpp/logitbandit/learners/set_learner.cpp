#include "logitbandit/learners/set_learner.hpp"

namespace logitbandit {

Vector SetLearner::estimate() {
  prepare();
  return set_.mle.theta();
}

ConfidenceSet SetLearner::confidence_set() {
  prepare();
  return unsolved_set();
}

ConfidenceSet SetLearner::unsolved_set() {
  set_.gap = gap();
  return set_;
}

State SetLearner::save() {
  State state;
  set_.problem.history().save(state);
  CacheWriter writer;
  set_.transfer(writer);
  transfer_extra(writer);
  state["cache"] = writer.finish();
  return state;
}

void SetLearner::restore(const State& state) {
  set_.problem.own_history().restore(state, settings().outcomes(), settings().arm_norm_bound);
  CacheReader reader(field(state, "cache", kAnySize, 1));
  if (!reader.has_known_layout()) return;
  set_.transfer(reader);
  transfer_extra(reader);
  reader.finish();
}

double SetLearner::gap() {
  const double n = total_weight();
  switch (settings().radius) {
    case Radius::kR2cs:
      return r2cs_gap(settings(), n + 1);
    case Radius::kOfuglb:
      return ofuglb_gap(settings(), n);
    case Radius::kMixture:
      return mixture_gap(settings(), set_.problem);
    default:
      return given_gap_;
  }
}

SupportSolver& SetLearner::begin_round(double share) {
  set_.gap = share * gap();
  set_.mle.refresh(set_.problem);
  solver_.begin(set_);
  return solver_;
}

void SetLearner::update_checked(const Rows& rows, const VectorView& labels,
                                const VectorView& weights) {
  set_.append(rows, labels, weights);
}

Matrix SetLearner::intervals_checked(const Rows& arms) {
  SupportSolver& solver = begin_round(1);
  Matrix intervals(arms.rows(), 2);
  for (const Index side : {0, 1}) {
    const double sign = side == 0 ? -1 : 1;
    intervals.col(side) = sign * best_rewards(solver, arms, sign * settings().rewards);
  }
  return intervals;
}

Vector SetLearner::best_rewards(SupportSolver& solver, const Rows& arms,
                                const Vector& rewards) const {
  Vector best(arms.rows());
  for (Index arm = 0; arm < arms.rows(); ++arm) {
    const Rows one = arms.row(arm);
    best[arm] = RewardBounds(solver, one, rewards, settings().logit_unit()).solve(0);
  }
  return best;
}

Matrix SetLearner::effect_intervals_checked(const Rows& directions) {
  SupportSolver& solver = begin_round(1);
  Matrix intervals(directions.rows(), 2);
  for (Index i = 0; i < directions.rows(); ++i) {
    intervals(i, 0) = -solver.solve(-directions.row(i)).bounds.upper;
    intervals(i, 1) = solver.solve(directions.row(i)).bounds.upper;
  }
  return intervals;
}

}  // namespace logitbandit
