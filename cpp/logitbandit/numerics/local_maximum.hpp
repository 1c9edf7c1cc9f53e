#pragma once

#include <utility>

#include "logitbandit/numerics/backtracking.hpp"
#include "logitbandit/numerics/ball_quadratic.hpp"
#include "logitbandit/numerics/evaluation.hpp"
#include "logitbandit/numerics/spectrum.hpp"

namespace logitbandit {

// Sequential quadratic programming for: maximise f on a ball, subject to c <= 0. Neither function
// need be convex. Each step keeps to the ball exactly, and to the tangent plane of c.
class LocalMaximum {
 public:
  // Their Hessians are not used.
  LocalMaximum(Smooth objective, Smooth constraint, double radius)
      : objective_(std::move(objective)), constraint_(std::move(constraint)), radius_(radius) {}

  // The highest f at any feasible point met so far.
  [[nodiscard]] double best() const { return best_; }

  // `curvature` is a first guess at the Hessian of the Lagrangian, -f + multiplier c.
  void climb_from(const Vector& start, Matrix curvature) {
    constexpr int kMaxSteps = 50;
    constexpr double kLeastGain = 1e-10;  // of 1 + |f|: far inside the tolerance of ties
    Point here = visit(start);
    penalty_ = 0;
    for (int steps = 0; steps < kMaxSteps; ++steps) {
      const Vector step = model_step(here, curvature);
      const double gain = here.f.gradient.dot(step);
      if (here.feasible() && gain <= kLeastGain * (1 + std::abs(here.f.value))) return;
      penalty_ = std::max({2 * multiplier_, gain, penalty_ / 2});
      Point next;
      if (!search_line(here, step, next)) return;
      learn_curvature(curvature, next.theta - here.theta, slope(next) - slope(here));
      here = std::move(next);
    }
  }

 private:
  struct Point {
    Vector theta;
    Evaluation f;
    Evaluation c;

    [[nodiscard]] bool feasible() const {
      constexpr double kTolerance = 1e-9;  // the steps approach the boundary from outside
      return c.value <= kTolerance;
    }
  };

  Point visit(const Vector& theta) {
    Point point{theta, objective_(theta), constraint_(theta)};
    if (point.feasible()) best_ = std::max(best_, point.f.value);
    return point;
  }

  [[nodiscard]] Vector slope(const Point& point) const {
    return multiplier_ * point.c.gradient - point.f.gradient;
  }

  [[nodiscard]] double merit(const Point& point) const {
    return (penalty_ * std::max(point.c.value, 0.0)) - point.f.value;
  }

  // The minimum of the Lagrangian's model, at the multiplier that meets the tangent plane.
  Vector model_step(const Point& here, const Matrix& curvature) {
    spectrum_.compute(curvature, is_graded(curvature));
    const Vector uphill = kernels.transpose_times(spectrum_.vectors, here.f.gradient);
    const Vector outward = kernels.transpose_times(spectrum_.vectors, here.c.gradient);
    quadratic_.start(radius_);
    quadratic_.base = kernels.transpose_times(spectrum_.vectors, here.theta);
    quadratic_.curvatures = spectrum_.values;
    const auto violation = [&](double multiplier) {
      multiplier_ = multiplier;
      quadratic_.gradient = multiplier * outward - uphill;
      quadratic_.minimise(1);
      return here.c.value + outward.dot(quadratic_.step());
    };
    const double unchecked = violation(0);
    if (unchecked > 0 && outward.norm() > 0) {
      find_root(violation, unchecked, uphill.norm() / outward.norm());
    }
    Vector target = here.theta + kernels.times(spectrum_.vectors, quadratic_.step());
    project_on_ball(target, radius_);
    return target - here.theta;
  }

  // The Illinois method, for a function that falls from `at_low` > 0 at zero. Its last call is at
  // the root, or far out if there is none.
  template <class Falling>
  static void find_root(const Falling& falling, double at_low, double guess) {
    constexpr int kMaxWidenings = 12;
    constexpr double kWidening = 8;
    constexpr int kMaxSteps = 60;
    constexpr double kTolerance = 1e-11;  // a hundredth of what counts as feasible
    double low = 0;
    double latest = guess;
    double at_latest = falling(latest);
    for (int widenings = 0; at_latest > 0; ++widenings) {
      if (widenings == kMaxWidenings) return;
      low = std::exchange(latest, kWidening * latest);
      at_low = std::exchange(at_latest, falling(latest));
    }
    for (int steps = 0; steps < kMaxSteps && std::abs(at_latest) > kTolerance; ++steps) {
      const double next = latest - (at_latest * (latest - low) / (at_latest - at_low));
      const double at_next = falling(next);
      if (at_next * at_latest < 0) {
        low = latest;
        at_low = at_latest;
      } else {
        at_low /= 2;
      }
      latest = next;
      at_latest = at_next;
    }
  }

  bool search_line(const Point& here, const Vector& step, Point& next) {
    constexpr int kMaxTrials = 20;
    constexpr double kDeepestCut = 0.1;
    // Near the boundary a good step can raise the merit, as c bends away from its tangent plane.
    constexpr double kNearBoundary = 1e-3;
    const double predicted = -here.f.gradient.dot(step) - (penalty_ * std::max(here.c.value, 0.0));
    double share = 1;
    for (int trials = 0; trials < kMaxTrials; ++trials) {
      next = visit(here.theta + share * step);
      const double rise = merit(next) - merit(here);
      if (falls_enough(rise, share, predicted, 0)) return true;
      const bool lagrangian_falls =
          multiplier_ * (next.c.value - here.c.value) < next.f.value - here.f.value;
      if (trials == 0 && next.c.value < kNearBoundary && lagrangian_falls) return true;
      const double vertex = share * predicted / (2 * ((share * predicted) - rise));
      share *= vertex > kDeepestCut ? std::min(vertex, 0.5) : kDeepestCut;
    }
    return false;
  }

  // BFGS, with Powell's damping to keep the model convex.
  static void learn_curvature(Matrix& curvature, const Vector& step, Vector change) {
    constexpr double kLeastKept = 0.2;
    const Vector expected = kernels.times(curvature, step);
    const double modelled = step.dot(expected);
    if (!(modelled > 0) || !change.allFinite()) return;
    if (const double seen = step.dot(change); seen < kLeastKept * modelled) {
      change = expected + ((1 - kLeastKept) * modelled / (modelled - seen)) * (change - expected);
    }
    const double seen = step.dot(change);
    for (Index j = 0; j < step.size(); ++j) {
      curvature.col(j) += (change[j] / seen) * change - (expected[j] / modelled) * expected;
    }
  }

  Smooth objective_;
  Smooth constraint_;
  double radius_;
  double best_ = -kInfinity;
  double multiplier_ = 0;
  double penalty_ = 0;  // on c, in the merit of a point
  Spectrum spectrum_;
  BallQuadratic quadratic_;
};

}  // namespace logitbandit
