"""The paper's three measures of how flat the link function gets on a problem."""

import math

import numpy as np

from logitbandit._types import Floats, Indices

_MAX_EXPONENT = 700.0  # exp overflows at 709
_MAX_ASCENT_STEPS = 200


class KappaMeter:
    """Gathers kappa_star, kappa_X and kappa over the blocks of a run."""

    def __init__(self, outcomes: int) -> None:
        self._outcomes = outcomes
        self._rounds = 0
        self._slope_sum_at_best = 0.0
        self._least_slope = math.inf
        self._longest_squared = 0.0

    def add(self, arms: Floats, probabilities: Floats, best: Indices) -> None:
        """Take in a block of rounds; `best` is each round's best arm."""
        squared_lengths = np.square(arms) @ np.ones(arms.shape[2])
        self._longest_squared = max(self._longest_squared, float(squared_lengths.max()))
        if self._outcomes == 1:
            slopes = probabilities[..., 0] * probabilities[..., 1]
            self._rounds += len(best)
            self._slope_sum_at_best += float(slopes[np.arange(len(best)), best].sum())
            self._least_slope = min(self._least_slope, float(slopes.min()))

    def kappas(self, norm_bound: float | None) -> tuple[float, float, float]:
        """(kappa_star, kappa_X, kappa). The paper defines the first two for clicks only."""
        kappa = math.nan
        if norm_bound is not None:
            kappa = worst_kappa(norm_bound * math.sqrt(self._longest_squared), self._outcomes)
        if self._outcomes > 1:
            return math.nan, math.nan, kappa
        return _inverse(self._slope_sum_at_best / self._rounds), _inverse(self._least_slope), kappa


def worst_kappa(radius: float, outcomes: int) -> float:
    """The largest 1 / lambda_min(diag(p) - p p') over logits of norm at most `radius`."""
    if outcomes == 1:
        return 2 + 2 * math.cosh(radius) if radius < _MAX_EXPONENT else math.inf
    if math.sqrt(2) * radius >= _MAX_EXPONENT:
        return math.inf
    # The inverse matrix is diag(1/p) + 1 1'/p_0, and its top eigenvalue is convex in the logits,
    # so a jump to the sphere along the gradient never lowers it. The starts favour one outcome
    # over another, one over none, all over none, and none over one.
    starts = np.zeros((4, outcomes))
    starts[0, :2], starts[1, 0], starts[2], starts[3, 0] = (1, -1), 1, 1, -1
    return max(_ascend(start, radius) for start in starts)


def _ascend(direction: Floats, radius: float) -> float:
    kappa = 0.0
    for _ in range(_MAX_ASCENT_STEPS):
        logits = np.append(0.0, radius * direction / np.linalg.norm(direction))
        log_p = logits - np.logaddexp.reduce(logits)
        inverse_p = np.exp(log_p.min() - log_p)  # scaled to at most 1
        values, vectors = np.linalg.eigh(np.diag(inverse_p[1:]) + inverse_p[0])
        previous, kappa = kappa, float(values[-1]) * math.exp(-log_p.min())
        direction = values[-1] * np.exp(log_p[1:]) - vectors[:, -1] ** 2 * inverse_p[1:]
        if kappa <= previous * (1 + 1e-10) or not direction.any():
            break
    return kappa


def _inverse(value: float) -> float:
    return 1 / value if value > 0 else math.inf
