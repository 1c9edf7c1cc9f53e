#pragma once

#include <optional>

#include "logitbandit/data/sparse_rows.hpp"

namespace logitbandit {

// The sizes beyond which a cheaper method takes over. _thresholds.py has them, with the reasons.
struct SizeLimits {
  Index history_entries;   // non-zeros, beyond which the history is thinned
  Index whole;             // parameters, up to which the covariance is kept whole
  Index whole_with_items;  // the same, where items could have blocks
  Index crossed_moments;   // numbers in the table that gives many requests their variances
};

struct PosteriorSettings {
  Features groups;                       // of each feature, numbered from 0
  std::optional<double> start_variance;  // without one, it follows the length of the rows
  double forgetting = 1;
  SizeLimits most{};
};

// What a model that grows says of its features' priors. It is empty if they are independent.
struct WalkSettings {
  Features parents;       // of each feature, or -1
  Vector step_variances;  // relative to the group's; 0 leaves a feature as it was
  bool drift = false;     // whether some walks are those of items through time
};

}  // namespace logitbandit
