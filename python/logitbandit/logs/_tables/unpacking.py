"""Compressed files and archives, told by their first bytes."""

import bz2
import gzip
import io
import lzma
import re
import tarfile
import zipfile
import zlib
from collections.abc import Callable
from functools import partial

import pyarrow as pa

from logitbandit.logs._tables.faults import reading_as

ZIP = (b"PK\x03\x04", b"PK\x05\x06")
_TAR = re.compile(rb".{257}ustar(\x0000|  \x00)", re.DOTALL)
_OFFICE_MEMBERS = {"[Content_Types].xml", "mimetype"}


def _zstd(content: bytes) -> bytes:
    return bytes(pa.CompressedInputStream(pa.BufferReader(content), "zstd").read())


_COMPRESSIONS: dict[str, tuple[bytes, Callable[[bytes], bytes]]] = {
    "gzip": (rb"\x1f\x8b", gzip.decompress),
    "bz2": (rb"BZh[1-9](1AY&SY|\x17rE8P)", bz2.decompress),
    "xz": (rb"\xfd7zXZ\x00", lzma.decompress),
    "zstd": (rb"\x28\xb5\x2f\xfd|[\x50-\x5f]\x2a\x4d\x18", _zstd),
}


def decompressed(content: bytes, name: str) -> bytes:
    for kind, (signature, decompress) in _COMPRESSIONS.items():
        if re.match(signature, content):
            try:
                return decompress(content)
            except (EOFError, OSError, ValueError, lzma.LZMAError, zlib.error) as error:
                raise ValueError(
                    f"{name} is a damaged {kind} file ({error}); copy it again"
                ) from None
    return content


def members(content: bytes, name: str) -> dict[str, Callable[[], bytes]] | None:
    """How to read each file of a zip or tar archive. None for anything else, even a workbook."""
    if content.startswith(ZIP):
        with reading_as("xlsx or zip", name):
            archive = zipfile.ZipFile(io.BytesIO(content))
        if _OFFICE_MEMBERS.intersection(archive.namelist()):
            return None
        files = [member for member in archive.infolist() if not member.is_dir()]
        return {member.filename: partial(_unzipped, archive, member, name) for member in files}
    if _TAR.match(content):
        with reading_as("tar", name), tarfile.open(fileobj=io.BytesIO(content)) as tar:
            streams = {member.name: tar.extractfile(member) for member in tar if member.isfile()}
        return {path: stream.read for path, stream in streams.items() if stream}
    return None


def _unzipped(archive: zipfile.ZipFile, member: zipfile.ZipInfo, name: str) -> bytes:
    with reading_as("zip", name):
        return archive.read(member)
