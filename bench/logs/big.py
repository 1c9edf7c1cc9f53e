"""`logitbandit fit` with no options, beside a tuned Vowpal Wabbit; then `choose`; then scaling.

Fits are timed by the wall clock, and may use every core. The release fits a smaller model,
without curves.
"""

import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pandas as pd

import release
import vowpal
from logitbandit import logs
from made_up import big_log, excess_log_loss, held_out

REPEATS, REQUESTS = 3, 20_000
FIT = ["-c", "from logitbandit._cli import main; main()", "fit"]
_WHERE = ["-c", "import logitbandit; print(logitbandit.__file__)"]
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
        command = _command(folder)
        one = min(measure(command, threads=1) for _ in range(REPEATS))
        old = min(measure(command, release.built()) for _ in range(REPEATS))
        for label, (own, megabytes) in ("on one thread", one), ("the release", old):
            print(f"{label:>41} {own:6.2f} {megabytes:8.0f}", flush=True)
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
    big_log(rows, items)[0].to_csv(folder / "train.csv", index=False)
    seconds, megabytes = min(measure(_command(folder)) for _ in range(REPEATS))
    model, (later, rates) = logs.load(folder / "model.lb"), held_out(items)
    loss = excess_log_loss(rates, model.predict(later).to_numpy())
    visitors = later.drop(columns=["item", "click"]).drop_duplicates().head(REQUESTS)
    choice = min(_seconds_a_choice(model, visitors) for _ in range(REPEATS))
    print(
        f"{rows:9,} {items:6,} {model.policy.dim:11,} {loss:12.2f} {seconds:6.2f} "
        f"{megabytes:8.0f} {1e6 * choice:22.0f}",
        flush=True,
    )
    return loss, seconds


def _command(folder: Path) -> list[str]:
    return [*FIT, str(folder / "train.csv"), "--reward", "click", "--out", str(folder / "model.lb")]


def measure(
    arguments: list[str], build: Path | None = None, threads: int | None = None
) -> tuple[float, float]:
    """Seconds and peak megabytes of a whole run of Python, on this build or on that in `build`."""
    python, inherited = release.python_on(build)
    environment = {name: text for name, text in inherited.items() if "_NUM_THREADS" not in name}
    environment |= {"OMP_NUM_THREADS": str(threads)} if threads else {}

    def output_of(*given: str) -> str:
        command = [python, *given]
        done = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
        if done.returncode:
            sys.exit(done.stderr)
        return done.stdout

    release.check_used(str(Path(output_of(*_WHERE).strip()).parents[1]), build)
    seconds, peak = json.loads(output_of("-c", _WATCHER, python, *arguments))
    return seconds, peak / (2**20 if sys.platform == "darwin" else 2**10)


def _seconds_a_choice(model: logs.Model, visitors: pd.DataFrame) -> float:
    """The visitors all differ, so none is answered from another's work."""
    start = time.process_time()
    model.choose(visitors)
    return (time.process_time() - start) / len(visitors)
