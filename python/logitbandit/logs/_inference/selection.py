"""Which columns become features, and whether each describes the item or the context."""

from collections import defaultdict

import numpy as np

from logitbandit._types import Indices
from logitbandit.logs._encoder import Encoder
from logitbandit.logs._features import Categorical, Feature, Numeric
from logitbandit.logs._inference import screening
from logitbandit.logs._limits import Limits
from logitbandit.logs._messages import listing, quoted, report, suggestion
from logitbandit.logs._options import Options
from logitbandit.logs._schema import item_labels
from logitbandit.logs._tables import Column, Table, positions
from logitbandit.logs._tables.cells import name_key

_GLANCE = 10_000  # rows that usually settle a question about the whole log


class Selection:
    """Sorts the columns into item features, context features and those left out."""

    def __init__(
        self,
        log: Table,
        items: Table | None,
        item: str | None,
        outcomes: Indices,
        options: Options,
        limits: Limits,
    ) -> None:
        self.log, self.items, self.item, self.outcomes = log, items, item, outcomes
        self.options, self.limits = options, limits
        self.automatic = options.features is None
        self.named = self._keys("features")
        self.excluded = self._keys("exclude")
        self.categorical = self._keys("categorical")
        self.left_out: dict[str, list[str]] = defaultdict(list)
        if name_key(options.reward) in self.named:
            raise ValueError(f"features holds the reward {quoted(options.reward)}; take it out")

    def _keys(self, option: str) -> set[str]:
        known = self.log.names + ([] if self.items is None else self.items.names)
        given = getattr(self.options, option)
        names = [] if given is None else list(given)
        for name in names:
            if name_key(name) not in map(name_key, known):
                hint = suggestion(str(name), known)
                raise ValueError(f"{option} names {name!r}, which is not a column; {hint}")
        return set(map(name_key, names))

    def encoder(self) -> Encoder:
        of_item: list[Feature] = [*self._identity()]
        context: list[Feature] = []
        for name in self._wanted(self.log):
            if feature := self._feature(self.log[name]):
                (of_item if self._follows_item(self.log[name]) else context).append(feature)
        if self.items is not None:
            names = [name for name in self._wanted(self.items) if name not in self.log]
            of_item += filter(None, (self._feature(self.items[name]) for name in names))
        if self.left_out:
            reasons = "; ".join(f"{listing(names)} ({why})" for why, names in self.left_out.items())
            remedy = "; to use a column anyway, list it in the `features` option"
            report(f"left out {reasons}{remedy if self.left_out.keys() - {'constant'} else ''}")
        if not of_item and not context:
            raise ValueError(
                f"{self.log.name} has no column to learn from; set the `item` or `features` option"
            )
        return Encoder((*of_item, *context), len(of_item))

    def _wanted(self, table: Table) -> list[str]:
        barred = self.excluded | {name_key(self.options.reward), name_key(self.item or "")}
        names = [name for name in table.names if name_key(name) not in barred]
        return [name for name in names if self.automatic or name_key(name) in self.named]

    def _identity(self) -> list[Categorical]:
        """The item's own effect. Listed items get one too, to be learnt when they are shown."""
        if self.item is None or name_key(self.item) in self.excluded:
            return []
        if not (self.automatic or self.options.item or name_key(self.item) in self.named):
            return []
        item_labels(self.log[self.item])
        most = self.limits.levels(of_item=True)
        levels = Categorical.fit(self.log[self.item], most).levels
        if self.items is not None:
            listed = sorted(self.items[self.item].labels[1])
            shown = self.log[self.item].labels[1]
            found = positions(listed, shown)
            if (found < 0).all():
                raise ValueError(
                    f"no item of {self.log.name} ({listing(shown)}) is in {self.items.name} "
                    f"({listing(listed)}); spell them alike in both"
                )
            if unshown := [name for name, at in zip(listed, found, strict=True) if at < 0]:
                report(
                    f"{self.items.name} lists {listing(unshown)}, never shown in {self.log.name}; "
                    "the model may choose them, to explore"
                )
            levels += tuple(unshown)
        return [Categorical(self.item, levels[:most])]

    def _follows_item(self, column: Column) -> bool:
        """Whether each item always has the same cell, over enough repeats to mean something."""
        if self.item is None:
            return False
        items, names = self.log[self.item].labels
        if self.items is not None and column.name in self.items:
            return True
        return len(items) >= len(names) + 10 and all(
            _is_function(column.codes[rows], items[rows], len(names))
            for rows in (slice(_GLANCE), slice(None))
        )

    def _feature(self, column: Column) -> Feature | None:
        forced = name_key(column.name) in self.categorical
        screened = self.automatic and not forced
        reason = screening.unfit_name(column.table, column.name) if screened else None
        numeric = not reason and not forced and screening.holds_numbers(column)
        if not reason and screening.is_constant(column, numeric):
            reason = "constant"
        if not reason and screened:
            reason = self._unfit_cells(column, numeric)
        if reason:
            self.left_out[reason].append(column.name)
            return None
        most = self.limits.levels(of_item=False)
        return Numeric.fit(column) if numeric else Categorical.fit(column, most)

    def _unfit_cells(self, column: Column, numeric: bool) -> str | None:
        if column.table is self.items or self._follows_item(column):
            items = len(column.table[self.item or ""].labels[1])
            renames = not numeric and len(column.labels[1]) == items
            return "another name for the item" if renames else None
        if screening.gives_away(column, numeric, self.outcomes):
            return "filled only after the outcome"
        if numeric:
            return screening.unfit_numbers(column)
        return screening.unfit_labels(column, self.limits.sparse)


def _is_function(cells: Indices, items: Indices, count: int) -> bool:
    cell_of_item = np.zeros(count, dtype=np.intp)
    cell_of_item[items] = cells
    return bool((cell_of_item[items] == cells).all())
