"""Parquet, with the columns that pandas would round or leave unreadable put right."""

from collections.abc import Iterator
from decimal import Decimal
from functools import partial
from typing import IO, Any

import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from logitbandit import _thresholds
from logitbandit.logs._io.blocks import reading_as
from logitbandit.logs._io.records import EXACT, Parser, as_frame, flat_columns, index_as_columns

_BUFFER_BYTES = 2**20  # or Arrow would read a whole row group at once


def parquet_parsers(source: IO[bytes], name: str) -> Iterator[Parser]:
    from pyarrow.parquet import ParquetFile  # slow to import

    with reading_as("Parquet", name):
        file = ParquetFile(source, buffer_size=_BUFFER_BYTES, pre_buffer=False)
        batches: list[pa.RecordBatch] = []
        size = before = 0
        for batch in file.iter_batches(_thresholds.PARQUET_ROWS, use_threads=False):
            if size >= _thresholds.BLOCK_BYTES:
                table = pa.Table.from_batches(batches, file.schema_arrow)
                yield Parser(partial(_read_rows, table, name, before), size)
                batches, size, before = [], 0, before + len(table)
            batches.append(batch)
            size += _size_of(batch)
        table = pa.Table.from_batches(batches, file.schema_arrow)
        yield Parser(partial(_read_rows, table, name, before), size)


def _size_of(batch: pa.RecordBatch) -> int:
    """Batches share their dictionaries. A cell that packs small still takes a word in pandas."""
    sizes = (getattr(column, "indices", column).nbytes for column in batch.columns)
    return sum(max(size, 8 * len(batch)) for size in sizes)


def _read_rows(table: pa.Table, name: str, before: int) -> pd.DataFrame:
    with reading_as("Parquet", name):
        frame = table.to_pandas(use_threads=False)
        for index in (table.schema.pandas_metadata or {}).get("index_columns", []):
            if isinstance(index, dict):  # a range, which is stored only by its ends
                numbers = pd.RangeIndex(index["start"], index["stop"], index["step"])
                if len(index_part := numbers[before : before + len(frame)]) == len(frame):
                    frame.index = index_part.rename(index["name"])
        frame = index_as_columns(frame)
        floats = {str(label) for label, kind in frame.dtypes.items() if kind.kind == "f"}
        stored = {
            field.name: column
            for field, column in zip(table.schema, table.columns, strict=True)
            if _is_foreign(field.type) or (pa.types.is_integer(field.type) and field.name in floats)
        }
        columns: list[tuple[Any, pd.Series[Any]]] = []
        for label, cells in frame.reset_index(drop=True).items():
            column = stored.get(str(label))
            if column is None or not _needs_care(column):
                columns.append((label, cells))
            else:
                columns += _exact_columns(str(label), column)
    return as_frame(columns, pd.RangeIndex(before + 1, before + len(frame) + 1))


def _needs_care(column: pa.ChunkedArray) -> bool:
    if pa.types.is_integer(column.type) and column.null_count:  # which pandas makes floats
        return any(abs(end or 0) > EXACT for end in pc.min_max(column).as_py().values())
    return _is_foreign(column.type)


def _is_foreign(kind: pa.DataType) -> bool:
    """Whether pandas would hold it as bytes, decimals, or records."""
    if isinstance(kind, pa.BaseExtensionType):
        return not kind.extension_name.startswith("pandas.") and _is_foreign(kind.storage_type)
    if pa.types.is_struct(kind) or pa.types.is_map(kind) or pa.types.is_decimal(kind):
        return True
    if hasattr(kind, "value_type"):
        return _is_foreign(kind.value_type)
    return "binary" in str(kind)


def _exact_columns(name: str, column: pa.ChunkedArray) -> list[tuple[str, "pd.Series[Any]"]]:
    if pa.types.is_struct(column.type):
        fields = zip(column.type, column.flatten(), strict=True)
        return [
            found
            for field, cells in fields
            for found in _exact_columns(f"{name}.{field.name}", cells)
        ]
    if not _needs_care(column):
        return [(name, column.to_pandas())]
    cells = column.to_pylist()
    if pa.types.is_map(column.type):
        cells = [None if pairs is None else dict(pairs) for pairs in cells]
    return flat_columns({name: _plain(cell)} for cell in cells)


def _plain(value: object) -> object:
    if isinstance(value, bytes):
        try:
            return value.decode()
        except UnicodeDecodeError:  # a hash or a UUID
            return value.hex()
    if isinstance(value, Decimal):
        return int(value) if value == value.to_integral_value() else float(value)
    if isinstance(value, list | tuple):
        return list(map(_plain, value))
    if isinstance(value, dict):
        return {_plain(key): _plain(entry) for key, entry in value.items()}
    return value
