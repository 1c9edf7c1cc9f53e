"""Every policy: estimates, predictions and intervals fit together."""

import numpy as np
import pytest

import logitbandit as lb
import reference
from policies.zoo import (
    DIM,
    MIRROR_DESCENT,
    NORM_BOUND,
    RECURSIVE,
    SAMPLING,
    STAGED,
    every_policy,
    policies_except,
    policies_where,
    some_arms,
)
from reference import sampling


@every_policy
def test_predictions_come_from_the_estimate(recipe):
    policy, arms = recipe.trained(), some_arms()
    assert policy.estimate.shape == ((DIM,) if recipe.outcomes == 1 else (recipe.outcomes, DIM))
    expected = reference.probabilities(policy.estimate, arms)
    np.testing.assert_allclose(policy.outcome_probabilities(arms), expected, atol=1e-12)
    np.testing.assert_allclose(policy.predict(arms), expected[:, 1:] @ policy.rewards, atol=1e-12)


@every_policy
def test_intervals_hold_the_prediction_and_the_truth(recipe):
    X, y, theta = recipe.history(400)
    policy, arms = recipe.build(delta=1e-3), some_arms(20)
    policy.update(X, y)
    low, high = policy.interval(arms).T
    for value in policy.predict(arms), reference.expected_reward(theta, arms, policy.rewards):
        assert np.all((low <= value) & (value <= high))
    assert low.min() >= min(0, *policy.rewards)
    assert high.max() <= max(0, *policy.rewards)


# These radii are too large to halve an interval in any usual number of rows.
@policies_except(lb.baselines.OFULogR, lb.baselines.AdaOFUECOLog, *MIRROR_DESCENT)
def test_intervals_narrow_with_data(recipe):
    def width(rows):
        return np.diff(recipe.trained(rows).interval(some_arms())).mean()

    many = 2000 if recipe.kind is lb.baselines.EMK else 50_000  # it takes a fit for each row
    assert width(many) < width(20) / 2


@every_policy
def test_effect_intervals_hold_the_estimate_and_the_truth(recipe):
    X, y, theta = recipe.history(400)
    policy = recipe.build(delta=1e-3)
    policy.update(X, y)
    low, high = policy.effect_interval(7 * np.eye(theta.size).reshape(-1, *policy.estimate.shape)).T
    for value in 7 * policy.estimate.ravel(), 7 * theta.ravel():
        assert np.all((low <= value) & (value <= high))


@policies_except(*RECURSIVE, lb.AdaptiveUCB)  # its intervals are its posterior's
def test_effect_intervals_are_supports_of_the_confidence_set(recipe):
    policy = recipe.trained(1500)
    region, rng = policy.confidence_set, np.random.default_rng(1)
    directions = rng.normal(size=(3, *policy.estimate.shape))
    expected = [[-region.support(-d).value, region.support(d).value] for d in directions]
    np.testing.assert_allclose(policy.effect_interval(directions), expected, atol=2e-5)


@policies_where(lambda recipe: recipe.kind in RECURSIVE)
def test_a_policy_without_history_has_no_confidence_set(recipe):
    assert not hasattr(recipe.trained(), "confidence_set")


@policies_except(*RECURSIVE)
def test_a_confidence_set_ignores_later_updates(recipe):
    X, y, _ = recipe.history(400)
    X[200:300] = X[:100]  # later rows that merge with earlier ones
    policy, untouched = recipe.build(), recipe.build()
    policy.update(X[:200], y[:200])
    untouched.update(X[:200], y[:200])
    region, expected = policy.confidence_set, untouched.confidence_set
    policy.update(X[200:], y[200:])
    direction = np.ones_like(region.estimate)
    assert region.support(direction).value == expected.support(direction).value
    assert region.excess_loss(direction) == expected.excess_loss(direction)
    assert policy.confidence_set.min_loss > region.min_loss


# A staged policy's score is its merit for the present stage, and no reward.
@policies_where(lambda recipe: recipe.takes("exploration") and recipe.kind not in STAGED)
def test_exploration_changes_scores_but_not_intervals(recipe):
    bold, timid, arms = recipe.trained(), recipe.trained(exploration=0.1), some_arms()
    np.testing.assert_allclose(timid.interval(arms), bold.interval(arms), atol=1e-6)
    predicted = bold.predict(arms)
    assert np.all(np.abs(timid.scores(arms) - predicted) < np.abs(bold.scores(arms) - predicted))
    np.testing.assert_allclose(recipe.trained(exploration=0).scores(arms), predicted, atol=1e-5)


# The scores of Guarded are those of the policy that it wraps.
@policies_except(
    lb.AdaptiveUCB, lb.Guarded, lb.baselines.Greedy, lb.baselines.Uniform, *SAMPLING, *STAGED
)
def test_the_true_reward_stays_under_the_score(recipe):
    rng = np.random.default_rng(3)
    theta = sampling.parameter(rng, recipe.outcomes, DIM, NORM_BOUND - 1)
    policy = recipe.build(delta=1e-4)
    for rows in (0, 1, 3, 10, 30, 100, 300, 1000):
        X, arms = sampling.in_ball(rng, rows, DIM), sampling.in_ball(rng, 10, DIM)
        policy.update(X, sampling.draw_outcomes(rng, theta, X))
        assert np.all(policy.scores(arms) >= reference.expected_reward(theta, arms, policy.rewards))


@every_policy
@pytest.mark.parametrize("unit", [1e-8, 50.0])
def test_arm_norm_bound_only_changes_units(recipe, unit):
    X, y, _ = recipe.history()
    plain, arms = recipe.trained(), some_arms()
    scaled = recipe.build(norm_bound=NORM_BOUND / unit, arm_norm_bound=unit)
    scaled.update(X * unit, y)
    np.testing.assert_allclose(scaled.estimate * unit, plain.estimate, atol=1e-4)
    np.testing.assert_allclose(scaled.scores(arms * unit), plain.scores(arms), rtol=1e-5, atol=1e-5)
    np.testing.assert_allclose(scaled.interval(arms * unit), plain.interval(arms), atol=1e-5)
    direction = np.ones((1, *plain.estimate.shape))
    effects = scaled.effect_interval(direction) * unit
    np.testing.assert_allclose(effects, plain.effect_interval(direction), rtol=1e-5, atol=1e-5)
    if recipe.kind not in RECURSIVE:
        region = scaled.confidence_set
        assert region.norm_bound == pytest.approx(NORM_BOUND / unit)
        reach = effects[0, 1]
        if recipe.kind is lb.AdaptiveUCB:
            reach = plain.confidence_set.support(direction[0]).value
        assert region.support(direction[0]).value * unit == pytest.approx(reach, abs=1e-4)
        assert region.excess_loss(region.estimate) == pytest.approx(0, abs=1e-6)
