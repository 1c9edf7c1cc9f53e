#include "logitbandit/learners/mnl_bonus.hpp"
#include "logitbandit/learners/rivals/makers.hpp"
#include "logitbandit/learners/rivals/staged_learner.hpp"

namespace logitbandit {
namespace {

// RS-GLinCB of Sawarni, Das, Barman and Sinha (2024), which rarely refits. A pilot sample of
// little-known arms gives a rough estimate, by which arms are eliminated and rows weighed.
//
// From U = J = lambda I:
// 1. If the largest |x|^2_{U^-1} reaches the threshold, play that arm. Its row joins the pilot
//    sample, whose ridge MLE is theta_0, and U += x x^T.
// 2. Otherwise, the first time or once det J has grown enough, freeze J and refit theta.
// 3. Keep the arms whose interval x.theta_0 +- gamma sqrt(kappa) |x|_{U^-1} reaches the highest
//    lower end. Play the best x.theta + beta |x| in the norm of the frozen J^-1, and add
//    mu'(x.theta_0) x x^T / divisor to J.
//
// With u = d log(T / delta):
//                  lambda  gamma         beta         threshold            growth  divisor
//     theory       u       25 S sqrt(u)  150 sqrt(u)  1 / (kappa gamma^2)  2       e
//     experiment   1/2     S sqrt(u)     4 sqrt(u)    100 / (kappa d S^2)  1.5     1
//
// The theory fits theta to the rows of step 3, and the experiment to all. In both published codes
// the frozen J is another name for J, so step 2 never recurs there.
class RsGLinCb final : public Stepwise<RsGLinCb, StagedLearner> {
 public:
  RsGLinCb(const Settings& settings, Variant variant, double horizon, double kappa, bool strict)
      : Stepwise(settings, strict),
        constants_(constants_of(settings, variant, horizon, finite_kappa(kappa))),
        pilot_rows_(settings.dim, constants_.ridge),
        main_rows_(settings.dim, constants_.ridge),
        pilot_(Ellipsoid::round(settings.dim, constants_.ridge)),
        design_(pilot_),
        frozen_(pilot_) {}

  State save() override {
    State state = StagedLearner::save();
    pilot_rows_.save(state, "pilot.");
    main_rows_.save(state, "main.");
    save_ellipsoid(state, "pilot.", pilot_);
    save_ellipsoid(state, "main.", design_);
    save_ellipsoid(state, "frozen.", frozen_);
    save_number(state, "pilot_is_fitted", pilot_is_fitted_ ? 1 : 0);
    save_number(state, "has_switched", has_switched_ ? 1 : 0);
    return state;
  }

  void restore(const State& state) override {
    pilot_rows_.restore(state, "pilot.", settings().arm_norm_bound);
    main_rows_.restore(state, "main.", settings().arm_norm_bound);
    StagedLearner::restore(state);
    restore_ellipsoid(state, "pilot.", pilot_);
    restore_ellipsoid(state, "main.", design_);
    restore_ellipsoid(state, "frozen.", frozen_);
    pilot_is_fitted_ = number(state, "pilot_is_fitted") != 0;
    has_switched_ = number(state, "has_switched") != 0;
  }

 protected:
  [[nodiscard]] Index roles() const override { return 2; }

  Plan plan(const Rows& arms) override {
    const Vector widths = pilot_.widths(arms);
    if (square(widths.maxCoeff()) >= constants_.threshold) {
      return Plan::exploring(widths.cwiseAbs2(), kPilot);
    }
    if (!pilot_is_fitted_) pilot_.centre = pilot_rows_.fit(kInfinity, problem().counters);
    pilot_is_fitted_ = true;
    const Vector rough = row_dots(arms, pilot_.centre);
    const Vector reach = constants_.pilot_radius * widths;
    const Vector out = eliminations(rough + reach, Vector(rough - reach).maxCoeff());
    return {in_use().highest(arms, constants_.beta) + out, false, kMain};
  }

  void learn(const Vector& x, double label, Index role) override {
    if (role == kMain) {
      frozen_ = in_use();
      has_switched_ = true;
      const double slope = sigmoid_slope(x.dot(pilot_.centre));
      design_.add_outer_product(std::sqrt(slope / constants_.slope_divisor) * x);
    } else {
      pilot_rows_.add(x, label);
      pilot_.add_outer_product(x);
      pilot_is_fitted_ = false;
    }
    if (role == kMain || constants_.fits_all_rows) main_rows_.add(x, label);
  }

  void transfer_extra(CacheWriter& writer) override { transfer(writer); }
  void transfer_extra(CacheReader& reader) override { transfer(reader); }

 private:
  static constexpr Index kPilot = 0;
  static constexpr Index kMain = 1;

  struct Constants {
    double ridge;
    double pilot_radius;  // gamma sqrt(kappa)
    double beta;
    double threshold;  // of |x|^2 in the norm of U^-1, from which an arm joins the pilot sample
    double growth;     // of det J, which brings a switch
    double slope_divisor;
    bool fits_all_rows;
  };

  static Constants constants_of(const Settings& settings, Variant variant, double horizon,
                                double kappa) {
    const auto d = static_cast<double>(settings.dim);
    const double s = settings.logit_bound();
    const double unit = square(settings.arm_norm_bound);
    const double u = d * (std::log(horizon) - std::log(settings.delta));
    const double root = std::sqrt(settings.exploration * u);
    const double radius = s * root * std::sqrt(kappa);
    if (variant == Variant::kTheory) {
      return {u * unit, 25 * radius,     150 * root, 1 / square(25 * radius),
              2,        std::numbers::e, false};
    }
    const double threshold = 100 / (kappa * d * square(s) * settings.exploration);
    return {unit / 2, radius, 4 * root, threshold, 1.5, 1, true};
  }

  // The frozen estimate and J, or new ones if a switch is due. It is made when a row follows.
  Ellipsoid in_use() {
    const double grown = design_.log_determinant() - frozen_.log_determinant();
    if (has_switched_ && grown <= std::log(constants_.growth)) return frozen_;
    return {main_rows_.fit(settings().norm_bound, problem().counters), design_.factor};
  }

  template <class Archive>
  void transfer(Archive& archive) {
    pilot_rows_.transfer(archive);
    main_rows_.transfer(archive);
  }

  Constants constants_;
  SideSample pilot_rows_;
  SideSample main_rows_;
  Ellipsoid pilot_;   // the rough estimate, and U
  Ellipsoid design_;  // J
  Ellipsoid frozen_;  // the estimate and J at the latest switch
  bool pilot_is_fitted_ = true;
  bool has_switched_ = false;
};

}  // namespace

std::unique_ptr<SetLearner> make_rs_glin_cb(const Settings& settings, Variant variant,
                                            double horizon, double kappa, bool strict) {
  return std::make_unique<RsGLinCb>(settings, variant, horizon, kappa, strict);
}

}  // namespace logitbandit
