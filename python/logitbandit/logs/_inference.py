"""Work out a schema from a log: which columns are features, and of what kind."""

from collections import defaultdict
from dataclasses import replace

import numpy as np

from logitbandit._types import Floats, Indices
from logitbandit.logs import _roles
from logitbandit.logs._cells import name_key
from logitbandit.logs._encoder import Encoder
from logitbandit.logs._features import Categorical, Feature, Numeric
from logitbandit.logs._interactions import choose_pairs
from logitbandit.logs._messages import listing, quoted, report, suggestion
from logitbandit.logs._options import Options
from logitbandit.logs._outcomes import Outcomes
from logitbandit.logs._reading import read_table
from logitbandit.logs._schema import Catalogue, Rows, Schema, item_labels, require_one_row_each
from logitbandit.logs._table import Column, Table, positions

MAX_ITEM_LEVELS = 500


def infer_schema(log: Table, options: Options) -> tuple[Schema, Rows, Indices]:
    """The schema, with the log's rows and outcomes as it reads them."""
    outcomes = Outcomes.from_rewards(log[options.reward].name, options.rewards)
    if not len(log):
        raise ValueError(f"{log.name} has no rows; fitting needs at least one")
    observed = outcomes.read(log)
    items = None if options.items is None else read_table(options.items, "items", log.names)
    if options.item is None:
        item = _roles.find_item(log, items, taken=[outcomes.column])
    elif (item := log[options.item].name) == outcomes.column:
        raise ValueError(f"item and reward are both {quoted(item)}; name two columns")
    if item is None:
        report(
            f"{log.name}: found no item column, so rows differ by their features alone; "
            "if one names the item shown, put it in the `item` option"
        )
    elif items is not None:
        require_one_row_each(items[item])

    encoder = _Selection(log, items, item, observed, options).encoder()
    encoder = replace(encoder, pairs=choose_pairs(encoder, log, item, outcomes.count, options))
    nothing = Catalogue((), np.empty((0, encoder.item_features)))
    schema = Schema(encoder, outcomes, item, nothing, typical=np.empty(0))
    if items is not None:
        schema = schema.knowing(schema.read_items(items, report_unknown=False).shown)
    rows = schema.read(log)
    schema = replace(schema.knowing(rows.shown), typical=_average_blocks(encoder, rows.values))
    return schema, rows, observed


def _average_blocks(encoder: Encoder, values: Floats) -> Floats:
    starts = range(0, len(values), encoder.chunk_rows)
    parts = (encoder.expand(values[start : start + encoder.chunk_rows]) for start in starts)
    totals = [np.concatenate([block.sum(axis=0) for block in blocks]) for blocks in parts]
    return np.asarray(np.sum(totals, axis=0) / len(values))


class _Selection:
    """Sorts the columns into item features, context features and those left out."""

    def __init__(
        self, log: Table, items: Table | None, item: str | None, outcomes: Indices, options: Options
    ) -> None:
        self.log, self.items, self.item, self.outcomes = log, items, item, outcomes
        self.options = options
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
        levels = Categorical.fit(self.log[self.item], MAX_ITEM_LEVELS).levels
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
        return [Categorical(self.item, levels[:MAX_ITEM_LEVELS])]

    def _follows_item(self, column: Column) -> bool:
        """Whether each item always has the same cell, over enough repeats to mean something."""
        if self.item is None:
            return False
        items, names = self.log[self.item].labels
        if self.items is not None and column.name in self.items:
            return True
        cell_of_item = np.zeros(len(names), dtype=np.intp)
        cell_of_item[items] = column.codes
        return len(items) >= len(names) + 10 and bool((cell_of_item[items] == column.codes).all())

    def _feature(self, column: Column) -> Feature | None:
        forced = name_key(column.name) in self.categorical
        screened = self.automatic and not forced
        reason = _roles.unfit_name(column.table, column.name) if screened else None
        numeric = not reason and not forced and _roles.holds_numbers(column)
        if not reason and _roles.is_constant(column, numeric):
            reason = "constant"
        if not reason and screened:
            reason = self._unfit_cells(column, numeric)
        if reason:
            self.left_out[reason].append(column.name)
            return None
        return Numeric.fit(column) if numeric else Categorical.fit(column, _roles.MAX_LEVELS)

    def _unfit_cells(self, column: Column, numeric: bool) -> str | None:
        if column.table is self.items or self._follows_item(column):
            items = len(column.table[self.item or ""].labels[1])
            renames = not numeric and len(column.labels[1]) == items
            return "another name for the item" if renames else None
        if _roles.gives_away(column, numeric, self.outcomes):
            return "filled only after the outcome"
        return _roles.unfit_numbers(column) if numeric else _roles.unfit_labels(column)
