#include "logitbandit/learners/mnl_bonus.hpp"
#include "logitbandit/learners/rivals/makers.hpp"
#include "logitbandit/learners/rivals/staged_learner.hpp"

namespace logitbandit {
namespace {

// HOMER of Mason, Jun and Jain (2022), reconstructed: phases of elimination on one list of arms.
// Each phase fills a design greedily and blind to its outcomes, so that it is a fixed design.
//
// For N arms, phase k has u = log(2 N (N + 2) (k + 1) (k + 2) / delta) and gamma = d + u + log 3.
// An arm's need is gamma in phase 0, and then max(2.2 gamma, 210 4^k u v^2) for its `slope` v.
// While some active arm has need |x|^2_{H^-1} > 1, the phase plays the arm that helps the neediest
// most, and adds v x x^T to H. Then, from k = 1, it drops the arms whose mean is 2^(1 - k) or more
// below the best.
//
// With logits within 0.7 (see `SupLogistic`), H is off by at most e^0.7 < 2.2 and a mean slope by
// e^0.7 (e^0.7 - 1) / 0.7, so 210 keeps each mean within 2^-k.
class Homer final : public Stepwise<Homer, StagedLearner> {
 public:
  Homer(const Settings& settings, double kappa, bool strict)
      : Stepwise(settings, strict),
        least_slope_(1 / finite_kappa(kappa)),
        arms_(0, settings.dim),
        rows_(settings.dim, 0),
        design_(empty_design()) {}

  State save() override {
    State state = StagedLearner::save();
    state["arms"] = arms_;
    state["active"] = active_;
    rows_.save(state, "phase.");
    save_ellipsoid(state, "phase.", design_);
    save_number(state, "phase", static_cast<double>(phase_));
    return state;
  }

  void restore(const State& state) override {
    rows_.restore(state, "phase.", settings().arm_norm_bound);
    StagedLearner::restore(state);
    arms_ = field(state, "arms", kAnySize, settings().dim);
    active_ = field(state, "active", arms_.rows(), 1);
    if (arms_.rows() > 0 && active_.maxCoeff() <= 0) refuse("no stored arm is active");
    restore_ellipsoid(state, "phase.", design_);
    phase_ = as_count(number(state, "phase"), kLastPhase);
  }

 protected:
  [[nodiscard]] Index roles() const override { return 2; }
  Index role_of_unchosen(const Vector& /*x*/) override { return kUnused; }

  Plan plan(const Rows& arms) override {
    if (arms.rows() != arms_.rows() || arms != arms_) start_on(arms);
    while (phase_ < kLastPhase && !active_arms_are_equal()) {
      const Matrix whitened = design_.whiten(arms);
      const Vector lack = shortfalls(whitened);
      if (lack.maxCoeff() > 1) return Plan::exploring(merits(whitened, lack), kInDesign);
      end_phase();
    }
    const Vector logits = row_dots(arms, design_.centre);
    return {logits + eliminations(active_, 1), false, kUnused};
  }

  void learn(const Vector& x, double label, Index role) override {
    if (role == kUnused) return;
    rows_.add(x, label);
    design_.add_outer_product(std::sqrt(slope(x)) * x);
  }

  void transfer_extra(CacheWriter& writer) override { rows_.transfer(writer); }
  void transfer_extra(CacheReader& reader) override { rows_.transfer(reader); }

 private:
  static constexpr Index kUnused = 0;
  static constexpr Index kInDesign = 1;
  static constexpr Index kLastPhase = 53;  // 2^-k is then below the rounding of a mean

  void start_on(const Rows& arms) {
    if (strict() && arms_.rows() > 0) {
      refuse("arms differs from the first list offered, but HOMER needs one fixed list; offer ",
             "the same rows in the same order, or pass strict=False to start again on a new list");
    }
    arms_ = arms;
    active_.setOnes(arms.rows());
    start_phase(0, Vector::Zero(arms.cols()));
  }

  void start_phase(Index phase, const Vector& theta) {
    phase_ = phase;
    rows_ = SideSample(theta.size(), 0);
    design_ = {theta, empty_design().factor};
  }

  void end_phase() {
    const Vector theta = rows_.fit(settings().norm_bound, problem().counters);
    if (phase_ > 0) {
      const Vector means = active_.cwiseProduct(expected_rewards(arms_, theta, settings().rewards));
      const double least = means.maxCoeff() - std::ldexp(2.0, -static_cast<int>(phase_));
      for (Index arm = 0; arm < means.size(); ++arm) {
        if (means[arm] <= least) active_[arm] = 0;
      }
    }
    start_phase(phase_ + 1, theta);
  }

  [[nodiscard]] bool active_arms_are_equal() const {
    Index first = 0;
    while (active_[first] <= 0) ++first;
    for (Index arm = first + 1; arm < arms_.rows(); ++arm) {
      if (active_[arm] > 0 && arms_.row(arm) != arms_.row(first)) return false;
    }
    return true;
  }

  // v: the worst case in the warm-up, and then mu' at the previous phase's fit
  [[nodiscard]] double slope(const Vector& x) const {
    if (phase_ == 0) return least_slope_;
    return std::max(sigmoid_slope(x.dot(design_.centre)), 1 / kLargestKappa);
  }

  // For each active arm, its variance over the most that this phase allows.
  [[nodiscard]] Vector shortfalls(const Matrix& whitened) const {
    const auto n = static_cast<double>(arms_.rows());
    const auto k = static_cast<double>(phase_);
    const double u = std::log(2 * n * (n + 2) * (k + 1) * (k + 2)) - std::log(settings().delta);
    const double gamma = static_cast<double>(settings().dim) + u + std::log(3.0);
    const double for_means = 210 * std::pow(4.0, k) * u;
    Vector lack(arms_.rows());
    for (Index arm = 0; arm < lack.size(); ++arm) {
      const double need =
          phase_ == 0 ? gamma : std::max(2.2 * gamma, for_means * square(slope(arms_.row(arm))));
      lack[arm] = active_[arm] * settings().exploration * need * whitened.col(arm).squaredNorm();
    }
    return lack;
  }

  // How far a row of each arm lowers the variance of the neediest, as a share of the most that any
  // does. Of several that are as needy, each arm serves the one that it suits best.
  [[nodiscard]] Vector merits(const Matrix& whitened, const Vector& lack) const {
    Vector weights(arms_.rows());
    for (Index arm = 0; arm < weights.size(); ++arm) {
      const double v = slope(arms_.row(arm));
      weights[arm] = active_[arm] * v / (1 + (v * whitened.col(arm).squaredNorm()));
    }
    Vector best = Vector::Zero(arms_.rows());
    const Ranking neediest = rank_scores(lack, 1, 1);
    for (const Index target : neediest[0]) {
      const Vector overlaps = kernels.transpose_times(whitened, whitened.col(target));
      const Vector gains = weights.cwiseProduct(overlaps.cwiseAbs2());
      best = best.cwiseMax(Plan::exploring(gains, kInDesign).indices);
    }
    return best + eliminations(active_, 1);
  }

  double least_slope_;
  RowMatrix arms_;
  Vector active_;  // 1 or 0 for each arm
  Index phase_ = 0;
  SideSample rows_;   // of this phase
  Ellipsoid design_;  // the previous phase's fit, and this phase's H
};

}  // namespace

std::unique_ptr<SetLearner> make_homer(const Settings& settings, double kappa, bool strict) {
  return std::make_unique<Homer>(settings, kappa, strict);
}

}  // namespace logitbandit
