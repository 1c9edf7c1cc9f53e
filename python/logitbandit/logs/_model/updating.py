"""From a state and a log to the next state. The first is left as it is, whatever happens."""

from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from logitbandit._types import Floats
from logitbandit.logs._diagnostics import is_adaptively_collected
from logitbandit.logs._features import Limits
from logitbandit.logs._impressions import Impressions, discounted_alike
from logitbandit.logs._io import Source, read_large
from logitbandit.logs._messages import gathering_notes, report
from logitbandit.logs._model.late import LateRewards, Resent
from logitbandit.logs._model.learners import learner_of
from logitbandit.logs._model.ledger import TELLING_ROWS, marks_of
from logitbandit.logs._model.reading import plan_later_log, read_later_log
from logitbandit.logs._model.state import State
from logitbandit.logs._options import RowOptions
from logitbandit.logs._schema import Rows, grown
from logitbandit.logs._table import Table, trim_after


class TrainingBatch(NamedTuple):
    log: Impressions
    rows: Rows
    marks: Floats | None
    resent: Resent | None = None


def read_log_to_learn(
    state: State, log: Source, options: RowOptions, scheduler: str | None, progress: bool
) -> Table:
    """The equal rows of a large log are merged."""
    schema, forgets = state.schema, state.learner.forgetting < 1
    planner = partial(plan_later_log, schema=schema, options=options, forgets=forgets)
    expected = [*schema.column_names, *options.columns.values()]
    return read_large(log, "log", expected, planner, scheduler, progress)


def updated(
    state: State, table: Table, items: Source | None, options: RowOptions, progress: bool
) -> tuple[State, int]:
    """The state after the table's rows, and how many of them it learnt."""
    with gathering_notes():
        ready, batch = _made_ready(state, table, items, options)
    rows = batch.log.table.count()
    with ready.policy._unshared():
        ready.learner.enter_choices(batch.rows.values, batch.log, state.schema, progress)
    if batch.log.table is not table:
        table.release()
    return trained(ready, batch, progress), rows


def trained(state: State, batch: TrainingBatch, progress: bool) -> State:
    """The state's policy learns in place, so it must be a new one that nobody else has."""
    (log, rows, marks, resent), learner = batch, state.learner
    adaptive = is_adaptively_collected(log.table, state.schema)
    roles = state.schema.roles.completed_by(replace(log.roles, adaptive=adaptive))
    ledger = state.ledger.corrected(resent.repeats, resent.marks) if resent else state.ledger
    ledger = ledger.after(state.schema.outcomes, log, rows, marks)
    late = LateRewards(state.awaited, learner, log, rows.values, marks, resent)
    tally = discounted_alike(log, late.tally, learner.forgetting)
    log.table.release()
    trim_after(len(log))
    with state.policy._unshared():
        learner.learn(rows.values, tally, progress)
        awaited = late.settle()
        learner.report_norm()
    trim_after(len(log))
    return replace(state, schema=replace(state.schema, roles=roles), ledger=ledger, awaited=awaited)


def _made_ready(
    state: State, table: Table, items: Source | None, options: RowOptions
) -> tuple[State, TrainingBatch]:
    """The rows that are new, and a state that knows their items and has a new policy with room."""
    old, learner = state.schema, state.learner
    listed = None if items is None else old.items_table(items)
    log = read_later_log(table, old, options, learner.forgetting < 1)
    limits = Limits(learner.is_sparse, old.outcomes.count)
    wider = grown(old, log, listed, limits)
    schema, rows = wider.read_to_learn(log.table, listed, limits.sparse, log.slots)
    marks = marks_of(log, rows)
    revises, resent = learner.revises and old.roles.completed_by(log.roles).late, None
    repeats = state.ledger.repeats(marks, log, old.outcomes, revises)
    if marks is not None and repeats:  # repeats must not bring back old attributes
        resent = Resent.among(log, rows.values, marks, repeats)
        new = np.delete(np.arange(len(log)), repeats.rows)
        log, marks = log.select(new), marks[new]
        schema, rows = wider.read_to_learn(log.table, listed, limits.sparse, log.slots)
    if log.total >= TELLING_ROWS and log.tally().outcomes.all():
        report(
            f"{table.name} has no row where nothing happened; clicks sent ahead of their "
            "non-clicks bias the model, so send whole time windows"
        )
    if state.ledger.holds(schema.encoder, rows.values, log):
        report(f"{table.name} equals a log learnt before, so its rows now count twice")
    has_room = schema.encoder.dim == state.policy.dim
    policy = state.policy._twin() if has_room else learner.grown(schema)
    policy = learner_of(policy, wider).with_attributes(schema.catalogue)
    traffic = state.traffic.after_update(log.total)
    awaited = state.awaited.moved(wider, schema, len(old.encoder.features), rows.values.shape[1])
    ready = replace(state, schema=schema, policy=policy, traffic=traffic, awaited=awaited)
    return ready, TrainingBatch(log, rows, marks, resent)
