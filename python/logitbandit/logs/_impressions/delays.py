"""When the rewards came: reading those times, and what they say of those still to come."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

import numpy as np

from logitbandit._forks import cached
from logitbandit._native import core
from logitbandit._roles import REWARD_TIME, TIME, TRIALS
from logitbandit._types import Floats, Indices
from logitbandit.logs._impressions.impressions import Impressions
from logitbandit.logs._impressions.names import usually_named
from logitbandit.logs._impressions.outcomes import Outcomes
from logitbandit.logs._impressions.timing import latest
from logitbandit.logs._messages import counted, quoted, report
from logitbandit.logs._table import DAY, Column, Table, read_times, with_blanks_filled, words

_SKEW = 60.0  # seconds by which two clocks may differ
_MOST_ODD = 0.1  # of the rewards, which lack a time or have one too early, in a guessed column
_MOST_STRAY = 0.02  # of its times, which have no reward
_LEAST_MISSING = 0.01  # of a log's rewards, from which those still to come are worth a word
_NEARLY_ALL = 0.95
_FEWEST_TO_SETTLE = 100  # rewards
_UNITS = ("day", DAY), ("hour", 3600.0), ("minute", 60.0), ("second", 1.0)


@dataclass(frozen=True)
class Delays:
    """Two histograms of the rewards seen: of their delays, and of the ages their rows reached."""

    counts: Floats = field(default_factory=lambda: np.array([_histogram(np.empty(0), 0)] * 2))

    @cached
    def curve(self) -> core.Delays:
        return core.Delays(self.counts[0], self.counts[1])

    @property
    def are_known(self) -> bool:
        return self.curve.reach() > 0

    @property
    def settling_age(self) -> float:
        """From which a row is taken to be final."""
        enough = self.counts[0].sum() >= _FEWEST_TO_SETTLE
        return 3 * self.curve.quantile(0.99) if enough else np.inf

    def with_rewards(self, delays: Floats, ages: Floats, draws: Floats) -> "Delays":
        added = _histogram(delays, draws), _histogram(np.maximum(ages, delays), draws)
        return Delays(self.counts + added)

    def aged(self, before: Floats, after: Floats, draws: Floats) -> "Delays":
        """Rows whose rewards are counted already have been seen at a greater age."""
        ages = self.counts[1] - _histogram(before, draws) + _histogram(after, draws)
        return Delays(np.array([self.counts[0], np.maximum(ages, 0)]))

    def finding(self, log: Impressions, ages: Floats) -> str | None:
        """How much the log lacks, if that matters."""
        missing = 1 - np.average(self.curve.shares(ages), weights=log.table.weights)
        if not missing >= _LEAST_MISSING:
            return None
        half, most = self.curve.quantile(0.5), self.curve.quantile(_NEARLY_ALL)
        text = (
            f"{log.table.name}: by {quoted(log.roles[REWARD_TIME] or '')}, half of the rewards "
            f"come within {_span(half)} and {_NEARLY_ALL:.0%} within {_span(most)}, so about "
            f"{missing:.0%} of this log's have not yet come"
        )
        if (reach := self.curve.reach()) < 1.5 * most:
            text += f", besides any that take over {_span(reach)}, which it is too short to show"
        return text


def _histogram(seconds: Floats, draws: Floats | float) -> Floats:
    return core.Delays.histogram(seconds, np.ones(len(seconds)) * draws)


def _span(seconds: float) -> str:
    unit, size = next((pair for pair in _UNITS if seconds >= 2 * pair[1]), _UNITS[-1])
    return counted(max(round(seconds / size), 1), unit)


def ages_of(stamps: Floats, end: float) -> Floats:
    """A row from the future has a wrong clock, and counts as final."""
    ages: Floats = end - stamps[:, 0]
    return np.where(ages < 0, np.inf, ages)


def telling_delays(log: Impressions, nothing: int) -> Floats:
    """Each row's delay, or NaN. A reward that is older than every row without one was picked for
    being late, and so says nothing of how many are."""
    assert log.stamps is not None
    shown, rewarded = log.stamps.T
    first = shown[log.outcomes == nothing].min(initial=np.inf)
    return np.where(shown >= first, rewarded - shown, np.nan)


def _of_one_log(log: Impressions, nothing: int) -> tuple[Delays, Floats]:
    assert log.stamps is not None
    delays, ages = telling_delays(log, nothing), ages_of(log.stamps, log.end)
    timed = ~np.isnan(delays)
    return Delays().with_rewards(delays[timed], ages[timed], log.draws[timed]), ages


def report_unripe(log: Impressions, nothing: int) -> None:
    """For evaluation, which takes each outcome as it stands."""
    if log.stamps is None:
        return
    delays, ages = _of_one_log(log, nothing)
    if finding := delays.finding(log, ages):
        report(
            f"{finding}. That makes the values too low, most of all for new items; to leave out "
            "the young rows, set `wait`"
        )


def are_brief(log: Impressions) -> bool:
    """Whether the delays are nothing beside the time that the rows span."""
    if log.stamps is None:
        return True
    shown, rewarded = log.stamps.T
    delays = (rewarded - shown)[~np.isnan(rewarded)]
    return bool(delays.sum() <= _LEAST_MISSING * np.ptp(shown) * len(delays)) if len(log) else True


def reward_time_names(names: Sequence[str], reward: str) -> list[str]:
    """Those named after the reward come first."""
    own = [f"{words(reward)}_{end}" for end in ("at", "on", "time", "timestamp", "ts", "date")]
    return [name for name in names if words(name) in own] + usually_named(REWARD_TIME, names)


def guess_reward_time(
    log: Table, clicks: Table | None, time: str, outcomes: Outcomes, free: Sequence[str]
) -> str | None:
    """Times that stand just where something happened, and not before the rows' own."""
    source = log if clicks is None else clicks
    names = free if clicks is None else [name for name in clicks.names if name not in log]
    for name in reward_time_names(names, outcomes.column):
        with suppress(ValueError):
            shown = _shown_seconds(log[time], rewarded := _seconds(source[name]))
            observed = outcomes.read(log) if clicks is None else outcomes.read_listed(clicks)
            happened, filled = observed != outcomes.nothing, ~np.isnan(rewarded)
            sound = filled if clicks is not None else rewarded >= shown - _SKEW
            if (
                filled.any()
                and (happened & ~sound).sum() <= _MOST_ODD * happened.sum()
                and (filled & ~happened).sum() <= _MOST_STRAY * filled.sum()
            ):
                return name
    return None


def _seconds(column: Column) -> Floats:
    """NaN where a cell is empty."""
    if not column.sample(1) and not any(column.texts):
        return np.full(len(column.codes), np.nan)
    times = read_times(column, blanks=True)
    if times.doubt:
        raise ValueError(
            f"{column.table.name}: `reward_time` cannot use {quoted(column.name)}, as "
            f"{times.doubt}; write the times as 2025-01-31 14:05"
        )
    return times.seconds


def _shown_seconds(column: Column, rewarded: Floats) -> Floats:
    """Beside rewards that have only a date, so have the rows."""
    seconds = with_blanks_filled(_seconds(column))
    if np.isnan(seconds).any():
        raise column.fault(np.isnan(seconds), "but `reward_time` needs the rows' own times")
    known = rewarded[~np.isnan(rewarded)]
    return seconds - seconds % DAY if len(known) and not (known % DAY).any() else seconds


def with_stamps(log: Impressions, clicks: Table | None) -> tuple[Impressions, Floats | None]:
    """The log with its `stamps` and `end`, and the times of the clicks if their table has them."""
    table, name, time = log.table, log.roles[REWARD_TIME], log.roles[TIME]
    if name is None or name in table.ignored or not len(log):
        return log, None
    if log.roles[TRIALS] is not None:
        raise ValueError(
            f"{table.name}: a row of `trials` has many rewards, so {quoted(name)} cannot be their "
            "`reward_time`; give each outcome a row of its own, with its count in `weight`"
        )
    if time is None:
        raise ValueError(
            f"{table.name} has no column of times, which `reward_time` needs; set the `time` option"
        )
    own = _seconds(table[name]) if name in table else np.full(len(log), np.nan)
    listed = _seconds(clicks[name]) if clicks is not None and name in clicks else None
    rewarded = own if listed is None else np.append(own, listed)
    moments = np.append(shown := _shown_seconds(table[time], rewarded), rewarded)
    end = latest(moments[~np.isnan(moments)])
    return replace(log, stamps=np.column_stack([shown, own]), end=end), listed


def earliest(stamps: Floats, rows: Indices, others: Floats) -> Floats:
    """`stamps`, but for the rows where one of the others is earlier."""
    stamps = stamps.copy()
    np.fmin.at(stamps, rows, others)
    return stamps


def with_sound_stamps(log: Impressions, nothing: int) -> Impressions:
    """A reward time is left only beside a reward, between the row's time and the log's end."""
    if log.stamps is None:
        return log
    (shown, rewarded), happened = log.stamps.T, log.outcomes != nothing
    filled = ~np.isnan(rewarded)
    faults = {
        "is filled in {} without a reward, where it is ignored": filled & ~happened,
        "is empty in {} with a reward, which still count": happened & ~filled,
        "is before the impression, or in the future, in {}, whose rewards still count": happened
        & ((rewarded < shown - _SKEW) | (rewarded > log.end)),
    }
    for text, rows in faults.items():
        if rows.any():
            name, first = log.roles[REWARD_TIME] or "", log.table.frame.index[int(rows.argmax())]
            where = f"{counted(log.table.count(rows), 'row')} (first row {first})"
            report(f"{log.table.name}: {quoted(name)} {text.format(where)}")
    unsound = np.any(list(faults.values()), axis=0)
    rewarded = np.where(unsound, np.nan, np.maximum(rewarded, shown))
    return replace(log, stamps=np.column_stack([shown, rewarded]))
