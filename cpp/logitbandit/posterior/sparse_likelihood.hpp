#pragma once

#include "logitbandit/data/counters.hpp"
#include "logitbandit/interrupt.hpp"
#include "logitbandit/kernels.hpp"
#include "logitbandit/posterior/cell_matrix.hpp"

namespace logitbandit {

// The loss of a sparse history at a point that moves, and its derivatives there.
class SparseLikelihood {
 public:
  SparseLikelihood(const SparseHistory& history, Index outcomes, const Vector& theta,
                   Counters& counters)
      : history_(&history), outcomes_(outcomes), counters_(&counters) {
    move_to(logits_of(theta));
  }

  [[nodiscard]] double value() const { return value_; }
  [[nodiscard]] const Matrix& logits() const { return logits_; }
  [[nodiscard]] const Matrix& probabilities() const { return probabilities_; }

  // A row for each observation, a column for each outcome 1..K.
  [[nodiscard]] Matrix logits_of(const Vector& theta) const {
    ++counters_->passes;
    return history_->rows().times(theta, outcomes_);
  }

  void move_to(Matrix logits) {
    logits_ = std::move(logits);
    value_ = kernels.softmax(logits_, history_->labels().data(), history_->weights().data(),
                             probabilities_);
  }

  [[nodiscard]] Vector gradient() const {
    Vector sum = Vector::Zero(history_->rows().dim * outcomes_);
    const auto weights = history_->weights();
    const auto labels = history_->labels();
    pass([&](Index i, const SparseRow& x) {
      for (Index k = 0; k < outcomes_; ++k) {
        const double observed = labels[i] == static_cast<double>(k + 1) ? 1 : 0;
        x.add_to(&sum[k], weights[i] * (probabilities_(i, k) - observed), outcomes_);
      }
    });
    return sum;
  }

  // A row's curvature is A = w (diag(p) - p p^T).
  [[nodiscard]] Vector hessian_times(const Vector& v) const {
    Vector sum = Vector::Zero(v.size());
    const auto weights = history_->weights();
    if (outcomes_ == 1) {
      pass([&](Index i, const SparseRow& x) {
        const double p = probabilities_(i, 0);
        x.add_to(sum.data(), weights[i] * p * (1 - p) * x.dot(v.data()));
      });
      return sum;
    }
    Vector change(outcomes_);
    pass([&](Index i, const SparseRow& x) {
      x.multiply(v, change);
      const double mean = probabilities_.row(i).dot(change);
      for (Index k = 0; k < outcomes_; ++k) {
        x.add_to(&sum[k], weights[i] * probabilities_(i, k) * (change[k] - mean), outcomes_);
      }
    });
    return sum;
  }

  [[nodiscard]] CellMatrix hessian(const std::shared_ptr<const Layout>& layout) const {
    CellMatrix sum(layout);
    const auto weights = history_->weights();
    const Vector ones = Vector::Ones(outcomes_);
    Direction direction;
    pass([&](Index i, const SparseRow& x) {
      layout->locate(x, ones, direction);
      const auto curvature = [&](Index k, Index l) {
        return weights[i] * probabilities_(i, k) * ((k == l ? 1 : 0) - probabilities_(i, l));
      };
      if (outcomes_ == 1) {
        add_row(sum, direction, [only = curvature(0, 0)](Index, Index) { return only; });
      } else {
        add_row(sum, direction, curvature);
      }
    });
    return sum;
  }

  // Calls visit(i, row i) for every row.
  template <class Visit>
  void pass(const Visit& visit) const {
    constexpr Index kRowsPerCheck = 4096;
    ++counters_->passes;
    const SparseRows rows = history_->rows();
    for (Index i = 0; i < rows.size(); ++i) {
      if (i % kRowsPerCheck == 0) allow_interrupt();
      visit(i, rows[i]);
    }
  }

 private:
  const SparseHistory* history_;
  Index outcomes_;
  Counters* counters_;
  Matrix logits_;
  Matrix probabilities_;
  double value_ = 0;
};

}  // namespace logitbandit
