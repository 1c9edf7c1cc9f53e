#pragma once

#include "logitbandit/posterior/covariance.hpp"
#include "logitbandit/posterior/sparse_likelihood.hpp"

namespace logitbandit {

// The vector g for which the posterior's mean is about its mode + C g: minus half the gradient of
// log det(precision). A row adds -w tr(A V) / 2 to that, where A = diag(p) - p p^T is its curvature
// and V the covariance of its logits. For a click, g = -X^T (w mu'' v) / 2.
inline Vector skew_of(const SparseHistory& history, const SparseLikelihood& at_mode,
                      const Covariance& covariance) {
  const Index outcomes = covariance.layout().outcomes();
  const auto weights = history.weights();
  const Matrix units = Matrix::Identity(outcomes, outcomes);
  std::vector<Direction> axes(outcomes);
  Matrix spread(outcomes, outcomes);
  Vector p(outcomes);
  Vector terms(outcomes);
  Vector skew = Vector::Zero(covariance.layout().parameters());
  at_mode.pass([&](Index i, const SparseRow& x) {
    for (Index k = 0; k < outcomes; ++k) {
      terms = units.col(k);
      covariance.layout().locate(x, terms, axes[k]);
      for (Index l = 0; l <= k; ++l) {
        spread(k, l) = spread(l, k) = covariance.given_coupled(axes[k], axes[l]);
      }
    }
    p = at_mode.probabilities().row(i);
    for (Index k = 0; k < outcomes; ++k) terms[k] = spread(k, k) - (2 * spread.col(k).dot(p));
    const double mean = p.dot(terms);
    for (Index k = 0; k < outcomes; ++k) {
      x.add_to(&skew[k], -weights[i] * p[k] * (terms[k] - mean) / 2, outcomes);
    }
  });
  return skew;
}

}  // namespace logitbandit
