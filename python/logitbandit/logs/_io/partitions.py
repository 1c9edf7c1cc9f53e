"""The pieces of a Dask DataFrame. Dask is imported only if a caller passes one."""

import importlib
import sys
from collections.abc import Callable, Iterator, Sequence
from typing import Any, Protocol

import pandas as pd

from logitbandit import _thresholds
from logitbandit.logs._io.pieces import Origin, Piece, stacked
from logitbandit.logs._io.records import index_as_columns


class DaskFrame(Protocol):
    @property
    def npartitions(self) -> int: ...


def is_dask_frame(source: object) -> bool:
    module = sys.modules.get("dask.dataframe")
    return module is not None and isinstance(source, module.DataFrame)


class Partitions:
    """Each is computed once: by `pieces`, or if that has not reached it, by `reduced`.

    Without a `client`, Dask computes them wherever it would by default.
    """

    decimal = None

    def __init__(self, frame: Any, name: str, client: Any = None) -> None:
        dask = importlib.import_module("dask")
        self.name, self._dask, self._client = name, dask, client
        numbered = enumerate(frame.to_delayed())
        self._left = [dask.delayed(_as_piece)(partition, number) for number, partition in numbered]

    def pieces(self) -> Iterator[Piece]:
        """Ever more at a time, since each computation may repeat a shuffle."""
        count = 1
        while self._left:
            now, self._left = self._left[:count], self._left[count:]
            yield stacked(self._dask.compute(*now, scheduler=self._client), self.name)
            count *= 2

    def reduced(self, reduce: Callable[[Sequence[Piece]], Piece]) -> Sequence[Piece]:
        """One piece for all that are left, or none, from a tree that keeps their order."""
        task = self._dask.delayed(reduce)
        level, self._left = [task([piece]) for piece in self._left], []
        while len(level) > 1:
            level = [
                task(level[first : first + _thresholds.PARTITIONS_AT_ONCE])
                for first in range(0, len(level), _thresholds.PARTITIONS_AT_ONCE)
            ]
        return list(self._dask.compute(*level, scheduler=self._client))

    def close(self) -> None:
        self._left = []


def _as_piece(partition: pd.DataFrame, number: int) -> Piece:
    frame = index_as_columns(partition).reset_index(drop=True)
    size = int(frame.memory_usage(deep=True).sum())
    return Piece.of(frame, Origin(f"partition {number}", "Dask", tuple(map(str, frame)), size))
