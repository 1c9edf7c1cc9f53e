"""Where the table is in a file: its delimiter, its header, and the rows that hold data."""

import csv
import io
import itertools
from collections import Counter
from collections.abc import Collection, Iterator, Sequence

import numpy as np
import pandas as pd

from logitbandit.logs._messages import counted, quoted, report
from logitbandit.logs._tables.cells import as_written, name_key

SEARCHED_ROWS = 100
_DELIMITERS = ",;\t|"
_SEARCHED_BYTES = 2**20

Rows = Sequence[Sequence[object]]


def records(content: bytes, delimiter: str) -> Iterator[list[str]]:
    text = io.TextIOWrapper(io.BytesIO(content), "utf-8", errors="replace", newline="")
    return csv.reader(text, delimiter=delimiter, skipinitialspace=True)


def find_delimiter(content: bytes, expected: Collection[str]) -> tuple[str, Rows]:
    """The delimiter that splits out the expected names, else the most columns; and the top rows."""
    tops: dict[str, Rows] = {}
    for delimiter in _DELIMITERS:
        top: list[list[str]] = []
        tops[delimiter] = top
        try:
            rows = records(content[:_SEARCHED_BYTES], delimiter)
            top.extend(itertools.islice(rows, SEARCHED_ROWS))
        except csv.Error:  # an unclosed quote, which reading the whole file will name
            continue

    def merit(delimiter: str) -> tuple[int, int]:
        rows = tops[delimiter]
        header = rows[find_header(rows, expected)] if rows else []
        return _matches(header, expected), min(len(header), _usual_width(rows))

    best = max(_DELIMITERS, key=merit)
    return best, tops[best]


def find_header(rows: Rows, expected: Collection[str]) -> int:
    """The first row with the most expected names, among those too full to be a title."""
    width = _usual_width(rows)
    full = [position for position, row in enumerate(rows) if 2 * _filled(row) >= max(width, 1)]
    return max(
        full,
        key=lambda position: (_matches(rows[position], expected), _filled(rows[position]) > 1),
        default=0,
    )


def header_matches(rows: Rows, expected: Collection[str]) -> int:
    return _matches(rows[find_header(rows, expected)], expected)


def data_rows(grid: pd.DataFrame, top: Rows, header: int, name: str) -> pd.DataFrame:
    """Name the columns of `grid`, the cells below the header, and drop what holds no data."""
    titles = [row for row in top[:header] if _filled(row)]
    if titles:
        first = next(text for text in map(as_written, titles[0]) if text)
        report(f"{name}: skipped {counted(len(titles), 'row')} above the header: {quoted(first)}")
    names = [as_written(cell) for cell in top[header]]
    names += [""] * (grid.shape[1] - len(names))
    grid.index = pd.RangeIndex(header + 2, header + 2 + len(grid))
    blank = _rows_equal_to(grid, [""] * len(names))
    repeated = _rows_equal_to(grid, names)
    if len(repeated):
        report(
            f"{name}: skipped {counted(len(repeated), 'repeat')} of the header, "
            f"first in row {grid.index[repeated[0]]}"
        )
    if len(blank) or len(repeated):
        grid = grid.drop(index=grid.index[np.union1d(blank, repeated)])
    kept = [
        position
        for position, text in enumerate(names)
        if text or any(map(as_written, grid.iloc[:, position].unique()))
    ]
    return grid.iloc[:, kept].set_axis([names[i] or f"Unnamed: {i}" for i in kept], axis=1)


def _rows_equal_to(grid: pd.DataFrame, texts: Sequence[str]) -> np.ndarray:
    rows = np.arange(len(grid))
    for position, text in enumerate(texts):
        cells = grid.iloc[rows, position]
        rows = rows[cells.isin([cell for cell in cells.unique() if as_written(cell) == text])]
    return rows


def _filled(row: Sequence[object]) -> int:
    return sum(bool(as_written(cell)) for cell in row)


def _usual_width(rows: Rows) -> int:
    widths = Counter(filter(None, map(_filled, rows)))
    return max(widths, key=lambda width: (widths[width], width), default=0)


def _matches(row: Sequence[object], expected: Collection[str]) -> int:
    return len(set(map(name_key, row)) & set(map(name_key, expected)))
