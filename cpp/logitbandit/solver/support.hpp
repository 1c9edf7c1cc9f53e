#pragma once

#include "logitbandit/solver/confidence_set.hpp"
#include "logitbandit/solver/cut.hpp"
#include "logitbandit/solver/probe.hpp"

namespace logitbandit {

// Bounds the support function of a confidence set, for one round: first all directions at once,
// then one at a time, by steps of rising cost.
class SupportSolver {
 public:
  // Starts a round. The set's MLE must be refreshed, and the set must outlive the round.
  void begin(ConfidenceSet& set) {
    set_ = &set;
    while (set.mle.uncertainty() > 1e-2 * set.gap && set.mle.tighten(set.problem)) {
    }
    enclose();
  }

  // Bounds for every row, as a direction in the part of theta that starts at `offset`. They come
  // from the estimate, the ball and one ellipsoid around the set.
  void screen(const Rows& rows, Index offset, double sign, Bounds* out, Index stride) {
    const Index dim = rows.cols();
    rotated_rows_.noalias() = rows * set_->mle.anchor().spectrum.vectors.middleRows(offset, dim);
    const auto estimate = set_->mle.theta().segment(offset, dim);
    for (Index i = 0; i < rows.rows(); ++i) {
      const auto x = rotated_rows_.row(i).transpose().array();
      const double lower = sign * rows.row(i).dot(estimate);
      const double on_ball = set_->norm_bound() * rows.row(i).norm();
      const double on_ellipsoid =
          (sign * (x * hull_centre_.array()).sum()) + std::sqrt((x.square() * hull_.array()).sum());
      const double upper = set_->gap == 0 ? lower : std::min(on_ball, on_ellipsoid);
      const double guess = lower + std::sqrt((x.square() * likely_hull_.array()).sum());
      out[i * stride] = {lower, std::max(lower, std::min(guess, upper)), std::max(lower, upper)};
    }
  }

  // Takes the next step, of at most one pass for the probe. The caller does not care where the
  // support lies below `cutoff`, which lets a weak direction be dismissed sooner.
  void refine(Probe& probe, double cutoff = -kInfinity) {
    using Stage = Probe::Stage;
    allow_interrupt();
    if (probe.stage == Stage::kPasses) {
      spend_pass(probe, cutoff);
    } else {
      if (probe.stage == Stage::kEnvelope) {
        consult_envelope(probe, cutoff);
      } else {
        consult_anchor(probe, cutoff);
      }
      probe.stage = static_cast<Stage>(static_cast<int>(probe.stage) + 1);
    }
    Bounds& bounds = probe.bounds;
    bounds.upper = std::max(bounds.upper, bounds.lower);
    bounds.guess = std::clamp(bounds.guess, bounds.lower, bounds.upper);
  }

  Probe open(const Vector& direction) {
    Probe probe;
    probe.direction = direction;
    const double longest_row = set_->problem.history().longest_row();
    probe.unit =
        direction.norm() * set_->norm_bound() / std::max(1.0, set_->norm_bound() * longest_row);
    screen(direction.transpose(), 0, 1, &probe.bounds, 1);
    return probe;
  }

  Probe solve(const Vector& direction) {
    // Squares of a very short direction would underflow.
    const double size =
        std::max(direction.lpNorm<Eigen::Infinity>(), std::numeric_limits<double>::min());
    Probe probe = open(direction / size);
    while (!probe.settled()) refine(probe);
    if (probe.witness.size() == 0) probe.witness = set_->mle.theta();
    for (double* value : {&probe.bounds.lower, &probe.bounds.upper, &probe.unit}) *value *= size;
    return probe;
  }

 private:
  // Finds an ellipsoid around the set, and how far the set extends from the MLE's anchor.
  void enclose() {
    const Anchor& centre = set_->mle.anchor();
    BallQuadratic& quadratic = model_.quadratic;
    model_.load(set_->problem, centre, set_->norm_bound());
    const double slack = set_->outer_level() - model_.value();
    hull_origin_ = centre.point;
    hull_radius_ = kInfinity;
    model_.steepen(model_.reach_of_ball(), [&](double scale) {
      const double energy = std::max(slack - quadratic.minimise(scale), 0.0);
      hull_centre_ = quadratic.origin + quadratic.step;
      hull_ = 2 * energy * quadratic.inverse;
      hull_radius_ = std::min(hull_radius_, model_.length_of_cap(energy));
      return energy;
    });
    likely_hull_ =
        2 * set_->gap *
        (quadratic.curvatures.array() + quadratic.ridge + quadratic.multiplier).inverse();
  }

  // The steps that need no pass: the nearest stored anchor and the MLE's, the more promising one
  // first, then the stored one again with a renewed spectrum.
  void consult_anchor(Probe& probe, double cutoff) {
    constexpr double kClose = 0.98;
    constexpr double kUseless = 0.8;
    const AnchorPool::Match match = set_->pool.nearest(probe.direction);
    const bool renew = probe.stage == Probe::Stage::kRenew;
    if (!renew && (probe.stage == Probe::Stage::kFirstAnchor) != (match.cosine > kClose)) {
      absorb(set_->mle.anchor(), probe, cutoff, false);
    } else if (match.cosine > (renew ? kClose : kUseless)) {
      Anchor& anchor = set_->pool.use(match.slot);
      anchor.refresh(set_->problem);
      if (renew && !anchor.lags()) return;
      if (renew) anchor.decompose(set_->problem);
      absorb(anchor, probe, cutoff, false);
    }
  }

  // The envelope can dismiss an arm, but is too loose to help solve one.
  void consult_envelope(Probe& probe, double cutoff) {
    if (set_->problem.loss().outcomes() > 1 || probe.bounds.guess >= cutoff) return;
    const Anchor& anchor = set_->envelope.current(set_->problem, set_->mle, set_->gap);
    model_.load(set_->problem, anchor, set_->norm_bound());
    model_.rotate(probe.direction, rotated_);
    const double slack = set_->outer_level() - model_.value();
    const double bound = model_.quadratic.maximise(rotated_, slack, 1, 0.5 / price_bound(probe));
    probe.bounds.upper = std::min(probe.bounds.upper, bound);
  }

  void spend_pass(Probe& probe, double cutoff) {
    constexpr int kMaxPasses = 300;
    // The support is concave in the level, so this bounds what an inexact MLE can hide.
    const double blur = set_->mle.uncertainty() * price_bound(probe);
    if (blur > 0.25 * probe.bounds.width() && set_->mle.tighten(set_->problem)) {
      enclose();
      probe.stage = Probe::Stage::kFirstAnchor;
      probe.search.width = kInfinity;
      return;
    }
    if (probe.passes == kMaxPasses) {
      probe.stage = Probe::Stage::kGaveUp;
      ++set_->problem.counters.unconverged;
      return;
    }
    if (probe.passes++ == 0) ++set_->problem.counters.solves;
    if (probe.passes == 1 && probe.search.ball_dominates && cutoff > -kInfinity && cuts_pay()) {
      try_cut(probe);
    } else {
      try_step(probe, cutoff);
    }
  }

  // Otherwise a full pass costs little more, and leaves an anchor for later rounds.
  [[nodiscard]] bool cuts_pay() const {
    const History& history = set_->problem.history();
    return set_->problem.size() > 4 && 2 * history.store().size() > history.count();
  }

  // Where the ball supplies the curvature, a tangent plane often decides an arm, and that needs
  // neither a Hessian nor its spectrum.
  void try_cut(Probe& probe) {
    const Vector& point = probe.search.target;
    Evaluation at = set_->problem.evaluate(point, Order::kGradient);
    at.value += set_->problem.penalty(point);
    at.gradient += set_->problem.ridge * point;
    offer(probe, point, at.value);
    const double bound = cut_support(probe.direction, point, at.gradient,
                                     set_->outer_level() - at.value, set_->norm_bound());
    probe.bounds.upper = std::min(probe.bounds.upper, bound);
  }

  // An upper bound on the slope of the support in the level.
  [[nodiscard]] double price_bound(const Probe& probe) const {
    const double above = probe.bounds.upper - probe.direction.dot(set_->mle.theta());
    return std::max(above, probe.tolerance()) / set_->gap;
  }

  // One trial of the line search. Even a rejected trial tightens the bounds.
  void try_step(Probe& probe, double cutoff) {
    Probe::LineSearch& search = probe.search;
    const double level = set_->outer_level();
    const Vector step = search.target - search.base;
    trial_.place(set_->problem, search.base + search.share * step);
    const double loss = trial_.loss.value + set_->problem.penalty(trial_.point);
    const auto gain = [&](double share, double new_loss) {
      return (share * probe.direction.dot(step)) -
             (search.price * (std::max(new_loss, level) - std::max(search.base_loss, level)));
    };
    const double rounding = (1e-14 * search.price * level) + (1e-6 * probe.tolerance());
    if (gain(search.share, loss) >=
        (1e-4 * search.share * gain(1, search.target_loss)) - rounding) {
      absorb(trial_, probe, cutoff, true);
      set_->pool.keep(trial_, probe.direction);
      return;
    }
    const double slope = (trial_.loss.gradient + set_->problem.ridge * trial_.point).dot(step);
    search.share = shorter_share(search.share, loss - std::max(level, search.base_loss), slope);
    search.width = 0;  // so that this anchor does not restart the search
    absorb(trial_, probe, cutoff, false);
  }

  // Tightens the probe's bounds with an anchor. The search restarts from it if `accepted`, or if
  // it gives narrower bounds than the search's base did.
  void absorb(const Anchor& anchor, Probe& probe, double cutoff, bool accepted) {
    BallQuadratic& quadratic = model_.quadratic;
    model_.load(set_->problem, anchor, set_->norm_bound());
    model_.rotate(probe.direction, rotated_);
    const double slack = set_->outer_level() - model_.value();
    const double least_tilt = 0.5 / price_bound(probe);
    quadratic.maximise(rotated_, slack, 1, least_tilt);
    model_.solution(newton_point_);
    const double guess = probe.direction.dot(newton_point_);
    const double newton_loss = model_.value() + quadratic.value(quadratic.step, 1);
    const double price = quadratic.binding() ? 2 / quadratic.tilt : 0;

    const bool ball_dominates =
        !quadratic.binding() || quadratic.multiplier > 0.05 * quadratic.curvatures.mean();

    const double lower = guess < cutoff ? probe.bounds.lower : raise_lower(probe, least_tilt);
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
    const double extent = hull_radius_ + (model_.anchor().point - hull_origin_).norm();
    double best = kInfinity;
    model_.steepen(std::min(model_.reach_of_ball(), model_.reach_of(extent)), [&](double scale) {
      const double bound = quadratic.maximise(rotated_, slack, scale, least_tilt);
      best = std::min(best, std::max(bound, assumed));
      return quadratic.tilt * (bound - assumed);
    });
    probe.bounds.upper = std::min(probe.bounds.upper, best);
    return best;
  }

  ConfidenceSet* set_ = nullptr;

  // The ellipsoid around the set, in the eigenbasis of the MLE's anchor: centre and squared axes.
  Vector hull_centre_;
  Vector hull_;
  Vector likely_hull_;  // the same axes as Newton's model guesses them
  // A ball around the set.
  Vector hull_origin_;
  double hull_radius_ = kInfinity;

  // Scratch space, kept to avoid allocation.
  LocalModel model_;
  Anchor trial_;
  RowMatrix rotated_rows_;
  Vector rotated_;
  Vector newton_point_;
  Vector cautious_point_;
};

// One support problem, solved on a copy of the set.
inline Probe support(ConfidenceSet set, const Vector& direction) {
  check_rows("direction", direction.transpose(), set.problem.size(), kInfinity);
  SupportSolver solver;
  solver.begin(set);
  return solver.solve(direction);
}

}  // namespace logitbandit
