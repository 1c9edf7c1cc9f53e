#pragma once

#include <numbers>
#include <vector>

#include "logitbandit/solver/problem.hpp"

namespace logitbandit {

// A past confidence set: the loss of the first `rows` stored rows is at most `level`.
struct PastSet {
  Index rows;
  double level;  // errs upward, by at most what a converged MLE may
  double gap;    // from which the exact level can be found again; 0 if `level` is exact

  [[nodiscard]] double least_level() const {
    return gap > 0 ? level - (kMinimumTolerance * (1 + level)) : level;
  }
};

// A ball inside every past set, so that an estimate within it needs no pass to check them. Over
// the rows of one set, a step D from the centre raises the loss by at most g.D + c X^2 n |D|^2 / 2.
// That leaves a radius of the order of 1 / sqrt(n), which the estimate leaves only after the order
// of n more rows. The history must be unmerged.
class InnerBall {
 public:
  // Whether it holds all points within `distance` of this one. It moves there if need be.
  bool holds(Problem& problem, const std::vector<PastSet>& sets, const Vector& point,
             double distance) {
    if (rows_ > 0) {
      catch_up(problem, sets);
      if ((point - centre_).norm() + distance < radius_) return true;
    }
    *this = {};
    centre_ = point;
    loss_ = Evaluation(point.size(), Order::kGradient);
    ++problem.counters.passes;
    catch_up(problem, sets);
    return distance < radius_;
  }

  template <class Archive>
  void transfer(Archive& archive, const Problem& problem) {
    archive.count(rows_, problem.history().store().size());
    if (rows_ == 0) return;
    centre_.conservativeResize(problem.size());
    loss_.gradient.conservativeResize(problem.size());
    for (double* number : {&radius_, &weight_, &loss_.value}) archive.value(*number);
    for (Vector* part : {&centre_, &loss_.gradient}) archive.values(*part);
  }

 private:
  // Takes in the sets that end from `rows_` up to, but not at, the last row.
  void catch_up(const Problem& problem, const std::vector<PastSet>& sets) {
    const RowStore& store = problem.history().store();
    auto set = std::ranges::lower_bound(sets, rows_, {}, &PastSet::rows);
    while (rows_ < store.size() && radius_ > 0) {
      allow_interrupt();
      const BlockView block = store.blocks()[rows_ / kBlockRows].view(rows_ % kBlockRows);
      const Vector losses = kernels.row_losses(block, centre_);
      double loss = loss_.value;
      double slope = loss_.gradient.norm();
      for (Index i = 0; i < block.rows; ++i, ++rows_) {
        if (set != sets.end() && set->rows == rows_) {
          shrink(problem, (set++)->least_level() - loss, slope);
        }
        loss += losses[i];
        weight_ += block.weights[i];
        // No row's gradient is longer than sqrt(2) |x|.
        slope += std::numbers::sqrt2 * problem.history().longest_row() * block.weights[i];
      }
      problem.loss().accumulate(block, centre_, Order::kGradient, loss_);
    }
  }

  // To the root of slope r + curvature r^2 / 2 = slack.
  void shrink(const Problem& problem, double slack, double slope) {
    const double curvature =
        problem.loss().max_slope() * square(problem.history().longest_row()) * weight_;
    const double root = std::sqrt(square(slope) + (2 * curvature * std::max(slack, 0.0)));
    radius_ = slack > 0 ? std::min(radius_, 2 * slack / (slope + root)) : 0;
  }

  Vector centre_;
  double radius_ = std::numeric_limits<double>::max();
  // Of the rows taken in so far.
  Index rows_ = 0;
  double weight_ = 0;
  Evaluation loss_;
};

}  // namespace logitbandit
