"""The table of an xlsx workbook, as its owner sees it."""

import io
import itertools
import re
import warnings
import zipfile
from collections.abc import Collection
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from logitbandit.logs._io import layout
from logitbandit.logs._io.blocks import reading_as
from logitbandit.logs._messages import counted, listing, quoted, report
from logitbandit.logs._table import name_key

_FORMULA = re.compile(rb"<(?:\w+:)?f[ />]")
_MERGED = re.compile(rb"""mergeCell\s+ref=["']([A-Z]+\d+:[A-Z]+\d+)""")
_RECALCULATE = re.compile(rb"""fullCalcOnLoad=["'](1|true)""")

Grid = NDArray[np.object_]


class _Uncalculated(str):
    """A formula that no spreadsheet has worked out, as when a program wrote the file."""


def read_workbook(content: bytes, name: str, expected: Collection[str]) -> pd.DataFrame:
    with reading_as("xlsx", name), warnings.catch_warnings():
        warnings.filterwarnings("ignore", module="openpyxl")  # about styles and the like
        sheets = {sheet.title: sheet for sheet in _open(content, values=True).worksheets}
        tops = {
            title: _grid(sheet, layout.SEARCHED_ROWS).tolist() for title, sheet in sheets.items()
        }
        merits = {title: _merit(sheets[title], top, expected) for title, top in tops.items() if top}
        if not merits:
            return pd.DataFrame()
        title = max(merits, key=merits.__getitem__)
        grid, archive = _grid(sheets[title]), zipfile.ZipFile(io.BytesIO(content))
        # Formulas and merged cells are not shown by the reader that streams values.
        markup = archive.read(sheets[title]._worksheet_path)
        if _FORMULA.search(markup):
            books = [path for path in archive.namelist() if path.endswith("workbook.xml")]
            stale = any(_RECALCULATE.search(archive.read(path)) for path in books)
            grid = _with_uncalculated(
                grid, sheets[title], _open(content, values=False)[title], stale
            )
    if len(merits) > 1:
        others = listing(other for other in merits if other != title)
        hidden = "" if sheets[title].sheet_state == "visible" else "hidden "
        report(f"{name}: read the {hidden}sheet {quoted(title)}, and not {others}")
    top = grid[: layout.SEARCHED_ROWS].tolist()
    header = layout.find_header(top, expected)
    _fill_merged(grid, [cells.decode() for cells in _MERGED.findall(markup)], header, name)
    frame = layout.data_rows(pd.DataFrame(grid[header + 1 :], dtype=object), top, header, name)
    return _without_uncalculated(frame, name, expected)


def _open(content: bytes, values: bool) -> Any:
    import openpyxl

    return openpyxl.load_workbook(
        io.BytesIO(content), read_only=True, data_only=values, keep_links=False
    )


def _merit(sheet: Any, top: layout.Rows, expected: Collection[str]) -> tuple[bool, bool, int, bool]:
    """A hidden sheet is often an old copy, so it is read only if no other has an expected name."""
    found = layout.matches(top[layout.find_header(top, expected)], expected)
    return found > 0, sheet.sheet_state == "visible", found, layout.usual_width(top) > 1


def _grid(sheet: Any, most_rows: int | None = None) -> Grid:
    sheet.reset_dimensions()  # some programs store wrong ones
    rows = [list(map(_value, row)) for row in itertools.islice(sheet.rows, most_rows)]
    for row in rows:
        while row and row[-1] == "":
            row.pop()
    while rows and not rows[-1]:
        rows.pop()
    grid = np.full((len(rows), max(map(len, rows), default=0)), "", dtype=object)
    for position, row in enumerate(rows):
        grid[position, : len(row)] = row
    return grid


def _value(cell: Any) -> object:
    if cell.value is None:
        return ""
    if cell.data_type == "e":
        return "#N/A"
    return int(cell.value) if type(cell.value) is float and cell.value.is_integer() else cell.value


def _with_uncalculated(grid: Grid, values: Any, formulas: Any, stale: bool) -> Grid:
    """Some writers store nothing for a formula. Others store 0 and mark the workbook `stale`."""
    formulas.reset_dimensions()
    pairs = zip(*map(itertools.chain.from_iterable, (formulas.rows, values.rows)), strict=True)
    found = [(formula, stored) for formula, stored in pairs if formula.data_type == "f"]
    placeholders = stale and not any(stored.value for _, stored in found)
    uncalculated = [
        formula
        for formula, stored in found
        if placeholders or (stored.value is None and stored.data_type != "str")  # "" is a result
    ]
    height = max([len(grid), *(cell.row for cell in uncalculated)])
    width = max([grid.shape[1], *(cell.column for cell in uncalculated)])
    marked = np.full((height, width), "", dtype=object)
    marked[: len(grid), : grid.shape[1]] = grid
    for cell in uncalculated:
        marked[cell.row - 1, cell.column - 1] = _Uncalculated(
            getattr(cell.value, "text", cell.value)
        )
    return marked


def _fill_merged(grid: Grid, ranges: list[str], header: int, name: str) -> None:
    """A cell merged down several rows is stored in the first alone, but stands for them all."""
    from openpyxl.utils import range_boundaries

    filled = []
    for cells in ranges:
        column, first, _, last = range_boundaries(cells)
        if header + 1 < first < min(last, len(grid)) and column <= grid.shape[1]:
            grid[first:last, column - 1].fill(grid[first - 1, column - 1])
            filled.append(cells)
    if filled:
        report(f"{name}: gave each row of the merged cells {listing(filled)} their value")


def _without_uncalculated(
    frame: pd.DataFrame, name: str, expected: Collection[str]
) -> pd.DataFrame:
    cells = frame.to_numpy(copy=True)
    marked = np.vectorize(lambda cell: type(cell) is _Uncalculated, otypes=[bool])(cells)
    needed = set(map(name_key, expected))
    for position in np.flatnonzero(marked.any(axis=0)).tolist():
        rows, column = np.flatnonzero(marked[:, position]), str(frame.columns[position])
        problem = (
            f"{name}, row {frame.index[rows[0]]}: {quoted(column)} is the formula "
            f"{quoted(str(cells[rows[0], position]))}, which has no stored value"
        )
        remedy = "open the workbook in a spreadsheet and save it"
        if name_key(column) in needed:
            raise ValueError(f"{problem}; {remedy}")
        report(f"{problem}, so {counted(len(rows), 'cell')} of it read as empty; {remedy}")
    cells[marked] = ""
    return pd.DataFrame(cells, frame.index, frame.columns, dtype=object)
