#include "logitbandit/learners/rivals/centred_learner.hpp"
#include "logitbandit/learners/rivals/makers.hpp"
#include "logitbandit/loss/one_row.hpp"

// The two algorithms of Amani and Thrampoulidis (2021).
namespace logitbandit {
namespace {

double mnl_ucb_lambda(const Settings& settings, double horizon) {
  return static_cast<double>(settings.outcomes() * settings.dim) * std::log(horizon);
}

// beta = (K^1.5 d / sqrt(lambda)) (log(1 + t / (d lambda)) + 2 log(2 / delta))
//        + sqrt(lambda / K) / 2 + sqrt(lambda) S,      with lambda = K d log T
double mnl_ucb_beta(const Settings& settings, double lambda, double t) {
  const auto d = static_cast<double>(settings.dim);
  const auto k = static_cast<double>(settings.outcomes());
  const double logs = std::log1p(t / (d * lambda)) + (2 * std::log(2 / settings.delta));
  return (std::pow(k, 1.5) * d / std::sqrt(lambda) * logs) + (std::sqrt(lambda / k) / 2) +
         (std::sqrt(lambda) * settings.logit_bound());
}

// Scores rho.p + 2 |rho| Lmax beta sqrt(kappa (1 + 2 S)) |x|_{V^-1}.
class MnlUcb final : public Cloneable<MnlUcb, BonusLearner> {
 public:
  MnlUcb(const Settings& settings, double horizon, double kappa, double max_slope)
      : Cloneable(settings, mnl_ucb_lambda(settings, horizon), kappa), max_slope_(max_slope) {}

 protected:
  Vector bonuses(const Rows& arms, const Vector& /*centre*/) override {
    const double beta = mnl_ucb_beta(settings(), lambda(), total_weight() + 1);
    const double scale = 2 * settings().rewards.norm() * max_slope_ * beta *
                         std::sqrt(1 + (2 * settings().logit_bound()));
    return scale * squared_widths(arms).cwiseSqrt();
  }

 private:
  double max_slope_;
};

// Scores rho.p + 2 q |rho| beta |(A (x) x^T) H^-1/2|_op + 4 q kappa M |rho|_1 beta^2 |x|^2_{V^-1}.
//
// Across the ball a difference of logits moves by at most q - 1. So the mean J of H between the
// centre and the truth is at least H / q at both ends, and F <= beta^2 at both gives an error of at
// most 2 sqrt(q) beta in the norm of J. The first term then uses H <= q J, and the second
// J >= (I (x) V) / kappa, with a factor of 2 to spare.
class ImprovedMnlUcb final : public Cloneable<ImprovedMnlUcb, BonusLearner> {
 public:
  ImprovedMnlUcb(const Settings& settings, double horizon, double kappa, double max_curvature)
      : Cloneable(settings, mnl_ucb_lambda(settings, horizon), kappa, EqualRows::kKeep),
        max_curvature_(max_curvature) {}

 protected:
  Vector bonuses(const Rows& arms, const Vector& centre) override {
    const Settings& given = settings();
    if (!lies_in_all_sets(centre)) ++problem().counters.misfits;
    // One more than the most that a difference of two logits can move across the ball.
    const double q =
        1 + (2 * given.logit_bound() * (given.outcomes() == 1 ? 1 : std::numbers::sqrt2));
    const double beta =
        std::sqrt(given.exploration) * mnl_ucb_beta(given, lambda(), total_weight() + 1);
    const Matrix root = inverse_root(problem().evaluate(centre, Order::kHessian).hessian, ridge(),
                                     is_graded(problem().history().gram()));
    const Matrix p = outcome_probabilities(arms, centre).rightCols(given.outcomes());
    return (2 * q * given.rewards.norm() * beta) * sensitivities(arms, p, root) +
           (4 * q * max_curvature_ * given.rewards.lpNorm<1>() * square(beta)) *
               squared_widths(arms);
  }

 private:
  // Whether F <= beta^2 holds at theta in this round and every earlier one, by prefix sums of g and
  // H.
  bool lies_in_all_sets(const Vector& theta) {
    ++problem().counters.passes;
    const RowStore& store = problem().history().store();
    const Index dim = settings().dim;
    const double least_beta = mnl_ucb_beta(settings(), lambda(), 1);
    Vector gradient = ridge() * theta;
    Ellipsoid curvature = Ellipsoid::round(theta.size(), ridge());
    Index curved_rows = 0;
    double t = 1;
    Matrix p;
    for (Index i = 0; i < store.size(); ++i) {
      if (i % kBlockRows == 0) {
        allow_interrupt();
        p = probabilities_of(logits_of(store.blocks()[i / kBlockRows].view(), theta));
      }
      for (Index k = 1; k < p.cols(); ++k) {
        const double residual =
            p(i % kBlockRows, k) - (store.label(i) == static_cast<double>(k) ? 1 : 0);
        gradient.segment((k - 1) * dim, dim) += store.weight(i) * residual * store.features(i);
      }
      t += store.weight(i);
      if (gradient.squaredNorm() <= ridge() * square(least_beta)) continue;  // as H >= ridge I
      for (; curved_rows <= i; ++curved_rows) {
        const Vector x = store.features(curved_rows);
        add_curvature(curvature, x, probabilities_at(x, theta), store.weight(curved_rows));
      }
      const double beta = mnl_ucb_beta(settings(), lambda(), t);
      if (gradient.dot(curvature.covariance_times(gradient)) > square(beta)) return false;
    }
    return true;
  }

  double max_curvature_;
};

}  // namespace

std::unique_ptr<SetLearner> make_mnl_ucb(const Settings& settings, double horizon, double kappa,
                                         double max_slope) {
  return std::make_unique<MnlUcb>(settings, horizon, kappa, max_slope);
}

std::unique_ptr<SetLearner> make_improved_mnl_ucb(const Settings& settings, double horizon,
                                                  double kappa, double max_curvature) {
  return std::make_unique<ImprovedMnlUcb>(settings, horizon, kappa, max_curvature);
}

}  // namespace logitbandit
