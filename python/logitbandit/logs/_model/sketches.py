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
from logitbandit._types import Floats, Indices
from logitbandit.logs._impressions import Impressions, Outcomes
from logitbandit.logs._schema import Rows
from logitbandit.logs._table import (
    cached_parts,
    item_hashes,
    mixed,
    read_times,
    row_hashes,
    top_bits,
)

SKETCHES = CELLS, TIMED_CELLS = "cells", "timed_cells"  # in the second, the time is part of a cell
KEPT = 2048  # the lowest of all cells, and as many of those in which something happened
_BITS = 52


def cell_keys(log: Impressions, rows: Rows) -> dict[str, Floats]:
    """Each row's cell, for each sketch that the log can be in."""
    if not rows.shown.names:
        return {}
    seconds = None
    if (column := log.roles[TIME]) is not None and column not in log.table.ignored:
        with suppress(ValueError):  # times that nothing needs may be unreadable
            seconds = read_times(log.table[column], blanks=True).seconds
    keys = {name: np.empty(len(log)) for name in ([CELLS] if seconds is None else SKETCHES)}
    of_items = item_hashes(rows.known_as)
    for part in cached_parts(len(log)):
        hashes = row_hashes(rows.contexts[part]) + of_items[rows.items[part]]
        keys[CELLS][part] = top_bits(mixed(hashes), _BITS)
        if seconds is not None:
            moments = np.floor(np.nan_to_num(seconds[part]))  # another export may drop fractions
            timed = hashes + mixed(moments.view(np.uint64))
            keys[TIMED_CELLS][part] = top_bits(mixed(timed), _BITS)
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
        at: slice | Indices = slice(None)
        if len(keys) > KEPT:  # spares sorting the many that cannot enter
            entering = np.append(old[:, 0], _lowest(keys, events))
            near = np.flatnonzero(keys <= entering.max())
            at = near[pd.Series(keys[near]).isin(entering).to_numpy()]
        new = np.column_stack([keys[at], sizes[at], events[at]])
        merged[name] = _lowest_totals(np.vstack([old, new]))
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


def _lowest_totals(rows: Floats) -> Floats:
    order = np.argsort(rows[:, 0], kind="stable")  # which is quick where most are in order
    keys = rows[:, 0].take(order)
    is_first = np.append(True, keys[1:] != keys[:-1])
    cells = is_first.cumsum() - 1
    sizes, events = (np.bincount(cells, rows[:, j].take(order)) for j in (1, 2))
    kept = np.arange(len(sizes)) < KEPT
    kept[np.flatnonzero(events)[:KEPT]] = True
    return np.column_stack([keys[is_first][kept], sizes[kept], events[kept]])


def _lowest(keys: Floats, events: Floats) -> Floats:
    return np.union1d(_lowest_distinct(keys), _lowest_distinct(keys[events > 0]))


def _lowest_distinct(keys: Floats) -> Floats:
    """Hashes are uniform, so unless they repeat much, enough lie below a low bound."""
    low = np.unique(keys[keys < 2.0**_BITS * 16 * KEPT / max(len(keys), 1)])
    return (low if len(low) >= KEPT else np.unique(keys))[:KEPT]
