"""All that an update does before the policy learns. It changes no model."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import vstack

from logitbandit._policies import AdaptiveUCB, Policy
from logitbandit._types import Floats
from logitbandit.logs._diagnostics import is_adaptively_collected
from logitbandit.logs._features import Feature, Limits
from logitbandit.logs._impressions import Impressions
from logitbandit.logs._io import Source, read_large
from logitbandit.logs._messages import report
from logitbandit.logs._model import digests, seen
from logitbandit.logs._model.policies import laid_out
from logitbandit.logs._model.reading import plan_later_log, read_later_log
from logitbandit.logs._model.sketching import sketched
from logitbandit.logs._options import RowOptions
from logitbandit.logs._schema import Catalogue, Schema, grown, late_attributes, report_late
from logitbandit.logs._table import Table


class TrainingBatch(NamedTuple):
    """Rows to learn, a policy that has room for them, and the schema that holds afterwards."""

    schema: Schema
    policy: Policy
    values: Floats
    log: Impressions


def read_log_to_learn(
    log: Source,
    options: RowOptions,
    schema: Schema,
    policy: Policy,
    scheduler: str | None,
    progress: bool,
) -> Table:
    """The equal rows of a large log are merged."""
    planner = partial(plan_later_log, schema=schema, options=options, forgets=_forgets(policy))
    expected = [*schema.column_names, *options.columns.values()]
    return read_large(log, "log", expected, planner, scheduler, progress)


def _forgets(policy: Policy) -> bool:
    return getattr(policy, "forgetting", 1) < 1


def read_batch(
    table: Table,
    items: Source | None,
    options: RowOptions,
    old: Schema,
    policy: Policy,
    learnt: Sequence[str],
) -> TrainingBatch:
    listed = None if items is None else old.items_table(items)
    log = read_later_log(table, old, options, _forgets(policy))
    limits = Limits(isinstance(policy, AdaptiveUCB), policy.outcomes)
    wider = grown(old, log, listed, limits)
    schema, rows = wider.read_to_learn(log.table, listed, limits.sparse, log.slots)
    marks = seen.marks_of(log, rows)
    new = seen.is_new(old.seen, marks, log)
    if marks is not None and not new.all():  # repeats must not bring back old attributes
        log, marks = log.select(new), marks[new]
        schema, rows = wider.read_to_learn(log.table, listed, limits.sparse, log.slots)
    if log.total >= digests.TELLING_ROWS and log.tally().outcomes.all():
        report(
            f"{table.name} has no row where nothing happened; clicks sent ahead of their "
            "non-clicks bias the model, so send whole time windows"
        )
    if digests.holds(learnt, schema.encoder, rows.values, log):
        report(f"{table.name} equals a log learnt before, so its rows now count twice")
    if schema.encoder.dim > policy.dim:
        policy = laid_out(policy, old.encoder, schema)
    schema = replace(
        schema,
        traffic=schema.traffic.after_update(log.total),
        roles=schema.roles.completed_by(
            replace(log.roles, adaptive=is_adaptively_collected(log.table, schema))
        ),
        seen=seen.remembering(old.seen, marks),
        sketches=sketched(old, log, rows),
    )
    return TrainingBatch(schema, relearnt(policy, wider, schema.catalogue), rows.values, log)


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
    (offsets, amounts), (other_offsets, others) = feature.entries(ours), feature.entries(theirs)
    return np.where(offsets == other_offsets, np.isclose(amounts, others), False)
