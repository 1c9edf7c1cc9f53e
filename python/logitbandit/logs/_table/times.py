"""Whether a column holds times, and those as seconds since 1970."""

import re
import warnings
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from pandas.tseries.api import guess_datetime_format

from logitbandit._types import Floats
from logitbandit.logs._table.cells import words
from logitbandit.logs._table.lists import is_list
from logitbandit.logs._table.table import Column

DAY = 86_400.0
_SPREADSHEET_1970 = 25_569  # its day number
_TWELVE_HOURS = re.compile(r"\b\d\d?(:[\d:.]+ ?)[ap]m", re.IGNORECASE)
_EPOCH = pd.Timestamp(0, tz="UTC")

_FEW_TIMES = 50
_LEAST_EPOCH = 5e8
_TIME_NAME = re.compile(r"(.*_)?(time|timestamp|datetime|date|day|ts|epoch|at|created)(_.*)?")
_MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
_TIME_TEXT = re.compile(
    rf"\d{{4}}([-/.])\d\d?\1\d\d?(?!\d)|\d\d?([-/])\d\d?\2\d\d|\d\d?\.\d\d?\.(\d{{4}}|\d\d\b)(?!\.)"
    rf"|\d\d?:\d\d|\d{{8}}t\d|\b\d\d?[ .-]+{_MONTH}[ .,-]+\d\d|\b{_MONTH}\.? \d\d?,? \d{{4}}",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Times:
    """Each row's time. With a `doubt` only their order is known, and it says why."""

    seconds: Floats
    doubt: str | None = None


def read_times(column: Column, blanks: bool = False) -> Times:
    """A time with no zone counts as UTC. With `blanks`, an empty cell is NaN and no error."""
    first = next(iter(column.distinct), None)
    if isinstance(first, np.datetime64 | pd.Timestamp):
        times = Times(_padded(_seconds(pd.to_datetime(column.distinct, utc=True)), column))
    elif ":" not in str(first) and not column.parsed[1].any():  # the second is slow on text
        times = _from_numbers(column.parsed[0])
    else:
        times = _from_texts(column)
    seconds = times.seconds[column.codes]
    unread = np.isnan(seconds)
    if blanks and unread.any() and not unread.all():
        unread &= np.array(list(map(bool, column.texts)))[column.codes]
    if unread.any():
        raise column.fault(
            unread, "which is not a time like the others; write it as 2025-01-31 14:05"
        )
    return Times(seconds, times.doubt)


def with_blanks_filled(seconds: Floats) -> Floats:
    """A row with no time takes that of the row before, or at the start that of the row after."""
    return np.asarray(pd.Series(seconds).ffill().bfill(), dtype=np.float64)


def calendar_seconds(numbers: Floats) -> Floats | None:
    """Numbers that lie where epoch times, spreadsheet days or dates such as 20250131 do."""
    low, high = np.nanmin(numbers), np.nanmax(numbers)
    for unit in 1, 1e3, 1e6, 1e9:
        if low / unit > 5e8 and high / unit < 4e9:
            return numbers / unit
    if low > 30_000 and high < 60_000:
        return (numbers - _SPREADSHEET_1970) * DAY
    if low > 1990_00_00 and high < 2100_00_00:
        return _parsed([f"{number:.0f}" for number in numbers], "%Y%m%d")
    return None


def _from_numbers(numbers: Floats) -> Times:
    seconds = None if np.isnan(numbers).all() else calendar_seconds(numbers)
    return Times(numbers, "its numbers have no known unit") if seconds is None else Times(seconds)


def _from_texts(column: Column) -> Times:
    texts = [text.removesuffix(" UTC") for text in column.texts]
    first = next(filter(None, texts))
    if first[:4].isdigit() and not np.isnan(iso := _parsed(texts, "ISO8601")).all():
        return Times(iso)
    forms = dict.fromkeys(_forms(first))
    readings = [_parsed(texts, form) for form in forms] or [np.full(len(texts), np.nan)]
    best = min(readings, key=lambda seconds: np.isnan(seconds).sum())
    known = ~np.isnan(best)
    # The sum is NaN for a reading that fails.
    rivals = (reading for reading in readings if np.abs(reading - best)[known].sum() > 0)
    if (other := next(rivals, None)) is None:
        return Times(best)
    doubt = "its dates may have the day or the month first"
    if np.array_equal(np.argsort(best), np.argsort(other)):
        return Times(best, doubt)
    raise column.fault(
        (known & (best != other))[column.codes], f"and {doubt}; write them as 2025-01-31"
    )


def _forms(text: str) -> list[str]:
    """With the day first, and with the month first. A date with dots has its day first."""
    text = _TWELVE_HOURS.sub(r"01\1AM", text)  # it cannot guess from 12:00 AM or 1:00 PM
    orders = [True] if "." in text[:3] else [False] if text[:4].isdigit() else [True, False]
    with warnings.catch_warnings(action="ignore", category=UserWarning):  # of the order not taken
        guessed = [guess_datetime_format(text, dayfirst=order) for order in orders]
        if not any(guessed):  # it cannot guess a year of two digits
            guessed = [
                form.replace("%Y", "%y")
                for order in orders
                if (form := guess_datetime_format(_with_century(text), dayfirst=order))
            ]
    return list(filter(None, guessed))


def _with_century(text: str) -> str:
    date, space, rest = text.partition(" ")
    return f"{date[:-2]}20{date[-2:]}{space}{rest}"


def _parsed(texts: list[str], form: str) -> Floats:
    return _seconds(pd.to_datetime(texts, format=form, utc=True, errors="coerce"))


def _seconds(stamps: Any) -> Floats:
    return np.asarray((stamps - _EPOCH).total_seconds(), dtype=np.float64)


def _padded(seconds: Floats, column: Column) -> Floats:
    """A missing cell has the code after those of the distinct ones."""
    return np.append(seconds, [np.nan] * (column.codes.max() + 1 - len(seconds)))


def is_time(column: Column) -> bool:
    if reads_as_time(column):  # first, since it needs only a sample
        return True
    if column.distinct.dtype.kind not in "iuf" and not _TIME_NAME.fullmatch(words(column.name)):
        return False
    values, unreadable = column.parsed
    if unreadable.any() or np.isnan(values).all():
        return False
    numbers = values[column.codes]
    return is_timestamp(column.name, numbers[~np.isnan(numbers)])


def reads_as_time(column: Column) -> bool:
    if column.distinct.dtype.kind in "iufb" or any(map(is_list, column.distinct[:1])):
        return False
    sample = column.sample()
    return sum(bool(_TIME_TEXT.search(text)) for text in sample) > 0.8 * len(sample)


def is_timestamp(name: str, values: Floats) -> bool:
    dated = calendar_seconds(values[[values.argmin(), values.argmax()]]) is not None
    if _TIME_NAME.fullmatch(words(name)):
        return dated or (is_ordered(values) and len(np.unique(values)) > _FEW_TIMES)
    epoch = dated and values.min() > _LEAST_EPOCH
    return bool(epoch and (is_ordered(values) or np.ptp(values) < 0.05 * values.max()))


def is_ordered(values: Floats) -> bool:
    steps = np.diff(values)
    return bool((steps >= 0).all() or (steps <= 0).all())
