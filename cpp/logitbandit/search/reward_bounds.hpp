#pragma once

#include "logitbandit/loss/link.hpp"
#include "logitbandit/search/logit_bounds.hpp"

namespace logitbandit {

// Bounds on each arm's best expected reward over the box that encloses its logits on the
// confidence set. That reward grows with the box, so inner and outer boxes bracket it.
class RewardBounds {
 public:
  RewardBounds(SupportSolver& solver, const Rows& arms, const Vector& rewards, double logit_unit)
      : rewards_(rewards),
        outcomes_(rewards.size()),
        logits_(solver, arms, both_ends(outcomes_), outcomes_, logit_unit),
        unit_(logit_unit * rewards.cwiseAbs().maxCoeff()),
        low_(outcomes_),
        high_(outcomes_),
        arms_(arms.rows()) {
    for (Index arm = 0; arm < size(); ++arm) assess(arm);
  }

  [[nodiscard]] Index size() const { return std::ssize(arms_); }
  [[nodiscard]] double unit() const { return unit_; }
  [[nodiscard]] Bounds bounds(Index arm) const { return arms_[arm].bounds; }
  [[nodiscard]] bool settled(Index arm) const { return arms_[arm].next_cell == kNone; }
  [[nodiscard]] bool refined(Index arm) const { return logits_.refined(arms_[arm].next_cell); }
  [[nodiscard]] bool needs_pass(Index arm) const {
    return logits_.needs_pass(arms_[arm].next_cell);
  }

  void refine(Index arm, double /*cutoff*/ = 0) {
    logits_.refine(arms_[arm].next_cell);
    assess(arm);
  }

  double solve(Index arm) {
    while (!settled(arm)) refine(arm);
    return bounds(arm).upper;
  }

 private:
  static constexpr Index kNone = -1;

  struct Arm {
    Bounds bounds;
    Index next_cell = kNone;
  };

  static std::vector<LogitEnd> both_ends(Index outcomes) {
    std::vector<LogitEnd> ends;
    for (Index k = 0; k < outcomes; ++k) ends.insert(ends.end(), {{k, 1}, {k, -1}});
    return ends;
  }

  [[nodiscard]] Index high_cell(Index arm, Index k) const { return 2 * ((arm * outcomes_) + k); }

  double best_on_box(Index arm, double Bounds::* side, double pivot) {
    for (Index k = 0; k < outcomes_; ++k) {
      high_[k] = logits_.bounds(high_cell(arm, k)).*side;
      low_[k] = -(logits_.bounds(high_cell(arm, k) + 1).*side);
    }
    return best_reward_on_box(rewards_, low_, high_, pivot);
  }

  void assess(Index arm) {
    Bounds& bounds = arms_[arm].bounds;
    const double upper = best_on_box(arm, &Bounds::upper, bounds.guess);
    const double guess = best_on_box(arm, &Bounds::guess, upper);
    bounds.lower = best_on_box(arm, &Bounds::lower, guess);
    bounds.upper = std::max(bounds.lower, upper);
    bounds.guess = std::clamp(guess, bounds.lower, bounds.upper);
    const bool tight = bounds.width() <= kSupportTolerance * unit_;
    arms_[arm].next_cell = tight ? kNone : most_telling_cell(arm);
  }

  // Of the ends that the best corner may use: a free step first, then the largest effect, which
  // is about e^z_k |rho_k - reward| times the width.
  [[nodiscard]] Index most_telling_cell(Index arm) const {
    const Bounds& reward = arms_[arm].bounds;
    Index best_cell = kNone;
    std::pair<bool, double> best_claim{false, -kInfinity};
    const auto consider = [&](Index cell, double sign, double leverage) {
      if (leverage < 0 || logits_.settled(cell)) return;
      const Bounds end = logits_.bounds(cell);
      const double highest_logit = sign > 0 ? end.upper : -end.lower;
      const std::pair claim{!logits_.needs_pass(cell),
                            highest_logit + std::log(leverage * std::min(end.width(), 1.0))};
      if (best_cell == kNone || claim > best_claim) {
        best_cell = cell;
        best_claim = claim;
      }
    };
    for (Index k = 0; k < outcomes_; ++k) {
      consider(high_cell(arm, k), 1, rewards_[k] - reward.lower);
      consider(high_cell(arm, k) + 1, -1, reward.upper - rewards_[k]);
    }
    return best_cell;
  }

  Vector rewards_;
  Index outcomes_;
  LogitBounds logits_;
  double unit_;
  Vector low_;
  Vector high_;
  std::vector<Arm> arms_;
};

}  // namespace logitbandit
