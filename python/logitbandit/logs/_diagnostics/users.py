"""Are rows independent, or are those of one id alike?"""

from collections.abc import Iterator
from functools import partial

import numpy as np

from logitbandit._roles import USER
from logitbandit._types import Floats, Indices
from logitbandit.logs._diagnostics.evidence import Call, Evidence, Sign, Visits, telling_z
from logitbandit.logs._features import Categorical
from logitbandit.logs._impressions import Impressions, user_codes
from logitbandit.logs._messages import quoted
from logitbandit.logs._table import joint_codes

_LEAST_DESIGN_EFFECT = 1.2  # which makes an interval a tenth too narrow
_WAYS = 4  # in events and in their gains, over all items and within each
_LARGEST_SHARE, _MANY_USERS = 0.2, 50


def dependent_rows(evidence: Evidence) -> Iterator[Sign]:
    """The residuals of one id share a sign: their sums vary more than those of independent rows."""
    log = evidence.log
    if not evidence.visits or (log.roles[USER] is not None and evidence.call is not Call.CHECK):
        return
    effects = [max(_design_effects(evidence, visits), default=1) for visits in evidence.visits]
    if (effect := max(effects)) < _LEAST_DESIGN_EFFECT:
        return
    visits = evidence.visits[effects.index(effect)]
    name = visits.column.name
    detail = f"rows that share {quoted(name)} are alike, and worth {1 / effect:.0%} as many"
    if log.roles[USER] is not None:
        yield Sign(name, detail, "the intervals allow for it, as it is in `user`")
    elif name in evidence.schema.encoder.columns and evidence.fitted is not None:
        if evidence.call is not Call.UPDATE and name not in evidence.schema.roles.declined:
            remedy = "as a feature it mends that only in part, so fit with it in `user`"
            yield Sign(name, detail, remedy)
    elif not visits.is_whole or evidence.call is Call.CHECK:
        yield Sign(name, detail)
    else:
        remedy = "they now allow for it, as with it in `user`"
        yield Sign(name, detail, remedy, partial(Impressions.with_role, role=USER, name=name))


def _design_effects(evidence: Evidence, visits: Visits) -> Iterator[float]:
    """Those that are beyond chance. A user's habit shows over all items, and a taste within one."""
    draws, least = visits.draws, telling_z(_WAYS * len(evidence.visits))
    groupings = [visits.codes]
    if not visits.keeps_item:
        groupings.append(joint_codes([visits.codes, draws.items], len(visits.codes)))
    for residuals, squares in _residuals(evidence, visits):
        for codes in groupings:
            products = np.bincount(codes, residuals) ** 2 - np.bincount(codes, squares)  # of pairs
            if products.sum() > least * np.linalg.norm(products):
                yield float(1 + products.sum() / squares.sum())


def _residuals(evidence: Evidence, visits: Visits) -> Iterator[tuple[Floats, Floats]]:
    """Each row's sum, and sum of squares: for whether it had events, and for what they brought.

    They are from the model, or without one from each item's mean. The own effects of an id that
    keeps its item are left out, since the log cannot tell them from the item's.
    """
    draws, encoder, fitted = visits.draws, evidence.schema.encoder, evidence.fitted
    values = draws.values.copy()
    for j in encoder.columns.get(visits.column.name, ()) if visits.keeps_item else ():
        if isinstance(feature := encoder.features[j], Categorical):
            values[:, j] = len(feature.levels)
    if fitted is None:
        chances = _item_means(draws.items, draws.hits / draws.shown, draws.sizes)
    else:
        chances = fitted.event_chances(values)
    squares = draws.unit**2 * (draws.hits * (1 - 2 * chances) + draws.shown * chances**2)
    yield draws.events - draws.sizes * chances, squares
    paid = (draws.hits > 0) & (draws.gains > 0)
    if not paid.any() or np.ptp(draws.gains[paid]) == 0:
        return
    gains = np.where(paid, draws.gains, 1)
    ratios = None if fitted is None else fitted.amount_ratios(values, gains)
    logs = np.log(gains if ratios is None else ratios)
    residuals = paid * (logs - _item_means(draws.items, logs, paid.astype(float)))
    yield residuals, residuals**2


def _item_means(items: Indices, numbers: Floats, weights: Floats) -> Floats:
    totals = np.maximum(np.bincount(items, weights), np.finfo(float).tiny)
    return np.asarray(np.bincount(items, weights * numbers) / totals)[items]


def one_large_user(evidence: Evidence) -> Iterator[Sign]:
    log = evidence.log
    if (name := log.roles[USER]) is None:
        return
    column = log.table[name]
    sizes = np.bincount(user_codes(column), log.draws)[: len(column.labels[1])]
    if len(sizes) >= _MANY_USERS and (share := sizes.max() / log.draws.sum()) > _LARGEST_SHARE:
        label = column.labels[1][sizes.argmax()]
        yield Sign(name, f"{quoted(name)} is {quoted(label)} in {share:.0%} of the rows")
