#pragma once

#include "logitbandit/solver/confidence_set.hpp"
#include "logitbandit/solver/line_search.hpp"

namespace logitbandit {

// A support problem with the loss replaced by a model from one anchor. After `pose`, the methods
// may be called in any order. It is reused only to avoid allocation, and for the same reason a
// returned reference holds only until the same method is called again.
class Subproblem {
 public:
  void pose(const ConfidenceSet& set, const Anchor& anchor, const Vector& direction,
            double max_multiplier) {
    model_.load(set.problem, anchor, set.norm_bound());
    model_.rotate(direction, direction_);
    anchor_loss_ = model_.value();
    outer_slack_ = set.outer_level() - anchor_loss_;
    inner_slack_ = set.inner_level() - anchor_loss_;
    max_multiplier_ = max_multiplier;
  }

  // Under the plain quadratic model, which proves nothing.
  const NewtonStep& newton_step() {
    // The ball's multiplier is the curvature that it adds, here against the loss's mean curvature.
    // From this share on, a tangent plane and the ball enclose the set closely enough to try.
    constexpr double kDominantShare = 0.05;
    const BallQuadratic& quadratic = model_.quadratic;
    model_.damp();
    solve(outer_slack_, 1);
    model_.solution(newton_.target);
    newton_.base_loss = anchor_loss_;
    newton_.target_loss = anchor_loss_ + quadratic.value(quadratic.step(), 1);
    newton_.curvature_term =
        0.5 * (quadratic.step().array().square() * quadratic.curvatures.array()).sum();
    newton_.multiplier = quadratic.multiplier();
    newton_.max_multiplier = max_multiplier_;
    newton_.ball_dominates =
        newton_.multiplier == 0 ||
        quadratic.ball_multiplier() > kDominantShare * quadratic.curvatures.mean();
    return newton_;
  }

  // The upper model at a point, as a rise from the anchor.
  LocalModel::Rise rise_to(const Vector& point) { return model_.rise_to(point); }

  // The solution under a model `scale` times as steep as Newton's, which is likelier to be
  // feasible.
  const Vector& cautious_point(double scale) {
    model_.damp();
    solve(inner_slack_, scale);
    model_.solution(cautious_point_);
    return cautious_point_;
  }

  // For an anchor whose plain model is a lower one everywhere: the envelope.
  double plain_upper_bound() {
    model_.undamp();
    return solve(outer_slack_, 1);
  }

  // Supposes that the support is at least `assumed`, and bounds it with lower models that hold
  // wherever it could then be attained. No member of the set is further than `distance` away.
  double steepened_upper_bound(double assumed, double distance) {
    double best = kInfinity;
    model_.undamp();
    model_.steepen(std::min(model_.reach_of_ball(), model_.reach_of(distance)), [&](double scale) {
      const double bound = solve(outer_slack_, scale);
      best = std::min(best, std::max(bound, assumed));
      return model_.quadratic.cap_depth(bound - assumed);
    });
    return best;
  }

 private:
  double solve(double slack, double scale) {
    return model_.quadratic.maximise(direction_, slack, scale, max_multiplier_);
  }

  LocalModel model_;
  Vector direction_;  // in the anchor's eigenbasis
  double anchor_loss_ = 0;
  double outer_slack_ = 0;  // from the anchor's loss up to each end of the level
  double inner_slack_ = 0;
  double max_multiplier_ = 0;
  NewtonStep newton_;
  Vector cautious_point_;
};

}  // namespace logitbandit
