#pragma once

#include "logitbandit/types.hpp"

namespace logitbandit {

// What is known of a value: two certified bounds, and a guess that only orders the work.
struct Bounds {
  double lower = -kInfinity;
  double guess = 0;
  double upper = kInfinity;

  [[nodiscard]] double width() const { return upper - lower; }
};

// Supports are solved to this share of max(unit, |value|). It is well inside `tie_floor`'s margin,
// so that arms with equal scores are always found tied.
inline constexpr double kSupportTolerance = 1e-7;

}  // namespace logitbandit
