#pragma once

#include <array>

#include "logitbandit/solver/bounds.hpp"
#include "logitbandit/solver/confidence_set.hpp"

namespace logitbandit {

// An ellipsoid and a ball around the confidence set, from the MLE's anchor alone.
class Enclosure {
 public:
  // Call it again whenever the MLE's anchor changes.
  void enclose(const ConfidenceSet& set) {
    set_ = &set;
    const Anchor& centre = set_->mle.anchor();
    BallQuadratic& quadratic = model_.quadratic;
    model_.load(set_->problem, centre, set_->norm_bound());
    const double slack = set_->outer_level() - model_.value();
    ball_centre_ = centre.point;
    ball_radius_ = kInfinity;
    model_.steepen(model_.reach_of_ball(), [&](double scale) {
      const double depth = std::max(slack - quadratic.minimise(scale), 0.0);
      centre_ = quadratic.base + quadratic.step();
      axes_ = 2 * depth * quadratic.inverse();
      ball_radius_ = std::min(ball_radius_, model_.quadratic.length_of_cap(depth));
      return depth;
    });
    likely_axes_ =
        2 * set_->gap *
        (quadratic.curvatures.array() + quadratic.ridge + quadratic.ball_multiplier()).inverse();
  }

  // No member of the set is further than this from the point.
  [[nodiscard]] double furthest_from(const Vector& point) const {
    return ball_radius_ + (point - ball_centre_).norm();
  }

  // Bounds for every row, as a direction in the part of theta that starts at `offset`. They come
  // from the estimate, the ball and one ellipsoid around the set.
  void screen(const Rows& rows, Index offset, double sign, Bounds* out, Index stride) {
    const Index dim = rows.cols();
    kernels.multiply_transposed(set_->mle.anchor().spectrum.vectors.middleRows(offset, dim),
                                rows.transpose(), rotated_rows_);
    for (Index i = 0; i < rows.rows(); ++i) {
      const auto [at_estimate, squared_length] = measure(rows.row(i).data(), offset, dim);
      const auto [at_centre, spread, likely_spread] = measure_rotated(&rotated_rows_(0, i));
      const double lower = sign * at_estimate;
      const double on_ball = set_->norm_bound() * std::sqrt(squared_length);
      const double on_ellipsoid = (sign * at_centre) + std::sqrt(spread);
      const double upper = set_->gap == 0 ? lower : std::min(on_ball, on_ellipsoid);
      const double guess = lower + std::sqrt(likely_spread);
      out[i * stride] = {lower, std::max(lower, std::min(guess, upper)), std::max(lower, upper)};
    }
  }

 private:
  // x.estimate and x.x. On rows this short, one plain loop beats several vectorised ones.
  [[nodiscard]] std::array<double, 2> measure(const double* x, Index offset, Index dim) const {
    std::array<double, 2> sums{};
    for (Index j = 0; j < dim; ++j) {
      sums[0] += x[j] * set_->mle.theta()[offset + j];
      sums[1] += square(x[j]);
    }
    return sums;
  }

  // x.centre, and the squared half-widths of both ellipsoids along x.
  [[nodiscard]] std::array<double, 3> measure_rotated(const double* x) const {
    std::array<double, 3> sums{};
    for (Index j = 0; j < centre_.size(); ++j) {
      sums[0] += x[j] * centre_[j];
      sums[1] += square(x[j]) * axes_[j];
      sums[2] += square(x[j]) * likely_axes_[j];
    }
    return sums;
  }

  const ConfidenceSet* set_ = nullptr;

  // The ellipsoid around the set, in the eigenbasis of the MLE's anchor: centre and squared axes.
  Vector centre_;
  Vector axes_;
  Vector likely_axes_;  // the same axes as Newton's model guesses them
  // A ball around the set.
  Vector ball_centre_;
  double ball_radius_ = kInfinity;

  // Scratch space, kept to avoid allocation.
  LocalModel model_;
  Matrix rotated_rows_;  // a column for each
};

}  // namespace logitbandit
