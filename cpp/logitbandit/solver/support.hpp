#pragma once

#include "logitbandit/solver/certifier.hpp"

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
    certifier_.attach(*set_);
  }

  Hull& hull() { return certifier_.hull; }

  // Takes the next step, of at most one pass for the probe. `Certifier` explains `cutoff`.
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
    hull().screen(direction.transpose(), 0, 1, &probe.bounds, 1);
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
  // The steps that need no pass: the nearest stored anchor and the MLE's, the more promising one
  // first, then the stored one again with a renewed spectrum.
  void consult_anchor(Probe& probe, double cutoff) {
    constexpr double kClose = 0.98;
    constexpr double kUseless = 0.8;
    const AnchorPool::Match match = set_->pool.nearest(probe.direction);
    const bool renew = probe.stage == Probe::Stage::kRenew;
    if (!renew && (probe.stage == Probe::Stage::kFirstAnchor) != (match.cosine > kClose)) {
      certifier_.absorb(set_->mle.anchor(), probe, cutoff, false);
    } else if (match.cosine > (renew ? kClose : kUseless)) {
      Anchor& anchor = set_->pool.use(match.slot);
      anchor.refresh(set_->problem);
      if (renew && !anchor.lags()) return;
      if (renew) anchor.decompose(set_->problem);
      certifier_.absorb(anchor, probe, cutoff, false);
    }
  }

  // The envelope can dismiss an arm, but is too loose to help solve one.
  void consult_envelope(Probe& probe, double cutoff) {
    if (set_->problem.loss().outcomes() > 1 || probe.bounds.guess >= cutoff) return;
    certifier_.absorb_envelope(set_->envelope.current(set_->problem, set_->mle, set_->gap), probe);
  }

  void spend_pass(Probe& probe, double cutoff) {
    constexpr int kMaxPasses = 300;
    // The support is concave in the level, so this bounds what an inexact MLE can hide.
    const double blur = set_->mle.uncertainty() * certifier_.price_bound(probe);
    if (blur > 0.25 * probe.bounds.width() && set_->mle.tighten(set_->problem)) {
      certifier_.attach(*set_);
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
    if (cutoff > -kInfinity && tangent_pays(probe)) {
      const Vector& point = probe.search.target;
      certifier_.absorb_tangent(point, set_->problem.evaluate(point, Order::kGradient), probe);
    } else {
      try_step(probe, cutoff);
    }
  }

  // Where the ball supplies the curvature, a first pass without the Hessian often decides an arm.
  // With few parameters or recurring arms, the anchor that a full pass leaves is worth more.
  [[nodiscard]] bool tangent_pays(const Probe& probe) const {
    const History& history = set_->problem.history();
    return probe.passes == 1 && probe.search.ball_dominates && set_->problem.size() > 4 &&
           2 * history.store().size() > history.count();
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
      certifier_.absorb(trial_, probe, cutoff, true);
      set_->pool.keep(trial_, probe.direction);
      return;
    }
    const double slope = (trial_.loss.gradient + set_->problem.ridge * trial_.point).dot(step);
    search.share = shorter_share(search.share, loss - std::max(level, search.base_loss), slope);
    search.width = 0;  // so that this anchor does not restart the search
    certifier_.absorb(trial_, probe, cutoff, false);
  }

  ConfidenceSet* set_ = nullptr;
  Certifier certifier_;
  Anchor trial_;
};

// One support problem, solved on a copy of the set.
inline Probe support(ConfidenceSet set, const Vector& direction) {
  check_rows("direction", direction.transpose(), set.problem.size(), kInfinity);
  SupportSolver solver;
  solver.begin(set);
  return solver.solve(direction);
}

}  // namespace logitbandit
