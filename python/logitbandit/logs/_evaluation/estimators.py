"""Estimates of a policy's mean reward from logged rows, each with a 95% interval."""

import math
from dataclasses import dataclass

import numpy as np

from logitbandit._types import Floats

_Z = 1.959963984540054  # the normal quantile at 0.975


@dataclass(frozen=True)
class Estimate:
    estimator: str
    value: float
    lower: float
    upper: float
    effective_rows: float
    effective_events: float


def effective_size(weights: Floats) -> float:
    """(sum w)^2 / sum w^2: the number of equally weighted rows that would be as informative."""
    return float(weights.sum() ** 2 / np.square(weights).sum()) if weights.any() else 0.0


@dataclass(frozen=True)
class Sample:
    """Logged rewards, which rows had an outcome other than 0, and the rewards' possible range."""

    rewards: Floats
    events: Floats
    least: float
    most: float

    def ips(self, weights: Floats) -> Estimate:
        """Rewards are counted from the least, so that a shift in them only shifts the result."""
        return self._mean("ips", self.least + weights * (self.rewards - self.least), weights)

    def self_normalised(self, name: str, weights: Floats) -> Estimate:
        if not weights.any():
            return Estimate(name, math.nan, self.least, self.most, 0.0, 0.0)
        weights = weights / weights.mean()
        value = np.mean(weights * self.rewards)
        return self._mean(name, value + weights * (self.rewards - value), weights)

    def doubly_robust(self, weights: Floats, of_shown: Floats, of_policy: Floats) -> Estimate:
        """The last two are the model's predictions for the logged item and for the policy."""
        return self._mean("doubly_robust", of_policy + weights * (self.rewards - of_shown), weights)

    def _mean(self, name: str, terms: Floats, weights: Floats) -> Estimate:
        """A score interval: (mean - value)^2 = z^2 (variance + step |mean - value|).

        `step` is the most that one row's outcome could move the value in that direction. The
        plain normal interval lacks that term, and shrinks to a point when no click is seen.
        """
        rows, value = len(terms), float(terms.mean())
        if not weights.any():
            return Estimate(name, value, min(self.least, value), max(self.most, value), 0.0, 0.0)
        variance = float(terms.var()) / rows

        def reach(room: Floats) -> float:
            half = _Z**2 * float((weights * room).max()) / rows / 2
            return half + math.sqrt(half**2 + _Z**2 * variance)

        lower = max(value - reach(self.rewards - self.least), min(self.least, value))
        upper = min(value + reach(self.most - self.rewards), max(self.most, value))
        sizes = effective_size(weights), effective_size(weights * self.events)
        return Estimate(name, value, lower, upper, *sizes)
