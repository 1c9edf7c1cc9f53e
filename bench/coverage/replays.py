"""How often does the interval of `replay` hold what the policy earns live, in as many rounds?

The share of the runs' luck that always counts in a log with times was chosen on other seeds.
"""

import warnings
from dataclasses import dataclass, field
from typing import Any

import joblib
import numpy as np
import pandas as pd

from logitbandit import logs
from logitbandit._types import Floats
from logitbandit.logs._io import read_table
from logitbandit.logs._model import build_policy
from logitbandit.logs._options import Options

ROWS = 3000
LIVE_RUNS = 2000
DEVICES = np.array(["pc", "phone"])
THREE, FIVE = [[0.05, 0.10, 0.20]], [[0.1, 0.2, 0.3, 0.4, 0.6]]


@dataclass(frozen=True)
class Case:
    rates: list[list[float]]  # for each device, each item's
    options: dict[str, Any] = field(default_factory=dict)
    timed: bool = False

    def log(self, seed: int) -> pd.DataFrame:
        rng, rates = np.random.default_rng(seed), np.array(self.rates)
        device, item = (rng.integers(size, size=ROWS) for size in rates.shape)
        log = pd.DataFrame({"item": [f"i{own}" for own in item], "device": DEVICES[device]})
        log["propensity"] = 1 / rates.shape[1]
        log["click"] = (rng.random(ROWS) < rates[device, item]) * 1
        times = pd.date_range("2025-01-01", periods=ROWS, freq="min")
        return log.assign(time=times) if self.timed else log


CASES = {
    "three items": Case(THREE),
    "three equal items": Case([[0.1] * 3]),
    "the best depends on the device, with times": Case([*THREE, THREE[0][::-1]], timed=True),
    "rare clicks, 0.2 to 0.8%": Case([[0.002, 0.004, 0.008]]),
    "five items, `LaplaceUCB`": Case(FIVE, {"policy": "LaplaceUCB"}),
    "the same, `exploration=0.1`": Case(FIVE, {"policy": "LaplaceUCB", "exploration": 0.1}),
    "five items, greedy": Case(FIVE, {"exploration": 0.0}),
    "five items, greedy, with times": Case(FIVE, {"exploration": 0.0}, timed=True),
}


def live(case: Case, seeds: range) -> list[float]:
    """The mean true rate of the policy's choices, in each run."""
    rates = np.array(case.rates)
    with warnings.catch_warnings(action="ignore", category=logs.LogWarning):
        model = logs.fit(case.log(0), reward="click", **case.options)
    schema, values = model._state.schema, []
    candidates = [
        schema.encoder.encode(schema.read(read_table(rows, "candidates", [])).values)
        for rows in (
            pd.DataFrame({"item": [f"i{k}" for k in range(rates.shape[1])], "device": device})
            for device in DEVICES[: len(rates)]
        )
    ]
    candidates = [own.toarray() for own in candidates]
    for seed in seeds:
        rng, earned = np.random.default_rng([seed, 1]), []
        policy = build_policy(schema, Options(seed=seed, **case.options))
        for device in rng.integers(len(rates), size=ROWS // rates.shape[1]):
            item = policy.select(candidates[device])
            earned.append(rates[device, item])
            policy.update(candidates[device][item], rng.random() < earned[-1])
        values.append(float(np.mean(earned)))
    return values


def replayed(case: Case, seed: int) -> Floats:
    """The ends of the value and of the gain, for the default number of runs and for one."""
    log, ends = case.log(seed), ["lower", "upper", "gain_lower", "gain_upper"]
    with warnings.catch_warnings(action="ignore", category=logs.LogWarning):
        tables = [
            logs.replay(log, reward="click", seed=seed, **case.options, **runs)
            for runs in ({}, {"runs": 1})
        ]
    return np.array([table.loc["replay", ends] for table in tables], dtype=float)


def run(runs: int | None, first_seed: int, workers: int) -> None:
    print("| policy and log | covered | its gain | one run's interval | width over one run's |")
    print("|---" * 5 + "|")
    seeds, parallel = range(first_seed, first_seed + (runs or 300)), joblib.Parallel(workers)
    for name, case in CASES.items():
        parts = (range(start, LIVE_RUNS, 8) for start in range(8))
        truth = np.mean(parallel(joblib.delayed(live)(case, part) for part in parts))
        found = np.array(parallel(joblib.delayed(replayed)(case, seed) for seed in seeds))
        targets = np.array([truth, truth - np.mean(case.rates)])
        covered = 100 * ((found[..., ::2] <= targets) & (targets <= found[..., 1::2])).mean(axis=0)
        widths = (found[..., 1] - found[..., 0]).mean(axis=0)
        print(
            f"| {name} | {covered[0, 0]:.1f} | {covered[0, 1]:.1f} | {covered[1, 0]:.1f} "
            f"| {widths[0] / widths[1]:.2f} |",
            flush=True,
        )
