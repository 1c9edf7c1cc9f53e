"""Whether a column holds times, and those as seconds since 1970."""

import re
import warnings
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray
from pandas.tseries.api import guess_datetime_format

from logitbandit._types import Floats
from logitbandit.logs._messages import counted, quoted
from logitbandit.logs._table.cells import words
from logitbandit.logs._table.lists import is_list
from logitbandit.logs._table.table import LARGEST, Column, Table

DAY = 86_400.0
NO_UNIT = "its numbers have no known unit"
_SPREADSHEET_1970 = 25_569  # its day number
_TWELVE_HOURS = re.compile(r"\b\d\d?(:[\d:.]+ ?)[ap]m", re.IGNORECASE)
_ISO = "ISO8601"
_ISO_DATE = re.compile(r"\d{4}-\d\d-\d\d")
_CALENDAR = 3.8e8, 4.2e9  # the seconds between which any number is taken for a date
# Programs write 0001-01-01, 1753-01-01, 1900-01-01, 9999-12-31 and the like for "no date".
_REAL = -2_177_452_800.0, 29_348_006_400.0  # from 1901 to 2899
_NO_DATE = re.compile(
    r"(\d\d?([-/.])\d\d?\2)?(0\d{3}|1[0-8]\d\d|1900|29\d\d|[3-9]\d{3})(?(1)\b|[-/.]\d\d?[-/.])"
)
_LAST_DAY = 9999_12_31, 253_402_214_400  # as a number, and in seconds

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
    rival: Floats | None = None  # the seconds if the month is first, where it may be


def read_times(column: Column, blanks: bool = False) -> Times:
    """A time with no zone counts as UTC. With `blanks`, an empty cell is NaN and no error.

    So is a placeholder among real times. Without `blanks` it takes the time of the row before.
    """
    quick = _quickly(column.table, column.name)
    if quick is not None and not (np.all if blanks else np.any)(np.isnan(quick.seconds)):
        times, unset = quick, _placeholders(quick)
    else:
        times, unset = _slowly(column, blanks)
    if not unset.any():
        return times
    if not blanks:
        column.note(
            "placeholders for no date take the time of the row before",
            f"has a placeholder for no date in {counted(column.table.count(unset), 'row')}, which "
            "take the time of the row before",
        )

    def without(seconds: Floats) -> Floats:
        seconds = np.where(unset, np.nan, seconds)
        return seconds if blanks else with_blanks_filled(seconds)

    rival = None if times.rival is None else without(times.rival)
    return Times(without(times.seconds), times.doubt, rival)


def _slowly(column: Column, blanks: bool) -> tuple[Times, NDArray[np.bool_]]:
    """With the rows that hold a placeholder."""
    first = next(iter(column.distinct), None)
    if isinstance(first, np.datetime64 | pd.Timestamp):
        times = Times(_padded(_seconds(pd.to_datetime(column.distinct, utc=True)), column))
        unset = _placeholders(times)
    elif ":" not in str(first) and not column.parsed[1].any():  # the second is slow on text
        numbers = _real_numbers(column.parsed[0])
        times, unset = _from_numbers(numbers), np.isnan(numbers) & ~np.isnan(column.parsed[0])
    else:
        texts = _real_texts(column.texts)
        texts = texts if any(texts) else [text.removesuffix(" UTC") for text in column.texts]
        times = _from_texts(texts, column)
        unset = np.array(list(map(bool, column.texts))) & ~np.array(list(map(bool, texts)))
    seconds, unset = times.seconds[column.codes], unset[column.codes]
    unread = np.isnan(seconds) & ~unset
    if blanks and unread.any() and not unread.all():
        unread &= np.array(list(map(bool, column.texts)))[column.codes]
    if unread.any():
        raise column.fault(
            unread, "which is not a time like the others; write it as 2025-01-31 14:05"
        )
    rival = None if times.rival is None else times.rival[column.codes]
    return Times(seconds, times.doubt, rival), unset


def _placeholders(times: Times) -> NDArray[np.bool_]:
    unset = _is_unreal(times.seconds)
    if unset.any() and (times.doubt or (unset | np.isnan(times.seconds)).all()):
        unset[:] = False
    return unset


def _is_unreal(seconds: Floats) -> NDArray[np.bool_]:
    return (seconds < _REAL[0]) | (seconds >= _REAL[1])


def _real_texts(texts: list[str]) -> list[str]:
    """With a blank for each placeholder, which pandas may fail to read."""
    return ["" if _NO_DATE.match(text) else text.removesuffix(" UTC") for text in texts]


def _real_numbers(numbers: Floats) -> Floats:
    """With NaN for each placeholder, such as 0 or -1, if the others are epoch times or dates."""
    unset = _may_be_unset(numbers)
    if unset.any() and len(rest := numbers[~unset & ~np.isnan(numbers)]):
        ends = np.array([rest.min(), rest.max()])
        if ends[0] > 1990_00_00 and calendar_seconds(ends) is not None:
            return np.where(unset, np.nan, numbers)
    return numbers


def _may_be_unset(numbers: Floats) -> NDArray[np.bool_]:
    unset: NDArray[np.bool_] = (numbers <= 0) | (numbers == _LAST_DAY[0])
    for unit in 1, 1e3, 1e6:
        unset |= (numbers >= unit * _LAST_DAY[1]) & (numbers <= unit * (_LAST_DAY[1] + DAY))
    return unset


@dataclass(frozen=True)
class Clock:
    """Reads each piece of a column of times in the way that its first rows show."""

    name: str
    forms: tuple[str, ...] = (_ISO,)  # of text; of two, the first has the day first
    extremes: tuple[float, float] | None = None  # of numbers, which show their unit
    decimal: str | None = None

    @classmethod
    def of(cls, column: Column) -> "Clock":
        name, decimal = column.name, column.table.shown_decimal
        texts = list(filter(None, _real_texts(column.sample())))
        if not texts or (texts[0][:4].isdigit() and "-" in texts[0] and _is_iso(texts)):
            return cls(name)
        if ":" not in texts[0]:
            with suppress(ValueError):
                numbers = _real_numbers(_numbers(column.table, name))
                return cls(name, (), (np.nanmin(numbers), np.nanmax(numbers)), decimal)
        return cls(name) if _is_iso(texts) else cls(name, tuple(dict.fromkeys(_forms(texts[0]))))

    @property
    def may_swap(self) -> bool:
        return len(self.forms) > 1

    @property
    def has_unit(self) -> bool:
        return self.extremes is None or calendar_seconds(np.array(self.extremes)) is not None

    def doubt(self, first: float, last: float) -> str | None:
        """Of a column with these extremes."""
        dated = self.has_unit and _CALENDAR[0] < first and last < _CALENDAR[1]
        return None if self.extremes is None or dated else NO_UNIT

    def read(self, table: Table) -> tuple[Floats, bool | None]:
        """Each row's seconds or NaN, and whether the day is first if only the cells can tell."""
        if self.extremes is None and (seconds := _stamps(table.stored(self.name))) is not None:
            return np.where(_is_unreal(seconds), np.nan, seconds), None
        if self.extremes is not None:
            with suppress(ValueError):
                numbers = _numbers(Table(table.frame, table.name, self.decimal), self.name)
                if self.has_unit:
                    numbers = np.where(_may_be_unset(numbers), np.nan, numbers)
                seconds = calendar_seconds(numbers, self.extremes)
                return numbers if seconds is None else seconds, None
        column = table[self.name]
        texts = _real_texts(column.texts)
        filled = np.array(list(map(bool, texts)))
        readings = [_parsed(texts, form) for form in self.forms]
        unread = [np.isnan(reading) & filled for reading in readings]
        if fitting := [at for at, cells in enumerate(unread) if not cells.any()]:
            shows = self.may_swap and len(fitting) == 1
            return readings[fitting[0]][column.codes], fitting == [0] if shows else None
        odd = min(unread, key=np.sum, default=filled if self.extremes is None else column.parsed[1])
        raise ValueError(
            f"holds {quoted(texts[odd.argmax()])}, which is not a time like the others"
        )


def _quickly(table: Table, name: str) -> Times | None:
    """None unless each cell is empty, or all are typed times, ISO text or plain numbers."""
    if (seconds := _stamps(table.stored(name))) is not None:
        return Times(seconds)
    numbers = _plain_numbers(table, name)
    if numbers is None:
        return None
    times = _from_numbers(_real_numbers(numbers))
    return times if np.array_equal(np.isnan(times.seconds), np.isnan(numbers)) else None


def _stamps(cells: "pd.Series[Any] | None") -> Floats | None:
    if cells is None:
        return None
    if isinstance(cells.array, pd.arrays.DatetimeArray):
        return _seconds(cells)
    if (texts := _arrow_texts(cells)) is None:
        return None
    first = texts[max(pc.index(texts.is_valid(), True).as_py(), 0)].as_py() or ""
    if not _ISO_DATE.match(first):
        return None
    if first.endswith(" UTC"):
        texts = pc.replace_substring(texts, " UTC", "")
    for zone in None, "UTC":
        with suppress(pa.ArrowInvalid):
            pa.array([first.removesuffix(" UTC")]).cast(pa.timestamp("ns", zone))  # to fail fast
            return _seconds(texts.cast(pa.timestamp("ns", zone)).to_pandas())
    return None


def _plain_numbers(table: Table, name: str) -> Floats | None:
    if (cells := table.stored(name)) is None:
        return None
    numbers = None
    if cells.dtype.kind in "iuf":
        numbers = cells.to_numpy(np.float64, na_value=np.nan)
    elif table.decimal != "," and table.delimiter != ";" and (texts := _arrow_texts(cells)):
        with suppress(pa.ArrowInvalid):
            texts[:1].cast(pa.float64())  # to fail fast
            numbers = texts.cast(pa.float64()).to_numpy(zero_copy_only=False)
            if np.isnan(numbers).sum() > texts.null_count:  # "nan" is not an empty cell
                return None
    return None if numbers is None or (np.abs(numbers) > LARGEST).any() else numbers


def _numbers(table: Table, name: str) -> Floats:
    numbers = _plain_numbers(table, name)
    return table[name].numbers() if numbers is None else numbers


def _arrow_texts(cells: "pd.Series[Any]") -> Any:
    """With null for an empty cell. None if there are no cells, or some are not text."""
    if cells.dtype.kind in "OU" and len(cells):
        with suppress(pa.ArrowException, ValueError, TypeError, OverflowError):
            texts = pa.array(cells)
            if pa.types.is_dictionary(texts.type):
                texts = texts.cast(texts.type.value_type)
            if texts.type in (pa.string(), pa.large_string()):
                return pc.if_else(pc.equal(texts, ""), None, texts)
    return None


def _is_iso(texts: list[str]) -> bool:
    return texts[0][:4].isdigit() and not np.isnan(_parsed(texts, _ISO)).all()


def with_blanks_filled(seconds: Floats) -> Floats:
    """A row with no time takes that of the row before, or at the start that of the row after."""
    if not np.isnan(seconds).any():
        return seconds
    return np.asarray(pd.Series(seconds).ffill().bfill(), dtype=np.float64)


def calendar_seconds(numbers: Floats, extremes: tuple[float, float] | None = None) -> Floats | None:
    """Numbers that lie where epoch times, spreadsheet days or dates such as 20250131 do."""
    low, high = extremes or (np.nanmin(numbers), np.nanmax(numbers))
    for unit in 1, 1e3, 1e6, 1e9:
        if low / unit > 5e8 and high / unit < 4e9:
            return numbers / unit
    if low > 30_000 and high < 60_000:
        return (numbers - _SPREADSHEET_1970) * DAY
    if low > 1990_00_00 and high < 2100_00_00:
        codes, dates = pd.factorize(numbers, use_na_sentinel=False)
        return _parsed([f"{number:.0f}" for number in dates], "%Y%m%d")[codes]
    return None


def _from_numbers(numbers: Floats) -> Times:
    seconds = None if np.isnan(numbers).all() else calendar_seconds(numbers)
    return Times(numbers, NO_UNIT) if seconds is None else Times(seconds)


def _from_texts(texts: list[str], column: Column) -> Times:
    first = next(filter(None, texts))
    if first[:4].isdigit() and not np.isnan(iso := _parsed(texts, _ISO)).all():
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
        return Times(best, doubt, other)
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
    """The same, whatever unit pandas chose."""
    ticks = stamps.to_numpy(f"M8[{stamps.array.unit}]")
    in_second = np.timedelta64(1, "s") // np.timedelta64(1, stamps.array.unit)
    whole, rest = np.divmod(ticks.view(np.int64), in_second)
    return np.where(np.isnat(ticks), np.nan, whole + rest / in_second)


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
    numbers = _real_numbers(values)[column.codes]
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
