"""CPU times of calls and of rounds."""

import time
import timeit
from collections.abc import Callable
from types import SimpleNamespace

import numpy as np

import logitbandit as lb
from logitbandit.environments import Environment

_SWEPT_BYTES = 2**28  # several times a last-level cache


def best_seconds(*jobs: Callable[[], object], repeats: int = 15) -> list[float]:
    """The least CPU time of each job. They take turns, so that drift hits all alike.

    A turn is three calls, so that no job is judged on a cache that another has just emptied.
    """
    best = [float("inf")] * len(jobs)
    for _ in range(repeats):
        for index, job in enumerate(jobs):
            times = timeit.repeat(job, timer=time.thread_time, repeat=3, number=1)
            best[index] = min(best[index], *times)
    return best


def best_cold_seconds(*jobs: Callable[[], object], repeats: int = 15) -> list[float]:
    """The same, with every call made just after a sweep through other memory."""
    other = np.ones(_SWEPT_BYTES // 8)
    best = [float("inf")] * len(jobs)
    for _ in range(repeats):
        for index, job in enumerate(jobs):
            other += 1
            best[index] = min(best[index], timeit.timeit(job, timer=time.thread_time, number=1))
    return best


def play_until(
    policy: lb.Policy, environment: Environment, horizon: int, in_core: bool = False
) -> float:
    """Plays on to round `horizon`. Returns the mean CPU time of `select` and `update`.

    Python calls them in every round, unless `in_core` lets `simulate` do as it likes.
    """
    played = policy.n_observations
    player = policy if in_core else SimpleNamespace(select=policy.select, update=policy.update)
    run = lb.simulate(player, environment, horizon - played, seed=played)
    return run.seconds / (horizon - played)
