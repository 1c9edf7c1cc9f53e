"""Gaussian approximations of the posterior under the prior N(0, S^2/(K d) I)."""

import numpy as np
from scipy.linalg.lapack import dposv, dtrtrs
from scipy.optimize import brentq, minimize
from scipy.special import expit
from scipy.stats import norm

from . import likelihood


class LaplaceRecursion:
    """One exact one-dimensional MAP step per row, with the exact rule for forgetting.

    With several outcomes `d` counts all parameters, and every update is a batch.
    """

    def __init__(self, d, S, forgetting=1.0):
        self.prior = d / S**2 * np.eye(d)
        self.mean, self.precision, self.forgetting = np.zeros(d), self.prior, forgetting

    def update(self, x, y):
        # Forgetting: the belief to the power f, times the prior to the power 1 - f.
        kept = self.forgetting * self.precision
        self.precision = kept + (1 - self.forgetting) * self.prior
        self.mean = np.linalg.solve(self.precision, kept @ self.mean)

        direction = np.linalg.solve(self.precision, x)
        logit, variance = x @ self.mean, x @ direction
        step = brentq(lambda s: s - y + expit(logit + s * variance), -1, 1, xtol=1e-15)
        self.mean = self.mean + step * direction
        logit = x @ self.mean
        self.precision = self.precision + expit(logit) * expit(-logit) * np.outer(x, x)

    def update_batch(self, X, y, weights=None):
        """The MAP of the Gaussian times the batch's likelihood, and the Hessian there."""
        f, weights = self.forgetting, np.ones(len(X)) if weights is None else weights
        total, later = weights.sum(), weights.sum() - np.cumsum(weights)
        if f < 1:  # a geometric series over the rows that a weight stands for
            weights = (f**later - f ** (later + weights)) / (1 - f)
        kept = f**total * self.precision
        precision = kept + (1 - f**total) * self.prior
        centre = np.linalg.solve(precision, kept @ self.mean)

        shape = (-1, X.shape[1])

        def value(theta):
            loss = likelihood.loss(theta.reshape(shape), X, y, weights)
            return loss + (theta - centre) @ precision @ (theta - centre) / 2

        def gradient(theta):
            slopes = likelihood.gradient(theta.reshape(shape), X, y, weights)
            return slopes.ravel() + precision @ (theta - centre)

        def hessian(theta):
            p = likelihood.probabilities(theta.reshape(shape), X)[:, 1:]
            A = p[:, :, None] * (np.eye(p.shape[1]) - p[:, None, :])
            blocks = np.einsum("n,nkl,ni,nj->kilj", weights, A, X, X, optimize=True)
            return blocks.reshape(precision.shape) + precision

        theta = minimize(value, centre, jac=gradient, hess=hessian, method="trust-exact").x
        for _ in range(10):  # SciPy stops at a few digits
            theta = theta - np.linalg.solve(hessian(theta), gradient(theta))
        self.mean, self.precision = theta, hessian(theta)

    def deviations(self, arms):
        return np.sqrt(np.sum(arms * np.linalg.solve(self.precision, arms.T).T, axis=1))


class FullRefitLaplace:
    """Thompson sampling or UCB on the MAP and Hessian of the whole history, refitted every round.

    Equal rows are merged and Newton's method starts from the last fit, so that a hundred long
    runs are affordable.
    """

    # Squared Newton decrement: the MAP is found to a hundredth of a posterior deviation.
    TOLERANCE = 1e-4

    def __init__(self, d, S, rule, seed=None, delta=0.05):
        self.rule, self.quantile = rule, norm.ppf(1 - delta)
        self.rng = np.random.default_rng(seed)
        self.prior = d / S**2 * np.eye(d)
        self.mean, self.gradient, self.precision = np.zeros(d), np.zeros(d), self.prior
        self.root = np.sqrt(self.prior)
        self.index, self.table = {}, np.zeros((d + 2, 64))  # a column is: arm, count, clicks

    def select(self, arms):
        if self.rule == "thompson":
            noise = dtrtrs(self.root, self.rng.standard_normal(len(self.mean)))[0]
            return int(np.argmax(arms @ (self.mean + noise)))
        whitened = dtrtrs(self.root, arms.T, trans=1)[0]
        scores = arms @ self.mean + self.quantile * np.sqrt((whitened**2).sum(axis=0))
        best = np.flatnonzero(scores >= scores.max() - 1e-9)
        return int(best[0] if len(best) == 1 else self.rng.choice(best))

    def update(self, x, y):
        self._store(x, y)
        p = expit(x @ self.mean)
        self.gradient = self.gradient + (p - y) * x
        self.precision = self.precision + p * (1 - p) * x[:, None] * x
        step = dposv(self.precision, self.gradient)[1]
        for _ in range(200):
            # Moving no logit by more than 1 keeps Newton's method from overshooting.
            self.mean = self.mean - step / max(1.0, (step @ step) ** 0.5)
            self._differentiate()
            self.root, step, _ = dposv(self.precision, self.gradient)
            if step @ self.gradient <= self.TOLERANCE:
                return
        raise RuntimeError("the reference refit did not converge")

    def _store(self, x, y):
        column = self.index.setdefault(x.tobytes(), len(self.index))
        if column == self.table.shape[1]:
            self.table = np.hstack([self.table, np.zeros_like(self.table)])
        self.table[:-2, column] = x
        self.table[-2, column] += 1
        self.table[-1, column] += y

    def _differentiate(self):
        table = self.table[:, : len(self.index)]
        arms, counts, clicks = table[:-2], table[-2], table[-1]
        p = expit(self.mean @ arms)
        expected = counts * p
        self.gradient = arms @ (expected - clicks) + self.prior @ self.mean
        self.precision = (arms * (expected * (1 - p))) @ arms.T + self.prior
