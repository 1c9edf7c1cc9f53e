"""Policies of constant cost on a Gaussian approximation of the posterior."""

from copy import deepcopy
from itertools import pairwise
from statistics import NormalDist
from typing import Any

import numpy as np

from logitbandit._native import core
from logitbandit._policies.arguments import Argument, given
from logitbandit._policies.base import Policy
from logitbandit._sparse import Arms
from logitbandit._types import Floats, Indices

_DRAWS = 1000


def normal_quantile(tail: float) -> float:
    return -NormalDist().inv_cdf(tail)


class _Laplace(Policy):
    exploration = Argument[float]()
    forgetting = Argument[float]()

    def __init__(
        self,
        dim: int,
        norm_bound: float,
        *,
        delta: float = 0.05,
        exploration: float = 1.0,
        forgetting: float = 1.0,
        arm_norm_bound: float = 1.0,
        epsilon: float = 0.0,
        seed: int | None = None,
    ) -> None:
        super().__init__(**given(locals()))


class LaplaceUCB(_Laplace):
    """Plays the highest 1 - delta posterior quantile. O(dim^2) a row, with no guarantee.

    The prior is N(0, norm_bound^2 / dim I). `exploration` multiplies the variance for choosing.
    With `forgetting` below 1, each row shrinks the weight of earlier ones by that factor.
    The other arguments are those of `OFULogPlus`.
    """

    def _make_core(self, settings: core.Settings) -> core.Learner:
        interval_z, z = normal_quantile(self.delta / 2), normal_quantile(self.delta)
        return core.LaplaceUcb(settings, self.forgetting, interval_z, z)


class LaplaceThompson(_Laplace):
    """Plays the best arm under a draw from the posterior. The arguments are `LaplaceUCB`'s.

    `scores` are the expected rewards under the draw that the next `select` will use.
    """

    _core: core.LaplaceThompson

    def select_with_probability(self, arms: Arms) -> tuple[int, float]:
        """Makes 1000 draws and plays one of them, so the probability is exact given the draws."""
        with self._lock:
            shares = self._with_floor(self._win_shares(self._rows(arms), self._rng))
            arm = int(self._rng.choice(len(shares), p=shares))
        return arm, float(shares[arm])

    def choice_probabilities(self, arms: Arms) -> Floats:
        """The probabilities that the next `select_with_probability` will choose by."""
        with self._lock:
            return self._with_floor(self._win_shares(self._rows(arms), deepcopy(self._rng)))

    def _make_core(self, settings: core.Settings) -> core.Learner:
        return core.LaplaceThompson(settings, self.forgetting, normal_quantile(self.delta / 2))

    def _win_shares(self, rows: Floats, rng: np.random.Generator) -> Floats:
        self._checked(rows)
        return self._core.win_shares(rows, rng.standard_normal((_DRAWS, min(rows.shape))))

    def _part_shares(self, rows: Floats, starts: Indices, rng: np.random.Generator) -> Floats:
        with self._lock:
            return np.concatenate([self._win_shares(rows[a:b], rng) for a, b in pairwise(starts)])

    def _rank(self, rows: Floats, k: int) -> list[list[int]]:
        self._checked(rows, k)
        self._core.draw(self._rng.standard_normal(self._dim))
        return super()._rank(rows, k)

    def _checked(self, rows: Floats, k: int = 1) -> Floats:
        """A refused call must not use up a draw."""
        self._core.check_arms(rows, k)
        return rows

    def _drawn(self, learner: Any) -> Any:
        learner.draw(deepcopy(self._rng).standard_normal(self._dim))
        return learner
