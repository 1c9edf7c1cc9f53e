"""A file as a run of blocks, so that none need be in memory whole."""

import itertools
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

import numpy as np

from logitbandit import _thresholds
from logitbandit.logs._io import limits

ZIP = (b"PK\x03\x04", b"PK\x05\x06")
_LONG_TEXT = 2**12  # bytes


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
    """Each but the last ends where `end_of` says of a given one: 0 if it has no such place."""
    rest: list[bytes] = []
    for content, is_last in blocks:
        end = len(content) if is_last else end_of(content)
        if end or is_last:
            joined, rest = b"".join([*rest, content[:end]]), []
            yield Block(joined, is_last)
        if end < len(content):
            rest.append(content[end:])


def whole(blocks: Iterable[Block]) -> bytes:
    return b"".join(block.content for block in blocks)


def end_of_lines(content: bytes) -> int:
    """A final carriage return may yet be followed by its line feed."""
    return max(content.rfind(b"\n"), content.rfind(b"\r", 0, -1)) + 1


def line_feeds(text: bytes) -> int:
    """On a long text NumPy counts them several times faster."""
    if len(text) < _LONG_TEXT:
        return text.count(b"\n")
    return int(np.count_nonzero(np.frombuffer(text, np.uint8) == ord("\n")))


def line_ends(text: bytes) -> int:
    returns = text.count(b"\r") - text.count(b"\r\n") if b"\r" in text else 0
    return line_feeds(text) + returns


@contextmanager
def reading_as(kind: str, name: str) -> Iterator[None]:
    """One clear error for whatever a library raises on a damaged file."""
    try:
        yield
    except ImportError:
        raise ValueError(
            f"reading {name} as {kind} needs an extra; in the clone, run: pip install '.[tables]'"
        ) from None
    except (MemoryError, limits.Exceeded):
        raise
    except Exception as error:  # these readers have no common class of error
        raise ValueError(f"{name} cannot be read as {kind} ({error}); export it again") from None
