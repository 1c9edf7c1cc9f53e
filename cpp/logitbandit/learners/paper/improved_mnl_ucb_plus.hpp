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
    RowMatrix& gaps = state["gaps"] = RowMatrix(levels.rows(), 1);
    for (Index i = 0; i < levels.rows(); ++i) {
      levels.row(i) << static_cast<double>(past_[i].rows), past_[i].level;
      gaps(i, 0) = past_[i].gap;
    }
    return state;
  }

  void restore(const State& state) override {
    SetLearner::restore(state);
    const RowMatrix& levels = field(state, "levels", kAnySize, 2);
    Vector gaps = Vector::Zero(levels.rows());  // format versions 1 and 2 have exact levels
    if (state.contains("gaps")) gaps = field(state, "gaps", levels.rows(), 1);
    for (Index i = 0; i < levels.rows(); ++i) {
      const Index rows = as_count(levels(i, 0), stored_rows() - 1);
      if (rows <= (past_.empty() ? 0 : past_.back().rows)) refuse("the levels are out of order");
      if (gaps[i] < 0) refuse("a stored gap is negative");
      past_.push_back({rows, levels(i, 1), gaps[i]});
    }
  }

 protected:
  void update_checked(const Rows& rows, const VectorView& labels,
                      const VectorView& weights) override {
    if (stored_rows() > 0) {
      Mle& mle = set().mle;
      mle.refresh(problem());
      while (!mle.converged() && mle.tighten(problem())) {
      }
      const double full_gap = gap();
      past_.push_back({stored_rows(), mle.upper() + full_gap, full_gap});
    }
    SetLearner::update_checked(rows, labels, weights);
  }

  Ranking rank_checked(const Rows& arms, Index k) override {
    const double unit = settings().reward_unit();
    if (k == 1) {
      const auto score = [&] { return scores_near_mle(arms); };
      if (const auto winner = clear_winner(set().mle, problem(), score, unit)) return {{*winner}};
    }
    return rank_scores(scores_checked(arms), k, unit);
  }

  Vector scores_checked(const Rows& arms) override {
    const Intersection::Result fit = constrained_fit();
    const Evaluation loss = problem().evaluate(fit.theta, Order::kHessian);
    const double inexactness =
        std::max(fit.slackness, 0.0) +
        first_order_gap(loss.gradient + fit.residual, fit.theta, settings().norm_bound);
    return scores_at(arms, fit.theta, loss.hessian, inexactness).totals;
  }

  void transfer_extra(CacheWriter& writer) override { inner_ball_.transfer(writer, problem()); }
  void transfer_extra(CacheReader& reader) override {
    if (reader.layout() > kLayoutForClicksOnly) inner_ball_.transfer(reader, problem());
  }

 private:
  struct Scores {
    Vector totals;
    double first_bonus;  // the largest
    double per_slope;    // the most that a first bonus gains for each unit of |A|
  };

  Scores scores_at(const Rows& arms, const Vector& theta, const Matrix& hessian,
                   double inexactness) {
    const Settings& given = settings();
    const History& history = problem().history();
    const double gamma_squared =
        given.exploration * (gap() + static_cast<double>(given.outcomes()) + inexactness);
    const Matrix probabilities = outcome_probabilities(arms, theta).rightCols(given.outcomes());
    const double widening = 2 + (2 * std::sqrt(6.0) * given.logit_bound());
    const Matrix root = inverse_root(hessian, mnl_ridge(given), is_graded(history.gram()));
    const double factor = given.rewards.norm() * std::sqrt(widening * gamma_squared);
    const Vector first_order = factor * sensitivities(arms, probabilities, root);
    const Vector second_order = max_curvature_ * given.rewards.lpNorm<1>() * gamma_squared *
                                design_norms(arms, history.gram(), kappa_, mnl_ridge(given));
    return {kernels.times(probabilities, given.rewards) + first_order + second_order,
            first_order.maxCoeff(), factor * given.arm_norm_bound * root.norm()};
  }

  // Scores from the MLE's anchor, and how far the exact ones can be. That is known only where the
  // MLE on the ball is proved to be in every past set. A step of reach r then changes each row's
  // A, and so the Hessian, by a factor of at most e^r.
  std::pair<Vector, double> scores_near_mle(const Rows& arms) {
    const Mle& mle = set().mle;
    const bool is_located =
        mle.distance() < settings().norm_bound;  // not if features are collinear
    if (!is_located || !inner_ball_.holds(problem(), past_, mle.theta(), mle.distance())) {
      return {Vector::Zero(arms.rows()), kInfinity};
    }
    Scores scores = scores_at(arms, mle.theta(), mle.anchor().loss.hessian, 0);
    const double from_anchor = (mle.theta() - mle.anchor().point).norm() + mle.distance();
    const double of_root = std::expm1(problem().reach_of(from_anchor) / 2);
    const double moved = settings().arm_norm_bound * mle.distance();  // an arm's logits
    const Loss& loss = problem().loss();
    const double of_slope = loss.max_slope() * std::expm1(loss.concordance() * moved);
    const double error = (settings().rewards.norm() * loss.max_slope() * moved) +
                         (of_root * scores.first_bonus) +
                         ((1 + of_root) * of_slope * scores.per_slope);
    return {std::move(scores.totals), error};
  }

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
  InnerBall inner_ball_;
};

}  // namespace logitbandit
