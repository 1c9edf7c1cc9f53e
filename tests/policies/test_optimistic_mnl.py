"""OptimisticMNL, and the reward intervals that share its logit box."""

import pickle

import numpy as np
import pytest

import logitbandit as lb
import reference
from policies.runs import decisions, fresh
from reference import radii, sampling

REWARDS = [(0.2, 0.5, 1.0), (1.0, -2.0), (-1.0, -0.1), (0.0, 0.1), (3.0, 3.0, 0.0, 1.0), (-2.0,)]


@pytest.fixture(params=[0, 3, 300], ids="{} rows".format)
def setting(request, rewards):
    rng, outcomes = np.random.default_rng(0), len(rewards)
    X, y, _ = sampling.history(rng, request.param, 2, outcomes, length=3.0)
    policy = lb.OptimisticMNL(2, 4.0, rewards, radius="mixture")
    policy.update(X, y)
    region = reference.ConfidenceSet(X, y, 4.0, radii.gap("mixture", X, 4.0, outcomes), outcomes)
    return policy, region, sampling.in_ball(rng, 3, 2)


@pytest.mark.parametrize("rewards", REWARDS, ids=str)
def test_scores_are_the_best_corner_of_the_logit_box(setting, rewards):
    policy, region, arms = setting
    highest = reference.box_scores(region, arms, rewards)
    lowest = -reference.box_scores(region, arms, np.negative(rewards))
    np.testing.assert_allclose(policy.scores(arms), highest, atol=1e-5)
    np.testing.assert_allclose(policy.interval(arms), np.c_[lowest, highest], atol=1e-5)


@pytest.mark.parametrize("rewards", REWARDS, ids=str)
def test_no_member_of_the_set_beats_the_score(setting, rewards):
    policy, region, arms = setting
    members = region.sample_members(100, np.random.default_rng(1))
    members += [region.support_point(np.outer(rewards, arm)) for arm in (*arms, *-arms)]
    values = np.array([reference.expected_reward(member, arms, rewards) for member in members])
    assert np.all(values.max(axis=0) <= policy.scores(arms) + 1e-9)
    assert np.all(values.min(axis=0) >= policy.interval(arms)[:, 0] - 1e-9)


def test_every_round_plays_the_references_best_arm():
    policy = lb.OptimisticMNL(2, 5.0, (0.4, 1.0), radius="mixture", exploration=0.3, seed=0)
    for decision in decisions(policy, fresh, horizon=25, count=3):
        gap = 0.3 * radii.gap("mixture", decision.X, 5.0, 2)
        region = reference.ConfidenceSet(decision.X, decision.y, 5.0, gap, 2)
        decision.assert_best_of(reference.box_scores(region, decision.arms, policy.rewards))


@pytest.mark.parametrize("radius", radii.NAMES)
def test_one_outcome_is_ofulog_plus(radius):
    X, y, _ = sampling.history(np.random.default_rng(2), 2000, 3)
    multinomial = lb.OptimisticMNL(3, 4.0, [2.0], radius=radius)
    logistic = lb.OFULogPlus(3, 4.0, radius=radius)
    multinomial.update(X, y)
    logistic.update(X, y)
    np.testing.assert_allclose(multinomial.scores(X[:10]), 2 * logistic.scores(X[:10]), atol=1e-6)
    np.testing.assert_array_equal(multinomial.rank(X[:10], 10), logistic.rank(X[:10], 10))


def test_an_outcome_never_seen_keeps_a_chance():
    X, y = np.ones((200, 1)), np.arange(200) % 2
    policy = lb.OptimisticMNL(1, 6.0, (0.0, 1.0), radius="mixture")
    policy.update(X, y)
    region = reference.ConfidenceSet(X, y, 6.0, radii.gap("mixture", X, 6.0, 2), 2)
    assert policy.predict(X[:1]) < 0.002 < 0.05 < policy.scores(X[:1])
    assert policy.scores(X[:1]) == pytest.approx(
        reference.box_scores(region, X[:1], (0, 1)), abs=1e-5
    )


def played(dim, radius, rounds):
    world = lb.environments.random_logit(dim=dim, outcomes=3, seed=0)
    policy = lb.OptimisticMNL(dim, 5.0, world.rewards, radius=radius, seed=0)
    lb.simulate(policy, world, rounds, seed=0)
    return policy, world


@pytest.mark.parametrize("radius", ["r2cs", "mixture"])
@pytest.mark.parametrize("dim", [6, 7], ids=["by anchors", "by probes"])
def test_a_seasoned_solver_plays_what_a_new_one_scores_best(dim, radius):
    """The last arm is shortened until it almost ties with the best, so that a wrong bound shows."""
    policy, world = played(dim, radius, 1500)
    saved, rng = policy._core.save(), np.random.default_rng(1)
    new = lb.OptimisticMNL(dim, 5.0, world.rewards, radius=radius)
    new.update(saved["rows"], saved["outcomes"].ravel(), saved["counts"].ravel())
    for _ in range(15):
        arms = sampling.on_sphere(rng, 3, dim)
        arms = arms[np.argsort(new.scores(arms))]
        target = new.scores(arms[1:2])[0] + rng.choice([-1, 1]) * 10 ** rng.uniform(-5, -2.5)
        low, high = 0.0, 1.0
        for _ in range(16):
            middle = (low + high) / 2
            is_short = new.scores(middle * arms[2:])[0] < target
            low, high = (middle, high) if is_short else (low, middle)
        arms[2] *= high
        scores = new.scores(arms)
        assert scores[policy.select(arms)] >= scores.max() - 2e-6


@pytest.mark.parametrize("radius", ["r2cs", "mixture"])
def test_anchors_spare_most_passes(radius):
    policy, world = played(5, radius, 9000)
    before = policy.counters["passes"]
    lb.simulate(policy, world, 1000, seed=1)
    assert policy.counters["passes"] - before < 1000  # probes of the loss need eight a round


@pytest.mark.parametrize("seed", range(4))
def test_a_copy_rounds_alike_after_the_journal_held_large_logits(seed):
    world = lb.environments.random_logit(dim=3, outcomes=2, length=11.0, seed=seed)
    policy = lb.OptimisticMNL(3, 12.0, world.rewards, seed=0)
    lb.simulate(policy, world, 260, seed=0)
    copy = pickle.loads(pickle.dumps(policy))
    for each in policy, copy:
        lb.simulate(each, world, 160, seed=1)
    assert np.array_equal(policy._core.save()["cache"], copy._core.save()["cache"])


def test_a_copy_takes_more_anchors_along_than_clicks_ever_have():
    policy, world = played(5, "r2cs", 6000)
    assert policy._core.save()["cache"].size > 160 * 2 * 15**2
    copy = pickle.loads(pickle.dumps(policy))
    policy.interval(np.eye(5))  # on a clone, which shares the anchors
    for each in policy, copy:
        lb.simulate(each, world, 300, seed=1)
    assert np.array_equal(policy._core.save()["cache"], copy._core.save()["cache"])
