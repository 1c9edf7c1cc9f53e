"""Whether a column can be a feature, and of what kind, judged by its name and its cells."""

import re

import numpy as np

from logitbandit.logs._features import DENSE_LEVELS
from logitbandit.logs._impressions import (
    is_identifier,
    is_propensity,
    is_request,
    is_unnamed,
    is_written_by_choose,
)
from logitbandit.logs._messages import quoted, report
from logitbandit.logs._table import (
    LARGEST,
    Column,
    Table,
    as_number,
    is_ordered,
    is_timestamp,
    reads_as_time,
    words,
)

# Why a column is left out.
ANOTHER_NAME = "another name for the item"
UNRECURRING = (
    COUNTER := "a counter",
    ROW_ID := "a row id",
    TIMESTAMP := "a timestamp",
    _PROPENSITY := "the logging propensity",
    _REQUEST := "a request id",
    _CHOSEN := "written by `choose`",
    _SCATTERED := "an id, with too many values",
    _OF_OCCASION := "an id of one occasion",
    SELDOM := "an id, whose values seldom recur",
)

_FEW_VALUES = 50
_RECURRING = 5  # a value with fewer rows than this teaches next to nothing

# These name one occasion, so however many rows share a value, no later row will.
_OCCASION = re.compile(r"(.*[_.])?(session|visit|view|impression|event|order|transaction)_?u?u?id")
_CODE = re.compile(r"0\d+|\d{17,}")  # a leading zero, or more digits than a double holds


def holds_numbers(column: Column) -> bool:
    """Whether the column is a quantity. One that mostly is, with stray text, is an error."""
    sample = column.sample()
    if (
        column.declared_categorical
        or is_identifier(column.name)
        or not any(np.isfinite(as_number(text, mark)) for text in sample for mark in ".,")
        or any(map(_CODE.fullmatch, sample))
    ):
        return False
    values, unreadable = column.parsed
    if not unreadable.any():
        return True
    if 2 * column.table.count(unreadable[column.codes]) >= column.table.count():
        return False
    if len(values) > 12:
        raise column.fault(
            unreadable[column.codes],
            "though most of the column is numbers; correct it, or put the column in the "
            "`categorical` or the `exclude` option",
        )
    report(
        f"{column.table.name}: {quoted(column.name)} mixes numbers with text such as "
        f"{quoted(column.texts[int(unreadable.argmax())])}, so its values are categories"
    )
    return False


def unfit_name(table: Table, name: str) -> str | None:
    """Why a column is no feature, as far as its name and a glance at its cells tell."""
    if is_unnamed(name):
        return ROW_ID
    if is_propensity(name):
        return _PROPENSITY
    if is_request(name):
        return _REQUEST
    if is_written_by_choose(table, name):
        return _CHOSEN
    return TIMESTAMP if reads_as_time(table[name]) else None


def is_constant(column: Column, numeric: bool) -> bool:
    if not numeric:
        return len(column.labels[1]) < 2
    values = column.numbers()
    missing = np.isnan(values)
    return bool(missing.all() or (not missing.any() and np.ptp(values) < 1 / LARGEST))


def unfit_labels(column: Column, sparse: bool) -> str | None:
    counts = np.sort(column.table.totals(column.labels[0]))[::-1]
    rows = counts.sum()
    named_id = is_identifier(column.name)
    if len(counts) > max(0.9 * column.table.count(), 2 if named_id else 10):
        return ROW_ID
    if len(counts) <= _FEW_VALUES:
        return None
    if not sparse:
        scattered = counts[:DENSE_LEVELS].sum() < rows / 2
        return _SCATTERED if scattered or named_id else None
    if _OCCASION.fullmatch(words(column.name)):
        return _OF_OCCASION
    rest = counts[1:]  # the commonest value may be a blank, or "anonymous"
    useful = rest[rest >= _RECURRING].sum()
    if not named_id:
        useful = max(useful, rest[:_FEW_VALUES].sum())
    return SELDOM if useful < rest.sum() / 2 else None


def unfit_numbers(column: Column) -> str | None:
    numbers = column.numbers()
    values = numbers[~np.isnan(numbers)]
    if is_timestamp(column.name, values):
        return TIMESTAMP
    distinct = len(np.unique(values))
    if distinct < 10 or (values % 1).any():
        return None
    ordered, gapless = is_ordered(values), np.ptp(values) + 1 == distinct
    if distinct == column.table.count(~np.isnan(numbers)):
        return ROW_ID if ordered or gapless else None
    return COUNTER if ordered and gapless and distinct > 200 else None
