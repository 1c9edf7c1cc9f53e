"""Regret on the benchmark problems."""

import numpy as np
import pytest

import logitbandit as lb
from logitbandit.environments import FreshArms
from reference import radii


def mean_regret(build, environment, seeds):
    runs = [lb.simulate(build(seed), environment, 4000, seed=seed) for seed in range(seeds)]
    return np.mean([run.regret[-1] for run in runs])


@pytest.mark.parametrize(
    ("radius", "bound", "regret", "margin"),
    [
        ("r2cs", 5.0, 90, 4),
        ("r2cs", 10.0, 34, 3),
        ("mixture", 5.0, 12, 2),
        ("mixture", 10.0, 5.4, 1),
    ],
)
def test_ofulog_plus_on_the_papers_problem(radius, bound, regret, margin):
    environment = FreshArms(np.full(2, (bound - 1) / np.sqrt(2)), n_arms=20)
    measured = mean_regret(
        lambda seed: lb.OFULogPlus(2, bound, radius=radius, seed=seed), environment, 20
    )
    assert measured == pytest.approx(regret, abs=margin)


def test_optimistic_mnl_has_a_tenth_of_the_regret_of_mnl_ucb_plus():
    angles, rewards = np.radians([0, 120, 240]), (0.2, 0.5, 1.0)
    theta = 4 / np.sqrt(3) * np.c_[np.cos(angles), np.sin(angles)]
    environment = FreshArms(theta, n_arms=20, rewards=rewards)
    optimistic = mean_regret(
        lambda seed: lb.OptimisticMNL(2, 5.0, rewards, radius="mixture", seed=seed), environment, 2
    )
    faithful = mean_regret(lambda seed: lb.MNLUCBPlus(2, 5.0, rewards, seed=seed), environment, 2)
    assert optimistic < faithful / 10


def test_the_radius_of_the_papers_proof_costs_about_a_tenth_more_than_the_printed_one():
    environment = FreshArms(np.full(2, 4 / np.sqrt(2)), n_arms=20)

    def regret(radius):
        return mean_regret(lambda s: lb.OFULogPlus(2, 5.0, radius=radius, seed=s), environment, 5)

    # S n / (2d) in place of S t / (4d)
    ratio = regret(lambda t: radii.r2cs(2 * (t - 1), 2, 5.0, 1, 0.05)) / regret("r2cs")
    assert ratio == pytest.approx(1.1, abs=0.05)
