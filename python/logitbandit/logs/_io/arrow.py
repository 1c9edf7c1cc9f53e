"""Arrow's batches as frames, without what pandas would round or leave unreadable."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from decimal import Decimal
from typing import Any

import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from logitbandit import _thresholds
from logitbandit.logs._io.expected import Expected
from logitbandit.logs._io.records import EXACT, as_frame, flat_columns, index_as_columns
from logitbandit.logs._messages import quoted
from logitbandit.logs._table import name_key, number_of_decimal, text_of_bytes

_Columns = list[tuple[Any, "pd.Series[Any]"]]

_DAY = 86_400
_CALENDAR = -719_162, 2_932_896  # the first and the last day that Python has, from 1970
_TICKS = {"s": 1, "ms": 10**3, "us": 10**6}  # nanoseconds cannot leave the calendar


def needed_fields(schema: pa.Schema, expected: Expected) -> pa.Schema:
    """A map would give a column for each of its keys, so it must be asked for."""
    if expected.may_have_role is None:
        return schema
    outer = {key.partition(".")[0] for key in expected.keys}
    plain = set(expected.places(schema.names))
    fields = (
        field
        for place, field in enumerate(schema)
        if name_key(field.name).partition(".")[0] in outer
        or (place in plain and not pa.types.is_map(field.type))
    )
    return pa.schema(fields, schema.metadata)


def in_blocks(
    batches: Iterable[pa.RecordBatch], schema: pa.Schema
) -> Iterator[tuple[pa.Table, int, int]]:
    """At least one table, each with the number of rows before it and its size."""
    held: list[pa.Table] = []
    size = before = 0
    for batch in batches:
        for start in range(0, len(batch), _thresholds.PARQUET_ROWS):
            if size >= _thresholds.BLOCK_BYTES:
                yield (table := pa.concat_tables(held)), before, size
                held, size, before = [], 0, before + len(table)
            part = pa.Table.from_batches([batch.slice(start, _thresholds.PARQUET_ROWS)], schema)
            held.append(_in_usual_types(part))
            size += _size_of(held[-1])
    held = held or [_in_usual_types(pa.Table.from_batches([], schema))]
    yield pa.concat_tables(held), before, size


def _size_of(table: pa.Table) -> int:
    """Batches share their dictionaries. A cell that packs small still takes a word in pandas."""
    chunks = (chunk for column in table.columns for chunk in column.chunks)
    return sum(max(getattr(chunk, "indices", chunk).nbytes, 8 * len(chunk)) for chunk in chunks)


def _in_usual_types(table: pa.Table) -> pa.Table:
    for place, field in enumerate(table.schema):
        if (kind := _usual(field.type)) != field.type:
            chunks = [_converted(chunk, kind) for chunk in table.column(place).chunks]
            table = table.set_column(place, field.with_type(kind), pa.chunked_array(chunks, kind))
    return table


def _usual(kind: pa.DataType) -> pa.DataType:
    """The type that it would have in Parquet. pandas and Arrow's own functions lack the others."""
    if not (kind.num_fields or pa.types.is_dictionary(kind)):
        views = {"string_view": pa.large_string(), "binary_view": pa.large_binary()}
        return views.get(str(kind), kind)
    if pa.types.is_dictionary(kind):
        values = _usual(kind.value_type)
        is_text = values in (pa.string(), pa.large_string(), pa.binary(), pa.large_binary())
        return pa.dictionary(pa.int32(), values) if is_text else values
    if pa.types.is_run_end_encoded(kind):
        return _usual(kind.value_type)
    if pa.types.is_struct(kind):
        return pa.struct([field.with_type(_usual(field.type)) for field in kind])
    if hasattr(kind, "value_type"):
        values = _usual(kind.value_type)
        values = values.value_type if pa.types.is_dictionary(values) else values
        if values != kind.value_type or "list_view" in str(kind):
            return pa.large_list(values)
    return kind


def _converted(cells: pa.Array, kind: pa.DataType) -> pa.Array:
    if pa.types.is_run_end_encoded(cells.type):
        cells = pc.run_end_decode(cells)
    if "list_view" not in str(cells.type):  # whose cast can give wrong lists
        with suppress(pa.ArrowNotImplementedError):
            return cells.cast(kind)
    return pa.array(cells.to_pylist(), kind)


def frame_of_arrow(table: pa.Table, before: int, first_row: int) -> pd.DataFrame:
    """Of a table from `in_blocks`. The rows of the first are numbered from `first_row`."""
    stored = {}
    for place, field in enumerate(table.schema):
        column = table.column(place)
        if _needs_care(column):
            stored[field.name] = column
            if table.schema.pandas_metadata is None:  # to spare converting it twice
                table = table.set_column(place, field.name, pa.nulls(len(table)))
        elif (tamed := _tamed(column)) is not column:
            table = table.set_column(place, field.with_type(tamed.type), tamed)
    frame = _with_index(table, before)
    columns: _Columns = []
    for label, cells in frame.reset_index(drop=True).items():
        is_stored = str(label) in stored
        columns += _exact(str(label), stored[str(label)]) if is_stored else [(label, cells)]
    return as_frame(columns, pd.RangeIndex(len(frame)) + first_row + before)


def _with_index(table: pa.Table, before: int) -> pd.DataFrame:
    frame = table.to_pandas(use_threads=False)
    for index in (table.schema.pandas_metadata or {}).get("index_columns", []):
        if isinstance(index, dict):  # a range, which is stored only by its ends
            numbers = pd.RangeIndex(index["start"], index["stop"], index["step"])
            if len(index_part := numbers[before : before + len(frame)]) == len(frame):
                frame.index = index_part.rename(index["name"])
    return index_as_columns(frame)


def columns_of_arrow(name: str, column: pa.ChunkedArray) -> _Columns:
    """One, or one for each field."""
    return _exact(name, _in_usual_types(pa.table([column], [name])).column(0))


def _needs_care(column: pa.ChunkedArray) -> bool:
    if pa.types.is_integer(column.type) and column.null_count:  # which pandas makes floats
        return any(abs(end or 0) > EXACT for end in pc.min_max(column).as_py().values())
    return _is_foreign(column.type)


def _is_foreign(kind: pa.DataType) -> bool:
    """Whether pandas would hold it as bytes, decimals or records, or not at all."""
    if isinstance(kind, pa.BaseExtensionType):
        return not kind.extension_name.startswith("pandas.") and _is_foreign(kind.storage_type)
    if hasattr(kind, "value_type") and not pa.types.is_map(kind):
        return _is_foreign(kind.value_type)
    return pa.types.is_nested(kind) or pa.types.is_decimal(kind) or "binary" in str(kind)


def _tamed(column: pa.ChunkedArray) -> pa.ChunkedArray:
    """Without the values at which pandas fails."""
    kind = column.type
    if pa.types.is_dictionary(kind):
        values = (chunk.dictionary for chunk in column.chunks)
        if any(len(pc.unique(each).drop_null()) < len(each) for each in _distinct(values)):
            return column.cast(kind.value_type).dictionary_encode()
    elif pa.types.is_date32(kind):
        return _within_calendar(column, pa.int32(), 1)
    elif pa.types.is_timestamp(kind) and kind.unit in _TICKS:
        return _within_calendar(column, pa.int64(), _DAY * _TICKS[kind.unit])
    return column


def _distinct(dictionaries: Iterable[pa.Array]) -> Iterator[pa.Array]:
    last = None
    for values in dictionaries:
        if last is None or not values.equals(last):
            yield (last := values)


def _within_calendar(column: pa.ChunkedArray, number: pa.DataType, in_day: int) -> pa.ChunkedArray:
    """A database's infinity becomes its first or last day, in UTC: a zone would lead beyond it."""
    ticks, (first, last) = column.cast(number), (day * in_day for day in _CALENDAR)
    low, high = (end or 0 for end in pc.min_max(ticks).as_py().values())
    if first + in_day < low and high < last - in_day:
        return column
    ticks = pc.max_element_wise(ticks, pa.scalar(first, number), skip_nulls=False)
    ticks = pc.min_element_wise(ticks, pa.scalar(last + in_day - 1, number), skip_nulls=False)
    kind = column.type
    return ticks.cast(pa.timestamp(kind.unit, "UTC") if getattr(kind, "tz", None) else kind)


def _exact(name: str, column: pa.ChunkedArray) -> _Columns:
    if pa.types.is_struct(column.type):
        fields = zip(column.type, column.flatten(), strict=True)
        return [found for field, cells in fields for found in _exact(f"{name}.{field.name}", cells)]
    if not _needs_care(column):
        return [(name, _tamed(column).to_pandas())]
    cells = column.to_pylist()
    if pa.types.is_map(column.type):
        cells = [None if pairs is None else dict(pairs) for pairs in cells]
    if not cells:
        return [(name, pd.Series([], dtype=object))]
    return flat_columns(({name: _plain(cell)} for cell in cells), f"the column {quoted(name)}")


def _plain(value: object) -> object:
    if isinstance(value, bytes):
        text = text_of_bytes(value)
        with suppress(UnicodeDecodeError):
            # Stored models know it by its control characters, which only the bytes can tell.
            return text if value.decode() == text else value
        return text
    if isinstance(value, Decimal):
        return number_of_decimal(value)
    if isinstance(value, list | tuple):
        return list(map(_plain, value))
    if isinstance(value, dict):
        return {_plain(key): _plain(entry) for key, entry in value.items()}
    return value
