"""Where on the page a row was shown."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from logitbandit._types import Indices
from logitbandit.logs._features import Slot
from logitbandit.logs._groups import is_function
from logitbandit.logs._inference.roles import rank_of_choose, words
from logitbandit.logs._roles import Roles
from logitbandit.logs._schema import Schema
from logitbandit.logs._tables import Column, Table

_POSITION = re.compile(
    r"((ad|item|display|slot|result|list|page|banner|impression|rec)_)?(position|pos)"
    r"|((display|slot|result|list|model)_)?rank|slot(_(index|number|no))?"
)
_DEEPEST_GUESS = 1000


def is_position_name(name: str) -> bool:
    return bool(_POSITION.fullmatch(words(name)))


def find_position(log: Table, remembered: str | None, free: Sequence[str]) -> str | None:
    """`choose` echoes a visitor's own position, so where it filled several slots its rank wins."""
    rank = rank_of_choose(log)
    if rank is not None and rank in free and len(log[rank].distinct) > 1:
        return rank
    return remembered if remembered in log else None


def guess_position(log: Table, item: str | None, free: Sequence[str]) -> str | None:
    for name in filter(is_position_name, free):
        values, unreadable = log[name].parsed
        if unreadable.any() or not ((values % 1 == 0) & (values >= 0)).all():
            continue
        if values.max(initial=0) > _DEEPEST_GUESS or values.min(initial=1) > 1:
            continue
        # A rank that each item keeps is more likely its rank in sales.
        if "rank" in words(name) and item is not None and name != rank_of_choose(log):
            items, names = log[item].labels
            if len(values) > 1 and is_function(log[name].codes, items, len(names)):
                continue
        return name
    return None


def read_slots(column: Column, first: int | None) -> tuple[Indices, int]:
    """Each row's slot from 0, and the column's number for that slot, if `first` does not say."""
    numbers = column.numbers()
    if first is None:
        first = 0 if (numbers == 0).any() else 1
    if (bad := ~((numbers % 1 == 0) & (numbers >= first))).any():
        raise column.fault(bad, f"but slots are numbered {first}, {first + 1}, ...; correct it")
    return np.minimum(numbers - first, Slot.MOST).astype(np.intp), first


def with_slots(log: Table, roles: Roles, remembered: Roles) -> tuple[Indices | None, Roles]:
    if roles.position is None:
        return None, roles
    column = log[roles.position]
    same = remembered.position in log and log[remembered.position or ""] is column
    slots, first = read_slots(column, remembered.first_position if same else None)
    return slots, replace(roles, first_position=first)


def slots_to_predict(table: Table, schema: Schema) -> Indices | None:
    if schema.encoder.slot is None:
        return None
    position = find_position(table, schema.roles.position, schema.free_columns(table))
    return with_slots(table, Roles(position=position), schema.roles)[0]
