#pragma once

#include "logitbandit/learners/ellipsoid_learner.hpp"
#include "logitbandit/numerics/spectrum.hpp"
#include "logitbandit/posterior/batch.hpp"
#include "logitbandit/posterior/online.hpp"

namespace logitbandit {

// An online Laplace approximation of the posterior, from the prior N(0, S^2/(K d) I).
class Laplace : public EllipsoidLearner {
 public:
  // `interval_z` is the normal quantile of a two-sided interval.
  Laplace(const Settings& settings, double forgetting, double interval_z)
      : EllipsoidLearner(settings, prior_precision(settings)),
        forgetting_(forgetting),
        interval_z_(interval_z) {}

  [[nodiscard]] double interval_radius() const override { return interval_z_; }

  [[nodiscard]] Vector covariance_times(Vector v) const {
    if (v.size() != ellipsoid().centre.size()) refuse("v needs each parameter's number");
    kernels.solve(ellipsoid().factor, v);
    kernels.solve_transposed(ellipsoid().factor, v);
    return v;
  }

 protected:
  // Those that it chooses by, listed as in batch.hpp.
  virtual Vector logits(const Rows& arms) = 0;

  Ranking rank_checked(const Rows& arms, Index k) override { return rank_logits(logits(arms), k); }

  Vector scores_checked(const Rows& arms) override { return rewards_at(logits(arms)); }

  // A lone outcome is ranked by its logit, which keeps apart rates that round to 0 or 1.
  [[nodiscard]] Ranking rank_logits(Vector logits, Index k) const {
    // Of the largest reward. If that is seldom earned, every arm is worth a small share of it.
    constexpr double kLeastUnit = 1e-6;
    if (settings().outcomes() > 1) {
      return rank_scores(rewards_at(logits), k, kLeastUnit * settings().reward_unit());
    }
    if (settings().rewards[0] < 0) logits = -logits;
    return rank_scores(logits, k, settings().logit_unit());
  }

  [[nodiscard]] bool has_row_step() const override { return settings().outcomes() == 1; }

  void learn_row(LearntEllipsoid& posterior, const Vector& x, double label) const override {
    discount(posterior, 1);
    take_in_row(posterior, x, label);
  }

  void learn_batch(LearntEllipsoid& posterior, const Rows& rows, const VectorView& labels,
                   const VectorView& weights) const override {
    discount(posterior, sum_of_weights(weights, rows.rows()));
    const RowStore batch =
        merged(rows, labels, discounted_weights(weights, rows.rows(), forgetting_));
    ++posterior.counters.solves;
    if (!take_in_batch(posterior, batch, rows.cols())) ++posterior.counters.unconverged;
  }

 private:
  [[nodiscard]] Vector rewards_at(const Vector& logits) const {
    const Vector& rewards = settings().rewards;
    if (rewards.size() == 1) return rewards[0] * logits.unaryExpr(&sigmoid);
    const Matrix chances = probabilities_of(as_columns(logits, logits.size() / rewards.size()));
    return kernels.times(chances.rightCols(rewards.size()), rewards);
  }

  void discount(LearntEllipsoid& posterior, double weight) const {
    if (forgetting_ == 1) return;
    forget(posterior, posterior.weight, weight, forgetting_, prior_precision(settings()));
  }

  static double prior_precision(const Settings& settings) {
    return static_cast<double>(settings.dim * settings.outcomes()) / square(settings.norm_bound);
  }

  double forgetting_;
  double interval_z_;
};

// Scores x.m + z |x|_C, for one outcome.
class LaplaceUcb final : public Cloneable<LaplaceUcb, Laplace> {
 public:
  LaplaceUcb(const Settings& settings, double forgetting, double interval_z, double z)
      : Cloneable(settings, forgetting, interval_z), z_(z * std::sqrt(settings.exploration)) {}

 protected:
  Vector logits(const Rows& arms) override { return ellipsoid().highest(arms, z_); }

 private:
  double z_;
};

// Scores the reward under a draw from the posterior. The caller supplies the standard normals.
class LaplaceThompson final : public Cloneable<LaplaceThompson, Laplace> {
 public:
  using Cloneable::Cloneable;

  void draw(const VectorView& normals) {
    if (normals.size() != theta_.size()) refuse("a draw needs one normal for each parameter");
    theta_ = std::sqrt(settings().exploration) * normals;
    kernels.solve_transposed(ellipsoid().factor, theta_);
    theta_ += ellipsoid().centre;
  }

  // The share of the draws that each arm wins. Each row of `normals` makes one draw of the logits,
  // and has K min(arms, dim) entries.
  Vector win_probabilities(const Rows& arms, const Rows& normals) {
    check_arms(arms);
    if (normals.cols() != settings().outcomes() * std::min(arms.rows(), arms.cols())) {
      refuse("a draw needs K min(arms, dim) normals");
    }
    const Vector mean = logits_under(ellipsoid().centre, arms);
    // A root for many arms would take K times their own size for each outcome.
    const bool by_root = arms.rows() < arms.cols() || settings().outcomes() == 1;
    const Matrix root = by_root ? logit_root(arms) : Matrix();
    const auto drawn = [&](Index i) -> Vector {
      if (by_root) return mean + kernels.times(root, normals.row(i));
      Vector move = std::sqrt(settings().exploration) * normals.row(i);
      kernels.solve_transposed(ellipsoid().factor, move);
      return mean + logits_under(move, arms);
    };
    Vector wins = Vector::Zero(arms.rows());
    for (Index i = 0; i < normals.rows(); ++i) {
      allow_interrupt();
      add_win(wins, rank_logits(drawn(i), 1));
    }
    return wins / wins.sum();
  }

 protected:
  Vector logits(const Rows& arms) override { return logits_under(theta_, arms); }

 private:
  static Vector logits_under(const Vector& theta, const Rows& arms) {
    if (theta.size() == arms.cols()) return row_dots(arms, theta);
    return row_products(arms, as_columns(theta, arms.cols())).reshaped();
  }

  // A square root of the covariance of the drawn logits, with as few columns as is easy.
  [[nodiscard]] Matrix logit_root(const Rows& arms) const {
    const double scale = std::sqrt(settings().exploration);
    const Matrix whitened = whiten_logits(ellipsoid(), arms);
    if (arms.rows() >= arms.cols()) return scale * whitened.transpose();
    Spectrum spectrum;
    spectrum.compute(inner_products(whitened, whitened));
    for (Index j = 0; j < whitened.cols(); ++j) {
      spectrum.vectors.col(j) *= std::sqrt(spectrum.values[j]);
    }
    return scale * spectrum.vectors;
  }

  Vector theta_ = Vector::Zero(ellipsoid().centre.size());
};

}  // namespace logitbandit
