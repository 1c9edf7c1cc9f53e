#pragma once

#include "logitbandit/solver/confidence_set.hpp"
#include "logitbandit/solver/line_search.hpp"

namespace logitbandit {

// Support problems with the loss replaced by a model at one point. After `pose` and `aim`, the
// methods may be called in any order. A returned reference holds only until the same method is
// called again.
class Subproblem {
 public:
  // The probe may be the anchor itself. Both must stay as they are while this is in use.
  void pose(const ConfidenceSet& set, const Probe& probe, const Anchor& anchor) {
    model_.load(set.problem, probe, anchor, set.norm_bound());
    base_loss_ = model_.value();
    outer_slack_ = set.outer_level() - base_loss_;
    inner_slack_ = set.inner_level() - base_loss_;
  }

  void aim(const Vector& direction, double max_multiplier, double roughness) {
    model_.quadratic.roughness = roughness;
    model_.rotate(direction, direction_);
    max_multiplier_ = max_multiplier;
  }

  // Only where the search for the ball's multiplier starts.
  void expect(double ball_multiplier) {
    model_.quadratic.start(model_.quadratic.radius(), ball_multiplier);
  }

  // Under the plain quadratic model, which proves nothing.
  const NewtonStep& newton_step() { return newton_step_to(outer_slack_); }

  // The same for the inner level, at which a witness must lie. The two share one result.
  const NewtonStep& inner_newton_step() { return newton_step_to(inner_slack_); }

  // The upper model at a point, as a rise from the probe.
  LocalModel::Rise rise_to(const Vector& point) { return model_.rise_to(point); }

  // The solution under a model `scale` times as steep as Newton's, which is likelier to be
  // feasible.
  const Vector& cautious_point(double scale) {
    model_.damp();
    solve(inner_slack_, scale);
    model_.solution(cautious_point_);
    return cautious_point_;
  }

  // For an anchor whose plain model is a lower one everywhere: the envelope. It stops at any bound
  // below `enough`.
  double plain_upper_bound(double enough) {
    model_.undamp();
    return solve(outer_slack_, 1, enough);
  }

  // Supposes that the support is at least `assumed`, and bounds it with lower models that hold
  // wherever it could then be attained. No member of the set is beyond `reach`.
  double steepened_upper_bound(double assumed, double reach) {
    double best = kInfinity;
    model_.undamp();
    model_.steepen(std::min(model_.reach_of_ball(), reach), [&](double scale) {
      const double bound = solve(outer_slack_, scale, assumed);
      best = std::min(best, std::max(bound, assumed));
      return model_.quadratic.cap_depth(bound - assumed);
    });
    return best;
  }

 private:
  const NewtonStep& newton_step_to(double slack) {
    const BallQuadratic& quadratic = model_.quadratic;
    model_.damp();
    solve(slack, 1);
    model_.solution(newton_.target);
    newton_.base_loss = base_loss_;
    newton_.target_loss = base_loss_ + quadratic.value(quadratic.step(), 1);
    newton_.curvature_term =
        0.5 * (quadratic.step().array().square() * quadratic.curvatures.array()).sum();
    newton_.multiplier = quadratic.multiplier();
    newton_.max_multiplier = max_multiplier_;
    newton_.ball_multiplier = quadratic.ball_multiplier();
    return newton_;
  }

  double solve(double slack, double scale, double enough = -kInfinity) {
    return model_.quadratic.maximise(direction_, slack, scale, max_multiplier_, enough);
  }

  LocalModel model_;
  Vector direction_;  // in the anchor's eigenbasis
  double base_loss_ = 0;
  double outer_slack_ = 0;  // from the probe's loss up to each end of the level
  double inner_slack_ = 0;
  double max_multiplier_ = 0;
  NewtonStep newton_;
  Vector cautious_point_;
};

}  // namespace logitbandit
