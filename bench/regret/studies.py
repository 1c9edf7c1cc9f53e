"""Which rules play which problems, and for how many seeds.

Regret on fixed arms is decided by the few runs that drop the best arm, so the seeds go there.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from catalogues import ThroughLogs, serve
from clicks import upworthy
from playing import BATCH, in_batches, stepwise, with_horizon
from problems import THREE_OUTCOMES
from rules import (
    ADAPTIVE,
    LAPLACE,
    DirichletThompson,
    Rule,
    adaptive,
    greedy,
    optimistic,
    unbounded,
)
from running import Cell
from store import Key
from suite import SUITE, Draw, bundled
from unprepared import RARE_OUTCOMES, labelled_sets, rare_outcomes


@dataclass(frozen=True)
class Setting:
    out: Path
    data: Path | None = None  # the folder of upworthy.csv and shuttle.csv.gz
    explorations: tuple[float, ...] = ()  # AdaptiveUCB's, in place of its default

    def variants(self) -> dict[str, dict[str, float]]:
        """AdaptiveUCB's options, by the name of the rule."""
        tried = {f"{ADAPTIVE} {value:g}": {"exploration": value} for value in self.explorations}
        return tried or {ADAPTIVE: {}}

    def adaptive(self, rule: Rule = adaptive, **options: int) -> dict[str, Rule]:
        return {name: partial(rule, **options, **more) for name, more in self.variants().items()}


SEEDS = {
    "paper, S = 5": 100,
    "paper, S = 10": 100,
    "ten dimensions": 20,
    "catalogue": 200,
    "headlines": 200,
    "shop": 10,
    "flat shop": 10,
    "wine": 100,
    "breast cancer": 60,
    "digits": 10,
    "segment": 20,
    "penbased": 10,
    "vehicle": 40,
}
FEWER_SEEDS = {("headlines", "greedy"): 40}  # its mean does not rest on a few rare runs
LONG_RUNS = {"catalogue": (200_000, 200), "headlines": (500_000, 100)}  # rounds, seeds
BATCH_SEEDS = {"catalogue": 200, "headlines": 200, "shop": 20, "flat shop": 20}
UPWORTHY_TESTS = 300
LARGE_CATALOGUES = {  # items, rounds, batch, seeds
    "150 items": (150, 100_000, 2000, 16),
    "1,000 items": (1000, 500_000, 10_000, 10),
}


def cells_of(
    study: str,
    problem: str,
    draw: Draw,
    rules: Mapping[str, Rule],
    seeds: int,
    play: Callable[[Draw, Rule, int], float] = stepwise,
) -> Iterator[Cell]:
    for name, rule in rules.items():
        yield Cell(Key(study, problem, name), seeds, partial(play, draw, rule))


def each_choice(setting: Setting) -> Iterator[Cell]:
    for problem, draw in SUITE.items():
        for name, rule in ({"greedy": greedy} | LAPLACE | setting.adaptive()).items():
            seeds = FEWER_SEEDS.get((problem, name), SEEDS[problem])
            yield from cells_of("stepwise", problem, draw, {name: rule}, seeds)


def long_runs(setting: Setting) -> Iterator[Cell]:
    rules = {"LaplaceUCB": LAPLACE["LaplaceUCB"]} | setting.adaptive()
    for problem, (horizon, seeds) in LONG_RUNS.items():
        yield from cells_of("long", problem, with_horizon(SUITE[problem], horizon), rules, seeds)


def batches(setting: Setting) -> Iterator[Cell]:
    rules = LAPLACE | setting.adaptive(batch_size=BATCH)
    for problem, seeds in BATCH_SEEDS.items():
        yield from cells_of("batches", problem, SUITE[problem], rules, seeds, in_batches)
    if setting.data:
        draw = partial(upworthy, setting.data)
        yield from cells_of("batches", "Upworthy", draw, rules, UPWORTHY_TESTS, in_batches)


def several_outcomes(setting: Setting) -> Iterator[Cell]:
    rules = {"greedy": greedy, "OptimisticMNL mixture 0.1": optimistic} | setting.adaptive()
    yield from cells_of("outcomes", "three outcomes", partial(bundled, THREE_OUTCOMES), rules, 40)
    rules = {"Dirichlet Thompson": DirichletThompson} | setting.adaptive(unbounded)
    for problem in RARE_OUTCOMES:
        yield from cells_of("outcomes", problem, partial(rare_outcomes, problem), rules, 100)


def unprepared_sets(setting: Setting) -> Iterator[Cell]:
    rules = {"LaplaceUCB": LAPLACE["LaplaceUCB"]} | setting.adaptive(unbounded)
    for problem, draw in labelled_sets(setting.data).items():
        yield from cells_of("unprepared", problem, draw, rules, 20)


def large_catalogues(setting: Setting) -> Iterator[Cell]:
    for problem, (*size, seeds) in LARGE_CATALOGUES.items():
        for name, options in setting.variants().items():
            start = partial(ThroughLogs, **options)
            yield Cell(Key("catalogues", problem, name), seeds, partial(serve, *size, start))
