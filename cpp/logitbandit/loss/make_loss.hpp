#pragma once

#include <memory>

#include "logitbandit/loss/logistic_loss.hpp"
#include "logitbandit/loss/softmax_loss.hpp"

namespace logitbandit {

using LossMaker = std::shared_ptr<const Loss> (*)(Index outcomes);

inline std::shared_ptr<const Loss> make_own_loss(Index outcomes) {
  if (outcomes == 1) return std::make_shared<LogisticLoss>();
  return std::make_shared<SoftmaxLoss>(outcomes);
}

// Before any work starts, a host may replace it with that of a module built for wider vectors. Both
// must have the same EIGEN_MAX_ALIGN_BYTES, since they then share matrices.
inline LossMaker make_loss = make_own_loss;

}  // namespace logitbandit
