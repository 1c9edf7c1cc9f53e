#pragma once

#include "logitbandit/posterior/covariance.hpp"
#include "logitbandit/posterior/sparse_likelihood.hpp"

namespace logitbandit {

// Each row's tr(A V), as if no cell were coupled.
inline Vector leverages_in(const SparseLikelihood& at_mean, Family family,
                           const Covariance& covariance) {
  const SparseRows rows = at_mean.history().rows();
  const auto weights = at_mean.history().weights();
  Vector leverages = Vector::Zero(rows.size());
  in_parts(rows.size(), parts_for(rows.entries(), 0), [&](Index, Index first, Index end) {
    Direction axis;
    for (Index k = 0; k < family.outcomes(); ++k) {
      const Vector unit = Vector::Unit(family.outcomes(), k);
      for (Index i = first; i < end; ++i) {
        const double curvature = family.visit(
            [&](const auto& kind) { return kind.curvature(at_mean.means(), i, weights[i])(k, k); });
        covariance.layout().locate(rows[i], unit, axis);
        leverages[i] += curvature * covariance.within_cells(axis, axis);
      }
    }
  });
  return leverages;
}

// Replaces the history by a weighted sample of at most about `share` of its rows. A row's chance
// grows with its leverage, so the Hessian changes little and the rarest features lose least.
// `tilt` takes up the change in the gradient, so the MAP stays where it is.
inline void thin(SparseHistory& history, Family family, Vector& tilt, const Vector& mean,
                 const Covariance& covariance, double share, Counters& counters) {
  const SparseRows rows = history.rows();
  Vector weights;  // first the leverages
  {
    const SparseLikelihood whole(history, family, mean, counters);
    weights = leverages_in(whole, family, covariance);
    tilt += whole.gradient();
  }
  const double typical = std::max(weights.mean(), std::numeric_limits<double>::min());
  const double salt = history.total_weight();  // a row that survived once must draw afresh
  in_parts(rows.size(), parts_for(rows.entries(), 0), [&](Index, Index first, Index end) {
    for (Index i = first; i < end; ++i) {
      const double chance = std::min(1.0, share * (1 + (std::max(weights[i], 0.0) / typical)) / 2);
      const std::uint64_t hash = mix(mix(hash_of(rows[i], history.labels()[i]), salt), 0);
      const double draw =
          std::ldexp(static_cast<double>(hash), -std::numeric_limits<std::uint64_t>::digits);
      weights[i] = draw <= chance ? history.weights()[i] / chance : 0;
    }
  });
  history = history.reweighted(weights);
  tilt -= SparseLikelihood(history, family, mean, counters).gradient();
}

}  // namespace logitbandit
