#include "logitbandit/learners/rivals/makers.hpp"
#include "logitbandit/learners/set_learner.hpp"
#include "logitbandit/numerics/ellipsoid.hpp"

namespace logitbandit {
namespace {

// OFUGLB-e of Lee, Yun and Jun (NeurIPS 2024): optimism over an ellipsoid around the "ofuglb" set.
// The logit's score is x.theta + sqrt(2 (1 + S) (1 + gap)) |x|_{H^-1}, at the MLE on the ball.
class OfuGlbE final : public Cloneable<OfuGlbE, SetLearner> {
 public:
  OfuGlbE(const Settings& settings, double lambda)
      : Cloneable(settings), ridge_(lambda * square(settings.arm_norm_bound)) {}

 protected:
  double gap() override { return ofuglb_gap(settings(), total_weight()); }

  Ranking rank_checked(const Rows& arms, Index k) override {
    return rank_scores(logits(arms), k, settings().logit_unit());
  }

  Vector scores_checked(const Rows& arms) override { return logits(arms).unaryExpr(&sigmoid); }

 private:
  Vector logits(const Rows& arms) {
    const double s = settings().logit_bound();
    const Vector theta = estimate();
    const double radius = std::sqrt(settings().exploration * 2 * (1 + s) * (1 + gap()));
    return ellipsoid_of(theta, problem().evaluate_with_ridge(theta, ridge_).hessian)
        .highest(arms, radius);
  }

  double ridge_;
};

}  // namespace

std::unique_ptr<SetLearner> make_ofu_glb_e(const Settings& settings, double lambda) {
  return std::make_unique<OfuGlbE>(settings, lambda);
}

}  // namespace logitbandit
