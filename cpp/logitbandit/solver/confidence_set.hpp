#pragma once

#include <type_traits>

#include "logitbandit/solver/anchor_pool.hpp"
#include "logitbandit/solver/envelope.hpp"
#include "logitbandit/solver/expansion.hpp"

namespace logitbandit {

// {|theta| <= S : L(theta) <= min L + gap} over a growing history, with the anchors that bound it.
class ConfidenceSet {
 public:
  ConfidenceSet(Index dim, Index outcomes, double norm_bound, EqualRows equal_rows)
      : problem(dim, outcomes, equal_rows),
        mle(norm_bound),
        pool(dim, outcomes),
        envelope(norm_bound) {}

  Problem problem;
  Mle mle;
  AnchorPool pool;
  Envelope envelope;    // for one outcome only
  Expansion expansion;  // likewise
  double gap = 0;

  [[nodiscard]] double norm_bound() const { return mle.radius(); }

  // While the MLE is inexact the level is an interval. Each bound uses its safe end.
  [[nodiscard]] double outer_level() const { return mle.upper() + gap; }
  [[nodiscard]] double inner_level() const { return outer_level() - mle.uncertainty(); }

  // Takes checked rows of positive weight. It makes no pass, so it cannot be interrupted half way.
  void append(const Rows& rows, const VectorView& labels, const VectorView& weights = Vector());

  // An uncounted pass, safe to call from several threads.
  [[nodiscard]] Evaluation evaluate(const Vector& theta, Order order) const;

  // L(theta) - min L
  [[nodiscard]] double excess_loss(const Vector& theta) const;

  [[nodiscard]] bool contains(const Vector& theta) const;

  // How far a member can move along each unit ray, in the rows of `rays`, and stay one.
  [[nodiscard]] Vector distances_to_edge(const Vector& member, const Rows& rays) const;

  template <class Archive>
  void transfer(Archive& archive) {
    if constexpr (std::is_same_v<Archive, CacheReader>) {
      problem.own_history().transfer(archive);
    } else {
      // Writing changes nothing, so a shared history need not be copied.
      const_cast<History&>(problem.history()).transfer(archive);
    }
    mle.transfer(archive, problem);
    pool.transfer(archive, problem);
    envelope.transfer(archive, problem);
    if (archive.layout() != kLayoutWithoutExpansion) expansion.transfer(archive, problem);
  }
};

}  // namespace logitbandit
