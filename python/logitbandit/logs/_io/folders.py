"""The files that make up one table: a folder as Spark or Hive writes it, a glob, or an archive."""

import errno
import glob
import itertools
import os
import re
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, replace
from pathlib import Path, PurePosixPath
from urllib.parse import unquote

from logitbandit.logs._io.archives import members
from logitbandit.logs._io.compression import Content, Meter
from logitbandit.logs._messages import collecting_remarks, listing, report

_WILDCARD = re.compile(r"[*?[]")
_TABLE_SUFFIXES = {
    *(".csv", ".tsv", ".tab", ".psv", ".txt", ".dat", ".log", ".json", ".jsonl", ".ndjson"),
    *(".parquet", ".parq", ".pq", ".xlsx", ".xlsm", ".xls", ".gz", ".bz2", ".xz", ".zst", ".zip"),
    *(".vw", ".dsjson"),
}
_NOTES = re.compile(r"(readme|licen[cs]e|manifest)\b", re.IGNORECASE)
# Delta Lake, Hudi and Iceberg keep replaced and deleted rows in the folder.
_VERSIONED = re.compile(r"(^|/)(_delta_log/|\.hoodie/|metadata/[^/]*\.metadata\.json$)")
_NULL_PARTITION = "__HIVE_DEFAULT_PARTITION__"


@dataclass(frozen=True)
class Part:
    """`place` is its path within the table, and is empty for a table of one plain file."""

    name: str
    place: str
    content: Content

    @property
    def partition(self) -> dict[str, str]:
        """The columns that its folders spell, as in day=2025-03-01/device=pc."""
        pairs = (folder.partition("=") for folder in PurePosixPath(self.place).parent.parts)
        return {
            unquote(key): "" if value == _NULL_PARTITION else unquote(value)
            for key, equals, value in pairs
            if key and equals
        }


@dataclass(frozen=True)
class File:
    """One on a disk, or a pipe. `name` is its path as the user wrote it."""

    path: Path
    name: str
    place: str

    def absolute(self) -> "File":
        return replace(self, path=self.path.absolute())

    def parts(self) -> Iterator[Part]:
        """Each is open only until the next is asked for."""
        return self._parts(self._rehearse if self.path.is_file() else None)

    def _parts(self, rehearse: Callable[[], None] | None) -> Iterator[Part]:
        with self.path.open("rb") as file:
            content = Content.of(file, Meter(self.name, rehearse))
            yield from _parts_of(content, self.name, self.place)

    def _rehearse(self) -> None:
        with collecting_remarks():
            for part in self._parts(None):
                for _ in part.content.blocks:
                    pass


def find_files(name: str) -> list[File]:
    root = Path(name)
    if root.is_dir():
        matched = [root]
    elif root.exists() or not _WILDCARD.search(name):
        return [File(root, name, "")]
    else:
        root = Path(*itertools.takewhile(lambda part: not _WILDCARD.search(part), root.parts))
        matched = [Path(match) for match in glob.glob(name, recursive=True)]  # noqa: PTH207
        if not matched:
            raise FileNotFoundError(errno.ENOENT, "No file has this name or matches it", name)
    places = _tables_among(_files_under(root, matched), name)
    return [File(root / place, str(root / place), place) for place in places]


def _files_under(root: Path, paths: list[Path]) -> set[str]:
    def fail(error: OSError) -> None:  # an unreadable folder must not pass for an empty one
        raise error

    files = [path for path in paths if not path.is_dir()]
    for path in filter(Path.is_dir, paths):
        for folder, _, names in os.walk(path, onerror=fail, followlinks=True):
            files += [Path(folder, name) for name in names]
    return {file.relative_to(root).as_posix() for file in files}


def _parts_of(content: Content, name: str, place: str) -> Iterator[Part]:
    with content:
        files = members(content, name)
        if files is None:
            yield Part(name, place, content)
            return
        for path in _tables_among(files, name):
            inner, within = str(Path(name, path)), PurePosixPath(place, path).as_posix()
            yield from _parts_of(content.member(files[path](), inner), inner, within)


def _tables_among(files: Collection[str], name: str) -> list[str]:
    if any(map(_VERSIONED.search, files)):
        raise ValueError(
            f"{name} is a Delta, Hudi or Iceberg table, whose files also hold deleted rows; "
            "export it as plain Parquet"
        )
    visible = sorted((path for path in sorted(files) if not _is_hidden(path)), key=_natural_order)
    tables = list(filter(_is_named_like_a_table, visible)) or visible
    if not tables:
        raise ValueError(f"{name} holds no table; give a CSV, JSON Lines, Parquet or xlsx file")
    if skipped := sorted(set(visible) - set(tables)):
        report(f"{name}: skipped {listing(skipped)}, not being named like a table")
    return tables


def _is_hidden(path: str) -> bool:
    """Such as _SUCCESS, _temporary/, .part-0.crc, __MACOSX/ and Excel's ~$log.xlsx."""
    return any(
        part.startswith((".", "~$")) or (part.startswith("_") and "=" not in part)
        for part in PurePosixPath(path).parts
        if part != ".."
    )


def _is_named_like_a_table(path: str) -> bool:
    file = PurePosixPath(path.lower())
    known = not file.suffix or not _TABLE_SUFFIXES.isdisjoint(file.suffixes)
    return known and file.suffix not in (".crc", ".md5") and not _NOTES.match(file.name)


def _natural_order(path: str) -> list[str | int]:
    """So that part-2 comes before part-10."""
    pieces = re.split(r"(\d+)", path)
    return [int(piece) if position % 2 else piece for position, piece in enumerate(pieces)]
