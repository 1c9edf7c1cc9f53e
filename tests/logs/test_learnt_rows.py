"""Rows that a model has learnt flatter it. They are noticed, and cross-validation avoids them."""

import pickle
import warnings

import numpy as np
import pandas as pd
import pytest

from logitbandit import logs
from logitbandit._archive import read_archive, write_archive
from logitbandit.logs import LogWarning
from logs.shop import shop_log, true_value

pytestmark = pytest.mark.may_warn(left_out=["propensity"])


def noise(rows=4000, seed=0, rate=0.1, aged=False, timed=False):
    draw = np.random.default_rng(seed)
    log = pd.DataFrame({"item": draw.choice(list("abcdefghij"), rows), "propensity": 0.1})
    log["segment"] = draw.choice([f"s{n}" for n in range(15)], rows)
    log["click"] = (draw.random(rows) < rate) * 1
    if aged:
        log["age"] = draw.normal(size=rows)
    if timed:
        log["time"] = pd.Timestamp("2025-01-01") + pd.to_timedelta(draw.uniform(0, 1e7, rows), "s")
    return log


def is_noticed(log, model):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        table = logs.evaluate(log, model, greedy=True)
    noticed = any("learnt rows" in str(each.message) for each in caught)
    assert not noticed or set(table["versus_logged"][1:]) == {"unclear"}
    return noticed


CASES = {  # the log, and the share of it that is evaluated
    "categories, all": ({}, 1),
    "categories, half": ({}, 0.5),
    "a number": ({"aged": True}, 0.05),
    "a number and rare clicks": ({"aged": True, "rate": 0.004}, 0.5),
    "categories and times": ({"timed": True}, 0.05),
}


@pytest.mark.may_warn("too little evidence", left_out=["time"])
@pytest.mark.parametrize(("form", "share"), CASES.values(), ids=CASES)
def test_learnt_rows_are_told_from_new_ones_in_any_order(form, share):
    log = noise(**form)
    model = logs.fit(log, reward="click")
    assert is_noticed(log.sample(frac=share, random_state=0), model)
    for seed in 1, 2, 3:
        assert not is_noticed(noise(seed=seed, **form).sample(frac=share, random_state=0), model)


@pytest.mark.may_warn("outside the fitted range")
@pytest.mark.parametrize("options", [{}, {"policy": "LaplaceUCB"}, {"forgetting": 0.999}])
def test_rows_of_an_update_are_noticed_among_new_ones_after_saving(options, tmp_path):
    log = noise(9000, aged=True)
    model = logs.fit(log[:3000], reward="click", interactions=[], **options)
    model.update(log[3000:6000])
    model.save(tmp_path / "model.lb")
    log[5500:].to_csv(tmp_path / "log.csv", index=False, float_format="%.10g")
    assert is_noticed(tmp_path / "log.csv", logs.load(tmp_path / "model.lb"))
    assert is_noticed(log[:300], pickle.loads(pickle.dumps(model)))
    assert not is_noticed(log[6000:], model)


def test_visitors_who_return_are_not_learnt_rows():
    log, draw = noise(aged=True), np.random.default_rng(1)
    keenness = draw.beta(0.5, 4.5, len(log))
    first, second = (log.assign(click=(draw.random(len(log)) < keenness) * 1) for _ in range(2))
    assert not is_noticed(second, logs.fit(first, reward="click"))


@pytest.mark.may_warn("for the id of an impression", "too few clicks", "too little evidence")
def test_rows_with_a_learnt_id_are_left_out():
    log = noise(600).assign(event_id=[f"e{n}" for n in range(600)])
    model = logs.fit(log[:300], reward="click")
    with pytest.warns(LogWarning, match="left out 10 rows that the model learnt"):
        table = logs.evaluate(log[290:], model)
    pd.testing.assert_frame_equal(table, logs.evaluate(log[300:], model))
    assert is_noticed(log[280:300], model)


@pytest.mark.may_warn("seems to have learnt", "too few clicks")
def test_cross_validation_does_not_reward_fitting_noise():
    log = noise()
    flattered = logs.evaluate(log, logs.fit(log, reward="click"), greedy=True)
    table = logs.cross_validate(log, reward="click", greedy=True)
    assert table.loc["snips", "upper"] < flattered.loc["snips", "value"]
    assert set(table["versus_logged"][1:]) == {"unclear"}
    # Choices that differ from fold to fold double the variance.
    rows, value = table.loc["snips", ["effective_rows", "value"]]
    width = table.loc["snips", "upper"] - table.loc["snips", "lower"]
    assert width > 1.3 * 2 * 1.96 * np.sqrt(value * (1 - value) / rows)


@pytest.mark.may_warn("for how many impressions")
@pytest.mark.parametrize("counted", [False, True])
def test_cross_validation_finds_a_real_gain(counted):
    log = shop_log(9000, seed=4, shares=(0.5, 0.25, 0.25))
    truth = true_value(log, np.where(log["device"] == "mobile", "café crème", "7"))
    table = logs.cross_validate(
        log.value_counts().reset_index() if counted else log, reward="click"
    )
    row = table.loc["doubly_robust"]
    assert row["lower"] < truth < row["upper"] < row["lower"] + 0.05
    assert (row["versus_logged"], row["versus_best_item"]) == ("better", "better")
    assert table.loc["logged", "effective_rows"] == pytest.approx(9000)


@pytest.mark.parametrize("options", [{}, {"forgetting": 0.999}])
def test_folds_do_not_depend_on_the_order_of_the_rows(options):
    log = shop_log(600)
    orders = log, log.sort_values(["click", "item"])
    tables = (logs.cross_validate(own, reward="click", folds=3, **options) for own in orders)
    pd.testing.assert_frame_equal(*tables)


def test_more_folds_than_rows_are_refused():
    with pytest.raises(ValueError, match="too few rows for 20 folds"):
        logs.cross_validate(shop_log(12), reward="click", folds=20)


def test_a_part_too_small_to_be_sure_of_raises_a_doubt():
    log = noise(6000)
    model = logs.fit(log, reward="click")
    with pytest.warns(LogWarning) as caught:
        [logs.evaluate(log[start::5], model) for start in range(5)]
    assert sum("suspiciously like the rows" in str(each.message) for each in caught) >= 3


@pytest.mark.may_warn("for how many impressions")
def test_small_sampling_weights_are_not_learnt_rows():
    halves = [noise(seed=seed, rate=0.5) for seed in (0, 1)]
    first, second = (own.assign(sample_weight=2 - 1.8 * own["click"]) for own in halves)
    model = logs.fit(first, reward="click")
    assert (is_noticed(second, model), is_noticed(first[::-1], model)) == (False, True)


@pytest.mark.may_warn("repeat another in every cell")
def test_repeated_rows_do_not_vouch_for_each_other():
    log = pd.concat([noise(1500, aged=True, rate=0.3)] * 3, ignore_index=True)
    assert "better" not in logs.cross_validate(log, reward="click")["versus_logged"].tolist()


@pytest.mark.may_warn("outside the fitted range")
def test_a_log_learnt_without_its_times_is_noticed_with_them():
    log = noise(aged=True, timed=True)
    model = logs.fit(log[:2000].drop(columns="time"), reward="click")
    model.update(log[2000:])
    assert is_noticed(log[:500], model)


@pytest.mark.may_warn("too little evidence")
@pytest.mark.parametrize("cells", [[[2, 1, 0], [1, 1, 0]], [[1, 0, 0]], [[1, 1]], [[1, 1, -1]]])
def test_a_damaged_sample_of_rows_is_refused(cells, tmp_path):
    path = tmp_path / "model.lb"
    logs.fit(noise(100), reward="click").save(path)
    kind, header, arrays = read_archive(path)
    write_archive(path, kind, header, arrays | {"cells": np.array(cells, dtype=float)})
    with pytest.raises(ValueError, match="its sample of rows is damaged"):
        logs.load(path)
