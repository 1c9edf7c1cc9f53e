"""A policy that learns as it goes, on a uniform log."""

import numpy as np
import pandas as pd
import pytest

from logitbandit import _thresholds, logs
from logitbandit.logs import LogWarning
from logs.shop import plain_log, shop_log, true_value

pytestmark = pytest.mark.may_warn("the runs differ", "too few clicks", left_out=["propensity"])


def replayed(log, **options):
    return logs.replay(log, reward="click", **options).loc["replay"]


@pytest.mark.parametrize("policy", [None, "LaplaceUCB"])
def test_replay_values_a_learning_policy(policy):
    log = shop_log(9000, seed=7)
    best = true_value(log, np.where(log["device"] == "mobile", "café crème", "7"))
    learner = replayed(log, policy=policy, seed=0, runs=3)
    assert learner["lower"] < best < learner["upper"] + 0.01
    assert learner["versus_logged"] == "better"
    assert learner["effective_rows"] == pytest.approx(3000, rel=0.06)

    blind = replayed(log[:3000], policy=policy, epsilon=1.0, seed=0, runs=3)
    assert blind["lower"] < true_value(log, log["item"]) < blind["upper"]
    assert blind["versus_logged"] == "unclear"


@pytest.mark.may_warn(left_out=["date"])
@pytest.mark.parametrize("dated", [False, True])
@pytest.mark.parametrize("by", ["click", "item", "age"])
def test_the_files_order_leaves_no_trace(by, dated):
    log = shop_log(450)
    if dated:
        log["date"] = np.repeat(["2025-01-01", "2025-01-02", "2025-01-03"], 150)
    orders = log, log.sort_values(by, ascending=False)
    pd.testing.assert_series_equal(*(replayed(own, runs=2) for own in orders))


@pytest.mark.may_warn("has no propensity column", left_out=["time"])
def test_a_log_with_times_keeps_its_drift():
    halves = plain_log(1500, 0, {"a": 0.6, "b": 0.1}), plain_log(1500, 1, {"a": 0.1, "b": 0.6})
    log = pd.concat(halves).assign(time=pd.date_range("2025-01-01", periods=3000, freq="min"))
    assert replayed(log, forgetting=0.97, runs=3)["lower"] > 0.45
    with pytest.warns(LogWarning, match="random order, where `forgetting` has no use"):
        assert replayed(log.drop(columns="time"), forgetting=0.97, runs=3)["value"] < 0.4


@pytest.mark.may_warn("has no propensity column")
def test_the_interval_includes_how_much_runs_differ():
    """A greedy policy sticks with whichever item was lucky first."""
    log = plain_log(1500, rates={"a": 0.5, "b": 0.7, "c": 0.9})
    with pytest.warns(LogWarning, match="one run cannot show"):
        singles = pd.DataFrame([replayed(log, exploration=0, runs=1, seed=n) for n in range(20)])
    mean, several = singles["value"].mean(), replayed(log, exploration=0)
    assert ((singles["lower"] < mean) & (mean < singles["upper"])).mean() < 0.9
    assert several["lower"] < mean < several["upper"]
    assert several["upper"] - several["lower"] > (singles["upper"] - singles["lower"]).median()


@pytest.mark.may_warn("one run cannot show", left_out=["time"])
def test_many_rows_to_a_call_match_as_one_to_a_call_does(monkeypatch):
    log = shop_log(600, seed=3).assign(time=pd.date_range("2025-01-01", periods=600, freq="min"))
    by_rows = replayed(log, seed=0, runs=1)
    monkeypatch.setattr(_thresholds, "REPLAYED_DENSE_NUMBERS", 0)
    monkeypatch.setattr(_thresholds, "REPLAYED_SPARSE_ROWS", 250)
    # The first choices are ties, which the two break with different draws.
    assert any(by_rows.equals(replayed(log, seed=seed, runs=1)) for seed in range(20))


def test_replay_refuses_a_log_that_is_not_uniform():
    log = shop_log(500, shares=(0.7, 0.2, 0.1))
    with pytest.raises(ValueError, match=r"row 0: the propensity is 0\.7, not 1/3"):
        replayed(log)
    with pytest.raises(ValueError, match="no propensity column and is not uniform"):
        replayed(log.drop(columns="propensity"))
    with pytest.warns(LogWarning, match="not as uniform as its propensities say"):
        replayed(log.assign(propensity=1 / 3), runs=2)
