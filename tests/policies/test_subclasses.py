"""A policy written in Python inherits the contract."""

import copy
import doctest
import pickle
from functools import partial

import numpy as np
import pytest

import logitbandit as lb
from logitbandit._policies import base
from logitbandit.environments import FreshArms
from logitbandit.experiments import Experiment, Problem
from policies import test_contract_choosing as choosing
from policies import test_contract_input as inputs
from policies import test_contract_probabilities as probabilities
from policies import test_contract_queries as queries
from policies import test_contract_seeds as seeds
from policies import test_contract_sparse as sparse
from policies import test_contract_state as state
from policies import test_contract_weights as weights
from policies.written import Optimist, Perturbed, Ridge
from policies.zoo import DIM, Recipe, assert_drawn_from, assert_same_behaviour, play, some_arms


def scoring_by(function, **settings):
    kind = type("Scored", (lb.Policy,), {"score": lambda _, arms, rng: function(arms, rng)})
    return kind(DIM, 4.0, seed=0, **settings)


@pytest.mark.parametrize("recipe", [Recipe(Ridge, 1), Recipe(Optimist, 3)], ids=str)
@pytest.mark.parametrize(
    "clause",
    [
        choosing.test_select_takes_the_best_score_however_many_arms_there_are,
        choosing.test_only_the_best_arms_share_a_tie,
        inputs.test_array_likes_give_one_answer,
        inputs.test_a_bad_arm_is_named_and_nothing_changes,
        inputs.test_a_bad_outcome_is_named_and_nothing_changes,
        inputs.test_no_arms_is_an_error_when_choosing,
        inputs.test_wrong_shapes_and_types_are_refused,
        probabilities.test_a_single_arm_is_certain,
        queries.test_intervals_hold_the_prediction_and_the_truth,
        queries.test_a_confidence_set_ignores_later_updates,
        seeds.test_a_seed_does_not_give_the_draws_of_numpy,
        sparse.test_every_sparse_form_gives_the_dense_answer,
        state.test_changing_the_callers_arrays_changes_nothing,
        weights.test_a_whole_weight_is_that_many_rows,
        weights.test_a_bad_weight_is_named_and_nothing_changes,
    ],
    ids=lambda clause: clause.__name__.removeprefix("test_"),
)
def test_the_contract_is_inherited(recipe, clause):
    clause(recipe)


def test_threads_share_a_written_policy():
    state.test_four_threads_share_a_policy(Recipe(Ridge, 1))


def test_the_example_in_the_docstring_runs():
    result = doctest.testmod(base)
    assert result.attempted > 0
    assert result.failed == 0


@pytest.mark.parametrize("kind", [Ridge, Optimist, Perturbed])
@pytest.mark.parametrize(
    "copier", [copy.copy, copy.deepcopy, lambda p: pickle.loads(pickle.dumps(p))]
)
def test_a_copy_goes_on_alike_and_apart(kind, copier):
    policy = Recipe(kind, 1).build(epsilon=0.2)
    play(policy)
    assert_same_behaviour(policy, copier(policy))


def test_queries_change_no_later_choice():
    watched, alone = (Recipe(Perturbed, 1).trained() for _ in range(2))

    def look(arms):
        watched.choice_probabilities(arms)
        watched.scores(arms)

    assert play(watched, 5, before_choosing=look) == play(alone, 5)


def test_a_fit_that_score_asks_for_starts_from_the_last():
    policy = Recipe(Perturbed, 1).trained(2000)
    play(policy, 50)
    assert 0 < policy.counters["passes"] < 4 * 50


def test_a_file_refuses_code(tmp_path):
    with pytest.raises(TypeError, match=r"Ridge .* pickle it"):
        Ridge(2, 3.0).save(tmp_path / "policy")
    assert not list(tmp_path.iterdir())


def test_epsilon_ties_and_infinities():
    policy, arms = (
        scoring_by(lambda *_: [np.inf, 1e300, np.inf, -np.inf], epsilon=0.2),
        some_arms(4),
    )
    np.testing.assert_allclose(policy.choice_probabilities(arms), [0.45, 0.05, 0.45, 0.05])
    assert_drawn_from([policy.select(arms) for _ in range(400)], [0.45, 0.05, 0.45, 0.05])
    assert scoring_by(lambda *_: [-np.inf, -1e9, 0, 1 - 1e9]).rank(arms, 4).tolist() == [2, 3, 1, 0]


def test_propensities_of_a_score_that_draws_are_exact():
    policy, arms = scoring_by(lambda _, rng: np.log([1, 3]) + rng.gumbel(size=2)), some_arms(2)
    stated = policy.choice_probabilities(arms)
    arm, chance = policy.select_with_probability(arms)
    assert chance == stated[arm]
    np.testing.assert_allclose(stated, [0.25, 0.75], atol=0.13)
    assert_drawn_from([policy.select(arms) for _ in range(400)], [0.25, 0.75])


def test_a_score_with_randomness_of_its_own_has_no_propensities():
    own = np.random.default_rng(0)
    policy = scoring_by(lambda arms, _: own.random(len(arms)))
    assert 0 <= policy.select(some_arms()) < 6
    with pytest.raises(ValueError, match="draw only from its `rng`"):
        policy.select_with_probability(some_arms())


@pytest.mark.parametrize(
    ("result", "message"),
    [(None, "real number"), (1.0, "shape"), ([[1], [2]], "shape"), ([0, np.nan], "NaN for arm 1")],
)
def test_a_bad_score_is_named(result, message):
    with pytest.raises((TypeError, ValueError), match=f"score.*{message}"):
        scoring_by(lambda *_: result).select(some_arms(2))


def test_learn_gets_only_rows_that_count_and_may_refuse_them():
    class Choosy(lb.Policy):
        def learn(self, arms, outcomes, weights):
            if outcomes.all():
                raise ValueError("no")
            self.got = arms.tolist(), outcomes.tolist(), weights.tolist()
            arms[:] = 9

    policy, arms = Choosy(2, 3.0), np.eye(2)
    policy.update(arms, [1, 0], [0, 2.0])
    with pytest.raises(ValueError, match="no"):
        policy.update(arms[0], 1)
    assert policy.got == ([[0, 1]], [0], [2])
    assert (policy.n_observations, arms.max()) == (2, 1)
    with pytest.raises(NotImplementedError, match="Choosy has no score"):
        policy.select(arms)


def test_bad_constructions_are_refused():
    with pytest.raises(TypeError, match="base class"):
        lb.Policy(2, 3.0)
    with pytest.raises(TypeError, match="Ridge takes no argument 'epsilom'"):
        Ridge(2, 3.0, epsilom=0.1)
    with pytest.raises(ValueError, match="norm_bound"):
        Ridge(2, -1)


def test_a_name_that_would_replace_one_of_ours_is_refused():
    class Explorer(Optimist):
        def _explore(self):
            pass

    with pytest.raises(TypeError, match="Explorer has its own _explore"):
        Explorer(DIM, 3.0)
    policy = Optimist(DIM, 3.0)
    policy._history = []
    for call in policy.select, policy.choice_probabilities, lambda X: policy.update(X[0], 1):
        with pytest.raises(TypeError, match="its own _history"):
            call(some_arms())


def test_a_subclass_of_one_of_ours_may_use_the_names_for_something_else():
    class Mixin(lb.Policy):
        def learn(self):
            raise AssertionError

        score = widen = learn

    class Mine(Mixin, lb.OFULogPlus):
        pass

    assert_same_behaviour(Mine(DIM, 4.0, seed=1), lb.OFULogPlus(DIM, 4.0, seed=1))


def test_an_experiment_gives_it_the_problem_and_the_seed():
    problem = Problem(FreshArms([2.0, -2.0], 10), horizon=300, norm_bound=4)
    policies = {
        "ridge": partial(Ridge, alpha=0.5),
        "drawn": Perturbed,
        "none": lb.baselines.Uniform,
    }
    first, second = (Experiment({"p": problem}, policies, seeds=2).run(workers=1) for _ in range(2))
    for name, seed in ("ridge", 0), ("drawn", 1):
        regret = first["p", name, seed].regret
        np.testing.assert_array_equal(regret, second["p", name, seed].regret)
        assert regret[-1] < first["p", "none", seed].regret[-1] / 2
