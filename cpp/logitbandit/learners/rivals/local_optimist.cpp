#include "logitbandit/learners/posterior/reward_logit.hpp"
#include "logitbandit/learners/rivals/centred_learner.hpp"
#include "logitbandit/learners/rivals/makers.hpp"
#include "logitbandit/loss/one_row.hpp"
#include "logitbandit/numerics/local_maximum.hpp"

namespace logitbandit {
namespace {

// Optimism over {theta in the ball : F <= gamma^2}. That set is not convex, so a score is the best
// of K + 1 local searches, and may fall short of the maximum. Arms are ranked by the reward's
// logit.
//
// One search starts at the centre, and the others where the set ends on the way to each `pole`.
// If the centre is outside the set, the choice is greedy.
class LocalOptimist : public CentredLearner {
 public:
  LocalOptimist(const Settings& settings, double ridge)
      : CentredLearner(settings, ridge), reward_(settings.rewards) {}

 protected:
  [[nodiscard]] virtual double gamma() const = 0;

  Ranking rank_checked(const Rows& arms, Index k) override {
    return rank_scores(k == 1 ? contenders(arms) : indices(arms), k, settings().logit_unit());
  }

  Vector scores_checked(const Rows& arms) override { return reward_.rewards(indices(arms)); }

 private:
  struct Region {
    Vector centre;
    Evaluation at_centre;  // of F
    double level = 0;      // of F, for choosing
  };

  Region this_round() {
    Region region{estimate(), {}, settings().exploration * square(gamma())};
    region.at_centre = gradient_norm(problem(), ridge(), region.centre, Order::kValue);
    if (region.at_centre.value > square(gamma())) {
      ++problem().counters.misfits;
      region.level = 0;
    }
    return region;
  }

  Vector indices(const Rows& arms) {
    const Region region = this_round();
    Vector found(arms.rows());
    for (Index arm = 0; arm < arms.rows(); ++arm) found[arm] = index(region, arms.row(arm));
    return found;
  }

  // The same, with no search for an arm that the ball alone keeps from first place.
  Vector contenders(const Rows& arms) {
    constexpr double kRounding = 1e-12;  // of a reward
    const Region region = this_round();
    const Vector& rewards = settings().rewards;
    const Vector lengths = arms.rowwise().norm();
    std::vector<Index> longest_first(arms.rows());
    std::iota(longest_first.begin(), longest_first.end(), 0);
    std::ranges::sort(longest_first, [&](Index a, Index b) { return lengths[a] > lengths[b]; });
    Vector found = Vector::Constant(arms.rows(), -kInfinity);
    double best = -kInfinity;
    for (const Index arm : longest_first) {
      const Vector reach = Vector::Constant(rewards.size(), settings().norm_bound * lengths[arm]);
      const Matrix floor = Matrix::Constant(1, 1, tie_floor(best, settings().logit_unit()));
      const double needed = reward_.rewards(floor)(0, 0) - (kRounding * rewards.norm());
      if (best_reward_on_box(rewards, Vector(-reach), reach) < needed) break;
      found[arm] = index(region, arms.row(arm));
      best = std::max(best, found[arm]);
    }
    return found;
  }

  double index(const Region& region, const Vector& x) {
    const Evaluation at_centre = reward_logit(x, region.centre);
    if (x.norm() == 0 || region.at_centre.value >= region.level) return at_centre.value;
    std::vector<Vector> starts{region.centre};
    for (Index k = 0; k < settings().outcomes(); ++k) {
      starts.push_back(last_member_towards(region, pole(x, k)));
    }
    if (settings().outcomes() == 1 && starts[1] == pole(x, 0))
      return settings().norm_bound * x.norm();
    ++problem().counters.solves;
    LocalMaximum search([&](const Vector& theta) { return reward_logit(x, theta); },
                        [&](const Vector& theta) { return violation(region, theta); },
                        settings().norm_bound);
    // With this curvature, a first step from the centre ends on the edge of F's quadratic model.
    const Matrix& hessian = region.at_centre.hessian;
    const Vector step = ellipsoid_of(region.centre, hessian).covariance_times(at_centre.gradient);
    const Matrix curvature = std::sqrt(step.dot(at_centre.gradient) / (2 * region.level)) * hessian;
    for (const Vector& start : starts) search.climb_from(start, curvature);
    return std::max(search.best(), at_centre.value);
  }

  // The point of the ball at which outcome k + 1 has its highest logit, or lowest if it is a loss.
  [[nodiscard]] Vector pole(const Vector& x, Index k) const {
    Vector theta = Vector::Zero(settings().outcomes() * x.size());
    const double length = std::copysign(settings().norm_bound, settings().rewards[k]);
    theta.segment(k * x.size(), x.size()) = (length / x.norm()) * x;
    return theta;
  }

  Vector last_member_towards(const Region& region, Vector outside) {
    constexpr int kBisections = 8;  // it is only a start
    if (holds(region, outside)) return outside;
    Vector inside = region.centre;
    for (int bisections = 0; bisections < kBisections; ++bisections) {
      const Vector middle = (inside + outside) / 2;
      (holds(region, middle) ? inside : outside) = middle;
    }
    return inside;
  }

  bool holds(const Region& region, const Vector& theta) {
    return gradient_norm(problem(), ridge(), theta, Order::kValue).value <= region.level;
  }

  // log((F + level) / (2 level)): smooth at the centre, and tame where F grows exponentially.
  Evaluation violation(const Region& region, const Vector& theta) {
    Evaluation at = gradient_norm(problem(), ridge(), theta, Order::kGradient);
    at.gradient /= at.value + region.level;
    at.value = std::log1p((at.value - region.level) / (2 * region.level));
    return at;
  }

  [[nodiscard]] Evaluation reward_logit(const Vector& x, const Vector& theta) const {
    Evaluation at;
    Vector slopes(settings().outcomes());
    at.value = reward_.at(logits_at(x, theta), slopes);
    at.gradient = kronecker(slopes, x);
    return at;
  }

  RewardLogit reward_;
};

// OFULog of Abeille, Faury and Calauzenes (2021), of which OFULog-r is the convex relaxation.
// It has the lambda and gamma of `OfuLogR`'s theory.
class OfuLog final : public Cloneable<OfuLog, LocalOptimist> {
 public:
  explicit OfuLog(const Settings& settings) : Cloneable(settings, 0) {}

 protected:
  [[nodiscard]] double ridge() const override {
    return ofu_log_lambda(settings(), total_weight() + 1) * square(settings().arm_norm_bound);
  }

  [[nodiscard]] double gamma() const override {
    return ofu_log_gamma(settings(), total_weight() + 1);
  }
};

// MNL-UCB+ of Zhang and Sugiyama (2023), with the horizon in place of the round.
// With c = `complexity`, lambda = 4 c / (S + 1/4) and gamma = 4 sqrt((1 + S) c).
class ZhangSugiyamaMnlUcbPlus final : public Cloneable<ZhangSugiyamaMnlUcbPlus, LocalOptimist> {
 public:
  ZhangSugiyamaMnlUcbPlus(const Settings& settings, double horizon)
      : Cloneable(settings, 4 * complexity(settings, horizon) / (settings.logit_bound() + 0.25) *
                                square(settings.arm_norm_bound)),
        gamma_(4 * std::sqrt((1 + settings.logit_bound()) * complexity(settings, horizon))) {}

 protected:
  [[nodiscard]] double gamma() const override { return gamma_; }

 private:
  // K d log(2 (1 + T/d) / delta)
  static double complexity(const Settings& settings, double horizon) {
    const auto d = static_cast<double>(settings.dim);
    return static_cast<double>(settings.outcomes()) * d *
           (std::log(2 * (1 + (horizon / d))) - std::log(settings.delta));
  }

  double gamma_;
};

}  // namespace

std::unique_ptr<SetLearner> make_ofu_log(const Settings& settings) {
  return std::make_unique<OfuLog>(settings);
}

std::unique_ptr<SetLearner> make_zhang_sugiyama_mnl_ucb_plus(const Settings& settings,
                                                             double horizon) {
  return std::make_unique<ZhangSugiyamaMnlUcbPlus>(settings, horizon);
}

}  // namespace logitbandit
