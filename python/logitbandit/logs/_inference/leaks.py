"""Columns that cannot be known before the choice."""

import re

import numpy as np
from numpy.typing import NDArray
from scipy.special import chdtr

from logitbandit._types import Floats, Indices
from logitbandit.logs._impressions import Impressions
from logitbandit.logs._inference.roles import words
from logitbandit.logs._messages import quoted, report
from logitbandit.logs._tables import Column

_LEAST_OF_EACH = 10  # impressions with an event and without, for the log to tell anything
_FEW_VALUES = 12
_BY_CHANCE = 1e-6
_RATE = "a rate computed from the outcome"
# What a report has beside its impressions and clicks.
_RESULT = re.compile(
    r"(.*_)?(ctr|cvr|cpc|cpm|cpa|roas|rate|cost|spend|spent|revenue|sales|reach|clicks"
    r"|conversions|orders|purchases|installs|signups|opens)(_?\(.*\)|_?%)?"
)


class Leaks:
    """Judges columns by a log's outcomes."""

    def __init__(self, log: Impressions) -> None:
        self._log, self._shown, self._hits = log, log.table.row_weights, log.happenings
        if log.sampled:  # a heavy row is still one piece of evidence
            self._hits = self._hits / self._shown
            self._shown = np.ones(len(log))
        self._events, self._total = self._hits.sum(), self._shown.sum()
        self._tells = min(self._events, self._total - self._events) >= _LEAST_OF_EACH

    def of_attribute(self, column: Column, codes: Indices) -> str | None:
        """A number may well decide whether an item can be clicked, so only a rate is a leak.

        `codes` has the cell for each row of the log, or -1.
        """
        if self._is_result(column):
            return "a result of the impressions"
        values = np.append(np.nan, column.parsed[0])
        return _RATE if self._tells and self._is_rate(values, codes + 1) else None

    def of_context(self, column: Column, numeric: bool) -> str | None:
        codes, size = column.codes, int(column.codes.max()) + 1
        reason = self.of_attribute(column, codes) if numeric or self._is_result(column) else None
        if reason or not self._tells:
            return reason
        shown, hits = (
            np.bincount(codes, own, size).astype(float) for own in (self._shown, self._hits)
        )
        filled = _filled(column, numeric)
        if self._only_with_events(shown[filled].sum(), hits[filled].sum()):
            return "filled only after the outcome"
        if size <= _FEW_VALUES and self._is_copy(shown, hits):
            return "a copy of the outcome"
        if not hits[~filled].any() and self._beyond_chance(shown[filled].sum()):
            return "a later step, without which the reward never occurs"
        self._report_suspect(column, shown, hits)
        return None

    def _is_result(self, column: Column) -> bool:
        reported = self._log.clicks is not None and column.table is self._log.table
        return reported and bool(_RESULT.fullmatch(words(column.name)))

    def _is_rate(self, values: Floats, codes: Indices) -> bool:
        """Whether the rows with the value v have the rate v, far more closely than by chance."""
        if not np.nanmin(values) >= 0:
            return False
        weights = self._log.table.row_weights, self._log.happenings
        shown, hits = (np.bincount(codes, each, len(values)) for each in weights)
        known = ~np.isnan(values) & (shown > 0)
        shown, hits, values = shown[known], hits[known], values[known]
        for rates in values, values / 100:
            inner = (rates > 0) & (rates < 1)
            if (
                (rates > 1).any()
                or inner.sum() < 2
                or not np.isclose(rates @ shown, hits.sum(), 0.05)
            ):
                continue
            spread = shown * np.clip(rates * (1 - rates), 1e-6, None)
            misfit = (np.square(hits - rates * shown) / spread).sum()
            if misfit < 0.05 * inner.sum() and chdtr(inner.sum(), misfit) < 1e-4:
                return True
        return False

    def _only_with_events(self, shown: float, hits: float) -> bool:
        """With no link, the chance that n filled cells all fall on events is about rate^n."""
        return hits >= shown and (self._events / self._total) ** shown < 1e-9

    def _is_copy(self, shown: Floats, hits: Floats) -> bool:
        return bool(((hits == 0) | (hits >= shown)).all())

    def _beyond_chance(self, shown: float) -> bool:
        """That all events fall on rows with this many impressions."""
        return bool((shown / self._total) ** self._events < _BY_CHANCE)

    def _report_suspect(self, column: Column, shown: Floats, hits: Floats) -> None:
        """One of a few values has next to all the events. It may be a bot filter, so it stays."""
        if len(shown) > 3:
            return
        top = int(hits.argmax())
        others = self._total - shown[top]
        ratio = 50 * max(self._events - hits[top], 1) / max(others, 1)
        if hits[top] >= 0.95 * self._events and hits[top] / shown[top] > ratio:
            report(
                f"{column.table.name}: the reward all but never occurs unless "
                f"{quoted(column.name)} is {quoted(column.texts[top])}; if that is known only "
                "after the choice, put the column in the `exclude` option"
            )


def _filled(column: Column, numeric: bool) -> NDArray[np.bool_]:
    """For each distinct cell, whether it is neither empty nor 0."""
    if numeric:
        return np.abs(column.parsed[0]) > 0
    return np.array([text.lower() not in ("", "n", "f") for text in column.texts])
