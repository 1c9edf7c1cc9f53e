"""Finished runs on disk, one file each, named by the digest of all that made them."""

from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any

import numpy as np

from logitbandit._archive import read_archive, write_archive
from logitbandit._simulation import Simulation

_KIND = "run"
_INTEGER_ARRAYS = ("choices", "outcomes")


@dataclass(frozen=True)
class Run:
    """A simulation, and the first warning of each category that it raised."""

    simulation: Simulation
    warnings: dict[str, str]


def save_run(path: Path, run: Run) -> None:
    """Write atomically, so that an interruption leaves no half-written run."""
    arrays = {
        field.name: np.array(getattr(run.simulation, field.name), dtype=np.float64)
        for field in fields(Simulation)
    }
    write_archive(path, _KIND, {"warnings": run.warnings}, arrays)


def load_run(path: Path) -> Run | None:
    """The kept run, or None if it is absent or damaged and must be made again."""
    try:
        _, header, arrays = read_archive(path)
    except (OSError, ValueError):
        return None
    values: dict[str, Any] = {
        name: array if array.ndim else array.item() for name, array in arrays.items()
    }
    values |= {name: arrays[name].astype(np.int64) for name in _INTEGER_ARRAYS}
    return Run(Simulation(**values), header["warnings"])
