#include "logitbandit/learners/ridge_learner.hpp"
#include "logitbandit/learners/rivals/makers.hpp"

namespace logitbandit {
namespace {

// Every arm is tied.
class Uniform final : public Cloneable<Uniform, SetLearner> {
 public:
  using Cloneable::Cloneable;

 protected:
  Ranking rank_checked(const Rows& arms, Index k) override {
    return rank_scores(scores_checked(arms), k, 1);
  }

  Vector scores_checked(const Rows& arms) override {
    return Vector::Constant(arms.rows(), std::max(settings().rewards.maxCoeff(), 0.0));
  }
};

// The arm with the highest expected reward at the ridge MLE.
class Greedy final : public Cloneable<Greedy, RidgeLearner> {
 public:
  using Cloneable::Cloneable;

 protected:
  Ranking rank_checked(const Rows& arms, Index k) override {
    const Settings& given = settings();
    // With one outcome the logit gives the same order, and does not saturate.
    const bool by_logit = given.outcomes() == 1;
    const auto score = [&](const Vector& theta) -> Vector {
      if (by_logit) return given.rewards[0] * row_dots(arms, theta);
      return expected_rewards(arms, theta, given.rewards);
    };
    const double lipschitz = given.rewards.norm() * given.arm_norm_bound * (by_logit ? 1 : 0.5);
    if (k == 1) {
      if (const auto winner = winner_by(score, lipschitz, given.reward_unit())) return {{*winner}};
    }
    return rank_scores(score(estimate()), k, given.reward_unit());
  }

  Vector scores_checked(const Rows& arms) override {
    return expected_rewards(arms, estimate(), settings().rewards);
  }
};

}  // namespace

std::unique_ptr<SetLearner> make_uniform(const Settings& settings) {
  return std::make_unique<Uniform>(settings);
}

std::unique_ptr<SetLearner> make_greedy(const Settings& settings, double ridge) {
  return std::make_unique<Greedy>(settings, ridge);
}

}  // namespace logitbandit
