#include "logitbandit/learners/counted_solve.hpp"
#include "logitbandit/learners/paper/ofu_log_plus.hpp"
#include "logitbandit/learners/rivals/makers.hpp"
#include "logitbandit/learners/rivals/side_sample.hpp"
#include "logitbandit/learners/stepwise.hpp"
#include "logitbandit/loss/one_row.hpp"

namespace logitbandit {
namespace {

// The weighted likelihood-ratio set of Emmenegger, Mutny and Krause (2023). The history holds the
// weighted rows, and the set's level is what a forecaster lost on them, plus log(1 / delta).
//
// From U = I, with l one row's loss, each row gets a forecast m and a weight w:
//
//     m = argmin on the ball of L(earlier rows, unweighted) + |theta|^2 + l(x.theta, 1/2)
//     U += x x^T / kappa,  w = 1 / (1 + S^2 |x|^2_{U^-1} / 2)
//
// Neither depends on the row's outcome, and w <= 1. So by Jensen's inequality the exponential of
// the sum of w (l(truth) - l(m)) is a supermartingale, and the set is anytime-valid.
class Emk final : public Stepwise<Emk, OfuLogPlus> {
 public:
  Emk(const Settings& settings, double kappa)
      : Stepwise(settings),
        kappa_(kappa),
        plain_(settings.dim, 2 * square(settings.arm_norm_bound)),
        forecaster_(Ellipsoid::round(settings.dim, square(settings.arm_norm_bound))) {}

  [[nodiscard]] double total_weight() const override { return plain_.history().weight(); }

  void step(const Vector& x, double label) {
    forecaster_.centre = forecast(x);
    forecaster_.add_outer_product(x / std::sqrt(kappa_));
    const double bias = square(settings().logit_bound()) * x.dot(forecaster_.covariance_times(x));
    const double weight = 1 / (1 + (bias / 2));
    forecast_loss_ += weight * softplus((1 - (2 * label)) * x.dot(forecaster_.centre));
    plain_.add(x, label);
    set().append(x.transpose(), Vector::Constant(1, label), Vector::Constant(1, weight));
  }

  State save() override {
    State state = SetLearner::save();
    plain_.save(state, "plain.");
    save_ellipsoid(state, "forecaster.", forecaster_);
    save_number(state, "forecast_loss", forecast_loss_);
    return state;
  }

  void restore(const State& state) override {
    SetLearner::restore(state);
    plain_.restore(state, "plain.", settings().arm_norm_bound);
    restore_ellipsoid(state, "forecaster.", forecaster_);
    forecast_loss_ = number(state, "forecast_loss");
  }

 protected:
  // If the level is below the least loss the set is empty, and the MLE stands in for it.
  double gap() override {
    prepare();
    const double left = forecast_loss_ - std::log(settings().delta) - set().mle.upper();
    if (left < 0) ++problem().counters.misfits;
    return std::max(left, 0.0);
  }

 private:
  // The ridge fit of the earlier rows and of x with half a click, made before x's outcome is used.
  Vector forecast(const Vector& x) {
    const auto objective = [&](const Vector& theta) {
      Evaluation at = plain_.evaluate(theta, problem().counters);
      add_row_loss(at, x, x.dot(theta), 0.5, 0.5);
      return at;
    };
    Vector theta = forecaster_.centre;
    minimise_counted(objective, settings().norm_bound, theta, problem().counters);
    return theta;
  }

  double kappa_;
  SideSample plain_;      // the rows without their weights
  Ellipsoid forecaster_;  // its latest forecast, and U
  double forecast_loss_ = 0;
};

}  // namespace

std::unique_ptr<SetLearner> make_emk(const Settings& settings, double kappa) {
  return std::make_unique<Emk>(settings, kappa);
}

}  // namespace logitbandit
