#pragma once

#include "logitbandit/numerics/backtracking.hpp"
#include "logitbandit/numerics/conjugate_gradients.hpp"
#include "logitbandit/posterior/covariance.hpp"
#include "logitbandit/posterior/prior.hpp"
#include "logitbandit/posterior/sparse_likelihood.hpp"

namespace logitbandit {

// Minimises loss(theta) + tilt.theta + the prior's penalty, and learns the prior's scales.
// Newton's steps come from conjugate gradients on the exact Hessian, so the layout affects only
// their number. Distances are squared and in posterior standard deviations: g^T C g.
class MapFit {
 public:
  MapFit(const SparseHistory& history, Family family, const Vector& tilt, Prior& prior,
         Vector& mean, Counters& counters)
      : likelihood_(history, family, mean, counters),
        tilt_(&tilt),
        prior_(&prior),
        mean_(&mean),
        counters_(&counters),
        converged_(kDistancePerRow * static_cast<double>(history.size() + 1)),
        loss_gradient_(likelihood_.gradient()) {}

  // Moves the mean, and the prior if `scales_move`, and returns the covariance there.
  Covariance solve(const std::shared_ptr<const Layout>& layout, bool scales_move) {
    constexpr int kMostRounds = 150;
    constexpr double kRoughPerParameter = 0.1;  // near enough to move the scales by
    constexpr double kNearPerParameter = 1e-5;  // and to stop them by
    const auto parameters = static_cast<double>(mean_->size());
    const double near = std::max(converged_, kNearPerParameter * parameters);
    ++counters_->solves;
    precision_ = prior_->precision();
    ScaleSearch scales;
    for (int round = 0;; ++round) {
      const CellMatrix hessian = likelihood_.hessian(layout);
      Covariance covariance(hessian, precision_);
      const double distance = gradient().dot(covariance.times(gradient()));
      if (round == kMostRounds) {
        // Under weights near 1e12, the gradient's rounding alone keeps the distance above the mark.
        const double noise = likelihood_.gradient_rounding().cwiseAbs2().dot(covariance.diagonal());
        if (scales_move || !(distance <= std::min(near, noise))) ++counters_->unconverged;
        return covariance;
      }
      if (scales_move && distance <= kRoughPerParameter * parameters) {
        scales_move = move_scales(scales, hessian, covariance) || distance > near;
      }
      if (!scales_move && distance <= converged_) return covariance;
      // Aims below the mark, since the next round measures with another covariance.
      if (!descend(covariance, (scales_move ? near : converged_) / 4)) return covariance;
    }
  }

  [[nodiscard]] const SparseLikelihood& likelihood() const { return likelihood_; }

 private:
  static constexpr double kDistancePerRow = 1e-14;

  [[nodiscard]] Vector gradient() const {
    return loss_gradient_ + *tilt_ + precision_.times(*mean_);
  }

  // Steps on the quadratic model, which need no pass. Returns whether any was worth taking.
  bool move_scales(ScaleSearch& scales, const CellMatrix& hessian, Covariance& covariance) {
    // A whole covariance costs more than the passes that further steps would save.
    const int most_steps = hessian.layout->is_whole() ? 1 : 6;
    for (int steps = 0; steps < most_steps; ++steps) {
      if (steps > 0) covariance = Covariance(hessian, precision_);
      const Vector mode = *mean_ - covariance.times(gradient());
      const Vector gammas = prior_->effective_parameters(covariance.step_variances(precision_));
      if (!scales.step(*prior_, precision_.steps_of(mode), gammas)) return steps > 0;
      precision_ = prior_->precision();
    }
    return true;
  }

  // A few Newton steps, after which the preconditioner is out of date. False if they are stuck.
  bool descend(const Covariance& preconditioner, double enough) {
    constexpr int kMostSteps = 4;
    for (int steps = 0; steps < kMostSteps; ++steps) {
      const Vector step = newton_step(preconditioner, enough);
      if (step.isZero(0)) break;
      if (!search_line(step)) {
        ++counters_->unconverged;
        return false;
      }
    }
    return true;
  }

  [[nodiscard]] Vector newton_step(const Covariance& preconditioner, double enough) const {
    constexpr double kResidualShare = 1e-3;  // the quadratic model is seldom better than this
    return conjugate_gradients(
        [&](const Vector& v) -> Vector {
          return likelihood_.hessian_times(v) + precision_.times(v);
        },
        [&](const Vector& v) { return preconditioner.times(v); }, -gradient(), enough,
        kResidualShare);
  }

  bool search_line(const Vector& step) {
    // Curvature changes by under a quarter on so short a move, so it descends even where the
    // objective's rounding hides that.
    constexpr double kSafeMove = 0.1;
    constexpr double kFirstMove = 8;  // or as far as the largest logit, if that is further
    const Matrix change = likelihood_.logits_of(step);
    const double move = change.lpNorm<Eigen::Infinity>();
    const double loss = likelihood_.value();
    const double predicted = gradient().dot(step);
    const double slope = (*tilt_ + precision_.times(*mean_)).dot(step);
    const double bend = step.dot(precision_.times(step)) / 2;
    if (!std::isfinite(move + predicted + bend)) return false;
    const double largest = likelihood_.logits().lpNorm<Eigen::Infinity>();
    double share = std::min(1.0, std::max(kFirstMove, largest) / move);
    for (double taken = 0;; share /= 2) {
      likelihood_.move_by(share - std::exchange(taken, share), change);
      const double rise = likelihood_.value() - loss + (share * (slope + (share * bend)));
      if (share * move <= kSafeMove || falls_enough(rise, share, predicted, 0)) break;
    }
    *mean_ += share * step;
    loss_gradient_ = likelihood_.gradient();
    return true;
  }

  SparseLikelihood likelihood_;
  const Vector* tilt_;
  Prior* prior_;
  Vector* mean_;
  Counters* counters_;
  double converged_;
  PriorPrecision precision_{};
  Vector loss_gradient_;
};

}  // namespace logitbandit
