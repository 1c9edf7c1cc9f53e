"""The probabilities with which the logged items were shown."""

import numpy as np

from logitbandit._types import Floats
from logitbandit.logs._impressions import Impressions
from logitbandit.logs._inference.roles import find_propensities
from logitbandit.logs._messages import counted, listing, quoted, report
from logitbandit.logs._schema import Rows, Schema
from logitbandit.logs._tables import Table

_ROUNDING = 0.02  # 1/34 may have been logged as 0.029


def require_items(table: Table, schema: Schema) -> None:
    if schema.item is None:
        raise ValueError("evaluation needs to know what else could be shown; set the `item` option")
    if not len(table):
        raise ValueError(f"{table.name} has no rows; evaluation needs at least one")


def with_known_chances(log: Impressions, name: str | None) -> Impressions:
    """Without the rows in lower slots that have no propensity, as `choose` writes them."""
    found = _columns(log.table, name)
    if log.slots is None or not found:
        return log
    unknown = np.isnan(log.table[found[0]].numbers()) & (log.slots > 0)
    if unknown.all():
        raise ValueError(f"{log.table.name} has no propensity in any row; fill them in")
    if unknown.any():
        report(
            f"{log.table.name}: left out {counted(int(unknown.sum()), 'row')} below the first "
            "slot, which have no propensity"
        )
    return log.select(~unknown)


def _columns(log: Table, name: str | None) -> list[str]:
    found = [name] if name is not None else find_propensities(log)
    if len(found) > 1:
        raise ValueError(f"{log.name} has {listing(found)}; put one in the `propensity` option")
    return found


def read_propensities(impressions: Impressions, name: str | None, rows: Rows) -> Floats:
    """Without a column, the log must look uniform over its items."""
    log = impressions.table
    found = _columns(log, name)
    if not found:
        return _assumed_uniform(log, rows, impressions.sampled)
    column = log[found[0]]
    propensities = column.numbers()
    if (bad := ~((propensities >= 1e-100) & (propensities <= 1))).any():
        raise column.fault(
            bad, "but a propensity lies above 0 and at most 1; correct it, or remove the row"
        )
    return propensities


def require_uniform(log: Table, propensities: Floats, rows: Rows) -> None:
    items = len(rows.shown.names)
    if (uneven := np.abs(propensities * items - 1) > _ROUNDING).any():
        row = int(uneven.argmax())
        raise ValueError(
            f"{log.name}, row {log.frame.index[row]}: the propensity is {propensities[row]:.4g}, "
            f"not 1/{items}, and replay needs a log that shows its items uniformly; "
            "on this log, evaluate a fitted model instead (the `model` option)"
        )


def _assumed_uniform(log: Table, rows: Rows, sampled: bool) -> Floats:
    from scipy.stats import chisquare  # slow to import, and seldom needed

    counts, names, sizes = log.totals(rows.items), rows.shown.names, log.row_weights
    draws = counts * (sizes.sum() / np.square(sizes).sum() if sampled else 1)
    if len(counts) > 1 and chisquare(draws).pvalue < 1e-4:
        most, least = quoted(names[counts.argmax()]), quoted(names[counts.argmin()])
        raise ValueError(
            f"{log.name} has no propensity column and is not uniform "
            f"({most} has {counts.max():,.0f} rows, {least} {counts.min():,.0f}); "
            "put the column of logging probabilities in the `propensity` option"
        )
    report(
        f"{log.name} has no propensity column, so each of its {len(counts)} items is taken to have "
        "had the same chance in every row; if not, set the `propensity` option"
    )
    return np.full(len(log), 1 / len(counts))
