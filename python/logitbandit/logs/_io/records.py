"""Nested records as flat columns: {"user": {"age": 30}} has the column user.age."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from logitbandit.logs._io.expected import Expected
from logitbandit.logs._table import name_key

EXACT = 2**53  # a float holds every whole number up to this


class Parser(NamedTuple):
    """Gives the cells of `size` bytes of a file. It can be pickled."""

    parse: Callable[[], pd.DataFrame]
    size: int
    delimiter: str = ""


def frame_of_records(source: object, name: str, expected: Collection[str]) -> pd.DataFrame:
    """Of one mapping or many, numbered from 0. No records at all have the `expected` columns."""
    if isinstance(source, Mapping):
        if source and all(
            isinstance(cells, list | np.ndarray | pd.Series) for cells in source.values()
        ):
            raise TypeError(
                f"{name} maps each name to a list; if those are columns, make a DataFrame of it, "
                "and if it is one row, put it in a list"
            )
        source = [source]
    forms = f"{name} must be a DataFrame, a path or a list of mappings"
    if not isinstance(source, Iterable) or isinstance(source, bytes):
        raise TypeError(f"{forms}, not {type(source).__name__}")
    records = list(source)
    if strangers := [
        type(record).__name__ for record in records if not isinstance(record, Mapping)
    ]:
        raise TypeError(f"{forms}, not a {type(source).__name__} of {strangers[0]}")
    if not records:
        return pd.DataFrame(columns=list({name_key(name): name for name in expected}.values()))
    return as_frame(flat_columns(records, name, expected), pd.RangeIndex(len(records)))


def flat_columns(
    records: Iterable[Mapping[Any, object]], name: str, expected: Collection[str] = ()
) -> list[tuple[str, "pd.Series[Any]"]]:
    """Lists stay whole, and a key that a record lacks is missing there."""
    top, count = _Level(), 0
    for count, record in enumerate(records, 1):
        top.add(record, count - 1)
    found = list(top.columns(""))
    kept = Expected.of(expected).kept({key: len(cells) for key, cells in found}, count, name)
    return [(key, _typed(_in_rows(cells, count))) for key, cells in found if key in kept]


def _in_rows(cells: dict[int, object], count: int) -> list[object]:
    return list(cells.values() if len(cells) == count else map(cells.get, range(count)))


class _Level:
    """Cells are kept by their rows, so that a rare key costs little until it is a column."""

    def __init__(self) -> None:
        self._cells: defaultdict[object, dict[int, object]] = defaultdict(dict)
        self._nested: defaultdict[object, _Level] = defaultdict(_Level)

    def add(self, record: Mapping[Any, object], row: int) -> None:
        for key, value in record.items():
            cells = self._cells[key]
            if type(value) is dict:
                self._nested[key].add(value, row)
            elif value is not None:
                cells[row] = value

    def columns(self, prefix: str) -> Iterator[tuple[str, dict[int, object]]]:
        for key, cells in self._cells.items():
            if cells or key not in self._nested:
                yield f"{prefix}{key}", cells
            if key in self._nested:
                yield from self._nested[key].columns(f"{prefix}{key}.")


def _typed(cells: list[Any]) -> "pd.Series[Any]":
    """As plain numbers where that changes no value."""
    kinds = set(map(type, cells))
    if kinds == {bool}:
        return pd.Series(cells, dtype=bool)
    if kinds & {int, float} and kinds <= {int, float, type(None)}:
        largest = max((abs(cell) for cell in cells if type(cell) is int), default=0)
        if kinds == {int} and largest <= np.iinfo(np.int64).max:
            return pd.Series(cells, dtype=np.int64)
        if float in kinds and largest <= EXACT:
            return pd.Series(np.array(cells, dtype=np.float64))
    return pd.Series(np.fromiter(cells, object, len(cells)), dtype=object)


def as_frame(columns: list[tuple[Any, "pd.Series[Any]"]], rows: "pd.Index[Any]") -> pd.DataFrame:
    """A repeated name stays repeated, for `Table` to refuse."""
    by_position = {position: cells for position, (_, cells) in enumerate(columns)}
    frame = pd.DataFrame(by_position, pd.RangeIndex(len(rows)), copy=False)
    names = pd.Index([name for name, _ in columns], dtype=object, tupleize_cols=False)
    return frame.set_axis(names, axis=1).set_axis(rows)


def index_as_columns(frame: pd.DataFrame) -> pd.DataFrame:
    """A named index is data, as after set_index("item_id"). It goes on naming the rows."""
    named = [name for name in frame.index.names if name is not None and name not in frame.columns]
    return frame.reset_index(named).set_axis(frame.index) if named else frame
