"""The files of a zip or tar archive. The libraries pass over much damage, which is sought here."""

import posixpath
import re
import stat
import struct
import tarfile
import zipfile
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from typing import IO, Any, NamedTuple

from logitbandit.logs._io import limits
from logitbandit.logs._io.blocks import ZIP, Block, blocks_of, reading_as
from logitbandit.logs._io.compression import Content
from logitbandit.logs._messages import listing, quoted, report

_TAR = re.compile(rb".{257}ustar(\x0000|  \x00)", re.DOTALL)
_OFFICE_MEMBERS = {"[Content_Types].xml", "mimetype"}
_LOCAL_HEADER = struct.Struct("<26xHH")  # it ends with the lengths of the two fields after it
_LONGEST_DESCRIPTOR = 24  # bytes, which may follow a member of a zip
_MOST_LINKS, _LONGEST_PATH = 40, 4096
_SIP = 128  # bytes of bz2, which may still give 100 MB


class _Link(NamedTuple):
    target: str  # a path within the archive


_Entry = Callable[[], Any] | _Link


def members(content: Content, name: str) -> dict[str, Callable[[], Iterator[Block]]] | None:
    """How to read each file. None for what is no archive, and for a workbook."""
    if content.first.content.startswith(ZIP):
        kind, file = "zip", content.as_file()
        with reading_as("xlsx or zip", name):
            archive = content.enter_context(zipfile.ZipFile(file))
            _check_index(archive, file)
        if _OFFICE_MEMBERS.intersection(archive.namelist()):
            return None
        content.meter.foresee(sum(member.file_size for member in archive.infolist()))
        listed = _zip_entries(archive)
    elif _TAR.match(content.first.content):
        kind, listed = "tar", _tar_entries(content.as_file())
    else:
        return None
    entries: dict[str, _Entry] = {}
    replaced = []
    with reading_as(kind, name):
        for path, entry in listed:
            content.meter.add(content.layer + 1, limits.MEMBER_BYTES)
            if entry is not None and entry != _Link(path):
                replaced += [path] * (path in entries)
                entries[path] = entry
    if replaced:
        report(f"{name} holds {listing(dict.fromkeys(replaced))} more than once; read the last")
    return {path: partial(_extracted, entries, path, kind, name) for path in entries}


def _extracted(entries: dict[str, _Entry], path: str, kind: str, name: str) -> Iterator[Block]:
    entry: _Entry | None = entries[path]
    for _ in range(_MOST_LINKS):
        entry = entries.get(entry.target) if isinstance(entry, _Link) else entry
    if not callable(entry):
        raise ValueError(
            f"{name}: {quoted(path)} is a link, but not to a file in the archive; "
            "pack the files themselves"
        )
    with reading_as(kind, name), entry() as stream:
        yield from blocks_of(stream.read)


def _plain(path: str) -> str:
    """Some Windows programs write backslashes."""
    return posixpath.normpath(path.replace("\\", "/")).lstrip("/")


def _symbolic(path: str, target: str) -> _Link:
    return _Link(posixpath.normpath(posixpath.join(posixpath.dirname(path), target)))


def _check_index(archive: zipfile.ZipFile, file: IO[bytes]) -> None:
    """It has no checksum, so it may have lost or renamed a member."""
    end = 0
    for member in [*sorted(archive.infolist(), key=lambda member: member.header_offset), None]:
        start = archive.start_dir if member is None else member.header_offset
        file.seek(end)
        if start < end or ZIP[0] in file.read(min(start - end, _LONGEST_DESCRIPTOR + 4)):
            raise zipfile.BadZipFile("its index does not match its files")
        if member is not None:
            with suppress(RuntimeError):  # a locked member matters only if it is read
                archive.open(member).close()  # which compares the name in its own header
            file.seek(start)
            fields = sum(_LOCAL_HEADER.unpack(file.read(_LOCAL_HEADER.size)))
            end = start + _LOCAL_HEADER.size + fields + member.compress_size


def _zip_entries(archive: zipfile.ZipFile) -> Iterator[tuple[str, _Entry | None]]:
    for member in archive.infolist():
        path = _plain(member.filename)
        if member.filename.endswith(("/", "\\")):
            yield path, None
        elif stat.S_ISLNK(member.external_attr >> 16):
            with _unzipped(archive, member) as stream:
                yield path, _symbolic(path, stream.read(_LONGEST_PATH).decode(errors="replace"))
        else:
            yield path, partial(_unzipped, archive, member)


def _unzipped(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> IO[bytes]:
    stream: Any = archive.open(member)
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        # With other methods, zipfile expands at once all that it has read.
        read, stream.MIN_READ_SIZE = stream._read2, _SIP
        stream._read2 = lambda _: read(_SIP)
    return stream  # type: ignore[no-any-return]


def _tar_entries(file: IO[bytes]) -> Iterator[tuple[str, _Entry | None]]:
    tar, end = tarfile.TarFile(fileobj=file), 0
    for member in tar:
        if tar.offset <= end:
            raise tarfile.ReadError("a size is negative")
        path, end = _plain(member.name), tar.offset
        if member.issym():
            yield path, _symbolic(path, member.linkname)
        elif member.islnk():
            yield path, _Link(_plain(member.linkname))
        else:
            yield path, partial(tar.extractfile, member) if member.isfile() else None
    # tarfile takes any header that it cannot read for the end, where only zeros belong.
    if file.seek(0, 2) < end + tarfile.BLOCKSIZE:
        raise tarfile.ReadError("it is cut short")
    file.seek(end)
    if any(block.content.strip(b"\0") for block in blocks_of(file.read)):
        raise tarfile.ReadError(f"what follows byte {end:,} is neither a file nor the end")
