"""Policies that play the best arm under a random draw."""

from copy import deepcopy
from itertools import pairwise
from typing import Any, cast

import numpy as np

from logitbandit._native import core
from logitbandit._policies.base import Policy
from logitbandit._sparse import Arms
from logitbandit._types import Floats, Indices

_DRAWS = 1000


class SamplingPolicy(Policy):
    def select_with_probability(self, arms: Arms) -> tuple[int, float]:
        """Makes 1000 draws and plays one of them, so the probability is exact given the draws.

        An arm that wins no draw has probability 0, so a log that will be evaluated needs `epsilon`.
        """
        with self._lock:
            chances = self._with_floor(self._win_probabilities(self._rows(arms), self._rng))
            arm = int(self._rng.choice(len(chances), p=chances))
        return arm, float(chances[arm])

    def choice_probabilities(self, arms: Arms) -> Floats:
        """The probabilities that the next `select_with_probability` will choose by."""
        with self._lock:
            return self._with_floor(self._win_probabilities(self._rows(arms), deepcopy(self._rng)))

    def _fractions_won(self, rows: Floats, draws: int, rng: np.random.Generator) -> Floats:
        """The share of the draws that each arm wins."""
        raise NotImplementedError

    def _win_probabilities(self, rows: Floats, rng: np.random.Generator) -> Floats:
        self._core.check_arms(rows, 1)  # a refused call must not use up a draw
        return self._fractions_won(rows, _DRAWS, rng)

    def _part_probabilities(
        self, rows: Floats, starts: Indices, rng: np.random.Generator
    ) -> Floats:
        with self._lock:
            return np.concatenate(
                [self._win_probabilities(rows[a:b], rng) for a, b in pairwise(starts)]
            )

    def _rank(self, rows: Floats, k: int) -> list[list[int]]:
        self._core.check_arms(rows, k)
        self._draw(self._core, self._rng)
        return super()._rank(rows, k)

    def _make_player(self, host: core.Host) -> core.Player:
        learner = cast(core.LaplaceThompson | core.Evill, self._core)
        return learner.sampling_player(host, self.outcomes * self._dim)

    def _drawn(self, learner: core.Learner) -> core.Learner:
        self._draw(learner, deepcopy(self._rng))
        return learner

    def _draw(self, learner: Any, rng: np.random.Generator) -> None:
        outcomes = len(self._arguments.get("rewards", (1,)))  # quicker than the property
        learner.draw(rng.standard_normal(outcomes * self._dim))
