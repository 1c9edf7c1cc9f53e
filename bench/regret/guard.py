"""What the guard costs a good policy, and what it does for a bad one.

regret   Guarded(AdaptiveUCB) against its inner policy and OFULog+ with the mixture radius
worst    an inner policy that knows the truth and always picks the worst arm
cost     CPU time of a round, against twice one of OFULog+ and once one of AdaptiveUCB

All policies meet the same arms and the same draws behind the outcomes.
"""

import argparse
import sys
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from joblib import Parallel, delayed
from scipy.stats import sem

import logitbandit as lb
from logitbandit._types import Floats
from logitbandit.experiments import Problem
from problems import LOGISTIC, environment_of
from rules import policy_seed
from tables import paired_ratio, print_markdown, with_error

Maker = Callable[[Any, float, int], Any]  # from the environment, the norm bound and a seed

_COST_SEEDS = 5
_LONG_SEEDS = 5
_LONG_HORIZONS = {"paper, S = 5": 100_000, "catalogue": 400_000}


class Worst:
    def __init__(self, theta: Floats) -> None:
        self._theta = theta

    def select(self, arms: Floats) -> int:
        return int((arms @ self._theta).argmin())

    def update(self, arm: Floats, outcome: int) -> None:
        pass


def ours(kind: Any, world: Any, bound: float, seed: int, **settings: Any) -> Any:
    return kind(world.dim, bound, seed=seed, **settings)


def worst(world: Any, bound: float, seed: int) -> Worst:
    return Worst(world.theta)


def guarded(inner: Maker, world: Any, bound: float, seed: int, slack: float = 4) -> lb.Guarded:
    return lb.Guarded(inner(world, bound, seed), world.dim, bound, slack=slack, seed=seed)


DEFAULT = partial(ours, lb.AdaptiveUCB)
PAPERS = partial(ours, lb.OFULogPlus)
MIXTURE = partial(ours, lb.OFULogPlus, radius="mixture")
GUARDED = partial(guarded, DEFAULT)


def play(problem: Problem, make: Maker, seed: int, horizon: int | None = None) -> dict[str, Any]:
    world, horizon = environment_of(problem, seed), horizon or problem.horizon
    policy = make(world, problem.norm_bound, policy_seed(seed))
    run = lb.simulate(policy, world, horizon, seed=seed)
    tenths = np.diff(np.append(0, run.regret)[:: horizon // 10]) / (horizon // 10)
    return {
        "regret": run.regret[-1],
        "first": tenths[0],
        "last": tenths[-1],
        "microseconds": 1e6 * run.seconds / horizon,
        "bound": getattr(policy, "regret_bound", np.nan),
        "overruled": getattr(policy, "overruled", 0) / horizon,
    }


def play_all(
    parallel: Parallel, problem: Problem, make: Maker, seeds: range, horizon: int | None = None
) -> dict[str, Floats]:
    runs = parallel(delayed(play)(problem, make, seed, horizon) for seed in seeds)
    return {name: np.array([run[name] for run in runs]) for name in runs[0]}


def mean(values: Floats, digits: int = 1) -> str:
    return with_error(values.mean(), sem(values), digits)


def certificate(runs: dict[str, Floats]) -> list[str]:
    held = f"{(runs['bound'] >= runs['regret']).sum()} of {len(runs['bound'])}"
    return [f"{runs['overruled'].mean():.1%}", f"{runs['bound'].mean():,.0f}", held]


def print_regret(parallel: Parallel, seeds: range) -> None:
    rows = []
    for name, problem in LOGISTIC.items():
        under, alone, mixture = (
            play_all(parallel, problem, make, seeds) for make in (GUARDED, DEFAULT, MIXTURE)
        )
        regret, others = under["regret"], (alone["regret"], mixture["regret"])
        ratios = [with_error(*paired_ratio(regret, other), 2) for other in others]
        largest = f"{regret.max():,.0f} ({alone['regret'].max():,.0f})"
        rows.append([name, mean(regret), *ratios, largest, *certificate(under)])
    header = ["problem", "regret", "÷ `AdaptiveUCB`", "÷ mixture", "worst run (unguarded)"]
    print_markdown([*header, "overruled", "`regret_bound`", "held in"], rows)


def print_worst(parallel: Parallel, seeds: range) -> None:
    rows = []
    for name, long in _LONG_HORIZONS.items():
        problem, few = LOGISTIC[name], seeds[:_LONG_SEEDS]
        for horizon, slack, played in (problem.horizon, 4, seeds), (long, 4, few), (long, 1, few):
            alone = play_all(parallel, problem, worst, played, horizon)["regret"].mean() / horizon
            runs = play_all(
                parallel, problem, partial(guarded, worst, slack=slack), played, horizon
            )
            rates = [f"{rate:.3f}" for rate in (alone, runs["first"].mean(), runs["last"].mean())]
            setting = [name, f"{horizon:,}", str(slack)]
            rows.append([*setting, *rates, mean(runs["regret"], 0), *certificate(runs)])
    header = ["problem", "rounds", "slack", "a round, unguarded", "first tenth", "last tenth"]
    print_markdown([*header, "regret", "overruled", "`regret_bound`", "held in"], rows)


def print_cost(_: Parallel, seeds: range) -> None:
    """The policies take turns in this process, so that all meet the same load."""
    rows, makers = [], (GUARDED, DEFAULT, PAPERS, MIXTURE)
    for name, problem in LOGISTIC.items():
        runs = [[play(problem, make, seed) for make in makers] for seed in seeds[:_COST_SEEDS]]
        times = np.mean([[run["microseconds"] for run in turn] for turn in runs], axis=0)
        shares = [f"{times[0] / (2 * exact + times[1]):.2f}" for exact in times[2:]]
        rows.append([name, *(f"{time:.0f}" for time in times), *shares])
    header = ["µs a round", "guarded", "`AdaptiveUCB`", "OFULog+", "with mixture"]
    print_markdown([*header, "÷ (2 OFULog+ + inner)", "with mixture"], rows)


PARTS = {"regret": print_regret, "worst": print_worst, "cost": print_cost}


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--only", choices=PARTS)
    parser.add_argument("--seeds", type=int, default=60)
    parser.add_argument("--workers", type=int, default=-1)


def run(arguments: argparse.Namespace) -> None:
    if arguments.seeds < 2:
        sys.exit("a standard error needs --seeds of at least 2")
    with Parallel(arguments.workers) as parallel:
        for part in [arguments.only] if arguments.only else PARTS:
            PARTS[part](parallel, range(arguments.seeds))
