"""The evaluators' intervals on logs whose candidates change from row to row."""

import warnings
from dataclasses import dataclass

import joblib
import numpy as np
import pandas as pd

from logitbandit import logs
from logitbandit._types import Floats
from logitbandit.logs._io import read_table
from logitbandit.logs._model import build_policy
from logitbandit.logs._options import Options

ROWS, FOLDS, TRUE_ROWS, LIVE_RUNS = 4000, 5, 20_000, 200
DEVICES = np.array(["pc", "phone"])


@dataclass(frozen=True)
class Case:
    items: int
    is_uniform: bool

    @property
    def names(self) -> np.ndarray:
        return np.array([f"i{k:02}" for k in range(self.items)])

    @property
    def rates(self) -> Floats:
        rising = np.linspace(0.03, 0.3, self.items)
        return np.array([rising, np.roll(rising, self.items // 2)])

    def requests(self, rows: int, rng: np.random.Generator) -> tuple[np.ndarray, np.ndarray]:
        """The better an item is for a device, the more seldom it is on offer there."""
        device = rng.integers(2, size=rows)
        offered = rng.random((rows, self.items)) < 0.8 - 2 * self.rates[device]
        offered[np.arange(rows), self.rates.argmin(axis=1)[device]] = True
        return device, offered

    def log(self, seed: int, rows: int = ROWS) -> pd.DataFrame:
        rng = np.random.default_rng(seed)
        device, offered = self.requests(rows, rng)
        chances = offered * (1 if self.is_uniform else np.geomspace(1, 8, self.items))
        chances = chances / chances.sum(axis=1, keepdims=True)
        item = rng.multinomial(1, chances).argmax(axis=1)
        log = pd.DataFrame({"item": self.names[item], "device": DEVICES[device]})
        return log.assign(
            eligible=["|".join(self.names[own]) for own in offered],
            propensity=chances[np.arange(rows), item],
            click=(rng.random(rows) < self.rates[device, item]) * 1,
        )

    def arms(self) -> pd.DataFrame:
        devices = DEVICES.repeat(self.items)
        return pd.DataFrame({"item": np.tile(self.names, len(DEVICES)), "device": devices})

    def value(self, model: logs.Model) -> float:
        """Of its greedy choices."""
        device, offered = self.requests(TRUE_ROWS, np.random.default_rng(2**31))
        merits = model.predict(self.arms()).to_numpy().reshape(self.rates.shape)
        return self.rates[device, np.where(offered, merits[device], -1).argmax(axis=1)].mean()

    def live(self) -> float:
        """Of a learner that plays as many rounds as a replay matches."""
        schema, values = logs.fit(self.log(0), reward="click")._state.schema, []
        arms = schema.encoder.encode(schema.read(read_table(self.arms(), "arms", [])).values)
        arms = arms.toarray().reshape(*self.rates.shape, -1)
        rounds = round(self.log(0)["propensity"].sum())
        for seed in range(LIVE_RUNS):
            rng, policy = np.random.default_rng([seed, 1]), build_policy(schema, Options(seed=seed))
            for device, offered in zip(*self.requests(rounds, rng), strict=True):
                item = np.flatnonzero(offered)[policy.select(arms[device, offered])]
                values.append(self.rates[device, item])
                policy.update(arms[device, item], rng.random() < values[-1])
        return float(np.mean(values))


CASES = {
    "4 items, uniform": Case(4, is_uniform=True),
    "12 items, uniform": Case(12, is_uniform=True),
    "12 items, propensities up to 8 times apart": Case(12, is_uniform=False),
}


def covered(case: Case, seed: int, live: float | None) -> list[float]:
    def holds(table: pd.DataFrame, truth: float, row: str = "doubly_robust") -> bool:
        return bool(table.loc[row, "lower"] <= truth <= table.loc[row, "upper"])

    with warnings.catch_warnings(action="ignore", category=logs.LogWarning):
        log, other = case.log(seed), case.log(2**32 + seed, ROWS * (FOLDS - 1) // FOLDS)
        model = logs.fit(other, reward="click")
        truth = case.value(model)
        folded = logs.cross_validate(log, reward="click", folds=FOLDS, greedy=True, seed=seed)
        rng = np.random.default_rng(seed)
        parts = (log[rng.random(ROWS) > 1 / FOLDS] for _ in range(FOLDS))
        of_parts = np.mean([case.value(logs.fit(part, reward="click")) for part in parts])
        replayed = None if live is None else logs.replay(log, reward="click", seed=seed)
        return [
            holds(logs.evaluate(log, model, greedy=True), truth),
            holds(folded, of_parts),
            np.nan if replayed is None else holds(replayed, live, "replay"),
        ]


def run(runs: int | None, first_seed: int, workers: int) -> None:
    print("| log | `evaluate` | `cross_validate` | `replay` |")
    print("|---" * 4 + "|")
    seeds, parallel = range(first_seed, first_seed + (runs or 200)), joblib.Parallel(workers)
    for name, case in CASES.items():
        with warnings.catch_warnings(action="ignore", category=logs.LogWarning):
            live = case.live() if case.is_uniform else None
        shares = np.mean(parallel(joblib.delayed(covered)(case, s, live) for s in seeds), axis=0)
        cells = ("" if np.isnan(share) else f"{100 * share:.1f}" for share in shares)
        print(f"| {name} | {' | '.join(cells)} |", flush=True)
