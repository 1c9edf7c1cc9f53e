"""The softmax loss with outcome 0 at logit 0. The logistic loss is the case K = 1."""

import numpy as np


def _log_probabilities(theta, X):
    logits = X @ np.atleast_2d(theta).T
    logits = np.hstack([np.zeros((len(X), 1)), logits])
    return logits - np.logaddexp.reduce(logits, axis=1, keepdims=True)


def probabilities(theta, X):
    """(n, K + 1) outcome probabilities; column 0 is "nothing"."""
    return np.exp(_log_probabilities(theta, X))


def expected_reward(theta, X, rewards=(1.0,)):
    return probabilities(theta, X)[:, 1:] @ np.asarray(rewards, dtype=float)


def covariance(p):
    """A = diag(p) - p p^T for the probabilities p of outcomes 1..K."""
    return np.diag(p) - np.outer(p, p)


def loss(theta, X, y, weights=1.0):
    return -(weights * _log_probabilities(theta, X)[np.arange(len(X)), y]).sum()


def gradient(theta, X, y, weights=1.0):
    residuals = probabilities(theta, X)
    residuals[np.arange(len(X)), y] -= 1
    return (weights * residuals[:, 1:].T @ X).reshape(np.shape(theta))


def hessian(theta, X, weights=1.0):
    """Sum of A (x) x x^T, one literal Kronecker product per row."""
    total = np.zeros((np.size(theta), np.size(theta)))
    weights = np.broadcast_to(weights, len(X))
    for p, x, weight in zip(probabilities(theta, X)[:, 1:], X, weights, strict=True):
        total += weight * np.kron(covariance(p), np.outer(x, x))
    return total
