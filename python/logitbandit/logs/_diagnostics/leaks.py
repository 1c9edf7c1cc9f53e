"""Columns that cannot be known before the choice."""

import re

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from logitbandit._types import Floats, Indices
from logitbandit.logs._impressions import Impressions
from logitbandit.logs._messages import quoted, report
from logitbandit.logs._schema import LeakScreen
from logitbandit.logs._table import Column, words

_LEAST_OF_EACH = 10  # impressions with an event and without, for the log to tell anything
_FEW_VALUES = 12
_BY_CHANCE, _BY_STRANGE_CHANCE = 1e-6, 1e-9
_SUSPECT_RATIO = 50  # of two rates
_SAME_RANKS, _RANKED_ROWS = 0.995, 5000  # Spearman's correlation, and the rows that it is taken on
_AFTERWARDS = "filled only after the outcome"
_RATE = "a rate computed from the outcome"
# What a report has beside its impressions and clicks.
_RESULT = re.compile(
    r"((all|total|avg|average|unique|link|amount)[._]+)*"
    r"(ctr|cvr|cpc|cpm|cpa|roas|cost|spend|spent|revenue|sales|reach|clicks|conv|conversions?"
    r"|orders|purchases|installs|signups|opens|interactions?|results|engagements?"
    r"|profit|aov|arpu|rpv|rpm|(click|click_through|open|bounce)_rate)(\W.*|_.*)?"
)


class Leaks(LeakScreen):
    """Judges columns by a log's outcomes."""

    def __init__(self, log: Impressions) -> None:
        self._log, self._shown, self._hits = log, log.table.row_weights, log.positives
        if log.sampled:  # a heavy row is still one piece of evidence
            self._hits, self._shown = self._hits / self._shown * log.draws, log.draws
        self._events, self._total = self._hits.sum(), self._shown.sum()
        self._tells = min(self._events, self._total - self._events) >= _LEAST_OF_EACH

    def of_attribute(self, column: Column, codes: Indices) -> str | None:
        """A number may well decide whether an item can be clicked, so only a rate is a leak."""
        if self._is_result(column):
            return "a result of the impressions"
        values = np.append(np.nan, column.parsed[0])
        return _RATE if self._tells and self._is_rate(values, codes + 1) else None

    def of_context(self, column: Column, numeric: bool) -> str | None:
        codes, size = column.codes, int(column.codes.max()) + 1
        reason = self.of_attribute(column, codes) if numeric else None
        if reason is None and numeric and self._follows_amounts(column):
            reason = "a figure computed from the amounts"
        if reason or not self._tells:
            return reason
        shown, hits = self._totals(codes, size)
        filled = _filled(column, numeric)
        if self._only_with_events(shown[filled], hits[filled]):
            return _AFTERWARDS
        if size <= _FEW_VALUES and ((hits == 0) | (hits >= shown)).all():
            return "a copy of the outcome"
        unusual = np.arange(size) != shown.argmax()  # a stand-in such as -1 is as good as a blank
        if self._only_with_events(shown[unusual], hits[unusual]):
            return _AFTERWARDS
        if not hits[~filled].any() and self._beyond_chance(shown[filled].sum()):
            return "a later step, without which the reward never occurs"
        self._report_suspect(column, shown, hits)
        return None

    def of_tags(self, tags: Floats) -> str | None:
        shown, hits = self._shown @ tags, self._hits @ tags
        telling = any(map(self._only_with_events, shown[:, None], hits[:, None]))
        return _AFTERWARDS if self._tells and telling else None

    def _totals(self, codes: Indices, size: int) -> tuple[Floats, Floats]:
        shown, hits = (np.bincount(codes, amounts, size) for amounts in (self._shown, self._hits))
        return shown.astype(float), hits.astype(float)

    def _is_result(self, column: Column) -> bool:
        """In a report: by its name, or as a multiple of the clicks."""
        clicks = self._log.clicks
        if clicks is None or column.table is not self._log.table:
            return False
        if _RESULT.fullmatch(words(column.name)):
            return True
        values = column.parsed[0][column.codes]
        if column.table.repeats is not None:
            clicks = clicks / column.table.repeats
        scale = values.sum() / max(clicks.sum(), 1)
        varied = len(np.unique(clicks)) > 3 and scale > 0
        return varied and np.allclose(values, scale * clicks, 0.01)

    def _follows_amounts(self, column: Column) -> bool:
        """Whether it ranks the rows as their amounts do, for each event, impression or row.

        A basket's known price does not, since it is there without an order too.
        """
        log = self._log
        if log.amounts is None:
            return False
        values = column.parsed[0][column.codes]
        rows = np.flatnonzero(~np.isnan(values))
        rows = rows[:: len(rows) // _RANKED_ROWS + 1]
        figures = [amounts := np.nan_to_num(log.amounts[rows])]
        if log.clicks is not None:
            repeats = 1 if log.table.repeats is None else log.table.repeats[rows]
            totals = amounts * log.clicks[rows]
            figures += [totals / repeats, totals / log.table.row_weights[rows]]
        ranks = pd.DataFrame(np.column_stack([values[rows], *figures])).rank()
        if ranks[0].nunique() < _FEW_VALUES:
            return False
        return bool((ranks.corr().to_numpy()[0, 1:] > _SAME_RANKS).any())

    def _is_rate(self, values: Floats, codes: Indices) -> bool:
        """Whether the rows with the value v have the rate v, far more closely than by chance."""
        if not np.nanmin(values) >= 0:
            return False
        weights = self._log.table.row_weights, self._log.positives
        shown, hits = (np.bincount(codes, each, len(values)) for each in weights)
        known = ~np.isnan(values) & (shown > 0)
        shown, hits, values = shown[known], hits[known], values[known]
        for rates in values, values / 100:
            inner = (rates > 0) & (rates < 1)
            sums_up = np.isclose(rates @ shown, hits.sum(), 0.05)
            if (rates > 1).any() or inner.sum() < 2 or not sums_up:
                continue
            from scipy.special import chdtr  # slow to import, and seldom needed

            spread = shown * np.clip(rates * (1 - rates), 1e-6, None)
            misfit = (np.square(hits - rates * shown) / spread).sum()
            if misfit < 0.05 * inner.sum() and chdtr(inner.sum(), misfit) < 1e-4:
                return True
        return False

    def _only_with_events(self, shown: Floats, hits: Floats) -> bool:
        """With no link, the chance that n filled cells all fall on events is about rate^n."""
        chance = (self._events / self._total) ** shown.sum()
        return bool(hits.sum() >= shown.sum() and chance < _BY_STRANGE_CHANCE)

    def _beyond_chance(self, shown: float) -> bool:
        """That all events fall on rows with this many impressions."""
        return bool((shown / self._total) ** self._events < _BY_CHANCE)

    def _report_suspect(self, column: Column, shown: Floats, hits: Floats) -> None:
        """One value is all but needed, or the commonest is barren. That may be a bot filter."""
        top, usual = int(hits.argmax()), int(shown.argmax())
        elsewhere = max(self._events - hits[top], 1) / max(self._total - shown[top], 1)
        far_ahead = hits[top] / shown[top] > _SUSPECT_RATIO * elsewhere
        if len(shown) <= 3 and hits[top] >= 0.95 * self._events and far_ahead:
            when = f"all but never occurs unless {quoted(column.name)} is"
        elif not hits[usual] and self._beyond_chance(self._total - shown[usual]):
            when, top = f"never occurs where {quoted(column.name)} is", usual
        else:
            return
        report(
            f"{column.table.name}: the reward {when} {quoted(column.texts[top])}; if that is known "
            "only after the choice, put the column in the `exclude` option"
        )


def _filled(column: Column, numeric: bool) -> NDArray[np.bool_]:
    """For each distinct cell, whether it is neither empty nor 0."""
    if numeric:
        return np.abs(column.parsed[0]) > 0
    texts = [text.lower() for text in column.texts]
    off = [no for yes, no in ("yn", "tf") if set(texts) <= {yes, no, ""}]  # F may be female
    return np.array([text not in ("", *off) for text in texts])
