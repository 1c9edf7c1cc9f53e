"""Plays a policy and shows each decision together with the history behind it."""

from typing import NamedTuple

import numpy as np

from reference import sampling


def fresh(rng, count, dim):
    while True:
        yield sampling.in_ball(rng, count, dim)


def fixed(rng, count, dim):
    arms = sampling.on_sphere(rng, count, dim)
    while True:
        yield arms


def nearly_tied(rng, count, dim):
    """Copies of one arm, apart by anything from far below to far above the tie tolerance."""
    while True:
        spread = 10 ** rng.uniform(-8, -2)
        yield 0.99 * sampling.in_ball(rng, 1, dim) + spread * sampling.in_ball(rng, count, dim)


OFFERS = (fresh, fixed, nearly_tied)


def close_rivals(policy):
    """Arms in unrelated directions, shortened until their optimistic logits almost agree.

    Copies of one arm share the error of any bound. These do not, so a wrong bound loses the race.
    """

    def offer(rng, count, dim):
        while True:
            arms = sampling.on_sphere(rng, count, dim)
            low, high = policy.effect_interval(arms).T
            logits = np.where(high > -low, high, low)
            handicaps = 1 - 10 ** rng.uniform(-6, -2) * rng.random(count)
            yield arms * (handicaps * np.abs(logits).min() / logits)[:, None]

    return offer


class Decision(NamedTuple):
    X: np.ndarray
    y: np.ndarray
    arms: np.ndarray
    choice: int

    def assert_best_of(self, scores):
        """Within the tie tolerance of 1e-6, and as much again for the error of the scores."""
        best = max(scores)
        shortfall = best - scores[self.choice]
        assert shortfall <= 2e-6 * max(1, abs(best)), f"round {len(self.X) + 1}: {shortfall:.2e}"


def decisions(policy, offer, horizon, count=6, length=None, earlier_rows=0):
    """By default the truth has length norm_bound - 1, so that the ball cuts the set."""
    rng, rows = np.random.default_rng(0), earlier_rows + horizon
    X, y, theta = sampling.history(
        rng, rows, policy.dim, policy.outcomes, length or policy.norm_bound - 1
    )
    policy.update(X[:earlier_rows], y[:earlier_rows])
    for n, arms in zip(range(earlier_rows, rows), offer(rng, count, policy.dim), strict=False):
        choice = policy.select(arms)
        yield Decision(X[:n], y[:n], arms, choice)
        X[n] = arms[choice]
        (y[n],) = sampling.draw_outcomes(rng, theta, X[n : n + 1])
        policy.update(X[n], y[n])
