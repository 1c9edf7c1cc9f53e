#pragma once

#include <cmath>
#include <utility>

#include "logitbandit/loss/one_row.hpp"
#include "logitbandit/loss/pass.hpp"
#include "logitbandit/numerics/backtracking.hpp"
#include "logitbandit/numerics/definite_inverse.hpp"
#include "logitbandit/numerics/ellipsoid.hpp"
#include "logitbandit/posterior/family.hpp"

// A Gaussian posterior of the multinomial model takes in a batch of rows by one converged fit.
// The logits of n rows are listed by outcome: that of row i and outcome k + 1 is number k n + i.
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

// The minimum of a strongly convex function, by Newton's method with a line search.
class BatchMode {
 public:
  // `noise` is the error that its value may have, however small that is.
  BatchMode(Smooth objective, Vector start, double noise = 0)
      : objective_(std::move(objective)),
        noise_(noise),
        theta_(std::move(start)),
        here_(objective_(theta_)) {
    while (!converged_ && newton_step()) {
    }
  }

  [[nodiscard]] const Vector& theta() const { return theta_; }
  [[nodiscard]] const Matrix& hessian() const { return here_.hessian; }
  [[nodiscard]] bool converged() const { return converged_; }

 private:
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
    const double rounding = rounding_in(here_.value, here_.gradient, theta_) + noise_;
    // A gain that rounding hides still doubles the digits of theta, so that step is the last.
    converged_ = -predicted <= rounding + kLeastGain;
    for (double share = 1; passes_++ < kMaxPasses;) {
      Evaluation trial = objective_(theta_ + share * step);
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

  Smooth objective_;
  double noise_;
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

// One column for each logit of the rows. Their inner products are the logits' covariances.
inline Matrix whiten_logits(const Ellipsoid& posterior, const Rows& rows) {
  const Index outcomes = posterior.centre.size() / rows.cols();
  Matrix columns = Matrix::Zero(posterior.centre.size(), outcomes * rows.rows());
  for (Index k = 0; k < outcomes; ++k) {
    columns.block(k * rows.cols(), k * rows.rows(), rows.cols(), rows.rows()) = rows.transpose();
  }
  kernels.solve_columns(posterior.factor, columns);
  return columns;
}

// |u|^2 / 2 plus the batch's loss at the logits start + coordinates^T u. No probability is taken
// from 1, so an outcome that is all but sure keeps the tiny slope that balances a vague prior.
inline Evaluation objective_in_span(const RowStore& batch, const Matrix& start,
                                    const Matrix& coordinates, const Vector& u) {
  allow_interrupt();
  const Index size = batch.size();
  const Index outcomes = start.cols();
  const Matrix logits = start + as_columns(kernels.transpose_times(coordinates, u), size);
  const Matrix chances = probabilities_of(logits);
  Evaluation at;
  at.value = u.squaredNorm() / 2;
  Vector slopes(u.size());
  Matrix curved = Matrix::Zero(u.size(), u.size());  // coordinates times the logits' Hessian
  for (Index i = 0; i < size; ++i) {
    const auto p = chances.row(i);
    const auto all_but = [&](Index k) { return p.head(k).sum() + p.tail(outcomes - k).sum(); };
    const auto logit = [&](Index k) { return k == 0 ? 0 : logits(i, k - 1); };
    const auto place = [&](Index k) { return ((k - 1) * size) + i; };
    const auto label = static_cast<Index>(batch.label(i));
    const double weight = batch.weight(i);
    Index likeliest = 0;
    p.maxCoeff(&likeliest);
    at.value += weight * (logit(likeliest) - logit(label) - std::log1p(-all_but(likeliest)));
    for (Index k = 1; k <= outcomes; ++k) {
      slopes[place(k)] = weight * (k == label ? -all_but(k) : p[k]);
      for (Index l = 1; l <= outcomes; ++l) {
        const double curvature = weight * p[k] * (k == l ? all_but(k) : -p[l]);
        curved.col(place(l)) += curvature * coordinates.col(place(k));
      }
    }
  }
  at.gradient = u + kernels.times(coordinates, slopes);
  at.hessian = product(curved, Matrix(coordinates.transpose()));
  at.hessian.diagonal().array() += 1;
  return at;
}

// Moves the mean to the mode in O(n K^3 d^2). Where the Gaussian is white, the mean moves only
// within the span of the n K logits, so the fit needs just those coordinates.
inline bool move_within_span(Ellipsoid& posterior, const RowStore& batch, Index dim) {
  RowMatrix rows(batch.size(), dim);
  for (Index i = 0; i < batch.size(); ++i) rows.row(i) = batch.features(i);
  const Matrix start = row_products(rows, as_columns(posterior.centre, dim));
  Matrix basis = whiten_logits(posterior, rows);
  const Matrix coordinates = orthonormalise(basis);
  const BatchMode mode(
      [&](const Vector& u) { return objective_in_span(batch, start, coordinates, u); },
      Vector::Zero(basis.cols()));
  Vector move = kernels.times(basis, mode.theta());
  kernels.solve_transposed(posterior.factor, move);
  posterior.centre += move;
  return mode.converged();
}

// The same mode, among all parameters.
inline BatchMode whole_mode(const Ellipsoid& prior, const RowStore& batch, Index dim) {
  const auto objective = [&prior, &batch, precision = times_own_transpose(prior.factor),
                          loss =
                              kernels.make_loss(prior.centre.size() / dim)](const Vector& theta) {
    Evaluation at(theta.size());
    pass(*loss, batch, batch.size(), theta, Order::kHessian, at);
    const Vector whitened = kernels.transpose_times(prior.factor, theta - prior.centre);
    at.value += whitened.squaredNorm() / 2;
    at.gradient += kernels.times(prior.factor, whitened);
    at.hessian += precision;
    return at;
  };
  // The softmax kernel takes probabilities from 1, which the logistic one does not.
  constexpr double kRoundingPerRow = 1e-15;
  double noise = 0;
  if (prior.centre.size() > dim) {
    for (Index i = 0; i < batch.size(); ++i) noise += kRoundingPerRow * batch.weight(i);
  }
  return {objective, prior.centre, noise};
}

// Adds each row's curvature at the mean. Rotations keep a weak prior beside strong rows.
inline void add_curvatures(Ellipsoid& posterior, const RowStore& batch) {
  for (Index i = 0; i < batch.size(); ++i) {
    allow_interrupt();
    const Vector x = batch.features(i);
    const Matrix root =
        Multinomial::curvature_root(logits_at(x, posterior.centre), batch.weight(i));
    for (Index k = 0; k < root.cols(); ++k) posterior.add_outer_product(kronecker(root.col(k), x));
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
inline bool take_in_batch(Ellipsoid& posterior, const RowStore& batch, Index dim) {
  if (batch.size() == 0) return true;
  const bool is_softmax_row = batch.size() == 1 && posterior.centre.size() > dim;
  if (2 * batch.size() < dim || is_softmax_row) {
    const bool converged = move_within_span(posterior, batch, dim);
    add_curvatures(posterior, batch);
    return converged;
  }
  const BatchMode mode = whole_mode(posterior, batch, dim);
  posterior.centre = mode.theta();
  if (!try_precision(posterior, mode.hessian())) add_curvatures(posterior, batch);
  return mode.converged();
}

}  // namespace logitbandit
