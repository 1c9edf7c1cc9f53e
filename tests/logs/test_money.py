"""Amounts, values and costs, from a log to a decision."""

import copy
import pickle
import warnings

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from pandas.testing import assert_frame_equal

from logitbandit import logs
from logs.shop import BASKETS, CHANCES, MARGINS, sales_log, sales_report

LOG = sales_log(20_000)
BOUGHT = LOG.assign(order=(LOG["spend"] > 0) * 1)
VISITORS = pd.DataFrame({"device": ["pc", "phone"] * 500})
TRUE = pd.Series(CHANCES) * pd.Series(BASKETS)
ORDER_OF_C = LOG.index[(LOG["item"] == "c") & (LOG["spend"] > 0)][0]
NO_ORDER = LOG.index[LOG["spend"] == 0][0]


def fit(log=LOG, **options):
    return logs.fit(log, **{"reward": "spend"} | options)


def priced(log=LOG, **options):
    return fit(log, **{"items": MARGINS, "value": "margin", "cost": "fee"} | options)


def rates(model):
    return model.item_rates().set_index("item").sort_index().drop(columns="intervals")


def shares(model, **options):
    return model.choose(VISITORS, seed=0, **options)["item"].value_counts(normalize=True)


def with_cell(log, row, column, cell):
    changed = log.astype({column: object})
    changed.loc[row, column] = cell
    return changed


@pytest.fixture(scope="module")
def model():
    return fit()


def test_it_shows_what_earns_most_and_not_what_sells_most(either_side):
    found = rates(model := fit())
    assert ((found["lower"] < TRUE) & (found["upper"] > TRUE)).all()
    assert_allclose(found["rate"], LOG.groupby("item")["spend"].mean(), rtol=0.03)
    assert_allclose(found["rate"], found["chance"] * found["amount"])
    assert shares(model)["b"] > 0.9
    assert found["chance_best"]["b"] > 0.99
    assert shares(fit(BOUGHT.drop(columns="spend"), reward="order"))["a"] > 0.9


def test_intervals_cover_with_two_hundred_orders():
    found = [rates(fit(sales_log(4600, seed))) for seed in range(100)]
    assert 0.92 < np.mean([(own["lower"] < TRUE) & (own["upper"] > TRUE) for own in found]) < 0.99


@pytest.mark.parametrize("items", [3, 300])
@pytest.mark.parametrize("epsilon", [0, 0.1])
@pytest.mark.may_warn("too little evidence")
def test_every_way_of_asking_agrees(items, epsilon):
    draw, names = np.random.default_rng(0), [f"i{n}" for n in range(items)]
    listed = pd.DataFrame({"item": names, "margin": draw.uniform(0.4, 0.5, items), "fee": 0.01})
    log = LOG[:6000].assign(item=draw.choice(names, 6000), age=draw.integers(18, 70, 6000))
    model = priced(log, items=listed, batch_size=20_000, epsilon=epsilon)
    visitor = {"device": "pc", "age": 33}
    crossed = model.choose([visitor] * 300, seed=0).drop_duplicates("item").set_index("item")
    assert len(crossed) > 2
    decided = [model.decide(visitor, seed=seed) for seed in range(30)]
    rows = [model.choose([visitor | {"item": x} for x in names], seed=seed) for seed in range(8)]
    each = [*decided, *pd.concat(rows).itertuples()]
    both = [own for own in each if own.item in crossed.index]
    assert both
    for own in both:
        assert own.propensity == pytest.approx(crossed["propensity"][own.item], rel=1e-4)
        assert own.estimate == pytest.approx(crossed["estimate"][own.item])
    assert_allclose(model.predict(crossed.reset_index()), crossed["estimate"])
    top = model.choose([visitor] * 20, top=3, seed=0)
    assert (top.groupby(level=0)["item"].nunique() == 3).all()


def test_effects_on_the_chance_stand_apart_from_those_on_the_amount():
    log = LOG.assign(spend=LOG["spend"] * np.where(LOG["device"] == "phone", 2, 1))
    effects = {(row["feature"], row["outcome"]): row for _, row in fit(log).effects().iterrows()}
    chance, amount = (effects["device", part] for part in ("chance", "amount"))
    assert chance["lower"] < 0 < chance["upper"]
    assert abs(amount["log_odds"]) == pytest.approx(np.log(2), abs=0.15)
    typical = np.exp(effects["(baseline)", "amount"][["lower", "upper"]].astype(float))
    assert typical["lower"] < (20 * 50 * 40) ** (1 / 3) * 2**0.5 < typical["upper"]


def test_a_basket_bends_with_a_number_and_is_drawn():
    log = sales_log(60_000).assign(age=np.random.default_rng(1).integers(20, 61, 60_000))
    model = fit(log.assign(spend=log["spend"] * np.exp(-(((log["age"] - 40) / 18) ** 2))))
    asked = pd.DataFrame({"item": "b", "device": "pc", "age": [22, 40, 58]})
    assert_allclose(model.predict(asked), 2 * np.exp([-1, 0, -1]), rtol=0.3)
    figure = pytest.importorskip("matplotlib.figure").Figure()
    legend = logs.plot_curves(model, figure).axes[0].get_legend()
    assert [text.get_text() for text in legend.get_texts()] == ["chance", "amount"]


@pytest.mark.parametrize("parts", [1, 12])
def test_a_basket_that_moves_is_followed(parts):
    log = sales_log(60_000).assign(time=pd.date_range("2025-01-01", periods=60_000, freq="min"))
    still = fit(log, time="time")
    assert still._state.schema.encoder.level is None
    log.loc[(log.index >= 30_000) & (log["item"] == "c"), "spend"] *= 4
    first, *later = (
        log[start : start + 60_000 // parts] for start in range(0, 60_000, 60_000 // parts)
    )
    with warnings.catch_warnings(record=True, action="always") as said:
        model = fit(first, time="time")
        for part in later:
            model.update(part)
    assert all("do not stand still" in str(warning.message) for warning in said)
    assert rates(model)["amount"]["c"] == pytest.approx(160, rel=0.25)


@pytest.mark.may_warn("for the number of impressions")
def test_other_forms_of_a_log_give_the_same_rates(either_side):
    expected = rates(fit())
    assert_frame_equal(rates(fit(BOUGHT, reward="order", amount="spend")), expected)
    assert_frame_equal(rates(logs.fit(LOG, amount="spend")), expected)
    shown = LOG.assign(event_id=LOG.index)
    orders = shown.loc[shown["spend"] > 0, ["event_id", "spend"]]
    parts = [orders.assign(spend=orders["spend"] * share) for share in (0.25, 0.75, 0.75)]
    apart = {"clicks": pd.concat(parts), "amount": "spend", "event": "event_id"}
    assert_frame_equal(rates(logs.fit(shown.drop(columns="spend"), **apart)), expected, rtol=1e-3)
    with pytest.warns(logs.LogWarning, match="count with it as one"):
        twice = fit(pd.concat([shown.assign(spend=0), shown]), event="event_id")
    assert_frame_equal(rates(twice), expected, rtol=1e-3)
    with pytest.warns(logs.LogWarning, match="which count as 0"):
        assert_frame_equal(rates(fit(LOG.replace({"spend": {0: None}}))), expected)
    report = rates(fit(sales_report(LOG), reward="orders", amount="spend"))
    assert_allclose(report["rate"], expected["rate"], rtol=0.01)
    assert_allclose(report[["lower", "upper"]], expected[["lower", "upper"]], rtol=0.04)


@pytest.mark.parametrize(
    "spell", ["${:,.2f}".format, lambda x: f"{x:,.2f} €".translate(str.maketrans(".,", ",."))]
)
def test_currency_signs_and_separators_are_read(spell, model, tmp_path):
    LOG.assign(spend=(100 * LOG["spend"]).map(spell)).to_csv(tmp_path / "log.csv", index=False)
    assert_allclose(rates(fit(tmp_path / "log.csv"))["upper"], 100 * rates(model)["upper"], 1e-4)


@pytest.mark.parametrize("nil", [" $-   ", " -   € "])
def test_the_accounting_formats_dash_is_zero(nil, model, tmp_path):
    LOG.assign(spend=LOG["spend"].where(LOG["spend"] > 0, nil)).to_csv(
        path := tmp_path / "log.csv", index=False
    )
    assert_frame_equal(rates(fit(path)), rates(model))


def test_orders_that_are_joined_into_the_log_add_up(model):
    log = LOG.assign(event_id=LOG.index)
    orders = log.query("spend > 0").eval("spend = 0.75 * spend")
    joined = pd.concat([log.eval("spend = 0.25 * spend"), orders, orders])
    with pytest.warns(logs.LogWarning) as said:
        assert_frame_equal(rates(fit(joined, event="event_id")), rates(model))
    assert any("add up if they differ" in str(own.message) for own in said)


def test_a_reports_revenue_with_a_weight_gets_a_warning_and_a_grouped_log_none():
    with pytest.warns(logs.LogWarning, match="seems a report"):
        fit(sales_report(LOG).drop(columns="orders"), weight="impressions")
    prices = LOG.assign(spend=(LOG["spend"] > 0) * np.where(LOG.index % 2, 20, 50))
    grouped = prices.value_counts().rename("impressions").reset_index()
    weighted = fit(grouped, amount="spend", weight="impressions")
    assert_frame_equal(rates(weighted), rates(fit(prices)), rtol=1e-3)


@pytest.mark.parametrize("formula", ["0.3 * spend", "spend / orders", "spend / impressions"])
def test_a_reports_figure_from_its_amounts_is_left_out(formula):
    report = sales_report(LOG).eval(f"figure = {formula}").round(4)
    with pytest.warns(logs.LogWarning, match="'figure' .a figure computed from the amounts"):
        learnt = fit(report, reward="orders", trials="impressions", amount="spend")
    assert learnt.features == ["item", "device"]


def test_a_copy_of_a_dwell_time_is_left_out_and_a_known_price_kept(either_side):
    with pytest.warns(logs.LogWarning, match="computed from the amounts"):
        learnt = fit(LOG.query("spend > 0").eval("logged = log(spend)"))
    assert learnt.features == ["item", "device"]
    quotes = np.random.default_rng(5).integers(10, 90, len(LOG))
    quoted = LOG.assign(quote=quotes, spend=quotes * (LOG["spend"] > 0))
    assert "quote" in fit(quoted, amount="spend").features


@pytest.mark.may_warn("for the number of impressions")
def test_a_report_of_totals_alone_says_what_it_assumes():
    totals = sales_report(LOG).groupby("item").sum(numeric_only=True).reset_index()
    with pytest.warns(logs.LogWarning, match="cannot show how much single amounts vary"):
        found = rates(fit(totals, reward="orders", amount="spend"))
    assert ((found["lower"] < TRUE) & (found["upper"] > TRUE)).all()


@pytest.mark.may_warn("for the number of impressions", "each row counts once")
@pytest.mark.parametrize("decimals", [0, 2])
def test_a_reports_revenue_does_not_pass_for_single_amounts(decimals):
    with pytest.raises(ValueError, match="put it in `amount`"):
        fit(sales_report(LOG).round(decimals))


def test_a_dwell_time_needs_no_zero_and_keeps_its_context(either_side):
    log = sales_log(3000, chances=dict.fromkeys("abc", 1)).assign(n_tabs=np.arange(3000) % 4)
    model = fit(log[:1000])
    assert (
        model.update(log[1000:2000]) + model.update(log[1000:2000].eval("spend = spend + 1"))
        == 2000
    )
    found, truth = rates(model), pd.Series(BASKETS)
    assert ((found["lower"] < truth) & (truth < found["upper"])).all()
    assert (found["upper"] / found["lower"] < 1.2).all()
    assert set(model.effects()["outcome"]) == {"amount"}
    assert "n_tabs" in model.features


@pytest.mark.parametrize("options", [{"reward": "spend"}, {"amount": "spend"}])
def test_a_started_model_finds_its_amounts(options, either_side):
    model = logs.start(list("abc"), **options)
    assert model.decide({}).propensity == pytest.approx(1 / 3)
    model.update(LOG[LOG["spend"] == 0][:20])
    model.update(LOG)
    assert_allclose(rates(model)["rate"], LOG.groupby("item")["spend"].mean(), rtol=0.03)


def test_before_any_order_nothing_bounds_the_earnings_and_no_cost_stops_the_trying():
    items = pd.DataFrame({"item": ["coupon", "nothing"], "margin": [1, 0], "fee": [5, 0]})
    chosen = logs.start(items, amount="spend", value="margin", cost="fee").choose([{}])
    assert chosen[["item", "lower", "upper"]].to_numpy().tolist() == [["coupon", -5, np.inf]]


def test_a_model_that_has_learnt_clicks_takes_amounts_only_when_told():
    model = fit(BOUGHT.drop(columns="spend"), reward="order")
    with pytest.raises(ValueError, match="not 1/0"):
        model.update(LOG.rename(columns={"spend": "order"}))
    model.update(later := sales_log(20_000, 1).eval("order = spend > 0"), amount="spend")
    assert_allclose(
        rates(model)["amount"], later.query("order").groupby("item")["spend"].mean(), 0.03
    )


def test_an_order_that_comes_late_brings_its_amount(model):
    log = LOG.assign(event_id=LOG.index)
    late = fit(log.assign(spend=log["spend"].where(log.index < 10_000, 0)), event="event_id")
    with pytest.warns(logs.LogWarning, match="corrected the outcome"):
        late.update(log[10_000:].query("spend > 0"))
    assert_frame_equal(rates(late), rates(model), rtol=2e-3, atol=1e-3)


def test_an_amount_that_comes_again_is_said_to_stay():
    log = LOG.assign(event_id=LOG.index)
    before = rates(learnt := fit(log, event="event_id"))
    with pytest.warns(logs.LogWarning, match="their amounts stay as first learnt"):
        learnt.update(log.eval("spend = 3 * spend"))
    assert_frame_equal(rates(learnt), before)
    with pytest.warns(logs.LogWarning, match="was learnt before$"):
        learnt.update(log.query("spend == 0"))


@pytest.mark.may_warn("has the new 'd'", "count as missing", "counts as")
def test_new_items_and_late_attributes_reach_the_amounts():
    sizes = pd.DataFrame({"item": list("abcd"), "size": [1, 2, 4, 3]})
    model = fit(items=sizes[:3])
    model.update(new := LOG.query("item == 'b'").assign(item="d").eval("spend = 3 * spend"))
    model.update(items=sizes)
    assert rates(model)["rate"]["d"] == pytest.approx(new["spend"].mean(), rel=0.03)


@pytest.mark.parametrize("size", [1e4, 1e14])
@pytest.mark.parametrize("in_update", [False, True])
def test_one_huge_order_does_not_take_the_traffic(size, in_update, model):
    log = with_cell(LOG, ORDER_OF_C, "spend", size)

    def learnt():
        if not in_update:
            return fit(log)
        (twin := copy.copy(model)).update(log.loc[[ORDER_OF_C]])
        return twin

    with pytest.warns(logs.LogWarning, match="far above all its other amounts in 1 row"):
        after = learnt()
    assert shares(after)["b"] > 0.9
    after.update(sales_log(6000, 1))  # it warns once
    with pytest.warns(logs.LogWarning, match="far above"):
        assert rates(after)["rate"]["c"] < 1.5


def test_an_order_is_huge_beside_those_of_its_own_item():
    """Dear goods sell seldom, so a cheap one's order can be absurd and yet not the largest."""
    log = sales_log(40_000, chances={"a": 0.05, "b": 0.003})
    log.loc[log["item"] == "b", "spend"] *= 12
    log.loc[log.query("item == 'a' and spend > 0").index[0], "spend"] = 6000
    with pytest.warns(logs.LogWarning, match="far above"):
        assert rates(fit(log))["amount"]["a"] == pytest.approx(20, rel=0.1)


@pytest.mark.may_warn("too little evidence")
def test_two_huge_orders_that_are_all_of_an_items_are_its_price():
    dear = LOG[:1000].assign(item="dear", spend=0.0)
    dear.loc[:1, "spend"] = 20_000, 21_000
    assert rates(fit(pd.concat([LOG, dear])))["amount"]["dear"] > 10_000
    with pytest.warns(logs.LogWarning, match="far above all its other amounts in 1 row"):
        fit(pd.concat([LOG, dear[1:]]))
    with pytest.warns(logs.LogWarning, match="far above all its other amounts in 4 rows"):
        fit(pd.concat([LOG, *[dear.assign(item="c")] * 2]))


@pytest.mark.may_warn("far above")
def test_a_tail_without_a_variance_gets_a_warning():
    tail = 1 + np.random.default_rng(0).pareto(1.2, len(LOG))
    with pytest.warns(logs.LogWarning, match="so heavy a tail"):
        model = fit(LOG.assign(spend=(LOG["spend"] > 0) * tail))
    with pytest.warns(logs.LogWarning, match="so heavy a tail"):
        model.effects()


def test_free_orders_and_fixed_prices_are_amounts_too():
    prices = BOUGHT["item"].map({"a": 9.99, "b": 1500, "c": 0})
    found = rates(
        fit(BOUGHT.assign(spend=BOUGHT["order"] * prices), reward="order", amount="spend")
    )
    assert_allclose(found["amount"], [9.99, 1500, 0], rtol=0.01, atol=0.01)


@pytest.mark.parametrize(
    ("cells", "doubt"),
    [
        ([1] * 19 + [2], "codes"),
        ([1, 2, 3, 4, 5], "grades"),
        ([0, 2.5, 4], "grades"),
        ([0.1, 0.3], "rates"),
    ],
)
def test_an_ambiguous_reward_is_said_to_be_taken_for_amounts(cells, doubt):
    log = LOG[:3000].assign(spend=np.resize(cells, 3000))
    with pytest.warns(logs.LogWarning, match=f"took 'spend' for amounts.*{doubt}"):
        guessed = fit(log)
    assert guessed.predict(log).mean() == pytest.approx(np.mean(cells), rel=0.01)
    assert fit(log, amount="spend").predict(log).equals(guessed.predict(log))


def test_one_stray_number_among_clicks_is_an_error():
    with pytest.raises(ValueError, match=r"'order' is '2', not 1/0.*name it in `amount`"):
        fit(with_cell(BOUGHT, 3, "order", 2), reward="order")


@pytest.mark.parametrize(
    ("row", "cell", "message"),
    [
        (ORDER_OF_C, -3, "cannot be negative"),
        (ORDER_OF_C, 1e300, "beyond"),
        (ORDER_OF_C, 1e16, "beyond"),
        (ORDER_OF_C, "n.a.", "not a number"),
        (ORDER_OF_C, None, "every event needs its amount"),
        (NO_ORDER, 5, "'order' says that nothing happened"),
    ],
)
def test_a_bad_amount_is_named_and_changes_nothing(row, cell, message):
    log, options = with_cell(BOUGHT, row, "spend", cell), {"reward": "order", "amount": "spend"}
    model = fit(BOUGHT, **options)
    before = rates(model)
    for call in (
        model.update,
        lambda log: fit(log, **options),
        lambda log: logs.evaluate(log, model),
    ):
        with pytest.raises(ValueError, match=f"row {row}: 'spend' is .*{message}"):
            call(log)
    assert_frame_equal(rates(model), before)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"policy": "OFULogPlus"}, "takes no amounts, values or costs"),
        ({"policy": "Guarded"}, "takes no amounts, values or costs"),
        ({"items": with_cell(MARGINS, 1, "margin", -1), "value": "margin"}, "cannot be negative"),
        ({"items": with_cell(MARGINS, 1, "fee", -1), "cost": "fee"}, "cannot be negative"),
        ({"items": MARGINS, "value": "margn"}, "did you mean 'margin'"),
        ({"reward": "order", "value": "spend"}, "known before the choice; put it in `amount`"),
        ({"reward": "order", "amount": "spend", "rewards": {0: -1, 1: 1}}, "nothing earned"),
    ],
)
def test_what_cannot_be_done_says_why(options, message):
    with pytest.raises(ValueError, match=message):
        fit(BOUGHT if "reward" in options else LOG, **options)


def test_amounts_have_no_certified_intervals(model):
    for ask in model.effects, model.item_rates:
        with pytest.raises(ValueError, match="need a largest reward"):
            ask(intervals="certified")


@pytest.mark.parametrize("in_log", [False, True])
def test_a_value_and_a_cost_turn_revenue_into_profit(in_log, model, either_side):
    found = rates(own := priced(LOG.merge(MARGINS), items=None) if in_log else priced())
    margin, fee = (MARGINS.set_index("item")[name] for name in ("margin", "fee"))
    for name in "rate", "lower", "upper":
        assert_allclose(found[name], rates(model)[name] * margin - fee, rtol=1e-3)
    assert own.features == model.features
    assert shares(own)["a"] > 0.9
    assert found["chance_best"]["a"] > 0.99
    assert "margin" in priced(features=["item", "device", "margin"]).features


@pytest.mark.parametrize("rewards", [None, {0: -1, 1: 9}, {0: 0, 1: 2, 2: 30}])
def test_a_value_weighs_clicks_and_outcomes(rewards):
    outcome = BOUGHT["order"] * (1 + (LOG["spend"] > 40) * (len(rewards or ()) > 2))
    log = LOG.assign(spend=outcome)
    items = MARGINS.assign(margin=[1, 1, 10], fee=[0, 0, 0.01])
    plain, valued = fit(log, rewards=rewards), priced(log, items=items, rewards=rewards)
    expected = rates(plain)["rate"] * [1, 1, 10] - [0, 0, 0.01]
    assert_allclose(rates(valued)["rate"], expected)
    assert shares(valued).idxmax() == rates(valued)["chance_best"].idxmax() == expected.idxmax()
    decision = valued.decide({"device": "pc"})
    assert decision.estimate == pytest.approx(
        valued.predict([{"device": "pc", "item": decision.item}]).item()
    )


def test_a_new_margin_needs_no_refit(tmp_path):
    model, newer = priced(), pd.DataFrame({"item": list("abc"), "margin": [0.1, None, 5]})
    visitor, before = {"device": "pc"}, model.policy.estimate
    assert shares(model, items=newer)["c"] > 0.9
    assert model.decide(visitor, newer).item == "c"
    assert model.choose(newer.assign(**visitor))["item"].item() == "c"
    assert model.decide(visitor | {"margin": 1}, ["a", "b"], seed=0).estimate > 1.5
    own = model.choose(pd.DataFrame(visitor | {"margin": [None, 1, 0]}), items=["b"])["estimate"]
    assert_allclose(own, own[1] * np.array([0.1, 1, 0]))
    assert shares(model)["a"] > 0.9  # none of those is remembered
    model.save(path := tmp_path / "shop.lb")
    assert model.update(items=newer) == logs.update(path, items=newer) == 0
    for each in model, logs.load(path), pickle.loads(pickle.dumps(model)):
        assert each.decide(visitor).item == "c"
        assert_frame_equal(rates(each), rates(model))
        assert (each.policy.estimate == before).all()


def test_a_log_leaves_each_item_its_latest_value(either_side):
    log = LOG.assign(time=pd.date_range("2025-01-01", periods=len(LOG), freq="min"))
    log["margin"] = np.where(log.index < 15_000, 1, 0.5)
    found = rates(fit(log[::-1], value="margin", time="time"))
    assert_allclose(found["rate"], 0.5 * found["chance"] * found["amount"])
    with pytest.warns(logs.LogWarning, match="differs from row to row"):
        fit(LOG.assign(bid=np.random.default_rng(0).random(len(LOG))), cost="bid")


@pytest.mark.parametrize("share", [0.5, 0.01])
def test_a_visitors_own_value_leaves_each_item_its_mean(share, either_side):
    log = LOG.assign(tier=np.where(np.random.default_rng(5).random(len(LOG)) < share, 10, 1))
    with pytest.warns(logs.LogWarning, match="differs from row to row"):
        learnt = fit(log, value="tier")
    found, means = rates(learnt), log.groupby("item")["tier"].mean()
    assert_allclose(found["rate"], means * found["chance"] * found["amount"])
    learnt.update(log[:5000])  # it warns once


def test_a_value_that_wanders_from_row_to_row_keeps_its_latest():
    log = LOG.assign(price=np.exp(np.random.default_rng(5).normal(0, 0.01, len(LOG)).cumsum()))
    found, latest = rates(fit(log, value="price")), log.groupby("item")["price"].last()
    assert_allclose(found["rate"], latest * found["chance"] * found["amount"])


@pytest.mark.parametrize("role", ["value", "cost"])
def test_a_reports_totals_do_not_pass_for_a_value_or_a_cost(role):
    report = sales_report(LOG).drop(columns="spend").eval("pay = 0.5 * orders")
    with pytest.warns(logs.LogWarning, match="if it is the row's total"):
        fit(report, reward="orders", trials="impressions", **{role: "pay"})


def test_the_items_table_is_later_than_a_log(either_side):
    old = LOG.merge(MARGINS.assign(margin=0.01), how="left")
    assert_frame_equal(rates(learnt := priced(old)), rates(priced()), rtol=1e-6)
    learnt.update(old[:100], items=MARGINS.assign(margin=1, fee=0))
    found = rates(learnt)
    assert_allclose(found["rate"], found["chance"] * found["amount"])


def test_a_blank_value_is_the_items_whatever_other_rows_give():
    learnt = priced()
    rows = pd.DataFrame({"device": "pc", "item": "b", "margin": [None, 9, None]})
    alone = learnt.predict(rows[:1].drop(columns="margin"))[0]
    assert_allclose(learnt.predict(rows)[[0, 2]], alone)
    chosen = learnt.choose(rows.assign(request_id=[1, 2, 3]))
    assert_allclose(chosen["estimate"][[0, 2]], alone)


def test_a_value_that_was_a_feature_is_said_to_stay_one():
    learnt = fit(items=MARGINS)
    with pytest.warns(logs.LogWarning, match="'margin' is a feature of the model too"):
        learnt.update(items=MARGINS, value="margin")
    learnt.update(items=MARGINS, value="margin")


def test_a_money_column_that_is_not_there_is_looked_for_in_the_right_table():
    with pytest.raises(ValueError, match="give the name of a column"):
        fit(cost=0.1)
    log = LOG.assign(event_id=LOG.index)
    orders = log.query("spend > 0")[["event_id", "spend"]]
    with pytest.raises(ValueError, match=r"clicks has no column 'spent'.*'spend'"):
        logs.fit(log.drop(columns="spend"), clicks=orders, amount="spent")


def test_an_unknown_value_is_the_median_with_a_warning():
    model = priced()
    with pytest.warns(logs.LogWarning) as said:
        model.update(LOG[:500].assign(item="new"))
    assert any("the 'margin' of 'new', so it counts as 0.5" in str(own.message) for own in said)
    with pytest.warns(logs.LogWarning, match="nothing gives"):
        model.decide({"device": "pc"})
    model.decide({"device": "pc", "margin": 1, "fee": 0})
    model.choose(VISITORS.assign(margin=1, fee=0))


def test_a_coupon_is_sent_only_where_it_pays():
    draw, size = np.random.default_rng(0), 40_000
    log = pd.DataFrame(
        {"item": draw.choice(["coupon", "nothing"], size), "new": draw.integers(2, size=size)}
    )
    chance = 0.05 + (log["item"] == "coupon") * np.where(log["new"], 0.06, 0.005)
    log["spend"] = (draw.random(size) < chance) * draw.gamma(2, 25, size)
    model = fit(
        log, items=[{"item": "coupon", "fee": 1.2}, {"item": "nothing", "fee": 0}], cost="fee"
    )
    chosen = model.choose(pd.DataFrame({"new": [0, 1] * 200}), seed=0)
    assert ((chosen["item"] == "coupon") == chosen["new"]).mean() > 0.95


def test_showing_nothing_does_not_end_the_exploring():
    """The ad pays 0.1 an impression, but its first 300 say that it loses as much."""
    items = pd.DataFrame({"item": ["ad", "nothing"], "worth": [10, 0], "fee": [0.3, 0]})
    model, draw = logs.start(items, value="worth", cost="fee"), np.random.default_rng(0)
    model.update(pd.DataFrame({"item": "ad", "click": np.arange(300) < 4}))
    for turn in range(60):
        shown = model.choose([{}] * 1000, seed=turn)[["item"]]
        model.update(shown.assign(click=(shown["item"] == "ad") & (draw.random(1000) < 0.04)))
    assert (shown["item"] == "ad").mean() > 0.9


def test_the_commands_sell(command):
    LOG.to_csv("log.csv", index=False)
    MARGINS.to_csv("items.csv", index=False)
    money = "--items", "items.csv", "--value", "margin", "--cost", "fee"
    assert (
        "reward, as amounts"
        in command("fit", "log.csv", "--reward", "spend", *money, "--out", "m.lb").output
    )
    shown = command("inspect", "m.lb", "--plot", "effects.png").stdout
    assert shown.index("On the chance") < shown.index("On the amount") < shown.index("log_amount")
    MARGINS.assign(margin=[0, 0, 1]).to_csv("items.csv", index=False)
    assert "took the items" in command("update", "m.lb", "--items", "items.csv").stdout
    chosen = command("choose", "m.lb", "log.csv", "--visitors").stdout.splitlines()
    assert chosen[0].startswith("device,item,rank")
    assert {line.split(",")[1] for line in chosen[1:]} == {"c"}
    command("start", "items.csv", "--amount", "spend", *money[2:], "--out", "new.lb")
    assert "added 20,000" in command("update", "new.lb", "log.csv").stdout


def test_a_rate_is_not_taken_for_a_total():
    report = pd.DataFrame({"item": ["a", "b"], "sessions": [9000, 1000], "orders": [270, 40]})
    report["rate"] = ["3%", "4%"]
    with pytest.raises(ValueError, match="'rate' is a rate over its 'sessions'"):
        logs.fit(report, reward="rate")
    with pytest.raises(ValueError, match="'rate' holds percentages"):
        logs.fit(report, reward="orders", trials="sessions", amount="rate")
