#pragma once

#include "logitbandit/posterior/covariance.hpp"
#include "logitbandit/posterior/sparse_likelihood.hpp"

namespace logitbandit {

// The vector g for which the posterior's mean is about its mode + C g: minus half the gradient of
// log det(precision). A row adds -tr(A V) / 2 to that, where A is its weighted curvature and V the
// covariance of its logits. For a click, g = -X^T (w mu'' v) / 2.
inline Vector skew_of(const SparseHistory& history, const SparseLikelihood& at_mode,
                      const Covariance& covariance) {
  const Index outcomes = covariance.layout().outcomes();
  const auto weights = history.weights();
  const Matrix units = Matrix::Identity(outcomes, outcomes);
  Vector total = Vector::Zero(covariance.layout().parameters());
  at_mode.add_up(total,
                 [&, axes = std::vector<Direction>(outcomes), spread = units, terms = Vector()](
                     const auto& kind, Index i, const SparseRow& x, Vector& skew) mutable {
                   for (Index k = 0; k < kind.outcomes(); ++k) {
                     terms = units.col(k);
                     covariance.layout().locate(x, terms, axes[k]);
                     for (Index l = 0; l <= k; ++l) {
                       spread(k, l) = spread(l, k) = covariance.given_coupled(axes[k], axes[l]);
                     }
                   }
                   kind.curvature_slopes(at_mode.means(), i, weights[i], spread, terms);
                   for (Index k = 0; k < kind.outcomes(); ++k)
                     x.add_to(&skew[k], -terms[k] / 2, kind.outcomes());
                 });
  return total;
}

}  // namespace logitbandit
