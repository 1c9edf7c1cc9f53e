"""Time and memory of `logitbandit fit` on logs of many rows, alone and with a Dask cluster.

Each row has a time and a request id, as a server writes them. In the narrow log the model sees an
item, a device and an hour; in the wide one also a site and an age, so that few rows are equal.
The cluster is two local workers, and reads the log as a folder of twenty files. The release has
no curves or drift, so this build also fits its model, without them.
"""

import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
from distributed import Client, LocalCluster

import release
from big import FIT, measure
from logitbandit import logs
from made_up import big_log

FILES = 20


def study(rows: int, items: int) -> None:
    print("log     fit                   rows  distinct rows     MB  seconds  peak MB  of a worker")
    for shape, unused in ("narrow", ["site", "age"]), ("wide", []):
        with tempfile.TemporaryDirectory() as name:
            _study_log(Path(name), shape, rows, items, unused)


def _study_log(root: Path, shape: str, rows: int, items: int, unused: list[str]) -> None:
    folder, file = root / "parts", root / "log.csv"
    folder.mkdir()
    hashes = []
    for number in range(FILES):
        part = _part(number, rows // FILES, items).drop(columns=unused)
        part.to_csv(folder / f"{number}.csv", index=False)
        part.to_csv(file, index=False, header=not number, mode="a")
        seen = part.drop(columns=["time", "request_id"])
        hashes.append(pd.util.hash_pandas_object(seen, index=False))
    distinct = pd.concat(hashes).nunique()

    def fit(
        source: Path, how: str, *flags: str, client: Client | None = None, build: Path | None = None
    ) -> logs.Model:
        command = [*FIT, str(source), "--reward", "click", "--out", str(root / "model.lb"), *flags]
        command += ["--scheduler", client.scheduler.address] if client else []
        (seconds, peak), model = measure(command, build), logs.load(root / "model.lb")
        worker = f"{max(client.run(_peak_megabytes).values()):12.0f}" if client else ""
        print(
            f"{shape:7} {how:15} {model.policy.n_observations:10,} "
            f"{distinct:14,} {file.stat().st_size / 2**20:6.0f} "
            f"{seconds:8.1f} {peak:8.0f} {worker}",
            flush=True,
        )
        return model

    fit(file, "the release", build=release.built())
    fit(file, "its model", "--no-curves", "--no-drift")
    alone = fit(file, "one file").policy.estimate
    local = {"host": "127.0.0.1", "dashboard_address": None, "threads_per_worker": 1}
    with LocalCluster(n_workers=2, **local) as cluster, Client(cluster) as client:
        if not np.array_equal(fit(folder, "a cluster", client=client).policy.estimate, alone):
            raise SystemExit("the cluster gave another model")


def _part(number: int, rows: int, items: int) -> pd.DataFrame:
    numbers = np.arange(number * rows, (number + 1) * rows)
    times = np.datetime64("2025-03-01") + numbers * np.timedelta64(100, "ms")
    log = big_log(rows, items, seed=100 + number)[0]
    return log.assign(time=times, request_id=np.char.add("r", numbers.astype(str)))


def _peak_megabytes() -> float:
    """Linux's own count, which unlike `resource` does not start from the parent's."""
    status = Path("/proc/self/status").read_text()
    return int(status.split("VmHWM:")[1].split()[0]) / 2**10
