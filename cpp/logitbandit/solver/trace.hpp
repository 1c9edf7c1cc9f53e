#pragma once

#include <optional>
#include <vector>

#include "logitbandit/solver/support.hpp"

// Every intermediate bound of a solve, so that tests can hold each against the true value.
namespace logitbandit {

struct MleBracket {
  Vector theta;
  double lower;
  double upper;
  double distance;
};

inline std::vector<MleBracket> trace_mle(ConfidenceSet set) {
  std::vector<MleBracket> steps;
  Mle& mle = set.mle;
  mle.refresh(set.problem);
  do {
    steps.push_back({mle.theta(), mle.upper() - mle.uncertainty(), mle.upper(), mle.distance()});
  } while (mle.tighten(set.problem));
  return steps;
}

inline std::vector<Bounds> trace_support(ConfidenceSet set, const Vector& direction,
                                         double cutoff) {
  set.mle.refresh(set.problem);
  SupportSolver solver;
  solver.begin(set);
  SupportProblem support = solver.open(direction);
  std::vector<Bounds> steps{support.bounds};
  while (!support.settled() && support.bounds.upper >= cutoff) {
    solver.refine(support, cutoff);
    steps.push_back(support.bounds);
  }
  return steps;
}

// The set with an expansion, due or not, and then with more rows, which arrive one at a time.
inline ConfidenceSet expand(ConfidenceSet set, const Rows& later, const VectorView& labels) {
  set.mle.refresh(set.problem);
  set.expansion = Expansion(set.problem, set.mle, set.gap);
  for (Index i = 0; i < later.rows(); ++i) set.append(later.row(i), labels.segment(i, 1));
  set.mle.solve(set.problem);
  return set;
}

// Nothing if the set has no expansion.
inline std::optional<Probe> probe_expansion(ConfidenceSet set, Expansion::Side side,
                                            const Vector& point) {
  set.mle.solve(set.problem);
  if (!set.expansion.prepare(set.problem, set.mle, set.gap)) return std::nullopt;
  Probe probe;
  set.expansion.evaluate(side, point, set.problem, set.mle.anchor(), probe);
  return probe;
}

}  // namespace logitbandit
