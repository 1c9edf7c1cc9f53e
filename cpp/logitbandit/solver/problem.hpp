#pragma once

#include <memory>
#include <utility>

#include "logitbandit/data/counters.hpp"
#include "logitbandit/data/history.hpp"
#include "logitbandit/loss/pass.hpp"
#include "logitbandit/numerics/spectrum.hpp"

namespace logitbandit {

// The objective L(theta) + ridge |theta|^2 / 2. Copies share one history until either changes it.
class Problem {
 public:
  Problem(Index dim, Index outcomes, EqualRows equal_rows)
      : loss_(kernels.make_loss(outcomes)), history_(std::make_shared<History>(dim, equal_rows)) {}

  double ridge = 0;
  Counters counters;

  [[nodiscard]] const Loss& loss() const { return *loss_; }
  [[nodiscard]] const History& history() const { return *history_; }
  [[nodiscard]] Index size() const { return loss_->outcomes() * history_->dim(); }

  [[nodiscard]] Problem with_loss(std::shared_ptr<const Loss> loss) const {
    Problem copy = *this;
    copy.loss_ = std::move(loss);
    return copy;
  }

  History& own_history() {
    if (history_.use_count() > 1) history_ = std::make_shared<History>(*history_);
    return *history_;
  }

  // L and its derivatives, without the ridge.
  void evaluate(const Vector& theta, Order order, Evaluation& result) {
    ++counters.passes;
    pass(*loss_, history_->store(), history_->store().size(), theta, order, result);
  }

  Evaluation evaluate(const Vector& theta, Order order) {
    Evaluation result(size(), order);
    evaluate(theta, order, result);
    return result;
  }

  // L + penalty |theta|^2 / 2 and its derivatives.
  Evaluation evaluate_with_ridge(const Vector& theta, double penalty) {
    Evaluation at = evaluate(theta, Order::kHessian);
    at.value += 0.5 * penalty * theta.squaredNorm();
    at.gradient += penalty * theta;
    at.hessian.diagonal().array() += penalty;
    return at;
  }

  [[nodiscard]] double loss_at_zero() const {
    return history_->weight() * std::log1p(static_cast<double>(loss_->outcomes()));
  }

  [[nodiscard]] double ridge_term(const Vector& theta) const {
    return 0.5 * ridge * theta.squaredNorm();
  }

  // Reach: the most that a step changes a difference between two of a row's logits, counting
  // z_0 = 0. The row's curvature then changes by a factor of at most e^reach.
  [[nodiscard]] double reach_of_step(const Vector& step) const {
    const auto changes = as_columns(step, history_->dim());
    double squared = 0;
    for (Index k = 0; k < changes.cols(); ++k) {
      squared = std::max(squared, changes.col(k).squaredNorm());
      for (Index l = 0; l < k; ++l) {
        squared = std::max(squared, (changes.col(k) - changes.col(l)).squaredNorm());
      }
    }
    return history_->longest_row() * std::sqrt(squared);
  }

  // The same for any step of that length.
  [[nodiscard]] double reach_of(double length) const {
    return loss_->concordance() * history_->longest_row() * length;
  }

  // D^T (I (x) G) D: the weighted sum over rows of the squared change in logits.
  [[nodiscard]] double gram_form(const VectorView& change) const {
    const Index dim = history_->dim();
    double sum = 0;
    for (Index first = 0; first < change.size(); first += dim) {
      sum += kernels.quadratic_form(history_->gram(), change.segment(first, dim));
    }
    return sum;
  }

 private:
  std::shared_ptr<const Loss> loss_;
  std::shared_ptr<History> history_;
};

}  // namespace logitbandit
