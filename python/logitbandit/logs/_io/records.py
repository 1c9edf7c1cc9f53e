"""Nested records as flat columns: {"user": {"age": 30}} has the column user.age."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from logitbandit._forks import cached
from logitbandit.logs._io.expected import Expected
from logitbandit.logs._table import Array, Table, name_key

EXACT = 2**53  # a float holds every whole number up to this


class Parser(NamedTuple):
    """Gives the cells of `size` bytes of a file. It can be pickled."""

    parse: Callable[[], pd.DataFrame]
    size: int
    delimiter: str = ""


class _Records(Table):
    """Its frame is made only if needed, since that takes longer than reading a few rows."""

    def __init__(self, columns: list[tuple[str, NDArray[Any]]], rows: int, name: str) -> None:
        self.name, self.decimal, self.delimiter, self.weights = name, None, "", None
        self._labels, self._rows = [label for label, _ in columns], rows
        self.arrays = [cells for _, cells in columns]
        self._name_columns(self._labels)

    def __len__(self) -> int:
        return self._rows

    @cached
    def frame(self) -> pd.DataFrame:
        columns = zip(self._labels, map(_as_series, self.arrays), strict=True)
        return as_frame(list(columns), self.index)

    @cached
    def headings(self) -> "pd.Index[Any]":
        return pd.Index(self._labels, dtype=object)

    @property
    def index(self) -> "pd.Index[Any]":
        return pd.RangeIndex(self._rows)

    @property
    def attrs(self) -> dict[Any, Any]:
        return {}


def table_of_records(source: object, name: str, expected: Collection[str]) -> Table:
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
        names = {name_key(each): each for each in expected}
        return Table(pd.DataFrame(columns=list(names.values())), name)
    return _Records(_flat_arrays(records, name, expected), len(records), name)


def flat_columns(
    records: Iterable[Mapping[Any, object]], name: str, expected: Collection[str] = ()
) -> list[tuple[str, "pd.Series[Any]"]]:
    """Lists stay whole, and a key that a record lacks is missing there."""
    return [(key, _as_series(cells)) for key, cells in _flat_arrays(records, name, expected)]


def _as_series(cells: Array) -> "pd.Series[Any]":
    return pd.Series(cells, dtype=cells.dtype, copy=False)


def _flat_arrays(
    records: Iterable[Mapping[Any, object]], name: str, expected: Collection[str]
) -> list[tuple[str, NDArray[Any]]]:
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


def _typed(cells: list[Any]) -> NDArray[Any]:
    """As plain numbers where that changes no value."""
    kinds = set(map(type, cells))
    if kinds == {bool}:
        return np.array(cells, dtype=bool)
    if kinds & {int, float} and kinds <= {int, float, type(None)}:
        largest = max((abs(cell) for cell in cells if type(cell) is int), default=0)
        if kinds == {int} and largest <= np.iinfo(np.int64).max:
            return np.array(cells, dtype=np.int64)
        if float in kinds and largest <= EXACT:
            return np.array(cells, dtype=np.float64)
    return np.fromiter(cells, object, len(cells))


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
