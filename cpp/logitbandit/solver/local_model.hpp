#pragma once

#include "logitbandit/numerics/ball_quadratic.hpp"
#include "logitbandit/solver/anchor.hpp"

namespace logitbandit {

// 2 psi(r) = 2 (e^r - r - 1) / r^2. If a step D changes no row's logits by more than r / m, then
// the loss exceeds its tangent by between 2 psi(-r) and 2 psi(r) times D^T H D / 2.
inline double curvature_factor(double r) {
  if (std::abs(r) < 1e-2) return 1 + (r / 3 * (1 + (r / 4 * (1 + (r / 5 * (1 + (r / 6)))))));
  if (r > 700) return std::numeric_limits<double>::max();
  return 2 * (std::exp(r) - r - 1) / r / r;
}

// The quadratic model of the objective at an anchor, and what it proves. It is scratch space:
// `load` it, use it, and keep only the results.
class LocalModel {
 public:
  BallQuadratic quadratic;

  void load(const Problem& problem, const Anchor& anchor, double radius) {
    problem_ = &problem;
    anchor_ = &anchor;
    rotate(anchor.point, quadratic.origin);
    rotate(anchor.loss.gradient, quadratic.gradient);
    for (Index j = 0; j < anchor.point.size(); ++j) {
      // Left in, rounding would push the estimate along directions that no row has touched.
      if (std::abs(quadratic.gradient[j]) <= anchor.noise[j]) quadratic.gradient[j] = 0;
    }
    quadratic.gradient += problem.ridge * quadratic.origin;
    quadratic.curvatures = anchor.spectrum.values;
    quadratic.ridge = problem.ridge;
    quadratic.radius = radius;
    quadratic.least_multiplier = 1e-16 / square(radius);
    quadratic.multiplier = 0;
  }

  // Where the loss is steep but straight, a step would be the difference of two huge terms. A
  // trace of curvature prevents that. Lower models must not have it.
  void damp() {
    const auto least = 1e-7 * quadratic.gradient.cwiseAbs().cwiseProduct(anchor_->extents);
    quadratic.curvatures = anchor_->spectrum.values.cwiseMax(least);
  }
  void undamp() { quadratic.curvatures = anchor_->spectrum.values; }

  [[nodiscard]] const Anchor& anchor() const { return *anchor_; }
  [[nodiscard]] double value() const {
    return anchor_->loss.value + problem_->penalty(anchor_->point);
  }

  void rotate(const Vector& vector, Vector& rotated) const {
    rotated.noalias() = anchor_->spectrum.vectors.transpose().lazyProduct(vector);
  }

  // The solution of the latest solve, inside the ball.
  void solution(Vector& point) const {
    point.noalias() = anchor_->spectrum.vectors.lazyProduct(quadratic.step);
    point += anchor_->point;
    project_on_ball(point, quadratic.radius);
  }

  struct Rise {
    double bound;    // the objective at the point is at most value() + bound
    double stretch;  // the scale at which the quadratic would have predicted that
  };

  Rise rise_to(const Vector& point) {
    change_ = point - anchor_->point;
    const double curved = 0.5 * quadratic_form(anchor_->loss.hessian, change_);
    const double moved = problem_->gram_form(change_);
    const double reach = std::min(reach_of(change_.norm()), concordance() * std::sqrt(moved));
    double remainder = 0.5 * problem_->loss().max_slope() * moved;
    // Beyond this reach, curvature that rounded to zero at the anchor could matter.
    if (reach < 20) remainder = std::min(remainder, curvature_factor(reach) * curved);
    const double modelled =
        0.5 * (quadratic.step.array().square() * quadratic.curvatures.array()).sum();
    const double penalty = 0.5 * problem_->ridge * change_.dot(point + anchor_->point);
    return {anchor_->loss.gradient.dot(change_) + remainder + penalty,
            modelled > 0 ? remainder / modelled : 1};
  }

  // Reach: m times the largest change in a row's logits. This one is for any step of that length.
  [[nodiscard]] double reach_of(double length) const {
    return concordance() * problem_->history().longest_row() * length;
  }

  [[nodiscard]] double reach_of_ball() const {
    return reach_of(quadratic.radius + quadratic.origin.norm());
  }

  // The longest step D with |D - step|_A^2 / 2 <= energy, after a solve.
  [[nodiscard]] double length_of_cap(double energy) const {
    return quadratic.step.norm() +
           std::sqrt(2 * std::max(energy, 0.0) * quadratic.inverse.maxCoeff());
  }

  // The reach of those steps, over the rows that the spectrum covers.
  [[nodiscard]] double reach_of_cap(double energy) const {
    const auto extents = anchor_->extents.array();
    const double leverage = (extents.square() * quadratic.inverse.array()).sum();
    const double by_direction = (extents * quadratic.step.array().abs()).sum() +
                                std::sqrt(2 * std::max(energy, 0.0) * leverage);
    return std::min(reach_of(length_of_cap(energy)), concordance() * by_direction);
  }

  // A lower model that holds within some reach confines the optimum to a cap, which has a smaller
  // reach, which justifies a steeper model. `solve(scale)` returns the energy of that cap.
  template <class Solve>
  void steepen(double reach, const Solve& solve) {
    constexpr int kMaxRounds = 16;
    constexpr double kLeastGain = 1.03;
    double scale = curvature_factor(-reach);
    for (int round = 0; round < kMaxRounds; ++round) {
      const double energy = solve(scale);
      if (energy <= 0) return;
      const double steeper = curvature_factor(-reach_of_cap(energy));
      // Near 1 it is the shortfall 1 - scale that loosens the bound.
      const bool gains = steeper > kLeastGain * scale || 1 - steeper < 0.5 * (1 - scale);
      if (!gains) return;
      scale = steeper;
    }
  }

 private:
  [[nodiscard]] double concordance() const { return problem_->loss().concordance(); }

  const Problem* problem_ = nullptr;
  const Anchor* anchor_ = nullptr;
  Vector change_;
};

}  // namespace logitbandit
