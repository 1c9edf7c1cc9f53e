#pragma once

#include "logitbandit/kernels/logistic_loss.hpp"
#include "logitbandit/loss/link.hpp"

namespace logitbandit {

// The largest w with loss(z + u) >= tangent + w u^2 / 2 for every |z + u| <= range. The best w for
// a single u rises and then falls with u, so the two ends of the range decide.
inline double secant_curvature(double z, double range) {
  constexpr double kShortStep = 1e-2;   // below it the quotient cancels, so take the least slope
  constexpr double kMargin = 1 - 1e-9;  // covers the quotient's rounding on longer steps
  z = -std::abs(z);                     // by symmetry; on this side nothing cancels
  const double at_z = softplus(z);
  const double slope = sigmoid(z);
  const auto towards = [&](double end) {
    const double u = end - z;
    if (std::abs(u) < kShortStep) return sigmoid_slope(range);
    return 2 * (softplus(end) - at_z - (slope * u)) / square(u);
  };
  return std::max(kMargin * std::min(towards(-range), towards(range)), 0.0);
}

// The logistic loss with a "Hessian" whose quadratic stays below the loss on the whole ball.
class SecantLoss final : public LogisticLoss {
 public:
  explicit SecantLoss(double norm_bound) : norm_bound_(norm_bound) {}

  void accumulate(const BlockView& block, const Vector& theta, Order /*order*/,
                  Evaluation& sum) const override {
    LogisticLoss::accumulate(block, theta, Order::kGradient, sum);
    lanes::Column curvatures = lanes::Column::Zero();
    for (Index row = 0; row < block.rows; ++row) {
      const Eigen::Map<const Vector, 0, Eigen::InnerStride<kStride>> x(block.features + row,
                                                                       block.dim);
      curvatures[row] = block.weights[row] * secant_curvature(x.dot(theta), norm_bound_ * x.norm());
    }
    lanes::add_weighted_gram(block, curvatures.data(), sum.hessian);
  }

 private:
  double norm_bound_;
};

}  // namespace logitbandit
