"""The one stored format: a JSON description and float64 arrays, under a checksum.

    signature (16 bytes) | version (uint32) | JSON length (uint32) | JSON | arrays | SHA-256

A model's history, which deciding does not need, follows as more arrays and another SHA-256. Each
checksum is of everything before it, so a reader may stop at the first.
Nothing is compressed, so a file can never ask for more memory than its own size.
docs/model-format.md describes this container; _policies/saving.py and
logs/_model/stored_format.py say what goes into it.
"""

import hashlib
import io
import json
import math
import os
import struct
import sys
from collections.abc import Collection, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, NoReturn

import numpy as np

from logitbandit import _thresholds
from logitbandit._atomic import write_atomically
from logitbandit._types import Arrays, Floats
from logitbandit._windows import open_to_read

VERSION = 3  # the core reads the arrays of earlier versions; _policies/saving.py says how
MAX_FILE_BYTES = 16 * 2**30
MAX_JSON_BYTES = 64 * 2**20

# As in PNG: a high bit, CR LF and Ctrl-Z expose a transfer in text mode.
_SIGNATURE = b"\x89logitbandit\r\n\x1a\n"
_PREFIX = struct.Struct("<16sII")
_DIGEST_BYTES = hashlib.sha256().digest_size
_FLOAT = np.dtype("<f8")
_MAX_AXES = 4

_Shapes = dict[str, tuple[int, ...]]
Archive = tuple[str, dict[str, Any], Arrays]  # the kind, the header and the arrays


def write_archive(
    path: str | os.PathLike[str], kind: str, header: Mapping[str, Any], arrays: Mapping[str, Floats]
) -> None:
    """Write the file so that `path` holds the old content or the new, whatever happens."""
    write_atomically(path, pack_archive(path, kind, header, arrays))


def pack_archive(
    path: str | os.PathLike[str],
    kind: str,
    header: Mapping[str, Any],
    arrays: Mapping[str, Floats],
    history: Collection[str] = (),
) -> list[memoryview]:
    """The parts of that file. The last is its checksum. `history` names some of the arrays."""
    parts = _pack(kind, header, arrays, history)
    size, json_bytes = sum(map(len, parts)), len(parts[0]) - _PREFIX.size
    if json_bytes > MAX_JSON_BYTES or size > MAX_FILE_BYTES:
        raise ValueError(
            f"cannot save to {path}: it would take {size:,} bytes, {json_bytes:,} of them JSON, "
            f"and the limits are {MAX_FILE_BYTES:,} and {MAX_JSON_BYTES:,}; "
            "a Laplace policy keeps no history and stays small"
        )
    return parts


def read_archive(path: str | os.PathLike[str]) -> Archive:
    """Sizes and the checksum are verified before any array."""
    return read_with_checksum(path)[0]


def read_with_checksum(path: str | os.PathLike[str], history: bool = True) -> tuple[Archive, bytes]:
    """Without `history`, it reads nothing of the arrays that the file lists as such."""
    with open_to_read(path) as file:
        size = os.fstat(file.fileno()).st_size
        archive = _unpack(file, size, str(path), MAX_FILE_BYTES, MAX_JSON_BYTES, history)
        file.seek(size - _DIGEST_BYTES)
        return archive, file.read()


def checksum_of(path: str | os.PathLike[str]) -> bytes:
    """The last bytes of the file, unverified. There are none if it cannot be read."""
    with suppress(OSError):
        if Path(path).is_file():
            with open_to_read(path) as file:
                file.seek(-_DIGEST_BYTES, os.SEEK_END)
                return file.read()
    return b""


def archive_to_bytes(kind: str, header: Mapping[str, Any], arrays: Mapping[str, Floats]) -> bytes:
    """For pickles. The limits on size guard against strange files, so they do not apply."""
    return b"".join(_pack(kind, header, arrays))


def archive_from_bytes(content: bytes) -> Archive:
    return _unpack(io.BytesIO(content), len(content), "the pickle", sys.maxsize, sys.maxsize)


def _pack(
    kind: str,
    header: Mapping[str, Any],
    arrays: Mapping[str, Floats],
    history: Collection[str] = (),
) -> list[memoryview]:
    sections: dict[str, Arrays] = {"arrays": {}}
    for name, array in arrays.items():
        section = sections.setdefault("history" if name in history else "arrays", {})
        section[name] = np.asarray(array, dtype=_FLOAT, order="C")
    description: dict[str, Any] = {"kind": kind, "header": header}
    for key, section in sections.items():
        description[key] = [{"name": name, "shape": array.shape} for name, array in section.items()]
    text = json.dumps(description, allow_nan=False).encode("ascii")
    text += b" " * (-len(text) % _FLOAT.itemsize)  # keeps the arrays aligned
    parts = [memoryview(_PREFIX.pack(_SIGNATURE, VERSION, len(text)) + text)]
    digest, hashed = hashlib.sha256(), 0
    for section in sections.values():
        parts += map(_bytes_of, section.values())
        for part in parts[hashed:]:
            digest.update(part)
        hashed = len(parts)
        parts.append(memoryview(digest.digest()))
    return parts


def _unpack(
    file: io.BufferedIOBase,
    size: int,
    source: str,
    max_bytes: int,
    max_json_bytes: int,
    history: bool = True,
) -> Archive:
    try:
        text = _read_json(file, size, max_bytes, max_json_bytes)
        kind, header, sections = _parse(text, max_bytes)
        if size != (expected := _size_of(len(text), sections)):
            fault = "truncated" if size < expected else "corrupt"
            _damaged(f"{fault}: it has {size:,} bytes and describes {expected:,}")
        sections = sections if history else sections[:1]
        _check_digest(file, _size_of(len(text), sections))
    except ValueError as error:
        raise ValueError(f"{source} {error}") from None
    file.seek(_PREFIX.size + len(text))
    arrays: Arrays = {}
    for shapes in sections:
        arrays |= {name: _read_array(file, shape) for name, shape in shapes.items()}
        file.seek(_DIGEST_BYTES, os.SEEK_CUR)
    return kind, header, arrays


def _bytes_of(array: Floats) -> memoryview:
    return array.reshape(-1).view(np.uint8).data


def _damaged(cause: str) -> NoReturn:
    raise ValueError(f"is {cause}; restore it from a copy, or fit and save it again")


def _read_json(file: io.BufferedIOBase, size: int, max_bytes: int, max_json_bytes: int) -> bytes:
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
    if size > max_bytes:
        raise ValueError(f"has {size:,} bytes, over the limit of {max_bytes:,} for a model")
    if version < 1 or length > max_json_bytes:
        _damaged("corrupt: its first bytes hold an impossible version or length")
    if _PREFIX.size + length > size:
        _damaged(f"truncated: it ends after {size:,} bytes, inside its description")
    return file.read(length)


def _parse(text: bytes, max_bytes: int) -> tuple[str, dict[str, Any], list[_Shapes]]:
    try:
        description = json.loads(text)
        kind, header, listing = (description[key] for key in ("kind", "header", "arrays"))
        listings = [listing, *([description["history"]] if "history" in description else [])]
        sections = [{entry["name"]: tuple(entry["shape"]) for entry in each} for each in listings]
        shapes = sections[0] | sections[-1]
    except (ValueError, TypeError, KeyError, RecursionError):
        _damaged("corrupt: its description cannot be read")
    if not (
        isinstance(kind, str)
        and isinstance(header, dict)
        and len(shapes) == sum(map(len, listings))
        and all(isinstance(name, str) and _is_shape(shape) for name, shape in shapes.items())
    ):
        _damaged("corrupt: its description is malformed")
    for name, shape in shapes.items():
        # An empty axis must not hide an absurd one beside it.
        if math.prod(max(n, 1) for n in shape) * _FLOAT.itemsize > max_bytes:
            _damaged(f"corrupt: array {name!r} claims more than the {max_bytes:,} byte limit")
    return kind, header, sections


def _is_shape(shape: tuple[object, ...]) -> bool:
    return len(shape) <= _MAX_AXES and all(type(n) is int and n >= 0 for n in shape)


def _size_of(json_bytes: int, sections: list[_Shapes]) -> int:
    numbers = sum(math.prod(shape) for shapes in sections for shape in shapes.values())
    return _PREFIX.size + json_bytes + numbers * _FLOAT.itemsize + len(sections) * _DIGEST_BYTES


def _check_digest(file: io.BufferedIOBase, size: int) -> None:
    file.seek(0)
    digest = hashlib.sha256()
    content, block = size - _DIGEST_BYTES, _thresholds.ARCHIVE_BLOCK_BYTES
    for start in range(0, content, block):
        digest.update(file.read(min(block, content - start)))
    if file.read(_DIGEST_BYTES) != digest.digest():
        _damaged("corrupt: its checksum does not match")


def _read_array(file: io.BufferedIOBase, shape: tuple[int, ...]) -> Floats:
    array = np.empty(shape, dtype=_FLOAT)
    if file.readinto(_bytes_of(array)) != array.nbytes:
        raise ValueError("the file was cut short while it was being read; try again")
    return array.astype(np.float64, copy=False)
