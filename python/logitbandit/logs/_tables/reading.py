"""Open a DataFrame, or a file in any supported format, as a Table."""

import gzip
import io
import os
import zlib
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import KW_ONLY, dataclass
from pathlib import Path

import pandas as pd

from logitbandit.logs._messages import listing, quoted, report
from logitbandit.logs._tables import layout
from logitbandit.logs._tables.decoding import to_utf8
from logitbandit.logs._tables.delimited import read_delimited
from logitbandit.logs._tables.table import Table


@dataclass(frozen=True)
class TableFile:
    """A path, with the answers to what its content may leave open.

    Attributes:
        encoding: The code page, used if the file has no byte-order mark and is not UTF-8.
        decimal: "." or ",", for cells such as 1,234.
    """

    path: str | os.PathLike[str]
    _: KW_ONLY
    encoding: str | None = None
    decimal: str | None = None

    def __post_init__(self) -> None:
        if self.decimal not in (None, ".", ","):
            raise ValueError(f"decimal must be '.' or ',', not {self.decimal!r}")
        try:
            "a".encode(self.encoding or "utf-8")
        except LookupError:
            raise ValueError(f"encoding {self.encoding!r} is unknown; try cp1252") from None


Source = pd.DataFrame | TableFile | str | os.PathLike[str]


def read_table(source: Source, argument: str, expected: Collection[str]) -> Table:
    """`argument` names a DataFrame in messages; the `expected` names help to find the header."""
    if isinstance(source, pd.DataFrame):
        return Table(_index_as_columns(source), argument)
    if isinstance(source, str | os.PathLike):
        source = TableFile(source)
    if not isinstance(source, TableFile):
        raise TypeError(f"{argument} must be a DataFrame or a path, not {type(source).__name__}")
    name = os.fspath(source.path)
    content = _unpacked(Path(name).read_bytes(), name)  # one read, so that pipes work
    if content.startswith(b"PAR1\x15"):
        return Table(_read_parquet(content, name), name, source.decimal)
    if content.startswith(b"PK\x03\x04"):
        return Table(_read_workbook(content, name, expected), name, source.decimal)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise ValueError(f"{name} is an xls or a locked workbook; save it as plain xlsx or CSV")
    frame, delimiter = read_delimited(to_utf8(content, name, source.encoding), name, expected)
    return Table(frame, name, source.decimal, delimiter)


def _index_as_columns(frame: pd.DataFrame) -> pd.DataFrame:
    """A named index is data, as after set_index("item_id"). It goes on naming the rows."""
    named = [name for name in frame.index.names if name is not None and name not in frame.columns]
    return frame.reset_index(named).set_axis(frame.index) if named else frame


def _unpacked(content: bytes, name: str) -> bytes:
    try:
        return gzip.decompress(content) if content.startswith(b"\x1f\x8b") else content
    except (EOFError, OSError, zlib.error) as error:
        raise ValueError(f"{name} is a damaged gzip file ({error}); copy it again") from None


@contextmanager
def _reading_as(kind: str, name: str) -> Iterator[None]:
    try:
        yield
    except ImportError:
        raise ValueError(
            f"reading {name} as {kind} needs an extra: pip install 'logitbandit[tables]'"
        ) from None
    except MemoryError:
        raise
    except Exception as error:  # these readers have no common class of error
        raise ValueError(f"{name} cannot be read as {kind} ({error}); export it again") from None


def _read_parquet(content: bytes, name: str) -> pd.DataFrame:
    with _reading_as("Parquet", name):
        frame = _index_as_columns(pd.read_parquet(io.BytesIO(content)))
    return frame.set_axis(pd.RangeIndex(1, len(frame) + 1))


def _read_workbook(content: bytes, name: str, expected: Collection[str]) -> pd.DataFrame:
    with _reading_as("xlsx", name):
        sheets = pd.read_excel(
            io.BytesIO(content), None, header=None, dtype=object, na_filter=False, engine="openpyxl"
        )
    grids = {title: grid.fillna("#N/A") for title, grid in sheets.items() if len(grid)}
    if not grids:
        raise ValueError(f"{name} is empty; it needs a header row and data")
    tops = {
        title: grid.head(layout.SEARCHED_ROWS).to_numpy().tolist() for title, grid in grids.items()
    }
    title = max(tops, key=lambda title: layout.header_matches(tops[title], expected))
    if len(grids) > 1:
        others = listing(other for other in grids if other != title)
        report(f"{name}: read the sheet {quoted(title)}, and not {others}")
    header = layout.find_header(tops[title], expected)
    return layout.data_rows(grids[title].iloc[header + 1 :], tops[title], header, name)
