"""All that the checks find in a log, as a table."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

import pandas as pd

from logitbandit.logs._diagnostics import (
    Call,
    Evidence,
    Finding,
    Leaks,
    Stage,
    checked,
    listing_findings,
)
from logitbandit.logs._evaluation.record import read_record, times_of
from logitbandit.logs._features import Limits
from logitbandit.logs._impressions import Impressions
from logitbandit.logs._io import Source, read_table
from logitbandit.logs._messages import collecting_remarks, gathering_notes
from logitbandit.logs._model import Expectations, Model, expected_by, read_later_log, with_money
from logitbandit.logs._options import Options, RowOptions
from logitbandit.logs._schema import Rows, Schema, Selection


def check(
    log: Source, model: Model, *, items: Source | None = None, **options: Any
) -> pd.DataFrame:
    """Test what `model` assumes of a log: the one that it learnt, or one that it has not.

    The table has a row for each finding, with its `check`, `column`, `finding` and `remedy`, and
    none for a sound log. `options` say what a row means, as in `Model.update`.
    """
    row_options = RowOptions.of(**options)
    if not isinstance(model, Model):
        raise TypeError(f"model must be a Model from `fit` or `load`, not {type(model).__name__}")
    state = model._state
    table = read_table(log, "log", expected_by(state.schema, row_options))
    with listing_findings() as findings:
        with gathering_notes():
            listed = None if items is None else state.schema.items_table(items)
            schema = with_money(state.schema, table, row_options, listed, is_blank=lambda: False)
            schema = schema if listed is None else schema.knowing(schema.read_items(listed).shown)
            impressions = read_later_log(table, schema, row_options, Call.CHECK)
            if not len(impressions):
                raise ValueError(f"{table.name} has no rows to check; give a longer log")
            rows = schema.read_log(impressions, listed)
        impressions = replace(impressions, leaks=_leaks_in(impressions, schema))
        times = schema.request_times(impressions.table)
        evidence = Evidence.of(Call.CHECK, schema, impressions, rows, times)
        evidence = replace(
            evidence,
            unevenness=_unevenness(schema, impressions, rows),
            fitted=Expectations(state.learner),
        )
        evidence = checked(evidence, Stage.COLUMNS)
        if not state.ledger.holds(schema.encoder, rows.values, impressions):
            evidence = checked(replace(evidence, earlier=state.schema), Stage.NEW)
        if state.policy.n_observations:
            checked(evidence, Stage.LEARNT)
    return pd.DataFrame(findings, columns=list(Finding._fields))


def _leaks_in(log: Impressions, schema: Schema) -> dict[str, str]:
    """Each column is judged as `fit` would, whether or not the model has it."""
    leaks, limits = Leaks(log, schema.outcomes, schema.item), Limits(True, schema.outcomes.count)
    selection = Selection(log, None, schema.item, schema.outcomes.column, Options(), limits, leaks)
    with collecting_remarks():
        selection.screen()
    return leaks.found


def _unevenness(schema: Schema, log: Impressions, rows: Rows) -> str:
    if schema.item is not None and not log.propensity_columns:
        with collecting_remarks(), suppress(ValueError):  # what evaluation refuses, it explains
            return read_record(schema, log, rows, times_of(log, insist=False)).unevenness()
    return ""
