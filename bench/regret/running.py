"""Run the seeds that a store lacks."""

import sys
import time
import traceback
import warnings
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from threadpoolctl import threadpool_limits
from tqdm import tqdm

from store import Key, Run, Store

FIRST_TUNING_SEED = 1000


@dataclass(frozen=True)
class Cell:
    """One rule on one problem."""

    key: Key
    seeds: int
    play: Callable[[int], float]  # from a seed to the regret


def run_cells(cells: Sequence[Cell], store: Store, first_seed: int) -> list[Key]:
    """All cells advance in step, so an early stop leaves none empty. Returns those that failed."""
    jobs = [
        (index / cell.seeds, cell, first_seed + index)
        for cell in cells
        for index in range(cell.seeds)
        if first_seed + index not in store.runs(cell.key)
    ]
    failed: list[Key] = []
    with threadpool_limits(1):
        for _, cell, seed in tqdm(sorted(jobs, key=lambda job: job[0]), unit="run", disable=None):
            if cell.key in failed or seed in store.runs(cell.key):  # another process may add it
                continue
            try:
                store.add(cell.key, seed, _measure(cell, seed))
            except Exception:  # an hour of other cells should not depend on this one
                print(f"{cell.key}, seed {seed}:\n{traceback.format_exc()}", file=sys.stderr)
                failed.append(cell.key)
    return failed


def _measure(cell: Cell, seed: int) -> Run:
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("default")
        started = time.process_time()
        regret = cell.play(seed)
        seconds = time.process_time() - started
    return Run(regret, seconds, sorted({each.category.__name__ for each in caught}))
