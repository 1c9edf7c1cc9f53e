"""Finished runs on disk, one file each, named by the digest of all that made them."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from logitbandit._archive import read_archive, write_archive
from logitbandit._simulation import Simulation
from logitbandit._warnings import warn
from logitbandit.experiments._fingerprint import Fingerprint

RunName = tuple[str, str, int]  # the labels of the problem and of the policy, and the seed

_KIND = "run"
# A file holds only floats.
_TYPES = {"choices": np.int64, "outcomes": np.int64, "recorded_rounds": np.int64, "covered": bool}


@dataclass(frozen=True)
class Run:
    """A simulation, and the first warning of each category that it raised."""

    simulation: Simulation
    warnings: dict[str, str]


class RunStore:
    """`problems` and `policies` are keyed by label. Labels play no part in a file's name.

    `recording` says what the runs record, if anything.
    """

    def __init__(
        self,
        folder: Path,
        problems: Mapping[str, object],
        policies: Mapping[str, object],
        recording: str = "",
    ) -> None:
        self.folder = folder
        self._recording = recording
        self._problems = {label: Fingerprint(each) for label, each in problems.items()}
        self._policies = {label: Fingerprint(each) for label, each in policies.items()}
        self._reported: set[str] = set()

    def can_keep(self, name: RunName) -> bool:
        """Whether the run has a digest to be trusted. If not, warn once."""
        problem, policy, _ = name
        for label, each in (problem, self._problems[problem]), (policy, self._policies[policy]):
            if obstacle := each.obstacle():
                message = f"runs of {label!r} cannot be resumed: {obstacle}"
                if message not in self._reported:
                    self._reported.add(message)
                    warn(message, UserWarning)
                return False
        return True

    def save(self, name: RunName, run: Run) -> None:
        """Write atomically, so that an interruption leaves no half-written run."""
        fields = vars(run.simulation).items()
        arrays = {key: np.array(each, np.float64) for key, each in fields if each is not None}
        write_archive(self._path(name), _KIND, {"warnings": run.warnings}, arrays)

    def load(self, name: RunName) -> Run | None:
        """The kept run, or None if it is absent or damaged and must be made again."""
        if not self.can_keep(name):
            return None
        try:
            _, header, arrays = read_archive(self._path(name))
        except (OSError, ValueError):
            return None
        values: dict[str, Any] = {
            key: each if each.ndim else each.item() for key, each in arrays.items()
        }
        values |= {key: arrays[key].astype(kind) for key, kind in _TYPES.items() if key in arrays}
        return Run(Simulation(**values), header["warnings"])

    def _path(self, name: RunName) -> Path:
        problem, policy, seed = name
        key = f"{self._problems[problem].digest} {self._policies[policy].digest} {seed}"
        key += self._recording
        return self.folder / f"{hashlib.sha256(key.encode()).hexdigest()[:32]}.run"
