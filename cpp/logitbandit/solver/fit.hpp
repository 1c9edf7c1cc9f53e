#pragma once

#include "logitbandit/solver/confidence_set.hpp"

namespace logitbandit {

struct Fit {
  Vector theta;
  double upper = kInfinity;        // at least the loss at theta
  double uncertainty = kInfinity;  // upper - minimum, at most
  Index iterations = 0;
  bool converged = false;
};

// In all three, `weights` is empty for all ones.

// The loss of a caller's arrays, and its derivatives.
Evaluation evaluate_loss(const Rows& theta, const Rows& rows, const VectorView& labels, Order order,
                         const VectorView& weights);

// Their set, with its MLE solved.
ConfidenceSet fit(const Rows& rows, const VectorView& labels, Index outcomes, double norm_bound,
                  double gap, const VectorView& weights = Vector());

// The MLE alone, for which the rows are stored only if streaming them does not settle it.
Fit fit_mle(const Rows& rows, const VectorView& labels, Index outcomes, double norm_bound,
            const VectorView& weights = Vector());

}  // namespace logitbandit
