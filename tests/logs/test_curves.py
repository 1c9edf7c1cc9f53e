"""Effects that bend, values that are far out, and attributes that change."""

import numpy as np
import pandas as pd
import pytest
from matplotlib.figure import Figure
from scipy.special import expit, logit

from logitbandit import logs
from logitbandit.logs._model import panels

PEAKS = {"a": 28, "b": 45, "c": 62}
GRID = pd.DataFrame([{"item": item, "age": age} for item in PEAKS for age in range(22, 70, 3)])


def bump(rows):
    return -2.5 + 1.5 * np.exp(-0.5 * ((rows["age"] - rows["item"].map(PEAKS)) / 9) ** 2)


def bumpy_log(rows=60_000, seed=0):
    draw = np.random.default_rng(seed)
    log = pd.DataFrame({"item": draw.choice(list(PEAKS), rows)})
    log["age"] = draw.uniform(18, 72, rows).round(1)
    return log.assign(click=(draw.random(rows) < expit(bump(log))) * 1)


def error(model):
    return np.sqrt(np.mean((logit(model.predict(GRID)) - bump(GRID)) ** 2))


def effect(model, feature):
    return model.effects().set_index("feature").loc[[feature]].iloc[0]


@pytest.fixture(scope="module")
def model():
    return logs.fit(bumpy_log(), reward="click")


@pytest.mark.may_warn("choices are off there")
def test_each_item_gets_its_own_curve(model):
    assert error(model) < 0.1
    assert error(logs.fit(bumpy_log(), reward="click", curves=False)) > 0.3


def test_two_sample_visitors_are_enough_to_start():
    model = logs.start(list(PEAKS), context=[{"age": 25}, {"age": 60}])
    for seed in range(6):
        model.update(bumpy_log(10_000, seed))
    assert error(model) < 0.15


@pytest.mark.may_warn("choices are off there")
def test_effects_keep_their_rows_and_are_mean_slopes(model):
    bent, straight = model.effects(), logs.fit(bumpy_log(), reward="click", curves=False).effects()
    assert bent[["feature", "change", "step"]].equals(straight[["feature", "change", "step"]])
    ages = np.linspace(18, 72, 541)
    slopes = {
        x: np.polyfit(ages, bump(pd.DataFrame({"item": x, "age": ages})), 1)[0] for x in PEAKS
    }
    for _, row in bent[bent["feature"] == "age x item"].iterrows():
        truth = slopes[row["change"][-7]] - slopes[row["change"][-2]]
        assert row["lower"] < truth < row["upper"]


def test_all_ways_to_ask_agree(model, either_side):
    visitors = pd.DataFrame({"age": np.linspace(19, 71, 40)})
    chosen = model.choose(visitors, seed=0)
    assert chosen["estimate"].to_numpy() == pytest.approx(model.predict(chosen).to_numpy())
    assert chosen["item"].iloc[[5, 20, 35]].tolist() == list(PEAKS)
    offers = visitors.reset_index(names="request_id").merge(
        GRID[["item"]].drop_duplicates(), "cross"
    )
    listed = model.choose(offers.sort_values(["request_id", "item"]), seed=0)
    same = (listed["item"].to_numpy() == chosen["item"].to_numpy()).nonzero()[0]
    assert listed["propensity"].iloc[same].tolist() == pytest.approx(
        chosen["propensity"].iloc[same]
    )
    for age in visitors["age"]:
        item, _, estimate = model.decide({"age": age})
        assert estimate == pytest.approx(model.predict([{"item": item, "age": age}]).iloc[0])


def test_a_curve_is_flat_beyond_the_fitted_range(model):
    with pytest.warns(logs.LogWarning, match="outside the fitted range"):
        rates = model.predict([{"item": "c", "age": age} for age in (72, 90, 1e9)])
    assert rates.nunique() == 1


@pytest.mark.parametrize("stand_in", [999_999, -9999])
@pytest.mark.parametrize("policy", [None, "LaplaceUCB"])
@pytest.mark.may_warn("choices are off there")
def test_a_stand_in_does_no_harm(stand_in, policy):
    log = bumpy_log(20_000)
    clean = logs.fit(log, reward="click", policy=policy)
    log.loc[:4, "age"] = stand_in
    with pytest.warns(logs.LogWarning, match=f"'age'.* 5 rows.*if {stand_in} stands for missing"):
        dirty = logs.fit(log, reward="click", policy=policy)
    assert dirty.predict(GRID).to_numpy() == pytest.approx(clean.predict(GRID).to_numpy(), rel=0.03)


def test_without_curves_a_stand_in_is_kept_and_reported():
    log = bumpy_log(2000)
    log.loc[0, "age"] = 999_999
    with pytest.warns(logs.LogWarning, match="'age' has 999999, so far"):
        model = logs.fit(log, reward="click", curves=False)
    assert model._state.schema.encoder.features[1].high == 999_999


def test_a_long_tail_is_no_outlier():
    log = bumpy_log(20_000).assign(income=np.random.default_rng(0).lognormal(10, 1, 20_000).round())
    assert (
        logs.fit(log, reward="click")._state.schema.encoder.features[2].high == log["income"].max()
    )


@pytest.mark.parametrize(("distinct", "high"), [(5, 72), (6, 2005)])
@pytest.mark.may_warn("stands for missing")
def test_many_far_values_are_no_stand_ins(distinct, high):
    log = bumpy_log(20_000)
    log.loc[:599, "age"] = 2000 + np.arange(600) % distinct
    assert logs.fit(log, reward="click")._state.schema.encoder.features[1].high == high


def test_dense_policies_and_yes_or_no_columns_stay_straight():
    log = bumpy_log(2000)
    dense = logs.fit(log, reward="click", policy="LaplaceUCB")
    assert dense.policy.dim == logs.fit(log, reward="click", curves=False).policy.dim == 9
    assert logs.fit(log.assign(age=(log["age"] > 40) * 1), reward="click").policy.dim == 9
    with pytest.raises(ValueError, match="no curves"):
        logs.plot_curves(dense, Figure())
    with pytest.raises(TypeError, match="curves is 'no'; give True or False"):
        logs.fit(log, reward="click", curves="no")


@pytest.mark.parametrize(("numbers", "width"), [(8, 16), (9, 8), (40, 2), (65, 0)])
def test_more_numbers_get_fewer_knots(numbers, width):
    samples = pd.DataFrame(np.random.default_rng(0).normal(size=(200, numbers))).add_prefix("x")
    terms = logs.start(["a", "b"], context=samples, interactions=[])._state.schema.encoder.terms
    assert [term.width for term in terms] == [width] * numbers * (width > 0)


def priced_log(change):
    """Dear items sell best, and each sells less at a higher price."""
    draw = np.random.default_rng(1)
    usual = np.round(draw.uniform(5, 15, 200), 1)
    log = pd.DataFrame(
        {"item": np.char.add("i", np.arange(200).astype(str)), "price": usual + change}
    )
    clicks = draw.binomial(300, expit(-5 + 0.3 * usual - 0.2 * change))
    return log.assign(impressions=300, clicks=clicks), log[["item"]].assign(price=usual)


@pytest.mark.may_warn("'price' is outside the fitted range")
@pytest.mark.parametrize("by_update", [False, True])
def test_a_price_that_changed_gets_its_effect_within_the_item(by_update):
    (low, items), (high, _) = priced_log(-0.5), priced_log(0.5)
    options = {"reward": "clicks", "trials": "impressions", "items": items}
    if by_update:
        model = logs.fit(low, **options)
        assert effect(model, "price")["log_odds"] == pytest.approx(0.3, abs=0.02)
        model.update(high)
    else:
        model = logs.fit(pd.concat([low, high]), **options)
    found = effect(model, "price")
    assert found["lower"] < -0.2 < found["upper"] < -0.15
    rates = model.predict([{"item": "i0", "price": items["price"][0] + x} for x in (-0.5, 0.5)])
    assert np.diff(logit(rates)) == pytest.approx(-0.2, abs=0.1)


def test_the_picture_has_the_curve_within_its_band(model, command):
    (ax,) = logs.plot_curves(model, Figure()).axes
    lines = dict(zip((text.get_text() for text in ax.get_legend().texts), ax.lines, strict=False))
    for item, peak in PEAKS.items():
        ages, heights = lines[item].get_data()
        assert ages[heights.argmax()] == pytest.approx(peak, abs=5)
    band = ax.collections[0].get_paths()[0]
    inside = lines["all items"].get_xydata()[1:-1]
    assert band.contains_points(inside[inside[:, 1] != 0]).all()
    assert len(panels(model._state.learner)) == 1
    model.save("m.lb")
    command("inspect", "m.lb", "--plot", "m.svg")
    with open("m.svg", encoding="utf-8") as picture:  # noqa: PTH123
        assert "Curves" in picture.read()


def test_the_flags_turn_both_off(command):
    bumpy_log(2000).to_csv("log.csv", index=False)
    command("fit", "log.csv", "--reward", "click", "--no-curves", "--no-drift", "--out", "m.lb")
    schema = logs.load("m.lb")._state.schema
    assert (schema.encoder.terms, schema.curves, schema.timeline) == ((), False, None)
    assert (
        "--no-drift is"
        in command("evaluate", "log.csv", "--model", "m.lb", "--no-drift", fails=True).output
    )
