"""What `fit` makes of a log when it is told nothing but the reward."""

import numpy as np
import pandas as pd
import pytest

import logitbandit as lb
from logitbandit import _thresholds, logs
from logitbandit.logs import LogWarning
from logs.shop import shop_log

pytestmark = pytest.mark.usefixtures("either_side")
ROWS = 600
LOG = shop_log(ROWS).drop(columns="propensity")
RANDOM = np.random.default_rng(1)
TIMES = pd.Timestamp("2024-03-01") + pd.to_timedelta(RANDOM.integers(0, 10**6, ROWS), "s")


def fit(log=LOG, **options):
    return logs.fit(log, reward="click", **options)


def changes(model, feature):
    effects = model.effects()
    return effects.loc[effects["feature"] == feature, "change"].tolist()


@pytest.mark.parametrize(
    ("name", "cells", "reason"),
    [
        ("Unnamed: 0", RANDOM.integers(0, 10**5, ROWS), "a row id"),
        ("n", np.arange(ROWS) * 3, "a row id"),
        ("n", RANDOM.permutation(ROWS), "a row id"),
        ("n", np.arange(ROWS) // 2, "a counter"),
        ("event", [f"e{n}" for n in range(ROWS)], "a row id"),
        ("userId", RANDOM.integers(0, 200, ROWS), "an id"),
        ("request_id", np.arange(ROWS) // 100, "a request id"),
        ("seen", TIMES, "a timestamp"),
        ("seen", TIMES.strftime("%d.%m.%Y"), "a timestamp"),
        ("seen", TIMES.strftime("%m/%d/%y"), "a timestamp"),
        ("seen", TIMES.strftime("%b %d, %Y"), "a timestamp"),
        ("seen", TIMES.as_unit("ms").astype("int64"), "a timestamp"),
        ("date", TIMES.strftime("%Y%m%d"), "a timestamp"),
        ("Propensity Score", RANDOM.random(ROWS), "the logging propensity"),
        ("action_prob", RANDOM.random(ROWS), "the logging propensity"),
        ("revenue", LOG["click"] * RANDOM.random(ROWS), "filled only after the outcome"),
        ("site", "main", "constant"),
        ("note", None, "constant"),
        ("title", "The " + LOG["item"], "another name for the item"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
@pytest.mark.may_warn("'Propensity Score' varies")
def test_columns_that_are_no_features_are_left_out(name, cells, reason):
    with pytest.warns(LogWarning, match=rf"left out '{name}' \({reason}"):
        assert fit(LOG.assign(**{name: cells}), drift=False).features == ["item", "device", "age"]


@pytest.mark.may_warn("for the slot", "mixes numbers with text")
@pytest.mark.parametrize(
    ("name", "cells", "numeric"),
    [
        ("score", RANDOM.normal(size=ROWS), True),
        ("income", RANDOM.choice(10**6, ROWS, replace=False), True),
        ("years", np.sort(RANDOM.integers(18, 80, ROWS)), True),
        ("time_on_page", RANDOM.exponential(30, ROWS), True),
        ("member", RANDOM.choice(["yes", "no"], ROWS), True),
        ("store_id", RANDOM.integers(1, 4, ROWS), False),
        ("area", RANDOM.choice(["01", "02", "10"], ROWS), False),
        ("version", RANDOM.choice(["1.2.3", "1.2.10", "2.0.11"], ROWS), False),
        ("visits", RANDOM.choice(["1", "2", "3+"], ROWS), False),
        ("slot", pd.Categorical(RANDOM.integers(1, 4, ROWS)), False),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_real_features_stay_with_the_right_type(name, cells, numeric):
    found = changes(fit(LOG.assign(**{name: cells}), policy="LaplaceUCB"), name)
    assert found == ["per unit"] if numeric else len(found) == 2


@pytest.mark.may_warn("too little evidence")
def test_item_ids_are_categories_even_when_each_is_shown_once():
    log = pd.DataFrame({"item_id": range(20), "click": [0, 1] * 10})
    assert len(changes(fit(log), "item_id")) == 19


@pytest.mark.may_warn("too little evidence", left_out=["id"])
def test_a_row_id_is_seen_in_a_tiny_log():
    log = pd.DataFrame({"id": [1, 2, 3, 4], "item": list("abab"), "x": [5, 3, 1, 7], "click": 0})
    assert fit(log).features == ["item", "x"]


def test_stray_text_does_not_retype_a_column():
    cells = RANDOM.random(ROWS).astype(object)
    cells[17] = "oops"
    with pytest.raises(ValueError, match=r"log, row 17: 'score' is 'oops'.*`categorical`"):
        fit(LOG.assign(score=cells))


@pytest.mark.parametrize("twin", ["MOBILE", "mobile.", "\uff4dobile"])
def test_categories_that_look_alike_are_reported(twin):
    with pytest.warns(LogWarning, match=f"'mobile', '{twin}', which look alike"):
        fit(LOG.assign(device=[twin, *LOG["device"][1:]]))


@pytest.mark.may_warn(left_out=["n"])
def test_options_override_the_guesses():
    log = LOG.assign(n=np.arange(ROWS))
    assert fit(log, features=["N", "item"]).features == ["item", "n"]
    assert fit(log, features=["age"], item="device").features == ["device", "age"]
    assert fit(log, exclude=["age"]).features == ["item", "device"]
    assert len(changes(fit(log, categorical=["age"], interactions=[]), "age")) == 4
    assert len(changes(fit(log, interactions=[("age", "device")]), "age x device")) == 1


@pytest.mark.parametrize(
    ("options", "error", "message"),
    [
        ({"features": ["devise"]}, ValueError, "features names 'devise'.*did you mean 'device'"),
        ({"features": "age"}, TypeError, "list of column names"),
        ({"features": ["click"]}, ValueError, "holds the reward"),
        ({"features": []}, ValueError, "no column to learn from"),
        ({"item": "click"}, ValueError, "both 'click'"),
        ({"interactions": ["age", "item"]}, TypeError, "list of pairs"),
        ({"interactions": [("age", "age")]}, ValueError, "two different columns"),
        ({"policy": "LaplaceThomson"}, ValueError, "did you mean 'LaplaceThompson'"),
        ({"policy": "OFULog+", "forgetting": 0.9}, ValueError, "cannot forget"),
        ({"policy": "LaplaceUCB", "batch_size": 9}, ValueError, "batch_size needs AdaptiveUCB"),
        ({"batch_size": 0}, ValueError, "batch_size is 0"),
        ({"rewards": {0: 1, 1: 1}}, ValueError, "different reward"),
        ({"rewards": {0: 0, 1: np.nan}}, ValueError, "give a number"),
        ({"rewards": {0: 0, 1: 1, 2: 5}, "policy": "LaplaceUCB"}, ValueError, "two outcomes"),
        ({"items": pd.DataFrame({"sku": [1]})}, ValueError, "share no column"),
        ({"items": pd.DataFrame({"item": ["a"]})}, ValueError, "spell them alike"),
        ({"items": pd.DataFrame({"item": ["7", "7"]})}, ValueError, "row 1.*each item once"),
        ({"items": [1]}, TypeError, "items must be a DataFrame, a path or a list of mappings"),
    ],
)
def test_bad_options_are_named(options, error, message):
    with pytest.raises(error, match=message):
        fit(**options)


@pytest.mark.may_warn("too little evidence")
@pytest.mark.parametrize("options", [{}, {"forgetting": 0.99}, {"rewards": {0: 0, 1: 1, 2: 5}}])
def test_one_policy_is_the_default(options):
    assert type(fit(**options).policy) is lb.AdaptiveUCB


def test_every_option_reaches_the_default_policy():
    options = {"exploration": 0.5, "epsilon": 0.1, "forgetting": 0.999, "norm_bound": 40, "seed": 3}
    policy = fit(batch_size=7, **options).policy
    assert {name: getattr(policy, name) for name in options} == pytest.approx(options)
    assert policy.batch_size == 7


def test_the_default_policy_has_a_confidence_set():
    policy = fit().policy
    assert policy.confidence_set.contains(policy.estimate)


@pytest.mark.parametrize("name", ["OFULogPlus", "OptimisticMNL"])
def test_an_exact_policy_is_tuned(name):
    policy = fit(policy=name).policy
    assert (type(policy).__name__, policy.radius, policy.exploration) == (name, "mixture", 0.1)


def test_the_default_bound_admits_rare_clicks(recwarn):
    log = pd.DataFrame({"item": np.arange(200_000) % 2, "click": 0})
    log.loc[:2, "click"] = 1
    rates = fit(log, policy="OFULogPlus").predict(pd.DataFrame({"item": [0, 1]}))
    np.testing.assert_allclose(rates, [2e-5, 1e-5], rtol=0.01)
    assert not [warning for warning in recwarn if "presses" in str(warning.message)]


@pytest.mark.may_warn("choices are off there")
def test_pressing_on_the_bound_is_reported():
    with pytest.warns(LogWarning, match="presses on the norm bound 0.5"):
        fit(norm_bound=0.5, policy="OFULogPlus")
    with pytest.warns(LogWarning, match="beyond the norm bound 0.5, so .*confidence_set"):
        fit(norm_bound=0.5)


def test_evidence_is_measured_against_what_the_policy_must_learn(recwarn):
    log = LOG.assign(town=RANDOM.choice([f"t{n}" for n in range(45)], ROWS))
    assert fit(log).policy.dim > LOG["click"].sum()
    assert not [warning for warning in recwarn if "evidence" in str(warning.message)]
    with pytest.warns(LogWarning, match=r"too little evidence for \d+ parameters"):
        fit(log, policy="LaplaceUCB")
    with pytest.warns(LogWarning, match="too little evidence for 45 items"):
        fit(log, item="town")


@pytest.mark.may_warn("too little evidence")
@pytest.mark.parametrize("policy", [None, "LaplaceThompson"])
@pytest.mark.usefixtures("in_one_part")
def test_rare_clicks_are_not_overrated(policy):
    draw = np.random.default_rng(3)
    log = pd.DataFrame(
        {"item": draw.integers(40, size=8000), "area": draw.choice(list("nsew"), 8000)}
    )
    log["click"] = draw.random(8000) < 0.005
    mean = fit(log, policy=policy).predict(log).mean()
    assert mean == pytest.approx(log["click"].mean(), rel=0.05)


@pytest.mark.may_warn("share one effect", "too little evidence")
def test_the_default_gives_every_item_an_effect_and_a_dense_policy_the_commonest():
    item = np.repeat(np.arange(520), [12] * 500 + [10] * 20)
    log = pd.DataFrame({"item": item, "click": (item >= 510) | (RANDOM.random(len(item)) < 0.1)})
    rare = pd.DataFrame({"item": [505, 515]})
    poor, good = fit(log).predict(rare)
    assert good > 2 * poor
    assert fit(log, policy="LaplaceUCB").predict(rare).nunique() == 1


@pytest.mark.may_warn("to keep the model small", left_out=["propensity", "session_id"])
@pytest.mark.parametrize(
    ("name", "kept"), [("site", True), ("site_id", True), ("session_id", False)]
)
@pytest.mark.may_warn("a model this large")  # as it is, beyond low thresholds
def test_a_long_tail_is_a_feature_unless_it_names_occasions(name, kept):
    log = shop_log(3000).assign(**{name: np.random.default_rng(0).zipf(1.3, 3000) % 500})
    model = fit(log.astype({name: "category"}))
    assert (name in model.features) == kept
    assert len(changes(model, name)) == (log[name].nunique() - 1 if kept else 0)


def test_ids_do_not_hide_behind_one_common_value():
    visitors = [f"v{n}" if n % 3 == 0 else "anonymous" for n in range(ROWS)]
    with pytest.warns(LogWarning, match=r"'visitor' \(an id, whose values seldom recur"):
        fit(LOG.assign(visitor=visitors))


def test_a_model_beyond_the_limit_is_refused():
    log = pd.DataFrame({"item": range(1500), "site": range(1500), "click": 0})
    with pytest.raises(ValueError, match="2,253,003 parameters, over the limit of 2,097,152"):
        fit(log, categorical=["site"], interactions=[("site", "item")])


@pytest.mark.may_warn(left_out=["propensity"])
def test_a_sorted_log_does_not_mislead_a_policy_that_learns_in_chunks(monkeypatch):
    monkeypatch.setattr(_thresholds, "DENSE_NUMBERS", 5000)
    log = shop_log(4000).sort_values(["click", "item"])
    exact = fit(log, policy="OFULogPlus").predict(log)
    assert (fit(log, policy="LaplaceUCB").predict(log) - exact).abs().max() < 0.03


@pytest.mark.parametrize(
    "rewards", [{"buy": 5, "none": 0, "spam": -2}, {"buy": 5, "none": 1, "spam": 2}]
)
@pytest.mark.parametrize(("policy", "error"), [("OptimisticMNL", 1e-3), (None, 0.01)])
def test_several_outcomes_are_worth_their_rewards(rewards, policy, error):
    counts = {"a": [2000, 7000, 1000], "b": [1000, 5000, 4000]}
    rows = [(item, o) for item in counts for o in np.repeat(list(rewards), counts[item])]
    model = fit(pd.DataFrame(rows, columns=["item", "click"]), rewards=rewards, policy=policy)
    expected = [np.dot(own, list(rewards.values())) / 10_000 for own in counts.values()]
    np.testing.assert_allclose(model.predict(pd.DataFrame({"item": ["a", "b"]})), expected, error)


def test_two_named_outcomes_keep_their_units():
    log = LOG.assign(click=LOG["click"].map({1: "left", 0: "stayed"}))
    model = fit(log, rewards={"stayed": 2, "left": -8})
    np.testing.assert_allclose(model.predict(LOG), 2 - 10 * fit().predict(LOG), atol=5e-3)


@pytest.mark.may_warn("share one effect")
@pytest.mark.parametrize("policy", [None, "LaplaceUCB"])
def test_an_items_table_describes_items_never_shown(policy):
    quality = np.linspace(-1, 1, 30)
    shown = RANDOM.integers(0, 30, 3000)
    log = pd.DataFrame({"item": shown, "click": RANDOM.random(3000) < 0.5 + 0.4 * quality[shown]})
    model = fit(log, items=pd.DataFrame({"item": range(30), "quality": quality}), policy=policy)
    new = pd.DataFrame({"item": ["poor", "fine"], "quality": [-0.9, 0.9]})
    poor, fine = model.predict(new[["item"]], items=new)
    assert poor < 0.3
    assert fine > 0.7
    with pytest.warns(LogWarning, match="no items table describes 'poor', 'fine'"):
        assert model.predict(new[["item"]]).nunique() == 1


def test_listed_items_that_were_never_shown_are_reported():
    items = pd.DataFrame({"item": ["007", "7", "café crème", "Total"]})
    with pytest.warns(LogWarning, match="lists 'Total', never shown"):
        assert "Total vs" in " ".join(changes(fit(items=items), "item"))


@pytest.mark.may_warn("too little evidence")
def test_interactions_stop_at_a_budget():
    log = LOG.assign(item=RANDOM.integers(0, 40, ROWS), town=RANDOM.choice(list("abcdefgh"), ROWS))
    with pytest.warns(LogWarning, match="2 of 3 context x item interactions"):
        assert fit(log, policy="LaplaceUCB").policy.dim <= 300


def test_the_default_crosses_the_item_with_narrow_columns():
    log = shop_log(3000).drop(columns="propensity")
    for name, levels in ("town", 30), ("site", 40):
        log[name] = RANDOM.choice([f"{name}{n}" for n in range(levels)], len(log))
    with pytest.warns(LogWarning, match="3 of 4 .*'age x item', 'device x item', 'town x item'"):
        groups = np.asarray(fit(log).policy.groups)
    assert np.bincount(groups).tolist() == [1, 4, 3, 1, 31, 41, 2 * 3, 3, 30 * 3, 4, 4 * 3]


@pytest.mark.may_warn("to keep the model small", "too little evidence")
def test_many_columns_of_noise_and_few_clicks_predict_nearly_the_rate():
    rng = np.random.default_rng(0)
    log = pd.DataFrame(rng.choice(list("abcd"), (6000, 30))).add_prefix("x")
    log = log.assign(item=rng.integers(10, size=6000), click=rng.random(6000) < 0.005)

    def spread(**options):
        return np.log(logs.fit(log, reward="click", **options).predict(log)).std()

    derived = logs.fit(log, reward="click").policy.norm_bound
    assert spread() < 0.7 * spread(norm_bound=derived)  # a given bound also sets the prior


def test_the_prior_starts_as_documented_and_keeps_its_start_as_it_grows():
    log = pd.DataFrame({"item": ["a", "b"] * 20, "click": [0, 0, 1, 1] * 10})
    model = logs.fit(log, reward="click")

    def start():
        variance = model.policy._export_core()[1]["start_variance"].item()
        return np.sqrt(variance) / model._state.schema.encoder.divisor

    assert start() == pytest.approx(1)
    with pytest.warns(logs.LogWarning, match="new"):
        model.update(log.assign(item="c"))
    assert start() == pytest.approx(1)


@pytest.mark.may_warn("seems to have learnt", "too few clicks")
def test_columns_may_be_labelled_by_numbers():
    log = shop_log(300).set_axis(range(5), axis=1)
    model = logs.fit(log, reward=4, item=0, features=[1], interactions=[(1, 0)])
    assert model.features == ["0", "1"]
    assert len(model.choose(log, request=0)) == 3
    assert logs.evaluate(log, model, propensity=3).loc["logged", "effective_rows"] == pytest.approx(
        300
    )


@pytest.mark.may_warn("equals a log learnt before")
def test_a_misspelt_attribute_is_reported():
    items = pd.DataFrame({"item": ["007", "7", "café crème"], "price": [1, 2, 4]})
    with pytest.warns(LogWarning, match="no column 'price' but has 'prices', which is ignored"):
        fit(items=items).update(LOG, items=items.rename(columns={"price": "prices"}))
