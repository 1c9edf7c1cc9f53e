#pragma once

#include <algorithm>

namespace logitbandit {

// Armijo's condition, for a trial that goes `share` of the way along a step. `rise` is the trial's
// change in the objective, and `predicted` the model's for the whole step.
inline bool falls_enough(double rise, double share, double predicted, double rounding) {
  // The customary value: nearly any descent passes, so Newton's full step usually does.
  constexpr double kLeastOfPredicted = 1e-4;
  return rise <= (kLeastOfPredicted * share * predicted) + rounding;
}

// The next trial of a line search on a convex function that is `excess` too high at `share`.
// Its tangent crosses zero no earlier than it does, which cuts a wild overshoot in one step.
inline double shorter_share(double share, double excess, double slope) {
  constexpr double kMildestCut = 0.5;   // never slower than plain halving
  constexpr double kDeepestCut = 1e-6;  // rounding can put the crossing at zero or below
  const double crossing = slope > 0 ? share - (excess / slope) : share;
  return std::clamp(crossing, kDeepestCut * share, kMildestCut * share);
}

}  // namespace logitbandit
