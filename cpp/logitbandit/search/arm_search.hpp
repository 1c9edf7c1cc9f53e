#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "logitbandit/interrupt.hpp"
#include "logitbandit/search/ranking.hpp"
#include "logitbandit/solver/bounds.hpp"

namespace logitbandit {

// Finds the best arms from bounds on their scores, refining only what the answer depends on.
// `Scores` has size(), unit(), and for an arm bounds(), settled(), refined(), needs_pass(),
// refine() and solve().
template <class Scores>
class ArmSearch {
 public:
  explicit ArmSearch(Scores& scores) : scores_(&scores) {}

  Ranking rank(Index k) {
    // Each place costs a sweep over the arms, and ordering much of a long list solves it anyway.
    constexpr Index kLongList = 100;
    constexpr Index kArmsPerPlace = 4;
    if (k > kLongList && kArmsPerPlace * k > scores_->size()) return rank_by_solving(k);
    std::vector<Index> remaining(scores_->size());
    std::iota(remaining.begin(), remaining.end(), 0);
    Ranking ranking;
    while (true) {
      const auto& group = ranking.emplace_back(best_among(remaining));
      k -= std::ssize(group);
      if (k <= 0) return ranking;
      allow_interrupt();
      std::erase_if(remaining, [&](Index arm) { return std::ranges::binary_search(group, arm); });
    }
  }

 private:
  Ranking rank_by_solving(Index k) {
    Vector exact(scores_->size());
    for (Index arm = 0; arm < exact.size(); ++arm) exact[arm] = scores_->solve(arm);
    return rank_scores(exact, k, scores_->unit());
  }

  std::vector<Index> best_among(const std::vector<Index>& arms) {
    start(arms);
    while (true) {
      if (!rivals_.empty() && rivals_.front().first >= cutoff_) {
        challenge();
        continue;
      }
      // A leader with no rival at all has won. One beside settled arms must be settled to compare.
      if (is_out(leader_) || scores_->settled(leader_) || best_settled_ < cutoff_) break;
      refine(leader_);
    }
    std::vector<Index> group;
    std::ranges::remove_copy_if(arms, std::back_inserter(group),
                                [&](Index arm) { return is_out(arm); });
    return group;
  }

  void start(const std::vector<Index>& arms) {
    double best_lower = -kInfinity;
    double best_guess = -kInfinity;
    Index leader = arms[0];
    for (const Index arm : arms) {
      const Bounds bounds = scores_->bounds(arm);
      best_lower = std::max(best_lower, bounds.lower);
      leader = bounds.guess > best_guess ? arm : leader;
      best_guess = std::max(best_guess, bounds.guess);
    }
    leader_ = leader;
    cutoff_ = tie_floor(best_lower, scores_->unit());
    // The leader's first step raises the cutoff above most arms, which then never enter the heap.
    const auto is_rival = [&](Index arm) { return arm != leader_ && !is_out(arm); };
    if (!scores_->settled(leader_) && !scores_->refined(leader_) &&
        std::ranges::any_of(arms, is_rival)) {
      refine(leader_);
    }
    best_settled_ = -kInfinity;
    rivals_.clear();
    rivals_.reserve(arms.size());
    for (const Index arm : arms) {
      if (is_rival(arm)) enter(arm);
    }
  }

  // One step between the leader and the rival with the highest upper bound.
  void challenge() {
    Index rival = rivals_.front().second;
    const bool takes_over = outdoes_leader(rival) || is_out(leader_);
    if (!takes_over && more_useful(leader_, rival) == leader_) {
      refine(leader_);
      return;
    }
    std::ranges::pop_heap(rivals_);
    rivals_.pop_back();
    if (!takes_over) refine(rival);
    if (takes_over || outdoes_leader(rival)) std::swap(leader_, rival);
    enter(rival);
  }

  void refine(Index arm) {
    scores_->refine(arm, cutoff_);
    cutoff_ = std::max(cutoff_, tie_floor(scores_->bounds(arm).lower, scores_->unit()));
  }

  void enter(Index arm) {
    const double upper = scores_->bounds(arm).upper;
    if (upper < cutoff_) return;
    if (scores_->settled(arm)) {
      best_settled_ = std::max(best_settled_, upper);
    } else {
      rivals_.emplace_back(upper, arm);
      std::ranges::push_heap(rivals_);
    }
  }

  [[nodiscard]] bool is_out(Index arm) const { return scores_->bounds(arm).upper < cutoff_; }

  [[nodiscard]] bool outdoes_leader(Index arm) const {
    return scores_->bounds(arm).guess > scores_->bounds(leader_).guess;
  }

  // If the guesses are right, which of the two must move before they separate?
  [[nodiscard]] Index more_useful(Index leader, Index rival) const {
    // Of the rival's width. A leader known this much better has nothing more to give.
    constexpr double kNarrowShare = 0.01;
    if (scores_->settled(leader)) return rival;
    const bool lags = scores_->bounds(leader).lower < scores_->bounds(rival).guess;
    if (!scores_->needs_pass(leader) && (lags || !scores_->refined(leader))) return leader;
    if (!scores_->needs_pass(rival)) return rival;
    if (!scores_->needs_pass(leader)) return leader;
    const Bounds first = scores_->bounds(leader);
    const Bounds second = scores_->bounds(rival);
    if (first.lower < second.guess && first.width() > kNarrowShare * second.width()) return leader;
    return first.guess - first.lower > second.upper - second.guess ? leader : rival;
  }

  Scores* scores_;
  double cutoff_ = -kInfinity;  // an arm whose score is below this is out
  double best_settled_ = -kInfinity;
  Index leader_ = 0;
  std::vector<std::pair<double, Index>> rivals_;  // a heap of the other open arms, by upper bound
};

}  // namespace logitbandit
