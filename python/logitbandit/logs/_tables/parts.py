"""The files that make up one table: a folder as Spark or Hive writes it, a glob, or an archive."""

import errno
import glob
import hashlib
import itertools
import os
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from urllib.parse import unquote

from logitbandit.logs._messages import listing, report
from logitbandit.logs._tables.unpacking import decompressed, members

_WILDCARD = re.compile(r"[*?[]")
_TABLE_SUFFIXES = {
    *(".csv", ".tsv", ".tab", ".psv", ".txt", ".dat", ".log", ".json", ".jsonl", ".ndjson"),
    *(".parquet", ".parq", ".pq", ".xlsx", ".xlsm", ".xls", ".gz", ".bz2", ".xz", ".zst", ".zip"),
}
_NOTES = re.compile(r"(readme|licen[cs]e|manifest)\b", re.IGNORECASE)
# Delta Lake, Hudi and Iceberg keep replaced and deleted rows in the folder.
_VERSIONED = re.compile(r"(^|/)(_delta_log/|\.hoodie/|metadata/[^/]*\.metadata\.json$)")
_TELLING_BYTES = 4096  # smaller parts, such as those with no rows, may be equal by chance
_NULL_PARTITION = "__HIVE_DEFAULT_PARTITION__"

Files = Mapping[str, Callable[[], bytes]]


@dataclass(frozen=True)
class Part:
    """`place` is its path within the table, and is empty for a table of one plain file."""

    name: str
    place: str
    content: bytes

    @property
    def partition(self) -> dict[str, str]:
        """The columns that its folders spell, as in day=2025-03-01/device=pc."""
        pairs = (folder.partition("=") for folder in PurePosixPath(self.place).parent.parts)
        return {
            unquote(key): "" if value == _NULL_PARTITION else unquote(value)
            for key, equals, value in pairs
            if key and equals
        }


def find_parts(name: str) -> Iterator[Part]:
    """Each is read only when it is reached, and only once, so that pipes work."""
    path = Path(name)
    if path.is_dir():
        return _chosen(_files_under(path, [path]), name, "", name)
    if path.exists() or not _WILDCARD.search(name):
        return _opened(path.read_bytes(), name, "")
    root = Path(*itertools.takewhile(lambda part: not _WILDCARD.search(part), path.parts))
    matched = [Path(match) for match in glob.glob(name, recursive=True)]  # noqa: PTH207
    if not matched:
        raise FileNotFoundError(errno.ENOENT, "No file has this name or matches it", name)
    return _chosen(_files_under(root, matched), str(root), "", name)


def _files_under(root: Path, paths: list[Path]) -> Files:
    def fail(error: OSError) -> None:  # an unreadable folder must not pass for an empty one
        raise error

    files = [path for path in paths if not path.is_dir()]
    for path in filter(Path.is_dir, paths):
        for folder, _, names in os.walk(path, onerror=fail, followlinks=True):
            files += [Path(folder, name) for name in names]
    return {file.relative_to(root).as_posix(): file.read_bytes for file in files}


def _opened(content: bytes, name: str, place: str) -> Iterator[Part]:
    content = decompressed(content, name)
    files = members(content, name)
    if files is None:
        yield Part(name, place, content)
    else:
        yield from _chosen(files, name, place, name)


def _chosen(files: Files, root: str, place: str, name: str) -> Iterator[Part]:
    if any(map(_VERSIONED.search, files)):
        raise ValueError(
            f"{name} is a Delta, Hudi or Iceberg table, whose files also hold deleted rows; "
            "export it as plain Parquet"
        )
    visible = sorted((path for path in files if not _is_hidden(path)), key=_natural_order)
    tables = list(filter(_is_named_like_a_table, visible)) or visible
    if not tables:
        raise ValueError(f"{name} holds no table; give a CSV, JSON Lines, Parquet or xlsx file")
    if skipped := sorted(set(visible) - set(tables)):
        report(f"{name}: skipped {listing(skipped)}, not being named like a table")
    seen: dict[tuple[PurePosixPath, bytes], str] = {}
    for path in tables:
        within = PurePosixPath(place, path)
        for part in _opened(files[path](), str(Path(root, path)), within.as_posix()):
            first = seen.setdefault((within.parent, hashlib.sha256(part.content).digest()), path)
            if first != path and len(part.content) >= _TELLING_BYTES:
                report(f"{name}: {path} is a copy of {first}, so its rows count twice; remove one")
            yield part


def _is_hidden(path: str) -> bool:
    """Such as _SUCCESS, _temporary/, .part-0.crc, __MACOSX/ and Excel's ~$log.xlsx."""
    return any(
        part.startswith((".", "~$")) or (part.startswith("_") and "=" not in part)
        for part in PurePosixPath(path).parts
    )


def _is_named_like_a_table(path: str) -> bool:
    file = PurePosixPath(path.lower())
    known = not file.suffix or not _TABLE_SUFFIXES.isdisjoint(file.suffixes)
    return known and file.suffix not in (".crc", ".md5") and not _NOTES.match(file.name)


def _natural_order(path: str) -> list[str | int]:
    """So that part-2 comes before part-10."""
    pieces = re.split(r"(\d+)", path)
    return [int(piece) if position % 2 else piece for position, piece in enumerate(pieces)]
