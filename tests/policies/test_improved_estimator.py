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


def long_run(rounds, radius="r2cs", **settings):
    world = lb.environments.random_logit(dim=2, outcomes=3, seed=0)
    policy = lb.ImprovedMNLUCBPlus(2, 5.0, world.rewards, radius=radius, seed=0, **settings)
    lb.simulate(policy, world, rounds, seed=0)
    return policy, world


@pytest.mark.parametrize("radius", ["r2cs", "mixture"])
def test_a_late_round_seldom_reads_the_rows(radius):
    policy, world = long_run(20_000, radius)
    before = policy.counters["passes"]
    lb.simulate(policy, world, 2000, seed=1)
    assert policy.counters["passes"] - before < 2000 / 10


@pytest.mark.parametrize("settings", [{}, {"kappa": 1.0, "exploration": 0.01}])
def test_a_choice_without_a_pass_has_the_best_exact_score(settings):
    """Some pairs of arms are far apart, and some closer than the anchor can tell."""
    policy, world = long_run(8000, **settings)
    rng, spared = np.random.default_rng(1), 0
    for round_ in range(150):
        lb.simulate(policy, world, 7, seed=2 + round_)
        line = np.linspace(*sampling.in_ball(rng, 2, 2), 200)
        target = sampling.in_ball(rng, 1, 2)
        nearest = np.abs(policy.scores(line) - policy.scores(target)).argmin()
        arms = np.vstack([target, line[nearest]])
        scores, before = policy.scores(arms), policy.counters["passes"]
        assert scores[policy.select(arms)] >= scores.max() * (1 - 1e-6)
        spared += policy.counters["passes"] == before
    assert 30 < spared < 150


@pytest.mark.filterwarnings("ignore::logitbandit.ModelMismatchWarning")
def test_a_past_set_binds_in_the_round_that_the_estimate_leaves_it():
    X, y, _ = drifting(2, [(1500, 1), (400, -1)])
    rewards, arms = np.array([1.0, 2.0]), sampling.in_ball(np.random.default_rng(0), 200, 2)
    policy = lb.ImprovedMNLUCBPlus(2, BOUND, rewards, radius=lambda t: 15.0, exploration=1e-9)
    statuses = []
    for row, (arm, outcome) in enumerate(zip(X, y, strict=True)):
        choice = policy.select(arms)
        if row > 1500:
            scores = policy.scores(arms)
            assert scores[choice] >= scores.max() * (1 - 1e-6)
            statuses.append(policy.estimator_status)
        policy.update(arm, outcome)
    assert statuses[0] == "ball"
    assert "constrained" in statuses


def test_growing_leaves_the_past_levels_as_they_were():
    """The new ball is larger, and the first set's least loss lies on the surface of the old one."""
    X = sampling.in_ball(np.random.default_rng(0), 400, 2)
    y = np.append(X[:100, 0] > 0, X[100:, 0] < 0)
    policy = lb.ImprovedMNLUCBPlus(2, BOUND, [1.0], radius=lambda t: GAP)
    policy.update(X[:100], y[:100])
    policy.update(X[100:], y[100:])
    grown = policy._grown(4, np.arange(2))
    level = policy._core.save()["levels"][0, 1]
    assert grown.estimator_status == "constrained"
    assert lb.loss(grown.estimate[:2], X[:100], y[:100]) == pytest.approx(level, rel=1e-7)


def test_collinear_features_cost_no_more_than_three_passes_and_a_solve():
    rng = np.random.default_rng(0)
    policy = lb.ImprovedMNLUCBPlus(2, BOUND, [0.5, 1.0], seed=0)
    for _ in range(1000):
        arms = rng.uniform(-0.7, 0.7, (5, 1)).repeat(2, axis=1)
        policy.update(arms[policy.select(arms)], int(rng.integers(3)))
    assert policy.counters["passes"] < 4.5 * 1000
