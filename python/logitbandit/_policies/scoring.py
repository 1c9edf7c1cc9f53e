"""From the `score` method of a policy written in Python to its rankings and probabilities."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from logitbandit._checks import as_floats
from logitbandit._types import Floats

Score = Callable[[Floats, np.random.Generator], ArrayLike]

_DRAWS = 200  # for the probabilities of a score that draws; each is a call of Python
_TIE = 1e-12  # of a score. Their scale is unknown, so only rounding is forgiven


def checked_scores(score: Score, arms: Floats, rng: np.random.Generator) -> Floats:
    scores = as_floats("the result of score", score(arms.copy(), rng))
    if scores.shape != (len(arms),):
        raise ValueError(
            f"score returned shape {scores.shape} for {len(arms)} arms; return one number for each"
        )
    if (missing := np.isnan(scores)).any():
        raise ValueError(
            f"score returned NaN for arm {missing.argmax()}; return a number, or inf for an arm "
            "that must be tried"
        )
    return scores.copy()


def best_groups(scores: Floats, k: int) -> list[list[int]]:
    """Groups of tied arms, best first, enough to fill k places."""
    groups: list[list[int]] = []
    left = np.arange(len(scores))
    while len(scores) - len(left) < k:
        best = float(scores[left].max())
        tied = scores[left] >= best * (1 - _TIE if best > 0 else 1 + _TIE)
        groups.append(left[tied].tolist())
        left = left[~tied]
    return groups


def scores_if_fixed(score: Score, arms: Floats, rng: np.random.Generator) -> Floats | None:
    """None if the scores are a draw from `rng`."""
    before = rng.bit_generator.state
    scores = checked_scores(score, arms, rng)
    if rng.bit_generator.state != before:
        return None
    if not np.allclose(scores, checked_scores(score, arms, rng), rtol=_TIE, atol=0):
        raise ValueError(
            "score gave two answers for the same arms, so its probabilities are unknown; "
            "draw only from its `rng`, and change the policy only in `learn`"
        )
    return scores


def win_probabilities(score: Score, arms: Floats, rng: np.random.Generator) -> Floats:
    """Each arm's chance of the best score. Ties split a win."""
    fixed = scores_if_fixed(score, arms, rng)
    draws = (checked_scores(score, arms, rng) for _ in range(_DRAWS)) if fixed is None else [fixed]
    wins = np.zeros(len(arms))
    for scores in draws:
        best = best_groups(scores, 1)[0]
        wins[best] += 1 / len(best)
    return np.asarray(wins / wins.sum())
