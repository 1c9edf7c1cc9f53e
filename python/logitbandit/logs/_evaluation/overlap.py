"""Train/test overlap: the outcomes of rows that a model learnt match its own too well for chance.

Where rows are alike, with no ids, times or continuous features, that takes a hundred or so cells
and about a third of the learnt log. A fifth only raises a doubt, and a tenth mostly passes.
"""

from enum import Enum

import numpy as np

from logitbandit._types import Floats
from logitbandit.logs._impressions import Impressions
from logitbandit.logs._model import (
    CELLS,
    KEPT,
    TIMED_CELLS,
    Expectations,
    State,
    cell_keys,
    totals_in,
)
from logitbandit.logs._schema import Rows

_FALSE_ALARM, _FALSE_DOUBT = 1e-4, 0.02
_SPARSE = 0.5  # events expected of a cell. With more, they show its rate and not just luck
_DENSE = 2  # events in a cell, and rows without one, for a chi-squared test
_ROUNDING = 1e-6


class Overlap(Enum):
    NO, PERHAPS, YES = range(3)


def overlap_of(state: State, log: Impressions, rows: Rows) -> Overlap:
    keys, sketches = cell_keys(log, rows), state.ledger.sketches
    # Times tell a copied row from a visitor who returns.
    name = TIMED_CELLS if TIMED_CELLS in keys.keys() & sketches else CELLS
    if name not in sketches:
        return Overlap.NO
    sizes, events = log.draws, log.events(state.schema.outcomes.nothing)
    expected = sizes * Expectations(state.learner).event_chances(rows.values)
    expected *= max(events.sum() / max(expected.sum(), np.finfo(float).tiny), 1)  # rates drift
    learnt = sketches[name]
    ours = totals_in(learnt[:, 0], np.column_stack([keys[name], sizes, events, expected]))
    agreement = _chance_of_agreeing(learnt[:KEPT], ours[:KEPT])
    if agreement < _FALSE_ALARM or _events_recur(learnt, ours):
        return Overlap.YES
    spare, spare_events = (learnt - ours[:, :3])[:KEPT, 1:].T
    could_be_part = ((spare_events >= -_ROUNDING) & (spare_events <= spare + _ROUNDING)).all()
    return Overlap.PERHAPS if could_be_part and agreement < _FALSE_DOUBT else Overlap.NO


def _events_recur(learnt: Floats, ours: Floats) -> bool:
    """For cells of few rows: are their events met again, more as in a copy than as predicted?

    Visitors who return may be keener than the model knows, so a little excess is not enough.
    """
    from scipy.special import pdtrc  # slow to import

    both = (ours[:, 1] > 0) & (learnt[:, 2] > 0)
    (_, their_sizes, their_events), (_, sizes, events, expected) = learnt[both].T, ours[both].T
    sparse = (their_sizes <= 1) | (their_sizes * expected / sizes <= _SPARSE)
    found, if_new = events[sparse].sum(), expected[sparse].sum()
    if_learnt = (sizes * their_events / their_sizes)[sparse].sum()
    return bool(
        found > max((if_new + if_learnt) / 2, 1) and pdtrc(found - 1, if_new) < _FALSE_ALARM
    )


def _chance_of_agreeing(learnt: Floats, ours: Floats) -> float:
    """For cells of many rows: that of so small a chi-squared between their two rates."""
    from scipy.special import chdtr  # slow to import

    sizes, events = learnt[:, 1] + ours[:, 1], learnt[:, 2] + ours[:, 2]
    smaller = np.minimum(learnt[:, 1], ours[:, 1])
    dense = (smaller > 0) & (np.minimum(events, sizes - events) >= _DENSE)
    if not dense.any():
        return 1.0
    sizes, events, share = sizes[dense], events[dense], ours[dense, 1] / sizes[dense]
    # Our events are hypergeometric if the logs are independent. Kurtosis sets the freedom.
    variances = share * (1 - share) * events * (sizes - events) / (sizes - 1)
    squares = (ours[dense, 2] - share * events) ** 2 / variances
    spread = (2 + np.maximum(1 - 6 * share * (1 - share), 0) / variances).sum()
    scale = spread / (2 * len(squares))
    # Counts are whole, so they can agree exactly by chance. That has about this chance.
    exact = np.log(np.minimum(1 / np.sqrt(2 * np.pi * variances), 1)).sum()
    return float(max(chdtr(len(squares) / scale, squares.sum() / scale), np.exp(exact)))
