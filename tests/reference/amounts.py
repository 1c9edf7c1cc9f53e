"""The gamma posterior of amounts, and the index for money, on dense arrays."""

import numpy as np
from scipy.optimize import brentq
from scipy.special import expit, log_expit

from reference.adaptive import bent


class GammaPosterior:
    """The converged fit of log(mean / unit), under given prior deviations and dispersion."""

    def __init__(self, X, y, scales, dispersion, unit, weights=None):
        weights = (np.ones(len(X)) if weights is None else weights) / dispersion
        prior, self.mean = np.diag(scales**-2.0), np.zeros(X.shape[1])
        for _ in range(300):
            ratios = y / unit / np.exp(X @ self.mean)
            gradient = X.T @ (weights * (1 - ratios)) + prior @ self.mean
            step = np.linalg.solve((X.T * weights * ratios) @ X + prior, gradient)
            self.mean -= step / max(1, np.abs(X @ step).max())
        assert np.abs(step).max() < 1e-10
        self.ratios = ratios
        self.covariance = np.linalg.inv((X.T * weights) @ X + prior)
        self.settled = 1 - np.diag(self.covariance) / scales**2
        self.shift = self.covariance @ X.T @ (weights * self.variances(X)) / 2

    def variances(self, arms):
        return np.einsum("ia,ab,ib->i", arms, self.covariance, arms)

    def dispersion(self):
        squares = (self.ratios - 1) ** 2
        freedom = len(squares) - self.settled.sum()
        return (4 * 1.5 + squares.sum() + np.linalg.norm(squares)) / (4 + freedom)


def shares(events, amounts, dispersion, worth, rows, gamma, batch_size):
    """`events` and `amounts` are each arm's logit or log amount, and its variance."""
    (logits, v), (etas, v_eta), (values, costs), count = events, amounts, worth.T, len(worth)
    p = expit(logits)
    means = values * p * np.exp(etas)
    best, variances = (means - costs).max(), (1 - p) ** 2 * v + v_eta
    raised = np.minimum(p * (1 + (1 - v_eta / variances) * ((best + costs) / means - 1)), 1)
    gains = raised / (1 - p + dispersion)
    crowding = max(1, min(0.7 * count, 0.7 * gamma, 5), count / 5 - 4)
    counted = np.minimum(variances, 1 + np.maximum(0, -logits))
    neglect = np.maximum(0, np.log(crowding * gains * counted * rows / gamma))
    hedge = 30 / count * (batch_size - 1) / (batch_size - 1 + rows)
    squares = 1 / 4 + hedge + 2 * neglect**2 / (neglect + 2)
    rise = log_expit(logits + bent(logits, np.sqrt(squares * v))) - log_expit(logits)
    widths = np.sqrt(rise**2 + squares * v_eta)

    def needs(level):
        gaps = np.log((level + costs) / means)
        return np.maximum(0, (widths / gaps) ** 2 - 1) / (gains * variances * batch_size)

    highest = (means * np.exp(widths) - costs).max()
    return needs(brentq(lambda u: needs(u).sum() - 1, best + 1e-12, highest, xtol=1e-14))
