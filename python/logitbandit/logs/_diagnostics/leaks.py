"""Columns that cannot be known before the choice."""

import re
from collections.abc import Iterator

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from logitbandit._forks import cached
from logitbandit._roles import TIME, TRIALS
from logitbandit._types import Floats, Indices
from logitbandit.logs._diagnostics.evidence import Evidence, Sign
from logitbandit.logs._impressions import Impressions, Outcomes, as_counts
from logitbandit.logs._messages import quoted
from logitbandit.logs._schema import LeakScreen
from logitbandit.logs._table import Column, words

_LEAST_OF_EACH = 10  # impressions with an event and without, for the log to tell anything
_FEW_VALUES = 12
_BY_CHANCE, _BY_STRANGE_CHANCE = 1e-6, 1e-9
_SUSPECT_RATIO = 50  # of two rates
_SAME_RANKS, _RANKED_ROWS = 0.995, 5000  # Spearman's correlation, and the rows that it is taken on
_AFTERWARDS = "filled only after the outcome"
_LATER_STEP = "a later step, without which the reward never occurs"
_OF_IMPRESSIONS = "a result of the impressions"
_OFTEN, _NOT_ALWAYS = 0.6, 0.8  # shares of an item's rows
_FEWEST_COUNTS = 4  # distinct ones, in a report
_MOST_KEYS = 32  # columns that may name a report's days or segments
_EXACT = 1e-3  # of a column's variance, which rounding may leave unexplained
_VARYING = 0.1  # a coefficient of variation
_SHARED_VARIANCE, _TELLING_T, _SLOPE_REACH = 0.36, 4.5, 0.5  # of a regression of logs
_RATE = "a rate computed from the outcome"
# What a report has beside its impressions and clicks. A short one shows nothing but their names.
_RESULT = re.compile(
    r"((all|total|avg|average|unique|link|amount)[._]+)*"
    r"(ctr|cvr|cpc|cpm|cpa|roas|cost|spend|spent|revenue|sales|reach|clicks|conv|conversions?"
    r"|orders|purchases|installs|signups|opens|interactions?|results|engagements?"
    r"|profit|aov|arpu|rpv|rpm|(click|click_through|open|bounce)_rate)(\W.*|_.*)?"
)


class Leaks(LeakScreen):
    """Judges columns by a log's outcomes."""

    def __init__(self, log: Impressions, outcomes: Outcomes, item: str | None) -> None:
        self.found: dict[str, str] = {}  # the columns that were given a reason
        self._log, self._reward, self._item = log, outcomes.column, item
        # A heavy row of a sample is still one piece of evidence.
        self._shown, self._hits = log.draws, log.events(outcomes.nothing)
        self._events, self._total = self._hits.sum(), self._shown.sum()
        self._tells = min(self._events, self._total - self._events) >= _LEAST_OF_EACH

    def of_attribute(self, column: Column, codes: Indices) -> str | None:
        return self._noted(column, self._as_figure(column, codes))

    def of_context(self, column: Column, numeric: bool) -> str | None:
        return self._noted(column, self._as_context(column, numeric))

    def of_tags(self, column: Column, tags: Floats) -> str | None:
        shown, hits = self._shown @ tags, self._hits @ tags
        telling = any(map(self._only_with_events, shown[:, None], hits[:, None]))
        return self._noted(column, _AFTERWARDS if self._tells and telling else None)

    def _noted(self, column: Column, reason: str | None) -> str | None:
        if reason is not None:
            self.found[column.name] = reason
        return reason

    def _as_figure(self, column: Column, codes: Indices) -> str | None:
        """A number may well decide whether an item can be clicked, so only a rate is a leak."""
        if self._is_result(column):
            return _OF_IMPRESSIONS
        values = np.append(np.nan, column.parsed[0])
        return _RATE if self._tells and self._is_rate(values, codes + 1) else None

    def _as_context(self, column: Column, numeric: bool) -> str | None:
        codes, size = column.codes, int(column.codes.max()) + 1
        reason = self._as_figure(column, codes) if numeric else None
        if reason is None and numeric and self._follows_amounts(column):
            reason = "a figure computed from the amounts"
        if reason is None and numeric and self._scales_with_counts(column):
            reason = _OF_IMPRESSIONS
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
            return _LATER_STEP
        return None

    def _totals(self, codes: Indices, size: int) -> tuple[Floats, Floats]:
        shown, hits = (np.bincount(codes, amounts, size) for amounts in (self._shown, self._hits))
        return shown.astype(float), hits.astype(float)

    def _is_result(self, column: Column) -> bool:
        """In a report: a sum of multiples of its counts, or where that cannot tell, so named."""
        if self._log.clicks is None or column.table is not self._log.table:
            return False
        if _RESULT.fullmatch(words(column.name)):
            return True
        values, counts = np.nan_to_num(column.parsed[0][column.codes]), self._counts.T
        if len(np.unique(counts[:, 1])) < _FEWEST_COUNTS or self._is_trait(column):
            return False
        misses = values - counts @ np.linalg.lstsq(counts, values, rcond=None)[0]
        return bool(misses @ misses < _EXACT * len(values) * values.var())

    @cached
    def _counts(self) -> Floats:
        """A report's trials and clicks, as they are written."""
        names = self._log.roles[TRIALS] or "", self._reward
        return np.array([as_counts(self._log.table[name]) for name in names])

    def _is_trait(self, column: Column) -> bool:
        """Of the day or the region: the same for all the rows there, however it scales."""
        table, counted = self._log.table, (self._log.roles[TRIALS], self._reward, column.name)
        keys = (table[name] for name in table.names[:_MOST_KEYS] if name not in counted)
        return any(column.follows(key) for key in keys if 2 * len(key.distinct) <= len(table))

    def _scales_with_counts(self, column: Column) -> bool:
        """In a report: in proportion to its trials, clicks or misses, or a step between them."""
        table = self._log.table
        if self._log.clicks is None or len(column.distinct) < _FEWEST_COUNTS:
            return False
        values = np.nan_to_num(column.parsed[0][column.codes])
        if values.min() < 0 or self._is_trait(column):
            return False
        trials, clicks = self._counts
        items = np.zeros(len(table), np.intp) if self._item is None else table[self._item].labels[0]
        if values.max() <= 1 and trials.std() < _VARYING * trials.mean():
            return False  # it may be a forecast of the rate
        if not (values % 1).any() and _is_step_between(values, trials, clicks, items):
            return True
        return any(
            _is_proportional(values, counts, groups)
            for counts in (trials, clicks, trials - clicks)
            for groups in (0 * items, items)
        )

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
        weights = (
            self._log.table.row_weights,
            self._hits / self._shown * self._log.table.row_weights,
        )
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

    def necessity(self, column: Column) -> str | None:
        """One value is all but needed, or the commonest is barren. That may be a bot filter."""
        if not self._tells:
            return None
        shown, hits = self._totals(column.codes, int(column.codes.max()) + 1)
        top, usual = int(hits.argmax()), int(shown.argmax())
        elsewhere = max(self._events - hits[top], 1) / max(self._total - shown[top], 1)
        far_ahead = hits[top] / shown[top] > _SUSPECT_RATIO * elsewhere
        if len(shown) <= 3 and hits[top] >= 0.95 * self._events and far_ahead:
            when = f"all but never occurs unless {quoted(column.name)} is"
        elif not hits[usual] and self._beyond_chance(self._total - shown[usual]):
            when, top = f"never occurs where {quoted(column.name)} is", usual
        else:
            return None
        return f"the reward {when} {quoted(column.texts[top])}"


def _is_proportional(values: Floats, counts: Floats, groups: Indices) -> bool:
    """Whether within the groups its log follows theirs closely, with a slope near 1."""
    sizes = np.maximum(np.bincount(groups), 1)
    logs = np.log1p(values * counts.mean() / values.mean()), np.log1p(counts)
    y, x = (each - (np.bincount(groups, each) / sizes)[groups] for each in logs)
    if min(x @ x, y @ y) < _EXACT**2:
        return False
    shared, freedom = (x @ y) ** 2 / (x @ x) / (y @ y), len(values) - len(sizes) - 1
    is_close = shared >= _SHARED_VARIANCE and shared * freedom > _TELLING_T**2 * (1 - shared)
    return bool(is_close and abs(x @ y / (x @ x) - 1) < _SLOPE_REACH)


def _is_step_between(values: Floats, trials: Floats, clicks: Floats, items: Indices) -> bool:
    """A share of the trials that varies as a count of them would, or more, but most by item."""
    if not ((clicks <= values) & (values <= trials)).all() or len(values) < 3 * (items.max() + 1):
        return False
    shares = (np.bincount(items, values) / np.maximum(np.bincount(items, trials), 1))[items]
    within = np.square(values - shares * trials).sum()
    between = np.square((shares - values.sum() / trials.sum()) * trials).sum()
    binomial = (shares * (1 - shares)) @ trials
    return bool(binomial / 2 < within < max(between, 2 * binomial))


def left_out(evidence: Evidence) -> Iterator[Sign]:
    for name, reason in evidence.log.leaks.items():
        is_used = name in evidence.schema.encoder.columns
        remedy = "the model has it as a feature; fit again with it in `exclude`" * is_used
        yield Sign(name, f"{quoted(name)} is {reason}", remedy)


def necessary_values(evidence: Evidence) -> Iterator[Sign]:
    log, schema = evidence.log, evidence.schema
    leaks = Leaks(log, schema.outcomes, schema.item)
    for name in schema.context_columns:
        if name in log.leaks or name in schema.roles.declined or name == log.roles[TIME]:
            continue
        if len(schema.encoder.columns[name]) == 1 and (found := leaks.necessity(log.table[name])):
            yield Sign(name, found)


def availability(evidence: Evidence) -> Iterator[Sign]:
    """Few visitors take a later step, whereas an item is on offer to many."""
    log, items = evidence.log, evidence.rows.items
    for name, reason in log.leaks.items():
        if reason != _LATER_STEP or name in evidence.schema.roles.declined:
            continue
        column = log.table[name]
        filled = _filled(column, not column.parsed[1].any())[column.codes]
        shown = np.bincount(items, log.draws)
        shares = np.bincount(items, log.draws * filled) / np.maximum(shown, 1)
        shares = shares[shown >= _LEAST_OF_EACH]
        if shares.max(initial=0) >= _OFTEN and shares.min() <= _NOT_ALWAYS:
            yield Sign(
                name,
                f"the reward needs {quoted(name)}, which an item has in {shares.min():.0%} to "
                f"{shares.max():.0%} of its rows",
            )


def _filled(column: Column, numeric: bool) -> NDArray[np.bool_]:
    """For each distinct cell, whether it is neither empty nor 0."""
    if numeric:
        return np.abs(column.parsed[0]) > 0
    texts = [text.lower() for text in column.texts]
    off = [no for yes, no in ("yn", "tf") if set(texts) <= {yes, no, ""}]  # F may be female
    return np.array([text not in ("", *off) for text in texts])
