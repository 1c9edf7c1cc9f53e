#pragma once

#include "logitbandit/numerics/backtracking.hpp"
#include "logitbandit/numerics/ball_quadratic.hpp"
#include "logitbandit/numerics/evaluation.hpp"
#include "logitbandit/numerics/spectrum.hpp"

namespace logitbandit {

// Projected Newton for a smooth objective that is not a plain loss, and so has no anchors.
// `objective(theta)` returns an Evaluation whose Hessian is positive semi-definite. Moves `theta`
// to a stationary point on the ball and returns whether it got there.
inline bool minimise_on_ball(const Smooth& objective, double radius, Vector& theta) {
  constexpr int kMaxEvaluations = 500;  // a safeguard: near the solution each doubles the digits
  // Ends the search where the objective itself tends to 0. `BallQuadratic` resolves no less.
  constexpr double kLeastGain = 1e-16;
  BallQuadratic quadratic;
  quadratic.start(radius);
  Spectrum spectrum;
  Evaluation here = objective(theta);
  for (int evaluations = 1; evaluations < kMaxEvaluations;) {
    spectrum.compute(here.hessian, is_graded(here.hessian));
    quadratic.base = kernels.transpose_times(spectrum.vectors, theta);
    quadratic.gradient = kernels.transpose_times(spectrum.vectors, here.gradient);
    quadratic.curvatures = spectrum.values;
    const double predicted = quadratic.minimise(1);
    Vector target = theta + kernels.times(spectrum.vectors, quadratic.step());
    project_on_ball(target, radius);
    const double rounding = rounding_in(here.value, here.gradient, theta);
    if (-predicted <= rounding + kLeastGain) {
      theta = target;
      return true;
    }
    const Vector step = target - theta;
    for (double share = 1; evaluations++ < kMaxEvaluations;) {
      Evaluation trial = objective(theta + share * step);
      const double rise = trial.value - here.value;
      if (falls_enough(rise, share, predicted, rounding)) {
        theta += share * step;
        here = std::move(trial);
        // Rounding in the objective hides any further gain.
        if (rise >= 0 && -predicted <= kMinimumTolerance * (1 + std::abs(here.value))) return true;
        break;
      }
      share = shorter_share(share, rise, trial.gradient.dot(step));
    }
  }
  return false;
}

}  // namespace logitbandit
