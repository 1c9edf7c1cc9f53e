"""The estimator of Improved MNL-UCB+: the MLE over the intersection of all earlier sets."""

from .confidence import ConfidenceSet, fit_mle
from .likelihood import gradient, loss
from .slsqp import minimise_on_ball


def past_levels(X, y, sizes, S, gap, outcomes):
    """The sets built on the first n rows for each n in sizes; gap is a function of the round."""
    return [ConfidenceSet(X[:n], y[:n], S, gap(n + 1), outcomes) for n in sizes]


def _least_violating(sets, start, S):
    """Minimise the sum of squared violations, which is zero exactly on the intersection."""
    return minimise_on_ball(
        lambda theta: sum(max(s.violation(theta), 0) ** 2 for s in sets),
        lambda theta: sum(
            2 * max(s.violation(theta), 0) * s.violation_gradient(theta) for s in sets
        ),
        start,
        S,
    )


def constrained_estimate(X, y, sets, S, outcomes):
    """The (K, d) estimate, and "ball", "constrained" or "empty" for the case that applied."""
    on_ball = fit_mle(X, y, S, outcomes)
    if all(s.violation(on_ball) <= 0 for s in sets):
        return on_ball, "ball"
    start = _least_violating(sets, on_ball, S)
    if max(s.violation(start) for s in sets) > 1e-4:
        return on_ball, "empty"
    estimate = minimise_on_ball(
        lambda theta: loss(theta, X, y),
        lambda theta: gradient(theta, X, y),
        start,
        S,
        [(s.violation, s.violation_gradient) for s in sets],
    )
    return estimate, "constrained"
