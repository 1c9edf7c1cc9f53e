#pragma once

#include <algorithm>
#include <cmath>

#include "logitbandit/loss/link.hpp"
#include "logitbandit/loss/quartics.hpp"
#include "logitbandit/numerics/rounding.hpp"

// Polynomials on both sides of one row's logistic loss f(z) = log(1 + e^z), with h = f''. Whatever
// the outcome, the loss exceeds its tangent by B(t) = f(z + r t) - f(z) - f'(z) r t.
//
// Besides staying under B on [-1, 1], the lower one q meets two conditions for `Expansion`:
// 1. q'' >= least_share B''(0) on [-1, 1]. As q'' is a quadratic, the test is exact.
// 2. q'(1) <= B'(1) and q'(-1) >= B'(-1).
namespace logitbandit {

// B at the nodes of a grid, for z <= 0, and the polynomials that follow from it.
class RowExcess {
 public:
  RowExcess(double z, double r)
      : taylor_{.a = sigmoid_slope(z) * r * r, .b = taylor_.a * r * (1 - (2 * sigmoid(z)))},
        floor_(kFloorShare * std::exp(-r)),
        peak_(sigmoid_slope(std::min(z + r, 0.0))),
        r_(r) {
    const double mean = sigmoid(z);
    const Grid growth = (r * nodes()).exp();
    const Grid odds = 1 + (mean * (growth - 1));
    values_ = odds.log() - ((mean * r) * nodes());
    left_slope_ = r * mean * ((growth[0] / odds[0]) - 1);
    right_slope_ = r * mean * ((growth[kNodes - 1] / odds[kNodes - 1]) - 1);
  }

  // Taylor's cubic, with the extremes of the remainder as fourth coefficients.
  //
  // With T the cubic and R = (B - T) / t^4, B lies between T + t^4 min R and T + t^4 max R. The
  // margin covers R between the nodes: R'' is the integral over [0, 1] of (1 - s)^3 s^2 B^(6)(s t)
  // over 6, and |f^(6)| = h |1 - 30 h + 120 h^2| <= h as h <= 1/4, so |R''| <= r^6 peak / 360.
  [[nodiscard]] RowQuartics taylor_quartics() const {
    const Grid fourth_powers = nodes().square().square();
    const Grid remainder = (values_ - taylor_.value(nodes())) / fourth_powers;
    const Grid margin =
        (kRelativeRounding / fourth_powers) + (kSag * peak_ * square(r_ * r_ * r_) / 360);
    const double by_slopes =
        std::min(right_slope_ - taylor_.slope(1), taylor_.slope(-1) - left_slope_);
    RowQuartics quartics{taylor_, taylor_, floor_};
    quartics.lower.c =
        std::min(12 * (remainder - margin).minCoeff(), 3 * (by_slopes - kRelativeRounding));
    quartics.upper.c = 12 * (remainder + margin).maxCoeff();
    return quartics;
  }

  // The least c for which a + b t + c t^2 keeps its floor on [-1, 1], for b >= 0.
  [[nodiscard]] double convex_from(double b) const {
    const double room = (1 - floor_) * taylor_.a;
    return b > 2 * room ? b * b / (4 * room) : b - room;
  }

  // The largest multiple of a convex quartic that is a lower one.
  //
  // It compares q / t^2 with B / t^2, with a margin on each side. (q / t^2)'' is c / 6. (B / t^2)''
  // is the integral over [0, 1] of (1 - s) s^2 B^(4)(s t), and f^(4) = h (1 - 6 h) <= min(h, 1/24).
  [[nodiscard]] double fitting_share(const RowQuartic& shape) const {
    const double bend = std::min(peak_, 1.0 / 24) * square(r_ * r_) / 12;
    const Grid squares = nodes().square();
    const Grid room = values_ - kRelativeRounding - ((kSag * bend) * squares);
    const Grid taken = shape.value(nodes()) + ((kSag * std::max(-shape.c, 0.0) / 6) * squares);
    return std::min({(room / taken).minCoeff(), (right_slope_ - kRelativeRounding) / shape.slope(1),
                     (left_slope_ + kRelativeRounding) / shape.slope(-1)});
  }

 private:
  static constexpr int kNodes = 16;  // an even number, so that none is at 0
  // Between two nodes a function leaves its chord by at most this times its second derivative.
  static constexpr double kSag = square(2.0 / (kNodes - 1)) / 8;
  // Of the least curvature that self-concordance allows. Taylor's quartic stays above it longer.
  static constexpr double kFloorShare = 0.5;

  using Grid = Eigen::Array<double, kNodes, 1>;

  static const Grid& nodes() {
    static const Grid kGrid = Grid::LinSpaced(-1, 1);
    return kGrid;
  }

  RowQuartic taylor_;
  double floor_;
  double peak_;  // the loss's greatest curvature within the range
  double r_;
  Grid values_;
  double left_slope_;
  double right_slope_;
};

// Where Taylor's lower quartic is not convex: the best of a few that are, each less lopsided than
// the last, and scaled to fit under the loss.
inline void make_convex(const RowExcess& excess, RowQuartics& quartics) {
  constexpr int kShapes = 8;
  constexpr double kStep = 0.1;  // the skew falls by squares of this, to about half of Taylor's
  const RowQuartic taylor = quartics.lower;
  quartics.lower = {};
  double best = 0;
  for (int i = 0; i < kShapes; ++i) {
    const double b = taylor.b * (1 - square(kStep * i));
    const RowQuartic shape{taylor.a, b, std::max(taylor.c, excess.convex_from(b))};
    const double share = std::min(excess.fitting_share(shape), 1.0);
    if (share <= best) continue;
    best = share;
    quartics.lower = {share * shape.a, share * shape.b, share * shape.c};
  }
  quartics.least_share *= best;
}

inline RowQuartics row_quartics(double z, double r) {
  constexpr double kWidest = 8;        // no quartic follows the loss over a longer range
  constexpr double kFlattest = 1e-10;  // a smaller B''(0) is lost in the margin for rounding
  const double curvature = sigmoid_slope(z) * r * r;
  const double share = std::exp(-r);
  const double peak = sigmoid_slope(std::max(std::abs(z) - r, 0.0));
  // Self-concordance justifies the lower of these, and the peak curvature the upper.
  const RowQuartics quadratics{{.a = share * curvature}, {.a = peak * r * r}, share};
  if (r > kWidest || curvature < kFlattest) return quadratics;

  const RowExcess excess(-std::abs(z), r);
  RowQuartics quartics = excess.taylor_quartics();
  if (quartics.lower.c < excess.convex_from(quartics.lower.b)) make_convex(excess, quartics);
  if (quartics.lower.a < quadratics.lower.a) {
    quartics.lower = quadratics.lower;
    quartics.least_share = share;
  }
  if (z > 0) {  // the mirror image
    quartics.lower.b *= -1;
    quartics.upper.b *= -1;
  }
  return quartics;
}

}  // namespace logitbandit
