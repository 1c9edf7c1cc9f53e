#pragma once

#include "logitbandit/posterior/covariance.hpp"
#include "logitbandit/posterior/family.hpp"

// Signs that new rows cannot be taken in one at a time.
namespace logitbandit {

// Whether a row is so much more precise than the Gaussian that its update would be all rounding.
inline bool rounds_away(const SparseHistory& rows, const Covariance& covariance) {
  constexpr double kMostVariance = 1e8;  // of one feature's share of a logit, times the weight
  const Layout& layout = covariance.layout();
  const Vector ones = Vector::Ones(layout.outcomes());
  Direction direction;
  for (Index i = 0; i < rows.size(); ++i) {
    layout.locate(rows.rows()[i], ones, direction);
    for (const Entry& a : direction) {
      const Index at = a.slot - layout.first_slot(a.cell);
      const double variance = covariance.kept().square_of(a.cell)(at, at);
      if (rows.weights()[i] * square(a.value) * variance > kMostVariance) return true;
    }
  }
  return false;
}

// Only a refit can tell a record amount from an outlier.
inline bool holds_record(const SparseHistory& rows, const Family& family, const Vector& mean) {
  const Gamma* gamma = family.gamma();
  if (gamma == nullptr) return false;
  for (Index i = 0; i < rows.size(); ++i) {
    if (gamma->is_record(rows.rows()[i].dot(mean.data()), rows.labels()[i])) return true;
  }
  return false;
}

// Whether the rows outweigh what is known of some feature, or a repeated row what is known of its
// own logit. Their order would then matter.
inline bool moves_logits(const SparseHistory& rows, Family family, const Vector& mean,
                         const Covariance& covariance) {
  constexpr double kMostMove = 2;  // were all residuals of one sign
  const Index outcomes = covariance.layout().outcomes();
  const Vector ones = Vector::Ones(outcomes);
  Vector pulls = Vector::Zero(rows.rows().dim);
  Vector logits(outcomes);
  Direction direction;
  for (Index i = 0; i < rows.size(); ++i) {
    const SparseRow x = rows.rows()[i];
    x.multiply(mean, logits);
    const double weight = rows.weights()[i];
    const double pull = weight * family.visit([&](const auto& kind) {
      return kind.surprise(logits, rows.labels()[i]);
    });
    for (Index a = 0; a < x.size; ++a) pulls[x.features[a]] += pull * square(x.values[a]);
    if (weight <= 1) continue;
    covariance.layout().locate(x, ones, direction);
    if (pull * covariance.between(direction, direction) > kMostMove) return true;
  }
  const Vector known = as_columns(covariance.precision_diagonal(), outcomes).colwise().sum();
  return (pulls.array() > kMostMove * known.array()).any();
}

// Whether a row's logit is so far from where the last refit saw it that the curvature of earlier
// rows misleads. A drift D leaves an error of up to D^2 / 2, to be set against the logit's standard
// deviation. `tolerance` is the ratio allowed.
inline bool has_drifted(const SparseRows& rows, const Vector& mean, const Vector& anchor,
                        const Covariance& covariance, double tolerance) {
  constexpr double kMostVariance = 1;  // a vaguer logit misleads no one, and it drifts all the time
  const Index outcomes = covariance.layout().outcomes();
  Direction axis;
  for (Index k = 0; k < outcomes; ++k) {
    const Vector unit = Vector::Unit(outcomes, k);
    for (Index i = 0; i < rows.size(); ++i) {
      covariance.layout().locate(rows[i], unit, axis);
      double drift = 0;
      for (const Entry& a : axis) {
        const Index j = covariance.layout().parameter(a.slot);
        drift += a.value * (mean[j] - anchor[j]);
      }
      const double variance = covariance.between(axis, axis);
      const double allowed = tolerance * std::sqrt(variance);
      if (variance < kMostVariance && square(drift) / 2 > allowed) return true;
    }
  }
  return false;
}

}  // namespace logitbandit
