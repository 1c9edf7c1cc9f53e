#pragma once

#include "logitbandit/learners/learner.hpp"
#include "logitbandit/learners/radius.hpp"
#include "logitbandit/search/reward_bounds.hpp"

namespace logitbandit {

// A learner that keeps its history, and takes its intervals from the confidence set.
class SetLearner : public Learner {
 public:
  explicit SetLearner(const Settings& settings, EqualRows equal_rows = EqualRows::kMerge)
      : Learner(settings),
        set_(settings.dim, settings.outcomes(), settings.norm_bound, equal_rows) {}

  [[nodiscard]] double total_weight() const override { return set_.problem.history().weight(); }
  [[nodiscard]] Counters counters() const override { return set_.problem.counters; }

  // This round's gap under Radius::kGiven.
  void give_gap(double gap) { given_gap_ = gap; }

  Vector estimate() override {
    prepare();
    return set_.mle.theta();
  }

  void prepare() override { set_.mle.solve(set_.problem); }

  ConfidenceSet confidence_set() {
    prepare();
    return unsolved_set();
  }

  // The set with its anchors as the last round left them.
  ConfidenceSet unsolved_set() {
    set_.gap = gap();
    return set_;
  }

  State save() override {
    State state;
    set_.problem.history().save(state);
    CacheWriter writer;
    set_.transfer(writer);
    transfer_extra(writer);
    state["cache"] = writer.finish();
    return state;
  }

  void restore(const State& state) override {
    set_.problem.own_history().restore(state, settings().outcomes(), settings().arm_norm_bound);
    CacheReader reader(field(state, "cache", kAnySize, 1));
    if (!reader.has_known_layout()) return;
    set_.transfer(reader);
    transfer_extra(reader);
    reader.finish();
  }

 protected:
  ConfidenceSet& set() { return set_; }
  Problem& problem() { return set_.problem; }

  // The full gap of this round.
  virtual double gap() {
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

  // A solver for the set with its gap scaled by `share`.
  SupportSolver& begin_round(double share) {
    set_.gap = share * gap();
    set_.mle.refresh(set_.problem);
    solver_.begin(set_);
    return solver_;
  }

  virtual void transfer_extra(CacheWriter& /*writer*/) {}
  virtual void transfer_extra(CacheReader& /*reader*/) {}

  void update_checked(const Rows& rows, const VectorView& labels,
                      const VectorView& weights) override {
    set_.append(rows, labels, weights);
  }

  Matrix intervals_checked(const Rows& arms) override {
    SupportSolver& solver = begin_round(1);
    Matrix intervals(arms.rows(), 2);
    for (const Index side : {0, 1}) {
      const double sign = side == 0 ? -1 : 1;
      intervals.col(side) = sign * best_rewards(solver, arms, sign * settings().rewards);
    }
    return intervals;
  }

  Vector best_rewards(SupportSolver& solver, const Rows& arms, const Vector& rewards) const {
    Vector best(arms.rows());
    for (Index arm = 0; arm < arms.rows(); ++arm) {
      const Rows one = arms.row(arm);
      best[arm] = RewardBounds(solver, one, rewards, settings().logit_unit()).solve(0);
    }
    return best;
  }

  Matrix effect_intervals_checked(const Rows& directions) override {
    SupportSolver& solver = begin_round(1);
    Matrix intervals(directions.rows(), 2);
    for (Index i = 0; i < directions.rows(); ++i) {
      intervals(i, 0) = -solver.solve(-directions.row(i)).bounds.upper;
      intervals(i, 1) = solver.solve(directions.row(i)).bounds.upper;
    }
    return intervals;
  }

 private:
  ConfidenceSet set_;
  SupportSolver solver_;
  double given_gap_ = 0;
};

}  // namespace logitbandit
