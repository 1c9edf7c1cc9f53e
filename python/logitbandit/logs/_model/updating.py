"""From a state and a log to the next state. The first is left as it is, whatever happens."""

from dataclasses import replace
from functools import partial
from typing import NamedTuple, cast

import numpy as np
import pandas as pd

from logitbandit._policies import AdaptiveUCB
from logitbandit._policies.amounts import Amounts
from logitbandit._roles import USER
from logitbandit._types import Floats
from logitbandit.logs._diagnostics import Call, Evidence, Stage, checked, is_adaptively_collected
from logitbandit.logs._features import Limits, has_same_columns, with_departures, with_times
from logitbandit.logs._impressions import Impressions, Tally, discounted_alike
from logitbandit.logs._io import Source, read_large, read_table
from logitbandit.logs._messages import collecting_remarks, gathering_notes, quoted, report
from logitbandit.logs._model.amounts import doubts_of, report_doubts
from logitbandit.logs._model.clusters import Clusters, groups_of
from logitbandit.logs._model.drifting import Observations, following_time, tested, with_epochs
from logitbandit.logs._model.expectations import Expectations
from logitbandit.logs._model.late import LateRewards, Resent
from logitbandit.logs._model.learners import learner_of
from logitbandit.logs._model.ledger import marks_of
from logitbandit.logs._model.movement import report_movement
from logitbandit.logs._model.policies import require_money_policy
from logitbandit.logs._model.reading import expected_by, plan_later_log, read_later_log, with_money
from logitbandit.logs._model.state import State
from logitbandit.logs._options import RowOptions
from logitbandit.logs._schema import Rows, grown, with_log_times
from logitbandit.logs._table import Table, name_key, trim_after


class TrainingBatch(NamedTuple):
    log: Impressions
    rows: Rows
    marks: Floats | None
    times: Floats | None  # if the model follows them, or may come to
    evidence: Evidence
    resent: Resent | None = None


def read_log_to_learn(
    state: State, log: Source | None, options: RowOptions, scheduler: str | None, progress: bool
) -> Table:
    """The equal rows of a large log are merged. Without a log, the table has no rows."""
    state.require_history("learn")
    schema, forgets = state.schema, state.learner.forgetting < 1
    if log is None:
        names = dict.fromkeys([*schema.context_columns, schema.item or "", schema.outcomes.column])
        return read_table(pd.DataFrame(columns=list(names)), "log", names)
    planner = partial(plan_later_log, schema=schema, options=options, forgets=forgets)
    return read_large(log, "log", expected_by(schema, options), planner, scheduler, progress)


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
    log, rows, marks, times, evidence, resent = batch
    adaptive = is_adaptively_collected(log, state.schema)
    ledger = state.ledger.corrected(resent.repeats, resent.marks) if resent else state.ledger
    ledger = ledger.after(state.schema.outcomes, log, rows, marks)
    is_tested = times is not None and len(log) and state.schema.encoder.level is None
    # To start again from, if the rows show that time matters.
    before = state.policy._twin() if is_tested else state.policy
    doubts = doubts_of(state.learner)
    ids = {visits.column.name: visits.column for visits in evidence.visits}  # the cells will go
    clusters = state.clusters or (Clusters.blank(state.learner) if ids else None)
    after, tally = _learnt(state, batch, progress)
    if is_tested and times is not None:
        observed = Observations.of(state.schema, log, rows, times)
        schema, has_moved = tested(after.learner, observed, tally, progress)
        after = replace(after, schema=schema)
        if has_moved:
            schema, policy = following_time(state.schema, schema, before, observed)
            state = replace(
                state, schema=schema, policy=policy, awaited=state.awaited.dated(schema)
            )
            with collecting_remarks():  # they were made the first time
                after = _learnt(state, batch, progress)[0]
            report_movement(after.learner)
    with after.policy._unshared():
        after.learner.report_norm()
        report_doubts(after.learner, known=doubts)
        evidence = replace(evidence, schema=after.schema, fitted=Expectations(after.learner))
        log = checked(evidence, Stage.LEARNT).log
        if clusters is not None and (state.clusters or log.roles[USER]):
            groups = None if (user := log.roles[USER]) is None else groups_of(ids[user])
            values = with_times(rows.values, times)
            after = replace(
                after, clusters=clusters.after(after.learner, values, tally, groups, progress)
            )
    trim_after(len(log))
    roles = state.schema.roles.completed_by(replace(log.roles, adaptive=adaptive))
    return replace(after, schema=replace(after.schema, roles=roles), ledger=ledger)


def _learnt(state: State, batch: TrainingBatch, progress: bool) -> tuple[State, Tally]:
    """With the weights that the rows were given."""
    log, learner = batch.log, state.learner
    # Adding the times copies the values, and only time terms and late rewards need them.
    needs_times = state.schema.encoder.level is not None or log.stamps is not None
    values = with_times(batch.rows.values, batch.times if needs_times else None)
    resent, timeline = batch.resent, state.schema.timeline
    if resent is not None and timeline is not None:
        resent = resent._replace(values=timeline.as_learnt(resent.values))
    late = LateRewards(state.awaited, learner, log, values, batch.marks, resent)
    tally = discounted_alike(log, late.tally, learner.forgetting)
    log.table.release()
    trim_after(len(log))
    with state.policy._unshared():
        learner.learn(values, tally, progress)
        if resent is not None and resent.amounts is not None:
            late_ones = resent.repeats.corrects  # they were learnt without an event
            learner.learn_amounts(
                resent.values[late_ones], resent.amounts[late_ones], resent.sizes[late_ones]
            )
        return replace(state, awaited=late.settle()), tally


def _with_money(state: State, table: Table, items: Table | None, options: RowOptions) -> State:
    old, policy = state.schema, state.policy

    def is_blank() -> bool:
        return state.learner.is_sparse and not policy._history()[1].any()

    schema = with_money(old, table, options, items, is_blank)
    require_money_policy(schema, type(policy))
    features = set(map(name_key, old.encoder.columns))
    for name in schema.worth_columns:
        if name not in old.worth_columns and name_key(name) in features:
            report(
                f"{quoted(name)} is a feature of the model too, so a new one also moves the "
                "estimated chances; to stop that, fit again with it in `value` or `cost`"
            )
    if schema.has_amounts and not old.has_amounts:
        Amounts.add_to(policy := cast(AdaptiveUCB, policy._twin()))
    return replace(state, schema=schema, policy=policy)


def _made_ready(
    state: State, table: Table, items: Source | None, options: RowOptions
) -> tuple[State, TrainingBatch]:
    """The rows that are new, and a state that knows their items and has a new policy with room."""
    listed = None if items is None else state.schema.items_table(items)
    state = _with_money(state, table, listed, options)
    old, learner = state.schema, state.learner
    log = read_later_log(table, old, options, Call.UPDATE, learner.forgetting < 1)
    limits = Limits(learner.is_sparse, old.outcomes.count)
    wider, times = with_log_times(grown(old, log, listed, limits), log)
    schema, rows = wider.read_to_learn(log, listed, limits.sparse)
    marks = marks_of(log, rows, state.ledger)
    revises, resent = learner.revises and old.roles.completed_by(log.roles).late, None
    repeats = state.ledger.repeats(marks, log, old.outcomes, revises)
    if marks is not None and repeats:  # repeats must not bring back old attributes
        resent = Resent.among(log, with_times(rows.values, times), marks, repeats)
        new = np.delete(np.arange(len(log)), repeats.rows)
        log, marks, times = log.select(new), marks[new], None if times is None else times[new]
        schema, rows = wider.read_to_learn(log, listed, limits.sparse)
    if state.ledger.holds(schema.encoder, rows.values, log):
        report(f"{table.name} equals a log learnt before, so its rows now count twice")
    news = np.arange(len(old.catalogue.names), len(schema.catalogue.names))
    schema.worth_of(schema.catalogue.select(news))  # to report any that are not known
    if schema.curves:
        known, weights = wider.catalogue.values, log.table.row_weights
        bent = with_departures(schema.encoder, known, schema.catalogue.values, rows.values, weights)
        schema = replace(schema, encoder=bent)
    if times is not None and len(log) and schema.encoder.level is not None:
        schema = with_epochs(schema, state.policy, Observations.of(schema, log, rows, times))
    has_room = has_same_columns(old.encoder, schema.encoder)
    policy = state.policy._twin() if has_room else learner.grown(schema)
    undescribed = replace(wider, encoder=schema.encoder)
    policy = learner_of(policy, undescribed).with_attributes(schema.catalogue)
    traffic = state.traffic.after_update(log.total)
    width = len(schema.encoder.features) + (times is not None)
    awaited = state.awaited.moved(wider, schema, len(old.encoder.features), width)
    ready = replace(state, schema=schema, policy=policy, traffic=traffic, awaited=awaited)
    evidence = replace(Evidence.of(Call.UPDATE, schema, log, rows, times), earlier=old)
    with policy._unshared():
        checked(replace(evidence, fitted=Expectations(ready.learner)), Stage.NEW)
    return ready, TrainingBatch(log, rows, marks, times, evidence, resent)
