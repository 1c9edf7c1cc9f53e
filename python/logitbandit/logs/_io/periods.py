"""The coarse times by which a large log's rows stay apart when they are merged.

Periods are nested, and more rows can only ask for longer ones. So a part of a log is never rounded
further than the whole will be, and the result is the same however it is cut or ordered.
"""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from logitbandit import _thresholds
from logitbandit._types import Floats, Indices
from logitbandit.logs._messages import quoted
from logitbandit.logs._table import DAY, Clock, MergedTimes, Table, numbered

_HOUR = DAY / 24
# From about a second to an hour by halves, then from three hours on by doubles. 0 is no rounding.
_STEPS = (0.0, *(_HOUR * 2.0**n for n in range(-12, 1)), *(DAY * 2.0**n for n in range(-3, 16)))
_STEPS_WITHOUT_UNIT = (0.0, *(2.0**n for n in range(-20, 64)))
_LEAST_PERIODS = 8  # that have rows, so that a stray time in 1970 counts as only one
_ADDED_SHARE = 0.25  # of the rows that there would be without times


@dataclass(frozen=True)
class Periods:
    starts: Floats  # of each row's, or NaN for a blank
    step: float = 0.0
    limits: tuple[float, float] = np.inf, -np.inf  # the first and the last time, as they were
    swapped_limits: tuple[float, float] = np.inf, -np.inf  # the same if the month is first
    day_first: bool | None = None  # once a date has shown it; until then it is taken to be
    fault: str | None = None  # with which no time is kept

    @classmethod
    def read(cls, table: Table, clock: Clock) -> "Periods":
        blanks = np.full(len(table), np.nan)
        if clock.name not in table or not len(table):
            return cls(blanks)
        try:
            seconds, day_first = clock.read(table)
        except ValueError as error:
            return cls(blanks, fault=str(error))
        is_open = clock.may_swap and day_first is None
        swapped = _with_days_for_months(seconds) if is_open else seconds
        return cls(seconds, 0.0, _limits(seconds), _limits(swapped), day_first)

    @classmethod
    def joined(cls, parts: Sequence["Periods"]) -> "Periods":
        orders = {part.day_first for part in parts} - {None}
        faults = [part.fault for part in parts if part.fault]
        if len(orders) > 1:
            faults.append("has dates with the day first, and others with the month first")
        if faults:
            return cls(np.full(sum(len(part.starts) for part in parts), np.nan), fault=faults[0])
        if orders == {False}:
            parts = [part._swapped() if part.day_first is None else part for part in parts]
        step = max(part.step for part in parts)
        return cls(
            np.concatenate([part._rounded(step) for part in parts]),
            step,
            _widest([part.limits for part in parts]),
            _widest([part.swapped_limits for part in parts]),
            next(iter(orders), None),
        )

    def coarsened(self, keys: Indices, clock: Clock, is_all: bool) -> "Periods":
        """The shortest that set few enough rows apart.

        `keys` numbers the rows that are equal but for their times. What a larger log might allow is
        kept, unless this `is_all` of it.
        """
        timeless = int(keys.max(initial=-1)) + 1
        added: float = _thresholds.ROWS_ADDED_BY_TIME
        if is_all:
            added = min(added, max(_thresholds.TIMED_ROWS - timeless, _ADDED_SHARE * timeless))
        if len(keys) <= timeless + added:
            return self
        places, firsts = numbered(self.starts)
        distinct = replace(self, starts=self.starts[firsts])

        def is_enough(step: float) -> bool:
            pairs = numbered(distinct._rounded(step))[0][places] * timeless + keys
            return 1 + int(np.count_nonzero(np.diff(np.sort(pairs)))) <= timeless + added

        def is_too_long(step: float) -> bool:
            if step > DAY and clock.may_swap and self.day_first is None:
                return True
            return pd.Series(distinct._rounded(step)).nunique() < _LEAST_PERIODS

        step = self.step
        if not is_enough(step):
            steps = [s for s in (_STEPS if clock.has_unit else _STEPS_WITHOUT_UNIT) if s > step]
            if steps := steps[: bisect_left(steps, True, key=is_too_long)]:
                step = steps[bisect_left(steps[:-1], True, key=is_enough)]
        return replace(self, starts=self._rounded(step), step=step)

    def times(self, table: Table, clock: Clock) -> MergedTimes:
        """The middle of the part of each period that the log covers. A blank takes the median."""
        known, doubt, fault = ~np.isnan(self.starts), clock.doubt(*self.limits), self.fault
        if not known.any():
            fault = fault or "is empty"
        elif clock.may_swap and self.day_first is None:
            distinct = replace(self, starts=np.unique(self.starts[known]))
            if not np.array_equal(other := distinct._swapped().starts, distinct.starts):
                doubt = "its dates may have the day or the month first"
            if (np.diff(other) < 0).any():
                fault = "has dates that may have the day or the month first"
        if fault:
            advice = "write the times as 2025-01-31 14:05"
            return MergedTimes(
                self.starts, 0, None, f"{table.name}: {quoted(clock.name)} {fault}; {advice}"
            )
        ends = np.minimum(self.starts + self.step, self.limits[1])
        seconds = (np.maximum(self.starts, self.limits[0]) + ends) / 2
        if not known.all():
            values, codes = np.unique(seconds[known], return_inverse=True)
            rows = np.bincount(
                codes, None if table.repeats is None else table.repeats[known]
            ).cumsum()
            seconds[~known] = values[np.searchsorted(rows, rows[-1] / 2)]
        return MergedTimes(seconds, self.step, doubt)

    def _rounded(self, step: float) -> Floats:
        return self.starts if step == self.step else np.floor(self.starts / step) * step

    def _swapped(self) -> "Periods":
        """With days for months. That keeps the order within a day, and no period is longer."""
        starts = _with_days_for_months(self.starts)
        return replace(self, starts=starts, limits=self.swapped_limits)


def _limits(seconds: Floats) -> tuple[float, float]:
    return np.fmin.reduce(seconds, initial=np.inf), np.fmax.reduce(seconds, initial=-np.inf)


def _widest(limits: Sequence[tuple[float, float]]) -> tuple[float, float]:
    return min(first for first, _ in limits), max(last for _, last in limits)


def _with_days_for_months(seconds: Floats) -> Floats:
    days = (np.nan_to_num(seconds) // DAY).astype(np.int64).astype("M8[D]")
    months, years = days.astype("M8[M]"), days.astype("M8[Y]").astype("M8[M]")
    swapped = (years + (days - months).astype(int)).astype("M8[D]") + (months - years).astype(int)
    return np.asarray(seconds + (swapped - days).astype(int) * DAY)
