"""Parquet, in blocks of rows. A damaged page is refused."""

from collections.abc import Iterator
from functools import partial
from typing import IO

import pandas as pd
import pyarrow as pa

from logitbandit import _thresholds
from logitbandit.logs._io import limits
from logitbandit.logs._io.arrow import frame_of_arrow, in_blocks, needed_fields
from logitbandit.logs._io.blocks import reading_as
from logitbandit.logs._io.expected import Expected
from logitbandit.logs._io.records import Parser

_BUFFER_BYTES = 2**20  # or Arrow would read a whole row group at once


def parquet_parsers(source: IO[bytes], name: str, expected: Expected) -> Iterator[Parser]:
    from pyarrow.parquet import ParquetFile  # slow to import

    with reading_as("Parquet", name):
        file = ParquetFile(
            source,
            buffer_size=_BUFFER_BYTES,
            pre_buffer=False,
            page_checksum_verification=True,
            coerce_int96_timestamp_unit="us",  # nanoseconds overflow in 2262
        )
        schema = file.schema_arrow
    limits.check_columns(len(schema), name)
    with reading_as("Parquet", name):
        needed = needed_fields(schema, expected)
        some = needed.names if len(needed) < len(schema) else None
        batches, rows = (
            file.iter_batches(_thresholds.PARQUET_ROWS, None, some, use_threads=False),
            0,
        )
        # The name "a" also brings the column "a.b".
        batches = (batch if some is None else batch.select(some) for batch in batches)
        for table, before, size in in_blocks(batches, needed):
            rows += len(table)
            yield Parser(partial(_read_rows, table, name, before), size)
        if rows != file.metadata.num_rows:  # Arrow may take a damaged page for the last
            raise ValueError(f"its pages hold {rows:,} of its {file.metadata.num_rows:,} rows")


def _read_rows(table: pa.Table, name: str, before: int) -> pd.DataFrame:
    with reading_as("Parquet", name):
        table.validate(full=True)
        return frame_of_arrow(table, before, first_row=1)
