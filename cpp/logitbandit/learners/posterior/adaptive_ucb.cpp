#include "logitbandit/learners/posterior/adaptive_ucb.hpp"

#include "logitbandit/learners/posterior/crossed_moments.hpp"
#include "logitbandit/learners/posterior/revenue_index.hpp"

namespace logitbandit {
namespace {

constexpr std::string_view kAmountsPrefix = "amounts.";  // of their stored arrays

void check_worth(const Rows& worth, Index arms) {
  if (worth.rows() == 0) return;
  if (worth.rows() != arms || worth.cols() != 2 || !worth.allFinite() ||
      worth.col(0).minCoeff() < 0) {
    refuse("each arm needs a value of at least 0, and a cost");
  }
}

void check_taken(const std::vector<std::vector<Index>>& taken, Index requests, Index items) {
  if (!taken.empty() && std::ssize(taken) != requests) refuse("taken needs a row for each request");
  const auto is_item = [&](Index item) { return item >= 0 && item < items; };
  for (const std::vector<Index>& own : taken) {
    if (std::ssize(own) >= items || !std::ranges::all_of(own, is_item)) {
      refuse("taken must list some of the items, and not all");
    }
  }
}

ArmEncoder::Context context_in(const Rows& contexts, Index request) {
  return {contexts.row(request).data(), static_cast<std::size_t>(contexts.cols())};
}

// Returns the distinct rows if it took them in one at a time, and nothing if it refitted.
std::optional<SparseHistory> learn(std::shared_ptr<Posterior>& posterior, const SparseBatch& batch,
                                   Counters& counters) {
  auto merged = posterior->small_enough(batch);
  if (!merged || posterior->is_stale_for(*merged)) {
    posterior =
        std::make_shared<Posterior>(posterior->refitted(batch, merged.has_value(), counters));
    return std::nullopt;
  }
  if (posterior.use_count() > 1) posterior = std::make_shared<Posterior>(*posterior);
  posterior->take_in(batch, *merged);
  return merged;
}

}  // namespace

AdaptiveUcb::AdaptiveUcb(const Settings& settings, const PosteriorSettings& of_posterior,
                         const Features& items, double interval_z)
    : AdaptiveUcb(settings, of_posterior, items, interval_z, Unstarted{}) {
  posterior_->start_at_prior();
}

AdaptiveUcb::AdaptiveUcb(const Settings& settings, const PosteriorSettings& of_posterior,
                         const Features& items, double interval_z, const AdaptiveUcb& old,
                         const Features& positions, const WalkSettings& walks)
    : AdaptiveUcb(settings, of_posterior, items, interval_z, Unstarted{}) {
  posterior_->grow_from(*old.posterior_, positions, walks, counters_);
  information_ = old.information_;
  if (!old.amounts_) return;
  amounts_ = std::make_shared<Posterior>(posterior_->of_amounts());
  amounts_->grow_from(*old.amounts_, positions, walks, counters_);
}

AdaptiveUcb::AdaptiveUcb(const Settings& settings, const PosteriorSettings& of_posterior,
                         const Features& items, double interval_z, Unstarted /*tag*/)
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
}

Index AdaptiveUcb::observations() const {
  return std::llround(posterior_->count());
}

bool AdaptiveUcb::remembers_all() const {
  return posterior_->remembers_all();
}

void AdaptiveUcb::drop_history() {
  for (std::shared_ptr<Posterior>* each : {&posterior_, &amounts_}) {
    if (!*each || !(*each)->has_history()) continue;
    *each = std::make_shared<Posterior>(**each);
    (*each)->drop_history();
  }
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
  return index().rank(beliefs(*posterior_, arms, Part::kInChoice), k);
}

std::vector<Index> AdaptiveUcb::draw(const SparseRows& arms, double batch_size,
                                     const VectorView& uniforms) const {
  check_arms(arms, uniforms.size());
  const Beliefs all = beliefs(*posterior_, arms, Part::kInChoice);
  std::vector<Index> drawn;
  for (const double uniform : uniforms) {
    drawn.push_back(drawn_by(shares(all, {}, RowMatrix(), batch_size, drawn), uniform));
  }
  return drawn;
}

std::tuple<Index, double, double> AdaptiveUcb::decide(Offer& offer, const Rows& items,
                                                      const Rows& worth,
                                                      const std::vector<double>& context,
                                                      double batch_size, double epsilon,
                                                      double uniform) const {
  check_crossed(offer, items, worth);
  const auto [events, amounts] = beliefs_in_choice(offer, items, context, worth.rows() > 0);
  Vector probabilities = shares(events, amounts, worth, batch_size);
  if (epsilon > 0) {
    probabilities =
        ((1 - epsilon) * probabilities.array()) + (epsilon / static_cast<double>(items.rows()));
  }
  const Index item = drawn_by(probabilities, uniform);
  const SparseBuffer arm = offer.encoder().arms(items.middleRows(item, 1), context);
  double reward = this->probabilities(arm.view()).row(0).tail(outcomes()).dot(settings_.rewards);
  if (worth.rows() > 0) {
    if (amounts_) reward *= mean_amounts(arm.view())[0];
    reward = (worth(item, 0) * reward) - worth(item, 1);
  }
  return {item, probabilities[item], reward};
}

Vector AdaptiveUcb::action_probabilities(const SparseRows& arms, const IndexView& starts,
                                         double batch_size, const Rows& worth) const {
  check_arms(arms);
  check_starts(starts, arms.size());
  check_worth(worth, arms.size());
  Vector probabilities(arms.size());
  for (Index request = 0; request + 1 < starts.size(); ++request) {
    const SparseRows own = arms.middle(starts[request], starts[request + 1] - starts[request]);
    const auto [events, amounts] = beliefs_in_choice(own, worth.rows() > 0);
    probabilities.segment(starts[request], own.size()) =
        worth.rows() == 0
            ? shares(events, amounts, worth, batch_size)
            : shares(events, amounts, worth.middleRows(starts[request], own.size()), batch_size);
  }
  return probabilities;
}

RowMatrix AdaptiveUcb::crossed_probabilities(Offer& offer, const Rows& items, const Rows& worth,
                                             const Rows& contexts, double batch_size,
                                             const std::vector<std::vector<Index>>& taken) const {
  check_crossed(offer, items, worth);
  check_taken(taken, contexts.rows(), items.rows());
  const bool by_worth = worth.rows() > 0;
  Offer::Moments moments;
  const auto believed = [&](ArmEncoder::Context context) {
    if (contexts.rows() == 1) return beliefs_in_choice(offer, items, context, by_worth);
    auto found = beliefs_in_choice(offer.encoder(), items, context, by_worth, moments);
    return found ? *std::move(found)
                 : beliefs_in_choice(offer.encoder().arms(items, context).view(), by_worth);
  };
  const std::vector<Index> none;
  RowMatrix probabilities(contexts.rows(), items.rows());
  for (Index request = 0; request < contexts.rows(); ++request) {
    allow_interrupt();
    const auto [events, amounts] = believed(context_in(contexts, request));
    probabilities.row(request) =
        shares(events, amounts, worth, batch_size, taken.empty() ? none : taken[request]);
  }
  return probabilities;
}

RowMatrix AdaptiveUcb::crossed_rewards(const Offer& offer, const Rows& items,
                                       const Rows& contexts) const {
  check_crossed(offer, items, RowMatrix());
  CrossedMoments of_events(posterior_, offer.encoder(), items);
  CrossedMoments of_amounts(amounts_, offer.encoder(), items);
  RowMatrix rewards(contexts.rows(), items.rows());
  for (Index request = 0; request < contexts.rows(); ++request) {
    allow_interrupt();
    const FactoredContext context = offer.encoder().factored(context_in(contexts, request));
    rewards.row(request) = kernels.times(
        probabilities_of(of_events.logits(context)).rightCols(outcomes()), settings_.rewards);
    if (!amounts_) continue;
    rewards.row(request).array() *=
        amounts().family().gamma()->means_at(of_amounts.logits(context)).transpose().array();
  }
  return rewards;
}

void AdaptiveUcb::check_crossed(const Offer& offer, const Rows& items, const Rows& worth) const {
  check_width("an offer", offer.encoder().dim, settings_.dim);
  check_some_arms(items.rows());
  check_worth(worth, items.rows());
}

Vector AdaptiveUcb::scores(const SparseRows& arms) const {
  check_arms(arms);
  return reward_.rewards(index().of(beliefs(*posterior_, arms, Part::kInChoice)));
}

Matrix AdaptiveUcb::probabilities(const SparseRows& arms) const {
  check_arms(arms);
  return probabilities_of(posterior_->logits(arms));
}

Matrix AdaptiveUcb::intervals(const SparseRows& arms) const {
  check_arms(arms);
  return reward_.rewards(logit_intervals(*posterior_, arms));
}

Matrix AdaptiveUcb::logit_intervals(const Posterior& posterior, const SparseRows& arms) const {
  const Matrix logits = posterior.logits(arms);
  const Matrix of_outcomes = arms.times(posterior.skew_correction(), outcomes());
  Eigen::ArrayXd corrections(arms.size());
  Vector gradient(outcomes());
  for (Index arm = 0; arm < arms.size(); ++arm) {
    reward_.at(logits.row(arm), gradient);
    corrections[arm] = gradient.dot(of_outcomes.row(arm));
  }
  return beliefs(posterior, arms, Part::kAll).intervals(interval_z_, corrections);
}

Matrix AdaptiveUcb::effect_intervals(const SparseRows& directions) const {
  const Index own = settings_.dim * outcomes();
  const bool is_joint = amounts_ && directions.dim > own;
  check_rows("directions", directions, is_joint ? own + settings_.dim : own, kInfinity);
  Vector theta = estimate();
  Vector correction = by_outcome(posterior_->skew_correction());
  if (is_joint) {
    theta = (Vector(directions.dim) << theta, amounts_->mean()).finished();
    correction = (Vector(directions.dim) << correction, amounts_->skew_correction()).finished();
  }
  Eigen::ArrayXd corrections(directions.size());
  Beliefs effects{Vector(directions.size()), Vector(directions.size())};
  Direction direction;
  for (Index i = 0; i < directions.size(); ++i) {
    allow_interrupt();
    const SparseRow x = directions[i];
    effects.logits[i] = x.dot(theta.data());
    corrections[i] = x.dot(correction.data());
    const Index split = std::lower_bound(x.features, x.features + x.size, own) - x.features;
    posterior_->covariance().layout().locate_flat({x.features, x.values, split}, direction);
    effects.variances[i] = posterior_->variance(direction, interval_z_);
    if (split == x.size) continue;
    // The two posteriors are independent.
    const Features rest = Features::Map(x.features + split, x.size - split).array() - own;
    amounts_->covariance().layout().locate_flat({rest.data(), x.values + split, rest.size()},
                                                direction);
    effects.variances[i] += amounts_->variance(direction, interval_z_);
  }
  return effects.intervals(interval_z_, corrections);
}

Vector AdaptiveUcb::covariance_times(const VectorView& v) const {
  const Index own = settings_.dim * outcomes();
  if (v.size() != own + (amounts_ ? settings_.dim : 0)) refuse("v needs each parameter's number");
  const Vector by_feature = v.head(own).reshaped(settings_.dim, outcomes()).transpose().reshaped();
  Vector product(v.size());
  product.head(own) = by_outcome(posterior_->covariance().times(by_feature));
  if (amounts_) product.tail(settings_.dim) = amounts_->covariance().times(v.tail(settings_.dim));
  return product;
}

void AdaptiveUcb::add_amounts() {
  if (outcomes() > 1 || reward_.sign() < 0 || !posterior_->has_scale()) {
    refuse("amounts need a single outcome that pays, and a norm bound");
  }
  amounts_ = std::make_shared<Posterior>(posterior_->of_amounts());
  amounts_->start_at_prior();
}

std::optional<AmountSummary> AdaptiveUcb::amount_summary() const {
  return amounts_ ? std::optional(amounts_->family().gamma()->summary()) : std::nullopt;
}

Vector AdaptiveUcb::amount_estimate() const {
  return amounts().mean();
}

Vector AdaptiveUcb::mean_amounts(const SparseRows& arms) const {
  check_arms(arms);
  return amounts().family().gamma()->means_at(amounts().logits(arms));
}

// Each end is as far from log p + eta as the root of the squares of the two parts' own distances,
// which keeps the skew of each (Zou and Donner's recovery of variances).
Matrix AdaptiveUcb::revenue_intervals(const SparseRows& arms) const {
  const Vector means = settings_.rewards[0] * mean_amounts(arms);
  Matrix ends(arms.size(), 2);
  if (amounts().count() == 0) return ends.rowwise() = Eigen::RowVector2d(0, kInfinity);
  const Matrix logits = posterior_->logits(arms);
  const Matrix of_events = logit_intervals(*posterior_, arms);
  const Matrix of_amounts =
      logit_intervals(amounts(), arms).colwise() - amounts().logits(arms).col(0);
  for (Index arm = 0; arm < arms.size(); ++arm) {
    const double log_chance = -softplus(-logits(arm, 0));
    for (const Index end : {0, 1}) {
      const double reach =
          std::hypot(log_chance + softplus(-of_events(arm, end)), of_amounts(arm, end));
      ends(arm, end) = means[arm] * std::exp(log_chance + (end == 0 ? -reach : reach));
    }
  }
  return ends;
}

void AdaptiveUcb::learn_amounts(const SparseRows& rows, const VectorView& amounts,
                                const VectorView& weights, double draws) {
  check_rows("arm", rows, settings_.dim, settings_.arm_norm_bound);
  if (amounts.size() != rows.size() || weights.size() != rows.size()) {
    refuse("each row needs its amount and its weight");
  }
  check_weights("weight", weights, rows.size());
  SparseBatch batch(rows, amounts, weights, forgetting_);
  const Eigen::ArrayX<bool> is_blank = amounts.array().isNaN();
  batch.count = is_blank.select(0, weights).sum();
  this->amounts().family().check_labels("an amount", Vector(is_blank.select(0, amounts)),
                                        rows.size());
  if (batch.count > 0 && !(draws > 0)) refuse("amounts need some draws");
  batch.draws = std::min(batch.count, draws);
  if (batch.count > 0 || batch.discount < 1) learn(amounts_, batch, counters_);
}

void AdaptiveUcb::update(const SparseRows& rows, const VectorView& labels,
                         const VectorView& weights) {
  check_rows("arm", rows, settings_.dim, settings_.arm_norm_bound);
  learn_outcomes(rows, labels, weights);
}

void AdaptiveUcb::update_from_values(const ArmEncoder& encoder, const MatrixView& values,
                                     const VectorView& labels, const VectorView& weights) {
  check_width("arm", encoder.dim, settings_.dim);
  learn_outcomes({encoder, values, settings_.arm_norm_bound}, labels, weights);
}

void AdaptiveUcb::learn_outcomes(const RowSource& rows, const VectorView& labels,
                                 const VectorView& weights) {
  posterior_->family().check_labels("outcome", labels, rows.size());
  check_weights("weight", weights, rows.size(), posterior_->count());
  const SparseBatch batch(rows, labels, weights, forgetting_);
  if (batch.count == 0) return;
  if (const auto merged = learn(posterior_, batch, counters_)) {
    information_ += information_in(*merged);
  } else {
    information_ = information_in(*posterior_->history());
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

void AdaptiveUcb::replace_amount_rows(const SparseRows& rows) {
  check_rows("arm", rows, settings_.dim, settings_.arm_norm_bound);
  amounts_ = std::make_shared<Posterior>(amounts().refitted_on(rows, counters_));
}

void AdaptiveUcb::update_one(const SparseRows& row, double label) {
  update(row, Eigen::Map<const Vector>(&label, 1), Vector());
}

State AdaptiveUcb::save() const {
  State state{{"information", information_.matrix()}};
  posterior_->save(state);
  State of_amounts;
  if (amounts_) amounts_->save(of_amounts);
  for (auto& [name, array] : of_amounts)
    state[std::string(kAmountsPrefix) + name] = std::move(array);
  return state;
}

void AdaptiveUcb::restore(const State& state) {
  if (posterior_->restore(state, settings_.arm_norm_bound)) ++counters_.misfits;
  information_ = field(state, "information", 2, 1).col(0);
  if ((information_ < 0).any()) refuse("the array 'information' is negative");
  State of_amounts;
  for (const auto& [name, array] : state) {
    if (name.starts_with(kAmountsPrefix)) of_amounts[name.substr(kAmountsPrefix.size())] = array;
  }
  if (of_amounts.empty()) return;
  add_amounts();
  amounts_->restore(of_amounts, settings_.arm_norm_bound);
}

const Posterior& AdaptiveUcb::amounts() const {
  if (!amounts_) refuse("the policy has no amounts");
  return *amounts_;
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

Vector AdaptiveUcb::shares(const Beliefs& events, const Beliefs& amounts, const Rows& worth,
                           double batch_size, const std::vector<Index>& taken) const {
  const Index arms = events.logits.size();
  const bool has_amounts = amounts.logits.size() > 0;
  if (!taken.empty()) {
    std::vector<bool> is_taken(arms);
    for (const Index arm : taken) is_taken[arm] = true;
    std::vector<Index> left;
    for (Index arm = 0; arm < arms; ++arm) {
      if (!is_taken[arm]) left.push_back(arm);
    }
    const RowMatrix of_left =
        worth.rows() > 0 ? RowMatrix(worth(left, Eigen::placeholders::all)) : RowMatrix();
    Vector all = Vector::Zero(arms);
    all(left) = shares(events.among(left), amounts.among(left), of_left, batch_size);
    return all;
  }
  AdaptiveIndex own = index();
  if (worth.rows() == 0) return own.action_probabilities(events, batch_size);
  own.information = std::min(posterior_->count(), 1 / (1 - forgetting_));
  const Eigen::ArrayXd values = reward_.range() * worth.col(0);
  const Eigen::ArrayXd costs = worth.col(1) - (reward_.least() * worth.col(0));
  if (!has_amounts) {
    const Beliefs ones{Vector::Zero(arms), Vector::Zero(arms)};
    return RevenueIndex(own, 0, events, ones, values, costs).action_probabilities(batch_size);
  }
  own.effective_parameters = std::max(own.effective_parameters, amounts_->effective_parameters());
  const AmountSummary& summary = amounts_->family().gamma()->summary();
  // Until an amount has shown their size, no cost can be set against them.
  const double of_costs = summary.cap > 0 ? 1 : 0;
  return RevenueIndex(own, summary.dispersion, events, amounts, summary.unit * values,
                      of_costs * costs)
      .action_probabilities(batch_size);
}

AdaptiveUcb::BeliefsInChoice AdaptiveUcb::beliefs_in_choice(const SparseRows& arms,
                                                            bool by_worth) const {
  const bool has_amounts = amounts_ && by_worth;
  if (has_amounts && posterior_->covariance().layout().has_blocks()) {
    const Eigen::ArrayXXd variances = Covariance::variances_in_blocks(
        std::array{&posterior_->covariance(), &amounts_->covariance()}, arms);
    return {{posterior_->logits(arms), variances.col(0)},
            {amounts_->logits(arms), variances.col(1)}};
  }
  return {beliefs(*posterior_, arms, Part::kInChoice),
          has_amounts ? beliefs(*amounts_, arms, Part::kInChoice) : Beliefs{}};
}

std::optional<AdaptiveUcb::BeliefsInChoice> AdaptiveUcb::beliefs_in_choice(
    const ArmEncoder& encoder, const Rows& items, ArmEncoder::Context context, bool by_worth,
    Offer::Moments& moments) const {
  if (!CrossedMoments::can_give_variances(*posterior_)) return std::nullopt;
  const FactoredContext factored = encoder.factored(context);
  const auto fill = [&](const std::shared_ptr<Posterior>& posterior,
                        std::shared_ptr<CrossedMoments>& own, Beliefs& beliefs) {
    if (!CrossedMoments::can_give_variances(*posterior)) return false;
    if (!own || !own->is_of(*posterior)) {
      own = std::make_shared<CrossedMoments>(posterior, encoder, items);
    }
    auto variances = own->variances(factored);
    if (!variances) return false;
    beliefs = {reward_.sign() * own->logits(factored), *std::move(variances)};
    return true;
  };
  BeliefsInChoice found;
  if (!fill(posterior_, moments[0], found.first) ||
      (amounts_ && by_worth && !fill(amounts_, moments[1], found.second))) {
    return std::nullopt;
  }
  return found;
}

AdaptiveUcb::BeliefsInChoice AdaptiveUcb::beliefs_in_choice(Offer& offer, const Rows& items,
                                                            ArmEncoder::Context context,
                                                            bool by_worth) const {
  if (CrossedMoments::can_give_variances(*posterior_)) {
    const Offer::Loan loan(offer, items);
    auto found = loan.moments() == nullptr ? std::nullopt
                                           : beliefs_in_choice(offer.encoder(), offer.usual(),
                                                               context, by_worth, *loan.moments());
    if (found && loan.places().empty()) return *std::move(found);
    if (found) return {found->first.among(loan.places()), found->second.among(loan.places())};
  }
  const SparseBuffer arms = offer.encoder().arms(items, context);
  check_arms(arms.view());
  return beliefs_in_choice(arms.view(), by_worth);
}

Beliefs AdaptiveUcb::beliefs(const Posterior& posterior, const SparseRows& arms, Part part) const {
  constexpr Index kArmsPerCheck = 256;
  const Covariance& covariance = posterior.covariance();
  Beliefs beliefs{Vector(arms.size()), Vector(arms.size())};
  Vector logits(outcomes());
  Vector gradient(outcomes());
  Vector deviations;
  Direction direction;
  const double unit = posterior.has_scale() ? 1 : typical_square(arms).value_or(1);
  if (outcomes() == 1 && part == Part::kInChoice && covariance.layout().has_blocks()) {
    return {reward_.sign() * posterior.logits(arms),
            Covariance::variances_in_blocks(std::array{&covariance}, arms) / unit};
  }
  const auto variance = [&](const SparseRow& x, const Vector& by_outcome) {
    if (outcomes() == 1 && covariance.layout().is_whole()) {
      return std::max(covariance.variance_in_whole(x), 0.0) / unit;
    }
    covariance.layout().locate(x, by_outcome, direction);
    return (part == Part::kAll ? posterior.variance(direction, interval_z_)
                               : std::max(covariance.in_choice(direction, direction), 0.0)) /
           unit;
  };
  for (Index arm = 0; arm < arms.size(); ++arm) {
    if (arm % kArmsPerCheck == 0) allow_interrupt();
    arms[arm].multiply(posterior.mean(), logits);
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
  const SparseRows rows = history.rows();
  Eigen::Array2Xd sums(2, parts_for(rows.entries(), 0));
  in_parts(rows.size(), sums.cols(), [&](Index part, Index first, Index end) {
    Vector logits(outcomes());
    Eigen::Array2d sum = Eigen::Array2d::Zero();
    for (Index i = first; i < end; ++i) {
      rows[i].multiply(posterior_->mean(), logits);
      sum += history.weights()[i] * reward_.slope_and_noise(logits);
    }
    sums.col(part) = sum;
  });
  return sums.rowwise().sum();
}

}  // namespace logitbandit
