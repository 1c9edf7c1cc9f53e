"""The pieces of a Dask DataFrame. Dask is imported only if a caller passes one."""

import importlib
import sys
from collections.abc import Callable, Collection, Iterator, Sequence
from typing import Any, Protocol

import pandas as pd

from logitbandit import _thresholds
from logitbandit.logs._io.frames import plain_frame
from logitbandit.logs._io.pieces import Origin, Piece, stacked


class DaskFrame(Protocol):
    @property
    def npartitions(self) -> int: ...


def is_dask_frame(source: object) -> bool:
    module = sys.modules.get("dask.dataframe")
    return module is not None and isinstance(source, module.DataFrame)


class Partitions:
    """Each is computed by `pieces`, or if that has not reached it, by `reduced` or `at_once`.

    Without a `client`, Dask computes them wherever it would by default.
    """

    decimal = None

    def __init__(
        self, frame: Any, name: str, expected: Collection[str], client: Any = None
    ) -> None:
        dask = importlib.import_module("dask")
        self.name, self._dask, self._client = name, dask, client
        self._partitions = frame.to_delayed()
        task, names = dask.delayed(_as_piece), frozenset(expected)
        self._all = [task(part, number, names) for number, part in enumerate(self._partitions)]
        self._left = self._all

    def pieces(self) -> Iterator[Piece]:
        """Ever more at a time, since each computation may repeat a shuffle."""
        count = 1
        while self._left:
            now, self._left = self._left[:count], self._left[count:]
            yield stacked(self._dask.compute(*now, scheduler=self._client), self.name)
            count *= 2

    def restart(self) -> bool:
        """Takes back what `pieces` gave, if the partitions share any work; and says whether.

        Each computation repeats that work, and a shuffle may then deal the rows differently.
        """
        graph = dict(self._partitions[0].__dask_graph__())
        users = self._dask.core.get_deps(graph)[1].values()
        if is_shared := len(self._all) > 1 and any(len(tasks) > 1 for tasks in users):
            self._left = self._all
        return is_shared

    def at_once(self) -> Sequence[Piece]:
        left, self._left = self._left, []
        return list(self._dask.compute(*left, scheduler=self._client))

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


def _as_piece(partition: pd.DataFrame, number: int, expected: Collection[str]) -> Piece:
    frame = plain_frame(partition, expected)[0].reset_index(drop=True)
    size = int(frame.memory_usage(deep=True).sum())
    return Piece.of(frame, Origin(f"partition {number}", "Dask", tuple(map(str, frame)), size))
