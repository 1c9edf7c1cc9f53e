#pragma once

#include <optional>

#include "logitbandit/search/ranking.hpp"
#include "logitbandit/solver/mle.hpp"

namespace logitbandit {

// The best arm under scores that depend on the exact MLE, if an inexact one already proves it.
// No score moves by more than `lipschitz` times the distance that theta moves.
template <class Score>
std::optional<Index> clear_winner(Mle& mle, Problem& problem, const Score& score, double lipschitz,
                                  double unit) {
  mle.refresh(problem);
  do {
    Vector scores = score(mle.theta());
    Index winner = 0;
    const double best = scores.maxCoeff(&winner);
    scores[winner] = -kInfinity;
    const double error = lipschitz * mle.distance();
    if (scores.maxCoeff() + error < tie_floor(best - error, unit)) return winner;
  } while (mle.tighten(problem));
  return std::nullopt;
}

}  // namespace logitbandit
