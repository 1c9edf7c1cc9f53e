#pragma once

#include "logitbandit/numerics/ball_quadratic.hpp"
#include "logitbandit/solver/anchor.hpp"

namespace logitbandit {

// 2 psi(r) = 2 (e^r - r - 1) / r^2. If a step D has reach r, then the loss exceeds its tangent by
// between 2 psi(-r) and 2 psi(r) times D^T H D / 2.
inline double curvature_factor(double r) {
  constexpr double kSeriesBelow = 1e-2;   // the closed form cancels; the series errs by under 1e-13
  constexpr double kOverflowAbove = 700;  // exp overflows at 709
  if (std::abs(r) < kSeriesBelow) {
    return 1 + (r / 3 * (1 + (r / 4 * (1 + (r / 5 * (1 + (r / 6)))))));
  }
  if (r > kOverflowAbove) return std::numeric_limits<double>::max();
  return 2 * (std::exp(r) - r - 1) / r / r;
}

// The quadratic model of the objective at an anchor, with the upper and lower models that it
// justifies. It is reused only to avoid allocation: `load` it, use it, and keep the results.
class LocalModel {
 public:
  BallQuadratic quadratic;

  void load(const Problem& problem, const Anchor& anchor, double radius) {
    load(problem, anchor, anchor, radius);
  }

  // The model at a probe, with the anchor's Hessian.
  void load(const Problem& problem, const Probe& probe, const Anchor& anchor, double radius) {
    problem_ = &problem;
    probe_ = &probe;
    anchor_ = &anchor;
    least_share_ = probe.offset == 0 ? 1 : std::exp(-probe.offset);
    rotate(probe.point, quadratic.base);
    rotate(probe.loss.gradient, quadratic.gradient);
    for (Index j = 0; j < probe.point.size(); ++j) {
      // Left in, rounding would push the estimate along directions that no row has touched.
      if (std::abs(quadratic.gradient[j]) <= anchor.noise[j]) quadratic.gradient[j] = 0;
    }
    quadratic.gradient += problem.ridge * quadratic.base;
    quadratic.ridge = problem.ridge;
    quadratic.start(radius);
    undamp();
  }

  // Where the loss is steep but straight, a step would be the difference of two huge terms. A
  // trace of curvature prevents that. Lower models must not have it.
  void damp() {
    // Each term then moves a logit by at most 1e7, so their difference keeps nine digits.
    constexpr double kDamping = 1e-7;
    const auto least = kDamping * quadratic.gradient.cwiseAbs().cwiseProduct(anchor_->extents);
    quadratic.curvatures = anchor_->spectrum.values.cwiseMax(least);
  }
  void undamp() { quadratic.curvatures = least_share_ * anchor_->spectrum.values; }

  [[nodiscard]] double value() const { return probe_->objective(*problem_); }

  // Into the eigenbasis.
  void rotate(const Vector& vector, Vector& rotated) const {
    kernels.project(anchor_->spectrum.vectors, vector, rotated);
  }

  // The solution of the latest subproblem, inside the ball.
  void solution(Vector& point) const {
    kernels.combine(anchor_->spectrum.vectors, quadratic.step(), point);
    point += probe_->point;
    project_on_ball(point, quadratic.radius());
  }

  struct Rise {
    double bound;           // the objective at the point is at most value() + bound
    double curvature_term;  // the part of that bound by which the loss exceeds its tangent
  };

  // The upper model.
  Rise rise_to(const Vector& point) {
    // Further out, e^reach could magnify curvature that rounded to zero at the anchor.
    constexpr double kLongestReach = 20;
    change_ = point - probe_->point;
    const double at_anchor = 0.5 * kernels.quadratic_form(anchor_->loss.hessian, change_);
    const double moved = problem_->gram_form(change_);
    const double in_one_row = std::sqrt(moved / problem_->history().lightest());
    const double reach = std::min(problem_->reach_of_step(change_), concordance() * in_one_row);
    double curved = 0.5 * problem_->loss().max_slope() * moved;
    if (reach + probe_->offset < kLongestReach) {
      curved = std::min(curved, curvature_factor(reach) * at_anchor / least_share_);
    }
    const double of_ridge = 0.5 * problem_->ridge * change_.dot(point + probe_->point);
    return {probe_->loss.gradient.dot(change_) + curved + of_ridge, curved};
  }

  [[nodiscard]] double reach_of_ball() const {
    return problem_->reach_of(quadratic.radius() + quadratic.base.norm());
  }

  // The reach of the cap of this depth, over the rows that the spectrum covers. A step D moves a
  // logit by at most the sum of extent_j |D_j|, which Cauchy-Schwarz bounds on the cap.
  [[nodiscard]] double reach_of_cap(double depth) {
    const auto extents = anchor_->extents.array();
    const double leverage = (extents.square() * quadratic.inverse().array()).sum();
    const double by_direction = (extents * quadratic.step().array().abs()).sum() +
                                std::sqrt(2 * std::max(depth, 0.0) * leverage);
    double by_length = problem_->reach_of(quadratic.length_of_cap(depth));
    if (problem_->loss().outcomes() > 1) {  // the part up to its centre is known exactly
      kernels.combine(anchor_->spectrum.vectors, quadratic.step(), change_);
      by_length += problem_->reach_of_step(change_) - problem_->reach_of(quadratic.step().norm());
    }
    return std::min(by_length, concordance() * by_direction);
  }

  // A lower model that holds within some reach confines the optimum to a cap, which has a smaller
  // reach, which justifies a steeper model. `solve(scale)` solves a subproblem under the lower
  // model of that scale, and returns the depth of the cap.
  template <class Solve>
  void steepen(double reach, const Solve& solve) {
    constexpr int kMaxRounds = 16;  // a safeguard: every round's bound is valid
    double scale = curvature_factor(-reach);
    for (int round = 0; round < kMaxRounds; ++round) {
      const double depth = solve(scale);
      if (depth <= 0) return;
      const double steeper = curvature_factor(-reach_of_cap(depth));
      if (!is_worth_a_round(steeper, scale)) return;
      scale = steeper;
    }
  }

 private:
  static bool is_worth_a_round(double steeper, double scale) {
    constexpr double kLeastGain = 1.03;  // less would narrow the cap by under 1.5%
    // Near 1 it is the shortfall 1 - scale that loosens the bound, so halving that is a gain too.
    return steeper > kLeastGain * scale || 1 - steeper < 0.5 * (1 - scale);
  }

  [[nodiscard]] double concordance() const { return problem_->loss().concordance(); }

  const Problem* problem_ = nullptr;
  const Probe* probe_ = nullptr;
  const Anchor* anchor_ = nullptr;
  double least_share_ = 1;  // of the anchor's curvature, at the probe
  Vector change_;
};

}  // namespace logitbandit
