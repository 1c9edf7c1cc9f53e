#pragma once

#include <array>
#include <functional>
#include <optional>

#include "logitbandit/data/memo.hpp"
#include "logitbandit/data/shared_history.hpp"
#include "logitbandit/posterior/exact_draws.hpp"
#include "logitbandit/posterior/feature_sizes.hpp"
#include "logitbandit/posterior/map_fit.hpp"
#include "logitbandit/posterior/refit_signs.hpp"
#include "logitbandit/posterior/revision.hpp"
#include "logitbandit/posterior/row_intake.hpp"
#include "logitbandit/posterior/settings.hpp"
#include "logitbandit/posterior/skew.hpp"
#include "logitbandit/posterior/sparse_batch.hpp"
#include "logitbandit/posterior/thinning.hpp"

namespace logitbandit {

// A Laplace approximation with learnt prior scales. It keeps its rows and refits on all of them
// now and then; in between it takes them in one at a time. The mean is the MAP, and the covariance
// C the inverse Hessian there. See prior.hpp for the scales, layout.hpp for what is kept of C, and
// exact_draws.hpp for how intervals allow for the rest.
// With forgetting f, a refit weights a row by f to the power of the weight that followed it.
// Between refits nothing is discounted, which overstates the precision by at most about a quarter.
class Posterior {
 public:
  // `items` gives the item that each feature belongs to, or -1.
  Posterior(const PosteriorSettings& settings, Family family, Features items)
      : settings_(settings),
        family_(family),
        items_(std::move(items)),
        history_(SparseHistory(items_.size())),
        prior_(settings.groups, family.outcomes(),
               settings.start_variance.value_or(kLogitVariance)),
        mean_(Vector::Zero(items_.size() * family.outcomes())),
        tilt_(mean_),
        skew_(mean_),
        anchor_(mean_) {}

  // One of amounts with these features, which has no rows. It is as new as the above.
  [[nodiscard]] Posterior of_amounts() const {
    constexpr double kVarianceShare = 0.25;  // effects on a log amount run smaller than on log-odds
    Posterior blank(settings_, Family::of_amounts(), items_);
    blank.prior_.start_variance = kVarianceShare * prior_.start_variance;
    blank.settings_.start_variance = blank.prior_.start_variance;
    blank.prior_.feature_squares = prior_.feature_squares;
    blank.prior_.walks = prior_.walks;
    blank.drift_ = drift_;
    return blank;
  }

  [[nodiscard]] std::shared_ptr<const SparseHistory> history() const { return layers().whole(); }
  [[nodiscard]] bool has_history() const { return history_.has_value(); }
  [[nodiscard]] const SizeLimits& limits() const { return settings_.most; }
  [[nodiscard]] const Family& family() const { return family_; }
  [[nodiscard]] const Prior& prior() const { return prior_; }
  [[nodiscard]] const Vector& mean() const { return mean_; }
  [[nodiscard]] const Covariance& covariance() const { return covariance_; }
  [[nodiscard]] Index distinct_rows() const { return layers().size(); }
  [[nodiscard]] double count() const { return tallies_.count; }
  [[nodiscard]] double effective_parameters() const { return tallies_.effective_parameters; }

  // Along u, for an interval of `quantile` standard deviations.
  [[nodiscard]] double variance(const Direction& u, double quantile) const {
    return std::max(draws_->variance(covariance_, u, quantile), 0.0);
  }

  // From the mode, which `mean` holds, to the true mean. It shrinks as rows are taken in.
  [[nodiscard]] const Vector& skew_correction() const {
    return skew_correction_.get([&] { return covariance_.times(skew_); });
  }

  // Whether the history still holds every row at its own weight.
  [[nodiscard]] bool remembers_all() const {
    return settings_.forgetting == 1 && tallies_.thinnings == 0 && tilt_.isZero(0);
  }

  // Until a row has set the prior's scale, variances are those for rows of unit length.
  [[nodiscard]] bool has_scale() const { return settings_.start_variance || tallies_.scaled != 0; }

  // A row for each arm, a column for each outcome 1..K.
  [[nodiscard]] Matrix logits(const SparseRows& arms) const {
    return arms.times(mean_, prior_.outcomes);
  }

  // A new posterior needs this, `grow_from` or `restore`.
  void start_at_prior() { set_covariance(Covariance(layout_for(*history()), prior_.precision())); }

  // It can then answer every query, and learn nothing more.
  void drop_history() { history_.reset(); }

  // The batch's distinct rows if they can be taken in one at a time, and nothing if it needs a
  // refit.
  [[nodiscard]] std::optional<SparseHistory> small_enough(const SparseBatch& batch) const {
    constexpr double kGrowthPerRefit = 0.25;  // all refits then cost five times the last
    constexpr double kLeastDiscount = 0.5;    // rare amounts would else be discounted late
    constexpr Index kRowsPerNewRow = 16;  // a refit reads this many rows as fast as one is taken in
    if (!has_scale() || tallies_.since_refit + batch.count > kGrowthPerRefit * tallies_.at_refit) {
      return std::nullopt;
    }
    if (family_.gamma() != nullptr && tallies_.discount * batch.discount < kLeastDiscount) {
      return std::nullopt;
    }
    SparseHistory merged = batch.merged();
    if (layers().entries() + merged.rows().entries() > settings_.most.history_entries)
      return std::nullopt;
    const Index refit_work = distinct_rows() + covariance_.layout().shared_size();
    if (rounds_away(merged, covariance_) || holds_record(merged, family_, mean_))
      return std::nullopt;
    if (batch.count <= 1) return merged;
    if (kRowsPerNewRow * merged.size() >= refit_work ||
        moves_logits(merged, family_, mean_, covariance_))
      return std::nullopt;
    return merged;
  }

  // Whether such rows still need an early refit, because with them the mean is far from the last.
  // Each early refit raises the bar, so that a stream of surprises cannot make the cost quadratic.
  // The price is larger errors after many surprises in a short time.
  [[nodiscard]] bool is_stale_for(const SparseHistory& rows) const {
    constexpr double kTolerance = 0.5;         // in posterior standard deviations
    constexpr double kRefitsPerTolerance = 8;  // this many add as much again
    const double tolerance = kTolerance * (1 + (early_refits(0) / kRefitsPerTolerance));
    const auto drifted = [&](const Vector& mean) {
      return has_drifted(rows.rows(), mean, anchor_, covariance_, tolerance);
    };
    if (rows.total_weight() <= 1) return drifted(mean_);  // the next row will see this one's move
    Counters uncounted;
    const SparseLikelihood likelihood(rows, family_, mean_, uncounted);
    return drifted(mean_ - covariance_.times(likelihood.gradient()));
  }

  // Takes what `small_enough` returned, in an order that owes nothing to the caller's.
  void take_in(const SparseBatch& batch, const SparseHistory& merged) {
    skew_correction_.clear();
    tallies_.count += batch.count;
    tallies_.since_refit += batch.count;
    tallies_.discount *= batch.discount;
    if (Gamma* gamma = family_.gamma()) gamma->count(batch.count, batch.draws);
    std::vector<std::pair<std::uint64_t, Index>> order;
    order.reserve(merged.size());
    for (Index i = 0; i < merged.size(); ++i) {
      order.emplace_back(hash_of(merged.rows()[i], merged.labels()[i]), i);
    }
    std::ranges::sort(order);
    // NOLINTNEXTLINE(bugprone-unchecked-optional-access): `small_enough` has read it
    SharedHistory& history = *history_;
    RowIntake intake(family_, covariance_, mean_);
    for (const auto& [hash, i] : order) {
      intake.take(merged.rows()[i], merged.labels()[i], merged.weights()[i]);
      history.add(merged.rows()[i], merged.labels()[i], merged.weights()[i] / tallies_.discount);
    }
    intake.finish();
    history.compact();
  }

  // The converged fit to the history and the batch. It is a copy, so an interrupt loses nothing.
  [[nodiscard]] Posterior refitted(const SparseBatch& batch, bool early, Counters& counters) const {
    constexpr double kForgotten = 1e-6;  // of one observation, or of a lighter batch
    const double discount = tallies_.discount * batch.discount;
    const double negligible =
        settings_.forgetting < 1 ? kForgotten * std::min(1.0, batch.count) : 0;
    Posterior next(settings_, family_, items_);
    SparseHistory rows = JoinedRows(*history(), discount, batch).by_item(items_, negligible);
    next.prior_ = prior_;
    next.drift_ = drift_;
    next.mean_ = mean_;
    next.tilt_ = discount * tilt_;
    next.tallies_ = {.count = count() + batch.count,
                     .at_refit = rows.total_weight(),
                     .scaled = tallies_.scaled,
                     .thinnings = tallies_.thinnings,
                     .early_refits = early_refits(batch.count) + (early ? 1 : 0)};
    if (Gamma* gamma = next.family_.gamma()) {
      gamma->count(batch.count, batch.draws);
      next.fit_with_dispersion(*gamma, rows, is_confounded(), counters);
    } else {
      next.fit(rows, is_confounded(), counters);
    }
    next.bound(rows, counters);
    next.history_ = SharedHistory(std::move(rows));
    return next;
  }

  // The same fit, had the history's rows been these.
  [[nodiscard]] Posterior refitted_on(const SparseRows& rows, Counters& counters) const {
    if (rows.size() != distinct_rows()) refuse("there must be a row for each of the history's");
    Posterior changed = *this;
    const auto old = history();
    changed.history_ = SharedHistory(SparseBatch(rows, old->labels(), old->weights(), 1).merged());
    return changed.refitted({rows.middle(0, 0), Vector(), Vector(), 1}, false, counters);
  }

  // The same fit, had these rows been learnt as they now are. It cannot allow for forgetting.
  [[nodiscard]] Posterior refitted_after(const Revision& revision, Counters& counters) const {
    Posterior changed = *this;
    changed.history_ =
        SharedHistory(revised(*history(), revision, family_, mean_, changed.tilt_, counters));
    changed.tallies_.count = std::max(count() + revision.added_weight(), 0.0);
    return changed.refitted({revision.rows.middle(0, 0), Vector(), Vector(), 1}, false, counters);
  }

  // Fills a new posterior from another, whose feature j is positions[j] here. Features that no row
  // has together may become one. If that or their walk changes them, the next update refits.
  // Features that are only added take no pass over the rows, unless they call for another layout.
  void grow_from(const Posterior& old, const Features& positions, const WalkSettings& walks,
                 Counters& counters) {
    const Index outcomes = prior_.outcomes;
    if (walks.parents.size() != walks.step_variances.size() ||
        (walks.parents.size() != 0 && walks.parents.size() != items_.size())) {
      refuse("walks need a parent and a step for each feature");
    }
    prior_.walks = std::make_shared<Walks>(walks.parents);
    drift_ = walks.drift;
    family_ = old.family_;
    const bool only_adds =
        old.distinct_rows() > 0 && drift_ == old.drift_ &&
        std::ranges::adjacent_find(positions, std::greater_equal()) == positions.end() &&
        prior_.walks->only_add_to(*old.prior_.walks, positions);
    tallies_ = old.tallies_;
    prior_.start_variance = old.prior_.start_variance;
    for (Index j = 0; j < positions.size(); ++j) {
      const Index to = positions[j];
      prior_.log_ratios.segment(prior_.scale_of(to * outcomes), outcomes) =
          old.prior_.log_ratios.segment(old.prior_.scale_of(j * outcomes), outcomes);
      prior_.feature_squares[to] = old.prior_.feature_squares[j];
      for (const auto point : {&Posterior::mean_, &Posterior::anchor_}) {
        (this->*point).segment(to * outcomes, outcomes) =
            (old.*point).segment(j * outcomes, outcomes);
      }
      for (const auto gradient : {&Posterior::tilt_, &Posterior::skew_}) {
        (this->*gradient).segment(to * outcomes, outcomes) +=
            (old.*gradient).segment(j * outcomes, outcomes);
      }
    }
    for (Index j = 0; j < walks.step_variances.size(); ++j) {
      if (walks.step_variances[j] > 0) prior_.feature_squares[j] = 1 / walks.step_variances[j];
    }
    // As in any update that starts no epoch, the steps keep their variances.
    if (only_adds) prior_.feature_squares(positions) = old.prior_.feature_squares;
    if (prior_.feature_squares(positions) != old.prior_.feature_squares) ask_for_refit();
    const Layout& before = old.covariance_.layout();
    auto layout = only_adds
                      ? before.widened(positions, items_, *prior_.walks, drift_, settings_.most)
                      : std::nullopt;
    if (layout) {
      history_ = old.layers().widened(positions, items_.size());
      set_covariance(old.covariance_.widened(std::make_shared<Layout>(*std::move(layout)),
                                             positions, prior_.precision()));
    } else {
      history_ = SharedHistory(old.history()->moved(positions, items_.size()));
      measure(counters);
    }
    if (!old.draws_->empty()) {
      draws_ = std::make_shared<ExactDraws>(old.draws_->grown(positions, prior_.precision()));
    } else if (before.is_whole() && !covariance_.layout().is_whole()) {
      draw_afresh(counters);
    }
  }

  void save(State& state) const {
    if (has_history()) {
      history()->save(state);
    } else {
      save_number(state, kWithoutHistory, 1);
    }
    covariance_.save(state);
    draws_->save(state);
    if (const Gamma* gamma = family_.gamma()) gamma->save(state);
    state["items"] = items_.cast<double>();
    state["shared"] = covariance_.layout().shared_features().cast<double>();
    state["mean"] = mean_;
    state["tilt"] = tilt_;
    state["skew"] = skew_;
    state["anchor"] = anchor_;
    save_number(state, "start_variance", prior_.start_variance);
    state["log_ratios"] = prior_.log_ratios;
    state["feature_squares"] = prior_.feature_squares;
    if (!prior_.walks->empty()) state["parents"] = prior_.walks->parents().cast<double>();
    if (drift_) save_number(state, "drift", 1);
    RowMatrix& tallies = state["tallies"] = RowMatrix(kTallies.size(), 1);
    for (Index i = 0; i < tallies.rows(); ++i) tallies(i, 0) = tallies_.*kTallies[i];
  }

  // Fills a new posterior. Returns whether its scales were learnt without draws that they needed.
  bool restore(const State& state, double arm_norm_bound) {
    const Index dim = items_.size();
    if (Gamma* gamma = family_.gamma()) gamma->restore(state);
    drop_history();
    if (!state.contains(kWithoutHistory)) {
      SparseHistory rows(dim);
      rows.restore(state, arm_norm_bound);
      family_.check_labels("outcomes", rows.labels(), rows.size());
      history_ = SharedHistory(std::move(rows));
    }
    items_ = stored_features(field(state, "items", dim, 1).array() + 1, dim).array() - 1;
    const Features shared = stored_features(field(state, "shared", kAnySize, 1), dim - 1);
    if (std::ranges::adjacent_find(shared, std::greater_equal()) != shared.end()) {
      refuse("the array 'shared' is out of order");
    }
    if (state.contains("parents")) {
      const Vector parents = field(state, "parents", dim, 1);
      prior_.walks = std::make_shared<Walks>(stored_features(parents.array() + 1, dim).array() - 1);
    }
    drift_ = state.contains("drift");
    skew_correction_.clear();
    covariance_ =
        Covariance(std::make_shared<Layout>(prior_.outcomes, items_, shared, *prior_.walks), state);
    mean_ = field(state, "mean", mean_.size(), 1);
    tilt_ = field(state, "tilt", mean_.size(), 1);
    skew_ = field(state, "skew", mean_.size(), 1);
    anchor_ = field(state, "anchor", mean_.size(), 1);
    prior_.feature_squares = field(state, "feature_squares", dim, 1);
    prior_.start_variance = number(state, "start_variance");
    // Before format version 3, the outcomes shared each scale and there were no draws.
    const bool is_old = !ExactDraws::are_in(state);
    const Index sharing = is_old ? prior_.outcomes : 1;
    const Vector ratios = field(state, "log_ratios", prior_.log_ratios.size() / sharing, 1);
    prior_.log_ratios = ratios.transpose().replicate(sharing, 1).reshaped();
    const RowMatrix& tallies = field(state, "tallies", kTallies.size(), 1);
    for (Index i = 0; i < tallies.rows(); ++i) tallies_.*kTallies[i] = tallies(i, 0);
    as_count(std::round(tallies_.count));
    const Vector precisions = prior_.precision().of_steps;
    if (!precisions.allFinite() || precisions.minCoeff() <= 0 || tallies_.discount <= 0) {
      refuse("a stored scale is out of range");
    }
    if (!is_old) {
      draws_ = std::make_shared<ExactDraws>(state, mean_.size());
      return false;
    }
    Counters uncounted;
    draw_afresh(uncounted);
    constexpr double kMostOvercount = 1.25;  // below it, the draws alone mend the intervals
    if (overcount() <= kMostOvercount || tallies_.thinnings > 0) return false;
    ask_for_refit();
    return true;
  }

 private:
  // Without a norm bound, the prior variance of a typical row's logit.
  static constexpr double kLogitVariance = 9;
  static constexpr const char* kWithoutHistory = "without_history";

  struct Tallies {
    double count = 0;        // observations ever given
    double at_refit = 0;     // the history's weight at the last refit
    double since_refit = 0;  // observations given since then
    double discount = 1;     // forgetting since then, which the stored weights do not show yet
    double effective_parameters = 0;
    double scaled = 0;  // 1 once the rows have set the prior's scale
    double thinnings = 0;
    double early_refits = 0;  // recent ones, as of the last refit
  };
  static constexpr std::array kTallies{&Tallies::count,
                                       &Tallies::at_refit,
                                       &Tallies::since_refit,
                                       &Tallies::discount,
                                       &Tallies::effective_parameters,
                                       &Tallies::scaled,
                                       &Tallies::thinnings,
                                       &Tallies::early_refits};

  // The count once `more` observations have come. The history's growth pays it off.
  [[nodiscard]] double early_refits(double more) const {
    constexpr double kRefitsPerDoubling = 8;  // twice as often as the regular ones
    if (tallies_.early_refits == 0) return 0;
    const double growth = (tallies_.since_refit + more) / tallies_.at_refit;
    return std::max(tallies_.early_refits - (kRefitsPerDoubling * growth), 0.0);
  }

  [[nodiscard]] const SharedHistory& layers() const {
    if (!history_) {
      refuse("this needs the rows learnt, and the model was loaded with `history=False`; ",
             "load it again without that option");
    }
    return *history_;
  }

  void ask_for_refit() { tallies_.since_refit += tallies_.at_refit; }

  static Features stored_features(const Vector& numbers, Index most) {
    return numbers.unaryExpr([&](double x) { return static_cast<Feature>(as_count(x, most)); });
  }

  [[nodiscard]] std::shared_ptr<const Layout> layout_for(const SparseHistory& rows) const {
    return std::make_shared<Layout>(
        Layout::suited_to(rows, prior_.outcomes, items_, *prior_.walks, drift_, settings_.most));
  }

  void set_covariance(Covariance covariance) {
    skew_correction_.clear();
    tallies_.effective_parameters = covariance.effective_parameters(prior_.precision());
    covariance_ = std::move(covariance);
  }

  // Sets the covariance at the present mean.
  void measure(Counters& counters) {
    const auto rows = history();
    const SparseLikelihood likelihood(*rows, family_, mean_, counters);
    CellMatrix hessian = likelihood.hessian(layout_for(*rows));
    hessian.squares *= tallies_.discount;
    hessian.coupling *= tallies_.discount;
    set_covariance(Covariance(std::move(hessian), prior_.precision()));
  }

  void draw(const SparseLikelihood& at_mean) {
    draws_ = std::make_shared<ExactDraws>(at_mean, covariance_, prior_.precision());
  }

  void draw_afresh(Counters& counters) {
    const auto rows = history();
    draw(SparseLikelihood(*rows, family_, mean_, counters));
  }

  [[nodiscard]] Vector seeming_gammas() const {
    return prior_.effective_parameters(covariance_.step_variances(prior_.precision()));
  }

  // For each scale, with the variance that the covariance misses.
  [[nodiscard]] Vector exact_gammas(Vector seeming) const {
    if (draws_->empty()) return seeming;
    const PriorPrecision precision = prior_.precision();
    const Vector missed = draws_->missed_variances(precision).cwiseProduct(precision.of_steps);
    return (seeming - prior_.sums_by_scale(missed)).cwiseMax(0);
  }

  // The largest factor by which the covariance alone would misjudge a scale's variance. Of two
  // groups that go together it counts each effect twice, and then one group's scale takes all.
  [[nodiscard]] double overcount() const {
    if (draws_->empty()) return 1;
    const Eigen::ArrayXd seeming = seeming_gammas();
    constexpr double kStart = ScaleSearch::kStartWeight;
    return ((seeming + kStart) / (exact_gammas(seeming).array() + kStart)).maxCoeff();
  }

  [[nodiscard]] bool is_confounded() const {
    constexpr double kMostOvercount = 1.05;
    return overcount() > kMostOvercount;
  }

  // Draws are dear, so they move the scales only in a model that is or was `confounded`.
  void fit(const SparseHistory& rows, bool confounded, Counters& counters) {
    // Dropped rows leave their pull and not their curvature, on which the scales would run away.
    const bool scales_move = tallies_.thinnings == 0;
    if (scales_move && !settings_.start_variance) scale_prior(rows);
    MapFit map_fit(rows, family_, tilt_, prior_, mean_, counters);
    const auto solve = [&, layout = layout_for(rows)](bool with_scales) {
      set_covariance(map_fit.solve(layout, with_scales));
      draw(map_fit.likelihood());
    };
    if (!confounded || !scales_move) {
      const Vector before = prior_.log_ratios;
      solve(scales_move);
      confounded = scales_move && is_confounded();
      if (confounded) prior_.log_ratios = before;
    }
    for (ScaleSearch scales; confounded;) {
      solve(false);
      confounded =
          scales.step(prior_, prior_.precision().steps_of(mean_), exact_gammas(seeming_gammas()));
    }
    skew_ = skew_of(rows, map_fit.likelihood(), covariance_);
    anchor_ = mean_;
  }

  // The fit and the dispersion depend on each other. The tilt of dropped rows rests on both the
  // dispersion and the unit, so those then stay.
  void fit_with_dispersion(Gamma& gamma, const SparseHistory& rows, bool confounded,
                           Counters& counters) {
    constexpr int kMostFits = 12;
    const bool moves = tallies_.thinnings == 0;
    gamma.learn_range(rows, moves);
    fit(rows, confounded, counters);
    for (int fits = 1; moves && fits < kMostFits; ++fits) {
      const double parameters = exact_gammas(seeming_gammas()).sum();
      if (!gamma.learn_dispersion(rows, logits(rows.rows()), parameters)) return;
      fit(rows, is_confounded(), counters);
    }
  }

  void bound(SparseHistory& rows, Counters& counters) {
    const auto room = static_cast<double>(settings_.most.history_entries);
    const auto entries = static_cast<double>(rows.rows().entries());
    if (entries <= room) return;
    thin(rows, family_, tilt_, mean_, covariance_, room / entries / 2, counters);
    ++tallies_.thinnings;
  }

  void scale_prior(const SparseHistory& rows) {
    if (!typical_square(rows.rows(), rows.weights())) return;
    FeatureSizes sizes(rows);
    prior_.start_variance = kLogitVariance / sizes.row_square;
    prior_.feature_squares = std::move(sizes.squares);
    tallies_.scaled = 1;
  }

  PosteriorSettings settings_;
  Family family_;
  Features items_;
  std::optional<SharedHistory> history_;
  Prior prior_;
  bool drift_ = false;
  Vector mean_;
  Vector tilt_;    // the gradient that thinning took out of the history
  Vector skew_;    // at the last refit
  Vector anchor_;  // the mean then
  Covariance covariance_;
  Memo<Vector> skew_correction_;  // it reads all of the covariance, and one interval hardly any
  std::shared_ptr<const ExactDraws> draws_ = std::make_shared<ExactDraws>();  // at the last refit
  Tallies tallies_;
};

}  // namespace logitbandit
