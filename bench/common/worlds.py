"""One draw of a problem, in the form that every rule is given."""

import math
from dataclasses import dataclass

import numpy as np

from logitbandit._types import Floats, Indices
from logitbandit.environments import Environment


@dataclass(frozen=True)
class Menus:
    """Each visitor is of one of a few equally likely kinds, and a kind has fixed arms."""

    arms: Floats  # (kinds, n, dim)
    rates: Floats  # (kinds, n)

    @property
    def dim(self) -> int:
        return self.arms.shape[2]

    def visitors(self, count: int, seed: int) -> tuple[Indices, Floats]:
        """Each one's kind, and a draw that gives a click on any arm whose rate is above it."""
        # Spawned streams are independent of the one that drew the truth from the same seed.
        kinds, draws = np.random.default_rng(seed).spawn(2)
        return kinds.integers(len(self.arms), size=count), draws.random(count)

    def regret(self, kinds: Indices, choices: Indices) -> float:
        return float((self.rates.max(axis=1)[kinds] - self.rates[kinds, choices]).sum())


@dataclass(frozen=True)
class World:
    """No arm is longer than 1, and the prior is N(0, norm_bound^2/dim) for every feature.

    A problem with several prior scales has them folded into its columns.
    """

    environment: Environment | Menus
    horizon: int
    norm_bound: float
    groups: Indices | None = None  # features that share a prior scale

    @property
    def dim(self) -> int:
        return self.environment.dim

    @property
    def rewards(self) -> Floats:
        return getattr(self.environment, "rewards", np.ones(1))


def fold_prior(rows: Floats, scales: Floats, dim: int) -> tuple[Floats, float]:
    """Rows and a norm bound under which a `World`'s prior is N(0, scales^2) for the given rows."""
    scaled = rows * scales
    longest = float(np.linalg.norm(scaled, axis=-1).max())
    return scaled / longest, longest * math.sqrt(dim)
