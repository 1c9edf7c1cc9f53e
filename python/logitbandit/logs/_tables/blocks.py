"""A file as a run of blocks, so that none need be in memory whole."""

import itertools
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

BLOCK_BYTES = 2**23


class Block(NamedTuple):
    content: bytes
    is_last: bool


def blocks_of(read: Callable[[int], bytes]) -> Iterator[Block]:
    """A short end joins the block before it, so that a row of totals has rows above it."""
    content = read(BLOCK_BYTES)
    while len(following := read(BLOCK_BYTES)) == BLOCK_BYTES:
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
