#pragma once

#include "logitbandit/learners/set_learner.hpp"
#include "logitbandit/search/arm_search.hpp"

namespace logitbandit {

// OFULog+ (Algorithm 1): the arm with the highest logit anywhere in the confidence set.
class OfuLogPlus : public Cloneable<OfuLogPlus, SetLearner> {
 public:
  using Cloneable::Cloneable;

 protected:
  Ranking rank_checked(const Rows& arms, Index k) override {
    LogitBounds logits = highest_logits(arms);
    return ArmSearch(logits).rank(k);
  }

  Vector scores_checked(const Rows& arms) override {
    LogitBounds logits = highest_logits(arms);
    Vector scores(arms.rows());
    for (Index arm = 0; arm < arms.rows(); ++arm) scores[arm] = sigmoid(logits.solve(arm));
    return scores;
  }

 private:
  LogitBounds highest_logits(const Rows& arms) {
    return {begin_round(settings().exploration), arms, {{0, 1}}, 1, settings().logit_unit()};
  }
};

}  // namespace logitbandit
