"""From a log to what its report says."""

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pandas as pd

from logitbandit._atomic import write_atomically
from logitbandit._roles import ELIGIBLE, TIME
from logitbandit._types import Floats
from logitbandit.logs._diagnostics import Call, Finding, listing_findings
from logitbandit.logs._evaluation import (
    Holdout,
    LaterLog,
    Record,
    checked_record,
    read_record,
    run_checks,
    times_of,
)
from logitbandit.logs._impressions import Impressions
from logitbandit.logs._io import Expected, Source, read_table
from logitbandit.logs._messages import (
    Remark,
    collecting_remarks,
    gathering_notes,
    quoted,
    remark,
    show_columns,
    suggestion,
    tabulating_columns,
)
from logitbandit.logs._model import Model, expected_at_first, expected_by, read_first_log
from logitbandit.logs._options import Options, RowOptions
from logitbandit.logs._report.appraisal import Appraisal
from logitbandit.logs._report.design import Design, is_fixed_split, seems_uniform
from logitbandit.logs._report.groups import Groups, Ranking, Ruler
from logitbandit.logs._report.page import Page
from logitbandit.logs._schema import Rows, Schema, report_columns
from logitbandit.logs._table import NO_UNIT, Table, as_label, as_written, positions, read_times

_INTERVALS = "each", "anytime"
_IN_OWN_WORDS = "uniformity", "adaptive collection"  # checks whose findings the verdicts allow for


@dataclass(frozen=True)
class Report:
    """What `report` found. Printing it gives the verdict.

    Attributes:
        verdict: The main finding, in plain words with its interval.
        html: The whole page, which needs no other file and no network.
        rates: A row for each item, with its `impressions`, `events` and `rate`, the interval from
            `lower` to `upper`, and which kind of `intervals` those are. The leader comes first.

    Examples:
        >>> from logitbandit import logs
        >>> found = logs.report(logs.example(), reward="click")
        >>> found.rates["item"].tolist()
        ['scarf', 'hat', 'boots']
    """

    verdict: str
    html: str = field(repr=False)
    rates: pd.DataFrame = field(repr=False, compare=False)

    def __str__(self) -> str:
        return self.verdict

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the page to a file, or on an error leave that file as it was."""
        write_atomically(path, [memoryview(self.html.encode(errors="backslashreplace"))])


def report(
    log: Source,
    model: Model | None = None,
    *,
    baseline: str | None = None,
    holdout: str | None = None,
    intervals: str | None = None,
    items: Source | None = None,
    progress: bool = False,
    **options: Any,
) -> Report:
    """Make one HTML page that says what a log shows, for readers who will not see the log.

    Without a model it is the report of an A/B test: which item is best, and by how much. With a
    model it also says what the model's choices would earn, what the model has learnt, and whether
    its predictions come true. If the log has a hold-out, what the bandit earned comes first.

    Args:
        log: A table of impressions. If the model has learnt them, it is judged by cross-validation.
        model: A model from `fit` or `load`.
        baseline: The item to compare with, such as the control. With a model it may also be a
            column with another system's choices.
        holdout: The rows that the bandit did not serve: a column of 1 and 0, "COLUMN=VALUE", or
            "none". By default a column or a group named "holdout".
        intervals: "each" or "anytime"; by default the latter if the log was collected adaptively.
        items: A table with one row an item.
        **options: They say what a row means, as in `fit`. Without a model, `reward` is needed.

    Examples:
        >>> from logitbandit import logs
        >>> found = logs.report(logs.example(), reward="click")
        >>> print(found)
        “scarf” is the best item. Its click rate is 15.9%, against 11.3% for its closest rival,
        “hat”: a difference of +4.6 points (95% interval +3.4 to +5.8).
        >>> found.save("report.html")
    """
    if not (model is None or isinstance(model, Model)):
        raise TypeError(f"model must be a Model from `fit` or `load`, not {type(model).__name__}")
    if intervals not in (None, *_INTERVALS):
        raise ValueError(f"intervals is {intervals!r}; {suggestion(str(intervals), _INTERVALS)}")
    baseline = None if baseline is None else as_written(baseline)
    with _listening() as heard:
        read = _Read.of(log, model, items, holdout, options)
        page = _page(read, model, baseline, intervals, progress)
    page = replace(page, notes=heard.notes, findings=heard.findings, columns=heard.columns)
    return Report(str(page.verdicts[0]), page.html(), page.rates())


@dataclass
class _Heard:
    notes: list[str] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    columns: dict[str, Sequence[str]] = field(default_factory=dict)


@contextmanager
def _listening() -> Iterator[_Heard]:
    """Keeps all that is said for the page, and says it too, even before an error."""
    heard, remarks, findings = _Heard(), list[Remark](), list[Finding]()
    try:
        with (
            collecting_remarks() as remarks,
            listing_findings() as findings,
            tabulating_columns(heard.columns.update),
        ):
            yield heard
    finally:
        heard.notes = list(dict.fromkeys(map(str, remarks)))
        latest = {own[:2]: own for own in findings if own.check not in _IN_OWN_WORDS}
        heard.findings = list(latest.values())
        said = (f"{own.finding}; {own.remedy}" for own in heard.findings if own.check != "leak")
        for text in *heard.notes, *said:
            remark(Remark(text))
    show_columns(heard.columns)


@dataclass(frozen=True)
class _Read:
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
    ) -> "_Read":
        def table_of(expected: Expected) -> Table:  # any column may be a hold-out or a baseline
            return read_table(source, "log", replace(expected, may_have_role=None))

        if model is None:
            settings = Options.of(items=items, **{"interactions": (), **given})  # nothing is fitted
            table = table_of(expected_at_first(settings))
            held = Holdout.find(table, holdout)
            with gathering_notes():
                schema, rows, log = read_first_log(table, settings)
            return cls(schema, log, rows, None, held, TIME in settings.columns)
        options = RowOptions.of(**given)
        table = table_of(expected_by(model._state.schema, options))
        held = Holdout.find(table, holdout)
        with gathering_notes():
            later = LaterLog.read(table, model._state, options, items, Call.EVALUATE)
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
        return whole, judged.select(judged.judged_rows)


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


def _page(
    read: _Read, model: Model | None, baseline: str | None, intervals: str | None, progress: bool
) -> Page:
    whole, judged = read.records()
    if read.holdout is not None:
        marks = read.holdout.marks(read.log, read.schema.context_columns)
        whole, judged = _blind_to(whole, marks), _blind_to(judged, [read.holdout.column])
    design = Design.of_items(judged)
    is_anytime = design.is_adaptive if intervals is None else intervals == "anytime"
    groups, held, appraisal = Groups(design, Ruler(judged.sample, is_anytime)), None, None
    control = None if baseline is None else _baseline_item(baseline, groups, judged, model)
    if read.holdout is not None:
        sides = read.holdout.rows(read.log)[whole.rows].astype(np.intp)
        halves = Design.counted(whole, ("bandit", "hold-out"), sides, np.zeros_like(sides))
        held = Groups(halves, Ruler(whole.sample, is_anytime))
    if read.later is not None:
        known = replace(judged, propensities=design.chances, has_propensities=True)
        appraisal = Appraisal.of(read.later, known, baseline, is_anytime, progress)
        if design.doubt:
            doubt = "the items were shown to different visitors, and the log lacks the true chances"
            appraisal = replace(appraisal, doubt=doubt)
    time = whole.log.roles[TIME]
    is_dated = whole.times is not None and _is_dated(whole, time or "")
    ranking = Ranking.of(groups)
    return Page(whole, is_dated, groups, ranking, baseline, control, held, model, appraisal)


def _is_dated(record: Record, time: str) -> bool:
    table = record.log.table
    return table.is_dated(time) or read_times(table[time], blanks=True).doubt != NO_UNIT


def _blind_to(record: Record, columns: list[str]) -> Record:
    """The columns that mark a hold-out would seem to show that it was not drawn at random."""
    first, spans = record.schema.encoder.item_features, record.schema.encoder.columns
    span = [at for name in columns for at in spans.get(name, ()) if at >= first]
    if not span:
        return record
    values = record.values.copy()
    values[:, span] = np.nan_to_num(values[:, span]).min(axis=0)
    return replace(record, values=values)


def _baseline_item(
    baseline: str, groups: Groups, record: Record, model: Model | None
) -> int | None:
    """None for a column, with which only a model is compared."""
    label, names = as_label(as_written(baseline)), groups.design.names
    if (at := int(positions([label], names)[0])) in groups.shown:
        return at
    if label not in record.log.table:
        raise ValueError(f"{record.name} never shows {quoted(label)}; {suggestion(label, names)}")
    if model is None:
        raise ValueError(
            f"{quoted(label)} is a column, and a report compares such choices only with a model; "
            "give `model`, or judge them alone with the `target` option of evaluate"
        )
    return None
