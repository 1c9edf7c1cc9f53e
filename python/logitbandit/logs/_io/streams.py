"""The pieces of a Polars, Arrow or DuckDB table, through the Arrow stream interface."""

import weakref
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from typing import Any, Protocol

import pandas as pd
import pyarrow as pa

from logitbandit.logs._io import limits
from logitbandit.logs._io.arrow import frame_of_arrow, in_blocks
from logitbandit.logs._io.pieces import Origin, Piece

_READS_VIEWS = pa.cpp_version_info.major >= 18  # of strings, which Polars gives
_begun: "weakref.WeakSet[Any]" = weakref.WeakSet()  # readers, which would go on where they stopped
_open: ContextVar["Stream | None"] = ContextVar("open_stream", default=None)


class ArrowTable(Protocol):
    def __arrow_c_stream__(self, requested_schema: Any = None) -> object: ...


class LazyFrame(Protocol):
    def collect_schema(self) -> Any: ...


def is_stream(source: object) -> bool:
    """A Series has the interface too, but may hold mappings."""
    has_stream = hasattr(type(source), "__arrow_c_stream__") or _is_lazy(source)
    return has_stream and not isinstance(source, pd.DataFrame | pd.Series)


def _is_lazy(source: object) -> bool:
    return type(source).__name__ == "LazyFrame" and hasattr(source, "collect")


class Stream:
    """Its rows are numbered from 0, as in the table's own library."""

    decimal = None

    def __init__(self, source: Any, name: str) -> None:
        self.name, self._source = name, source
        self._is_one_shot = isinstance(source, pa.RecordBatchReader | Iterator)
        if self._is_one_shot and source in _begun:
            raise self._spent("was read before")
        if (other := _open.get()) is not None and _is_query(source) and _is_query(other._source):
            other._hold_the_rest()  # a DuckDB connection has only one open result
        with self._reading():
            self._reader = pa.RecordBatchReader.from_stream(_exporter(source))
        self._held: deque[pa.RecordBatch] = deque()
        self._has_ended = False
        self._token = _open.set(self)

    def pieces(self) -> Iterator[Piece]:
        limits.check_columns(len(self._reader.schema), self.name)
        blocks = in_blocks(self._batches(), self._reader.schema)
        while True:
            with self._reading():
                if (block := next(blocks, None)) is None:
                    return
                table, before, size = block
                frame = frame_of_arrow(table, before, first_row=0)
            if self._is_one_shot and not len(frame):
                raise self._spent("has no rows left")
            yield Piece.of(frame, Origin("", "Arrow", tuple(map(str, frame.columns)), size))

    def close(self) -> None:
        _open.reset(self._token)
        with suppress(pa.ArrowException, OSError):  # an error in reading, again
            self._reader.close()

    def _batches(self) -> Iterator[pa.RecordBatch]:
        if self._is_one_shot:
            _begun.add(self._source)
        while self._held or not self._has_ended:
            if self._held:
                yield self._held.popleft()
            elif (batch := next(iter(self._reader), None)) is None:
                self._has_ended = True
            else:
                yield batch

    def _hold_the_rest(self) -> None:
        if not self._has_ended:
            with self._reading():
                self._held.extend(self._reader)
            self._has_ended = True

    def _spent(self, state: str) -> ValueError:
        return ValueError(
            f"{self.name} is a stream that {state}, and a stream can be read only once; open it "
            "again, or give the table that its `read_all()` returns"
        )

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except MemoryError:
            raise
        except Exception as error:  # each library has its own classes
            raise ValueError(
                f"{self.name}, a {type(self._source).__name__}, cannot be read as an Arrow table "
                f"({error}); correct that, or give a pandas DataFrame"
            ) from error


def _exporter(source: Any) -> Any:
    """What has the rows, in types that this PyArrow can read."""
    if not _READS_VIEWS and type(source).__module__.startswith("polars"):
        return (source.collect() if _is_lazy(source) else source).to_arrow()
    if not _is_lazy(source):
        return source
    batches = source.collect_batches() if hasattr(source, "collect_batches") else None
    return batches if hasattr(batches, "__arrow_c_stream__") else source.collect()


def _is_query(source: object) -> bool:
    return "duckdb" in type(source).__module__
