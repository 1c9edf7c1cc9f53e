#pragma once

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

}  // namespace logitbandit
