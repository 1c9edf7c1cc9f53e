"""A process may end while its daemon threads are in the core."""

import subprocess
import sys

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


def test_leaving_while_daemon_threads_work():
    done = subprocess.run([sys.executable, "-c", SCRIPT], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
