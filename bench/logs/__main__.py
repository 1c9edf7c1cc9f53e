"""Time and peak memory of `logitbandit fit` as the log grows to a million rows.

python bench/logs [--rows 1000000]
"""

import argparse
import os
import subprocess
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from made_up import write_log

FIT = [sys.executable, "-c", "from logitbandit._cli import main; main()", "fit"]
CASES = {
    "default": [],
    "exact": [
        "--policy",
        "OFULogPlus",
        "--features",
        "item,device,score",
        "--interactions",
        "none",
    ],
}


def measure(log: Path, options: list[str]) -> tuple[float, float, str]:
    """CPU seconds and peak megabytes of one whole command, and the policy that it made."""
    command = [*FIT, str(log), "--reward", "click", "--out", str(log.with_suffix(".lb")), *options]
    environment = os.environ | {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    with tempfile.TemporaryFile("w+") as output:
        process = subprocess.Popen(command, stdout=output, stderr=output, env=environment)
        _, status, usage = os.wait4(process.pid, 0)
        output.seek(0)
        lines = output.read().splitlines()
    if status:
        sys.exit("\n".join(lines))
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return usage.ru_utime + usage.ru_stime, megabytes, next(s for s in lines if "parameters," in s)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=1_000_000, help="rows of the largest log")
    largest = parser.parse_args().rows
    print(f"{'case':8} {'rows':>10} {'CPU s':>7} {'peak MB':>8}  model")
    # A child starts with its parent's peak memory, so the parent must never hold a log.
    with tempfile.TemporaryDirectory() as folder, ProcessPoolExecutor(1) as writer:
        log = Path(folder) / "log.csv"
        for rows in (largest // 4, largest // 2, largest):
            writer.submit(write_log, log, rows).result()
            for case, options in CASES.items():
                seconds, megabytes, model = measure(log, options)
                print(f"{case:8} {rows:10,} {seconds:7.1f} {megabytes:8.0f}  {model}", flush=True)


if __name__ == "__main__":
    main()
