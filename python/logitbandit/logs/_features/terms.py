"""Functions of one number, or of the time, that a model adds to its straight lines.

A term has a column for each of its nodes, or with `by_item` one for each node and item. A row has
at most two entries in it. The prior of the nodes is a random walk, whose scale is learnt.
"""

from dataclasses import dataclass

import numpy as np
from scipy.sparse import coo_array

from logitbandit._forks import cached
from logitbandit._native import core
from logitbandit._types import Floats, Indices

CURVE, DEPARTURE = "curve", "departure"  # of a column
LEVEL, DRIFT, AGE, HOUR, WEEKDAY = "level", "drift", "age", "hour", "weekday"  # of the time
_YOUTH = 32  # first intervals of age, in which it walks its `weight`

Origins = tuple[float | None, ...]  # by the item's level; None, or no entry, while it is unknown


@dataclass(frozen=True, kw_only=True)
class Term:
    name: str
    source: int | None = None  # the position of its feature, or None for the time
    by_item: bool = False
    origins: Origins | None = None  # each item's is taken off the value
    weight: float = 1.0  # the prior deviation of the whole walk at first, beside a main effect's

    @property
    def key(self) -> tuple[str, int | None, bool]:
        return self.name, self.source, self.by_item

    @property
    def needs_item(self) -> bool:
        return self.by_item or self.origins is not None

    @property
    def width(self) -> int:
        return len(self.parents)

    @property
    def reach(self) -> float:
        return 1.0

    @property
    def basis(self) -> core.Basis:
        raise NotImplementedError

    @property
    def parents(self) -> Indices:
        """The node that each steps from, or -1."""
        raise NotImplementedError

    @property
    def step_variances(self) -> Floats:
        return np.full(self.width, self.weight**2 / self.width)

    @cached
    def origin_array(self) -> Floats:
        """It ends in the NaN of all further items."""
        return np.array(() if self.origins is None else (*self.origins, None), dtype=np.float64)

    def nodes_in(self, later: "Term") -> Indices:
        return np.arange(self.width)

    def entries(self, values: Floats, levels: Indices | None = None) -> tuple[Indices, Floats]:
        """Two nodes and two amounts for each value. `levels` are the items'."""
        origins = self.origin_array
        if self.origins is not None:
            assert levels is not None
            origins = origins.take(levels, mode="clip")
        return self.basis.locate_all(values, origins)

    def block(self, values: Floats, levels: Indices | None = None) -> coo_array:
        nodes, amounts = self.entries(values, levels)
        places = np.arange(len(values)).repeat(2), nodes.ravel()
        return coo_array((amounts.ravel(), places), shape=(len(values), self.width))


@dataclass(frozen=True, kw_only=True)
class Curve(Term):
    """Linear between its knots, flat beyond them, and 0 at the `root`, which has no node."""

    knots: tuple[float, ...]
    root: int
    blank: float  # stands for an unknown value
    period: float = 0.0
    grain: int = 0  # if not 0, the positions within each interval
    shares: tuple[float, ...] = ()  # of a column's curve: its entries in the average row

    @property
    def basis(self) -> core.Basis:
        return core.Basis.curve(
            np.array(self.knots), self.root, self.period, self.grain, self.blank
        )

    @property
    def width(self) -> int:
        return len(self.knots) - 1

    @property
    def step_variances(self) -> Floats:
        if self.name != AGE:
            return super().step_variances
        # Brownian in the age itself at first, where news fades, and later in its logarithm.
        shares = np.diff(self.knots) / self.knots[1] / _YOUTH
        return np.asarray(np.minimum(shares, 0.5) * self.weight**2)

    @property
    def parents(self) -> Indices:
        nodes = np.arange(self.width)
        inward = np.where(nodes < self.root, nodes + 1, nodes - 1)
        return np.where((nodes == self.root - 1) | (nodes == self.root), -1, inward)


@dataclass(frozen=True, kw_only=True)
class Departure(Term):
    """An attribute less the item's usual value of it (Mundlak 1978), in the feature's units."""

    scale: float
    largest: float

    @property
    def basis(self) -> core.Basis:
        return core.Basis.line(self.scale)

    @property
    def parents(self) -> Indices:
        return np.array([-1])

    @property
    def reach(self) -> float:
        return self.largest / self.scale


@dataclass(frozen=True, kw_only=True)
class Walk(Term):
    """How each epoch differs from now, and last how the future may. Now has no entry."""

    epochs: tuple[tuple[float, ...], ...]  # first and last time, impressions and events of each
    span: float  # the time in which it walks `weight`

    @cached
    def _table(self) -> Floats:
        return np.array(self.epochs).reshape(-1, 4)

    @property
    def partition(self) -> core.Epochs:
        return core.Epochs(self._table)

    @property
    def now(self) -> float:
        return self.epochs[-1][1]

    @property
    def basis(self) -> core.Basis:
        return core.Basis.walk(self.partition.ends(), self.span)

    @property
    def width(self) -> int:
        return len(self.epochs) + 1

    @property
    def parents(self) -> Indices:
        return np.append(np.arange(1, len(self.epochs)), [-1, -1])

    @property
    def step_variances(self) -> Floats:
        return np.asarray(np.append(self.partition.steps() / self.span, 1) * self.weight**2)

    def nodes_in(self, later: Term) -> Indices:
        return np.append(later.entries(self._table[:, :2].mean(axis=1))[0][:, 0], later.width - 1)


def as_origins(values: Floats) -> Origins:
    return tuple(np.where(np.isnan(values), None, values).tolist())  # type: ignore[call-overload]
