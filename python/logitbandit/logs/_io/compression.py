"""What a file holds once it is decompressed: all of it, or an error. Its first bytes tell how."""

import bz2
import gzip
import io
import lzma
import re
import tempfile
import zlib
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from functools import partial
from typing import IO, Any

import pyarrow as pa

from logitbandit.logs._io import limits
from logitbandit.logs._io.blocks import Block, blocks_of, peeked

_XZ_MEMORY = 2**29  # `xz -9` needs an eighth of it


class _Streams(io.RawIOBase):
    """One after another, with any zeros between them.

    `bz2.open` and `lzma.open` take a later stream that they cannot begin for the file's end.
    """

    def __init__(self, new_decompressor: Callable[[], Any], file: IO[bytes]) -> None:
        self._new, self._file, self._decompressor = new_decompressor, file, new_decompressor()

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        content = b""
        while not content:
            packed = b""
            if self._decompressor.eof:
                packed = self._decompressor.unused_data.lstrip(b"\0")
                while not packed and (following := self._file.read(io.DEFAULT_BUFFER_SIZE)):
                    packed = following.lstrip(b"\0")
                if not packed:
                    return 0
                self._decompressor = self._new()
            elif self._decompressor.needs_input:
                packed = self._file.read(io.DEFAULT_BUFFER_SIZE)
                if not packed:
                    raise EOFError("it is cut short")
            content = self._decompressor.decompress(packed, len(buffer))
        buffer[: len(content)] = content
        return len(content)


_COMPRESSIONS: dict[str, tuple[bytes, Callable[[Any], Any]]] = {
    "gzip": (rb"\x1f\x8b", gzip.open),
    "bz2": (
        rb"BZh[1-9](1AY&SY|\x17rE8P)",
        lambda file: io.BufferedReader(_Streams(bz2.BZ2Decompressor, file)),
    ),
    "xz": (
        rb"\xfd7zXZ\x00",
        lambda file: io.BufferedReader(
            _Streams(partial(lzma.LZMADecompressor, lzma.FORMAT_XZ, _XZ_MEMORY), file)
        ),
    ),
    "zstd": (
        rb"\x28\xb5\x2f\xfd|[\x50-\x5f]\x2a\x4d\x18",
        lambda file: pa.CompressedInputStream(pa.PythonFile(file, "r"), "zstd"),
    ),
}


class Meter:
    """Counts the bytes of one file at each layer, of which 0 is the file itself.

    Parsing up to the limit would take minutes. So once the file looks set to pass it, `rehearse`
    is called to unpack all of it, with another meter.
    """

    def __init__(self, name: str, rehearse: Callable[[], None] | None) -> None:
        self.name, self._rehearse = name, rehearse
        self._bytes: Counter[int] = Counter()

    def add(self, layer: int, count: int) -> None:
        self._bytes[layer] += count
        self.foresee(self._bytes[layer])
        self.watch(self._bytes[layer], self._bytes[0])

    def watch(self, expanded: int, packed: int) -> None:
        doubtful = max(limits.EXPANDED_BYTES // 64, limits.EXPANSION * packed)
        if self._rehearse and expanded > doubtful:
            rehearse, self._rehearse = self._rehearse, None
            rehearse()

    def all_read(self, size: int) -> None:
        self._bytes[0] = size

    def foresee(self, expanded: int) -> None:
        packed, free = self._bytes[0], limits.EXPANDED_BYTES
        limits.check_expansion(expanded, packed, free, self.name, "unpack it first")

    def counted(self, blocks: Iterator[Block], layer: int) -> Iterator[Block]:
        if layer > limits.LAYERS:
            raise limits.Exceeded(
                f"{self.name} is packed over {limits.LAYERS} times, which is the limit; "
                "unpack it first"
            )
        for block in blocks:
            self.add(layer, len(block.content))
            yield block


class Content(ExitStack):
    """It is read only once, so that pipes work."""

    def __init__(self, blocks: Iterator[Block], name: str, meter: Meter, layer: int) -> None:
        super().__init__()
        self.meter, self.layer = meter, layer
        self._file: IO[bytes] | None = None
        self.first, self.blocks = peeked(meter.counted(blocks, layer))
        while kind := _compression_of(self.first.content):
            self.layer += 1
            blocks = meter.counted(_decompressed(self.blocks, kind, name, meter), self.layer)
            self.first, self.blocks = peeked(blocks)

    @classmethod
    def of(cls, file: IO[bytes], meter: Meter) -> "Content":
        content = cls(blocks_of(file.read), meter.name, meter, 0)
        if not content.layer and file.seekable():
            content._file = file
        return content

    def member(self, blocks: Iterator[Block], name: str) -> "Content":
        return Content(blocks, name, self.meter, self.layer + 1)

    def as_file(self) -> IO[bytes]:
        """For the formats that keep their index at the end. It replaces `blocks`."""
        if self.first.is_last:
            return io.BytesIO(self.first.content)
        if self._file is None:
            self._file = self.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
            self._file.writelines(block.content for block in self.blocks)
        elif not self.layer:
            self.meter.all_read(self._file.seek(0, io.SEEK_END))
        self._file.seek(0)
        return self._file


def _compression_of(start: bytes) -> str | None:
    return next((kind for kind, (mark, _) in _COMPRESSIONS.items() if re.match(mark, start)), None)


class _Joined(io.RawIOBase):
    def __init__(self, blocks: Iterator[Block]) -> None:
        self._blocks, self._left = blocks, memoryview(b"")
        self.given = 0

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        if not self._left:
            self._left = memoryview(next(self._blocks, Block(b"", True)).content)
        size = min(len(buffer), len(self._left))
        buffer[:size], self._left = self._left[:size], self._left[size:]
        self.given += size
        return size


def _decompressed(blocks: Iterator[Block], kind: str, name: str, meter: Meter) -> Iterator[Block]:
    packed, expanded = _Joined(blocks), 0
    stream = _COMPRESSIONS[kind][1](io.BufferedReader(packed))
    try:
        for block in blocks_of(stream.read):
            meter.watch(expanded := expanded + len(block.content), packed.given)
            yield block
    except (EOFError, OSError, pa.ArrowInvalid, lzma.LZMAError, zlib.error) as error:
        raise ValueError(f"{name} is a damaged {kind} file ({error}); copy it again") from None
