"""The marks of the latest impressions, in a form that is cheap to search and to add to.

A mark is a row of two numbers, of which the first is its event; see ledger.py.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from logitbandit import _thresholds
from logitbandit._forks import cached
from logitbandit._types import Floats, Indices
from logitbandit.logs._model.runs import compacted


@dataclass(frozen=True, eq=False)
class _Run:
    marks: Floats

    def __len__(self) -> int:
        return len(self.marks)

    @cached
    def _sorted(self) -> tuple[Floats, Indices]:
        order = np.argsort(self.marks[:, 0])
        return self.marks[order, 0], order

    def rows_of(self, events: Floats) -> Indices:
        """Those that have one of these distinct events, in order."""
        ordered, order = self._sorted
        starts, stops = ordered.searchsorted(events), ordered.searchsorted(events, "right")
        if not (counts := stops - starts).any():
            return order[:0]
        return np.sort(order[np.repeat(stops - counts.cumsum(), counts) + np.arange(counts.sum())])


@dataclass(frozen=True)
class Seen:
    _runs: tuple[_Run, ...] = ()
    _forgotten: int = 0  # of the first run's marks

    @classmethod
    def of(cls, marks: Floats) -> "Seen":
        return cls((_Run(marks),))

    def table(self) -> Floats:
        """A copy of them all, the oldest first."""
        return np.vstack([np.empty((0, 2)), *(run.marks for run in self._runs)])[self._forgotten :]

    def with_events(self, events: Floats) -> tuple[Indices, Floats]:
        """The marks that have any of these: their places in the `table`, and the marks."""
        places, marks, first = [np.empty(0, np.intp)], [np.empty((0, 2))], -self._forgotten
        distinct = np.unique(events)
        for run in self._runs:
            if len(rows := run.rows_of(distinct)):
                rows = rows[rows >= -first]
                places.append(first + rows)
                marks.append(run.marks[rows])
            first += len(run)
        return np.concatenate(places), np.concatenate(marks)

    def has(self, events: Floats) -> NDArray[np.bool_]:
        return np.isin(events, self.with_events(events)[1][:, 0])

    def after(self, marks: Floats) -> "Seen":
        if not len(marks):
            return self
        runs, most = [*self._runs, _Run(marks)], max(_thresholds.REMEMBERED_EVENTS, len(marks))
        forgotten = max(self._forgotten, sum(map(len, runs)) - most)
        while forgotten >= len(runs[0]):
            forgotten -= len(runs.pop(0))
        kept = compacted(runs, lambda some: _Run(np.vstack([run.marks for run in some])))
        return Seen(kept, forgotten) if kept[0] is runs[0] else Seen.of(kept[0].marks[forgotten:])
