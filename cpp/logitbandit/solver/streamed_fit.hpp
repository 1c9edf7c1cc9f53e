#pragma once

#include "logitbandit/data/row_stream.hpp"
#include "logitbandit/solver/fit.hpp"
#include "logitbandit/solver/local_model.hpp"

namespace logitbandit {

// Adds the terms of the rows 0, stride, 2 stride and so on. `weights` is empty for all ones.
inline void accumulate_stream(const Loss& loss, RowStream& stream, const VectorView& weights,
                              Index stride, const Vector& theta, Order order, Evaluation& sum) {
  Vector gathered(weights.size() > 0 ? kStride : 0);
  Index next = 0;
  stream.for_each_block(stride, [&](BlockView block) {
    allow_interrupt();
    if (weights.size() > 0) {
      for (Index i = 0; i < block.rows; ++i, next += stride) gathered[i] = weights[next];
      gathered.tail(kStride - block.rows).setZero();
      block.weights = gathered.data();
      block.unit_weights = false;
    }
    loss.accumulate(block, theta, order, sum);
  });
}

// The MLE of many rows, read where they lie: storing them would cost more than solving. Samples
// bring it close, and then one Hessian of all rows usually serves every step and the certificate.
// It leaves every hard case to `Mle`, and gives up on rows that are not valid.
class StreamedFit {
 public:
  // The labels and the weights are valid, and outlive it.
  StreamedFit(const Rows& rows, const VectorView& labels, const VectorView& weights, Index outcomes,
              double radius)
      : stream_(rows, labels),
        weights_(&weights),
        count_(rows.rows()),
        loss_(kernels.make_loss(outcomes)),
        point_(Vector::Zero(rows.cols() * outcomes)) {
    quadratic_.start(radius);
  }

  // If it is not converged, its theta is a start for `Mle`, or else empty.
  Fit solve() {
    constexpr Index kMaxSteps = 8;      // three or four are usual
    constexpr double kMostDrift = 0.1;  // beyond it, a step may gain under a digit
    Fit best;
    if (!approach()) return best;
    for (Index step = 0; step < kMaxSteps; ++step) {
      // The first step can do with a sample's Hessian, and the second is close enough to keep one.
      const bool renews = step == 1 || (step > 1 && drift() > kMostDrift);
      if (!evaluate(1, renews ? Order::kHessian : Order::kGradient)) break;
      if (here_.value > best.upper + rounding()) break;
      best = {.theta = point_, .upper = here_.value, .iterations = step};
      const Vector target = newton_point();
      if (step > 0) {
        if (const Fit fit = bracket(target, step + 1); fit.converged) return fit;
      }
      point_ = target;
    }
    return best;
  }

 private:
  // Newton's steps on ever larger samples, up to every third row.
  bool approach() {
    constexpr Index kLastStride = 3;
    constexpr Index kGrowth = 4;
    constexpr Index kRowsPerParameter = 100;  // a smaller sample is too noisy a start
    const Index widest = count_ / (kRowsPerParameter * point_.size());
    Index stride = kLastStride;
    while (stride * kGrowth <= widest) stride *= kGrowth;
    if (stride == kLastStride) return false;  // too few rows
    for (; stride >= kLastStride; stride /= kGrowth) {
      if (!approach_on(stride)) return false;
    }
    return true;
  }

  bool approach_on(Index stride) {
    // For each parameter. Noise alone explains 1.5, between one sample's minimiser and the next's.
    constexpr double kSmallGain = 4;
    constexpr int kMaxPasses = 30;  // separable rows take one for each factor 1.5 in the loss
    // The curvature of this many average rows is added in every direction. Else Newton's method
    // would swing ever wider on a feature that the sample has hardly seen.
    constexpr double kDampingRows = 2;
    const double damping = kDampingRows * static_cast<double>(stride) / static_cast<double>(count_);
    // The noise in the loss grows with the weight of the row behind a typical observation.
    const double typical = weights_->size() > 0 ? weights_->squaredNorm() / weights_->sum() : 1;
    double least = kInfinity;
    for (int passes = 0; passes < kMaxPasses; ++passes) {
      if (!evaluate(stride, Order::kHessian) || here_.value > least) break;
      least = here_.value;
      quadratic_.curvatures.array() += damping * quadratic_.curvatures.sum();
      point_ = newton_point();
      const double gain = -quadratic_.value(quadratic_.step(), 1) / static_cast<double>(stride);
      if (gain <= kSmallGain * typical * static_cast<double>(point_.size())) return true;
    }
    return false;
  }

  // A pass at the point, in which each row stands for `stride`. False if it leaves nothing sound
  // to step by.
  bool evaluate(Index stride, Order order) {
    constexpr double kLeastRatio = 1e-6;  // of eigenvalues; the least then keeps nine digits
    here_ = Evaluation(point_.size(), order);
    accumulate_stream(*loss_, stream_, *weights_, stride, point_, order, here_);
    if (!here_.gradient.allFinite() || !(stream_.longest_row() <= kLongestRow)) return false;
    here_.value *= static_cast<double>(stride);
    here_.gradient *= static_cast<double>(stride);
    if (order != Order::kHessian) return true;
    loss_->symmetrise(here_.hessian);
    spectrum_.compute(here_.hessian);
    spectrum_point_ = point_;
    quadratic_.curvatures = static_cast<double>(stride) * spectrum_.values;
    return spectrum_.values.minCoeff() > kLeastRatio * spectrum_.values.maxCoeff();
  }

  Vector newton_point() {
    quadratic_.base = rotated(point_);
    quadratic_.gradient = rotated(here_.gradient);
    quadratic_.minimise(1);
    Vector target;
    kernels.combine(spectrum_.vectors, quadratic_.step(), target);
    target += point_;
    project_on_ball(target, quadratic_.radius());
    return target;
  }

  // The upper and lower models, widened by the drift. The lower one holds only within kReach, but
  // if its cap stays inside that, then by convexity so does the minimiser.
  // A cap strictly inside leaves the loss on the rim of that reach above the upper model's value.
  Fit bracket(const Vector& target, Index iterations) {
    constexpr double kReach = 1e-2;  // it loosens the model about as much as the usual drift
    const Vector step = rotated(target - point_);
    const double reach = reach_of(step.norm());
    const double widening = std::exp(drift());
    const double rise = quadratic_.value(step, widening * curvature_factor(reach));
    const double depth =
        std::max(rise - quadratic_.minimise(curvature_factor(-kReach) / widening), 0.0);
    const double cap = quadratic_.length_of_cap(depth + rounding());
    const bool holds = reach < kReach && reach_of(cap) < kReach;
    return {target, here_.value + rise, holds ? depth : kInfinity, iterations,
            holds && depth <= rounding()};
  }

  // The Hessian at the point is within a factor e^drift of the spectrum's.
  [[nodiscard]] double drift() const { return reach_of((point_ - spectrum_point_).norm()); }

  [[nodiscard]] double reach_of(double length) const {
    return loss_->concordance() * stream_.longest_row() * length;
  }

  [[nodiscard]] double rounding() const { return rounding_in(here_.value, here_.gradient, point_); }

  [[nodiscard]] Vector rotated(const Vector& vector) const {
    Vector overlaps;
    kernels.project(spectrum_.vectors, vector, overlaps);
    return overlaps;
  }

  RowStream stream_;
  const VectorView* weights_;
  Index count_;
  std::shared_ptr<const Loss> loss_;
  Vector point_;
  Evaluation here_;
  Spectrum spectrum_;  // of the latest Hessian
  Vector spectrum_point_;
  BallQuadratic quadratic_;
};

}  // namespace logitbandit
