#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "logitbandit/solver/bounds.hpp"
#include "logitbandit/solver/line_search.hpp"

namespace logitbandit {

// One support problem in progress: the maximum of direction.theta over the confidence set.
struct SupportProblem {
  // What to try next, in order of cost. docs/solver.md has a row for each.
  enum class Stage : std::uint8_t {
    kLikelierAnchor,
    kEnvelope,
    kOtherAnchor,
    kRenewedAnchor,
    kPasses,
    kGaveUp
  };

  Vector direction;
  double unit = 1;  // the scale below which the tolerance stops being relative
  Bounds bounds;
  Vector witness;  // a feasible point that attains the lower bound; empty for the estimate
  Stage stage = Stage::kLikelierAnchor;
  LineSearch search;
  double base_width = kInfinity;  // of the bounds from the anchor where the search starts
  int passes = 0;

  [[nodiscard]] double tolerance() const {
    return kSupportTolerance * std::max(unit, std::abs(bounds.lower));
  }
  [[nodiscard]] bool converged() const { return bounds.width() <= tolerance(); }
  [[nodiscard]] bool settled() const { return converged() || stage == Stage::kGaveUp; }
  [[nodiscard]] bool needs_pass() const { return stage == Stage::kPasses; }

  void bound_above(double bound) { bounds.upper = std::min(bounds.upper, bound); }

  // A solve that gave up errs on the optimistic side.
  [[nodiscard]] Bounds optimistic_bounds() const {
    return stage == Stage::kGaveUp ? Bounds{bounds.upper, bounds.upper, bounds.upper} : bounds;
  }
};

}  // namespace logitbandit
