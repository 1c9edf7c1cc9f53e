"""All that a model knows about its tables, and the reading of a table by that knowledge."""

import difflib
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd
from scipy.sparse import coo_array, csr_array

from logitbandit._forks import cached
from logitbandit._roles import AMOUNT, TIME
from logitbandit._types import Floats, Indices
from logitbandit.logs._features import Categorical, Encoder, read_features, with_times
from logitbandit.logs._impressions import (
    WORTH,
    Impressions,
    Outcomes,
    Roles,
    read_worth,
    slots_to_predict,
)
from logitbandit.logs._io import Source, read_table
from logitbandit.logs._messages import listing, quoted, report
from logitbandit.logs._schema.timeline import Timeline, request_times
from logitbandit.logs._schema.worth import filled_worth, latest_worth, unknown_worth, with_means
from logitbandit.logs._table import Column, LabelIndex, Table, name_key, positions, row_codes

Items = Source | Collection[str | int]  # a table with one row an item, or their names


@dataclass(frozen=True)
class Catalogue:
    """Items by name, each with the values of the features that describe it."""

    names: tuple[str, ...]
    values: Floats
    worth: Floats | None = None  # each one's value and cost, NaN where not known, if any may be

    @property
    def known_worth(self) -> Floats:
        return unknown_worth(len(self.names)) if self.worth is None else self.worth

    @cached
    def _index(self) -> LabelIndex:
        return LabelIndex(self.names)

    def places_of(self, names: Sequence[str]) -> Indices:
        """-1 for an item that it lacks."""
        return self._index.positions(names)

    def select(self, places: Indices | list[int]) -> "Catalogue":
        worth = None if self.worth is None else self.worth.take(places, axis=0)
        listed = places if isinstance(places, list) else places.tolist()
        names = tuple(map(self.names.__getitem__, listed))
        return Catalogue(names, self.values.take(places, axis=0), worth)

    def merged(self, newer: "Catalogue") -> "Catalogue":
        found = self.places_of(newer.names)

        def merge(ours: Floats, theirs: Floats) -> Floats:
            both = np.vstack([ours, theirs[found < 0]])
            both[found[found >= 0]] = theirs[found >= 0]
            return both

        has_worth = self.worth is not None or newer.worth is not None
        worth = merge(self.known_worth, newer.known_worth) if has_worth else None
        added = (name for name, position in zip(newer.names, found, strict=True) if position < 0)
        both = Catalogue(self.names + tuple(added), merge(self.values, newer.values), worth)
        if len(both.names) == len(self.names):
            vars(both)["_index"] = self._index
        return both


@dataclass(frozen=True)
class Rows:
    """A table as the encoder takes it."""

    values: Floats
    shown: Catalogue  # the items in these rows, each as its last row describes it
    items: Indices  # each row's position in `shown`
    worth: Floats | None = None  # each row's own where it has one, and else its item's
    known_as: tuple[str, ...] = ()  # those of `shown` as the model spells them, to be hashed

    @property
    def contexts(self) -> Floats:
        return self.values[:, self.shown.values.shape[1] :]


@dataclass(frozen=True)
class Schema:
    encoder: Encoder
    outcomes: Outcomes
    item: str | None
    catalogue: Catalogue
    typical: Floats  # the features' blocks, averaged over the fitted rows and joined
    # Pickles from 0.1.0 lack these, and find them on the class.
    roles: Roles = Roles()  # noqa: RUF009
    retired: tuple[str, ...] = ()  # items of the catalogue that are no longer offered
    curves: bool = False  # whether an attribute that changes is to get a departure
    timeline: Timeline | None = None  # None if it is never to follow time

    @property
    def identity(self) -> int | None:
        """The position of the feature that gives each item its own effect, if there is one."""
        of_item = self.encoder.of_item
        return 0 if of_item and of_item[0].name == self.item else None

    @property
    def has_amounts(self) -> bool:
        return self.outcomes.are_amounts or AMOUNT in self.roles.columns

    @property
    def has_money(self) -> bool:
        """Whether a choice earns reward x amount x value - cost, and not just its reward."""
        return self.has_amounts or self.roles.hold_worth

    @property
    def worth_columns(self) -> list[str]:
        return [name for role in WORTH if (name := self.roles[role]) is not None]

    def worth_of(self, some: Catalogue | Rows) -> Floats | None:
        """The value and the cost of each, with stand-ins for any not known; None without money."""
        if not self.has_money:
            return None
        known = self.catalogue.known_worth
        if isinstance(some, Catalogue):
            return filled_worth(self.roles, some.known_worth, known, some.names)
        own = unknown_worth(len(some.items)) if some.worth is None else some.worth
        return filled_worth(self.roles, own, known, some.shown.names, some.items)

    def earnings(self, expected: Floats, worth: Floats | None) -> Floats:
        """In the user's units, from the policy's rewards with their amounts. Items go across."""
        gross = self.outcomes.in_user_units(expected)
        if worth is None:
            return gross
        values, costs = worth.T
        return np.asarray(
            np.where(values > 0, gross, 0) * values - costs
        )  # a bound may be infinite

    @property
    def column_names(self) -> list[str]:
        item = [self.item] if self.item else []
        return [*self.encoder.columns, self.outcomes.column, *item, *self.roles.columns.values()]

    def free_columns(self, table: Table) -> list[str]:
        """Those that may say what a row means."""
        slot = self.encoder.slot
        used = [name for name in self.encoder.columns if slot is None or name != slot.name]
        taken = set(map(name_key, [*used, self.outcomes.column, self.item, *self.roles.declined]))
        taken -= {name_key(name) for name in self.roles.columns.values()}
        return [name for name in table.names if name_key(name) not in taken]

    @property
    def context_columns(self) -> list[str]:
        """Those that a request must have."""
        first, end = self.encoder.item_features, len(self.encoder.features)
        end -= self.encoder.slot is not None
        return [name for name, span in self.encoder.columns.items() if first <= span[0] < end]

    @property
    def attribute_columns(self) -> list[str]:
        first = 0 if self.identity is None else 1
        columns = self.encoder.columns.items()
        return [name for name, span in columns if first <= span[0] < self.encoder.item_features]

    @property
    def typical_blocks(self) -> list[Floats]:
        widths = [feature.width for feature in self.encoder.features]
        return np.split(self.typical, np.cumsum(widths)[:-1])

    def average(self, first: int = 0) -> dict[int, coo_array]:
        """The average row's blocks, from that of this feature on."""
        blocks = self.typical_blocks
        of_features = {j: coo_array(block[None]) for j, block in enumerate(blocks) if j >= first}
        return of_features | self.encoder.average_terms(first, blocks[0])

    def in_average_context(self, items: Floats) -> csr_array:
        encoder, count = self.encoder, len(items)
        of_items, context = encoder.blocks(items), self.average(encoder.item_features)
        common = encoder.whole(context)[np.zeros(count, dtype=np.intp)]
        terms = encoder.main_terms(of_items, count) + encoder.cross_terms(
            context, of_items, (1, count)
        )
        return csr_array(common + terms)

    def read(self, table: Table, slots: Indices | None = None) -> Rows:
        """Without `slots`, all rows are in the first."""
        items = self.read_items(table)
        values = np.empty((len(table), len(self.encoder.features)), order="F")
        values[:, : self.encoder.item_features] = items.values
        rows = replace(items, values=values)
        del items
        self._fill_context(values[:, self.encoder.item_features :], table, slots)
        return rows

    def request_times(self, table: Table) -> Floats | None:
        """If the model follows time and the table gives them."""
        level, name = self.encoder.level, self.roles[TIME]
        if self.timeline is None or level is None or name is None or name not in table:
            return None
        return request_times(self.timeline, level, table[name])

    def at_own_times(self, values: Floats, table: Table) -> Floats:
        return with_times(values, self.request_times(table))

    def read_in_slots(self, table: Table) -> Rows:
        """Each row is in its slot, if the model knows slots and the table gives them."""
        if self.encoder.slot is None:
            return self.read(table)
        return self.read(table, slots_to_predict(table, self.roles, self.free_columns(table)))

    def read_column(self, table: Table, name: str) -> Floats:
        span = self.encoder.columns[name]
        return read_features(self.encoder.features[span.start : span.stop], table[name])

    def read_log(self, log: Impressions, items: Table | None) -> Rows:
        """A log is of the past, so a value or a cost in `items` is later than its own."""
        rows = self.read(log.table, log.slots)
        if rows.worth is None or rows.shown.worth is None or self.item is None:
            return rows
        worth = with_means(log, rows.shown.worth, rows.items, self.catalogue.known_worth)
        if items is not None:
            codes, names = item_labels(items[self.item])
            found = positions(names, rows.shown.names)[codes]
            worth = latest_worth(
                read_worth(items, self.roles)[found >= 0], found[found >= 0], worth
            )
        own = np.where(np.isnan(rows.worth), worth[rows.items], rows.worth)
        return replace(rows, shown=replace(rows.shown, worth=worth), worth=own)

    def read_to_learn(
        self, log: Impressions, items: Table | None, sparse: bool
    ) -> tuple["Schema", Rows]:
        """The log's rows, and the schema that knows the items of both tables."""
        schema = self
        if items is not None:
            updating = bool(self.catalogue.names)  # in fitting, the log may hold what items lacks
            listed = self.read_items(items, report_unknown=updating).shown
            if sparse:
                self._spare_other(listed.values)
            schema = self.knowing(listed)
        rows = schema.read_log(log, items)
        if sparse:
            self._spare_other(rows.values)
            self._spare_other(rows.shown.values)
        return schema.knowing(rows.shown), rows

    def _spare_other(self, values: Floats) -> None:
        """An attribute that nothing describes becomes NaN, so "other" stays at the prior."""
        for feature, column in zip(self.encoder.of_item, values.T, strict=False):
            if isinstance(feature, Categorical):
                column[column == len(feature.levels)] = np.nan

    def read_context(self, table: Table) -> Floats:
        values = np.empty((len(table), len(self.encoder.of_context)), order="F")
        self._fill_context(values, table, None)
        return values

    def _fill_context(self, values: Floats, table: Table, slots: Indices | None) -> None:
        first = self.encoder.item_features
        for name in self.context_columns:
            span = self.encoder.columns[name]
            values[:, span.start - first : span.stop - first] = self.read_column(table, name)
        if self.encoder.slot is not None:
            values[:, -1] = 0 if slots is None else slots

    def read_items(self, table: Table, *, report_unknown: bool = True) -> Rows:
        """The item's features: from the table where it has them, else from the catalogue."""
        features = self.encoder.of_item
        values = np.empty((len(table), len(features)), order="F")
        own = read_worth(table, self.roles) if self.roles.hold_worth else None
        if self.item is None:
            return Rows(values, self.catalogue, np.zeros(len(table), dtype=np.intp), own)
        codes, names = item_labels(table[self.item])
        found = self.catalogue.places_of(names)
        # Two spellings of a known item are one item, or it would compete with itself.
        same = row_codes(np.where(found < 0, -1 - np.arange(len(found)), found)[:, None])
        firsts = np.unique(same, return_index=True)[1]
        codes, names, found = same[codes], [names[at] for at in firsts], found[firsts]
        blanks = [feature.blank for feature in features]
        remembered = np.vstack([self.catalogue.values, blanks])[found]  # -1 is the blank
        absent = []
        for name in dict.fromkeys(feature.name for feature in features):
            span = slice(self.encoder.columns[name].start, self.encoder.columns[name].stop)
            if name in table:
                values[:, span] = self.read_column(table, name)
            else:
                values[:, span] = remembered[codes, span]
                absent.append(name)
        if report_unknown and absent and (found < 0).any():
            unknown = listing(name for name, at in zip(names, found, strict=True) if at < 0)
            report(
                f"{table.name}: no items table describes {unknown}, so {listing(absent)} "
                "count as missing there; give one with the `items` option"
            )
        last = np.zeros(len(names), dtype=np.intp)
        np.maximum.at(last, codes, np.arange(len(codes)))
        spellings = zip(names, found.tolist(), strict=True)
        known_as = tuple(name if at < 0 else self.catalogue.names[at] for name, at in spellings)
        if own is None:
            return Rows(values, Catalogue(tuple(names), values[last]), codes, None, known_as)
        known = np.vstack([self.catalogue.known_worth, unknown_worth(1)])[found]
        shown = Catalogue(tuple(names), values[last], latest_worth(own, codes, known))
        return Rows(values, shown, codes, np.where(np.isnan(own), known[codes], own), known_as)

    def items_table(self, items: Items) -> Table:
        if self.item is None:
            raise ValueError("items needs a model with an item column; fit with the `item` option")
        table = read_item_list(items, self.item, self.column_names)
        require_one_row_each(table[self.item])
        described = *self.attribute_columns, *self.worth_columns
        absent = [name for name in described if name not in table]
        if miss := near_miss(table, absent, self.column_names):
            report(
                f"{table.name} has no column {quoted(miss[0])} but has {quoted(miss[1])}, which is "
                "ignored; if they are one, rename it"
            )
        return table

    def read_catalogue(self, items: Items) -> Catalogue:
        return self.read_items(self.items_table(items)).shown

    def described_by(self, items: Items | None) -> "Schema":
        return self if items is None else self.knowing(self.read_catalogue(items))

    def knowing(self, items: Catalogue) -> "Schema":
        return replace(self, catalogue=self.catalogue.merged(items))


def read_item_list(items: Items, item: str, expected: Collection[str]) -> Table:
    """Bare names become the column `item`."""
    given: Any = items
    is_list = isinstance(given, Collection) and not isinstance(given, str | Mapping | pd.DataFrame)
    if is_list and all(map(pd.api.types.is_scalar, given)):
        given = [{item: name} for name in given]
    try:
        return read_table(given, "items", expected)
    except FileNotFoundError as error:
        if isinstance(items, str):
            error.add_note("items is a path, or a list of names")
        raise


def near_miss(table: Table, absent: list[str], known: list[str]) -> tuple[str, str] | None:
    """One of the absent names, and a column of the table that nearly has it."""
    keys = set(map(name_key, known))
    strangers = {name_key(name): name for name in table.names if name_key(name) not in keys}
    for name in absent:
        key = name_key(name)
        close = difflib.get_close_matches(key, strangers, n=1, cutoff=0.8)
        close += [other for other in strangers if key == f"{other}_id" or other == f"{key}_id"]
        if close:
            return name, strangers[close[0]]
    return None


def item_labels(column: Column) -> tuple[Indices, list[str]]:
    codes, names = column.labels
    if "" in names:
        raise column.fault(codes == names.index(""), "but every row needs its item; fill it in")
    return codes, names


def require_one_row_each(column: Column) -> None:
    codes, _ = item_labels(column)
    if not len(codes):
        raise ValueError(f"{column.table.name} has no rows; list one item a row")
    repeats = np.ones(len(codes), dtype=bool)
    repeats[np.unique(codes, return_index=True)[1]] = False
    if repeats.any():
        raise column.fault(repeats, "as in an earlier row; an items table lists each item once")
