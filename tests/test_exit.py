"""A process may end while its daemon threads are in the core."""

import subprocess
import sys

import pytest

SCRIPT = """
import threading, time
import numpy as np
import logitbandit as lb

rng = np.random.default_rng(0)
arms, clicks = rng.normal(size=(2000, 20)) / 20, rng.integers(2, size=2000)
dense, sparse, exact = lb.LaplaceUCB(20, 5), lb.AdaptiveUCB(20), lb.OFULogPlus(20, 5)
exact.update(arms, clicks)


def repeat(call, running):
    while True:
        running.set()
        call()


class Lingering:  # so that the threads ask for the GIL while Python is exiting
    def __del__(self, sleep=time.sleep):
        sleep(0.3)


for call in (
    lambda: dense.update(arms, clicks),
    lambda: sparse.update(np.asfortranarray(arms), clicks),
    lambda: exact.scores(arms),  # long enough to look for Ctrl-C
):
    running = threading.Event()
    threading.Thread(target=repeat, args=(call, running), daemon=True).start()
    running.wait()
time.sleep(0.1)
time.lingering = Lingering()
"""


# Dropping the reader takes the GIL within a destructor of Arrow's.
IN_ARROW = """
import io, pyarrow as pa, pyarrow.parquet as pq
pq.write_table(pa.table({"a": [1]}), file := io.BytesIO())


def read(running):
    dense.scores(arms)
    repeat(lambda: pq.ParquetFile(pa.BufferReader(file.getvalue())), running)


for _ in range(8):
    threading.Thread(target=read, args=(running := threading.Event(),), daemon=True).start()
    running.wait()
"""


@pytest.mark.parametrize("script", [SCRIPT, SCRIPT + IN_ARROW], ids=["core", "arrow"])
def test_leaving_while_daemon_threads_work(script):
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
