#pragma once

#include <memory>
#include <optional>
#include <tuple>

#include "logitbandit/data/counters.hpp"
#include "logitbandit/data/state.hpp"
#include "logitbandit/learners/posterior/offer.hpp"
#include "logitbandit/learners/posterior/reward_logit.hpp"
#include "logitbandit/learners/settings.hpp"
#include "logitbandit/posterior/amount_summary.hpp"
#include "logitbandit/posterior/settings.hpp"
#include "logitbandit/search/ranking.hpp"

namespace logitbandit {

struct AdaptiveIndex;
struct Beliefs;
class Posterior;
class RowSource;
class SparseHistory;

// Plays the adaptive index of a refitted posterior. It has the methods of a `Learner`, on sparse
// rows. Queries change nothing, and copies share the posterior until either learns.
//
// It may have a second posterior, of the amount that an event brings. A `worth` has a row for each
// arm, with its value and its cost: the arm then earns reward x amount x value - cost, and is
// chosen by that. With no rows, amounts play no part either.
class AdaptiveUcb {
 public:
  // `items` gives the item that each feature belongs to, or -1. `interval_z` is the normal
  // quantile of a two-sided interval.
  AdaptiveUcb(const Settings& settings, const PosteriorSettings& of_posterior,
              const Features& items, double interval_z);

  // It has learnt what `old` has, whose feature j is positions[j] here.
  AdaptiveUcb(const Settings& settings, const PosteriorSettings& of_posterior,
              const Features& items, double interval_z, const AdaptiveUcb& old,
              const Features& positions, const WalkSettings& walks);

  [[nodiscard]] AdaptiveUcb clone() const { return *this; }
  [[nodiscard]] Index observations() const;
  [[nodiscard]] Counters counters() const { return counters_; }
  [[nodiscard]] Index incidents() const { return counters_.unconverged + counters_.misfits; }
  [[nodiscard]] bool remembers_all() const;
  [[nodiscard]] Index distinct_rows() const;
  void drop_history();  // it then refuses to learn
  void prepare() const {}

  [[nodiscard]] Vector estimate() const;
  [[nodiscard]] Vector prior_scales() const;  // shaped like the estimate
  void check_arms(const SparseRows& arms, Index k = 1) const;
  [[nodiscard]] Ranking rank(const SparseRows& arms, Index k) const;

  // An arm for each of the uniform numbers, drawn by its probability among those not yet drawn.
  [[nodiscard]] std::vector<Index> draw(const SparseRows& arms, double batch_size,
                                        const VectorView& uniforms) const;

  // The item that a uniform number draws, its probability, and its expected reward. A part
  // `epsilon` of the probability is shared evenly.
  [[nodiscard]] std::tuple<Index, double, double> decide(Offer& offer, const Rows& items,
                                                         const Rows& worth,
                                                         const std::vector<double>& context,
                                                         double batch_size, double epsilon,
                                                         double uniform) const;

  // Within each request. Request r has the rows from starts[r] up to starts[r + 1].
  [[nodiscard]] Vector action_probabilities(const SparseRows& arms, const IndexView& starts,
                                            double batch_size, const Rows& worth) const;

  // A row for each context, and a column for each item. `taken` lists the items that are no longer
  // its candidates, and `worth` is that of the items.
  [[nodiscard]] RowMatrix crossed_probabilities(Offer& offer, const Rows& items, const Rows& worth,
                                                const Rows& contexts, double batch_size,
                                                const std::vector<std::vector<Index>>& taken) const;

  // Times the mean amounts, if there are any.
  [[nodiscard]] RowMatrix crossed_rewards(const Offer& offer, const Rows& items,
                                          const Rows& contexts) const;
  [[nodiscard]] Vector scores(const SparseRows& arms) const;
  [[nodiscard]] Matrix probabilities(const SparseRows& arms) const;
  [[nodiscard]] Matrix intervals(const SparseRows& arms) const;

  // A direction may go on, after those of the outcomes, over the coefficients of the amounts.
  [[nodiscard]] Matrix effect_intervals(const SparseRows& directions) const;
  // C v, for a v that is laid out as such a direction, with any amounts.
  [[nodiscard]] Vector covariance_times(const VectorView& v) const;

  // From now on. It needs a single outcome, and the methods below need it.
  void add_amounts();
  [[nodiscard]] std::optional<AmountSummary> amount_summary() const;
  [[nodiscard]] Vector amount_estimate() const;
  [[nodiscard]] Vector mean_amounts(const SparseRows& arms) const;
  [[nodiscard]] Matrix revenue_intervals(const SparseRows& arms) const;  // of reward x amount

  // An amount is NaN where there was no event; such rows only discount the past. An amount may be
  // the mean of its weight's events, and `draws` counts those that were observed apart.
  void learn_amounts(const SparseRows& rows, const VectorView& amounts, const VectorView& weights,
                     double draws);

  // All or nothing. `weights` is empty for all ones.
  void update(const SparseRows& rows, const VectorView& labels, const VectorView& weights);
  void update_from_values(const ArmEncoder& encoder, const MatrixView& values,
                          const VectorView& labels, const VectorView& weights);

  // Refits as if these rows had been learnt with the second labels and weights, not the first.
  void revise(const SparseRows& rows, const VectorView& old_labels, const VectorView& old_weights,
              const VectorView& labels, const VectorView& weights);

  // Refits with these rows in place of the history's, which `save` gives.
  void replace_rows(const SparseRows& rows);
  void replace_amount_rows(const SparseRows& rows);
  void update_one(const SparseRows& row, double label);

  [[nodiscard]] State save() const;

  // Into a new learner. It counts a misfit if the stored scales need a refit.
  void restore(const State& state);

 private:
  // Of the covariance: all of it, or what can sway a choice.
  enum class Part : std::uint8_t { kAll, kInChoice };
  struct Unstarted {};

  AdaptiveUcb(const Settings& settings, const PosteriorSettings& of_posterior,
              const Features& items, double interval_z, Unstarted /*tag*/);

  [[nodiscard]] Index outcomes() const { return settings_.outcomes(); }
  [[nodiscard]] const Posterior& amounts() const;
  void check_crossed(const Offer& offer, const Rows& items, const Rows& worth) const;
  void adopt(Posterior refitted);

  // All features of outcome 1, then all of outcome 2.
  [[nodiscard]] Vector by_outcome(const Vector& by_feature) const;
  [[nodiscard]] AdaptiveIndex index() const;

  // By the delta method, with that part of the covariance. In a choice, see `RewardLogit::steepen`.
  [[nodiscard]] Beliefs beliefs(const Posterior& posterior, const SparseRows& arms,
                                Part part) const;
  [[nodiscard]] Matrix logit_intervals(const Posterior& posterior, const SparseRows& arms) const;

  // Of one request. `amounts` is empty if they play no part, and `taken` are left out.
  [[nodiscard]] Vector shares(const Beliefs& events, const Beliefs& amounts, const Rows& worth,
                              double batch_size, const std::vector<Index>& taken = {}) const;

  // Of the events, and of the amounts if they count: what can sway a choice.
  using BeliefsInChoice = std::pair<Beliefs, Beliefs>;
  [[nodiscard]] BeliefsInChoice beliefs_in_choice(const SparseRows& arms, bool by_worth) const;

  // By the moments of these items, which it makes if they are of another posterior.
  [[nodiscard]] std::optional<BeliefsInChoice> beliefs_in_choice(const ArmEncoder& encoder,
                                                                 const Rows& items,
                                                                 ArmEncoder::Context context,
                                                                 bool by_worth,
                                                                 Offer::Moments& moments) const;

  // For a single request, by the offer's moments if they serve.
  [[nodiscard]] BeliefsInChoice beliefs_in_choice(Offer& offer, const Rows& items,
                                                  ArmEncoder::Context context, bool by_worth) const;
  void learn_outcomes(const RowSource& rows, const VectorView& labels, const VectorView& weights);
  [[nodiscard]] Eigen::Array2d information_in(const SparseHistory& history) const;

  Settings settings_;
  double forgetting_;
  double interval_z_;
  RewardLogit reward_;
  std::shared_ptr<Posterior> posterior_;
  std::shared_ptr<Posterior> amounts_;                   // or null
  Eigen::Array2d information_ = Eigen::Array2d::Zero();  // the sum of `slope_and_noise`
  Counters counters_;
};

}  // namespace logitbandit
