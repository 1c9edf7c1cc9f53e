"""Replace a file so that readers see the old content or the new, and never a mixture."""

import os
import secrets
import stat
import sys
from collections.abc import Callable, Iterable
from contextlib import suppress
from contextvars import ContextVar
from functools import partial
from pathlib import Path

from logitbandit import _windows

# It is called at the last moment at which the old content can still be kept.
before_replacing: ContextVar[Callable[[], object]] = ContextVar("hook", default=lambda: None)


def write_atomically(path: str | os.PathLike[str], parts: Iterable[memoryview]) -> None:
    try:
        _windows.check_name(Path(path))
        _replace(Path(os.path.realpath(path)), parts)
    except OSError as error:  # name the caller's path, not the temporary one
        raise OSError(error.errno, error.strerror, os.fspath(path)) from None


def _replace(target: Path, parts: Iterable[memoryview]) -> None:
    existing = target.stat() if target.exists() else None
    if existing and not stat.S_ISREG(existing.st_mode):
        raise OSError(22, "Not a regular file, so it cannot be replaced; give the name of one")
    temporary = target.with_name(f".{target.name[:40]}.{secrets.token_hex(6)}.tmp")
    # A private model must not be readable by others even while it is being written.
    mode = 0o600 if existing else 0o666
    try:
        # In an opener of our own, Ctrl-C could leave it open, and Windows would not delete it.
        with open(temporary, "xb", opener=partial(os.open, mode=mode)) as file:
            file.writelines(parts)
            file.flush()
            if existing:
                access = existing.st_uid, existing.st_gid, stat.S_IMODE(existing.st_mode)
                _grant(file.fileno(), *access)
            os.fsync(file.fileno())
        before_replacing.get()()
        _windows.replace(temporary, target)
    except BaseException:
        with suppress(OSError):  # it must not hide the first error
            temporary.unlink()
        raise
    # The rename is durable only once its folder is. But some folders cannot be synced, and the
    # file is already replaced: an error now would have the caller repeat what is done.
    with suppress(OSError):
        folder = os.open(target.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)


def prepare_lock(lock: Path, guarded: Path) -> int:
    """Give a lock file the access of the file that it guards, and return its mode.

    Otherwise whoever locks first would shut out the others who share that file.
    """
    access = guarded.stat()
    mode = access.st_mode & 0o666 | 0o600
    if _windows.IS_WINDOWS:  # the folder decides
        return mode
    # In a sticky folder such as /tmp, filelock refuses a file of another owner, even to root.
    owner = -1 if lock.parent.stat().st_mode & stat.S_ISVTX else access.st_uid
    with suppress(OSError):  # it may be another's; taking the lock will tell if that matters
        descriptor = os.open(lock, os.O_RDWR | os.O_CREAT | getattr(os, "O_NOFOLLOW", 0), mode)
        try:
            if os.fstat(descriptor).st_nlink == 1:  # not another file under this name
                _grant(descriptor, owner, access.st_gid, mode)
        finally:
            os.close(descriptor)
    return mode


def _grant(descriptor: int, owner: int, group: int, mode: int) -> None:
    if sys.platform == "win32":
        return
    # Only root may give a file away; anyone may pass it to a group of their own.
    for user in (owner, -1):
        try:
            os.fchown(descriptor, user, group)
        except OSError:
            continue
        break
    os.fchmod(descriptor, mode)
