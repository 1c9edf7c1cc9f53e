#pragma once

#include "logitbandit/learners/counted_solve.hpp"
#include "logitbandit/learners/ellipsoid_learner.hpp"
#include "logitbandit/loss/one_row.hpp"

namespace logitbandit {

// ada-OFU-ECOLog of Faury, Abeille, Jun and Calauzenes (2022), in the form of the published
// experiment. The ellipsoid's precision is W and its tally is Q.
//
// From theta = 0, W = lambda I and Q = 0, with l one row's loss and both minima on the ball:
//
//     next = argmin |v - theta|_W^2 / 2 + l(x.v, y)
//     bar  = argmin |v - next|_W^2 / 2 + l(x.v, 0) + l(x.v, 1)
//     Q += 2 (1 + S) (l(x.bar, y) - l(x.next, y)) - |next - bar|_W / 2
//     W += mu'(x.next) x x^T,  theta = next
//     c = sqrt(lambda) / 2 + (2 / sqrt(lambda)) log(2 sqrt(1 + t / (4 lambda)) / delta)
//     radius^2 = max(0, 2 lambda S^2 + (1 + S)^2 c + Q)
//
// The experiment's code aborts if mu'(x.bar) > 2 mu'(x.next). Here that counts as a misfit.
class AdaOfuEcoLog final : public Cloneable<AdaOfuEcoLog, StepwiseEllipsoidLearner> {
 public:
  enum class ArmRule : std::uint8_t { kExperiment, kEllipsoid };

  AdaOfuEcoLog(const Settings& settings, ArmRule rule, double lambda)
      : Cloneable(settings, lambda * square(settings.arm_norm_bound)),
        rule_(rule),
        lambda_(lambda) {}

  [[nodiscard]] double interval_radius() const override {
    const double s = settings().logit_bound();
    const double t = total_weight() + 1;
    const double root = std::sqrt(lambda_);
    const double c =
        (root / 2) +
        (2 / root * std::log(2 * std::sqrt(1 + (t / (4 * lambda_))) / settings().delta));
    return std::sqrt(
        std::max((2 * lambda_ * square(s)) + (square(1 + s) * c) + ellipsoid().tally, 0.0));
  }

 protected:
  Ranking rank_checked(const Rows& arms, Index k) override {
    return rank_scores(indices(arms), k, settings().logit_unit());
  }

  Vector scores_checked(const Rows& arms) override {
    return rule_ == ArmRule::kEllipsoid ? indices(arms).unaryExpr(&sigmoid).eval() : indices(arms);
  }

  void learn_row(LearntEllipsoid& state, const Vector& x, double label) const override {
    const Matrix precision = times_own_transpose(state.factor);
    const Vector next = proximal_step(state, precision, state.centre, x, label, 1 - label);
    const Vector bar = proximal_step(state, precision, next, x, 1, 1);
    const auto loss = [&](const Vector& theta) {
      return softplus((1 - (2 * label)) * x.dot(theta));
    };
    state.tally += (2 * (1 + settings().logit_bound()) * (loss(bar) - loss(next))) -
                   (kernels.transpose_times(state.factor, next - bar).norm() / 2);
    const double slope = sigmoid_slope(x.dot(next));
    if (sigmoid_slope(x.dot(bar)) > 2 * slope) ++state.counters.misfits;
    state.centre = next;
    state.add_outer_product(std::sqrt(slope) * x);
  }

 private:
  [[nodiscard]] Vector indices(const Rows& arms) const {
    if (rule_ == ArmRule::kEllipsoid) return ellipsoid().highest(arms, interval_radius());
    return row_dots(arms, ellipsoid().centre).unaryExpr(&sigmoid) +
           interval_radius() * ellipsoid().widths(arms);
  }

  // argmin over the ball of |v - from|_W^2 / 2 + clicks loss(x.v, 1) + misses loss(x.v, 0)
  Vector proximal_step(LearntEllipsoid& state, const Matrix& precision, const Vector& from,
                       const Vector& x, double clicks, double misses) const {
    const auto objective = [&](const Vector& v) {
      Evaluation at = quadratic_around(from, precision, v);
      add_row_loss(at, x, x.dot(v), clicks, misses);
      return at;
    };
    Vector v = from;
    minimise_counted(objective, settings().norm_bound, v, state.counters);
    return v;
  }

  ArmRule rule_;
  double lambda_;
};

}  // namespace logitbandit
