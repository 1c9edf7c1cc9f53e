#pragma once

#include <queue>
#include <utility>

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
    for (Index placed = 0; placed < k; placed += std::ssize(ranking.back())) {
      allow_interrupt();
      const auto& group = ranking.emplace_back(best_among(remaining));
      std::erase_if(remaining, [&](Index arm) { return std::ranges::binary_search(group, arm); });
    }
    return ranking;
  }

 private:
  // An entry is void once its arm's bounds move; `enter` then files a new one.
  using Queue = std::priority_queue<std::pair<double, Index>>;
  static constexpr Index kNone = -1;

  Ranking rank_by_solving(Index k) {
    Vector exact(scores_->size());
    for (Index arm = 0; arm < exact.size(); ++arm) exact[arm] = scores_->solve(arm);
    return rank_scores(exact, k, scores_->unit());
  }

  std::vector<Index> best_among(const std::vector<Index>& arms) {
    cutoff_ = best_settled_ = -kInfinity;
    by_guess_ = by_upper_ = {};
    for (const Index arm : arms) raise_cutoff(arm);
    for (const Index arm : arms) enter(arm);
    while (true) {
      const Index leader = current_leader();
      const Index rival = strongest_open_rival(leader);
      // A leader with no rival at all has won. One beside settled arms must be settled to compare.
      if (rival == kNone && (scores_->settled(leader) || best_settled_ < cutoff_)) break;
      const Index arm = rival == kNone ? leader : more_useful(leader, rival);
      scores_->refine(arm, cutoff_);
      raise_cutoff(arm);
      enter(arm);
    }
    std::vector<Index> group;
    std::ranges::copy_if(arms, std::back_inserter(group),
                         [&](Index arm) { return scores_->bounds(arm).upper >= cutoff_; });
    return group;
  }

  void raise_cutoff(Index arm) {
    cutoff_ = std::max(cutoff_, tie_floor(scores_->bounds(arm).lower, scores_->unit()));
  }

  void enter(Index arm) {
    const Bounds bounds = scores_->bounds(arm);
    if (bounds.upper < cutoff_) return;
    by_guess_.emplace(bounds.guess, arm);
    if (scores_->settled(arm)) {
      best_settled_ = std::max(best_settled_, bounds.upper);
    } else {
      by_upper_.emplace(bounds.upper, arm);
    }
  }

  Index current_leader() {
    while (by_guess_.size() > 1 &&
           by_guess_.top().first != scores_->bounds(by_guess_.top().second).guess) {
      by_guess_.pop();
    }
    return by_guess_.top().second;
  }

  Index strongest_open_rival(Index leader) {
    Index rival = kNone;
    bool dropped_leader = false;
    for (; !by_upper_.empty() && by_upper_.top().first >= cutoff_; by_upper_.pop()) {
      const auto [upper, arm] = by_upper_.top();
      if (upper != scores_->bounds(arm).upper || scores_->settled(arm)) continue;
      if (arm != leader) {
        rival = arm;
        break;
      }
      dropped_leader = true;
    }
    if (dropped_leader) by_upper_.emplace(scores_->bounds(leader).upper, leader);
    return rival;
  }

  // If the guesses are right, which of the two must move before they separate?
  [[nodiscard]] Index more_useful(Index leader, Index rival) const {
    // Of the rival's width. A leader known this much better has nothing more to give.
    constexpr double kNarrowShare = 0.01;
    if (scores_->settled(leader)) return rival;
    if (!scores_->needs_pass(leader) && !scores_->refined(leader)) return leader;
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
  Queue by_guess_;
  Queue by_upper_;
};

}  // namespace logitbandit
