"""Which code is installed, and in which version."""

import hashlib
import importlib.metadata
import sys
import sysconfig
from pathlib import Path
from types import ModuleType

import logitbandit
from logitbandit._cluster import source_digest

BINARY_SUFFIXES = (".so", ".pyd")
_LIBRARY_FOLDERS = {"site-packages", "dist-packages"}
# Windows keeps its compiled modules apart.
_STANDARD_LIBRARY = Path(sysconfig.get_path("stdlib")), Path(sys.base_exec_prefix, "DLLs")


def file_digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _binaries_digest() -> str:
    files = (path for folder in logitbandit.__path__ for path in Path(folder).rglob("*"))
    digests = sorted(file_digest(path) for path in files if path.suffix in BINARY_SUFFIXES)
    return hashlib.sha256("".join(digests).encode()).hexdigest()


def _libraries_digest() -> str:
    """An installer's list of file hashes changes even if the version number does not."""
    found = importlib.metadata.distributions()
    records = {each.read_text("RECORD") or each.read_text("PKG-INFO") or "" for each in found}
    return hashlib.sha256("".join(sorted(records)).encode()).hexdigest()


# Taken at import, while the files are still those that were loaded.
SOURCE_DIGEST = source_digest()
BUILD = _binaries_digest(), logitbandit.cpu_build, sys.version, _libraries_digest()


def is_users(module: ModuleType) -> bool:
    """Whether the module is neither ours, nor Python's, nor an installed package's."""
    if module.__name__.partition(".")[0] == "logitbandit":
        return False
    file = getattr(module, "__file__", None) or next(iter(getattr(module, "__path__", ())), None)
    if file is None:
        return module.__spec__ is None  # made at run time, and not built in
    path = Path(file)
    is_standard = any(path.is_relative_to(folder) for folder in _STANDARD_LIBRARY)
    return not (is_standard or _LIBRARY_FOLDERS & set(path.parts))
