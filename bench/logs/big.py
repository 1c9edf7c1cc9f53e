"""`logitbandit fit` with no options, beside a tuned Vowpal Wabbit; then `choose`; then scaling.

Fits are timed by the wall clock, and may use every core.
"""

import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pandas as pd

import vowpal
from logitbandit import logs
from made_up import big_log, excess_log_loss, held_out

REPEATS, REQUESTS = 3, 20_000
FIT = [sys.executable, "-c", "from logitbandit._cli import main; main()", "fit"]
# A child starts with its parent's peak memory, so a small process must stand in between.
_WATCHER = """
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], stdout=sys.stderr, check=True)
print([time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss])
"""


def study(rows: int, items: int) -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        peer_loss, peer_seconds = _tuned_peer(rows, items, folder)
        print("\n     rows  items  parameters  excess loss      s  peak MB  microseconds a choice")
        loss, seconds = _ours(rows, items, folder)
        _ours(rows // 10, items, folder)
        _ours(rows, items // 10, folder)
    print(
        f"\nbeside the best setting of Vowpal Wabbit: {loss / peer_loss:.2f} of its excess log "
        f"loss, in {seconds / peer_seconds:.1f} times its time"
    )


def _tuned_peer(rows: int, items: int, folder: Path) -> tuple[float, float]:
    """The setting is chosen on the test rows themselves, which favours the peer."""
    train, test = folder / "train.vw", folder / "test.vw"
    later, rates = held_out(items)
    vowpal.write(big_log(rows, items)[0], train)
    vowpal.write(later, test)
    print(f"{'Vowpal Wabbit':32} excess loss      s")
    losses = {}
    for setting in vowpal.SETTINGS:
        seconds = vowpal.fit(train, setting)
        losses[setting] = excess_log_loss(rates, vowpal.predict(train, test))
        print(f"{setting or '(default)':32} {losses[setting]:11.2f} {seconds:6.2f}", flush=True)
    best = min(losses, key=losses.__getitem__)
    seconds = min(vowpal.fit(train, best) for _ in range(REPEATS))
    print(f"{f'the best, quickest of {REPEATS}':32} {losses[best]:11.2f} {seconds:6.2f}")
    return losses[best], seconds


def _ours(rows: int, items: int, folder: Path) -> tuple[float, float]:
    log, path = folder / "train.csv", folder / "model.lb"
    big_log(rows, items)[0].to_csv(log, index=False)
    command = [*FIT, str(log), "--reward", "click", "--out", str(path)]
    seconds, megabytes = min(measure(command) for _ in range(REPEATS))
    model, (later, rates) = logs.load(path), held_out(items)
    loss = excess_log_loss(rates, model.predict(later).to_numpy())
    visitors = later.drop(columns=["item", "click"]).drop_duplicates().head(REQUESTS)
    choice = min(_seconds_a_choice(model, visitors) for _ in range(REPEATS))
    print(
        f"{rows:9,} {items:6,} {model.policy.dim:11,} {loss:12.2f} {seconds:6.2f} "
        f"{megabytes:8.0f} {1e6 * choice:22.0f}",
        flush=True,
    )
    return loss, seconds


def measure(command: list[str]) -> tuple[float, float]:
    """Seconds and peak megabytes of one whole command."""
    watched = [sys.executable, "-c", _WATCHER, *command]
    result = subprocess.run(watched, capture_output=True, text=True, check=False)
    if result.returncode:
        sys.exit(result.stderr)
    seconds, peak = json.loads(result.stdout)
    return seconds, peak / (2**20 if sys.platform == "darwin" else 2**10)


def _seconds_a_choice(model: logs.Model, visitors: pd.DataFrame) -> float:
    """The visitors all differ, so none is answered from another's work."""
    start = time.process_time()
    model.choose(visitors)
    return (time.process_time() - start) / len(visitors)
