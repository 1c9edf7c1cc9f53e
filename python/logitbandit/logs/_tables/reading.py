"""Open a DataFrame, or a file in any supported format, as a Table."""

import os
from collections.abc import Collection, Iterable, Mapping
from dataclasses import KW_ONLY, dataclass
from typing import Any

import pandas as pd

from logitbandit.logs._tables.cells import name_key
from logitbandit.logs._tables.decoding import Decoder
from logitbandit.logs._tables.delimited import read_delimited
from logitbandit.logs._tables.joining import Piece, joined
from logitbandit.logs._tables.json_lines import is_json, read_json
from logitbandit.logs._tables.parquet import read_parquet
from logitbandit.logs._tables.parts import Part, find_parts
from logitbandit.logs._tables.records import frame_of_records, index_as_columns
from logitbandit.logs._tables.table import Table
from logitbandit.logs._tables.totals import without_totals
from logitbandit.logs._tables.unpacking import ZIP
from logitbandit.logs._tables.workbook import read_workbook


@dataclass(frozen=True)
class TableFile:
    """The path of a file, a folder or a glob, with the answers to what its content leaves open.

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


Record = Mapping[Any, Any]
Source = pd.DataFrame | TableFile | str | os.PathLike[str] | Record | Iterable[Record]


def read_table(source: Source, argument: str, expected: Collection[str]) -> Table:
    """`argument` names a DataFrame in messages; the `expected` names help to find the header."""
    if isinstance(source, pd.DataFrame):
        return Table(without_totals(index_as_columns(source), argument), argument)
    if isinstance(source, str | os.PathLike):
        source = TableFile(source)
    if not isinstance(source, TableFile):
        return Table(frame_of_records(source, argument, expected), argument)
    name = os.fspath(source.path)
    decoder = Decoder(source.encoding)
    pieces = [_read_part(part, decoder, expected) for part in find_parts(name)]
    # A job with nothing to write leaves an empty part, or a header alone.
    pieces = [p for p in pieces if len(p.frame)] or [p for p in pieces if p.frame.shape[1]][:1]
    if not pieces:
        raise ValueError(f"{name} is empty; it needs a header row and data")
    return Table(joined(pieces, name), name, source.decimal, pieces[0].delimiter)


def _read_part(part: Part, decoder: Decoder, expected: Collection[str]) -> Piece:
    frame, kind, delimiter = _read_content(part.content, part.name, decoder, expected)
    own = set(map(name_key, frame.columns))
    for column, value in part.partition.items():
        if own and name_key(column) not in own:
            frame = frame.assign(**{column: pd.Series(value, frame.index, dtype=object)})
    return Piece(frame, part.place, kind, delimiter)


def _read_content(
    content: bytes, name: str, decoder: Decoder, expected: Collection[str]
) -> tuple[pd.DataFrame, str, str]:
    """The cells, the name of the format, and any delimiter."""
    if content.startswith(b"PAR1\x15"):
        return read_parquet(content, name), "Parquet", ""
    if content.startswith(ZIP):
        return read_workbook(content, name, expected), "xlsx", ""
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise ValueError(f"{name} is an xls or a locked workbook; save it as plain xlsx or CSV")
    text = decoder.to_utf8(content, name)
    if not text or text.isspace():
        return pd.DataFrame(), "text", ""
    if is_json(text):
        return read_json(text, name, expected), "JSON", ""
    frame, delimiter = read_delimited(text, name, expected)
    return frame, "text", delimiter
