"""Choosing among candidates, and what becomes of cells that fitting never met."""

import numpy as np
import pandas as pd
import pytest

from logitbandit import logs
from logitbandit.logs import LogWarning
from logitbandit.logs._model import scorers
from logs.shop import ITEMS, shop_log

pytestmark = [pytest.mark.usefixtures("either_side"), pytest.mark.may_warn(left_out=["propensity"])]

VISITORS = pd.DataFrame({"request_id": ["r2", "r1"], "device": ["mobile", "desktop"], "age": 40})
CANDIDATES = pd.DataFrame({"item": ITEMS}).merge(VISITORS, how="cross")


def test_each_request_gets_its_own_ranking(shop_model):
    chosen = shop_model.choose(CANDIDATES, top=5)
    assert chosen["request_id"].tolist() == ["r2"] * 3 + ["r1"] * 3
    assert chosen["item"].tolist() == ["café crème", "7", "007", "7", "007", "café crème"]
    assert chosen["rank"].tolist() == [1, 2, 3] * 2
    np.testing.assert_array_equal(chosen["propensity"], [1, np.nan, np.nan] * 2)
    np.testing.assert_allclose(chosen["estimate"], shop_model.predict(CANDIDATES)[chosen.index])
    assert chosen.eval("lower < estimate < upper").all()


def test_without_an_item_column_each_row_is_a_request(shop_model):
    assert shop_model.choose(VISITORS)["item"].tolist() == ["café crème", "7"]
    in_stock = pd.DataFrame({"item": ["007", "café crème"]})
    assert shop_model.choose(VISITORS, items=in_stock)["item"].tolist() == ["café crème", "007"]


def test_without_context_the_average_one_is_used(shop_model):
    with pytest.warns(LogWarning, match="none of 'device', 'age', so the context is the average"):
        chosen = shop_model.choose(pd.DataFrame({"item": ITEMS}), top=3)
    assert chosen["item"].tolist() == ["7", "café crème", "007"]


def test_requests_that_are_not_told_apart_are_reported(shop_model):
    renamed = CANDIDATES.rename(columns={"request_id": "visit"})
    with pytest.warns(LogWarning, match="compete as one request"):
        assert len(shop_model.choose(renamed)) == 1
    assert len(shop_model.choose(renamed, request="visit")) == 2


def test_columns_match_by_name_and_are_never_overwritten(shop_model):
    shuffled = CANDIDATES.iloc[:, ::-1].rename(columns=str.upper).assign(rank="mine")
    chosen = shop_model.choose(shuffled)
    assert chosen["ITEM"].tolist() == ["café crème", "7"]
    assert chosen[["rank", "model_rank"]].to_numpy().tolist() == [["mine", 1]] * 2


@pytest.mark.parametrize(
    ("candidates", "options", "message"),
    [
        (CANDIDATES.drop(columns="age"), {}, "no column 'age'"),
        (CANDIDATES.rename(columns={"item": "item_id"}), {}, "no column 'item' but has 'item_id'"),
        (pd.DataFrame({"item": ["7"], "devices": "mobile"}), {}, "but has 'devices'"),
        (CANDIDATES.head(0), {}, "no rows"),
        (CANDIDATES.assign(item=None), {}, "row 0.*needs its item"),
        (CANDIDATES.assign(request_id=""), {}, "request is unknown"),
        (CANDIDATES.assign(age="old"), {}, "not a number"),
        (CANDIDATES, {"top": 0}, "top"),
        (VISITORS, {"request": "nothing"}, "no column 'nothing'"),
    ],
)
def test_bad_candidates_are_named(shop_model, candidates, options, message):
    with pytest.raises(ValueError, match=message):
        shop_model.choose(candidates, **options)


@pytest.mark.may_warn("share one effect")
@pytest.mark.parametrize(
    ("odd", "equivalent", "message"),
    [
        ({"age": 500}, {"age": 59.5}, "outside the fitted range 20.5 to 59.5 in 1 row"),
        ({"age": None}, {"age": shop_log(6000)["age"].mean()}, "missing in 1 row.*fitted mean"),
        ({"device": "tv"}, {"device": None}, "has 'tv' in 1 row.*share one effect"),
    ],
)
def test_odd_cells_have_a_defined_reported_meaning(shop_model, odd, equivalent, message):
    row = CANDIDATES.head(1)
    with pytest.warns(LogWarning, match=message) as caught:
        value = shop_model.predict(row.assign(**odd)).item()
    assert caught[0].filename == __file__
    assert value == pytest.approx(shop_model.predict(row.assign(**equivalent)).item())


@pytest.mark.may_warn("has the new", "presses on the norm bound", "share one effect")
@pytest.mark.parametrize("policy", [None, "OFULogPlus"])
def test_a_new_item_is_explored_and_then_learnt(policy):
    model = logs.fit(shop_log(3000), reward="click", policy=policy)
    offer = pd.DataFrame({"item": ["7", "new"], "device": "desktop", "age": 40})
    visitors = offer.drop(columns="item").iloc[[0] * 100]
    new = model.choose(visitors, items=offer[["item"]], seed=0).query("item == 'new'")
    assert len(new) > 15
    assert new["estimate"].between(0.1, 0.4).all()
    model.update(offer.iloc[[1] * 300].assign(click=0))
    assert model.choose(offer)["item"].item() == "7"


def close_items(**options):
    """Three items with 45, 45 and 46 clicks in 300 rows."""
    clicks = np.concatenate([np.arange(300) < count for count in (45, 45, 46)])
    log = pd.DataFrame({"item": np.repeat(list("abc"), 300), "click": clicks})
    return log, logs.fit(log, reward="click", **options)


@pytest.mark.parametrize("listed", [False, True])
@pytest.mark.parametrize(
    "options", [{}, {"policy": "LaplaceThompson"}, {"policy": "OFULogPlus", "epsilon": 0.6}]
)
def test_propensities_are_the_frequencies_of_the_choices(options, listed):
    model = close_items(seed=1, **options)[1]
    visitors = VISITORS.iloc[[1] * 600].assign(request_id=range(600))
    offer = visitors.merge(pd.DataFrame({"item": list("abc")}), how="cross") if listed else visitors
    groups = model.choose(offer, seed=0).groupby("item")["propensity"]
    assert groups.ngroups == 3
    assert groups.mean().sum() == pytest.approx(1, abs=0.01)
    np.testing.assert_allclose(groups.size() / 600, groups.mean(), atol=0.06)


@pytest.mark.may_warn("too little evidence")
@pytest.mark.usefixtures("in_one_part")
def test_thompson_takes_fresh_draws_so_that_every_equal_item_is_chosen():
    log = pd.DataFrame({"item": np.repeat(range(40), 10), "click": [1, *[0] * 9] * 40})
    model = logs.fit(log, reward="click", policy="LaplaceThompson")
    chosen = model.choose(pd.DataFrame({"visitor": range(1000)}), seed=0)
    np.testing.assert_allclose(chosen.groupby("item")["propensity"].mean(), [1 / 40] * 40, rtol=0.2)


def largest_share(model, requests):
    return model.choose(pd.DataFrame({"visitor": range(requests)}), seed=0)["propensity"].max()


def test_choices_are_spread_as_widely_as_the_call_is_large():
    model = close_items()[1]
    assert 1 / 3 < largest_share(model, 5000) < largest_share(model, 500) < 1
    fixed = close_items(batch_size=5000)[1]
    assert largest_share(fixed, 50) == pytest.approx(largest_share(model, 5000))
    assert largest_share(close_items(batch_size=1)[1], 500) == 1


@pytest.mark.may_warn("equals a log learnt before")
def test_the_size_of_updates_sets_the_spread_and_is_saved(tmp_path):
    (log, model), (_, fixed) = close_items(), close_items(batch_size=900)
    for each in model, fixed:
        each.update(log)
    model.save(tmp_path / "m")
    assert largest_share(logs.load(tmp_path / "m"), 50) == pytest.approx(largest_share(fixed, 50))


@pytest.mark.may_warn("share one effect")
@pytest.mark.parametrize("policy", [None, "LaplaceUCB"])
def test_listing_every_item_is_the_same_as_listing_none(policy, monkeypatch):
    monkeypatch.setattr(scorers.Scorer, "arms_per_call", lambda *_: 7)
    items = pd.DataFrame({"item": ITEMS, "price": [1, 5, 2], "colour": list("rrg")})
    model = logs.fit(shop_log(150), reward="click", items=items, policy=policy, epsilon=0.3)
    visitors = pd.DataFrame({"request_id": range(30), "device": ["mobile", "desktop", "tv"] * 10})
    visitors["age"] = np.linspace(21, 59, 30)
    crossed = model.choose(visitors, top=3, items=items, seed=0)
    listed = model.choose(visitors.merge(items, how="cross"), top=3, seed=0)
    assert (crossed.groupby("request_id")["item"].nunique() == 3).all()
    assert crossed["item"].tolist() == listed["item"].tolist()
    figures = ["rank", "estimate", "lower", "upper", "propensity"]
    np.testing.assert_allclose(crossed[figures], listed[figures], rtol=1e-6)


def test_requests_may_differ_in_size(shop_model):
    offer = CANDIDATES.drop(index=[1, 5])  # r1 is left with one candidate
    chosen = shop_model.choose(offer, top=2, seed=0)
    assert chosen[["request_id", "item"]].to_numpy().tolist() == [
        ["r2", "café crème"],
        ["r2", "7"],
        ["r1", "7"],
    ]


@pytest.mark.may_warn("too little evidence")
def test_a_saved_model_does_not_repeat_its_draws(tmp_path):
    logs.fit(shop_log(60), reward="click", epsilon=1.0, seed=1).save(tmp_path / "m")
    visitors = VISITORS.iloc[[0] * 30]

    def choices(seed):
        return logs.load(tmp_path / "m").choose(visitors, seed=seed)["item"].tolist()

    assert choices(None) != choices(None)
    assert choices(0) == choices(0)


def test_chosen_numbers_are_written_plainly(shop_model, tmp_path):
    (tmp_path / "visitors.csv").write_text("device;age;note\nmobile;30,250;1,5\nmobile;40,5;\n")
    chosen = shop_model.choose(tmp_path / "visitors.csv")
    assert chosen[["age", "note"]].to_numpy().tolist() == [["30.25", "1,5"], ["40.5", ""]]


@pytest.mark.may_warn(left_out=["estimate", "lower", "upper"])
def test_choices_fed_back_as_a_log_add_no_features():
    model = logs.fit(shop_log(200), reward="click", policy="LaplaceThompson")
    visitors = shop_log(200, seed=1)[["device", "age", "click"]]
    assert logs.fit(model.choose(visitors, seed=0), reward="click").features == model.features


def test_visitors_are_spread_over_items_that_a_short_log_cannot_tell_apart():
    clicks = np.concatenate([np.arange(300) < count for count in (12, 23, 19)])
    model = logs.fit(
        pd.DataFrame({"item": np.repeat([*"abc"], 300), "click": clicks}), reward="click"
    )
    assert model.choose(pd.DataFrame({"visitor": range(1000)}), seed=0)["item"].nunique() > 1


@pytest.mark.parametrize("policy", [None, "LaplaceUCB", "OFULogPlus"])
def test_a_requests_own_cell_wins_over_a_remembered_attribute(policy):
    log = shop_log(500)
    log["page"] = np.where(log["item"] == "7", "home", "cart")
    model = logs.fit(log, reward="click", policy=policy)
    visitors = pd.DataFrame({"device": "mobile", "age": 30, "page": ["home", "cart"]})
    chosen = model.choose(visitors, top=3, seed=0)
    np.testing.assert_allclose(chosen["estimate"], model.predict(chosen), rtol=1e-4)
    assert (chosen.groupby("item")["estimate"].nunique() == 2).all()


def test_a_log_serves_as_visitors(shop_model):
    log = shop_log(20).assign(customer=range(20))
    chosen = shop_model.choose(log, visitors=True, seed=0)
    expected = shop_model.choose(log[["device", "age", "customer"]], seed=0)
    pd.testing.assert_frame_equal(chosen, expected)
    pd.testing.assert_frame_equal(shop_model.choose(chosen, visitors=True, seed=0), expected)


def test_a_logged_price_is_not_that_of_every_candidate():
    log = shop_log(300).assign(price=lambda log: log["item"].str.len())
    chosen = logs.fit(log, reward="click").choose(log, visitors=True)
    assert list(chosen)[:3] == ["device", "age", "item"]


@pytest.mark.parametrize("spare", [0, 120])
def test_the_visitors_columns_come_back_as_they_were(spare):
    model = logs.fit(shop_log(600).drop(columns="propensity"), reward="click")
    moments = pd.date_range("2026-01-01", periods=3)
    columns = {
        "device": pd.Categorical(["mobile", "desktop", "mobile"]),
        "age": pd.array([30, 40, 50], dtype="Int64"),
        "note": pd.Series(["a", "b", None], dtype=object),
        "moment": pd.Series(list(moments), dtype=object),
        "naive": moments,
        "zoned": moments.tz_localize("Asia/Tokyo"),
        "month": moments.to_period("M"),
        7: np.float32([0.5, 1.5, 2.5]),
    } | {f"spare {place}": 0.5 for place in range(spare)}
    visitors = pd.DataFrame(columns).set_axis([5, 5, 2]).rename_axis(columns="field")
    visitors.attrs["origin"] = "shop"
    before, chosen = visitors.copy(), model.choose(visitors, top=2)
    pd.testing.assert_frame_equal(chosen[list(columns)], visitors.take([0, 0, 1, 1, 2, 2]))
    assert chosen.attrs == visitors.attrs
    assert chosen["item"].dtype == pd.Series(["text"]).dtype
    chosen["more"], chosen.iloc[0, 7] = 1, 9  # with no warning of a fragmented frame
    pd.testing.assert_frame_equal(visitors, before)
