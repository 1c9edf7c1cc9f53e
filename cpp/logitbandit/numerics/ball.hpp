#pragma once

#include <algorithm>
#include <cmath>

#include "logitbandit/numerics/rounding.hpp"

namespace logitbandit {

inline void project_on_ball(Vector& point, double radius) {
  const double norm = point.norm();
  if (norm > radius) point *= radius / norm;
}

}  // namespace logitbandit
