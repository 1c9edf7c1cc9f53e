"""The MLE on a ball, the ridge MLE, and the support function of a level set of the loss."""

import numpy as np
from scipy.optimize import brentq, root

from .likelihood import gradient, hessian, loss
from .slsqp import minimise_on_ball


def fit_mle(X, y, norm_bound, outcomes=1, ridge=0.0):
    """The (K, d) minimiser of loss + ridge |theta|^2 / 2 on the Frobenius ball."""
    return minimise_on_ball(
        lambda theta: loss(theta, X, y) + ridge * np.sum(theta**2) / 2,
        lambda theta: gradient(theta, X, y) + ridge * theta,
        np.zeros((outcomes, X.shape[1])),
        norm_bound,
    )


def fit_ridge(X, y, ridge, outcomes=1):
    """The (K, d) minimiser of loss + ridge |theta|^2 / 2 over the whole space."""
    # The penalty alone exceeds the loss at 0 beyond this radius.
    radius = np.sqrt(2 * (len(X) + 1) * np.log(outcomes + 1) / ridge)
    rough = fit_mle(X, y, radius, outcomes, ridge)
    polished = root(
        lambda v: gradient(v.reshape(rough.shape), X, y).ravel() + ridge * v,
        rough.ravel(),
        jac=lambda v: hessian(v.reshape(rough.shape), X) + ridge * np.eye(v.size),
    )
    return polished.x.reshape(rough.shape)


class ConfidenceSet:
    """{|theta| <= norm_bound, loss(theta) <= min_loss + gap}.

    With a ridge, the loss includes it and `min_loss` is taken over the whole space.
    """

    def __init__(self, X, y, norm_bound, gap, outcomes=1, ridge=0.0):
        self.X, self.y, self.norm_bound, self.gap, self.ridge = X, y, norm_bound, gap, ridge
        self.centre = fit_mle(X, y, norm_bound, outcomes, ridge)
        self.estimate = fit_ridge(X, y, ridge, outcomes) if ridge else self.centre
        self.min_loss = self.loss(self.estimate)

    def loss(self, theta):
        return loss(theta, self.X, self.y) + self.ridge * np.sum(theta**2) / 2

    def violation(self, theta):
        return self.loss(theta) - self.min_loss - self.gap

    def violation_gradient(self, theta):
        return gradient(theta, self.X, self.y) + self.ridge * theta

    def contains(self, theta):
        return np.linalg.norm(theta) <= self.norm_bound and self.violation(theta) <= 0

    def last_member_towards(self, point):
        """Where the segment from the centre to a point of the ball leaves the set."""
        step = point - self.centre
        if self.violation(self.centre + step) <= 0:
            return point
        return self.centre + brentq(lambda s: self.violation(self.centre + s * step), 0, 1) * step

    def support_point(self, direction):
        """A member of the set that maximises <direction, theta>."""
        if not np.any(direction):
            return self.centre
        unit = np.reshape(direction, self.centre.shape) / np.linalg.norm(direction)
        on_sphere = self.norm_bound * unit
        if self.violation(on_sphere) <= 0:
            return on_sphere
        point = minimise_on_ball(
            lambda theta: -np.sum(unit * theta),
            lambda _: -unit,
            self.last_member_towards(on_sphere),
            self.norm_bound,
            [(self.violation, self.violation_gradient)],
        )
        return self.last_member_towards(point)

    def support(self, direction):
        return np.vdot(direction, self.support_point(direction))

    def sample_members(self, count, rng):
        """Random points of the set's boundary, where a wrong bound shows first."""
        points = rng.normal(size=(count, *self.centre.shape))
        return [self.last_member_towards(self.norm_bound * p / np.linalg.norm(p)) for p in points]
