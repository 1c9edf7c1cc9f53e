#pragma once

#include <vector>

#include "logitbandit/loss/link.hpp"

namespace logitbandit {

// The arms' shares of the choices, at the rise above the best estimate at which their `needs` add
// up to the `supply`. The needs fall with the rise, and vanish at `high`.
template <class Needs, class Supply>
Vector shares_at_level(const Needs& needs, const Supply& supply, double high) {
  constexpr double kBracket = 1e-4;  // interpolation then leaves about its square
  const auto excess = [&](double rise) { return needs(rise).sum() - supply(rise); };
  double low = 0;
  while (high - low > kBracket * high) {
    const double middle = (low + high) / 2;
    (excess(middle) > 0 ? low : high) = middle;
  }
  const double spare = std::max(-excess(high), 0.0);
  // The upper end alone may give every arm zero.
  const double blend = needs(high).sum() > 0 ? spare / (spare + excess(low)) : 1;
  const Vector probabilities = (blend * needs(low)) + ((1 - blend) * needs(high));
  return probabilities / probabilities.sum();
}

// Action probabilities for the next `batch_size` choices, such that all indices logit + width come
// down to one level u. A choice adds about mu'(u) to the arm's 1/variance, so to reach u the arm
// needs
//   need(u) = max(0, (width / (u - logit))^2 - 1) / variance
// and u is where the needs sum to batch_size mu'(u). The widths are positive.
inline Vector level_probabilities(const Eigen::ArrayXd& logits, const Eigen::ArrayXd& variances,
                                  const Eigen::ArrayXd& widths, double batch_size) {
  // u is measured from the largest logit, where its arm's need is infinite.
  const double top = logits.maxCoeff();
  const Eigen::ArrayXd behind = top - logits;
  const Eigen::ArrayXd precisions = variances.inverse();
  const auto needs = [&](double rise) {
    return ((widths / (behind + rise)).square() - 1).max(0) * precisions;
  };
  const auto supply = [&](double rise) { return batch_size * sigmoid_slope(top + rise); };
  return shares_at_level(needs, supply, (widths - behind).maxCoeff());
}

// The arms whose index is above the largest logit. No other can be chosen.
inline std::vector<Index> within_reach(const Eigen::ArrayXd& logits, const Eigen::ArrayXd& widths) {
  const double top = logits.maxCoeff();
  std::vector<Index> close(logits.size());
  std::size_t count = 0;
  for (Index arm = 0; arm < logits.size(); ++arm) {  // with no branch to mispredict
    close[count] = arm;
    count += widths[arm] > top - logits[arm] ? 1 : 0;
  }
  close.resize(count);
  return close;
}

// As `level_probabilities`, and quicker among many arms.
inline Vector spread(const Eigen::ArrayXd& logits, const Eigen::ArrayXd& variances,
                     const Eigen::ArrayXd& widths, double batch_size) {
  const std::vector<Index> close = within_reach(logits, widths);
  Vector probabilities = Vector::Zero(logits.size());
  probabilities(close) =
      level_probabilities(logits(close), variances(close), widths(close), batch_size);
  return probabilities;
}

inline Vector evenly_among(const std::vector<Index>& best, Index arms) {
  Vector probabilities = Vector::Zero(arms);
  for (const Index arm : best) probabilities[arm] = 1 / static_cast<double>(best.size());
  return probabilities;
}

// The arm whose part of [0, 1) holds the uniform number. Its probability is never zero.
inline Index drawn_by(const Vector& probabilities, double uniform) {
  Index last = 0;
  for (Index arm = 0; arm < probabilities.size() && uniform >= 0; ++arm) {
    if (probabilities[arm] > 0) last = arm;
    uniform -= probabilities[arm];
  }
  return last;
}

}  // namespace logitbandit
