"""The benchmark problems, and a way to time a stretch of rounds."""

import numpy as np

import logitbandit as lb
from logitbandit.environments import Environment, FreshArms

REWARDS = np.array([0.2, 0.5, 1.0])


def fresh(dim: int, n_arms: int, norm_bound: float = 5) -> FreshArms:
    return FreshArms(np.full(dim, (norm_bound - 1) / np.sqrt(dim)), n_arms)


def three_outcomes() -> FreshArms:
    angles = 2 * np.pi / 3 * np.arange(3)
    theta = 4 / np.sqrt(3) * np.column_stack([np.cos(angles), np.sin(angles)])
    return FreshArms(theta, 20, rewards=REWARDS)


def play_until(policy: lb.Policy, environment: Environment, horizon: int) -> float:
    """Plays on to round `horizon`. Returns the mean CPU time of `select` and `update`."""
    played = policy.n_observations
    run = lb.simulate(policy, environment, horizon - played, seed=played)
    return run.seconds / (horizon - played)
