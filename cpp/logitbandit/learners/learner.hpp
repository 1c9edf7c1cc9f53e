#pragma once

#include <cmath>
#include <memory>
#include <utility>
#include <vector>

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
  virtual ~Learner() = default;

  [[nodiscard]] virtual std::unique_ptr<Learner> clone() const = 0;
  [[nodiscard]] virtual double total_weight() const = 0;
  [[nodiscard]] virtual Counters counters() const = 0;

  [[nodiscard]] Index observations() const { return std::llround(total_weight()); }

  // Grows whenever there is something to warn of.
  [[nodiscard]] Index incidents() const { return counters().unconverged + counters().misfits; }

  void check_arms(const Rows& arms, Index k = 1) const {
    check_some_arms(arms.rows());
    check_rows("arms", arms, settings_.dim, settings_.arm_norm_bound);
    check_places(k, arms.rows());
  }

  Ranking rank(const Rows& arms, Index k) {
    check_arms(arms, k);
    return rank_checked(arms, k);
  }

  // Each arm's chance of the first place in its request. Request r has the rows from starts[r] up
  // to starts[r + 1].
  Vector request_probabilities(const Rows& arms, const IndexView& starts) {
    check_arms(arms);
    check_starts(starts, arms.rows());
    Vector probabilities = Vector::Zero(arms.rows());
    for (Index request = 0; request + 1 < starts.size(); ++request) {
      allow_interrupt();
      const Index first = starts[request];
      const Index size = starts[request + 1] - first;
      add_win(probabilities.segment(first, size), rank_checked(arms.middleRows(first, size), 1));
    }
    return probabilities;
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

  // `weights` is empty for all ones.
  void check_update(const Rows& rows, const VectorView& labels, const VectorView& weights) const {
    check_rows("arm", rows, settings_.dim, settings_.arm_norm_bound);
    check_outcomes("outcome", labels, rows.rows(), settings_.outcomes());
    check_weights("weight", weights, rows.rows(), total_weight());
    check_own_weights(weights);
  }

  // All or nothing.
  void update(const Rows& rows, const VectorView& labels, const VectorView& weights) {
    check_update(rows, labels, weights);
    if ((weights.array() == 0).any()) {
      update_without_zeros(rows, labels, weights);
    } else {
      update_positive(rows, labels, weights);
    }
  }

  void update_one(const VectorView& row, double label) {
    update(row.transpose(), Eigen::Map<const Vector>(&label, 1), Vector());
  }

  virtual Vector estimate() = 0;

  // Solves now what every query would otherwise solve for itself.
  virtual void prepare() {}

  virtual State save() = 0;
  virtual void restore(const State& state) = 0;  // into a new learner

 protected:
  Learner& operator=(const Learner&) = default;

  [[nodiscard]] const Settings& settings() const { return settings_; }

  virtual Ranking rank_checked(const Rows& arms, Index k) = 0;
  virtual Vector scores_checked(const Rows& arms) = 0;
  virtual Matrix effect_intervals_checked(const Rows& directions) = 0;

  // Refuses weights that mean nothing to this algorithm.
  virtual void check_own_weights(const VectorView& /*weights*/) const {}

  // There is at least one row. `weights` is empty for all ones, or else positive.
  virtual void update_checked(const Rows& rows, const VectorView& labels,
                              const VectorView& weights) = 0;

  // For one outcome of reward 1.
  virtual Matrix intervals_checked(const Rows& arms) {
    return effect_intervals_checked(arms).unaryExpr(&sigmoid);
  }

 private:
  void update_positive(const Rows& rows, const VectorView& labels, const VectorView& weights) {
    if (rows.rows() == 0) return;
    update_checked(rows, labels, weights.head((weights.array() == 1).all() ? 0 : rows.rows()));
  }

  void update_without_zeros(const Rows& rows, const VectorView& labels, const VectorView& weights) {
    std::vector<Index> kept;
    for (Index i = 0; i < weights.size(); ++i) {
      if (weights[i] > 0) kept.push_back(i);
    }
    update_positive(RowMatrix(rows(kept, Eigen::placeholders::all)), Vector(labels(kept)),
                    Vector(weights(kept)));
  }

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
