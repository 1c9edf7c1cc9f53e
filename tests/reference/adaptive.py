"""AdaptiveUCB's posterior, index and spreading, on dense arrays. Parameters are (K, dim)."""

import numpy as np
from scipy.optimize import brentq
from scipy.special import expit, logit, softmax


def _probabilities(theta, X):
    return softmax(np.column_stack([np.zeros(len(X)), X @ theta.T]), axis=1)


def derivatives(theta, X, y, weights):
    """The gradient and Hessian of the weighted loss."""
    p = _probabilities(theta, X)[:, 1:]
    residuals = p - np.equal.outer(y, np.arange(1, len(theta) + 1))
    curvatures = p[:, :, None] * (np.eye(len(theta)) - p[:, None, :]) * weights[:, None, None]
    hessian = np.block([[(X.T * a) @ X for a in row] for row in curvatures.transpose(1, 2, 0)])
    return ((residuals.T * weights) @ X).ravel(), hessian


def laplace(X, y, weights, centre, precision):
    """The mode of N(centre, precision^-1) times the likelihood, and the Hessian there."""
    theta = centre.copy()
    for _ in range(300):
        gradient, hessian = derivatives(theta, X, y, weights)
        gradient += precision @ (theta - centre).ravel()
        step = np.linalg.solve(hessian + precision, gradient).reshape(theta.shape)
        move = np.abs(X @ step.T).max()
        theta -= step / max(1, move)
        if move < 1e-11:
            return theta, hessian + precision
    raise AssertionError("the reference did not converge")


class AdaptivePosterior:
    """The converged fit under given prior standard deviations, shaped like the parameters."""

    def __init__(self, X, y, scales, rewards=(1.0,), weights=None):
        weights = np.ones(len(X)) if weights is None else weights
        self.rewards = np.append(0.0, rewards)
        self.prior = np.broadcast_to(scales, (len(rewards), X.shape[1])).ravel() ** -2.0
        zero = np.zeros((len(rewards), X.shape[1]))
        self.mean, self.precision = laplace(X, y, weights, zero, np.diag(self.prior))
        self.settled = 1 - np.diag(self.covariance) * self.prior
        self.slopes, self.noise = self._slopes_and_noises(X) @ weights
        self._fitted = self.mean, X, weights
        self.skew = self.skew_given(self.covariance)

    @property
    def covariance(self):
        return np.linalg.inv(self.precision)

    def skew_given(self, covariance):
        """Minus half the gradient of tr(C H) at the mode, by differences in each row's logits."""
        mean, X, weights = self._fitted
        outcomes, step = len(mean), 1e-4
        blocks = covariance.reshape(outcomes, X.shape[1], outcomes, X.shape[1])
        spreads = np.einsum(
            "kalb,ia,ib->ikl", blocks, X, X, optimize=["einsum_path", (0, 1), (0, 1)]
        )

        def traces(shift):
            p = softmax(np.column_stack([np.zeros(len(X)), X @ mean.T + shift]), axis=1)[:, 1:]
            return np.einsum("ik,ikk->i", p, spreads) - np.einsum("ik,ikl,il->i", p, spreads, p)

        slopes = np.array([traces(step * k) - traces(-step * k) for k in np.eye(outcomes)])
        return -((slopes / (2 * step) * weights) @ X).ravel() / 2

    def intervals(self, logits, directions, quantile):
        """Centred on the posterior's mean, but no further than half way to an end."""
        spread = directions @ self.covariance
        reach = quantile * np.sqrt((spread * directions).sum(axis=1))
        centres = logits + np.clip(spread @ self.skew, -reach / 2, reach / 2)
        return np.column_stack([centres - reach, centres + reach])

    def take_in(self, x, outcome):
        row = x[None], np.array([outcome]), np.ones(1)
        self.mean, self.precision = laplace(*row, self.mean, self.precision)
        slope, noise = self._slopes_and_noises(x[None])[:, 0]
        self.slopes, self.noise = self.slopes + slope, self.noise + noise

    def next_scales(self, groups, start):
        """One step towards the scales at which the evidence is stationary."""
        together = np.equal.outer(groups, groups)
        sizes, counts = self.mean**2 @ together, self.settled.reshape(self.mean.shape) @ together
        return np.sqrt((sizes + 2 * start**2) / (counts + 2))

    def reward_logits(self, arms):
        """The logit of each arm's reward on a scale of 0 to 1, and its gradient."""
        p, heights = _probabilities(self.mean, arms), self._heights()
        q = p @ heights
        slopes = (p * (heights - q[:, None]))[:, 1:] / (q * (1 - q))[:, None]
        return logit(q), (slopes[:, :, None] * arms[:, None, :]).reshape(len(arms), -1)

    def beliefs(self, arms, covariance=None):
        """Those logits and their variances."""
        logits, directions = self.reward_logits(arms)
        covariance = self.covariance if covariance is None else covariance
        return logits, ((directions @ covariance) * directions).sum(axis=1)

    def beliefs_in_choice(self, arms, covariance=None):
        """The same, with the steeper of each outcome's slope and its chord over 1.5 deviations."""
        covariance = self.covariance if covariance is None else covariance
        (outcomes, dim), heights = self.mean.shape, self._heights()
        blocks = covariance.reshape(outcomes, dim, outcomes, dim)
        spreads = np.einsum("kilb,ib->ikl", np.einsum("kalb,ia->kilb", blocks, arms), arms)
        p = _probabilities(self.mean, arms)
        q = p @ heights
        slopes = (p * (heights - q[:, None]))[:, 1:] / (q * (1 - q))[:, None]
        for k in range(outcomes):
            steps = np.copysign(1.5 * np.sqrt(spreads[:, k, k]), slopes[:, k])
            odds = p * np.exp(np.outer(steps, np.arange(outcomes + 1) == k + 1))
            chords = (np.log(odds @ heights / (odds @ (1 - heights))) - logit(q)) / steps
            slopes[:, k] = np.where(abs(chords) > abs(slopes[:, k]), chords, slopes[:, k])
        return logit(q), np.einsum("ik,ikl,il->i", slopes, spreads, slopes)

    def squared_quantiles(self, logits, variances, exploration=1.0, settled=None):
        gamma = (self.settled.sum() if settled is None else settled) / len(self.mean)
        count = len(variances)
        crowding = max(1, min(0.7 * count, 0.7 * gamma, 5), count / 5 - 4)
        played = gamma * self.noise / self.slopes**2
        counted = np.minimum(variances, 1 + np.maximum(0, -logits))
        neglect = np.maximum(0, np.log(crowding * counted / played))
        return exploration * (1 / 4 + 2 * neglect**2 / (neglect + 2))

    def shares(self, arms, batch_size):
        logits, variances = self.beliefs_in_choice(arms)
        efficiency = self.slopes / self.noise
        gained = (batch_size - 1) * expit(logits.max()) * expit(-logits.max())
        hedge = 30 / len(arms) * gained / (gained + self.slopes)
        squares = self.squared_quantiles(logits, variances) + hedge
        widths = bent(logits, np.sqrt(squares * variances))
        return _spread(logits, variances, widths**2 / variances, batch_size * efficiency)

    def scores(self, arms, exploration=1.0, covariance=None, settled=None):
        logits, variances = self.beliefs_in_choice(arms, covariance)
        squares = self.squared_quantiles(logits, variances, exploration, settled)
        return self.as_reward(logits + bent(logits, np.sqrt(squares * variances)))

    def as_reward(self, logits):
        return self.rewards.min() + np.ptp(self.rewards) * expit(logits)

    def _heights(self):
        return (self.rewards - self.rewards.min()) / np.ptp(self.rewards)

    def _slopes_and_noises(self, X):
        p, heights = _probabilities(self.mean, X), self._heights()
        q = p @ heights
        return np.array([q * (1 - q), p @ heights**2 - q**2])


def bent(logits, steps):
    skew = np.maximum(1 - 2 * expit(logits), 1e-100) / 3
    return np.log1p(skew * steps) / skew


def _spread(logits, variances, squared_quantiles, batch_size):
    def shares(level):
        needs = np.maximum(0, squared_quantiles / (level - logits) ** 2 - 1 / variances)
        return needs / (batch_size * expit(level) * expit(-level))

    highest = (logits + np.sqrt(squared_quantiles * variances)).max()
    return shares(brentq(lambda u: shares(u).sum() - 1, logits.max() + 1e-12, highest, xtol=1e-14))
