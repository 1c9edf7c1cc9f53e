"""Work out a schema with no log, from the items and a few sample visitors."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from logitbandit.logs._features import Categorical, Component, Feature, Limits, Numeric
from logitbandit.logs._impressions import Impressions, Outcomes, is_identifier
from logitbandit.logs._inference import screening
from logitbandit.logs._inference.schema import average_blocks, blank_schema
from logitbandit.logs._inference.selection import Selection
from logitbandit.logs._messages import quoted
from logitbandit.logs._options import Options
from logitbandit.logs._roles import Roles
from logitbandit.logs._schema import Schema
from logitbandit.logs._table import Column, Table, name_key

_TELLING_SAMPLES = 1000  # among fewer, most columns look like ids
_REACH = 2  # scales, which are four standard deviations


def schema_from_samples(
    items: Table, item: str, visitors: Table, outcomes: Outcomes, options: Options, sparse: bool
) -> Schema:
    limits = Limits(sparse, outcomes.count)
    idle = Impressions(visitors, Roles(), np.zeros(len(visitors), dtype=np.intp))
    encoder = _SampleSelection(idle, items, item, outcomes.column, options, limits).encoder()
    encoder = replace(encoder, features=tuple(map(_widened, encoder.features)))
    schema = blank_schema(encoder, visitors, item, outcomes, options, limits)
    listed = schema.read_items(items).shown
    of_items = average_blocks(encoder.of_item, listed.values, items.row_weights)
    contexts = schema.read_context(visitors)
    of_visitors = average_blocks(encoder.of_context, contexts, visitors.row_weights)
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
