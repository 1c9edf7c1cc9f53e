#pragma once

#include <optional>
#include <utility>

#include "logitbandit/search/ranking.hpp"
#include "logitbandit/solver/mle.hpp"

namespace logitbandit {

// The best arm under scores that depend on the exact MLE, if an inexact one already proves it.
// `score()` gives the scores at the MLE as it stands, and the most by which any of them errs.
template <class Score>
std::optional<Index> clear_winner(Mle& mle, Problem& problem, const Score& score, double unit) {
  mle.refresh(problem);
  do {
    auto [scores, error] = score();
    Index winner = 0;
    const double best = scores.maxCoeff(&winner);
    scores[winner] = -kInfinity;
    if (scores.maxCoeff() + error < tie_floor(best - error, unit)) return winner;
  } while (mle.tighten(problem));
  return std::nullopt;
}

// Where no score moves by more than `lipschitz` times the distance that theta moves.
template <class Score>
std::optional<Index> clear_winner(Mle& mle, Problem& problem, const Score& score, double lipschitz,
                                  double unit) {
  const auto with_error = [&] { return std::pair(score(mle.theta()), lipschitz * mle.distance()); };
  return clear_winner(mle, problem, with_error, unit);
}

}  // namespace logitbandit
