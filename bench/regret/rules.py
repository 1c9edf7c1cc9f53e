"""Our policies, each made from a `World` and a seed, so that all start from the same prior."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

import logitbandit as lb
from greedy import GreedyByClass, GreedyInSpan
from logitbandit._simulation import Player
from logitbandit._types import Floats
from logitbandit.environments import LabelledData
from worlds import World

Rule = Callable[[World, int], Player]

ADAPTIVE = "AdaptiveUCB"
_WIDEST_GREEDY = 50  # beyond this, the library's greedy spends too long on its Hessians


def policy_seed(seed: int) -> int:
    """Not `seed` itself: the truth is drawn from that stream."""
    return seed + 1_000_000


def binary(kind: Callable[..., Player], world: World, seed: int, **options: Any) -> Player:
    return kind(dim=world.dim, norm_bound=world.norm_bound, seed=seed, **options)


def greedy(world: World, seed: int) -> Player:
    if isinstance(world.environment, LabelledData):
        return binary(GreedyByClass, world, seed, classes=len(world.environment.classes))
    if world.dim > _WIDEST_GREEDY:
        return binary(GreedyInSpan, world, seed)
    return lb.baselines.Greedy(world.dim, world.norm_bound, world.rewards, seed=seed)


def adaptive(world: World, seed: int, **options: Any) -> Player:
    return lb.AdaptiveUCB(
        world.dim, world.norm_bound, world.rewards, groups=world.groups, seed=seed, **options
    )


def unbounded(world: World, seed: int, **options: Any) -> Player:
    """AdaptiveUCB with no norm bound, so that it finds its prior's start by itself."""
    return lb.AdaptiveUCB(world.dim, None, world.rewards, groups=world.groups, seed=seed, **options)


class DirichletThompson:
    """Thompson sampling from Jeffreys' prior, for arms that are a constant and an indicator."""

    def __init__(self, world: World, seed: int) -> None:
        self._rng, self._rewards = np.random.default_rng(seed), np.append(0, world.rewards)
        self._counts = np.full((world.dim - 1, len(self._rewards)), 0.5)

    def select(self, arms: Floats) -> int:
        draws = self._rng.standard_gamma(self._counts)
        return int((draws @ self._rewards / draws.sum(axis=1)).argmax())

    def update(self, arm: Floats, outcome: int) -> None:
        self._counts[arm[1:].argmax(), outcome] += 1


def optimistic(world: World, seed: int) -> Player:
    """The paper's policy for the number of outcomes, with a tenth of the mixture radius.

    0.3 of it explores too much, and 0.03 drops the best arm more often.
    """
    options = {"radius": "mixture", "exploration": 0.1, "seed": seed}
    if len(world.rewards) == 1:
        return lb.OFULogPlus(world.dim, world.norm_bound, **options)
    return lb.OptimisticMNL(world.dim, world.norm_bound, world.rewards, **options)


LAPLACE: dict[str, Rule] = {
    "LaplaceUCB": partial(binary, lb.LaplaceUCB),
    "LaplaceThompson": partial(binary, lb.LaplaceThompson),
}
