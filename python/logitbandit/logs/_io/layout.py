"""Where the table is in a file: its header, and the rows and columns that hold data."""

from collections import Counter
from collections.abc import Collection, Sequence
from typing import Any

import numpy as np
import pandas as pd

from logitbandit.logs._io import limits, totals
from logitbandit.logs._messages import Remark, counted, quoted, remark, report
from logitbandit.logs._table import Array, Table, as_written, name_key

SEARCHED_ROWS = 100

Rows = Sequence[Sequence[object]]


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
    kept = [
        position
        for position, text in enumerate(names)
        if text or any(map(as_written, grid.iloc[:, position].unique()))
    ]
    grid = grid.iloc[:, kept].set_axis([names[i] or f"Unnamed: {i}" for i in kept], axis=1)
    return tidied(grid, name, not before, is_last)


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


def tidied(
    grid: pd.DataFrame,
    name: str,
    is_first: bool = True,
    is_last: bool = True,
    arrays: list[Array] | None = None,
) -> pd.DataFrame:
    """Without the columns that a join repeated, and the rows of totals. `arrays` are the grid's."""
    firsts: dict[str, int] = {}
    for position, label in enumerate(grid.columns):
        if (first := firsts.setdefault(name_key(label), position)) != position:
            _require_equal(grid.iloc[:, first], grid.iloc[:, position], name)
    if len(firsts) < grid.shape[1]:
        grid, arrays = grid.iloc[:, list(firsts.values())], None
    return totals.without_totals(grid, name, is_first, is_last, arrays)


def tidied_frame(frame: pd.DataFrame, name: str, arrays: list[Array] | None = None) -> pd.DataFrame:
    """For a whole table whose cells no parser of ours has measured."""
    limits.check_cells(frame, name, arrays)
    return tidied(frame, name, arrays=arrays)


def _require_equal(first: "pd.Series[Any]", second: "pd.Series[Any]", name: str) -> None:
    if first.equals(second):
        return
    ours, theirs = (Table(cells.to_frame("_"), name)["_"].labels for cells in (first, second))
    differs = np.array(ours[1], object)[ours[0]] != np.array(theirs[1], object)[theirs[0]]
    if differs.any():
        raise ValueError(
            f"{name} has two columns named {quoted(as_written(second.name))}, which differ in row "
            f"{first.index[differs.argmax()]}; rename one"
        )
