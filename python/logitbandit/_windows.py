"""What Windows refuses and other systems allow: files that are in use, and some names."""

import errno
import os
import re
import time
from collections.abc import Callable
from io import BufferedReader
from pathlib import Path
from typing import TypeVar

_T = TypeVar("_T")
IS_WINDOWS = os.name == "nt"
# Windows gives one error for both causes.
REFUSED = (
    "Another program has it open, or you lack permission; "
    "close it there, or check that it is not read-only, and try again"
)
_READERS_WAIT = 1.0  # seconds, for a replacement, which takes a moment
_WRITERS_WAIT = 10.0  # for a server that loads a large model, or a virus scanner
_PAUSE = 0.005
_FORBIDDEN = re.compile(r'[<>:"|?*]')


def check_name(path: Path) -> None:
    """After a colon, Windows would write to a hidden stream of another file."""
    if IS_WINDOWS and (found := _FORBIDDEN.search(path.name)):
        message = f"Windows allows no {found[0]!r} in the name of a file; give another name"
        raise OSError(errno.EINVAL, message, str(path))


def open_to_read(path: str | os.PathLike[str]) -> BufferedReader:
    """Windows cannot open a file while it is being replaced."""
    return _once_free(lambda: Path(path).open("rb"), path, _READERS_WAIT)


def replace(source: Path, target: Path) -> None:
    """Windows cannot replace a file that anyone has open, even to read it."""
    _once_free(lambda: source.replace(target), target, _WRITERS_WAIT)


def check_writable(path: Path) -> None:
    """Before the first of several files is written, since a spreadsheet locks what it shows."""
    if path.is_file():
        _once_free(lambda: path.open("r+b").close(), path, _READERS_WAIT)


def _once_free(call: Callable[[], _T], path: str | os.PathLike[str], patience: float) -> _T:
    deadline = time.monotonic() + patience
    while IS_WINDOWS:
        try:
            return call()
        except PermissionError:
            if Path(path).is_dir():
                raise OSError(errno.EISDIR, os.strerror(errno.EISDIR), os.fspath(path)) from None
            if time.monotonic() > deadline:
                raise OSError(errno.EACCES, REFUSED, os.fspath(path)) from None
        time.sleep(_PAUSE)
    return call()
