"""A small update copies nothing that grows with a model's age, and a server need not load it."""

import copy
import pickle
import threading
import tracemalloc

import numpy as np
import pandas as pd
import pytest

import logitbandit as lb
from logitbandit import _archive, _thresholds, logs
from logitbandit.logs._model.seen import Seen
from logs.shop import MARGINS, sales_log

pytestmark = pytest.mark.may_warn("took", "has the new")

VISITOR = {"device": "pc", "age": 33.0}
WITHOUT = "history=False"


def impressions(rows, first=0):
    """All rows differ."""
    draw = np.random.default_rng(first)
    log = pd.DataFrame(
        {
            "item": draw.choice(list("abc"), rows),
            "device": draw.choice(["pc", "phone"], rows),
            "age": draw.uniform(20, 60, rows) if not first else draw.uniform(25, 55, rows),
            "event_id": [f"e{first + row}" for row in range(rows)],
        }
    )
    return log.assign(click=(draw.random(rows) < 0.1 + 0.1 * (log["item"] == "b")) * 1)


def test_a_new_item_among_event_ids_takes_no_pass_and_little_memory():
    model, later = logs.fit(impressions(100_000), reward="click"), impressions(20, 100_000)
    later.loc[19, ["item", "click"]] = "new", 0
    model.update(later[:10])
    tracemalloc.start()
    model.update(later[10:])
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 800_000  # half of the events' marks
    assert model.policy.counters["passes"] == 0
    with pytest.warns(logs.LogWarning, match="skipped 25 rows"):
        assert model.update(pd.concat([later, impressions(100_000)[:5]])) == 0


@pytest.mark.parametrize("most", [50, 10**6])
def test_runs_of_marks_are_one_table_of_the_latest(monkeypatch, most):
    monkeypatch.setattr(_thresholds, "REMEMBERED_EVENTS", most)
    draw, seen, table, lives = np.random.default_rng(0), Seen(), np.empty((0, 2)), []
    for size in draw.choice([0, 1, 2, 3, 70], 300, p=[0.1, 0.3, 0.3, 0.28, 0.02]):
        marks = np.column_stack([draw.integers(200, size=size), draw.random(size)])
        seen = seen.after(marks)
        table = np.vstack([table, marks])[-max(most, size) :] if size else table
        lives.append((seen, table))
    for seen, table in lives:
        np.testing.assert_array_equal(seen.table(), table)
        places, marks = seen.with_events(events := draw.integers(200, size=30).astype(float))
        np.testing.assert_array_equal(places, np.flatnonzero(np.isin(table[:, 0], events)))
        np.testing.assert_array_equal(marks, table[places])
        assert len(seen._runs) < 6


@pytest.mark.parametrize("forgetting", [1, 0.999])
def test_users_sums_are_the_same_however_their_runs_were_merged(forgetting):
    log = impressions(2300).drop(columns="event_id").assign(user=np.arange(2300) % 400)
    log.loc[[2050, 2120, 2200], "item"] = "x", "y", "z"
    log.loc[2000:, "age"] = 40.0
    kept = logs.fit(log[:2000], reward="click", user="user", forgetting=forgetting)
    stored, most = copy.copy(kept), 0
    for first in range(2000, 2300, 10):
        stored = pickle.loads(pickle.dumps(stored))
        for model in kept, stored:
            model.update(log[first : first + 10])
        ours, theirs = (model._state.clusters for model in (kept, stored))
        np.testing.assert_allclose(ours.scores.toarray(), theirs.scores.toarray(), atol=1e-12)
        most = max(most, len(ours.runs))
    assert 2 < most < 6


@pytest.fixture
def saved(tmp_path):
    model = logs.fit(impressions(3000), reward="click", curves=False)
    model.save(tmp_path / "shop.lb")
    return model, tmp_path / "shop.lb"


@pytest.mark.parametrize("kind", ["plain", "amounts", "exact", "laplace"])
def test_a_model_without_its_history_chooses_as_the_whole_one(tmp_path, either_side, kind):
    if kind == "amounts":
        log = sales_log(3000)
        model = logs.fit(log, reward="spend", items=MARGINS, value="margin", cost="fee")
    else:
        policy = {"exact": "OFULogPlus", "laplace": "LaplaceUCB"}.get(kind)
        model = logs.fit(log := impressions(1500), reward="click", policy=policy)
    model.save(tmp_path / "shop.lb")
    light = logs.load(tmp_path / "shop.lb", history=False)
    visitors = log[model.features[1:]][:20]
    for twin in light, copy.copy(light), pickle.loads(pickle.dumps(light)):
        pd.testing.assert_frame_equal(twin.choose(visitors, seed=1), model.choose(visitors, seed=1))
        assert twin.decide(visitors.iloc[0], seed=1) == model.decide(visitors.iloc[0], seed=1)
        assert repr(twin) == repr(model)
        with pytest.raises(ValueError, match=WITHOUT):
            twin.update(log[:10])


def test_the_choose_command_reads_no_history(saved, command):
    pd.DataFrame([VISITOR]).to_csv("visitor.csv", index=False)
    expected = command("choose", saved[1], "visitor.csv", "--seed", 1).stdout
    saved[1].write_bytes(saved[1].read_bytes()[:-40] + bytes(40))
    assert command("choose", saved[1], "visitor.csv", "--seed", 1).stdout == expected


REFUSED = {
    "update": lambda model, path: model.update(impressions(10, 5000)),
    "new items": lambda model, path: model.update(items=[{"item": "new"}]),
    "save": lambda model, path: model.save(path),
    "save the policy": lambda model, path: model.policy.save(path),
    "teach the policy": lambda model, path: model.policy.update(np.zeros(model.policy.dim), 1),
    "its set": lambda model, path: model.policy.confidence_set,
    "certified": lambda model, path: model.effects(intervals="certified"),
    "rates": lambda model, path: model.item_rates(),
    "evaluate": lambda model, path: logs.evaluate(impressions(500), model),
}


@pytest.mark.parametrize("call", REFUSED.values(), ids=REFUSED)
def test_it_refuses_what_needs_the_history_and_leaves_the_file(saved, call):
    before = saved[1].read_bytes()
    with pytest.raises(ValueError, match=WITHOUT):
        call(logs.load(saved[1], history=False), saved[1])
    assert saved[1].read_bytes() == before


def test_it_reads_no_history_and_finds_damage_in_all_that_it_reads(saved):
    model, path = saved
    content = path.read_bytes()
    whole, light = (_archive.read_with_checksum(path, history)[0][2] for history in (True, False))
    end = len(content) - 32 - sum(whole[name].nbytes for name in whole.keys() - light.keys())
    assert end < len(content) / 3

    def damaged(place):
        path.write_bytes(content[:place] + bytes([content[place] ^ 1]) + content[place + 1 :])
        with pytest.raises(ValueError, match="corrupt"):
            logs.load(path)
        return path

    for place in *range(30, end, end // 20), end - 33, end - 1:
        with pytest.raises(ValueError, match="corrupt"):
            logs.load(damaged(place), history=False)
    for place in end, len(content) - 33:
        light = logs.load(damaged(place), history=False)
        assert light.decide(VISITOR, seed=0) == model.decide(VISITOR, seed=0)
    path.write_bytes(content[:-8])
    with pytest.raises(ValueError, match="truncated"):
        logs.load(path, history=False)


def test_the_bare_policy_of_a_models_file_has_its_rows(saved):
    assert len(lb.load(saved[1])._history()[1]) == 3000


@pytest.mark.parametrize("made", ["fitted", "loaded", "unpickled", "grown"])
def test_readers_do_not_wait_for_whoever_holds_the_policy(saved, made):
    model = logs.load(saved[1]) if made == "loaded" else saved[0]
    model = pickle.loads(pickle.dumps(model)) if made == "unpickled" else model
    if made == "grown":
        model.update(items=[{"item": "new"}])
    answers = []
    calls = model.choose, model.decide, lambda visitor: model.predict(visitor | {"item": "a"})
    reader = threading.Thread(target=lambda: answers.extend(call(VISITOR) for call in calls))
    with model.policy._lock:  # as a save does
        reader.start()
        reader.join(60)
        assert len(answers) == 3
