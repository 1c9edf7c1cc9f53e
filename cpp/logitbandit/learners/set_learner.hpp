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

  Vector estimate() override;

  void prepare() override { set_.mle.solve(set_.problem); }

  ConfidenceSet confidence_set();

  // The set with its anchors as the last round left them.
  ConfidenceSet unsolved_set();
  State save() override;
  void restore(const State& state) override;

 protected:
  ConfidenceSet& set() { return set_; }
  Problem& problem() { return set_.problem; }

  // The full gap of this round.
  virtual double gap();

  // A solver for the set with its gap scaled by `share`.
  SupportSolver& begin_round(double share);

  virtual void transfer_extra(CacheWriter& /*writer*/) {}
  virtual void transfer_extra(CacheReader& /*reader*/) {}

  void update_checked(const Rows& rows, const VectorView& labels,
                      const VectorView& weights) override;
  Matrix intervals_checked(const Rows& arms) override;
  Vector best_rewards(SupportSolver& solver, const Rows& arms, const Vector& rewards) const;
  Matrix effect_intervals_checked(const Rows& directions) override;

 private:
  ConfidenceSet set_;
  SupportSolver solver_;
  double given_gap_ = 0;
};

}  // namespace logitbandit
