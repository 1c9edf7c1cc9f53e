"""A model from the items and a few sample visitors."""

import numpy as np
import pandas as pd
import pytest

from logitbandit import logs
from logs.shop import ITEMS, shop_log

VISITORS = [{"device": "desktop", "age": 30}, {"device": "desktop", "age": 45}]


@pytest.mark.parametrize("policy", [None, "OFULogPlus", "LaplaceUCB"])
def test_at_first_all_items_are_alike(policy, tmp_path):
    logs.start(ITEMS, context=VISITORS, policy=policy).save(tmp_path / "shop.lb")
    model = logs.load(tmp_path / "shop.lb")
    assert (model.features, model.policy.n_observations) == (["item", "device", "age"], 0)
    decisions = [model.decide(VISITORS[0], seed=seed) for seed in range(30)]
    assert {decision.item for decision in decisions} == set(ITEMS)
    assert [decision.propensity for decision in decisions] == pytest.approx([1 / 3] * 30)
    assert model.item_rates()["rate"].tolist() == pytest.approx([0.5] * 3)
    assert (model.effects()["log_odds"] == 0).all()


@pytest.mark.may_warn("has the new", left_out=["propensity"])
def test_it_learns_what_a_fit_would():
    """The samples lack a device, and the youngest and the oldest."""
    log, model = shop_log(20_000), logs.start(ITEMS, context=VISITORS)
    for start in range(0, len(log), 5000):
        model.update(log[start : start + 5000])
    fitted = logs.fit(log, reward="click")
    assert np.abs(model.predict(log) - fitted.predict(log)).max() < 0.01


@pytest.mark.may_warn("beyond the norm bound")
def test_with_no_context_visitors_are_alike():
    model = logs.start([1, 2], item="headline", reward="action", rewards={"buy": 5, "no": 0})
    model.update([{"headline": 1, "action": "no"}, {"headline": 2, "action": "buy"}] * 50)
    assert model.decide({}) == ("2", 1, pytest.approx(5, abs=0.5))


def test_attributes_come_from_the_items():
    items = pd.DataFrame({"sku": [*"abc"], "title": [*"xyz"], "price": [1, 2, 9], "new": 1})
    rows = [visitor | {"sku": "a", "price": 1, "click": 0} for visitor in VISITORS]
    with pytest.warns(logs.LogWarning, match=r"'title' \(another name.*'new' \(constant"):
        model = logs.start(items, context=rows)
    assert model.features == ["sku", "price", "device", "age"]
    assert model._state.schema.catalogue.values[:, 1].tolist() == [1, 2, 9]


def test_few_samples_do_not_make_a_column_an_id():
    visitors = [
        {"city": f"city {n}", "user_id": n, "time": f"2025-01-{n + 1:02}", "likes": ["a", f"{n}b"]}
        for n in range(15)
    ]
    with pytest.warns(logs.LogWarning, match=r"'user_id' \(a row id\); 'time' \(a timestamp"):
        assert logs.start(ITEMS, context=visitors).features == ["item", "city", "likes"]
    assert logs.start(ITEMS, context=visitors, features=["user_id"]).features == ["item", "user_id"]


@pytest.mark.parametrize(
    ("items", "options", "message"),
    [
        ([], {}, "items has no rows"),
        (["a", "a"], {}, "each item once"),
        (["a", None], {}, "every row needs its item"),
        ([{"name": "a"}], {}, "no item column among 'name'"),
        (ITEMS, {"context": []}, "give a few sample visitors"),
        (ITEMS, {"context": VISITORS[:1]}, "'age' is the same number for all sample visitors"),
        (ITEMS, {"context": [{"age": 25}, {"age": None}]}, "'age' is the same number"),
        (ITEMS, {"context": {"age": None}}, "'age' is empty for all sample visitors"),
        (ITEMS, {"context": VISITORS, "features": ["aeg"]}, "did you mean 'age'"),
        (ITEMS, {"reward": "item"}, "item and reward are both"),
    ],
)
def test_bad_input_is_named(items, options, message):
    with pytest.raises(ValueError, match=message):
        logs.start(items, **options)


def test_the_command(command, tmp_path):
    pd.DataFrame(VISITORS).to_csv("visitors.csv", index=False)
    (tmp_path / "items.csv").write_text("item\n007\n7\n")
    for items in "items.csv", "007, 7":
        result = command("start", items, "--context", "visitors.csv", "--out", "shop.lb")
        assert "0 rows, 3 features" in result.stdout
        assert sorted(logs.load("shop.lb").item_rates()["item"]) == ["007", "7"]
    assert "chance_best" in command("inspect", "shop.lb").stdout
    assert command("choose", "shop.lb", "visitors.csv").stdout.count(",0.5\n") == 2


def test_the_command_takes_no_item_for_a_header_and_no_path_for_an_item(command, tmp_path):
    (tmp_path / "items.txt").write_text("boots\nhat\nscarf\n")
    assert "first line" in command("start", "items.txt", "--out", "a.lb", fails=True).stderr
    assert "does not exist" in command("start", "itmes.txt", "--out", "a.lb", fails=True).stderr
    assert not (tmp_path / "a.lb").exists()


@pytest.mark.parametrize("policy", [None, "LaplaceThompson"])
def test_seeded_choices_do_not_follow_the_users_own_draws(policy):
    model = logs.start(["a", "b"], policy=policy)
    decided = [model.decide({}, seed=seed).item == "a" for seed in range(400)]
    first_draws = [np.random.default_rng(seed).random() for seed in range(400)]
    assert abs(np.corrcoef(decided, first_draws)[0, 1]) < 0.2
    chosen = model.choose([{"visit": i} for i in range(400)], seed=7)["item"] == "a"
    assert abs(np.corrcoef(chosen, np.random.default_rng(7).random(400))[0, 1]) < 0.2
