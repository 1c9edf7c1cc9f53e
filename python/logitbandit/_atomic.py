"""Replace a file so that readers see the old content or the new, and never a mixture."""

import os
import secrets
import stat
from collections.abc import Iterable
from pathlib import Path


def write_atomically(path: str | os.PathLike[str], parts: Iterable[memoryview]) -> None:
    try:
        _replace(Path(os.path.realpath(path)), parts)
    except OSError as error:  # name the caller's path, not the temporary one
        raise OSError(error.errno, error.strerror, os.fspath(path)) from None


def _replace(target: Path, parts: Iterable[memoryview]) -> None:
    existing = target.stat() if target.exists() else None
    if existing and not stat.S_ISREG(existing.st_mode):
        raise OSError(22, "Not a regular file, so it cannot hold a model")
    temporary = target.with_name(f".{target.name[:40]}.{secrets.token_hex(6)}.tmp")
    # A private model must not be readable by others even while it is being written.
    mode = 0o600 if existing else 0o666
    try:
        with open(temporary, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as file:
            file.writelines(parts)
            file.flush()
            if existing:
                _copy_access(existing, temporary)
            os.fsync(file.fileno())
        temporary.replace(target)
    finally:
        temporary.unlink(missing_ok=True)
    if os.name == "posix":  # the rename is durable only once its folder is
        folder = os.open(target.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)


def _copy_access(source: os.stat_result, target: Path) -> None:
    if os.name == "posix":
        # Only root may give a file away; anyone may pass it to a group of their own.
        for owner in (source.st_uid, -1):
            try:
                os.chown(target, owner, source.st_gid)
            except OSError:
                continue
            break
    target.chmod(stat.S_IMODE(source.st_mode))
