#pragma once

#include "logitbandit/data/counters.hpp"
#include "logitbandit/parallel.hpp"
#include "logitbandit/posterior/cell_matrix.hpp"
#include "logitbandit/posterior/family.hpp"

namespace logitbandit {

inline Vector zero_like(const Vector& vector) {
  return Vector::Zero(vector.size());
}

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
    Vector total = Vector::Zero(history_->rows().dim * family_.outcomes());
    const auto weights = history_->weights();
    const auto labels = history_->labels();
    add_up(total, [&](const auto& kind, Index i, const SparseRow& x, Vector& sum) {
      for (Index k = 0; k < kind.outcomes(); ++k) {
        x.add_to(&sum[k], kind.slope(means_, i, labels[i], weights[i], k), kind.outcomes());
      }
    });
    return total;
  }

  // How far rounding can move each entry of the gradient, whose terms cancel.
  [[nodiscard]] Vector gradient_rounding() const {
    Vector total = Vector::Zero(history_->rows().dim * family_.outcomes());
    add_up(total, [&](const auto& kind, Index i, const SparseRow& x, Vector& sizes) {
      for (Index k = 0; k < kind.outcomes(); ++k) {
        const double slope =
            kind.slope(means_, i, history_->labels()[i], history_->weights()[i], k);
        for (Index a = 0; a < x.size; ++a) {
          sizes[(x.features[a] * kind.outcomes()) + k] += std::abs(slope * x.values[a]);
        }
      }
    });
    return std::numeric_limits<double>::epsilon() * total;
  }

  [[nodiscard]] Vector hessian_times(const Vector& v) const {
    Vector total = Vector::Zero(v.size());
    const auto weights = history_->weights();
    add_up(total, [&, change = Vector(Vector::Zero(family_.outcomes()))](
                      const auto& kind, Index i, const SparseRow& x, Vector& sum) mutable {
      kind.add_hessian_times(means_, i, weights[i], x, v, change, sum);
    });
    return total;
  }

  [[nodiscard]] CellMatrix hessian(const std::shared_ptr<const Layout>& layout) const {
    CellMatrix total(layout);
    const auto weights = history_->weights();
    const Vector ones = Vector::Ones(family_.outcomes());
    add_up(total, [&, direction = Direction()](const auto& kind, Index i, const SparseRow& x,
                                               CellMatrix& sum) mutable {
      layout->locate(x, ones, direction);
      add_row(sum, direction, kind.curvature(means_, i, weights[i]));
    });
    return total;
  }

  // A pass. It calls add(the family under its own type, i, row i, a sum) for every row. Each part
  // of the rows has its own sum and its own copy of `add`, which may so hold scratch space.
  template <class Sum, class Add>
  void add_up(Sum& total, const Add& add) const {
    constexpr Index kRowsPerCheck = 4096;
    constexpr Index kEntriesPerNumber = 2;  // of a sum, so that the sums cost less than the rows
    ++counters_->passes;
    const SparseRows rows = history_->rows();
    const Index parts = parts_for(rows.entries(), kEntriesPerNumber * total.size());
    std::vector<Sum> later(parts - 1);
    in_parts(rows.size(), parts, [&](Index part, Index first, Index end) {
      Sum& sum = part == 0 ? total : later[part - 1] = zero_like(total);
      Add own = add;
      family_.visit([&](const auto& kind) {
        for (Index i = first; i < end; ++i) {
          if (i % kRowsPerCheck == 0) allow_interrupt();
          own(kind, i, rows[i], sum);
        }
      });
    });
    for (const Sum& sum : later) total += sum;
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
