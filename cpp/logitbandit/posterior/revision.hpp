#pragma once

#include "logitbandit/posterior/sparse_likelihood.hpp"

namespace logitbandit {

// Rows that were learnt with one label and weight, and should have had another.
struct Revision {
  SparseRows rows;
  Vector old_labels;
  Vector old_weights;
  Vector labels;
  Vector weights;

  [[nodiscard]] double added_weight() const {
    return sum_of_weights(weights, rows.size()) - sum_of_weights(old_weights, rows.size());
  }
};

// The history with the revision made. Weight that it should hold and does not, as after thinning,
// is changed through `tilt`. For a change of label that is exact, since the two losses differ by a
// linear term. For a loss of weight it is exact at `mean`.
inline SparseHistory revised(SparseHistory history, const Revision& revision, Family family,
                             const Vector& mean, Vector& tilt, Counters& counters) {
  SparseHistory owed(history.rows().dim);
  SparseHistory granted(history.rows().dim);
  for (Index i = 0; i < revision.rows.size(); ++i) {
    const SparseRow x = revision.rows[i];
    const double before = revision.old_weights[i];
    const double after = revision.weights[i];
    const double old_label = revision.old_labels[i];
    const double label = revision.labels[i];
    const double moved = label == old_label ? 0 : std::min(before, after);
    const double lacking = history.take(x, old_label, moved);
    granted.add(x, label, lacking);
    owed.add(x, old_label, lacking + history.take(x, old_label, std::max(before - after, 0.0)));
    history.add(x, label, moved - lacking + std::max(after - before, 0.0));
  }
  if (owed.size() > 0) tilt -= SparseLikelihood(owed, family, mean, counters).gradient();
  if (granted.size() > 0) tilt += SparseLikelihood(granted, family, mean, counters).gradient();
  return history.reweighted(history.weights());
}

}  // namespace logitbandit
