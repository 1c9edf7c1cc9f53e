#include "logitbandit/learners/rivals/centred_learner.hpp"
#include "logitbandit/learners/rivals/makers.hpp"

namespace logitbandit {
namespace {

// GLM-UCB of Filippi, Cappe, Garivier and Szepesvari (2010), in the form of Faury's thesis.
// It scores mu(x.centre) + b |x|_{V^-1}, with lambda = d and
//
//     b = (kappa / 2) (S sqrt(lambda / kappa) + sqrt(d log((1 + t / (kappa lambda)) / delta)))
class GlmUcb final : public Cloneable<GlmUcb, BonusLearner> {
 public:
  GlmUcb(const Settings& settings, double kappa)
      : Cloneable(settings, static_cast<double>(settings.dim), finite_kappa(kappa)) {}

 protected:
  // g^T (V / kappa)^-1 g
  Evaluation mismatch(const Vector& theta) override {
    Matrix design = problem().history().gram() / kappa();
    design.diagonal().array() += ridge();
    const Ellipsoid metric = ellipsoid_of(theta, design);
    Evaluation at = problem().evaluate_with_ridge(theta, ridge());
    const Vector solved = metric.covariance_times(at.gradient);
    const Matrix whitened = metric.whiten(at.hessian);
    at.value = at.gradient.dot(solved);
    at.gradient = kernels.times(at.hessian, solved);
    at.gradient *= 2;
    at.hessian = inner_products(whitened, whitened);
    at.hessian *= 2;
    return at;
  }

  Vector bonuses(const Rows& arms, const Vector& /*centre*/) override {
    const auto d = static_cast<double>(settings().dim);
    const double t = total_weight() + 1;
    const double noise = d * (std::log1p(t / (kappa() * lambda())) - std::log(settings().delta));
    const double scale =
        ((settings().logit_bound() * std::sqrt(lambda())) + std::sqrt(kappa() * noise)) / 2;
    return scale * (settings().exploration * squared_widths(arms)).cwiseSqrt();
  }
};

// LogUCB1 of Faury, Abeille, Calauzenes and Fercoq (2020).
// It scores mu(x.centre) + b |x|_{V^-1}, with lambda = d log T and
//
//     b = sqrt(kappa (1 + 2 S)) gamma / 2
//     gamma = sqrt(lambda) (S + 1/2)
//             + (2 / sqrt(lambda)) log(2^d (1 + t / (4 d lambda))^(d/2) / delta)
//
// b follows from mu' <= 1/4 and the bound on the error that `ImprovedMnlUcb` derives.
class LogUcb1 final : public Cloneable<LogUcb1, BonusLearner> {
 public:
  LogUcb1(const Settings& settings, double horizon, double kappa)
      : Cloneable(settings, static_cast<double>(settings.dim) * std::log(horizon), kappa) {}

 protected:
  Vector bonuses(const Rows& arms, const Vector& /*centre*/) override {
    const auto d = static_cast<double>(settings().dim);
    const double s = settings().logit_bound();
    const double t = total_weight() + 1;
    const double logs = (d * std::numbers::ln2) - std::log(settings().delta) +
                        (d / 2 * std::log1p(t / (4 * d * lambda())));
    const double gamma = (std::sqrt(lambda()) * (s + 0.5)) + (2 * logs / std::sqrt(lambda()));
    const double scale = std::sqrt(1 + (2 * s)) * gamma / 2;
    return scale * (settings().exploration * squared_widths(arms)).cwiseSqrt();
  }
};

}  // namespace

std::unique_ptr<SetLearner> make_glm_ucb(const Settings& settings, double kappa) {
  return std::make_unique<GlmUcb>(settings, kappa);
}

std::unique_ptr<SetLearner> make_log_ucb1(const Settings& settings, double horizon, double kappa) {
  return std::make_unique<LogUcb1>(settings, horizon, kappa);
}

}  // namespace logitbandit
