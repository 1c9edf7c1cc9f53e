"""The table of an xlsx workbook, as its owner sees it."""

import io
import itertools
import re
import warnings
import zipfile
from collections.abc import Collection, Iterator
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from logitbandit.logs._io import layout, limits
from logitbandit.logs._io.blocks import blocks_of, reading_as, recut
from logitbandit.logs._messages import counted, listing, quoted, report
from logitbandit.logs._table import name_key

_FORMULA = re.compile(rb"<(?:\w+:)?f[ />]")
_MERGED = re.compile(rb"""mergeCell\s+ref=["']([A-Z]+\d+:[A-Z]+\d+)""")
_RECALCULATE = re.compile(rb"""fullCalcOnLoad=["'](1|true)""")
_STRICT = re.compile(
    rb"""(=["']http://)purl\.oclc\.org/ooxml/(spreadsheetml|officeDocument|drawingml)/"""
)
# What XML cannot hold: control characters, and halves of an emoji. Then the escape's own mark.
_ESCAPE = re.compile(r"_x(00[01][0-9A-F]|D[89A-F][0-9A-F]{2}|005F)_", re.IGNORECASE)

Grid = NDArray[np.object_]


class _Uncalculated(str):
    """A formula that no spreadsheet has worked out, as when a program wrote the file."""


def read_workbook(content: bytes, name: str, expected: Collection[str]) -> pd.DataFrame:
    with reading_as("xlsx", name), warnings.catch_warnings():
        warnings.filterwarnings("ignore", module="openpyxl")  # about styles and the like
        content = _transitional(content, name)
        sheets = {sheet.title: sheet for sheet in _open(content, values=True).worksheets}
        tops = {
            title: _grid(sheet, name, layout.SEARCHED_ROWS).tolist()
            for title, sheet in sheets.items()
        }
        merits = {title: _merit(sheets[title], top, expected) for title, top in tops.items() if top}
        if not merits:
            return pd.DataFrame()
        title = max(merits, key=merits.__getitem__)
        grid, archive = _grid(sheets[title], name), zipfile.ZipFile(io.BytesIO(content))
        # Formulas and merged cells are not shown by the reader that streams values.
        merged, has_formulas = [], False
        for markup in _markup(archive, sheets[title]._worksheet_path):
            merged += [cells.decode() for cells in _MERGED.findall(markup)]
            has_formulas = has_formulas or bool(_FORMULA.search(markup))
        if has_formulas:
            books = [path for path in archive.namelist() if path.endswith("workbook.xml")]
            stale = any(_RECALCULATE.search(archive.read(path)) for path in books)
            formulas = _open(content, values=False)[title]
            grid = _with_uncalculated(grid, sheets[title], formulas, stale, name)
    if len(merits) > 1:
        others = listing(other for other in merits if other != title)
        hidden = "" if sheets[title].sheet_state == "visible" else "hidden "
        report(f"{name}: read the {hidden}sheet {quoted(title)}, and not {others}")
    top = grid[: layout.SEARCHED_ROWS].tolist()
    header = layout.find_header(top, expected)
    _fill_merged(grid, merged, header, name)
    frame = layout.data_rows(pd.DataFrame(grid[header + 1 :], dtype=object), top, header, name)
    return _without_uncalculated(frame, name, expected)


def _markup(archive: zipfile.ZipFile, path: str) -> Iterator[bytes]:
    with archive.open(path) as stream:
        for block in recut(blocks_of(stream.read), lambda markup: markup.rfind(b">") + 1):
            yield block.content


def _transitional(content: bytes, name: str) -> bytes:
    """A Strict workbook differs in its namespaces, and openpyxl finds no sheet in it."""
    archive = zipfile.ZipFile(io.BytesIO(content))
    size = sum(member.file_size for member in archive.infolist())
    limits.check_expansion(size, len(content), limits.WORKBOOK_BYTES, name, "save it as CSV")
    books = [path for path in archive.namelist() if path.endswith("workbook.xml")]
    if not any(_STRICT.search(archive.read(path)) for path in books):
        return content
    respelt = io.BytesIO()
    with zipfile.ZipFile(respelt, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as copy:
        for path in archive.namelist():
            with copy.open(path, "w", force_zip64=True) as member:
                for markup in _markup(archive, path):
                    member.write(_STRICT.sub(rb"\1schemas.openxmlformats.org/\2/2006/", markup))
    return respelt.getvalue()


def _open(content: bytes, values: bool) -> Any:
    import openpyxl

    return openpyxl.load_workbook(
        io.BytesIO(content), read_only=True, data_only=values, keep_links=False
    )


def _merit(sheet: Any, top: layout.Rows, expected: Collection[str]) -> tuple[bool, bool, int, bool]:
    """A hidden sheet is often an old copy, so it is read only if no other has an expected name."""
    found = layout.matches(top[layout.find_header(top, expected)], expected)
    return found > 0, sheet.sheet_state == "visible", found, layout.usual_width(top) > 1


def _grid(sheet: Any, name: str, most_rows: int | None = None) -> Grid:
    sheet.reset_dimensions()  # some programs store wrong ones
    rows: dict[int, list[object]] = {}
    seen = filled = 0
    for position, cells in enumerate(itertools.islice(sheet.rows, most_rows)):
        if position >= limits.SHEET_ROWS:
            raise limits.Exceeded(
                f"{name} has over {limits.SHEET_ROWS:,} rows, which is the limit of a sheet; "
                "save it as CSV"
            )
        if not cells:
            continue
        row = ["" if cell.value is None else _value(cell, name) for cell in cells]
        seen, filled = seen + len(row), filled + (count := len(row) - row.count(""))
        limits.check_padding(seen, filled, name)
        if count:
            while row[-1] == "":
                row.pop()
            rows[position] = row
    height, width = max(rows, default=-1) + 1, max(map(len, rows.values()), default=0)
    grid = _blank(height, width, filled, name)
    for position, row in rows.items():
        grid[position, : len(row)] = row
    return grid


def _blank(height: int, width: int, filled: int, name: str) -> Grid:
    limits.check_columns(width, name)
    limits.check_padding(height * width, filled, name)
    return np.full((height, width), "", dtype=object)


def _value(cell: Any, name: str) -> object:
    value = cell.value
    if cell.data_type == "e":
        return "#N/A"
    if type(value) is str:
        if len(value) > limits.CELL_BYTES:
            raise limits.long_cell(f"{name}, row {cell.row}")
        return _unescaped(value) if "_x" in value else value
    return int(value) if type(value) is float and value.is_integer() else value


def _unescaped(text: str) -> str:
    halves = _ESCAPE.sub(lambda escape: chr(int(escape[1], 16)), text)
    return halves.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def _with_uncalculated(grid: Grid, values: Any, formulas: Any, stale: bool, name: str) -> Grid:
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
    marked = _blank(height, width, grid.size + len(found), name)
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
