#pragma once

#include "logitbandit/learners/set_learner.hpp"
#include "logitbandit/search/arm_search.hpp"

namespace logitbandit {

// The arm with the highest expected reward on the box that encloses its logits. It is not in
// the paper, but extends OFULog+ to the paper's multinomial set.
class OptimisticMnl final : public Cloneable<OptimisticMnl, SetLearner> {
 public:
  using Cloneable::Cloneable;

 protected:
  Ranking rank_checked(const Rows& arms, Index k) override {
    RewardBounds rewards(begin_round(settings().exploration), arms, settings().rewards,
                         settings().logit_unit());
    return ArmSearch(rewards).rank(k);
  }

  Vector scores_checked(const Rows& arms) override {
    return best_rewards(begin_round(settings().exploration), arms, settings().rewards);
  }
};

}  // namespace logitbandit
