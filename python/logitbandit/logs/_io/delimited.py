"""CSV and its kin, with every misshapen row named."""

import re
from array import array
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import partial, reduce
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
from pyarrow import csv

from logitbandit import _thresholds
from logitbandit._types import Indices
from logitbandit.logs._io import layout, limits
from logitbandit.logs._io.blocks import Block, peeked
from logitbandit.logs._io.expected import Expected
from logitbandit.logs._io.quoting import Requoted, requoted
from logitbandit.logs._io.records import Parser
from logitbandit.logs._messages import Remark, remark

_DELIMITERS = ",;\t|"
_THREE_LINES = re.compile(rb"(?:[^\r\n]*[\r\n]*){3}")
_LARGEST_BLOCK = 2**30
_MOST_COLUMNS_PARSED = 2**18  # summed over the widths of a block's rows, each of which is slow
_CELLS_A_ROW = 6  # what its number and the like weigh
_ROW = rb'(?>[^"\r\n]++|"[^"]*+")*+(?:\r\n?|\n)?'


@dataclass(frozen=True)
class _Group:
    """The rows that have one number of cells, and their numbers in the file, from 1."""

    rows: Indices
    cells: pa.Table


@dataclass(frozen=True)
class _Dialect:
    """What the top of a file says of all its rows."""

    name: str
    delimiter: str
    top: list[list[str]]
    header: int
    kept: list[int]  # the columns worth making


def delimited_parsers(blocks: Iterator[Block], name: str, expected: Expected) -> Iterator[Parser]:
    """Of UTF-8 blocks of whole lines. A row that one of them leaves unfinished joins the next."""
    first, blocks = peeked(blocks)
    delimiter, top = _find_delimiter(first.content, expected, name)
    header = layout.find_header(top, expected)
    dialect = _Dialect(name, delimiter, top, header, expected.places(top[header]))
    start, rest, rows = first.content[: _thresholds.SAMPLED_BYTES], b"", 0
    for content, is_last in blocks:
        content = rest + content
        quoting = requoted(content, delimiter, start, more=not is_last)
        rest = b"" if quoting.unfinished is None else content[quoting.unfinished :]
        if quoting.rows or is_last:
            parse = partial(_read_rows, quoting, dialect, rows, is_last)
            yield Parser(parse, len(quoting.content), delimiter)
        rows += quoting.rows


def _read_rows(quoting: Requoted, dialect: _Dialect, before: int, is_last: bool) -> pd.DataFrame:
    """The cells of a block that has this many rows `before` it."""
    name, top, header = dialect.name, dialect.top, dialect.header
    usual_width = Counter(map(len, top[header:])).most_common()[0][0]
    cells = quoting.rows * (max(usual_width, len(top[header])) + _CELLS_A_ROW)
    if cells > limits.PADDED_CELLS:
        limits.check_padding(cells, len(quoting.content.translate(None, b"\r\n")) // 2, name)
    groups = _split(quoting.content, dialect.delimiter, usual_width, name)
    if len(quoting.content) > limits.CELL_BYTES:
        _check_cells(groups, before, name)
    groups = [_below(header + 1, _Group(group.rows + before, group.cells)) for group in groups]
    groups = [group for group in groups if len(group.rows)]
    _check_shape(groups, top[header], quoting, before, name)
    grid = _joined(groups, dialect.kept)
    top = [*top[:header], [top[header][place] for place in dialect.kept]]
    del groups
    pa.default_memory_pool().release_unused()  # or it would add to the peak of what follows
    return layout.data_rows(grid, top, header, name, before, is_last)


def _find_delimiter(
    content: bytes, expected: Collection[str], name: str
) -> tuple[str, list[list[str]]]:
    """The one that splits out the expected names, else the most even rows; and the top rows."""
    last_lines = next(_THREE_LINES.finditer(content, _thresholds.SAMPLED_BYTES))
    sample = content[: last_lines.end()]  # whole lines, however wide
    tops, refusal = {}, None
    for delimiter in _DELIMITERS:
        if delimiter == "," or delimiter.encode() in sample:
            try:
                tops[delimiter] = _first_rows(requoted(sample, delimiter).content, delimiter, name)
            except limits.Exceeded as error:  # it may only divide the numbers of a long vector
                refusal = error

    def merit(delimiter: str) -> tuple[int, int, int]:
        rows = tops[delimiter]
        header = rows[layout.find_header(rows, expected)]
        width = min(len(header), layout.usual_width(rows))
        even = max(Counter(len(row) for row in rows if len(row) > 1).values()) if width > 1 else 0
        return layout.matches(header, expected), even, width

    if refusal and not any(merit(delimiter)[1] for delimiter in tops):
        raise refusal
    best = max(tops, key=merit) if len(tops) > 1 else next(iter(tops))
    return best, tops[best]


def _below(row: int, group: _Group) -> _Group:
    first = int(np.searchsorted(group.rows, row, side="right"))
    return _Group(group.rows[first:], group.cells.slice(first))


def _check_cells(groups: Sequence[_Group], before: int, name: str) -> None:
    for group in groups:
        for column in group.cells.columns:
            if column.nbytes > limits.CELL_BYTES:
                long = pc.greater(pc.binary_length(column), limits.CELL_BYTES)
                if pc.any(long).as_py():
                    raise limits.long_cell(f"{name}, row {before + group.rows[long.to_numpy()][0]}")


def _check_shape(
    groups: Sequence[_Group], names: Sequence[str], quoting: Requoted, before: int, name: str
) -> None:
    named = max((position for position, cell in enumerate(names, 1) if cell.strip()), default=0)
    long = _rows_with_text(groups, len(names))
    short = _rows_with_text([group for group in groups if group.cells.num_columns < named], 0)
    as_text = [before + row for row in quoting.as_text]
    unclosed = np.compress(np.isin(as_text, long) | np.isin(as_text, short), as_text)
    if len(unclosed):
        raise ValueError(
            f"{name}, row {unclosed[0]} opens a quote that does not end with its cell; close it, "
            "and double any quote inside"
        )
    if len(long):
        raise ValueError(
            f"{name}, row {long[0]} has more cells than the {len(names)} of the header; "
            "put quotes around text that holds the delimiter"
        )
    if len(short):  # a lost cell may have shifted the others
        detail = (
            f" shorter than the header, first row {short[0]}; the last cells were taken as empty"
        )
        remark(Remark(f"{name} has ", detail, "short rows", len(short), "row"))
    if as_text:
        detail = (
            f" with a quote mark that does not enclose it, first in row {as_text[0]}; "
            "the marks were kept as text"
        )
        remark(Remark(f"{name} has ", detail, "stray quotes", len(as_text), "cell"))
    if quoting.enclosing_rows:
        detail = (
            f"{before + quoting.enclosing_rows[0]} has a quoted cell whose lines look like rows; "
            "if they are rows, remove the quote marks"
        )
        remark(Remark(f"{name}, row ", detail, "quoted rows"))


def _rows_with_text(groups: Sequence[_Group], first_column: int) -> Indices:
    found = [np.empty(0, np.intp)]
    for group in groups:
        if columns := group.cells.columns[first_column:]:
            has_text = (pc.not_equal(pc.utf8_trim_whitespace(column), "") for column in columns)
            found.append(group.rows[reduce(pc.or_, has_text).to_numpy()])
    return np.sort(np.concatenate(found))


def _joined(groups: Sequence[_Group], places: Sequence[int]) -> pd.DataFrame:
    """The rows in their order, with the cells in these places, which a short one has empty."""
    order = (
        np.argsort(np.concatenate([group.rows for group in groups]))
        if len(groups) > 1
        else slice(None)
    )
    columns = {}
    for position, place in enumerate(places):
        chunks = [chunk for group in groups for chunk in _chunks(group.cells, place)]
        cells = pa.chunked_array(chunks, pa.string())
        if len(groups) == 1 and _seldom_repeats(cells):
            trimmed = pc.utf8_ltrim(cells, " ").cast(pa.large_string())
            columns[position] = pd.Series(pd.arrays.ArrowExtensionArray(trimmed))
        else:
            coded = cells.dictionary_encode().combine_chunks()
            columns[position] = _stored(coded.indices.to_numpy()[order], coded.dictionary)
    return pd.DataFrame(columns, copy=False)


def _seldom_repeats(cells: pa.ChunkedArray) -> bool:
    """As times and ids do. They stay in Arrow, since most never need a Python string."""
    rows = _thresholds.GLANCE_FOR_CODES
    if len(cells) < 2 * rows:
        return False
    first, last = cells[:rows].unique(), cells[-rows:]
    return bool(len(first) > rows / 4 and pc.sum(pc.is_in(last, first)).as_py() < rows / 50)


def _chunks(cells: pa.Table, position: int) -> list[pa.Array]:
    if position < cells.num_columns:
        return list(cells.column(position).chunks)
    return [pa.repeat("", len(cells))]


def _stored(codes: Indices, distinct: pa.Array) -> "pd.Series[Any]":
    """Codes are quicker and smaller than strings where cells repeat, and far slower elsewhere."""
    trimmed = pc.utf8_ltrim(distinct, " ")  # as in "a, b"
    texts = trimmed.to_numpy(zero_copy_only=False)
    if len(codes) < _thresholds.CODED_ROWS or len(texts) > _thresholds.CODED_SHARE * len(codes):
        return pd.Series(texts[codes], dtype=object)
    merged, texts = pd.factorize(texts)
    return pd.Series(pd.Categorical.from_codes(merged[codes], pd.Index(texts, dtype=object)))


def _split(content: bytes, delimiter: str, usual_width: int, name: str) -> list[_Group]:
    """Arrow takes one width at a time, so rows of any other are set aside and parsed again."""
    others: defaultdict[int, tuple[array[int], bytearray]]  # compact, as there may be millions
    others = defaultdict(lambda: (array("q"), bytearray()))

    def set_aside(row: csv.InvalidRow) -> str:
        numbers, lines = others[row.actual_columns]
        numbers.append(row.number)
        lines += f"{row.text}\n".encode()
        return "skip"

    usual = _parse(content, usual_width, _options(delimiter, invalid_row_handler=set_aside))
    limits.check_columns(max(others, default=0), name)
    if sum(others) > _MOST_COLUMNS_PARSED:
        raise limits.Exceeded(
            f"{name} has rows of {len(others):,} different lengths, so it is no table; give each "
            "row as many cells as the header"
        )
    groups = [
        _Group(np.array(numbers), _parse(bytes(lines), width, _options(delimiter)))
        for width, (numbers, lines) in others.items()
    ]
    rows = np.arange(1, len(usual) + sum(len(group.rows) for group in groups) + 1)
    if groups:
        rows = np.delete(rows, np.concatenate([group.rows for group in groups]) - 1)
    return [_Group(rows, usual), *groups]


def _first_rows(content: bytes, delimiter: str, name: str) -> list[list[str]]:
    top = re.match(rb"(?:%s){%d}" % (_ROW, layout.SEARCHED_ROWS), content)
    rows: dict[int, list[str]] = {}
    for group in _split(top[0] if top else content, delimiter, 1, name):
        columns = (column.to_pylist() for column in group.cells.columns)
        rows.update(zip(group.rows.tolist(), map(list, zip(*columns, strict=True)), strict=True))
    return [rows[number] for number in sorted(rows)]


def _options(delimiter: str, **more: object) -> csv.ParseOptions:
    return csv.ParseOptions(
        delimiter=delimiter, newlines_in_values=True, ignore_empty_lines=False, **more
    )


def _parse(content: bytes, width: int, options: csv.ParseOptions) -> pa.Table:
    names = list(map(str, range(width)))
    # Only one thread can number the rows, and only one block is sure to hold the longest.
    size = min(len(content) + 2, _LARGEST_BLOCK)
    return csv.read_csv(
        pa.BufferReader(content if content.endswith(b"\n") else content + b"\n"),
        csv.ReadOptions(use_threads=False, block_size=size, column_names=names),
        options,
        csv.ConvertOptions(column_types=dict.fromkeys(names, pa.string())),
    )
