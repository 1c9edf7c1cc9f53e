"""What a model that follows time has found, in words."""

from typing import NamedTuple

import numpy as np
from scipy.sparse import coo_array, csr_array

from logitbandit._types import Floats
from logitbandit.logs._features import AGE, DRIFT, HOUR, LEVEL, WEEKDAY, Curve, Encoder, Term
from logitbandit.logs._messages import listing, report
from logitbandit.logs._model.intervals import for_outcome, standard_errors
from logitbandit.logs._model.learners import AMOUNT, Learner

_TELLING_Z = 3.5  # of the highest node less the lowest, which are picked for their distance
_LEAST_CHANGE = 0.05  # in log-odds
_COMPARED_ITEMS = 64
_ODDS = "odds"
_LATEST = 3  # epochs
_MAY_BE_LATE = (
    ". The latest rates are the lowest; if rewards are still to come, set `reward_time` or `wait`"
)
DAYS = "Thursday", "Friday", "Saturday", "Sunday", "Monday", "Tuesday", "Wednesday"  # from 1970


def common_movement(encoder: Encoder) -> tuple[Floats, csr_array, dict[str, int]]:
    """The epochs' middles, what all items share at each, and the places of the other time terms."""
    level = encoder.level
    assert level is not None
    terms = {term.name: t for t, term in enumerate(encoder.terms) if term.source is None}
    middles = np.array(level.epochs)[:, :2].mean(axis=1)
    common = term_rows(encoder, terms.pop(LEVEL), middles)
    if DRIFT in terms:  # the data show only the sum of the level and the items' mean drift
        items = {0: coo_array(np.full((1, encoder.items), 1 / encoder.items))}
        epochs = {len(encoder.features) + terms[DRIFT]: encoder.terms[terms[DRIFT]].block(middles)}
        common = common + encoder.cross_terms(epochs, items, (len(middles), 1))
    if AGE in terms:
        births = encoder.terms[terms[AGE]].origin_array
        if np.nanmax(births) <= middles[0] + level.span / 16:  # their age is then the time itself
            common = common + term_rows(encoder, terms.pop(AGE), middles, int(np.nanargmin(births)))
    return middles, common, terms


def report_movement(learner: Learner) -> None:
    encoder, found = learner.schema.encoder, []
    middles, common, terms = common_movement(encoder)
    remedy = ""
    if change := _change(learner, common):
        if (
            change.noun == _ODDS
            and change.low > change.high
            and change.low >= len(middles) - _LATEST
        ):
            remedy = _MAY_BE_LATE
        found.append(
            f"the {change.noun} of all items together have varied by a factor of "
            f"{change.factor:.2f}"
        )
    if DRIFT in terms and (movers := _movers(learner, terms[DRIFT], middles)):
        found.append(f"{listing(movers)} rose or fell against the others")
    if AGE in terms:
        item = int(np.nanargmin(births := encoder.terms[terms[AGE]].origin_array))
        ages = births[item] + _knots(encoder.terms[terms[AGE]])
        if change := _change(
            learner, term_rows(encoder, terms[AGE], ages[ages <= middles[-1]], item)
        ):
            way = "fall" if change.high < change.low else "rise"
            found.append(
                f"an item's {change.noun} {way} by a factor of {change.factor:.2f} as it ages"
            )
    for name in HOUR, WEEKDAY:
        knots = _knots(encoder.terms[terms[name]]) if name in terms else None
        if knots is not None and (
            change := _change(learner, term_rows(encoder, terms[name], knots))
        ):
            high, low = (
                f"on {DAYS[at]}s" if name == WEEKDAY else f"at {knots[at] / 3600:02.0f}:00 UTC"
                for at in (change.high, change.low)
            )
            found.append(f"the {change.noun} are {change.factor:.2f} times as high {high} as {low}")
    if found:  # the test that lets time in is quicker to act than this is to speak
        report(
            f"the rates do not stand still: {'; '.join(found)}. The model follows them, so its "
            f"choices and rates are for the latest time learnt, or for a request's own{remedy}"
        )


def _knots(term: Term) -> Floats:
    assert isinstance(term, Curve)
    return np.array(term.knots)


def term_rows(encoder: Encoder, t: int, times: Floats, item: int = 0) -> csr_array:
    """One term's part of the item's arm at each time."""
    term = encoder.terms[t]
    block = term.block(times, np.full(len(times), item))
    columns = encoder.term_columns(t)[block.col, item if term.by_item else 0]
    return csr_array(
        (block.data / encoder.divisor, (block.row, columns)), (len(times), encoder.dim)
    )


class _Change(NamedTuple):
    noun: str
    factor: float
    high: int
    low: int


def _change(learner: Learner, rows: csr_array) -> _Change | None:
    """The clearest ratio of odds or amounts between the highest and lowest row, and those rows."""
    policy, clearest, most = learner.coefficients, None, _TELLING_Z
    for k, logits in enumerate((rows @ np.atleast_2d(policy.estimate).T).T):
        high, low = int(logits.argmax()), int(logits.argmin())
        if (size := logits[high] - logits[low]) > _LEAST_CHANGE:
            direction = for_outcome(csr_array(rows[[high]] - rows[[low]]), k, policy.outcomes)
            z = size / standard_errors(policy, policy.effect_interval(direction))[0]
            if z > most:
                noun = "amounts" if learner.amounts and learner.parts.get(k) == AMOUNT else _ODDS
                clearest, most = _Change(noun, float(np.exp(size)), high, low), z
    return clearest


def _movers(learner: Learner, t: int, times: Floats) -> list[str]:
    """Among the items whose estimates moved most, those that clearly did against the mean item."""
    encoder = learner.schema.encoder
    columns = encoder.term_columns(t)
    spreads = np.ptp(np.atleast_2d(learner.coefficients.estimate)[:, columns], axis=1).max(axis=0)
    items = np.argsort(-spreads, kind="stable")[:_COMPARED_ITEMS].tolist()
    walks = [term_rows(encoder, t, times, item) for item in items]
    mean = sum(walks[1:], walks[0]) / len(walks)
    names = encoder.features[0].levels  # type: ignore[union-attr]
    return [names[at] for at, own in zip(items, walks, strict=True) if _change(learner, own - mean)]
