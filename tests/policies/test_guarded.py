"""Guarded: its rule against the reference, its propensities, and policies that are not ours."""

import copy
import doctest
import pickle
import warnings

import numpy as np
import pytest

import logitbandit as lb
import reference
from logitbandit._policies import guarded
from logitbandit.environments import Catalogue, FreshArms
from logitbandit.experiments import Experiment
from policies.written import Perturbed, Ridge, Worst
from policies.zoo import COPIERS, DIM, assert_drawn_from, assert_same_behaviour, play, some_arms
from reference import guard, radii, sampling

S = 4.0
X, Y, THETA = sampling.history(np.random.default_rng(0), 1500, DIM, 1, 3.0)


class Spread(Worst):
    """It draws evenly, and says so."""

    def __init__(self):
        super().__init__(THETA)
        self.rng = np.random.default_rng(1)

    def select(self, arms):
        return self.rng.integers(len(arms))

    def choice_probabilities(self, arms):
        return np.full(len(arms), 1 / len(arms))


def trained(inner, rows=1500, **settings):
    policy = lb.Guarded(inner, DIM, S, **{"seed": 1} | settings)
    policy.update(X[:rows], Y[:rows])
    return policy


def reference_parts(arms, rows=1500):
    region = reference.ConfidenceSet(X[:rows], Y[:rows], S, radii.gap("mixture", X[:rows], S))
    return guard.shortfalls_and_widths(*guard.rate_ranges(region, arms))


def test_the_example_in_the_docstring_runs():
    result = doctest.testmod(guarded)
    assert result.attempted > 0
    assert result.failed == 0


@pytest.mark.parametrize("rows", [0, 30, 1500])
def test_an_arm_is_affordable_exactly_from_the_references_slack(rows):
    arms = some_arms()
    shortfalls, widths = reference_parts(arms, rows)
    worst, best = (arms @ THETA[0]).argmin(), shortfalls.argmin()
    assert worst != best
    for factor, expected in (1.001, worst), (0.999, best):
        policy = trained(Worst(THETA), rows, slack=factor * shortfalls[worst] / widths[worst])
        assert policy.select(arms) == expected
        assert policy.overruled == (expected == best)
        assert 1 - 1e-6 <= policy.regret_bound / (shortfalls + widths)[expected] < 1.7


def test_the_balance_saved_is_spent():
    arms, policy = some_arms(), trained(Worst(THETA), slack=0.5)
    shortfalls, widths = reference_parts(arms)
    choices = [policy.select(arms) for _ in range(2000)]
    assert policy.overruled == choices.count(shortfalls.argmin())
    # Each charge may be off by 3% of s + 1.5 w, which is 12% of 0.5 w.
    assert 0.88 < shortfalls[choices].sum() / (0.5 * widths[choices].sum()) <= 1


def test_no_slack_is_ofulog_plus():
    ours = lb.Guarded(Worst(THETA), DIM, S, slack=0, seed=0)
    runs = [
        lb.simulate(policy, FreshArms(THETA[0]), 300, seed=0).choices
        for policy in (ours, lb.OFULogPlus(DIM, S, radius="mixture"))
    ]
    np.testing.assert_array_equal(*runs)


@pytest.mark.parametrize("epsilon", [0, 0.3])
def test_propensities_move_the_unaffordable_to_the_most_optimistic(epsilon):
    arms = some_arms()
    arms = np.vstack([arms, arms[reference_parts(arms)[0].argmin()]])
    shortfalls, widths = reference_parts(arms)
    expected, tied = (shortfalls <= 2 * widths) / 7, shortfalls < 1e-9
    assert 2 < np.count_nonzero(expected) < 7
    expected = (1 - epsilon) * (expected + tied * (1 - expected.sum()) / 2) + epsilon / 7
    policy = trained(Spread(), slack=2, epsilon=epsilon)
    np.testing.assert_allclose(policy.choice_probabilities(arms), expected)
    policy.policy.learnt.clear()
    logged, plain = [], []
    for seed in range(400):  # each from the same balance
        for results, method in (logged, "select_with_probability"), (plain, "select"):
            twin = policy._twin()
            twin.reseed(seed)
            twin.policy.rng = np.random.default_rng(seed)
            results.append(getattr(twin, method)(arms))
    choices, chances = zip(*logged, strict=True)
    np.testing.assert_allclose(chances, expected[list(choices)])
    assert_drawn_from(choices, expected)
    assert plain == list(choices)


@pytest.mark.parametrize("kind", [lb.LaplaceThompson, Perturbed])
def test_the_propensity_of_a_policy_that_draws_is_the_one_announced(kind):
    policy, arms = trained(kind(DIM, S, seed=3), rows=30, slack=0.02), some_arms(12)
    for _ in range(20):
        stated = policy.choice_probabilities(arms)
        arm, chance = policy.select_with_probability(arms)
        assert chance == pytest.approx(stated[arm])
    assert policy.overruled > 0


def test_a_bad_policy_flattens_and_is_certified():
    policy = lb.Guarded(Worst([2.0, 2.0]), 2, 4.0, slack=1, seed=0)
    regret = lb.simulate(policy, FreshArms([2.0, 2.0]), 8000, seed=0).regret
    assert regret[-1] - regret[-2001] < regret[1999] / 2
    assert regret[-1] <= policy.regret_bound < 4 * regret[-1]


def test_a_good_policy_is_left_alone():
    alone = lb.AdaptiveUCB(2, 4.0, seed=0)
    policy = lb.Guarded(copy.deepcopy(alone), 2, 4.0)
    runs = [lb.simulate(each, FreshArms([2.0, 2.0]), 1000, seed=0) for each in (alone, policy)]
    np.testing.assert_array_equal(runs[0].choices, runs[1].choices)
    assert (policy.overruled, policy.seed, policy.radius) == (0, 0, "mixture")


def test_greedy_is_pulled_off_a_wrong_arm():
    greedy, world = lb.baselines.Greedy(2, 4.0), Catalogue(np.eye(2), [-1.0, 1.0])
    greedy.update([0.0, 1.0], 0, weight=300)  # which the guard never sees
    policy = lb.Guarded(copy.deepcopy(greedy), 2, 4.0, slack=1, seed=0)
    alone, ours = (lb.simulate(each, world, 3000, seed=0).regret[-1] for each in (greedy, policy))
    assert ours < alone / 3


def test_rank_guards_the_first_place():
    arms = some_arms()
    order = np.argsort(reference_parts(arms)[0]).tolist()
    assert trained(Worst(THETA), slack=0).rank(arms, 4).tolist() == order[:4]
    contrary = Worst(THETA)
    contrary.rank = lambda arms, k: order[::-1][:k]
    assert trained(contrary, slack=0).rank(arms, 3).tolist() == [order[0], order[-1], order[-2]]
    assert trained(contrary, slack=99).rank(arms, 3).tolist() == order[:-4:-1]


@pytest.mark.parametrize("copier", COPIERS.values(), ids=COPIERS)
def test_a_copy_keeps_the_accounts(copier, tmp_path):
    policy = lb.Guarded(lb.AdaptiveUCB(DIM, batch_size=50, seed=2), DIM, S, slack=0.001)
    play(policy, 60)
    twin = copier(policy, tmp_path)
    assert_same_behaviour(policy, twin)
    assert (twin.regret_bound, twin.overruled) == (policy.regret_bound, policy.overruled)
    assert policy.overruled > 0
    assert twin._lock is twin.policy._lock is not policy._lock


@pytest.mark.parametrize("inner", [Worst(THETA), Ridge(DIM, S, seed=0)], ids=["any", "subclass"])
def test_a_users_policy_is_pickled_and_not_saved(inner, tmp_path):
    policy = trained(copy.deepcopy(inner), rows=50)
    with pytest.raises(TypeError, match=f"{type(inner).__name__} .* pickle it"):
        policy.save(tmp_path / "policy")
    assert_same_behaviour(policy, pickle.loads(pickle.dumps(policy)))


def test_a_stranger_learns_row_by_row_and_only_what_is_valid():
    policy, arms = lb.Guarded(Worst([1, 0]), 2, S), np.eye(2)
    policy.update(arms, [1.0, 0.0], [1, 0])
    with pytest.raises(ValueError, match="outcome row 1"):
        policy.update(arms, [1, 2])
    with pytest.raises(TypeError, match="takes no `weight`"):
        policy.update(arms, [1, 0], [1, 2])
    with pytest.raises(TypeError, match="no choice_probabilities"):
        policy.select_with_probability(arms)
    assert policy.policy.learnt == [([1, 0], 1)]
    assert (policy.n_observations, policy.regret_bound) == (1, 0)
    policy.policy.update = lambda arm, outcome, weight: policy.policy.learnt.append(weight)
    policy.update(arms, [1, 0], [1, 2.5])
    assert policy.policy.learnt[1:] == [1, 2.5]


def test_a_stranger_cannot_change_the_arms():
    class Vandal(Worst):
        def select(self, arms):
            choice = super().select(arms)
            arms[:] = 0
            return choice

        def update(self, arm, outcome):
            arm[:] = 0

    assert_same_behaviour(trained(Vandal(THETA), slack=1), trained(Worst(THETA), slack=1))


@pytest.mark.parametrize("choice", [-1, 6, 1.0, None, True])
def test_a_choice_that_is_no_arm_is_refused(choice):
    policy = trained(Spread(), rows=5)
    policy.policy.select = lambda arms: choice
    with pytest.raises((ValueError, TypeError), match=r"select gave .* 0\.\.5"):
        policy.select(some_arms())
    assert policy.regret_bound == 0


@pytest.mark.parametrize("stated", [[1.0], [0.5, 0.6], [1.5, -0.5], [np.nan, 1], [0, 1]])
def test_probabilities_that_cannot_be_true_are_refused(stated):
    policy = trained(Spread(), rows=5)
    policy.policy.select, policy.policy.choice_probabilities = lambda _: 0, lambda _: stated
    with pytest.raises(ValueError, match="choice_probabilities"):
        policy.select_with_probability(some_arms(2))


@pytest.mark.parametrize("rows", [0, slice(3)])
def test_the_two_stay_in_step_when_the_inner_policy_refuses_or_warns(rows):
    class Warner(lb.OFULogPlus):
        def update(self, *arguments):
            super().update(*arguments)
            warnings.warn("learnt", UserWarning, stacklevel=1)

    policy = lb.Guarded(Warner(DIM, S, arm_norm_bound=0.5), DIM, S)
    arms, clicks = np.eye(DIM)[rows], np.ones(3, dtype=int)[rows].tolist()
    with pytest.raises(ValueError, match="arm_norm_bound"):
        policy.update(arms, clicks)
    with warnings.catch_warnings(action="error"), pytest.raises(UserWarning):
        policy.update(arms / 2, clicks)
    assert policy.n_observations == policy.policy.n_observations == np.size(clicks)


@pytest.mark.parametrize(
    ("inner", "message"),
    [
        (lb.AdaptiveUCB, "pass an instance"),
        ("AdaptiveUCB", "object with select"),
        (lb.AdaptiveUCB(3), "dim is 2"),
        (lb.AdaptiveUCB(2, rewards=[1, 2]), "only clicks"),
        (lb.baselines.HOMER(2, S), "strict=False"),
        (lb.Guarded(Worst([1, 0]), 2, S), "guarded already"),
    ],
    ids=range(6),
)
def test_what_cannot_be_guarded_is_told_why(inner, message):
    with pytest.raises((TypeError, ValueError), match=message):
        lb.Guarded(inner, 2, S)


def test_an_experiment_file_names_the_inner_policy(tmp_path):
    path = tmp_path / "mine.toml"
    path.write_text(
        """format = 1
        seeds = 1
        problems.p = {environment = "FreshArms", theta = [2, 2], horizon = 50, norm_bound = 4}
        [policies]
        a = {policy = "Guarded"}
        b = {policy = "Guarded", inner = "HOMER", slack = 2}
        c = {policy = "Guarded", inner = {policy = "Greedy", ridge = 3}}
        d = {policy = "Guarded", inner = "Gredy"}
        """
    )
    a, b, c, d = Experiment.from_toml(path).policies.values()
    sizes = {"dim": 2, "norm_bound": 4, "seed": 5}
    assert (type(a(**sizes).policy), a(**sizes).policy.seed) == (lb.AdaptiveUCB, 5)
    assert (type(b(**sizes).policy), b(**sizes).slack) == (lb.baselines.HOMER, 2)
    assert c(**sizes).policy.ridge == 3
    with pytest.raises(ValueError, match="inner policy is 'Gredy'"):
        d(**sizes)
