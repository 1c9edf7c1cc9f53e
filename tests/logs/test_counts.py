"""Rows that stand for many impressions must give what those impressions give."""

import pickle
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from pytest import approx  # noqa: PT013

from logitbandit import logs
from logitbandit.logs import LogWarning
from logs.shop import RATES, plain_log, rates_of, shop_log

pytestmark = pytest.mark.may_warn("for the number of impressions", left_out=["propensity"])

UPWORTHY = Path(__file__).parents[3] / "shared" / "data" / "upworthy.csv"
RAW = shop_log(3000)
CELLS = ["item", "device", "age", "propensity"]


def counts(name="count", log=RAW):
    return log.groupby(list(log)).size().reset_index(name=name)


def report(trials="impressions", log=RAW):
    table = log.groupby(CELLS)["click"].agg(["size", "sum"]).reset_index()
    return table.rename(columns={"size": trials, "sum": "click"})


def fit(log, **options):
    return logs.fit(log, reward="click", **options)


FORMS = {
    "count": (counts(), {}),
    "count(*)": (counts("COUNT(*)"), {}),
    "pandas's": (counts(0), {}),
    "impressions by outcome": (counts("impressions"), {}),
    "weight": (counts("weight"), {}),
    "an analytics export's": (counts("event_count"), {}),
    "an unnamed aggregate": (counts("f0_"), {}),
    "named count": (counts("k"), {"weight": "k"}),
    "impressions": (report(), {}),
    "views": (report("Num Views"), {}),
    "named trials": (report("k"), {"trials": "k"}),
    "both": (report().assign(k=1), {"trials": "impressions", "weight": "k"}),
}
every_form = pytest.mark.parametrize(("log", "options"), FORMS.values(), ids=FORMS)


@pytest.mark.may_warn("for how many impressions")
@every_form
def test_counts_fit_and_update_as_their_rows_do(log, options):
    raw, counted = fit(RAW), fit(log, **options)
    assert counted.features == raw.features
    for model, again in (raw, RAW), (counted, log):
        with pytest.warns(LogWarning, match="count twice"):
            model.update(again)
    assert counted.policy.n_observations == 6000
    pd.testing.assert_frame_equal(counted.effects(), raw.effects(), atol=1e-4)
    visitors = RAW[["device", "age"]].head(20)
    pd.testing.assert_frame_equal(*(m.choose(visitors, seed=0) for m in (counted, raw)), atol=1e-4)


@pytest.mark.parametrize("policy", ["OFULogPlus", "LaplaceUCB"])
def test_dense_policies_take_counts(policy):
    ours, raw = (fit(log, policy=policy).predict(RAW) for log in (report(), RAW))
    np.testing.assert_allclose(ours, raw, atol=1e-4)


@pytest.mark.may_warn("for how many impressions")
@every_form
def test_counts_evaluate_as_their_rows_do(log, options):
    model = fit(shop_log(300, seed=1))
    pd.testing.assert_frame_equal(logs.evaluate(log, model, **options), logs.evaluate(RAW, model))


@pytest.mark.may_warn("for how many impressions", "the runs differ")
@pytest.mark.parametrize("log", [counts(), report()], ids=["count", "trials"])
def test_counts_replay_as_shuffled_rows(log):
    ours, raw = (logs.replay(own, reward="click", seed=0, runs=2) for own in (log, RAW))
    pd.testing.assert_frame_equal(ours, raw)
    assert ours.loc["replay", "versus_logged"] == "better"


@pytest.mark.may_warn("counts once; else", "for how many impressions", "seems to have learnt")
@pytest.mark.parametrize("name", ["sample_weight", "weight", "samplingWeight"])
def test_thinned_non_clicks_keep_the_rate_and_not_the_precision(name):
    log = plain_log(20_000).assign(propensity=1 / 3)
    kept = log[(log["click"] == 1) | (np.arange(len(log)) % 10 == 0)]
    kept = kept.assign(**{name: 10 - 9 * kept["click"]})
    model = fit(kept)
    assert rates_of(model) == approx(list(RATES.values()), abs=0.03)
    with pytest.warns(LogWarning, match="sampling weight w as w impressions.* too narrow"):
        pickle.loads(pickle.dumps(model)).effects()
    thinned, whole = (logs.evaluate(own, model).loc["logged"] for own in (kept, log))
    assert thinned["lower"] < whole["lower"] < whole["upper"] < thinned["upper"]
    assert logs.replay(kept, reward="click", seed=0, runs=2).loc["replay", "value"] < 0.35


@pytest.mark.parametrize("name", ["count", "weight", "impressions"])
def test_a_visitors_count_stays_a_feature_with_a_warning(name):
    log = RAW.assign(**{name: np.random.default_rng(0).integers(1, 90, len(RAW))})
    with pytest.warns(LogWarning, match=f"each row counts once; if '{name}'"):
        model = fit(log)
    assert (name in model.features, model.policy.n_observations) == (True, 3000)
    with warnings.catch_warnings(action="error"):
        fit(log, features=["item", name])


@pytest.mark.may_warn("beyond the norm bound", "for how many impressions", left_out=["mean_price"])
def test_a_count_is_seen_beside_another_aggregate_and_suspected_under_any_name():
    log = counts("n").assign(mean_price=lambda log: np.sqrt(log.index))
    assert fit(log).policy.n_observations == 3000
    with pytest.warns(LogWarning, match="each row counts once; if 'k'"):
        fit(counts("k"))


@pytest.mark.may_warn("each row counts once")
@pytest.mark.parametrize(
    ("reward", "name", "first"), [("success", "trial", 1), ("clicks", "impressions", 0)]
)
def test_one_click_a_row_beside_a_number_is_not_a_report(reward, name, first):
    log = RAW.rename(columns={"click": reward}).assign(**{name: first + np.arange(3000) % 2000})
    assert logs.fit(log, reward=reward).policy.n_observations == 3000


@pytest.mark.may_warn("too little evidence")
def test_a_report_with_at_most_one_click_a_row_is_still_one():
    log = pd.DataFrame({"item": list("abc"), "impressions": 500, "clicks": [0, 1, 1]})
    assert logs.fit(log, reward="clicks").policy.n_observations == 1500


@pytest.mark.parametrize(
    ("column", "cell", "message"),
    [
        ("click", 10**4, "row 3: 'click' is '10000', more than its 'impressions'"),
        ("click", -1, "row 3: 'click' is '-1', but a number of clicks cannot be negative"),
        ("impressions", np.nan, "row 3: 'impressions' is empty, but every row needs"),
        ("k", -2, "row 3: 'k' is '-2', but a weight cannot be negative"),
        ("k", 1e13, "row 3: 'k' .* split the row"),
    ],
)
def test_an_impossible_count_is_named(column, cell, message):
    log = report().assign(k=1).astype({column: float})
    log.loc[3, column] = cell
    with pytest.raises(ValueError, match=message):
        fit(log, trials="impressions", weight="k")


def test_counts_that_cannot_be_read_say_what_to_do():
    with pytest.raises(ValueError, match="`trials` option"):
        fit(report("k"))
    with pytest.raises(ValueError, match="looks like a rate"):
        fit(report().eval("click = click / impressions"), trials="impressions")
    with pytest.raises(ValueError, match="`trials` and `weight` are both"):
        fit(report(), trials="impressions", weight="impressions")
    with pytest.raises(ValueError, match="give each a row of its own"):
        fit(report(), trials="impressions", rewards={0: 0, 1: 1, 2: 5})
    with pytest.raises(ValueError, match="'age' is a feature of the model"):
        fit(RAW).update(RAW, weight="age")


@pytest.mark.may_warn("for how many impressions")
@pytest.mark.parametrize("mark", [",", "."])
def test_a_mark_in_a_count_parts_thousands(mark, tmp_path):
    path = tmp_path / "log.csv"
    path.write_text(f'item,impressions,clicks\na,"12{mark}345","1{mark}200"\nb,987,5\n')
    assert logs.fit(path, reward="clicks").policy.n_observations == 13_332
    path.write_text(f'item,click,count\na,0,"12{mark}345"\na,1,50\n')
    assert fit(path).policy.n_observations == 12_395


@pytest.mark.may_warn("for how many impressions", "too little evidence")
def test_a_point_in_a_weight_or_before_zeros_is_a_decimal_one(tmp_path):
    path = tmp_path / "log.csv"
    path.write_text("item,click,sample_weight,k\na,0,1.125,12.000\na,1,2,3.000\n")
    assert fit(path).policy.n_observations == 3
    assert fit(path, weight="k").policy.n_observations == 15


def test_a_reports_row_of_totals_is_no_item():
    log = report()
    total = {"item": "Total: Account", **log[["impressions", "click"]].sum()}
    with pytest.warns(LogWarning, match="skipped the totals"):
        assert fit(pd.concat([log, pd.DataFrame([total])])).policy.n_observations == 3000


def test_a_row_with_no_impressions_adds_nothing():
    empty = report().head(1).assign(item="never", impressions=0, click=0)
    assert fit(pd.concat([report(), empty])).policy.dim == fit(RAW).policy.dim


def test_a_model_of_counts_takes_single_rows_and_says_so():
    model = fit(report())
    with pytest.warns(LogWarning, match="no column 'impressions', so each of its 10 rows counts"):
        model.update(RAW.head(10))
    model.update(report().head(1).assign(impressions=7, click=1))
    assert model.policy.n_observations == 3017


@pytest.mark.may_warn("discounted alike", left_out=["date"])
@pytest.mark.parametrize("policy", [None, "LaplaceUCB"])
@pytest.mark.parametrize("dated", [False, True])
def test_forgetting_fades_a_rows_clicks_and_non_clicks_alike(policy, dated):
    log = pd.DataFrame({"item": list(RATES), "impressions": 10_000, "click": [500, 1500, 3000]})
    log = log.assign(date="2025-01-01") if dated else log
    model = fit(log, forgetting=0.9999, policy=policy)
    assert model.predict(log).tolist() == approx(list(RATES.values()), abs=0.003)


def test_the_evidence_names_the_rare_outcome():
    log = plain_log(900).assign(click=["none", "save"] * 449 + ["buy"] * 2)
    with pytest.warns(LogWarning, match="'click' is 'buy' in 2 of 900 impressions: too little"):
        fit(log, rewards={"none": 0, "save": 1, "buy": 5})


@pytest.mark.may_warn("found no item column")
@pytest.mark.skipif(not UPWORTHY.is_file(), reason="the Upworthy sample is absent")
def test_the_upworthy_sample_as_it_is():
    model, log = logs.fit(UPWORTHY, reward="clicks"), pd.read_csv(UPWORTHY)
    tests = log.assign(expected=model.predict(log) * log["impressions"]).groupby("test").sum()
    assert model.policy.n_observations == log["impressions"].sum()
    assert (np.abs(tests["expected"] - tests["clicks"]) < np.sqrt(tests["clicks"] + 9)).all()
