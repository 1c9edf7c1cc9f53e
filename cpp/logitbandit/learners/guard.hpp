#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "logitbandit/learners/player.hpp"
#include "logitbandit/learners/set_learner.hpp"
#include "logitbandit/search/regret_bounds.hpp"

namespace logitbandit {

// Lets another policy's choice through while the sum of the shortfalls stays within `slack` times
// the sum of the widths, and else plays as OFULog+ does. docs/guard.md proves its regret bound.
class Guard final : public Cloneable<Guard, SetLearner> {
 public:
  Guard(const Settings& settings, double slack) : Cloneable(settings), slack_(slack) {}

  [[nodiscard]] double balance() const { return balance_; }
  [[nodiscard]] double regret_bound() const { return regret_bound_; }
  [[nodiscard]] Index overruled() const { return overruled_; }

  void check_one(const VectorView& row, double label) const {
    check_update(row.transpose(), Eigen::Map<const Vector>(&label, 1), Vector());
  }

  // Plays a round, in which the inner policy drew `proposal` by the probabilities `proposed`.
  // Returns the arm and its probability but for `epsilon`; that is 0 if `proposed` is empty.
  std::pair<Index, double> choose(const Rows& arms, Index proposal, const VectorView& proposed,
                                  double epsilon, double uniform) {
    check_arms(arms);
    check_pick(proposal, arms.rows());
    RegretBounds bounds = bounds_of(begin_round(1), arms);
    Verdicts verdicts;
    if (proposed.size() > 0) verdicts = judge(bounds, proposed, arms.rows(), allowance(1));
    const auto is_affordable = [&]() -> bool {
      if (proposed.size() > 0) return verdicts.affordable[proposal];
      return bounds.is_within(proposal, allowance(1));
    };
    Index arm = proposal;
    if (uniform < epsilon) {
      arm = drawn(uniform / epsilon, arms.rows());
      regret_bound_ += bounds.charge(arm).regret;
    } else if (is_affordable()) {
      enter(bounds.charge(arm), 1);
    } else {
      if (verdicts.fallback.empty()) verdicts.fallback = bounds.by_optimism(1)[0];
      const double share = (uniform - epsilon) / (1 - epsilon);
      arm = verdicts.fallback[drawn(share, std::ssize(verdicts.fallback))];
      RegretBounds::Charge charge = bounds.charge(arm);
      charge.shortfall = 0;  // to within the tolerance of a tie
      enter(charge, 1);
      overruled_ += arm == proposal ? 0 : 1;
    }
    return {arm, proposed.size() > 0 ? verdicts.probabilities[arm] : 0};
  }

  // The inner player under this guard, which must stay where it is.
  Player guarding(const std::shared_ptr<Host>& host, const Player& inner) {
    const auto report = reporter(*this, host);
    const auto select = [this, host, inner, report](const Rows& arms) {
      check_arms(arms);
      const Index proposal = inner.select(arms);
      const Index arm = choose(arms, proposal, Vector(), host->epsilon(), host->uniform()).first;
      report();
      return arm;
    };
    const auto learn = [this, inner](const Rows& row, const VectorView& label) {
      check_update(row, label, Vector());
      inner.learn(row, label);
      update(row, label, Vector());
    };
    return {select, learn, inner.report};
  }

  // Each arm's chance in its request, from the inner policy's. `batch_size` choices will be made
  // before any is entered, so each may spend only its share of the balance.
  Vector guarded_probabilities(const Rows& arms, const IndexView& starts,
                               const VectorView& proposed, Index batch_size) {
    check_arms(arms);
    check_starts(starts, arms.rows());
    check_proposed(proposed, arms.rows());
    SupportSolver& solver = begin_round(1);
    Vector probabilities(arms.rows());
    for (Index request = 0; request + 1 < starts.size(); ++request) {
      const Index first = starts[request];
      const Index size = starts[request + 1] - first;
      const Rows offered = arms.middleRows(first, size);
      RegretBounds bounds = bounds_of(solver, offered);
      probabilities.segment(first, size) =
          judge(bounds, proposed.segment(first, size), size, allowance(batch_size)).probabilities;
    }
    return probabilities;
  }

  // Enters choices that were made elsewhere: arm i was played counts[i] times in its request.
  void enter_choices(const Rows& arms, const IndexView& starts, const VectorView& counts) {
    check_arms(arms);
    check_starts(starts, arms.rows());
    check_proposed(counts, arms.rows());
    SupportSolver& solver = begin_round(1);
    for (Index request = 0; request + 1 < starts.size(); ++request) {
      const Rows offered = arms.middleRows(starts[request], starts[request + 1] - starts[request]);
      RegretBounds bounds = bounds_of(solver, offered);
      for (Index arm = 0; arm < offered.rows(); ++arm) {
        const double count = counts[starts[request] + arm];
        if (count > 0) enter(bounds.charge(arm), count);
      }
    }
  }

  // Enters choices among arms that are not known. None can have lost more than 1.
  void enter_unseen(double count) { regret_bound_ += count; }

  State save() override {
    State state = SetLearner::save();
    save_number(state, "balance", balance_);
    save_number(state, "regret_bound", regret_bound_);
    save_number(state, "overruled", static_cast<double>(overruled_));
    return state;
  }

  void restore(const State& state) override {
    SetLearner::restore(state);
    balance_ = number(state, "balance");
    regret_bound_ = number(state, "regret_bound");
    overruled_ = as_count(number(state, "overruled"));
    if (regret_bound_ < 0) refuse("the regret bound is negative");
  }

 protected:
  // These two are OFULog+'s, for an inner policy that cannot rank or score.
  Ranking rank_checked(const Rows& arms, Index k) override {
    return bounds_of(begin_round(1), arms).by_optimism(k);
  }

  Vector scores_checked(const Rows& arms) override {
    return best_rewards(begin_round(1), arms, settings().rewards);
  }

 private:
  struct Verdicts {
    std::vector<bool> affordable;
    std::vector<Index> fallback;  // empty until it is needed
    Vector probabilities;
  };

  static void check_pick(Index arm, Index arms) {
    if (arm < 0 || arm >= arms) refuse("there is no arm ", arm, " among ", arms);
  }

  static void check_proposed(const VectorView& values, Index arms) {
    if (values.size() != arms) refuse("there are ", values.size(), " values for ", arms, " arms");
  }

  static Index drawn(double uniform, Index count) {
    return std::min(static_cast<Index>(uniform * static_cast<double>(count)), count - 1);
  }

  // The probability of each arm that is not affordable goes to the most optimistic ones.
  static Verdicts judge(RegretBounds& bounds, const VectorView& proposed, Index arms,
                        double allowance) {
    check_proposed(proposed, arms);
    Verdicts verdicts{std::vector<bool>(arms), {}, Vector::Zero(arms)};
    double refused = 0;
    for (Index arm = 0; arm < arms; ++arm) {
      verdicts.affordable[arm] = proposed[arm] > 0 && bounds.is_within(arm, allowance);
      (verdicts.affordable[arm] ? verdicts.probabilities[arm] : refused) += proposed[arm];
    }
    if (refused > 0) verdicts.fallback = bounds.by_optimism(1)[0];
    for (const Index arm : verdicts.fallback) {
      verdicts.probabilities[arm] += refused / static_cast<double>(verdicts.fallback.size());
    }
    return verdicts;
  }

  [[nodiscard]] RegretBounds bounds_of(SupportSolver& solver, const Rows& arms) const {
    return {solver, arms, slack_, settings().logit_unit()};
  }

  // Choices made elsewhere can leave a debt, and so can a charge that is rougher than its verdict.
  // An arm that pays its own way is then still free.
  [[nodiscard]] double allowance(Index batch_size) const {
    return std::max(balance_, 0.0) / static_cast<double>(batch_size);
  }

  void enter(const RegretBounds::Charge& charge, double count) {
    balance_ += count * ((slack_ * charge.width) - charge.shortfall);
    regret_bound_ += count * charge.regret;
  }

  double slack_;
  double balance_ = 0;  // slack times the widths, less the shortfalls
  double regret_bound_ = 0;
  Index overruled_ = 0;
};

}  // namespace logitbandit
