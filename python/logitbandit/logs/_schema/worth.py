"""The value and the cost of items and of rows, in arrays whose two columns are those of WORTH."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from logitbandit._roles import Role
from logitbandit._types import Floats, Indices
from logitbandit.logs._impressions import WORTH, Impressions, Roles
from logitbandit.logs._messages import listing, quoted, report, suggestion
from logitbandit.logs._table import Table, as_number

_WITHOUT_ROLE = 1.0, 0.0


def unknown_worth(rows: int) -> Floats:
    return np.full((rows, len(WORTH)), np.nan)


def with_worth_roles(roles: Roles, given: Mapping[Role, str], *tables: Table | None) -> Roles:
    """The value and the cost that are given replace any that were. Some table must have each."""
    present = [table for table in tables if table is not None]
    named = {role: given[role] for role in WORTH if role in given}
    for name in named.values():
        if not any(name in table for table in present):
            hint = suggestion(name, [each for table in present for each in table.names])
            if not np.isnan(as_number(name, ".")):
                hint = "give the name of a column, such as one of `items` that holds this number"
            others = "".join(f", nor has {table.name}" for table in present[1:])
            raise ValueError(f"{present[0].name} has no column {quoted(name)}{others}; {hint}")
    return replace(roles, columns={**roles.columns, **named}) if named else roles


def latest_worth(own: Floats, items: Indices, remembered: Floats) -> Floats:
    """Of each item: that of its last row which has one, and else the one remembered."""
    latest = remembered.copy()
    for place, column in enumerate(own.T):
        rows = np.flatnonzero(~np.isnan(column))
        latest[items[rows], place] = column[rows]  # of equal places, the last is assigned last
    return latest


def with_means(log: Impressions, latest: Floats, items: Indices, known: Floats) -> Floats:
    """Where the rows have their own, each item's mean in place of its latest.

    It says so unless some were `known` before.
    """
    worth = latest.copy()
    for role in log.varying:
        column, place = log.table[log.roles[role] or ""], WORTH.index(role)
        weights = log.table.row_weights * ~np.isnan(numbers := column.numbers())
        sums, counts = (
            np.bincount(items, each, len(worth))
            for each in (weights * np.nan_to_num(numbers), weights)
        )
        worth[counts > 0, place] = sums[counts > 0] / counts[counts > 0]
        if np.isnan(known[:, place]).all():
            report(
                f"{log.table.name}: {quoted(column.name)} differs from row to row, so each item "
                "keeps its mean; give it with each request, or for all items in `items`"
            )
    return worth


def filled_worth(
    roles: Roles, worth: Floats, known: Floats, names: Sequence[str], items: Indices | None = None
) -> Floats:
    """An unknown value is the median of the `known` ones, and an unknown cost 0. It says so.

    Row r is of the item names[items[r]], or without `items` of names[r].
    """
    filled = worth.copy()
    for place, role in enumerate(WORTH):
        column, stand_in = filled[:, place], _WITHOUT_ROLE[place]
        if (name := roles[role]) is None:
            column[:] = stand_in
        elif (unknown := np.isnan(column)).any():
            others = np.append(known[:, place], [] if len(known) else column)
            if not place and not np.isnan(others).all():
                stand_in = float(np.nanmedian(others))
            column[unknown] = stand_in
            places = np.flatnonzero(unknown) if items is None else np.unique(items[unknown])
            whose = listing(names[at] for at in places) if names else "some rows"
            report(
                f"nothing gives the {quoted(name)} of {whose}, so it counts as {stand_in:g}; give "
                "it in `items`, or with the candidates"
            )
    return filled
