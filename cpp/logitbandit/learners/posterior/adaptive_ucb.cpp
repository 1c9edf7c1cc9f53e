#include "logitbandit/learners/posterior/adaptive_ucb.hpp"

#include "logitbandit/learners/posterior/adaptive_index.hpp"
#include "logitbandit/learners/posterior/crossed_moments.hpp"

namespace logitbandit {

AdaptiveUcb::AdaptiveUcb(const Settings& settings, const PosteriorSettings& of_posterior,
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
  posterior_ =
      std::make_shared<Posterior>(of_posterior, Family::categorical(settings.outcomes()), items);
  Counters uncounted;
  posterior_->measure(uncounted);
}

Index AdaptiveUcb::observations() const {
  return std::llround(posterior_->count());
}

bool AdaptiveUcb::remembers_all() const {
  return posterior_->remembers_all();
}

Index AdaptiveUcb::distinct_rows() const {
  return posterior_->distinct_rows();
}

Vector AdaptiveUcb::estimate() const {
  return by_outcome(posterior_->mean());
}

Vector AdaptiveUcb::prior_scales() const {
  return by_outcome(posterior_->prior().precision().of_steps).array().rsqrt();
}

void AdaptiveUcb::check_arms(const SparseRows& arms, Index k) const {
  check_some_arms(arms.size());
  check_rows("arms", arms, settings_.dim, settings_.arm_norm_bound);
  check_places(k, arms.size());
}

Ranking AdaptiveUcb::rank(const SparseRows& arms, Index k) const {
  check_arms(arms, k);
  return index().rank(beliefs(arms, Part::kInChoice), k);
}

std::vector<Index> AdaptiveUcb::draw(const SparseRows& arms, double batch_size,
                                     const VectorView& uniforms) const {
  check_arms(arms, uniforms.size());
  const Beliefs all = beliefs(arms, Part::kInChoice);
  std::vector<Index> drawn;
  for (const double uniform : uniforms) {
    drawn.push_back(drawn_by(index().action_probabilities(all, batch_size, drawn), uniform));
  }
  return drawn;
}

std::tuple<Index, double, double> AdaptiveUcb::decide(const SparseRows& arms, double batch_size,
                                                      double epsilon, double uniform) const {
  check_arms(arms);
  Vector probabilities = index().action_probabilities(beliefs(arms, Part::kInChoice), batch_size);
  probabilities =
      ((1 - epsilon) * probabilities.array()) + (epsilon / static_cast<double>(arms.size()));
  const Index arm = drawn_by(probabilities, uniform);
  const Matrix chances = probabilities_of(posterior_->logits(arms.middle(arm, 1)));
  return {arm, probabilities[arm], chances.row(0).tail(outcomes()).dot(settings_.rewards)};
}

Vector AdaptiveUcb::action_probabilities(const SparseRows& arms, const IndexView& starts,
                                         double batch_size) const {
  check_arms(arms);
  check_starts(starts, arms.size());
  Vector probabilities(arms.size());
  for (Index request = 0; request + 1 < starts.size(); ++request) {
    const SparseRows own = arms.middle(starts[request], starts[request + 1] - starts[request]);
    probabilities.segment(starts[request], own.size()) =
        index().action_probabilities(beliefs(own, Part::kInChoice), batch_size);
  }
  return probabilities;
}

RowMatrix AdaptiveUcb::crossed_probabilities(const CrossedCandidates& candidates, double batch_size,
                                             const std::vector<std::vector<Index>>& taken) const {
  candidates.check(settings_.dim, taken);
  CrossedMoments moments(*posterior_, candidates);
  const bool by_moments = moments.prepare_variances();
  RowMatrix probabilities(candidates.requests(), candidates.items());
  for (Index request = 0; request < candidates.requests(); ++request) {
    allow_interrupt();
    const Beliefs own =
        by_moments ? Beliefs{reward_.sign() * moments.logits(request), moments.variances(request)}
                   : beliefs(candidates.arms(request).view(), Part::kInChoice);
    probabilities.row(request) =
        taken.empty() ? index().action_probabilities(own, batch_size)
                      : index().action_probabilities(own, batch_size, taken[request]);
  }
  return probabilities;
}

RowMatrix AdaptiveUcb::crossed_rewards(const CrossedCandidates& candidates) const {
  candidates.check(settings_.dim, {});
  CrossedMoments moments(*posterior_, candidates);
  RowMatrix rewards(candidates.requests(), candidates.items());
  for (Index request = 0; request < candidates.requests(); ++request) {
    allow_interrupt();
    rewards.row(request) = kernels.times(
        probabilities_of(moments.logits(request)).rightCols(outcomes()), settings_.rewards);
  }
  return rewards;
}

Vector AdaptiveUcb::scores(const SparseRows& arms) const {
  check_arms(arms);
  return reward_.rewards(index().of(beliefs(arms, Part::kInChoice)));
}

Matrix AdaptiveUcb::probabilities(const SparseRows& arms) const {
  check_arms(arms);
  return probabilities_of(posterior_->logits(arms));
}

Matrix AdaptiveUcb::intervals(const SparseRows& arms) const {
  check_arms(arms);
  const Matrix logits = posterior_->logits(arms);
  const Matrix of_outcomes = arms.times(posterior_->skew_correction(), outcomes());
  Eigen::ArrayXd corrections(arms.size());
  Vector gradient(outcomes());
  for (Index arm = 0; arm < arms.size(); ++arm) {
    reward_.at(logits.row(arm), gradient);
    corrections[arm] = gradient.dot(of_outcomes.row(arm));
  }
  return reward_.rewards(beliefs(arms, Part::kAll).intervals(interval_z_, corrections));
}

Matrix AdaptiveUcb::effect_intervals(const SparseRows& directions) const {
  check_rows("directions", directions, settings_.dim * outcomes(), kInfinity);
  const Vector theta = estimate();
  const Vector correction = by_outcome(posterior_->skew_correction());
  Eigen::ArrayXd corrections(directions.size());
  Beliefs effects{Vector(directions.size()), Vector(directions.size())};
  Direction direction;
  for (Index i = 0; i < directions.size(); ++i) {
    allow_interrupt();
    covariance().layout().locate_flat(directions[i], direction);
    effects.logits[i] = directions[i].dot(theta.data());
    corrections[i] = directions[i].dot(correction.data());
    effects.variances[i] = posterior_->variance(direction, interval_z_);
  }
  return effects.intervals(interval_z_, corrections);
}

void AdaptiveUcb::update(const SparseRows& rows, const VectorView& labels,
                         const VectorView& weights) {
  check_rows("arm", rows, settings_.dim, settings_.arm_norm_bound);
  posterior_->family().check_labels("outcome", labels, rows.size());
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

void AdaptiveUcb::revise(const SparseRows& rows, const VectorView& old_labels,
                         const VectorView& old_weights, const VectorView& labels,
                         const VectorView& weights) {
  if (forgetting_ < 1) refuse("a policy that forgets cannot revise its rows");
  if (old_weights.size() != rows.size() || weights.size() != rows.size()) {
    refuse("each row needs its old weight and its new one");
  }
  check_rows("arm", rows, settings_.dim, settings_.arm_norm_bound);
  posterior_->family().check_labels("outcome", old_labels, rows.size());
  posterior_->family().check_labels("outcome", labels, rows.size());
  check_weights("weight", old_weights, rows.size());
  check_weights("weight", weights, rows.size());
  adopt(posterior_->refitted_after({rows, old_labels, old_weights, labels, weights}, counters_));
}

void AdaptiveUcb::replace_rows(const SparseRows& rows) {
  check_rows("arm", rows, settings_.dim, settings_.arm_norm_bound);
  adopt(posterior_->refitted_on(rows, counters_));
}

void AdaptiveUcb::update_one(const SparseRows& row, double label) {
  update(row, Eigen::Map<const Vector>(&label, 1), Vector());
}

void AdaptiveUcb::grow_from(const AdaptiveUcb& old, const Features& positions,
                            const WalkSettings& walks) {
  posterior_->grow_from(*old.posterior_, positions, walks, counters_);
  information_ = old.information_;
}

State AdaptiveUcb::save() const {
  State state{{"information", information_.matrix()}};
  posterior_->save(state);
  return state;
}

void AdaptiveUcb::restore(const State& state) {
  if (posterior_->restore(state, settings_.arm_norm_bound)) ++counters_.misfits;
  information_ = field(state, "information", 2, 1).col(0);
  if ((information_ < 0).any()) refuse("the array 'information' is negative");
}

const Covariance& AdaptiveUcb::covariance() const {
  return posterior_->covariance();
}

void AdaptiveUcb::adopt(Posterior refitted) {
  posterior_ = std::make_shared<Posterior>(std::move(refitted));
  information_ = information_in(*posterior_->history());
}

Vector AdaptiveUcb::by_outcome(const Vector& by_feature) const {
  return as_columns(by_feature, outcomes()).transpose().reshaped();
}

AdaptiveIndex AdaptiveUcb::index() const {
  const double effective_parameters =
      posterior_->effective_parameters() / static_cast<double>(outcomes());
  // Pooled over the rows, since one whose reward is certain would count as infinitely precise.
  constexpr double kLeastNoise = 1e-12;  // as a share of the slopes
  const double slopes = information_[0];
  const double efficiency = slopes > 0 ? 1 / std::max(information_[1] / slopes, kLeastNoise) : 1;
  return {settings_.exploration, efficiency * slopes, effective_parameters, efficiency};
}

Beliefs AdaptiveUcb::beliefs(const SparseRows& arms, Part part) const {
  constexpr Index kArmsPerCheck = 256;
  Beliefs beliefs{Vector(arms.size()), Vector(arms.size())};
  Vector logits(outcomes());
  Vector gradient(outcomes());
  Vector deviations;
  Direction direction;
  const double unit = posterior_->has_scale() ? 1 : typical_square(arms).value_or(1);
  const auto variance = [&](const SparseRow& x, const Vector& by_outcome) {
    if (outcomes() == 1 && covariance().layout().is_whole()) {
      return std::max(covariance().variance_in_whole(x), 0.0) / unit;
    }
    if (outcomes() == 1 && part == Part::kInChoice && covariance().layout().has_blocks()) {
      return std::max(covariance().variance_in_blocks(x, direction), 0.0) / unit;
    }
    covariance().layout().locate(x, by_outcome, direction);
    return (part == Part::kAll ? posterior_->variance(direction, interval_z_)
                               : std::max(covariance().in_choice(direction, direction), 0.0)) /
           unit;
  };
  for (Index arm = 0; arm < arms.size(); ++arm) {
    if (arm % kArmsPerCheck == 0) allow_interrupt();
    arms[arm].multiply(posterior_->mean(), logits);
    beliefs.logits[arm] = reward_.at(logits, gradient);
    if (outcomes() > 1 && part == Part::kInChoice) {
      deviations.resize(outcomes());
      for (Index k = 0; k < outcomes(); ++k) {
        deviations[k] = std::sqrt(variance(arms[arm], Vector::Unit(outcomes(), k)));
      }
      reward_.steepen(logits, deviations, gradient);
    }
    beliefs.variances[arm] = variance(arms[arm], gradient);
  }
  return beliefs;
}

Eigen::Array2d AdaptiveUcb::information_in(const SparseHistory& history) const {
  Vector logits(outcomes());
  Eigen::Array2d sum = Eigen::Array2d::Zero();
  for (Index i = 0; i < history.size(); ++i) {
    history.rows()[i].multiply(posterior_->mean(), logits);
    sum += history.weights()[i] * reward_.slope_and_noise(logits);
  }
  return sum;
}

}  // namespace logitbandit
