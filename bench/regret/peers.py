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
    "paper, S = 5": (20, 100, 15, 10, 100),
    "paper, S = 10": (20, 100, 15, 10, 100),
    "ten dimensions": (5, 20, 3, 3, 20),
    "catalogue": (20, 200, 3, 3, 40),
    "headlines": (10, 40, 0, 0, 5),
    "shop": (5, 5, 0, 0, 0),
    "flat shop": (5, 5, 0, 0, 0),
    "wine": (100, 100, 40, 20, 40),
    "breast cancer": (60, 60, 20, 10, 10),
    "digits": (5, 5, 0, 0, 0),
    "segment": (10, 20, 5, 3, 0),
    "penbased": (10, 10, 3, 0, 0),
    "vehicle": (40, 40, 10, 5, 3),
}
LONG_SEEDS = {"catalogue": (0, 20, 0, 0, 0), "headlines": (0, 10, 0, 0, 0)}
BATCH_SEEDS = {
    "catalogue": (20, 200, 200, 200, 0),
    "headlines": (20, 200, 200, 200, 0),
    "shop": (5, 20, 20, 20, 0),
    "flat shop": (5, 20, 20, 20, 0),
    "Upworthy": (100, 300, 300, 300, 0),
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
