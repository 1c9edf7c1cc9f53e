#pragma once

#include "logitbandit/numerics/spectrum.hpp"
#include "logitbandit/solver/problem.hpp"

namespace logitbandit {

// A point with the loss, gradient and Hessian there. New rows update it exactly, with no pass.
struct Anchor {
  Vector point;
  Evaluation loss;
  Index rows = 0;  // observations that `loss` covers

  // The spectrum may lag. More rows only add curvature, so it stays good for lower bounds.
  Spectrum spectrum;
  Index spectrum_rows = 0;
  Vector extents;  // how far a unit step along each eigenvector can move a row's logits
  Vector noise;    // rounding in the gradient along each eigenvector without curvature

  [[nodiscard]] bool placed() const { return point.size() > 0; }

  // One pass. If it is interrupted, the anchor must be discarded.
  void place(Problem& problem, const Vector& where) {
    if (loss.hessian.size() == 0) loss = Evaluation(problem.size());
    point = where;
    problem.evaluate(point, Order::kHessian, loss);
    rows = problem.history().count();
    decompose(problem);
  }

  void catch_up(Problem& problem) {
    const History& history = problem.history();
    if (rows == history.count()) return;
    if (const auto missed = history.since(rows)) {
      problem.loss().accumulate(*missed, point, Order::kHessian, loss);
      problem.loss().symmetrise(loss.hessian);
    } else {
      loss = problem.evaluate(point, Order::kHessian);
    }
    rows = history.count();
  }

  // Catches up only if that needs no pass.
  void follow(Problem& problem) {
    if (placed() && problem.history().since(rows)) catch_up(problem);
  }

  [[nodiscard]] bool lags() const { return spectrum_rows < rows; }

  // Catches up, and renews the spectrum once it misses more than a small share of the rows.
  void refresh(Problem& problem) {
    constexpr Index kLagShare = 64;
    catch_up(problem);
    if ((rows - spectrum_rows) * kLagShare > rows) decompose(problem);
  }

  void decompose(const Problem& problem) {
    const History& history = problem.history();
    spectrum.compute(loss.hessian, is_graded(history.gram()));
    spectrum_rows = rows;
    extents.setConstant(point.size(), history.longest_row());
    noise.setZero(point.size());
    const double weak = 1e-4 * spectrum.values.maxCoeff();
    if (spectrum.values.minCoeff() > weak) return;
    const Vector column_scales = history.gram().diagonal().replicate(problem.loss().outcomes(), 1);
    for (Index j = 0; j < point.size(); ++j) {
      if (spectrum.values[j] > weak) continue;
      // No row exceeds the sum of all: x x^T <= G.
      const auto direction = spectrum.vectors.col(j);
      const double scale = direction.cwiseAbs2().dot(column_scales);
      extents[j] = std::min(extents[j], std::sqrt(problem.gram_form(direction) + (1e-15 * scale)));
      if (spectrum.values[j] == 0) noise[j] = 1e-14 * std::sqrt(scale * static_cast<double>(rows));
    }
  }

  // Sizes a blank anchor for `transfer`.
  void allocate(Index size) {
    point = extents = noise = spectrum.values = Vector::Zero(size);
    spectrum.vectors.setIdentity(size, size);
    loss = Evaluation(size);
  }

  template <class Archive>
  void transfer(Archive& archive, const Problem& problem) {
    Index is_placed = placed() ? 1 : 0;
    archive.count(is_placed, 1);
    if (is_placed == 0) return;
    if (!placed()) allocate(problem.size());
    archive.count(rows, problem.history().count());
    archive.count(spectrum_rows, rows);
    archive.value(loss.value);
    for (Vector* part : {&point, &loss.gradient, &spectrum.values, &extents, &noise}) {
      archive.values(*part);
    }
    archive.values(loss.hessian);
    archive.values(spectrum.vectors);
  }
};

}  // namespace logitbandit
