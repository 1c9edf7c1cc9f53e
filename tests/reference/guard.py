"""The guard's quantities, from one full solve for each end, and the constants of its theorem."""

import numpy as np
from scipy.special import expit


def rate_ranges(confidence_set, arms):
    """The least and the greatest click rate of each arm."""
    lower = [-confidence_set.support(-arm) for arm in arms]
    return expit(lower), expit([confidence_set.support(arm) for arm in arms])


def shortfalls_and_widths(lower, upper):
    return upper.max() - upper, upper - lower


def squared_radius(S, gap, late):
    return 8 * (1 + S) ** 2 * gap + (late + 1) * S**2


def potential(d, T):
    return d * np.log1p(T / d)


def largest_mixture_gap(d, S, n, delta):
    return -np.log(delta) + d / 2 + d / 2 * np.log1p(S**2 * n / (4 * d**2))


def closed_form(A, B, slopes_at_best):
    return A * np.sqrt(slopes_at_best) + 1.5 * (A**2 + B)
