"""`decide` is `choose` for one visitor, and tables may be mappings."""

import copy
import os
import pickle
import random
import threading
import warnings
from collections import Counter
from decimal import Decimal
from types import MappingProxyType

import numpy as np
import pandas as pd
import pytest

from logitbandit import logs
from logs.shop import shop_log

pytestmark = pytest.mark.may_warn(left_out=["propensity"])

VISITOR = {"device": "pc", "hour": 3, "age": 31.5, "likes": "a|c", "taste": [0.2, -0.4]}
MODELS = {
    "default": {},
    "floor": {"epsilon": 0.1, "batch_size": 1},
    "outcomes": {"reward": "action", "rewards": {"none": 0, "save": 1, "buy": 5}},
    "priced": {"reward": "click", "rewards": {0: -1, 1: 9}},
    "crossed context": {"interactions": [("device", "age"), ("hour", "price")]},
    "exact": {"policy": "OFULogPlus", "interactions": [("device", "price")], "epsilon": 0.1},
    "sampling": {"policy": "LaplaceThompson"},
}


def rich_log(rows=1500, items=12):
    """Every kind of feature, with blanks and slots, and items too alike to tell apart."""
    draw = np.random.default_rng(0)
    item = draw.integers(items, size=rows)
    return pd.DataFrame(
        {
            "item": item,
            "price": item % 5 + 0.5,
            "device": draw.choice(["pc", "phone", ""], rows),
            "hour": draw.integers(4, size=rows),
            "age": np.where(draw.random(rows) < 0.1, np.nan, draw.uniform(20, 60, rows)),
            "likes": draw.choice(["a|b", "a|c", "b|c", "a", "c"], rows),
            "taste": list(draw.normal(size=(rows, 2)).round(2).tolist()),
            "position": draw.integers(1, 3, rows),
            "click": (draw.random(rows) < 0.2).astype(int),
            "action": draw.choice(["none", "save", "buy"], rows, p=[0.8, 0.15, 0.05]),
        }
    )


def fitted(items=12, **options):
    options = {"reward": "click", "categorical": ["hour"]} | options
    other = "action" if options["reward"] == "click" else "click"
    return logs.fit(rich_log(items=items).drop(columns=other), **options)


@pytest.fixture(scope="module")
def model():
    with pytest.warns(logs.LogWarning, match="for the slot|their own category|the fitted mean"):
        return fitted()


def assert_agrees(model, context, items=None, seeds=range(3)):
    for seed in seeds:
        decision = model.decide(context, items, seed=seed)
        chosen = model.choose(pd.DataFrame([context]), items=items, seed=seed).iloc[0]
        assert decision.item == chosen["item"]
        assert decision[1:] == pytest.approx((chosen["propensity"], chosen["estimate"]), rel=1e-9)


@pytest.mark.may_warn(
    "for the slot", "form their own category", "share one effect", "take the fitted mean"
)
@pytest.mark.parametrize("options", MODELS.values(), ids=MODELS)
def test_it_agrees_with_choose(options):
    model = fitted(**options)
    for visitor in rich_log(6)[list(VISITOR)].to_dict("records"):
        assert_agrees(model, visitor)
    assert_agrees(model, VISITOR, [7, "3", 5.0])
    assert_agrees(model, VISITOR | {"Price": 1.5})
    assert_agrees(model, VISITOR, pd.DataFrame({"item": ["new", "3"], "price": [2.0, 4.0]}))


@pytest.mark.may_warn(
    "for the slot", "form their own category", "take the fitted mean", "too little evidence"
)
def test_it_agrees_with_choose_among_items_that_have_blocks():
    model = fitted(items=300)
    assert model.policy.dim > 3000
    assert_agrees(model, VISITOR, seeds=range(8))


ODD_CELLS = {
    "device": ["tv", "PC", " pc ", "", None, np.nan, pd.NA, 7, np.str_("phone")],
    "hour": ["3", 3.0, np.int64(3), 1, True, 99, None, 10**30],
    "age": [None, np.nan, "", "n/a", "41", "41,5", 41, np.float32(41), Decimal(41), True, -5, 1e9],
    "likes": ["", None, "c|z", ["a", "b"], ("b",), np.array(["a"])],
    "taste": [None, "[0.5, 9]", np.array([0.1, 0.2]), []],
}


def with_warnings(call):
    with warnings.catch_warnings(record=True, action="always") as caught:
        call()
    return [str(warning.message) for warning in caught]


@pytest.mark.may_warn(
    "for the slot",
    "form their own category",
    "outside the fitted range",
    "share one effect",
    "tags that have effects",
    "tags without an effect",
    "take the fitted mean",
)
@pytest.mark.parametrize("column", ODD_CELLS)
def test_unseen_and_missing_values_are_answered_as_choose_does(model, column):
    for cell in ODD_CELLS[column] * 2:  # the second time, it is remembered
        context = VISITOR | {column: cell}
        assert_agrees(model, context, seeds=[0])
        ours = with_warnings(lambda context=context: model.decide(context))
        assert len(ours) == len(with_warnings(lambda context=context: model.choose([context])))
        assert all(repr(column) in message for message in ours)


def test_many_unseen_values_give_one_warning_and_take_no_more_memory(model):
    def serve(visitors):
        for number in visitors:
            model.decide(VISITOR | {"device": f"device {number}"})

    assert len(set(with_warnings(lambda: serve(range(5000))))) == 1
    decider = model._state.decider
    assert max(len(column.known) for column in decider._reader._columns) < 2500


def test_a_table_of_items_is_read_again_when_it_changes_and_warns_each_time():
    model = logs.fit(shop_log(3000).drop(columns="propensity"), reward="click")
    visitor, table = {"device": "mobile", "age": 30}, pd.DataFrame({"item": ["007", "7"]})
    assert model.decide(visitor, table).item == model.decide(visitor, table).item == "7"
    table.loc[0, "item"] = "café crème"
    assert model.decide(visitor, table).item == "café crème"
    model.retire("café crème")
    for _ in range(2):
        with pytest.warns(logs.LogWarning, match="left out the retired"):
            assert model.decide(visitor, table).item == "7"
    for cell in 7, 7.0, "007":
        assert model.decide(visitor, pd.DataFrame({"item": [cell]})).item in (cell, "7")
    for cell, name in (1, "1"), (True, "true"):
        with pytest.warns(logs.LogWarning, match="share one effect"):
            assert model.decide(visitor, pd.DataFrame({"item": [cell]}, dtype=object)).item == name


def test_names_are_matched_as_in_a_table():
    log = shop_log(500).rename(columns={"age": "user.age"})
    model = logs.fit(log, reward="click")
    expected = model.decide({"device": "mobile", "user.age": 30}, seed=0)
    nested = MappingProxyType({"Device ": "mobile", "user": {"age": 30}, "other": object()})
    assert model.decide(nested, seed=0) == expected


def test_a_row_of_the_log_serves_as_a_context(model):
    row = VISITOR | {"item": 3, "price": 0.5, "position": 2, "click": 1}
    assert model.decide(row, seed=0) == model.decide(VISITOR, seed=0)
    assert model.decide(pd.DataFrame([row]).iloc[0], seed=0) == model.decide(VISITOR, seed=0)


@pytest.mark.parametrize(
    ("context", "items", "error", "message"),
    [
        ({"devise": "pc"}, None, ValueError, "no column 'device'; did you mean 'devise'"),
        (VISITOR | {"age": "old"}, None, ValueError, "^context: 'age' is 'old', which is not a"),
        (VISITOR | {"age": np.inf}, None, ValueError, "'age' is 'inf', beyond"),
        (VISITOR | {"taste": [1]}, None, ValueError, "not a list of 2 finite numbers"),
        ([VISITOR], None, TypeError, "must be a mapping.*use `choose`"),
        (VISITOR, "hat", FileNotFoundError, "a list of names"),
        (VISITOR, [], ValueError, "items has no rows"),
        (VISITOR, [3, "3"], ValueError, "each item once"),
    ],
)
def test_bad_input_is_named(model, context, items, error, message):
    with pytest.raises(error, match=message):
        model.decide(context, items)


@pytest.mark.may_warn("found no item column")
def test_a_model_without_items_cannot_decide():
    model = logs.fit(shop_log(300).drop(columns="item"), reward="click")
    with pytest.raises(ValueError, match="the model has none"):
        model.decide({"device": "mobile", "age": 30})


@pytest.mark.may_warn("for the slot", "form their own category", "take the fitted mean")
def test_items_come_as_often_as_their_propensities_say():
    model = fitted(epsilon=0.1)
    decisions = [model.decide(VISITOR) for _ in range(20_000)]
    chances = {decision.item: decision.propensity for decision in decisions}
    assert len(chances) > 2
    assert sum(chances.values()) == pytest.approx(1, abs=2e-3)
    for item, count in Counter(decision.item for decision in decisions).items():
        assert count == pytest.approx(20_000 * chances[item], abs=6 * count**0.5 + 6)


@pytest.mark.may_warn("share one effect", "take the fitted mean")
def test_no_dataframe_is_made(model, monkeypatch):
    fresh = copy.deepcopy(model)
    for kind in pd.DataFrame, pd.Series:
        monkeypatch.setattr(kind, "__init__", None)
    odd = VISITOR | {"device": "tv", "age": None, "price": 2}
    assert fresh.decide(odd, items=["3"]).item == "3"


@pytest.mark.may_warn("has the new", "no row where nothing happened", "shown in the first slot")
def test_it_follows_updates_and_retirements(model):
    model = pickle.loads(pickle.dumps(model))
    before = model.decide(VISITOR, ["3"]).estimate
    model.update([VISITOR | {"item": 3, "click": 1}] * 30)
    learnt = model.decide(VISITOR, ["3"]).estimate
    assert learnt > before + 0.2
    model.policy.update(np.eye(model.policy.dim)[0], 1, weight=500)
    assert model.decide(VISITOR, ["3"]).estimate != learnt
    model.update([VISITOR | {"item": "new", "price": 1, "device": "tv", "click": 1}] * 99)
    assert model.decide(VISITOR | {"device": "tv"}, ["new"]).estimate > 0.9
    assert_agrees(model, VISITOR | {"device": "tv"})
    model.retire("new")
    assert_agrees(model, VISITOR | {"device": "tv"})
    with pytest.warns(logs.LogWarning, match="left out the retired 'new'"):
        assert model.decide(VISITOR, ["new", "3"])[:2] == ("3", 1)
    assert_agrees(pickle.loads(pickle.dumps(model)), VISITOR)


@pytest.mark.may_warn("has the new")
@pytest.mark.parametrize("policy", [None, "LaplaceUCB"])
def test_each_decision_during_updates_is_that_of_one_whole_model(policy):
    visitor = {"device": "mobile", "age": 30.25}
    model = logs.fit(
        shop_log(300), reward="click", policy=policy, batch_size=None if policy else 50
    )
    batches = [shop_log(40, seed) for seed in range(1, 21)]
    for number in range(0, 20, 3):  # these make the model grow
        batches[number].loc[:5, "item"] = f"new {number}"
    twin, possible = copy.deepcopy(model), set()
    for batch in [[], *batches]:
        twin.update(batch)
        possible.add(twin.decide(visitor, seed=1))
    seen, learner = set(), threading.Thread(target=lambda: list(map(model.update, batches)))
    learner.start()
    while learner.is_alive():
        seen.add(model.decide(visitor, seed=1))
    assert seen <= possible
    assert model.decide(visitor, seed=1) == twin.decide(visitor, seed=1)


def test_it_does_not_wait_for_an_update(model):
    expected, found = model.decide(VISITOR, seed=0), []
    with model.policy._lock:  # as during a refit
        visit = threading.Thread(target=lambda: found.append(model.decide(VISITOR, seed=0)))
        visit.start()
        visit.join(60)
        assert found == [expected]


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_forked_workers_draw_apart(model):
    def draws():
        random.seed(0)
        return " ".join(model.decide(VISITOR).item for _ in range(300)).encode()

    reading, writing = os.pipe()
    if not (child := os.fork()):
        try:
            os.write(writing, draws())
        finally:
            os._exit(0)
    os.close(writing)
    os.waitpid(child, 0)
    with os.fdopen(reading, "rb") as pipe:
        assert pipe.read() not in (b"", draws())


def test_mappings_are_a_table():
    log, later = shop_log(400), shop_log(200, seed=1)
    framed, mapped = (logs.fit(own, reward="click") for own in (log, log.to_dict("records")))
    assert framed.update(later) == mapped.update(iter(later.to_dict("records"))) == 200
    assert mapped.update([]) == 0
    assert mapped.policy.estimate.tolist() == framed.policy.estimate.tolist()
    visitor = {"device": "mobile", "age": 30}
    assert mapped.choose(visitor, seed=0)["item"].tolist() == ["café crème"]


def test_bad_mappings_are_named_and_none_is_learnt():
    model, row = logs.fit(shop_log(400), reward="click"), shop_log(1).to_dict("records")[0]
    with pytest.raises(ValueError, match="log, row 1: 'click' is empty"):
        model.update([row, {"item": "7", "device": "mobile", "age": 30}])
    with pytest.raises(TypeError, match="not a list of tuple"):
        model.update([row, tuple(row.values())])
    with pytest.raises(TypeError, match="if those are columns"):
        model.update(shop_log(5).to_dict("list"))
    assert model.policy.n_observations == 400
