#pragma once

#include "logitbandit/solver/certifier.hpp"

namespace logitbandit {

// Newton's steps on a support with no new Hessian: every probe borrows the MLE's. It probes the
// expansion's polynomials, which takes no pass, or the loss, which takes a short one.
//
// Far from the anchor a probe's models are loose in curvature, but exact in value and slope. At the
// optimum that is enough, since the tangent plane and the ball alone then give the support.
class Prober {
 public:
  static bool pays(const Problem& problem) {
    // With this few features, or with arms that recur, the anchor that a full pass leaves is soon
    // used again.
    constexpr Index kFewFeatures = 4;
    constexpr Index kFewWithoutExpansion = 6;  // with several outcomes, every probe is a pass
    const Index few = problem.loss().outcomes() == 1 ? kFewFeatures : kFewWithoutExpansion;
    return problem.history().dim() > few && !problem.history().rows_recur();
  }

  // Probes the lower polynomial if that may dismiss the arm, and else the upper one, for a witness.
  // Returns false if there is nothing to gain.
  bool try_expansion(ConfidenceSet& set, Certifier& certifier, SupportProblem& support,
                     double cutoff) {
    if (!pays(set.problem) || !set.expansion.prepare(set.problem, set.mle, set.gap)) return false;
    Probing& probing = support.probing;
    // About how far the support under each polynomial lies from the true one.
    const double blur = support.search.newton().multiplier * set.expansion.spread() / 2;
    const double guess = support.bounds.guess;
    if (probing.lower_left > 0 && std::max(guess + blur, probing.outer_guess) < cutoff) {
      const bool reached = evaluate(set, Expansion::Side::kLower, support);
      const NewtonStep& newton = certifier.use_minorant(probe_, support, cutoff);
      probing.lower_left = still_useful(probing.lower_left, newton, reached, set);
      follow(newton, support);
      probing.outer_guess = support.bounds.guess;
      support.bounds.guess =
          probing.upper_left < Probing::kMostProbes ? guess : probing.outer_guess - blur;
      return true;
    }
    if (probing.upper_left == 0 || guess < cutoff) return false;  // a loser needs no witness
    const bool reached = evaluate(set, Expansion::Side::kUpper, support);
    const NewtonStep& newton = certifier.use_majorant(probe_, support);
    probing.upper_left = still_useful(probing.upper_left, newton, reached, set);
    follow(newton, support);
    return true;
  }

  // One pass without the Hessian.
  void probe_loss(ConfidenceSet& set, Certifier& certifier, SupportProblem& support,
                  double cutoff) {
    constexpr int kFreePasses = 2;        // a first probe may tighten only one bound
    constexpr double kMostOfWidth = 0.5;  // if a later one leaves more, a new Hessian is worth it
    // A full solve needs passes with any expansion, and a newer one saves few of them.
    if (cutoff > -kInfinity || !set.expansion.was_made_for(set.gap)) set.expansion.count_pass();
    probe_.point = support.next_point();
    probe_.loss.gradient.resize(probe_.point.size());
    set.problem.evaluate(probe_.point, Order::kGradient, probe_.loss);
    probe_.offset = set.problem.reach_of_step(probe_.point - set.mle.anchor().point);
    const double before = support.bounds.width();
    follow(certifier.use_probe(probe_, support, cutoff), support);
    support.probing.leave_expansion();
    support.probing.gains =
        support.passes < kFreePasses || support.bounds.width() < kMostOfWidth * before;
  }

 private:
  bool evaluate(ConfidenceSet& set, Expansion::Side side, const SupportProblem& support) {
    return set.expansion.evaluate(side, support.next_point(), set.problem, set.mle.anchor(),
                                  probe_);
  }

  static void follow(const NewtonStep& newton, SupportProblem& support) {
    support.probing.lead = newton.target;
    support.bounds.guess = support.direction.dot(newton.target);
  }

  // How many more probes of one polynomial are worth making. None once the step is as small as the
  // polynomial's own error, and few if the way leads out of the region.
  static int still_useful(int left, const NewtonStep& newton, bool reached,
                          const ConfidenceSet& set) {
    constexpr double kLongestLastStep = 0.01;  // of the set's width
    const double share = std::min(set.expansion.spread() / set.gap, kLongestLastStep);
    if (newton.curvature_term < square(share) * set.gap) return 0;
    return reached ? left - 1 : left / 2;
  }

  Probe probe_;
};

}  // namespace logitbandit
