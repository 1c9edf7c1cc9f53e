"""All that a model knows about its tables, and the reading of a table by that knowledge."""

from dataclasses import dataclass, replace

import numpy as np

from logitbandit._types import Floats, Indices
from logitbandit.logs._encoder import Encoder
from logitbandit.logs._messages import listing, report
from logitbandit.logs._outcomes import Outcomes
from logitbandit.logs._tables import Column, Source, Table, positions, read_table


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

    def crossed(self, contexts: Floats) -> Floats:
        """Every item in each context, one context after another."""
        items = np.tile(self.values, (len(contexts), 1))
        return np.hstack([items, np.repeat(contexts, len(self.names), axis=0)])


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

    @property
    def column_names(self) -> list[str]:
        names = [feature.name for feature in self.encoder.features]
        return [*names, self.outcomes.column, *([self.item] if self.item else [])]

    @property
    def typical_blocks(self) -> list[Floats]:
        widths = [feature.width for feature in self.encoder.features]
        return np.split(self.typical, np.cumsum(widths)[:-1])

    def read(self, table: Table) -> Rows:
        items = self.read_items(table)
        return replace(items, values=np.hstack([items.values, self.read_context(table)]))

    def read_context(self, table: Table) -> Floats:
        features = self.encoder.of_context
        values = np.empty((len(table), len(features)))
        for j, feature in enumerate(features):
            values[:, j] = feature.read(table[feature.name])
        return values

    def read_items(self, table: Table, *, report_unknown: bool = True) -> Rows:
        """The item's features: from the table where it has them, else from the catalogue."""
        features = self.encoder.of_item
        values = np.empty((len(table), len(features)))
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

    def read_catalogue(self, items: Source) -> Catalogue:
        if self.item is None:
            raise ValueError("items needs a model with an item column; fit with the `item` option")
        table = read_table(items, "items", self.column_names)
        require_one_row_each(table[self.item])
        return self.read_items(table).shown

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
