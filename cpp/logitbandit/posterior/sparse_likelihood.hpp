#pragma once

#include "logitbandit/data/counters.hpp"
#include "logitbandit/interrupt.hpp"
#include "logitbandit/posterior/cell_matrix.hpp"
#include "logitbandit/posterior/family.hpp"

namespace logitbandit {

// The loss of a sparse history at a point that moves, and its derivatives there.
class SparseLikelihood {
 public:
  SparseLikelihood(const SparseHistory& history, Family family, const Vector& theta,
                   Counters& counters)
      : history_(&history), family_(family), counters_(&counters) {
    move_to(logits_of(theta));
  }

  [[nodiscard]] const SparseHistory& history() const { return *history_; }
  [[nodiscard]] double value() const { return value_; }
  [[nodiscard]] const Matrix& logits() const { return logits_; }
  [[nodiscard]] const Matrix& means() const { return means_; }

  // A row for each observation, a column for each outcome 1..K.
  [[nodiscard]] Matrix logits_of(const Vector& theta) const {
    ++counters_->passes;
    return history_->rows().times(theta, family_.outcomes());
  }

  void move_to(Matrix logits) {
    logits_ = std::move(logits);
    value_ = family_.visit([&](const auto& kind) {
      return kind.loss(logits_, history_->labels(), history_->weights(), means_);
    });
  }

  [[nodiscard]] Vector gradient() const {
    Vector sum = Vector::Zero(history_->rows().dim * family_.outcomes());
    const auto weights = history_->weights();
    const auto labels = history_->labels();
    pass([&](const auto& kind, Index i, const SparseRow& x) {
      for (Index k = 0; k < kind.outcomes(); ++k) {
        x.add_to(&sum[k], kind.slope(means_, i, labels[i], weights[i], k), kind.outcomes());
      }
    });
    return sum;
  }

  // How far rounding can move each entry of the gradient, whose terms cancel.
  [[nodiscard]] Vector gradient_rounding() const {
    Vector sizes = Vector::Zero(history_->rows().dim * family_.outcomes());
    pass([&](const auto& kind, Index i, const SparseRow& x) {
      for (Index k = 0; k < kind.outcomes(); ++k) {
        const double slope =
            kind.slope(means_, i, history_->labels()[i], history_->weights()[i], k);
        for (Index a = 0; a < x.size; ++a) {
          sizes[(x.features[a] * kind.outcomes()) + k] += std::abs(slope * x.values[a]);
        }
      }
    });
    return std::numeric_limits<double>::epsilon() * sizes;
  }

  [[nodiscard]] Vector hessian_times(const Vector& v) const {
    Vector sum = Vector::Zero(v.size());
    const auto weights = history_->weights();
    Vector change(family_.outcomes());
    pass([&](const auto& kind, Index i, const SparseRow& x) {
      kind.add_hessian_times(means_, i, weights[i], x, v, change, sum);
    });
    return sum;
  }

  [[nodiscard]] CellMatrix hessian(const std::shared_ptr<const Layout>& layout) const {
    CellMatrix sum(layout);
    const auto weights = history_->weights();
    const Vector ones = Vector::Ones(family_.outcomes());
    Direction direction;
    pass([&](const auto& kind, Index i, const SparseRow& x) {
      layout->locate(x, ones, direction);
      add_row(sum, direction, kind.curvature(means_, i, weights[i]));
    });
    return sum;
  }

  // Calls visit(the family under its own type, i, row i) for every row.
  template <class Visit>
  void pass(const Visit& visit) const {
    constexpr Index kRowsPerCheck = 4096;
    ++counters_->passes;
    const SparseRows rows = history_->rows();
    family_.visit([&](const auto& kind) {
      for (Index i = 0; i < rows.size(); ++i) {
        if (i % kRowsPerCheck == 0) allow_interrupt();
        visit(kind, i, rows[i]);
      }
    });
  }

 private:
  const SparseHistory* history_;
  Family family_;
  Counters* counters_;
  Matrix logits_;
  Matrix means_;
  double value_ = 0;
};

}  // namespace logitbandit
