"""Each item's rate over all visitors, and its chance of being best."""

import numpy as np
import pandas as pd
import pytest
from scipy.special import logit
from scipy.stats import norm

from logitbandit import _thresholds, logs
from logs.shop import ITEMS, plain_log, shop_log


def counted(clicks, shown):
    items = [f"i{n:03}" for n in range(len(clicks))]
    log = pd.DataFrame({"item": items, "clicks": clicks, "shown": shown})
    return logs.fit(log, reward="clicks", trials="shown", item="item")


def by_item(model, **options):
    return model.item_rates(**options).set_index("item").sort_index()


@pytest.mark.parametrize("kind", ["each", "anytime", "certified"])
def test_a_rate_is_the_mean_over_all_visitors(shop_model, kind):
    log, table = shop_log(6000), by_item(shop_model, intervals=kind)
    assert set(table["intervals"]) == {kind}
    for item in ITEMS:
        own = table.loc[item]
        assert own["lower"] < log.loc[log["item"] == item, "click"].mean() < own["upper"]
        assert own["rate"] == pytest.approx(shop_model.predict(log.assign(item=item)).mean(), 0.02)


def test_without_context_the_interval_is_the_binomial_one():
    table = by_item(counted([1000, 3000], 20_000))
    shares = np.array([0.05, 0.15])
    reach = 1.96 * np.sqrt(shares * (1 - shares) / 20_000)
    expected = np.column_stack([shares - reach, shares + reach])
    np.testing.assert_allclose(table[["lower", "upper"]], expected, atol=2e-4)


def test_several_outcomes_give_the_mean_reward_and_its_error():
    counts = {"a": [6000, 2000, 2000], "b": [4000, 1000, 5000]}
    rows = [(x, o, n) for x in counts for o, n in zip("xyz", counts[x], strict=True)]
    log, worth = pd.DataFrame(rows, columns=["item", "did", "n"]), {"x": 1, "y": 5, "z": -2}
    table = by_item(logs.fit(log, reward="did", rewards=worth, weight="n"))
    for item, own in counts.items():
        rewards = np.repeat(list(worth.values()), own)
        expected = rewards.mean() + 1.96 * rewards.std() / 100 * np.array([0, -1, 1])
        np.testing.assert_allclose(table.loc[item][:3].astype(float), expected, atol=3e-3)


def test_the_chance_of_two_items_is_that_of_their_difference():
    model = counted([100, 115], 2000)
    effect = model.effects().iloc[1]
    ahead = norm.cdf(
        1.96 * (effect["upper"] + effect["lower"]) / (effect["upper"] - effect["lower"])
    )
    assert by_item(model)["chance_best"].tolist() == pytest.approx([1 - ahead, ahead], abs=0.01)


def test_items_beyond_the_contenders_keep_their_chance(monkeypatch):
    draw = np.random.default_rng(0)
    shown = draw.choice([500, 5000], 60)
    model = counted(draw.binomial(shown, draw.uniform(0.05, 0.06, 60)), shown)
    monkeypatch.setattr(_thresholds, "JOINT_ITEMS", 60)
    whole = by_item(model)
    monkeypatch.setattr(_thresholds, "JOINT_ITEMS", 8)
    assert np.sort(whole["chance_best"])[:-8].sum() > 0.2
    np.testing.assert_allclose(by_item(model)["chance_best"], whole["chance_best"], atol=0.015)


def test_items_that_look_the_same_share_their_chance():
    items = pd.DataFrame({"item": list("abc"), "price": [1.0, 5.0, 5.0]})
    log = plain_log(3000, rates={"a": 0.05, "b": 0.3, "c": 0.3})
    model = logs.fit(log, reward="click", items=items, exclude=["item"])
    assert by_item(model)["chance_best"].tolist() == pytest.approx([0, 0.5, 0.5], abs=0.01)
    model.retire("b")
    assert by_item(model)["chance_best"].to_dict() == {"a": 0, "c": 1}


@pytest.mark.may_warn(left_out=["propensity"])
def test_a_sample_of_the_visitors_keeps_the_rates(monkeypatch):
    log = shop_log(3000)
    model = logs.fit(log.assign(age=log["age"] + np.linspace(0, 9, 3000)), reward="click")
    whole = by_item(model)
    with pytest.warns(logs.LogWarning, match="so their intervals are anytime ones"):
        assert set(model.item_rates(intervals="certified")["intervals"]) == {"anytime"}
    monkeypatch.setattr(_thresholds, "RATED_ENTRIES", 10_000)
    ends = ["lower", "upper"]
    np.testing.assert_allclose(logit(by_item(model)[ends]), logit(whole[ends]), atol=0.02)


def test_a_model_without_rows_says_that_it_takes_the_average_visitor():
    model = logs.fit(plain_log(3000), reward="click", policy="LaplaceThompson")
    with pytest.warns(logs.LogWarning, match="those of the average visitor"):
        assert by_item(model)["rate"].tolist() == pytest.approx([0.05, 0.15, 0.3], abs=0.03)


@pytest.mark.may_warn("found no item column")
def test_a_model_without_items_has_no_rates():
    model = logs.fit(plain_log(100).drop(columns="item"), reward="click")
    with pytest.raises(ValueError, match="only items have rates"):
        model.item_rates()
