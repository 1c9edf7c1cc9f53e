#pragma once

#include "logitbandit/learners/ellipsoid_learner.hpp"

namespace logitbandit {

// An online Laplace approximation of the posterior, from the prior N(0, S^2/d I).
class Laplace : public EllipsoidLearner {
 public:
  // `interval_z` is the normal quantile of a two-sided interval.
  Laplace(const Settings& settings, double forgetting, double interval_z)
      : EllipsoidLearner(settings, prior_precision(settings)),
        forgetting_(forgetting),
        interval_z_(interval_z) {}

  [[nodiscard]] double interval_radius() const override { return interval_z_; }

 protected:
  virtual Vector logits(const Rows& arms) = 0;

  Ranking rank_checked(const Rows& arms, Index k) override {
    return rank_scores(logits(arms), k, settings().logit_unit());
  }

  Vector scores_checked(const Rows& arms) override { return logits(arms).unaryExpr(&sigmoid); }

  void learn(Ellipsoid& posterior, const Vector& x, double label) const override {
    if (forgetting_ < 1) forget(posterior);
    const auto factor = std::as_const(posterior.factor).triangularView<Eigen::Lower>();
    Vector pull = factor.solve(x);
    const double variance = pull.squaredNorm();
    factor.transpose().solveInPlace(pull);  // C x
    const double sign = (2 * label) - 1;
    const double margin = sign * x.dot(posterior.centre);
    const double shift = map_shift(margin, variance);
    if (variance > 0) posterior.centre += (sign * shift / variance) * pull;
    posterior.add_outer_product(std::sqrt(sigmoid_slope(margin + shift)) * x);
  }

 private:
  static double prior_precision(const Settings& settings) {
    return static_cast<double>(settings.dim) / square(settings.norm_bound);
  }

  // The root of s = variance * sigmoid(-margin - s): how far the MAP moves the row's margin. In
  // u = log s the equation is convex and increasing, so Newton's method falls to it from above.
  static double map_shift(double margin, double variance) {
    constexpr int kMaxSteps = 100;
    if (variance <= 0) return 0;
    const double log_variance = std::log(variance);
    double shift = std::min(variance, std::max(1.0, log_variance - margin));
    for (int steps = 0; steps < kMaxSteps && shift > 0; ++steps) {
      const double excess = std::log(shift) - log_variance + softplus(margin + shift);
      const double change = excess / (1 + (shift * sigmoid(margin + shift)));
      shift *= std::exp(-change);
      if (change < 1e-9) break;
    }
    return shift;
  }

  // precision <- f precision + (1 - f) prior. The second term has full rank and would cost O(d^3),
  // so each coordinate gets its share once a period, in one rank-one update. The period is short
  // enough for the prior to fade by at most a tenth in between.
  void forget(Ellipsoid& posterior) const {
    const Index dim = settings().dim;
    const double longest = 1 + (std::log(0.9) / std::log(forgetting_));
    const auto period = static_cast<Index>(std::min(longest, static_cast<double>(dim)));
    const Index waited = std::min(period, posterior.rows + 1);
    const double faded = -std::expm1(static_cast<double>(waited) * std::log(forgetting_));
    const double refill = std::sqrt(faded * prior_precision(settings()));
    posterior.factor *= std::sqrt(forgetting_);
    for (Index j = posterior.rows % period; j < dim; j += period) {
      posterior.add_outer_product(refill * Vector::Unit(dim, j), j);
    }
  }

  double forgetting_;
  double interval_z_;
};

// Scores x.m + z |x|_C.
class LaplaceUcb final : public Cloneable<LaplaceUcb, Laplace> {
 public:
  LaplaceUcb(const Settings& settings, double forgetting, double interval_z, double z)
      : Cloneable(settings, forgetting, interval_z), z_(z * std::sqrt(settings.exploration)) {}

 protected:
  Vector logits(const Rows& arms) override { return optimistic_logits(arms, z_); }

 private:
  double z_;
};

// Scores x.theta for a draw from the posterior. The caller supplies the standard normals.
class LaplaceThompson final : public Cloneable<LaplaceThompson, Laplace> {
 public:
  using Cloneable::Cloneable;

  void draw(const VectorView& normals) { theta_ = sample(normals); }

  // The share of the draws, one to a row of `normals`, that each arm wins. Ties split a draw.
  Vector win_shares(const Rows& arms, const Rows& normals) {
    check_arms(arms);
    const Matrix thetas = sample(normals.transpose());
    Vector wins = Vector::Zero(arms.rows());
    for (const auto& theta : thetas.colwise()) {
      allow_interrupt();
      const Ranking ranking = rank_scores(arms * theta, 1, settings().logit_unit());
      for (const Index arm : ranking[0]) wins[arm] += 1 / static_cast<double>(ranking[0].size());
    }
    return wins / wins.sum();
  }

 protected:
  Vector logits(const Rows& arms) override { return arms * theta_; }

 private:
  template <class Normals>
  [[nodiscard]] typename Normals::PlainObject sample(const Normals& normals) const {
    if (normals.rows() != settings().dim) refuse("a draw needs one normal for each feature");
    typename Normals::PlainObject thetas = std::sqrt(settings().exploration) * normals;
    ellipsoid().factor.triangularView<Eigen::Lower>().transpose().solveInPlace(thetas);
    return thetas.colwise() + ellipsoid().centre;
  }

  Vector theta_ = Vector::Zero(settings().dim);
};

}  // namespace logitbandit
