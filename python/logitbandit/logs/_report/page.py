"""What a report has found, laid out as HTML."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from importlib.resources import files
from pathlib import PurePath
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from logitbandit._forks import cached
from logitbandit._roles import USER
from logitbandit._types import Indices
from logitbandit.logs._diagnostics import Finding
from logitbandit.logs._evaluation import Record
from logitbandit.logs._messages import collecting_remarks, counted
from logitbandit.logs._model import Model
from logitbandit.logs._report import charts
from logitbandit.logs._report.appraisal import Appraisal
from logitbandit.logs._report.charts import History
from logitbandit.logs._report.groups import Figure, Groups, Ranking
from logitbandit.logs._report.verdicts import (
    BANDIT,
    HELD,
    Units,
    Verdict,
    on_holdout,
    on_items,
    on_model,
    visible,
)
from logitbandit.logs._table import positions

_OPEN_ROWS = 20  # of the table of items; the others are folded away


class _Row(NamedTuple):
    name: str
    impressions: float
    events: float
    rate: Figure
    bar: Figure  # the same, as percentages of the column's width
    gap: Figure | None  # to the leader
    unsupported: float
    rate_line: str
    share_line: str


class _Lines(NamedTuple):
    names: list[tuple[str, str]]  # with their colours
    rates: str
    rates_each: str
    shares: str
    shares_each: str


@dataclass(frozen=True)
class Page:
    whole: Record
    is_dated: bool
    items: Groups
    ranking: Ranking
    baseline: str | None
    control: int | None  # the baseline among the items
    holdout: Groups | None
    model: Model | None
    appraisal: Appraisal | None
    notes: Sequence[str] = ()
    findings: Sequence[Finding] = ()
    columns: Mapping[str, Sequence[str]] = field(default_factory=dict)

    @cached
    def units(self) -> Units:
        sample = self.whole.sample
        return Units.of(self.whole.schema, sample.mean(np.abs(sample.rewards)))

    @property
    def intervals(self) -> str:
        return "anytime" if self.items.ruler.is_anytime else "each"

    @cached
    def verdicts(self) -> list[Verdict]:
        """The one that matters most comes first."""
        found = [on_items(self.items, self.ranking, self.control, self.units)]
        if self.appraisal is not None:
            found.append(on_model(self.appraisal, self.baseline, self.items.ruler, self.units))
        if self.holdout is not None:
            found.append(on_holdout(self.holdout, self.units))
        return found[::-1]

    @property
    def cautions(self) -> list[str]:
        """The checks whose findings the figures do not allow for."""
        features = self.whole.schema.encoder.columns
        return list(
            dict.fromkeys(
                check
                for check, column, *_ in self.findings
                if (check, column) != ("users", self.whole.log.roles[USER])
                and (check != "leak" or column in features)
            )
        )

    @cached
    def order(self) -> list[int]:
        """After the leader, by what each item is known to earn at least."""
        rates, leader = self.items.rates, self.ranking.leader
        place = 0 if len(rates) <= _OPEN_ROWS else 1
        events = self.items.events
        return sorted(rates, key=lambda own: (own != leader, -rates[own][place], -events[own]))

    def rates(self) -> pd.DataFrame:
        items, order = self.items, self.order
        table = pd.DataFrame(
            [items.rates[own] for own in order], columns=["rate", "lower", "upper"]
        )
        counts = {
            "item": [items.design.names[own] for own in order],
            "impressions": items.impressions[order],
            "events": items.events[order],
        }
        return pd.DataFrame(counts).join(table).assign(intervals=self.intervals)

    def html(self) -> str:
        from importlib.metadata import version  # both are slow to import

        import jinja2

        # Every string is escaped, but for the pictures, in which matplotlib has done so.
        environment = jinja2.Environment(
            autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True, lstrip_blocks=True
        )
        environment.filters |= {"visible": self._shown, "count": "{:,.0f}".format}
        template = environment.from_string((files(__package__) / "page.html").read_text("utf-8"))
        return template.render(
            page=self,
            units=self.units,
            name=self.whole.name,
            extent=self._extent(),
            version=version("logitbandit"),
            columns=sorted(self.columns.items(), key=lambda own: own[0].startswith("left out")),
            open_rows=_OPEN_ROWS,
            **self._of_items(),
            **self._of_holdout(),
            **self._of_model(),
        )

    def _shown(self, text: str) -> str:
        """The folders on the author's machine are no business of the readers'."""
        return visible(text.replace(self.whole.name, PurePath(self.whole.name).name))

    def _extent(self) -> str:
        whole = self.whole
        parts = [counted(round(whole.impressions.sum()), "impression")]
        parts += [] if whole.users is None else [counted(len(np.unique(whole.users)), "user")]
        parts.append(counted(len(np.unique(whole.items)), "item"))
        if self.is_dated and whole.times is not None:
            ends = np.array([whole.times.min(), whole.times.max()]).astype("M8[s]").astype("M8[D]")
            parts.append(" to ".join(dict.fromkeys(map(str, ends))))
        return ", ".join(parts)

    def _histories(self, groups: Indices, count: int) -> tuple[History, History] | None:
        """Rates need longer periods than shares do."""
        rates, shares = (
            History.of(self.whole, groups, count, self.is_dated, own) for own in (True, False)
        )
        return (rates, shares) if rates and shares else None

    def _lines(self, both: tuple[History, History], names: list[str], rows: Indices) -> _Lines:
        return _Lines(
            list(zip(names, charts.COLOURS, strict=False)),
            charts.over_time(both[0], both[0].rates[rows], self.units.is_rate),
            both[0].each,
            charts.over_time(both[1], both[1].shares[rows], is_percent=True),
            both[1].each,
        )

    def _of_items(self) -> dict[str, Any]:
        items, known = self.items, self.whole.shown.names
        names, both = items.design.names, self._histories(self.whole.items, len(known))
        places = positions(names, known)
        sparks = [["", ""]] * len(known)
        if both is not None:
            pairs = zip(both[0].rates, both[1].shares, strict=True)
            sparks = [list(map(charts.sparkline, pair)) for pair in pairs]
        rows = [
            _Row(
                names[own],
                items.impressions[own],
                items.events[own],
                items.rates[own],
                bar,
                None if (lead := self.ranking.leads.get(own)) is None else _reversed(lead),
                items.unsupported[own],
                *sparks[places[own]],
            )
            for own, bar in zip(
                self.order, _bars([items.rates[x] for x in self.order]), strict=True
            )
        ]
        most_shown = sorted(self.order[1:], key=lambda own: -items.impressions[own])
        drawn = [
            own
            for own in self.order
            if own in (self.order[0], *most_shown[: len(charts.COLOURS) - 1])
        ]
        lines = both and self._lines(both, [names[own] for own in drawn], places[drawn])
        has_gaps = 1 < len(rows) <= _OPEN_ROWS and not items.design.doubt
        return {"rows": rows, "lines": lines, "has_gaps": has_gaps}

    def _of_holdout(self) -> dict[str, Any]:
        if (groups := self.holdout) is None:
            return {"sides": None}
        rates, names = [groups.rates[own] for own in (BANDIT, HELD)], list(groups.design.names)
        figures = zip(names, groups.impressions, groups.events, rates, _bars(rates), strict=True)
        both = self._histories(groups.design.groups, 2)
        return {
            "sides": [_Row(*own, None, 0, "", "") for own in figures],
            "side_lines": both and self._lines(both, names, np.arange(2)),
        }

    def _of_model(self) -> dict[str, Any]:
        if self.model is None or self.appraisal is None:
            return {}
        was_adaptive = self.model._state.schema.roles.adaptive
        kind = "anytime" if was_adaptive and self.appraisal.folds == 0 else self.intervals
        with collecting_remarks() as doubts:
            effects = charts.effects(self.model.effects(intervals=kind))
            curves = charts.curves(self.model, kind)
        return {
            "effects": effects,
            "curves": curves,
            "doubts": list(dict.fromkeys(map(str, doubts))),
            "calibration": charts.calibration(self.appraisal.bins, self.units),
        }


def _reversed(lead: Figure) -> Figure:
    return Figure(-lead.value, -lead.upper, -lead.lower)


def _bars(rates: list[Figure]) -> list[Figure]:
    """On a scale that suits the first rows. An interval beyond it is cut off."""
    figures = np.array(rates)
    first = figures[:_OPEN_ROWS]
    low, high = min(figures.min(), 0), max(first[:, 0].max(), np.median(first[:, 2]))
    high = min(first[:, 2].max(), high + (high - low))
    return [Figure(*own) for own in np.clip(100 * (figures - low) / (high - low or 1), 0, 100)]
