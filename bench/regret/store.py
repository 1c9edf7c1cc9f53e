"""Finished runs, one line each, in a file that only grows. Several processes may share it."""

import json
from contextlib import suppress
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any, NamedTuple


class Key(NamedTuple):
    study: str
    problem: str
    rule: str


@dataclass(frozen=True)
class Run:
    regret: float
    seconds: float  # of CPU, the simulation included
    warnings: list[str]  # their categories


class Store:
    def __init__(self, path: Path) -> None:
        self._path, self._read = path, 0
        self._runs: dict[Key, dict[int, Run]] = {}

    def add(self, key: Key, seed: int, run: Run) -> None:
        self._append(key._asdict() | {"seed": seed} | asdict(run))

    def forget(self, key: Key) -> None:
        self._append(key._asdict() | {"forget": True})

    def runs(self, key: Key) -> dict[int, Run]:
        """By seed."""
        self._catch_up()
        return self._runs.get(key, {})

    def keys(self) -> list[Key]:
        self._catch_up()
        return list(self._runs)

    def _append(self, record: dict[str, Any]) -> None:
        self._path.parent.mkdir(parents=True, exist_ok=True)
        with self._path.open("ab", buffering=0) as file:  # one write, so lines never interleave
            file.write(f"{json.dumps(record)}\n".encode())

    def _catch_up(self) -> None:
        with suppress(FileNotFoundError), self._path.open("rb") as file:
            file.seek(self._read)
            for line in file:
                if not line.endswith(b"\n"):  # still being written
                    return
                self._read += len(line)
                with suppress(json.JSONDecodeError):  # cut short by a crash, so it is run again
                    self._take(json.loads(line))

    def _take(self, record: dict[str, Any]) -> None:
        key = Key(*(record.pop(field) for field in Key._fields))
        if record.get("forget"):
            self._runs.pop(key, None)
        else:
            seed = record.pop("seed")
            self._runs.setdefault(key, {})[seed] = Run(**record)
