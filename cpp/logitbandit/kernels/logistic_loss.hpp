#pragma once

#include "logitbandit/kernels/lanes.hpp"
#include "logitbandit/loss/loss.hpp"

namespace logitbandit {

// log(1 + e^u) with u = z for a non-click and u = -z for a click.
class LogisticLoss : public Loss {
 public:
  [[nodiscard]] Index outcomes() const override { return 1; }
  [[nodiscard]] double concordance() const override { return 1; }
  [[nodiscard]] double max_slope() const override { return 0.25; }

  void accumulate(const BlockView& block, const Vector& theta, Order order,
                  Evaluation& sum) const override {
    RowTerms terms;
    lanes::multiply(block, theta.data(), terms.logits.data());
    sum.value += fill(block, terms);
    sum.value += lanes::sum_log1p(block, terms.tails.data());
    if (order >= Order::kGradient) {
      lanes::add_weighted_sum(block, terms.residuals.data(), sum.gradient.data());
    }
    if (order == Order::kHessian) {
      lanes::add_weighted_gram(block, terms.curvatures.data(), sum.hessian);
    }
  }

 private:
  struct RowTerms {
    lanes::Column logits;
    lanes::Column tails;  // e^-|z|, which cannot overflow
    lanes::Column residuals;
    lanes::Column curvatures;
  };

  // Returns the weighted sum of max(u, 0), the part of the loss outside the logarithm.
  [[gnu::flatten]] static double fill(const BlockView block, RowTerms& terms) {
    using lanes::at;
    using lanes::Lanes;
    for (Index row = 0; row < block.rows; row += lanes::kWidth) {
      at(terms.tails.data(), row) = lanes::bounded_exp(-at(terms.logits.data(), row).abs());
    }
    Lanes linear = Lanes::Zero();
    for (Index row = 0; row < block.rows; row += lanes::kWidth) {
      const Lanes sign = 1 - 2 * at(block.labels, row);
      const Lanes u = sign * at(terms.logits.data(), row);
      const Lanes tail = at(terms.tails.data(), row);
      const Lanes inverse = (1 + tail).inverse();
      const Lanes share = at(block.weights, row) * inverse;
      const Lanes numerator = tail.max((1e17 * u).min(1));  // 1 where u > 0, else the tail
      linear += at(block.weights, row) * u.max(0);
      at(terms.residuals.data(), row) = sign * numerator * share;
      at(terms.curvatures.data(), row) = tail * inverse * share;
    }
    return linear.sum();
  }
};

}  // namespace logitbandit
