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
  [[nodiscard]] bool converged() const { return uncertainty_ <= 1e-9 * (1 + upper_); }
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
    constexpr Index kMaxIterations = 200;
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
    constexpr Index kPatience = 40;
    return !from_zero_ && (iterations_ == kPatience || upper_ > problem.loss_at_zero());
  }

  void bracket(const Problem& problem) {
    BallQuadratic& quadratic = model_.quadratic;
    model_.load(problem, anchor_, radius_);
    predicted_ = quadratic.minimise(1);
    model_.solution(newton_point_);
    const double rise = model_.rise_to(newton_point_).bound;
    const double value = model_.value();
    rounding_ = (1e-14 * (value + anchor_.loss.gradient.cwiseAbs().dot(anchor_.point.cwiseAbs()))) +
                (1e-15 * static_cast<double>(1 + anchor_.rows));
    const bool improves = rise <= rounding_;
    theta_ = improves ? newton_point_ : anchor_.point;
    const double best_rise = improves ? rise : 0;
    upper_ = value + best_rise;

    uncertainty_ = upper_;  // the objective is never negative
    model_.steepen(model_.reach_of_ball(), [&](double scale) {
      const double energy = std::max(best_rise - quadratic.minimise(scale), 0.0);
      uncertainty_ = std::min(uncertainty_, energy);
      // Both theta and the minimiser lie in the cap.
      distance_ = 2 * std::sqrt(2 * (energy + rounding_) * quadratic.inverse.maxCoeff());
      return energy;
    });
  }

  // Backtracks towards the anchor until the objective falls enough.
  bool newton_step(Problem& problem) {
    constexpr int kMaxTrials = 60;
    const Vector step = newton_point_ - anchor_.point;
    const double start = anchor_.loss.value + problem.penalty(anchor_.point);
    double share = 1;
    for (int trials = 0; trials < kMaxTrials; ++trials) {
      trial_.place(problem, anchor_.point + share * step);
      const double rise = trial_.loss.value + problem.penalty(trial_.point) - start;
      if (rise <= (1e-4 * share * predicted_) + rounding_) {
        std::swap(anchor_, trial_);
        // A step with nothing to gain is the last one.
        return -predicted_ > 1e-6 * rounding_;
      }
      const double slope = (trial_.loss.gradient + problem.ridge * trial_.point).dot(step);
      share = shorter_share(share, rise, slope);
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
  double predicted_ = 0;
  double rounding_ = 0;
  Index iterations_ = 0;
  bool stalled_ = false;
  bool from_zero_ = false;
};

}  // namespace logitbandit
