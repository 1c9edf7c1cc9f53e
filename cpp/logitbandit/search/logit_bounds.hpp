#pragma once

#include <deque>
#include <vector>

#include "logitbandit/solver/support.hpp"

namespace logitbandit {

// One end of one logit's range over the confidence set: the maximum of sign * z_outcome.
struct LogitEnd {
  Index outcome;
  double sign;
};

// Bounds on chosen ends of every arm's logits. Cell arm * ends + e is end e of that arm.
// With the single end {0, +1} the cells are the scores of OFULog+.
class LogitBounds {
 public:
  LogitBounds(SupportSolver& solver, const Rows& arms, std::vector<LogitEnd> ends, Index outcomes,
              double unit)
      : solver_(&solver),
        arms_(&arms),
        ends_(std::move(ends)),
        outcomes_(outcomes),
        unit_(unit),
        screened_(arms.rows() * ends_.size()),
        support_of_(screened_.size(), nullptr) {
    for (Index e = 0; e < std::ssize(ends_); ++e) {
      solver.enclosure().screen(arms, ends_[e].outcome * arms.cols(), ends_[e].sign, &screened_[e],
                                std::ssize(ends_));
    }
  }

  [[nodiscard]] Index size() const { return std::ssize(screened_); }
  [[nodiscard]] double unit() const { return unit_; }
  [[nodiscard]] bool refined(Index cell) const { return support_of_[cell] != nullptr; }

  [[nodiscard]] Bounds bounds(Index cell) const {
    return refined(cell) ? support_of_[cell]->optimistic_bounds() : screened_[cell];
  }
  [[nodiscard]] bool settled(Index cell) const {
    return refined(cell) ? support_of_[cell]->settled()
                         : screened_[cell].width() <= kSupportTolerance * unit_;
  }
  [[nodiscard]] bool needs_pass(Index cell) const {
    return refined(cell) && support_of_[cell]->needs_pass();
  }

  void refine(Index cell, double cutoff = -kInfinity) {
    if (!refined(cell)) open_support(cell);
    solver_->refine(*support_of_[cell], cutoff);
  }

  // The exact value, erring upward.
  double solve(Index cell) {
    while (!settled(cell)) refine(cell);
    return bounds(cell).upper;
  }

 private:
  void open_support(Index cell) {
    const LogitEnd end = ends_[cell % std::ssize(ends_)];
    const Index dim = arms_->cols();
    SupportProblem& support = supports_.emplace_back();
    support.direction.setZero(outcomes_ * dim);
    support.direction.segment(end.outcome * dim, dim) =
        end.sign * arms_->row(cell / std::ssize(ends_));
    support.unit = unit_;
    support.bounds = screened_[cell];
    support_of_[cell] = &support;
  }

  SupportSolver* solver_;
  const Rows* arms_;
  std::vector<LogitEnd> ends_;
  Index outcomes_;
  double unit_;
  std::vector<Bounds> screened_;
  std::vector<SupportProblem*> support_of_;  // most cells never get one
  std::deque<SupportProblem> supports_;
};

}  // namespace logitbandit
