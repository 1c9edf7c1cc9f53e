"""A user's own policy serves a log."""

import pickle
from functools import partial

import numpy as np
import pandas as pd
import pytest

import logitbandit as lb
from logitbandit import logs
from logs.shop import RATES, plain_log, rates_of
from policies.written import Optimist, Perturbed, Ridge

VISITOR = {"device": "pc"}


class Counting(Ridge):
    """It keeps what a merged batch could not give back."""

    calls = 0

    def learn(self, arms, outcomes, weights):
        super().learn(arms, outcomes, weights)
        self.calls += 1

    def widen(self, positions):
        gram, sums = np.eye(self.dim), np.zeros(self.dim)
        gram[np.ix_(positions, positions)], sums[positions] = self.gram, self.sums
        self.gram, self.sums = gram, sums


@pytest.fixture(scope="module")
def model():
    return logs.fit(plain_log(1500), reward="click", policy=partial(Ridge, alpha=0.5), epsilon=0.3)


def test_its_scores_choose(model):
    assert (type(model.policy), model.policy.alpha) == (Ridge, 0.5)
    chosen = model.choose([VISITOR] * 400, seed=0)
    np.testing.assert_allclose(chosen["propensity"], np.where(chosen["item"] == "c", 0.8, 0.1))
    rates = chosen["item"].map(RATES)
    assert ((chosen["lower"] < rates) & (rates < chosen["upper"])).all()
    decisions = {model.decide(VISITOR, seed=seed)[:2] for seed in range(60)}
    assert sorted(decisions) == [
        (x, pytest.approx(p)) for x, p in zip("abc", [0.1, 0.1, 0.8], strict=True)
    ]


def test_it_has_effects_and_rates(model):
    assert set(model.effects()["intervals"]) == {"certified"}
    assert model.item_rates()["item"].tolist() == ["c", "b", "a"]


@pytest.mark.may_warn("more `runs`", left_out=["propensity"])
def test_it_is_evaluated_and_replayed(model):
    log = plain_log(3000, seed=1).assign(propensity=1 / 3)
    value = logs.evaluate(log, model).loc["doubly_robust"]
    assert value["lower"] < 0.8 * 0.3 + 0.1 * 0.2 < value["upper"]
    assert logs.replay(log, reward="click", policy=Ridge, runs=2)["value"].iloc[-1] > 0.22
    assert logs.cross_validate(log, reward="click", policy=Optimist, folds=2)["value"].max() > 0.25


def test_a_pickle_holds_it_and_a_file_refuses(model, tmp_path):
    twin = pickle.loads(pickle.dumps(model))
    pd.testing.assert_frame_equal(*(each.choose([VISITOR] * 9, seed=1) for each in (model, twin)))
    (tmp_path / "shop.lb").write_text("kept")
    with pytest.raises(TypeError, match="pickle it"):
        model.save(tmp_path / "shop.lb")
    assert (tmp_path / "shop.lb").read_text() == "kept"


def test_an_update_leaves_the_old_policy_alone(model):
    twin = pickle.loads(pickle.dumps(model))
    before = twin.policy
    twin.update(plain_log(100, seed=2))
    np.testing.assert_array_equal(before.gram, model.policy.gram)
    assert twin.policy.gram[0, 0] > before.gram[0, 0]


@pytest.mark.may_warn("has the new")
def test_a_new_item_loses_nothing():
    later = plain_log(600, seed=3, rates=RATES | {"d": 0.6})
    remade, widened = (
        logs.start(list(RATES), context=[VISITOR], policy=partial(kind, alpha=0.1))
        for kind in (Ridge, Counting)
    )
    for each in remade, widened:
        each.update(plain_log(900, seed=4))
        each = pickle.loads(pickle.dumps(each))
        each.update(later)
        assert (each.policy.n_observations, each.policy.alpha) == (1500, 0.1)
        assert each.decide(VISITOR).item == "d"
    for each in remade, widened:
        each.update(later)
    assert widened.policy.calls == 2
    np.testing.assert_allclose(remade.policy.gram, widened.policy.gram)
    np.testing.assert_allclose(remade.policy.sums, widened.policy.sums)


def test_equal_requests_do_not_all_share_one_set_of_draws():
    chosen = logs.start(["a", "b"], policy=Perturbed).choose([{"id": 1}] * 64, seed=0)
    assert chosen["propensity"].nunique() > 2
    assert chosen["propensity"].between(0.35, 0.65).all()


@pytest.mark.may_warn("presses on the norm bound")
def test_several_outcomes():
    log = plain_log(900).assign(click=lambda log: log["click"] * (1 + (log["item"] == "b")))
    model = logs.fit(log, reward="click", rewards={0: 0, 1: 1, 2: 10}, policy=Ridge)
    assert model.decide(VISITOR).item == "b"


class Bare(Optimist):
    def __init__(self, dim, norm_bound):
        super().__init__(dim, norm_bound)


class Swallowing(Optimist):
    def __init__(self, dim, norm_bound, **options):
        super().__init__(dim, norm_bound)


class Unscored(lb.Policy):
    pass


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"policy": Ridge(2, 3.0)}, "pass the class"),
        ({"policy": lambda dim, norm_bound: Ridge(dim, norm_bound)}, "subclass of"),
        ({"policy": Unscored}, "Unscored has no score"),
        ({"policy": Bare}, r"Bare takes no arm_norm_bound; let it take \*\*options"),
        ({"policy": Swallowing, "epsilon": 0.1}, "does not pass its epsilon on"),
        ({"policy": Ridge, "forgetting": 0.9}, "Ridge takes no forgetting"),
        ({"policy": lb.baselines.HOMER}, "cannot serve a log"),
    ],
)
def test_what_cannot_serve_is_told_why(options, message):
    with pytest.raises((TypeError, ValueError), match=message):
        logs.start(["a", "b"], context=[VISITOR], **options)


@pytest.mark.parametrize("base", [lb.AdaptiveUCB, lb.LaplaceUCB, lb.OFULogPlus])
def test_a_subclass_of_one_of_ours_serves_and_is_told_what_is_bypassed(base):
    class Mine(base):
        def select(self, arms):
            return 0

    with pytest.warns(logs.LogWarning, match="Mine has its own 'select'"):
        model = logs.fit(plain_log(1500), reward="click", policy=Mine)
    assert type(model.policy) is Mine
    assert np.argmax(rates_of(model)) == 2
