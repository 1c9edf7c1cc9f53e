#pragma once

#include <optional>

#include "logitbandit/data/sparse_rows.hpp"

namespace logitbandit {

struct PosteriorSettings {
  Features groups;                       // of each feature, numbered from 0
  std::optional<double> start_variance;  // without one, it follows the length of the rows
  double forgetting = 1;
  Index most_entries = 0;  // of the history, beyond which it is thinned
};

}  // namespace logitbandit
