"""A log as its report reads it: with or without a model, and with any hold-out set apart."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from logitbandit._roles import ELIGIBLE, ROW_OPTIONS, TIME
from logitbandit._types import Floats
from logitbandit.logs._diagnostics import Call
from logitbandit.logs._evaluation import (
    Holdout,
    LaterLog,
    Record,
    checked_record,
    read_record,
    require_own_options,
    run_checks,
    times_of,
)
from logitbandit.logs._impressions import Impressions
from logitbandit.logs._io import Expected, Source, read_table
from logitbandit.logs._messages import (
    collecting_remarks,
    gathering_notes,
    remark,
)
from logitbandit.logs._model import Model, expected_at_first, expected_by, read_first_log, state_of
from logitbandit.logs._options import Options, RowOptions
from logitbandit.logs._report.design import is_fixed_split, seems_uniform
from logitbandit.logs._schema import Rows, Schema, report_columns
from logitbandit.logs._table import NO_UNIT, Table, read_times


@dataclass(frozen=True)
class ReportedLog:
    schema: Schema
    log: Impressions
    rows: Rows
    later: LaterLog | None
    holdout: Holdout | None
    insists_on_time: bool

    @classmethod
    def of(
        cls,
        source: Source,
        model: Model | None,
        items: Source | None,
        holdout: str | None,
        given: dict[str, Any],
    ) -> "ReportedLog":
        def table_of(expected: Expected) -> Table:  # any column may be a hold-out or a baseline
            return read_table(source, "log", replace(expected, may_have_role=None))

        if model is None:
            settings = Options.of(items=items, **{"interactions": (), **given})  # nothing is fitted
            table = table_of(expected_at_first(settings))
            held = Holdout.find(table, holdout)
            with gathering_notes():
                schema, rows, log = read_first_log(table, settings)
            return cls(schema, log, rows, None, held, TIME in settings.columns)
        state = state_of(model)
        require_own_options(state.schema, given.pop("reward", None), given.keys() - ROW_OPTIONS)
        options = RowOptions.of(**given)
        table = table_of(expected_by(state.schema, options))
        held = Holdout.find(table, holdout)
        with gathering_notes():
            later = LaterLog.read(table, state, options, items, Call.EVALUATE)
        schema, rows, log = later.schema, later.rows, later.log
        report_columns(replace(schema, roles=log.roles))
        run_checks(later)
        return cls(schema, log, rows, later, held, TIME in options.columns)

    def records(self) -> tuple[Record, Record]:
        """Of all rows, and of those that can judge an item or a model."""
        schema, log, rows = self.schema, self.log, self.rows
        times = times_of(log, self.insists_on_time)
        if self.holdout is None or not (aside := self.holdout.unusable(log, schema.item)).any():
            whole = judged = _record(schema, log, rows, times)
        else:
            some = log.select(~aside)
            with collecting_remarks():  # which the whole log has had
                own = schema.read_log(some, None)
            judged = _record(schema, some, own, None if times is None else times[~aside])
            with collecting_remarks():
                roles = judged.log.roles  # but a hold-out's item need be no candidate
                kept = {role: name for role, name in roles.columns.items() if role is not ELIGIBLE}
                log = replace(log, roles=replace(roles, columns=kept))
                whole = read_record(schema, log, rows, times, with_propensities=False)
        if self.holdout is not None:
            whole = _blind_to(whole, self.holdout.marks(log, schema.context_columns))
            judged = _blind_to(judged, [self.holdout.column])
        return whole, judged.select(judged.judged_rows)

    @property
    def is_dated(self) -> bool:
        """Whether its times are calendar times."""
        table, time = self.log.table, self.log.roles[TIME] or ""
        return table.is_dated(time) or read_times(table[time], blanks=True).doubt != NO_UNIT


def _record(schema: Schema, log: Impressions, rows: Rows, times: Floats | None) -> Record:
    with collecting_remarks() as remarks:
        record = checked_record(schema, log, rows, times)
    is_guessed = record.lists is None and record.availability.note and is_fixed_split(record)
    if times is not None and is_guessed and not seems_uniform(record):
        # Its absences were found as if the shares stood still, and a small one would look alike.
        record = read_record(schema, record.log, rows, None)
        return replace(record, times=times[record.rows])
    for said in remarks:
        remark(said)
    return record


def _blind_to(record: Record, columns: list[str]) -> Record:
    """The columns that mark a hold-out would seem to show that it was not drawn at random."""
    first, spans = record.schema.encoder.item_features, record.schema.encoder.columns
    span = [at for name in columns for at in spans.get(name, ()) if at >= first]
    if not span:
        return record
    values = record.values.copy()
    values[:, span] = np.nan_to_num(values[:, span]).min(axis=0)
    return replace(record, values=values)
