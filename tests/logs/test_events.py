"""Event ids: repeats, retried updates, and clicks in a table of their own."""

import pickle

import numpy as np
import pandas as pd
import pytest

from logitbandit import _thresholds, logs
from logitbandit.logs import LogWarning
from logs.shop import plain_log, rates_of

pytestmark = pytest.mark.may_warn("for the id of an impression")


def events(rows=900, seed=0, name="event_id"):
    return plain_log(rows, seed).assign(**{name: [f"{seed}-{n}" for n in range(rows)]})


def slates(rows=900):
    return events(rows).assign(item=list("abc") * (rows // 3), event_id=np.arange(rows) // 3)


def fit(log, **options):
    return logs.fit(log, reward="click", **options)


def assert_same(ours, theirs):
    assert ours.policy.n_observations == theirs.policy.n_observations
    np.testing.assert_allclose(rates_of(ours), rates_of(theirs), atol=1e-4)


LOG = events()
CLICKED = LOG[LOG["click"] == 1]


@pytest.mark.may_warn(
    "has no propensity column",
    "repeat an earlier",
    "seems to have learnt",
    "too few clicks",
    left_out=["kind", "record_id", "time"],
)
@pytest.mark.parametrize(
    "repeated",
    [
        pd.concat([LOG, CLICKED]),
        pd.concat([LOG] * 3),
        pd.concat([LOG.assign(click=0), CLICKED]),
        pd.concat([CLICKED, LOG.assign(click=0)]),
        pd.concat([LOG, CLICKED]).assign(record_id=lambda log: [f"r{n}" for n in range(len(log))]),
        pd.concat([LOG.assign(time="2025-01-01 10:00"), CLICKED.assign(time="2025-01-01 10:05")]),
        pd.concat([CLICKED.assign(device=None, kind="click"), LOG.assign(click=0, kind="view")]),
    ],
    ids=["double click", "retried", "click later", "click first", "own ids", "own times", "stream"],
)
def test_a_repeated_impression_counts_once(repeated):
    with pytest.warns(LogWarning, match="repeat an earlier 'event_id'"):
        model = fit(repeated)
    assert_same(model, fit(LOG))
    pd.testing.assert_frame_equal(logs.evaluate(repeated, model), logs.evaluate(LOG, model))


@pytest.mark.may_warn("repeat an earlier", "share one effect", "too little evidence")
def test_the_most_telling_of_several_outcomes_is_kept():
    log = pd.DataFrame({"item": "a", "event_id": [1, 1, 1, 2, 2, 3], "click": list("nsbsnn")})
    model = fit(log, rewards={"n": 0, "b": 5, "s": 1})
    assert_same(model, fit(log.iloc[[2, 3, 5]], rewards={"n": 0, "b": 5, "s": 1}))


@pytest.mark.may_warn("found no item column", "repeat an earlier", "was learnt before")
@pytest.mark.parametrize("item", ["item", "picture"])
def test_the_items_of_a_slate_are_not_repeats(item):
    log = slates().rename(columns={"item": item})
    model = fit(pd.concat([log, log.head(30)]))
    assert (model.policy.n_observations, model.update(log)) == (900, 0)


def test_an_id_of_a_kind_of_event_is_not_taken_for_one_of_an_impression():
    with pytest.warns(LogWarning, match="do not look like repeats"):
        assert fit(LOG.assign(event_id=np.arange(900) % 4)).policy.n_observations == 900


@pytest.mark.may_warn(left_out=["event_id"])
def test_an_id_of_a_concert_is_not_taken_for_one_of_an_impression():
    log = LOG.assign(event_id=np.arange(900) // 9, age=np.arange(900) % 61)
    with pytest.warns(LogWarning, match="do not look like repeats"):
        assert fit(log.drop(columns="device")).policy.n_observations == 900


@pytest.mark.may_warn("repeat an earlier", left_out=["event_id"])
def test_an_impressions_id_is_preferred_to_a_records():
    log = pd.concat([LOG, CLICKED]).rename(columns={"event_id": "impression_id"})
    log.insert(0, "event_id", range(len(log)))
    assert fit(log).policy.n_observations == 900


@pytest.mark.may_warn("each of which counts", "was learnt before")
def test_rows_without_an_id_all_count():
    log = LOG.assign(event_id=LOG["event_id"].where(LOG.index >= 100))
    model = fit(log)
    assert (model.policy.n_observations, model.update(log)) == (900, 100)


@pytest.mark.may_warn("was learnt before")
@pytest.mark.parametrize("policy", [None, "LaplaceUCB"])
def test_a_retried_update_is_harmless(policy, tmp_path):
    path, later = tmp_path / "m", events(600, 1, "k")
    fit(events(name="k"), event="k", policy=policy).save(path)
    assert logs.update(path, later.head(400)) == 400
    later.to_csv(tmp_path / "later.csv")
    with pytest.warns(LogWarning, match="skipped 400 rows whose 'k' was learnt before$"):
        assert logs.update(path, tmp_path / "later.csv") == 200
    model = pickle.loads(pickle.dumps(logs.load(path)))
    assert model.update(pd.concat([later, events(name="k")])[::-1]) == 0
    assert model.policy.n_observations == 1500


def test_a_refused_update_leaves_its_events_unseen():
    model, later = fit(LOG), events(50, 1)
    with pytest.raises(ValueError, match="no column 'device'"):
        model.update(later.drop(columns="device"))
    assert model.update(later) == 50


@pytest.mark.may_warn("too little evidence", "presses on the norm bound")
@pytest.mark.parametrize("options", [{"policy": "LaplaceUCB"}, {"forgetting": 0.9999}])
def test_a_click_that_cannot_correct_its_impression_is_reported(options):
    with pytest.warns(LogWarning, match=f"{len(CLICKED)} of them now have another outcome.*`wait`"):
        fit(LOG.assign(click=0), **options).update(LOG)


@pytest.mark.may_warn("was learnt before")
@pytest.mark.parametrize(
    "cells", [plain_log(900, seed=1), {"click": LOG["click"][::-1].tolist()}], ids=["all", "click"]
)
@pytest.mark.may_warn("check the feed")
def test_ids_that_start_again_in_each_log_lose_no_rows(cells):
    model, later = fit(LOG), LOG.assign(**cells)
    with pytest.warns(LogWarning, match="make the ids unique across logs"):
        assert model.update(later) == 900
    assert model.update(later) == 0


@pytest.mark.may_warn("was learnt before")
def test_only_the_latest_events_are_remembered(monkeypatch):
    monkeypatch.setattr(_thresholds, "REMEMBERED_EVENTS", 1000)
    model = fit(LOG)
    model.update(events(400, 1))
    assert model.update(LOG) == 300


@pytest.mark.may_warn(
    "has no propensity column",
    "seems to have learnt",
    "too few clicks",
    left_out=["request_id", "token"],
)
@pytest.mark.parametrize("name", ["event_id", "request_id", "token"])
@pytest.mark.may_warn("check the feed")
def test_clicks_may_come_in_a_table_of_their_own(name):
    log = events(name=name)
    clicks = log.loc[log["click"] == 1, [name]]
    shown, clicks = log.drop(columns="click"), pd.concat([clicks, clicks.head(9)])
    model = logs.fit(shown, clicks=clicks)
    assert_same(model, fit(log))
    pd.testing.assert_frame_equal(
        logs.evaluate(shown, model, clicks=clicks), logs.evaluate(log, model)
    )
    ours = logs.replay(shown, clicks=clicks, seed=0)
    pd.testing.assert_frame_equal(ours, logs.replay(log, reward="click", seed=0))
    model = fit(plain_log(300, seed=1))
    assert model.update(shown, clicks=clicks.head(0)) == 900


def test_a_table_of_clicks_may_name_the_outcome():
    rewards = {"none": 0, "buy": 5, "hide": -1}
    log = LOG.assign(click=np.where(LOG["click"], ["buy", "hide"] * 450, "none"))
    clicks = log.loc[log["click"] != "none", ["event_id", "click"]]
    assert_same(
        fit(log.drop(columns="click"), clicks=clicks, rewards=rewards), fit(log, rewards=rewards)
    )
    with pytest.raises(ValueError, match="clicks has no column 'click'"):
        fit(log.drop(columns="click"), clicks=clicks[["event_id"]], rewards=rewards)


def test_a_table_that_lists_non_clicks_too_is_not_read_as_all_clicks():
    shown, rewards = LOG.drop(columns="click"), LOG[["event_id"]].assign(reward=LOG["click"])
    with pytest.raises(ValueError, match=r"'reward' is '0', yet every row counts as a click"):
        logs.fit(shown, clicks=rewards)
    model = logs.fit(shown, clicks=rewards, reward="reward")
    assert_same(model, fit(LOG))
    with pytest.raises(ValueError, match="no column 'reward'; add it, or give `clicks`"):
        model.update(shown)


def test_a_click_on_a_slate_must_say_which_item():
    log = slates()
    shown, clicks = log.drop(columns="click"), log.loc[log["click"] == 1, ["event_id", "item"]]
    assert_same(logs.fit(shown, clicks=clicks), fit(log))
    with pytest.raises(ValueError, match=r"clicks, row \d+.*several rows in log"):
        logs.fit(shown, clicks=clicks[["event_id"]])


@pytest.mark.may_warn("too little evidence")
def test_clicks_without_an_impression_are_reported():
    clicks = pd.DataFrame({"event_id": ["0-1", "other", None]})
    with pytest.warns(LogWarning, match="2 rows of 3 match no impression in log, first row 1"):
        logs.fit(LOG.drop(columns="click"), clicks=clicks)
    with pytest.raises(ValueError, match="share no id"):
        logs.fit(plain_log(9).drop(columns="click"), clicks=clicks)
    with pytest.raises(TypeError, match="`reward` option, or a table in the `clicks`"):
        logs.fit(LOG)
