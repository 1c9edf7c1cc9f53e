"""A column of each row's candidates: the policy chooses among them alone."""

import numpy as np
import pandas as pd
import pytest

from logitbandit import logs
from logitbandit.logs import LogWarning

pytestmark = pytest.mark.may_warn("for each row's candidates")

RATES = {"a": 0.05, "b": 0.1, "c": 0.2, "red shoe": 0.3, "e": 0.6}
STOCKED = [0.9, 0.9, 0.6, 0.4, 0.15]  # the best items are seldom on offer


def offers_log(rows, seed=0):
    draw, names = np.random.default_rng(seed), np.array(list(RATES))
    offered = draw.random((rows, len(names))) < STOCKED
    offered[~offered.any(axis=1), 0] = True
    item = (draw.random(offered.shape) * offered).argmax(axis=1)
    log = pd.DataFrame({"item": names[item], "device": draw.choice(["pc", "phone"], rows)})
    return log.assign(
        eligible=[draw.permutation(names[own]).tolist() for own in offered],
        propensity=1 / offered.sum(axis=1),
        click=(draw.random(rows) < log["item"].map(RATES)).astype(int),
    )


def best_value(log, but=()):
    return np.mean([max(RATES[x] * (x not in but) for x in own) for own in log["eligible"]])


def fitted(log=None, **options):
    log = offers_log(4000, seed=1) if log is None else log
    return logs.fit(log.drop(columns="propensity"), reward="click", **options)


def assert_covers(row, truth):
    assert row["lower"] < truth < row["upper"]
    assert row["upper"] - row["lower"] < 0.08


@pytest.mark.usefixtures("either_side")
@pytest.mark.parametrize("policy", [None, "LaplaceUCB"])
def test_a_model_is_judged_among_the_candidates(policy):
    log, model = offers_log(4000), fitted(policy=policy)
    table = logs.evaluate(log, model, greedy=True)
    assert model.features == ["item", "device"]
    assert table.loc["ips", "note"] == "among each row's candidates"
    for estimator in "ips", "snips", "doubly_robust", "best_item":
        assert_covers(table.loc[estimator], best_value(log))


@pytest.mark.usefixtures("either_side")
def test_the_chances_are_those_of_choose():
    log, model = offers_log(1500), fitted(offers_log(300, seed=1), batch_size=50)
    again = log.loc[log.index.repeat(40)].reset_index(drop=True)
    chosen = model.choose(again, visitors=True, seed=0)
    assert all(map(list.__contains__, chosen["eligible"], chosen["item"]))
    agree = chosen[chosen["item"] == again["item"]]
    chances = agree.groupby(agree.index // 40)["propensity"].first().reindex(log.index).fillna(0)
    ips = (chances / log["propensity"] * log["click"]).mean()
    assert logs.evaluate(log, model).loc["ips", "value"] == pytest.approx(ips, rel=0.01)


@pytest.mark.usefixtures("either_side")
@pytest.mark.may_warn(left_out=["propensity"])
def test_cross_validation_and_replay_keep_to_them():
    log = offers_log(4000)
    table = logs.cross_validate(log, reward="click", greedy=True)
    assert_covers(table.loc["doubly_robust"], best_value(log))
    with pytest.warns(LogWarning, match="one run"):
        assert_covers(logs.replay(log, reward="click", runs=1).loc["replay"], best_value(log))


@pytest.mark.usefixtures("either_side")
@pytest.mark.may_warn("one run", left_out=["propensity"])
def test_money_follows_each_candidate():
    margins = {"a": 40, "b": 1, "c": 5, "red shoe": 1, "e": 1}
    items = pd.DataFrame({"item": list(margins), "margin": margins.values()})
    log, money = offers_log(6000), {"items": items, "value": "margin"}
    truth = np.mean([max(RATES[x] * margins[x] for x in own) for own in log["eligible"]])
    for row in (
        logs.evaluate(log, fitted(**money), greedy=True).loc["doubly_robust"],
        logs.replay(log, reward="click", runs=1, **money).loc["replay"],
    ):
        assert 1 < row["lower"] < truth < row["upper"]


@pytest.mark.usefixtures("either_side")
@pytest.mark.may_warn("cannot answer for")
@pytest.mark.parametrize("greedy", [True, False])
def test_a_retired_candidate_is_not_chosen(greedy):
    log, model = offers_log(4000), fitted(batch_size=1)
    model.retire("e")
    table = logs.evaluate(log, model, greedy=greedy)
    assert_covers(table.loc["snips"], best_value(log, but="e"))


@pytest.mark.parametrize("spell", ["|".join, ", ".join, ";".join, str, np.array, tuple])
def test_lists_may_be_spelt_in_any_way(spell):
    log, model = offers_log(1500), fitted()
    respelt = log.assign(stock=log["eligible"].map(spell)).drop(columns="eligible")
    table = logs.evaluate(respelt[::-1], model, eligible="stock")
    pd.testing.assert_frame_equal(table, logs.evaluate(log, model))


def test_propensities_follow_from_the_lists_if_rounded_or_absent():
    log, model = offers_log(1500), fitted()
    exact = logs.evaluate(log, model)
    pd.testing.assert_frame_equal(logs.evaluate(log.round(2), model), exact)
    with pytest.warns(LogWarning, match="no propensity column, so each item on offer"):
        assumed = logs.evaluate(log.drop(columns="propensity"), model)
    pd.testing.assert_frame_equal(assumed.drop("model_only"), exact)


def test_a_row_must_list_its_own_item():
    log = offers_log(300)
    log.loc[7, "item"] = "z"
    with (
        pytest.warns(LogWarning, match="'z'"),
        pytest.raises(ValueError, match=r"row 7: 'eligible' is .* without the row's own 'item'"),
    ):
        logs.evaluate(log, fitted())


def test_a_blank_list_is_of_all_items():
    log, model = offers_log(2000), fitted()
    blank = log.assign(eligible=log["eligible"].where(log["propensity"] > 0.2))
    with pytest.warns(LogWarning, match=r"is empty in \d+ rows, where every item"):
        pd.testing.assert_frame_equal(logs.evaluate(blank, model), logs.evaluate(log, model))


@pytest.mark.may_warn("too few clicks", "seldom shows")
def test_a_candidate_that_is_never_shown_is_a_gap_in_the_log():
    log = offers_log(4000).query("item != 'e'")
    log["propensity"] = [1 / len(set(own) - {"e"}) for own in log["eligible"]]
    with pytest.warns(LogWarning, match=r"cannot answer for about 1\d\.\d% .* such as 'e'"):
        row = logs.evaluate(log, fitted(), greedy=True).loc["doubly_robust"]
    assert row["lower"] < best_value(log) < row["upper"]


@pytest.mark.may_warn("seldom shows", "cannot answer", "too few clicks")
def test_a_later_log_without_the_lists_is_reported():
    with pytest.warns(LogWarning, match="has no column 'eligible', so its rows' candidates"):
        logs.evaluate(offers_log(1500).drop(columns="eligible"), fitted())


def test_a_flag_of_that_name_is_a_feature():
    log = offers_log(500).assign(eligible=np.arange(500) % 2)
    assert fitted(log).features == ["item", "device", "eligible"]


@pytest.mark.may_warn("times its share")
def test_lists_of_other_names_are_reported():
    log = offers_log(500).assign(item=lambda log: "sku " + log["item"])
    with pytest.warns(LogWarning, match="'eligible' often lacks the row's own 'item'"):
        fitted(log)


def test_choose_takes_new_names_and_refuses_an_empty_list():
    model = fitted(offers_log(2000).drop(columns="eligible"))
    requests = pd.DataFrame({"device": "pc", "eligible": ["a|c", "new", "b"]})
    with pytest.warns(LogWarning, match="lists 'new', of which the model knows nothing"):
        assert model.choose(requests, top=2, seed=0)["item"].tolist() == ["c", "a", "new", "b"]
    with pytest.raises(ValueError, match="row 1: 'eligible' is 'new', which has no item on offer"):
        model.choose(requests, items=["a", "b"])


@pytest.mark.usefixtures("either_side")
def test_a_file_with_lists_fits_as_one_without(tmp_path):
    log = offers_log(1500).drop(columns="propensity")
    log.assign(eligible=log["eligible"].map("|".join)).to_csv(tmp_path / "log.csv", index=False)
    model = logs.fit(tmp_path / "log.csv", reward="click")
    plain = logs.fit(log.drop(columns="eligible"), reward="click")
    assert model.predict(log).tolist() == pytest.approx(plain.predict(log).tolist(), abs=1e-4)
