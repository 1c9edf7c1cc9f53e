#pragma once

#include "logitbandit/loss/link.hpp"
#include "logitbandit/posterior/covariance.hpp"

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

// Whether the rows outweigh what is known of some feature, or a repeated row what is known of its
// own logit. Their order would then matter.
inline bool moves_logits(const SparseHistory& rows, const Vector& mean,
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
    const double pull = weight * (1 - softmax_of(logits)[static_cast<Index>(rows.labels()[i])]);
    for (Index a = 0; a < x.size; ++a) pulls[x.features[a]] += pull * square(x.values[a]);
    if (weight <= 1) continue;
    covariance.layout().locate(x, ones, direction);
    if (pull * covariance.between(direction, direction) > kMostMove) return true;
  }
  const Vector known = as_columns(covariance.precision_diagonal(), outcomes).colwise().sum();
  return (pulls.array() > kMostMove * known.array()).any();
}

}  // namespace logitbandit
