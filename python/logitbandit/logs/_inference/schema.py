"""Work out a schema from a log."""

from dataclasses import replace

import numpy as np

from logitbandit._types import Floats
from logitbandit.logs._encoder import Encoder
from logitbandit.logs._impressions import Impressions
from logitbandit.logs._inference.interactions import choose_pairs
from logitbandit.logs._inference.selection import Selection
from logitbandit.logs._limits import Limits
from logitbandit.logs._options import Options
from logitbandit.logs._outcomes import Outcomes
from logitbandit.logs._schema import Catalogue, Rows, Schema
from logitbandit.logs._tables import Table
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
    remedy = "use fewer `features` or `interactions`"
    limits.check(encoder.dim, remedy)
    encoder = replace(
        encoder, pairs=choose_pairs(encoder, table, item, limits, options.interactions)
    )
    limits.check(encoder.dim, remedy)
    nothing = Catalogue((), np.empty((0, encoder.item_features)))
    batch_size = options.batch_size and int(options.batch_size)
    traffic = Traffic(batch_size, min(round(log.total), LARGEST_BATCH))
    schema = Schema(encoder, outcomes, item, nothing, np.empty(0), traffic, log.roles)
    schema, rows = schema.read_to_learn(table, items, sparse, log.slots)
    return replace(schema, typical=_average_blocks(encoder, rows.values, log)), rows


def _average_blocks(encoder: Encoder, values: Floats, log: Impressions) -> Floats:
    """The average row is in the first slot, for which choices are scored."""
    totals, shares = [], log.table.row_weights
    for feature, column in zip(encoder.features, values.T, strict=True):
        slots, amounts = feature.entries(column)
        amounts = amounts * shares * (feature is not encoder.slot)
        totals.append(np.bincount(slots, amounts, feature.width))
    return np.concatenate(totals) / log.total
