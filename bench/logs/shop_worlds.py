"""Made-up shops whose true click rates are known, and the loop that plays them.

A model learns once after each step. Rates change between steps, and not within one.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple, Protocol

import numpy as np
import pandas as pd
from numpy.random import Generator
from scipy.special import expit

START, QUARTER = pd.Timestamp("2025-03-03"), pd.Timedelta("15min")
DEVICES = np.array(["pc", "phone"])
DAY = 96  # quarters of an hour

Columns = dict[str, np.ndarray]


@dataclass(frozen=True)
class World:
    logits: np.ndarray  # by step and item; -inf while the item is not on offer
    by_age: Callable[[np.ndarray], np.ndarray] | None = None  # a column of ages to their effects
    by_device: np.ndarray | None = None  # by step and item: added on a phone, taken off on a PC
    batch: int = 500
    period: pd.Timedelta = QUARTER
    starts: np.ndarray | None = None  # of the steps, in periods, if there are gaps


def still(rng: Generator, steps: int = 400, items: int = 10) -> World:
    return World(np.tile(-3 + 0.3 * rng.normal(size=items), (steps, 1)))


def season(rng: Generator, steps: int = 400) -> World:
    """All items rise and fall together each day, so the best never changes."""
    day = 0.6 * np.sin(2 * np.pi * (np.arange(steps) / DAY + rng.random()))
    return World(still(rng, steps).logits + day[:, None])


def walk(rng: Generator, steps: int = 400, items: int = 10) -> World:
    return World(-3 + _wander(rng, steps, items, spread=0.4, memory=200))


def switch(rng: Generator, steps: int = 400, items: int = 10, eras: int = 3) -> World:
    return World((-3 + 0.4 * rng.normal(size=(eras, items)))[np.arange(steps) * eras // steps])


def news(rng: Generator, steps: int = 288) -> World:
    """A new article every half hour. Its odds halve in six hours, and it is dropped after a day."""
    age = np.arange(steps)[:, None] - np.r_[np.zeros(9, int), np.arange(0, steps, 2)]
    logits = -2.8 + 0.5 * rng.normal(size=age.shape[1]) - np.log(2) * age / 24
    return World(np.where((age >= 0) & (age < DAY), logits, -np.inf))


def curves(rng: Generator, steps: int = 100, items: int = 6) -> World:
    """Each item appeals most to one age."""
    peaks = rng.uniform(22, 68, items)
    logits = np.tile(-3.2 + 0.1 * rng.normal(size=items), (steps, 1))
    return World(logits, by_age=lambda age: 1.2 * np.exp(-0.5 * ((age - peaks) / 8) ** 2))


def lines(rng: Generator, steps: int = 100, items: int = 6) -> World:
    """Age acts along straight lines, so nothing is to be gained by curves."""
    slopes = 0.3 * rng.normal(size=items)
    logits = np.tile(-3 + 0.2 * rng.normal(size=items), (steps, 1))
    return World(logits, by_age=lambda age: (age - 45) / 15 * slopes)


def tastes(rng: Generator, steps: int = 400, items: int = 10) -> World:
    """Each item's mean logit stands still, but which device likes it wanders."""
    logits = np.tile(-3 + 0.2 * rng.normal(size=items), (steps, 1))
    return World(logits, by_device=_wander(rng, steps, items, spread=0.4, memory=200))


def thousand(rng: Generator, steps: int = 40, items: int = 1000) -> World:
    """A large catalogue, with one update a day. Half of the items' variance wanders."""
    logits = -3 + 0.4 * rng.normal(size=items) + _wander(rng, steps, items, spread=0.4, memory=20)
    return World(logits, batch=5000, period=pd.Timedelta("1D"))


def sale(rng: Generator, steps: int = 400) -> World:
    """A sale of four hours on the first day. Halfway, the shop shuts for a month, and trade drops.

    The best item never changes, so whatever is forgotten in the gap is lost for nothing.
    """
    logits, step, first = still(rng, steps).logits, np.arange(steps), rng.integers(4, DAY - 16)
    reopened = step >= steps // 2
    level = 1.2 * ((first <= step) & (step < first + 16)) - 0.5 * reopened
    return World(logits + level[:, None], starts=step + 30 * DAY * reopened)


def dayparts(rng: Generator, steps: int = 400, items: int = 10) -> World:
    """Each item has its own best time of day."""
    days = 0.4 * np.sin(2 * np.pi * (np.arange(steps)[:, None] / DAY + rng.random(items)))
    return World(still(rng, steps, items).logits + days)


def _wander(rng: Generator, steps: int, items: int, spread: float, memory: float) -> np.ndarray:
    """Stationary AR(1) series, whose correlation falls to 1/e in `memory` steps."""
    keep, series = np.exp(-1 / memory), [spread * rng.normal(size=items)]
    for _ in range(steps - 1):
        series.append(keep * series[-1] + spread * np.sqrt(1 - keep**2) * rng.normal(size=items))
    return np.array(series)


WORLDS: dict[str, Callable[[Generator], World]] = {
    make.__name__: make
    for make in (still, season, walk, switch, news, curves, lines, tastes, thousand, sale, dayparts)
}


def draw(name: str, seed: int) -> World:
    return WORLDS[name](np.random.default_rng([seed, 0]))


class Choices(NamedTuple):
    picks: np.ndarray  # places among the items on offer
    interval: tuple[np.ndarray, np.ndarray] | None = None


class Player(Protocol):
    def choose(self, visitors: Columns, items: list[str]) -> Choices: ...

    def learn(self, log: Columns) -> None: ...


def play(world: World, player: Player, seed: int) -> tuple[float, float | None]:
    """The regret in clicks, and how often the chosen item's interval held its true rate.

    The first step is uniform. All players meet the same visitors, with the same luck.
    """
    rng, regret, held = np.random.default_rng([seed, 1]), 0.0, []
    names = np.array([f"item{number}" for number in range(world.logits.shape[1])])
    for step, logits in enumerate(world.logits):
        offered = np.flatnonzero(np.isfinite(logits))
        visitors, kinds, rates = _arrivals(world, step, rng)
        picks, interval = (
            player.choose(visitors, names[offered].tolist())
            if step
            else Choices(rng.integers(len(offered), size=world.batch))
        )
        truth = rates[kinds, offered[picks]]
        regret += float(np.sum(rates.max(axis=1)[kinds] - truth))
        if interval:
            held.append(np.mean((interval[0] <= truth) & (truth <= interval[1])))
        clicks = (rng.random(world.batch) < truth) * 1
        player.learn(visitors | {"item": names[offered[picks]], "click": clicks})
    return regret, float(np.mean(held)) if held else None


def _arrivals(world: World, step: int, rng: Generator) -> tuple[Columns, np.ndarray, np.ndarray]:
    """The step's visitors, and for each its row in a table of the items' true rates."""
    kinds = rng.choice(2, world.batch)
    visitors, logits = {"device": DEVICES[kinds]}, np.tile(world.logits[step], (2, 1))
    if world.by_device is not None:
        logits += np.outer([-1, 1], world.by_device[step])
    if world.by_age:
        visitors["age"] = rng.uniform(18, 72, world.batch).round(1)
        logits = logits[kinds] + world.by_age(visitors["age"][:, None])
        kinds = np.arange(world.batch)
    start = step if world.starts is None else world.starts[step]
    visitors["time"] = START + world.period * (start + np.arange(world.batch) / world.batch)
    return visitors, kinds, expit(logits)
