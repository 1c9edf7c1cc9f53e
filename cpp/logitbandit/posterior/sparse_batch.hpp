#pragma once

#include "logitbandit/data/sparse_history.hpp"
#include "logitbandit/posterior/online.hpp"

namespace logitbandit {

// The rows of one update, as forgetting leaves them when the last has arrived.
struct SparseBatch {
  // With no `counts`, each row counts once.
  SparseBatch(const SparseRows& given, const VectorView& outcomes, const VectorView& counts,
              double forgetting)
      : rows(given),
        labels(outcomes),
        weights(faded_weights(counts, given.size(), forgetting)),
        count(sum_of_weights(counts, given.size())),
        fade(std::pow(forgetting, count)) {}

  SparseRows rows;
  Vector labels;
  Vector weights;  // empty for all ones
  double count;    // of observations
  double fade;     // the factor on the weight of everything earlier

  // Rows of weight up to `negligible` are left out.
  void add_to(SparseHistory& history, double negligible = 0) const {
    for (Index i = 0; i < rows.size(); ++i) {
      if (weight_of(weights, i) > negligible)
        history.add(rows[i], labels[i], weight_of(weights, i));
    }
  }
};

}  // namespace logitbandit
