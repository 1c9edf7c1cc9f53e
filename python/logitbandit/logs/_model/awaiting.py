"""The rows whose rewards may still come, and what a model knows of how long those take."""

from dataclasses import dataclass, field, fields, replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from logitbandit._types import Floats, Indices
from logitbandit.logs._impressions import Delays
from logitbandit.logs._schema import Catalogue, Schema, late_attributes

Mask = NDArray[np.bool_]


@dataclass(frozen=True)
class Pending:
    """Rows as the policy has them now. Each field but `values` has a number for each row."""

    events: Floats  # the two halves of a mark (see ledger.py); -1 without an id
    details: Floats
    outcomes: Floats
    shown: Floats  # when, in seconds
    ages: Floats  # the greatest at which the outcome is known
    sizes: Floats  # the impressions that a row stands for
    weights: Floats  # what each of those counts for
    draws: Floats  # what a row's reward counts for in the `Delays`
    values: Floats  # as the encoder takes them

    @classmethod
    def of_table(cls, table: Floats) -> "Pending":
        return cls(*table[:, :NUMBERS].T, table[:, NUMBERS:])  # type: ignore[call-arg]

    def table(self) -> Floats:
        return np.column_stack(list(vars(self).values()))

    def __len__(self) -> int:
        return len(self.events)

    def select(self, rows: Indices | Mask) -> "Pending":
        return Pending(*(array[rows] for array in vars(self).values()))

    def joined(self, later: "Pending") -> "Pending":
        pairs = zip(vars(self).values(), vars(later).values(), strict=True)
        return Pending(*map(np.concatenate, pairs)) if len(self) else later


NUMBERS = len(fields(Pending)) - 1


def _fill_late_attributes(values: Floats, schema: Schema, newer: Catalogue) -> None:
    """As `Learner.with_attributes` does in the history."""
    known, late = late_attributes(schema, newer)
    if not late.any():
        return
    levels = newer.values[:, 0]
    order = np.argsort(levels)
    items = order[np.searchsorted(levels, values[:, 0], sorter=order)]
    for j in np.flatnonzero(late.any(axis=0)):
        blank = np.isnan(values[:, j]) | (values[:, j] == known[items, j])
        filled = blank & late[items, j]
        values[filled, j] = newer.values[items[filled], j]


@dataclass(frozen=True)
class Awaited:
    delays: Delays = field(default_factory=Delays)
    pending: Pending = field(default_factory=lambda: Pending.of_table(np.empty((0, NUMBERS))))
    clock: float | None = None  # the latest end of a log that had reward times
    is_fed: bool = False  # whether rewards come on their own, without the rows that have none

    def moved(self, old: Schema, new: Schema, features: int, width: int) -> "Awaited":
        """The rows, which have this many `features`, as the new schema would have read them."""
        if not len(pending := self.pending):
            return self
        now = len(new.encoder.features)
        values = np.insert(pending.values, [features] * (now - features), 0, axis=1)  # a slot
        if values.shape[1] != width:  # only a time can follow the features
            values = np.column_stack([values[:, :now], pending.shown])[:, :width]
        _fill_late_attributes(values, old, new.catalogue)
        return replace(self, pending=replace(pending, values=values))

    def dated(self, schema: Schema) -> "Awaited":
        """At the time that the history's rows were given when the model began to follow time."""
        if not len(pending := self.pending) or schema.timeline is None:
            return self
        values = schema.timeline.as_learnt(pending.values)
        return replace(self, pending=replace(pending, values=values))


class Revision(NamedTuple):
    """Rows that were learnt with one outcome and weight, and should have had another."""

    values: Floats
    old_outcomes: Floats
    old_weights: Floats
    outcomes: Floats
    weights: Floats
