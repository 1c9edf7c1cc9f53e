#pragma once

#include <algorithm>

namespace logitbandit {

// The next trial of a line search on a convex function that is `excess` too high at `share`.
// Its tangent crosses zero no earlier than it does, which cuts a wild overshoot in one step.
inline double shorter_share(double share, double excess, double slope) {
  const double crossing = slope > 0 ? share - (excess / slope) : share;
  return std::clamp(crossing, 1e-6 * share, 0.5 * share);
}

}  // namespace logitbandit
