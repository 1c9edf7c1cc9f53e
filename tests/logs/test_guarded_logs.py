"""The guard in a model, where updates keep its accounts."""

import pickle
from functools import partial

import numpy as np
import pandas as pd
import pytest
from click.testing import CliRunner

import logitbandit as lb
from logitbandit import logs
from logitbandit._cli import main
from logs.shop import RATES, plain_log

VISITORS = [{"device": "pc"}, {"device": "phone"}]


class Contrary(lb.Policy):
    def score(self, arms, rng):
        return -self.predict(arms)


def serve(model, batches, size):
    """The regret of each batch."""
    draw, regrets = np.random.default_rng(0), []
    for batch in range(batches):
        chosen = model.choose(VISITORS * (size // 2), seed=batch)[["item", "device"]]
        rates = chosen["item"].map(RATES)
        model.update(chosen.assign(click=(draw.random(size) < rates).astype(int)))
        regrets.append((max(RATES.values()) - rates).sum())
    return np.array(regrets)


@pytest.mark.may_warn("presses on the norm bound")
def test_a_contrary_policy_is_held_to_its_budget_and_certified():
    guard = partial(lb.Guarded, policy=Contrary, slack=0.5)
    model = logs.start(list(RATES), context=VISITORS, interactions=[], policy=guard)
    regrets = serve(model, 30, 400)
    assert regrets[-10:].sum() < 0.25 * 4000 * (RATES["c"] - RATES["a"])
    assert regrets.sum() <= model.policy.regret_bound <= 12_000


def test_an_update_enters_its_rows_against_the_items_on_offer():
    model = logs.fit(plain_log(3000), reward="click", exclude=["device"], policy="guarded")
    assert (type(model.policy.policy), model.policy.regret_bound) == (lb.AdaptiveUCB, 0)
    ends = model.choose(pd.DataFrame({"item": list(RATES)}), top=3).set_index("item")
    model.retire("c")
    model.update(pd.DataFrame({"item": ["a"], "click": 5, "n": 100}), trials="n")
    exact = 100 * (ends["upper"]["b"] - ends["lower"]["a"])
    assert exact - 1e-4 <= model.policy.regret_bound < 1.5 * exact


@pytest.mark.may_warn("has the new", "new item")
def test_it_grows_and_is_stored(tmp_path):
    model = logs.fit(plain_log(2000), reward="click", policy="Guarded", epsilon=0.2, seed=1)
    model.update(plain_log(500, seed=1))
    before = model.policy
    model.update(plain_log(2000, seed=2, rates=RATES | {"d": 0.6}))
    policy = model.policy
    assert policy.dim == policy.policy.dim > before.dim
    assert policy.n_observations == policy.policy.n_observations == 4500
    assert before.policy.n_observations == 2500
    assert policy.regret_bound > before.regret_bound > 0
    chosen = model.choose(VISITORS * 100, seed=0)
    np.testing.assert_allclose(
        chosen["propensity"], np.where(chosen["item"] == "d", 0.85, 0.05), atol=0.01
    )
    model.save(tmp_path / "shop.lb")
    for twin in logs.load(tmp_path / "shop.lb"), pickle.loads(pickle.dumps(model)):
        assert twin.policy.regret_bound == policy.regret_bound
        pd.testing.assert_frame_equal(twin.choose(VISITORS * 100, seed=0), chosen)
        assert twin.decide(VISITORS[0], seed=3) == model.decide(VISITORS[0], seed=3)
    assert set(model.effects()["intervals"]) == {"certified"}
    assert model.item_rates(intervals="each")["item"].tolist() == ["d", "c", "b", "a"]


def test_candidates_that_an_update_cannot_rebuild_are_reported():
    items = pd.DataFrame({"item": ["a", "b"], "price": [1.0, 2.0]})
    model = logs.start(items, context=VISITORS, interactions=[], policy="Guarded")
    listed = pd.DataFrame({"request_id": [0, 0, 1, 1], "item": ["a", "b"] * 2})
    model.choose(listed.assign(device=["pc", "pc", "phone", "phone"]))
    model.choose(VISITORS, items=["b"])
    model.decide(VISITORS[0], items=items)
    for offer in (
        lambda: model.choose(listed.assign(device=["pc", "phone", "phone", "phone"])),
        lambda: model.choose(listed.assign(device="pc", price=[1, 2, 1, 1.5])),
        lambda: model.choose(VISITORS, items=items.assign(price=[1, 1.5])),
        lambda: model.choose(pd.DataFrame(VISITORS).assign(price=1.5)),
        lambda: model.decide(VISITORS[0], items=items.assign(price=[1, 1.5])),
        lambda: model.decide(VISITORS[0] | {"price": 1.5}),
    ):
        with pytest.warns(logs.LogWarning, match="regret bound does not cover"):
            offer()


@pytest.mark.may_warn("found no item column")
def test_without_items_a_row_may_have_lost_a_whole_click():
    log = plain_log(1000).rename(columns={"item": "colour"})
    model = logs.fit(log, reward="click", policy="Guarded")
    model.update(log[:30])
    assert model.policy.regret_bound == 30


def test_the_commands_take_it(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    plain_log(1500).assign(propensity=1 / 3).to_csv("log.csv", index=False)
    plain_log(300, seed=1).to_csv("later.csv", index=False)
    for line, shown in (
        ("fit log.csv --reward click --policy Guarded --out shop.lb", "Guarded model"),
        ("update shop.lb later.csv", "added 300 rows"),
        ("choose shop.lb later.csv --visitors", "propensity"),
        ("inspect shop.lb", "lost at most"),
        ("evaluate log.csv --reward click --policy Guarded --folds 2", "better"),
    ):
        result = CliRunner().invoke(main, line.split())
        assert result.exit_code == 0, result.output
        assert shown in result.output


@pytest.mark.parametrize(
    ("items", "options", "message"),
    [
        (70, {}, "parameters, and Guarded takes up to 64"),
        (3, {"rewards": {"no": 0, "save": 1, "buy": 5}}, "two outcomes"),
        (3, {"forgetting": 0.99}, "cannot forget"),
    ],
)
def test_what_it_cannot_do_is_refused(items, options, message):
    with pytest.raises(ValueError, match=message):
        logs.start([f"item {i}" for i in range(items)], policy="Guarded", **options)
