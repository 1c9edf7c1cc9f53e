"""The times of logs and requests, all on the scale of the first that a model was given."""

import math
import time
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime

import numpy as np

from logitbandit._roles import TIME
from logitbandit._types import Floats
from logitbandit.logs._features import Walk, with_times
from logitbandit.logs._impressions import Impressions, moments_of
from logitbandit.logs._messages import counted, quoted, report
from logitbandit.logs._table import DAY, NO_UNIT, Column, Times, read_times

_WRONG_CLOCK = 30 * DAY  # a shorter leap past today may be a simulation's
_STRAY_SHARE = 0.01
_COARSEST_REQUEST, _REQUEST_STEPS = 900, 256  # in seconds, and in a walk's span


@dataclass(frozen=True, eq=False)
class Timeline:
    """The arrays are those of the test for drift, and empty once the model follows time."""

    is_dated: bool | None = None  # False for numbers of no known unit, and None before any times
    step: float = 0.0  # the finest to which times were given, until the model followed them
    # The rows learnt before the model followed time kept none. These are their first and last, and
    # between them the one that all were given.
    untimed: tuple[float, float, float] | None = None
    epochs: Floats = field(default_factory=lambda: np.empty((0, 4)))
    births: Floats = field(default_factory=lambda: np.empty(0))  # by the item's level, or NaN
    residuals: Floats = field(default_factory=lambda: np.empty((0, 0)))

    def as_learnt(self, values: Floats) -> Floats:
        """Earlier rows, which end with their times, as the policy has them for a late click."""
        if self.untimed is None:
            return values
        (first, then, last), times = self.untimed, values[:, -1]
        return with_times(values[:, :-1], np.where((first <= times) & (times <= last), then, times))

    def on_scale(self, times: Times, column: Column | None, now: float | None) -> Floats | None:
        """None if they are of another kind."""
        if self.is_dated is False and times.doubt != NO_UNIT:
            with suppress(ValueError):  # a count of rounds may have grown to look like a date
                if column is not None and not np.isnan(numbers := column.numbers()).any():
                    return numbers
            return None
        if self.is_dated and times.doubt == NO_UNIT:
            return None
        if times.rival is None:
            return times.seconds
        # With the day or the month first. A log seldom skips months.
        known = [] if now is None else [now]
        readings = times.seconds, times.rival
        return min(readings, key=lambda each: np.ptp(np.append(each[~np.isnan(each)], known)))


def log_times(
    timeline: Timeline, level: Walk | None, log: Impressions
) -> tuple[Timeline, Floats | None]:
    """Rows that have no usable times count as of the latest one, if there is one."""
    epochs = timeline.epochs if level is None else level.epochs
    now = float(epochs[-1][1]) if len(epochs) else None
    table, name, moments = log.table, log.roles[TIME] or "", moments_of(log)
    seconds = None
    if moments is not None:
        column = table[name] if name in table and name not in table.ignored else None
        times = Times(moments.seconds, moments.doubt, moments.rival)
        seconds = timeline.on_scale(times, column, now)
        if timeline.is_dated is None:
            timeline = Timeline(moments.doubt != NO_UNIT, moments.step)
        elif seconds is not None and level is None:
            timeline = replace(timeline, step=min(timeline.step, moments.step))
    if seconds is None:
        if now is not None and len(log):
            report(
                f"{table.name} has no times like those of earlier logs, so its rows count as of "
                "the latest; give them, and name their column in the `time` option"
            )
        return timeline, None if now is None else np.full(len(log), now)
    known = [] if now is None else [epochs[0][0], now]
    first, last = _credible(seconds, table.row_weights, known, bool(timeline.is_dated))
    if wrong := table.count((seconds < first) | (seconds > last)):
        report(
            f"{table.name}: {quoted(name)} lies far from all other times in "
            f"{counted(wrong, 'row')}, which take the nearest of those; mend that clock"
        )
        seconds = np.clip(seconds, first, last)
    return timeline, seconds


def _credible(
    seconds: Floats, weights: Floats, known: list[float], is_dated: bool
) -> tuple[float, float]:
    """The first and last time but for strays, one of which would put all later rows in the past.

    A stray is among a log's outermost few, beyond a gap as long as all the rest; or it lies long
    after the others, and after today.
    """
    if is_dated:
        times = np.sort(np.append(seconds, known))
        if np.diff(times).max(initial=0) <= DAY:  # which spares weighing them
            return float(times[0]), float(times[-1])
    times, codes = np.unique(np.append(seconds, known), return_inverse=True)
    shares = np.bincount(codes, np.append(weights / weights.sum(), [1.0] * len(known)))
    gaps, before = np.diff(times), np.cumsum(shares)[:-1]
    early, late = before < _STRAY_SHARE, shares.sum() - before < _STRAY_SHARE
    first, last = times[early.sum()], times[-1 - late.sum()]
    least = DAY if is_dated else 0
    early &= gaps > np.maximum(last - times[1:], least)
    late &= gaps > np.maximum(times[:-1] - first, least)
    if is_dated:
        tomorrow = time.time() + DAY
        late |= (gaps > _WRONG_CLOCK) & (times[:-1] <= tomorrow) & (times[1:] > tomorrow)
    ends = np.flatnonzero(early).max(initial=-1) + 1, np.flatnonzero(late).min(initial=len(gaps))
    return float(times[ends[0]]), float(times[max(ends)])


def request_times(timeline: Timeline, level: Walk, column: Column) -> Floats | None:
    """They are rounded, so that requests of one moment are scored once. NaN is now."""
    seconds = None
    with suppress(ValueError):
        seconds = timeline.on_scale(read_times(column, blanks=True), column, level.now)
    if seconds is None:
        if not any(column.labels[1][:2]):
            return None
        column.note(
            "times unlike the log's count as the latest learnt",
            "has times unlike those of the log, so they count as the latest learnt",
        )
        return None
    grain = request_grain(timeline, level)
    return level.now + grain * np.ceil((seconds - level.now) / grain)


def plain_request_time(timeline: Timeline, level: Walk, cell: object) -> float | None:
    """The same for one cell, if it is of a kind that needs no table."""
    if timeline.is_dated and type(cell) is str and cell[4:5] == "-":
        with suppress(ValueError):
            cell = datetime.fromisoformat(cell)
    if timeline.is_dated and isinstance(cell, datetime) and cell == cell:  # NaT is not
        seconds = (cell if cell.tzinfo else cell.replace(tzinfo=UTC)).timestamp()
    elif isinstance(cell, int | float) and (5e8 < cell < 4e9 or not timeline.is_dated):
        seconds = cell
    else:
        return None
    grain = request_grain(timeline, level)
    steps = (seconds - level.now) / grain
    return level.now + grain * math.ceil(steps) if math.isfinite(steps) else math.nan


def request_grain(timeline: Timeline, level: Walk) -> float:
    """A power of two times a quarter of an hour, so that dates stay whole."""
    halvings = math.floor(math.log2(level.span / _REQUEST_STEPS / _COARSEST_REQUEST))
    return math.ldexp(_COARSEST_REQUEST, min(halvings, 0) if timeline.is_dated else halvings)
