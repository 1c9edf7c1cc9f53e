#pragma once

#include <numbers>
#include <vector>

#include "logitbandit/kernels/lanes.hpp"
#include "logitbandit/loss/loss.hpp"
#include "logitbandit/per_thread.hpp"

namespace logitbandit {

// log(1 + sum of e^z_k) - z_y, with z_0 = 0.
class SoftmaxLoss final : public Loss {
 public:
  using Lanes = lanes::Lanes;

  explicit SoftmaxLoss(Index outcomes) : outcomes_(outcomes) {}

  [[nodiscard]] Index outcomes() const override { return outcomes_; }
  [[nodiscard]] double concordance() const override { return std::numbers::sqrt2; }
  [[nodiscard]] double max_slope() const override { return 0.5; }

  void accumulate(const BlockView& block, const Vector& theta, Order order,
                  Evaluation& sum) const override {
    // Too large for the stack at the limit of K; it grows once per thread.
    auto& scratch = per_thread<std::vector<lanes::Column>, SoftmaxLoss>();
    if (std::ssize(scratch) < outcomes_) scratch.resize(outcomes_);
    lanes::Column* columns = scratch.data();

    for (Index k = 0; k < outcomes_; ++k) {
      lanes::multiply(block, &theta[k * block.dim], columns[k].data());
    }
    sum.value += logits_to_probabilities(block, columns);
    if (order >= Order::kGradient) add_gradient(block, columns, sum.gradient);
    if (order == Order::kHessian) add_hessian(block, columns, sum.hessian);
  }

  // Works in place and returns the loss. It reads only the block's weights and labels.
  [[gnu::flatten]] double logits_to_probabilities(const BlockView block,
                                                  lanes::Column* columns) const {
    using lanes::at;
    const Index outcomes = outcomes_;
    lanes::Column total;
    total.setOnes();
    double linear = are_moderate(block.rows, columns) ? 0 : take_out_largest(block, columns, total);
    for (Index k = 0; k < outcomes; ++k) {
      Lanes chosen = Lanes::Zero();
      for (Index row = 0; row < block.rows; row += lanes::kWidth) {
        const Lanes logit = at(columns[k].data(), row);
        chosen += at(block.weights, row) * observed(block, row, k) * logit;
        const Lanes term = lanes::bounded_exp(logit);
        at(columns[k].data(), row) = term;
        at(total.data(), row) += term;
      }
      linear -= chosen.sum();
    }
    for (Index row = 0; row < block.rows; row += lanes::kWidth) {
      const Lanes inverse = at(total.data(), row).inverse();
      for (Index k = 0; k < outcomes; ++k) at(columns[k].data(), row) *= inverse;
      at(total.data(), row) -= 1;
    }
    return linear + lanes::sum_log1p(block, total.data());
  }

  // 1 in the lanes whose outcome is the one of column k, else 0.
  static Lanes observed(const BlockView& block, Index row, Index k) {
    return (1 - (lanes::at(block.labels, row) - static_cast<double>(k + 1)).abs()).max(0);
  }

 private:
  // Whether e^z is small enough to use as it is, which saves one exponential in a row. A row's
  // loss then errs by about 1e-16 z, and the sum of its terms suits `sum_log1p`.
  [[nodiscard]] bool are_moderate(Index rows, const lanes::Column* logits) const {
    constexpr double kLargestLogit = 6;
    constexpr Index kMostOutcomes = 64;
    Lanes top = Lanes::Zero();
    for (Index row = 0; row < rows; row += lanes::kWidth) {
      Lanes of_rows = lanes::at(logits[0].data(), row);
      for (Index k = 1; k < outcomes_; ++k) of_rows = of_rows.max(lanes::at(logits[k].data(), row));
      top = top.max(of_rows);
    }
    return outcomes_ <= kMostOutcomes && top.maxCoeff() <= kLargestLogit;
  }

  // Lowers each row's logits by their largest, so that nothing overflows, and sets the terms of
  // outcome 0. Returns the weighted sum of -z_0 over the rows that had that outcome.
  double take_out_largest(const BlockView& block, lanes::Column* logits,
                          lanes::Column& terms) const {
    using lanes::at;
    Lanes linear = Lanes::Zero();
    for (Index row = 0; row < block.rows; row += lanes::kWidth) {
      Lanes top = Lanes::Zero();
      for (Index k = 0; k < outcomes_; ++k) top = top.max(at(logits[k].data(), row));
      for (Index k = 0; k < outcomes_; ++k) at(logits[k].data(), row) -= top;
      at(terms.data(), row) = lanes::bounded_exp(-top);
      linear += at(block.weights, row) * observed(block, row, -1) * top;
    }
    return linear.sum();
  }

  [[gnu::flatten]] void add_gradient(const BlockView block, const lanes::Column* probabilities,
                                     Vector& gradient) const {
    using lanes::at;
    lanes::Column residuals;
    for (Index k = 0; k < outcomes_; ++k) {
      for (Index row = 0; row < block.rows; row += lanes::kWidth) {
        at(residuals.data(), row) =
            at(block.weights, row) * (at(probabilities[k].data(), row) - observed(block, row, k));
      }
      lanes::add_weighted_sum(block, residuals.data(), &gradient[k * block.dim]);
    }
  }

  // Part (k, l) of the Hessian is a Gram matrix weighted by A_kl = p_k (1[k = l] - p_l).
  void add_hessian(const BlockView& block, const lanes::Column* probabilities,
                   Matrix& hessian) const {
    using lanes::at;
    lanes::Column curvatures;
    for (Index k = 0; k < outcomes_; ++k) {
      for (Index l = 0; l <= k; ++l) {
        const double diagonal = k == l ? 1 : 0;
        for (Index row = 0; row < block.rows; row += lanes::kWidth) {
          at(curvatures.data(), row) = at(block.weights, row) * at(probabilities[k].data(), row) *
                                       (diagonal - at(probabilities[l].data(), row));
        }
        lanes::add_weighted_gram(block, curvatures.data(),
                                 hessian.block(k * block.dim, l * block.dim, block.dim, block.dim));
      }
    }
  }

  Index outcomes_;
};

}  // namespace logitbandit
