"""Which code is installed, and in which version."""

import hashlib
import importlib.metadata
import sys
import sysconfig
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from types import ModuleType

import numpy as np

import logitbandit

BINARY_SUFFIXES = (".so", ".pyd")
_LIBRARY_FOLDERS = {"site-packages", "dist-packages"}


def file_digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _package_digest(*suffixes: str) -> str:
    files = (path for folder in logitbandit.__path__ for path in Path(folder).rglob("*"))
    digests = sorted(file_digest(path) for path in files if path.suffix in suffixes)
    return hashlib.sha256("".join(digests).encode()).hexdigest()


# Taken at import, while the files are still those that were loaded.
SOURCE_DIGEST = _package_digest(".py")
BUILD = (_package_digest(*BINARY_SUFFIXES), logitbandit.cpu_build, sys.version, np.__version__)


def is_library(module: ModuleType) -> bool:
    """Whether the module is ours, Python's or an installed package's, and so not the user's."""
    if module.__name__.partition(".")[0] == "logitbandit":
        return True
    file = getattr(module, "__file__", None) or next(iter(getattr(module, "__path__", ())), None)
    if file is None:
        return module.__spec__ is not None  # built in, and not made at run time
    path = Path(file)
    return bool(_LIBRARY_FOLDERS & set(path.parts)) or path.is_relative_to(
        sysconfig.get_path("stdlib")
    )


@cache
def library_version(module_name: str) -> list[str]:
    """The installer's list of file hashes, which changes even if the version number does not."""
    top_level = module_name.partition(".")[0]
    if top_level == "logitbandit" or top_level in sys.stdlib_module_names:
        return []
    found = map(importlib.metadata.distribution, sorted(_distributions().get(top_level, [])))
    return [each.read_text("RECORD") or each.version for each in found]


@cache
def _distributions() -> Mapping[str, list[str]]:
    return importlib.metadata.packages_distributions()
