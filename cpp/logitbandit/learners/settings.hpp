#pragma once

#include <algorithm>
#include <cstdint>

#include "logitbandit/types.hpp"

namespace logitbandit {

enum class Radius : std::uint8_t { kR2cs, kOfuglb, kMixture, kGiven };

// What every learner is told. Rows and parameters stay in the caller's units.
struct Settings {
  Index dim = 1;
  Vector rewards = Vector::Ones(1);  // of outcomes 1..K
  double norm_bound = 1;             // S
  double arm_norm_bound = 1;         // X
  double delta = 0.05;
  Radius radius = Radius::kR2cs;
  double exploration = 1;  // scales the gap for choosing, never for intervals

  [[nodiscard]] Index outcomes() const { return rewards.size(); }

  // The S of the papers, which assume |x| <= 1.
  [[nodiscard]] double logit_bound() const { return norm_bound * arm_norm_bound; }

  // The scales below which tolerances stop being relative.
  [[nodiscard]] double logit_unit() const { return std::min(1.0, logit_bound()); }
  [[nodiscard]] double reward_unit() const { return logit_unit() * rewards.cwiseAbs().maxCoeff(); }
};

}  // namespace logitbandit
