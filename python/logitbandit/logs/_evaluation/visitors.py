"""The table that a user's rule is given: what was known before each choice, as plain values."""

import re
from typing import Any

import numpy as np
import pandas as pd

from logitbandit._roles import AMOUNT, ELIGIBLE, POSITION, PROPENSITY, REWARD_TIME, TIME
from logitbandit._types import Indices
from logitbandit.logs._evaluation.record import Record, leaks_in
from logitbandit.logs._io import EXACT
from logitbandit.logs._model import as_visitors
from logitbandit.logs._table import Column

_CODE = re.compile(r"0\d+|\d{16,}")  # as a number it would lose digits


def visitors_of(record: Record) -> tuple[pd.DataFrame, Indices]:
    """In the order of the source, and with the place among them of each of the record's rows."""
    log, table = record.log, record.log.table
    kept = {*as_visitors(table, record.schema).names, log.roles[POSITION]}
    kept -= {log.roles[role] for role in (AMOUNT, PROPENSITY, REWARD_TIME)}
    item, others = table[record.schema.item or ""], kept - {*record.schema.context_columns}
    if others := others - {None, *log.roles.columns.values()}:  # which nothing has yet judged
        kept -= others & leaks_in(log, record.schema).keys()
        varying = (table[name] for name in others if name and len(table[name].labels[1]) > 1)
        kept -= {column.name for column in varying if column.follows(item)}
    columns: dict[Any, Any] = {}
    for place, name in enumerate(table.names):
        if name in kept:
            cells = _typed(table[name]) if table.delimiter else _plain(table.frame.iloc[:, place])
            columns[table.frame.columns[place]] = cells
    if table.nested is not None:
        columns |= {label: cells.array for label, cells in table.nested.items()}
    time, eligible = log.roles[TIME], log.roles[ELIGIBLE]
    if record.times is not None and time in columns and columns[time].dtype.kind == "O":
        columns[time] = pd.to_datetime(_by_log_row(record, record.times, np.nan), unit="s")
    if record.lists is not None and eligible in table.names:
        names, members = np.array(record.lists.names, dtype=object), record.lists.members
        lists = [tuple(own) for own in np.split(names[members.indices], members.indptr[1:-1])]
        label = table.frame.columns[table.names.index(eligible)]
        columns[label] = np.fromiter([*lists, ()], object)[_by_log_row(record, record.periods, -1)]
    order = np.argsort(table.origins, kind="stable")
    visitors = pd.DataFrame(columns, table.frame.index).iloc[order]
    return visitors, np.argsort(order)[record.rows]


def _by_log_row(record: Record, cells: Any, otherwise: float) -> Any:
    every = np.full(len(record.log), otherwise, cells.dtype)
    every[record.rows] = cells
    return every


def _plain(cells: "pd.Series[Any]") -> Any:
    """A long file's text is kept as codes, which a rule could not map to other labels."""
    is_coded = isinstance(cells.dtype, pd.CategoricalDtype) and not cells.dtype.ordered
    return cells.to_numpy() if is_coded else cells.array


def _typed(column: Column) -> Any:
    """A text file's cells as numbers or truth values, if they all are."""
    (numbers, unreadable), texts = column.parsed, column.texts
    if not unreadable.any() and not any(map(_CODE.fullmatch, texts)):
        is_whole = ((numbers % 1 == 0) & (np.abs(numbers) < EXACT)).all()
        return (numbers.astype(np.int64) if is_whole else numbers)[column.codes]
    if {text.lower() for text in texts} <= {"true", "false"}:
        return np.array([text.lower() == "true" for text in texts])[column.codes]
    return np.array([text or None for text in texts], dtype=object)[column.codes]
