#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "logitbandit/types.hpp"

namespace logitbandit {

// What is known of a value: two certified bounds, and a guess that only orders the work.
struct Bounds {
  double lower = -kInfinity;
  double guess = 0;
  double upper = kInfinity;

  [[nodiscard]] double width() const { return upper - lower; }
};

// Supports are solved to this share of max(unit, |value|).
inline constexpr double kSupportTolerance = 1e-7;

// One support problem in progress: the maximum of direction.theta over the confidence set.
struct Probe {
  enum class Stage : std::uint8_t {
    kFirstAnchor,
    kEnvelope,
    kSecondAnchor,
    kRenew,
    kPasses,
    kGaveUp
  };

  // A line search from `base` towards `target` on the merit -x.theta + price max(0, L - level).
  struct LineSearch {
    Vector base;
    Vector target;
    double base_loss = 0;
    double target_loss = 0;  // as the model predicts it
    double price = 0;
    double share = 1;
    bool ball_dominates = false;  // at `target`, over the constraint on the loss
    double width = kInfinity;     // of the bounds that the anchor at `base` gave
  };

  Vector direction;
  double unit = 1;
  Bounds bounds;
  Vector witness;  // a feasible point that attains the lower bound; empty for the estimate
  Stage stage = Stage::kFirstAnchor;
  LineSearch search;
  int passes = 0;

  [[nodiscard]] double tolerance() const {
    return kSupportTolerance * std::max(unit, std::abs(bounds.lower));
  }
  [[nodiscard]] bool converged() const { return bounds.width() <= tolerance(); }
  [[nodiscard]] bool settled() const { return converged() || stage == Stage::kGaveUp; }
  [[nodiscard]] bool needs_pass() const { return stage == Stage::kPasses; }

  // A solve that gave up errs on the optimistic side.
  [[nodiscard]] Bounds optimistic_bounds() const {
    return stage == Stage::kGaveUp ? Bounds{bounds.upper, bounds.upper, bounds.upper} : bounds;
  }
};

}  // namespace logitbandit
