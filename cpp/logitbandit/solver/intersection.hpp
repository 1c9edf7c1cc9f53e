#pragma once

#include <cstdint>
#include <vector>

#include "logitbandit/numerics/ball_newton.hpp"
#include "logitbandit/solver/past_sets.hpp"

namespace logitbandit {

// Minimises the loss over the intersection of past sets, by an augmented Lagrangian on a working
// set that grows by the most violated constraint. Multipliers and the penalty weight here
// belong to that method. The history must be unmerged.
class Intersection {
 public:
  enum class Status : std::uint8_t { kBall, kConstrained, kEmpty };

  struct Result {
    Status status;
    Vector theta;
    Vector residual;       // gradient of the constraints' part of the Lagrangian
    double slackness = 0;  // sum of multiplier * (level - loss)
  };

  Intersection(Problem& problem, const std::vector<PastSet>& sets, double radius)
      : problem_(&problem), sets_(&sets), radius_(radius) {}

  Result minimise(const Vector& ball_mle) {
    constexpr int kMaxRounds = 200;  // a safeguard; a round adds at most one constraint
    const Vector zero = Vector::Zero(ball_mle.size());
    if (!add_most_violated(ball_mle)) return {Status::kBall, ball_mle, zero};
    ++problem_->counters.solves;
    Result result{Status::kConstrained, ball_mle, zero};
    double last_error = kInfinity;
    for (int round = 0; round < kMaxRounds; ++round) {
      minimise_on_ball([&](const Vector& theta) { return augmented(theta); }, radius_,
                       result.theta);
      const double error = update_multipliers(result);
      if (proves_empty(result)) return {Status::kEmpty, ball_mle, zero};
      const bool grown = add_most_violated(result.theta);
      if (!grown && error <= 1) return result;
      if (!grown) adapt_penalty_weight(error, last_error);
      last_error = error;
    }
    ++problem_->counters.unconverged;
    return result;
  }

 private:
  // On a constraint, as a share of its level: a tenth of what a converged MLE may miss.
  static constexpr double kTolerance = 1e-10;

  struct Constraint {
    PastSet set;
    double multiplier;
  };

  static double tolerance(const PastSet& set) { return kTolerance * (1 + set.level); }

  [[nodiscard]] double total_multiplier() const {
    double total = 0;
    for (const Constraint& constraint : working_) total += constraint.multiplier;
    return total;
  }

  // Farkas: the weighted constraints fail even at the best point of their tangent plane.
  [[nodiscard]] bool proves_empty(const Result& result) const {
    const double best_descent =
        result.residual.dot(result.theta) + (radius_ * result.residual.norm());
    return -result.slackness - best_descent > kTolerance * total_multiplier();
  }

  // The usual rule: a round that did not gain a digit makes the penalty a digit heavier.
  void adapt_penalty_weight(double error, double last_error) {
    constexpr double kWantedFall = 0.1;
    constexpr double kGrowth = 10;
    constexpr double kHeaviest = 1e8;  // beyond it the Hessian loses half its digits
    if (error > kWantedFall * last_error)
      penalty_weight_ = std::min(kGrowth * penalty_weight_, kHeaviest);
  }

  [[nodiscard]] Evaluation prefix(Index rows, const Vector& theta, Order order) const {
    Evaluation result(theta.size(), order);
    ++problem_->counters.passes;
    pass(problem_->loss(), problem_->history().store(), rows, theta, order, result);
    return result;
  }

  // One pass with running sums checks every past set.
  bool add_most_violated(const Vector& theta) {
    ++problem_->counters.passes;
    const PastSet* worst = nullptr;
    double worst_excess = 0;
    auto set = sets_->begin();
    Index rows = 0;
    double loss = 0;
    for (const Block& block : problem_->history().store().blocks()) {
      allow_interrupt();
      for (const double row_loss : kernels.row_losses(block.view(), theta)) {
        loss += row_loss;
        for (++rows; set != sets_->end() && set->rows <= rows; ++set) {
          const double excess = loss - set->least_level() - tolerance(*set);
          if (excess > worst_excess && !is_working(*set)) {
            worst = &*set;
            worst_excess = excess;
          }
        }
      }
    }
    if (worst != nullptr) working_.push_back({with_exact_level(*worst, theta), 0});
    return worst != nullptr;
  }

  [[nodiscard]] PastSet with_exact_level(const PastSet& set, Vector theta) const {
    if (set.gap == 0) return set;
    const auto loss = [&](const Vector& point) { return prefix(set.rows, point, Order::kHessian); };
    minimise_on_ball(loss, radius_, theta);
    const double level = prefix(set.rows, theta, Order::kValue).value + set.gap;
    return {set.rows, std::min(set.level, level), 0};
  }

  [[nodiscard]] bool is_working(const PastSet& set) const {
    return std::ranges::any_of(working_,
                               [&](const Constraint& c) { return c.set.rows == set.rows; });
  }

  // L + sum of max(0, multiplier + weight (L_s - level))^2 / (2 weight)
  [[nodiscard]] Evaluation augmented(const Vector& theta) const {
    Evaluation sum = problem_->evaluate(theta, Order::kHessian);
    for (const auto& [set, multiplier] : working_) {
      const Evaluation part = prefix(set.rows, theta, Order::kHessian);
      const double force = multiplier + (penalty_weight_ * (part.value - set.level));
      if (force <= 0) continue;
      sum.value += square(force) / (2 * penalty_weight_);
      sum.gradient += force * part.gradient;
      sum.hessian += force * part.hessian;
      kernels.subtract_outer(sum.hessian, -penalty_weight_ * part.gradient, part.gradient);
    }
    return sum;
  }

  // Returns the largest error in a constraint or its complementarity, in tolerances.
  double update_multipliers(Result& result) {
    double error = 0;
    result.residual.setZero();
    result.slackness = 0;
    for (auto& [set, multiplier] : working_) {
      const Evaluation part = prefix(set.rows, result.theta, Order::kGradient);
      const double excess = part.value - set.level;
      multiplier = std::max(multiplier + (penalty_weight_ * excess), 0.0);
      if (multiplier > 0) error = std::max(error, std::abs(excess) / tolerance(set));
      result.residual += multiplier * part.gradient;
      result.slackness -= multiplier * excess;
    }
    return error;
  }

  Problem* problem_;
  const std::vector<PastSet>* sets_;
  double radius_;
  double penalty_weight_ = 1;
  std::vector<Constraint> working_;
};

}  // namespace logitbandit
