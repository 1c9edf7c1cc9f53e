#pragma once

#include "logitbandit/numerics/ball.hpp"
#include "logitbandit/solver/hull.hpp"

namespace logitbandit {

// Turns what is known of the loss at one point into bounds on one support. The caller does not
// care where the support lies below `cutoff`, which lets a weak direction be dismissed sooner.
class Certifier {
 public:
  Hull hull;

  // Call it again whenever the MLE's anchor changes.
  void attach(const ConfidenceSet& set) {
    set_ = &set;
    hull.enclose(set);
  }

  // An upper bound on the slope of the support in the level.
  [[nodiscard]] double price_bound(const Probe& probe) const {
    const double above = probe.bounds.upper - probe.direction.dot(set_->mle.theta());
    return std::max(above, probe.tolerance()) / set_->gap;
  }

  // Tightens the probe's bounds with an anchor. The search restarts from it if `accepted`, or if
  // it gives narrower bounds than the search's base did.
  void absorb(const Anchor& anchor, Probe& probe, double cutoff, bool accepted) {
    BallQuadratic& quadratic = model_.quadratic;
    model_.load(set_->problem, anchor, set_->norm_bound());
    model_.rotate(probe.direction, rotated_);
    const double slack = set_->outer_level() - model_.value();
    const double least_tilt = 0.5 / price_bound(probe);
    model_.damp();
    quadratic.maximise(rotated_, slack, 1, least_tilt);
    model_.solution(newton_point_);
    const double guess = probe.direction.dot(newton_point_);
    const double newton_loss = model_.value() + quadratic.value(quadratic.step, 1);
    const double price = quadratic.binding() ? 2 / quadratic.tilt : 0;
    const bool ball_dominates =
        !quadratic.binding() || quadratic.multiplier > 0.05 * quadratic.curvatures.mean();

    const double lower = guess < cutoff ? probe.bounds.lower : raise_lower(probe, least_tilt);
    model_.undamp();
    const double upper = price > 0 ? cut_upper(probe, cutoff, least_tilt) : probe.bounds.upper;
    const double width = std::max(upper - lower, 0.0);
    Probe::LineSearch& search = probe.search;
    if (!accepted && width >= search.width) return;
    probe.bounds.guess = guess;
    search.base = anchor.point;
    search.target = newton_point_;
    search.base_loss = model_.value();
    search.target_loss = newton_loss;
    search.share = 1;
    search.ball_dominates = ball_dominates;
    search.width = width;
    // A price that keeps falling could let the steps cycle, so it may fall only at first.
    constexpr int kFreePasses = 8;
    const double kept = probe.passes < kFreePasses ? 0.5 * (search.price + price) : search.price;
    search.price = std::min(std::max(price, kept), 1 / least_tilt);
  }

  void absorb_envelope(const Anchor& envelope, Probe& probe) {
    model_.load(set_->problem, envelope, set_->norm_bound());
    model_.rotate(probe.direction, rotated_);
    const double slack = set_->outer_level() - model_.value();
    const double bound = model_.quadratic.maximise(rotated_, slack, 1, 0.5 / price_bound(probe));
    probe.bounds.upper = std::min(probe.bounds.upper, bound);
  }

  // From the loss and gradient alone.
  void absorb_tangent(const Vector& point, Evaluation at, Probe& probe) const {
    at.value += set_->problem.penalty(point);
    at.gradient += set_->problem.ridge * point;
    offer(probe, point, at.value);
    const double bound = cut_support(probe.direction, point, at.gradient,
                                     set_->outer_level() - at.value, set_->norm_bound());
    probe.bounds.upper = std::min(probe.bounds.upper, bound);
  }

 private:
  // Offers the anchor, its Newton point and a more cautious point. Returns their best value.
  double raise_lower(Probe& probe, double least_tilt) {
    const double level = set_->inner_level();
    const double value = model_.value();
    const LocalModel::Rise rise = model_.rise_to(newton_point_);
    double best = std::max(offer(probe, model_.anchor().point, value),
                           offer(probe, newton_point_, value + rise.bound));
    if (value + rise.bound > level && rise.stretch < 1e6) {
      model_.quadratic.maximise(rotated_, level - value, rise.stretch, least_tilt);
      model_.solution(cautious_point_);
      const double bound = value + model_.rise_to(cautious_point_).bound;
      best = std::max(best, offer(probe, cautious_point_, bound));
    }
    return best;
  }

  // By convexity, a point whose loss is at most `loss` becomes feasible part way to the estimate.
  double offer(Probe& probe, const Vector& point, double loss) const {
    const Mle& mle = set_->mle;
    const double room = std::max(set_->inner_level() - mle.upper(), 0.0);
    const double share = loss - mle.upper() <= room ? 1 : room / (loss - mle.upper());
    const double centre = probe.direction.dot(mle.theta());
    const double value = centre + (share * (probe.direction.dot(point) - centre));
    if (value > probe.bounds.lower) {
      probe.bounds.lower = value;
      probe.witness = mle.theta() + share * (point - mle.theta());
    }
    return value;
  }

  // Supposes that the support is at least `assumed`, and bounds it with lower models of the loss
  // that hold wherever it could then be attained. Returns this anchor's bound.
  double cut_upper(Probe& probe, double cutoff, double least_tilt) {
    BallQuadratic& quadratic = model_.quadratic;
    const double slack = set_->outer_level() - model_.value();
    const double assumed = std::max(probe.bounds.lower, cutoff - probe.tolerance());
    const double extent = hull.extent_from(model_.anchor().point);
    double best = kInfinity;
    model_.steepen(std::min(model_.reach_of_ball(), model_.reach_of(extent)), [&](double scale) {
      const double bound = quadratic.maximise(rotated_, slack, scale, least_tilt);
      best = std::min(best, std::max(bound, assumed));
      return quadratic.tilt * (bound - assumed);
    });
    probe.bounds.upper = std::min(probe.bounds.upper, best);
    return best;
  }

  const ConfidenceSet* set_ = nullptr;

  // Scratch space, kept to avoid allocation.
  LocalModel model_;
  Vector rotated_;
  Vector newton_point_;
  Vector cautious_point_;
};

}  // namespace logitbandit
