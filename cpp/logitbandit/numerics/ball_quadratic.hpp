#pragma once

#include <algorithm>
#include <cmath>

#include "logitbandit/numerics/ball.hpp"

namespace logitbandit {

// The two problems that every Newton step solves exactly, for the quadratic
//
//     q(D) = g.D + sum of (scale h_j + ridge) D_j^2 / 2      on the ball |a + D| <= S,
//
// written in the eigenbasis of its Hessian. With a ball multiplier nu, the Lagrangian has the
// diagonal Hessian A = scale h + ridge + nu. The bounds returned are dual values: they hold for
// any nu, so an inexact root loosens them but cannot make them wrong.
class BallQuadratic {
 public:
  Vector origin;      // a
  Vector gradient;    // g
  Vector curvatures;  // h
  double ridge = 0;
  double radius = 0;            // S
  double least_multiplier = 0;  // keeps A invertible; too small to change any value

  // Results of the latest solve.
  Vector step;            // D
  Vector inverse;         // 1 / A
  double multiplier = 0;  // nu, which also starts the next root search
  double tilt = 0;        // tau: the inverse of the multiplier of the constraint on q

  [[nodiscard]] double value(const Vector& change, double scale) const {
    return (change.array() *
            (gradient.array() + 0.5 * (scale * curvatures.array() + ridge) * change.array()))
        .sum();
  }

  // A lower bound on the minimum of q, tight to rounding.
  double minimise(double scale) {
    find_multiplier([&](double nu) {
      set_inverse(scale, nu);
      step.array() = -inverse.array() * (gradient + nu * origin).array();
      const auto point = (origin + step).array();
      return Norm{point.square().sum(), -(point.square() * inverse.array()).sum()};
    });
    return -(multiplier * room()) - step_energy();
  }

  // An upper bound on the maximum of x.(a + D) subject to q <= slack, tight to rounding if the
  // constraint's multiplier is below 1 / least_tilt. Every feasible point with x.(a + D) >= v has
  // |D - step|_A^2 <= 2 tilt (bound - v).
  double maximise(const Vector& x, double slack, double scale, double least_tilt) {
    const double length = x.norm();
    step = (radius / length) * x - origin;
    if (value(step, scale) <= slack) {
      inverse.setOnes(x.size());
      tilt = radius / length;
      binding_ = false;
      return radius * length;
    }
    binding_ = true;
    const double ball_room = room();
    find_multiplier([&](double nu) {
      // The two constraints add up to one ellipsoid, whose support point has a closed form.
      set_inverse(scale, nu);
      const auto pull = (gradient + nu * origin).array();
      const double spread = (x.array().square() * inverse.array()).sum();
      const double size =
          (2 * (slack + (nu * ball_room))) + (pull.square() * inverse.array()).sum();
      tilt = std::max(std::sqrt(std::max(size, 0.0) / spread), least_tilt);
      step.array() = inverse.array() * (tilt * x.array() - pull);
      const auto point = (origin + step).array();
      const double squared = point.square().sum();
      const double overlap = (x.array() * point * inverse.array()).sum();
      const double tilt_slope =
          tilt > least_tilt ? (overlap - (0.5 * (squared - square(radius)) / tilt)) / spread : 0;
      return Norm{squared, (tilt_slope * overlap) - (point.square() * inverse.array()).sum()};
    });
    return x.dot(origin) + ((slack + (multiplier * ball_room) + step_energy()) / tilt);
  }

  // Whether the constraint on q mattered in the latest `maximise`.
  [[nodiscard]] bool binding() const { return binding_; }

 private:
  struct Norm {
    double squared;  // |theta(nu)|^2
    double slope;    // half its derivative in nu
  };

  [[nodiscard]] double room() const { return 0.5 * (square(radius) - origin.squaredNorm()); }

  [[nodiscard]] double step_energy() const {
    return 0.5 * (step.array().square() / inverse.array()).sum();
  }

  void set_inverse(double scale, double nu) {
    inverse = (scale * curvatures.array() + (ridge + nu)).inverse();
    step.resize(inverse.size());
  }

  // Newton's method on the secular equation 1/|theta(nu)| = 1/S, kept inside a bracket.
  template <class Solve>
  void find_multiplier(const Solve& solve) {
    constexpr int kMaxSteps = 100;
    constexpr double kTolerance = 1e-11;
    double low = 0;
    double high = kInfinity;
    double nu = std::max(multiplier, least_multiplier);
    for (int steps = 0; steps < kMaxSteps; ++steps) {
      multiplier = nu;
      const Norm norm = solve(nu);
      const double excess = (std::sqrt(norm.squared) / radius) - 1;
      if (excess <= 0 && nu == least_multiplier) return;
      const double newton = nu - (excess * norm.squared / norm.slope);
      // The second test rejects the false root that `maximise` has at infinity.
      if (std::abs(excess) <= kTolerance && std::abs(newton - nu) <= 0.1 * nu) return;
      (excess <= 0 ? high : low) = nu;
      if (low >= high * (1 - 1e-14)) return;
      if (newton > std::max(low, least_multiplier) && newton < high) {
        nu = newton;
      } else if (low == 0) {
        nu = least_multiplier;
      } else {
        nu = high == kInfinity ? 16 * nu : std::sqrt(low) * std::sqrt(high);
      }
    }
  }

  bool binding_ = false;
};

}  // namespace logitbandit
