"""CSV and its kin, with every misshapen row named."""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from logitbandit._types import Indices
from logitbandit.logs._messages import counted, report
from logitbandit.logs._tables import layout
from logitbandit.logs._tables.quoting import Requoted, requoted
from logitbandit.logs._tables.splitting import Block, first_rows, split

_DELIMITERS = ",;\t|"
_SAMPLE = re.compile(rb"(?s:.{0,262144})(?:[^\r\n]*[\r\n]*){3}")  # whole lines, however wide
_MANY_ROWS = 20_000
_MOST_DISTINCT = 0.25  # of the cells, for a column to be kept as codes


def read_delimited(
    content: bytes, name: str, expected: Collection[str]
) -> tuple[pd.DataFrame, str]:
    """The cells of a UTF-8 file, and its delimiter."""
    delimiter, top = _find_delimiter(content, expected)
    header = layout.find_header(top, expected)
    quoting = requoted(content, delimiter)
    usual_width = Counter(map(len, top[header:])).most_common()[0][0]
    blocks = [_below(header + 1, part) for part in split(quoting.content, delimiter, usual_width)]
    blocks = [block for block in blocks if len(block.rows)]
    _check_shape(blocks, top[header], quoting, name)
    grid = _joined(blocks, len(top[header]))
    del blocks
    pa.default_memory_pool().release_unused()  # or it would add to the peak of what follows
    return layout.data_rows(grid, top, header, name), delimiter


def _find_delimiter(content: bytes, expected: Collection[str]) -> tuple[str, list[list[str]]]:
    """The one that splits out the expected names, else the most even rows; and the top rows."""
    sample = next(_SAMPLE.finditer(content))[0]
    tops = {
        delimiter: first_rows(requoted(sample, delimiter).content, delimiter, layout.SEARCHED_ROWS)
        for delimiter in _DELIMITERS
        if delimiter == "," or delimiter.encode() in sample
    }

    def merit(delimiter: str) -> tuple[int, int, int]:
        rows = tops[delimiter]
        header = rows[layout.find_header(rows, expected)]
        width = min(len(header), layout.usual_width(rows))
        even = max(Counter(len(row) for row in rows if len(row) > 1).values()) if width > 1 else 0
        return layout.matches(header, expected), even, width

    best = max(tops, key=merit) if len(tops) > 1 else ","
    return best, tops[best]


def _below(row: int, block: Block) -> Block:
    first = int(np.searchsorted(block.rows, row, side="right"))
    return Block(block.rows[first:], block.cells.slice(first))


def _check_shape(
    blocks: Sequence[Block], names: Sequence[str], quoting: Requoted, name: str
) -> None:
    named = max((position for position, cell in enumerate(names, 1) if cell.strip()), default=0)
    long = _rows_with_text(blocks, len(names))
    short = _rows_with_text([block for block in blocks if block.cells.num_columns < named], 0)
    unclosed = np.intersect1d(quoting.as_text, np.union1d(long, short))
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
        report(
            f"{name} has {counted(len(short), 'row')} shorter than the header, first row "
            f"{short[0]}; the last cells were taken as empty"
        )
    if quoting.as_text:
        report(
            f"{name} has {counted(len(quoting.as_text), 'cell')} with a quote mark that does not "
            f"enclose it, first in row {quoting.as_text[0]}; the marks were kept as text"
        )
    if quoting.enclosing_rows:
        report(
            f"{name}, row {quoting.enclosing_rows[0]} has a quoted cell whose lines look like "
            "rows; if they are rows, remove the quote marks"
        )


def _rows_with_text(blocks: Sequence[Block], first_column: int) -> Indices:
    found = [
        block.rows[pc.not_equal(pc.utf8_trim_whitespace(column), "").to_numpy()]
        for block in blocks
        for column in block.cells.columns[first_column:]
    ]
    return np.unique(np.concatenate([np.empty(0, np.intp), *found]))


def _joined(blocks: Sequence[Block], width: int) -> pd.DataFrame:
    """The rows in their order, each cut or padded to `width`."""
    order = np.argsort(np.concatenate([b.rows for b in blocks])) if len(blocks) > 1 else slice(None)
    columns = {}
    for position in range(width):
        chunks = [chunk for block in blocks for chunk in _chunks(block.cells, position)]
        cells = pa.chunked_array(chunks, pa.string()).dictionary_encode().combine_chunks()
        columns[position] = _stored(cells.indices.to_numpy()[order], cells.dictionary)
    return pd.DataFrame(columns, copy=False)


def _chunks(cells: pa.Table, position: int) -> list[pa.Array]:
    if position < cells.num_columns:
        return list(cells.column(position).chunks)
    return [pa.repeat("", len(cells))]


def _stored(codes: Indices, distinct: pa.Array) -> "pd.Series[Any]":
    """Codes are quicker and smaller than strings where cells repeat, and far slower elsewhere."""
    trimmed = pc.utf8_ltrim(distinct, " ")  # as in "a, b"
    texts = trimmed.to_numpy(zero_copy_only=False)
    if len(codes) < _MANY_ROWS or len(texts) > _MOST_DISTINCT * len(codes):
        return pd.Series(texts[codes], dtype=object)
    merged, texts = pd.factorize(texts)
    return pd.Series(pd.Categorical.from_codes(merged[codes], pd.Index(texts, dtype=object)))
