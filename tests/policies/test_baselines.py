"""The baselines against the reference."""

import warnings

import numpy as np
import pytest
from scipy.special import expit

import logitbandit as lb
import reference
from logitbandit.baselines import MNLUCB, AdaOFUECOLog, Greedy, OFULogR, Uniform
from policies.runs import decisions, fresh
from policies.zoo import assert_drawn_from
from reference import baselines, sampling


@pytest.mark.parametrize("variant", ["theory", "experiment"])
@pytest.mark.parametrize(
    ("rows", "dim", "bound"), [(0, 2, 5.0), (50, 2, 5.0), (4000, 2, 1.0), (4000, 10, 1.0)]
)
def test_ofulog_r_set_and_scores(variant, rows, dim, bound):
    rng = np.random.default_rng(0)
    X, y, _ = sampling.history(rng, rows, dim, length=0.7 * bound)
    policy, arms = OFULogR(dim, bound, variant=variant, delta=0.1), sampling.in_ball(rng, 4, dim)
    policy.update(X, y)
    region, expected = policy.confidence_set, baselines.ofulog_r_set(X, y, bound, variant, 0.1)
    assert region.min_loss + region.gap == pytest.approx(expected.min_loss + expected.gap, abs=1e-6)
    np.testing.assert_allclose(policy.estimate, expected.estimate[0], atol=1e-4)
    logits = reference.ofulog_logits(expected, arms)
    np.testing.assert_allclose(policy.scores(arms), expit(logits), atol=1e-5)


def test_ofulog_r_plays_the_references_best_arm():
    policy = OFULogR(2, 0.3, variant="experiment", delta=0.9, seed=0)
    for decision in decisions(policy, fresh, horizon=50, count=3, length=0.25):
        region = baselines.ofulog_r_set(decision.X, decision.y, 0.3, "experiment", 0.9)
        decision.assert_best_of(reference.ofulog_logits(region, decision.arms))


def test_ofulog_r_centres_on_a_ridge_estimate_outside_the_ball():
    X, y, _ = sampling.history(np.random.default_rng(1), 3000, 2, length=1.8)
    policy, expected = (
        OFULogR(2, 1.0, variant="experiment"),
        baselines.ofulog_r_set(X, y, 1.0, "experiment"),
    )
    policy.update(X, y)
    assert np.linalg.norm(expected.estimate) > 1.2
    logits = reference.ofulog_logits(expected, X[:6])
    np.testing.assert_allclose(policy.scores(X[:6]), expit(logits), atol=1e-5)


def test_ofulog_r_warns_when_its_set_is_empty():
    X, y, _ = sampling.history(np.random.default_rng(2), 5000, 2, length=6.0)
    policy, expected = (
        OFULogR(2, 0.5, variant="experiment"),
        baselines.ofulog_r_set(X, y, 0.5, "experiment"),
    )
    assert expected.violation(expected.centre) > 0
    policy.update(X, y)
    with pytest.warns(lb.ModelMismatchWarning):
        scores = policy.scores(X[:6])
    np.testing.assert_allclose(scores, reference.expected_reward(expected.centre, X[:6]), atol=1e-3)


@pytest.mark.parametrize("arm_rule", ["experiment", "ellipsoid"])
@pytest.mark.parametrize(("bound", "ridge"), [(5.0, 10.0), (0.2, 10.0), (20.0, 2.0)])
def test_ada_ofu_ecolog_follows_the_reference(arm_rule, bound, ridge):
    policy = AdaOFUECOLog(3, bound, arm_rule=arm_rule, ridge=ridge, seed=0)
    expected = baselines.AdaOFUECOLog(3, bound, ridge)
    for decision in decisions(policy, fresh, horizon=100, length=4.0):
        if len(decision.X):
            expected.update(decision.X[-1], decision.y[-1])
        np.testing.assert_allclose(policy.estimate, expected.theta, atol=2e-5)
        assert policy.ellipsoid_radius == pytest.approx(expected.radius, rel=1e-4)
        scores = expected.scores(decision.arms, arm_rule)
        np.testing.assert_allclose(policy.scores(decision.arms), scores, rtol=1e-4)
        decision.assert_best_of(scores)


@pytest.mark.parametrize(("bound", "radius"), [(5.0, 25.5), (10.0, 50.5)])
def test_ada_ofu_ecolog_radius_on_the_papers_problem(bound, radius):
    policy = AdaOFUECOLog(2, bound, seed=0)
    lb.simulate(policy, lb.environments.FreshArms(np.full(2, (bound - 1) / 2**0.5)), 1000, seed=0)
    assert policy.ellipsoid_radius == pytest.approx(radius, abs=1)


def test_ada_ofu_ecolog_warns_once_where_the_published_code_aborts():
    policy = AdaOFUECOLog(1, 20.0, ridge=0.01)
    with warnings.catch_warnings(record=True, action="always") as caught:
        for _ in range(5):
            policy.update([1.0], 1)
    assert len(caught) == 1
    assert policy.n_observations == 5
    assert policy.ellipsoid_radius >= 0


@pytest.mark.parametrize("rewards", [(1.0,), (0.2, -0.5, 1.0)], ids=str)
@pytest.mark.parametrize("rows", [0, 120])
@pytest.mark.parametrize("bound", [5.0, 0.2], ids=["inside", "projected"])
@pytest.mark.parametrize(
    "overrides", [{}, {"kappa": 7.0, "max_slope": 0.01}], ids=["default", "set"]
)
def test_mnl_ucb(rewards, rows, bound, overrides):
    X, y, _ = sampling.history(np.random.default_rng(3), rows, 2, len(rewards), length=4.0)
    policy, arms = (
        MNLUCB(2, bound, rewards, horizon=50, **overrides),
        np.array([[0.3, 0.9], [-1, 0]]),
    )
    policy.update(X, y)
    theta = np.atleast_2d(policy.estimate)
    assert np.isclose(np.linalg.norm(theta), bound) == (rows > 0 and bound < 1)
    if not overrides:
        expected = baselines.mnl_ucb_estimate(X, y, bound, len(rewards), 50)
        np.testing.assert_allclose(theta, expected, atol=1e-4)
    scores = baselines.mnl_ucb_scores(theta, X, arms, rewards, bound, 50, **overrides)
    np.testing.assert_allclose(policy.scores(arms), scores, rtol=1e-9)


@pytest.mark.parametrize("rewards", [(1.0,), (1.0, -0.5)], ids=str)
@pytest.mark.parametrize("ridge", [None, 0.05])
def test_greedy_plays_the_best_arm_at_the_ridge_estimate(rewards, ridge):
    policy = Greedy(2, 1.5, rewards=rewards, ridge=ridge, seed=0)
    for decision in decisions(policy, fresh, horizon=60, length=5.0):
        theta = baselines.greedy_estimate(decision.X, decision.y, 1.5, len(rewards), ridge)
        np.testing.assert_allclose(np.atleast_2d(policy.estimate), theta, atol=1e-4)
        decision.assert_best_of(reference.expected_reward(theta, decision.arms, rewards))
    assert np.linalg.norm(policy.estimate) > 1.5


def test_uniform_ignores_what_it_learns():
    X, y, _ = sampling.history(np.random.default_rng(4), 500, 2, length=4.0)
    policy = Uniform(2, 5.0, seed=0)
    policy.update(X, y)
    np.testing.assert_allclose(policy.choice_probabilities(X[:5]), 0.2)
    assert_drawn_from([policy.select(X[:5]) for _ in range(2000)], [0.2] * 5)
