"""Logs that seldom or never made the model's choice, or did not always have it on offer."""

import warnings

import numpy as np
import pandas as pd
import pytest

from logitbandit import logs
from logitbandit.logs import LogWarning
from logs.shop import plain_log

pytestmark = pytest.mark.may_warn(left_out=["propensity", "time"])

SHARES = {"x": 0.08, "y": 0.46, "z": 0.46}
RATES = np.array([[0.3, 0.45, 0.1], [0.3, 0.1, 0.1], [0.1, 0.1, 0.3]])  # segment x item
BEST = RATES.max(axis=1) @ list(SHARES.values())
THIRDS = [1 / 3] * 3


def served(chances, rows=20_000):
    """The expected counts, with a row of chances for each segment. Under one impression is none."""
    cells = [
        (segment, item, chance, round(rows * share * chance), rate)
        for (segment, share), own, rates in zip(SHARES.items(), chances, RATES, strict=True)
        for item, chance, rate in zip("abc", own, rates, strict=True)
    ]
    log = pd.DataFrame(cells, columns=["segment", "item", "propensity", "impressions", "clicks"])
    return log.assign(clicks=(log["clicks"] * log["impressions"]).round()).query("impressions > 0")


@pytest.fixture(scope="module")
def model():
    log = served([THIRDS] * 3, 9000)
    log["clicks"] = np.random.default_rng(0).binomial(log["impressions"], RATES.ravel())
    return logs.fit(log.drop(columns="propensity"), reward="clicks", trials="impressions")


def holds(table, value):
    judged = table.drop(["logged", "best_item"])
    gain = value - table.loc["logged", "value"]
    inside = (judged["lower"] <= value) & (value <= judged["upper"])
    return (inside & (judged["gain_lower"] <= gain) & (gain <= judged["gain_upper"])).all()


LACKING = {
    "a fixed rule": (
        [[1, 0, 0], [1, 0, 0], [0, 0.01, 0.99]],
        r"8\.0% .*'b' where 'segment' is 'x'",
    ),
    "a ban": ([[0.5, 0, 0.5], THIRDS, THIRDS], r"8\.0% .*'b' where 'segment' is 'x'"),
    "a tiny chance": ([THIRDS, THIRDS, [0.5, 0.49995, 5e-5]], r"46\.0% .*'c' where 'segment' is"),
    "an item never drawn": ([[0.5, 0.49995, 5e-5]] * 3, r"46\.0% .*such as 'c'"),
}


@pytest.mark.parametrize(("chances", "message"), LACKING.values(), ids=LACKING)
def test_a_missing_choice_is_allowed_for_and_named(model, chances, message):
    with pytest.warns(LogWarning, match=f"cannot answer for about {message}"):
        table = logs.evaluate(served(chances), model, greedy=True)
    assert holds(table, BEST)
    assert "worse" not in table.drop("best_item")["versus_logged"].tolist()


@pytest.mark.may_warn("cannot answer")
def test_the_bounds_are_those_of_no_click_and_of_all_clicks_where_the_log_is_silent(model):
    table = logs.evaluate(served(LACKING["a ban"][0], 10**9), model, greedy=True)
    known = BEST - 0.08 * 0.45
    for row in "ips", "snips", "doubly_robust", "anytime":
        assert table.loc[row, ["lower", "upper"]].tolist() == pytest.approx(
            [known, known + 0.08], abs=2e-4
        )


@pytest.mark.may_warn("suspiciously like")
def test_a_gap_too_small_to_move_the_mean_weight_is_found_in_its_segment(model):
    with pytest.warns(LogWarning, match="'b' where 'segment' is 'x'"):
        logs.evaluate(served(LACKING["a ban"][0], 1000), model, greedy=True)


def test_a_certain_choice_is_a_gap_even_where_no_column_marks_it(model):
    certain = served([[1, 0, 0]] * 3, 300)
    with pytest.warns(LogWarning, match=r"cannot answer for about 0\.8%"):
        logs.evaluate(pd.concat([served([THIRDS] * 3), certain]), model, greedy=True)


def test_one_row_of_tiny_propensity_decides_nothing(model):
    log = served(LACKING["a tiny chance"][0])
    log.loc[len(log) + 1] = ["z", "c", 5e-5, 1, 1]
    with pytest.warns(LogWarning, match="cannot answer: a few rows of tiny propensity"):
        table = logs.evaluate(log, model, greedy=True)
    assert holds(table, BEST)


def test_a_log_with_support_is_not_doubted(model):
    with warnings.catch_warnings(action="error"):
        table = logs.evaluate(
            served([[0.6, 0.1, 0.3], THIRDS, [0.2, 0.7, 0.1]]), model, greedy=True
        )
    assert holds(table, BEST)
    assert (table["upper"] - table["lower"]).drop("anytime").max() < 0.05


def weeks(seed, *offers):
    log = pd.concat([plain_log(2000, seed + n, rates) for n, rates in enumerate(offers)])
    log["propensity"] = np.repeat([1 / len(rates) for rates in offers], 2000)
    return log.assign(time=pd.date_range("2025-01-01", periods=len(log), freq="5min"))


OFFERS = {"a": 0.05, "b": 0.2}, {"a": 0.05, "c": 0.4, "d": 0.1}, {"a": 0.05, "b": 0.2}
FORMS = {
    "as it is": lambda log: log,
    "shuffled": lambda log: log.sample(frac=1, random_state=0),
    "without propensities": lambda log: log.drop(columns="propensity"),
    "as weekly counts": lambda log: (
        log.assign(time=log["time"].to_numpy()[np.arange(len(log)) // 2000 * 2000])
        .value_counts()
        .reset_index()
    ),
}


@pytest.mark.may_warn("for how many impressions", "has no propensity column")
@pytest.mark.parametrize("form", FORMS.values(), ids=FORMS)
def test_only_the_items_of_a_rows_time_are_offered(form):
    model = logs.fit(weeks(0, *OFFERS), reward="click")
    with pytest.warns(LogWarning, match="lacks 'b', 'c', 'd' for long stretches of 'time'"):
        table = logs.evaluate(form(weeks(10, *OFFERS)), model, greedy=True)
    assert holds(table.drop("model_only", errors="ignore"), 0.8 / 3)
    assert table.loc["ips", "upper"] - table.loc["ips", "lower"] < 0.05


@pytest.mark.may_warn("for long stretches", "the runs differ")
def test_a_replay_follows_the_offers_and_weighs_the_weeks_alike():
    row = logs.replay(weeks(10, *OFFERS), reward="click", epsilon=1.0, runs=2).loc["replay"]
    assert row["lower"] < (0.125 + 0.55 / 3 + 0.125) / 3 < row["upper"]
    learner = logs.replay(weeks(10, *OFFERS), reward="click", runs=2).loc["replay"]
    assert learner["lower"] < 0.8 / 3 < learner["upper"] + 0.02


@pytest.mark.may_warn("too few clicks")
def test_times_change_nothing_where_the_offers_stay():
    rates = dict.fromkeys([f"i{n}" for n in range(40)], 0.1)
    model, log = logs.fit(weeks(0, rates), reward="click"), weeks(1, rates)
    tables = (logs.evaluate(own, model) for own in (log, log.drop(columns="time")))
    pd.testing.assert_frame_equal(*tables)


@pytest.mark.parametrize("dates", [[1, 2, 3, 4], [1, 1, 2, 2]])
def test_an_items_own_date_is_not_a_period_of_offers(dates):
    rates = {"a": 0.1, "b": 0.2, "c": 0.3, "d": 0.4}
    model, log = logs.fit(plain_log(2000, rates=rates), reward="click"), weeks(1, rates)
    born = {item: f"2025-01-0{day}" for item, day in zip(rates, dates, strict=True)}
    dated = log.assign(time=log["item"].map(born))
    pd.testing.assert_frame_equal(*(logs.evaluate(own, model) for own in (log, dated)))


@pytest.mark.may_warn("for long stretches", "share one effect", "too few clicks")
def test_a_stray_item_is_on_offer_only_near_its_row():
    rates = {"a": 0.02, "b": 0.03}
    model, log = logs.fit(weeks(0, rates), reward="click"), weeks(1, rates).reset_index(drop=True)
    stray = log.assign(item=log["item"].mask(log.index == 700, "test"))
    values = (logs.evaluate(own, model).loc["ips", "value"] for own in (log, stray))
    assert next(values) == pytest.approx(next(values), abs=1e-3)


@pytest.mark.may_warn("below the first slot", "too few clicks")
def test_an_item_seen_only_in_lower_slots_was_on_offer():
    first = logs.fit(plain_log(3000), reward="click")
    log = first.choose(plain_log(500, seed=1)[["device", "click"]], top=3, seed=0)
    other = logs.fit(plain_log(3000, rates={"a": 0.3, "b": 0.1, "c": 0.1}), reward="click")
    with pytest.warns(LogWarning, match="cannot answer for about 100.0% .* such as 'a'"):
        logs.evaluate(log, other)


@pytest.mark.may_warn("for long stretches", "too few clicks")
def test_an_item_that_a_certain_policy_dropped_was_still_on_offer():
    model = logs.fit(plain_log(3000), reward="click")
    log = weeks(1, {"a": 0.1, "c": 0.01}, {"a": 0.1, "b": 0.1}, {"a": 0.1, "b": 0.1})
    log["propensity"] = np.repeat([0.5, 0.5, 1], 2000)
    with pytest.warns(LogWarning, match="cannot answer for about 6.* such as 'c'"):
        assert holds(logs.evaluate(log, model, greedy=True), 0.01)


@pytest.mark.may_warn("seems to have learnt")
@pytest.mark.may_warn("share of the rows where 'age'")
def test_propensities_of_different_times_leave_no_room_for_an_unshown_item():
    draw, chances = np.random.default_rng(0), np.linspace(0.2, 0.8, 2000)
    first = plain_log(2000).assign(age=draw.integers(900, size=2000))
    is_a = draw.random(2000) < chances
    log = first.assign(item=np.where(is_a, "a", "b"), propensity=np.abs(~is_a - chances))
    with pytest.warns(LogWarning, match="never shows 'c'"):
        logs.evaluate(log, logs.fit(first, reward="click"))


@pytest.mark.may_warn(
    "for long stretches", "has no propensity column", "one run cannot show", "too few clicks"
)
def test_a_rotating_catalogue_is_uniform():
    draw, rows = np.random.default_rng(0), np.arange(5000)
    items = rows // 100 + draw.integers(10, size=5000)
    log = pd.DataFrame({"item": [f"i{n}" for n in items], "click": draw.random(5000) < 0.1})
    log["time"] = pd.date_range("2025-01-01", periods=5000, freq="min")
    for own in log, log.assign(propensity=0.1):
        row = logs.replay(own, reward="click", runs=1).loc["replay"]
        assert row["lower"] < 0.1 < row["upper"]
