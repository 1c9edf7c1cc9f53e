import math

import numpy as np
import pytest
from scipy import optimize, special

import logitbandit as lb
from logitbandit._kappas import worst_kappa
from logitbandit.environments import Catalogue, FreshArms


class Always:
    def __init__(self, choice):
        self.choice, self.offered, self.learnt = choice, [], []

    def select(self, arms):
        self.offered.append(arms)
        return self.choice

    def update(self, arm, outcome):
        self.learnt.append((arm, outcome))


class Scripted:
    dim = 1

    def __init__(self, *blocks):
        self.blocks = blocks

    def rounds(self, rng):
        yield from self.blocks


def test_regret_outcomes_and_rewards_follow_the_model():
    theta, worth = np.array([[1.0, 0], [0, 2], [-1, 1]]), np.array([0, 0.5, 1, -2])
    policy = Always(0)
    run = lb.simulate(policy, Catalogue(np.eye(2), theta, rewards=worth[1:]), 20_000, seed=0)
    probabilities = special.softmax(np.insert(theta.T, 0, 0, axis=1), axis=1)
    means = probabilities @ worth
    np.testing.assert_allclose(run.regret, np.arange(1, 20_001) * (means.max() - means[0]))
    np.testing.assert_allclose(np.bincount(run.outcomes) / 20_000, probabilities[0], atol=0.01)
    assert (run.rewards == worth[run.outcomes]).all()
    assert [outcome for _, outcome in policy.learnt] == run.outcomes.tolist()


def test_regret_is_measured_against_each_rounds_best_arm():
    policy = Always(np.int32(3))
    run = lb.simulate(policy, FreshArms([2, -1]), 300, seed=1)
    means = special.expit(np.array(policy.offered) @ [2, -1])
    np.testing.assert_allclose(run.regret, np.cumsum(means.max(axis=1) - means[:, 3]))
    np.testing.assert_array_equal([arm for arm, _ in policy.learnt], np.array(policy.offered)[:, 3])


def test_policies_meet_the_same_arms_and_draws_at_any_horizon():
    short, long, other = Always(0), Always(1), Always(0)
    a = lb.simulate(short, FreshArms([2, 0]), 300, seed=0)
    b = lb.simulate(long, FreshArms([2, 0]), 700, seed=0)
    lb.simulate(other, FreshArms([2, 0]), 300, seed=1)
    np.testing.assert_array_equal(short.offered, long.offered[:300])
    assert not np.array_equal(short.offered, other.offered)
    # With one draw for all arms, the better arm is clicked whenever the worse one is.
    arms = np.array(short.offered)
    agreement = (a.outcomes - b.outcomes[:300]) * (arms[:, 0, 0] - arms[:, 1, 0])
    assert agreement.min() == 0 < agreement.max()


def test_kappas_match_their_definitions():
    policy = Always(0)
    run = lb.simulate(policy, FreshArms([3, 1]), 400, seed=0, norm_bound=5)
    arms = np.array(policy.offered)
    logits = arms @ [3, 1]

    def slope(z):
        return special.expit(z) * special.expit(-z)

    assert run.kappa_star == pytest.approx(1 / slope(logits.max(axis=1)).mean())
    assert run.kappa_x == pytest.approx(1 / slope(logits).min())
    assert run.kappa == pytest.approx(1 / slope(5 * np.linalg.norm(arms, axis=2).max()))
    assert math.isnan(lb.simulate(Always(0), FreshArms([3, 1]), 1).kappa)


@pytest.mark.parametrize("outcomes", [2, 3, 5])
@pytest.mark.parametrize("radius", [0.3, 2, 5])
def test_multinomial_kappa_is_what_a_direct_search_finds(radius, outcomes):
    def log_least_eigenvalue(direction):
        p = special.softmax(np.append(0, radius * direction / np.linalg.norm(direction)))[1:]
        return np.log(np.linalg.eigvalsh(np.diag(p) - np.outer(p, p))[0])

    starts = np.random.default_rng(0).normal(size=(6, outcomes))
    least = min(optimize.minimize(log_least_eigenvalue, start).fun for start in starts)
    assert worst_kappa(radius, outcomes) == pytest.approx(np.exp(-least), rel=1e-5)


@pytest.mark.parametrize("outcomes", [1, 2, 40])
def test_kappa_overflows_to_infinity(outcomes):
    assert 1e100 < worst_kappa(490, outcomes) < math.inf == worst_kappa(1e50, outcomes)


def test_a_users_environment_may_change_its_number_of_arms():
    environment = Scripted(([[[1], [0]]], [[0.0, 0.5]]), ([[[1]], [[1]]], [[1], [1]]))
    run = lb.simulate(Always(0), environment, 3)
    assert (run.regret.tolist(), run.outcomes.tolist()) == ([0.5] * 3, [0, 1, 1])
    with pytest.raises(ValueError, match="ended after 3 rounds"):
        lb.simulate(Always(0), environment, 4)


@pytest.mark.parametrize(
    ("block", "message"),
    [
        (([[1]], [[0.5]]), "arms of shape"),
        (([[[1]]], [[[0.2, 0.3, 0.5]]]), "rewards"),
        (([[[1]]], [[1.5]]), "round 1.*arm 0"),
        (([[[1]]], [[np.nan]]), "round 1.*arm 0"),
        (([[[1]]], [[[0.2, 0.3]]]), "sum to 1"),
    ],
)
def test_a_bad_block_is_refused(block, message):
    with pytest.raises(ValueError, match=message):
        lb.simulate(Always(0), Scripted(block), 1)


@pytest.mark.parametrize("choice", [-1, 20, 1.0, None, True])
def test_a_bad_choice_is_refused(choice):
    with pytest.raises((ValueError, TypeError), match="round 1: select returned"):
        lb.simulate(Always(choice), FreshArms([1]), 5)


def test_a_policy_cannot_alter_the_arms():
    policy = Always(0)
    lb.simulate(policy, FreshArms([1]), 1)
    with pytest.raises(ValueError, match="read-only"):
        policy.offered[0][0] = 0


def test_a_mismatched_policy_is_refused_before_it_learns():
    policy = lb.OFULogPlus(2, 5)
    with pytest.raises(ValueError, match="outcomes = 1 but the environment has 2"):
        lb.simulate(policy, FreshArms(np.eye(2), rewards=[1, 2]), 5)
    with pytest.raises(ValueError, match="dim = 2 but the environment has 3"):
        lb.simulate(policy, FreshArms([1, 1, 1]), 5)
    with pytest.raises(TypeError, match="pass an instance"):
        lb.simulate(lb.OFULogPlus, FreshArms([1]), 5)
    assert policy.n_observations == 0
