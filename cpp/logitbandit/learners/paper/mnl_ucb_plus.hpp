#pragma once

#include "logitbandit/learners/mnl_bonus.hpp"
#include "logitbandit/learners/set_learner.hpp"
#include "logitbandit/search/clear_winner.hpp"

namespace logitbandit {

// lambda = K / (4 S^2), so that lambda |theta - theta'|^2 <= K on the ball.
inline double mnl_ridge(const Settings& settings) {
  return static_cast<double>(settings.outcomes()) / (4 * square(settings.norm_bound));
}

// The most that -gradient.(theta* - theta) can be on the ball: zero at an exact minimiser.
inline double first_order_gap(const Vector& gradient, const Vector& theta, double norm_bound) {
  return std::max(gradient.dot(theta) + (norm_bound * gradient.norm()), 0.0);
}

// MNL-UCB+ (Algorithm 2): rho.p + sqrt(2 kappa) R Lmax gamma |x|_{V^-1}, with gamma^2 = gap + K.
//
// Why gamma^2: for theta in the set and D = theta - estimate, Taylor's theorem gives
// L(theta) - L(estimate) = g.D + D^T B D, with B the integral over [0, 1] of (1 - v) times the
// Hessian at estimate + v D. At a minimiser g.D >= 0, so D^T B D <= gap and
// D^T (lambda I + B) D <= gamma^2. An inexact estimate adds `first_order_gap`, which is not needed
// where `clear_winner` proves the exact minimiser's choice.
//
// Why the bonus: A >= I / kappa gives lambda I + B >= (I (x) V) / (2 kappa), so
// |D x| <= sqrt(2 kappa) gamma |x|_{V^-1}. The reward moves by at most |rho| Lmax |D x|.
class MnlUcbPlus final : public Cloneable<MnlUcbPlus, SetLearner> {
 public:
  MnlUcbPlus(const Settings& settings, double kappa, double max_slope)
      : Cloneable(settings), kappa_(kappa), max_slope_(max_slope) {}

 protected:
  Ranking rank_checked(const Rows& arms, Index k) override {
    const double unit = settings().reward_unit();
    if (k == 1) {
      const Vector bonus = bonuses(arms, 0);
      const auto score = [&](const Vector& theta) -> Vector {
        return expected_rewards(arms, theta, settings().rewards) + bonus;
      };
      const double lipschitz =
          settings().rewards.norm() * problem().loss().max_slope() * settings().arm_norm_bound;
      if (const auto winner = clear_winner(set().mle, problem(), score, lipschitz, unit)) {
        return {{*winner}};
      }
    }
    return rank_scores(scores_checked(arms), k, unit);
  }

  Vector scores_checked(const Rows& arms) override {
    const Vector theta = estimate();
    const Vector gradient = problem().evaluate(theta, Order::kGradient).gradient;
    return expected_rewards(arms, theta, settings().rewards) +
           bonuses(arms, first_order_gap(gradient, theta, settings().norm_bound));
  }

 private:
  Vector bonuses(const Rows& arms, double inexactness) {
    const double gamma_squared =
        settings().exploration * (gap() + static_cast<double>(settings().outcomes()) + inexactness);
    const Vector norms =
        design_norms(arms, problem().history().gram(), kappa_, mnl_ridge(settings()));
    return settings().rewards.norm() * max_slope_ * (gamma_squared * norms).cwiseSqrt();
  }

  double kappa_;
  double max_slope_;
};

}  // namespace logitbandit
