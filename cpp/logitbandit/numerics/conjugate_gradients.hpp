#pragma once

#include <algorithm>
#include <utility>

#include "logitbandit/types.hpp"

namespace logitbandit {

// Solves H x = residual from x = 0, where `times` multiplies by H and `precondition` by C, which is
// about its inverse. It stops once the squared residual r^T C r is `enough`, or `share` of the
// first.
template <class Times, class Precondition>
Vector conjugate_gradients(const Times& times, const Precondition& precondition, Vector residual,
                           double enough, double share = 0) {
  constexpr int kMostIterations = 200;
  Vector direction = precondition(residual);
  Vector solution = Vector::Zero(residual.size());
  double distance = residual.dot(direction);
  const double goal = std::max(enough, share * distance);
  for (int iteration = 0; iteration < kMostIterations && distance > goal; ++iteration) {
    Vector product = times(direction);
    const double curvature = direction.dot(product);
    if (!(curvature > 0)) break;
    solution += (distance / curvature) * direction;
    residual -= (distance / curvature) * product;
    product = precondition(residual);
    const double previous = std::exchange(distance, residual.dot(product));
    direction = product + (distance / previous) * direction;
  }
  return solution;
}

}  // namespace logitbandit
