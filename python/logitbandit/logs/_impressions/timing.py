"""When the rows happened: their order, their discounting, and which are too young for clicks."""

import re
import time
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from logitbandit._roles import TIME
from logitbandit._types import Floats, Indices
from logitbandit.logs._impressions.impressions import Impressions, Tally
from logitbandit.logs._impressions.names import usually_named
from logitbandit.logs._messages import counted, quoted, report
from logitbandit.logs._table import (
    DAY,
    Column,
    Table,
    Times,
    is_time,
    read_times,
    with_blanks_filled,
    words,
)

_PERIOD = re.compile(r"(.*_)?(day|week|month|quarter|year|period|round|step)(_(no|num|number))?")
_CLOCK_ONLY = re.compile(r"\d\d?:\d\d(:[\d.]+)?( ?[ap]m)?", re.IGNORECASE)

_LEAST_CHANGES = 0.05  # between neighbours' outcomes, as a share of those in a random order
_TELLING_CHANGES = 20


@dataclass(frozen=True)
class Moments:
    """When each row of a log happened, to within `step`. With a `doubt` only the order is sure."""

    seconds: Floats
    step: float  # the width of a merged log's periods, or a day if there are only dates, or 0
    doubt: str | None = None
    rival: Floats | None = None  # as of `Times`


def moments_of(log: Impressions) -> Moments | None:
    """None if the log has no times that can be read.

    A blank takes a neighbour's time, or where rows were merged the median.
    """
    table, name = log.table, log.roles[TIME]
    if (
        name is None
        or not len(log)
        or not (table.times or (name in table and name not in table.ignored))
    ):
        return None
    try:
        times = table.times or read_times(table[name], blanks=True)
        if table.times and table.times.fault:
            raise ValueError(table.times.fault)
        if np.isinf(times.seconds).any():
            raise table[name].fault(np.isinf(times.seconds), "which is not a time; correct it")
    except ValueError as error:
        report(f"{error}. The log is taken as of one moment")
        return None
    seconds = with_blanks_filled(times.seconds)
    step = (table.times.step if table.times else 0.0) or (0.0 if (seconds % DAY).any() else DAY)
    rival = times.rival if isinstance(times, Times) else None
    return Moments(
        seconds, step, times.doubt, rival if rival is None else with_blanks_filled(rival)
    )


def guess_time(log: Table, free: Sequence[str]) -> str | None:
    for name in usually_named(TIME, free):
        if log.is_dated(name):
            return name
        if not any(map(_CLOCK_ONLY.fullmatch, log[name].sample(5))) and is_time(log[name]):
            return name
    return None


def has_rivals(log: Table, name: str) -> bool:
    return any(other != name and is_time(log[other]) for other in log.names)


def times_for_order(
    log: Table, name: str | None, insist: bool, otherwise: str = "taken in the order of its rows"
) -> Floats | None:
    """None if they are not known, and the log is then treated as `otherwise` says."""
    if not len(log):
        return None
    if name is None:
        head_sample = log.head_sample
        if other := next(
            (name for name in head_sample.names if _may_order(head_sample[name])), None
        ):
            report(
                f"{log.name} is {otherwise}; if {quoted(other)} says when "
                "they happened, put it in the `time` option"
            )
        return None
    try:
        seconds = read_times(log[name], blanks=not insist).seconds
    except ValueError as error:
        if insist:
            raise
        report(f"{error}. The log is {otherwise}")
        return None
    if blank := log.count(np.isnan(seconds)):
        report(
            f"{log.name}: {quoted(name)} is empty in {counted(blank, 'row')}, or a placeholder for "
            "no date; those take the time of the row before"
        )
    return with_blanks_filled(seconds)


def is_period_name(name: str, values: int) -> bool:
    """`opened_same_day` is none, with its two values."""
    found = _PERIOD.fullmatch(words(name))
    return found is not None and (not found[1] or values > 2)


def _may_order(column: Column) -> bool:
    """A time, or a period by which the log is sorted."""
    runs = np.count_nonzero(np.diff(column.codes)) + 1
    periods = _PERIOD.fullmatch(words(column.name)) and 1 < len(column.distinct) == runs
    return bool(periods) or is_time(column)


def old_enough(log: Impressions, clicks: Table | None) -> Impressions:
    """Without the rows, clicked or not, that are younger than the wait at the log's end."""
    table, name, wait = log.table, log.roles[TIME], log.roles.wait
    if not wait or not len(log):
        return log
    if name is None:
        raise ValueError(
            f"{table.name} has no column of times, which `wait` needs; set the `time` option, "
            "or set `wait` to 0"
        )
    times = read_times(table[name])
    if times.doubt:
        raise ValueError(
            f"{table.name}: `wait` cannot use {quoted(name)}, as {times.doubt}; "
            "write the times as 2025-01-31 14:05"
        )
    ends = [latest(times.seconds)]
    if clicks is not None and len(clicks) and name in clicks:
        ends.append(latest(read_times(clicks[name]).seconds))
    # A row with only a date may be from the end of that day, and the log from its start.
    slack = DAY if not (times.seconds % DAY).any() else 0
    young = times.seconds + slack > max(ends) - wait
    if young.any():
        start = pd.Timestamp(round(times.seconds[young].min()), unit="s")
        report(
            f"{table.name}: held back {counted(table.count(young), 'row')}, those from {start} UTC "
            f"on, which are within {pd.Timedelta(seconds=wait)} of its end; send them again later"
        )
    return log.select(~young)


def latest(seconds: Floats) -> float:
    """A wrong clock in the future must not make the other rows look old."""
    return float(seconds[seconds <= time.time() + DAY].max(initial=seconds.min()))


def discounted_alike(log: Impressions, tally: Tally, forgetting: float) -> Tally:
    """Weights under which the observations of one moment are discounted alike, in any order."""
    if forgetting == 1 or (moments := _moments(log, tally)) is None:
        return tally
    weights = np.ones(len(tally.outcomes)) if tally.weights is None else tally.weights
    return tally._replace(weights=_evened(weights, moments, np.log(forgetting)))


def _moments(log: Impressions, tally: Tally) -> Indices | None:
    """The number of each observation's moment, from 0, unless all are apart."""
    if log.times is not None:
        moments = np.unique(log.times[tally.rows], return_inverse=True)[1]
        return moments if moments.max(initial=0) + 1 < len(moments) else None
    counts = log.table.weights is not None and not log.sampled
    if not counts and not _is_sorted(tally.outcomes):
        return None
    report(
        f"{log.table.name} {'holds counts' if counts else 'is sorted by outcome'} and has no "
        "times, so all its rows are discounted alike; for `forgetting` within it, set the `time` "
        "option"
    )
    return np.zeros(len(tally.outcomes), dtype=np.intp)


def _is_sorted(outcomes: Indices) -> bool:
    expected = len(outcomes) - np.square(np.bincount(outcomes)).sum() / max(len(outcomes), 1)
    changes = np.count_nonzero(np.diff(outcomes))
    return bool(expected >= _TELLING_CHANGES and changes <= _LEAST_CHANGES * expected)


def _evened(weights: Floats, moments: Indices, rate: float) -> Floats:
    """The last L of a moment's W keep 1 - f^L, which is to be their share of its 1 - f^W."""
    totals = np.bincount(moments, weights)
    running = np.cumsum(weights)
    ends = np.flatnonzero(np.diff(moments, append=-1))
    later = np.clip((running[ends][moments] - running) / totals[moments], 0, 1 - 1e-16)
    after = np.log1p(later * np.expm1(rate * totals)[moments]) / rate
    firsts = np.diff(moments, prepend=-1) > 0
    evened: Floats = np.where(firsts, totals[moments], np.roll(after, 1)) - after
    return np.maximum(evened, 0)
