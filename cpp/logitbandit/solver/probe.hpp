#pragma once

#include "logitbandit/numerics/evaluation.hpp"

namespace logitbandit {

// A point with the value and gradient there. It borrows the Hessian of an anchor.
struct Probe {
  Vector point;
  Evaluation loss;
  double offset = 0;  // the models here take that Hessian times e^-offset and e^offset
};

}  // namespace logitbandit
