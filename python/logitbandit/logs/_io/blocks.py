"""A file as a run of blocks, so that none need be in memory whole.

Compressed files and archives are told by their first bytes.
"""

import bz2
import gzip
import io
import itertools
import lzma
import re
import tarfile
import tempfile
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from typing import IO, Any, NamedTuple

import pyarrow as pa

from logitbandit import _thresholds

ZIP = (b"PK\x03\x04", b"PK\x05\x06")
_TAR = re.compile(rb".{257}ustar(\x0000|  \x00)", re.DOTALL)
_OFFICE_MEMBERS = {"[Content_Types].xml", "mimetype"}

_COMPRESSIONS: dict[str, tuple[bytes, Callable[[Any], Any]]] = {
    "gzip": (rb"\x1f\x8b", gzip.open),
    "bz2": (rb"BZh[1-9](1AY&SY|\x17rE8P)", bz2.open),
    "xz": (rb"\xfd7zXZ\x00", lzma.open),
    "zstd": (
        rb"\x28\xb5\x2f\xfd|[\x50-\x5f]\x2a\x4d\x18",
        lambda file: pa.CompressedInputStream(pa.PythonFile(file, "r"), "zstd"),
    ),
}


class Block(NamedTuple):
    content: bytes
    is_last: bool


def blocks_of(read: Callable[[int], bytes]) -> Iterator[Block]:
    """A short end joins the block before it, so that a row of totals has rows above it."""
    content = read(_thresholds.BLOCK_BYTES)
    while len(following := read(_thresholds.BLOCK_BYTES)) == _thresholds.BLOCK_BYTES:
        yield Block(content, False)
        content = following
    yield Block(content + following, True)


def peeked(blocks: Iterator[Block]) -> tuple[Block, Iterator[Block]]:
    """The first block, and all of them."""
    first = next(blocks)
    return first, itertools.chain([first], blocks)


def recut(blocks: Iterable[Block], end_of: Callable[[bytes], int]) -> Iterator[Block]:
    """Each but the last ends where `end_of` says, which is 0 if it has no such place."""
    rest = b""
    for content, is_last in blocks:
        content = rest + content
        end = len(content) if is_last else end_of(content)
        rest = content[end:]
        if end or is_last:
            yield Block(content[:end], is_last)


def whole(blocks: Iterable[Block]) -> bytes:
    return b"".join(block.content for block in blocks)


def end_of_lines(content: bytes) -> int:
    """A final carriage return may yet be followed by its line feed."""
    return max(content.rfind(b"\n"), content.rfind(b"\r", 0, -1)) + 1


def line_ends(text: bytes) -> int:
    returns = text.count(b"\r") - text.count(b"\r\n") if b"\r" in text else 0
    return text.count(b"\n") + returns


@contextmanager
def reading_as(kind: str, name: str) -> Iterator[None]:
    """One clear error for whatever a library raises on a damaged file."""
    try:
        yield
    except ImportError:
        raise ValueError(
            f"reading {name} as {kind} needs an extra: pip install 'logitbandit[tables]'"
        ) from None
    except MemoryError:
        raise
    except Exception as error:  # these readers have no common class of error
        raise ValueError(f"{name} cannot be read as {kind} ({error}); export it again") from None


class Content(ExitStack):
    """What a file holds once it is decompressed. It is read only once, so that pipes work.

    `file` is the one that the blocks come from, if it can be rewound.
    """

    def __init__(self, blocks: Iterator[Block], name: str, file: IO[bytes] | None = None) -> None:
        super().__init__()
        self.first, self.blocks = peeked(blocks)
        self._file = file
        for kind, (signature, decompressing) in _COMPRESSIONS.items():
            if re.match(signature, self.first.content):
                stream = decompressing(io.BufferedReader(_Joined(self.blocks)))
                self.first, self.blocks = peeked(_decompressed(stream, kind, name))
                self._file = None
                break

    def as_file(self) -> IO[bytes]:
        """For the formats that keep their index at the end. It replaces `blocks`."""
        if self.first.is_last:
            return io.BytesIO(self.first.content)
        if self._file is None:
            self._file = self.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
            self._file.writelines(block.content for block in self.blocks)
        self._file.seek(0)
        return self._file


class _Joined(io.RawIOBase):
    def __init__(self, blocks: Iterator[Block]) -> None:
        self._blocks, self._left = blocks, memoryview(b"")

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        if not self._left:
            self._left = memoryview(next(self._blocks, Block(b"", True)).content)
        size = min(len(buffer), len(self._left))
        buffer[:size], self._left = self._left[:size], self._left[size:]
        return size


def _decompressed(stream: IO[bytes], kind: str, name: str) -> Iterator[Block]:
    try:
        yield from blocks_of(stream.read)
    except (EOFError, OSError, ValueError, lzma.LZMAError, zlib.error) as error:
        raise ValueError(f"{name} is a damaged {kind} file ({error}); copy it again") from None


def members(content: Content, name: str) -> dict[str, Callable[[], Iterator[Block]]] | None:
    """How to read each file of a zip or tar archive. None for anything else, even a workbook."""
    files: dict[str, Callable[[], Any]]
    if content.first.content.startswith(ZIP):
        kind, file = "zip", content.as_file()
        with reading_as("xlsx or zip", name):
            archive = content.enter_context(zipfile.ZipFile(file))
        if _OFFICE_MEMBERS.intersection(archive.namelist()):
            return None
        listed = (member for member in archive.infolist() if not member.is_dir())
        files = {member.filename: partial(archive.open, member) for member in listed}
    elif _TAR.match(content.first.content):
        kind, file = "tar", content.as_file()
        with reading_as(kind, name):
            tar = content.enter_context(tarfile.open(fileobj=file))  # noqa: SIM115
            files = {
                member.name: partial(tar.extractfile, member) for member in tar if member.isfile()
            }
    else:
        return None
    return {
        path: partial(_extracted, open_member, kind, name) for path, open_member in files.items()
    }


def _extracted(open_member: Callable[[], IO[bytes]], kind: str, name: str) -> Iterator[Block]:
    with reading_as(kind, name), open_member() as stream:
        yield from blocks_of(stream.read)
