"""Finished runs on disk, one file each, named by the digest of all that made them."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from logitbandit._archive import read_archive, write_archive
from logitbandit._simulation import Simulation

RunName = tuple[str, str, int]  # the labels of the problem and of the policy, and the seed

_KIND = "run"
_INTEGER_ARRAYS = ("choices", "outcomes")


@dataclass(frozen=True)
class Run:
    """A simulation, and the first warning of each category that it raised."""

    simulation: Simulation
    warnings: dict[str, str]


@dataclass(frozen=True)
class RunStore:
    """`problems` and `policies` give each label's digest. Labels play no part in a file's name."""

    folder: Path
    problems: Mapping[str, str]
    policies: Mapping[str, str]

    def save(self, name: RunName, run: Run) -> None:
        """Write atomically, so that an interruption leaves no half-written run."""
        arrays = {key: np.array(each, np.float64) for key, each in vars(run.simulation).items()}
        write_archive(self._path(name), _KIND, {"warnings": run.warnings}, arrays)

    def load(self, name: RunName) -> Run | None:
        """The kept run, or None if it is absent or damaged and must be made again."""
        try:
            _, header, arrays = read_archive(self._path(name))
        except (OSError, ValueError):
            return None
        values: dict[str, Any] = {
            key: each if each.ndim else each.item() for key, each in arrays.items()
        }
        values |= {key: arrays[key].astype(np.int64) for key in _INTEGER_ARRAYS}
        return Run(Simulation(**values), header["warnings"])

    def _path(self, name: RunName) -> Path:
        problem, policy, seed = name
        key = f"{self.problems[problem]} {self.policies[policy]} {seed}"
        return self.folder / f"{hashlib.sha256(key.encode()).hexdigest()[:32]}.run"
