#pragma once

#include "logitbandit/solver/problem.hpp"

namespace logitbandit {

// A point with the value and gradient there. It borrows the Hessian of an anchor.
struct Probe {
  Vector point;
  Evaluation loss;
  double offset = 0;  // the models here take that Hessian times e^-offset and e^offset

  [[nodiscard]] double objective(const Problem& problem) const {
    return loss.value + problem.ridge_term(point);
  }
};

}  // namespace logitbandit
