"""MNL-UCB+ and Improved MNL-UCB+: the bonuses and the constants in them."""

import numpy as np
import pytest

import logitbandit as lb
import reference
from policies.runs import decisions, fresh
from reference import constants, radii, sampling

FORMULAS = {
    lb.MNLUCBPlus: reference.mnl_ucb_plus_scores,
    lb.ImprovedMNLUCBPlus: reference.improved_mnl_ucb_plus_scores,
}
both = pytest.mark.parametrize("kind", FORMULAS)


def expected_scores(policy, X, y, arms, **overrides):
    S, K = policy.norm_bound, policy.outcomes
    gamma_squared = policy.exploration * (radii.gap(policy.radius, X, S, K) + K)
    theta = reference.fit_mle(X, y, S, K)
    return FORMULAS[type(policy)](theta, X, arms, policy.rewards, S, gamma_squared, **overrides)


@both
@pytest.mark.parametrize("rewards", [(1.0,), (0.2, 0.5, 1.0), (1.0, -2.0)], ids=str)
@pytest.mark.parametrize("rows", [0, 200])
@pytest.mark.parametrize(("radius", "bound"), [("r2cs", 5.0), ("mixture", 1.0), ("ofuglb", 0.2)])
def test_scores_match_literal_kronecker_products(kind, rewards, rows, radius, bound):
    rng = np.random.default_rng(0)
    X, y, _ = sampling.history(rng, rows, 4, len(rewards))
    policy, arms = kind(4, bound, rewards, radius=radius), sampling.in_ball(rng, 5, 4)
    policy.update(X, y)
    np.testing.assert_allclose(policy.scores(arms), expected_scores(policy, X, y, arms), rtol=1e-6)


@pytest.mark.parametrize(
    ("kind", "overrides"),
    [
        (lb.MNLUCBPlus, {"kappa": 9.0, "max_slope": 0.1}),
        # A tiny second term, which otherwise hides the Kronecker term.
        (lb.ImprovedMNLUCBPlus, {"kappa": 9.0, "max_curvature": 1e-4}),
    ],
)
def test_overridden_constants_hold_in_every_round(kind, overrides):
    policy = kind(2, 3.0, (0.3, -0.2, 1.0), radius="mixture", exploration=0.05, seed=0, **overrides)
    for decision in decisions(policy, fresh, horizon=80):
        if len(decision.X) >= 10:  # earlier the loss is too flat to pin the estimate down
            expected = expected_scores(policy, *decision[:3], **overrides)
            np.testing.assert_allclose(policy.scores(decision.arms), expected, atol=1e-5)
            decision.assert_best_of(expected)


@both
@pytest.mark.parametrize("rewards", [(1.0,), (0.5, 1.0)], ids=str)
def test_a_kappa_beyond_doubles_gives_the_limit(kind, rewards):
    X, y, _ = sampling.history(np.random.default_rng(1), 100, 2, len(rewards))
    policy = kind(2, 800.0, rewards)
    policy.update(X, y)
    assert policy.kappa == np.inf
    expected = expected_scores(policy, X, y, X[:4], kappa=1e200)
    np.testing.assert_allclose(policy.scores(X[:4]), expected, rtol=1e-6)


@both
@pytest.mark.parametrize("rewards", [(1.0,), (0.5, 1.0)], ids=str)
def test_gamma_allows_for_an_inexact_minimiser(kind, rewards):
    # With no click the loss falls all the way to the ball, but the solver stops once it is zero to
    # rounding. On a huge ball the gradient left there outweighs the gap.
    S, gap, K = 1e18, 1.0, len(rewards)
    X, y = np.tile([[1.0, 0.0], [0.0, 1.0], [0.6, 0.6]], (10, 1)), np.zeros(30, dtype=int)
    policy = kind(2, S, rewards, radius=lambda t: gap, kappa=9.0)
    policy.update(X, y)
    theta = np.atleast_2d(policy.estimate)
    gradient = reference.gradient(theta, X, y)
    slack = np.vdot(gradient, theta) + S * np.linalg.norm(gradient)
    assert slack > gap + K
    expected = FORMULAS[kind](theta, X, X[:3], policy.rewards, S, gap + K + slack, kappa=9.0)
    np.testing.assert_allclose(policy.scores(X[:3]), expected, rtol=1e-6)


@both
def test_the_bonus_covers_every_member_of_the_set(kind):
    rng, rewards = np.random.default_rng(2), (1.0, -0.5)
    X, y, _ = sampling.history(rng, 3000, 2, 2, length=0.4)
    policy = kind(2, 0.5, rewards, radius="mixture")
    policy.update(X, y)
    region = reference.ConfidenceSet(X, y, 0.5, radii.gap("mixture", X, 0.5, 2), 2)
    predicted, arms = policy.predict(X[:20]), X[:20]
    bonus = policy.scores(arms) - predicted
    for member in region.sample_members(40, rng):
        assert np.all(np.abs(reference.expected_reward(member, arms, rewards) - predicted) <= bonus)


@pytest.mark.parametrize("K", [1, 2, 3, 6])
@pytest.mark.parametrize("S", [0.1, 1.0, 4.0, 8.0])
def test_default_constants_are_bounds(K, S):
    plain = lb.MNLUCBPlus(1, S, np.ones(K))
    improved = lb.ImprovedMNLUCBPlus(1, S, np.ones(K))
    assert plain.kappa == improved.kappa == pytest.approx(constants.kappa(S, K))
    assert plain.max_slope == constants.max_slope(K)
    assert improved.max_curvature == pytest.approx(constants.max_curvature(K))

    rng, identity, slack = np.random.default_rng(3), np.eye(K), 1 + 1e-9
    logits = S * np.vstack(
        [sampling.in_ball(rng, 150, K), sampling.on_sphere(rng, 150, K), identity]
    )
    for p in reference.probabilities(identity, logits)[:, 1:]:
        A, offset = reference.covariance(p), identity[0] - p
        smallest, largest = np.linalg.eigvalsh(A)[[0, -1]]
        assert 1 / smallest <= slack * plain.kappa
        assert largest <= slack * plain.max_slope
        first_probability_hessian = p[0] * (np.outer(offset, offset) - A)
        assert np.linalg.norm(first_probability_hessian, 2) <= slack * improved.max_curvature
