"""From a log to what its report says."""

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pandas as pd

from logitbandit._atomic import write_atomically
from logitbandit.logs._diagnostics import Finding, listing_findings
from logitbandit.logs._evaluation import Record
from logitbandit.logs._io import Source
from logitbandit.logs._messages import (
    Remark,
    collecting_remarks,
    quoted,
    remark,
    show_columns,
    suggestion,
    tabulating_columns,
)
from logitbandit.logs._model import Model
from logitbandit.logs._report.appraisal import Appraisal
from logitbandit.logs._report.design import Design
from logitbandit.logs._report.groups import Groups, Ranking, Ruler
from logitbandit.logs._report.page import Page
from logitbandit.logs._report.reading import ReportedLog
from logitbandit.logs._table import as_label, as_written, positions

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
    if intervals not in (None, *_INTERVALS):
        raise ValueError(f"intervals is {intervals!r}; {suggestion(str(intervals), _INTERVALS)}")
    baseline = None if baseline is None else as_written(baseline)
    with _listening() as heard:
        read = ReportedLog.of(log, model, items, holdout, options)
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


def _page(
    read: ReportedLog,
    model: Model | None,
    baseline: str | None,
    intervals: str | None,
    progress: bool,
) -> Page:
    whole, judged = read.records()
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
    is_dated = whole.times is not None and read.is_dated
    ranking = Ranking.of(groups)
    return Page(whole, is_dated, groups, ranking, baseline, control, held, model, appraisal)


def _baseline_item(
    baseline: str, groups: Groups, record: Record, model: Model | None
) -> int | None:
    """None for a column, with which only a model is compared."""
    label, names = as_label(baseline), groups.design.names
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
