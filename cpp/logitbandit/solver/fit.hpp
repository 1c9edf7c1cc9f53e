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

// The set of a caller's arrays, with its MLE solved.
ConfidenceSet fit(const Rows& rows, const VectorView& labels, Index outcomes, double norm_bound,
                  double gap);

// The MLE alone, for which the rows are stored only if streaming them does not settle it.
Fit fit_mle(const Rows& rows, const VectorView& labels, Index outcomes, double norm_bound);

}  // namespace logitbandit
