"""What a policy that learns as it goes would have earned on a log."""

from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from logitbandit._checks import whole_number
from logitbandit._roles import TIME
from logitbandit._streams import Stream, generator_for
from logitbandit._types import Floats, Indices
from logitbandit.logs._evaluation.estimators import Estimate, Z, self_normalised
from logitbandit.logs._evaluation.judging import (
    effective_sizes,
    estimate_row,
    report_assumed,
    summary,
)
from logitbandit.logs._evaluation.matching import matches
from logitbandit.logs._evaluation.propensities import is_one_in
from logitbandit.logs._evaluation.record import Record, checked_record, times_of
from logitbandit.logs._io import Source
from logitbandit.logs._messages import counted, gathering_notes, progress_bar, report
from logitbandit.logs._model import build_policy, read_first_log
from logitbandit.logs._options import Options

_MOST_ROUNDS = 2**24
_USUAL_RUNS, _MOST_RUNS = (10, 40), 1000
# Of the variance from the rows; runs that add less widen the interval by a seventh.
_BETWEEN_RUNS = 0.3
_STRETCHES = 20  # of a log with times. Runs differ only by the order within each
_SHARED_LUCK = 0.25  # of the variance between such runs, which start from the same rows

_UNSURE_SIZE = 0.25  # by how much a changing catalogue's size may be misjudged


def replay(
    log: Source,
    *,
    reward: str | None = None,
    propensity: str | None = None,
    runs: int | None = None,
    progress: bool = False,
    **options: Any,
) -> pd.DataFrame:
    """Estimate the mean reward of a policy that starts from nothing and learns, on a uniform log.

    The policy chooses for each row in turn, and sees the outcome only if it chose the logged
    item. So the log must have shown every item with the same chance.

    Args:
        runs: How many shuffled orders of the rows to average over: by default 10, or up to 40
            while their results differ much.
        **options: Those of `fit`.

    Returns:
        The table of `evaluate`, with the rows `logged` and `replay`.

    Examples:
        >>> from logitbandit import logs
        >>> log = logs.example(rows=6000)
        >>> table = logs.replay(log, reward="click", propensity="propensity")
        >>> table.loc["replay", "versus_logged"]
        'better'
    """
    settings = Options.of(reward=reward, propensity=propensity, **options)
    fewest, most = _USUAL_RUNS if runs is None else [whole_number("runs", runs, 1, _MOST_RUNS)] * 2
    with gathering_notes():
        schema, rows, impressions = read_first_log(log, settings)
    build_policy(schema, settings)  # to refuse bad options before the work
    times = times_of(impressions, TIME in settings.columns, "replayed in random order")
    if times is None and settings.forgetting not in (None, 1):
        report("a log without times is replayed in random order, where `forgetting` has no use")
    record = checked_record(schema, impressions, rows, times)
    record = record.select(record.judged_rows)
    _require_uniform(record)
    generator = generator_for(Stream.EVALUATION, settings.seed or 0)
    record = _one_round_a_row(record.in_standard_order(), generator)

    stretches = _stretches(record, most)
    found = _Runs(record, _SHARED_LUCK * bool(stretches.any()))
    with progress_bar(fewest * len(record), "replaying", "row", progress) as bar:
        for run in range(most):
            if run >= fewest:
                if found.are_enough():
                    break
                bar.total = (run + 1) * len(record)
            shuffled = generator.permutation(len(record))
            order = shuffled[np.argsort(stretches[shuffled], kind="stable")]
            policy = build_policy(schema, replace(settings, seed=int(generator.integers(2**32))))
            # Where fewer items were on offer, more rows match, and each must count for less.
            found.add(matches(policy, record, order, generator, bar.update) / record.propensities)
    if most == 1:
        report("one run cannot show how much runs differ, so the interval may be too narrow")
    elif not found.are_enough():
        report("the runs differ so much that more `runs` would narrow the interval")
    return found.table()


def _one_round_a_row(record: Record, generator: np.random.Generator) -> Record:
    if not record.is_counted:
        return record
    sizes = record.impressions
    if sizes.sum() > _MOST_ROUNDS:
        raise ValueError(
            f"{record.name} counts {sizes.sum():,.0f} impressions, and replay takes up to "
            f"{_MOST_ROUNDS:,}; set the `folds` option, or evaluate a fitted `model`"
        )
    rows = np.repeat(np.arange(len(record)), sizes.astype(np.intp))
    return replace(record.split(rows, np.ones(len(rows)), generator), sizes=None)


def _stretches(record: Record, runs: int) -> Indices:
    """Each row's, numbered in order of time. A lone run keeps every moment in its place."""
    if record.times is None:
        return np.zeros(len(record), dtype=np.intp)
    earlier = np.searchsorted(record.times, record.times)
    places = earlier if runs == 1 else earlier * _STRETCHES // len(record)
    return np.unique(places + record.periods * (record.lists is None), return_inverse=True)[1]


class _Runs:
    """The mean of several runs over one log."""

    def __init__(self, record: Record, shared_luck: float) -> None:
        self._shared_luck = shared_luck
        self._sample, self._weights = record.sample, np.zeros(len(record))
        self._values: list[float] = []
        self._variances: list[float] = []
        self._sizes: list[tuple[float, float]] = []

    def add(self, weights: Floats) -> None:
        self._sizes.append(effective_sizes(self._sample, weights))
        if weights.any():
            terms = self_normalised(self._sample, weights)
            self._weights += terms.slopes
            self._values.append(self._sample.mean(terms.values))
            self._variances.append(self._sample.variance(terms.values))

    def are_enough(self) -> bool:
        if (runs := len(self._values)) < 2 or 1 / runs <= self._shared_luck:
            return True
        return self._between() / runs <= _BETWEEN_RUNS * float(np.mean(self._variances))

    def _between(self) -> float:
        """The variance between runs, widened as Student's t would."""
        from scipy.special import stdtrit  # slow to import

        widening = (stdtrit(len(self._values) - 1, 0.975) / Z) ** 2
        return float(np.var(self._values, ddof=1) * widening)

    def table(self) -> pd.DataFrame:
        terms = self_normalised(self._sample, self._weights)
        if (runs := len(self._values)) > 1:
            # The rows' luck also sways the learner, so it counts as in one run, and no less.
            adaptive = max(float(np.mean(self._variances)) - self._sample.variance(terms.values), 0)
            between = self._between()
            extra = max(adaptive + between / runs, between * self._shared_luck)
            terms = replace(terms, extra_variance=extra)
        rounds, events = np.mean(self._sizes, axis=0)
        row = estimate_row("replay", self._sample, Estimate.plain(terms), (rounds, events))
        note = f"the mean of {counted(len(self._sizes), 'run')}" * (len(self._sizes) > 1)
        return summary(self._sample, [replace(row, note=note)])


def _require_uniform(record: Record) -> None:
    if not record.has_propensities:
        if uneven := record.unevenness():
            raise ValueError(
                f"{record.name} has no propensity column and is not uniform ({uneven}); "
                "put the column of logging probabilities in the `propensity` option"
            )
        report_assumed(record)
        return
    counts, propensities = record.availability.counts(record.periods), record.propensities
    odd = ~is_one_in(propensities, counts)
    are_guessed = record.lists is None and record.availability.note
    if are_guessed and abs(np.median(counts * propensities) - 1) <= _UNSURE_SIZE:
        odd = ~is_one_in(propensities, np.rint(1 / propensities))
    if odd.any():
        row = int(odd.argmax())
        raise ValueError(
            f"{record.name}, row {record.log.table.frame.index[record.rows[row]]}: the propensity "
            f"is {propensities[row]:.4g}, not 1/{counts[row]}, and replay needs a log that shows "
            "its items uniformly; on this log, set the `folds` option, or evaluate a fitted `model`"
        )
    if uneven := record.unevenness():
        report(
            f"{record.name} is not as uniform as its propensities say ({uneven}), so distrust the "
            "replay; if rows were filtered out, give them all"
        )
