#pragma once

#include "logitbandit/learners/learner.hpp"
#include "logitbandit/learners/saved_parts.hpp"
#include "logitbandit/learners/stepwise.hpp"

namespace logitbandit {

// All that an `EllipsoidLearner` knows.
struct LearntEllipsoid : Ellipsoid {
  double weight = 0;  // of the rows learnt
  double tally = 0;   // a running sum of the learner's own
  Counters counters;
};

// A learner of constant size.
class EllipsoidLearner : public Learner {
 public:
  EllipsoidLearner(const Settings& settings, double prior_precision)
      : Learner(settings),
        ellipsoid_{
            Ellipsoid::round(settings.dim * settings.outcomes(), prior_precision), 0, 0, {}} {}

  [[nodiscard]] double total_weight() const override { return ellipsoid_.weight; }
  [[nodiscard]] Counters counters() const override { return ellipsoid_.counters; }
  Vector estimate() override { return ellipsoid_.centre; }

  // The half-width of intervals, in units of `widths`.
  [[nodiscard]] virtual double interval_radius() const = 0;

  State save() override {
    State state;
    save_ellipsoid(state, "", ellipsoid_);
    save_number(state, "observations", ellipsoid_.weight);
    save_number(state, "tally", ellipsoid_.tally);
    return state;
  }

  void restore(const State& state) override {
    restore_ellipsoid(state, "", ellipsoid_);
    ellipsoid_.weight = number(state, "observations");
    as_count(std::floor(ellipsoid_.weight));
    ellipsoid_.tally = number(state, "tally");
  }

 protected:
  [[nodiscard]] const LearntEllipsoid& ellipsoid() const { return ellipsoid_; }

  // Neither adds to `ellipsoid.weight`. Only a batch may be interrupted.
  virtual void learn_row(LearntEllipsoid& ellipsoid, const Vector& x, double label) const = 0;
  virtual void learn_batch(LearntEllipsoid& ellipsoid, const Rows& rows, const VectorView& labels,
                           const VectorView& weights) const = 0;

  // If not, a single row is a batch too.
  [[nodiscard]] virtual bool has_row_step() const { return true; }

  void update_checked(const Rows& rows, const VectorView& labels,
                      const VectorView& weights) override {
    if (rows.rows() == 1 && weights.size() == 0 && has_row_step()) {
      learn_row(ellipsoid_, rows.row(0), labels[0]);
    } else {
      LearntEllipsoid next = ellipsoid_;  // an interrupted batch changes nothing
      learn_batch(next, rows, labels, weights);
      ellipsoid_ = std::move(next);
    }
    ellipsoid_.weight += sum_of_weights(weights, rows.rows());
  }

  Matrix effect_intervals_checked(const Rows& directions) override {
    const Vector centres = row_dots(directions, ellipsoid_.centre);
    const Vector widths = interval_radius() * ellipsoid_.widths(directions);
    Matrix intervals(directions.rows(), 2);
    intervals << centres - widths, centres + widths;
    return intervals;
  }

  // The least and the most reward on the box of the logits' intervals. The delta method would
  // overlook a valuable outcome that has not yet been seen.
  Matrix intervals_checked(const Rows& arms) override {
    const Vector& rewards = settings().rewards;
    if (rewards.size() == 1 && rewards[0] == 1) return Learner::intervals_checked(arms);
    Matrix lows(rewards.size(), arms.rows());
    Matrix highs(rewards.size(), arms.rows());
    for (Index k = 0; k < rewards.size(); ++k) {
      allow_interrupt();
      RowMatrix directions = RowMatrix::Zero(arms.rows(), ellipsoid_.centre.size());
      directions.middleCols(k * arms.cols(), arms.cols()) = arms;
      const Matrix ends = effect_intervals_checked(directions);
      lows.row(k) = ends.col(0);
      highs.row(k) = ends.col(1);
    }
    const Vector costs = -rewards;
    Matrix intervals(arms.rows(), 2);
    for (Index arm = 0; arm < arms.rows(); ++arm) {
      intervals(arm, 0) = -best_reward_on_box(costs, lows.col(arm), highs.col(arm));
      intervals(arm, 1) = best_reward_on_box(rewards, lows.col(arm), highs.col(arm));
    }
    return intervals;
  }

 private:
  LearntEllipsoid ellipsoid_;
};

// One whose batch is its rows in turn.
class StepwiseEllipsoidLearner : public EllipsoidLearner {
 public:
  using EllipsoidLearner::EllipsoidLearner;

 protected:
  void check_own_weights(const VectorView& weights) const override { check_step_counts(weights); }

  void learn_batch(LearntEllipsoid& state, const Rows& rows, const VectorView& labels,
                   const VectorView& weights) const override {
    for_each_step(rows, labels, weights,
                  [&](const Vector& x, double label) { learn_row(state, x, label); });
  }
};

}  // namespace logitbandit
