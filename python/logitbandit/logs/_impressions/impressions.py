"""A log whose rows have been understood: what happened in each, how often, where and when."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from logitbandit._roles import COST, PROPENSITY, REWARD_TIME, ROLES, TRIALS, VALUE, WEIGHT, Role
from logitbandit._types import Floats, Indices
from logitbandit.logs._impressions.names import find_propensities
from logitbandit.logs._table import Column, Table

_NOBODY = frozenset({"", "null", "none", "nan", "na", "\\n", "anonymous", "guest", "unknown"})


@dataclass(frozen=True)
class Roles:
    """The columns that say what a row means, and how they were read. A model remembers them."""

    columns: Mapping[Role, str] = field(default_factory=dict)
    wait: float | None = None  # in seconds
    first_position: int | None = None  # what the `position` column calls the first slot
    declined: tuple[str, ...] = ()  # columns that the user kept out of these roles
    sampled: bool = False  # whether some weight above 1 stood for a single impression
    adaptive: bool = False  # whether some log's propensities were not those of a uniform choice
    late: bool = True  # whether it looks out for late rewards, as a model of 0.2.0 did not

    def __getitem__(self, role: Role) -> str | None:
        return self.columns.get(role)

    @property
    def hold_counts(self) -> bool:
        return WEIGHT in self.columns or TRIALS in self.columns

    @property
    def hold_worth(self) -> bool:
        return VALUE in self.columns or COST in self.columns

    def completed_by(self, later: "Roles") -> "Roles":
        """A later log fills the roles that were open. A wait, though, is always the latest."""
        first = later.first_position if self.first_position is None else self.first_position
        return Roles(
            in_table_order({**later.columns, **self.columns}),
            later.wait,
            first,
            self.declined,
            self.sampled or later.sampled,
            self.adaptive or later.adaptive,
            self.late or REWARD_TIME in later.columns,
        )


def in_table_order(columns: Mapping[Role, str]) -> dict[Role, str]:
    return {role: columns[role] for role in ROLES if role in columns}


def user_codes(users: Column) -> Indices:
    """Each row's label, or beyond those a number of its own where the cell names nobody."""
    codes, labels = users.labels
    nobody = np.array([label.lower() in _NOBODY for label in labels], dtype=bool)
    return np.where(nobody[codes], len(labels) + np.arange(len(codes)), codes)


class Tally(NamedTuple):
    """Observations with one outcome each. A row that counts its clicks gives two."""

    rows: Indices | slice
    outcomes: Indices
    weights: Floats | None
    amounts: Floats | None = None  # the mean of each one's events, or NaN if it has none
    draws: float = math.inf  # how many such means there are, if some are of several events


@dataclass(frozen=True)
class Impressions:
    """`table.weights` says how many impressions each row stands for."""

    table: Table
    roles: Roles
    outcomes: Indices  # with `clicks`, whether there was any
    clicks: Floats | None = None  # how many of a row's impressions had outcome 1
    slots: Indices | None = None  # from 0
    times: Floats | None = None  # read only where they are needed
    sampled: bool = False  # whether the weights are those of a sample, and not counts
    stamps: Floats | None = None  # with reward times: when a row was shown, and rewarded or NaN
    end: float = 0.0  # with them, the latest moment that the log or its clicks mention
    amounts: Floats | None = None  # as in a tally
    varying: tuple[Role, ...] = ()  # the value or the cost, if it is the row's and not the item's
    leaks: Mapping[str, str] = field(default_factory=dict)  # columns that follow the outcome: why
    had_repeats: bool = False  # whether a check merged some, by an id that has no role

    def __len__(self) -> int:
        return len(self.outcomes)

    @property
    def total(self) -> float:
        return len(self) if self.table.weights is None else float(self.table.weights.sum())

    @property
    def draws(self) -> Floats:
        """How many independent draws each row is: one, if its weight is a sample's."""
        if not self.sampled:
            return self.table.row_weights
        return np.ones(len(self)) * (1 if self.table.repeats is None else self.table.repeats)

    @property
    def positives(self) -> Floats:
        """In how many of each row's impressions something happened."""
        return self.table.row_weights * (self.outcomes > 0) if self.clicks is None else self.clicks

    @property
    def propensity_columns(self) -> list[str]:
        """The one that was named, or else those with a usual name."""
        if (named := self.roles[PROPENSITY]) is not None:
            return [named]
        return find_propensities(self.table.head_sample)

    def events(self, nothing: int) -> Floats:
        """In how many of each row's draws the outcome was not `nothing`."""
        if self.clicks is None:
            return np.where(self.outcomes != nothing, self.draws, 0.0)
        return self.clicks / self.table.row_weights * self.draws if self.sampled else self.clicks

    def with_role(self, role: Role, name: str) -> "Impressions":
        columns = in_table_order({**self.roles.columns, role: name})
        return replace(self, roles=replace(self.roles, columns=columns))

    def select(self, rows: Indices | NDArray[np.bool_]) -> "Impressions":
        """These rows, in this order."""
        if rows.dtype == bool and rows.all():
            return self
        places = np.flatnonzero(rows) if rows.dtype == bool else rows.astype(np.intp)
        names = "outcomes", "clicks", "slots", "times", "stamps", "amounts"
        arrays = {name: getattr(self, name) for name in names}
        kept: dict[str, Any] = {k: v[places] for k, v in arrays.items() if v is not None}
        return replace(self, table=self.table.select(places), **kept)

    def tally(self) -> Tally:
        if self.clicks is None:
            return Tally(slice(None), self.outcomes, self.table.weights, self.amounts)
        both = np.column_stack([self.table.row_weights - self.clicks, self.clicks])
        rows, outcomes = np.nonzero(both > 0)
        if self.amounts is None:
            return Tally(rows, outcomes, both[rows, outcomes])
        amounts = np.where(outcomes > 0, self.amounts[rows], np.nan)
        return Tally(
            rows, outcomes, both[rows, outcomes], amounts, self.table.count(self.clicks > 0)
        )
