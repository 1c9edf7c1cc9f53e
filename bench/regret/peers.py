"""Other libraries, and the paper's policy, on the problems of our own studies."""

from collections.abc import Iterator, Sequence
from functools import partial

from catalogues import ThroughVowpalWabbit, serve
from clicks import upworthy
from logitbandit._simulation import Player
from playing import in_batches, with_horizon
from rules import Rule, optimistic
from running import Cell
from search import FAMILIES, chosen
from store import Key
from studies import LARGE_CATALOGUES, LONG_RUNS, Setting, cells_of
from suite import FIXED_ARMS, KINDS
from worlds import World

Rules = dict[str, Rule]

# Seeds for each of `rules`, in order. None are played where a single run takes minutes.
SEEDS = {
    "paper, S = 5": (17, 81, 10, 7, 100),
    "paper, S = 10": (17, 81, 10, 7, 100),
    "ten dimensions": (5, 17, 2, 2, 17),
    "catalogue": (17, 161, 2, 2, 33),
    "headlines": (9, 33, 0, 0, 4),
    "shop": (4, 4, 0, 0, 0),
    "flat shop": (4, 4, 0, 0, 0),
    "wine": (80, 80, 27, 14, 32),
    "breast cancer": (48, 48, 14, 7, 8),
    "digits": (4, 4, 0, 0, 0),
    "segment": (8, 16, 4, 2, 0),
    "penbased": (8, 8, 2, 0, 0),
    "vehicle": (32, 32, 7, 4, 3),
}
LONG_SEEDS = {"catalogue": (0, 8, 0, 0, 0), "headlines": (0, 4, 0, 0, 0)}
BATCH_SEEDS = {
    "catalogue": (16, 200, 200, 200, 0),
    "headlines": (16, 200, 200, 200, 0),
    "shop": (4, 20, 20, 20, 0),
    "flat shop": (4, 20, 20, 20, 0),
    "Upworthy": (79, 300, 300, 300, 0),
}
CATALOGUE_SEEDS = {"150 items": 3}  # Vowpal Wabbit's


def bayesian_bandits(world: World, seed: int, rule: str) -> Player:
    from adapters import BayesianBandits

    return BayesianBandits(world.dim, world.norm_bound, seed, rule)


def rules(setting: Setting, kind: str, seeds: Sequence[int]) -> Iterator[tuple[Rules, int]]:
    """Each rule that has seeds, with the setting that the search chose for this kind of problem."""
    searched = chosen(setting.out)
    players = {
        **{
            name: partial(each.make, setting=searched[name][kind])
            for name, each in FAMILIES.items()
        },
        "bayesianbandits UCB": partial(bayesian_bandits, rule="ucb"),
        "bayesianbandits Thompson": partial(bayesian_bandits, rule="thompson"),
        "OFULog+ mixture 0.1": optimistic,
    }
    for (name, rule), count in zip(players.items(), seeds, strict=True):
        if count:
            yield {name: rule}, count


def each_choice(setting: Setting) -> Iterator[Cell]:
    for kind, problems in KINDS.items():
        for problem, draw in problems.items():
            for rule, seeds in rules(setting, kind, SEEDS[problem]):
                yield from cells_of("peers", problem, draw, rule, seeds)


def long_runs(setting: Setting) -> Iterator[Cell]:
    for problem, (horizon, _) in LONG_RUNS.items():
        draw = with_horizon(FIXED_ARMS[problem], horizon)
        for rule, seeds in rules(setting, "fixed arms", LONG_SEEDS[problem]):
            yield from cells_of("peers-long", problem, draw, rule, seeds)


def batches(setting: Setting) -> Iterator[Cell]:
    real = {"Upworthy": partial(upworthy, setting.data)} if setting.data else {}
    for problem, draw in (FIXED_ARMS | real).items():
        for rule, seeds in rules(setting, "fixed arms", BATCH_SEEDS[problem]):
            yield from cells_of("peers-batches", problem, draw, rule, seeds, in_batches)


def large_catalogues(setting: Setting) -> Iterator[Cell]:
    name = "Vowpal Wabbit"
    start = partial(ThroughVowpalWabbit, setting=chosen(setting.out)[name]["fixed arms"])
    for problem, seeds in CATALOGUE_SEEDS.items():
        *size, _ = LARGE_CATALOGUES[problem]
        yield Cell(Key("peers-catalogues", problem, name), seeds, partial(serve, *size, start))
