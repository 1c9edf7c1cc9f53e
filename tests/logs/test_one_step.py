"""An update takes effect whole or not at all, and whoever stops it is told which."""

import copy
import os
import signal

import pytest

from logitbandit import _thresholds, logs
from logitbandit.logs import LogWarning
from logs.interrupting import at_step
from logs.shop import plain_log

pytestmark = pytest.mark.may_warn("for the id of an impression", "has the new")

FIRST = plain_log(300).assign(event_id=range(300))
LATER = plain_log(60, seed=1).assign(event_id=range(300, 360))
POLICIES = [None, "LaplaceUCB", "OFULogPlus"]


@pytest.fixture
def path(tmp_path):
    logs.fit(FIRST, reward="click", seed=0).save(tmp_path / "shop.lb")
    return tmp_path / "shop.lb"


def stored(model, folder):
    model.save(folder / "stored.lb")
    return (folder / "stored.lb").read_bytes()


def some_steps(job):
    """A spread of them, and all the last ones."""
    with at_step(lambda _: False) as steps:
        job()
    return [*range(1, len(steps) - 20, len(steps) // 25), *range(len(steps) - 20, len(steps) + 1)]


@pytest.mark.parametrize("policy", POLICIES)
@pytest.mark.parametrize("later", [LATER, LATER.replace("c", "d")], ids=["same items", "new item"])
def test_an_interrupt_leaves_all_or_nothing(policy, later, tmp_path, monkeypatch):
    model = logs.fit(FIRST, reward="click", policy=policy, seed=0)
    monkeypatch.setattr(_thresholds, "DENSE_NUMBERS", 300)
    done = copy.copy(model)
    done.update(later)
    ends, found = (stored(copy.copy(model), tmp_path), stored(done, tmp_path)), set()
    counted = copy.copy(model)
    for step in some_steps(lambda: counted.update(later)):
        stopped = copy.copy(model)
        with pytest.raises(KeyboardInterrupt) as stop, at_step(step.__eq__):
            stopped.update(later)
        found.add(learnt := "already learnt 60 rows" in str(getattr(stop.value, "__notes__", "")))
        assert stored(stopped, tmp_path) == ends[learnt]
    assert False in found


def test_an_interrupt_after_the_step_says_so():
    class Stopped(logs.Model):
        def __setattr__(self, name, value):
            super().__setattr__(name, value)
            raise KeyboardInterrupt

    model = object.__new__(Stopped)
    vars(model).update(vars(logs.fit(FIRST, reward="click")))
    with pytest.raises(KeyboardInterrupt) as stop:
        model.update(LATER)
    assert stop.value.__notes__ == ["It had already learnt 60 rows; do not resend them."]
    assert model.policy.n_observations == 360


@pytest.mark.parametrize("policy", [None, "OFULogPlus"])
def test_a_warning_that_is_an_error_comes_before_the_step(policy, tmp_path):
    with pytest.warns(LogWarning, match="norm bound"):
        model = logs.fit(FIRST, reward="click", policy=policy, norm_bound=0.5, seed=0)
    before = stored(model, tmp_path)
    with pytest.raises(LogWarning, match="norm bound"):
        model.update(LATER)
    assert stored(model, tmp_path) == before


@pytest.mark.parametrize("policy", POLICIES)
def test_an_update_leaves_the_old_policy_and_keeps_its_attributes(policy):
    model = logs.fit(FIRST, reward="click", policy=policy)
    old = model.policy
    old.note = "mine"
    model.update(LATER)
    assert (old.n_observations, model.policy.n_observations) == (300, 360)
    assert model.policy.note == "mine"


def test_a_change_from_within_an_update_is_not_lost():
    model = logs.fit(FIRST, reward="click")
    learning = at_step(lambda _: steps[-1] == "Learner.learn", lambda: model.retire("c"))
    with pytest.raises(RuntimeError, match="no row was learnt"), learning as steps:
        model.update(LATER)
    assert model.update(LATER) == 60
    assert set(model.choose([{"device": "pc"}], top=3)["item"]) == {"a", "b"}


def test_a_log_with_more_ids_than_are_kept_can_be_sent_again_and_again(monkeypatch):
    monkeypatch.setattr(_thresholds, "REMEMBERED_EVENTS", 100)
    model = logs.fit(FIRST, reward="click")
    with pytest.warns(LogWarning, match="skipped 300 rows"):
        assert [model.update(FIRST) for _ in range(3)] == [0, 0, 0]


def test_an_interrupted_update_of_a_file_says_whether_it_saved(path):
    before, found = path.read_bytes(), set()
    logs.update(path, LATER)
    after = path.read_bytes()
    path.write_bytes(before)
    for step in some_steps(lambda: logs.update(path, LATER)):
        path.write_bytes(before)
        with pytest.raises(KeyboardInterrupt) as stop, at_step(step.__eq__):
            logs.update(path, LATER)
        found.add(saved := "already added 60 rows" in str(getattr(stop.value, "__notes__", "")))
        assert path.read_bytes() == (after if saved else before)
    # Windows syncs no folder, so no step follows the replacement. test_windows.py interrupts there.
    assert found == ({False} if os.name == "nt" else {False, True})


@pytest.mark.parametrize("saved", [False, True])
def test_ctrl_c_stops_the_command_only_until_it_saves(saved, path, command):
    LATER.to_csv("later.csv", index=False)
    handler, first = signal.getsignal(signal.SIGINT), path.stat().st_ino

    def has_come(_):
        return path.stat().st_ino != first if saved else any(path.parent.glob(".*.tmp"))

    with at_step(has_come, lambda: signal.raise_signal(signal.SIGINT)):
        result = command("update", "shop.lb", "later.csv", fails=not saved)
    assert result.output == ("added 60 rows to shop.lb\n" if saved else "Interrupted.\n")
    assert logs.load(path).policy.n_observations == (360 if saved else 300)
    assert signal.getsignal(signal.SIGINT) is handler


@pytest.mark.parametrize("origin", ["loaded", "saved", "linked"])
def test_saving_over_what_another_added_warns_first(origin, path, link_to):
    if origin == "saved":
        (model := logs.fit(FIRST, reward="click")).save(path)
    elif origin == "linked":
        model = logs.load(link_to(path))
    else:
        model = logs.load(path)
    logs.update(path, LATER)
    model.retire("a")
    for _ in range(2):
        with pytest.raises(LogWarning, match=r"shop\.lb has changed since"):
            model.save(path)
    assert logs.load(path).policy.n_observations == 360
    with pytest.warns(LogWarning, match="discards those changes"):
        model.save(path)
    model.save(path)
    assert logs.load(path).policy.n_observations == 300


@pytest.mark.parametrize("loaded", [False, True])
def test_saving_over_its_own_work_is_silent(loaded, path, monkeypatch):
    def full_disk(_):
        raise OSError(28, "No space left on device")

    model = logs.load(path) if loaded else logs.fit(FIRST, reward="click")
    for start in range(0, 60, 20):
        model.update(LATER[start : start + 20])
        with monkeypatch.context() as patch:
            patch.setattr(os, "fsync", full_disk)
            with pytest.raises(OSError, match="No space"):
                model.save(path)
        copy.copy(model).save(path)  # as a thread that saves a snapshot would
    os.utime(path, (0, 0))
    model.save(path)
    path.unlink()
    model.save(path)
    logs.fit(FIRST, reward="click").save(path)  # a new model is meant to replace it


def test_saving_over_a_restored_file_warns(path):
    model, backup = logs.load(path), path.read_bytes()
    model.update(LATER)
    model.save(path)
    path.write_bytes(backup)
    with pytest.warns(LogWarning, match="has changed since"):
        model.save(path)
