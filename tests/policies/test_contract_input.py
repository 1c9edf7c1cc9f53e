"""Every policy: what it accepts, what it refuses, and that a refusal changes nothing."""

import numpy as np
import pytest

import logitbandit as lb
from core.disguises import DISGUISES
from policies.zoo import DIM, assert_same_behaviour, every_policy, methods_taking_arms, some_arms

WHOLE_ARMS = np.array([[1.0, 0, 0], [0, 1, 0], [0, 0, 1], [0, 0, 0], [1, 0, 0]])
CLICKS = np.array([1, 0, 1, 0, 1])
ROW_4 = r"(?s)arm.*\b4\b|\b4\b.*arm"


@every_policy
def test_array_likes_give_one_answer(recipe):
    for name, disguise in DISGUISES.items():
        answers = []
        for form in disguise, np.array:
            policy = recipe.build()
            policy.update(form(WHOLE_ARMS), form(CLICKS))
            policy.update(form(WHOLE_ARMS[1]), form(CLICKS)[0])
            answers.append([method(form(WHOLE_ARMS)) for method in methods_taking_arms(policy)])
        np.testing.assert_equal(*answers, err_msg=name)


@every_policy
def test_arms_may_exceed_the_bound_by_rounding(recipe):
    arms = some_arms(50).astype(np.float32)
    arms /= np.linalg.norm(arms, axis=1, keepdims=True)
    assert np.linalg.norm(arms.astype(float), axis=1).max() > 1
    policy = recipe.build()
    policy.update(arms, np.arange(50) % 2)
    assert 0 <= policy.select(arms) < policy.n_observations == 50


@every_policy
def test_a_bad_arm_is_named_and_nothing_changes(recipe):
    policy = recipe.trained()
    for bad in np.nan, np.inf, -np.inf, 1.001, 1e200:
        arms = some_arms()
        arms[4] = [0, bad, 0]
        for method in *methods_taking_arms(policy), lambda X: policy.update(X, np.ones(6)):
            with pytest.raises(ValueError, match=ROW_4):
                method(arms)
        with pytest.raises(ValueError, match="arm"):
            policy.update(arms[4], 1)
    assert_same_behaviour(policy, recipe.trained())


@every_policy
def test_a_long_arm_points_to_the_remedy(recipe):
    with pytest.raises(ValueError, match="arm_norm_bound"):
        recipe.build(arm_norm_bound=0.5).select([[0.6, 0.0, 0.0]])


@every_policy
def test_a_bad_outcome_is_named_and_nothing_changes(recipe):
    policy = recipe.trained()
    for bad in 5, recipe.outcomes + 1, -1, 0.5, np.nan, np.inf, 2**32, 2**64:
        with pytest.raises((ValueError, TypeError), match="outcome"):
            policy.update(some_arms()[0], bad)
        with pytest.raises(ValueError, match=r"outcome.*\b4\b|\b4\b.*outcome"):
            policy.update(some_arms(), [0, 1, 0, 1, float(bad), 0])
    assert_same_behaviour(policy, recipe.trained())


@every_policy
def test_no_arms_is_an_error_when_choosing(recipe):
    policy = recipe.build()
    choosers = policy.select, policy.select_with_probability, policy.choice_probabilities
    for method in *choosers, lambda arms: policy.rank(arms, 1):
        for nothing in [], np.empty((0, DIM)):
            with pytest.raises(ValueError, match="arms"):
                method(nothing)


@every_policy
def test_an_empty_batch_changes_nothing(recipe):
    policy = recipe.trained()
    policy.update(np.empty((0, DIM)), [])
    assert_same_behaviour(policy, recipe.trained())


@every_policy
def test_wrong_shapes_and_types_are_refused(recipe):
    policy, arms = recipe.trained(), some_arms()
    wrong = [
        arms[:, :2],
        arms[None],
        0.5,
        None,
        "arms",
        [[0.1, 0.2], [0.1]],
        arms + 1j,
        [["a"] * 3],
    ]
    for method in methods_taking_arms(policy):
        for value in wrong:
            with pytest.raises((ValueError, TypeError), match="arms"):
                method(value)
    for value in wrong:
        with pytest.raises((ValueError, TypeError), match="arm"):
            policy.update(value, np.ones(6))
    for arm, outcome in (
        (arms, [1] * 5),
        (arms, 1),
        (arms[0], [1, 0]),
        (arms[0], None),
        (arms[0], "1"),
    ):
        with pytest.raises((ValueError, TypeError), match="outcome"):
            policy.update(arm, outcome)
    for k in -1, 1.5, "2", None:
        with pytest.raises((ValueError, TypeError), match=r"\bk\b"):
            policy.rank(arms, k)
    for directions in np.ones((2, DIM + 1)), np.full((1, *policy.estimate.shape), np.nan):
        with pytest.raises(ValueError, match="directions"):
            policy.effect_interval(directions)
    assert_same_behaviour(policy, recipe.trained())


@pytest.mark.parametrize("kind", [int, bool, float, np.int64, np.bool_, np.float32, np.float64])
def test_every_plain_number_is_an_outcome(kind):
    policy, expected = lb.OFULogPlus(2, 5.0), lb.OFULogPlus(2, 5.0)
    policy.update(np.eye(2)[0], kind(1))
    expected.update([[1, 0]], [1])
    np.testing.assert_array_equal(policy.estimate, expected.estimate)
