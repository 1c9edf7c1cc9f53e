"""Read experiment files. docs/experiments.md describes their tables.

The top level holds `problems`, `policies`, and optionally `seeds` (10 by default), `record`,
`record_every` and `format = 1`. A file is UTF-8, or UTF-16 or UTF-32 with a byte-order mark.

The key `sweep` makes a `Sweep`, and a list outside it is one argument. A user's class that has an
argument `sweep` is passed the key like any other. So is one that takes **kwargs and does not name
the swept argument, with a warning. Those can be swept from Python.
"""

import re
import tomllib
from collections.abc import Iterable, Mapping
from functools import partial
from pathlib import Path
from typing import Any

from logitbandit._byte_order import marked_encoding
from logitbandit._policies.registry import POLICIES
from logitbandit._warnings import warn
from logitbandit.experiments._errors import located, unknown
from logitbandit.experiments._fingerprint import Fingerprint
from logitbandit.experiments._names import (
    ENVIRONMENTS,
    Factory,
    importing_from,
    resolve,
)
from logitbandit.experiments._setup import Problem, parameters, takes_any_keyword
from logitbandit.experiments._sweep import PROBLEM_SETTINGS, Sweep

_FORMAT = 1
# What word processors and web pages put in place of plain characters.
_LOOKALIKES = {
    "\xa0": "no-break space with a plain one",
    "\u201c": "curly quotes with straight ones",
    "\u2212": "typeset minus sign with a hyphen",
}


def bundled_files() -> dict[str, Path]:
    return {path.stem: path for path in sorted(Path(__file__).with_name("problems").glob("*.toml"))}


def bundled_path(name: str) -> Path:
    files = bundled_files()
    if name not in files:
        raise unknown("bundled experiment", name, files)
    return files[name]


def read_experiment(content: bytes, folder: Path) -> dict[str, Any]:
    """The arguments of `Experiment`. The user's modules are looked for in `folder` first."""
    settings = _parse(_decode(content))
    if (version := settings.pop("format", _FORMAT)) != _FORMAT:
        raise ValueError(f"format is {version!r}, but this release reads format = {_FORMAT}")
    if "sweep" in settings:
        raise ValueError("put sweep under the heading of the policy or problem that it varies")
    _check_keys(settings, ("format", "seeds", "record", "record_every", "problems", "policies"))
    with importing_from(folder):
        for section, read in ("problems", _problem), ("policies", _policy):
            tables = settings.get(section)
            if not (tables and isinstance(tables, dict)):
                raise ValueError(f'give at least one table headed [{section}."a label"]')
            for label, table in tables.items():
                with located(f'[{section}."{label}"]'):
                    if not isinstance(table, dict):
                        raise ValueError(f'put settings under a heading [{section}."a label"]')
                    tables[label] = read(table)
        Fingerprint(settings)  # this imports now whatever the user's functions import later
    return settings


def _decode(content: bytes) -> str:
    """TOML is UTF-8, but Windows editors and shells write other encodings with a mark."""
    try:
        text = content.decode(marked_encoding(content) or "utf-8")
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise ValueError(f"line {line} is not UTF-8 text; save the file as UTF-8") from None
    if "\0" in text:
        raise ValueError("the file is not UTF-8 text; save it as UTF-8")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _parse(text: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        place = re.search(r"at line (\d+)", str(error))
        line = text.split("\n")[int(place[1]) - 1] if place else ""
        hints = [f"; replace the {name}" for mark, name in _LOOKALIKES.items() if mark in line]
        shown = f" in {line!r:.80}" if line else ""
        raise ValueError(f"not valid TOML: {error}{shown}{''.join(hints)}") from None


def _problem(table: dict[str, Any]) -> Problem | Sweep:
    values = _pop_sweep("environment", table, ENVIRONMENTS, PROBLEM_SETTINGS)
    # The sweep replaces these in each of its problems.
    table |= {key: 1 for key in _lists(values or {}) if key in PROBLEM_SETTINGS}
    environment = _factory("environment", table, ENVIRONMENTS, ("environment", *PROBLEM_SETTINGS))
    problem = Problem(environment, horizon=table["horizon"], norm_bound=table["norm_bound"])
    return problem if values is None else Sweep(problem, **values)


def _policy(table: dict[str, Any]) -> Factory | Sweep:
    values = _pop_sweep("policy", table, POLICIES)
    factory = _factory("policy", table, POLICIES, ("policy",))
    return factory if values is None else Sweep(factory, **values)


def _pop_sweep(
    kind: str, table: dict[str, Any], built_in: Mapping[str, Factory], settings: Iterable[str] = ()
) -> dict[str, Any] | None:
    """The table's sweep, if any. It may vary `settings` besides the factory's arguments."""
    if not _has_sweep(kind, table, built_in, settings):
        return None
    values = table.pop("sweep")
    if not isinstance(values, dict):
        example = "exploration = [0.1, 1]" if kind == "policy" else "norm_bound = [5, 10]"
        raise TypeError(f"sweep must name an argument, as in sweep.{example}")
    if kind in _lists(values):
        raise ValueError(f"only an argument can be swept; give each {kind} a table of its own")
    if both := [key for key in _lists(values) if key in table]:
        raise ValueError(f"{both[0]} is both set and swept; remove one of the two")
    return values


def _lists(sweep: dict[str, Any]) -> dict[str, Any]:
    """The values of each argument, whether it moves alone or together with others."""
    lists = dict(sweep)
    together = lists.pop("together") if isinstance(lists.get("together"), dict) else {}
    return lists | together


def _has_sweep(
    kind: str, table: dict[str, Any], built_in: Mapping[str, Factory], settings: Iterable[str]
) -> bool:
    """Whether the table has a key `sweep` that is not an argument of the user's own factory."""
    if "sweep" not in table or kind not in table:
        return False
    factory = resolve(kind, table[kind], built_in)
    named = [*settings, *parameters(factory)]
    # A subclass of Policy hands its **kwargs to the base class, which would refuse `sweep`.
    if (
        "sweep" in named
        or not takes_any_keyword(factory)
        or getattr(factory, "_is_in_python", False)
    ):
        return "sweep" not in named
    values = _lists(table["sweep"]) if isinstance(table["sweep"], dict) else {}
    if not (values and all(type(each) is list for each in values.values())):
        return False
    if unnamed := [key for key in values if key not in named]:
        warn(
            f"{table[kind]} is passed sweep as a keyword, and nothing is swept; "
            f"only an argument that it names can be, and it does not name {unnamed[0]!r}",
            UserWarning,
        )
    return not unnamed


def _factory(
    kind: str, table: dict[str, Any], built_in: Mapping[str, Factory], required: tuple[str, ...]
) -> Factory:
    """What `table[kind]` names, with the table's other keys as its options."""
    if kind not in table:
        # Some key is probably `kind` misspelt, or else half of a label with an unquoted dot.
        arguments = (name for each in built_in.values() for name in parameters(each))
        _check_keys(table, [*required, "sweep", *arguments])
        raise ValueError(f"the key {kind!r} is missing")
    factory = resolve(kind, table[kind], built_in)
    if not takes_any_keyword(factory):
        _check_keys(table, [*required, "sweep", *parameters(factory)])
    for key in required:
        if key not in table:
            raise ValueError(f"the key {key!r} is missing")
    return partial(factory, **{key: value for key, value in table.items() if key not in required})


def _check_keys(table: Mapping[str, Any], valid: Iterable[str]) -> None:
    valid = list(valid)
    for key, value in table.items():
        if key not in valid:
            hint = "; a label with a dot in it needs quotes" if isinstance(value, dict) else ""
            raise ValueError(f"{unknown('key', key, valid)}{hint}")
