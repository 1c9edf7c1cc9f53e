#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <tuple>

#include "logitbandit/data/sparse_rows.hpp"

namespace logitbandit {

// How a number becomes at most two entries, so that a linear model can be any function of it.
class Basis {
 public:
  struct Entry {
    Feature node = 0;
    double amount = 0;
  };
  using Entries = std::array<Entry, 2>;  // in order of nodes
  static constexpr double kUnknown = std::numeric_limits<double>::quiet_NaN();

  // One node, with x / scale.
  static Basis line(double scale) { return {Shape::kLine, Vector(), scale}; }

  // Linear interpolation between increasing knots, and flat beyond them. The function is 0 at the
  // `root`, which has no node. With a `period` the knots lie within one, and the last joins the
  // first. With a `grain`, each interval has only that many positions, so that more rows are equal.
  // An unknown x counts as `blank`.
  static Basis curve(const VectorView& knots, Index root, double period, double grain,
                     double blank) {
    if (knots.size() < 2 || root < 0 || root >= knots.size()) refuse("a curve needs its knots");
    Basis basis(Shape::kCurve, knots, 1);
    std::tie(basis.root_, basis.period_, basis.grain_) = std::tuple(root, period, grain);
    basis.blank_ = blank;
    return basis;
  }

  // A node for each epoch, which lasts up to its end; then one for the walk beyond the last, whose
  // variance grows with time up to that of one `span`. An unknown x is the last end, where it is 0.
  static Basis walk(const VectorView& ends, double span) {
    if (ends.size() == 0) refuse("a walk needs an epoch");
    return {Shape::kWalk, ends, span};
  }

  // Of x - origin, or of 0 if the origin is unknown.
  [[nodiscard]] Entries locate(double x, double origin = 0) const {
    x = std::isnan(origin) ? 0 : (std::isnan(x) ? blank_ : x) - origin;
    if (std::isnan(x)) return {};
    if (shape_ == Shape::kCurve) return interpolate(x);
    if (shape_ == Shape::kLine) return {Entry{0, x / scale_}, Entry{}};
    const auto node = static_cast<Feature>(std::ranges::lower_bound(knots_, x) - knots_.begin());
    if (node < knots_.size()) return {Entry{node, 1}, Entry{}};
    return {Entry{node, std::sqrt(std::min((x - knots_[node - 1]) / scale_, 1.0))}, Entry{}};
  }

  // The nodes and the amounts, with a row for each x. `origins` is empty, or has one for each.
  [[nodiscard]] std::pair<Eigen::MatrixX2i, Eigen::MatrixX2d> locate_all(
      const VectorView& values, const VectorView& origins) const {
    if (origins.size() != 0 && origins.size() != values.size()) refuse("an origin is missing");
    Eigen::MatrixX2i nodes(values.size(), 2);
    Eigen::MatrixX2d amounts(values.size(), 2);
    for (Index i = 0; i < values.size(); ++i) {
      const auto [low, high] = locate(values[i], origins.size() == 0 ? 0 : origins[i]);
      nodes.row(i) << low.node, high.node;
      amounts.row(i) << low.amount, high.amount;
    }
    return {std::move(nodes), std::move(amounts)};
  }

 private:
  enum class Shape : std::uint8_t { kLine, kCurve, kWalk };

  Basis(Shape shape, Vector knots, double scale)
      : shape_(shape), knots_(std::move(knots)), scale_(scale) {}

  [[nodiscard]] Entries interpolate(double x) const {
    const Index last = knots_.size() - 1;
    x = period_ > 0 ? x - (period_ * std::floor((x - knots_[0]) / period_))
                    : std::min(x, knots_[last]);
    x = std::max(x, knots_[0]);
    Index low = 0;  // counted without a branch, as there are few knots
    for (Index k = 1; k <= (period_ > 0 ? last : last - 1); ++k) low += knots_[k] <= x ? 1 : 0;
    const bool wraps = low == last;
    const double next = wraps ? knots_[0] + period_ : knots_[low + 1];
    double share = std::min((x - knots_[low]) / (next - knots_[low]), 1.0);
    if (grain_ > 0) share = std::floor((share * grain_) + 0.5) / grain_;
    return wraps ? Entries{at(0, share), at(low, 1 - share)}
                 : Entries{at(low, 1 - share), at(low + 1, share)};
  }

  [[nodiscard]] Entry at(Index knot, double amount) const {
    if (knot == root_) return {};
    return {static_cast<Feature>(knot < root_ ? knot : knot - 1), amount};
  }

  Shape shape_;
  Vector knots_;
  double scale_;
  Index root_ = 0;
  double period_ = 0;
  double grain_ = 0;
  double blank_ = kUnknown;
};

}  // namespace logitbandit
