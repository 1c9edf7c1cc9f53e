"""Random arms, parameters and outcomes for tests."""

import numpy as np

from .likelihood import probabilities


def on_sphere(rng, count, dim):
    points = rng.normal(size=(count, dim))
    return points / np.linalg.norm(points, axis=1, keepdims=True)


def in_ball(rng, count, dim):
    return on_sphere(rng, count, dim) * rng.random((count, 1)) ** (1 / dim)


def parameter(rng, outcomes, dim, length):
    return length * on_sphere(rng, 1, outcomes * dim).reshape(outcomes, dim)


def draw_outcomes(rng, theta, X):
    cumulative = probabilities(theta, X).cumsum(axis=1)
    return (rng.random((len(X), 1)) > cumulative[:, :-1]).sum(axis=1)


def history(rng, rows, dim, outcomes=1, length=2.0):
    """Arms, outcomes, and the (K, d) parameter of the given length that produced them."""
    theta, X = parameter(rng, outcomes, dim, length), in_ball(rng, rows, dim)
    return X, draw_outcomes(rng, theta, X), theta
