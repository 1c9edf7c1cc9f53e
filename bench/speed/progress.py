"""This build against the released one. Each run of a job has a fresh process."""

import subprocess
from collections.abc import Iterator
from pathlib import Path

import jobs
import release
from report import row, speed_up

TURNS = 3


def seconds_on(folder: Path | None, job: str) -> float:
    """Runs the job on the package in `folder`, or with None on the one that this process has."""
    python, environment = release.python_on(folder)
    printed = subprocess.check_output([python, jobs.__file__, job], env=environment, text=True)
    seconds, used = printed.strip().split(maxsplit=1)
    release.check_used(used, folder)
    return float(seconds)


def against_release() -> Iterator[str]:
    """The best time of each side. They take turns, so that drift hits both alike."""
    if not release.is_available():
        yield row(
            "against the release", "skipped", f"needs a git clone with {release.COMMIT}", "", ""
        )
        return
    sides = None, release.built()
    for name, job in jobs.JOBS.items():
        turns = [[seconds_on(side, name) for side in sides] for _ in range(TURNS)]
        ours, theirs = map(min, zip(*turns, strict=True))
        yield speed_up(f"{name}, against the release", ours, theirs, job.target)
