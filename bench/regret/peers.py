"""Other libraries, and the paper's policy, on the thirteen problems."""

from collections.abc import Iterator, Mapping
from functools import partial

from logitbandit._simulation import Player
from rules import Rule, optimistic
from running import Cell
from search import FAMILIES, chosen
from studies import Setting, cells_of
from suite import KINDS
from worlds import World

# Seeds for each of `rules`, in order. None are played where a single run takes minutes.
SEEDS = {
    "paper, S = 5": (5, 30, 3, 2, 100),
    "paper, S = 10": (5, 30, 3, 2, 100),
    "ten dimensions": (1, 10, 1, 1, 10),
    "catalogue": (3, 20, 1, 1, 10),
    "headlines": (1, 5, 0, 0, 3),
    "shop": (1, 1, 0, 0, 0),
    "flat shop": (1, 1, 0, 0, 0),
    "wine": (30, 50, 10, 10, 20),
    "breast cancer": (20, 50, 6, 4, 5),
    "digits": (2, 2, 0, 0, 0),
    "segment": (3, 10, 1, 1, 0),
    "penbased": (2, 4, 1, 0, 0),
    "vehicle": (10, 20, 3, 2, 2),
}


def bayesian_bandits(world: World, seed: int, rule: str) -> Player:
    from adapters import BayesianBandits

    return BayesianBandits(world.dim, world.norm_bound, seed, rule)


def rules(settings: Mapping[str, str]) -> dict[str, Rule]:
    """`settings` has one for each family that was searched."""
    return {
        **{name: partial(each.make, setting=settings[name]) for name, each in FAMILIES.items()},
        "bayesianbandits UCB": partial(bayesian_bandits, rule="ucb"),
        "bayesianbandits Thompson": partial(bayesian_bandits, rule="thompson"),
        "OFULog+ mixture 0.1": optimistic,
    }


def cells(setting: Setting) -> Iterator[Cell]:
    searched = chosen(setting.out)
    for kind, problems in KINDS.items():
        players = rules({name: by_kind[kind] for name, by_kind in searched.items()})
        for problem, draw in problems.items():
            for (name, rule), seeds in zip(players.items(), SEEDS[problem], strict=True):
                if seeds:
                    yield from cells_of("peers", problem, draw, {name: rule}, seeds)
