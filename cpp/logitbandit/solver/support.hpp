#pragma once

#include <utility>

#include "logitbandit/solver/prober.hpp"

namespace logitbandit {

// Bounds the support function of a confidence set, for one round: first all directions at once,
// by the enclosure, then one at a time, by stages of rising cost.
class SupportSolver {
 public:
  // Starts a round. The set's MLE must be refreshed, and the set must outlive the round.
  void begin(ConfidenceSet& set) {
    // Of the gap. The level is then sure to half a percent of the set's width, which is enough to
    // dismiss most arms; `sharpen_level` does the rest on demand.
    constexpr double kStartingUncertainty = 1e-2;
    set_ = &set;
    while (set.mle.uncertainty() > kStartingUncertainty * set.gap && set.mle.tighten(set.problem)) {
    }
    certifier_.attach(set);
  }

  Enclosure& enclosure() { return certifier_.enclosure(); }

  // Takes the next step, of at most one pass for this support. `Certifier` explains `cutoff`.
  void refine(SupportProblem& support, double cutoff = -kInfinity) {
    allow_interrupt();
    switch (support.stage) {
      case Stage::kEnvelope:
        try_envelope(support, cutoff);
        support.stage = Stage::kLikelierAnchor;
        break;
      case Stage::kLikelierAnchor:
        try_likelier_anchor(support, cutoff);
        support.stage = Stage::kOtherAnchor;
        break;
      case Stage::kOtherAnchor:
        try_other_anchor(support, cutoff);
        support.stage = Stage::kRenewedAnchor;
        break;
      case Stage::kRenewedAnchor:
        try_renewed_anchor(support, cutoff);
        support.stage = Stage::kExpansion;
        break;
      case Stage::kExpansion:
        if (!try_expansion(support, cutoff)) support.stage = Stage::kPasses;
        break;
      case Stage::kPasses:
        if (!try_expansion(support, cutoff) && !sharpen_level(support)) spend_pass(support, cutoff);
        break;
      case Stage::kGaveUp:
        break;
    }
    Bounds& bounds = support.bounds;
    bounds.upper = std::max(bounds.upper, bounds.lower);
    bounds.guess = std::clamp(bounds.guess, bounds.lower, bounds.upper);
  }

  SupportProblem open(const Vector& direction) {
    SupportProblem support;
    support.direction = direction;
    const double longest_row = set_->problem.history().longest_row();
    support.unit =
        direction.norm() * set_->norm_bound() / std::max(1.0, set_->norm_bound() * longest_row);
    enclosure().screen(direction.transpose(), 0, 1, &support.bounds, 1);
    return support;
  }

  SupportProblem solve(const Vector& direction) {
    // Squares of a very short direction would underflow.
    const double size =
        std::max(direction.lpNorm<Eigen::Infinity>(), std::numeric_limits<double>::min());
    SupportProblem support = open(direction / size);
    while (!support.settled()) refine(support);
    if (support.witness.size() == 0) support.witness = set_->mle.theta();
    for (double* value : {&support.bounds.lower, &support.bounds.upper, &support.unit}) {
      *value *= size;
    }
    return support;
  }

 private:
  using Stage = SupportProblem::Stage;

  // Cosines between a support's direction and the one that a stored anchor was placed for. Within
  // 11 degrees it lies far nearer the optimum than the MLE's anchor does, and goes first. Beyond 37
  // it is too far off to be worth catching up.
  static constexpr double kCloseCosine = 0.98;
  static constexpr double kUsefulCosine = 0.8;

  // The envelope can dismiss an arm, but is too loose to help solve one. Arms that recur have
  // anchors of their own, which do better.
  void try_envelope(SupportProblem& support, double cutoff) {
    if (set_->problem.loss().outcomes() > 1 || set_->problem.history().rows_recur()) return;
    // Until some arm is guessed to lose, the ball decides, and an envelope is not worth its upkeep.
    if ((set_->envelope.placed() ? support.bounds.lower : support.bounds.guess) >= cutoff) return;
    const auto envelope = [&]() -> const Anchor& {
      return set_->envelope.current(set_->problem, set_->mle, set_->gap);
    };
    certifier_.use_envelope(envelope, support, cutoff);
  }

  void try_likelier_anchor(SupportProblem& support, double cutoff) {
    const AnchorPool::Match nearest = set_->pool.nearest(support.direction);
    const bool is_close = nearest.cosine > kCloseCosine;
    consult(is_close ? stored_anchor(nearest) : set_->mle.anchor(), support, cutoff);
  }

  void try_other_anchor(SupportProblem& support, double cutoff) {
    const AnchorPool::Match nearest = set_->pool.nearest(support.direction);
    if (nearest.cosine > kCloseCosine) {
      consult(set_->mle.anchor(), support, cutoff);
    } else if (nearest.cosine > kUsefulCosine) {
      consult(stored_anchor(nearest), support, cutoff);
    }
  }

  // A close anchor again, if its spectrum lags: renewing that is still cheaper than a pass.
  void try_renewed_anchor(SupportProblem& support, double cutoff) {
    const AnchorPool::Match nearest = set_->pool.nearest(support.direction);
    if (nearest.cosine > kCloseCosine) {
      Anchor& anchor = stored_anchor(nearest);
      if (!anchor.lags()) return;
      anchor.decompose(set_->problem);
      consult(anchor, support, cutoff);
    }
  }

  Anchor& stored_anchor(const AnchorPool::Match& match) {
    Anchor& anchor = set_->pool.use(match.slot);
    anchor.refresh(set_->problem);
    return anchor;
  }

  // The line search will start from whichever anchor gives the narrowest bounds.
  void consult(const Anchor& anchor, SupportProblem& support, double cutoff) {
    const Certifier::Finding finding = certifier_.use_anchor(anchor, support, cutoff);
    if (finding.width < support.base_width) restart_search(anchor, finding, support);
  }

  static void restart_search(const Anchor& anchor, const Certifier::Finding& finding,
                             SupportProblem& support) {
    support.bounds.guess = finding.guess;
    support.base_width = finding.width;
    support.search.restart(anchor.point, *finding.newton, support.passes);
  }

  bool try_expansion(SupportProblem& support, double cutoff) {
    return prober_.try_expansion(*set_, certifier_, support, cutoff);
  }

  // Improves the MLE if the level's uncertainty is much of what keeps the bounds apart, and then
  // sends the support back to the anchors. Returns whether it did.
  bool sharpen_level(SupportProblem& support) {
    constexpr double kMostOfWidth = 0.25;  // below this, a pass on the support has more to gain
    const double due_to_level = set_->mle.uncertainty() * certifier_.multiplier_bound(support);
    if (due_to_level > kMostOfWidth * support.bounds.width() && set_->mle.tighten(set_->problem)) {
      certifier_.attach(*set_);
      support.stage = Stage::kLikelierAnchor;
      support.base_width = kInfinity;
      support.probing.return_to_expansion();
      return true;
    }
    return false;
  }

  void spend_pass(SupportProblem& support, double cutoff) {
    constexpr int kMaxPasses = 300;  // a safeguard, for a loss that is all but straight
    if (support.passes == kMaxPasses) {
      support.stage = Stage::kGaveUp;
      ++set_->problem.counters.unconverged;
      return;
    }
    if (support.passes++ == 0) ++set_->problem.counters.solves;
    if (Prober::pays(set_->problem) && support.probing.gains) {
      prober_.probe_loss(*set_, certifier_, support, cutoff);
    } else if (support.probing.lead.size() > 0) {
      anchor_the_lead(support, cutoff);
    } else {
      try_newton_step(support, cutoff);
    }
  }

  // Probes have no line search and may have strayed, so the search starts there only if it is best.
  void anchor_the_lead(SupportProblem& support, double cutoff) {
    trial_.place(set_->problem, std::exchange(support.probing.lead, {}));
    consult(trial_, support, cutoff);
    set_->pool.keep(trial_, support.direction);
    support.probing.leave_expansion();
  }

  // One trial of the line search. Even a rejected trial tightens the bounds.
  void try_newton_step(SupportProblem& support, double cutoff) {
    LineSearch& search = support.search;
    const double level = set_->outer_level();
    trial_.place(set_->problem, search.trial_point());
    const double loss = trial_.objective(set_->problem);
    if (search.accepts(loss, level, support.direction, support.tolerance())) {
      restart_search(trial_, certifier_.use_anchor(trial_, support, cutoff), support);
      set_->pool.keep(trial_, support.direction);
    } else {
      search.backtrack(loss, trial_.slope(set_->problem, search.step()), level);
      certifier_.use_anchor(trial_, support, cutoff);
    }
  }

  ConfidenceSet* set_ = nullptr;
  Certifier certifier_;
  Prober prober_;
  Anchor trial_;
};

// One support problem, solved on a copy of the set.
inline SupportProblem solve_support(ConfidenceSet set, const Vector& direction) {
  check_rows("direction", direction.transpose(), set.problem.size(), kInfinity);
  SupportSolver solver;
  solver.begin(set);
  return solver.solve(direction);
}

}  // namespace logitbandit
