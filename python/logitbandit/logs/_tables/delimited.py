"""CSV and its kin, with every misshapen row named."""

import csv
import io
import re
from collections.abc import Collection, Hashable

import pandas as pd

from logitbandit.logs._messages import counted, report
from logitbandit.logs._tables import layout

_SAMPLED_ROWS = 20_000
_LARGE_BYTES = 2**21
_MOST_DISTINCT = 0.25  # of the sampled cells, for a column to be kept as codes


def read_delimited(
    content: bytes, name: str, expected: Collection[str]
) -> tuple[pd.DataFrame, str]:
    """The cells of a UTF-8 file, and its delimiter."""
    if not content or content.isspace():
        raise ValueError(f"{name} is empty; it needs a header row and data")
    delimiter, top = layout.find_delimiter(content, expected)
    if not top:
        raise ValueError(f"{name} does not begin like a table; check its first row for open quotes")
    header = layout.find_header(top, expected)
    width = len(top[header])
    try:
        grid = _read_cells(content, delimiter, max(map(len, top))).iloc[header + 1 :]
    except pd.errors.ParserError as error:
        raise _malformed(str(error), name, width) from None
    surplus = (grid.iloc[:, width:] != "").any(axis=1)
    if surplus.any():
        raise _too_long(name, header + 2 + int(surplus.argmax()), width)
    if (grid.iloc[:, width - 1] == "").any():
        _report_short_rows(content, name, delimiter, top[header], header)
    return layout.data_rows(grid.iloc[:, :width], top, header, name), delimiter


def _read_cells(content: bytes, delimiter: str, width: int) -> pd.DataFrame:
    """Every cell stays text here: its type is decided by what the column is used for."""

    def read(kinds: dict[Hashable, str], rows: int | None = None) -> pd.DataFrame:
        return pd.read_csv(
            io.BytesIO(content),
            sep=delimiter,
            names=range(width),
            dtype=kinds,
            nrows=rows,
            na_filter=False,
            skip_blank_lines=False,
            skipinitialspace=True,
        )

    kinds: dict[Hashable, str] = dict.fromkeys(range(width), "object")
    if len(content) >= _LARGE_BYTES:
        # Codes are quicker and smaller than strings where cells repeat, and far slower elsewhere.
        sample = read(kinds, _SAMPLED_ROWS)
        kinds |= {
            j: "category"
            for j, cells in sample.items()
            if cells.nunique() <= _MOST_DISTINCT * len(cells)
        }
    return read(kinds)


def _too_long(name: str, row: int, width: int) -> ValueError:
    return ValueError(
        f"{name}, row {row} has more cells than the {width} of the header; "
        "put quotes around text that holds the delimiter"
    )


def _malformed(message: str, name: str, width: int) -> ValueError:
    if line := re.search(r"fields in line (\d+)", message):
        return _too_long(name, int(line[1]), width)
    if row := re.search(r"inside string starting at row (\d+)", message):
        return ValueError(f"{name}, row {int(row[1]) + 1} opens a quote that never ends; close it")
    return ValueError(f"{name} cannot be read as CSV ({message.strip()}); export it again")


def _report_short_rows(
    content: bytes, name: str, delimiter: str, names: Collection[object], header: int
) -> None:
    """pandas pads a short row without a word, though a lost cell may have shifted the others."""
    width = max((position for position, cell in enumerate(names, 1) if cell), default=0)
    try:
        short = [
            number
            for number, row in enumerate(layout.records(content, delimiter), 1)
            if number > header and len(row) < width and "".join(row).strip()
        ]
    except csv.Error as error:
        raise _malformed(str(error), name, width) from None
    if short:
        report(
            f"{name} has {counted(len(short), 'row')} shorter than the header, first row "
            f"{short[0]}; the last cells were taken as empty"
        )
