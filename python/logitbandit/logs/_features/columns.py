"""How one column becomes numbers.

`read` turns a column into one value a row and reports what it had to bend. The column's block of
the design has at most one non-zero a row, whose offset and amount `entries` gives; `values` is
its inverse. The first `crossed_width` offsets of a block are the ones that enter interactions.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from logitbandit._forks import cached
from logitbandit._types import Floats, Indices
from logitbandit.logs._messages import counted, listing, quoted, report
from logitbandit.logs._table import LARGEST, Column, LabelIndex, folded, totals_by_value

MISSING_NUMBERS = "missing cells take the fitted mean"
BEYOND_RANGE = "cells outside the fitted range take its nearer end"


_FAR = 3  # times the range of the other values
_MOST_OUTLIERS = 0.05  # of the rows
_STAND_INS = 5  # the most distinct values at either end
_TELLING_VALUES = 10  # distinct ones; among fewer, a gap is no surprise


def inlying_range(distinct: Floats, totals: Floats) -> tuple[float, float]:
    """The range without the few values that a wide gap parts from the others, such as 999999."""
    running = np.cumsum(totals)
    low, high = np.searchsorted(running / running[-1], [_MOST_OUTLIERS, 1 - _MOST_OUTLIERS])
    if high - low + 1 < _TELLING_VALUES:
        return float(distinct[0]), float(distinct[-1])
    gaps = np.diff(distinct)
    above = gaps[high:] > _FAR * (distinct[high:-1] - distinct[low])
    below = gaps[:low] > _FAR * (distinct[high] - distinct[1 : low + 1])
    first = np.flatnonzero(below).max(initial=-1) + 1
    last = high + np.flatnonzero(above).min(initial=len(above))
    if first > _STAND_INS:  # so many are a part of the distribution
        first = np.intp(0)
    if last < len(distinct) - 1 - _STAND_INS:
        last = len(distinct) - 1
    return float(distinct[first]), float(distinct[last])


def spread_of(values: Floats, weights: Floats | None) -> tuple[float, float, float, float, float]:
    """The lowest and the highest value, the centre, the scale and the standard deviation."""
    if weights is None:
        values = np.sort(values)  # so that row order leaves no trace
    else:
        order = np.lexsort((weights, values))
        values, weights = values[order], weights[order] / weights.sum()
    low, high = float(values[0]), float(values[-1])
    centre = float(np.clip(np.average(values, weights=weights), low, high))
    deviation = float(np.sqrt(np.average(np.square(values - centre), weights=weights)))
    # Two standard deviations put a slope on the footing of a category's effect. The second
    # term keeps the rare non-zero cell of a sparse column from dwarfing all the others.
    scale = max(2 * deviation, (high - centre) / 2, (centre - low) / 2)
    return low, high, centre, scale if scale > 1 / LARGEST else 1.0, deviation


@dataclass(frozen=True)
class Numeric:
    """(value - centre)/scale, then a flag for a missing cell if fitting met any."""

    name: str
    low: float
    high: float
    centre: float
    scale: float
    flags_missing: bool
    deviation: float = 0.0  # 0 in format version 1, which did not keep it

    typical_square: ClassVar[float] = 0.25  # of an entry, as the scale is two deviations

    @classmethod
    def fit(cls, column: Column, clips_outliers: bool = True) -> "Numeric":
        values = column.numbers()
        present, weights = ~np.isnan(values), column.table.weights
        values, weights = values[present], None if weights is None else weights[present]
        by_value = totals_by_value(values, weights)
        if weights is not None and (weights == np.rint(weights)).all():
            values, weights = by_value  # whose sums are exact, in any order of the rows
        inlying = np.clip(values, *inlying_range(*by_value))
        if not clips_outliers and (far := values[inlying != values]).size:
            report(
                f"{column.table.name}: {quoted(column.name)} has {far[0]:.6g}, so far from its "
                "others that they will hardly differ; if it stands for missing, leave it empty"
            )
        spread = spread_of(inlying if clips_outliers else values, weights)
        return cls(column.name, *spread[:4], not present.all(), spread[4])

    @property
    def width(self) -> int:
        return 1 + self.flags_missing

    @property
    def crossed_width(self) -> int:
        return 1

    @property
    def largest_norm(self) -> float:
        reach = max(self.high - self.centre, self.centre - self.low) / self.scale
        return max(reach, float(self.flags_missing))

    @property
    def blank(self) -> float:
        return np.nan

    def read(self, column: Column) -> Floats:
        values = column.numbers()
        if missing := column.table.count(np.isnan(values)):
            column.note(
                MISSING_NUMBERS,
                f"is missing in {counted(missing, 'row')}, which take the fitted mean "
                f"{self.centre:.6g}{' and an effect of their own' if self.flags_missing else ''}",
            )
        if beyond := column.table.count((values < self.low) | (values > self.high)):
            reach = _FAR * (self.high - self.low)
            far = values[(values < self.low - reach) | (values > self.high + reach)]
            remedy = "to widen it, fit again"
            if 0 < len(np.unique(far)) <= 2 * _STAND_INS:
                remedy = f"if {far[0]:.6g} stands for missing, leave it empty, and if such values "
                remedy += "are usual, fit again on a log with more of them"
            column.note(
                BEYOND_RANGE,
                f"is outside the fitted range {self.low:.6g} to {self.high:.6g} in "
                f"{counted(beyond, 'row')}, which take the nearer end; {remedy}",
            )
        return np.clip(values, self.low, self.high)

    def entries(self, values: Floats) -> tuple[Indices, Floats]:
        missing = np.isnan(values)
        amounts = np.where(missing, float(self.flags_missing), (values - self.centre) / self.scale)
        return (missing & self.flags_missing).astype(np.intp), amounts

    def values(self, offsets: Indices, amounts: Floats) -> Floats:
        return np.where(offsets == 1, np.nan, self.centre + amounts * self.scale)


@dataclass(frozen=True)
class Categorical:
    """One indicator for each level, and a last one for all other values.

    NaN stands for an item that nothing describes, and counts as the commonest level. With a level
    of their own, or with none, such items would pass their rates on to each other.

    The fitted levels come first, commonest first, and then the `added` ones that updates met.
    """

    name: str
    levels: tuple[str, ...]
    added: int = 0

    typical_square: ClassVar[float] = 1.0

    @classmethod
    def fit(cls, column: Column, limit: int) -> "Categorical":
        levels = tuple(_commonest_first(column)[:limit])
        _report_twins(column, levels, levels)
        return cls(column.name, levels)

    def unseen(self, column: Column) -> list[str]:
        labels = _commonest_first(column)
        return [labels[at] for at in np.flatnonzero(self._index.positions(labels) < 0)]

    @cached
    def _index(self) -> LabelIndex:
        return LabelIndex(self.levels)

    def extended(self, labels: Sequence[str], column: Column) -> "Categorical":
        levels = (*self.levels, *labels)
        _report_twins(column, levels, labels)
        return Categorical(self.name, levels, self.added + len(labels))

    @property
    def width(self) -> int:
        return len(self.levels) + 1

    @property
    def crossed_width(self) -> int:
        return len(self.levels)

    @property
    def largest_norm(self) -> float:
        return 1.0

    @property
    def blank(self) -> float:
        return float(self.levels.index("") if "" in self.levels else len(self.levels))

    def read(self, column: Column) -> Floats:
        codes, labels = column.labels
        offsets = self._index.positions(labels)
        if "" in labels and "" in self.levels:
            missing = counted(column.table.count(codes == labels.index("")), "row")
            column.note(
                "empty cells form their own category",
                f"is empty in {missing}, which form their own category",
            )
        if others := [label for label, at in zip(labels, offsets, strict=True) if at < 0]:
            rows = counted(column.table.count(offsets[codes] < 0), "row")
            column.note(
                "unknown values share one effect",
                f"has {listing(others)} in {rows}; values outside the {len(self.levels)} known "
                "categories share one effect",
            )
        return np.where(offsets < 0, len(self.levels), offsets).astype(np.float64)[codes]

    def entries(self, values: Floats) -> tuple[Indices, Floats]:
        return np.where(np.isnan(values), 0, values).astype(np.intp), np.ones(len(values))

    def values(self, offsets: Indices, amounts: Floats) -> Floats:
        return offsets.astype(np.float64)


@dataclass(frozen=True)
class Slot:
    """An indicator for each of the `width` slots after the first. Deeper ones count as the last.

    The first slot has none, so rows learnt before there were slots count as shown in it.
    """

    name: str
    width: int

    typical_square: ClassVar[float] = 1.0
    largest_norm: ClassVar[float] = 0.0  # outside the divisor, which a later slot must not change
    crossed_width: ClassVar[int] = 0
    blank: ClassVar[float] = 0.0

    def entries(self, values: Floats) -> tuple[Indices, Floats]:
        return np.clip(values - 1, 0, self.width - 1).astype(np.intp), (values > 0).astype(float)

    def values(self, offsets: Indices, amounts: Floats) -> Floats:
        return np.where(amounts == 0, 0.0, offsets + 1)


def _commonest_first(column: Column) -> list[str]:
    codes, labels = column.labels
    counts = column.table.totals(codes, len(labels)).tolist()
    return [label for _, label in sorted(zip((-n for n in counts), labels, strict=True))]


def _report_twins(column: Column, levels: Sequence[str], new: Sequence[str]) -> None:
    alike = {level: " ".join(folded(level).rstrip(".,;").split()) for level in levels}
    counts = Counter(alike.values())
    doubled = {alike[level] for level in new if counts[alike[level]] > 1}
    if twins := [level for level in levels if alike[level] in doubled]:
        report(
            f"{column.table.name}: {quoted(column.name)} has {listing(twins)}, which look "
            "alike but are separate categories; if they are one, spell them one way"
        )
