#include "logitbandit/learners/rivals/makers.hpp"
#include "logitbandit/learners/rivals/staged_learner.hpp"

namespace logitbandit {
namespace {

// SupLogistic of Jun, Jain, Mason and Nassif (2021), reconstructed. No row's place in a bucket
// depends on that bucket's outcomes, so each is a fixed design. Bucket 0 only gives the slopes.
//
// The first tau = ceil(sqrt(d T)) rounds are uniform, and deal their rows to buckets 0 to
// J = floor(log2 T) in turn. Later rounds start at bucket j = 1, with the widths
// alpha sqrt(2.2) |x|_{H_j^-1}, where alpha = 3.5 sqrt(log(4 (2 + tau) J T N / delta)) for N arms:
// 1. If the largest is above 2^-j, play that arm. Its row joins bucket j.
// 2. Otherwise, if it is at most 1 / sqrt(T), play the best x.theta_j and discard the row.
// 3. Otherwise keep the arms within 2^(1 - j) of the best x.theta_j, and go on to j + 1.
//
// The bound for a fixed design, on which HOMER rests too: take m distinct rows, H at the truth with
// no ridge, u = log(2 (2 + m) / delta) and gamma = d + u + log 3. If every row has
// |x|^2_{H^-1} <= 1 / (25 gamma), then with probability 1 - delta a given logit errs by at most
// 3.5 sqrt(u) |x|_{H^-1}, and every row's by at most 0.7. We omit the 25. Without it the 0.7 can
// fail more often than delta, so the constants that rest on it, 2.2 and HOMER's 210, are unproved.
class SupLogistic final : public Stepwise<SupLogistic, StagedLearner> {
 public:
  // With `max_arms` 0, each round's number of arms stands in for it.
  SupLogistic(const Settings& settings, double horizon, Index max_arms, bool strict)
      : Stepwise(settings, strict),
        horizon_(horizon),
        max_arms_(max_arms),
        warm_up_(std::ceil(std::sqrt(static_cast<double>(settings.dim) * horizon))),
        buckets_(std::ilogb(horizon) + 1, {SideSample(settings.dim, 0), empty_design()}) {}

  State save() override {
    State state = StagedLearner::save();
    for (Index j = 0; j < discarded(); ++j) {
      buckets_[j].rows.save(state, prefix(j));
      save_ellipsoid(state, prefix(j), buckets_[j].design);
    }
    save_number(state, "has_slopes", has_slopes_ ? 1 : 0);
    return state;
  }

  void restore(const State& state) override {
    for (Index j = 0; j < discarded(); ++j) {
      buckets_[j].rows.restore(state, prefix(j), settings().arm_norm_bound);
      restore_ellipsoid(state, prefix(j), buckets_[j].design);
    }
    StagedLearner::restore(state);
    has_slopes_ = number(state, "has_slopes") != 0;
  }

 protected:
  [[nodiscard]] Index roles() const override { return discarded() + 1; }

  Plan plan(const Rows& arms) override {
    const double radius = width_factor(arms.rows());
    if (total_weight() < warm_up_) {
      return Plan::exploring(Vector::Ones(arms.rows()), observations() % discarded());
    }
    if (!has_slopes_) fix_slopes();
    Vector out = Vector::Zero(arms.rows());
    // Once 2^-j is at most 1 / sqrt(T) one of the two returns is taken, so the buckets suffice.
    for (int j = 1;; ++j) {
      const Vector widths = radius * buckets_[j].design.widths(arms) + out;
      const double precision = std::ldexp(1.0, -j);
      if (widths.maxCoeff() > precision) return Plan::exploring(widths, j);
      Vector logits =
          row_dots(arms, buckets_[j].rows.fit(settings().norm_bound, problem().counters));
      logits += out;
      if (widths.maxCoeff() <= 1 / std::sqrt(horizon_)) return {logits, false, discarded()};
      out = eliminations(logits, logits.maxCoeff() - (2 * precision));
    }
  }

  void learn(const Vector& x, double label, Index role) override {
    if (role == discarded()) return;
    buckets_[role].rows.add(x, label);
    if (has_slopes_) add_to_design(buckets_[role], x, 1);
  }

  void transfer_extra(CacheWriter& writer) override {
    for (Bucket& bucket : buckets_) bucket.rows.transfer(writer);
  }
  void transfer_extra(CacheReader& reader) override {
    for (Bucket& bucket : buckets_) bucket.rows.transfer(reader);
  }

 private:
  struct Bucket {
    SideSample rows;
    Ellipsoid design;  // H_j, and for bucket 0 the estimate that gives the slopes
  };

  // The role after those of the buckets.
  [[nodiscard]] Index discarded() const { return std::ssize(buckets_); }

  static std::string prefix(Index bucket) { return "bucket" + std::to_string(bucket) + "."; }

  // alpha sqrt(2.2), where 2.2 > e^0.7 pays for slopes taken at a rough estimate
  [[nodiscard]] double width_factor(Index arms) const {
    if (max_arms_ > 0 && arms > max_arms_) {
      refuse("arms has ", arms, " rows, above max_arms = ", max_arms_, "; raise max_arms");
    }
    const auto events = static_cast<double>((discarded() - 1) * std::max(arms, max_arms_));
    const double u = std::log(4 * (2 + warm_up_) * events * horizon_) - std::log(settings().delta);
    return 3.5 * std::sqrt(2.2 * settings().exploration * u);
  }

  void fix_slopes() {
    buckets_[0].design.centre = buckets_[0].rows.fit(settings().norm_bound, problem().counters);
    for (Bucket& bucket : buckets_) {
      const RowStore& store = bucket.rows.history().store();
      for (Index i = 0; i < store.size(); ++i) {
        add_to_design(bucket, store.features(i), store.weight(i));
      }
    }
    has_slopes_ = true;
  }

  void add_to_design(Bucket& bucket, const Vector& x, double weight) {
    const double slope = sigmoid_slope(x.dot(buckets_[0].design.centre));
    bucket.design.add_outer_product(std::sqrt(weight * slope) * x);
  }

  double horizon_;
  Index max_arms_;
  double warm_up_;  // tau, in rounds
  std::vector<Bucket> buckets_;
  bool has_slopes_ = false;
};

}  // namespace

std::unique_ptr<SetLearner> make_sup_logistic(const Settings& settings, double horizon,
                                              Index max_arms, bool strict) {
  return std::make_unique<SupLogistic>(settings, horizon, max_arms, strict);
}

}  // namespace logitbandit
