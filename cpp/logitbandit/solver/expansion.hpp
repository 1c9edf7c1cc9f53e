#pragma once

#include <cstdint>

#include "logitbandit/loss/quartics.hpp"
#include "logitbandit/solver/mle.hpp"

namespace logitbandit {

// Two quartic polynomials that enclose the logistic loss on a region, an ellipsoid of about the
// shape of the confidence set. They stand in for a pass, at a cost that no number of rows raises.
//
// The upper one is at least the loss L in the region, so a point there is feasible if it is under
// the inner level. A probe that would leave the region stops at its edge, and so stays in the ball.
//
// The lower one gives upper bounds even where the set leaves the region. Continue each row's
// quartic beyond its range with the loss's own curvature. It starts under the loss and no steeper,
// so it stays under: the continued sum M is at most L everywhere, and {M <= level} holds the set.
// Where a row's logit is u from its z at the centre, its curvature in M is at least
// h(z) min(share, e^-|u|): by the quartic's floor inside the range, and by self-concordance
// outside. A step of reach r lowers that by at most a factor e^-r, which is all that the lower
// model needs. So that model of M holds at a probe, with the offset that `evaluate` gives it.
class Expansion {
 public:
  enum class Side : std::uint8_t { kLower, kUpper };

  Expansion() = default;

  // One pass. It stays empty if the set is too wide for quartics.
  Expansion(Problem& problem, const Mle& mle, double gap) {
    Vector lengths = axis_lengths(problem, mle, gap);
    if (lengths.size() == 0) return;
    allocate(problem.size());
    centre_ = mle.theta();
    directions_ = mle.anchor().spectrum.vectors;
    lengths_ = std::move(lengths);
    gap_ = gap;
    rows_ = placed_at_ = problem.history().count();
    ++problem.counters.passes;
    for (const Block& block : problem.history().store().blocks()) {
      allow_interrupt();
      add(problem, block.view());
    }
  }

  // Call it for each pass that an expansion might have saved. One is made only after such passes
  // have cost about as much as making it, which limits the waste where it does not help.
  void count_pass() { ++passes_; }

  [[nodiscard]] bool was_made_for(double gap) const {
    return placed() && std::max(gap / gap_, gap_ / gap) <= kChangePerMove;
  }

  // Takes in new rows, or starts afresh if that is due. Returns whether there is an expansion.
  bool prepare(Problem& problem, const Mle& mle, double gap) {
    constexpr Index kBatch = 32;  // fewer new rows are cheaper to evaluate than to take in
    // Of the gap. Polynomials this far apart settle nothing. Rows that reach far along a direction
    // that had no data cause it, and their terms would in the end cancel beyond any margin.
    constexpr double kWidestSpread = 100;
    const auto missed = problem.history().since(rows_);
    if (!missed || missed->rows >= kBatch) follow(problem);
    if (is_due(problem, gap)) *this = Expansion(problem, mle, gap);
    if (quartics_.spread > kWidestSpread * gap) *this = {};
    return placed();
  }

  // Catches up from the journal.
  void follow(const Problem& problem) {
    // A region this old is twice as wide as the set. No pass has asked for a new one, so its upkeep
    // is wasted.
    constexpr Index kGrowthUntilDropped = 4;
    if (!placed()) return;
    const auto missed = problem.history().since(rows_);
    if (missed && rows_ < kGrowthUntilDropped * placed_at_) {
      add(problem, *missed);
      rows_ = problem.history().count();
    } else {
      *this = {};
    }
  }

  // How far apart the two polynomials typically are at the edge of the region.
  [[nodiscard]] double spread() const { return quartics_.spread; }

  // One polynomial at `point`, or else where the way there leaves the region. Returns whether it
  // reached the point.
  bool evaluate(Side side, const Vector& point, const Problem& problem, const Anchor& lender,
                Probe& probe) {
    probe.point = point - centre_;
    kernels.project(directions_, probe.point, place_);
    place_.array() /= lengths_.array();
    const double beyond = std::max(place_.norm(), 1.0);
    place_ /= beyond;
    probe.point /= beyond;

    const double curved = kernels.evaluate_quartic(
        side == Side::kLower ? quartics_.lower : quartics_.upper, place_, slope_);
    slope_.array() /= lengths_.array();
    probe.loss.value = at_centre_.value + at_centre_.gradient.dot(probe.point) + curved;
    kernels.combine(directions_, slope_, probe.loss.gradient);
    probe.loss.gradient += at_centre_.gradient;
    // The least curvature here, as a share of the centre's, and then the centre's of the lender's.
    probe.offset =
        std::max(-std::log(quartics_.least_share), problem.reach_of(probe.point.norm())) +
        problem.reach_of((centre_ - lender.point).norm());
    probe.point += centre_;
    // NOLINTNEXTLINE(bugprone-unchecked-optional-access): `prepare` has seen to it
    if (const BlockView missed = *problem.history().since(rows_); missed.rows > 0) {
      problem.loss().accumulate(missed, probe.point, Order::kGradient, probe.loss);
    }
    return beyond == 1;
  }

  template <class Archive>
  void transfer(Archive& archive, const Problem& problem) {
    archive.count(passes_, kLargestCount);
    archive.count(placed_at_, problem.history().count());
    if (!placed()) return;
    if (!suits(problem)) refuse("the solver cache has an expansion that its settings rule out");
    if (centre_.size() == 0) allocate(problem.size());
    archive.count(rows_, problem.history().count());
    for (double* number : {&gap_, &quartics_.least_share, &quartics_.spread, &at_centre_.value}) {
      archive.value(*number);
    }
    for (Vector* part : {&centre_, &lengths_, &at_centre_.gradient}) archive.values(*part);
    archive.values(directions_);
    archive.values(quartics_.lower.cells);
    archive.values(quartics_.upper.cells);
  }

 private:
  // In the rows or the gap. With a fixed ratio between moves, their cost for each row stays flat.
  static constexpr double kChangePerMove = 1.25;

  [[nodiscard]] bool placed() const { return placed_at_ > 0; }

  // Newton's ellipsoid with a margin, since the set is not quite that and its centre drifts. The
  // polynomials of a wide region are loose, so it gets less of a margin, or no lengths at all.
  static Vector axis_lengths(const Problem& problem, const Mle& mle, double gap) {
    constexpr double kMargin = 1.2;
    constexpr double kMarginPerRange = 0.07;
    constexpr double kWidestRange = 4;
    const Spectrum& spectrum = mle.anchor().spectrum;
    const Vector newtons = (2 * gap / spectrum.values.array()).sqrt();
    double squares = 0;
    for (Index j = 0; j < newtons.size(); ++j) {
      const double length = std::min(newtons[j], mle.radius());
      squares += square(length) * problem.gram_form(spectrum.vectors.col(j));
    }
    const double range = std::sqrt(std::max(squares, 0.0) / problem.history().weight());
    if (range > kWidestRange) return {};
    return ((kMargin - (kMarginPerRange * range)) * newtons).cwiseMin(mle.radius());
  }

  // What the polynomials cost for one row or one point, in rows of a pass without the Hessian.
  static Index cost(Index dim) {
    constexpr Index kRowOverhead = 25;  // a row's exponential, in multiplications
    constexpr Index kOverhead = 1000;   // a row's quartics or a point's subproblem, in the same
    return ((2 * QuarticSum::terms(dim)) + kOverhead) / ((2 * dim) + kRowOverhead);
  }

  static bool suits(const Problem& problem) {
    constexpr Index kMostFeatures = 30;  // the polynomials then take 0.75 MB
    return problem.loss().outcomes() == 1 && problem.size() <= kMostFeatures;
  }

  [[nodiscard]] bool is_due(const Problem& problem, double gap) const {
    constexpr Index kProbesPerPass = 8;  // that a pass must cost, since several replace it
    if (gap <= 0 || !suits(problem) || passes_ < cost(problem.size())) return false;
    if (problem.history().store().size() < kProbesPerPass * cost(problem.size())) return false;
    const auto rows = static_cast<double>(problem.history().count());
    return rows > kChangePerMove * static_cast<double>(placed_at_) || !was_made_for(gap);
  }

  void allocate(Index dim) {
    centre_ = lengths_ = Vector::Zero(dim);
    directions_.setZero(dim, dim);
    at_centre_ = Evaluation(dim, Order::kGradient);
    quartics_.lower = quartics_.upper = QuarticSum(dim);
  }

  void add(const Problem& problem, const BlockView& block) {
    problem.loss().accumulate(block, centre_, Order::kGradient, at_centre_);
    Matrix axes = directions_;
    for (Index j = 0; j < block.dim; ++j) axes.col(j) *= lengths_[j];
    kernels.add_quartics(quartics_, block, centre_, axes);
  }

  // The region: its centre, and the directions and half-lengths of its axes.
  Vector centre_;
  Matrix directions_;
  Vector lengths_;
  double gap_ = 0;  // of the set that it was shaped for

  Evaluation at_centre_;
  EnclosingQuartics quartics_;
  Index rows_ = 0;  // the history's count that the polynomials cover
  Index placed_at_ = 0;
  Index passes_ = 0;  // counted since then

  // Scratch space, kept to avoid allocation.
  Vector place_;
  Vector slope_;
};

}  // namespace logitbandit
