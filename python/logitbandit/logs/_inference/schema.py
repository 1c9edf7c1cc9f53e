"""Work out a schema from a log."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from logitbandit._types import Floats
from logitbandit.logs._features import Encoder, Feature, Limits, Slot
from logitbandit.logs._impressions import Impressions, Outcomes
from logitbandit.logs._inference.interactions import choose_pairs
from logitbandit.logs._inference.selection import Selection
from logitbandit.logs._options import Options
from logitbandit.logs._schema import Catalogue, Rows, Schema
from logitbandit.logs._table import Table
from logitbandit.logs._traffic import LARGEST_BATCH, Traffic


def infer_schema(
    log: Impressions,
    items: Table | None,
    item: str | None,
    outcomes: Outcomes,
    options: Options,
    sparse: bool,
) -> tuple[Schema, Rows]:
    """The schema, with the log's rows as it reads them.

    `sparse` says whether the policy can afford any number of categories.
    """
    limits, table = Limits(sparse, outcomes.count), log.table
    encoder = Selection(log, items, item, outcomes.column, options, limits).encoder()
    schema = blank_schema(encoder, table, item, outcomes, options, limits)
    traffic = replace(schema.traffic, fitted_rows=min(round(log.total), LARGEST_BATCH))
    schema = replace(schema, traffic=traffic, roles=log.roles)
    schema, rows = schema.read_to_learn(table, items, sparse, log.slots)
    typical = average_blocks(encoder.features, rows.values, table.row_weights)
    return replace(schema, typical=typical), rows


def blank_schema(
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
    traffic = Traffic(options.batch_size and int(options.batch_size))
    return Schema(encoder, outcomes, item, nothing, np.empty(0), traffic)


def average_blocks(features: Sequence[Feature], values: Floats, weights: Floats) -> Floats:
    """The average row is in the first slot, for which choices are scored."""
    totals = [np.empty(0)]
    for feature, column in zip(features, values.T, strict=True):
        slots, amounts = feature.entries(column)
        amounts = amounts * weights * (not isinstance(feature, Slot))
        totals.append(np.bincount(slots, amounts, feature.width).astype(np.float64))
    return np.concatenate(totals) / float(weights.sum())
