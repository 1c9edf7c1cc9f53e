"""Timing, and the rows of the printed table."""

import time
import timeit
from collections.abc import Callable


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


def duration(seconds: float) -> str:
    return f"{seconds * 1e6:.3g} µs" if seconds < 9.995e-4 else f"{seconds * 1e3:,.1f} ms"


def row(measure: str, ours: str, against: str, ratio: str, target: str, met: bool = True) -> str:
    return f"| {measure} | {ours} | {against} | {ratio} | {target}{'' if met else ', **missed**'} |"


def speed_up(measure: str, ours: float, theirs: float, target: float | None) -> str:
    ratio = theirs / ours
    shown = f"{ratio:.1f}x faster" if ratio < 100 else f"{ratio:,.0f}x faster"
    goal = f"{target:,}x" if target else "none"
    return row(measure, duration(ours), duration(theirs), shown, goal, ratio >= (target or 0))


def growth(measure: str, large: float, small: float, most: float) -> str:
    ratio = large / small
    return row(
        measure, duration(large), duration(small), f"{ratio:.2f}", f"at most {most}", ratio <= most
    )
