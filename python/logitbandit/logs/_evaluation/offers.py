"""What could have been shown in each row: the items that the log shows anywhere."""

import numpy as np

from logitbandit._types import Floats
from logitbandit.logs._schema import Rows, Schema
from logitbandit.logs._tables import Table


def require_items(table: Table, schema: Schema) -> None:
    if schema.item is None:
        raise ValueError("evaluation needs to know what else could be shown; set the `item` option")
    if not len(table):
        raise ValueError(f"{table.name} has no rows; evaluation needs at least one")


def contexts_per_chunk(schema: Schema, rows: Rows) -> int:
    return int(np.clip(schema.encoder.chunk_rows // len(rows.shown.names), 1, 100))


def offers(schema: Schema, rows: Rows, contexts: Floats) -> Floats:
    """The arm of each item in each context: (contexts, items, dim)."""
    arms = schema.encoder.encode(rows.shown.crossed(contexts))
    return arms.reshape(len(contexts), len(rows.shown.names), -1)
