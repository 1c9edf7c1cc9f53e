"""What a column is for, judged by its name and its cells."""

import re
from collections.abc import Collection

import numpy as np

from logitbandit._types import Indices
from logitbandit.logs._cells import as_number, name_key
from logitbandit.logs._messages import listing, quoted, report
from logitbandit.logs._table import LARGEST, Column, Table

MAX_LEVELS = 50
CHOICE_COLUMNS = ("rank", "estimate", "lower", "upper", "propensity")

# In order of preference.
_ITEM_WORDS = "item arm action variant product article ad offer creative banner sku treatment"
_PROPENSITY = re.compile(
    r"(.*_)?(propensity|pscore)(_score)?|((action|logging|logged|choice)_)?prob(ability)?"
)
_REQUEST = re.compile(r"(request|query|auction|decision)(_?id)?")
_UNNAMED = re.compile(r"unnamed:_\d+|index|idx|level_0|row_?(names?|num(ber)?|no)?|#")
_IDENTIFIER = re.compile(r"(.*[_.])?(id|uid|uuid|guid|key|code|zip|postcode)|(user|session)id")
_TIME_NAME = re.compile(r"(.*_)?(time|timestamp|datetime|date|day|ts|epoch|at|created)(_.*)?")
_MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
_TIME_TEXT = re.compile(
    rf"\d{{4}}([-/.])\d\d?\1\d\d?(?!\d)|\d\d?([-/])\d\d?\2\d\d|\d\d?\.\d\d?\.(\d{{4}}|\d\d\b)(?!\.)"
    rf"|\d\d?:\d\d|\d{{8}}t\d|\b\d\d?[ .-]+{_MONTH}[ .,-]+\d\d|\b{_MONTH}\.? \d\d?,? \d{{4}}",
    re.IGNORECASE,
)
_CODE = re.compile(r"0\d+|\d{17,}")  # a leading zero, or more digits than a double holds


def _words(name: str) -> str:
    return name_key(re.sub(r"(?<=[a-z])(?=[A-Z])", "_", name))


def is_unnamed(name: str) -> bool:
    return bool(_UNNAMED.fullmatch(_words(name)))


def find_item(log: Table, items: Table | None, taken: Collection[str]) -> str | None:
    """The column that names the item: the key of `items`, else one with a usual name."""
    names = [name for name in log.names if name not in taken and not is_unnamed(name)]
    if items is not None:
        shared = [name for name in names if name in items]
        keys = [name for name in shared if len(items[name].labels[1]) == len(items)] or shared
        if key := (keys[0] if len(keys) == 1 else _usual_item(keys)):
            return key
        raise ValueError(
            f"{log.name} and {items.name} share {listing(keys) or 'no column'}; "
            "give the item column one name in both, and put it in the `item` option"
        )
    return _usual_item(names)


def _usual_item(names: Collection[str]) -> str | None:
    by_words = {_words(name).replace("_", ""): name for name in names}
    usual = (word + end for word in _ITEM_WORDS.split() for end in ("id", "", "name"))
    return next((by_words[name] for name in usual if name in by_words), None)


def find_propensities(table: Table) -> list[str]:
    return [name for name in table.names if _PROPENSITY.fullmatch(_words(name))]


def find_request(table: Table) -> str | None:
    return next((name for name in table.names if _REQUEST.fullmatch(_words(name))), None)


def holds_numbers(column: Column) -> bool:
    """Whether the column is a quantity. One that mostly is, with stray text, is an error."""
    sample = column.sample()
    if (
        column.declared_categorical
        or _IDENTIFIER.fullmatch(_words(column.name))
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
    if _REQUEST.fullmatch(_words(name)):
        return "a request id"
    if _written_by_choose(table, name):
        return "written by `choose`"
    sample = table[name].sample()
    if sum(bool(_TIME_TEXT.search(text)) for text in sample) > 0.8 * len(sample):
        return "a timestamp"
    return None


def _written_by_choose(table: Table, name: str) -> bool:
    own = name_key(name).removeprefix("model_")
    whole_set = all(column in table for column in CHOICE_COLUMNS[1:4])
    return whole_set and own in CHOICE_COLUMNS and f"model_{name}" not in table


def is_constant(column: Column, numeric: bool) -> bool:
    if not numeric:
        return len(column.labels[1]) < 2
    values = column.numbers()
    missing = np.isnan(values)
    return bool(missing.all() or (not missing.any() and np.ptp(values) < 1 / LARGEST))


def unfit_labels(column: Column) -> str | None:
    counts = np.sort(np.bincount(column.labels[0]))[::-1]
    rows = counts.sum()
    named_id = _IDENTIFIER.fullmatch(_words(column.name))
    if len(counts) > max(0.9 * rows, 2 if named_id else 10):
        return "a row id"
    scattered = counts[:MAX_LEVELS].sum() < rows / 2
    if scattered or (len(counts) > MAX_LEVELS and named_id):
        return "an id, with too many values"
    return None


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
    if _TIME_NAME.fullmatch(_words(column.name)):
        if epoch or calendar or (ordered and distinct > MAX_LEVELS):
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
