#pragma once

#include "logitbandit/learners/counted_solve.hpp"
#include "logitbandit/learners/ridge_learner.hpp"
#include "logitbandit/learners/rivals/variant.hpp"
#include "logitbandit/numerics/ellipsoid.hpp"

namespace logitbandit {

// EVILL of Janz, Liu, Ayoub and Szepesvari (2024): greedy for a loss with a random linear term. The
// caller supplies the standard normals.
//
// The experiment has a = lambda = 1. The theory, which omits the theorem's warm-up, has
//
//     u = log max(3 / delta, e sqrt(1 + T / (4 d))),  lambda = max(1, 2 d u / S)
//     a = sqrt(lambda) (S + 1/2) + 2 d u / sqrt(lambda)
class Evill final : public Cloneable<Evill, RidgeLearner> {
 public:
  Evill(const Settings& settings, Variant variant, double horizon, double warm_up)
      : Evill(settings, constants_of(settings, variant, horizon), warm_up) {}

  void draw(const VectorView& normals) {
    if (normals.size() != settings().dim) refuse("a draw needs one normal for each feature");
    normals_ = normals;
  }

  // The share of the draws, one for each row of `normals`, that each arm wins.
  Vector win_probabilities(const Rows& arms, const Rows& normals) {
    check_arms(arms);
    check_width("normals", normals.cols(), settings().dim);
    const Ellipsoid fit = fitted();
    Vector wins = Vector::Zero(arms.rows());
    for (Index i = 0; i < normals.rows(); ++i) {
      allow_interrupt();
      const Vector drawn = row_dots(arms, perturbed(fit, normals.row(i)));
      add_win(wins, rank_scores(drawn, 1, settings().logit_unit()));
    }
    return wins / wins.sum();
  }

 protected:
  Ranking rank_checked(const Rows& arms, Index k) override {
    return rank_scores(logits(arms), k, settings().logit_unit());
  }

  Vector scores_checked(const Rows& arms) override { return logits(arms).unaryExpr(&sigmoid); }

 private:
  struct Constants {
    double lambda;
    double scale;  // a
  };

  Evill(const Settings& settings, Constants constants, double warm_up)
      : Cloneable(settings, constants.lambda * square(settings.arm_norm_bound)),
        scale_(constants.scale * std::sqrt(settings.exploration)),
        warm_up_(warm_up),
        normals_(Vector::Zero(settings.dim)) {}

  static Constants constants_of(const Settings& settings, Variant variant, double horizon) {
    if (variant == Variant::kExperiment) return {1, 1};
    const auto d = static_cast<double>(settings.dim);
    const double s = settings.logit_bound();
    const double u =
        std::max(std::log(3 / settings.delta), 1 + (std::log1p(horizon / (4 * d)) / 2));
    const double lambda = std::max(1.0, 2 * d * u / s);
    return {lambda, (std::sqrt(lambda) * (s + 0.5)) + (2 * d * u / std::sqrt(lambda))};
  }

  Ellipsoid fitted() {
    const Vector theta = estimate();
    return ellipsoid_of(theta, problem().evaluate_with_ridge(theta, ridge()).hessian);
  }

  Vector logits(const Rows& arms) { return row_dots(arms, perturbed(fitted(), normals_)); }

  // The minimum of the ridge loss plus W.theta, with W from N(0, a^2 H). During the warm-up it is
  // zero, so that all arms tie.
  Vector perturbed(const Ellipsoid& fit, const Vector& normals) {
    if (total_weight() < warm_up_) return Vector::Zero(normals.size());
    Vector tilt = kernels.times(fit.factor, normals);
    tilt *= scale_;
    const auto objective = [&](const Vector& theta) {
      Evaluation at = problem().evaluate_with_ridge(theta, ridge());
      at.value += tilt.dot(theta - fit.centre);
      at.gradient += tilt;
      return at;
    };
    // The minimum moves by at most |W| / ridge, so this ball cannot bind.
    const double radius = settings().norm_bound + fit.centre.norm() + (2 * tilt.norm() / ridge());
    Vector theta = fit.centre - fit.covariance_times(tilt);
    minimise_counted(objective, radius, theta, problem().counters);
    return theta;
  }

  double scale_;
  double warm_up_;
  Vector normals_;
};

}  // namespace logitbandit
