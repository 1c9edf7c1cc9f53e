#include "logitbandit/solver/mle.hpp"

#include "logitbandit/numerics/backtracking.hpp"

namespace logitbandit {

void Mle::start_at(Problem& problem, const Vector& point) {
  trial_.place(problem, point);
  std::swap(anchor_, trial_);
}

void Mle::refresh(Problem& problem) {
  from_zero_ = !anchor_.placed();
  if (from_zero_) start_at(problem, Vector::Zero(problem.size()));
  anchor_.refresh(problem);
  iterations_ = 0;
  stalled_ = false;
  bracket(problem);
}

bool Mle::tighten(Problem& problem) {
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

void Mle::solve(Problem& problem) {
  refresh(problem);
  while (tighten(problem)) {
  }
}

bool Mle::is_lost(const Problem& problem) const {
  constexpr Index kPatience = 40;  // steps; a warm start that helps needs a few
  return !from_zero_ && (iterations_ == kPatience || upper_ > problem.loss_at_zero());
}

void Mle::bracket(const Problem& problem) {
  model_.load(problem, anchor_, radius_);
  predicted_ = model_.quadratic.minimise(1);
  model_.solution(newton_point_);
  rounding_ = rounding_at_anchor(problem);
  bound_from_below(bound_from_above());
}

double Mle::rounding_at_anchor(const Problem& problem) const {
  constexpr double kRoundingPerRow = 1e-15;  // a row's loss errs by this even where it is tiny
  return rounding_in(anchor_.objective(problem), anchor_.loss.gradient, anchor_.point) +
         (kRoundingPerRow * static_cast<double>(1 + anchor_.rows));
}

double Mle::bound_from_above() {
  const double newton_rise = model_.rise_to(newton_point_).bound;
  const bool improves = newton_rise <= rounding_;
  theta_ = improves ? newton_point_ : anchor_.point;
  const double rise = improves ? newton_rise : 0;
  upper_ = model_.value() + rise;
  return rise;
}

void Mle::bound_from_below(double rise) {
  BallQuadratic& quadratic = model_.quadratic;
  uncertainty_ = upper_;  // the objective is never negative
  model_.steepen(model_.reach_of_ball(), [&](double scale) {
    const double depth = std::max(rise - quadratic.minimise(scale), 0.0);
    uncertainty_ = std::min(uncertainty_, depth);
    distance_ = 2 * std::sqrt(2 * (depth + rounding_) * quadratic.inverse().maxCoeff());
    return depth;
  });
}

bool Mle::newton_step(Problem& problem) {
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

}  // namespace logitbandit
