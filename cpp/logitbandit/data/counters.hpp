#pragma once

#include "logitbandit/types.hpp"

namespace logitbandit {

struct Counters {
  Index passes = 0;       // reads of the whole history
  Index solves = 0;       // MLE and support problems that needed at least one pass
  Index unconverged = 0;  // solves that stopped short of their tolerance
  Index misfits = 0;      // times the data broke an assumption of the policy
};

}  // namespace logitbandit
