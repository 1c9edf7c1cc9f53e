"""Work out a schema from a log."""

from dataclasses import replace

import numpy as np

from logitbandit._types import Floats, Indices
from logitbandit.logs._encoder import Encoder
from logitbandit.logs._inference.interactions import choose_pairs
from logitbandit.logs._inference.roles import find_item
from logitbandit.logs._inference.selection import Selection
from logitbandit.logs._limits import Limits
from logitbandit.logs._messages import quoted, report
from logitbandit.logs._options import Options
from logitbandit.logs._outcomes import Outcomes
from logitbandit.logs._schema import Catalogue, Rows, Schema, require_one_row_each
from logitbandit.logs._tables import Table, read_table
from logitbandit.logs._traffic import Traffic


def infer_schema(log: Table, options: Options, sparse: bool) -> tuple[Schema, Rows, Indices]:
    """The schema, with the log's rows and outcomes as it reads them.

    `sparse` says whether the policy can afford any number of categories.
    """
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

    limits = Limits(sparse, outcomes.count)
    encoder = Selection(log, items, item, observed, options, limits).encoder()
    encoder = replace(encoder, pairs=choose_pairs(encoder, log, item, limits, options.interactions))
    limits.check(encoder.dim, "use fewer `features` or `interactions`")
    nothing = Catalogue((), np.empty((0, encoder.item_features)))
    traffic = Traffic(options.batch_size and int(options.batch_size), len(log))
    schema = Schema(encoder, outcomes, item, nothing, np.empty(0), traffic)
    schema, rows = schema.read_to_learn(log, items, sparse)
    return replace(schema, typical=_average_blocks(encoder, rows.values)), rows, observed


def _average_blocks(encoder: Encoder, values: Floats) -> Floats:
    totals = [
        np.bincount(*feature.entries(column), minlength=feature.width)
        for feature, column in zip(encoder.features, values.T, strict=True)
    ]
    return np.concatenate(totals) / len(values)
