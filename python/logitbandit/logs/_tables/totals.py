"""Rows of totals below a table, which would pass for one more item with every click."""

import math
import re
from typing import Any

import pandas as pd

from logitbandit.logs._messages import report
from logitbandit.logs._table import as_number, as_written, folded

_LABEL = re.compile(
    r"(grand |overall )?(totals?|totale|totaal|totalt|sum|summe|suma|gesamt\w*|razem|toplam"
    r"|итого|всего|合计|总计|合計|総計|總計|합계)\b"
)
_SUMMING = ("=sum(", "=subtotal(")
_MOST_ROWS = 10
_ROUNDING = 1e-3


def without_totals(grid: pd.DataFrame, name: str, is_all: bool = True) -> pd.DataFrame:
    """An item may be called Total, so a sum must agree; or exceed that of a table's last rows."""
    count = 0
    while count < min(_MOST_ROWS, len(grid) - 2) and _is_labelled(grid.iloc[-1 - count]):
        count += 1
    if count and any(_sums_up(cells, count, is_all) for _, cells in grid.items()):
        report(f"{name}: skipped the totals from row {grid.index[-count]} on")
        return grid.iloc[:-count]
    return grid


def _is_labelled(row: "pd.Series[Any]") -> bool:
    first = next(filter(None, map(as_written, row)), "")
    return bool(_LABEL.match(folded(first)))


def _sums_up(cells: "pd.Series[Any]", count: int, is_all: bool) -> bool:
    claims = [as_written(cell) for cell in cells.iloc[-count:]]
    if any(folded(claim).startswith(_SUMMING) for claim in claims):
        return True
    for mark in ".,":
        totals = [total for claim in claims if (total := as_number(claim, mark)) > 0]
        if not totals:
            continue
        times = cells.iloc[:-count].value_counts()
        terms = [(_number(cell, mark), repeats) for cell, repeats in times.items()]
        terms = [(value, repeats) for value, repeats in terms if value and not math.isnan(value)]
        found = sum(value * repeats for value, repeats in terms)
        several = sum(repeats for _, repeats in terms) > 1
        if several and any(math.isclose(total, found, rel_tol=_ROUNDING) for total in totals):
            return True
        if several and not is_all and min(terms)[0] > 0 and max(totals) > found:
            return True
    return False


def _number(cell: object, mark: str) -> float:
    return as_number(as_written(cell), mark if isinstance(cell, str) else ".")
