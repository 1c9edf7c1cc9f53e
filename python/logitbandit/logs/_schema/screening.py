"""Whether a column can be a feature, and of what kind, judged by its name and its cells."""

import re

import numpy as np

from logitbandit import _thresholds
from logitbandit.logs._features import DENSE_LEVELS, Component, Tag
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
    as_label,
    as_number,
    as_vector,
    is_list,
    is_ordered,
    is_timestamp,
    list_values,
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

STRONG_MARKS, WEAK_MARKS = "|;", ", "  # the second also occur in numbers
_TELLING_CELLS = 6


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
    if distinct < 10 or (values != np.rint(values)).any():
        return None
    ordered, gapless = is_ordered(values), np.ptp(values) + 1 == distinct
    if distinct == column.table.count(~np.isnan(numbers)):
        return ROW_ID if ordered or gapless else None
    return COUNTER if ordered and gapless and distinct > 200 else None


def find_parts(column: Column, marks: str, most_tags: int) -> list[Tag] | list[Component] | None:
    """The features of a column of lists, or of text that one of `marks` divides."""
    cells = _glance(column)
    lists = list(filter(is_list, cells))
    # Brackets alone, as in [deleted], do not make a list.
    if len(lists) > len(cells) / 2 and any(
        not isinstance(cell, str) or len(list_values(cell, ",")) > 1 for cell in lists
    ):
        mark = _commonest_mark(cells)
        length = _vector_length(cells, mark, listed=True)
        return (
            Component.fit_all(column, mark, length)
            if length
            else Tag.fit_all(column, mark, most_tags)
        )
    texts = [cell for cell in cells if isinstance(cell, str)]
    for mark in marks:
        if sum(mark in text.strip() for text in texts) <= len(cells) / 10:
            continue
        if length := _vector_length(cells, mark, listed=False):
            return Component.fit_all(column, mark, length)
        if mark != " " and _recombines(cells, mark):
            return Tag.fit_all(column, mark, most_tags)
    return _numbered_tags(column, texts, most_tags) if marks == STRONG_MARKS else None


def _numbered_tags(column: Column, texts: list[str], most: int) -> list[Tag] | None:
    """3,7 may be a decimal or two ids. Ids change places, and none is in a cell twice."""
    lists = [text.split(",") for text in texts if "," in text]
    if len(lists) < _TELLING_CELLS or not all(text.isdigit() for ids in lists for text in ids):
        return None
    firsts, later = {ids[0] for ids in lists}, {text for ids in lists for text in ids[1:]}
    distinct = all(len(set(ids)) == len(ids) for ids in lists)
    if not (
        distinct and len(firsts & later) > len(firsts) / 2 and len(firsts | later) < len(texts)
    ):
        return None
    if max(map(len, lists)) > 2:
        return Tag.fit_all(column, ",", most)
    report(
        f"{column.table.name}: {quoted(column.name)} is read as numbers; if "
        f"{quoted(','.join(lists[0]))} stands for two ids, put it in the `tags` option"
    )
    return None


def named_tags(column: Column, most: int) -> list[Tag]:
    """For a column that is known to hold tags."""
    cells = _glance(column)
    mark = _commonest_mark(cells)
    if not any(mark in cell for cell in cells if isinstance(cell, str)) and _recombines(cells, " "):
        mark = " "
    return Tag.fit_all(column, mark, most)


def _glance(column: Column) -> list[object]:
    cells = column.distinct
    if cells.dtype != object:
        return []
    cells = cells[:: max(1, len(cells) // _thresholds.SAMPLED_CELLS)]
    return [cell for cell in cells if not isinstance(cell, str) or cell.strip()]


def _commonest_mark(cells: list[object]) -> str:
    texts = [cell for cell in cells if isinstance(cell, str) and not is_list(cell)]
    return max("|;,", key=lambda mark: sum(mark in text for text in texts))


def _vector_length(cells: list[object], mark: str, listed: bool) -> int:
    """0 for tags. Whole numbers are ids, unless one is below 0 or most cells repeat one."""
    vectors = [as_vector(cell, mark) for cell in cells]
    numbers = [vector for vector in vectors if vector is not None and len(vector)]
    if len(numbers) <= len(cells) / 2:
        return 0
    lengths = np.bincount([len(vector) for vector in numbers])
    repeating = np.mean([len(set(vector)) < len(vector) for vector in numbers]) > 0.5
    measured = repeating or any(
        (np.floor(vector) < vector).any() or (vector < 0).any() for vector in numbers
    )
    regular = lengths.max() > 0.9 * len(numbers) and (listed or lengths.argmax() > 1)
    return int(lengths.argmax()) if measured and regular else 0


def _recombines(cells: list[object], mark: str) -> bool:
    """Tags give more cells than there are tags; "Paris, France" and the like do not."""
    lists = [[as_label(text) for text in list_values(cell, mark)] for cell in cells]
    return len({tag for tags in lists for tag in tags}) < len(lists)
