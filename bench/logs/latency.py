"""How long a server's calls take, beside the release. Each run of a job has a fresh process."""

import json
import subprocess
from collections.abc import Sequence
from pathlib import Path

import numpy as np

import latency_jobs
import release


def study(jobs: Sequence[str]) -> None:
    released = release.built()
    print(f"{'milliseconds':58}{'this build':>27}{'the release':>27}{'times faster':>16}")
    print(" " * 58 + f"{'median':>9}{'mean':>9}{'worst':>9}" * 2 + f"{'median':>8}{'mean':>8}")
    for job in jobs or latency_jobs.JOBS:
        ours, theirs = _summaries(job, None), _summaries(job, released)
        for case, own in ours.items():
            times = "".join(f"{1e3 * seconds:9.3f}" for seconds in (*own, *theirs[case]))
            ratios = "".join(f"{ratio:8.1f}" for ratio in (theirs[case] / own)[:2])
            print(f"{case:58}{times}{ratios}", flush=True)


def _summaries(job: str, folder: Path | None) -> dict[str, np.ndarray]:
    """On the package in `folder`, or with None on the one that this process has."""
    python, environment = release.python_on(folder)
    command = [python, latency_jobs.__file__, job]
    cases, used = subprocess.check_output(command, env=environment, text=True).splitlines()
    release.check_used(used, folder)
    return {
        case: np.array([np.median(seconds), np.mean(seconds), np.max(seconds)])
        for case, seconds in json.loads(cases).items()
    }
