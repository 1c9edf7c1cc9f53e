#pragma once

#include <algorithm>

#include "logitbandit/numerics/backtracking.hpp"
#include "logitbandit/numerics/rounding.hpp"

namespace logitbandit {

// From an anchor to the solution of a support problem under that anchor's quadratic model.
// Here and below, a loss includes any ridge term.
struct NewtonStep {
  Vector target;
  double base_loss = 0;        // at the anchor
  double target_loss = 0;      // as the model predicts it
  double curvature_term = 0;   // the part of that prediction that lies above the tangent
  double multiplier = 0;       // of the constraint on the loss; 0 if the ball alone binds
  double max_multiplier = 0;   // the most that the subproblem allowed it
  double ball_multiplier = 0;  // where the next subproblem starts its search
};

// Backtracking along a Newton step, on the exact penalty -x.theta + weight max(0, L - level).
class LineSearch {
 public:
  [[nodiscard]] const NewtonStep& newton() const { return newton_; }
  [[nodiscard]] Vector step() const { return newton_.target - base_; }
  [[nodiscard]] Vector trial_point() const { return base_ + share_ * step(); }

  // `passes` counts those already spent on this support.
  void restart(const Vector& base, const NewtonStep& newton, int passes) {
    newton_ = newton;
    base_ = base;
    share_ = 1;
    update_penalty_weight(passes);
  }

  // Armijo's condition for the trial point, whose loss is `loss`. `tolerance` is the support's.
  [[nodiscard]] bool accepts(double loss, double level, const Vector& direction,
                             double tolerance) const {
    constexpr double kHarmlessRise = 1e-6;  // of the tolerance: no run of such steps could add up
    const auto rise = [&](double share, double new_loss) {
      const double excess = std::max(new_loss, level) - std::max(newton_.base_loss, level);
      return (penalty_weight_ * excess) - (share * direction.dot(step()));
    };
    const double rounding =
        (kRelativeRounding * penalty_weight_ * level) + (kHarmlessRise * tolerance);
    return falls_enough(rise(share_, loss), share_, rise(1, newton_.target_loss), rounding);
  }

  // After a rejected trial, with the loss there and its slope along the step.
  void backtrack(double loss, double slope, double level) {
    share_ = shorter_share(share_, loss - std::max(level, newton_.base_loss), slope);
  }

 private:
  void update_penalty_weight(int passes) {
    constexpr double kMargin = 2;  // the penalty is exact only above the multiplier
    // A weight that keeps falling could let the steps cycle, so it may fall only at first.
    constexpr int kPassesWhileFalling = 8;
    const double wanted = kMargin * newton_.multiplier;
    const double kept =
        passes < kPassesWhileFalling ? 0.5 * (penalty_weight_ + wanted) : penalty_weight_;
    penalty_weight_ = std::min(std::max(wanted, kept), newton_.max_multiplier);
  }

  NewtonStep newton_;
  Vector base_;
  double share_ = 1;
  double penalty_weight_ = 0;
};

}  // namespace logitbandit
