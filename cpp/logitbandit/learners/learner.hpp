#pragma once

#include <memory>
#include <utility>

#include "logitbandit/learners/settings.hpp"
#include "logitbandit/loss/link.hpp"
#include "logitbandit/search/ranking.hpp"
#include "logitbandit/solver/problem.hpp"

namespace logitbandit {

// A policy without its randomness. Any call may move a solver's anchors, and so sway a later
// near-tie: to look without touching, call a clone. Clones share the history, so they are cheap.
class Learner {
 public:
  explicit Learner(Settings settings) : settings_(std::move(settings)) {}
  Learner(const Learner&) = default;
  Learner& operator=(const Learner&) = delete;
  virtual ~Learner() = default;

  [[nodiscard]] virtual std::unique_ptr<Learner> clone() const = 0;
  [[nodiscard]] virtual Index observations() const = 0;
  [[nodiscard]] virtual Counters counters() const = 0;

  // Grows whenever there is something to warn of.
  [[nodiscard]] Index incidents() const { return counters().unconverged + counters().misfits; }

  void check_arms(const Rows& arms, Index k = 1) const {
    if (arms.rows() == 0) refuse("arms is empty; pass at least one arm");
    check_rows("arms", arms, settings_.dim, settings_.arm_norm_bound);
    if (k < 1 || k > arms.rows()) {
      refuse("k is ", k, " but there are ", arms.rows(), " arms; choose k from 1 to ", arms.rows());
    }
  }

  Ranking rank(const Rows& arms, Index k) {
    check_arms(arms, k);
    return rank_checked(arms, k);
  }

  Vector scores(const Rows& arms) {
    check_arms(arms);
    return scores_checked(arms);
  }

  Matrix probabilities(const Rows& arms) {
    check_arms(arms);
    return outcome_probabilities(arms, estimate());
  }

  Matrix intervals(const Rows& arms) {
    check_arms(arms);
    return intervals_checked(arms);
  }

  Matrix effect_intervals(const Rows& directions) {
    check_rows("directions", directions, settings_.dim * settings_.outcomes(), kInfinity);
    return effect_intervals_checked(directions);
  }

  // All or nothing.
  void update(const Rows& rows, const VectorView& labels) {
    check_rows("arm", rows, settings_.dim, settings_.arm_norm_bound);
    check_outcomes("outcome", labels, rows.rows(), settings_.outcomes());
    if (rows.rows() > 0) update_checked(rows, labels);
  }

  void update_one(const VectorView& row, double label) {
    update(row.transpose(), Eigen::Map<const Vector>(&label, 1));
  }

  virtual Vector estimate() = 0;

  // Solves now what every query would otherwise solve for itself.
  virtual void prepare() {}

  virtual State save() = 0;
  virtual void restore(const State& state) = 0;  // into a new learner

 protected:
  [[nodiscard]] const Settings& settings() const { return settings_; }

  virtual Ranking rank_checked(const Rows& arms, Index k) = 0;
  virtual Vector scores_checked(const Rows& arms) = 0;
  virtual Matrix effect_intervals_checked(const Rows& directions) = 0;
  virtual void update_checked(const Rows& rows, const VectorView& labels) = 0;

  // For one outcome of reward 1.
  virtual Matrix intervals_checked(const Rows& arms) {
    return effect_intervals_checked(arms).unaryExpr(&sigmoid);
  }

 private:
  Settings settings_;
};

// Supplies `clone`.
template <class Self, class Base>
class Cloneable : public Base {  // NOLINT(bugprone-crtp-constructor-accessibility): inherited
 public:
  using Base::Base;

  [[nodiscard]] std::unique_ptr<Learner> clone() const override {
    return std::make_unique<Self>(static_cast<const Self&>(*this));
  }
};

}  // namespace logitbandit
