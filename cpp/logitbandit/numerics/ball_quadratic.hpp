#pragma once

#include <algorithm>
#include <cmath>
#include <utility>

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
  double roughness = 0;  // the share of S by which a solution may miss the sphere

  // Sets S, and the nu from which the next root search starts. Later ones go on from the last.
  void start(double radius, double nu = 0) {
    // Keeps A invertible. Across the ball it adds about this much to q, which is below rounding.
    constexpr double kLeastCurvature = 1e-16;
    radius_ = radius;
    least_nu_ = kLeastCurvature / square(radius);
    nu_ = nu;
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
    const double on_ball = ball_slack();
    Solution solution;
    find_ball_multiplier([&](double nu) {
      set_inverse(scale, nu, base);
      solution = set_step(nu, base, 0);
      return Norm{solution.squared, -solution.shrinking};
    });
    return -(nu_ * on_ball) - solution.depth;
  }

  // An upper bound on the maximum of x.(a + D) subject to q <= slack. It is tight to rounding if
  // that constraint's multiplier is below `max_multiplier`, or with `enough`, to about 1% of its
  // distance from that. Any bound below `enough` will do.
  double maximise(const Vector& x, double slack, double scale, double max_multiplier,
                  double enough = -kInfinity) {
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
    const double at_base = x.dot(base);
    double bound = kInfinity;
    find_ball_multiplier([&](double nu) {
      // The two constraints add up to one ellipsoid, whose support point has a closed form:
      // D = A^-1 (tau x - pull) with pull = g + nu a and tau^2 = size / spread.
      const auto [spread, pulled] = set_inverse(scale, nu, x);
      const double size = (2 * (slack + (nu * on_ball))) + pulled;
      tau_ = std::max(std::sqrt(std::max(size, 0.0) / spread), least_tau);
      const auto [squared, shrinking, overlap, depth] = set_step(nu, x, tau_);
      bound = at_base + ((slack + (nu * on_ball) + depth) / tau_);
      const double tau_slope =
          tau_ > least_tau ? (overlap - (0.5 * (squared - square(radius_)) / tau_)) / spread : 0;
      const double spare = enough > -kInfinity ? tau_ * (bound - enough) : 0;
      return Norm{squared, (tau_slope * overlap) - shrinking, spare};
    });
    return bound;
  }

  // Results of the latest solve.
  [[nodiscard]] const Vector& step() const { return step_; }        // D
  [[nodiscard]] const Vector& inverse() const { return inverse_; }  // 1 / A
  [[nodiscard]] double ball_multiplier() const { return nu_; }

  // The longest step D into the cap of this depth.
  [[nodiscard]] double length_of_cap(double depth) const {
    return step_.norm() + std::sqrt(2 * std::max(depth, 0.0) * inverse_.maxCoeff());
  }

  // After `maximise`: the multiplier of the constraint on q, which is 0 if the ball alone binds.
  [[nodiscard]] double multiplier() const { return binding_ ? 1 / tau_ : 0; }

  // After `maximise`: the cap that holds every feasible point within `shortfall` of the bound.
  [[nodiscard]] double cap_depth(double shortfall) const { return tau_ * shortfall; }

 private:
  struct Norm {
    double squared;    // |theta(nu)|^2
    double slope;      // half its derivative in nu
    double spare = 0;  // by how much the Lagrangian must improve before the bound will do
  };

  // Sums over the coordinates, for the point p = a + D.
  struct Solution {
    double squared = 0;    // p.p
    double shrinking = 0;  // p.A^-1 p
    double overlap = 0;    // x.A^-1 p
    double depth = 0;      // D.A D / 2
  };

  [[nodiscard]] double ball_slack() const { return 0.5 * (square(radius_) - base.squaredNorm()); }

  using Pair = Eigen::Array2d;

  // Calls body(load, store) for two coordinates at a time. On vectors this short, one such loop
  // beats several of Eigen's. The partner of an odd last coordinate is zero.
  template <class Body>
  EIGEN_ALWAYS_INLINE void for_each_pair(const Body& body) const {
    const Index size = base.size();
    for (Index j = 0; j + 1 < size; j += 2) {
      body([j](const double* from) -> Pair { return Pair::Map(from + j); },
           [j](double* to, const Pair& values) { Pair::Map(to + j) = values; });
    }
    if (size % 2 == 0) return;
    body([size](const double* from) { return Pair(from[size - 1], 0); },
         [size](double* to, const Pair& values) { to[size - 1] = values[0]; });
  }

  // Returns x.A^-1 x and pull.A^-1 pull.
  [[gnu::flatten]] std::pair<double, double> set_inverse(double scale, double nu, const Vector& x) {
    inverse_.resize(base.size());
    Pair spread = Pair::Zero();
    Pair pulled = Pair::Zero();
    for_each_pair([&, shift = ridge + nu, h = curvatures.data(), g = gradient.data(),
                   a = base.data(), x = x.data(), out = inverse_.data()](auto load, auto store) {
      const Pair inverse = ((scale * load(h)) + shift).inverse();
      spread += load(x).square() * inverse;
      pulled += (load(g) + (nu * load(a))).square() * inverse;
      store(out, inverse);
    });
    return {spread.sum(), pulled.sum()};
  }

  [[gnu::flatten]] Solution set_step(double nu, const Vector& x, double tau) {
    step_.resize(base.size());
    Pair squared = Pair::Zero();
    Pair shrinking = Pair::Zero();
    Pair overlap = Pair::Zero();
    Pair depth = Pair::Zero();
    for_each_pair([&, inverse = inverse_.data(), g = gradient.data(), a = base.data(), x = x.data(),
                   out = step_.data()](auto load, auto store) {
      const Pair force = (tau * load(x)) - (load(g) + (nu * load(a)));
      const Pair step = load(inverse) * force;
      const Pair point = load(a) + step;
      squared += point * point;
      shrinking += point * (point * load(inverse));
      overlap += load(x) * (point * load(inverse));
      depth += step * force;
      store(out, step);
    });
    return {squared.sum(), shrinking.sum(), overlap.sum(), depth.sum() / 2};
  }

  // Newton's method on the secular equation 1/|theta(nu)| = 1/S, kept inside a bracket.
  template <class Solve>
  void find_ball_multiplier(const Solve& solve) {
    constexpr int kMaxSteps = 100;  // enough to close any bracket by bisection alone
    // On |theta| / S: far inside a support's tolerance, and still above rounding.
    constexpr double kNormTolerance = 1e-11;
    const double tolerance = std::max(kNormTolerance, roughness);
    // In `maximise`, |theta| also tends to S as nu grows and the ball takes over. That false root
    // shows as a nu that still moves by this share.
    constexpr double kSettledMove = 0.1;
    constexpr double kLeastGain = 1e-2;  // of what is to spare
    constexpr double kWidening = 16;     // nu's scale is unknown, so an open bracket grows fast
    double low = 0;
    double high = kInfinity;
    double nu = std::max(nu_, least_nu_);
    for (int steps = 0; steps < kMaxSteps; ++steps) {
      nu_ = nu;
      const Norm norm = solve(nu);
      if (norm.spare < 0 || (nu == least_nu_ && norm.squared <= square(radius_))) return;
      const double excess = (std::sqrt(norm.squared) / radius_) - 1;
      const double newton = nu - (excess * norm.squared / norm.slope);
      const double gain = std::abs((norm.squared - square(radius_)) * (newton - nu)) / 4;
      const bool is_close = std::abs(excess) <= tolerance || gain < kLeastGain * norm.spare;
      if (is_close && std::abs(newton - nu) <= kSettledMove * nu) return;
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
