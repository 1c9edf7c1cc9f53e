"""Estimates on simulated logs, whose true values are known."""

import numpy as np
import pandas as pd
import pytest

from logitbandit import logs
from logitbandit.logs import LogWarning
from logitbandit.logs._evaluation import replaying
from logitbandit.logs._evaluation.estimators import Sample
from logs.shop import ITEMS, shop_log, true_value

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


def test_the_formulas_on_four_rows():
    rewards, weights = np.array([1.0, 0, 1, 0]), np.array([4.0, 2, 0, 0])
    sample = Sample(rewards, rewards, 0.0, 1.0)
    assert sample.ips(weights).value == 1
    assert sample.ips(weights).effective_rows == pytest.approx(36 / 20)
    assert sample.self_normalised("snips", weights).value == pytest.approx(4 / 6)
    robust = sample.doubly_robust(weights, np.full(4, 0.5), np.full(4, 0.25))
    assert robust.value == pytest.approx(0.25 + (4 * 0.5 - 2 * 0.5) / 4)


@pytest.mark.parametrize("rate", [0.002, 0.02, 0.5])
def test_intervals_cover_even_with_a_handful_of_clicks(rate):
    generator, runs, rows = np.random.default_rng(0), 600, 2000
    covered, found = np.zeros(3), []
    for _ in range(runs):
        propensities = generator.choice([0.05, 0.3], rows)
        weights = (generator.random(rows) < propensities) / propensities
        rewards = (generator.random(rows) < rate).astype(float)
        sample, wrong = Sample(rewards, rewards, 0.0, 1.0), np.full(rows, 1.5 * rate)
        estimates = [
            sample.ips(weights),
            sample.self_normalised("snips", weights),
            sample.doubly_robust(weights, wrong, wrong),
        ]
        covered += [estimate.lower <= rate <= estimate.upper for estimate in estimates]
        found.append([(each.value, each.upper - each.lower) for each in estimates])
    assert (covered / runs >= 0.95 - 2 * np.sqrt(0.95 * 0.05 / runs)).all()

    # They need the spread of the estimate itself, and room for the 3.7 clicks that a 95% Poisson
    # interval allows when none is seen, each of the largest weight.
    values, widths = np.transpose(found)
    needed = 2 * 1.96 * values.std(axis=1) + 3.7 / 0.05 / rows
    assert (widths.mean(axis=1) <= 1.15 * needed).all()


def test_a_log_that_never_agrees_with_the_model_says_nothing(shop_model):
    log = shop_log(900, seed=2)
    with pytest.warns(LogWarning, match="weights average 0 "):
        result = logs.evaluate(log[log["item"] != best_items(log)], shop_model).loc[FIXED]
    assert result[["lower", "upper", "effective_rows"]].to_numpy().tolist() == [[0, 1, 0]] * 3


@pytest.mark.parametrize("policy", [None, "LaplaceUCB"])
def test_replay_values_a_learning_policy(policy):
    log = shop_log(9000, seed=7)
    learner = logs.replay(log, reward="click", policy=policy, seed=0).loc["replay"]
    assert learner["lower"] < true_value(log, best_items(log)) < learner["upper"] + 0.01
    assert learner["versus_logged"] == "better"
    assert learner["effective_rows"] == pytest.approx(3000, rel=0.06)

    blind = logs.replay(log, reward="click", policy=policy, epsilon=1.0, seed=0).loc["replay"]
    assert blind["lower"] < true_value(log, log["item"]) < blind["upper"]
    assert blind["versus_logged"] == "unclear"


def test_replay_in_runs_matches_the_same_rows(monkeypatch):
    log = shop_log(600, seed=3)
    by_rows = logs.replay(log, reward="click", seed=0).loc["replay"]
    monkeypatch.setattr(replaying, "_DENSE_CELLS", 0)
    monkeypatch.setattr(replaying, "_SPARSE_ROWS", 250)
    # The first choices are ties, which the two break with different draws.
    runs = (logs.replay(log, reward="click", seed=seed).loc["replay"] for seed in range(20))
    assert any(by_rows.equals(run) for run in runs)


def test_replay_refuses_a_log_that_is_not_uniform():
    log = shop_log(500, shares=SKEWED)
    with pytest.raises(ValueError, match=r"row 0: the propensity is 0\.7, not 1/3"):
        logs.replay(log, reward="click")
    with pytest.raises(ValueError, match="no propensity column and is not uniform"):
        logs.replay(log.drop(columns="propensity"), reward="click")


@pytest.mark.parametrize("bad", [0, np.nan, -0.1, 1.5])
def test_a_bad_propensity_is_named_by_its_row(shop_model, bad):
    log = shop_log(50)
    log.loc[31, "propensity"] = bad
    with pytest.raises(ValueError, match="log, row 31: 'propensity' is"):
        logs.evaluate(log, shop_model)
    with pytest.raises(ValueError, match="log, row 31: 'propensity' is"):
        logs.replay(log, reward="click")


@pytest.mark.parametrize(
    ("log", "message"),
    [
        (shop_log(6000), "learnt from log, which flatters it"),
        (shop_log(60, seed=1), "too few clicks to rank policies"),
        (shop_log(300, seed=1).drop(columns="propensity"), "same chance in every row"),
        (shop_log(300, seed=1, shares=(0.5, 0.5, 0)), "never shows 'café crème'"),
    ],
)
def test_weak_evidence_is_reported(shop_model, log, message):
    with pytest.warns(LogWarning, match=message):
        logs.evaluate(log, shop_model)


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
