"""Evaluating rules, and comparing several policies."""

import io

import numpy as np
import pandas as pd
import pytest

from logitbandit import logs
from logs.shop import BASKETS, CHANCES, ITEMS, RATES, plain_log, sales_log, shop_log, true_value

COFFEE = "café crème"
KNOWN = {"reward": "click", "propensity": "propensity"}


def by_device(visitors):
    return np.where(visitors["device"] == "mobile", COFFEE, "7")


def value_of(log, rule, **options):
    return logs.evaluate(log, rule, **KNOWN | options).loc["doubly_robust"]


def holds(row, truth, prefix=""):
    return row[f"{prefix}lower"] < truth < row[f"{prefix}upper"]


@pytest.fixture(scope="module")
def log():
    return shop_log(9000, seed=3, shares=(0.5, 0.3, 0.2))


def test_a_rule_has_its_true_value(log, either_side):
    for rule, chosen in ("007", ["007"] * len(log)), (by_device, by_device(log)):
        found = value_of(log, rule)
        assert holds(found, true_value(log, chosen))
        assert found["upper"] - found["lower"] < 0.06


def test_the_weighted_estimates_are_the_textbook_sums(log):
    chances = np.random.default_rng(0).dirichlet(np.ones(3), len(log))
    model = logs.fit(shop_log(3000), **KNOWN)
    predicted = np.column_stack([model.predict(log.assign(item=item)) for item in ITEMS])
    shown = np.arange(len(log)), np.searchsorted(ITEMS, log["item"].to_numpy(str))
    weights, clicks = chances[shown] / log["propensity"], log["click"]
    sums = {
        "ips": np.mean(weights * clicks),
        "snips": np.average(clicks, weights=weights),
        "doubly_robust": np.mean(
            (chances * predicted).sum(axis=1) + weights * (clicks - predicted[shown])
        ),
    }
    policies = {"model": model, "rule": lambda _: pd.DataFrame(chances, columns=ITEMS)}
    for estimator, expected in sums.items():
        found = logs.evaluate(log, policies, estimator=estimator).loc["rule", "value"]
        assert found == pytest.approx(expected, rel=1e-12)


@pytest.mark.may_warn("too few clicks")
def test_the_reward_model_never_sees_the_row_that_it_predicts():
    """So few rows teach it little. Fitted to them all, it would narrow the interval by 12%."""
    draw = np.random.default_rng(0)
    log = pd.DataFrame(draw.normal(size=(400, 60))).add_prefix("x")
    crossed = [(name, "item") for name in log]
    clicks = draw.logistic(size=400) < log.sum(axis=1) * np.tile([1, -1], 200)
    log = log.assign(item=list("ab") * 200, propensity=0.5, click=clicks)
    widths = logs.evaluate(log, "a", interactions=crossed, **KNOWN).eval("upper - lower")
    assert widths["doubly_robust"] > 0.94 * widths["snips"]


@pytest.mark.parametrize(
    "form",
    [
        lambda seen: by_device(seen).tolist(),
        lambda seen: pd.Series(by_device(seen)),
        lambda seen: pd.DataFrame({"item": by_device(seen)}),
        lambda seen: pd.Series(by_device(seen), seen.index).sample(frac=1, random_state=0),
        lambda seen: pd.Categorical(by_device(seen)),
        lambda seen: pd.get_dummies(by_device(seen)),
        lambda seen: {"7": seen["device"] != "mobile", "CAFÉ CRÈME": seen["device"] == "mobile"},
        lambda seen: (item for item in by_device(seen)),
    ],
)
def test_every_form_of_answer_gives_one_result(log, form):
    shuffled = log.sample(2000, random_state=1)
    expected = value_of(shuffled.assign(old=by_device(shuffled)), None, target="old")
    assert value_of(shuffled, form)[:3].tolist() == pytest.approx(expected[:3].tolist())


def test_an_index_that_can_be_read_in_two_ways_is_refused(log):
    made = pd.Series(by_device(log))
    with pytest.raises(ValueError, match="those numbers in another order"):
        value_of(log.sample(frac=1, random_state=0), lambda _: made)


def test_a_function_gets_no_leak_or_attribute_that_the_model_lacks(log):
    model, seen = logs.fit(shop_log(3000), **KNOWN), []
    wider = log.assign(
        paid=log["click"] * log["age"], price=log["item"].str.len(), tier=log.index % 3
    )
    logs.evaluate(wider, [model, lambda table: seen.append(list(table)) or "7"])
    assert seen == [["device", "age", "tier"]]


@pytest.mark.may_warn(left_out=["holdout"])
def test_the_rows_of_a_fixed_holdout_are_left_out(log):
    held = shop_log(1000, 5).assign(item="007", propensity=1.0, holdout=1)
    both, model = pd.concat([log.assign(holdout=0), held]), logs.fit(shop_log(3000), **KNOWN)
    with pytest.warns(logs.LogWarning, match="left out 1,000 rows of a hold-out"):
        pd.testing.assert_frame_equal(logs.evaluate(both, model), logs.evaluate(log, model))
    with pytest.warns(logs.LogWarning, match="left out 1,000 rows of a hold-out"):
        found = value_of(both, by_device)
    assert found["value"] == pytest.approx(value_of(log, by_device)["value"], abs=0.002)
    with pytest.warns(logs.LogWarning, match="if a hold-out had a fixed rule, set `holdout`"):
        logs.evaluate(both, model, holdout="none")


def test_constant_answers(log):
    assert value_of(log, lambda _: 7)["value"] == value_of(log, "7")["value"]
    halves = value_of(log, lambda _: {"7": 0.5, "007": 0.5})["value"]
    assert halves == pytest.approx(np.mean([value_of(log, x)["value"] for x in ("7", "007")]))


@pytest.mark.may_warn(left_out=["time"])
def test_a_function_gets_the_rows_in_the_order_of_the_source(log):
    """Forgetting sorts the rows by time, and choices made beforehand are in the log's order."""
    timed = log.assign(time=np.random.default_rng(0).permutation(len(log)) + 1.7e9)
    made = by_device(timed)
    found = value_of(timed, lambda _: made, forgetting=0.99999, time="time")
    assert holds(found, true_value(log, made))


@pytest.mark.may_warn("took", left_out=["paid"])
@pytest.mark.parametrize("kind", ["frame", "csv", "jsonl", "parquet"])
def test_a_function_sees_plain_values_and_nothing_that_came_later(tmp_path, kind, either_side):
    log = shop_log(1500).assign(
        zip="01234", member=lambda own: own.index % 2 == 0, visits=range(1500)
    )
    log["visits"] %= 7
    log = log.assign(
        time=pd.date_range("2025-03-01", periods=1500, freq="h"), paid=log["click"] * 9
    )
    log.loc[::2, "zip"] = "20000"
    source, seen = tmp_path / f"log.{kind}", []
    if kind == "csv":
        log.to_csv(source, index=False, sep=";", decimal=",")
    elif kind == "jsonl":
        log.to_json(source, orient="records", lines=True, date_format="iso")
    elif kind == "parquet":
        log.to_parquet(source)
    value_of(log if kind == "frame" else source, lambda table: seen.append(table) or "7")
    (visitors,) = seen
    assert list(visitors) == ["device", "age", "zip", "member", "visits", "time"]
    for name in visitors:
        assert visitors[name].tolist() == log[name].tolist()
    assert visitors["device"].map({"mobile": "x"}).fillna("y").nunique() == 2


@pytest.mark.parametrize(
    ("rule", "error", "message"),
    [
        ("cafe creme", ValueError, "no item or column 'cafe creme'; did you mean 'café crème'"),
        ("item", ValueError, "was taken for the item that was shown"),
        (["7", "7"], ValueError, "two policies are called '7'"),
        ({"logged": "7"}, ValueError, "two policies are called 'logged'"),
        (np.array(["7"]), TypeError, "name it in `target`"),
        (None, TypeError, "give a model, a rule"),
        (lambda seen: "x", ValueError, "chooses 'x', but the items of log are"),
        (lambda seen: ["7"], ValueError, "given 9,000 visitors and answered for 1"),
        (lambda seen: np.ones((len(seen), 3)) / 3, TypeError, "columns are named after the items"),
        (lambda seen: None, TypeError, "returned a NoneType"),
        (lambda seen: seen["device"].map({"mobile": "7"}), ValueError, "in every row"),
        (lambda seen: {"7": 0.5, "007": 0.4}, ValueError, "add up to 0.9"),
        (lambda seen: {"7": 1.5, "007": -0.5}, ValueError, "the least is -0.5"),
        (lambda seen: pd.Series("7", seen.index + 1), ValueError, "index is not that of"),
        (lambda seen: seen["click"], KeyError, "which are 'device', 'age'"),
    ],
)
def test_a_bad_rule_is_refused(log, rule, error, message):
    with pytest.raises(error, match=message):
        logs.evaluate(log, rule, **KNOWN)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"reward": None}, "give the `reward` option"),
        ({"estimator": "ips"}, "a row for every `estimator`"),
        ({"estimator": "snip", "baseline": "007"}, "did you mean 'snips'"),
        ({"greedy": True}, "greedy is for a model"),
        ({"target": "ranker"}, "no column 'ranker'"),
    ],
)
def test_bad_options_are_refused(log, options, message):
    with pytest.raises((ValueError, TypeError), match=message):
        logs.evaluate(log, "7", **KNOWN | options)


def test_differences_are_paired(log):
    """Two rules that differ for a twelfth of the visitors differ by a well-known amount."""

    def nearly(seen):
        return np.where(seen["age"] > 55, "7", by_device(seen))

    table = logs.evaluate(log, [nearly, "007", by_device], baseline=by_device, **KNOWN)
    assert table["versus_baseline"].to_dict() == {
        "logged": "worse",
        "nearly": "worse",
        "007": "worse",
        "by_device": "baseline",
    }
    row = table.loc["nearly"]
    assert holds(row, true_value(log, nearly(log)) - true_value(log, by_device(log)), "gain_")
    assert row["gain"] == pytest.approx(row["value"] - table.loc["by_device", "value"])
    assert row["gain_upper"] - row["gain_lower"] < 0.7 * (row["upper"] - row["lower"])


@pytest.mark.parametrize("estimator", ["doubly_robust", "ips", "snips", "anytime"])
def test_a_difference_turns_round_with_the_baseline(log, estimator):
    ours, theirs = (
        logs.evaluate(log, rule, baseline=base, estimator=estimator, **KNOWN).loc[rule]
        for rule, base in (("7", "007"), ("007", "7"))
    )
    assert holds(ours, true_value(log, ["7"] * 9000) - true_value(log, ["007"] * 9000), "gain_")
    assert (ours["gain_lower"], ours["gain"]) == pytest.approx(
        (-theirs["gain_upper"], -theirs["gain"])
    )


def test_models_and_rules_are_judged_in_one_call(log):
    timed = log.assign(time=np.random.default_rng(0).permutation(len(log)) + 1.7e9)
    earlier = shop_log(6000).assign(time=np.arange(6000) + 1.6e9)
    full = logs.fit(earlier, time="time", **KNOWN)
    blind = logs.fit(earlier, features=["item"], time="time", forgetting=0.9999, **KNOWN)
    policies = {"full": full, "blind": blind, "rule": by_device}
    table = logs.evaluate(timed, policies, baseline="rule", greedy=True)
    assert table["versus_baseline"].tolist() == ["worse", "unclear", "worse", "baseline"]
    assert table.loc["full", ["gain", "gain_lower", "gain_upper"]].tolist() == [0, 0, 0]
    alone = logs.evaluate(timed, blind, greedy=True).loc["doubly_robust", "value"]
    assert table.loc["blind", "value"] == pytest.approx(alone)


def test_models_of_different_rewards_are_not_compared(log):
    both = log.assign(save=log["click"].to_numpy()[::-1])
    options = {"features": ["item"], "propensity": "propensity"}
    models = {name: logs.fit(both[:3000], reward=name, **options) for name in ("click", "save")}
    with pytest.raises(ValueError, match="do not find the same rows and rewards"):
        logs.evaluate(both[3000:], models)
    with pytest.raises(ValueError, match="but the model's is 'click'"):
        logs.evaluate(both[3000:], models["click"], reward="save")


def test_cross_validation_compares_its_model_with_a_rule(log):
    table = logs.cross_validate(log.assign(old="7"), target="old", baseline="old", **KNOWN)
    assert table["versus_baseline"].tolist() == ["worse", "better", "baseline"]
    alone = logs.cross_validate(log, **KNOWN).loc["doubly_robust", "value"]
    assert table.loc["model", "value"] == pytest.approx(alone)
    with pytest.raises(ValueError, match="anytime bounds need fixed policies"):
        logs.cross_validate(log, against="7", estimator="anytime", **KNOWN)


def test_a_report_of_counts_and_amounts():
    counts = pd.DataFrame({"item": ["a", "b"], "views": [9000, 1000], "click": [900, 150]})
    counts["propensity"] = [0.9, 0.1]
    row = logs.evaluate(counts, "b", baseline="a", trials="views", **KNOWN).loc["b"]
    assert row["gain"] == pytest.approx(0.05, abs=1e-3)
    assert row["gain_upper"] - row["gain"] == pytest.approx(0.023 + 0.002, abs=0.002)
    sales = sales_log(30_000).assign(propensity=1 / 3)
    row = logs.evaluate(sales, "b", baseline="a", **KNOWN | {"reward": "spend"}).loc["b"]
    assert holds(row, CHANCES["b"] * BASKETS["b"] - CHANCES["a"] * BASKETS["a"], "gain_")
    assert row["versus_baseline"] == "better"


def offering(rows):
    """The best item is on offer in a third of the rows."""
    draw = np.random.default_rng(0)
    counts = draw.choice([2, 2, 3], rows)
    item = np.array(list("abc"))[draw.integers(counts)]
    log = pd.DataFrame({"item": item, "eligible": np.where(counts == 3, "a|b|c", "a|b")})
    clicks = draw.random(rows) < log["item"].map(RATES)
    return log.assign(propensity=1 / counts, click=clicks * 1)


def test_a_rule_chooses_among_the_candidates(either_side):
    log, known = offering(12_000), {"eligible": "eligible"}
    last = value_of(log, lambda seen: [own[-1] for own in seen["eligible"]], **known)
    assert holds(last, 0.3 / 3 + 0.15 * 2 / 3)
    mixed = value_of(log, lambda _: {"a": 0.1, "c": 0.9}, **known)
    assert holds(mixed, (0.005 + 0.27) / 3 + 0.05 * 2 / 3)
    with pytest.warns(logs.LogWarning, match="'c' chooses what was not on offer in 7,9"):
        pinned = value_of(log, "c", **known)
    assert holds(pinned, 0.3 / 3 + 0.1 * 2 / 3)
    assert pinned["upper"] - pinned["lower"] < 0.03
    assert "else as logged (67% of rows)" in pinned["note"]


@pytest.mark.may_warn("for long stretches", "was not on offer")
def test_times_show_when_an_item_was_on_offer():
    log = offering(12_000).sort_values("eligible").drop(columns="eligible")
    found = value_of(log.assign(time=np.arange(12_000) + 1.7e9), "c", time="time")
    assert holds(found, 0.3 / 3 + 0.1 * 2 / 3)
    assert found["upper"] - found["lower"] < 0.03


def test_an_item_that_the_log_lacks_may_earn_anything():
    log = plain_log(9000).assign(propensity=1 / 3)
    log["old"] = np.where(log.index % 50, "c", "new")  # too few for the weights to show
    with pytest.warns(logs.LogWarning) as said:
        found = value_of(log, None, target="old")
    assert "'old' chooses 'new', which log does not have" in str(said[0].message)
    assert "2.0% of the choices of 'old'" in str(said[1].message)
    assert holds(found, 0.98 * 0.3)
    assert holds(found, 0.98 * 0.3 + 0.02)
    widths = (own["upper"] - own["lower"] for own in (found, value_of(log, "c")))
    assert np.subtract(*widths) == pytest.approx(0.04, abs=0.003)


def test_a_log_of_unknown_chances_gives_no_verdict(log):
    with pytest.warns(logs.LogWarning, match="is not uniform"):
        table = logs.evaluate(log.drop(columns="propensity"), "7", baseline="007", reward="click")
    assert table["versus_baseline"].tolist() == ["", "", "baseline"]
    assert table.loc[["7", "007"], ["lower", "gain"]].isna().all(axis=None)


def test_the_command_takes_rules(command, log):
    log.assign(old=by_device(log)).to_csv("log.csv", index=False)
    shop_log(3000).to_csv("earlier.csv", index=False)
    command("fit", "earlier.csv", "--reward", "click", "--out", "shop.lb")

    def table(*arguments):
        printed = command("evaluate", "log.csv", *arguments, "--csv").stdout
        return pd.read_csv(io.StringIO(printed), index_col=0, dtype={"policy": str})

    alone = table("--reward", "click", "--target", "old")["value"]
    assert alone["doubly_robust"] == pytest.approx(value_of(log, by_device)["value"])
    rules = "--always", "007", "--target", "old", "--baseline", "7"
    assert list(table("--reward", "click", *rules).index) == ["logged", "007", "old", "7"]
    for how in ("--model", "shop.lb"), ("--reward", "click", "--folds", "3"):
        verdicts = table(*how, *rules)["versus_baseline"]
        assert verdicts.tolist() == ["worse", "better", "worse", "better", "baseline"]
    said = command("evaluate", "log.csv", "--reward", "click", "--baseline", "7", fails=True).stderr
    assert "a replay compares no policies" in said
