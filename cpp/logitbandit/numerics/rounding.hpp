#pragma once

#include <cmath>

#include "logitbandit/types.hpp"

namespace logitbandit {

// A computed sum is trusted to this share of the size of its terms: some 45 units in the last
// place.
inline constexpr double kRelativeRounding = 1e-14;

// A minimum counts as found within this share of 1 + |value|. It leaves five digits for the
// rounding of long sums.
inline constexpr double kMinimumTolerance = 1e-9;

// How far rounding, in the value and in the point itself, can move an objective.
inline double rounding_in(double value, const Vector& gradient, const Vector& point) {
  return kRelativeRounding * (std::abs(value) + gradient.cwiseAbs().dot(point.cwiseAbs()));
}

}  // namespace logitbandit
