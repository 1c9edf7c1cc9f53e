"""OFUL-MLogB, GLB-OMD, EMK and EVILL against the reference, row by row."""

import numpy as np
import pytest
from scipy.special import expit

import logitbandit as lb
from logitbandit._streams import Stream, generator_for
from logitbandit.baselines import EMK, EVILL, GLBOMD, OFULMLogB
from policies.runs import decisions, fresh
from reference import sampling
from reference.rivals import emk, evill, mirror_descent
from reference.rivals.fits import Rows

pytestmark = pytest.mark.filterwarnings("error::logitbandit.ModelMismatchWarning")


def in_step(policy, expected, horizon, **options):
    """The policy's decisions, with the reference taught the same rows before each."""
    for decision in decisions(policy, fresh, horizon, **options):
        if len(decision.X):
            expected.update(decision.X[-1], decision.y[-1])
        yield decision


def follow_mirror_descent(policy, expected):
    rewards = np.asarray(policy.rewards)
    for decision in in_step(policy, expected, 25, length=4.0):
        np.testing.assert_allclose(np.atleast_2d(policy.estimate), expected.theta, atol=1e-9)
        if len(rewards) == 1:
            logits = expected.logits(decision.arms, np.sign(rewards))
            scores, merits = rewards * expit(logits), np.sign(rewards) * logits
        else:
            scores = merits = [expected.multinomial_score(x, rewards) for x in decision.arms]
        np.testing.assert_allclose(policy.scores(decision.arms), scores, rtol=1e-7)
        decision.assert_best_of(merits)
    assert (expected.projections > 0) == (policy.norm_bound < 1)


SETTINGS = pytest.mark.parametrize(
    ("bound", "exploration"),
    [(40.0, 1.0), (5.0, 0.01), (0.005, 1.0)],
    ids=["saturated", "narrowed", "projected"],
)


@SETTINGS
@pytest.mark.parametrize("variant", ["theory", "experiment"])
@pytest.mark.parametrize("rewards", [(2.0,), (-0.5,), (0.2, -0.5, 1.0)], ids=str)
def test_oful_mlogb_follows_the_reference(bound, exploration, variant, rewards):
    options = {"variant": variant, "delta": 0.1, "exploration": exploration}
    follow_mirror_descent(
        OFULMLogB(3, bound, rewards, seed=0, **options),
        mirror_descent.OFULMLogB(3, bound, len(rewards), **options),
    )


@SETTINGS
@pytest.mark.parametrize("variant", ["theory", "experiment"])
def test_glb_omd_follows_the_reference(bound, exploration, variant):
    options = {"variant": variant, "delta": 0.1, "exploration": exploration}
    follow_mirror_descent(
        GLBOMD(3, bound, seed=0, **options), mirror_descent.GLBOMD(3, bound, **options)
    )


@pytest.mark.parametrize(
    ("bound", "options", "projected"),
    [
        (4.0, {}, False),
        (4.0, {"kappa": 4.0, "exploration": 0.1}, False),
        (0.3, {"delta": 0.5}, True),
    ],
    ids=["default", "narrowed", "projected"],
)
def test_emk_follows_the_reference(bound, options, projected):
    policy, expected = EMK(2, bound, seed=0, **options), emk.EMK(2, bound, **options)
    for decision in in_step(policy, expected, 30, count=3, length=2.0):
        region, (estimate, gap) = policy.confidence_set, expected.estimate_and_gap()
        assert region.min_loss + region.gap == pytest.approx(expected.level, abs=1e-6)
        assert region.gap == pytest.approx(gap, abs=1e-6)
        np.testing.assert_allclose(policy.estimate, estimate, atol=1e-4)
        logits = expected.logits(decision.arms)
        np.testing.assert_allclose(policy.scores(decision.arms), expit(logits), atol=1e-5)
        decision.assert_best_of(logits)
    assert np.isclose(np.linalg.norm(expected.m), bound) == projected


@pytest.mark.parametrize("call", ["scores", "select"])
def test_emk_warns_and_is_greedy_when_its_predictions_beat_every_parameter(call):
    # Long arms weigh little, yet steer the predictions for the short ones that follow.
    X = np.repeat([1.0, 0.2, 1.0, 0.2], [1, 8, 4, 8])[:, None]
    y, arms = np.repeat([1, 0], [9, 12]), np.array([[1.0], [-0.5], [0.1]])
    policy, expected = EMK(1, 5.0, delta=0.9), emk.EMK(1, 5.0, delta=0.9)
    policy.update(X, y)
    for row in zip(X, y, strict=True):
        expected.update(*row)
    estimate, gap = expected.estimate_and_gap()
    assert gap < 0
    with pytest.warns(lb.ModelMismatchWarning):
        result = getattr(policy, call)(arms)
    greedy = expit(arms @ estimate)
    np.testing.assert_allclose(result, greedy if call == "scores" else greedy.argmax(), atol=1e-5)


@pytest.mark.parametrize(
    ("variant", "bound", "horizon", "exploration"),
    [
        ("experiment", 0.5, 100, 1.0),
        ("experiment", 0.5, 100, 0.0),
        ("theory", 5.0, 100, 1.0),
        ("theory", 40.0, 10**6, 1e-3),
    ],
)
def test_evill_follows_the_reference(variant, bound, horizon, exploration):
    policy = EVILL(
        3, bound, variant=variant, horizon=horizon, delta=0.1, exploration=exploration, seed=7
    )
    lam, a = evill.ridge_and_scale(variant, horizon, 3, bound, 0.1)
    rng, draws, rows = np.random.default_rng(0), generator_for(Stream.POLICY, 7), Rows.none(3)
    for _ in range(30):
        arms, normals = sampling.in_ball(rng, 5, 3), draws.standard_normal(3)
        estimate, drawn = evill.estimate_and_draw(rows, lam, a * np.sqrt(exploration), normals)
        np.testing.assert_allclose(policy.estimate, estimate, atol=1e-4)
        np.testing.assert_allclose(policy.scores(arms), expit(arms @ drawn), atol=1e-5)
        choice = policy.select(arms)
        assert (arms @ drawn)[choice] == max(arms @ drawn)
        (outcome,) = sampling.draw_outcomes(rng, np.array([3.0, 0, 1]), arms[[choice]])
        policy.update(arms[choice], outcome)
        rows = rows.plus(arms[choice], outcome)
    assert np.linalg.norm(estimate) > 0.5


def test_evill_plays_uniformly_until_its_warm_up_is_over():
    policy, arms = EVILL(2, 5.0, warm_up=3, exploration=1e-6, seed=0), np.array([[1.0, 0], [-1, 0]])
    for _ in range(3):
        assert policy.choice_probabilities(arms).tolist() == [0.5, 0.5]
        assert {policy.select(arms) for _ in range(20)} == {0, 1}
        policy.update(arms[0], 1)
    assert policy.choice_probabilities(arms).tolist() == [1, 0]
