"""All that an update does before the policy learns. It changes no model."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from logitbandit._policies import Policy
from logitbandit._types import Floats
from logitbandit.logs._diagnostics import is_adaptively_collected
from logitbandit.logs._features import Limits
from logitbandit.logs._impressions import Impressions
from logitbandit.logs._io import Source, read_large
from logitbandit.logs._messages import report
from logitbandit.logs._model import digests, seen
from logitbandit.logs._model.learners import learner_of
from logitbandit.logs._model.reading import plan_later_log, read_later_log
from logitbandit.logs._model.sketching import sketched
from logitbandit.logs._options import RowOptions
from logitbandit.logs._schema import Schema, grown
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
    planner = partial(
        plan_later_log, schema=schema, options=options, forgets=getattr(policy, "forgetting", 1) < 1
    )
    expected = [*schema.column_names, *options.columns.values()]
    return read_large(log, "log", expected, planner, scheduler, progress)


def read_batch(
    table: Table,
    items: Source | None,
    options: RowOptions,
    old: Schema,
    policy: Policy,
    learnt: Sequence[str],
) -> TrainingBatch:
    listed = None if items is None else old.items_table(items)
    log = read_later_log(table, old, options, getattr(policy, "forgetting", 1) < 1)
    limits = Limits(learner_of(policy, old).is_sparse, policy.outcomes)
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
        policy = learner_of(policy, old).grown(schema)
    schema = replace(
        schema,
        traffic=schema.traffic.after_update(log.total),
        roles=schema.roles.completed_by(
            replace(log.roles, adaptive=is_adaptively_collected(log.table, schema))
        ),
        seen=seen.remembering(old.seen, marks),
        sketches=sketched(old, log, rows),
    )
    return TrainingBatch(
        schema, learner_of(policy, wider).with_attributes(schema.catalogue), rows.values, log
    )
