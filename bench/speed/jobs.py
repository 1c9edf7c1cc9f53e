"""The jobs that are timed on both builds. They use only what the release has.

As a script, it prints the seconds of the named job and the folder that the package came from.
"""

import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

import numpy as np
from threadpoolctl import threadpool_limits

import logitbandit as lb
from logitbandit.experiments import Problem
from problems import LOGISTIC, THREE_OUTCOMES, environment_of, fresh_arms, three_outcomes
from timing import play_until

RADII = ("r2cs", "mixture")
INTERVAL_CALLS = 20


class Job(NamedTuple):
    seconds: Callable[[], float]
    target: float | None = None  # times faster than the release


def fresh_round(dim: int, horizon: int, radius: str, exploration: float = 1.0) -> float:
    policy = lb.OFULogPlus(dim, 5, radius=radius, exploration=exploration, seed=0)
    return play_until(policy, fresh_arms(dim, 50), horizon)


def bundled_round(
    kind: type[lb.Policy], problem: Problem, runs: int = 1, in_core: bool = False, **options: Any
) -> float:
    """The best of several runs, for a problem so short that one would be noisy."""
    environment = environment_of(problem, 0)
    make = partial(kind, environment.dim, problem.norm_bound, seed=0, **options)
    return min(play_until(make(), environment, problem.horizon, in_core) for _ in range(runs))


def multinomial_round(kind: type[lb.Policy], dim: int, radius: str, horizon: int) -> float:
    environment = three_outcomes(dim)
    policy = kind(dim, 5, environment.rewards, radius=radius, seed=0)
    return play_until(policy, environment, horizon)


def reproduce() -> float:
    """Wall-clock time of the whole command, on all cores."""
    main = "from logitbandit._cli import main; main()"
    with TemporaryDirectory() as folder:
        started = time.perf_counter()
        command = [sys.executable, "-c", main, "reproduce", "--out", folder]
        subprocess.run(command, capture_output=True, check=True)
        return time.perf_counter() - started


def interval_of_one_arm(radius: str) -> float:
    policy, environment = lb.OFULogPlus(10, 5, radius=radius, seed=0), fresh_arms(10, 50)
    play_until(policy, environment, 10_000)
    rounds = np.asarray(next(environment.rounds(np.random.default_rng(1)))[0])[:INTERVAL_CALLS]
    started = time.thread_time()
    arms = sum(len(policy.interval(candidates)) for candidates in rounds)
    return (time.thread_time() - started) / arms


def _jobs() -> dict[str, Job]:
    jobs = {
        "`reproduce`": Job(reproduce, 2),
        "d = 20, `mixture`, 5,000 rounds": Job(partial(fresh_round, 20, 5000, "mixture")),
        "d = 50, `mixture`, exploration 0.1, 2,000 rounds": Job(
            partial(fresh_round, 50, 2000, "mixture", 0.1)
        ),
        "d = 50, `r2cs`, 2,000 rounds": Job(partial(fresh_round, 50, 2000, "r2cs")),
        "d = 2, K = 3, Improved MNL-UCB+, 10,000 rounds": Job(
            partial(multinomial_round, lb.ImprovedMNLUCBPlus, 2, "r2cs", 10_000)
        ),
    }
    for radius in RADII:
        name = f"`interval`, an arm, d = 10, `{radius}`, 10,000 rows"
        jobs[name] = Job(partial(interval_of_one_arm, radius))
        name = f"d = 5, K = 3, `OptimisticMNL`, `{radius}`, 20,000 rounds"
        jobs[name] = Job(partial(multinomial_round, lb.OptimisticMNL, 5, radius, 20_000), 3)
    logistic = partial(bundled_round, lb.OFULogPlus)
    for name, runs in ("paper, S = 5", 10), ("paper, S = 10", 10), ("ten dimensions", 2):
        timed = partial(logistic, LOGISTIC[name], runs)
        jobs[f"{name}, `r2cs`"] = Job(timed, 1.6)
        jobs[f"{name}, `r2cs`, in `simulate`"] = Job(partial(timed, in_core=True), 1.6)
    for name, radius, exploration in (
        ("ten dimensions", "mixture", 1.0),
        ("catalogue", "r2cs", 1.0),
        ("catalogue", "mixture", 0.1),
    ):
        job = Job(partial(logistic, LOGISTIC[name], radius=radius, exploration=exploration))
        jobs[f"{name}, `{radius}`, exploration {exploration:g}"] = job
    rewards = THREE_OUTCOMES.environment().rewards
    multinomial = partial(bundled_round, lb.OptimisticMNL, THREE_OUTCOMES, rewards=rewards)
    for radius in RADII:
        name = f"three outcomes, `OptimisticMNL`, `{radius}`"
        jobs[name] = Job(partial(multinomial, radius=radius))
    return jobs


JOBS = _jobs()

if __name__ == "__main__":
    with threadpool_limits(1):
        print(JOBS[sys.argv[1]].seconds(), Path(lb.__file__).parents[1])
