#pragma once

#include "logitbandit/learners/mnl_bonus.hpp"
#include "logitbandit/learners/ridge_learner.hpp"
#include "logitbandit/numerics/ball_newton.hpp"

namespace logitbandit {

// MNL-UCB of Amani and Thrampoulidis (2021).
class MnlUcb final : public Cloneable<MnlUcb, RidgeLearner> {
 public:
  MnlUcb(const Settings& settings, double horizon, double kappa, double max_slope)
      : Cloneable(settings, static_cast<double>(settings.outcomes() * settings.dim) *
                                std::log(horizon) * square(settings.arm_norm_bound)),
        kappa_(kappa),
        max_slope_(max_slope) {}

  Vector estimate() override {
    Vector theta = RidgeLearner::estimate();
    if (theta.norm() > settings().norm_bound) project(theta);
    return theta;
  }

 protected:
  Ranking rank_checked(const Rows& arms, Index k) override {
    return rank_scores(scores_checked(arms), k, settings().reward_unit());
  }

  Vector scores_checked(const Rows& arms) override {
    const double scale = 2 * settings().rewards.norm() * max_slope_ * beta() *
                         std::sqrt(1 + (2 * settings().logit_bound()));
    // Here V = kappa lambda I + G, so kappa takes the place of 2 kappa.
    const Vector norms = design_norms(arms, problem().history().gram(), kappa_ / 2, ridge());
    return expected_rewards(arms, estimate(), settings().rewards) + scale * norms.cwiseSqrt();
  }

 private:
  [[nodiscard]] double beta() const {
    const auto d = static_cast<double>(settings().dim);
    const auto k = static_cast<double>(settings().outcomes());
    const double t = total_weight() + 1;
    const double lambda = ridge() / square(settings().arm_norm_bound);
    const double logs = std::log1p(t / (d * lambda)) + (2 * std::log(2 / settings().delta));
    return (std::pow(k, 1.5) * d / std::sqrt(lambda) * logs) + (std::sqrt(lambda / k) / 2) +
           (std::sqrt(lambda) * settings().logit_bound());
  }

  // A local minimum on the ball of r^T H^-1 r, by Gauss-Newton. The residual r = g(theta) -
  // g(ridge MLE) is the gradient of the ridge objective.
  void project(Vector& theta) {
    const auto objective = [&](const Vector& point) {
      Evaluation at = problem().evaluate(point, Order::kHessian);
      at.hessian.diagonal().array() += ridge();
      const Vector residual = at.gradient + ridge() * point;
      const Vector solved = at.hessian.llt().solve(residual);
      at.value = residual.dot(solved);
      at.gradient = 2 * residual - hessian_slope(point, solved) * solved;
      at.hessian *= 2;
      return at;
    };
    project_on_ball(theta, settings().norm_bound);
    ++problem().counters.solves;
    if (!minimise_on_ball(objective, settings().norm_bound, theta))
      ++problem().counters.unconverged;
  }

  // The derivative of the Hessian along a direction, by a central difference.
  Matrix hessian_slope(const Vector& point, const Vector& direction) {
    const double size = 1e-5 / std::max(direction.norm() * settings().arm_norm_bound, 1e-100);
    return (problem().evaluate(point + size * direction, Order::kHessian).hessian -
            problem().evaluate(point - size * direction, Order::kHessian).hessian) /
           (2 * size);
  }

  double kappa_;
  double max_slope_;
};

}  // namespace logitbandit
