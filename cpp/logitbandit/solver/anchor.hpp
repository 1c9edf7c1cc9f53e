#pragma once

#include "logitbandit/numerics/spectrum.hpp"
#include "logitbandit/solver/probe.hpp"
#include "logitbandit/solver/problem.hpp"

namespace logitbandit {

// A point with the loss, gradient and Hessian there. New rows update it exactly, and with no pass
// while the journal still has them.
struct Anchor : Probe {
  Index rows = 0;  // the history's count that `loss` covers

  // The spectrum may lag. More rows only add curvature, so it stays good for lower bounds.
  Spectrum spectrum;
  Index spectrum_rows = 0;
  Vector extents;  // how far a unit step along each eigenvector can move a row's logits
  Vector noise;    // rounding in the gradient along each eigenvector without curvature

  [[nodiscard]] bool placed() const { return point.size() > 0; }

  // The objective's derivative along a step.
  [[nodiscard]] double slope(const Problem& problem, const Vector& step) const {
    return (loss.gradient + problem.ridge * point).dot(step);
  }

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

  // One row in this many typically costs the lower model under 2% of its curvature. A share makes
  // the O(d^3) decomposition rarer as the history grows.
  static constexpr Index kRowsPerMissedRow = 64;

  [[nodiscard]] bool misses_over_one_in(Index count) const {
    return (rows - spectrum_rows) * count > rows;
  }

  // Catches up, and renews the spectrum once it misses more than that share of the rows.
  void refresh(Problem& problem, Index rows_per_missed_row = kRowsPerMissedRow) {
    catch_up(problem);
    if (misses_over_one_in(rows_per_missed_row)) decompose(problem);
  }

  void decompose(const Problem& problem) {
    const History& history = problem.history();
    spectrum.compute(loss.hessian, is_graded(history.gram()));
    spectrum_rows = rows;
    measure_eigenvectors(problem);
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

 private:
  // Sets `extents` and `noise`. Steps are long where the curvature is weak, so only there is it
  // worth O(d^2) to find how little the rows extend.
  void measure_eigenvectors(const Problem& problem) {
    constexpr double kWeakShare = 1e-4;  // of the largest eigenvalue: steps 100 times as long
    const History& history = problem.history();
    extents.setConstant(point.size(), history.longest_row());
    noise.setZero(point.size());
    const double weak = kWeakShare * spectrum.values.maxCoeff();
    if (spectrum.values.minCoeff() > weak) return;
    const Vector column_scales = history.gram().diagonal().replicate(problem.loss().outcomes(), 1);
    for (Index j = 0; j < point.size(); ++j) {
      if (spectrum.values[j] > weak) continue;
      const auto direction = spectrum.vectors.col(j);
      const double of_all_rows = problem.gram_form(direction);
      extents[j] = std::min(extents[j], std::sqrt(of_all_rows / history.lightest()));
      if (spectrum.values[j] == 0) {
        const double squared_size = direction.cwiseAbs2().dot(column_scales);
        noise[j] = kRelativeRounding * std::sqrt(squared_size * static_cast<double>(rows));
      }
    }
  }
};

}  // namespace logitbandit
