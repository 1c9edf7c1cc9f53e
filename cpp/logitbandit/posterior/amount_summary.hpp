#pragma once

#include <array>

#include "logitbandit/types.hpp"

namespace logitbandit {

// What a gamma fit has learnt beside its coefficients. A ratio is an amount over its fitted mean.
struct AmountSummary {
  static constexpr double kStartDispersion = 1.5;  // a little above an exponential's
  static constexpr double kLoosestRatio = 1e9;     // keeps a far start from overflowing

  double unit = 1;                       // the amount at a logit of 0
  double dispersion = kStartDispersion;  // phi: the variance of the ratios
  double freedom = 0;                    // the degrees of freedom behind that
  double cap = 0;                        // a larger amount counts as this; 0 before the first
  double ratio_cap = kLoosestRatio;      // a larger ratio pulls as this
  double largest_ratio = 0;              // but for outliers
  double outliers = 0;                   // how many amounts one of the caps holds down
  double heavy_tail = 0;                 // 1 if the ratios seem to have no variance
  double amounts = 0;                    // how many it was ever given,
  double draws = 0;                      // and as how many numbers, since some may be means

  static constexpr auto fields() {
    using Self = AmountSummary;
    return std::array{&Self::unit,      &Self::dispersion,    &Self::freedom,  &Self::cap,
                      &Self::ratio_cap, &Self::largest_ratio, &Self::outliers, &Self::heavy_tail,
                      &Self::amounts,   &Self::draws};
  }
};

}  // namespace logitbandit
