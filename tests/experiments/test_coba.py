from functools import partial

import numpy as np
import pytest

import logitbandit as lb
from logitbandit.coba import Learner

cb = pytest.importorskip("coba")

POLICY = partial(lb.OFULogPlus, norm_bound=15, radius="mixture", exploration=0.1, seed=0)


@pytest.fixture(autouse=True)
def coba_without_files():
    cb.CobaContext.cacher = cb.NullCacher()


def two_classes():
    points = np.random.default_rng(0).normal(size=(300, 2))
    labels = np.where(points[:, 0] > points[:, 1], "left", "right")
    return cb.Environments.from_supervised(
        points.tolist(), labels.tolist(), label_type="c"
    ).materialize()


@pytest.mark.parametrize("batched", [False, True])
def test_it_learns_in_a_coba_experiment(batched):
    environments = two_classes().batch(5) if batched else two_classes()
    result = cb.Experiment(environments, [Learner(POLICY), cb.RandomLearner()]).run(quiet=True)
    interactions = result.interactions.to_pandas()
    ours, uniform = interactions.groupby("learner_id")["reward"].mean()
    assert ours > 0.85
    assert uniform < 0.6
    assert result.learners.to_pandas().loc[0, ["family", "radius"]].tolist() == [
        "OFULogPlus",
        "mixture",
    ]


def test_predict_returns_the_action_itself_with_its_probability():
    learner = Learner(partial(POLICY, epsilon=0.3))
    actions = [(1, 0), (0, 1), (0, 1.0), (-1, 0)]
    for _ in range(30):
        learner.learn(None, actions[0], 1, None, unused=0)
        learner.learn(None, actions[1], 0, None)
        learner.learn(None, actions[3], 0, None)
    for _ in range(20):
        action, probability = learner.predict(None, actions)
        assert any(action is each for each in actions)
        assert probability == pytest.approx(0.775 if action == (1, 0) else 0.075)
    scores = [learner.score(None, actions, action) for action in actions[:2]]
    assert scores == pytest.approx([0.775, 0.15])


def test_rewards_name_a_multinomial_policys_outcomes():
    policy = lb.OptimisticMNL(1, 5, [0.5, -2])
    learner = Learner(lambda dim: policy, features=lambda context, action: [action])
    for reward in [0] * 2 + [0.5] * 3 + [-2] * 5:
        learner.learn("anything", 1, reward, 1.0)
    np.testing.assert_allclose(policy.outcome_probabilities([[1]]), [[0.2, 0.3, 0.5]], atol=1e-4)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda learner: learner.learn(None, 1, 0.4, 1), "reward 0.4"),
        (lambda learner: learner.predict(None, None), "listed actions"),
        (lambda learner: learner.predict({1: 2.0}, [1]), "context must be dense"),
        (lambda learner: learner.predict([1, None], [1]), "context must be dense"),
        (lambda learner: learner.predict(None, [["7"]]), "action must be dense"),
        (lambda learner: learner.score(None, ["a", "b"], "c"), "first set offered"),
        (lambda learner: learner.predict(None, [(1,), (1, 2)]), "same length"),
    ],
)
def test_what_cannot_be_learnt_from_is_refused(call, message):
    with pytest.raises((ValueError, TypeError), match=message):
        call(Learner(POLICY))
