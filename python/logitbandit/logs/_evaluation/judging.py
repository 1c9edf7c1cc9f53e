"""From a policy's choices in a log to the table that judges them.

Each estimate is a row, judged by its paired difference from the logged policy.
"""

import math
from dataclasses import asdict, dataclass, replace

import numpy as np
import pandas as pd

from logitbandit._types import Floats
from logitbandit.logs._evaluation.betting import anytime_bounds
from logitbandit.logs._evaluation.estimators import Estimate, Sample, logged, weighted_estimates
from logitbandit.logs._evaluation.playing import Play, Player
from logitbandit.logs._evaluation.record import Record
from logitbandit.logs._evaluation.support import Support, check_support
from logitbandit.logs._messages import listing, report

UNCLEAR = "unclear"
_ENOUGH_EVENTS = 100  # fewer give a relative error over 20% at the 95% level
_NEGLIGIBLE = 1e-3  # of the mean absolute reward; rounded propensities can fake a smaller gain

_WORTH_SAYING = 0.002  # a missing share of the weight
_WRONG_PROPENSITIES = 0.1  # a share of the weight too many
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
    margin = _NEGLIGIBLE * sample.mean(np.abs(sample.rewards) * sample.events)
    return "better" if lower > margin else "worse" if upper < -margin else UNCLEAR


def effective_sizes(sample: Sample, weights: Floats) -> tuple[float, float]:
    return sample.effective_size(weights), sample.effective_size(weights * sample.events)


def bounded_row(
    name: str,
    sample: Sample,
    value: float,
    bounds: tuple[float, float, float, float],
    sizes: tuple[float, float],
) -> Row:
    """`bounds` are those of the value and then of the gain. They are cut to what is possible."""
    base = sample.mean(sample.rewards)
    least, most = min(sample.least, value), max(sample.most, value)  # as they are, for a NaN
    lower, upper = max(bounds[0], least), min(bounds[1], most)
    gains = max(bounds[2], least - sample.most), min(bounds[3], most - sample.least)
    return Row(name, value, lower, upper, *sizes, verdict(sample, *gains), value - base, *gains)


def estimate_row(name: str, sample: Sample, estimate: Estimate, sizes: tuple[float, float]) -> Row:
    value, span = sample.mean(estimate.guess.values), sample.most - sample.least
    if sizes[0]:
        gain = estimate - logged(sample)
        bounds = *estimate.interval(sample), *gain.interval(sample)
    else:  # no row agrees with the policy, which leaves a normalised mean as 0/0
        bounds = sample.least, sample.most, -span, span
        value = math.nan if name in ("snips", "replay") else value
    return bounded_row(name, sample, value, bounds, sizes)


def summary(sample: Sample, rows: list[Row]) -> pd.DataFrame:
    """The first of the rows is about the policy that was asked for."""
    as_logged = logged(sample)
    sizes = effective_sizes(sample, as_logged.guess.slopes)
    whole = estimate_row("logged", sample, as_logged, sizes)
    base = Row("logged", whole.value, whole.lower, whole.upper, *sizes)
    events = rows[0].effective_events
    if events < _ENOUGH_EVENTS and all(row.versus_logged in (UNCLEAR, "") for row in rows):
        clicks = sample.events.sum() if sample.sizes is None else sample.events @ sample.sizes
        noun, needed = ("clicks", "about") if sample.large is None else ("amounts", "well over")
        report(
            f"too few {noun} to rank policies: about {events:,.0f} of the log's {clicks:,.0f} "
            f"count for this one, and it takes {needed} {_ENOUGH_EVENTS} to know its value "
            "within 20%"
        )
    return pd.DataFrame(map(asdict, [base, *rows])).set_index("estimator")


def judge(
    record: Record,
    player: Player,
    wobbles: tuple[Floats, Floats] | None = None,
    overlaps: bool = False,
) -> pd.DataFrame:
    """`wobbles` are those of the policy's and the single item's chances, if folds were fitted."""
    if record.has_propensities:
        return summary(record.sample, _checked_rows(record, player, wobbles, overlaps))
    model_only = Row("model_only", record.sample.mean(player.personal.of_policy), note=_UNCHECKED)
    if uneven := record.unevenness():
        report(
            f"{record.name} has no propensity column and is not uniform ({uneven}), so only "
            "the model's own estimate is given; to check it, set the `propensity` option"
        )
        note = f"{_single_choice(player)}, by the model's own estimate"
        single = Row("best_item", record.sample.mean(player.single.of_policy), note=note)
        return summary(record.sample, [model_only, single])
    report_assumed(record)
    return summary(record.sample, [*_checked_rows(record, player, wobbles, overlaps), model_only])


def _single_choice(player: Player) -> str:
    names = sorted(player.best_items)
    return f"{'always' if len(names) == 1 else 'for everyone one of'} {listing(names)}"


def _checked_rows(
    record: Record, player: Player, wobbles: tuple[Floats, Floats] | None, overlaps: bool
) -> list[Row]:
    sample = record.sample
    wobble, single_wobble = wobbles or (None, None)
    weights, support, estimates = _weigh(record, player.personal, wobble)
    single_weights, _, of_single = _weigh(record, player.single, single_wobble)
    sizes, single_sizes = (effective_sizes(sample, each) for each in (weights, single_weights))
    rows = [
        replace(
            estimate_row(name, sample, estimate, sizes),
            versus_best_item=verdict(sample, *(estimate - of_single[name]).interval(sample)),
            note=record.availability.note,
        )
        for name, estimate in estimates.items()
    ]
    # A bet must not know the outcomes of later rows, and needs a largest reward.
    if wobbles is None and sample.large is None:
        bet = bounded_row("anytime", sample, rows[1].value, anytime_bounds(sample, weights), sizes)
        rows.append(replace(bet, note="holds however often you look"))
    single = estimate_row("best_item", sample, of_single["doubly_robust"], single_sizes)
    rows.append(replace(single, note=_single_choice(player)))
    doubt = _report_support(record, support, sizes[0]) or "learnt rows" * overlaps
    return [_undecided(row, doubt) for row in rows] if doubt else rows


def _weigh(
    record: Record, play: Play, wobble: Floats | None
) -> tuple[Floats, Support, dict[str, Estimate]]:
    weights = play.chances / record.propensities
    support = check_support(record, play.chances, play.wanted)
    estimates = weighted_estimates(
        record.sample,
        weights,
        play.of_shown,
        play.of_policy,
        lacks_support=support.missing > 0,
        overweight=support.excess > 0,
        weight_wobble=None if wobble is None else wobble / record.propensities,
    )
    return weights, support, estimates


def _report_support(record: Record, support: Support, effective_rows: float) -> str:
    """Returns the reason why nothing follows from this log, if there is one."""
    if support.excess > _WRONG_PROPENSITIES:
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
        report(
            f"{record.name} cannot answer for about {support.missing:.1%} of the model's choices, "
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
