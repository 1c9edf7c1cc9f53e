"""Whether a model must follow time, and the terms by which it then does.

Until its residuals depend on the time, a model has no such terms. So a still shop explores no more
than it must, and the equal rows of its log stay merged.
"""

from dataclasses import dataclass, replace
from typing import cast

import numpy as np
from scipy.sparse import csr_array

from logitbandit._native import core
from logitbandit._policies import AdaptiveUCB, Policy
from logitbandit._types import Floats, Indices
from logitbandit.logs._features import (
    AGE,
    DRIFT,
    HOUR,
    LEVEL,
    WEEKDAY,
    Curve,
    Encoder,
    Limits,
    Term,
    Walk,
    as_origins,
    with_times,
)
from logitbandit.logs._impressions import Impressions, Tally
from logitbandit.logs._messages import chunks
from logitbandit.logs._model.learners import Learner, learner_of
from logitbandit.logs._schema import Rows, Schema, Timeline
from logitbandit.logs._table import DAY

_HOUR = DAY / 24
# Prior deviations at first, in log-odds: over the log's span, a day, a week and an item's life.
_WEIGHTS = {LEVEL: 0.3, DRIFT: 0.3, HOUR: 0.5, WEEKDAY: 0.25, AGE: 0.5}
_AGE_DOUBLINGS = 14  # from an hour to about a year
_TELLING_SHARE = 0.1
_LEAST_EPOCH = 100  # impressions
_ROWS_PER_IMPRESSION = 64  # a new epoch needs a refit, whose rows are spread over its impressions

# The test's table has these periods for each series: the hour, the weekday, the doublings of the
# item's age, and then the epochs of each item. Items beyond the most series share them.
PERIODS, CYCLES = 24, 3
_MOST_SERIES = 1024
# Every update takes a look. A false alarm costs a little exploring, and a late one false intervals.
_LEVEL_DEVIANCE, _OTHER_DEVIANCE = 10, 14


@dataclass(frozen=True)
class Observations:
    """A log's rows, as far as time concerns them."""

    values: Floats
    times: Floats
    weights: Floats
    events: Floats

    @classmethod
    def of(cls, schema: Schema, log: Impressions, rows: Rows, times: Floats) -> "Observations":
        events = log.events(schema.outcomes.nothing) * log.table.row_weights / log.draws
        return cls(rows.values, times, log.table.row_weights, events)

    def levels(self, encoder: Encoder) -> Indices:
        if not encoder.items:
            return np.zeros(len(self.times), dtype=np.intp)
        return self.values[:, 0].astype(np.intp)

    def births(self, encoder: Encoder, known: Floats) -> Floats:
        """The time of each item's first row."""
        births = np.full(encoder.items + 1, np.nan)
        births[: len(known)] = known
        np.fmin.at(births, self.levels(encoder), self.times)
        return births[:-1]

    def added_to(self, epochs: core.Epochs, most: int, least: float) -> core.Epochs:
        return epochs.after(self.times, self.weights, self.events, most, least)


def tested(
    learnt: Learner, rows: Observations, tally: Tally, progress: bool
) -> tuple[Schema, bool]:
    """Adds the residuals of rows just learnt to the test, and says whether time matters."""
    timeline = _with_residuals(
        cast(Timeline, learnt.schema.timeline), learnt, rows, tally, progress
    )
    *cycles, of_items = np.split(timeline.residuals, PERIODS * np.arange(1, CYCLES + 1))
    level = of_items.reshape(-1, PERIODS, of_items.shape[1]).sum(axis=0)
    moves = core.depends_on_period(level, PERIODS, _LEVEL_DEVIANCE) or any(
        core.depends_on_period(table, PERIODS, _OTHER_DEVIANCE) for table in (of_items, *cycles)
    )
    return replace(learnt.schema, timeline=timeline), moves


def following_time(
    earlier: Schema, schema: Schema, before: Policy, rows: Observations
) -> tuple[Schema, Policy]:
    """With time terms, ready for the rows whose test turned `earlier` into `schema`."""
    timeline = cast(Timeline, schema.timeline)
    # The earlier rows kept no times, so they form one epoch.
    old = cast(Timeline, earlier.timeline).epochs
    past = np.array([[old[0, 0], old[-1, 1], *old[:, 2:].sum(axis=0)]]) if len(old) else old
    encoder = _with_time_terms(schema, timeline, past, rows.times)
    untimed = (float(old[0, 0]), float(past[0, :2].mean()), float(old[-1, 1])) if len(old) else None
    timeline = Timeline(timeline.is_dated, timeline.step, untimed)
    timed = replace(schema, encoder=encoder, timeline=timeline)
    timed = with_epochs(timed, before, rows)
    policy = cast(AdaptiveUCB, learner_of(before, schema).grown(timed))
    then = rows.times.min() if untimed is None else untimed[1]

    def dated(history: csr_array) -> csr_array:
        values = timed.encoder.decode(history)
        whole = timed.encoder.encode(with_times(values, np.full(len(values), then)))
        return csr_array(history + whole.multiply(timed.encoder.time_columns).tocsr())

    return timed, policy._with_rows(dated)


def with_epochs(schema: Schema, policy: Policy, rows: Observations) -> Schema:
    """Its time terms reach up to the latest of these rows."""
    assert isinstance(policy, AdaptiveUCB)
    encoder, outcomes = schema.encoder, schema.outcomes.count
    least = max(_LEAST_EPOCH, policy._core.distinct_rows() / _ROWS_PER_IMPRESSION)
    known = cast(Walk, encoder.level).epochs
    now = max(float(rows.times.max()), known[-1][1] if known else -np.inf)
    terms: list[Term] = []
    for term in encoder.terms:
        if isinstance(term, Walk):
            epochs = _partition(term, cast(Timeline, schema.timeline), rows)
            epochs = rows.added_to(epochs, _most_epochs(term, encoder, outcomes), least)
            # A thinned history's scales stay as they are, and so must what they are scales of.
            span = float(epochs.steps().sum()) if policy._core.remembers_all() else term.span
            table = tuple(map(tuple, epochs.table().tolist()))
            terms.append(replace(term, epochs=table, span=span or float(epochs.steps().sum())))
        elif isinstance(term, Curve) and term.name == AGE:
            known_births = term.origin_array[:-1]  # the history's ages rest on them
            births = rows.births(encoder, known_births)
            np.copyto(births[: len(known_births)], known_births, where=~np.isnan(known_births))
            terms.append(replace(term, blank=now, origins=as_origins(births)))
        elif isinstance(term, Curve) and term.source is None:
            terms.append(replace(term, blank=now))
        else:
            terms.append(term)
    return replace(schema, encoder=replace(encoder, terms=tuple(terms)))


def _partition(walk: Walk, timeline: Timeline, rows: Observations) -> core.Epochs:
    """If many rows fall among the untimed ones, those shrink to their moment and so make room."""
    table = walk.partition.table()
    if timeline.untimed is not None:
        first, then, last = timeline.untimed
        among = rows.weights[(first <= rows.times) & (rows.times <= last)].sum()
        is_theirs = (table[:, 0] == first) & (table[:, 1] == last)
        table[is_theirs & (among > _TELLING_SHARE * table[:, 2]), :2] = then
    return core.Epochs(table)


def _day_start(times: Floats) -> float | None:
    """If all times are a day's start in some zone, when that is, at its earliest in the year."""
    offsets = (times - times[0] + DAY / 2) % DAY - DAY / 2
    is_daily = np.ptp(times) >= 2 * DAY and np.ptp(offsets) <= _HOUR
    return float((times[0] + offsets.min() + DAY / 2) % DAY - DAY / 2) if is_daily else None


def _most_epochs(term: Term, encoder: Encoder, outcomes: int) -> int:
    if not term.by_item:
        return int(np.clip(96 // outcomes, 8, 32))
    return int(np.clip(min(48, 2**15 // encoder.items) // outcomes, 4, 16))


def _with_time_terms(schema: Schema, timeline: Timeline, past: Floats, times: Floats) -> Encoder:
    encoder, outcomes = schema.encoder, schema.outcomes.count
    epochs, step = tuple(map(tuple, past.tolist())), timeline.step
    times = np.append(times, timeline.epochs[:, :2])
    start = _day_start(times) if timeline.is_dated and step in (0, DAY) else None
    if start is not None:
        step = max(step, DAY * np.gcd.reduce(np.rint((times - times[0]) / DAY).astype(np.intp)))

    def curve(name: str, knots: Floats, **shape: object) -> Curve:
        fields = {"name": name, "weight": _WEIGHTS[name], "knots": tuple(knots.tolist())}
        return Curve(**fields | {"root": 0, "blank": 0.0} | shape)  # type: ignore[arg-type]

    terms: list[Term] = [Walk(name=LEVEL, weight=_WEIGHTS[LEVEL], epochs=epochs, span=0)]
    if timeline.is_dated and step <= 3 * _HOUR:
        terms.append(curve(HOUR, np.arange(0, DAY, 2 * _HOUR), root=6, period=DAY, grain=4))
    if timeline.is_dated and step <= DAY:
        noons = (np.arange(7) + 0.5) * DAY + (start or 0)
        terms.append(curve(WEEKDAY, noons, root=5, period=7 * DAY, grain=1))
    if encoder.items > 1:
        span = timeline.epochs[-1, 1] - timeline.epochs[0, 0]
        first = max(_HOUR, step) if timeline.is_dated else span / 64 or 1
        knots = np.append(0, first * 2.0 ** np.arange(_AGE_DOUBLINGS))
        terms.append(curve(AGE, knots, origins=as_origins(timeline.births), grain=8))
        drift = Walk(name=DRIFT, by_item=True, weight=_WEIGHTS[DRIFT], epochs=epochs, span=0)
        columns = encoder.items * (_most_epochs(drift, encoder, outcomes) + 1)
        if encoder.dim + 2 * columns <= Limits(True, outcomes).dim:
            terms.append(drift)
    return replace(encoder, terms=(*encoder.terms, *terms))


def _with_residuals(
    timeline: Timeline, learnt: Learner, rows: Observations, tally: Tally, progress: bool
) -> Timeline:
    encoder, outcomes = learnt.schema.encoder, learnt.coefficients.outcomes
    epochs = rows.added_to(core.Epochs(timeline.epochs), PERIODS, _LEAST_EPOCH)
    ends, births = epochs.ends(), rows.births(encoder, timeline.births)
    series = int(np.clip(encoder.items, 1, max(_MOST_SERIES // learnt.policy.outcomes, 1)))
    table = np.zeros((CYCLES + series, PERIODS, 2 * outcomes))
    if len(timeline.epochs):
        old = timeline.residuals.reshape(-1, PERIODS, timeline.residuals.shape[1])
        old = np.pad(old, ((0, 0), (0, 0), (0, 2 * outcomes - old.shape[2])))  # amounts may be new
        table[:CYCLES] = old[:CYCLES]
        for epoch, merged in enumerate(np.searchsorted(ends, timeline.epochs[:, 0])):
            table[CYCLES : len(old), merged] += old[CYCLES:, epoch]
    earlier = table.reshape(-1, 2 * outcomes)
    sums = np.zeros(earlier.shape)
    of_events, of_amounts = np.hsplit(sums, [2 * learnt.policy.outcomes])

    observed, levels = np.arange(len(rows.times))[tally.rows], rows.levels(encoder)
    for part in chunks(len(observed), learnt.scorer.rows_per_call, "testing", "row", progress):
        at = observed[part]
        times, own = rows.times[at], levels[at]
        ages = times - np.append(births, np.nan)[own]
        doublings = np.frexp(np.nan_to_num(ages) / (_HOUR if timeline.is_dated else 1))[1]
        cells = [
            2 * PERIODS + doublings.clip(0, PERIODS - 1),
            (CYCLES + own % series) * PERIODS + np.searchsorted(ends, times),
        ]
        if timeline.is_dated:
            hours = np.floor(times / _HOUR).astype(np.intp)
            cells += [hours % 24, PERIODS + hours // 24 % 7]
        arms = encoder.encode(rows.values[at])
        chances = learnt.policy.outcome_probabilities(arms)
        weights = np.ones(len(at)) if tally.weights is None else tally.weights[part]
        for each in cells:
            of_events[:] = core.with_residuals(
                of_events, each, tally.outcomes[part], weights, chances
            )
        if learnt.amounts is not None and tally.amounts is not None:
            paid = np.flatnonzero(~np.isnan(amounts := tally.amounts[part]))
            if not len(paid):
                continue
            ratios = learnt.amounts.ratios(arms[paid], amounts[paid])
            observations = ratios, weights[paid], learnt.amounts.summary.dispersion
            for each in cells:
                of_amounts[:] = core.with_amount_residuals(of_amounts, each[paid], *observations)
    sums = core.joined_residuals(earlier, sums, PERIODS)
    return replace(timeline, epochs=epochs.table(), births=births, residuals=sums)
