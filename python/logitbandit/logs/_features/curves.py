"""Which numbers get a curve, where its knots lie, and which attributes change within an item."""

from dataclasses import replace

import numpy as np

from logitbandit._types import Floats, Indices
from logitbandit.logs._features.columns import Numeric
from logitbandit.logs._features.encoder import Encoder
from logitbandit.logs._features.terms import CURVE, DEPARTURE, Curve, Departure, Term, as_origins
from logitbandit.logs._table import totals_by_value

# Prior deviations at first, over the whole range. A curve that only items tell apart starts lower.
_WEIGHT, _ITEMS_WEIGHT = 1.0, 0.5
_INTERVALS = 16, 8, 4, 2
# In parameters, all within what the posterior keeps whole.
_SHARED_BUDGET, _SOLE_BUDGET, _ITEM_BUDGET, _CROSS_BUDGET = 128, 1024, 32, 2**12
_MOST_CROSSED = 2**17  # with more, not even two intervals are worth their cost
_LEAST_SHARE = 0.01  # of the rows, beyond the two commonest values, which a line fits
_NEAR = 0.05  # scales; a knot this close to the centre gives way to it
_EVEN_INTERVALS = 8
_TELLING_SAMPLES = 100  # fewer show only a number's centre and spread


def with_curves(
    encoder: Encoder, samples: dict[int, tuple[Floats, Floats]], outcomes: int, is_log: bool
) -> Encoder:
    """`samples` has the values and the weights of each numeric feature, by its position."""
    spreads = {j: _distinct(*sample) for j, sample in samples.items()}
    if is_log:
        bent = [
            j for j, (_, shares) in spreads.items() if np.sort(shares)[:-2].sum() > _LEAST_SHARE
        ]
    else:  # two sample visitors have two ages
        bent = [j for j, (values, _) in spreads.items() if not np.isin(values, (0, 1)).all()]
    items = encoder.items
    crossed = [j for j in bent if items and (j, 0) in encoder.pairs]
    room = max(_SHARED_BUDGET, 0 if items else _SOLE_BUDGET - encoder.dim * outcomes)
    own_room = min(_ITEM_BUDGET, max(_CROSS_BUDGET // max(items, 1), 2 * len(crossed) * outcomes))
    if items * own_room > _MOST_CROSSED:
        crossed = []
    terms = []
    for by_item, sources, allowed in (False, bent, room), (True, crossed, own_room):
        fitting = (n for n in _INTERVALS[by_item:] if n * len(sources) * outcomes <= allowed)
        intervals = next(fitting, 0)
        for j in sources if intervals else ():
            few = not is_log and len(samples[j][0]) < _TELLING_SAMPLES
            terms.append(_curve(encoder, j, *spreads[j], intervals, by_item, few))
    return replace(encoder, terms=(*encoder.terms, *terms))


def _distinct(values: Floats, weights: Floats) -> tuple[Floats, Floats]:
    """The values that are not missing, with their shares of all the rows."""
    distinct, totals = totals_by_value(values, weights)
    shares = totals / weights.sum()
    return distinct[~np.isnan(distinct)], shares[~np.isnan(distinct)]


def _curve(
    encoder: Encoder,
    j: int,
    values: Floats,
    shares: Floats,
    intervals: int,
    by_item: bool,
    few: bool,
) -> Curve:
    feature = encoder.features[j]
    assert isinstance(feature, Numeric)
    if few:  # closest near the centre, where most values will lie
        places = np.sinh(np.linspace(-2, 2, intervals + 1)) / np.sinh(2)
        reach = np.where(places < 0, feature.centre - feature.low, feature.high - feature.centre)
        inner = (feature.centre + places * reach)[1:-1]
    else:
        inner = _quantiles(values, shares, intervals)[1:-1]
    # The curve is 0 at the centre, so rows that lack the number have no coefficient in common.
    gaps = np.abs(inner - feature.centre)
    if len(inner) == intervals - 1 or gaps.min(initial=np.inf) < _NEAR * feature.scale:
        inner = np.delete(inner, gaps.argmin())
    knots = np.unique([feature.low, *inner, feature.centre, feature.high])
    of_items = by_item or (encoder.has_identity and j < encoder.item_features)
    curve = Curve(
        name=CURVE,
        source=j,
        by_item=by_item,
        weight=_ITEMS_WEIGHT if of_items else _WEIGHT,
        knots=tuple(knots.tolist()),
        root=int(np.searchsorted(knots, feature.centre)),
        blank=feature.centre,
    )
    return replace(curve, shares=tuple((curve.block(values).T @ shares).tolist()))


def _quantiles(values: Floats, shares: Floats, intervals: int) -> Floats:
    """A common value, such as 0, takes up one interval and leaves the others to the rest."""
    if len(values) <= intervals + 1:
        return values
    falling = np.sort(shares)[::-1]
    rests = shares.sum() - np.append(0, np.cumsum(falling[: intervals - 1]))
    running = np.cumsum(np.minimum(shares, np.min(rests / np.arange(intervals, 0, -1))))
    # The rounding keeps the order of a sum from deciding on which side of a tie a knot falls.
    steps = np.round(running / running[-1] * intervals, 9)
    even = np.arange(intervals + 1.0)
    if intervals > _EVEN_INTERVALS:  # the tails are long, and so get more of the knots
        even = np.round((even + intervals * np.sin(np.pi / 2 * even / intervals) ** 2) / 2, 9)
    return values[np.searchsorted(steps, even)]


def with_departures(
    encoder: Encoder, known: Floats, listed: Floats, values: Floats, weights: Floats
) -> Encoder:
    """With a departure for each numeric attribute that has had two values in one item.

    `known` and `listed` are the catalogue's values before and after the rows, which have `values`.
    An item's usual value is the one known so far, or else its mean in the first rows that have it.
    """
    terms: dict[object, Term] = {term.key: term for term in encoder.terms}
    for j, feature in enumerate(encoder.of_item if encoder.items else ()):
        if not isinstance(feature, Numeric):
            continue
        before, usual = terms.get((DEPARTURE, j, False)), np.full(encoder.items + 1, np.nan)
        if before is None:
            usual[known[:, 0].astype(np.intp)] = known[:, j]
        else:
            usual[: len(before.origin_array)] = before.origin_array
        present = ~np.isnan(values[:, j])
        levels, own = values[present, 0].astype(np.intp), values[present, j]
        usual = np.where(np.isnan(usual), _means(levels, own, weights[present], len(usual)), usual)
        departures = own - usual[levels], listed[:, j] - usual[listed[:, 0].astype(np.intp)]
        if before is not None or any((np.abs(each) > 0).any() for each in departures):
            term = Departure(
                name=DEPARTURE,
                source=j,
                origins=as_origins(usual[:-1]),
                scale=feature.scale,
                largest=feature.high - feature.low,
            )
            terms[term.key] = term
    changed = tuple(terms.values())
    return encoder if changed == encoder.terms else replace(encoder, terms=changed)


def _means(levels: Indices, values: Floats, weights: Floats, count: int) -> Floats:
    """They are exact where an item has one value, and NaN where it has none."""
    some = np.full(count, np.nan)
    np.fmin.at(some, levels, values)
    sums = np.bincount(levels, weights * (values - some[levels]), count)
    sizes: Floats = np.maximum(np.bincount(levels, weights, count), np.finfo(float).tiny)
    return np.asarray(some + sums / sizes)
