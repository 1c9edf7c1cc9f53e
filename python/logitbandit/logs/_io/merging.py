"""Equal rows as one row with a count."""

from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd

from logitbandit import _thresholds
from logitbandit._types import Indices
from logitbandit.logs._io.periods import Periods
from logitbandit.logs._io.pieces import Piece, stacked
from logitbandit.logs._table import (
    Clock,
    Table,
    name_key,
    numbered,
    packed,
    read_times,
    with_blanks_filled,
)


@dataclass(frozen=True, kw_only=True)
class MergePlan:
    """Which rows are equal. Columns are given by their `name_key`."""

    only: frozenset[str] | None = None  # the columns that count, if not all but the ignored
    ignored: Mapping[str, str | None] = field(default_factory=dict)  # with any reason to report
    sampled: frozenset[str] = frozenset()  # columns of which some distinct cells are kept anyway
    # Equal rows take the place of the first. With `latest` it is that of the last, by `time` if
    # there is one, whose cell is then kept.
    latest: bool = False
    time: str | None = None
    clock: Clock | None = None  # with it, only the rows of one period are equal

    def counts(self, key: str) -> bool:
        return key not in self.ignored and (self.only is None or key in self.only)


def merged(
    pieces: Sequence[Piece],
    name: str,
    plan: MergePlan | None,
    is_all: bool = False,
    after: Periods | None = None,
) -> Piece:
    """Merging any runs of pieces first gives the same result. Without a plan, all rows stay.

    `after` has the periods of other rows of the log, to which these can be rounded at once.
    """
    piece = stacked(pieces, name)
    if plan is None:
        return piece
    table = Table(piece.frame, name, delimiter=piece.origins[0].delimiter)
    keys = list(map(name_key, table.names))
    order = _in_time(table, plan.time)[::-1] if plan.latest else slice(None)
    counted = (_codes(table, name) for name in table.names if plan.counts(name_key(name)))
    codes, firsts = numbered(packed(counted, len(table))[order])
    periods = None
    if plan.clock is not None:
        parts = [part.periods for part in pieces if part.periods is not None]
        parts = parts or [Periods.read(table, plan.clock)]
        if after is not None:
            parts.insert(0, replace(after, starts=after.starts[:0]))
        periods = Periods.joined(parts)
        in_order = replace(periods, starts=periods.starts[order])
        periods = in_order.coarsened(codes, plan.clock, is_all)
        if len(firsts) < len(codes):
            codes, firsts = numbered(packed([codes, numbered(periods.starts)[0]], len(table)))
    repeats = np.bincount(codes, None if piece.repeats is None else piece.repeats[order])
    if plan.latest:
        firsts, repeats = firsts[::-1], repeats[::-1]
    leaders = firsts if isinstance(order, slice) else order[firsts]
    periods = periods and replace(periods, starts=periods.starts[firsts])
    kept = [at for at, key in enumerate(keys) if plan.counts(key) or key == plan.time]
    frame = piece.frame.iloc[leaders, kept]
    if plan.time in keys:  # as codes, it would keep every time that it ever had
        place = kept.index(keys.index(plan.time))
        frame.isetitem(place, np.asarray(frame.iloc[:, place]))
    samples = {key: table[key].sample() for key in plan.sampled.intersection(keys)}
    thinned = {key: _thinned(cells) for key, cells in {**piece.samples, **samples}.items()}
    table.release()
    sources = piece.sources[leaders]
    return Piece(frame, piece.origins, sources, repeats.astype(np.intp), thinned, periods)


def _codes(table: Table, name: str) -> Indices:
    """They are not kept, since those of all columns would take far more memory than the cells."""
    cells = table.stored(name)
    if cells is not None and isinstance(cells.array, pd.Categorical):
        return np.asarray(cells.array.codes + 1)  # a blank is -1
    codes = table[name].codes
    table.forget()
    return codes


def _in_time(table: Table, time: str | None) -> Indices:
    """The kept cells are read again in the end, and what is wrong with them is said then."""
    if time is not None and time in table and len(table):
        with suppress(ValueError):
            seconds = with_blanks_filled(read_times(table[time], blanks=True).seconds)
            return np.argsort(seconds, kind="stable")
    return np.arange(len(table))


def _thinned(cells: Collection[str]) -> frozenset[str]:
    """With the first and the last in order, which for probabilities are the extremes."""
    ordered = sorted(cells)
    return frozenset([*ordered[:: 1 + len(ordered) // _thresholds.THINNED_CELLS], *ordered[-1:]])
