"""The one stored format: a JSON description and float64 arrays, under a checksum.

    signature (16 bytes) | version (uint32) | JSON length (uint32) | JSON | arrays | SHA-256

Nothing is compressed, so a file can never ask for more memory than its own size.
docs/model-format.md is the full description.
"""

import hashlib
import json
import math
import os
import secrets
import stat
import struct
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, BinaryIO, NoReturn

import numpy as np
from numpy.typing import NDArray

VERSION = 1
MAX_FILE_BYTES = 16 * 2**30
MAX_JSON_BYTES = 64 * 2**20

# As in PNG: a high bit, CR LF and Ctrl-Z expose a transfer in text mode.
_SIGNATURE = b"\x89logitbandit\r\n\x1a\n"
_PREFIX = struct.Struct("<16sII")
_DIGEST_BYTES = hashlib.sha256().digest_size
_FLOAT = np.dtype("<f8")
_MAX_AXES = 4
_BLOCK_BYTES = 2**20

Arrays = dict[str, NDArray[np.float64]]


def write_archive(
    path: str | os.PathLike[str],
    kind: str,
    header: Mapping[str, Any],
    arrays: Mapping[str, NDArray[np.float64]],
) -> None:
    """Write the file so that `path` holds the old content or the new, whatever happens."""
    stored = {name: np.asarray(array, dtype=_FLOAT, order="C") for name, array in arrays.items()}
    listing = [{"name": name, "shape": array.shape} for name, array in stored.items()]
    description = {"kind": kind, "header": header, "arrays": listing}
    text = json.dumps(description, allow_nan=False).encode("ascii")
    text += b" " * (-len(text) % _FLOAT.itemsize)  # keeps the arrays aligned
    size = _file_size(len(text), (array.shape for array in stored.values()))
    if len(text) > MAX_JSON_BYTES or size > MAX_FILE_BYTES:
        raise ValueError(
            f"cannot save to {path}: it would take {size:,} bytes, {len(text):,} of them JSON, "
            f"and the limits are {MAX_FILE_BYTES:,} and {MAX_JSON_BYTES:,}; "
            "a Laplace policy keeps no history and stays small"
        )
    parts = [memoryview(_PREFIX.pack(_SIGNATURE, VERSION, len(text)) + text)]
    parts += [array.reshape(-1).view(np.uint8).data for array in stored.values()]
    digest = hashlib.sha256()
    for part in parts:
        digest.update(part)
    try:
        _replace(Path(os.path.realpath(path)), [*parts, memoryview(digest.digest())])
    except OSError as error:  # name the caller's path, not the temporary one
        raise OSError(error.errno, error.strerror, os.fspath(path)) from None


def read_archive(path: str | os.PathLike[str]) -> tuple[str, dict[str, Any], Arrays]:
    """Return (kind, header, arrays). Sizes and the checksum are verified before any array."""
    with Path(path).open("rb") as file:
        size = os.fstat(file.fileno()).st_size
        try:
            text = _read_json(file, size)
            kind, header, shapes = _parse(text)
            _check_size(size, _file_size(len(text), shapes.values()))
            _check_digest(file, size)
        except ValueError as error:
            raise ValueError(f"{path} {error}") from None
        file.seek(_PREFIX.size + len(text))
        return kind, header, {name: _read_array(file, shape) for name, shape in shapes.items()}


def _file_size(json_bytes: int, shapes: Iterable[tuple[int, ...]]) -> int:
    numbers = sum(math.prod(shape) for shape in shapes)
    return _PREFIX.size + json_bytes + numbers * _FLOAT.itemsize + _DIGEST_BYTES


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


def _damaged(cause: str) -> NoReturn:
    raise ValueError(f"is {cause}; restore it from a copy, or fit and save it again")


def _read_json(file: BinaryIO, size: int) -> bytes:
    prefix = file.read(_PREFIX.size)
    if not _SIGNATURE.startswith(prefix[: len(_SIGNATURE)]):
        raise ValueError("is not a logitbandit model file; give a file written by `fit` or `save`")
    if len(prefix) < _PREFIX.size:
        _damaged(f"truncated to {len(prefix)} bytes")
    _, version, length = _PREFIX.unpack(prefix)
    if version > VERSION:
        raise ValueError(
            f"has format version {version}, newer than the {VERSION} that this release reads; "
            "upgrade logitbandit"
        )
    if size > MAX_FILE_BYTES:
        raise ValueError(f"has {size:,} bytes, over the limit of {MAX_FILE_BYTES:,} for a model")
    if version < 1 or length > MAX_JSON_BYTES:
        _damaged("corrupt: its first bytes hold an impossible version or length")
    if _PREFIX.size + length > size:
        _damaged(f"truncated: it ends after {size:,} bytes, inside its description")
    return file.read(length)


def _parse(text: bytes) -> tuple[str, dict[str, Any], dict[str, tuple[int, ...]]]:
    try:
        description = json.loads(text)
        kind, header, listing = (description[key] for key in ("kind", "header", "arrays"))
        shapes = {entry["name"]: tuple(entry["shape"]) for entry in listing}
    except (ValueError, TypeError, KeyError, RecursionError):
        _damaged("corrupt: its description cannot be read")
    if not (
        isinstance(kind, str)
        and isinstance(header, dict)
        and len(shapes) == len(listing)
        and all(isinstance(name, str) and _is_shape(shape) for name, shape in shapes.items())
    ):
        _damaged("corrupt: its description is malformed")
    for name, shape in shapes.items():
        # An empty axis must not hide an absurd one beside it.
        if math.prod(max(n, 1) for n in shape) * _FLOAT.itemsize > MAX_FILE_BYTES:
            _damaged(f"corrupt: array {name!r} claims more than the {MAX_FILE_BYTES:,} byte limit")
    return kind, header, shapes


def _is_shape(shape: tuple[object, ...]) -> bool:
    return len(shape) <= _MAX_AXES and all(type(n) is int and n >= 0 for n in shape)


def _check_size(size: int, expected: int) -> None:
    if size != expected:
        fault = "truncated" if size < expected else "corrupt"
        _damaged(f"{fault}: it has {size:,} bytes and describes {expected:,}")


def _check_digest(file: BinaryIO, size: int) -> None:
    file.seek(0)
    digest = hashlib.sha256()
    content = size - _DIGEST_BYTES
    for start in range(0, content, _BLOCK_BYTES):
        digest.update(file.read(min(_BLOCK_BYTES, content - start)))
    if file.read() != digest.digest():
        _damaged("corrupt: its checksum does not match")


def _read_array(file: BinaryIO, shape: tuple[int, ...]) -> NDArray[np.float64]:
    numbers = np.fromfile(file, dtype=_FLOAT, count=math.prod(shape))
    return numbers.astype(np.float64, copy=False).reshape(shape)
