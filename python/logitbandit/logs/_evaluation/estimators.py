"""Estimates of a policy's mean reward from weighted rows, with 95% intervals."""

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from logitbandit._forks import cached
from logitbandit._types import Floats, Indices
from logitbandit.logs._model import student_widening

Z = 1.959963984540054  # the normal quantile at 0.975
_FEWEST_USERS = 1.5  # effective ones


@dataclass(frozen=True)
class Terms:
    """An estimate, as the mean of one term for each row."""

    values: Floats
    slopes: Floats  # of each term in its row's reward
    # How each term would change if the policy had been fitted on other folds of the same log.
    wobble: Floats | float = 0.0
    extra_variance: float = 0.0  # of the mean, from a source that the rows do not show

    def __sub__(self, other: "Terms") -> "Terms":
        return Terms(
            self.values - other.values,
            self.slopes - other.slopes,
            self.wobble - other.wobble,
            self.extra_variance + other.extra_variance,
        )


@dataclass(frozen=True)
class Sample:
    """Logged rewards, the rows in which something happened, and the rewards' possible range."""

    rewards: Floats
    events: Floats
    least: float
    most: float
    sizes: Floats | None = None  # how many impressions each row stands for
    sampled: bool = False  # whether a row is one draw scaled up, and not that many draws
    # Amounts have no largest reward, so `most` is the largest seen, and this is a large one.
    large: float | None = None
    hidden: Floats | None = None  # the variance among the draws of a row that is their mean
    users: Indices | None = None  # numbered from 0; the rows of one are not independent

    @property
    def draws(self) -> Floats:
        """How many independent draws each row is."""
        return np.ones(len(self.rewards)) if self.sizes is None or self.sampled else self.sizes

    @cached
    def of_events(self) -> float:
        """The mean size of what events brought."""
        return self.mean(np.abs(self.rewards) * self.events)

    def mean(self, terms: Floats) -> float:
        return float(np.average(terms, weights=self.sizes))

    def variance(self, terms: Floats) -> float:
        """That of their mean."""
        centred = terms - self.mean(terms)
        plain = self.mean(self._reaches * centred**2)
        if self.users is None:
            return plain
        means = self.user_means(centred)
        return max(plain, self.by_user.variance(means) * self._widening(means))

    def user_means(self, terms: Floats) -> Floats:
        assert self.users is not None
        sizes = np.ones(len(terms)) if self.sizes is None else self.sizes
        return np.bincount(self.users, sizes * terms) / np.bincount(self.users, sizes)

    @cached
    def by_user(self) -> "Sample":
        """With a row for each user, which is one draw, and weighs as the user's rows do."""
        assert self.users is not None
        means = self.user_means(self.rewards), self.user_means(self.events)
        sizes = np.bincount(self.users, self.sizes).astype(float)
        return Sample(*means, self.least, self.most, sizes, sampled=True)

    def _widening(self, means: Floats) -> float:
        """Of a variance that few users show, or to which a few add most.

        Satterthwaite's degrees of freedom are 2 / (the variance's own squared relative error).
        """
        whole = self.by_user
        users, squares = whole.effective_size(np.ones(len(means))), (means * whole._reaches) ** 2
        if squares.any() and (spread := len(means) * np.var(squares / squares.sum())) > 0:
            users = min(users, 1 + 2 / spread)
        return student_widening(users, delta=0.05) ** 2

    def effective_size(self, weights: Floats) -> float:
        """(sum w)^2 / sum w^2: the number of equally weighted rows that would be as informative."""
        if not weights.any():
            return 0.0
        return self.mean(weights) ** 2 / self.mean(self._reaches * weights**2)

    def select(self, rows: Indices) -> "Sample":
        arrays = {name: getattr(self, name) for name in ("rewards", "events", "sizes", "hidden")}
        kept: dict[str, Any] = {k: v[rows] for k, v in arrays.items() if v is not None}
        users = None if self.users is None else pd.factorize(self.users[rows])[0]
        return replace(self, users=users, **kept)

    def interval(self, terms: Terms, z: float = Z) -> tuple[float, float]:
        """A score interval: (mean - value)^2 = z^2 (variance + step |mean - value|).

        `step` is the most that one row's outcome could move the value in that direction. The
        plain normal interval lacks that term, and shrinks to a point when no click is seen.
        """
        value, variance = self.mean(terms.values), self.variance(terms.values)
        if isinstance(terms.wobble, np.ndarray):
            # Two folds covary, as each is in the other's fit. That adds about their own variance.
            variance += min(self.variance(terms.wobble), variance)
        variance += terms.extra_variance
        slopes = terms.slopes * self._reaches
        if self.hidden is not None:
            variance += self.mean(slopes * terms.slopes * self.hidden)
        most = self.most if self.large is None else self.large
        rewards = np.minimum(self.rewards, most)
        moves = np.append(slopes * (self.least - rewards), slopes * (most - rewards))

        def reach(step: float) -> float:
            half = z**2 * step / 2
            return half + math.sqrt(half**2 + z**2 * variance)

        return value - reach(-moves.min()), value + reach(moves.max())

    @property
    def _reaches(self) -> Floats | float:
        """The share of the mean that one draw has."""
        if self.sizes is None:
            return 1 / len(self.rewards)
        return (self.sizes if self.sampled else 1) / float(self.sizes.sum())


@dataclass(frozen=True)
class Estimate:
    """The interval takes in those of the best guess and of the two extremes."""

    guess: Terms
    lowest: Terms
    highest: Terms

    @classmethod
    def plain(cls, terms: Terms) -> "Estimate":
        return cls(terms, terms, terms)

    def __sub__(self, other: "Estimate") -> "Estimate":
        if all(own.lowest is own.guess is own.highest for own in (self, other)):
            return Estimate.plain(self.guess - other.guess)
        return Estimate(
            self.guess - other.guess, self.lowest - other.highest, self.highest - other.lowest
        )

    def widened(self, leeway: float) -> "Estimate":
        lowest = replace(self.lowest, values=self.lowest.values - leeway)
        highest = replace(self.highest, values=self.highest.values + leeway)
        return Estimate(self.guess, lowest, highest)

    def interval(self, sample: Sample, z: float = Z) -> tuple[float, float]:
        distinct = {id(terms): terms for terms in (self.guess, self.lowest, self.highest)}
        ends = [sample.interval(terms, z) for terms in distinct.values()]
        return float(np.min(ends)), float(np.max(ends))


def logged(sample: Sample) -> Estimate:
    return Estimate.plain(Terms(sample.rewards, np.ones(len(sample.rewards))))


def filled(sample: Sample, weights: Floats, reward: float) -> Terms:
    """mean(w r) + (1 - mean w) reward: unbiased if the choices that the log lacks earn `reward`.

    With the least reward this is IPS, which a shift in the rewards then only shifts.
    """
    return Terms(reward + weights * (sample.rewards - reward), weights)


def self_normalised(sample: Sample, weights: Floats) -> Terms:
    weights = weights / (sample.mean(weights) or 1)
    terms = filled(sample, weights, sample.mean(weights * sample.rewards))
    if sample.users is None or not weights.any():
        return terms
    # Only the users that have weight show the spread about their own mean, and one shows none.
    shares = sample.user_means(weights)
    own, every = (sample.by_user.effective_size(each) for each in (shares, np.ones(len(shares))))
    if own < _FEWEST_USERS:
        return replace(terms, extra_variance=(sample.most - sample.least) ** 2)
    widening = student_widening(own, delta=0.05) / student_widening(every, delta=0.05)
    return replace(terms, extra_variance=sample.variance(terms.values) * max(widening**2 - 1, 0))


def weighted_estimates(
    sample: Sample,
    weights: Floats,
    of_shown: Floats,
    of_policy: Floats,
    *,
    lacks_support: bool,
    overweight: bool,
    weight_wobble: Floats | None = None,
) -> dict[str, Estimate]:
    """`of_shown` and `of_policy` are the model's predictions for the logged item and the policy."""
    guesses = {
        "ips": filled(sample, weights, sample.least),
        "snips": self_normalised(sample, weights),
        "doubly_robust": Terms(of_policy + weights * (sample.rewards - of_shown), weights),
    }
    ends = {name: (guess, guess) for name, guess in guesses.items()}
    if lacks_support:
        ends = dict.fromkeys(guesses, (guesses["ips"], filled(sample, weights, sample.most)))
    elif overweight:  # as when propensities were rounded down, which normalising undoes
        ends = dict.fromkeys(guesses, (guesses["snips"], guesses["snips"]))
    elif sample.mean(weights) < 1:  # a gap too small to notice lowers IPS most
        ends["ips"] = guesses["ips"], guesses["snips"]
    noise = sample.rewards - sample.mean(sample.rewards)
    wobble = 0.0 if weight_wobble is None else weight_wobble * noise
    return {
        name: Estimate(*(replace(terms, wobble=wobble) for terms in (guess, *ends[name])))
        for name, guess in guesses.items()
    }
