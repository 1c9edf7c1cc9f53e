"""How often do the intervals of `evaluate` hold a rule's value, and a difference of two rules?

Items c and d are twins, so any verdict between "always c" and "always d" is false. A cell is a
percentage of the logs, each of 10,000 rows.
"""

import warnings
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial

import joblib
import numpy as np
import pandas as pd
from scipy.special import expit

from logitbandit import logs
from logitbandit._types import Floats, Indices

ITEMS, SEGMENTS = np.array(list("abcd")), np.array(list("xyz"))
EFFECTS = np.array([[0.9, 0, 0.4, 0.4], [-0.4, 0.7, 0.4, 0.4], [-0.3, -0.4, 0.5, 0.5]])
BASKETS = np.array([20.0, 30, 50, 50])
ROWS, BATCHES = 10_000, 20
LISTS = np.array(["a|b|c|d", "b|c|d", "a|c|d", "a|b"])


def visitors(count: int, rng: np.random.Generator, users: int = 0) -> pd.DataFrame:
    """A user has a segment, a habit of clicking and a taste for each item."""
    people = users or count
    segment, age = rng.integers(3, size=people), rng.integers(-20, 21, people) / 10
    logits = -2.2 + EFFECTS[segment] + 0.3 * np.abs(age)[:, None]
    who = np.arange(count)
    if users:
        logits += rng.normal(0, 1, (users, 1)) + rng.normal(0, 0.5, (users, 4))
        activity = rng.lognormal(0, 0.8, users)
        who = rng.choice(users, count, p=activity / activity.sum())
    seen = pd.DataFrame(expit(logits)[who], columns=ITEMS)  # the log will lack these rates
    return seen.assign(segment=SEGMENTS[segment][who], age=age[who], who=who)


def offered(seen: pd.DataFrame) -> Floats:
    if "eligible" not in seen:
        return np.ones((len(seen), 4))
    codes, lists = pd.factorize(seen["eligible"])
    return np.array([[item in own for item in ITEMS] for own in lists], dtype=float)[codes]


def by_preference(scores: Floats, seen: pd.DataFrame) -> pd.DataFrame:
    best = np.where(offered(seen) > 0, scores, -np.inf).argmax(axis=1)
    return pd.DataFrame(np.eye(4)[best], columns=ITEMS)


def personal(seen: pd.DataFrame) -> pd.DataFrame:
    return by_preference(EFFECTS[np.searchsorted(SEGMENTS, seen["segment"].to_numpy(str))], seen)


def mixed(seen: pd.DataFrame) -> pd.DataFrame:
    """A rule that draws, and that often shows what a bandit would shun."""
    odds = np.exp(np.outer(seen["age"], [0.5, -0.5, 0, 0])) * offered(seen)
    return pd.DataFrame(odds / odds.sum(axis=1, keepdims=True), columns=ITEMS)


RULES = {
    "personal": personal,
    "mixed": mixed,
    "d": partial(by_preference, np.array([0, 1, 2, 3])),
    "c": partial(by_preference, np.array([0, 1, 3, 2])),
}


def drawn(chances: Floats, luck: Floats) -> Indices:
    ends = chances.cumsum(axis=1)
    return (ends[:, :-1] <= luck[:, None] * ends[:, -1:]).sum(axis=1)


def uniform(seen: pd.DataFrame, rng: np.random.Generator) -> pd.DataFrame:
    """One draw for each user, who so keeps an item."""
    chances = offered(seen) / offered(seen).sum(axis=1, keepdims=True)
    return shown(seen, chances, rng.random(seen["who"].max() + 1)[seen["who"]], rng)


def shown(
    seen: pd.DataFrame, chances: Floats, luck: Floats, rng: np.random.Generator
) -> pd.DataFrame:
    own = np.arange(len(seen)), drawn(chances, luck)
    clicks = rng.random(len(seen)) < seen[ITEMS].to_numpy()[own]
    return seen.assign(item=ITEMS[own[1]], propensity=chances[own], click=clicks * 1)


def thompson(floor: float, seen: pd.DataFrame, rng: np.random.Generator) -> pd.DataFrame:
    counts, parts = np.ones((2, 3, 4)), []
    for rows in np.array_split(np.arange(len(seen)), BATCHES):
        wins = np.eye(4)[rng.beta(counts[1], counts[0], (2000, 3, 4)).argmax(axis=2)].mean(axis=0)
        segment = np.searchsorted(SEGMENTS, seen["segment"].to_numpy(str)[rows])
        chances = (floor / 4 + (1 - floor) * wins)[segment]
        parts.append(part := shown(seen.iloc[rows], chances, rng.random(len(rows)), rng))
        item = np.searchsorted(ITEMS, part["item"].to_numpy(str))
        np.add.at(counts, (part["click"].to_numpy(), segment, item), 1)
    return pd.concat(parts)


def served(seen: pd.DataFrame, rng: np.random.Generator) -> pd.DataFrame:
    """By the default model, as docs/serving.md advises."""
    context, parts = ["segment", "age"], []
    model = logs.start(ITEMS.tolist(), context=seen[context][:200], epsilon=0.05)
    for rows in np.array_split(np.arange(len(seen)), BATCHES):
        part = seen.iloc[rows]
        chosen = model.choose(part[context], seed=int(rng.integers(2**32)))
        item = np.searchsorted(ITEMS, chosen["item"].to_numpy(str))
        clicks = rng.random(len(rows)) < part[ITEMS].to_numpy()[np.arange(len(rows)), item]
        part = part.assign(item=ITEMS[item], propensity=chosen["propensity"].to_numpy())
        parts.append(part.assign(click=clicks * 1))
        model.update(parts[-1][[*context, "item", "click"]])
    return pd.concat(parts)


@dataclass(frozen=True)
class World:
    play: Callable[[pd.DataFrame, np.random.Generator], pd.DataFrame] = uniform
    users: int = 0
    has_lists: bool = False
    spread: float = 0.0  # of the log of an amount, if there are amounts

    def visitors(self, count: int, rng: np.random.Generator) -> pd.DataFrame:
        seen = visitors(count, rng, self.users * count // ROWS)
        if self.has_lists:  # the good items are least often there for those who click most
            seen["eligible"] = LISTS[np.where(seen["age"] > 1, 3, rng.integers(4, size=count))]
        return seen

    def log(self, seed: int) -> pd.DataFrame:
        rng = np.random.default_rng(seed)
        log = self.play(self.visitors(ROWS, rng), rng)
        log["time"] = pd.Timestamp("2025-01-01") + pd.to_timedelta(np.arange(ROWS), "min")
        if self.spread:
            sizes = rng.lognormal(-(self.spread**2) / 2, self.spread, ROWS)
            log["click"] *= sizes * BASKETS[np.searchsorted(ITEMS, log["item"].to_numpy(str))]
        return log.drop(columns=[*ITEMS, *["who"] * (not self.users)])

    def everyone(self) -> tuple[pd.DataFrame, Floats]:
        """Many visitors, and what each item earns from each."""
        seen = self.visitors(4_000_000, np.random.default_rng(10**6))
        return seen, seen[ITEMS].to_numpy() * (BASKETS if self.spread else 1)

    def item_values(self) -> "pd.Series[float]":
        seen, worth = self.everyone()
        return pd.Series(np.average(worth, axis=0, weights=offered(seen)), ITEMS)

    @property
    def options(self) -> dict[str, object]:
        return {"reward": "click", "user": "who" if self.users else None}


WORLDS = {
    "uniform": World(),
    "adaptive: the default model, `epsilon` 0.05": World(served),
    "adaptive: Thompson sampling, 10% uniform": World(partial(thompson, 0.1)),
    "adaptive: Thompson sampling, no floor": World(partial(thompson, 0)),
    "1,000 users, who each keep an item": World(users=1000),
    "changing candidates": World(has_lists=True),
    "amounts, log-normal with sd 1": World(spread=1),
}


@cache
def truths(name: str) -> "pd.Series[float]":
    seen, worth = WORLDS[name].everyone()
    values = {
        own: (rule(seen).to_numpy() * worth).sum(axis=1).mean() for own, rule in RULES.items()
    }
    return pd.Series(values | {"d": values["c"]})


def judged(name: str, seed: int) -> pd.DataFrame:
    world = WORLDS[name]
    with warnings.catch_warnings(action="ignore", category=logs.LogWarning):
        log = world.log(seed)
        return logs.evaluate(log, RULES, baseline="c", **world.options).loc[list(RULES)]


def run(runs: int | None, first_seed: int, workers: int) -> None:
    print(
        "| log | value: personal, mixed, d, c | difference from c: personal, mixed, d "
        "| false verdict | personal told from c |"
    )
    print("|---" * 5 + "|")
    seeds = range(first_seed, first_seed + (runs or 500))
    for name in WORLDS:
        tables = joblib.Parallel(workers)(joblib.delayed(judged)(name, seed) for seed in seeds)
        found = pd.concat(tables)
        truth = truths(name)[found.index]
        gain = truth - truths(name)["c"]
        values = (found["lower"] <= truth) & (truth <= found["upper"])
        gains = ((found["gain_lower"] <= gain) & (gain <= found["gain_upper"])).drop("c")
        cells = [
            ", ".join(f"{100 * share:.1f}" for share in own.groupby(level=0, sort=False).mean())
            for own in (values, gains)
        ]
        verdicts = found["versus_baseline"]
        shares = (verdicts["d"] != "unclear").mean(), (verdicts["personal"] != "unclear").mean()
        cells += [f"{100 * share:.1f}" for share in shares]
        print("| " + " | ".join([name, *cells]) + " |", flush=True)
