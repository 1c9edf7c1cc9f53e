"""A refit may use several cores, and gives the same numbers with any count of them."""

import multiprocessing
import os
import subprocess
import sys
import threading
from pathlib import Path

import numpy as np
import pytest
from scipy.sparse import csr_array
from threadpoolctl import threadpool_info, threadpool_limits

import logitbandit as lb

ENTRIES = 8  # in a row
ROWS_FOR_TWO_PARTS = 2**18 // ENTRIES
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="it reads /proc, or forks")


def history(rows, dim, outcomes=1):
    rng = np.random.default_rng(0)
    width = dim // ENTRIES
    features = rng.integers(width, size=(rows, ENTRIES)) + width * np.arange(ENTRIES)
    starts = np.arange(0, features.size + 1, ENTRIES)
    X = csr_array((rng.normal(size=features.size), features.ravel(), starts), shape=(rows, dim))
    logits = np.c_[np.zeros(rows), X @ rng.normal(0, 0.3, (dim, outcomes))]
    return X, (logits + rng.gumbel(size=logits.shape)).argmax(axis=1)


def fitted(X, y, outcomes=1):
    policy = lb.AdaptiveUCB(X.shape[1], rewards=np.arange(1, outcomes + 1), seed=0)
    policy.update(X, y)
    return policy


def limit_here():
    (ours,) = [pool for pool in threadpool_info() if pool["user_api"] == "logitbandit"]
    return ours["num_threads"]


@pytest.mark.parametrize(("dim", "outcomes"), [(40, 1), (40, 2), (1200, 1), (800, 2)])
def test_the_number_of_threads_changes_no_bit(dim, outcomes):
    X, y = history(5 * ROWS_FOR_TWO_PARTS, dim, outcomes)
    saved = []
    for threads in 1, 2, 7:
        with threadpool_limits(threads, "logitbandit"):
            saved.append(fitted(X, y, outcomes)._core.save())
    for name, array in saved[0].items():
        assert all(np.array_equal(array, other[name]) for other in saved[1:]), name


@pytest.mark.parametrize("rows", [ROWS_FOR_TWO_PARTS - 1, ROWS_FOR_TWO_PARTS, 140_001])
def test_every_row_counts_whatever_the_parts(rows):
    X, y = history(rows, 40)
    with threadpool_limits(3, "logitbandit"):
        policy = fitted(X, y)
    p, precision = 1 / (1 + np.exp(-X @ policy.estimate)), policy.prior_scales**-2
    assert np.abs(X.T @ (p - y) + precision * policy.estimate).max() < 0.01  # a row adds about 0.4
    hessian = (X.T @ X.multiply((p * (1 - p))[:, None])).toarray() + np.diag(precision)
    widths = np.diff(policy.effect_interval(np.eye(40))).ravel()
    np.testing.assert_allclose(widths, 2 * 1.959964 * np.diag(np.linalg.inv(hessian)) ** 0.5, 1e-5)


def most_threads_during(job):
    counts, done = [], threading.Event()

    def watch():
        while not done.is_set():
            counts.append(len(list(Path("/proc/self/task").iterdir())))

    watcher = threading.Thread(target=watch)
    watcher.start()
    try:
        job()
    finally:
        done.set()
        watcher.join()
    return max(counts)


@on_linux
def test_threadpoolctl_limits_the_threads():
    X, y = history(10 * ROWS_FOR_TWO_PARTS, 40)
    before, most = limit_here(), {}
    for threads in 1, 3:
        with threadpool_limits(threads, "logitbandit"):
            most[threads] = most_threads_during(lambda: fitted(X, y))
    assert most[3] > most[1]
    with threadpool_limits(5):
        assert limit_here() == 5
    assert limit_here() == before


@on_linux
@pytest.mark.parametrize("asked", ["1", "1,4", "9999", "0", "many", ""])
def test_the_default_is_the_usable_cores_or_omp_num_threads(asked):
    script = "import logitbandit, threadpoolctl as t\n"
    script += (
        "print(t.ThreadpoolController().select(user_api='logitbandit').info()[0]['num_threads'])"
    )
    environment = os.environ | {"OMP_NUM_THREADS": asked}
    printed = subprocess.check_output([sys.executable, "-c", script], env=environment)
    assert int(printed) == (1 if asked.startswith("1") else len(os.sched_getaffinity(0)))


def estimate_of(X, y):
    return fitted(X, y).estimate


@on_linux
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_child_forked_after_threads_ran_uses_its_own():
    X, y = history(2 * ROWS_FOR_TWO_PARTS, 40)
    with threadpool_limits(2, "logitbandit"):
        expected = estimate_of(X, y)
        with multiprocessing.get_context("fork").Pool(1) as pool:
            assert np.array_equal(pool.apply_async(estimate_of, (X, y)).get(60), expected)
