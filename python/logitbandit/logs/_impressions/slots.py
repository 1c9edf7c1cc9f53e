"""Where on the page a row was shown."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from logitbandit._roles import POSITION
from logitbandit._types import Indices
from logitbandit.logs._impressions.impressions import Roles
from logitbandit.logs._impressions.names import rank_of_choose, usually_named
from logitbandit.logs._messages import counted, quoted, report
from logitbandit.logs._table import Column, Table, words

MOST_SLOTS = 100  # after the first; deeper ones count as the last
_DEEPEST_GUESS = 1000
_TELLING_DEVIATIONS = 4


def is_position_name(name: str) -> bool:
    return bool(usually_named(POSITION, [name]))


def find_position(log: Table, remembered: str | None, free: Sequence[str]) -> str | None:
    """`choose` echoes a visitor's own position, so where it filled several slots its rank wins."""
    rank = rank_of_choose(log)
    if rank is not None and rank in free and len(log[rank].distinct) > 1:
        return rank
    return remembered if remembered in log else None


def guess_position(log: Table, item: str | None, reward: str, free: Sequence[str]) -> str | None:
    for name in (name for name in usually_named(POSITION, free) if name in log):
        values, unreadable = log[name].parsed
        values = values[~np.isnan(values)]
        if unreadable.any() or not len(values) or not ((values % 1 == 0) & (values >= 0)).all():
            continue
        if values.max() > _DEEPEST_GUESS or values.min() > 1:
            continue
        if "rank" not in words(name) or item is None or name == rank_of_choose(log.head_sample):
            return name
        # A rank that each item keeps is more likely its rank in sales.
        if len(values) > 1 and log[name].follows(log[item]):
            continue
        if reward not in log or not _gains_further_down(
            log[name], log[reward], log[item].labels[0]
        ):
            return name
        report(
            f"{log.name}: some item does better at a later {quoted(name)}, so that is an ordinary "
            "column; if it is the slot, put it in the `position` option"
        )
    return None


def _gains_further_down(rank: Column, reward: Column, items: Indices) -> bool:
    """As no slot does, though a visitor's tier may. Only clicks, one a row, are looked at."""
    if reward.parsed[1].any() or not np.isin(clicks := reward.numbers(), (0, 1)).all():
        return False
    cells = 2 * items + (rank.numbers() > np.nanmin(rank.numbers()))
    rows = np.ones(len(cells)) if rank.table.repeats is None else rank.table.repeats
    shown, hits = (
        np.bincount(cells, rows * amounts, 2 * items.max() + 2).reshape(-1, 2)
        for amounts in (1, clicks)
    )
    share, total = shown[:, 1] / shown.sum(axis=1), hits.sum(axis=1)
    variance = total * share * (1 - share) * (1 - total / shown.sum(axis=1))
    return bool((hits[:, 1] - total * share > _TELLING_DEVIATIONS * np.sqrt(variance) + 1).any())


def read_slots(column: Column, first: int | None) -> tuple[Indices, int]:
    """Each row's slot from 0, and the column's number for that slot, if `first` does not say."""
    numbers = column.numbers()
    if first is None:
        first = 0 if (numbers == 0).any() else 1
    if blank := column.table.count(np.isnan(numbers)):
        detail = f"is empty in {counted(blank, 'row')}, which count as shown in the first slot"
        column.note("empty cells count as the first slot", detail)
    numbers = np.nan_to_num(numbers, nan=first)
    if (bad := (numbers % 1 > 0) | (numbers < first)).any():
        raise column.fault(bad, f"but slots are numbered {first}, {first + 1}, ...; correct it")
    return np.minimum(numbers - first, MOST_SLOTS).astype(np.intp), first


def with_slots(log: Table, roles: Roles, remembered: Roles) -> tuple[Indices | None, Roles]:
    if (position := roles[POSITION]) is None:
        return None, roles
    column = log[position]
    same = remembered[POSITION] in log and log[remembered[POSITION] or ""] is column
    slots, first = read_slots(column, remembered.first_position if same else None)
    return slots, replace(roles, first_position=first)


def slots_to_predict(table: Table, remembered: Roles, free: Sequence[str]) -> Indices | None:
    position = find_position(table, remembered[POSITION], free)
    return with_slots(table, Roles({} if position is None else {POSITION: position}), remembered)[0]
