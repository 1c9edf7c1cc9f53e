"""The scores of MNL-UCB+ and Improved MNL-UCB+ at a given (K, d) estimate."""

import numpy as np

from . import constants
from .likelihood import covariance, expected_reward, hessian, probabilities


def inverse_norms(matrix, arms):
    """|x| in the norm of the matrix's inverse, for each arm."""
    return np.sqrt([x @ np.linalg.solve(matrix, x) for x in arms])


def _design_norms(X, arms, kappa, ridge):
    return inverse_norms(2 * kappa * ridge * np.eye(X.shape[1]) + X.T @ X, arms)


def mnl_ucb_plus_scores(theta, X, arms, rewards, S, gamma_squared, kappa=None, max_slope=None):
    K = len(rewards)
    kappa = kappa or constants.kappa(S, K)
    max_slope = max_slope or constants.max_slope(K)
    scale = np.sqrt(2 * kappa * gamma_squared) * np.linalg.norm(rewards) * max_slope
    bonus = scale * _design_norms(X, arms, kappa, K / (4 * S**2))
    return expected_reward(theta, arms, rewards) + bonus


def improved_mnl_ucb_plus_scores(
    theta, X, arms, rewards, S, gamma_squared, kappa=None, max_curvature=None
):
    K = len(rewards)
    kappa = kappa or constants.kappa(S, K)
    max_curvature = max_curvature or constants.max_curvature(K)
    ridge = K / (4 * S**2)

    values, vectors = np.linalg.eigh(ridge * np.eye(theta.size) + hessian(theta, X))
    inverse_root = vectors @ np.diag(values**-0.5) @ vectors.T
    operator_norms = [
        np.linalg.norm(np.kron(covariance(p), x[None, :]) @ inverse_root, ord=2)
        for p, x in zip(probabilities(theta, arms)[:, 1:], arms, strict=True)
    ]
    first = np.linalg.norm(rewards) * np.sqrt((2 + 2 * np.sqrt(6) * S) * gamma_squared)
    second = 2 * kappa * max_curvature * np.abs(rewards).sum() * gamma_squared
    bonus = first * np.array(operator_norms) + second * _design_norms(X, arms, kappa, ridge) ** 2
    return expected_reward(theta, arms, rewards) + bonus
