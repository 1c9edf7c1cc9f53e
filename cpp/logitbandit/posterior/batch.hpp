#pragma once

#include <cmath>
#include <utility>

#include "logitbandit/loss/link.hpp"
#include "logitbandit/loss/pass.hpp"
#include "logitbandit/numerics/backtracking.hpp"
#include "logitbandit/numerics/definite_inverse.hpp"
#include "logitbandit/numerics/ellipsoid.hpp"

// A Gaussian posterior of the logistic model takes in a batch of rows by one converged fit.
namespace logitbandit {

// The distinct rows that have any weight.
inline RowStore merged(const Rows& rows, const VectorView& labels, const VectorView& weights) {
  RowStore batch(rows.cols(), EqualRows::kMerge);
  for (Index i = 0; i < rows.rows(); ++i) {
    if (i % kBlockRows == 0) allow_interrupt();
    if (weight_of(weights, i) > 0) batch.add(rows.row(i).data(), labels[i], weight_of(weights, i));
  }
  return batch;
}

// The mode of a Gaussian times a batch's likelihood, by Newton's method with a line search.
class BatchMode {
 public:
  BatchMode(const Ellipsoid& prior, const RowStore& batch)
      : prior_(&prior),
        batch_(&batch),
        precision_(times_own_transpose(prior.factor)),
        theta_(prior.centre),
        here_(objective(theta_)) {
    while (!converged_ && newton_step()) {
    }
  }

  [[nodiscard]] const Vector& theta() const { return theta_; }
  [[nodiscard]] const Matrix& hessian() const { return here_.hessian; }
  [[nodiscard]] bool converged() const { return converged_; }

 private:
  [[nodiscard]] Evaluation objective(const Vector& theta) const {
    Evaluation at(theta.size());
    pass(*kernels.make_loss(1), *batch_, batch_->size(), theta, Order::kHessian, at);
    const Vector whitened = kernels.transpose_times(prior_->factor, theta - prior_->centre);
    at.value += whitened.squaredNorm() / 2;
    at.gradient += kernels.times(prior_->factor, whitened);
    at.hessian += precision_;
    return at;
  }

  // Under a vague prior, rounding can leave the Hessian indefinite where no row reaches. Raising
  // its diagonal by that rounding shortens only the steps in those directions.
  [[nodiscard]] Vector newton_direction() const {
    const Ellipsoid padded{Vector(), padded_factor(here_.hessian, here_.hessian.diagonal())};
    return -padded.covariance_times(here_.gradient);
  }

  // Returns false once the passes are used up.
  bool newton_step() {
    constexpr int kMaxPasses = 1000;      // a safeguard: an ordinary batch takes under ten
    constexpr double kLeastGain = 1e-20;  // ends the search where the objective itself tends to 0
    const Vector step = newton_direction();
    const double predicted = here_.gradient.dot(step) / 2;
    const double rounding = rounding_in(here_.value, here_.gradient, theta_);
    // A gain that rounding hides still doubles the digits of theta, so that step is the last.
    converged_ = -predicted <= rounding + kLeastGain;
    for (double share = 1; passes_++ < kMaxPasses;) {
      Evaluation trial = objective(theta_ + share * step);
      const double rise = trial.value - here_.value;
      if (falls_enough(rise, share, predicted, rounding)) {
        theta_ += share * step;
        here_ = std::move(trial);
        return true;
      }
      if (converged_) return true;
      share = shorter_share(share, rise, trial.gradient.dot(step));
    }
    return false;
  }

  const Ellipsoid* prior_;
  const RowStore* batch_;
  Matrix precision_;
  Vector theta_;
  Evaluation here_;
  int passes_ = 0;
  bool converged_ = false;
};

// Replaces the columns by an orthonormal basis of their span, padded with zeros, and returns their
// coordinates in it. Gram-Schmidt, done twice, is orthogonal to rounding.
inline Matrix orthonormalise(Matrix& columns) {
  Matrix coordinates = Matrix::Zero(columns.cols(), columns.cols());
  for (Index j = 0; j < columns.cols(); ++j) {
    Vector rest = columns.col(j);
    for (int sweep = 0; sweep < 2; ++sweep) {
      const Vector overlaps = kernels.transpose_times(columns.leftCols(j), rest);
      rest -= kernels.times(columns.leftCols(j), overlaps);
      coordinates.col(j).head(j) += overlaps;
    }
    const bool is_new = rest.norm() > kRelativeRounding * columns.col(j).norm();
    coordinates(j, j) = is_new ? rest.norm() : 0;
    columns.col(j) = (is_new ? 1 / rest.norm() : 0) * rest;
  }
  return coordinates;
}

// Moves the mean to the mode in O(n d^2). Where the Gaussian is white, the mean moves only within
// the span of the n rows, so the fit needs just those coordinates, and one more for the mean.
inline bool move_within_span(Ellipsoid& posterior, const RowStore& batch) {
  const Index size = batch.size();
  RowMatrix rows(size, posterior.centre.size());
  for (Index i = 0; i < size; ++i) rows.row(i) = batch.features(i);
  Matrix basis(rows.cols(), size + 1);
  basis.leftCols(size) = posterior.whiten(rows);
  basis.col(size) = kernels.transpose_times(posterior.factor, posterior.centre);
  const Matrix coordinates = orthonormalise(basis);
  RowStore reduced(size + 1, EqualRows::kKeep);
  for (Index i = 0; i < size; ++i) {
    reduced.add(coordinates.col(i).data(), batch.label(i), batch.weight(i));
  }
  const Ellipsoid white{coordinates.col(size), Matrix::Identity(size + 1, size + 1)};
  const BatchMode mode(white, reduced);
  Vector move = kernels.times(basis, mode.theta() - white.centre);
  kernels.solve_transposed(posterior.factor, move);
  posterior.centre += move;
  return mode.converged();
}

// Adds each row's curvature at the mean. Rotations keep a weak prior beside strong rows.
inline void add_curvatures(Ellipsoid& posterior, const RowStore& batch) {
  for (Index i = 0; i < batch.size(); ++i) {
    allow_interrupt();
    const Vector x = batch.features(i);
    const double curvature = batch.weight(i) * sigmoid_slope(x.dot(posterior.centre));
    posterior.add_outer_product(std::sqrt(curvature) * x);
  }
}

// Sets the precision, unless its factor would lose more than half its digits to cancellation.
inline bool try_precision(Ellipsoid& posterior, const Matrix& precision) {
  constexpr double kLeastPivot = 1e-8;  // as a share of its diagonal entry
  Matrix factor = precision;
  if (!kernels.factorise(factor) ||
      (factor.diagonal().array().square() < kLeastPivot * precision.diagonal().array()).any()) {
    return false;
  }
  posterior.factor = factor.triangularView<Eigen::Lower>();
  return true;
}

// Moves the mean to the MAP given the batch, and adds the batch's curvature there to the precision.
// Returns whether the fit converged. If it is interrupted, the posterior must be discarded.
inline bool take_in_batch(Ellipsoid& posterior, const RowStore& batch) {
  if (2 * batch.size() < posterior.centre.size()) {
    const bool converged = move_within_span(posterior, batch);
    add_curvatures(posterior, batch);
    return converged;
  }
  const BatchMode mode(posterior, batch);
  posterior.centre = mode.theta();
  if (!try_precision(posterior, mode.hessian())) add_curvatures(posterior, batch);
  return mode.converged();
}

}  // namespace logitbandit
