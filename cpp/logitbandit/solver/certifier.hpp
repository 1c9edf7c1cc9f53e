#pragma once

#include "logitbandit/solver/enclosure.hpp"
#include "logitbandit/solver/subproblem.hpp"
#include "logitbandit/solver/support_problem.hpp"

namespace logitbandit {

// Turns what is known of the loss at one point into bounds on one support. The caller does not
// care where the support lies below `cutoff`, which lets a weak direction be dismissed sooner.
class Certifier {
 public:
  // What one anchor says of one support.
  struct Finding {
    const NewtonStep* newton;  // holds until the next anchor is used
    double guess;              // the value at Newton's point
    double width;              // between this anchor's own bounds
  };

  // Call it again whenever the MLE's anchor changes.
  void attach(const ConfidenceSet& set) {
    set_ = &set;
    enclosure_.enclose(set);
  }

  Enclosure& enclosure() { return enclosure_; }

  // The multiplier is the slope of the support in the level. The support is concave in the level,
  // so that is at most the slope of the chord from the estimate.
  [[nodiscard]] double multiplier_bound(const SupportProblem& support) const {
    const double above = support.bounds.upper - support.direction.dot(set_->mle.theta());
    return std::max(above, support.tolerance()) / set_->gap;
  }

  // Tightens both bounds, but skips one that Newton's step shows cannot help.
  Finding use_anchor(const Anchor& anchor, SupportProblem& support, double cutoff) {
    pose(anchor, support);
    const NewtonStep& newton = subproblem_.newton_step();
    const double guess = support.direction.dot(newton.target);
    const double lower =
        guess < cutoff ? support.bounds.lower : bound_from_below(anchor, newton, support);
    const double upper =
        newton.multiplier > 0 ? bound_from_above(anchor, support, cutoff) : support.bounds.upper;
    return {&newton, guess, std::max(upper - lower, 0.0)};
  }

  void use_envelope(const Anchor& envelope, SupportProblem& support) {
    pose(envelope, support);
    support.bound_above(subproblem_.plain_upper_bound());
  }

  // From the loss and gradient alone: by convexity the set lies on one side of the tangent plane.
  void use_tangent_plane(const Vector& point, Evaluation at, SupportProblem& support) const {
    at.value += set_->problem.ridge_term(point);
    at.gradient += set_->problem.ridge * point;
    offer_witness(point, at.value, support);
    support.bound_above(maximum_on_cut_ball(support.direction, point, at.gradient,
                                            set_->outer_level() - at.value, set_->norm_bound()));
  }

 private:
  void pose(const Anchor& anchor, const SupportProblem& support) {
    constexpr double kMargin = 2;  // so that the limit does not bind near the solution
    subproblem_.pose(*set_, anchor, support.direction, kMargin * multiplier_bound(support));
  }

  // Offers the anchor, Newton's point and, if the upper model cannot prove that one feasible, a
  // cautious point. Returns their best value.
  double bound_from_below(const Anchor& anchor, const NewtonStep& newton, SupportProblem& support) {
    constexpr double kSteepest = 1e6;  // a steeper model allows too short a step to gain anything
    const LocalModel::Rise rise = subproblem_.rise_to(newton.target);
    const double newton_loss = newton.base_loss + rise.bound;
    const double at_newton = offer_witness(newton.target, newton_loss, support);
    const double best = std::max(offer_witness(anchor.point, newton.base_loss, support), at_newton);
    // The scale at which the quadratic would have agreed with the upper model.
    const double scale =
        newton.curvature_term > 0 ? rise.curvature_term / newton.curvature_term : 1;
    if (newton_loss > set_->inner_level() && scale < kSteepest) {
      const Vector& cautious = subproblem_.cautious_point(scale);
      const double cautious_loss = newton.base_loss + subproblem_.rise_to(cautious).bound;
      return std::max(best, offer_witness(cautious, cautious_loss, support));
    }
    return best;
  }

  // Returns this anchor's bound. It need only hold if the support exceeds `assumed`: the lower
  // bound, or a value far enough under the cutoff to dismiss the arm.
  double bound_from_above(const Anchor& anchor, SupportProblem& support, double cutoff) {
    const double assumed = std::max(support.bounds.lower, cutoff - support.tolerance());
    const double bound =
        subproblem_.steepened_upper_bound(assumed, enclosure_.furthest_from(anchor.point));
    support.bound_above(bound);
    return bound;
  }

  // By convexity, a point whose loss is at most `loss` becomes feasible part way to the estimate.
  // Returns the value there, and keeps the point if that is the best so far.
  double offer_witness(const Vector& point, double loss, SupportProblem& support) const {
    const Mle& mle = set_->mle;
    const double slack = std::max(set_->inner_level() - mle.upper(), 0.0);
    const double share = loss - mle.upper() <= slack ? 1 : slack / (loss - mle.upper());
    const double centre = support.direction.dot(mle.theta());
    const double value = centre + (share * (support.direction.dot(point) - centre));
    if (value > support.bounds.lower) {
      support.bounds.lower = value;
      support.witness = mle.theta() + share * (point - mle.theta());
    }
    return value;
  }

  const ConfidenceSet* set_ = nullptr;
  Enclosure enclosure_;
  Subproblem subproblem_;
};

}  // namespace logitbandit
