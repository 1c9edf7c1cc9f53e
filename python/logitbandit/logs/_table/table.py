"""A table whose columns are found by name, and read as labels or as numbers on demand."""

import contextlib
import ctypes
import re
import sys
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass, replace
from importlib import import_module
from typing import Any, cast

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from pandas.api.extensions import ExtensionArray

from logitbandit import _thresholds
from logitbandit._forks import cached
from logitbandit._types import Floats, Indices
from logitbandit.logs._messages import note, quoted, suggestion
from logitbandit.logs._table.cells import (
    JOINER,
    NO_NUMBER,
    as_label,
    as_number,
    as_written,
    currencies,
    joined_label,
    label_key,
    name_key,
    name_parts,
)
from logitbandit.logs._table.rows import is_function, joint_codes, numbered

_from_blocks: Any = None
with contextlib.suppress(ImportError):  # before pandas 3
    _from_blocks = import_module("pandas.api.internals").create_dataframe_from_blocks

LARGEST = 1e150  # its square is still a double
LIST_TYPES = (list, tuple, set, frozenset, np.ndarray)
Array = NDArray[Any] | ExtensionArray
_MOST_BLOCKS = 50  # at 100, pandas warns whoever adds a column
_NO_HEADINGS = pd.RangeIndex(0)
_NOT_PLAIN = re.compile(r"[^0-9eE+\-.]")


@dataclass(frozen=True)
class Merger:
    """What is left of the columns in which a table's merged rows may have differed."""

    head_sample: "Table"  # the first rows, as they were
    ignored: Mapping[str, str | None]  # those columns, each with any reason to report
    samples: Mapping[str, Collection[str]]  # distinct cells of some, by their `name_key`


@dataclass(frozen=True)
class MergedTimes:
    """When a table's merged rows happened, to within `step`. With a `fault` that is not known."""

    seconds: Floats
    step: float
    doubt: str | None
    fault: str | None = None


class Table:
    """`frame.index` names the rows in messages: for a file, as a spreadsheet numbers them.

    Only a text file has a `delimiter`. Its cells are all text, however `frame` stores them.
    `weights` says how many times each row counts, if not once.

    Where the equal rows of a large table were merged, `repeats` says how many each stands for.
    """

    repeats: Indices | None = None
    merger: Merger | None = None
    times: MergedTimes | None = None
    nested: pd.DataFrame | None = None  # a user's columns of dicts, whose fields `frame` has
    _origins: Indices | None = None

    def __init__(
        self, frame: pd.DataFrame, name: str, decimal: str | None = None, delimiter: str = ""
    ) -> None:
        self.frame, self.name, self.decimal, self.delimiter = frame, name, decimal, delimiter
        self.weights: Floats | None = None
        self._name_columns(frame.columns)

    def _name_columns(self, labels: Iterable[object]) -> None:
        self.names = list(map(as_written, labels))
        self._positions: dict[str, int] = {}
        self._columns: dict[int | str, Column] = {}
        for position, column in enumerate(self.names):
            if self._positions.setdefault(name_key(column), position) != position:
                raise ValueError(f"{self.name} has two columns named {quoted(column)}; rename one")

    def __len__(self) -> int:
        return len(self.frame.index)

    def __contains__(self, name: object) -> bool:
        return name is not None and (name_key(name) in self._positions or bool(self.parts_of(name)))

    def parts_of(self, name: object) -> list[str]:
        """The columns that this name joins, if the table has them all and none of that name."""
        parts = name_parts(name) if isinstance(name, str) else []
        if not parts or name_key(name) in self._positions:
            return []
        places = [self._positions.get(name_key(part), -1) for part in parts]
        return [] if -1 in places else [self.names[place] for place in places]

    def __getitem__(self, name: str) -> "Column":
        if (known := self._columns.get(self._positions.get(name_key(name), -1))) is not None:
            return known
        if parts := self.parts_of(name):
            if (key := JOINER.join(parts)) not in self._columns:
                self._columns[key] = self._joined(parts)
            return self._columns[key]
        if name not in self:
            parts = name_parts(str(name))
            if any(part in self for part in parts):
                name = next(part for part in parts if part not in self)
            hint = suggestion(str(name), self.names)
            raise ValueError(f"{self.name} has no column {quoted(str(name))}; {hint}")
        position = self._positions[name_key(name)]
        if position not in self._columns:
            self._columns[position] = self._column(position)
        return self._columns[position]

    @cached
    def arrays(self) -> list[Array]:
        return arrays_of(self.frame)

    def _column(self, position: int) -> "Column":
        cells = self.arrays[position]
        declared = isinstance(cells.dtype, pd.CategoricalDtype) and not self.delimiter
        return Column(self, self.names[position], *factorized(cells), declared)

    def _joined(self, names: Sequence[str]) -> "Column":
        parts = [self[name].labels for name in names]
        codes = joint_codes((own for own, _ in parts), len(self))
        labels = [
            joined_label([labels[own[row]] for own, labels in parts])
            for row in np.unique(codes, return_index=True)[1]
        ]
        return Column(self, JOINER.join(names), codes, np.array(labels, dtype=object), True)

    def stored(self, name: str) -> "pd.Series[Any] | None":
        """A column's cells as they are in the frame, which is quicker if few are equal."""
        return None if self.parts_of(name) else self.frame.iloc[:, self._positions[name_key(name)]]

    def is_dated(self, name: str) -> bool:
        """By its type. Its `Column` would be slow, with an object for each time that has a zone."""
        if (position := self._positions.get(name_key(name))) is None:
            return False
        cells = self.arrays[position]
        return cells.dtype.kind == "M" and not pd.isna(cells).all()

    def place_of(self, row: int) -> str:
        return f"{self.name}, row {self.frame.index[row]}"

    @property
    def head_sample(self) -> "Table":
        """Rows that are not merged, and have all columns: the first, or all there are."""
        return self if self.merger is None else self.merger.head_sample

    @property
    def ignored(self) -> Mapping[str, str | None]:
        return {} if self.merger is None else self.merger.ignored

    def sample_of(self, name: str) -> Collection[str]:
        if self.merger is None or name not in self.ignored:
            return self[name].sample()
        return self.merger.samples[name_key(name)]

    def count(self, rows: NDArray[np.bool_] | None = None) -> int:
        """How many rows of the source these are, or all."""
        if self.repeats is None:
            return len(self) if rows is None else int(rows.sum())
        return int((self.repeats if rows is None else self.repeats[rows]).sum())

    @property
    def row_weights(self) -> Floats:
        return np.ones(len(self)) if self.weights is None else self.weights

    def totals(self, codes: Indices, size: int = 0) -> Floats:
        """The weight of the rows that have each code."""
        return np.bincount(codes, self.weights, size).astype(np.float64)

    @property
    def origins(self) -> Indices:
        """Where each row stood in the table that was read."""
        return np.arange(len(self)) if self._origins is None else self._origins

    def select(self, rows: Indices) -> "Table":
        """These rows, which keep their names and the whole table's decimal mark."""
        part = Table(self.frame.iloc[rows], self.name, self.decimal, self.delimiter)
        part.weights = None if self.weights is None else self.weights[rows]
        part.repeats = None if self.repeats is None else self.repeats[rows]
        part.merger = self.merger
        part._origins = rows if self._origins is None else self._origins[rows]
        part.nested = None if self.nested is None else self.nested.iloc[rows]
        part.times = self.times and replace(self.times, seconds=self.times.seconds[rows])
        part.shown_decimal = self.shown_decimal
        return part

    @property
    def headings(self) -> "pd.Index[Any]":
        return self.frame.columns

    def take(self, rows: Indices) -> dict[Any, Array]:
        """A copy of these rows' cells, by their headings, to hand to the user."""
        columns = dict(zip(self.headings, self.arrays, strict=True))
        if self.nested is not None:
            columns |= zip(self.nested.columns, arrays_of(self.nested), strict=True)
        taken = {label: cells.take(rows) for label, cells in columns.items()}
        if self.delimiter:
            return {label: np.asarray(cells, object) for label, cells in taken.items()}
        return taken

    def frame_of(self, columns: Mapping[Any, Array | list[Any]], rows: Indices) -> pd.DataFrame:
        """Columns for these rows, as one step, since each that pandas adds costs as much as all."""
        ours = self.headings
        if isinstance(ours, pd.MultiIndex):
            rest = ("",) * (ours.nlevels - 1)
            labels = [each if isinstance(each, tuple) else (each, *rest) for each in columns]
            headings: pd.Index[Any] = pd.MultiIndex.from_tuples(labels, names=ours.names)
        else:
            kind: Any = ours.dtype if isinstance(ours.dtype, pd.StringDtype) else object
            headings = pd.Index(list(columns), kind, name=ours.name, tupleize_cols=False)
        arrays = [
            _array_of(pd.Series(own)) if type(own) is list else own for own in columns.values()
        ]
        frame = _assembled(arrays, self.index.take(rows), headings)
        if self.attrs:
            frame.attrs = deepcopy(self.attrs)
        return frame

    @property
    def index(self) -> "pd.Index[Any]":
        return self.frame.index

    @property
    def attrs(self) -> dict[Any, Any]:
        return self.frame.attrs

    def forget(self) -> None:
        """Drop what was worked out from the cells, which can take far more memory than they do."""
        self._columns.clear()

    def release(self) -> None:
        """Drop the cells. The columns point back here, so only the collector would free them."""
        self._columns.clear()
        self.nested, self.arrays = None, []
        self.frame = _assembled([], pd.RangeIndex(len(self)), _NO_HEADINGS)  # its rows still count
        if self.merger is not None:
            self.merger.head_sample.release()

    @cached
    def shown_decimal(self) -> str | None:
        """The decimal mark that was given, or that the first rows allow alone."""
        if self.decimal:
            return self.decimal
        texts = {cell.strip() for cell in self._first_cells() if type(cell) is str}
        point, comma = (np.isfinite(_parse(list(texts), mark)) for mark in ".,")
        marks = [
            mark for mark, shown in ((".", point & ~comma), (",", comma & ~point)) if shown.any()
        ]
        return marks[0] if len(marks) == 1 else None

    def _first_cells(self) -> Iterable[object]:
        return self.frame.head(500).to_numpy().flat


class Column:
    """Work is done once for each distinct cell; `codes` maps the rows to those."""

    def __init__(
        self,
        table: Table,
        name: str,
        codes: Indices,
        distinct: NDArray[Any],
        declared_categorical: bool = False,
    ) -> None:
        """A missing cell comes with the code -1, and gets the one after those of `distinct`."""
        self.table, self.name, self.distinct = table, name, distinct
        self.declared_categorical = declared_categorical
        self._typed = self.distinct.dtype.kind in "iufb"
        self._has_blank = bool((codes < 0).any())
        self.codes: Indices = (
            np.where(codes < 0, len(self.distinct), codes) if self._has_blank else codes
        )

    def fault(self, rows: NDArray[np.bool_], problem: str) -> ValueError:
        """An error about the first of these rows."""
        row, others = int(rows.argmax()), self.table.count(rows) - 1
        code = self.codes[row]
        text = as_written(self.distinct[code]) if code < len(self.distinct) else ""
        return ValueError(
            f"{self.table.place_of(row)}{f' (and {others:,} more)' if others else ''}: "
            f"{quoted(self.name)} is {quoted(text) if text else 'empty'}, {problem}"
        )

    def follows(self, other: "Column") -> bool:
        """Whether the other column's label decides this one's cell."""
        codes, labels = other.labels
        return is_function(self.codes, codes, len(labels))

    def note(self, kind: str, detail: str) -> None:
        """Reports the detail, or only the kind if many columns have a note of that kind."""
        note(kind, self.name, f"{self.table.name}: {quoted(self.name)} {detail}")

    @cached
    def texts(self) -> list[str]:
        return [as_written(cell) for cell in self.distinct] + [""] * self._has_blank

    def sample(self, size: int = 200) -> list[str]:
        """Some of the distinct cells that are not missing."""
        texts = map(as_written, self.distinct[:: max(1, len(self.distinct) // size)])
        return [text for text in texts if text.lower() not in NO_NUMBER]

    @cached
    def labels(self) -> tuple[Indices, list[str]]:
        """Each row's position in a list of distinct labels; a missing cell is the label ""."""
        if self.distinct.dtype.kind in "iu":
            return self.codes, list(self.texts)
        keys = labels = [as_label(text) for text in self.texts]
        if len(set(map(len, labels)) - {0}) > 1:  # as are a UUID with dashes and one without
            keys = list(map(label_key, labels))
        if len(set(keys)) == len(keys):
            return self.codes, labels
        spelt: dict[str, str] = {}
        for key, label in zip(keys, labels, strict=True):
            spelt[key] = min(spelt.get(key, label), label)  # whatever the order of the rows
        places = {key: place for place, key in enumerate(spelt)}
        return np.array([places[key] for key in keys], np.intp)[self.codes], list(spelt.values())

    def numbers(self) -> Floats:
        """Each row's number, NaN where it is missing. Any other cell is an error."""
        values, unreadable = self.parsed
        if unreadable.any():
            raise self.fault(unreadable[self.codes], "which is not a number; correct or empty it")
        if (huge := np.abs(values) > LARGEST).any():
            raise self.fault(huge[self.codes], f"beyond {LARGEST:g}; correct or empty it")
        return values[self.codes]

    @cached
    def parsed(self) -> tuple[Floats, NDArray[np.bool_]]:
        """The number in each distinct cell, and which cells are neither numbers nor missing."""
        if self._typed:
            values = np.append(self.distinct.astype(np.float64), [np.nan] * self._has_blank)
            return values, np.zeros(len(values), dtype=bool)
        values = self._parse_texts()
        unreadable = np.isnan(values)
        for cell in np.flatnonzero(unreadable):
            unreadable[cell] = self.texts[cell].lower() not in NO_NUMBER
        symbols = currencies("".join(self.texts))
        if len(symbols) > 1:  # dollars and euros are not one quantity
            unreadable |= [symbols[1] in text for text in self.texts]
        return values, unreadable

    def _parse_texts(self) -> Floats:
        table = self.table
        has_comma = any("," in text for text in self.texts)
        if table.decimal == "." or not (has_comma or table.decimal or table.delimiter == ";"):
            return _parse(self.texts, ".")
        point, comma = _parse(self.texts, "."), _parse(self.texts, ",")
        # A spreadsheet's own numbers have no spelling to be in doubt about.
        typed = np.flatnonzero([not isinstance(cell, str) for cell in self.distinct])
        comma[typed] = point[typed]
        lead = int(np.isnan(comma).sum() - np.isnan(point).sum())
        differ = (point < comma) | (point > comma)
        if not table.decimal and (lead or not differ.any()):
            return comma if lead < 0 else point
        if table.shown_decimal is None:
            raise self.fault(
                differ[self.codes],
                "where the mark may separate decimals or thousands; set the `decimal` option",
            )
        return comma if table.shown_decimal == "," else point


def arrays_of(frame: pd.DataFrame) -> list[Array]:
    """Its columns without their Series, whose every call costs more than a short table's work."""
    return [_array_of(column) for _, column in frame.items()]


def _array_of(column: "pd.Series[Any]") -> Array:
    is_plain = isinstance(column.dtype, np.dtype) and column.dtype.kind not in "mM"
    return column.to_numpy() if is_plain else column.array


def _assembled(
    arrays: list[Any], index: "pd.Index[Any]", headings: "pd.Index[Any]"
) -> pd.DataFrame:
    """Each column keeps its type, where the constructor would take objects for text or times."""
    if _from_blocks is None or len(arrays) > _MOST_BLOCKS:
        columns = (pd.Series(cells, index, cells.dtype) for cells in arrays)
        return pd.DataFrame(dict(enumerate(columns)), index).set_axis(headings, axis=1)
    blocks = [
        (cells[None] if isinstance(cells, np.ndarray) else cells, np.array([place]))
        for place, cells in enumerate(arrays)
    ]
    return cast(pd.DataFrame, _from_blocks(blocks, index, headings))


def factorized(cells: Array) -> tuple[Indices, NDArray[Any]]:
    """Each row's position among the distinct cells, or -1 if it is missing; and those cells."""
    if (
        isinstance(cells, pd.Categorical)
        and len(cells) >= _thresholds.CODED_ROWS
        and not cells.isna().any()
    ):
        codes, firsts = numbered(cells.codes)  # pandas would first make room for a code to each row
        return codes, cells.take(firsts).to_numpy()
    try:
        if cells.dtype == object:
            # With only strings, pandas 2 confuses those that hold a NUL or half a character.
            codes, objects = pd.factorize(np.append(cells, np.array([None])))
            return codes[:-1], objects
        codes, distinct = pd.factorize(cast(Any, cells))
    except (TypeError, ValueError):  # lists and the like
        column = pd.Series(cells, dtype=cells.dtype)
        codes = pd.factorize(column.map(_hashable))[0]
        firsts = np.unique(codes, return_index=True)[1][int((codes < 0).any()) :]
        return codes, column.to_numpy()[firsts]
    return codes, distinct if isinstance(distinct, np.ndarray) else distinct.to_numpy()


def _hashable(cell: object) -> object:
    if isinstance(cell, np.ndarray):  # its text is rounded, and cut short if it is long
        return str(cell.tolist()) if cell.dtype == object else (cell.dtype.str, cell.tobytes())
    if isinstance(cell, bytearray | memoryview):
        return bytes(cell)
    return str(cell) if isinstance(cell, list | tuple | set | dict) else cell


def _parse(texts: Sequence[str], decimal: str) -> Floats:
    if decimal == "." and not _NOT_PLAIN.search("".join(texts)):
        with contextlib.suppress(ValueError):
            return np.array([float(text or "nan") for text in texts])
    return np.array([as_number(text, decimal) for text in texts])


class OneRow(Table):
    """A mapping, whose columns read as those of any table. It has no `frame`."""

    def __init__(self, record: Mapping[Any, object], name: str) -> None:
        fields = list(_fields(record, ""))
        self._cells = [cell for _, cell in fields]
        self.name, self.decimal, self.delimiter, self.weights = name, None, "", None
        self._name_columns([key for key, _ in fields])

    def __len__(self) -> int:
        return 1

    def stored(self, name: str) -> None:
        return None

    def is_dated(self, name: str) -> bool:
        return False

    def place_of(self, row: int) -> str:
        return self.name

    def _column(self, position: int) -> Column:
        cell = self._cells[position]
        if isinstance(cell, int | float | np.number | np.bool_):
            distinct = np.array([cell])
        else:
            distinct = np.fromiter([cell], object, 1)
        if pd.isna(distinct)[0]:
            return Column(self, self.names[position], np.array([-1]), distinct[:0])
        return Column(self, self.names[position], np.array([0]), distinct)

    def _first_cells(self) -> list[object]:
        return self._cells


def _fields(record: Mapping[Any, object], prefix: str) -> Iterator[tuple[str, object]]:
    for key, value in record.items():
        if type(value) is dict:
            yield from _fields(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", value


def trim_after(rows: int) -> None:
    """Hands freed memory back: glibc would keep it, and add to the peak of the next step."""
    if rows < _thresholds.TRIMMED_ROWS or sys.platform != "linux":
        return
    if trim := getattr(ctypes.CDLL(None), "malloc_trim", None):
        trim(0)
