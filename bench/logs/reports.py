"""How long the command takes to report on a large log, beside fitting it."""

import subprocess
import sys
import tempfile
import time

from made_up import big_log

COMMAND = [sys.executable, "-c", "from logitbandit._cli import main; main()"]
LINES = {
    "fit": "fit log.csv --reward click --out learnt.lb",
    "report, no model": "report log.csv --reward click --out report.html",
    "report, a model that learnt the log": "report log.csv --model learnt.lb --out report.html",
    "report, a model of other rows": "report log.csv --model other.lb --out report.html",
}


def study(rows: int, items: int) -> None:
    with tempfile.TemporaryDirectory() as folder:

        def seconds(line: str) -> float:
            start = time.perf_counter()
            subprocess.run([*COMMAND, *line.split()], cwd=folder, check=True, capture_output=True)
            return time.perf_counter() - start

        log = big_log(rows + rows // 5, items)[0]
        log[:rows].to_csv(f"{folder}/log.csv", index=False)
        log[rows:].to_csv(f"{folder}/other.csv", index=False)
        seconds("fit other.csv --reward click --out other.lb")
        times = {name: seconds(line) for name, line in LINES.items()}
    for name, own in times.items():
        print(f"{name}: {own:.1f} s, {own / times['fit']:.2f} times the fit")
