#pragma once

#include "logitbandit/numerics/backtracking.hpp"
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

  void start_at(Problem& problem, const Vector& point) {
    trial_.place(problem, point);
    std::swap(anchor_, trial_);
  }

  // Takes in new rows and a new ridge or radius. Call it before anything else in a round.
  void refresh(Problem& problem) {
    from_zero_ = !anchor_.placed();
    if (from_zero_) start_at(problem, Vector::Zero(problem.size()));
    anchor_.refresh(problem);
    iterations_ = 0;
    stalled_ = false;
    bracket(problem);
  }

  // Narrows the bracket. Returns false if it is as narrow as it will get.
  bool tighten(Problem& problem) {
    constexpr Index kMaxIterations = 200;  // a safeguard, for a loss that is all but straight
    if (stalled_ || uncertainty_ <= rounding_) return false;
    if (anchor_.lags()) {
      anchor_.decompose(problem);
    } else if (is_lost(problem)) {
      Mle cold(radius_);
      cold.solve(problem);
      *this = std::move(cold);
      return true;
    } else {
      if (iterations_ == 0) ++problem.counters.solves;
      stalled_ = !newton_step(problem) || ++iterations_ == kMaxIterations;
    }
    bracket(problem);
    if (stalled_ && !converged()) ++problem.counters.unconverged;
    return true;
  }

  void solve(Problem& problem) {
    refresh(problem);
    while (tighten(problem)) {
    }
  }

  template <class Archive>
  void transfer(Archive& archive, const Problem& problem) {
    anchor_.transfer(archive, problem);
  }

 private:
  // New rows can leave an old estimate far out, where the loss is all but piecewise linear and
  // Newton's method crawls. Starting again from zero is then quicker.
  [[nodiscard]] bool is_lost(const Problem& problem) const {
    constexpr Index kPatience = 40;  // steps; a warm start that helps needs a few
    return !from_zero_ && (iterations_ == kPatience || upper_ > problem.loss_at_zero());
  }

  // Bounds the minimum from both sides, with no pass.
  void bracket(const Problem& problem) {
    model_.load(problem, anchor_, radius_);
    predicted_ = model_.quadratic.minimise(1);
    model_.solution(newton_point_);
    rounding_ = rounding_at_anchor(problem);
    bound_from_below(bound_from_above());
  }

  [[nodiscard]] double rounding_at_anchor(const Problem& problem) const {
    constexpr double kRoundingPerRow = 1e-15;  // a row's loss errs by this even where it is tiny
    return rounding_in(anchor_.objective(problem), anchor_.loss.gradient, anchor_.point) +
           (kRoundingPerRow * static_cast<double>(1 + anchor_.rows));
  }

  // The estimate is Newton's point if the upper model proves it no worse than the anchor. Returns
  // the bound on its rise from the anchor.
  double bound_from_above() {
    const double newton_rise = model_.rise_to(newton_point_).bound;
    const bool improves = newton_rise <= rounding_;
    theta_ = improves ? newton_point_ : anchor_.point;
    const double rise = improves ? newton_rise : 0;
    upper_ = model_.value() + rise;
    return rise;
  }

  // The estimate and the minimiser both lie in the cap where a lower model is below that rise.
  void bound_from_below(double rise) {
    BallQuadratic& quadratic = model_.quadratic;
    uncertainty_ = upper_;  // the objective is never negative
    model_.steepen(model_.reach_of_ball(), [&](double scale) {
      const double depth = std::max(rise - quadratic.minimise(scale), 0.0);
      uncertainty_ = std::min(uncertainty_, depth);
      distance_ = 2 * std::sqrt(2 * (depth + rounding_) * quadratic.inverse().maxCoeff());
      return depth;
    });
  }

  // Backtracks towards the anchor until the objective falls enough. Returns whether another step
  // could gain anything.
  bool newton_step(Problem& problem) {
    constexpr int kMaxTrials = 60;  // each at least halves the step, which ends below rounding
    // Of the rounding in the loss. A gain is the square of a step, so steps go on to a thousandth
    // of the shortest that the loss can show.
    constexpr double kLeastGain = 1e-6;
    const Vector step = newton_point_ - anchor_.point;
    const double start = anchor_.objective(problem);
    double share = 1;
    for (int trials = 0; trials < kMaxTrials; ++trials) {
      trial_.place(problem, anchor_.point + share * step);
      const double rise = trial_.objective(problem) - start;
      if (falls_enough(rise, share, predicted_, rounding_)) {
        std::swap(anchor_, trial_);
        return -predicted_ > kLeastGain * rounding_;
      }
      share = shorter_share(share, rise, trial_.slope(problem, step));
    }
    return false;
  }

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
