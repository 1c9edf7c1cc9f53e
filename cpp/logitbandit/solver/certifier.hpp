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
    at_mle_.pose(set, set.mle.anchor(), set.mle.anchor());
    has_envelope_ = false;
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
    const bool is_mle = &anchor == &set_->mle.anchor();
    return use_both_models(
        is_mle ? aim(at_mle_, support, roughness_for(support)) : pose(anchor, anchor, support),
        anchor, support, cutoff);
  }

  // The same for a probe of the loss.
  const NewtonStep& use_probe(const Probe& probe, SupportProblem& support, double cutoff) {
    return *use_both_models(pose(probe, set_->mle.anchor(), support), probe, support, cutoff)
                .newton;
  }

  // A probe of a convex function below the loss gives an upper bound.
  const NewtonStep& use_minorant(const Probe& probe, SupportProblem& support, double cutoff) {
    Subproblem& subproblem = pose(probe, set_->mle.anchor(), support, roughness_for(support));
    const NewtonStep& newton = subproblem.newton_step();
    if (support.direction.dot(newton.target) < cutoff) {
      bound_from_above(subproblem, probe, support, cutoff);
    }
    return newton;
  }

  // A probe of a function above the loss gives a witness.
  const NewtonStep& use_majorant(const Probe& probe, SupportProblem& support) {
    Subproblem& subproblem = pose(probe, set_->mle.anchor(), support, roughness_for(support));
    const NewtonStep& newton = subproblem.inner_newton_step();
    offer_witness(probe.point, newton.base_loss, support);
    return newton;
  }

  // `envelope()` is called once for each `attach`.
  template <class Envelope>
  void use_envelope(const Envelope& envelope, SupportProblem& support, double cutoff) {
    if (!has_envelope_) {
      const Anchor& anchor = envelope();
      at_envelope_.pose(*set_, anchor, anchor);
      has_envelope_ = true;
    }
    support.bound_above(aim(at_envelope_, support).plain_upper_bound(cutoff));
  }

 private:
  Subproblem& aim(Subproblem& subproblem, const SupportProblem& support,
                  double roughness = 0) const {
    constexpr double kMargin = 2;  // so that the limit does not bind near the solution
    subproblem.aim(support.direction, kMargin * multiplier_bound(support), roughness);
    return subproblem;
  }

  // A step from the MLE's anchor or a polynomial squares the error at best, so it need not meet the
  // sphere much better than that. Steps from other anchors must, or a solve could stall.
  [[nodiscard]] double roughness_for(const SupportProblem& support) const {
    constexpr double kShare = 0.03;
    const double ball_width = set_->norm_bound() * support.direction.norm();
    return kShare * square(support.bounds.width() / ball_width);
  }

  Subproblem& pose(const Probe& probe, const Anchor& anchor, const SupportProblem& support,
                   double roughness = 0) {
    elsewhere_.pose(*set_, probe, anchor);
    elsewhere_.expect(support.search.newton().ball_multiplier);
    return aim(elsewhere_, support, roughness);
  }

  Finding use_both_models(Subproblem& subproblem, const Probe& probe, SupportProblem& support,
                          double cutoff) {
    const NewtonStep& newton = subproblem.newton_step();
    const double guess = support.direction.dot(newton.target);
    const double lower = guess < cutoff ? support.bounds.lower
                                        : bound_from_below(subproblem, probe, newton, support);
    const double upper = newton.multiplier > 0
                             ? bound_from_above(subproblem, probe, support, cutoff)
                             : support.bounds.upper;
    return {&newton, guess, std::max(upper - lower, 0.0)};
  }

  // Offers the probe, Newton's point and, if the upper model cannot prove that one feasible, a
  // cautious point. Returns their best value.
  double bound_from_below(Subproblem& subproblem, const Probe& probe, const NewtonStep& newton,
                          SupportProblem& support) {
    constexpr double kSteepest = 1e6;  // a steeper model allows too short a step to gain anything
    const LocalModel::Rise rise = subproblem.rise_to(newton.target);
    const double newton_loss = newton.base_loss + rise.bound;
    const double at_newton = offer_witness(newton.target, newton_loss, support);
    const double best = std::max(offer_witness(probe.point, newton.base_loss, support), at_newton);
    // The scale at which the quadratic would have agreed with the upper model.
    const double scale =
        newton.curvature_term > 0 ? rise.curvature_term / newton.curvature_term : 1;
    if (newton_loss > set_->inner_level() && scale < kSteepest) {
      const Vector& cautious = subproblem.cautious_point(scale);
      const double cautious_loss = newton.base_loss + subproblem.rise_to(cautious).bound;
      return std::max(best, offer_witness(cautious, cautious_loss, support));
    }
    return best;
  }

  // Returns this probe's bound. It need only hold if the support exceeds `assumed`: the lower
  // bound, or a value far enough under the cutoff to dismiss the arm.
  double bound_from_above(Subproblem& subproblem, const Probe& probe, SupportProblem& support,
                          double cutoff) {
    const double assumed = std::max(support.bounds.lower, cutoff - support.tolerance());
    const double reach = set_->problem.reach_of(enclosure_.furthest_from(probe.point));
    const double bound = subproblem.steepened_upper_bound(assumed, reach);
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
  // The first two serve every arm of a round, and are posed only once.
  Subproblem at_mle_;
  Subproblem at_envelope_;
  Subproblem elsewhere_;
  bool has_envelope_ = false;
};

}  // namespace logitbandit
