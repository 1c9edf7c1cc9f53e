#pragma once

#include <algorithm>
#include <cmath>

#include "logitbandit/numerics/ball.hpp"

namespace logitbandit {

// The two subproblems that every Newton step solves exactly, for the quadratic
//
//     q(D) = g.D + sum of (scale h_j + ridge) D_j^2 / 2      on the ball |a + D| <= S,
//
// written in the eigenbasis of its Hessian. With the ball's multiplier nu, the Lagrangian has the
// diagonal Hessian A = scale h + ridge + nu. The bounds returned are dual values: they hold for
// any nu, so an inexact root loosens them but cannot make them wrong.
//
// The cap of depth e is the set |D - step|_A^2 / 2 <= e around the latest solution.
class BallQuadratic {
 public:
  Vector base;        // a
  Vector gradient;    // g
  Vector curvatures;  // h
  double ridge = 0;

  // Sets S, and forgets the last nu, from which each root search otherwise starts.
  void start(double radius) {
    // Keeps A invertible. Across the ball it adds about this much to q, which is below rounding.
    constexpr double kLeastCurvature = 1e-16;
    radius_ = radius;
    least_nu_ = kLeastCurvature / square(radius);
    nu_ = 0;
  }

  [[nodiscard]] double radius() const { return radius_; }

  [[nodiscard]] double value(const Vector& change, double scale) const {
    return (change.array() *
            (gradient.array() + 0.5 * (scale * curvatures.array() + ridge) * change.array()))
        .sum();
  }

  // A lower bound on the minimum of q, tight to rounding. Every point of the ball with
  // q <= bound + e lies in the cap of depth e.
  double minimise(double scale) {
    find_ball_multiplier([&](double nu) {
      set_inverse(scale, nu);
      step_.array() = -inverse_.array() * (gradient + nu * base).array();
      const auto point = (base + step_).array();
      return Norm{point.square().sum(), -(point.square() * inverse_.array()).sum()};
    });
    return -(nu_ * ball_slack()) - depth_of_base();
  }

  // An upper bound on the maximum of x.(a + D) subject to q <= slack, tight to rounding if that
  // constraint's multiplier is below `max_multiplier`.
  double maximise(const Vector& x, double slack, double scale, double max_multiplier) {
    const double length = x.norm();
    step_ = (radius_ / length) * x - base;
    if (value(step_, scale) <= slack) {
      inverse_.setOnes(x.size());
      tau_ = radius_ / length;
      binding_ = false;
      return radius_ * length;
    }
    binding_ = true;
    const double on_ball = ball_slack();
    const double least_tau = 1 / max_multiplier;
    find_ball_multiplier([&](double nu) {
      // The two constraints add up to one ellipsoid, whose support point has a closed form:
      // D = A^-1 (tau x - pull) with pull = g + nu a and tau^2 = size / spread.
      set_inverse(scale, nu);
      const auto pull = (gradient + nu * base).array();
      const double spread = (x.array().square() * inverse_.array()).sum();
      const double size = (2 * (slack + (nu * on_ball))) + (pull.square() * inverse_.array()).sum();
      tau_ = std::max(std::sqrt(std::max(size, 0.0) / spread), least_tau);
      step_.array() = inverse_.array() * (tau_ * x.array() - pull);
      const auto point = (base + step_).array();
      const double squared = point.square().sum();
      const double overlap = (x.array() * point * inverse_.array()).sum();
      const double tau_slope =
          tau_ > least_tau ? (overlap - (0.5 * (squared - square(radius_)) / tau_)) / spread : 0;
      return Norm{squared, (tau_slope * overlap) - (point.square() * inverse_.array()).sum()};
    });
    return x.dot(base) + ((slack + (nu_ * on_ball) + depth_of_base()) / tau_);
  }

  // Results of the latest solve.
  [[nodiscard]] const Vector& step() const { return step_; }        // D
  [[nodiscard]] const Vector& inverse() const { return inverse_; }  // 1 / A
  [[nodiscard]] double ball_multiplier() const { return nu_; }

  // After `maximise`: the multiplier of the constraint on q, which is 0 if the ball alone binds.
  [[nodiscard]] double multiplier() const { return binding_ ? 1 / tau_ : 0; }

  // After `maximise`: the cap that holds every feasible point within `shortfall` of the bound.
  [[nodiscard]] double cap_depth(double shortfall) const { return tau_ * shortfall; }

 private:
  struct Norm {
    double squared;  // |theta(nu)|^2
    double slope;    // half its derivative in nu
  };

  [[nodiscard]] double ball_slack() const { return 0.5 * (square(radius_) - base.squaredNorm()); }

  [[nodiscard]] double depth_of_base() const {
    return 0.5 * (step_.array().square() / inverse_.array()).sum();
  }

  void set_inverse(double scale, double nu) {
    inverse_ = (scale * curvatures.array() + (ridge + nu)).inverse();
    step_.resize(inverse_.size());
  }

  // Newton's method on the secular equation 1/|theta(nu)| = 1/S, kept inside a bracket.
  template <class Solve>
  void find_ball_multiplier(const Solve& solve) {
    constexpr int kMaxSteps = 100;  // enough to close any bracket by bisection alone
    // On |theta| / S: far inside a support's tolerance, and still above rounding.
    constexpr double kNormTolerance = 1e-11;
    // In `maximise`, |theta| also tends to S as nu grows and the ball takes over. That false root
    // shows as a nu that still moves by this share.
    constexpr double kSettledMove = 0.1;
    constexpr double kWidening = 16;  // nu's scale is unknown, so an open bracket grows fast
    double low = 0;
    double high = kInfinity;
    double nu = std::max(nu_, least_nu_);
    for (int steps = 0; steps < kMaxSteps; ++steps) {
      nu_ = nu;
      const Norm norm = solve(nu);
      const double excess = (std::sqrt(norm.squared) / radius_) - 1;
      if (excess <= 0 && nu == least_nu_) return;
      const double newton = nu - (excess * norm.squared / norm.slope);
      if (std::abs(excess) <= kNormTolerance && std::abs(newton - nu) <= kSettledMove * nu) return;
      (excess <= 0 ? high : low) = nu;
      if (low >= high * (1 - kRelativeRounding)) return;
      if (newton > std::max(low, least_nu_) && newton < high) {
        nu = newton;
      } else if (low == 0) {
        nu = least_nu_;
      } else {
        nu = high == kInfinity ? kWidening * nu : std::sqrt(low) * std::sqrt(high);
      }
    }
  }

  double radius_ = 0;
  double least_nu_ = 0;
  Vector step_;
  Vector inverse_;
  double nu_ = 0;
  double tau_ = 0;  // the inverse of the multiplier of the constraint on q
  bool binding_ = false;
};

}  // namespace logitbandit
