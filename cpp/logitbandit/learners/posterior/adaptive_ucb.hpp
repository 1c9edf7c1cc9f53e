#pragma once

#include <tuple>

#include "logitbandit/learners/posterior/adaptive_index.hpp"
#include "logitbandit/learners/posterior/crossed_offers.hpp"
#include "logitbandit/learners/posterior/reward_logit.hpp"
#include "logitbandit/learners/settings.hpp"

namespace logitbandit {

// Plays the adaptive index of a refitted posterior. It has the methods of a `Learner`, on sparse
// rows. Queries change nothing, and copies share the posterior until either learns.
class AdaptiveUcb {
 public:
  // `items` gives the item that each feature belongs to, or -1. `interval_z` is the normal
  // quantile of a two-sided interval.
  AdaptiveUcb(const Settings& settings, const PosteriorSettings& of_posterior,
              const Features& items, double interval_z)
      : settings_(settings),
        forgetting_(of_posterior.forgetting),
        interval_z_(interval_z),
        reward_(settings.rewards) {
    const auto fits = [&](const Features& numbers, Index least) {
      return numbers.size() == settings.dim && numbers.minCoeff() >= least &&
             numbers.maxCoeff() < settings.dim;
    };
    if (!fits(of_posterior.groups, 0) || !fits(items, -1)) {
      refuse("groups and items need a number below dim for each feature");
    }
    posterior_ = std::make_shared<Posterior>(of_posterior, settings.outcomes(), items);
    Counters uncounted;
    posterior_->measure(uncounted);
  }

  [[nodiscard]] AdaptiveUcb clone() const { return *this; }
  [[nodiscard]] Index observations() const { return std::llround(posterior_->count()); }
  [[nodiscard]] Counters counters() const { return counters_; }
  [[nodiscard]] Index incidents() const { return counters_.unconverged; }
  [[nodiscard]] bool remembers_all() const { return posterior_->remembers_all(); }
  [[nodiscard]] Index single_features() const { return covariance().layout().single_features(); }
  void prepare() const {}

  [[nodiscard]] Vector estimate() const { return by_outcome(posterior_->mean()); }

  [[nodiscard]] Vector prior_scales() const {
    return as_columns(posterior_->prior().precisions(), outcomes()).row(0).array().rsqrt();
  }

  void check_arms(const SparseRows& arms, Index k = 1) const {
    check_some_arms(arms.size());
    check_rows("arms", arms, settings_.dim, settings_.arm_norm_bound);
    check_places(k, arms.size());
  }

  [[nodiscard]] Ranking rank(const SparseRows& arms, Index k) const {
    check_arms(arms, k);
    return index().rank(beliefs(arms, &Covariance::in_choice), k);
  }

  // An arm for each of the uniform numbers, drawn by its share among those not yet drawn.
  [[nodiscard]] std::vector<Index> draw(const SparseRows& arms, double batch_size,
                                        const VectorView& uniforms) const {
    check_arms(arms, uniforms.size());
    const Beliefs all = beliefs(arms, &Covariance::in_choice);
    std::vector<Index> drawn;
    for (const double uniform : uniforms) {
      drawn.push_back(drawn_by(index().shares(all, batch_size, drawn), uniform));
    }
    return drawn;
  }

  // The arm that a uniform number draws, its probability, and its expected reward. A part
  // `epsilon` of the probability is shared evenly.
  [[nodiscard]] std::tuple<Index, double, double> decide(const SparseRows& arms, double batch_size,
                                                         double epsilon, double uniform) const {
    check_arms(arms);
    Vector shares = index().shares(beliefs(arms, &Covariance::in_choice), batch_size);
    shares = ((1 - epsilon) * shares.array()) + (epsilon / static_cast<double>(arms.size()));
    const Index arm = drawn_by(shares, uniform);
    const Matrix chances = probabilities_of(posterior_->logits(arms.middle(arm, 1)));
    return {arm, shares[arm], chances.row(0).tail(outcomes()).dot(settings_.rewards)};
  }

  // Each arm's share of its request. Request r has the rows from starts[r] up to starts[r + 1].
  [[nodiscard]] Vector shares(const SparseRows& arms, const IndexView& starts,
                              double batch_size) const {
    check_arms(arms);
    check_starts(starts, arms.size());
    Vector shares(arms.size());
    for (Index request = 0; request + 1 < starts.size(); ++request) {
      const SparseRows own = arms.middle(starts[request], starts[request + 1] - starts[request]);
      shares.segment(starts[request], own.size()) =
          index().shares(beliefs(own, &Covariance::in_choice), batch_size);
    }
    return shares;
  }

  // A row of shares for each request. `taken` lists the items that it no longer offers.
  [[nodiscard]] RowMatrix crossed_shares(const CrossedOffers& offers, double batch_size,
                                         const std::vector<std::vector<Index>>& taken) const {
    offers.check(settings_.dim, taken);
    CrossedMoments moments(*posterior_, offers);
    const bool by_moments = moments.prepare_variances();
    RowMatrix shares(offers.requests(), offers.items());
    for (Index request = 0; request < offers.requests(); ++request) {
      allow_interrupt();
      const Beliefs own =
          by_moments ? Beliefs{reward_.sign() * moments.logits(request), moments.variances(request)}
                     : beliefs(offers.arms(request).view(), &Covariance::in_choice);
      shares.row(request) = taken.empty() ? index().shares(own, batch_size)
                                          : index().shares(own, batch_size, taken[request]);
    }
    return shares;
  }

  [[nodiscard]] RowMatrix crossed_rewards(const CrossedOffers& offers) const {
    offers.check(settings_.dim, {});
    CrossedMoments moments(*posterior_, offers);
    RowMatrix rewards(offers.requests(), offers.items());
    for (Index request = 0; request < offers.requests(); ++request) {
      allow_interrupt();
      rewards.row(request) = kernels.times(
          probabilities_of(moments.logits(request)).rightCols(outcomes()), settings_.rewards);
    }
    return rewards;
  }

  [[nodiscard]] Vector scores(const SparseRows& arms) const {
    check_arms(arms);
    return reward_.rewards(index().of(beliefs(arms, &Covariance::in_choice)));
  }

  [[nodiscard]] Matrix probabilities(const SparseRows& arms) const {
    check_arms(arms);
    return probabilities_of(posterior_->logits(arms));
  }

  [[nodiscard]] Matrix intervals(const SparseRows& arms) const {
    check_arms(arms);
    const Matrix logits = posterior_->logits(arms);
    const Matrix of_outcomes = arms.times(posterior_->lean(), outcomes());
    Eigen::ArrayXd leans(arms.size());
    Vector gradient(outcomes());
    for (Index arm = 0; arm < arms.size(); ++arm) {
      reward_.at(logits.row(arm), gradient);
      leans[arm] = gradient.dot(of_outcomes.row(arm));
    }
    return reward_.rewards(beliefs(arms, &Covariance::between).intervals(interval_z_, leans));
  }

  [[nodiscard]] Matrix effect_intervals(const SparseRows& directions) const {
    check_rows("directions", directions, settings_.dim * outcomes(), kInfinity);
    const Vector theta = estimate();
    const Vector lean = by_outcome(posterior_->lean());
    Eigen::ArrayXd leans(directions.size());
    Beliefs effects{Vector(directions.size()), Vector(directions.size())};
    Direction direction;
    for (Index i = 0; i < directions.size(); ++i) {
      allow_interrupt();
      covariance().layout().locate_flat(directions[i], direction);
      effects.logits[i] = directions[i].dot(theta.data());
      leans[i] = directions[i].dot(lean.data());
      effects.variances[i] = std::max(covariance().between(direction, direction), 0.0);
    }
    return effects.intervals(interval_z_, leans);
  }

  // All or nothing. `weights` is empty for all ones.
  void update(const SparseRows& rows, const VectorView& labels, const VectorView& weights) {
    check_rows("arm", rows, settings_.dim, settings_.arm_norm_bound);
    check_outcomes("outcome", labels, rows.size(), outcomes());
    check_weights("weight", weights, rows.size(), posterior_->count());
    const SparseBatch batch(rows, labels, weights, forgetting_);
    if (batch.count == 0) return;
    const auto merged = posterior_->small_enough(batch);
    if (merged && !posterior_->is_stale_for(*merged)) {
      if (posterior_.use_count() > 1) posterior_ = std::make_shared<Posterior>(*posterior_);
      posterior_->take_in(batch, *merged);
      information_ += information_in(*merged);
    } else {
      adopt(posterior_->refitted(batch, merged.has_value(), counters_));
    }
  }

  // Refits with these rows in place of the history's, which `save` gives.
  void replace_rows(const SparseRows& rows) {
    check_rows("arm", rows, settings_.dim, settings_.arm_norm_bound);
    adopt(posterior_->refitted_on(rows, counters_));
  }

  void update_one(const SparseRows& row, double label) {
    update(row, Eigen::Map<const Vector>(&label, 1), Vector());
  }

  // Fills a new learner from one with fewer features, whose feature j is positions[j] here.
  void grow_from(const AdaptiveUcb& old, const Features& positions) {
    posterior_->grow_from(*old.posterior_, positions, counters_);
    information_ = old.information_;
  }

  [[nodiscard]] State save() const {
    State state{{"information", information_.matrix()}};
    posterior_->save(state);
    return state;
  }

  // Into a new learner.
  void restore(const State& state) {
    posterior_->restore(state, settings_.arm_norm_bound);
    information_ = field(state, "information", 2, 1).col(0);
    if ((information_ < 0).any()) refuse("the array 'information' is negative");
  }

 private:
  using Form = double (Covariance::*)(const Direction&, const Direction&) const;

  [[nodiscard]] Index outcomes() const { return settings_.outcomes(); }
  [[nodiscard]] const Covariance& covariance() const { return posterior_->covariance(); }

  void adopt(Posterior refitted) {
    posterior_ = std::make_shared<Posterior>(std::move(refitted));
    information_ = information_in(posterior_->history());
  }

  // All features of outcome 1, then all of outcome 2.
  [[nodiscard]] Vector by_outcome(const Vector& by_feature) const {
    return as_columns(by_feature, outcomes()).transpose().reshaped();
  }

  [[nodiscard]] AdaptiveIndex index() const {
    const double settled = posterior_->settled_in_choice() / static_cast<double>(outcomes());
    // Pooled over the rows, since one whose reward is certain would count as infinitely precise.
    constexpr double kLeastNoise = 1e-12;  // as a share of the slopes
    const double slopes = information_[0];
    const double efficiency = slopes > 0 ? 1 / std::max(information_[1] / slopes, kLeastNoise) : 1;
    return {settings_.exploration, efficiency * slopes, settled, efficiency};
  }

  // By the delta method, with `form` as the covariance.
  [[nodiscard]] Beliefs beliefs(const SparseRows& arms, Form form) const {
    constexpr Index kArmsPerCheck = 256;
    Beliefs beliefs{Vector(arms.size()), Vector(arms.size())};
    Vector logits(outcomes());
    Vector gradient(outcomes());
    Direction direction;
    for (Index arm = 0; arm < arms.size(); ++arm) {
      if (arm % kArmsPerCheck == 0) allow_interrupt();
      arms[arm].multiply(posterior_->mean(), logits);
      beliefs.logits[arm] = reward_.at(logits, gradient);
      if (outcomes() == 1 && covariance().layout().is_whole()) {
        beliefs.variances[arm] = covariance().variance_in_whole(arms[arm]);
      } else {
        covariance().layout().locate(arms[arm], gradient, direction);
        beliefs.variances[arm] = (covariance().*form)(direction, direction);
      }
    }
    beliefs.variances = beliefs.variances.max(0);
    if (!posterior_->has_scale()) beliefs.variances /= typical_square(arms).value_or(1);
    return beliefs;
  }

  [[nodiscard]] Eigen::Array2d information_in(const SparseHistory& history) const {
    Vector logits(outcomes());
    Eigen::Array2d sum = Eigen::Array2d::Zero();
    for (Index i = 0; i < history.size(); ++i) {
      history.rows()[i].multiply(posterior_->mean(), logits);
      sum += history.weights()[i] * reward_.slope_and_noise(logits);
    }
    return sum;
  }

  Settings settings_;
  double forgetting_;
  double interval_z_;
  RewardLogit reward_;
  std::shared_ptr<Posterior> posterior_;
  Eigen::Array2d information_ = Eigen::Array2d::Zero();  // the sum of `slope_and_noise`
  Counters counters_;
};

}  // namespace logitbandit
