#include "logitbandit/learners/paper/ofu_log_plus.hpp"
#include "logitbandit/learners/ridge_learner.hpp"
#include "logitbandit/learners/rivals/makers.hpp"

namespace logitbandit {
namespace {

// log of the chi-square cdf with `degrees` degrees of freedom, by the series of the lower
// incomplete gamma function, summed in logarithms because its terms overflow.
double log_chi_square_cdf(double degrees, double value) {
  const double shape = degrees / 2;
  const double x = value / 2;
  double log_term = 0;
  double log_sum = 0;
  for (int term = 1; shape + term < x || log_term > log_sum - 40; ++term) {
    log_term += std::log(x / (shape + term));
    log_sum += softplus(log_term - log_sum);
  }
  return (shape * std::log(x)) - x - std::lgamma(shape + 1) + log_sum;
}

// OFULog-r of Abeille, Faury and Calauzenes (2021): OFULog+ with a ridge in the loss, and a level
// measured from the minimum over the whole space.
//
//     theory:      lambda = d log(2 + t / delta)
//                  gamma = sqrt(lambda) (S + 1/2)
//                          + (d / sqrt(lambda)) log((4 / delta) (1 + t / (d lambda)))
//                  gap = (gamma + gamma^2 / sqrt(lambda))^2
//     experiment:  lambda = d log(2 + n), and F is the chi-square cdf with d degrees of freedom
//                  q = log(1 / delta) + (d / 2) log(d / lambda) + log(F(2 lambda) / F(lambda))
//                  gamma = min(sqrt(lambda) (S + 1/2) + 2 q / sqrt(lambda), sqrt(lambda) S + q)
//                  gap = (gamma + gamma^2 / lambda)^2
//
// The second is no proved radius: q falls with d, and gamma passes through zero (near d = 12 for
// S = 1 and n = 4000).
class OfuLogR final : public Cloneable<OfuLogR, OfuLogPlus> {
 public:
  OfuLogR(const Settings& settings, Variant variant) : Cloneable(settings), variant_(variant) {
    set_ridge();
  }

  Vector estimate() override {
    solve_free_fit();
    return free_fit_.theta();
  }

  void restore(const State& state) override {
    SetLearner::restore(state);
    set_ridge();
  }

 protected:
  void update_checked(const Rows& rows, const VectorView& labels,
                      const VectorView& weights) override {
    SetLearner::update_checked(rows, labels, weights);
    set_ridge();
  }

  // The published gap, less what the ball adds to the minimum. If that leaves nothing, the set is
  // empty, and the best point of the ball stands in for it.
  double gap() override {
    Mle& on_ball = set().mle;
    on_ball.refresh(problem());
    const double published = published_gap();
    if (on_ball.theta().norm() + on_ball.distance() < settings().norm_bound) return published;
    on_ball.solve(problem());
    solve_free_fit();
    const double left = published - std::max(on_ball.upper() - free_fit_.upper(), 0.0);
    if (left < 0) ++problem().counters.misfits;
    return std::max(left, 0.0);
  }

  void transfer_extra(CacheWriter& writer) override { free_fit_.transfer(writer, problem()); }
  void transfer_extra(CacheReader& reader) override { free_fit_.transfer(reader, problem()); }

 private:
  [[nodiscard]] double lambda() const {
    const double n = total_weight();
    if (variant_ == Variant::kTheory) return ofu_log_lambda(settings(), n + 1);
    return static_cast<double>(settings().dim) * std::log(2 + n);
  }

  void set_ridge() { problem().ridge = lambda() * square(settings().arm_norm_bound); }

  void solve_free_fit() {
    unbind(free_fit_, problem());
    free_fit_.solve(problem());
  }

  [[nodiscard]] double published_gap() const {
    const auto d = static_cast<double>(settings().dim);
    const double s = settings().logit_bound();
    const double lam = lambda();
    const double root = std::sqrt(lam);
    if (variant_ == Variant::kTheory) {
      const double gamma = ofu_log_gamma(settings(), total_weight() + 1);
      return square(gamma + (square(gamma) / root));
    }
    const double q = -std::log(settings().delta) + (d / 2 * std::log(d / lam)) +
                     log_chi_square_cdf(d, 2 * lam) - log_chi_square_cdf(d, lam);
    const double gamma = std::min((root * (s + 0.5)) + (2 * q / root), (root * s) + q);
    return square(gamma + (square(gamma) / lam));
  }

  Variant variant_;
  Mle free_fit_{1};
};

}  // namespace

std::unique_ptr<SetLearner> make_ofu_log_r(const Settings& settings, Variant variant) {
  return std::make_unique<OfuLogR>(settings, variant);
}

}  // namespace logitbandit
