"""A command whose output is cut short, or whose cluster has no workers, says so."""

import os
import subprocess
import sys
import threading
import warnings

import click.core
import pandas as pd
import pytest

from logitbandit import _cluster, logs
from logitbandit._cli import main

resource = pytest.importorskip("resource")
LOG = pd.DataFrame({"item": list("aabb") * 10, "device": list("xyxyy") * 8, "click": [0, 1] * 20})


@pytest.fixture
def run(tmp_path):
    logs.fit(LOG, reward="click").save(tmp_path / "m.lb")
    LOG[:20].to_csv(tmp_path / "log.csv", index=False)
    LOG[["device"]].to_csv(tmp_path / "visitors.csv", index=False)

    def run(line, unbuffered="1", before=None, to="out"):
        with (tmp_path / to).open("wb") as out:
            done = subprocess.run(
                [sys.executable, "-Bc", "from logitbandit._cli import main; main()", *line.split()],
                stdout=out,
                stderr=subprocess.PIPE,
                text=True,
                cwd=tmp_path,
                env=os.environ | {"PYTHONUNBUFFERED": unbuffered},
                preexec_fn=before,
            )
        return done.returncode, done.stderr

    return run


def limit_files():
    resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))


@pytest.mark.parametrize(
    ("line", "unbuffered"), [("choose m.lb visitors.csv", "1"), ("--help", "1"), ("--help", "")]
)
def test_output_that_is_cut_short_is_an_error(run, line, unbuffered):
    error = "Error: the output was cut short: File too large\n"
    assert run(line, unbuffered, limit_files) == (1, error)


def test_closed_output_is_an_error(run):
    code, said = run("--version", before=lambda: os.close(1))
    assert (code, said.startswith("Error: the output was cut short")) == (1, True)


@pytest.mark.skipif(sys.platform != "linux", reason="it needs /dev/full")
def test_an_update_that_was_saved_does_not_fail_for_its_receipt(run):
    code, said = run("update m.lb log.csv", to="/dev/full")
    assert code == 0
    assert "cut short: No space left on device. It was to say: added 20 rows" in said


def test_a_pattern_stays_whole_on_windows(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for day in 0, 1:
        LOG[day * 20 : day * 20 + 20].to_csv(f"day{day}.csv", index=False)
    monkeypatch.setattr(click.core, "os", type(os)("os"))
    vars(click.core.os).update(vars(os), name="nt")
    monkeypatch.setattr(sys, "argv", ["lb", "fit", "day*.csv", "--reward", "click", "--out", "m"])
    main(standalone_mode=False)
    assert logs.load("m").policy.n_observations == 40


@pytest.mark.parametrize("workers", [0, 1], ids=["from the start", "later"])
def test_a_cluster_with_no_workers_says_so_and_waits(monkeypatch, workers):
    distributed = pytest.importorskip("distributed")
    monkeypatch.setattr(_cluster, "_PATIENCE", 0.05)
    said, heard = [], threading.Event()
    options = {
        "processes": False,
        "protocol": "tcp://",
        "host": "127.0.0.1",
        "dashboard_address": None,
    }
    with (
        distributed.LocalCluster(n_workers=workers, threads_per_worker=1, **options) as cluster,
        warnings.catch_warnings(action="ignore"),
    ):
        warnings.simplefilter("always", RuntimeWarning)
        warnings.showwarning = lambda message, *_: (said.append(str(message)), heard.set())
        with _cluster.connected(cluster.scheduler_address) as client:
            assert len(said) == 1 - workers
            cluster.scale(0)
            assert heard.wait(60)
            cluster.scale(1)
            assert list(_cluster.in_order(client, [int])) == [0]
    assert len(said) == 1
    assert f"{cluster.scheduler_address} has no workers" in said[0]
