"""The most that a table may hold. Beyond it an input is refused before it can fill the memory.

Read each as `limits.NAME` when it is needed, so that tests can lower it.
"""

from operator import length_hint
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from logitbandit._types import Indices
from logitbandit.logs._table import Array, arrays_of

CELL_BYTES = 2**23
LINE_BYTES = 2**26
JSON_LINE_BYTES = 2**29  # a whole table may be on one
COLUMNS = 2**14  # as many as a spreadsheet has
SHEET_ROWS = 2**22  # four times as many as it has
PADDED_CELLS = 2**25  # of a sheet or a block of text that is nearly all empty

# A file may expand to so many bytes, or if that is more, to so many times its size. A varied log
# expands some tens of times, and a run of one byte a thousand times or more.
EXPANDED_BYTES, WORKBOOK_BYTES, EXPANSION = 2**30, 2**25, 250
MEMBER_BYTES = 2**14  # what each file of an archive counts for, over and above its content
LAYERS = 8  # of archives and compression, within one another


class Exceeded(ValueError):
    """The input may be sound, so this is not to be reported as damage."""


def size(count: int) -> str:
    return f"{count / 2**20:,.0f} MB" if count >= 2**20 else f"{count:,} bytes"


def long_cell(place: str) -> Exceeded:
    """`place` is like "log.csv, row 7"."""
    return Exceeded(
        f"{place} has a cell of over {size(CELL_BYTES)}, which is the limit; shorten it, or export "
        "the table without that column"
    )


def long_line(place: str, most: int | None = None) -> Exceeded:
    return Exceeded(
        f"{place} is a line of over {size(most or LINE_BYTES)}, which is the limit; give each row "
        "a line of its own"
    )


def check_cells(frame: pd.DataFrame, name: str, arrays: list[Array] | None = None) -> None:
    for cells in arrays or arrays_of(frame):
        if cells.dtype.kind in "OUS" and (long := _lengths(cells) > CELL_BYTES).any():
            raise long_cell(f"{name}, row {frame.index[int(long.argmax())]}")


def _lengths(cells: Any) -> Indices:
    if isinstance(cells, pd.Categorical):
        return np.append(_lengths(cells.categories.array), 0).take(np.asarray(cells.codes))
    if not isinstance(cells, pd.arrays.ArrowExtensionArray):
        return np.fromiter(map(length_hint, np.asarray(cells)), np.intp, len(cells))
    texts = cells.__arrow_array__()
    kinds = pa.string(), pa.large_string(), pa.binary(), pa.large_binary()
    if texts.type not in kinds or texts.nbytes <= CELL_BYTES:
        return np.zeros(len(cells), np.intp)
    return np.asarray(pc.binary_length(texts).fill_null(0))


def check_columns(count: int, name: str) -> None:
    if count > COLUMNS:
        raise Exceeded(
            f"{name} has over {COLUMNS:,} columns, which is the limit; export only those that "
            "matter, with a row for each impression"
        )


def check_padding(cells: int, filled: int, name: str) -> None:
    """Blank rows and short ones take no room in a file, but as much as any in memory."""
    if cells > max(PADDED_CELLS, 16 * filled):
        raise Exceeded(
            f"{name} spans over {PADDED_CELLS:,} cells that are nearly all empty, which is the "
            "limit; delete the blank rows, and whatever lies beside or below the table"
        )


def check_expansion(expanded: int, packed: int, free: int, name: str, remedy: str) -> None:
    if expanded > max(free, EXPANSION * packed):
        raise Exceeded(
            f"{name} expands to over {size(free)} and over {EXPANSION} times its size, which is "
            f"the limit; if it is a real log, {remedy}"
        )
