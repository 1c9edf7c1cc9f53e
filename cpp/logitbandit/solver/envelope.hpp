#pragma once

#include "logitbandit/solver/mle.hpp"

namespace logitbandit {

// One quadratic below the logistic loss on the whole ball, built from each row's own curvature
// bound. While the set is wide it is several times steeper than self-concordance can prove.
class Envelope {
 public:
  explicit Envelope(double norm_bound) : loss_(kernels.make_secant_loss(norm_bound)) {}

  [[nodiscard]] bool placed() const { return anchor_.placed(); }

  // An anchor whose model is a lower bound at scale 1. It is valid wherever it is placed, and is
  // moved only to stay tight.
  const Anchor& current(Problem& problem, const Mle& mle, double gap) {
    // Moving takes a pass. With a fixed ratio between moves, their cost for each row stays flat.
    constexpr double kGrowthPerMove = 1.25;
    Problem secant = problem.with_loss(loss_);
    const Index rows = problem.history().count();
    const bool outgrown =
        static_cast<double>(rows) > kGrowthPerMove * static_cast<double>(placed_at_);
    if (!placed() || outgrown) {
      Anchor moved;
      moved.place(secant, tangent_point(mle, gap));
      anchor_ = std::move(moved);
      placed_at_ = rows;
    }
    anchor_.refresh(secant);
    problem.counters = secant.counters;
    return anchor_;
  }

  void follow(Problem& problem) {
    Problem secant = problem.with_loss(loss_);
    anchor_.follow(secant);
  }

  template <class Archive>
  void transfer(Archive& archive, const Problem& problem) {
    archive.count(placed_at_, problem.history().count());
    anchor_.transfer(archive, problem);
  }

 private:
  // Where the set ends on the way from the estimate to the origin. Rival arms pull theta towards
  // smaller logits, so touching there saves about half the passes of touching at the estimate.
  static Vector tangent_point(const Mle& mle, double gap) {
    // A wide set reaches the origin, where the tangent would be loose around the estimate.
    constexpr double kLeastShare = 0.4;
    const double squared_distance = kernels.quadratic_form(mle.anchor().loss.hessian, mle.theta());
    const double share =
        squared_distance > 0 ? std::max(kLeastShare, 1 - std::sqrt(2 * gap / squared_distance)) : 0;
    return share * mle.theta();
  }

  std::shared_ptr<const Loss> loss_;
  Anchor anchor_;
  Index placed_at_ = 0;
};

}  // namespace logitbandit
