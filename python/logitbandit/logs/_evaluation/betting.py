"""Bounds that hold however often one looks (Waudby-Smith, Wu, Ramdas, Karampatziakis, Mineiro).

If x >= 0 has mean m, the wealth prod(1 + stake (x/m - 1)) is a martingale, and by Ville's
inequality ever reaches 1/alpha with a chance of at most alpha. Those authors adapt the stake row by
row. Here the wealth is a mean over fixed stakes, so that the order of the rows does not matter.
"""

import math

import numpy as np

from logitbandit._types import Floats
from logitbandit.logs._evaluation.estimators import Sample

_STAKES = 0.9 * 0.5 ** np.arange(16)  # the best is about 3 / sqrt(rows), over x's relative spread
_ALPHA = 0.025  # for each end
_BITS = 14  # payoffs are rounded down to these, which is safe and makes many equal
_LEAST_BOUND = 1e-12  # as a share of the mean; below it the bound is 0


def anytime_bounds(
    sample: Sample, weights: Floats, of_baseline: Floats | float = 1.0
) -> tuple[float, float, float, float]:
    """On a policy's value, and on its gain over one with other weights: by default the logged one.

    With rewards scaled to [0, 1], E[w r] is at most the value and E[w (1 - r)] at most 1 - value,
    even where the log never makes the policy's choice.
    """
    span = sample.most - sample.least
    heights = (sample.rewards - sample.least) / span
    wins, losses = weights * heights, weights * (1 - heights)
    bounds = (
        sample.least + span * min(_lower_bound(sample, wins), 1),
        sample.most - span * min(_lower_bound(sample, losses), 1),
        span * (min(_lower_bound(sample, wins + of_baseline * (1 - heights)), 2) - 1),
        span * (1 - min(_lower_bound(sample, losses + of_baseline * heights), 2)),
    )
    if bounds[0] > bounds[1] or bounds[2] > bounds[3]:  # the bets refute the propensities
        return sample.least, sample.most, -span, span
    return bounds


def _lower_bound(sample: Sample, payoffs: Floats) -> float:
    """The mean at which the wealth reaches 1/alpha. The wealth falls as that mean rises."""
    from scipy.optimize import brentq  # slow to import

    if sample.users is not None:  # one bet for each
        sample, payoffs = sample.by_user, sample.user_means(payoffs)
    mantissas, exponents = np.frexp(payoffs)
    rounded = np.ldexp(np.floor(mantissas * 2**_BITS), exponents - _BITS)
    # A sampled row stakes in proportion to its weight, and one that was left out stakes nothing.
    shares = sample.sizes / sample.sizes.max() if sample.sampled and sample.sizes is not None else 1
    distinct, codes = np.unique(rounded + 1j * shares, return_inverse=True)
    counts, highest = np.bincount(codes, sample.draws), sample.mean(payoffs)

    def log_wealth_over_goal(log_mean: float) -> float:
        returns = distinct.imag * (distinct.real / math.exp(log_mean) - 1)
        log_wealths = [counts @ np.log1p(stake * returns) for stake in _STAKES]
        return float(np.logaddexp.reduce(log_wealths) + math.log(_ALPHA / len(_STAKES)))

    if (
        highest * _LEAST_BOUND == 0
        or log_wealth_over_goal(low := math.log(highest * _LEAST_BOUND)) < 0
    ):
        return 0.0
    return math.exp(brentq(log_wealth_over_goal, low, math.log(highest), xtol=1e-10))
