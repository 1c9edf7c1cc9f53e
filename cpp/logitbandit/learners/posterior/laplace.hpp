#pragma once

#include "logitbandit/learners/ellipsoid_learner.hpp"
#include "logitbandit/numerics/spectrum.hpp"
#include "logitbandit/posterior/batch.hpp"
#include "logitbandit/posterior/online.hpp"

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
    if (!take_in_batch(posterior, batch)) ++posterior.counters.unconverged;
  }

 private:
  void discount(LearntEllipsoid& posterior, double weight) const {
    if (forgetting_ == 1) return;
    forget(posterior, posterior.weight, weight, forgetting_, prior_precision(settings()));
  }

  static double prior_precision(const Settings& settings) {
    return static_cast<double>(settings.dim) / square(settings.norm_bound);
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
  Vector logits(const Rows& arms) override { return ellipsoid().highest(arms, z_); }

 private:
  double z_;
};

// Scores x.theta for a draw from the posterior. The caller supplies the standard normals.
class LaplaceThompson final : public Cloneable<LaplaceThompson, Laplace> {
 public:
  using Cloneable::Cloneable;

  void draw(const VectorView& normals) {
    if (normals.size() != settings().dim) refuse("a draw needs one normal for each feature");
    theta_ = std::sqrt(settings().exploration) * normals;
    kernels.solve_transposed(ellipsoid().factor, theta_);
    theta_ += ellipsoid().centre;
  }

  // The share of the draws that each arm wins. Each row of `normals` makes one draw of the logits,
  // and has min(arms, dim) entries.
  Vector win_probabilities(const Rows& arms, const Rows& normals) {
    check_arms(arms);
    const Matrix root = std::sqrt(settings().exploration) * logit_root(arms);
    if (normals.cols() != root.cols()) refuse("a draw needs min(arms, dim) normals");
    const Vector mean = row_dots(arms, ellipsoid().centre);
    Vector wins = Vector::Zero(arms.rows());
    for (Index i = 0; i < normals.rows(); ++i) {
      allow_interrupt();
      const Vector drawn = mean + kernels.times(root, normals.row(i));
      add_win(wins, rank_scores(drawn, 1, settings().logit_unit()));
    }
    return wins / wins.sum();
  }

 protected:
  Vector logits(const Rows& arms) override { return row_dots(arms, theta_); }

 private:
  // A square root of the covariance of the arms' logits, with as few columns as is easy.
  [[nodiscard]] Matrix logit_root(const Rows& arms) const {
    const Matrix whitened = ellipsoid().whiten(arms);
    if (arms.rows() >= settings().dim) return whitened.transpose();
    Spectrum spectrum;
    spectrum.compute(inner_products(whitened, whitened));
    for (Index j = 0; j < arms.rows(); ++j)
      spectrum.vectors.col(j) *= std::sqrt(spectrum.values[j]);
    return std::move(spectrum.vectors);
  }

  Vector theta_ = Vector::Zero(settings().dim);
};

}  // namespace logitbandit
