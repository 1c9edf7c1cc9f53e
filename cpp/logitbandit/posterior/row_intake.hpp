#pragma once

#include "logitbandit/posterior/covariance.hpp"
#include "logitbandit/posterior/family.hpp"

namespace logitbandit {

// Takes rows into a Gaussian one at a time: the mean moves to the MAP given the row, and the
// precision gains the row's curvature there. A move of the shared cell drags every block along.
// That is summed in `drift_`, and applied once by `finish`.
class RowIntake {
 public:
  RowIntake(Family family, Covariance& covariance, Vector& mean)
      : family_(family),
        covariance_(&covariance),
        mean_(&mean),
        drift_(Vector::Zero(covariance.layout().shared_size())) {}

  void take(const SparseRow& x, double label, double weight) {
    const Index outcomes = layout().outcomes();
    std::vector<Direction> axes(outcomes);
    Vector logits(outcomes);
    Matrix spread(outcomes, outcomes);
    for (Index k = 0; k < outcomes; ++k) {
      layout().locate(x, Vector::Unit(outcomes, k), axes[k]);
      logits[k] = logit(axes[k]);
      for (Index l = 0; l < k; ++l) {
        spread(k, l) = spread(l, k) = covariance_->between(axes[k], axes[l]);
      }
      spread(k, k) = std::max(covariance_->between(axes[k], axes[k]), 0.0);
    }
    const Vector force = family_.visit(
        [&](const auto& kind) { return kind.map_force(logits, spread, label, weight); });
    Direction& direction = axes[0];
    layout().locate(x, force, direction);
    shift_mean(direction);
    logits += kernels.times(spread, force);
    const Matrix root = family_.visit(
        [&](const auto& kind) -> Matrix { return kind.curvature_root(logits, weight); });
    for (Index k = 0; k < outcomes; ++k) {
      layout().locate(x, root.col(k), direction);
      add_to_precision(direction);
    }
  }

  void finish() {
    layout().add_from_slots(drift_.size(), -kernels.transpose_times(kept().coupling, drift_),
                            *mean_);
  }

 private:
  [[nodiscard]] const Layout& layout() const { return covariance_->layout(); }
  [[nodiscard]] CellMatrix& kept() const { return covariance_->kept(); }

  [[nodiscard]] double logit(const Direction& direction) const {
    double sum = 0;
    for (const Entry& a : direction) {
      sum += a.value * (*mean_)[layout().parameter(a.slot)];
      if (!layout().is_block(a.cell)) continue;
      sum -= a.value * kept().coupling.col(a.slot - drift_.size()).dot(drift_);
    }
    return sum;
  }

  // A cell's square times a direction's part in that cell.
  [[nodiscard]] Vector pull_of(Run run) const {
    const auto square = kept().square_of(run[0].cell);
    Vector pull = Vector::Zero(square.rows());
    for (const Entry& a : run) pull += a.value * square.col(a.slot - layout().first_slot(a.cell));
    return pull;
  }

  [[nodiscard]] Vector shared_pull_of(const Vector& reduced) const {
    return kernels.combine_few(kept().square_of(0), reduced);
  }

  // mean += C u
  void shift_mean(const Direction& u) {
    const Vector shared = shared_pull_of(covariance_->on_shared(u));
    layout().add_from_slots(0, shared, *mean_);
    drift_ += shared;
    for_each_run(u, [&](Run run) {
      const Feature cell = run[0].cell;
      if (cell > 0) layout().add_from_slots(layout().first_slot(cell), pull_of(run), *mean_);
    });
  }

  // precision += u u^T, by the formula of Sherman and Morrison in each cell.
  void add_to_precision(const Direction& u) {
    const Vector reduced = covariance_->on_shared(u);
    double noise = 1;  // to the shared cell, the blocks' own uncertainty is noise
    for_each_run(u, [&](Run run) {
      const Feature cell = run[0].cell;
      if (cell == 0) return;
      const Index first = layout().first_slot(cell);
      const Vector pull = pull_of(run);
      double variance = 0;
      for (const Entry& a : run) variance += a.value * pull[a.slot - first];
      const Vector gain = pull / (1 + variance);
      kernels.subtract_outer(kept().square_of(cell), gain, pull);
      if (!layout().is_block(cell)) return;
      noise += variance;
      kernels.subtract_outer(kept().coupling_of(cell), -reduced, gain);
      // Earlier drift must not act through the new part of the coupling.
      layout().add_from_slots(first, reduced.dot(drift_) * gain, *mean_);
    });
    const Vector pull = shared_pull_of(reduced);
    kernels.subtract_outer(kept().square_of(0), pull / (noise + std::max(reduced.dot(pull), 0.0)),
                           pull);
  }

  Family family_;
  Covariance* covariance_;
  Vector* mean_;
  Vector drift_;
};

}  // namespace logitbandit
