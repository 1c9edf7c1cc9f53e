"""The probabilities with which the logged items were shown."""

import numpy as np

from logitbandit._types import Floats
from logitbandit.logs._inference.roles import find_propensities
from logitbandit.logs._messages import listing, quoted, report
from logitbandit.logs._schema import Rows, Schema
from logitbandit.logs._tables import Table

_ROUNDING = 0.02  # 1/34 may have been logged as 0.029


def require_items(table: Table, schema: Schema) -> None:
    if schema.item is None:
        raise ValueError("evaluation needs to know what else could be shown; set the `item` option")
    if not len(table):
        raise ValueError(f"{table.name} has no rows; evaluation needs at least one")


def read_propensities(log: Table, name: str | None, rows: Rows) -> Floats:
    """Without a column, the log must look uniform over its items."""
    found = [name] if name is not None else find_propensities(log)
    if len(found) > 1:
        raise ValueError(f"{log.name} has {listing(found)}; put one in the `propensity` option")
    if not found:
        return _assumed_uniform(log, rows)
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


def _assumed_uniform(log: Table, rows: Rows) -> Floats:
    from scipy.stats import chisquare  # slow to import, and seldom needed

    counts, names = np.bincount(rows.items), rows.shown.names
    if len(counts) > 1 and chisquare(counts).pvalue < 1e-4:
        most, least = quoted(names[counts.argmax()]), quoted(names[counts.argmin()])
        raise ValueError(
            f"{log.name} has no propensity column and is not uniform "
            f"({most} has {counts.max():,} rows, {least} {counts.min():,}); "
            "put the column of logging probabilities in the `propensity` option"
        )
    report(
        f"{log.name} has no propensity column, so each of its {len(counts)} items is taken to have "
        "had the same chance in every row; if not, set the `propensity` option"
    )
    return np.full(len(log), 1 / len(counts))
