"""All that a model knows about its tables, and the reading of a table by that knowledge."""

from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse import coo_array

from logitbandit._types import Floats, Indices
from logitbandit.logs._encoder import Encoder
from logitbandit.logs._features import Categorical
from logitbandit.logs._messages import listing, report
from logitbandit.logs._outcomes import Outcomes
from logitbandit.logs._tables import Column, Source, Table, positions, read_table
from logitbandit.logs._traffic import Traffic


@dataclass(frozen=True)
class Catalogue:
    """Items by name, each with the values of the features that describe it."""

    names: tuple[str, ...]
    values: Floats

    def merged(self, newer: "Catalogue") -> "Catalogue":
        found = positions(newer.names, self.names)
        values = np.vstack([self.values, newer.values[found < 0]])
        values[found[found >= 0]] = newer.values[found >= 0]
        added = (name for name, position in zip(newer.names, found, strict=True) if position < 0)
        return Catalogue((*self.names, *added), values)


@dataclass(frozen=True)
class Rows:
    """A table as the encoder takes it."""

    values: Floats
    shown: Catalogue  # the items in these rows, each as its last row describes it
    items: Indices  # each row's position in `shown`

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
    traffic: Traffic = Traffic()  # noqa: RUF009 (frozen, and old pickles need a class attribute)

    @property
    def identity(self) -> int | None:
        """The position of the feature that gives each item its own effect, if there is one."""
        of_item = self.encoder.of_item
        return 0 if of_item and of_item[0].name == self.item else None

    @property
    def column_names(self) -> list[str]:
        names = [feature.name for feature in self.encoder.features]
        return [*names, self.outcomes.column, *([self.item] if self.item else [])]

    @property
    def typical_blocks(self) -> list[Floats]:
        widths = [feature.width for feature in self.encoder.features]
        return np.split(self.typical, np.cumsum(widths)[:-1])

    def average(self, first: int = 0) -> dict[int, coo_array]:
        """The average row's blocks, from that of this feature on."""
        return {j: coo_array(own[None]) for j, own in enumerate(self.typical_blocks) if j >= first}

    def read(self, table: Table) -> Rows:
        items = self.read_items(table)
        return replace(items, values=np.hstack([items.values, self.read_context(table)]))

    def read_to_learn(self, log: Table, items: Table | None, sparse: bool) -> tuple["Schema", Rows]:
        """The log's rows, and the schema that knows the items of both tables."""
        schema = self
        if items is not None:
            updating = bool(self.catalogue.names)  # in fitting, the log may hold what items lacks
            listed = self.read_items(items, report_unknown=updating).shown
            if sparse:
                self._spare_other(listed.values)
            schema = self.knowing(listed)
        rows = schema.read(log)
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
        features = self.encoder.of_context
        values = np.empty((len(table), len(features)), order="F")
        for j, feature in enumerate(features):
            values[:, j] = feature.read(table[feature.name])
        return values

    def read_items(self, table: Table, *, report_unknown: bool = True) -> Rows:
        """The item's features: from the table where it has them, else from the catalogue."""
        features = self.encoder.of_item
        values = np.empty((len(table), len(features)), order="F")
        if self.item is None:
            return Rows(values, self.catalogue, np.zeros(len(table), dtype=np.intp))
        codes, names = item_labels(table[self.item])
        found = positions(names, self.catalogue.names)
        for j, feature in enumerate(features):
            if feature.name in table:
                values[:, j] = feature.read(table[feature.name])
            else:  # position -1 is the blank
                values[:, j] = np.append(self.catalogue.values[:, j], feature.blank)[found[codes]]
        absent = [feature.name for feature in features if feature.name not in table]
        if report_unknown and absent and (found < 0).any():
            unknown = listing(name for name, at in zip(names, found, strict=True) if at < 0)
            report(
                f"{table.name}: no items table describes {unknown}, so {listing(absent)} "
                "count as missing there; give one with the `items` option"
            )
        last = np.zeros(len(names), dtype=np.intp)
        np.maximum.at(last, codes, np.arange(len(codes)))
        return Rows(values, Catalogue(tuple(names), values[last]), codes)

    def items_table(self, items: Source) -> Table:
        if self.item is None:
            raise ValueError("items needs a model with an item column; fit with the `item` option")
        table = read_table(items, "items", self.column_names)
        require_one_row_each(table[self.item])
        return table

    def read_catalogue(self, items: Source) -> Catalogue:
        return self.read_items(self.items_table(items)).shown

    def described_by(self, items: Source | None) -> "Schema":
        return self if items is None else self.knowing(self.read_catalogue(items))

    def knowing(self, items: Catalogue) -> "Schema":
        return replace(self, catalogue=self.catalogue.merged(items))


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
