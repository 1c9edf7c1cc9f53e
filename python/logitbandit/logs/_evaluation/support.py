"""Does a log make the choices that a policy would? If it does, the weights average 1.

It lacks support if their mean falls short by several standard errors, if rows with a propensity of
about 1 hold enough of the policy's other choices to move the estimate, or if an item's weights fall
far short in one of the strata. The intervals then run from mean(w r), as if the missing choices
earned the least, to that plus (1 - mean w) times the range, as if they earned the most.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from logitbandit._types import Floats
from logitbandit.logs._evaluation.estimators import Sample
from logitbandit.logs._evaluation.propensities import is_one_in
from logitbandit.logs._evaluation.record import Record
from logitbandit.logs._messages import quoted

_TELLING_ERRORS = 3  # between the weights' mean and 1
_TELLING_IF_UNIFORM = 5  # such a log lacks nothing, unless rows were filtered out of it
_FALSE_GAP = 1e-4  # the chance of one in a whole log
_FEW_ROWS = 3  # an alternative that so few of all rows would get was as good as ruled out
_MATERIAL = 0.25  # of a standard error: a missing share that could move an estimate more matters
_ROUNDING = 1e-9
WRONG_PROPENSITIES = 0.1  # a share of the weight too many


@dataclass(frozen=True)
class Support:
    missing: float  # the share of the policy's choices that the log lacks, if there is one
    excess: float  # of the weights' mean over 1, if it is beyond chance
    example: str  # of a choice that is missing
    is_impossible: bool  # a gap in a uniform log, or one that leaves the weights' mean alone
    has_fixed_rows: bool  # whether some rows, but not all, had no other choice


def check_support(record: Record, chances: Floats, wanted: Floats) -> Support:
    """`chances` are the policy's for the logged items, and `wanted` its totals in the strata."""
    sample, weights = record.sample, chances / record.propensities
    shortfall = 1 - sample.mean(weights)
    lists = record.lists
    counts = len(record.shown.names) if lists is None else lists.sizes[record.periods]
    is_uniform = is_one_in(record.propensities, counts).all()
    errors = _TELLING_IF_UNIFORM if is_uniform else _TELLING_ERRORS
    noise = errors * math.sqrt(sample.variance(weights)) + _ROUNDING
    ruled_out = _ruled_out(record, chances, weights)
    gap, example = _widest_gap(record, weights, wanted)
    missing = max(shortfall if shortfall > noise else 0, ruled_out, gap)
    is_impossible = gap > (0 if is_uniform else 2 * (max(shortfall, 0) + noise))
    excess = -shortfall if shortfall < -noise else 0
    has_fixed_rows = bool(ruled_out and (record.propensities < 1).any())
    return Support(missing, excess, example, is_impossible, has_fixed_rows)


def check_items(record: Record) -> tuple[Floats, str]:
    """The share of the visitors that each item lacks in some stratum, as in `_widest_gap`.

    With it comes any evidence that an item was shown more often than its propensities allow.
    """
    from scipy.special import kl_div  # slow to import

    strata, sizes, names = record.strata, record.impressions, record.shown.names
    weights = sizes / record.propensities
    (found,) = strata.item_totals(record.contexts, record.items, len(names), weights)
    wanted = strata.spread(record.contexts, sizes, record.periods, record.offers)
    units = np.ones(len(names))
    np.maximum.at(units, record.items, 1 / record.propensities)
    surprises = kl_div(found, np.maximum(wanted, _ROUNDING)) / (units * _draw_size(record))
    telling = surprises > math.log((1 + np.sum(wanted > 0)) / _FALSE_GAP)
    missing = (telling * (wanted - found)).max(axis=0) / np.maximum(wanted[0], _ROUNDING)
    if not (excess := surprises * telling * (found > wanted * (1 + WRONG_PROPENSITIES))).any():
        return missing, ""
    group, item = np.unravel_index(excess.argmax(), excess.shape)
    return missing, (
        f"{quoted(names[item])} has {found[group, item] / wanted[group, item]:.2g} times the rows "
        f"that its propensities allow{strata.describe(int(group))}"
    )


def are_certain(sample: Sample, propensities: Floats) -> NDArray[np.bool_]:
    return np.asarray((1 - propensities) * sample.draws.sum() <= _FEW_ROWS)


def _draw_size(record: Record) -> float:
    """How many impressions may go one way together, as those of a user may."""
    size = float(np.max(record.impressions)) if record.log.sampled else 1.0
    if record.users is None:
        return size
    return size * record.sample.mean(record.sample.draws / record.independent_draws)


def _ruled_out(record: Record, chances: Floats, weights: Floats) -> float:
    """The share that the policy would give other items, in rows whose propensity is about 1."""
    sample = record.sample
    share = sample.mean(are_certain(sample, record.propensities) * (1 - chances))
    error = math.sqrt(sample.variance(weights * (sample.rewards - sample.mean(sample.rewards))))
    return share if share > _MATERIAL * error / (sample.most - sample.least) + _ROUNDING else 0.0


def _widest_gap(record: Record, weights: Floats, wanted: Floats) -> tuple[float, str]:
    """A group of visitors in which an item's weights fall short, as a share of all rows.

    Were no choice rarer than the rarest logged, no weight would exceed its inverse. Counted in
    that unit, a group's weights would have a lower tail no heavier than Poisson's.
    """
    from scipy.special import kl_div  # slow to import

    sizes, names = record.impressions, record.shown.names
    (found,) = record.strata.item_totals(record.contexts, record.items, len(names), sizes * weights)
    unit = _draw_size(record) / np.min(record.propensities)
    surprises: Floats = kl_div(np.minimum(found, wanted), wanted) / unit
    surprises[0] *= 0.99  # of two examples that are as good, the narrower says more
    group, item = np.unravel_index(surprises.argmax(), surprises.shape)
    telling = surprises[group] > math.log((1 + np.sum(wanted > 0)) / _FALSE_GAP)
    share = float(np.sum((wanted - found)[group], where=telling) / np.sum(sizes))
    return share, quoted(names[item]) + record.strata.describe(int(group)) if share else ""
