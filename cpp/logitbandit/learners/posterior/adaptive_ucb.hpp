#pragma once

#include <memory>
#include <tuple>

#include "logitbandit/data/counters.hpp"
#include "logitbandit/data/state.hpp"
#include "logitbandit/learners/posterior/crossed_candidates.hpp"
#include "logitbandit/learners/posterior/reward_logit.hpp"
#include "logitbandit/learners/settings.hpp"
#include "logitbandit/posterior/settings.hpp"
#include "logitbandit/search/ranking.hpp"

namespace logitbandit {

struct AdaptiveIndex;
struct Beliefs;
class Covariance;
class Posterior;
class SparseHistory;

// Plays the adaptive index of a refitted posterior. It has the methods of a `Learner`, on sparse
// rows. Queries change nothing, and copies share the posterior until either learns.
class AdaptiveUcb {
 public:
  // `items` gives the item that each feature belongs to, or -1. `interval_z` is the normal
  // quantile of a two-sided interval.
  AdaptiveUcb(const Settings& settings, const PosteriorSettings& of_posterior,
              const Features& items, double interval_z);

  [[nodiscard]] AdaptiveUcb clone() const { return *this; }
  [[nodiscard]] Index observations() const;
  [[nodiscard]] Counters counters() const { return counters_; }
  [[nodiscard]] Index incidents() const { return counters_.unconverged + counters_.misfits; }
  [[nodiscard]] bool remembers_all() const;
  [[nodiscard]] Index distinct_rows() const;
  void prepare() const {}

  [[nodiscard]] Vector estimate() const;
  [[nodiscard]] Vector prior_scales() const;  // shaped like the estimate
  void check_arms(const SparseRows& arms, Index k = 1) const;
  [[nodiscard]] Ranking rank(const SparseRows& arms, Index k) const;

  // An arm for each of the uniform numbers, drawn by its probability among those not yet drawn.
  [[nodiscard]] std::vector<Index> draw(const SparseRows& arms, double batch_size,
                                        const VectorView& uniforms) const;

  // The arm that a uniform number draws, its probability, and its expected reward. A part
  // `epsilon` of the probability is shared evenly.
  [[nodiscard]] std::tuple<Index, double, double> decide(const SparseRows& arms, double batch_size,
                                                         double epsilon, double uniform) const;

  // Within each request. Request r has the rows from starts[r] up to starts[r + 1].
  [[nodiscard]] Vector action_probabilities(const SparseRows& arms, const IndexView& starts,
                                            double batch_size) const;

  // A row for each request. `taken` lists the items that are no longer its candidates.
  [[nodiscard]] RowMatrix crossed_probabilities(const CrossedCandidates& candidates,
                                                double batch_size,
                                                const std::vector<std::vector<Index>>& taken) const;
  [[nodiscard]] RowMatrix crossed_rewards(const CrossedCandidates& candidates) const;
  [[nodiscard]] Vector scores(const SparseRows& arms) const;
  [[nodiscard]] Matrix probabilities(const SparseRows& arms) const;
  [[nodiscard]] Matrix intervals(const SparseRows& arms) const;
  [[nodiscard]] Matrix effect_intervals(const SparseRows& directions) const;

  // All or nothing. `weights` is empty for all ones.
  void update(const SparseRows& rows, const VectorView& labels, const VectorView& weights);

  // Refits as if these rows had been learnt with the second labels and weights, not the first.
  void revise(const SparseRows& rows, const VectorView& old_labels, const VectorView& old_weights,
              const VectorView& labels, const VectorView& weights);

  // Refits with these rows in place of the history's, which `save` gives.
  void replace_rows(const SparseRows& rows);
  void update_one(const SparseRows& row, double label);

  // Fills a new learner from another, whose feature j is positions[j] here.
  void grow_from(const AdaptiveUcb& old, const Features& positions, const WalkSettings& walks);
  [[nodiscard]] State save() const;

  // Into a new learner. It counts a misfit if the stored scales need a refit.
  void restore(const State& state);

 private:
  // Of the covariance: all of it, or what can sway a choice.
  enum class Part : std::uint8_t { kAll, kInChoice };

  [[nodiscard]] Index outcomes() const { return settings_.outcomes(); }
  [[nodiscard]] const Covariance& covariance() const;
  void adopt(Posterior refitted);

  // All features of outcome 1, then all of outcome 2.
  [[nodiscard]] Vector by_outcome(const Vector& by_feature) const;
  [[nodiscard]] AdaptiveIndex index() const;

  // By the delta method, with that part of the covariance. In a choice, see `RewardLogit::steepen`.
  [[nodiscard]] Beliefs beliefs(const SparseRows& arms, Part part) const;
  [[nodiscard]] Eigen::Array2d information_in(const SparseHistory& history) const;

  Settings settings_;
  double forgetting_;
  double interval_z_;
  RewardLogit reward_;
  std::shared_ptr<Posterior> posterior_;
  Eigen::Array2d information_ = Eigen::Array2d::Zero();  // the sum of `slope_and_noise`
  Counters counters_;
};

}  // namespace logitbandit
