"""Effects are the comparisons that they claim to be, in the user's units."""

import itertools

import numpy as np
import pandas as pd
import pytest
from matplotlib.figure import Figure
from scipy.special import logit
from scipy.stats import norm
from sklearn.linear_model import LogisticRegression

from logitbandit import logs
from logs.shop import AGE_SLOPE, MOBILE_LIKES_COFFEE, plain_log, shop_log

pytestmark = pytest.mark.may_warn(left_out=["propensity"])


def by_name(model):
    return model.effects().set_index(["feature", "change"])


def test_effects_match_a_dummy_coded_regression():
    log = shop_log(3000, shares=(0.5, 0.3, 0.2))
    effects = logs.fit(log, reward="click", interactions=[], policy="OFULogPlus").effects()
    design = np.column_stack(
        [log["item"] == "7", log["item"] == "café crème", log["device"] == "mobile", log["age"]]
    )
    peer = LogisticRegression(C=np.inf, solver="newton-cholesky", tol=1e-10)
    peer.fit(design, log["click"])
    names = ["average row", "7 vs 007", "café crème vs 007", "mobile vs desktop", "per unit"]
    assert effects["change"].tolist() == names
    expected = [peer.decision_function(design).mean(), *peer.coef_[0]]
    np.testing.assert_allclose(effects["log_odds"], expected, rtol=1e-3)


@pytest.mark.may_warn("unequal propensities")
@pytest.mark.parametrize("policy", [None, "OFULogPlus", "LaplaceThompson"])
def test_intervals_hold_the_truth_and_exclude_zero(policy):
    log = shop_log(40_000, shares=(0.4, 0.3, 0.3))
    effects = by_name(logs.fit(log, reward="click", policy=policy))
    truths = {
        ("age", "per unit"): AGE_SLOPE,
        ("device x item", "(mobile vs desktop) x (café crème vs 007)"): MOBILE_LIKES_COFFEE,
    }
    for name, truth in truths.items():
        assert 0 < effects.loc[name, "lower"] < truth < effects.loc[name, "upper"]


@pytest.mark.parametrize("unit", [1e-20, 1e-6, 1e20])
def test_an_effect_follows_its_unit(unit):
    log = shop_log(1000)
    plain, scaled = (
        by_name(logs.fit(table, reward="click", features=["item", "age"])).loc["age"]
        for table in (log, log.assign(age=log["age"] * unit))
    )
    columns = ["log_odds", "lower", "upper"]
    np.testing.assert_allclose(scaled[columns] * unit, plain[columns], rtol=1e-3)


@pytest.mark.parametrize(("policy", "error"), [("OFULogPlus", 1e-3), (None, 0.03)])
def test_item_attributes_are_compared_across_whole_items(policy, error):
    items = pd.DataFrame({"item": list("abcd"), "price": [1, 2, 4, 9], "colour": list("rrrg")})
    clicks = np.array([100, 200, 250, 600])
    rows = [(item, row < n) for item, n in zip("abcd", clicks, strict=True) for row in range(1000)]
    log = pd.DataFrame(rows, columns=["item", "click"])
    model = logs.fit(log, reward="click", items=items, policy=policy)
    odds = logit(clicks / 1000)
    expected = {
        ("item", "d vs a"): odds[3] - odds[0],
        ("price", "per unit"): np.polyfit(items["price"], odds, 1)[0],
        ("colour", "g vs r"): odds[3] - odds[:3].mean(),
    }
    effects = by_name(model)
    for name, value in expected.items():
        assert effects.loc[name, "log_odds"] == pytest.approx(value, rel=error)
        assert effects.loc[name, "lower"] > 0


@pytest.mark.parametrize(("policy", "error"), [("OptimisticMNL", 1e-3), (None, 0.05)])
def test_each_outcome_has_its_own_effects(policy, error):
    counts = {"a": [600, 200, 200], "b": [400, 100, 400]}
    rows = [(item, o) for item in counts for o in np.repeat(["no", "buy", "save"], counts[item])]
    log = pd.DataFrame(rows, columns=["item", "did"])
    effects = logs.fit(
        log, reward="did", rewards={"buy": 5, "save": 1, "no": 0}, policy=policy
    ).effects()
    of_item = effects[effects["feature"] == "item"].set_index("outcome")["log_odds"]
    assert of_item.to_dict() == pytest.approx({"buy": np.log(0.75), "save": np.log(3)}, rel=error)


def test_the_plot_shows_the_clearest_effects(shop_model):
    ax = logs.plot_effects(shop_model.effects(), Figure().subplots(), limit=3)
    labels = [label.get_text() for label in ax.get_yticklabels()]
    assert len(labels) == 3
    assert "age: per 30" in labels
    assert ax.get_title() == "The 3 clearest of 8 effects"


def test_a_six_sigma_effect_is_seen_by_default():
    log = plain_log(8000, rates={"a": 0.10, "b": 0.145})
    effect = by_name(logs.fit(log, reward="click")).loc["item"].iloc[0]
    assert effect["lower"] * effect["upper"] > 0
    assert effect["intervals"] == "each"


def test_the_three_kinds_nest_and_say_which_they_are(shop_model):
    kinds = ["each", "anytime", "certified"]
    tables = [shop_model.effects(intervals=kind) for kind in kinds]
    assert [set(table["intervals"]) for table in tables] == [{kind} for kind in kinds]
    for inner, outer in itertools.pairwise(tables):
        assert (outer["lower"] < inner["lower"]).all()
        assert (inner["upper"] < outer["upper"]).all()
    is_exact = type(shop_model.policy).__name__ == "OFULogPlus"
    pd.testing.assert_frame_equal(shop_model.effects(), tables[2 * is_exact])


@pytest.mark.parametrize("kind", ["each", "anytime", "certified"])
def test_a_kind_of_interval_does_not_depend_on_the_policy(kind):
    log = shop_log(2000)
    ours, exact = (
        logs.fit(log, reward="click", policy=policy, curves=False).effects(intervals=kind)[
            ["lower", "upper"]
        ]
        for policy in (None, "OFULogPlus")
    )
    np.testing.assert_allclose(ours, exact, atol=1e-3)


@pytest.mark.parametrize("policy", [None, "LaplaceUCB"])
def test_an_anytime_interval_ends_where_the_mixture_reaches_twenty(policy):
    model = logs.fit(shop_log(2000), reward="click", policy=policy)
    each, anytime = (model.effects(intervals=kind).iloc[1] for kind in ("each", "anytime"))
    error = (each["upper"] - each["lower"]) / (2 * norm.ppf(0.975))
    distance = anytime["upper"] - (each["lower"] + each["upper"]) / 2
    ratio = norm.pdf(distance, scale=np.hypot(error, 0.5)) / norm.pdf(distance, scale=error)
    assert ratio == pytest.approx(20)


@pytest.mark.parametrize(
    ("options", "kind", "message"),
    [
        ({}, "anytim", "intervals is 'anytim'; did you mean 'anytime'"),
        ({"policy": "LaplaceUCB"}, "certified", "Laplace policy does not keep; set `intervals`"),
        ({"forgetting": 0.999}, "certified", "has forgotten or thinned some; set `intervals`"),
    ],
)
def test_a_kind_that_cannot_be_had_is_refused(options, kind, message):
    with pytest.raises(ValueError, match=message):
        logs.fit(shop_log(200), reward="click", **options).effects(intervals=kind)


def drawn(effects):
    """Each label's point."""
    ax = logs.plot_effects(effects, Figure().subplots(), limit=100)
    labels = [label.get_text() for label in ax.get_yticklabels()]
    return pd.Series(ax.collections[1].get_offsets()[:, 0], labels), ax


def test_the_plot_names_its_kind_and_draws_a_number_for_a_typical_step(shop_model):
    effects = shop_model.effects(intervals="anytime")
    points, ax = drawn(effects)
    assert "anytime" in ax.get_xlabel()
    slope = effects.set_index("feature").loc["age", "log_odds"]
    assert points["age: per 30"] == pytest.approx(30 * slope)  # its deviation is 13.8
    assert drawn(effects.drop(columns=["step", "intervals"]))[0]["age: per unit"] == slope


@pytest.mark.parametrize("stem", ["product_category_electronics_", "a long name " * 12, "f" * 200])
def test_no_two_effects_share_a_label(stem):
    log = plain_log(600, rates={f"{stem}{end}": 0.2 for end in ("ab", "ac", "b", "c")})
    effects = logs.fit(log, reward="click").effects()
    for table in effects, pd.concat([effects, effects]):
        labels = drawn(table)[0].index
        assert labels.is_unique
        assert labels.str.len().max() < 100
    assert not drawn(effects)[0].index.str.endswith("(2)").any()


def test_a_skewed_number_is_drawn_for_two_deviations_too():
    log = plain_log(2000).assign(spent=np.random.default_rng(0).lognormal(size=2000))
    step = by_name(logs.fit(log, reward="click")).loc[("spent", "per unit"), "step"]
    assert step == round(2 * log["spent"].std()) < np.ptp(log["spent"]) / 4
