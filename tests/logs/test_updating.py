"""Late feedback and saved models: nothing is lost, and nothing is half applied."""

import copy
import os
import pickle
import signal
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest

import logitbandit as lb
from logitbandit import _thresholds, logs
from logitbandit.logs import LogWarning
from logs.shop import shop_log

pytestmark = [pytest.mark.usefixtures("either_side"), pytest.mark.may_warn(left_out=["propensity"])]

FIRST, LATER = shop_log(400), shop_log(300, seed=1)


@pytest.fixture
def model():
    return logs.fit(FIRST, reward="click", seed=0)


@pytest.fixture
def path(model, tmp_path):
    model.save(tmp_path / "model.lb")
    return tmp_path / "model.lb"


@pytest.mark.parametrize("policy", [None, "OFULogPlus"])
def test_an_update_equals_fitting_everything(policy, monkeypatch):
    model = logs.fit(FIRST, reward="click", policy=policy)
    whole = logs.fit(pd.concat([FIRST, LATER]), reward="click", policy=policy)
    monkeypatch.setattr(_thresholds, "DENSE_NUMBERS", 1000)
    assert model.update(LATER) == 300
    np.testing.assert_allclose(model.predict(LATER), whole.predict(LATER), atol=1e-3)


@pytest.mark.parametrize("policy", [None, "LaplaceUCB"])
@pytest.mark.parametrize("rows", [2**16 - 1, 2**16])
def test_a_long_log_is_learnt_and_known_again(policy, rows):
    model, log = logs.fit(FIRST, reward="click", policy=policy), shop_log(rows, seed=1)
    assert model.update(log) == rows
    assert model.policy.n_observations == 400 + rows
    with pytest.warns(LogWarning, match="count twice"):
        model.update(log)


def test_an_empty_window_changes_nothing(model):
    assert model.update(LATER.head(0)) == 0
    assert model.policy.n_observations == 400


def test_a_refused_update_changes_nothing(path):
    before = path.read_bytes()
    with pytest.raises(ValueError, match="row 299: 'click' is '5'"):
        logs.update(path, LATER.assign(click=[0] * 299 + [5]))
    assert path.read_bytes() == before


def test_suspect_feedback_is_reported(path):
    with pytest.warns(LogWarning, match="count twice"):
        logs.update(path, FIRST)
    with pytest.warns(LogWarning, match="whole time windows"):
        logs.update(path, LATER[LATER["click"] == 1])


@pytest.mark.parametrize("policy", [None, "OFULogPlus", "LaplaceThompson", "MNLUCBPlus"])
def test_copies_choose_alike(policy, tmp_path):
    model = logs.fit(FIRST, reward="click", policy=policy, epsilon=0.2)
    model.save(tmp_path / "m")
    visitors = LATER[["device", "age"]].head(10)
    expected = model.choose(visitors, seed=3)
    for twin in (
        logs.load(tmp_path / "m"),
        pickle.loads(pickle.dumps(model)),
        copy.deepcopy(model),
    ):
        pd.testing.assert_frame_equal(twin.choose(visitors, seed=3), expected)


def test_models_and_bare_policies_are_told_apart(model, path):
    np.testing.assert_array_equal(lb.load(path).estimate, model.policy.estimate)
    model.policy.save(path)
    with pytest.raises(ValueError, match="holds a bare policy"):
        logs.load(path)


def start_update(path, log, prelude):
    script = f"import os, signal, time; {prelude}; from logitbandit._cli import main; main()"
    return subprocess.Popen([sys.executable, "-c", script, "update", path, log])


def test_updates_at_once_lose_no_rows(path, link_to):
    log, link = path.with_name("later.csv"), link_to(path)
    LATER.to_csv(log, index=False)
    # A slow disk makes the two overlap, so that without the lock one would be lost.
    slow = "os.fsync = lambda _: time.sleep(0.7)"
    processes = [start_update(target, log, slow) for target in (path, link)]
    assert [process.wait() for process in processes] == [0, 0]
    assert logs.load(path).policy.n_observations == 400 + 2 * 300


@pytest.mark.skipif(os.name != "posix", reason="needs SIGKILL")
def test_a_killed_update_leaves_the_old_model_and_no_stale_lock(path):
    log = path.with_name("later.csv")
    LATER.to_csv(log, index=False)
    before = path.read_bytes()
    dying = "os.fsync = lambda _: os.kill(os.getpid(), signal.SIGKILL)"
    assert start_update(path, log, dying).wait() == -signal.SIGKILL
    assert path.read_bytes() == before
    logs.update(path, log)
    assert logs.load(path).policy.n_observations == 700


@pytest.mark.may_warn("no row where nothing happened")
@pytest.mark.parametrize("policy", [None, "LaplaceUCB"])
def test_a_shallow_copy_is_a_snapshot(policy):
    log = shop_log(500)
    model = logs.fit(log, reward="click", policy=policy)
    snapshot, before = copy.copy(model), model.predict(log)
    model.update(log.assign(click=1))
    pd.testing.assert_series_equal(snapshot.predict(log), before)
