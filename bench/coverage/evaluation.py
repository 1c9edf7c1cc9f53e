"""How often do the intervals of `evaluate` and `cross_validate` hold a greedy model's value?

A cell is a percentage of the logs. "Plain" is the score interval with no allowance for support or
availability, and the last column is the largest ratio of mean widths among the three estimators.
"""

import warnings
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import joblib
import numpy as np
import pandas as pd
from scipy.special import expit, softmax

from logitbandit import logs
from logitbandit._types import Floats

ITEMS, SEGMENTS = np.array(list("abc")), np.array(list("wxyz"))
EFFECTS = np.array([[0, 0, 1.5], [0, 0.7, 0.2], [0.6, 0, -0.3], [0, 0.2, 0.5]])  # segment x item
SHARES = 0.02, 0.08, 0.45, 0.45
ESTIMATORS = ["ips", "snips", "doubly_robust"]
Z = 1.959963984540054


def visitors(count: int, rng: np.random.Generator) -> pd.DataFrame:
    """The log will lack the last two columns."""
    segment = rng.choice(4, count, p=SHARES)
    age, luck = rng.integers(-20, 21, count) / 10, rng.random(count)
    return pd.DataFrame({"segment": SEGMENTS[segment], "age": age, "code": segment, "luck": luck})


def uniform(seen: pd.DataFrame) -> Floats:
    return np.ones((len(seen), 3))


def leaning(seen: pd.DataFrame) -> Floats:
    return softmax(np.outer(seen["age"], [0.4, 0, -0.4]) + np.array([0.5, 0, 0]), axis=1)


def mostly_a(seen: pd.DataFrame) -> Floats:
    return uniform(seen) * [28, 1, 1]


def fixed_rule(seen: pd.DataFrame) -> Floats:
    """The best item, but for segment x."""
    return np.eye(3)[np.array([2, 0, 0, 2])[seen["code"]]]


def rarely(chance: float, item: int, where: str) -> Callable[[pd.DataFrame], Floats]:
    def odds(seen: pd.DataFrame) -> Floats:
        found = uniform(seen)
        found[seen.eval(where).to_numpy(), item] = 2 * chance / (1 - chance)
        return found

    return odds


def in_turn(seen: pd.DataFrame) -> Floats:
    """Each item is off offer for a third of the time."""
    return 1 - np.eye(3)[np.arange(len(seen)) * 3 // len(seen)]


@dataclass(frozen=True)
class World:
    odds: Callable[[pd.DataFrame], Floats] = uniform  # with which the log shows each item
    level: float = -1.5  # of the logits
    rows: int = 10_000
    signal: float = 1.0
    folds: int = 0

    def rates(self, seen: pd.DataFrame) -> Floats:
        effects = self.signal * EFFECTS[seen["code"]]
        return expit(self.level + effects + 0.2 * seen[["age"]].to_numpy())

    def chances(self, seen: pd.DataFrame) -> Floats:
        odds = self.odds(seen)
        return odds / odds.sum(axis=1, keepdims=True)

    def log(self, seed: int) -> pd.DataFrame:
        rng = np.random.default_rng(seed)
        seen, rows = visitors(self.rows, rng), np.arange(self.rows)
        chances = self.chances(seen)
        item = (chances.cumsum(axis=1)[:, :-1] < rng.random((self.rows, 1))).sum(axis=1)
        clicks = rng.random(self.rows) < self.rates(seen)[rows, item]
        times = pd.Timestamp("2025-01-01") + pd.to_timedelta(rows, "min")
        return seen[["segment", "age"]].assign(
            item=ITEMS[item], click=clicks * 1, propensity=chances[rows, item], time=times
        )


WORLDS = {
    "uniform": World(),
    "uniform, 500 rows": World(rows=500),
    "propensities from 0.11 to 0.72": World(leaning),
    "one item 93% of the time": World(mostly_a),
    "tiny: 5e-5 for one item": World(rarely(5e-5, 2, "code >= 0"), rows=20_000),
    "tiny: 5e-5 for 45% of visitors": World(rarely(5e-5, 2, "code == 3"), rows=20_000),
    "tiny: 1e-3 for 8%": World(rarely(1e-3, 1, "code == 1"), rows=20_000),
    "missing: a fixed rule": World(fixed_rule),
    "missing: an item for 2%": World(rarely(0, 2, "code == 0")),
    "missing: for 6% whom no column marks": World(rarely(0, 2, "luck < 0.06")),
    "rare clicks, 0.2%": World(level=-6.5),
    "rare clicks and a fixed rule": World(fixed_rule, level=-6.5),
    "a changing catalogue": World(in_turn),
    "5 folds, clear effects": World(signal=2.0, folds=5),
    "5 folds, pure noise": World(signal=0.0, rows=3000, folds=5),
}


@cache
def model_of(level: float) -> logs.Model:
    log = World(level=max(level, -3), rows=200_000).log(10**6)
    return logs.fit(log[["segment", "age", "item", "click"]], reward="click")


def predictions(world: World, seen: pd.DataFrame) -> Floats:
    model, seen = model_of(world.level), seen[["segment", "age"]]
    return np.column_stack([model.predict(seen.assign(item=item)) for item in ITEMS])


@cache
def truths(name: str) -> dict[str, float]:
    """The values of the logged policy, of the model's, and of its best single item."""
    world = WORLDS[name]
    seen = visitors(1_200_000, np.random.default_rng(10**6))
    rates, rows = world.rates(seen), np.arange(len(seen))
    offered = in_turn(seen) if world.odds is in_turn else 1
    predicted = rates if world.folds else predictions(world, seen)
    single = np.broadcast_to(predicted.mean(axis=0), rates.shape)
    values = (rates[rows, (own * offered).argmax(axis=1)].mean() for own in (predicted, single))
    logged = (world.chances(seen) * rates).sum(axis=1).mean()
    return dict(zip(("logged", "model", "best_item"), (logged, *values), strict=True))


def plain_intervals(world: World, log: pd.DataFrame) -> Floats:
    """Score intervals with no allowance for support or availability, as release 0.1.0 gave them."""
    predicted, clicks = predictions(world, log), log["click"].to_numpy()
    predicted[:, ~np.isin(ITEMS, log["item"].unique())] = -1
    items = np.searchsorted(ITEMS, log["item"].to_numpy(str))
    weights = (predicted.argmax(axis=1) == items) / log["propensity"].to_numpy()
    scaled, best = weights / weights.mean(), predicted.max(axis=1)
    ends = []
    for own, guess in (weights, 0), (scaled, (scaled * clicks).mean()), (weights, best):
        terms = guess + own * (clicks - guess)
        halves = Z**2 * np.array([(own * clicks).max(), (own * (1 - clicks)).max()]) / len(log) / 2
        reach = halves + np.sqrt(halves**2 + Z**2 * terms.var() / len(log))
        ends.append(np.clip(terms.mean() + reach * [-1, 1], 0, 1))
    return np.array(ends)


def judged(name: str, seed: int) -> tuple[pd.DataFrame, Floats | None]:
    world = WORLDS[name]
    log = world.log(seed)
    with warnings.catch_warnings(action="ignore", category=logs.LogWarning):
        if world.folds:
            return logs.cross_validate(log, reward="click", folds=world.folds, greedy=True), None
        return logs.evaluate(log, model_of(world.level), greedy=True), plain_intervals(world, log)


def _shares(covered: "pd.Series[float]", rows: list[str]) -> str:
    return ", ".join(f"{100 * covered[row]:.1f}" for row in rows if row in covered)


def run(runs: int | None, first_seed: int, workers: int) -> None:
    print(
        "| log | IPS, SNIPS, DR | their gains | anytime, its gain | best item, its gain "
        "| plain IPS, SNIPS, DR | width over plain |"
    )
    print("|---" * 7 + "|")
    seeds = range(first_seed, first_seed + (runs or 500))
    for name in WORLDS:
        tables, plain = zip(
            *joblib.Parallel(workers)(joblib.delayed(judged)(name, seed) for seed in seeds),
            strict=True,
        )
        with warnings.catch_warnings(action="ignore", category=logs.LogWarning):
            truth = truths(name)
        found = pd.concat(tables)
        targets = np.array([truth.get(row, truth["model"]) for row in found.index])
        gains = targets - truth["logged"]
        values = ((found["lower"] <= targets) & (targets <= found["upper"])).groupby(level=0).mean()
        gained = ((found["gain_lower"] <= gains) & (gains <= found["gain_upper"])).groupby(level=0)
        cells = [_shares(own, ESTIMATORS) for own in (values, gained.mean())]
        for row in "anytime", "best_item":
            cells.append(
                ", ".join(filter(None, (_shares(own, [row]) for own in (values, gained.mean()))))
            )
        if plain[0] is not None:
            lower, upper = np.transpose(plain)
            inside = ((lower <= truth["model"]) & (truth["model"] <= upper)).mean(axis=1)
            widths = (found["upper"] - found["lower"]).groupby(level=0).mean()[ESTIMATORS]
            cells.append(_shares(pd.Series(inside, ESTIMATORS), ESTIMATORS))
            cells.append(f"{(widths / (upper - lower).mean(axis=1)).max():.2f}")
        print("| " + " | ".join([name, *cells, "", ""][:7]) + " |", flush=True)
