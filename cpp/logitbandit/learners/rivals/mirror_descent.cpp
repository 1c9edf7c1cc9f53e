#include "logitbandit/learners/counted_solve.hpp"
#include "logitbandit/learners/ellipsoid_learner.hpp"
#include "logitbandit/learners/mnl_bonus.hpp"
#include "logitbandit/learners/rivals/makers.hpp"
#include "logitbandit/loss/one_row.hpp"

namespace logitbandit {
namespace {

// Online mirror descent, in the norm of the curvature met so far. It keeps no rows.
//
// From theta = 0 and H = lambda I, with A at the theta of the moment, each row does this:
//
//     J = H + eta A (x) x x^T
//     theta = the point of the ball nearest theta - eta J^-1 gradient, in the norm of J
//     H += A (x) x x^T
//
// For one outcome the logit's score is x.theta + beta |x|_{H^-1}.
class MirrorDescent : public StepwiseEllipsoidLearner {
 public:
  struct Schedule {
    double eta;
    double lambda;
  };

  MirrorDescent(const Settings& settings, Schedule schedule)
      : StepwiseEllipsoidLearner(settings, schedule.lambda * square(settings.arm_norm_bound)),
        schedule_(schedule) {}

 protected:
  [[nodiscard]] const Schedule& schedule() const { return schedule_; }

  Ranking rank_checked(const Rows& arms, Index k) override {
    if (settings().outcomes() == 1) return rank_scores(indices(arms), k, settings().logit_unit());
    return rank_scores(scores_checked(arms), k, settings().reward_unit());
  }

  Vector scores_checked(const Rows& arms) override {
    if (settings().outcomes() > 1) return rewards_with_bonus(arms);
    return settings().rewards[0] * Vector(sign() * indices(arms)).unaryExpr(&sigmoid);
  }

  void learn_row(LearntEllipsoid& state, const Vector& x, double label) const override {
    const Vector p = probabilities_at(x, state.centre);
    Ellipsoid ahead = state;
    add_curvature(ahead, x, p, schedule_.eta);
    const Vector gradient = row_gradient(x, p, static_cast<Index>(label));
    ahead.centre -= schedule_.eta * ahead.covariance_times(gradient);
    state.centre = nearest_on_ball(ahead, state.counters);
    add_curvature(state, x, probabilities_at(x, state.centre), 1);
  }

 private:
  [[nodiscard]] double sign() const { return std::copysign(1.0, settings().rewards[0]); }

  [[nodiscard]] double beta() const {
    return std::sqrt(settings().exploration) * interval_radius();
  }

  // For one outcome: the highest logit in the ellipsoid, or of its opposite if it is a loss.
  [[nodiscard]] Vector indices(const Rows& arms) const {
    return sign() * ellipsoid().highest(arms, sign() * beta());
  }

  [[nodiscard]] Matrix inverse_root_of_precision() const {
    const Index size = ellipsoid().centre.size();
    return ellipsoid().whiten(RowMatrix::Identity(size, size).eval()).transpose();
  }

  // rho.p + beta |(I (x) x) A rho| + 3 R beta^2 |I (x) x|^2, in the norm of H^-1
  [[nodiscard]] Vector rewards_with_bonus(const Rows& arms) const {
    const Vector& rewards = settings().rewards;
    const Matrix root = inverse_root_of_precision();
    const double radius = beta();
    Vector scores(arms.rows());
    for (Index arm = 0; arm < arms.rows(); ++arm) {
      const Vector x = arms.row(arm);
      const Vector p = probabilities_at(x, ellipsoid().centre).tail(rewards.size());
      const Vector slopes = p.array() * (rewards.array() - p.dot(rewards));
      const Matrix spread = logit_root(x, root);
      scores[arm] = p.dot(rewards) + (radius * kernels.transpose_times(spread, slopes).norm()) +
                    (3 * rewards.norm() * square(radius * operator_norm(spread)));
    }
    return scores;
  }

  // To the ellipsoid's centre, in its own norm.
  Vector nearest_on_ball(const Ellipsoid& ellipsoid, Counters& counters) const {
    Vector theta = ellipsoid.centre;
    if (theta.norm() <= settings().norm_bound) return theta;
    const Matrix precision = times_own_transpose(ellipsoid.factor);
    const auto distance = [&](const Vector& point) {
      return quadratic_around(ellipsoid.centre, precision, point);
    };
    project_on_ball(theta, settings().norm_bound);
    minimise_counted(distance, settings().norm_bound, theta, counters);
    return theta;
  }

  Schedule schedule_;
};

// OFUL-MLogB of Zhang and Sugiyama (2023).
//
//     alpha = 2 (1 + S) + log(K + 1),  beta^2 = 4 lambda S^2 + alpha (a + b)
//     a = (log(K + 1) + 2 log(1 + (K + 1) n)) (5/4 + 4 log(sqrt(1 + 2 n) / delta)) + 2
//     b = (7 / sqrt(6)) alpha K d log(1 + t Lmax / (2 lambda))
//     theory:      eta = alpha / 2,  lambda = alpha max(28 K d, 7 sqrt(6) S)
//     experiment:  eta = S / 2 + log(K + 1) / 4,  lambda = sqrt(K) alpha S
class OfulMLogB final : public Cloneable<OfulMLogB, MirrorDescent> {
 public:
  OfulMLogB(const Settings& settings, Variant variant)
      : Cloneable(settings, schedule_of(settings, variant)) {}

  [[nodiscard]] double interval_radius() const override {
    const Settings& given = settings();
    const auto k = static_cast<double>(given.outcomes());
    const double n = total_weight();
    const double lambda = schedule().lambda;
    const double confidence = (2 * std::log1p(2 * n)) - (4 * std::log(given.delta));
    const double a = ((std::log1p(k) + (2 * std::log1p((k + 1) * n))) * (1.25 + confidence)) + 2;
    const double b = 7 / std::sqrt(6.0) * alpha(given) * k * static_cast<double>(given.dim) *
                     std::log1p((n + 1) * default_max_slope(given.outcomes()) / (2 * lambda));
    return std::hypot(2 * std::sqrt(lambda) * given.logit_bound(),
                      std::sqrt(alpha(given) * (a + b)));
  }

 private:
  static double alpha(const Settings& settings) {
    return (2 * (1 + settings.logit_bound())) +
           std::log1p(static_cast<double>(settings.outcomes()));
  }

  static Schedule schedule_of(const Settings& settings, Variant variant) {
    const auto k = static_cast<double>(settings.outcomes());
    const double s = settings.logit_bound();
    const double al = alpha(settings);
    if (variant == Variant::kExperiment) {
      return {(s / 2) + (std::log1p(k) / 4), std::sqrt(k) * al * s};
    }
    const auto d = static_cast<double>(settings.dim);
    return {al / 2, al * std::max(28 * k * d, 7 * std::sqrt(6.0) * s)};
  }
};

// GLB-OMD of Zhang, Xu, Zhao and Sugiyama (2025).
//
//     eta = 1 + S,  lambda = eta max(14 d, 1.5 S), or d in the experiment
//     beta^2 = 4 lambda S^2 + 2 eta log(1 / delta) + d (6 eta^2 + eta) log(1 + t / (4 lambda))
class GlbOmd final : public Cloneable<GlbOmd, MirrorDescent> {
 public:
  GlbOmd(const Settings& settings, Variant variant)
      : Cloneable(settings, schedule_of(settings, variant)) {}

  [[nodiscard]] double interval_radius() const override {
    const auto [eta, lambda] = schedule();
    const auto d = static_cast<double>(settings().dim);
    const double growth = std::log1p((total_weight() + 1) / (4 * lambda));
    const double learning =
        (d * ((6 * square(eta)) + eta) * growth) - (2 * eta * std::log(settings().delta));
    return std::hypot(2 * std::sqrt(lambda) * settings().logit_bound(), std::sqrt(learning));
  }

 private:
  static Schedule schedule_of(const Settings& settings, Variant variant) {
    const auto d = static_cast<double>(settings.dim);
    const double s = settings.logit_bound();
    return {1 + s, variant == Variant::kExperiment ? d : (1 + s) * std::max(14 * d, 1.5 * s)};
  }
};

}  // namespace

std::unique_ptr<Learner> make_oful_mlogb(const Settings& settings, Variant variant) {
  return std::make_unique<OfulMLogB>(settings, variant);
}

std::unique_ptr<Learner> make_glb_omd(const Settings& settings, Variant variant) {
  return std::make_unique<GlbOmd>(settings, variant);
}

}  // namespace logitbandit
