#include "logitbandit/solver/support.hpp"

#include <utility>

namespace logitbandit {

void SupportSolver::begin(ConfidenceSet& set) {
  // Of the gap. The level is then sure to half a percent of the set's width, which is enough to
  // dismiss most arms; `sharpen_level` does the rest on demand.
  constexpr double kStartingUncertainty = 1e-2;
  set_ = &set;
  while (set.mle.uncertainty() > kStartingUncertainty * set.gap && set.mle.tighten(set.problem)) {
  }
  certifier_.attach(set);
}

void SupportSolver::refine(SupportProblem& support, double cutoff) {
  allow_interrupt();
  while (!try_stage(support, cutoff)) {
  }
  Bounds& bounds = support.bounds;
  bounds.upper = std::max(bounds.upper, bounds.lower);
  bounds.guess = std::clamp(bounds.guess, bounds.lower, bounds.upper);
}

SupportProblem SupportSolver::open(const Vector& direction) {
  SupportProblem support;
  support.direction = direction;
  const double longest_row = set_->problem.history().longest_row();
  support.unit =
      direction.norm() * set_->norm_bound() / std::max(1.0, set_->norm_bound() * longest_row);
  enclosure().screen(direction.transpose(), 0, 1, &support.bounds, 1);
  return support;
}

SupportProblem SupportSolver::solve(const Vector& direction) {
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

bool SupportSolver::try_stage(SupportProblem& support, double cutoff) {
  switch (support.stage) {
    case Stage::kEnvelope:
      support.stage = Stage::kAnchor;
      return try_envelope(support, cutoff);
    case Stage::kAnchor:
      support.stage = Stage::kRenewedAnchor;
      try_anchor(support, cutoff);
      return true;
    case Stage::kRenewedAnchor:
      support.stage = Stage::kExpansion;
      return try_renewed_anchor(support, cutoff);
    case Stage::kExpansion:
      // It ends a step either way, so that the search can turn to free steps before a pass.
      if (!try_expansion(support, cutoff)) support.stage = Stage::kPasses;
      return true;
    case Stage::kPasses:
      if (!try_expansion(support, cutoff) && !sharpen_level(support)) spend_pass(support, cutoff);
      return true;
    default:
      return true;
  }
}

bool SupportSolver::try_envelope(SupportProblem& support, double cutoff) {
  if (set_->problem.loss().outcomes() > 1 || set_->problem.history().rows_recur()) return false;
  // Until some arm is guessed to lose, the ball decides, and an envelope is not worth its upkeep.
  const double estimate = set_->envelope.placed() ? support.bounds.lower : support.bounds.guess;
  if (estimate >= cutoff) return false;
  const auto envelope = [&]() -> const Anchor& {
    return set_->envelope.current(set_->problem, set_->mle, set_->gap);
  };
  certifier_.use_envelope(envelope, support, cutoff);
  return true;
}

void SupportSolver::try_anchor(SupportProblem& support, double cutoff) {
  // Of the angle between the support's direction and the one that a stored anchor was placed for.
  // Within 37 degrees it lies nearer the optimum than the MLE's anchor does.
  constexpr double kUsefulCosine = 0.8;
  const Anchor* stored = stored_anchor(support, kUsefulCosine);
  consult(stored != nullptr ? *stored : set_->mle.anchor(), support, cutoff);
}

bool SupportSolver::try_renewed_anchor(SupportProblem& support, double cutoff) {
  constexpr double kCloseCosine = 0.98;  // 11 degrees; further off, the lag is not what matters
  Anchor* anchor = stored_anchor(support, kCloseCosine);
  if (anchor == nullptr || !anchor->misses_over_one_in(Anchor::kRowsPerMissedRow)) return false;
  anchor->decompose(set_->problem);
  consult(*anchor, support, cutoff);
  return true;
}

Anchor* SupportSolver::stored_anchor(SupportProblem& support, double least_cosine) {
  // Each anchor is seldom used, so a stricter share would renew a spectrum at almost every use.
  constexpr Index kRowsPerMissedRow = 8;
  set_->pool.find(support.direction, support.nearest);
  if (support.nearest.cosine <= least_cosine) return nullptr;
  Anchor& anchor = set_->pool.use(support.nearest.slot);
  anchor.refresh(set_->problem, kRowsPerMissedRow);
  return &anchor;
}

void SupportSolver::consult(const Anchor& anchor, SupportProblem& support, double cutoff) {
  const Certifier::Finding finding = certifier_.use_anchor(anchor, support, cutoff);
  if (finding.width < support.base_width) restart_search(anchor, finding, support);
}

void SupportSolver::restart_search(const Anchor& anchor, const Certifier::Finding& finding,
                                   SupportProblem& support) {
  support.bounds.guess = finding.guess;
  support.base_width = finding.width;
  support.search.restart(anchor.point, *finding.newton, support.passes);
}

bool SupportSolver::try_expansion(SupportProblem& support, double cutoff) {
  return prober_.try_expansion(*set_, certifier_, support, cutoff);
}

bool SupportSolver::sharpen_level(SupportProblem& support) {
  constexpr double kMostOfWidth = 0.25;  // below this, a pass on the support has more to gain
  const double due_to_level = set_->mle.uncertainty() * certifier_.multiplier_bound(support);
  if (due_to_level > kMostOfWidth * support.bounds.width() && set_->mle.tighten(set_->problem)) {
    certifier_.attach(*set_);
    support.stage = Stage::kAnchor;
    support.base_width = kInfinity;
    support.probing.return_to_expansion();
    return true;
  }
  return false;
}

void SupportSolver::spend_pass(SupportProblem& support, double cutoff) {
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

void SupportSolver::anchor_the_lead(SupportProblem& support, double cutoff) {
  trial_.place(set_->problem, std::exchange(support.probing.lead, {}));
  consult(trial_, support, cutoff);
  set_->pool.keep(trial_, support.direction, set_->problem);
  support.probing.leave_expansion();
}

void SupportSolver::try_newton_step(SupportProblem& support, double cutoff) {
  LineSearch& search = support.search;
  const double level = set_->outer_level();
  trial_.place(set_->problem, search.trial_point());
  const double loss = trial_.objective(set_->problem);
  if (search.accepts(loss, level, support.direction, support.tolerance())) {
    restart_search(trial_, certifier_.use_anchor(trial_, support, cutoff), support);
    set_->pool.keep(trial_, support.direction, set_->problem);
  } else {
    search.backtrack(loss, trial_.slope(set_->problem, search.step()), level);
    certifier_.use_anchor(trial_, support, cutoff);
  }
}

SupportProblem solve_support(ConfidenceSet set, const Vector& direction) {
  check_rows("direction", direction.transpose(), set.problem.size(), kInfinity);
  SupportSolver solver;
  solver.begin(set);
  return solver.solve(direction);
}

}  // namespace logitbandit
