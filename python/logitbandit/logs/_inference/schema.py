"""Work out a schema from a log."""

from dataclasses import replace

import numpy as np

from logitbandit._types import Floats, Indices
from logitbandit.logs._encoder import Encoder
from logitbandit.logs._inference.interactions import choose_pairs
from logitbandit.logs._inference.roles import find_item
from logitbandit.logs._inference.selection import Selection
from logitbandit.logs._messages import quoted, report
from logitbandit.logs._options import Options
from logitbandit.logs._outcomes import Outcomes
from logitbandit.logs._schema import Catalogue, Rows, Schema, require_one_row_each
from logitbandit.logs._tables import Table, read_table


def infer_schema(log: Table, options: Options) -> tuple[Schema, Rows, Indices]:
    """The schema, with the log's rows and outcomes as it reads them."""
    outcomes = Outcomes.from_rewards(log[options.reward].name, options.rewards)
    if not len(log):
        raise ValueError(f"{log.name} has no rows; fitting needs at least one")
    observed = outcomes.read(log)
    items = None if options.items is None else read_table(options.items, "items", log.names)
    if options.item is None:
        item = find_item(log, items, taken=[outcomes.column])
    elif (item := log[options.item].name) == outcomes.column:
        raise ValueError(f"item and reward are both {quoted(item)}; name two columns")
    if item is None:
        report(
            f"{log.name}: found no item column, so rows differ by their features alone; "
            "if one names the item shown, put it in the `item` option"
        )
    elif items is not None:
        require_one_row_each(items[item])

    encoder = Selection(log, items, item, observed, options).encoder()
    pairs = choose_pairs(encoder, log, item, outcomes.count, options.interactions)
    encoder = replace(encoder, pairs=pairs)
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
