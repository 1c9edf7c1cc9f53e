"""Does the context come before the choice? Then, given the propensities, no item goes with it."""

from collections.abc import Iterator

import numpy as np

from logitbandit._types import Floats
from logitbandit.logs._diagnostics.evidence import Evidence, Sign, telling_z
from logitbandit.logs._diagnostics.roles import propensities_of
from logitbandit.logs._features import Slot
from logitbandit.logs._impressions import is_period_name
from logitbandit.logs._messages import quoted

_LEAST_EXCESS = 1.1  # of an item's rows in a group, over those due
_LEAST_BIAS = 0.05  # of an item's log rate
_SWEEPS = 3  # few, so that a column which all but decides the item keeps the effect that they share
_MANY_ROWS = 10
_SLOW = 0.2  # of the changes that a column would have in a random order


def follows_the_item(evidence: Evidence) -> Iterator[Sign]:
    """In any group of visitors an item's weights average at most 1, even without support.

    Where the log has no propensities, an item's share of all rows stands for them.
    """
    sample, strata, count = evidence.sample, evidence.strata, evidence.item_count
    if count < 2 or not strata.features:
        return
    found = propensities_of(evidence)
    if found is None and evidence.log.propensity_columns:
        return
    shares = np.bincount(sample.items, sample.sizes, count) / sample.sizes.sum()
    chances = shares[sample.items] if found is None else found[1]
    weights, sizes = np.nan_to_num(1 / chances), sample.sizes * ~np.isnan(chances)
    spreads = evidence.clumping * sizes * sample.unit
    totals, squares, events = strata.item_totals(
        evidence.contexts,
        sample.items,
        count,
        sizes * weights,
        spreads * weights**2,
        weights * sample.events * sample.gains,
    )
    visitors, spread = strata.totals(evidence.contexts, np.column_stack([sizes, spreads])).T[
        ..., None
    ]
    due = visitors * np.maximum(
        totals[0] / visitors[0], 1
    )  # wrong propensities are no column's fault
    with np.errstate(divide="ignore", invalid="ignore"):
        # The variance of w - 1, as seen and as it would be with weights of this size.
        units = spread / visitors
        variances = np.maximum(
            squares - 2 * units * totals + spread, squares / totals * visitors - spread
        )
        leads = np.nan_to_num((totals - due) / np.sqrt(variances), posinf=0)
    leads *= totals > _LEAST_EXCESS * due
    least = telling_z((totals > 0).sum())
    named = set(evidence.schema.roles.declined)
    for column, feature in enumerate(strata.features):
        groups = strata.groups_of(column)
        if leads[groups].max() <= least or feature.name in named or isinstance(feature, Slot):
            continue
        values = evidence.contexts[:, column]
        biases = np.abs(composition_bias(totals[groups], events[groups]))
        telling = leads[groups] * (biases >= _LEAST_BIAS)
        if 2 * len(np.unique(values)) > len(values):  # all of a row's impressions got it at once
            telling /= np.sqrt(sample.shown @ sample.shown / sample.shown.sum())
        if telling.max() <= least or _follows_time(evidence, feature.name, values):
            continue
        place, item = np.unravel_index(telling.argmax(), telling.shape)
        group = groups.start + int(place)
        counts = sample.shown[strata.members(evidence.contexts, group) & (sample.items == item)]
        if (
            len(counts) >= _MANY_ROWS
            and telling.max() ** 2 * counts.mean() < least**2 * counts.var()
        ):
            continue  # a report's counts vary that much from row to row anyway
        named.add(feature.name)
        label, times = evidence.rows.shown.names[item], totals[group, item] / due[group, item]
        detail = f"{quoted(label)} has {times:.2g} times its share of the rows"
        yield Sign(feature.name, detail + strata.describe(group))


def composition_bias(sizes: Floats, events: Floats) -> Floats:
    """By how much each item's log rate owes to the groups (the rows here) that it was shown in.

    A rate is taken for a group's factor times an item's, by iterative proportional fitting.
    """
    tiny, of_items = np.finfo(float).tiny, np.ones(sizes.shape[1])
    for _ in range(_SWEEPS):
        of_groups = events.sum(axis=1) / np.maximum(sizes @ of_items, tiny)
        of_items = events.sum(axis=0) / np.maximum(of_groups @ sizes, tiny)
    own = of_groups @ sizes / np.maximum(sizes.sum(axis=0), tiny)
    usual = of_groups @ sizes.sum(axis=1) / sizes.sum()
    return np.asarray(np.log(np.maximum(own, tiny) / max(usual, tiny)) * (own > 0))


def _follows_time(evidence: Evidence, name: str, values: Floats) -> bool:
    """No choice moves the calendar."""
    if is_period_name(name, len(np.unique(values))):
        return True
    if evidence.times is None:
        return False
    values = np.nan_to_num(values)
    in_order = values[np.lexsort((values, evidence.times))]
    moments = np.sort(evidence.times)
    changes = np.diff(in_order) != 0
    if (np.diff(moments) == 0).mean() > 1 / 2:  # as in a report: one value for each moment
        return not (changes & (np.diff(moments) == 0)).any()
    shares = np.unique(values, return_counts=True)[1] / len(values)
    return bool(changes.mean() <= _SLOW * (1 - shares @ shares))
