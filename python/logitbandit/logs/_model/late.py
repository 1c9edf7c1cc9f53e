"""Learning while rewards are still to come, and correcting the rows whose rewards came late.

A row without a reward counts for as much as its age allows. That is the age at which its outcome
was last known: time alone does not add to it, since a reward that came may never be reported.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from logitbandit import _thresholds
from logitbandit._types import Floats
from logitbandit.logs._impressions import Impressions, Tally, ages_of, telling_delays
from logitbandit.logs._messages import chunks, counted, report
from logitbandit.logs._model.awaiting import NUMBERS, Awaited, Mask, Pending, Revision
from logitbandit.logs._model.learners import Learner
from logitbandit.logs._model.ledger import Repeats, places_among
from logitbandit.logs._table import DAY

_TOLERANCE = 0.01  # of a row's weight,
_LEAST_ERROR = 0.25  # and in expected rewards over all rows beyond it, before a refit is worthwhile
_MOST_REFITS = 8
_LEAST_PATIENCE = 30 * DAY  # for a row that has stopped coming


class Resent(NamedTuple):
    """The rows of a log that the model has learnt before."""

    repeats: Repeats
    marks: Floats
    values: Floats
    outcomes: Floats
    sizes: Floats
    draws: Floats
    reward_times: Floats
    amounts: Floats | None

    @classmethod
    def among(cls, log: Impressions, values: Floats, marks: Floats, repeats: Repeats) -> "Resent":
        times = np.full(len(log), np.nan) if log.stamps is None else log.stamps[:, 1]
        outcomes = log.outcomes.astype(np.float64)
        arrays = marks, values, outcomes, log.table.row_weights, log.draws, times
        amounts = None if log.amounts is None else log.amounts[repeats.rows]
        return cls(repeats, *(array[repeats.rows] for array in arrays), amounts=amounts)  # type: ignore[misc]


class LateRewards:
    """One fit or update. The policy learns `tally`, and then `settle` revises what it has."""

    def __init__(
        self,
        awaited: Awaited,
        learner: Learner,
        log: Impressions,
        values: Floats,
        marks: Floats | None,
        resent: Resent | None,
    ) -> None:
        self._learner, self._nothing = learner, learner.schema.outcomes.nothing
        self._delays, self._is_fed, self._clock = awaited.delays, awaited.is_fed, awaited.clock
        self._learnt = self._pending = awaited.pending  # as the policy has them, and as they are
        self._corrections: list[Revision] = []
        self._are_followed = False
        if log.stamps is not None:
            self._clock = max(log.end, log.end if self._clock is None else self._clock)
        if resent is not None:
            # An old log that is sent again says nothing of the time since its own end.
            self._take_again(resent, self._clock if log.stamps is None else log.end)
        self.tally = log.tally()
        if log.stamps is not None and len(log):
            self.tally = self._take_new(log, log.stamps, values, marks)

    def _take_again(self, resent: Resent, end: float | None) -> None:
        pending, corrects = self._pending, resent.repeats.corrects
        places = places_among(np.column_stack([pending.events, pending.details]), resent.marks)
        if (settled := corrects & (places < 0)).any():
            sizes, before = resent.sizes[settled], resent.repeats.before[settled]
            self._corrections.append(
                Revision(resent.values[settled], before, sizes, resent.outcomes[settled], sizes)
            )
        found = places >= 0
        if end is None or not found.any():
            return
        seen, outcomes = np.zeros(len(pending), dtype=bool), pending.outcomes.copy()
        delays, draws = np.full(len(pending), np.nan), pending.draws.copy()
        seen[places[found]] = True
        rows = places[corrected := found & corrects]
        outcomes[rows] = resent.outcomes[corrected]
        delays[rows] = np.maximum(resent.reward_times[corrected] - pending.shown[rows], 0)
        rewarded = (pending.outcomes == self._nothing) & (outcomes != self._nothing)
        ages = np.maximum(pending.ages, end - pending.shown)
        alone = self._alone(seen)
        if self._is_feed(alone, rewarded, seen, ages):
            seen, self._is_fed = pending.events >= 0, True
        else:
            delays[alone] = np.nan  # picked for their rewards, they would make delays look long
        ages, timed = np.where(seen, ages, pending.ages), rewarded & ~np.isnan(delays)
        draws[rows] = np.where(timed[rows], resent.draws[corrected], draws[rows])
        self._delays = self._delays.aged(pending.ages, ages, pending.draws).with_rewards(
            delays[timed], ages[timed], draws[timed]
        )
        self._pending = replace(pending, outcomes=outcomes, ages=ages, draws=draws)
        self._are_followed = True

    def _alone(self, seen: Mask) -> Mask:
        """The waiting rows that came again without either of their neighbours in time."""
        pending = self._pending
        rows = np.flatnonzero((pending.outcomes == self._nothing) & (pending.events >= 0))
        rows = rows[np.argsort(pending.shown[rows], kind="stable")]
        came, alone = np.pad(seen[rows], 1), np.zeros(len(pending), dtype=bool)
        alone[rows] = came[1:-1] & ~came[:-2] & ~came[2:]
        return alone

    def _is_feed(self, alone: Mask, rewarded: Mask, seen: Mask, ages: Floats) -> bool:
        """Whether rows come again just because of their rewards, so that the others have none.

        A few that were mended by hand must not pass for that, so the first time it takes a fair
        part of the rewards that are due.
        """
        pending, curve, came = self._pending, self._delays.curve, alone & rewarded
        if 2 * came.sum() <= alone.sum():
            return False
        if self._is_fed:
            return True
        silent = ~seen & (pending.outcomes == self._nothing) & (pending.events >= 0)
        gains = curve.shares(ages[silent]) - curve.shares(pending.ages[silent])
        due = (pending.sizes[silent] * gains) @ self._chances(pending.values[silent])
        return bool(pending.sizes[rewarded].sum() + 3 >= due / 4)

    def _take_new(
        self, log: Impressions, stamps: Floats, values: Floats, marks: Floats | None
    ) -> Tally:
        assert self._clock is not None
        ages, delays = ages_of(stamps, self._clock), telling_delays(log, self._nothing)
        timed, waiting = ~np.isnan(delays) & np.isfinite(ages), log.outcomes == self._nothing
        sizes, draws, known = log.table.row_weights, log.draws * timed, self._delays.are_known
        self._delays = self._delays.with_rewards(delays[timed], ages[timed], draws[timed])
        if not known and (finding := self._delays.finding(log, ages)):
            report(f"{finding}. The rates allow for that: a young row without one counts in part")
        shares = self._delays.curve.shares(ages)
        is_open = ages < self._delays.settling_age
        young, weights = waiting & is_open & (shares < 1), np.ones(len(log))
        if self._learner.revises and self._learner.policy.n_observations:
            chances = self._chances(values[young])
        else:
            chances = np.full(young.sum(), sizes[~waiting].sum() / (sizes @ shares))
        weights[young] = self._delays.curve.weights(ages[young], chances)
        if self._learner.revises:
            events, details = np.full((2, len(log)), -1.0) if marks is None else marks.T
            outcomes = log.outcomes.astype(np.float64)
            rows = Pending(
                events, details, outcomes, stamps[:, 0], ages, sizes, weights, draws, values
            )
            rows = rows.select(is_open & (waiting | (timed & (events >= 0))))
            self._learnt, self._pending = self._learnt.joined(rows), self._pending.joined(rows)
        return self.tally._replace(weights=sizes * weights) if young.any() else self.tally

    def _chances(self, values: Floats) -> Floats:
        """Of any reward, in the end."""
        learner, chances = self._learner, np.empty(len(values))
        for part in chunks(len(values), learner.scorer.rows_per_call, "weighing", "row", False):
            arms = learner.schema.encoder.encode(values[part])
            chances[part] = 1 - learner.policy.outcome_probabilities(arms)[:, self._nothing]
        return chances

    def settle(self) -> Awaited:
        """The weights depend on the rates, so it refits until the two agree."""
        pending, learnt = self._pending, self._learnt
        stays, is_final = self._fates()
        young = (pending.outcomes == self._nothing) & ~is_final
        young &= self._delays.curve.shares(pending.ages) < 1
        for _ in range(_MOST_REFITS):
            chances, weights = np.zeros(len(pending)), np.ones(len(pending))
            chances[young] = self._chances(pending.values[young])
            weights[young] = self._delays.curve.weights(pending.ages[young], chances[young])
            errors, relabelled = (
                np.abs(weights - learnt.weights),
                pending.outcomes != learnt.outcomes,
            )
            lost = (errors * (errors > _TOLERANCE * weights) * chances) @ pending.sizes
            is_due = self._corrections or relabelled.any() or errors[~young].any()
            if not is_due and lost < _LEAST_ERROR:
                break
            now = replace(pending, weights=weights)
            self._revise(learnt, now, relabelled | (errors > 0))
            learnt = now
        kept = replace(pending, weights=learnt.weights).select(stays)
        return Awaited(self._delays, kept, self._clock, self._is_fed)

    def _revise(self, before: Pending, after: Pending, rows: Mask) -> None:
        parts, self._corrections = self._corrections, []
        if rows.any():
            old, new = before.select(rows), after.select(rows)
            old_weights, weights = old.sizes * old.weights, new.sizes * new.weights
            parts.append(Revision(new.values, old.outcomes, old_weights, new.outcomes, weights))
        self._learner.revise(Revision(*map(np.concatenate, zip(*parts, strict=True))))

    def _fates(self) -> tuple[Mask, Mask]:
        """Which rows stay pending, and which count in full. Any others keep their weights."""
        pending, settling_age = self._pending, self._delays.settling_age
        elapsed = (self._clock or 0) - pending.shown
        is_final = pending.ages >= settling_age
        stays = ~is_final & (elapsed < max(settling_age, _LEAST_PATIENCE))
        room = _thresholds.PENDING_NUMBERS // (NUMBERS + pending.values.shape[1])
        rows = np.flatnonzero(stays)
        crowded = rows[np.argsort(-pending.shown[rows], kind="stable")[room:]]
        stays[crowded] = False
        # A reward that comes later will find its row through the ledger, and take it for whole.
        is_current = self._are_followed & (pending.ages >= elapsed)
        followed = crowded[((pending.events >= 0) & (self._is_fed | is_current))[crowded]]
        is_final[followed] = True
        if (1 - self._delays.curve.shares(pending.ages[followed])).sum() > _TOLERANCE * room:
            report(
                f"only {counted(room, 'row')} can wait for their rewards, so {len(followed):,} "
                "older ones count in full too soon, and rates are low until their rewards come; "
                "set a `wait`, so that fewer rows are young"
            )
        return stays, is_final
