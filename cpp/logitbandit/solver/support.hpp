#pragma once

#include "logitbandit/solver/prober.hpp"

namespace logitbandit {

// Bounds the support function of a confidence set, for one round: first all directions at once,
// by the enclosure, then one at a time, by stages of rising cost.
class SupportSolver {
 public:
  // Starts a round. The set's MLE must be refreshed, and the set must outlive the round.
  void begin(ConfidenceSet& set);

  Enclosure& enclosure() { return certifier_.enclosure(); }

  // Takes the next step, of at most one pass for this support. `Certifier` explains `cutoff`.
  void refine(SupportProblem& support, double cutoff = -kInfinity);
  SupportProblem open(const Vector& direction);
  SupportProblem solve(const Vector& direction);

 private:
  using Stage = SupportProblem::Stage;

  // Each returns false if it had nothing to do.
  bool try_stage(SupportProblem& support, double cutoff);

  // The envelope can dismiss an arm, but is too loose to help solve one. Arms that recur have
  // anchors of their own, which do better.
  bool try_envelope(SupportProblem& support, double cutoff);
  void try_anchor(SupportProblem& support, double cutoff);

  // A close anchor again, if its spectrum lags: renewing that is still cheaper than a pass.
  bool try_renewed_anchor(SupportProblem& support, double cutoff);

  // The nearest of the pool, caught up, or null if it is not that near.
  Anchor* stored_anchor(SupportProblem& support, double least_cosine);

  // The line search will start from whichever anchor gives the narrowest bounds.
  void consult(const Anchor& anchor, SupportProblem& support, double cutoff);

  static void restart_search(const Anchor& anchor, const Certifier::Finding& finding,
                             SupportProblem& support);
  bool try_expansion(SupportProblem& support, double cutoff);

  // Improves the MLE if the level's uncertainty is much of what keeps the bounds apart, and then
  // sends the support back to the anchors. Returns whether it did.
  bool sharpen_level(SupportProblem& support);
  void spend_pass(SupportProblem& support, double cutoff);

  // Probes have no line search and may have strayed, so the search starts there only if it is best.
  void anchor_the_lead(SupportProblem& support, double cutoff);

  // One trial of the line search. Even a rejected trial tightens the bounds.
  void try_newton_step(SupportProblem& support, double cutoff);

  ConfidenceSet* set_ = nullptr;
  Certifier certifier_;
  Prober prober_;
  Anchor trial_;
};

// One support problem, solved on a copy of the set.
SupportProblem solve_support(ConfidenceSet set, const Vector& direction);

}  // namespace logitbandit
