"""Forgetting, for rows whose order is not known."""

import numpy as np

from logitbandit._types import Floats, Indices
from logitbandit.logs._impressions import Impressions, Tally
from logitbandit.logs._messages import report

_LEAST_CHANGES = 0.05  # between neighbours' outcomes, as a share of those in a random order
_TELLING_CHANGES = 20


def faded_alike(log: Impressions, tally: Tally, forgetting: float) -> Tally:
    """Weights under which observations of one moment fade equally, whichever comes first."""
    if forgetting == 1 or (moments := _moments(log, tally)) is None:
        return tally
    weights = np.ones(len(tally.outcomes)) if tally.weights is None else tally.weights
    return tally._replace(weights=_evened(weights, moments, np.log(forgetting)))


def _moments(log: Impressions, tally: Tally) -> Indices | None:
    """The number of each observation's moment, from 0, unless all are apart."""
    if log.times is not None:
        moments = np.unique(log.times[tally.rows], return_inverse=True)[1]
        return moments if moments.max(initial=0) + 1 < len(moments) else None
    counts = log.table.weights is not None and not log.sampled
    if not counts and not _is_sorted(tally.outcomes):
        return None
    report(
        f"{log.table.name} {'holds counts' if counts else 'is sorted by outcome'} and has no "
        "times, so all its rows fade alike; for `forgetting` within it, set the `time` option"
    )
    return np.zeros(len(tally.outcomes), dtype=np.intp)


def _is_sorted(outcomes: Indices) -> bool:
    expected = len(outcomes) - np.square(np.bincount(outcomes)).sum() / max(len(outcomes), 1)
    changes = np.count_nonzero(np.diff(outcomes))
    return bool(expected >= _TELLING_CHANGES and changes <= _LEAST_CHANGES * expected)


def _evened(weights: Floats, moments: Indices, rate: float) -> Floats:
    """The last L of a moment's W keep 1 - f^L, which is to be their share of its 1 - f^W."""
    totals = np.bincount(moments, weights)
    running = np.cumsum(weights)
    ends = np.flatnonzero(np.diff(moments, append=-1))
    later = np.clip((running[ends][moments] - running) / totals[moments], 0, 1 - 1e-16)
    after = np.log1p(later * np.expm1(rate * totals)[moments]) / rate
    firsts = np.diff(moments, prepend=-1) > 0
    evened: Floats = np.where(firsts, totals[moments], np.roll(after, 1)) - after
    return np.maximum(evened, 0)
