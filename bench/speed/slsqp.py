"""The published method, done well: SciPy's SLSQP for the MLE and then for every arm.

Gradients are analytic, the loss and its gradient share one evaluation, the MLE is warm-started,
and the tolerance is 1e-7.
"""

import numpy as np
from scipy.optimize import minimize

from logitbandit._types import Floats

TOLERANCE = 1e-7


class Slsqp:
    """One round's problems on a fixed history. `theta` is flat: the K rows of Theta in turn."""

    def __init__(self, X: Floats, y: Floats, norm_bound: float, outcomes: int = 1) -> None:
        self.columns = np.ascontiguousarray(X.T)
        self.outcomes = outcomes
        self.observed = (y == np.arange(1, outcomes + 1)[:, None]) @ X
        self.ball = {
            "type": "ineq",
            "fun": lambda theta: norm_bound**2 - theta @ theta,
            "jac": lambda theta: -2 * theta,
        }
        self._latest: tuple[bytes, float, Floats] = (b"", 0.0, np.empty(0))

    def loss_and_gradient(self, theta: Floats) -> tuple[float, Floats]:
        if theta.tobytes() != self._latest[0]:
            logits = theta.reshape(self.outcomes, -1) @ self.columns
            odds = np.exp(logits)  # no guard against overflow, which these problems never need
            sums = 1 + (odds[0] if self.outcomes == 1 else odds.sum(axis=0))
            total, probabilities = np.log(sums).sum(), odds / sums
            gradient = (probabilities @ self.columns.T - self.observed).ravel()
            self._latest = (theta.tobytes(), total - self.observed.ravel() @ theta, gradient)
        return self._latest[1:]

    def mle(self, start: Floats) -> Floats:
        return minimize(
            self.loss_and_gradient,
            start,
            jac=True,
            method="SLSQP",
            constraints=[self.ball],
            tol=TOLERANCE,
        ).x

    def supports(self, directions: Floats, estimate: Floats, gap: float) -> Floats:
        level = self.loss_and_gradient(estimate)[0] + gap
        inside = {
            "type": "ineq",
            "fun": lambda theta: level - self.loss_and_gradient(theta)[0],
            "jac": lambda theta: -self.loss_and_gradient(theta)[1],
        }
        results = (
            minimize(
                lambda theta, x=x: (-x @ theta, -x),
                estimate,
                jac=True,
                method="SLSQP",
                constraints=[self.ball, inside],
                tol=TOLERANCE,
            )
            for x in directions
        )
        return np.array([-result.fun for result in results])
