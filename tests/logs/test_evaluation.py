"""Estimates on simulated logs, whose true values are known."""

import numpy as np
import pandas as pd
import pytest

from logitbandit import logs
from logitbandit.logs import LogWarning
from logitbandit.logs._evaluation.estimators import Sample, weighted_estimates
from logs.shop import ITEMS, plain_log, shop_log, true_value

pytestmark = [pytest.mark.usefixtures("either_side"), pytest.mark.may_warn(left_out=["propensity"])]

SKEWED = (0.7, 0.2, 0.1)
FIXED = ["ips", "snips", "doubly_robust"]


def best_items(log):
    return np.where(log["device"] == "mobile", "café crème", "7")


@pytest.mark.parametrize("greedy", [False, True])
def test_a_fixed_model_is_valued_on_a_skewed_log(shop_model, greedy):
    log = shop_log(40_000, seed=5, shares=SKEWED)
    truth = true_value(log, best_items(log))
    result = logs.evaluate(log, shop_model, greedy=greedy).loc[FIXED]
    assert ((result["lower"] < truth) & (truth < result["upper"])).all()
    assert (result["upper"] - result["lower"] < 0.05).all()
    assert (result["versus_logged"] == "better").all()
    # n / E[w^2], where 40% of the rows want an item shown 1 time in 10 and the rest 1 in 5.
    np.testing.assert_allclose(result["effective_rows"], 40_000 / (0.4 * 10 + 0.6 * 5), rtol=0.03)


@pytest.mark.parametrize("policy", [None, "OFULogPlus"])
def test_an_exploring_model_is_valued_with_its_exploration(policy):
    model = logs.fit(shop_log(6000), reward="click", policy=policy, epsilon=0.6)
    log = shop_log(40_000, seed=6, shares=SKEWED)
    uniform = np.mean([true_value(log, [item] * len(log)) for item in ITEMS])
    truth = 0.4 * true_value(log, best_items(log)) + 0.6 * uniform
    result = logs.evaluate(log, model).loc[FIXED]
    assert ((result["lower"] < truth) & (truth < result["upper"])).all()
    assert (result["upper"] - result["lower"] < 0.03).all()


def test_a_log_that_the_model_chose_has_weights_of_one():
    model = logs.fit(shop_log(150), reward="click")
    log = model.choose(shop_log(900, seed=1)[["device", "age", "click"]], seed=0)
    assert log["propensity"].min() < 0.5
    result = logs.evaluate(log, model)
    assert result.loc["ips", "value"] == pytest.approx(log["click"].mean())
    assert result.loc["ips", "effective_rows"] == pytest.approx(900)


def estimates_of(sample, weights, of_shown, of_policy):
    supported = {"lacks_support": False, "overweight": False}
    return weighted_estimates(sample, weights, of_shown, of_policy, **supported).values()


def test_the_formulas_on_four_rows():
    rewards, weights = np.array([1.0, 0, 1, 0]), np.array([4.0, 2, 0, 0])
    sample = Sample(rewards, rewards, 0.0, 1.0)
    estimates = estimates_of(sample, weights, np.full(4, 0.5), np.full(4, 0.25))
    values = [sample.mean(each.guess.values) for each in estimates]
    assert values == pytest.approx([1, 4 / 6, 0.25 + (4 * 0.5 - 2 * 0.5) / 4])
    assert sample.effective_size(weights) == pytest.approx(36 / 20)


@pytest.mark.parametrize("rate", [0.002, 0.02, 0.5])
def test_intervals_cover_even_with_a_handful_of_clicks(rate):
    generator, runs, rows = np.random.default_rng(0), 600, 2000
    covered, found = np.zeros(3), []
    for _ in range(runs):
        propensities = generator.choice([0.05, 0.3], rows)
        weights = (generator.random(rows) < propensities) / propensities
        rewards = (generator.random(rows) < rate).astype(float)
        sample, wrong = Sample(rewards, rewards, 0.0, 1.0), np.full(rows, 1.5 * rate)
        estimates = estimates_of(sample, weights, wrong, wrong)
        lower, upper = np.clip([each.interval(sample) for each in estimates], 0, 1).T
        covered += (lower <= rate) & (rate <= upper)
        values = [sample.mean(each.guess.values) for each in estimates]
        found.append(np.column_stack([values, upper - lower]))
    assert (covered / runs >= 0.95 - 2 * np.sqrt(0.95 * 0.05 / runs)).all()

    # They need the spread of the estimate itself, and room for the 3.7 clicks that a 95% Poisson
    # interval allows when none is seen, each of the largest weight.
    values, widths = np.transpose(found)
    needed = 2 * 1.96 * values.std(axis=1) + 3.7 / 0.05 / rows
    assert (widths.mean(axis=1) <= 1.15 * needed).all()


@pytest.mark.may_warn("too few clicks")
def test_a_log_that_never_agrees_with_the_model_says_nothing(shop_model):
    log = shop_log(900, seed=2)
    with pytest.warns(LogWarning, match="seldom shows '7'.*, against its propensities"):
        result = logs.evaluate(log[log["item"] != best_items(log)], shop_model).loc[FIXED]
    assert result[["lower", "upper", "effective_rows"]].to_numpy().tolist() == [[0, 1, 0]] * 3


@pytest.mark.parametrize("bad", [0, np.nan, -0.1, 1.5])
def test_a_bad_propensity_is_named_by_its_row(shop_model, bad):
    log = shop_log(50)
    log.loc[31, "propensity"] = bad
    with pytest.raises(ValueError, match="log, row 31: 'propensity' is"):
        logs.evaluate(log, shop_model)
    with pytest.raises(ValueError, match="log, row 31: 'propensity' is"):
        logs.replay(log, reward="click")


@pytest.mark.may_warn("too few clicks")
@pytest.mark.parametrize(
    ("log", "message"),
    [
        (shop_log(6000), "learnt rows of log, which flatters it"),
        (shop_log(60, seed=1), "too few clicks to rank policies"),
        (shop_log(300, seed=1).drop(columns="propensity"), "same chance in every row"),
        (shop_log(300, seed=1, shares=(0.5, 0.5, 0)), "never shows 'café crème'"),
    ],
)
def test_weak_evidence_is_reported(shop_model, log, message):
    with pytest.warns(LogWarning, match=message):
        logs.evaluate(log, shop_model)


@pytest.mark.may_warn("found no item column")
def test_evaluation_needs_an_item_column():
    log = pd.DataFrame({"price": [1.0, 2.0], "click": [0, 1]})
    with pytest.raises(ValueError, match="`item` option"):
        logs.replay(log, reward="click")


@pytest.mark.parametrize("spelling", ["CAFÉ CRÈME", "\uff43afé crème"])
def test_another_spelling_of_an_item_is_not_another_item(shop_model, spelling):
    log = shop_log(300, seed=1)
    respelt = log.copy()
    respelt.loc[log["item"].eq("café crème").idxmax(), "item"] = spelling
    pd.testing.assert_frame_equal(*(logs.evaluate(own, shop_model) for own in (respelt, log)))


def test_the_paired_difference_decides_where_the_intervals_overlap():
    rates = {"a": 0.2, "b": 0.3}
    model = logs.fit(plain_log(4000, rates=rates), reward="click")
    shown, clicks = np.array([19_000, 1000]), np.array([5700, 200])
    log = pd.DataFrame({"item": ["b", "a"], "device": "pc", "shown": shown, "click": clicks})
    log["propensity"] = shown / shown.sum()
    table = logs.evaluate(log, model, greedy=True, trials="shown")
    assert table.loc["snips", "lower"] < table.loc["logged", "upper"]
    assert table.loc["snips", "versus_logged"] == "better"
    # The gain is a twentieth of the gap between the two rates, and so is its error.
    reach = 1.96 * np.sqrt(0.21 / 19_000 + 0.16 / 1000) / 20
    gains = table.loc["snips", ["gain_lower", "gain", "gain_upper"]].tolist()
    assert gains == pytest.approx([0.005 - reach, 0.005, 0.005 + reach], abs=2e-4)


def test_the_best_single_item_is_a_baseline(shop_model):
    log = shop_log(20_000, seed=5)
    table = logs.evaluate(log, shop_model, greedy=True)
    baseline = table.loc["best_item"]
    assert baseline["note"] == "always '7'"
    assert baseline["lower"] < true_value(log, ["7"] * len(log)) < baseline["upper"]
    assert set(table.loc[FIXED, "versus_best_item"]) == {"better"}


@pytest.mark.may_warn("has no propensity column")
def test_a_model_with_nothing_to_personalise_equals_its_baseline():
    table = logs.evaluate(plain_log(3000, seed=1), logs.fit(plain_log(3000), reward="click"))
    assert table.loc["best_item", "value"] == pytest.approx(table.loc["doubly_robust", "value"])
    assert set(table.loc[FIXED, "versus_best_item"]) == {"unclear"}


@pytest.mark.parametrize("by_device", [False, True])
def test_without_propensities_only_the_models_own_estimate_is_given(shop_model, by_device):
    log = shop_log(3000, seed=2, shares=(1 / 3,) * 3 if by_device else SKEWED)
    if by_device:  # each item has a third of the rows, but not of each device's
        log["item"] = np.sort(log["item"])[log["device"].argsort().argsort()]
    with pytest.warns(LogWarning, match="not uniform .* only the model's own estimate"):
        table = logs.evaluate(log.drop(columns="propensity"), shop_model, greedy=True)
    assert table.index.tolist() == ["logged", "model_only", "best_item"]
    own = shop_model.predict(log.assign(item=best_items(log))).mean()
    assert table.loc["model_only", "value"] == pytest.approx(own)
    assert table[["lower", "upper"]][1:].isna().all(axis=None)
    assert set(table["versus_logged"]) == {""}


def test_the_order_of_the_rows_does_not_matter(shop_model):
    log = shop_log(900, seed=3, shares=SKEWED)
    tables = (logs.evaluate(own, shop_model) for own in (log, log.sort_values(["click", "item"])))
    pd.testing.assert_frame_equal(*tables)


def test_rounded_propensities_give_the_exact_result(shop_model):
    log = shop_log(900, seed=3)
    tables = (logs.evaluate(own, shop_model) for own in (log, log.assign(propensity=0.33)))
    pd.testing.assert_frame_equal(*tables)


def test_wrong_propensities_get_no_verdict(shop_model):
    with pytest.warns(LogWarning, match="cannot average more than 1"):
        table = logs.evaluate(shop_log(3000, seed=3).assign(propensity=0.1), shop_model)
    assert set(table["versus_logged"][1:]) == {"unclear"}
    assert table.loc["ips", "note"] == "no verdict: wrong propensities"
    assert table.loc["anytime", ["lower", "upper"]].tolist() == [0, 1]


@pytest.mark.may_warn("too little evidence")
@pytest.mark.parametrize("worth", [{"no": 0, "yes": -1}, {"no": 0, "yes": 1, "refund": -20}])
def test_a_clear_gain_is_seen_whatever_the_least_reward(worth):
    def log(seed):
        yes = np.random.default_rng(seed).binomial(10**6, [0.0005, 0.0015])
        cells = {"item": list("abab"), "did": ["yes", "yes", "no", "no"], "propensity": 0.5}
        return pd.DataFrame(cells).assign(n=[*yes, *(10**6 - yes)])

    model = logs.fit(log(0), reward="did", rewards=worth, weight="n")
    row = logs.evaluate(log(1), model, greedy=True).loc["snips"]
    assert row["effective_events"] < 2000
    assert row["versus_logged"] == "better"


@pytest.mark.may_warn("share of the rows where 'price'")
def test_a_price_that_passes_for_context_gets_no_verdict():
    log = plain_log(3000).assign(propensity=1 / 3)
    log["price"] = log["item"].map({"a": 50, "b": 30, "c": 20}) * np.linspace(0.5, 1.5, 3000)
    with pytest.warns(LogWarning, match="where 'price' is from .* in `items` too"):
        table = logs.cross_validate(log, reward="click")
    assert set(table["versus_logged"][1:]) == {"unclear"}
    with pytest.warns(LogWarning, match="very different values of 'price'"):
        logs.fit(log, reward="click").item_rates()
