#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "logitbandit/solver/anchor_pool.hpp"
#include "logitbandit/solver/bounds.hpp"
#include "logitbandit/solver/line_search.hpp"

namespace logitbandit {

// How far the probes of one support have come.
struct Probing {
  static constexpr int kMostProbes = 6;  // of each polynomial; two or three are usual

  Vector lead;  // Newton's point from the latest probe, until an anchor is placed there
  int lower_left = kMostProbes;
  int upper_left = kMostProbes;
  double outer_guess = -kInfinity;  // of the support under the lower polynomial
  bool gains = true;                // whether probes of the loss still narrow the bounds

  void leave_expansion() { lower_left = upper_left = 0; }

  void return_to_expansion() {
    lower_left = upper_left = kMostProbes;
    outer_guess = -kInfinity;
  }
};

// One support problem in progress: the maximum of direction.theta over the confidence set.
struct SupportProblem {
  // What to try next, in order of cost. docs/solver.md outlines them.
  enum class Stage : std::uint8_t {
    kEnvelope,
    kAnchor,
    kRenewedAnchor,
    kExpansion,
    kPasses,
    kGaveUp
  };

  Vector direction;
  double unit = 1;  // the scale below which the tolerance stops being relative
  Bounds bounds;
  Vector witness;  // a feasible point that attains the lower bound; empty for the estimate
  Stage stage = Stage::kEnvelope;
  AnchorPool::Match nearest;
  LineSearch search;
  double base_width = kInfinity;  // of the bounds from the anchor where the search starts
  int passes = 0;
  Probing probing;

  [[nodiscard]] double tolerance() const {
    return kSupportTolerance * std::max(unit, std::abs(bounds.lower));
  }
  [[nodiscard]] bool converged() const { return bounds.width() <= tolerance(); }
  [[nodiscard]] bool settled() const { return converged() || stage == Stage::kGaveUp; }
  [[nodiscard]] bool needs_pass() const { return stage == Stage::kPasses; }

  [[nodiscard]] const Vector& next_point() const {
    return probing.lead.size() > 0 ? probing.lead : search.newton().target;
  }

  void bound_above(double bound) { bounds.upper = std::min(bounds.upper, bound); }

  // A solve that gave up errs on the optimistic side.
  [[nodiscard]] Bounds optimistic_bounds() const {
    return stage == Stage::kGaveUp ? Bounds{bounds.upper, bounds.upper, bounds.upper} : bounds;
  }
};

}  // namespace logitbandit
