"""Items that are described only after the model has learnt from them.

Such an item's own effect already holds what its attributes would add, so they must not count again.
"""

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import vstack

from logitbandit._policies import AdaptiveUCB, Policy
from logitbandit._types import Floats
from logitbandit.logs._features import Feature
from logitbandit.logs._messages import listing, report
from logitbandit.logs._schema import Catalogue, Schema
from logitbandit.logs._table import positions


def relearnt(policy: Policy, schema: Schema, newer: Catalogue) -> Policy:
    """The policy, or a copy in whose history the items have the attributes that they lacked."""
    if not isinstance(policy, AdaptiveUCB):
        report_late(schema, newer, "fit again with these attributes")
        return policy
    known, late = _late(schema, newer)
    if not late.any():
        return policy
    encoder, levels = schema.encoder, newer.values[:, 0]
    history = policy._history()[0]
    own = history[:, encoder.feature_start(0) + levels[late.any(axis=1)].astype(np.intp)]
    rows = np.flatnonzero(np.diff(own.indptr))
    if not rows.size:
        return policy
    values = encoder.decode(history[rows])
    order = np.argsort(levels)
    items = order[np.searchsorted(levels, values[:, 0], sorter=order)]
    for j, feature in enumerate(encoder.of_item):
        # An item that had a value in some row has a changing attribute, not a late one.
        had_value = np.bincount(items, ~_alike(feature, values[:, j], known[items, j]), len(levels))
        filled = late[items, j] & (had_value[items] == 0)
        values[filled, j] = newer.values[items[filled], j]
    sources = np.arange(history.shape[0])
    sources[rows] = len(sources) + np.arange(len(rows))
    return policy._with_history(vstack([history, encoder.encode(values)], format="csr")[sources])


def report_late(
    schema: Schema, newer: Catalogue, remedy: str = "give them to `update` first"
) -> None:
    late = _late(schema, newer)[1]
    if late.any():
        names = listing(newer.names[row] for row in np.flatnonzero(late.any(axis=1)))
        columns = listing(schema.encoder.features[j].name for j in np.flatnonzero(late.any(axis=0)))
        report(
            f"the model knows {names} without {columns}; where it has learnt from such an item, "
            f"the attributes now count twice, so {remedy}"
        )


def _late(schema: Schema, newer: Catalogue) -> tuple[Floats, NDArray[np.bool_]]:
    """What the schema knows of each of these items, and the cells that only `newer` fills."""
    if schema.identity is None or schema.encoder.item_features == 1:
        return newer.values, np.zeros(newer.values.shape, dtype=bool)
    found = positions(newer.names, schema.catalogue.names)
    known = np.where(found[:, None] < 0, newer.values, schema.catalogue.values[found])
    blanks = np.array([feature.blank for feature in schema.encoder.of_item])
    before, now = (np.isnan(values) | (values == blanks) for values in (known, newer.values))
    has_own_effect = ~before[:, :1]
    return known, before & ~now & has_own_effect


def _alike(feature: Feature, ours: Floats, theirs: Floats) -> NDArray[np.bool_]:
    (slots, amounts), (other_slots, others) = feature.entries(ours), feature.entries(theirs)
    return np.where(slots == other_slots, np.isclose(amounts, others), False)
