#pragma once

#include "logitbandit/solver/local_model.hpp"

namespace logitbandit {

// The minimiser of the objective on a ball, by projected Newton steps taken only on demand.
// Between them, the anchor brackets the minimum.
class Mle {
 public:
  explicit Mle(double radius) : radius_(radius) {}

  [[nodiscard]] double radius() const { return radius_; }
  [[nodiscard]] const Vector& theta() const { return theta_; }
  [[nodiscard]] double upper() const { return upper_; }  // at least the objective at theta
  [[nodiscard]] double uncertainty() const { return uncertainty_; }  // upper - minimum, at most
  [[nodiscard]] double distance() const { return distance_; }        // to a minimiser, at most
  [[nodiscard]] Index iterations() const { return iterations_; }
  [[nodiscard]] bool converged() const { return uncertainty_ <= kMinimumTolerance * (1 + upper_); }
  [[nodiscard]] const Anchor& anchor() const { return anchor_; }

  void follow(Problem& problem) { anchor_.follow(problem); }

  void set_radius(double radius) { radius_ = radius; }

  void start_at(Problem& problem, const Vector& point);

  // Takes in new rows and a new ridge or radius. Call it before anything else in a round.
  void refresh(Problem& problem);

  // Narrows the bracket. Returns false if it is as narrow as it will get.
  bool tighten(Problem& problem);
  void solve(Problem& problem);

  template <class Archive>
  void transfer(Archive& archive, const Problem& problem) {
    anchor_.transfer(archive, problem);
  }

 private:
  // New rows can leave an old estimate far out, where the loss is all but piecewise linear and
  // Newton's method crawls. Starting again from zero is then quicker.
  [[nodiscard]] bool is_lost(const Problem& problem) const;

  // Bounds the minimum from both sides, with no pass.
  void bracket(const Problem& problem);
  [[nodiscard]] double rounding_at_anchor(const Problem& problem) const;

  // The estimate is Newton's point if the upper model proves it no worse than the anchor. Returns
  // the bound on its rise from the anchor.
  double bound_from_above();

  // The estimate and the minimiser both lie in the cap where a lower model is below that rise.
  void bound_from_below(double rise);

  // Backtracks towards the anchor until the objective falls enough. Returns whether another step
  // could gain anything.
  bool newton_step(Problem& problem);

  double radius_;
  Anchor anchor_;
  Anchor trial_;
  LocalModel model_;
  Vector theta_;
  Vector newton_point_;
  double upper_ = 0;
  double uncertainty_ = 0;
  double distance_ = 0;
  double predicted_ = 0;  // the model's change in the objective, at Newton's point
  double rounding_ = 0;
  Index iterations_ = 0;
  bool stalled_ = false;
  bool from_zero_ = false;
};

}  // namespace logitbandit
