"""Improved MNL-UCB+ estimates within all of its earlier confidence sets."""

import copy
import warnings

import numpy as np
import pytest

import logitbandit as lb
import reference
from reference import sampling

BOUND, GAP = 4.0, 3.0


def drifting(outcomes, batches, seed=0):
    """A history whose truth is factor * theta in each (rows, factor) batch, with their starts."""
    rng = np.random.default_rng(seed)
    theta = sampling.parameter(rng, outcomes, 2, 3.0)
    arms = [sampling.in_ball(rng, rows, 2) for rows, _ in batches]
    y = [sampling.draw_outcomes(rng, f * theta, X) for X, (_, f) in zip(arms, batches, strict=True)]
    return np.vstack(arms), np.concatenate(y), np.cumsum([0, *map(len, arms)])[:-1]


def fed(X, y, starts, outcomes, gap=GAP, **settings):
    rewards = np.linspace(1, 2, outcomes)
    policy = lb.ImprovedMNLUCBPlus(2, BOUND, rewards, radius=lambda t: gap, **settings)
    for arms, seen in zip(np.split(X, starts[1:]), np.split(y, starts[1:]), strict=True):
        policy.update(arms, seen)
    return policy


def expected_estimate(X, y, starts, outcomes, gap=GAP):
    sets = reference.past_levels(X, y, starts, BOUND, lambda t: gap, outcomes)
    return reference.constrained_estimate(X, y, sets, BOUND, outcomes)


@pytest.mark.parametrize("outcomes", [1, 2])
@pytest.mark.parametrize("exploration", [1.0, 0.01])
@pytest.mark.parametrize(
    ("status", "batches"),
    [
        ("ball", [(100, 1), (10, 1), (10, 1)]),
        ("constrained", [(150, 1), (400, -1)]),
        ("constrained", [(20, 1), (40, 1), (90, 1), (10, 0), (400, -1)]),
    ],
)
def test_estimate_and_scores_match_the_reference(outcomes, exploration, status, batches):
    X, y, starts = drifting(outcomes, batches)
    policy = fed(X, y, starts, outcomes, exploration=exploration)
    theta, expected_status = expected_estimate(X, y, starts, outcomes)
    assert policy.estimator_status == expected_status == status
    np.testing.assert_allclose(np.atleast_2d(policy.estimate), theta, atol=1e-4)
    expected = reference.improved_mnl_ucb_plus_scores(
        theta, X, X[:5], policy.rewards, BOUND, exploration * (GAP + outcomes)
    )
    np.testing.assert_allclose(policy.scores(X[:5]), expected, rtol=1e-4, atol=1e-5)


@pytest.mark.parametrize("outcomes", [1, 2])
def test_disjoint_sets_warn_and_fall_back_to_the_ball(outcomes):
    X, y, starts = drifting(outcomes, [(150, 1), (600, -1), (5, -1)])
    theta, status = expected_estimate(X, y, starts, outcomes)
    with pytest.warns(lb.ModelMismatchWarning):  # noqa: PT031
        policy = fed(X, y, starts, outcomes)
        policy.select(X[:3])
    with warnings.catch_warnings(action="ignore", category=lb.ModelMismatchWarning):
        assert (
            policy.estimator_status == copy.deepcopy(policy).estimator_status == status == "empty"
        )
        np.testing.assert_allclose(np.atleast_2d(policy.estimate), theta, atol=1e-4)


@pytest.mark.filterwarnings("ignore::logitbandit.ModelMismatchWarning")
@pytest.mark.parametrize("outcomes", [1, 2])
def test_row_by_row_with_many_binding_sets(outcomes):
    X, y, _ = drifting(outcomes, [(20, 1), (25, -1)], seed=1)
    statuses = set()
    for rows in range(15, 46, 10):
        history = X[:rows], y[:rows], np.arange(rows)
        policy = fed(*history, outcomes, gap=2.0)
        theta, status = expected_estimate(*history, outcomes, gap=2.0)
        assert policy.estimator_status == status
        np.testing.assert_allclose(np.atleast_2d(policy.estimate), theta, atol=1e-3)
        statuses.add(status)
    assert "constrained" in statuses


def test_a_true_model_stays_on_the_ball_estimate():
    rewards, theta = (0.5, 1.0), [[2.0, 0.0], [0.0, -2.0]]
    policy = lb.ImprovedMNLUCBPlus(2, BOUND, rewards, seed=0)
    lb.simulate(policy, lb.environments.FreshArms(theta, rewards=rewards), 500, seed=0)
    assert policy.estimator_status == "ball"
