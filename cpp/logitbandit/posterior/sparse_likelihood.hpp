#pragma once

#include "logitbandit/data/counters.hpp"
#include "logitbandit/parallel.hpp"
#include "logitbandit/posterior/cell_matrix.hpp"
#include "logitbandit/posterior/family.hpp"

namespace logitbandit {

// The loss of a sparse history at a point that moves, and its derivatives there.
class SparseLikelihood {
 public:
  SparseLikelihood(const SparseHistory& history, Family family, const Vector& theta,
                   Counters& counters)
      : history_(&history),
        family_(family),
        counters_(&counters),
        logits_(logits_of(theta)),
        means_(logits_.rows(), logits_.cols()) {
    move_by(0, logits_);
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

  // Adds `share` of `change` to the logits. The loss is taken in pieces that stay in the cache.
  void move_by(double share, const Matrix& change) {
    constexpr Index kPieceRows = 4096;
    constexpr Index kWorkPerLogit = 8;
    Vector values = Vector::Zero(parts_for(kWorkPerLogit * logits_.size(), 0));
    in_parts(logits_.rows(), values.size(), [&](Index part, Index first, Index end) {
      Matrix logits;
      Matrix means;
      for (; first < end; first += kPieceRows) {
        const Index rows = std::min(kPieceRows, end - first);
        if (share != 0) logits_.middleRows(first, rows) += share * change.middleRows(first, rows);
        logits = logits_.middleRows(first, rows);
        values[part] += family_.visit([&](const auto& kind) {
          return kind.loss(logits, history_->labels().segment(first, rows),
                           history_->weights().segment(first, rows), means);
        });
        means_.middleRows(first, rows) = means;
      }
    });
    value_ = values.sum();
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

  // Each part of the rows has room for twice its share of the blocks. Rows that are not grouped by
  // item may need more, and what is left of such a part is added last, on one thread.
  [[nodiscard]] CellMatrix hessian(const std::shared_ptr<const Layout>& layout) const {
    ++counters_->passes;
    CellMatrix total(layout);
    const SparseRows rows = history_->rows();
    const Index of_blocks =
        total.coupling.size() + layout->offset(layout->blocks_end()) - layout->offset(1);
    const Index of_others = total.size() - of_blocks;
    const Index parts = parts_for(rows.entries(), kEntriesPerNumber * of_others);
    const auto add_rows = [&](auto& sum, Index first, Index end, const auto& is_full) {
      const Vector ones = Vector::Ones(family_.outcomes());
      const auto weights = history_->weights();
      Direction direction;
      family_.visit([&](const auto& kind) {
        for (; first < end && !is_full(); ++first) {
          if (first % kRowsPerCheck == 0) allow_interrupt();
          layout->locate(rows[first], ones, direction);
          add_row(sum, *layout, direction, kind.curvature(means_, first, weights[first]));
        }
      });
      return first;
    };
    const auto never = [] { return false; };
    std::vector<std::optional<TouchedCells>> sums(parts);
    std::vector<std::pair<Index, Index>> left(parts);
    in_parts(rows.size(), parts, [&](Index part, Index first, Index end) {
      if (part == 0) {
        add_rows(total, first, end, never);
        return;
      }
      TouchedCells& sum = sums[part].emplace(*layout, of_others + (2 * of_blocks / parts));
      left[part] = {add_rows(sum, first, end, [&] { return sum.is_full(); }), end};
    });
    in_parts(layout->cells(), parts, [&](Index, Index first, Index end) {
      for (auto& sum : sums) {
        if (sum) sum->add_to(total, static_cast<Feature>(first), static_cast<Feature>(end));
      }
    });
    for (const auto& [first, end] : left) add_rows(total, first, end, never);
    return total;
  }

  // A pass. It calls add(the family under its own type, i, row i, a sum) for every row. Each part
  // of the rows has its own sum and its own copy of `add`, which may so hold scratch space.
  template <class Add>
  void add_up(Vector& total, const Add& add) const {
    ++counters_->passes;
    const SparseRows rows = history_->rows();
    const Index parts = parts_for(rows.entries(), kEntriesPerNumber * total.size());
    std::vector<Vector> later(parts - 1);
    in_parts(rows.size(), parts, [&](Index part, Index first, Index end) {
      Vector& sum = part == 0 ? total : later[part - 1].setZero(total.size());
      Add own = add;
      family_.visit([&](const auto& kind) {
        for (Index i = first; i < end; ++i) {
          if (i % kRowsPerCheck == 0) allow_interrupt();
          own(kind, i, rows[i], sum);
        }
      });
    });
    for (const Vector& sum : later) total += sum;
  }

 private:
  static constexpr Index kRowsPerCheck = 4096;
  static constexpr Index kEntriesPerNumber =
      2;  // of a sum, so that the sums cost less than the rows

  const SparseHistory* history_;
  Family family_;
  Counters* counters_;
  Matrix logits_;
  Matrix means_;
  double value_ = 0;
};

}  // namespace logitbandit
