"""What a report says. test_report_page.py has how it looks in a browser."""

import html
import re
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from logitbandit import _thresholds, logs
from logs.shop import RATES, plain_log, sales_log, shop_log

DATA = Path(__file__).parents[3] / "shared" / "data"
KNOWN = {"reward": "click", "propensity": "propensity"}
NO_CHANCES = "has no propensity column"


def text_of(found):
    page = re.sub(r"<style>.*?</style>", "", found.html, flags=re.DOTALL)
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", page)).split())


def change_in(sentence):
    """The first difference, and its bounds."""
    figure = r"([+\u2212][\d.,]+)"
    found = re.search(rf"{figure}(?: points)? \(95% interval {figure} to {figure}\)", sentence)
    return [float(own.replace("\u2212", "-").replace(",", "")) for own in found.groups()]


def covers(sentence, truth):
    _, lower, upper = change_in(sentence)
    return lower < truth < upper


def even_log(rows, seed=0, rates=RATES):
    return plain_log(rows, seed, rates).assign(propensity=1 / len(rates))


def drawn(chances, rates, seed=0):
    """A row for each of those of the arrays, which have a column for each item."""
    draw, rows = np.random.default_rng(seed), np.arange(len(chances))
    item = (chances.cumsum(axis=1)[:, :-1] < draw.random((len(rows), 1))).sum(axis=1)
    log = pd.DataFrame({"item": np.array(list("abc"))[item], "propensity": chances[rows, item]})
    clicks = draw.random(len(rows)) < np.broadcast_to(rates, chances.shape)[rows, item]
    return log.assign(
        click=clicks * 1, time=pd.date_range("2025-03-01", periods=len(rows), freq="min")
    )


def ramp(rows=40_000):
    """Item b is a fifth worse, but gains traffic while all rates rise."""
    share, level = np.linspace([0.05, 0.05], [0.95, 0.35], rows).T
    return drawn(np.column_stack([1 - share, share]), np.outer(level, [1, 0.8]))


@pytest.mark.may_warn(NO_CHANCES)
def test_an_ab_test_has_the_usual_interval():
    counts = pd.DataFrame({"item": ["a", "b"], "views": [50_000] * 2, "click": [5000, 5400]})
    found = logs.report(counts, reward="click")
    assert found.verdict.startswith("“b” is the best item. Its click rate is 10.8%")
    reach = 100 * 1.96 * ((0.1 * 0.9 + 0.108 * 0.892) / 50_000) ** 0.5
    assert change_in(found.verdict) == pytest.approx([0.8, 0.8 - reach, 0.8 + reach], abs=0.05)
    assert found.rates["rate"].tolist() == pytest.approx([0.108, 0.1])
    assert set(found.rates["intervals"]) == {"each"}
    rows = pd.DataFrame({"item": list("aabb"), "click": [1, 0, 1, 0]})
    rows = rows.loc[rows.index.repeat([5000, 45_000, 5400, 44_600])]
    assert logs.report(rows, reward="click").verdict == found.verdict


def test_twins_share_the_first_place(either_side):
    log = even_log(12_000, rates={"a": 0.1, "b": 0.2, "c": 0.2})
    found = logs.report(log, **KNOWN)
    assert found.verdict.startswith("No item is clearly the best.")
    assert covers(found.verdict, 0)
    assert ("Clearly behind it: “a”." in text_of(found)) == (_thresholds.COMPARED_RIVALS > 1)
    against = logs.report(log, baseline="A", **KNOWN).verdict
    assert re.match("“[bc]” beats “a”", against)
    assert covers(against, 10)


def test_a_winner_among_many_must_beat_them_all(either_side):
    rates = {f"i{own}": 0.1 for own in range(40)}
    assert logs.report(even_log(40_000, rates=rates), **KNOWN).verdict.startswith("No item is")
    assert logs.report(even_log(40_000, rates=rates), baseline="i0", **KNOWN).verdict.startswith(
        "No item clearly beats “i0”"
    )
    found = logs.report(even_log(40_000, rates=rates | {"i7": 0.2}), **KNOWN)
    assert found.verdict.startswith("“i7” is the best item")
    assert len(found.rates) == 40


def test_a_bandits_log_gets_anytime_intervals_and_weights():
    log = ramp()
    assert log.groupby("item")["click"].mean().idxmax() == "b"
    found = logs.report(log, **KNOWN)
    assert found.verdict.startswith("“a” is the best item")
    assert covers(found.verdict, 4)
    assert set(found.rates["intervals"]) == {"anytime"}
    once = logs.report(log, intervals="each", **KNOWN)
    wide, narrow = (own.rates.eval("upper - lower") for own in (found, once))
    assert (wide / narrow).between(1.5, 2.2).all()


def test_without_propensities_moving_shares_are_compared_by_period():
    with pytest.warns(logs.LogWarning, match="shares moved"):
        found = logs.report(ramp().drop(columns="propensity"), reward="click")
    assert found.verdict.startswith("“a” is the best item")
    assert covers(found.verdict, 4)
    assert set(found.rates["intervals"]) == {"anytime"}


def test_a_fixed_split_needs_no_anytime_intervals():
    log = drawn(np.tile([0.95, 0.05], (20_000, 1)), [0.1, 0.15])
    found = logs.report(log, **KNOWN)
    assert set(found.rates["intervals"]) == {"each"}
    with pytest.warns(logs.LogWarning, match="taken to have been fixed beforehand"):
        assert logs.report(log.drop(columns="propensity"), reward="click").verdict == found.verdict


def targeted(share):
    """Members click more, and get item b more often, which is no better."""
    member = np.arange(20_000) % 2
    chances = np.where(member[:, None], [1 - share, share], [share, 1 - share])
    return drawn(chances, 0.1 + 0.2 * member[:, None]).assign(member=member)


def test_a_targeted_log_needs_its_propensities():
    assert covers(logs.report(targeted(0.8), **KNOWN).verdict, 0)
    blind = targeted(0.8).drop(columns="propensity")
    assert logs.report(blind, reward="click").verdict.startswith("This log cannot show which item")
    model = logs.fit(targeted(0.5), time="time", **KNOWN)
    with pytest.warns(logs.LogWarning, match="member"):
        assert logs.report(blind, model).verdict.startswith("This log cannot show what the model")


@pytest.mark.parametrize("share", [1, 0.99999])
def test_what_was_never_shown_may_earn_anything(share):
    found = logs.report(targeted(share), **KNOWN)
    assert found.verdict.startswith("No item is clearly the best")
    assert found.rates.eval("lower < 0.2 < upper").all()
    assert "About 50% of the visitors had no chance" in text_of(found)


@pytest.mark.may_warn("for long stretches")
def test_items_are_compared_while_both_were_on_offer():
    """Item c is the worse, but came in the good weeks."""
    is_late = np.arange(40_000)[:, None] >= 30_000
    log = drawn(
        np.where(is_late, [0.5, 0, 0.5], [0.5, 0.5, 0]),
        np.where(is_late, [0.4, 0, 0.3], [0.15, 0.01, 0]),
    )
    found = logs.report(log, **KNOWN)
    assert found.rates.set_index("item")["rate"].idxmax() == "c"
    assert found.verdict.startswith("“a” is the best item.")
    assert "for its closest rival, “c”, while both were on offer" in found.verdict
    assert covers(found.verdict, 10)


def test_users_widen_the_intervals():
    draw = np.random.default_rng(0)
    who = draw.integers(400, size=12_000)
    log = pd.DataFrame({"visitor_id": who, "item": np.array(["a", "b"])[who % 2]})
    log = log.assign(propensity=0.5, click=(draw.random(12_000) < draw.beta(0.5, 2, 400)[who]) * 1)
    named = logs.report(log, user="visitor_id", **KNOWN)
    plain = logs.report(log.drop(columns="visitor_id"), **KNOWN)
    assert np.ptp(change_in(named.verdict)) > 2.5 * np.ptp(change_in(plain.verdict))
    assert "400 users" in text_of(named)


def test_amounts_are_in_their_own_units():
    found = logs.report(sales_log(30_000).assign(propensity=1 / 3), reward="spend")
    assert found.verdict.startswith("“b” is the best item. Its “spend” per impression is ")
    assert covers(found.verdict, 0.8)


def with_holdout(held, rows=30_000):
    """The bandit mostly shows c and earns 27.5%. The hold-out is shown a and earns 5%."""
    chances = np.where(held[:, None], [1, 0, 0], [0.0625, 0.0625, 0.875])
    return drawn(chances, [0.05, 0.15, 0.3]).assign(holdout=held * 1)


@pytest.mark.may_warn("for a hold-out")
@pytest.mark.parametrize(
    "spelling", ["flag", "words", "group", "bandit", "value", "blank", "lists"]
)
def test_the_holdout_comes_first(spelling):
    held = np.arange(30_000) % 10 == 0
    log, options = with_holdout(held), {}
    if spelling == "words":
        log["holdout"] = np.where(held, "Yes", "no")
    elif spelling == "group":
        log = log.drop(columns="holdout").assign(group=np.where(held, "Hold-out", "bandit"))
    elif spelling == "value":
        log, options = log.rename(columns={"holdout": "side"}), {"holdout": "side=1"}
    elif spelling == "bandit":
        log = log.drop(columns="holdout").assign(group=np.where(held, "control", "Bandit"))
    elif spelling == "blank":
        log["score"] = np.arange(30_000) % 7 / 7
        log.loc[held, ["propensity", "score"]] = np.nan
    elif spelling == "lists":
        log, options = log.assign(eligible="a|b|c"), {"eligible": "eligible"}
        log.loc[held, "item"] = "nothing"
    found = logs.report(log, **KNOWN, **options)
    assert found.verdict.startswith("The bandit earned more than the hold-out.")
    assert covers(found.verdict, 22.5)
    assert "“c” is the best item" in text_of(found)
    assert found.rates["impressions"].sum() == 27_000


def test_a_holdout_is_reported_when_guessed_and_can_be_declined():
    log = with_holdout(np.arange(30_000) % 10 == 0)
    with pytest.warns(logs.LogWarning, match="took the rows where 'holdout' is '1'"):
        logs.report(log, **KNOWN)
    assert "bandit" not in logs.report(log, holdout="none", **KNOWN).verdict


def test_a_holdout_that_is_not_random_gives_no_verdict():
    member = np.arange(30_000) % 2
    log = with_holdout(np.arange(30_000) % 10 == 0).assign(member=member)
    found = logs.report(log, holdout="holdout", **KNOWN).verdict
    assert found.startswith("The hold-out cannot show")
    assert "where 'member' is" in found


@pytest.mark.may_warn("shares moved")
@pytest.mark.parametrize("switch", [15_000, 15_123, 777])
def test_before_and_after_is_no_experiment(switch):
    is_before = np.arange(30_000) < switch
    log = with_holdout(is_before)
    assert "never ran at the same time" in logs.report(log, holdout="holdout", **KNOWN).verdict
    log = log.assign(item=np.where(is_before, "a", "b"))[["item", "time", "click"]]
    assert logs.report(log, reward="click").verdict.startswith("There is no item to compare")


def test_a_holdout_of_one_user_shows_nothing():
    draw = np.random.default_rng(0)
    store = draw.integers(20, size=20_000)
    log = even_log(20_000).assign(store=store, holdout=(store == 0) * 1)
    log["click"] = (draw.random(20_000) < np.linspace(0.05, 0.3, 20)[store]) * 1
    found = logs.report(log, holdout="holdout", user="store", **KNOWN)
    assert found.verdict.startswith("The bandit has not clearly beaten")


def test_propensities_that_the_rows_contradict_are_not_believed():
    found = logs.report(targeted(0.8).assign(propensity=0.5), **KNOWN).verdict
    assert found.startswith("This log cannot show which item is best")
    assert "1.6 times the rows that its propensities allow where 'member' is" in found
    with pytest.warns(logs.LogWarning, match="propensities that never change, and the items' sh"):
        assert covers(logs.report(ramp().assign(propensity=0.5), **KNOWN).verdict, 4)


@pytest.mark.may_warn(NO_CHANCES)
def test_a_lucky_newcomer_does_not_hide_what_beats_the_control():
    counts = {
        "item": ["control", "b", "new"],
        "views": [50_000, 50_000, 60],
        "click": [2500, 3500, 5],
    }
    found = logs.report(pd.DataFrame(counts), reward="click", baseline="control")
    assert found.verdict.startswith("“b” beats “control”")


def test_many_items_with_changing_candidates_have_a_winner(either_side):
    draw = np.random.default_rng(0)
    offers = np.argsort(draw.random((300, 30)), axis=1)[draw.integers(300, size=30_000), :10]
    item = offers[np.arange(30_000), draw.integers(10, size=30_000)]
    log = pd.DataFrame({"item": item, "eligible": ["|".join(map(str, own)) for own in offers]})
    log = log.assign(propensity=0.1, click=draw.random(30_000) < np.where(item == 7, 0.3, 0.05))
    assert logs.report(log, eligible="eligible", **KNOWN).verdict.startswith("“7” is the best item")


@pytest.mark.may_warn("check the feed")
def test_a_few_learnt_rows_do_not_put_another_model_in_its_place():
    stale = even_log(6000, rates={"a": 0.3, "b": 0.1}).assign(event_id=np.arange(6000))
    log = even_log(6000, 1, {"a": 0.1, "b": 0.3}).assign(event_id=6000 + np.arange(6000))
    model = logs.fit(stale, event="event_id", **KNOWN)
    with pytest.warns(logs.LogWarning, match="left out 20 rows that the model learnt"):
        found = logs.report(pd.concat([stale[-20:], log]), model)
    assert found.verdict.startswith("The model would earn less")
    with pytest.warns(logs.LogWarning, match="cross-validated in its place"):
        assert logs.report(stale[:3000], model).verdict.startswith("A model fitted to this log")


def test_a_model_of_clicks_is_not_credited_with_choosing_by_money():
    log = even_log(6000, rates={"a": 0.2, "b": 0.1})
    model = logs.fit(log, **KNOWN)
    found = logs.report(
        log.assign(margin=log["item"].map({"a": 1, "b": 10})), model, value="margin"
    )
    assert found.verdict.startswith("The model would earn less")
    assert covers(found.verdict, 0.2 - 0.6)


def test_the_headline_says_when_one_item_would_do_as_well():
    log = even_log(6000).replace({"item": {"a": 1, "b": "model"}})
    model = logs.fit(log, **KNOWN)
    for baseline, other in (None, "the log's choices"), (1, "“1”"), ("model", "“model”"):
        assert logs.report(log, model, baseline=baseline).verdict.startswith(
            f"The model would earn more than {other}, but not clearly more than the best single"
        )


def test_a_shrinking_holdout_is_compared_by_period():
    log = ramp().assign(holdout=lambda own: (own["item"] == "a") * 1, propensity=1.0)
    found = logs.report(log, holdout="holdout", **KNOWN)
    assert found.verdict.startswith("The bandit earned less")
    assert covers(found.verdict, -4)


@pytest.mark.parametrize("is_learnt", [False, True])
@pytest.mark.may_warn("random rows of")
def test_a_model_is_judged_on_rows_that_it_has_not_learnt(is_learnt, either_side):
    log = shop_log(9000, seed=1)
    model = logs.fit(log if is_learnt else shop_log(6000), **KNOWN)
    found, is_whole = logs.report(log, model), _thresholds.REPORTED_ENTRIES > 27_000
    text = text_of(found)
    assert found.verdict.startswith("The model would earn more than the log's choices.")
    assert (f"each of {5 if is_whole else 2} random parts" in text) == is_learnt
    assert ("judged on 2,000 random rows" in text) != is_whole
    assert re.search(r"where 'device' is 'mobile' 4\d% café crème (9\d|100)%", text)
    for part in "Personalising pays", "device x item", "Curves", "predictions come true":
        assert part in text
    if is_whole:
        judged = (
            logs.cross_validate(log, greedy=True, **KNOWN)
            if is_learnt
            else logs.evaluate(log, model, greedy=True)
        )
        expected = 100 * judged.loc["doubly_robust", ["gain", "gain_lower", "gain_upper"]]
        assert change_in(found.verdict) == pytest.approx(expected.tolist(), abs=0.051)


def test_a_model_that_knows_nothing_is_not_flattered():
    draw = np.random.default_rng(0)
    log = even_log(3000, rates=dict.fromkeys("abcd", 0.2))
    log = log.assign(**{f"x{own}": draw.normal(size=3000) for own in range(8)})
    found = logs.report(log, logs.fit(log, **KNOWN))
    assert found.verdict.startswith("The model does not clearly beat")


def test_a_model_is_compared_with_a_column_of_choices():
    log = shop_log(9000, seed=1).assign(ranker="7")
    model = logs.fit(shop_log(6000), **KNOWN)
    found = logs.report(log, model, baseline="ranker", reward="click").verdict
    with pytest.raises(TypeError, match="no option `features` for a model that is fitted"):
        logs.report(log, model, features=["item"])
    assert found.startswith("The model would earn more than “ranker”")
    assert change_in(found) == change_in(logs.report(log, model, baseline="7").verdict)


def test_calibration_and_the_checks_show_a_broken_feed():
    model = logs.fit(shop_log(6000), **KNOWN)
    log = shop_log(9000, seed=1)
    log.loc[::2, "click"] = 0
    with pytest.warns(logs.LogWarning, match="check the feed"):
        text = text_of(logs.report(log, model))
    predicted, observed = re.search(r"click rate of (.*?)%\. The log has (.*?)%", text).groups()
    assert float(predicted) == pytest.approx(100 * model.predict(log).mean(), abs=0.051)
    assert float(observed) == pytest.approx(100 * log["click"].mean(), abs=0.051)
    assert "what the checks found in this log: new rows" in text


def test_the_order_of_the_rows_changes_nothing():
    log = logs.example(4000)
    model = logs.fit(log, **KNOWN)
    assert (
        logs.report(log.sample(frac=1, random_state=0), model).html == logs.report(log, model).html
    )


@pytest.mark.may_warn("")
@pytest.mark.parametrize(
    "change",
    [
        lambda log: log[:1],
        lambda log: log[:7],
        lambda log: log.assign(click=0),
        lambda log: log.assign(click=1),
        lambda log: log.assign(item="hat", propensity=1),
        lambda log: log.assign(time=log.index // 100),
        lambda log: log.assign(time="2025-03-01"),
        lambda log: log.assign(time=log["time"].mask(log.index == 5, pd.Timestamp("1971-01-01"))),
        lambda log: log.assign(time=pd.date_range("1980", periods=len(log), freq="20D")),
        lambda log: log.drop(columns=["time", "device", "age"]),
    ],
)
def test_odd_logs_get_a_page(change):
    log = change(logs.example(1000))
    for model in None, logs.fit(log, **KNOWN), logs.fit(log, policy="LaplaceUCB", **KNOWN):
        found = logs.report(log, model, **{} if model else KNOWN)
        assert found.rates["impressions"].sum() == len(log)
        assert not re.search(r"\b(nan|inf)\b", found.html)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"baseline": "scraf"}, "never shows 'scraf'; did you mean 'scarf'"),
        ({"baseline": "device"}, "'device' is a column"),
        ({"holdout": "device"}, "give `holdout` as COLUMN=VALUE"),
        ({"holdout": "device=tablet"}, "'device' is never 'tablet'"),
        ({"holdout": "held"}, "no column 'held'"),
        ({"intervals": "certified"}, "there are 'each', 'anytime'"),
        ({"model": "shop.lb"}, "model must be a Model"),
    ],
)
def test_bad_options_are_refused(options, message):
    with pytest.raises((ValueError, TypeError), match=message):
        logs.report(logs.example(500), **KNOWN, **options)


def test_the_command_writes_the_page_or_leaves_the_file_alone(command):
    command("example", "--rows", 3000)
    said = command("report", "log.csv", "--reward", "click", "--out", "page.html").stdout
    found = logs.report("log.csv", reward="click")
    assert said == f"{found}\nsaved to page.html\n"
    for wrong, message in [
        (("--reward", "clik", "--out", "page.html"), "did you mean 'click'"),
        (("--out", "page.html"), "give the outcome column in --reward"),
        (("--reward", "click", "--out", "log.csv"), "would overwrite the input"),
    ]:
        assert message in command("report", "log.csv", *wrong, fails=True).stderr
    assert Path("page.html").read_text("utf-8") == found.html


@pytest.mark.skipif(not DATA.exists(), reason="the public logs are absent")
@pytest.mark.may_warn(NO_CHANCES)
def test_hillstroms_experiment_agrees_with_its_plain_means():
    log = pd.read_csv(DATA / "hillstrom.csv.gz")
    found = logs.report(log, reward="visit", baseline="No E-Mail")
    means = log.groupby("treatment")["visit"].mean()
    assert found.rates.set_index("item")["rate"].to_dict() == pytest.approx(means.to_dict())
    assert found.verdict.startswith("“Mens E-Mail” beats “No E-Mail”")


def test_a_model_without_effects_gets_no_empty_picture():
    log = plain_log(3000, 0, {"a": 0.1})[["item", "click"]]
    model = logs.fit(log, reward="click")
    assert model.effects()["feature"].tolist() == ["(baseline)"]
    assert "The model has no effects to show." in text_of(
        logs.report(log.assign(p=1.0), model, propensity="p")
    )
