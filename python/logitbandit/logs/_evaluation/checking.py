"""All that the checks find in a log, as a table."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

import pandas as pd

from logitbandit.logs._diagnostics import (
    Call,
    Evidence,
    Finding,
    Stage,
    checked,
    listing_findings,
)
from logitbandit.logs._evaluation.fixed import LaterLog
from logitbandit.logs._evaluation.record import leaks_in, read_record, times_of
from logitbandit.logs._impressions import Impressions
from logitbandit.logs._io import Source, read_table
from logitbandit.logs._messages import collecting_remarks, gathering_notes
from logitbandit.logs._model import Expectations, Model, expected_by, state_of
from logitbandit.logs._options import RowOptions
from logitbandit.logs._schema import Rows, Schema


def check(
    log: Source, model: Model, *, items: Source | None = None, **options: Any
) -> pd.DataFrame:
    """Test whether a log agrees with what a model assumes of it. The model does not change.

    Args:
        log: The table that the model learnt, or a new one that it is about to learn.
        model: A model from `fit`, `start` or `load`.
        items: A table of items, for those that are new or have changed.
        **options: They say what a row means, as in `Model.update`.

    Returns:
        A row for each finding, with the name of the `check`, the `column` at fault, the `finding`
        and its `remedy`. A sound log gives no rows.

    Examples:
        >>> from logitbandit import logs
        >>> log = logs.example()
        >>> model = logs.fit(log[:15_000], reward="click", propensity="propensity")
        >>> logs.check(log[15_000:], model).empty
        True
        >>> logs.check(log[15_000:].assign(click=0), model)["check"].tolist()
        ['new rows']
    """
    row_options = RowOptions.of(**options)
    state = state_of(model)
    table = read_table(log, "log", expected_by(state.schema, row_options))
    with listing_findings() as findings:
        with gathering_notes():
            later = LaterLog.read(table, state, row_options, items, Call.CHECK)
        run_checks(later)
    return pd.DataFrame(findings, columns=list(Finding._fields))


def run_checks(later: LaterLog) -> None:
    """Those that remain once the rows are read."""
    state, schema, rows = later.state, later.schema, later.rows
    log = replace(later.log, leaks=leaks_in(later.log, schema))
    evidence = replace(
        Evidence.of(Call.CHECK, schema, log, rows, schema.request_times(log.table)),
        unevenness=_unevenness(schema, log, rows),
        fitted=Expectations(state.learner),
    )
    evidence = checked(evidence, Stage.COLUMNS)
    if not later.is_learnt:
        evidence = checked(replace(evidence, earlier=state.schema), Stage.NEW)
    if state.policy.n_observations:
        checked(evidence, Stage.LEARNT)


def _unevenness(schema: Schema, log: Impressions, rows: Rows) -> str:
    if schema.item is not None and not log.propensity_columns:
        with collecting_remarks(), suppress(ValueError):  # what evaluation refuses, it explains
            return read_record(schema, log, rows, times_of(log, insist=False)).unevenness()
    return ""
