"""The bound that holds at every look."""

import numpy as np
import pytest

from logitbandit.logs._evaluation.betting import anytime_bounds
from logitbandit.logs._evaluation.estimators import Sample

REWARDS, WEIGHTS = np.array([0.0, 1, 0, 1]), np.array([0.0, 0, 4, 4])
CHANCES = np.array([0.75 * 0.9, 0.75 * 0.1, 0.25 * 0.7, 0.25 * 0.3])  # the policy is worth 0.3


def bounds(counts, scale=1.0, shift=0.0):
    sample = Sample(shift + scale * REWARDS, REWARDS, shift, shift + scale, np.array(counts, float))
    return np.array(anytime_bounds(sample, WEIGHTS))


def test_at_each_end_the_wealth_is_forty():
    counts = np.array([680, 70, 170, 80])
    lower, upper, least_gain, most_gain = bounds(counts)
    bets = [
        (WEIGHTS * REWARDS, lower),
        (WEIGHTS * (1 - REWARDS), 1 - upper),
        ((WEIGHTS - 1) * REWARDS + 1, 1 + least_gain),
        ((WEIGHTS - 1) * (1 - REWARDS) + 1, 1 - most_gain),
    ]
    for payoffs, mean in bets:
        stakes = 0.9 / 2.0 ** np.arange(16)[:, None]
        wealths = np.prod(1 + stakes * (np.repeat(payoffs, counts) / mean - 1), axis=1)
        assert wealths.mean() == pytest.approx(40, rel=1e-4)


def test_few_runs_ever_lose_the_truth_though_a_normal_interval_often_does():
    generator, runs, lost, lost_by_normal = np.random.default_rng(0), 40, 0, 0
    for _ in range(runs):
        looks = generator.multinomial(20 * 3 ** np.arange(8), CHANCES).cumsum(axis=0)
        ends = np.array([bounds(counts) for counts in looks])
        lost += ((ends[:, ::2] > [0.3, 0.15]) | (ends[:, 1::2] < [0.3, 0.15])).any()
        rows = looks.sum(axis=1)
        errors = np.abs(4 * looks[:, 3] / rows - 0.3) / np.sqrt((1.2 - 0.09) / rows)
        lost_by_normal += (errors > 1.96).any()
    assert lost <= 0.05 * runs < lost_by_normal
    assert ends[-1, 1] - ends[-1, 0] < 0.04


def test_the_bounds_follow_the_rewards_unit():
    plain, moved = bounds([680, 70, 170, 80]), bounds([680, 70, 170, 80], scale=5.0, shift=-2.0)
    np.testing.assert_allclose(moved, 5 * plain - [2, 2, 0, 0])


def test_without_a_click_the_lower_bound_is_the_least_reward():
    assert bounds([75, 0, 25, 0])[0] == 0
