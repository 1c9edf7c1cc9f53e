"""A pandas DataFrame, with the columns that the same table would have in Parquet."""

from collections.abc import Collection
from typing import Any

import pandas as pd
import pyarrow as pa

from logitbandit.logs._io.arrow import columns_of_arrow
from logitbandit.logs._io.records import as_frame, flat_columns, index_as_columns
from logitbandit.logs._messages import quoted
from logitbandit.logs._table import Array, name_key

_YEARS = range(2, 9999)  # in which a time can be given in any zone


def plain_frame(
    source: pd.DataFrame, expected: Collection[str], arrays: list[Array] | None = None
) -> tuple[pd.DataFrame, pd.DataFrame | None]:
    """With the columns of records, which give way to their fields unless they are `expected`."""
    frame = index_as_columns(source)
    kinds = [each.dtype for each in arrays] if arrays and frame is source else frame.dtypes
    replaced: dict[int, list[tuple[Any, pd.Series[Any]]]] = {}
    nested = []
    for place, kind in enumerate(kinds):
        if not (kind == "object" or isinstance(kind, pd.ArrowDtype | pd.DatetimeTZDtype)):
            continue
        label, cells = frame.columns[place], frame.iloc[:, place]
        if (fields := _fields(str(label), cells, expected)) is None:
            if (readable := _readable(cells)) is not cells:
                replaced[place] = [(label, readable)]
        elif fields and name_key(label) not in map(name_key, expected):
            present = set(map(name_key, frame.columns))  # as in the rows that `choose` returns
            replaced[place] = [field for field in fields if name_key(field[0]) not in present]
            nested.append(place)
    if not replaced:
        return frame, None
    columns = [
        (label, cells.reset_index(drop=True))
        for place, column in enumerate(frame.items())
        for label, cells in replaced.get(place, [column])
    ]
    return as_frame(columns, frame.index), frame.iloc[:, nested] if nested else None


def _fields(
    name: str, cells: "pd.Series[Any]", expected: Collection[str]
) -> list[tuple[Any, "pd.Series[Any]"]] | None:
    """None unless the first cell that is not missing is a record."""
    if isinstance(cells.dtype, pd.ArrowDtype):
        kind = cells.dtype.pyarrow_dtype
        is_record = pa.types.is_struct(kind) or pa.types.is_map(kind)
        return columns_of_arrow(name, _chunks(cells)) if is_record else None
    values = cells.to_numpy() if cells.dtype == "object" else ()
    if type(next((cell for cell in values if pd.isna(cell) is not True), None)) is not dict:
        return None
    records = ({name: None if pd.isna(cell) is True else cell} for cell in values)
    fields = flat_columns(records, f"the column {quoted(name)}", expected)
    return [] if [label for label, _ in fields] == [name] else list(fields)


def _readable(cells: "pd.Series[Any]") -> "pd.Series[Any]":
    if isinstance(cells.dtype, pd.ArrowDtype):
        kind = cells.dtype.pyarrow_dtype
        is_odd = isinstance(kind, pa.BaseExtensionType) or "view" in str(kind)
        if is_odd or hasattr(kind, "value_type") or pa.types.is_timestamp(kind):
            return columns_of_arrow("", _chunks(cells))[0][1]
    elif isinstance(cells.dtype, pd.DatetimeTZDtype) and cells.dtype.unit != "ns":
        in_utc: pd.Series[Any] = cells.dt.tz_convert("UTC")
        if any(end.year not in _YEARS for end in (in_utc.min(), in_utc.max()) if pd.notna(end)):
            return in_utc
    return cells


def _chunks(cells: "pd.Series[Any]") -> pa.ChunkedArray:
    return cells.array.__arrow_array__()
