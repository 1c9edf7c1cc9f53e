#pragma once

#include <algorithm>
#include <cmath>

#include "logitbandit/numerics/rounding.hpp"

namespace logitbandit {

inline void project_on_ball(Vector& point, double radius) {
  const double norm = point.norm();
  if (norm > radius) point *= radius / norm;
}

// The maximum of x.theta over the part of the ball where gradient.(theta - point) <= slack.
inline double maximum_on_cut_ball(const Vector& x, const Vector& point, const Vector& gradient,
                                  double slack, double radius) {
  const double length = gradient.norm();
  const double on_ball = radius * x.norm();
  if (length == 0) return on_ball;
  const double offset = (gradient.dot(point) + slack) / length;
  const double along = gradient.dot(x) / length;
  if (radius * along <= offset * x.norm()) return on_ball;
  const double across = (x - (along / length) * gradient).norm();
  // The margin covers rounding in the offset, which the square root magnifies.
  const double chord =
      std::max(square(radius) - square(offset), 0.0) + (kRelativeRounding * square(radius));
  return (along * offset) + (across * std::sqrt(chord));
}

}  // namespace logitbandit
