"""Open a DataFrame, some mappings, or files in any supported format, as a Table."""

import os
from collections.abc import Collection, Iterable, Mapping
from contextlib import closing
from typing import Any

import pandas as pd

from logitbandit.logs._messages import summing_remarks
from logitbandit.logs._table import Table
from logitbandit.logs._tables.files import Files, TableFile
from logitbandit.logs._tables.joining import as_table, stacked
from logitbandit.logs._tables.partitions import DaskFrame, Partitions, is_dask_frame
from logitbandit.logs._tables.records import frame_of_records, index_as_columns
from logitbandit.logs._tables.totals import without_totals

Record = Mapping[Any, Any]
Source = pd.DataFrame | DaskFrame | TableFile | str | os.PathLike[str] | Record | Iterable[Record]


def read_table(source: Source, argument: str, expected: Collection[str]) -> Table:
    """`argument` names a DataFrame in messages; the `expected` names help to find the header."""
    if isinstance(source, pd.DataFrame):
        return Table(without_totals(index_as_columns(source), argument), argument)
    if (reader := open_pieces(source, argument, expected)) is None:
        return Table(frame_of_records(source, argument, expected), argument)
    with closing(reader), summing_remarks():
        return as_table(stacked(list(reader.pieces()), reader.name), reader.name, reader.decimal)


def open_pieces(
    source: Source, argument: str, expected: Collection[str], client: Any = None
) -> Files | Partitions | None:
    """None for a table that is in memory already."""
    if isinstance(source, str | os.PathLike):
        source = TableFile(source)
    if isinstance(source, TableFile):
        return Files(source, expected)
    return Partitions(source, argument, client) if is_dask_frame(source) else None
