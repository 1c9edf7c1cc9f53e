"""Late attributes."""

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import vstack

from logitbandit._policies import AdaptiveUCB, Policy
from logitbandit._types import Floats
from logitbandit.logs._features import Feature
from logitbandit.logs._schema import Catalogue, Schema, late_attributes, report_late


def relearnt(policy: Policy, schema: Schema, newer: Catalogue) -> Policy:
    """The policy, or a copy in whose history the items have the attributes that they lacked."""
    if not isinstance(policy, AdaptiveUCB):
        report_late(schema, newer, "fit again with these attributes")
        return policy
    known, late = late_attributes(schema, newer)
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


def _alike(feature: Feature, ours: Floats, theirs: Floats) -> NDArray[np.bool_]:
    (slots, amounts), (other_slots, others) = feature.entries(ours), feature.entries(theirs)
    return np.where(slots == other_slots, np.isclose(amounts, others), False)
