"""The column of probabilities with which the logged items were shown."""

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from logitbandit._types import Floats, Indices
from logitbandit.logs._diagnostics import PROPENSITY_ROUNDING
from logitbandit.logs._impressions import Impressions
from logitbandit.logs._messages import counted, listing, report
from logitbandit.logs._table import row_codes

_DECIMALS = 7  # as many as single precision keeps


def read_propensities(log: Impressions) -> Floats | None:
    """None without a column. They are NaN where a lower slot has none, as `choose` writes it."""
    table, found = log.table, log.propensity_columns
    if len(found) > 1:
        raise ValueError(f"{table.name} has {listing(found)}; put one in the `propensity` option")
    if not found:
        return None
    column = table[found[0]]
    propensities = column.numbers()
    unknown = np.isnan(propensities) & (False if log.slots is None else log.slots > 0)
    if unknown.all():
        raise ValueError(f"{table.name} has no propensity in any row; fill them in")
    if (bad := ~((propensities >= 1e-100) & (propensities <= 1) | unknown)).any():
        raise column.fault(
            bad, "but a propensity lies above 0 and at most 1; correct it, or remove the row"
        )
    if unknown.any():
        report(
            f"{table.name}: left out {counted(int(unknown.sum()), 'row')} below the first "
            "slot, which have no propensity"
        )
    return propensities


def is_one_in(propensities: Floats, counts: Floats | Indices | int) -> NDArray[np.bool_]:
    return np.abs(propensities * counts - 1) <= PROPENSITY_ROUNDING


def unrounded(propensities: Floats, items: Indices | int) -> Floats:
    """If all are 1/items, rounded in one way, that. Else the weights would not average 1."""
    known = ~np.isnan(propensities)
    counts, given = np.broadcast_to(items, known.shape)[known], propensities[known]
    if is_one_in(given, counts).all() and len(np.unique(given)) == len(np.unique(counts)):
        return np.where(known, 1 / items, np.nan)
    return propensities


def leave_room(propensities: Floats, items: Indices, contexts: Floats) -> bool:
    """Whether some other item had a chance: those of all the logged items add up to less than 1."""
    count, known = items.max() + 1, pd.Series(propensities).dropna()
    decimals = next((d for d in range(_DECIMALS) if (known.round(d) == known).all()), _DECIMALS)
    for visitors in np.zeros(len(items)), row_codes(contexts):
        by_cell = known.groupby([visitors[known.index], items[known.index]])
        cells = by_cell.agg(["min", "max"])
        if len(cells) == len(known) or (cells["min"] != cells["max"]).any():
            continue  # the policy may have changed between the rows
        totals = cells["min"].groupby(level=0).sum(min_count=count)
        if (totals < 1 - count * 10.0**-decimals).any():
            return True
    return False
