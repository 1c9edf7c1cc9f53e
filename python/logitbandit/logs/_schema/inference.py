"""Work out a schema from a log, or with no log from the items and a few sample visitors."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from logitbandit._types import Floats
from logitbandit.logs._features import (
    Categorical,
    Component,
    Encoder,
    Feature,
    Limits,
    Numeric,
    Slot,
    Tag,
    with_curves,
    with_departures,
)
from logitbandit.logs._impressions import Impressions, Outcomes, Roles, is_identifier
from logitbandit.logs._messages import quoted, show_columns
from logitbandit.logs._options import Options
from logitbandit.logs._schema import screening
from logitbandit.logs._schema.interactions import choose_pairs
from logitbandit.logs._schema.schema import Catalogue, Rows, Schema
from logitbandit.logs._schema.selection import LeakScreen, Selection
from logitbandit.logs._schema.timeline import Timeline
from logitbandit.logs._table import Column, Table, cached_parts, name_key

_TELLING_SAMPLES = 1000  # among fewer, most columns look like ids
_REACH = 2  # scales, which are four standard deviations

_KINDS = {Categorical: "categories", Numeric: "numbers", Tag: "tags", Component: "vectors"}


def infer_schema(
    log: Impressions,
    items: Table | None,
    item: str | None,
    outcomes: Outcomes,
    options: Options,
    sparse: bool,
    leaks: LeakScreen,
) -> tuple[Schema, Rows]:
    """The schema, with the log's rows as it reads them.

    `sparse` says whether the policy can afford any number of categories.
    """
    limits, table = Limits(sparse, outcomes.count), log.table
    encoder = Selection(log, items, item, outcomes.column, options, limits, leaks).encoder()
    schema = _blank_schema(encoder, table, item, outcomes, options, limits)
    schema = replace(schema, roles=log.roles)
    schema, rows = schema.read_to_learn(log, items, sparse)
    typical = _average_blocks(encoder.features, rows.values, table.row_weights)
    schema = replace(schema, typical=typical)
    if schema.curves:
        samples = _numbers(schema.encoder.features, rows.values, table.row_weights)
        encoder = with_curves(schema.encoder, samples, outcomes.count, is_log=True)
        nothing = schema.catalogue.values[:0]
        encoder = with_departures(encoder, nothing, nothing, rows.values, table.row_weights)
        schema = replace(schema, encoder=encoder)
    return schema, rows


def _numbers(
    features: Sequence[Feature], values: Floats, weights: Floats, first: int = 0
) -> dict[int, tuple[Floats, Floats]]:
    numeric = (j for j, feature in enumerate(features) if isinstance(feature, Numeric))
    return {first + j: (values[:, j], weights) for j in numeric}


def _blank_schema(
    encoder: Encoder,
    contexts: Table,
    item: str | None,
    outcomes: Outcomes,
    options: Options,
    limits: Limits,
) -> Schema:
    """With these features and their crosses, and as yet no items or average row."""
    remedy = "use fewer `features` or `interactions`"
    limits.check(encoder.dim, remedy)
    pairs = choose_pairs(encoder, contexts, item, limits, options.interactions)
    encoder = replace(encoder, pairs=pairs)
    limits.check(encoder.dim, remedy)
    nothing = Catalogue((), np.empty((0, encoder.item_features)))
    schema = Schema(encoder, outcomes, item, nothing, np.empty(0))
    return replace(
        schema,
        encoder=replace(encoder, has_identity=schema.identity is not None),
        curves=limits.sparse and bool(options.curves),
        timeline=Timeline() if limits.sparse and options.follows_time else None,
    )


def _average_blocks(features: Sequence[Feature], values: Floats, weights: Floats) -> Floats:
    """The average row is in the first slot, for which choices are scored."""
    totals = [np.empty(0)]
    for feature, column in zip(features, values.T, strict=True):
        totals.append(np.zeros(feature.width))
        for part in () if isinstance(feature, Slot) else cached_parts(len(column)):
            offsets, amounts = feature.entries(column[part])
            np.add.at(totals[-1], offsets, amounts * weights[part])
    return np.concatenate(totals) / float(weights.sum())


def schema_from_samples(
    items: Table,
    item: str,
    visitors: Table,
    outcomes: Outcomes,
    roles: Roles,
    options: Options,
    sparse: bool,
) -> Schema:
    limits = Limits(sparse, outcomes.count)
    idle = Impressions(visitors, roles, np.zeros(len(visitors), dtype=np.intp))
    selection = _SampleSelection(idle, items, item, outcomes.column, options, limits, LeakScreen())
    encoder = selection.encoder()
    encoder = replace(encoder, features=tuple(map(_widened, encoder.features)))
    schema = _blank_schema(encoder, visitors, item, outcomes, options, limits)
    schema = replace(schema, roles=roles)
    listed = schema.read_items(items).shown
    of_items = _average_blocks(encoder.of_item, listed.values, items.row_weights)
    contexts = schema.read_context(visitors)
    of_visitors = _average_blocks(encoder.of_context, contexts, visitors.row_weights)
    if schema.curves:
        samples = _numbers(encoder.of_item, listed.values, items.row_weights)
        samples |= _numbers(
            encoder.of_context, contexts, visitors.row_weights, encoder.item_features
        )
        bent = with_curves(schema.encoder, samples, outcomes.count, is_log=False)
        schema = replace(schema, encoder=bent)
    return replace(schema, catalogue=listed, typical=np.append(of_items, of_visitors))


class _SampleSelection(Selection):
    """The visitors stand for the log. They are too few to show what is constant, or recurs."""

    items: Table
    item: str

    def _identity(self) -> list[Categorical]:
        if name_key(self.item) in self.excluded:
            return []
        names = self.items[self.item].labels[1]
        return [Categorical(self.item, tuple(names[: self.limits.levels(of_item=True)]))]

    def _follows_item(self, column: Column) -> bool:
        return column.name in self.items

    def _features(self, column: Column) -> Sequence[Feature]:
        table = self.items if column.name in self.items else self.log
        return super()._features(table[column.name])

    def _is_constant(self, column: Column, numeric: bool) -> bool:
        if column.table is self.items:
            return super()._is_constant(column, numeric)
        has_no_scale = numeric and np.nanmin(column.numbers()) == np.nanmax(column.numbers())
        if has_no_scale or not (any(column.labels[1]) or name_key(column.name) in self.categorical):
            how = "the same number" if numeric else "empty"
            raise ValueError(
                f"{self.log.name}: {quoted(column.name)} is {how} for all sample visitors; add "
                "one who differs, or put the column in the `categorical` or the `exclude` option"
            )
        return False

    def _unfit_cells(self, column: Column, numeric: bool) -> str | None:
        distinct = len(column.labels[1]) == len(column.table)
        if column.table is self.items:
            return screening.ANOTHER_NAME if distinct and not numeric else None
        if numeric:
            return screening.unfit_numbers(column)
        if len(self.log) >= _TELLING_SAMPLES:
            return screening.unfit_labels(column, self.limits.sparse)
        return screening.ROW_ID if distinct and is_identifier(column.name) else None


def _widened(feature: Feature) -> Feature:
    """Later values are clipped to the range, and those of a few samples would be too narrow."""
    if not isinstance(feature, Numeric | Component):
        return feature
    reach = _REACH * feature.scale / getattr(feature, "length", 1) ** 0.5
    low, high = min(feature.low, feature.centre - reach), max(feature.high, feature.centre + reach)
    return replace(feature, low=low, high=high)


def report_columns(schema: Schema) -> None:
    """What each column was taken for."""
    roles: dict[str, dict[str, None]] = defaultdict(dict)
    reward = "reward, as amounts" if schema.outcomes.are_amounts else "reward"
    named = {reward: schema.outcomes.column, "item": schema.item}
    named |= {role.label: name for role, name in schema.roles.columns.items()}
    for label, name in named.items():
        if name is not None:
            roles[label][name] = None
    for j, feature in enumerate(schema.encoder.features):
        if j != schema.identity and not isinstance(feature, Slot):
            side = "item" if j < schema.encoder.item_features else "context"
            roles[f"{side} {_KINDS[type(feature)]}"][feature.name] = None
    show_columns({role: list(names) for role, names in roles.items()})
