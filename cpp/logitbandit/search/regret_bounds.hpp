#pragma once

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "logitbandit/loss/link.hpp"
#include "logitbandit/search/arm_search.hpp"
#include "logitbandit/search/logit_bounds.hpp"

namespace logitbandit {

// Bounds on the two parts of an arm's regret, for one outcome. With [L, U] the range of its rate on
// the confidence set, and U* the largest U on offer, they are its shortfall U* - U and its width
// U - L. Only as much is solved as the question needs.
class RegretBounds {
 public:
  // Each errs on the side that is safe for the guard.
  struct Charge {
    double shortfall;  // at least U* - U
    double width;      // at most U - L
    double regret;     // at least U* - L
  };

  RegretBounds(SupportSolver& solver, const Rows& arms, double slack, double logit_unit)
      : solver_(&solver),
        arms_(&arms),
        slack_(slack),
        highs_(solver, arms, {{0, 1}}, 1, logit_unit) {
    by_upper_.reserve(arms.rows());
    for (Index arm = 0; arm < arms.rows(); ++arm) {
      by_upper_.emplace_back(highs_.bounds(arm).upper, arm);
      best_lower_ = std::max(best_lower_, highs_.bounds(arm).lower);
    }
    std::ranges::make_heap(by_upper_);
  }

  // Whether shortfall - slack * width <= allowance. A yes is proved; at the solver's tolerance the
  // answer is no.
  bool is_within(Index arm, double allowance) {
    turn_to(arm);
    while (true) {
      const Ends ends = measure();
      if (excess(ends.top.upper, ends.high.lower, ends.low.upper) <= allowance) return true;
      if (excess(ends.top.lower, ends.high.upper, ends.low.lower) > allowance) return false;
      if (!refine(ends)) return false;
    }
  }

  Charge charge(Index arm) {
    turn_to(arm);
    Ends ends = measure();
    while (!is_close_enough(ends) && refine(ends)) ends = measure();
    return {ends.top.upper - ends.high.lower, std::max(ends.high.lower - ends.low.upper, 0.0),
            ends.top.upper - ends.low.lower};
  }

  // The best k by U. The first group ties for U*.
  Ranking by_optimism(Index k) {
    Ranking best = ArmSearch(highs_).rank(k);
    for (const Index arm : best[0]) best_lower_ = std::max(best_lower_, highs_.bounds(arm).lower);
    return best;
  }

 private:
  struct Range {
    double lower;
    double upper;
  };

  // What is known of U*, U and L.
  struct Ends {
    Range top;
    Range high;
    Range low;
  };

  using Doubts = std::array<double, 3>;

  [[nodiscard]] double excess(double top, double high, double low) const {
    return std::max(top - high, 0.0) - (slack_ * std::max(high - low, 0.0));
  }

  // How much each end leaves open of the shortfall plus 1 + slack times the width.
  [[nodiscard]] Doubts doubts(const Ends& ends) const {
    return {ends.top.upper - ends.top.lower, (1 + slack_) * (ends.high.upper - ends.high.lower),
            (1 + slack_) * (ends.low.upper - ends.low.lower)};
  }

  // What is left open is lost to the balance. That matters only where the balance may run out, so
  // an arm that pays for itself several times over is charged roughly, in a few steps.
  [[nodiscard]] bool is_close_enough(const Ends& ends) const {
    constexpr double kAmpleCover = 4;
    constexpr double kRoughShare = 0.4;
    constexpr double kFineShare = 0.03;  // costs 2% in regret on a catalogue, against 0.005
    const bool is_ample = kAmpleCover * (ends.top.upper - ends.high.lower) <=
                          slack_ * (ends.high.lower - ends.low.upper);
    const double stake =
        ends.top.upper - ends.high.upper + ((1 + slack_) * (ends.high.upper - ends.low.lower));
    const Doubts open = doubts(ends);
    return open[0] + open[1] + open[2] <= (is_ample ? kRoughShare : kFineShare) * stake;
  }

  void turn_to(Index arm) {
    if (std::exchange(arm_, arm) == arm) return;
    low_ = solver_->open(-arms_->row(arm));
    low_.unit = highs_.unit();
  }

  Ends measure() {
    // Keys only fall, so the front is the highest once its own key is up to date.
    while (by_upper_.front().first != highs_.bounds(top()).upper) {
      std::ranges::pop_heap(by_upper_);
      by_upper_.back().first = highs_.bounds(by_upper_.back().second).upper;
      std::ranges::push_heap(by_upper_);
    }
    const Bounds high = highs_.bounds(arm_);
    return {{sigmoid(best_lower_), sigmoid(by_upper_.front().first)},
            {sigmoid(high.lower), sigmoid(high.upper)},
            {sigmoid(-low_.bounds.upper), sigmoid(-low_.bounds.lower)}};
  }

  // One step on the end that leaves most open. Returns false if all three are settled.
  bool refine(const Ends& ends) {
    constexpr double kPassDiscount = 0.5;  // so that steps which need no pass tend to go first
    const auto claim = [&](double doubt, bool settled, bool needs_pass) {
      return settled ? -1 : std::max(doubt, 0.0) * (needs_pass ? kPassDiscount : 1);
    };
    const Doubts open = doubts(ends);
    const double of_top = claim(open[0], highs_.settled(top()), highs_.needs_pass(top()));
    const double of_high = claim(open[1], highs_.settled(arm_), highs_.needs_pass(arm_));
    const double of_low = claim(open[2], low_.settled(), low_.needs_pass());
    const double most = std::max({of_top, of_high, of_low});
    if (most < 0) return false;
    if (most == of_low) {
      solver_->refine(low_);
    } else if (most == of_high) {
      refine_high(arm_, -kInfinity);
    } else {
      refine_high(top(), top() == arm_ ? -kInfinity : tie_floor(best_lower_, highs_.unit()));
    }
    return true;
  }

  void refine_high(Index arm, double cutoff) {
    highs_.refine(arm, cutoff);
    best_lower_ = std::max(best_lower_, highs_.bounds(arm).lower);
  }

  [[nodiscard]] Index top() const { return by_upper_.front().second; }

  SupportSolver* solver_;
  const Rows* arms_;
  double slack_;
  LogitBounds highs_;
  std::vector<std::pair<double, Index>> by_upper_;  // a heap of all arms
  double best_lower_ = -kInfinity;
  Index arm_ = -1;      // the one in question
  SupportProblem low_;  // of minus that arm
};

}  // namespace logitbandit
