#pragma once

#include "logitbandit/learners/learner.hpp"
#include "logitbandit/numerics/ellipsoid.hpp"

namespace logitbandit {

// All that an `EllipsoidLearner` knows.
struct LearntEllipsoid : Ellipsoid {
  Index rows = 0;
  double tally = 0;  // a running sum of the learner's own
  Counters counters;
};

// A logistic learner of constant size, which takes its rows one at a time.
class EllipsoidLearner : public Learner {
 public:
  EllipsoidLearner(const Settings& settings, double prior_precision) : Learner(settings) {
    ellipsoid_.centre.setZero(settings.dim);
    ellipsoid_.factor = std::sqrt(prior_precision) * Matrix::Identity(settings.dim, settings.dim);
  }

  [[nodiscard]] Index observations() const override { return ellipsoid_.rows; }
  [[nodiscard]] Counters counters() const override { return ellipsoid_.counters; }
  Vector estimate() override { return ellipsoid_.centre; }

  // The half-width of intervals, in units of `widths`.
  [[nodiscard]] virtual double interval_radius() const = 0;

  State save() override {
    return {{"centre", ellipsoid_.centre},
            {"factor", ellipsoid_.factor},
            {"observations", RowMatrix::Constant(1, 1, static_cast<double>(ellipsoid_.rows))},
            {"tally", RowMatrix::Constant(1, 1, ellipsoid_.tally)}};
  }

  void restore(const State& state) override {
    ellipsoid_.centre = field(state, "centre", settings().dim, 1);
    ellipsoid_.factor = field(state, "factor", settings().dim, settings().dim);
    ellipsoid_.rows = as_count(field(state, "observations", 1, 1)(0, 0));
    ellipsoid_.tally = field(state, "tally", 1, 1)(0, 0);
    if (ellipsoid_.factor.diagonal().minCoeff() <= 0) refuse("the array 'factor' is singular");
  }

 protected:
  [[nodiscard]] const LearntEllipsoid& ellipsoid() const { return ellipsoid_; }

  virtual void learn(LearntEllipsoid& ellipsoid, const Vector& x, double label) const = 0;

  void update_checked(const Rows& rows, const VectorView& labels) override {
    if (rows.rows() == 1) {
      step(ellipsoid_, rows.row(0), labels[0]);
      return;
    }
    LearntEllipsoid next = ellipsoid_;  // an interrupted batch changes nothing
    for (Index i = 0; i < rows.rows(); ++i) {
      allow_interrupt();
      step(next, rows.row(i), labels[i]);
    }
    ellipsoid_ = std::move(next);
  }

  [[nodiscard]] Vector optimistic_logits(const Rows& arms, double radius) const {
    return arms * ellipsoid_.centre + radius * ellipsoid_.widths(arms);
  }

  Matrix effect_intervals_checked(const Rows& directions) override {
    const Vector centres = directions * ellipsoid_.centre;
    const Vector widths = interval_radius() * ellipsoid_.widths(directions);
    Matrix intervals(directions.rows(), 2);
    intervals << centres - widths, centres + widths;
    return intervals;
  }

 private:
  void step(LearntEllipsoid& ellipsoid, const Vector& x, double label) const {
    learn(ellipsoid, x, label);
    ++ellipsoid.rows;
  }

  LearntEllipsoid ellipsoid_;
};

}  // namespace logitbandit
