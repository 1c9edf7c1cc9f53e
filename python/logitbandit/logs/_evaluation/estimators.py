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


@dataclass(frozen=True)
class Sample:
    """Logged rewards, which rows had an outcome other than 0, and the rewards' possible range."""

    rewards: Floats
    events: Floats
    least: float
    most: float
    sizes: Floats | None = None  # how many impressions each row stands for
    sampled: bool = False  # whether a row is one draw scaled up, and not that many draws

    def average(self, terms: Floats) -> tuple[float, float]:
        """The mean over the impressions, and the variance of that mean."""
        value = float(np.average(terms, weights=self.sizes))
        return value, float(np.average(self._reaches * (terms - value) ** 2, weights=self.sizes))

    def effective_size(self, weights: Floats) -> float:
        """(sum w)^2 / sum w^2: the number of equally weighted rows that would be as informative."""
        if not weights.any():
            return 0.0
        squares = np.average(self._reaches * weights**2, weights=self.sizes)
        return float(self.average(weights)[0] ** 2 / squares)

    @property
    def _reaches(self) -> Floats | float:
        """The share of the mean that one draw has."""
        if self.sizes is None:
            return 1 / len(self.rewards)
        return (self.sizes if self.sampled else 1) / float(self.sizes.sum())

    def ips(self, weights: Floats) -> Estimate:
        """Rewards are counted from the least, so that a shift in them only shifts the result."""
        return self._mean("ips", self.least + weights * (self.rewards - self.least), weights)

    def self_normalised(self, name: str, weights: Floats) -> Estimate:
        if not weights.any():
            return Estimate(name, math.nan, self.least, self.most, 0.0, 0.0)
        weights = weights / self.average(weights)[0]
        value = self.average(weights * self.rewards)[0]
        return self._mean(name, value + weights * (self.rewards - value), weights)

    def doubly_robust(self, weights: Floats, of_shown: Floats, of_policy: Floats) -> Estimate:
        """The last two are the model's predictions for the logged item and for the policy."""
        return self._mean("doubly_robust", of_policy + weights * (self.rewards - of_shown), weights)

    def _mean(self, name: str, terms: Floats, weights: Floats) -> Estimate:
        """A score interval: (mean - value)^2 = z^2 (variance + step |mean - value|).

        `step` is the most that one row's outcome could move the value in that direction. The
        plain normal interval lacks that term, and shrinks to a point when no click is seen.
        """
        value, variance = self.average(terms)
        if not weights.any():
            return Estimate(name, value, min(self.least, value), max(self.most, value), 0.0, 0.0)

        def reach(room: Floats) -> float:
            half = _Z**2 * float((weights * room * self._reaches).max()) / 2
            return half + math.sqrt(half**2 + _Z**2 * variance)

        lower = max(value - reach(self.rewards - self.least), min(self.least, value))
        upper = min(value + reach(self.most - self.rewards), max(self.most, value))
        sizes = self.effective_size(weights), self.effective_size(weights * self.events)
        return Estimate(name, value, lower, upper, *sizes)
