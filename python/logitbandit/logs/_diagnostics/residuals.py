"""Do the outcomes agree with the model: by item, feature and time, and in new rows?"""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from logitbandit._roles import AMOUNT, TIME
from logitbandit._types import Floats
from logitbandit.logs._diagnostics.context import composition_bias
from logitbandit.logs._diagnostics.evidence import (
    FALSE_ALARM,
    Evidence,
    Sign,
    telling_z,
)
from logitbandit.logs._features import Categorical, Numeric
from logitbandit.logs._impressions import Impressions
from logitbandit.logs._messages import counted, quoted

_LEAST_MISFIT = 1.25  # a ratio of observed to expected events, or its inverse
_LEAST_SHARE = 0.02  # of the rows, for a group to matter
_PERIODS, _LEAST_BIAS = 12, 0.1
# The ratio from which new rows contradict a model, and one that follows rates as they move.
_BROKEN, _BROKEN_IF_MOVING = 2, 3
_BANDS = 4  # of the predicted chance
_MOST_SUSPECTS = 3
_TELLING_ROWS, _TELLING_AMOUNTS = 50, 20
_LARGER_AMOUNTS, _SMALLER_AMOUNTS = 4, 10  # no distribution has a median of twice its mean


def _totals(evidence: Evidence, *amounts: Floats) -> Floats:
    """Of each, for everyone, then the other strata, and then each item."""
    strata, items = evidence.strata, evidence.sample.items
    of_strata = strata.totals(evidence.contexts, np.column_stack(amounts)).T
    return np.hstack(
        [of_strata, [np.bincount(items, each, evidence.item_count) for each in amounts]]
    )


def _described(evidence: Evidence, group: int) -> tuple[str, str]:
    """The column that sets one of those groups apart, and the group as the end of a sentence."""
    strata, schema = evidence.strata, evidence.schema
    if group >= len(strata) and schema.item is not None:
        name = evidence.rows.shown.names[group - len(strata)]
        return schema.item, f" where {quoted(schema.item)} is {quoted(name)}"
    if group == 0 or group >= len(strata):
        return schema.outcomes.column, ""
    return strata.feature_of(group).name, strata.describe(group)


def _is_fitted_whole(evidence: Evidence) -> bool:
    """Whether the model learnt these rows, each in full."""
    fitted, is_final = evidence.fitted, evidence.log.stamps is None
    return fitted is not None and fitted.forgetting == 1 and is_final and evidence.earlier is None


def misfit(evidence: Evidence) -> Iterator[Sign]:
    """Observed against expected events, in the rows that the model learnt."""
    sample, schema = evidence.sample, evidence.schema
    if not _is_fitted_whole(evidence):
        return
    chances = evidence.chances
    spreads = evidence.clumping * sample.sizes * sample.unit
    rate = sample.events.sum() / sample.sizes.sum()
    sizes, found, expected, variances, pooled = _totals(
        evidence,
        sample.sizes,
        sample.events,
        sample.sizes * chances,
        spreads * chances * (1 - chances),
        spreads,
    )
    # The larger of the two variances, as counts of few events are skewed.
    seen = np.divide(found, sizes, out=np.full(len(sizes), rate), where=sizes > 0)
    variances = np.maximum(variances, pooled * seen * (1 - seen))
    leads = np.abs(found - expected) / np.sqrt(np.maximum(variances, np.finfo(float).tiny))
    # A group with an effect of its own fits, unless the norm bound stops it, which is reported.
    matters = np.zeros(len(sizes), dtype=bool)
    for place, feature in enumerate(evidence.strata.features):
        groups = evidence.strata.groups_of(place)
        matters[groups] = isinstance(feature, Numeric) & (sizes[groups] >= _LEAST_SHARE * sizes[0])
    if schema.identity is None and schema.item not in (None, *schema.roles.declined):
        matters[len(evidence.strata) :] = True
    leads *= matters & (np.maximum(found, expected) > _LEAST_MISFIT * np.minimum(found, expected))
    if leads.max() <= telling_z(2 * matters.sum()):
        return
    group = int(leads.argmax())
    column, where = _described(evidence, group)
    detail = _comparison(found[group] / sizes[group], expected[group] / sizes[group], where)
    remedy = ""
    if column == schema.item and schema.identity is None:
        remedy = f"to give each item an effect of its own, add {quoted(column)} to `features`"
    yield Sign(column, detail, remedy)


def _comparison(found: float, expected: float, where: str) -> str:
    return f"the rate of events is {found:.3g}{where}, for the model's {expected:.3g}"


def confounding_time(evidence: Evidence) -> Iterator[Sign]:
    """Residuals that move in time, while the items' shares do, in a model that stands still."""
    sample, times, count = evidence.sample, evidence.times, evidence.item_count
    is_unnamed = evidence.log.roles[TIME] is None
    is_followed = evidence.schema.timeline is not None and not is_unnamed
    if is_followed or times is None or not _is_fitted_whole(evidence):
        return
    from scipy.special import chdtrc  # slow to import

    edges = np.unique(np.quantile(times, np.arange(1, _PERIODS) / _PERIODS))
    cells = np.searchsorted(edges, times) * count + sample.items
    found, expected, spreads = (
        np.bincount(cells, each, (len(edges) + 1) * count).reshape(-1, count).astype(float)
        for each in (
            sample.events,
            sample.sizes * evidence.chances,
            sample.sizes * evidence.chances * sample.unit * evidence.clumping,
        )
    )
    squares = np.square((found - expected).sum(axis=1)) / np.maximum(spreads.sum(axis=1), 1)
    biases = np.abs(composition_bias(expected, found))
    errors = np.sqrt(spreads.sum(axis=0)) / np.maximum(expected.sum(axis=0), np.finfo(float).tiny)
    biases *= (biases > errors) & (errors > 0)
    if chdtrc(len(squares), squares.sum()) < FALSE_ALARM and biases.max() >= _LEAST_BIAS:
        time, item = evidence.time, evidence.rows.shown.names[biases.argmax()]
        detail = f"the rates move with {quoted(time)}, and so does the share of {quoted(item)}"
        remedy = "if that is when the rows happened, put it in `time`"
        yield Sign(time, detail, remedy * (is_unnamed and evidence.schema.timeline is not None))


def only_events(evidence: Evidence) -> Iterator[Sign]:
    log, fitted = evidence.log, evidence.fitted
    if fitted is not None and not fitted.may_be_sure and _has_only_events(log):
        yield Sign(evidence.schema.outcomes.column, "it has no row where nothing happened")


def _has_only_events(log: Impressions) -> bool:
    return log.total >= _TELLING_ROWS and bool(log.tally().outcomes.all())


def contradictions(evidence: Evidence) -> Iterator[Sign]:
    """Groups of new rows with far more or fewer events than the model's own interval allows."""
    fitted, schema = evidence.fitted, evidence.schema
    if fitted is None or evidence.log.stamps is not None or _has_only_events(evidence.log):
        return
    sample, known = evidence.sample, _of_known_values(evidence)
    if sample.shown @ known < _TELLING_ROWS:
        return
    chances = evidence.chances
    amounts = known * [
        sample.sizes,
        sample.events,
        sample.sizes * chances,
        sample.sizes * sample.unit,
    ]
    # Outcomes that were joined to the wrong rows are as common where the chance is low as high.
    edges = np.quantile(chances, np.arange(1, _BANDS) / _BANDS)
    bands = [chances <= edges[0], chances >= edges[-1]]
    sizes, found, expected, spreads = np.hstack(
        [_totals(evidence, *amounts), amounts @ np.transpose(bands)]
    )
    units = evidence.clumping * spreads / np.maximum(sizes, np.finfo(float).tiny)
    is_moving = schema.encoder.level is not None or fitted.forgetting < 1
    ratio, level = (
        _BROKEN_IF_MOVING if is_moving else _BROKEN,
        FALSE_ALARM / (2 * (sizes > 0).sum()),
    )
    surprises = _chance_beyond(found, expected, sizes, units, 0, ratio)
    surprises[0] = 0 if surprises[0] < level else 1  # everyone says more than any group
    for group in np.argsort(surprises, kind="stable")[
        : min((surprises < level).sum(), _MOST_SUSPECTS)
    ]:
        band = group - len(sizes) + len(bands)
        rows = np.flatnonzero(known & (bands[band] if band >= 0 else _members(evidence, group)))
        due, error = fitted.expected_events(evidence.timed_values[rows], sample.sizes[rows])
        if _chance_beyond(found[group], due, sizes[group], units[group], error, ratio) < level:
            column, where = _described(evidence, 0 if band >= 0 else group)
            where = (
                f" in the rows that it rates {('lowest', 'highest')[band]}" if band >= 0 else where
            )
            yield Sign(column, _comparison(found[group] / sizes[group], due / sizes[group], where))
            return


def _members(evidence: Evidence, group: int) -> NDArray[np.bool_]:
    if group >= len(evidence.strata):
        return np.asarray(evidence.sample.items == group - len(evidence.strata))
    return evidence.strata.members(evidence.contexts, group)


def _of_known_values(evidence: Evidence) -> NDArray[np.bool_]:
    """The model can expect nothing of an item or a category that it has not met."""
    known, values = np.ones(len(evidence.sample.rows), dtype=bool), evidence.sample.values.T
    for feature, column in zip(
        (evidence.earlier or evidence.schema).encoder.features, values, strict=False
    ):
        if isinstance(feature, Categorical):
            known &= ~(column >= len(feature.levels))
    return known


def _chance_beyond(
    found: Floats,
    expected: Floats | float,
    sizes: Floats,
    units: Floats,
    error: float,
    ratio: float,
) -> Floats:
    """Of so extreme a count, or 1 unless it is `ratio` times off. `error` is that of `expected`.

    The count of the rarer kind is negative binomial: Poisson, with a gamma mean.
    """
    from scipy.special import betainc  # slow to import

    is_common, least = expected > sizes / 2, 1e-9
    units = np.maximum(units, least)
    count, mean = (np.where(is_common, sizes - each, each) / units for each in (found, expected))
    count, mean = np.maximum(count, 0), np.maximum(mean, least)
    shape = 1 / np.maximum(np.square(error / units / mean), least)
    below = betainc(shape, count + 1, shape / (shape + mean))
    above = betainc(np.maximum(count, least), shape, mean / (shape + mean))
    return np.where(count * ratio <= mean, below, np.where(count >= ratio * mean, above, 1))


def rescaled_amounts(evidence: Evidence) -> Iterator[Sign]:
    """As when cents come in place of dollars."""
    log, schema, fitted = evidence.log, evidence.schema, evidence.fitted
    if fitted is None or log.amounts is None:
        return
    amounts = log.amounts[evidence.sample.rows]
    paid = np.flatnonzero(_of_known_values(evidence) & (amounts > 0))
    if evidence.sample.hits[paid].sum() < _TELLING_AMOUNTS:
        return
    if (ratios := fitted.amount_ratios(evidence.timed_values[paid], amounts[paid])) is None:
        return
    median, mean = float(np.median(ratios)), float(ratios.mean())
    if median > _LARGER_AMOUNTS or mean < 1 / _SMALLER_AMOUNTS:
        name = schema.roles[AMOUNT] or schema.outcomes.column
        times = f"{median if median > 1 else mean:.2g} times"
        yield Sign(
            name, f"{quoted(name)} is about {times} the model's in {counted(len(paid), 'row')}"
        )
