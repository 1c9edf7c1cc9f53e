"""Give new items and categories columns of their own, and a new log's times their place."""

from dataclasses import replace

import numpy as np

from logitbandit._types import Floats
from logitbandit.logs._features import (
    Categorical,
    Encoder,
    Limits,
    old_columns,
    with_deeper_slots,
    with_new_levels,
)
from logitbandit.logs._impressions import Impressions
from logitbandit.logs._messages import listing, quoted
from logitbandit.logs._schema.schema import Catalogue, Schema, item_labels
from logitbandit.logs._schema.timeline import log_times
from logitbandit.logs._table import Table, positions


def grown(schema: Schema, log: Impressions, items: Table | None, limits: Limits) -> Schema:
    """The schema with a level for each new value in these tables, as far as a dense policy can."""
    encoder, news = with_deeper_slots(schema.encoder, log), []
    for j, feature in enumerate(encoder.features):
        tables = [log.table, items if j < encoder.item_features else None]
        for column in (
            table[feature.name] for table in tables if table is not None and feature.name in table
        ):
            if j == schema.identity:
                item_labels(column)
            encoder, added = with_new_levels(encoder, j, column, limits, j == schema.identity)
            news += [(column, added)] if added else []
    if encoder is schema.encoder:
        return schema
    if news:
        most = max(news, key=lambda new: len(new[1]))
        limits.check(
            encoder.dim,
            f"{most[0].table.name} has {len(most[1]):,} new values of {quoted(most[0].name)}, so "
            "fit again with that column in the `exclude` option, or with fewer `interactions`",
        )
    limits.check(encoder.dim, "there is no room for the slots, so fit again with fewer `features`")
    for column, added in news:
        column.note(
            "new values have effects of their own",
            f"has the new {listing(added)}; each now has an effect of its own",
        )
    return replace(
        schema,
        encoder=encoder,
        catalogue=_moved_catalogue(schema, encoder),
        typical=_moved_typical(schema, encoder),
    )


def with_log_times(schema: Schema, log: Impressions) -> tuple[Schema, Floats | None]:
    if schema.timeline is None:
        return schema, None
    timeline, times = log_times(schema.timeline, schema.encoder.level, log)
    return replace(schema, timeline=timeline), times


def _moved_catalogue(schema: Schema, encoder: Encoder) -> Catalogue:
    names, values = schema.catalogue.names, schema.catalogue.values.copy()
    for j, (before, after) in enumerate(zip(schema.encoder.of_item, encoder.of_item, strict=True)):
        if isinstance(before, Categorical) and isinstance(after, Categorical):
            others = np.flatnonzero(values[:, j] == len(before.levels))
            values[others, j] = len(after.levels)
            if j == schema.identity:
                found = positions([names[row] for row in others], after.levels)
                values[others[found >= 0], j] = found[found >= 0]
    return replace(schema.catalogue, values=values)


def _moved_typical(schema: Schema, encoder: Encoder) -> Floats:
    """The average row stays that of the fitted log, so that effects keep their meaning."""
    typical = np.zeros(sum(feature.width for feature in encoder.features))
    typical[old_columns(schema.encoder, encoder)[1 : 1 + len(schema.typical)] - 1] = schema.typical
    return typical
