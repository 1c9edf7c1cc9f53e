#pragma once

#include "logitbandit/learners/set_learner.hpp"
#include "logitbandit/search/arm_search.hpp"

namespace logitbandit {

// The arm with the highest expected reward on the box that encloses its logits. It is not in
// the paper, but extends OFULog+ to the paper's multinomial set.
//
// The box holds the logits of every member, so the score is at least the true reward while the set
// holds the truth. For one outcome with a positive reward this is OFULog+.
//
// K + 1 corners suffice. If v is the best value, the sum of (rho_k - v) e^z_k is at most v on the
// box, with equality at the best point. It is linear in e^z_k, so it peaks with z_k high where
// rho_k > v and low elsewhere: the raised logits are those of the j largest rewards, for some j.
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
