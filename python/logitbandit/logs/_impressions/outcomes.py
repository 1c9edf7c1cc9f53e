"""The reward column: which outcome each row had, and what each outcome is worth."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from numbers import Real
from typing import Any, TypeVar

import numpy as np

from logitbandit._types import Floats, Indices
from logitbandit.logs._impressions.money import own_amounts
from logitbandit.logs._messages import listing
from logitbandit.logs._table import LARGEST, Table, as_label, as_number, as_written, positions

_Amount = TypeVar("_Amount", float, Floats)
_BINARY = ("0", "1")
_INITIALS = {"y": 1.0, "t": 1.0, "n": 0.0, "f": 0.0}


@dataclass(frozen=True)
class Outcomes:
    """`labels[0]` is the policy's outcome 0, against which the others are measured."""

    column: str
    labels: tuple[str, ...] = _BINARY
    rewards: tuple[float, ...] = (0.0, 1.0)
    are_amounts: bool = False  # whether the column holds amounts, with an event wherever above 0

    @classmethod
    def from_rewards(cls, column: str, rewards: Mapping[Any, float] | None) -> "Outcomes":
        if rewards is None:
            return cls(column)
        if not isinstance(rewards, Mapping):
            raise TypeError("rewards must map each outcome to its reward, as {'buy': 5, 'none': 0}")
        worth: dict[str, float] = {}
        for outcome, reward in rewards.items():
            label = "" if outcome is None else as_label(as_written(outcome))
            if not isinstance(reward, Real) or not abs(float(reward)) <= LARGEST:
                raise ValueError(f"rewards gives {label!r} the reward {reward!r}; give a number")
            if label in worth:
                raise ValueError(f"rewards names {label!r} twice; keep one")
            worth[label] = float(reward)
        if len(set(worth.values())) < 2:
            raise ValueError("rewards needs two outcomes of different reward, as buy=1,none=0")
        # Of two outcomes the worse is outcome 0, so that the logistic policies apply.
        base = min(worth, key=lambda label: worth[label] if len(worth) == 2 else abs(worth[label]))
        labels = (base, *(label for label in worth if label != base))
        return cls(column, labels, tuple(worth[label] for label in labels))

    @property
    def count(self) -> int:
        """K, the number of outcomes besides outcome 0."""
        return len(self.labels) - 1

    @property
    def policy_rewards(self) -> list[float]:
        """A policy's outcome 0 earns nothing, and a lone other outcome earns 1."""
        return [(reward - self.rewards[0]) / self._unit for reward in self.rewards[1:]]

    def in_user_units(self, expected: _Amount) -> _Amount:
        return self.rewards[0] + self._unit * expected

    def for_policy(self, worth: Floats) -> Floats:
        """Values and costs that turn a policy's expected reward into the user's earnings."""
        values, costs = worth.T
        return np.column_stack([self._unit * values, costs - self.rewards[0] * values])

    @property
    def _unit(self) -> float:
        return self.rewards[1] - self.rewards[0] if self.count == 1 else 1.0

    @property
    def is_click(self) -> bool:
        return self.labels == _BINARY and not self.are_amounts

    @property
    def nothing(self) -> int:
        """The outcome of an impression that no table of clicks mentions."""
        return int(np.abs(self.rewards).argmin())

    def most_telling(self, rows: Indices, observed: Indices, outcomes: Indices) -> Indices:
        """`outcomes`, but for the rows where one that is further from nothing was observed."""
        order = np.argsort(
            np.abs(np.subtract(self.rewards, self.rewards[self.nothing])), kind="stable"
        )
        ranks = np.argsort(order)
        best = ranks[outcomes]
        np.maximum.at(best, rows, ranks[observed])
        return order[best]

    def read_listed(self, clicks: Table) -> Indices:
        """The outcomes in a table of clicks, which needs no column for them if there are two."""
        if self.column in clicks or self.count > 1:
            return self.read(clicks)
        return np.full(len(clicks), 1 - self.nothing)

    def read(self, table: Table) -> Indices:
        column = table[self.column]
        if self.are_amounts:
            return (own_amounts(column) > 0).astype(np.intp)
        codes, labels = column.labels
        if set(self.labels) == set(_BINARY):
            labels = [_binary_label(label) for label in labels]
        outcomes = positions(labels, self.labels)[codes]
        if (outcomes >= 0).all():
            return outcomes
        if not labels[codes[outcomes.argmin()]]:
            problem = (
                "but every row needs its outcome; fill it in, or hold the row until it is known"
            )
        elif self.labels == _BINARY:
            problem = (
                "not 1/0, true/false or yes/no; correct it, or fit with the `rewards` option, or "
                "if it counts clicks, put the impressions in the `trials` option, and if it holds "
                "amounts, name it in `amount`"
            )
        else:
            problem = f"not one of {listing(self.labels)}; correct it, or fit with it in `rewards`"
        raise column.fault(outcomes < 0, problem)


def _binary_label(label: str) -> str:
    value = _INITIALS.get(label.lower(), as_number(label, "."))
    return label if math.isnan(value) else as_written(np.float64(value + 0.0))
