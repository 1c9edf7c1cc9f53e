#pragma once

#include "logitbandit/learners/paper/mnl_ucb_plus.hpp"
#include "logitbandit/solver/intersection.hpp"

namespace logitbandit {

// Improved MNL-UCB+ (Algorithm 3), with the estimate confined to all past confidence sets.
//
// The first bonus covers the linear term of p, by H <= (2 + 2 sqrt(6) S)(lambda I + B) with the B
// of `MnlUcbPlus`. The second covers the remainder.
//
// The paper minimises over M_t: the parameters whose A(x_s, .), in every earlier round s, dominates
// that of some minimal element of C_s in the Loewner order. M_t contains the intersection I_t of
// the C_s: the members of C_s that a given one dominates form a compact set, and the one whose A
// has the least trace is minimal.
//
// The minimiser on I_t serves the regret proof. If the truth is in every C_s it is in I_t, so the
// estimate's loss is at most the truth's, the estimate is in C_t, and the argument for gamma holds
// at the truth with I_t as the convex set. Other members of C_t are reached through the MLE on the
// ball, with 2 gamma for gamma.
class ImprovedMnlUcbPlus final : public Cloneable<ImprovedMnlUcbPlus, SetLearner> {
 public:
  ImprovedMnlUcbPlus(const Settings& settings, double kappa, double max_curvature)
      : Cloneable(settings, EqualRows::kKeep), kappa_(kappa), max_curvature_(max_curvature) {}

  Vector estimate() override { return constrained_fit().theta; }
  Intersection::Status status() { return constrained_fit().status; }

  State save() override {
    State state = SetLearner::save();
    RowMatrix& levels = state["levels"] = RowMatrix(std::ssize(past_), 2);
    for (Index i = 0; i < levels.rows(); ++i) {
      levels.row(i) << static_cast<double>(past_[i].rows), past_[i].level;
    }
    return state;
  }

  void restore(const State& state) override {
    SetLearner::restore(state);
    for (const auto& level : field(state, "levels", kAnySize, 2).rowwise()) {
      const Index rows = as_count(level[0], stored_rows() - 1);
      if (rows <= (past_.empty() ? 0 : past_.back().rows)) refuse("the levels are out of order");
      past_.push_back({rows, level[1]});
    }
  }

 protected:
  void update_checked(const Rows& rows, const VectorView& labels,
                      const VectorView& weights) override {
    if (stored_rows() > 0) {
      prepare();
      past_.push_back({stored_rows(), set().mle.upper() + gap()});
    }
    SetLearner::update_checked(rows, labels, weights);
  }

  Ranking rank_checked(const Rows& arms, Index k) override {
    return rank_scores(scores_checked(arms), k, settings().reward_unit());
  }

  Vector scores_checked(const Rows& arms) override {
    const Settings& given = settings();
    const Intersection::Result fit = constrained_fit();
    const Evaluation loss = problem().evaluate(fit.theta, Order::kHessian);
    const double inexactness =
        std::max(fit.slackness, 0.0) +
        first_order_gap(loss.gradient + fit.residual, fit.theta, given.norm_bound);
    const double gamma_squared =
        given.exploration * (gap() + static_cast<double>(given.outcomes()) + inexactness);
    const Matrix probabilities = outcome_probabilities(arms, fit.theta).rightCols(given.outcomes());
    const double widening = 2 + (2 * std::sqrt(6.0) * given.logit_bound());
    const Matrix root =
        inverse_root(loss.hessian, mnl_ridge(given), is_graded(problem().history().gram()));
    const Vector first_order = given.rewards.norm() * std::sqrt(widening * gamma_squared) *
                               sensitivities(arms, probabilities, root);
    const Vector second_order =
        max_curvature_ * given.rewards.lpNorm<1>() * gamma_squared *
        design_norms(arms, problem().history().gram(), kappa_, mnl_ridge(given));
    return kernels.times(probabilities, given.rewards) + first_order + second_order;
  }

 private:
  Index stored_rows() { return problem().history().store().size(); }

  Intersection::Result constrained_fit() {
    prepare();
    auto fit = Intersection(problem(), past_, settings().norm_bound).minimise(set().mle.theta());
    if (fit.status == Intersection::Status::kEmpty) ++problem().counters.misfits;
    return fit;
  }

  double kappa_;
  double max_curvature_;
  std::vector<PastSet> past_;
};

}  // namespace logitbandit
