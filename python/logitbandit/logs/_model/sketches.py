"""A sample of the rows that a model has learnt, by which it can tell them again in any order.

A cell, as in a contingency table, is an item in a context. A sketch has a row for some cells: a
hash, the impressions, and those in which something happened. It keeps the lowest hashes, so every
log gives the same sample.
"""

from collections.abc import Mapping
from contextlib import suppress

import numpy as np
import pandas as pd

from logitbandit._roles import TIME
from logitbandit._types import Floats
from logitbandit.logs._impressions import Impressions, Outcomes
from logitbandit.logs._schema import Rows
from logitbandit.logs._table import item_hashes, mixed, read_times, row_hashes, top_bits

SKETCHES = CELLS, TIMED_CELLS = "cells", "timed_cells"  # in the second, the time is part of a cell
KEPT = 2048  # the lowest of all cells, and as many of those in which something happened
_BITS = 52


def cell_keys(log: Impressions, rows: Rows) -> dict[str, Floats]:
    """Each row's cell, for each sketch that the log can be in."""
    if not rows.shown.names:
        return {}
    hashes = row_hashes(rows.contexts) + item_hashes(rows.known_as)[rows.items]
    keys = {CELLS: top_bits(mixed(hashes), _BITS)}
    if (column := log.roles[TIME]) is not None and column not in log.table.ignored:
        with suppress(ValueError):  # times that nothing needs may be unreadable
            seconds = read_times(log.table[column], blanks=True).seconds
            moments = np.floor(np.nan_to_num(seconds))  # another export may drop fractions
            keys[TIMED_CELLS] = top_bits(mixed(hashes + mixed(moments.view(np.uint64))), _BITS)
    return keys


def sketched(
    earlier: Mapping[str, Floats], outcomes: Outcomes, log: Impressions, rows: Rows
) -> Mapping[str, Floats]:
    """The sketches, with these rows added."""
    merged = {}
    if not len(log):
        return earlier
    sizes, events = log.draws, log.events(outcomes.nothing)
    for name, keys in cell_keys(log, rows).items():
        if earlier and name not in earlier:  # a sketch has all the logs, or it is not kept
            continue
        old = earlier.get(name, np.empty((0, 3)))
        lowest = _lowest(np.append(old[:, 0], keys), np.append(old[:, 2], events))
        near = pd.Series(keys).isin(lowest).to_numpy()
        added = np.column_stack([keys[near], sizes[near], events[near]])
        merged[name] = totals_in(lowest, np.vstack([old, added]))
    return merged


def is_sketch(array: Floats) -> bool:
    if array.shape[1:] != (3,) or not len(array):
        return False
    return bool((np.diff(array[:, 0]) > 0).all() and (array[:, 1] > 0).all() and (array >= 0).all())


def totals_in(cells: Floats, rows: Floats) -> Floats:
    """The sorted cells, beside the sums of the rows that have them in their first column."""
    rows = rows[np.isin(rows[:, 0], cells)]
    places = np.searchsorted(cells, rows[:, 0])
    return np.column_stack(
        [cells, *(np.bincount(places, column, len(cells)) for column in rows.T[1:])]
    )


def _lowest(keys: Floats, events: Floats) -> Floats:
    return np.union1d(*(np.unique(group)[:KEPT] for group in (keys, keys[events > 0])))
