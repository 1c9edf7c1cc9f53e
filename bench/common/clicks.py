"""Problems that look like a web site: indicator features and rare clicks."""

from functools import cache
from itertools import product
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.special import expit

from logitbandit._types import Floats, Indices
from worlds import Menus, World, fold_prior

# Prior standard deviations, for every rule.
CONSTANT, MAIN_EFFECT, CROSS = 4.0, 1.0, 0.5


def headlines(seed: int) -> World:
    logits = -3.5 + 0.3 * np.random.default_rng(seed).standard_normal(10)
    return plain_arms(expit(logits), horizon=100_000)


def upworthy(folder: Path, seed: int) -> World:
    """Consecutive seeds take the archive's tests in turn, with the observed rates as the truth."""
    tests = _upworthy_rates(folder)
    return plain_arms(tests[seed % len(tests)], horizon=30_000)


def plain_arms(rates: Floats, horizon: int) -> World:
    """Each arm is a constant and its own indicator."""
    arms = np.column_stack([np.ones(len(rates)), np.eye(len(rates))])
    groups = np.repeat([0, 1], [1, len(rates)])
    return _world(arms[None], rates[None], groups, [CONSTANT, MAIN_EFFECT], horizon)


def shop(seed: int, cross_effects: float = 0.3) -> World:
    """20 items, 3 devices and 5 segments, with the item crossed with each of the other two."""
    items, devices, segments = np.eye(20), np.eye(3), np.eye(5)
    rows = [
        [(1,), item, device, segment, np.kron(item, device), np.kron(item, segment)]
        for device, segment, item in product(devices, segments, items)
    ]
    groups = np.repeat(np.arange(6), [len(part) for part in rows[0]])
    arms = np.array([np.concatenate(row) for row in rows]).reshape(-1, len(items), len(groups))
    spreads = np.array([0, 0.4, 0.3, 0.3, cross_effects, cross_effects])
    theta = spreads[groups] * np.random.default_rng(seed).standard_normal(len(groups))
    theta[0] = -3
    priors = [CONSTANT, MAIN_EFFECT, MAIN_EFFECT, MAIN_EFFECT, CROSS, CROSS]
    return _world(arms, expit(arms @ theta), groups, priors, horizon=50_000)


def _world(
    arms: Floats, rates: Floats, groups: Indices, priors: list[float], horizon: int
) -> World:
    scaled, norm_bound = fold_prior(arms, np.array(priors)[groups], len(groups))
    return World(Menus(scaled, rates), horizon, norm_bound, groups)


@cache
def _upworthy_rates(folder: Path) -> list[Floats]:
    table = pd.read_csv(folder / "upworthy.csv")
    rates = table["clicks"] / table["impressions"]
    return [test.to_numpy() for _, test in rates.groupby(table["test"])]
