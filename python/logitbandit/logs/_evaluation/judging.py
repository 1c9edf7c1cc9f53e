"""From a policy's choices in a log to the table that judges them.

Each estimate is a row, judged by its paired difference from a baseline, such as the logged policy.
"""

import math
from collections.abc import Mapping
from dataclasses import asdict, dataclass, replace

import numpy as np
import pandas as pd

from logitbandit._forks import cached
from logitbandit._types import Floats
from logitbandit.logs._evaluation.betting import anytime_bounds
from logitbandit.logs._evaluation.estimators import Estimate, Sample, logged, weighted_estimates
from logitbandit.logs._evaluation.playing import Play
from logitbandit.logs._evaluation.record import Record
from logitbandit.logs._evaluation.rules import LOGGED, MODEL
from logitbandit.logs._evaluation.support import WRONG_PROPENSITIES, Support, check_support
from logitbandit.logs._messages import quoted, report, suggestion

UNCLEAR = "unclear"
ROBUST, ANYTIME = "doubly_robust", "anytime"
_WEIGHTED = "ips", "snips", ROBUST
_ENOUGH_EVENTS = 100  # fewer give a relative error over 20% at the 95% level
_NEGLIGIBLE = 1e-3  # of the mean absolute reward; rounded propensities can fake a smaller gain

_WORTH_SAYING = 0.002  # a missing share of the weight
_FEW_ROWS = 10  # effective ones, among at least a hundred times as many
_UNCHECKED = "the model's own estimate, which the log cannot check"


@dataclass(frozen=True)
class Row:
    estimator: str
    value: float
    lower: float = math.nan
    upper: float = math.nan
    effective_rows: float = math.nan
    effective_events: float = math.nan
    versus_logged: str = ""
    gain: float = math.nan
    gain_lower: float = math.nan
    gain_upper: float = math.nan
    versus_best_item: str = ""
    note: str = ""


def verdict(sample: Sample, lower: float, upper: float) -> str:
    """On a difference with these bounds."""
    margin = _NEGLIGIBLE * sample.of_events
    return "better" if lower > margin else "worse" if upper < -margin else UNCLEAR


def effective_sizes(sample: Sample, weights: Floats) -> tuple[float, float]:
    return sample.effective_size(weights), sample.effective_size(weights * sample.events)


def bounded_row(
    name: str,
    sample: Sample,
    value: float,
    bounds: tuple[float, float, float, float],
    sizes: tuple[float, float],
    base: float,
) -> Row:
    """`bounds` are those of the value and then of the gain. They are cut to what is possible."""
    least, most = min(sample.least, value), max(sample.most, value)  # as they are, for a NaN
    lower, upper = max(bounds[0], least), min(bounds[1], most)
    gains = max(bounds[2], least - sample.most), min(bounds[3], most - sample.least)
    return Row(name, value, lower, upper, *sizes, verdict(sample, *gains), value - base, *gains)


def estimate_row(
    name: str,
    sample: Sample,
    estimate: Estimate,
    sizes: tuple[float, float],
    base: Estimate | None = None,
) -> Row:
    value, span = sample.mean(estimate.guess.values), sample.most - sample.least
    base = base or logged(sample)
    if sizes[0]:
        bounds = *estimate.interval(sample), *(estimate - base).interval(sample)
    else:  # no row agrees with the policy, which leaves a normalised mean as 0/0
        bounds = sample.least, sample.most, -span, span
        value = math.nan if name in ("snips", "replay") else value
    return bounded_row(name, sample, value, bounds, sizes, sample.mean(base.guess.values))


def summary(sample: Sample, rows: list[Row]) -> pd.DataFrame:
    """The first of the rows is about the policy that was asked for."""
    _report_scarcity(sample, rows[0].effective_events, rows)
    as_logged = Weighed.as_logged(sample)
    base = _without_gain(as_logged.row(ROBUST, as_logged), LOGGED)
    return pd.DataFrame(map(asdict, [base, *rows])).set_index("estimator")


def _without_gain(row: Row, name: str) -> Row:
    sizes = row.effective_rows, row.effective_events
    return Row(name, row.value, row.lower, row.upper, *sizes, note=row.note)


def _report_scarcity(sample: Sample, events: float, rows: list[Row]) -> None:
    if events < _ENOUGH_EVENTS and all(row.versus_logged in (UNCLEAR, "") for row in rows):
        clicks = sample.events.sum() if sample.sizes is None else sample.events @ sample.sizes
        noun, needed = ("clicks", "about") if sample.large is None else ("amounts", "well over")
        report(
            f"too few {noun} to rank policies: about {events:,.0f} of the log's {clicks:,.0f} "
            f"count for this one, and it takes {needed} {_ENOUGH_EVENTS} to know its value "
            "within 20%"
        )


@dataclass(frozen=True)
class Weighed:
    """A policy's importance weights in a log, and the estimates that they give."""

    sample: Sample
    weights: Floats
    estimates: dict[str, Estimate]
    note: str = ""
    doubt: str = ""  # why there can be no verdict on it

    @classmethod
    def as_logged(cls, sample: Sample) -> "Weighed":
        return cls(sample, np.ones(len(sample.rewards)), dict.fromkeys(_WEIGHTED, logged(sample)))

    @classmethod
    def of(cls, record: Record, play: Play, name: str | None, doubt: str = "") -> "Weighed":
        """With a `name`, it warns of what the log cannot answer."""
        weights = play.chances / record.propensities
        support = check_support(record, play.chances, play.wanted)
        estimates = weighted_estimates(
            record.sample,
            weights,
            play.of_shown,
            play.of_policy,
            lacks_support=support.missing > 0,
            overweight=support.excess > 0,
            weight_wobble=None if play.wobble is None else play.wobble / record.propensities,
        )
        if play.unknown and not support.missing:  # too few for the weights to show
            leeway = play.unknown * (record.sample.most - record.sample.least)
            estimates = {kind: own.widened(leeway) for kind, own in estimates.items()}
        support = replace(support, missing=max(support.missing, play.unknown))
        if name is not None:
            rows = record.sample.effective_size(weights)
            doubt = _report_support(record, support, rows, name) or doubt
        return cls(record.sample, weights, estimates, play.note, doubt)

    @cached
    def sizes(self) -> tuple[float, float]:
        return effective_sizes(self.sample, self.weights)

    def row(self, estimator: str, base: "Weighed") -> Row:
        sample, kind = self.sample, "snips" if estimator == ANYTIME else estimator
        row = estimate_row(kind, sample, self.estimates[kind], self.sizes, base.estimates[kind])
        if estimator == ANYTIME:
            bounds = anytime_bounds(sample, self.weights, base.weights)
            row = bounded_row(ANYTIME, sample, row.value, bounds, self.sizes, row.value - row.gain)
        elif not base.sizes[0]:
            span = sample.most - sample.least
            row = replace(row, versus_logged=UNCLEAR, gain_lower=-span, gain_upper=span)
        return replace(row, note=self.note)


@dataclass(frozen=True)
class Played:
    """A policy, with the record as its model reads it."""

    record: Record
    play: Play
    single: Play  # of the item that is best by the same predictions
    overlaps: bool = False

    def weighed(self, name: str) -> Weighed:
        return Weighed.of(self.record, self.play, name, "learnt rows" * self.overlaps)

    @property
    def allows_bets(self) -> bool:
        """A bet must not know the outcomes of later rows, and needs a largest reward."""
        return self.play.wobble is None and self.record.sample.large is None

    def model_only(self, name: str = "model_only") -> Row:
        return Row(name, self.record.sample.mean(self.play.of_policy), note=_UNCHECKED)


def judge(name: str, played: Played) -> pd.DataFrame:
    """One policy, with a row for each estimator."""
    record, single = played.record, played.single
    if not _has_chances(record):
        note = f"{single.note}, by the model's own estimate"
        best = Row("best_item", record.sample.mean(single.of_policy), note=note)
        return summary(record.sample, [played.model_only(), best])
    unchecked = [] if record.has_propensities else [played.model_only()]
    return summary(record.sample, [*_checked_rows(name, played), *unchecked])


def compare(policies: Mapping[str, Played], baseline: str, estimator: str) -> pd.DataFrame:
    """A row for each policy, by one estimator."""
    record = next(iter(policies.values())).record
    if estimator == ANYTIME and not all(each.allows_bets for each in policies.values()):
        raise ValueError(
            "anytime bounds need fixed policies and a largest reward, so neither `folds` nor "
            "amounts; choose another `estimator`"
        )
    weighed = {LOGGED: Weighed.as_logged(record.sample)}
    if _has_chances(record):
        weighed |= {name: each.weighed(name) for name, each in policies.items()}
    base, rows = weighed.get(baseline), []
    for name, own in weighed.items():
        row = replace(own.row(estimator, base or own), estimator=name)
        if base is None or own is base:
            row = _without_gain(row, name)
        rows.append(_undecided(row, own.doubt or (base.doubt if base else "")))
    rows += [each.model_only(name) for name, each in policies.items() if name not in weighed]
    _report_scarcity(record.sample, min(own.sizes[1] for own in weighed.values()), rows)
    table = pd.DataFrame(map(asdict, rows)).drop(columns="versus_best_item")
    names = {"estimator": "policy", "versus_logged": "versus_baseline"}
    table.loc[table["estimator"] == baseline, "versus_logged"] = "baseline"
    return table.rename(columns=names).set_index("policy")


def checked_estimator(estimator: str | None, is_alone: bool) -> str:
    if estimator is not None and is_alone:
        raise ValueError("one policy gets a row for every `estimator`; drop it, or set `baseline`")
    if estimator not in (None, *_WEIGHTED, ANYTIME):
        hint = suggestion(str(estimator), [*_WEIGHTED, ANYTIME])
        raise ValueError(f"estimator is {estimator!r}; {hint}")
    return estimator or ROBUST


def _has_chances(record: Record) -> bool:
    """Whether the propensities are known, or may be taken for those of a uniform choice."""
    if record.has_propensities:
        return True
    if uneven := record.unevenness():
        report(
            f"{record.name} has no propensity column and is not uniform ({uneven}), so only "
            "the model's own estimate is given; to check it, set the `propensity` option"
        )
        return False
    report_assumed(record)
    return True


def _checked_rows(name: str, played: Played) -> list[Row]:
    sample = played.record.sample
    own, base = played.weighed(name), Weighed.as_logged(sample)
    single = Weighed.of(played.record, played.single, None)
    rows = [
        replace(
            own.row(kind, base),
            versus_best_item=verdict(sample, *(estimate - single.estimates[kind]).interval(sample)),
        )
        for kind, estimate in own.estimates.items()
    ]
    if played.allows_bets:
        rows.append(replace(own.row(ANYTIME, base), note="holds however often you look"))
    rows.append(replace(single.row(ROBUST, base), estimator="best_item"))
    return [_undecided(row, own.doubt) for row in rows]


def _report_support(record: Record, support: Support, effective_rows: float, name: str) -> str:
    """Returns the reason why nothing follows from this log, if there is one."""
    if support.excess > WRONG_PROPENSITIES:
        report(
            f"the weights average {1 + support.excess:.3g} and cannot average more than 1: the "
            "propensities are wrong, or rows are missing; distrust these estimates"
        )
        return "wrong propensities"
    if support.is_impossible:
        report(
            f"{record.name} seldom shows {support.example}, against its propensities, so distrust "
            "these estimates: rows are missing, or a column of the context describes the item and "
            "must be in `items` too"
        )
        return "the rows contradict the propensities"
    if support.missing > _WORTH_SAYING:
        example = f", such as {support.example}" if support.example else ""
        limit = "" if record.amounts is None else ", up to the largest in the log"
        is_open = record.times is None and record.lists is None
        timing = "; or if items came and went, set `time` or `eligible`" * is_open
        timing += "; or if a hold-out had a fixed rule, set `holdout`" * support.has_fixed_rows
        whose = "the model's choices" if name == MODEL else f"the choices of {quoted(name)}"
        report(
            f"{record.name} cannot answer for about {support.missing:.1%} of {whose}, "
            f"which it never or hardly ever made{example}. The intervals allow any reward there"
            f"{limit}. To narrow them, serve with `epsilon` above 0{timing}"
        )
    elif 0 < effective_rows < min(_FEW_ROWS, record.sample.draws.sum() / 100):
        report(
            f"{record.name} cannot answer: a few rows of tiny propensity outweigh the rest, so it "
            f"is worth {effective_rows:.1f} rows; for a log that can, serve with a larger `epsilon`"
        )
    return ""


def _undecided(row: Row, reason: str) -> Row:
    if not reason:
        return row
    return replace(
        row,
        versus_logged=UNCLEAR,
        versus_best_item=row.versus_best_item and UNCLEAR,
        note=row.note if row.estimator == "best_item" else f"no verdict: {reason}",
    )


def report_assumed(record: Record) -> None:
    report(
        f"{record.name} has no propensity column, so each item on offer is taken to have had the "
        "same chance in every row; if not, set the `propensity` option"
    )
