"""A column that lists each row's candidates."""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

from logitbandit import _thresholds
from logitbandit._roles import ELIGIBLE
from logitbandit._types import Indices
from logitbandit.logs._impressions.names import usually_named
from logitbandit.logs._messages import quoted, report
from logitbandit.logs._table import (
    Column,
    LabelIndex,
    Table,
    as_label,
    is_list,
    list_values,
    positions,
    spans,
)

_MARKS = "|;, "
_MOSTLY = 0.9  # of the rows have their own item in a list of candidates


@dataclass(frozen=True)
class ItemLists:
    """Distinct lists of candidates. A blank one stands for all items."""

    names: Sequence[str]
    members: csr_array  # (lists, names), with sorted indices
    blank: NDArray[np.bool_]

    @property
    def sizes(self) -> Indices:
        return np.diff(self.members.indptr).astype(np.intp)

    def items(self, lists: Indices, picks: Indices) -> Indices:
        """The position among `names` of one candidate of each of these lists."""
        return np.asarray(self.members.indices[self.members.indptr[lists] + picks], dtype=np.intp)

    def places(self, lists: Indices, items: Indices) -> Indices:
        """Where one item stands in each of these lists, or -1."""
        width, owners = len(self.names), np.repeat(np.arange(len(self.blank)), self.sizes)
        keys, wanted = np.append(owners * width + self.members.indices, -1), lists * width + items
        found = np.searchsorted(keys[:-1], wanted)
        return np.where(keys[found] == wanted, found - self.members.indptr[lists], -1)

    def strangers(self, known: Sequence[str]) -> list[str]:
        return list(itertools.compress(self.names, positions(self.names, known) < 0))

    def among(self, names: Sequence[str]) -> "ItemLists":
        """Of these items alone, and with a blank list written out."""
        listed, blanks = self.members.tocoo(), np.flatnonzero(self.blank)
        lists = np.append(listed.row.astype(np.intp), np.repeat(blanks, len(names)))
        items = positions(self.names, names)[listed.col]
        items = np.append(items, np.tile(np.arange(len(names)), len(blanks)))
        # Two spellings may be one item.
        keys = np.unique((lists * len(names) + items)[items >= 0])
        ends = np.searchsorted(keys, np.arange(len(self.blank) + 1) * len(names))
        entries = np.ones(len(keys), dtype=bool), keys % max(len(names), 1), ends
        members = csr_array(entries, (len(self.blank), len(names)))
        return replace(self, names=names, members=members)


def read_eligible(column: Column, known: Sequence[str]) -> tuple[ItemLists, Indices]:
    """With each row's list. The `known` items show what divides plain text, as in a|b."""
    index, texts, label = LabelIndex(known), column.texts, lru_cache(None)(as_label)
    plain = [text for text in column.sample() if not is_list(text)]

    def found_with(mark: str) -> int:
        values = [label(value) for text in plain for value in list_values(text, mark)]
        return int((index.positions(values) >= 0).sum())

    mark = max(_MARKS, key=found_with)
    is_item = index.positions(list(map(as_label, texts))) >= 0  # which may hold that mark
    cells = [
        tuple(sorted(set(map(label, [text] if alone else list_values(cell, mark)))))
        if text
        else None
        for cell, text, alone in itertools.zip_longest(column.distinct, texts, is_item)
    ]
    # In an order that owes nothing to that of the rows.
    lists = sorted(set(cells), key=lambda cell: (cell is None, cell))
    names = sorted({name for cell in lists for name in cell or ()})
    of_name, of_list = ({each: at for at, each in enumerate(some)} for some in (names, lists))
    items = np.array([of_name[name] for cell in lists for name in cell or ()], dtype=np.intp)
    ends = spans(np.array([len(cell or ()) for cell in lists], dtype=np.intp))
    members = csr_array((np.ones(len(items), dtype=bool), items, ends), (len(lists), len(names)))
    codes = np.array([of_list[cell] for cell in cells], dtype=np.intp)[column.codes]
    return ItemLists(names, members, np.array([cell is None for cell in lists])), codes


def guess_eligible(log: Table, item: str | None, free: Sequence[str]) -> str | None:
    """A name is not enough: `eligible` may say whether the visitor was."""
    for name in usually_named(ELIGIBLE, free) if item is not None and item in log else ():
        rows = np.flatnonzero(log.stored(name).notna())  # type: ignore[union-attr]
        some = log.select(rows[:: 1 + len(rows) // _thresholds.SAMPLED_CELLS])
        shown, items = some[item or ""].labels
        lists, codes = read_eligible(some[name], items)
        if lists.sizes.max(initial=0) < 2:
            continue
        held = lists.among(items).places(codes, shown)[~lists.blank[codes]] >= 0
        if held.mean() >= _MOSTLY:
            return name
        if held.any() or all(map(is_list, some[name].sample())):
            report(
                f"{log.name}: {quoted(name)} often lacks the row's own {quoted(item or '')}, so it "
                "is not taken for the candidates; name them alike in both, or put it in `exclude`"
            )
    return None
