"""OFULog-r, ada-OFU-ECOLog, MNL-UCB and greedy."""

import numpy as np
from scipy.optimize import approx_fprime
from scipy.special import expit
from scipy.stats import chi2

from . import constants
from .bonuses import inverse_norms
from .confidence import ConfidenceSet, fit_ridge
from .likelihood import expected_reward, gradient, hessian, loss, probabilities
from .slsqp import minimise_on_ball


def ofulog_r_ridge_and_gap(n, d, S, variant, delta=0.05):
    if variant == "theory":
        t = n + 1
        lam = d * np.log(2 + t / delta)
        gam = np.sqrt(lam) * (S + 0.5) + d / np.sqrt(lam) * np.log(4 / delta * (1 + t / (d * lam)))
        return lam, (gam + gam**2 / np.sqrt(lam)) ** 2
    lam = d * np.log(2 + n)
    q = -np.log(delta) + d / 2 * np.log(d / lam) + np.log(chi2.cdf(2 * lam, d) / chi2.cdf(lam, d))
    gam = min(np.sqrt(lam) * (S + 0.5) + 2 * q / np.sqrt(lam), np.sqrt(lam) * S + q)
    return lam, (gam + gam**2 / lam) ** 2


def ofulog_r_set(X, y, S, variant, delta=0.05):
    ridge, gap = ofulog_r_ridge_and_gap(*X.shape, S, variant, delta)
    return ConfidenceSet(X, y, S, gap, ridge=ridge)


class AdaOFUECOLog:
    def __init__(self, d, S, ridge=10.0, delta=0.05):
        self.S, self.ridge, self.delta = S, ridge, delta
        self.theta, self.W, self.Q, self.t = np.zeros(d), ridge * np.eye(d), 0.0, 1

    @property
    def radius(self):
        lam = self.ridge
        log_term = np.log(2 * np.sqrt(1 + self.t / (4 * lam)) / self.delta)
        c = np.sqrt(lam) / 2 + 2 / np.sqrt(lam) * log_term
        return np.sqrt(max(2 * lam * self.S**2 + (1 + self.S) ** 2 * c + self.Q, 0))

    def scores(self, arms, arm_rule):
        logits, bonus = arms @ self.theta, self.radius * inverse_norms(self.W, arms)
        return expit(logits) + bonus if arm_rule == "experiment" else expit(logits + bonus)

    def _proximal_step(self, centre, x, outcomes):
        X = np.tile(x, (len(outcomes), 1))
        return minimise_on_ball(
            lambda v: (v - centre) @ self.W @ (v - centre) / 2 + loss(v, X, outcomes),
            lambda v: self.W @ (v - centre) + gradient(v, X, outcomes),
            centre,
            self.S,
        )

    def update(self, x, y):
        self.theta = self._proximal_step(self.theta, x, [y])
        bar = self._proximal_step(self.theta, x, [0, 1])
        step = self.theta - bar
        self.Q += 2 * (1 + self.S) * (loss(bar, x[None], [y]) - loss(self.theta, x[None], [y]))
        self.Q -= np.sqrt(step @ self.W @ step) / 2
        self.W = self.W + hessian(self.theta, x[None])
        self.t += 1


def mnl_ucb_ridge(d, K, horizon):
    return K * d * np.log(horizon)


def mnl_ucb_mismatch(theta, unconstrained, X, ridge):
    """|g(theta) - g(unconstrained)|^2 in the norm of H(theta)^-1."""

    def g(v):
        return (probabilities(v, X)[:, 1:].T @ X + ridge * v).ravel()

    difference = g(theta) - g(unconstrained)
    return difference @ np.linalg.solve(ridge * np.eye(theta.size) + hessian(theta, X), difference)


def mnl_ucb_estimate(X, y, S, K, horizon):
    ridge = mnl_ucb_ridge(X.shape[1], K, horizon)
    unconstrained = fit_ridge(X, y, ridge, K)
    if np.linalg.norm(unconstrained) <= S:
        return unconstrained

    def mismatch(v):
        return mnl_ucb_mismatch(v.reshape(K, -1), unconstrained, X, ridge)

    start = unconstrained.ravel() * S / np.linalg.norm(unconstrained)
    return minimise_on_ball(mismatch, lambda v: approx_fprime(v, mismatch), start, S).reshape(K, -1)


def mnl_ucb_scores(theta, X, arms, rewards, S, horizon, kappa=None, max_slope=None, delta=0.05):
    (n, d), K = X.shape, len(rewards)
    kappa = kappa or constants.kappa(S, K)
    max_slope = max_slope or constants.max_slope(K)
    lam = mnl_ucb_ridge(d, K, horizon)
    logs = np.log(1 + (n + 1) / (d * lam)) + 2 * np.log(2 / delta)
    beta = K**1.5 * d / np.sqrt(lam) * logs + np.sqrt(lam / K) / 2 + np.sqrt(lam) * S
    scale = 2 * np.linalg.norm(rewards) * max_slope * beta * np.sqrt(kappa * (1 + 2 * S))
    bonus = scale * inverse_norms(kappa * lam * np.eye(d) + X.T @ X, arms)
    return expected_reward(theta, arms, rewards) + bonus


def greedy_estimate(X, y, S, K, ridge=None):
    return fit_ridge(X, y, ridge or K * X.shape[1] / S**2, K)
