"""Whether a column can be a feature, and of what kind, judged by its name and its cells."""

import re

import numpy as np

from logitbandit._types import Indices
from logitbandit.logs._inference.roles import (
    find_propensities,
    is_request,
    is_unnamed,
    is_written_by_choose,
    words,
)
from logitbandit.logs._limits import DENSE_LEVELS
from logitbandit.logs._messages import quoted, report
from logitbandit.logs._tables import LARGEST, Column, Table
from logitbandit.logs._tables.cells import as_number

_FEW_VALUES = 50
_RECURRING = 5  # a value with fewer rows than this teaches next to nothing

_IDENTIFIER = re.compile(r"(.*[_.])?(id|uid|uuid|guid|key|code|zip|postcode)|(user|session)id")
# These name one occasion, so however many rows share a value, no later row will.
_OCCASION = re.compile(r"(.*[_.])?(session|visit|view|impression|event|order|transaction)_?u?u?id")
_TIME_NAME = re.compile(r"(.*_)?(time|timestamp|datetime|date|day|ts|epoch|at|created)(_.*)?")
_MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
_TIME_TEXT = re.compile(
    rf"\d{{4}}([-/.])\d\d?\1\d\d?(?!\d)|\d\d?([-/])\d\d?\2\d\d|\d\d?\.\d\d?\.(\d{{4}}|\d\d\b)(?!\.)"
    rf"|\d\d?:\d\d|\d{{8}}t\d|\b\d\d?[ .-]+{_MONTH}[ .,-]+\d\d|\b{_MONTH}\.? \d\d?,? \d{{4}}",
    re.IGNORECASE,
)
_CODE = re.compile(r"0\d+|\d{17,}")  # a leading zero, or more digits than a double holds


def holds_numbers(column: Column) -> bool:
    """Whether the column is a quantity. One that mostly is, with stray text, is an error."""
    sample = column.sample()
    if (
        column.declared_categorical
        or _IDENTIFIER.fullmatch(words(column.name))
        or not any(np.isfinite(as_number(text, mark)) for text in sample for mark in ".,")
        or any(map(_CODE.fullmatch, sample))
    ):
        return False
    values, unreadable = column.parsed
    if not unreadable.any():
        return True
    if unreadable[column.codes].mean() >= 0.5:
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
        return "a row id"
    if name in find_propensities(table):
        return "the logging propensity"
    if is_request(name):
        return "a request id"
    if is_written_by_choose(table, name):
        return "written by `choose`"
    sample = table[name].sample()
    if sum(bool(_TIME_TEXT.search(text)) for text in sample) > 0.8 * len(sample):
        return "a timestamp"
    return None


def is_constant(column: Column, numeric: bool) -> bool:
    if not numeric:
        return len(column.labels[1]) < 2
    values = column.numbers()
    missing = np.isnan(values)
    return bool(missing.all() or (not missing.any() and np.ptp(values) < 1 / LARGEST))


def unfit_labels(column: Column, sparse: bool) -> str | None:
    counts = np.sort(np.bincount(column.labels[0]))[::-1]
    rows = counts.sum()
    named_id = _IDENTIFIER.fullmatch(words(column.name))
    if len(counts) > max(0.9 * rows, 2 if named_id else 10):
        return "a row id"
    if len(counts) <= _FEW_VALUES:
        return None
    if not sparse:
        scattered = counts[:DENSE_LEVELS].sum() < rows / 2
        return "an id, with too many values" if scattered or named_id else None
    if _OCCASION.fullmatch(words(column.name)):
        return "an id of one occasion"
    rest = counts[1:]  # the commonest value may be a blank, or "anonymous"
    useful = rest[rest >= _RECURRING].sum()
    if not named_id:
        useful = max(useful, rest[:_FEW_VALUES].sum())
    return "an id, whose values seldom recur" if useful < rest.sum() / 2 else None


def unfit_numbers(column: Column) -> str | None:
    values = column.numbers()
    values = values[~np.isnan(values)]
    low, high = values.min(), values.max()
    steps = np.diff(values)
    ordered = bool((steps >= 0).all() or (steps <= 0).all())
    distinct = len(np.unique(values))
    epoch = any(low / unit > 5e8 and high / unit < 4e9 for unit in (1, 1e3, 1e6, 1e9))
    # Spreadsheet day numbers, and dates written as 20240131.
    calendar = (low > 30_000 and high < 60_000) or (low > 1990_00_00 and high < 2100_00_00)
    if _TIME_NAME.fullmatch(words(column.name)):
        if epoch or calendar or (ordered and distinct > _FEW_VALUES):
            return "a timestamp"
    elif epoch and (ordered or high - low < 0.05 * high):
        return "a timestamp"
    if distinct < 10 or (values % 1).any():
        return None
    gapless = high - low + 1 == distinct
    if distinct == len(values):
        return "a row id" if ordered or gapless else None
    return "a counter" if ordered and gapless and distinct > 200 else None


def gives_away(column: Column, numeric: bool, outcomes: Indices) -> bool:
    """Whether it is filled just where something happened, as revenue or dwell time would be."""
    happened = outcomes > 0
    if min(happened.sum(), (~happened).sum()) < 10:
        return False
    if numeric:
        filled = np.nan_to_num(column.numbers()) != 0
    else:
        codes, labels = column.labels
        filled = np.array(list(map(bool, labels)))[codes]
    # With no link, the chance that n filled cells all fall on such rows is about mean^n.
    only_there = not (filled & ~happened).any()
    return bool(only_there and happened.mean() ** filled.sum() < 1e-9)
