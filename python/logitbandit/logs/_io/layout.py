"""Where the table is in a file: its header, the rows that hold data, and any totals below."""

import math
import re
from collections import Counter
from collections.abc import Collection, Sequence
from typing import Any

import numpy as np
import pandas as pd

from logitbandit.logs._messages import Remark, counted, quoted, remark, report
from logitbandit.logs._table import as_number, as_written, folded, name_key

SEARCHED_ROWS = 100

Rows = Sequence[Sequence[object]]

_LABEL = re.compile(
    r"(grand |overall )?(totals?|totale|totaal|totalt|sum|summe|suma|gesamt\w*|razem|toplam"
    r"|итого|всего|合计|总计|合計|総計|總計|합계)\b"
)
_SUMMING = ("=sum(", "=subtotal(")
_MOST_ROWS = 10
_ROUNDING = 1e-3


def find_header(rows: Rows, expected: Collection[str]) -> int:
    """The first row with the most expected names, among those too full to be a title."""
    width, keys = usual_width(rows), set(map(name_key, expected))
    filled = list(map(_filled, rows))

    def merit(position: int) -> tuple[int, bool]:
        found = len(keys.intersection(map(name_key, rows[position]))) if keys else 0
        # With no name to go by, "Exported by,Ann" is told from a header by its width alone.
        return found, filled[position] > max(1, 0 if keys else min(2, width - 2))

    full = [position for position, count in enumerate(filled) if 2 * count >= max(width, 1)]
    return max(full, key=merit, default=0)


def usual_width(rows: Rows) -> int:
    widths = Counter(filter(None, map(_filled, rows)))
    return max(widths, key=lambda width: (widths[width], width), default=0)


def matches(row: Sequence[object], expected: Collection[str]) -> int:
    return len(set(map(name_key, row)) & set(map(name_key, expected)))


def data_rows(
    grid: pd.DataFrame, top: Rows, header: int, name: str, before: int = 0, is_last: bool = True
) -> pd.DataFrame:
    """Name the columns of `grid`, the cells below the header, and drop what holds no data.

    In a file of several blocks, this one has so many rows `before` it.
    """
    titles = [row for row in top[:header] if _filled(row)]
    if titles:
        first = next(text for text in map(as_written, titles[0]) if text)
        report(f"{name}: skipped {counted(len(titles), 'row')} above the header: {quoted(first)}")
    names = [as_written(cell) for cell in top[header]]
    names += [""] * (grid.shape[1] - len(names))
    first_row = max(header + 1, before) + 1
    grid.index = pd.RangeIndex(first_row, first_row + len(grid))
    blank = _rows_equal_to(grid, [""] * len(names))
    repeated = _rows_equal_to(grid, names)
    if len(repeated):
        detail = f" of the header, first in row {grid.index[repeated[0]]}"
        remark(Remark(f"{name}: skipped ", detail, "headers", len(repeated), "repeat"))
    if len(blank) or len(repeated):
        grid = grid.drop(index=grid.index[np.union1d(blank, repeated)])
    if is_last:
        grid = without_totals(grid, name, is_all=not before)
    kept = [
        position
        for position, text in enumerate(names)
        if text or any(map(as_written, grid.iloc[:, position].unique()))
    ]
    return grid.iloc[:, kept].set_axis([names[i] or f"Unnamed: {i}" for i in kept], axis=1)


def _rows_equal_to(grid: pd.DataFrame, texts: Sequence[str]) -> np.ndarray:
    rows = np.arange(len(grid))
    is_plain = [not isinstance(kind, pd.CategoricalDtype) for kind in grid.dtypes]
    for position in sorted(range(len(texts)), key=is_plain.__getitem__):  # codes are quicker
        cells, text = grid.iloc[rows, position], texts[position]
        rows = rows[cells.isin([cell for cell in cells.unique() if as_written(cell) == text])]
        if not len(rows):
            break
    return rows


def _filled(row: Sequence[object]) -> int:
    return sum(bool(as_written(cell)) for cell in row)


def without_totals(grid: pd.DataFrame, name: str, is_all: bool = True) -> pd.DataFrame:
    """They would pass for one more item with every click.

    An item may be called Total, so a sum must agree; or exceed that of a table's last rows.
    """
    count = 0
    while count < min(_MOST_ROWS, len(grid) - 2) and _is_labelled(grid.iloc[-1 - count]):
        count += 1
    if count and any(_sums_up(cells, count, is_all) for _, cells in grid.items()):
        report(f"{name}: skipped the totals from row {grid.index[-count]} on")
        return grid.iloc[:-count]
    return grid


def _is_labelled(row: "pd.Series[Any]") -> bool:
    first = next(filter(None, map(as_written, row)), "")
    return bool(_LABEL.match(folded(first)))


def _sums_up(cells: "pd.Series[Any]", count: int, is_all: bool) -> bool:
    claims = [as_written(cell) for cell in cells.iloc[-count:]]
    if any(folded(claim).startswith(_SUMMING) for claim in claims):
        return True
    for mark in ".,":
        totals = [total for claim in claims if (total := as_number(claim, mark)) > 0]
        if not totals:
            continue
        times = cells.iloc[:-count].value_counts()
        terms = [(_number(cell, mark), repeats) for cell, repeats in times.items()]
        terms = [(value, repeats) for value, repeats in terms if value and not math.isnan(value)]
        found = sum(value * repeats for value, repeats in terms)
        several = sum(repeats for _, repeats in terms) > 1
        if several and any(math.isclose(total, found, rel_tol=_ROUNDING) for total in totals):
            return True
        if several and not is_all and min(terms)[0] > 0 and max(totals) > found:
            return True
    return False


def _number(cell: object, mark: str) -> float:
    return as_number(as_written(cell), mark if isinstance(cell, str) else ".")
