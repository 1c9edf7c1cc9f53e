"""From the bytes of a text file to UTF-8."""

import codecs
import itertools
import re
from collections.abc import Iterator
from typing import NamedTuple

from logitbandit import _thresholds
from logitbandit._byte_order import marked_encoding
from logitbandit.logs._io import limits
from logitbandit.logs._io.blocks import Block, end_of_lines, line_ends, line_feeds, peeked, recut
from logitbandit.logs._io.code_pages import likely_code_pages
from logitbandit.logs._messages import quoted, report

# In every code page, the bytes below 0x40 are whole characters, save digits in GB 18030.
_WORD = re.compile(rb"(?<![\x40-\xff])[\x40-\x7f]*+[\x80-\xff](?>[\x40-\xff]|\d[\x81-\xfe]\d)*+")
# Other pages give valid UTF-8 by chance, but seldom a Western letter or a longer run of it.
_SURELY_UTF8 = re.compile(rb"\xc3|\xe2\x80|[\x80-\xff]{6}")
_LEAD_IN = 20  # bytes shown before a word, so that a long line is not cut short of it
_MAY_BE_JSON = re.compile(rb"\s*+[\[{]")
_FENCES = re.compile(rb"\s*```\w*(?=[\r\n])(.*)```\s*", re.DOTALL)


class _Text(NamedTuple):
    """Some whole lines of a file."""

    content: bytes
    name: str
    lines_before: int = 0

    @property
    def first_foreign_row(self) -> str:
        lines = enumerate(self.content.splitlines(), 1 + self.lines_before)
        return f"{self.name}, row {next(row for row, line in lines if not _is_utf8(line))}"


class Decoder:
    """It keeps its guess, so that the parts of one table are read alike.

    `encoding` is for a file that has no byte-order mark and is not UTF-8.
    """

    def __init__(self, encoding: str | None) -> None:
        self._given = encoding
        self.guessed: str | None = None

    def to_utf8(self, blocks: Iterator[Block], name: str) -> Iterator[Block]:
        """They end with whole lines."""
        (start, is_all), blocks = peeked(blocks)
        wide = b"\0" in start and (_unmarked_utf16(start) or self._given)
        if codec := marked_encoding(start) or wide:
            blocks = _whole_lines(_transcoded(blocks, codec, name), name)
        else:
            blocks = self._unmarked(_whole_lines(blocks, name), name)
        lines = 0
        for content, is_last in blocks:
            _refuse_zeros(_Text(content, name, lines))
            if is_all and (fenced := _FENCES.fullmatch(content)):  # as copied from Markdown
                content = fenced[1]
            yield Block(content.removesuffix(b"\x1a"), is_last)  # DOS's end of file
            lines += 0 if is_last else line_feeds(content)

    def _unmarked(self, blocks: Iterator[Block], name: str) -> Iterator[Block]:
        """The first block that goes beyond ASCII settles whether the file is UTF-8."""
        lines, is_utf8, foreign_row = 0, False, ""
        for content, is_last in blocks:
            text = _Text(content, name, lines)
            if not _is_utf8(content):
                _refuse_zeros(text)
                foreign_row = foreign_row or text.first_foreign_row
                if is_utf8:
                    raise ValueError(
                        f"{foreign_row} is not UTF-8, though earlier rows are; correct the row, "
                        "or save the whole file as UTF-8"
                    )
            if content.isascii() or not foreign_row:
                is_utf8 = is_utf8 or not content.isascii()
                yield Block(content, is_last)
            else:
                codec = self._given or self._code_page(text, foreign_row)
                yield from _transcoded(iter([Block(content, is_last)]), codec, name, lines)
            lines += 0 if is_last else line_ends(content)

    def _code_page(self, text: _Text, foreign_row: str) -> str:
        found = itertools.islice(_WORD.finditer(text.content), _thresholds.SAMPLED_WORDS)
        words = list(dict.fromkeys(word[0] for word in found))
        foreign = [word for word in words if not _is_utf8(word)]
        native = [word for word in words if _is_utf8(word) and _SURELY_UTF8.search(word)]
        if 4 * len(native) >= max(len(foreign), self.guessed is not None):
            raise ValueError(
                f"{foreign_row} is not UTF-8, though other rows are; "
                "correct the row or, if all are in one code page, set the `encoding` option"
            )
        self.guessed = self.guessed or _guess(text, words[: _thresholds.SAMPLED_DISTINCT_WORDS])
        return self.guessed


def _whole_lines(blocks: Iterator[Block], name: str) -> Iterator[Block]:
    return recut(_without_long_lines(blocks, name), end_of_lines)


def _without_long_lines(blocks: Iterator[Block], name: str) -> Iterator[Block]:
    first, blocks = peeked(blocks)
    most = limits.JSON_LINE_BYTES if _MAY_BE_JSON.match(first.content) else limits.LINE_BYTES
    rows, length = 0, 0
    for block in blocks:
        content = block.content
        ends = [end for end in map(content.find, b"\r\n") if end >= 0]
        length += min(ends, default=len(content))
        if length > most:  # one within a block is shorter
            raise limits.long_line(f"{name}, row {rows + 1}", most)
        if ends and not block.is_last:
            rows += line_feeds(content) or content.count(b"\r")
            length = len(content) - 1 - max(map(content.rfind, b"\r\n"))
        yield block


def _transcoded(blocks: Iterator[Block], codec: str, name: str, lines: int = 0) -> Iterator[Block]:
    decoder = codecs.getincrementaldecoder(codec)()
    for content, is_last in blocks:
        try:
            text = decoder.decode(content, is_last)
        except UnicodeDecodeError as error:
            lines += error.object[: error.start].decode(error.encoding, "replace").count("\n")
            raise ValueError(
                f"{name}, row {lines + 1} is not valid {codec}; save the file as UTF-8, "
                "or set the `encoding` option"
            ) from None
        lines += text.count("\n")
        yield Block(text.encode(), is_last)


def _is_utf8(content: bytes) -> bool:
    try:
        return content.isascii() or bool(content.decode())
    except UnicodeDecodeError:
        return False


def _unmarked_utf16(content: bytes) -> str | None:
    """Digits and separators are ASCII, so in UTF-16 many of the high bytes are zero."""
    sample = content[:4096]
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if abs(even - odd) <= len(sample) / 8:
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


def _guess(text: _Text, words: list[bytes]) -> str:
    content, name, pages = text.content, text.name, likely_code_pages(words)
    if not pages:
        raise ValueError(
            f"{text.first_foreign_row} is not UTF-8, and no code page fits the "
            "file; correct the row, or set the `encoding` option"
        )
    line = next(line for line in content.splitlines() if not line.isascii())
    start = max(0, line.find(words[0]) - _LEAD_IN)
    shown = line[start:].decode(pages[0], "replace")
    rivals = [page for page in pages if words[0].decode(page) != words[0].decode(pages[0])]
    hint = f" ({rivals[0]} gives {quoted(words[0].decode(rivals[0]))})" if rivals else ""
    report(
        f"{name} is not UTF-8 and was read as {pages[0]}, giving {quoted(shown)}; "
        f"if that is wrong, set the `encoding` option{hint}"
    )
    return pages[0]


def _refuse_zeros(text: _Text) -> None:
    if (zero := text.content.find(b"\0")) >= 0:
        row = text.lines_before + text.content.count(b"\n", 0, zero) + 1
        raise ValueError(
            f"{text.name} holds zero bytes, first in row {row}, so it is damaged or not a table; "
            "give a CSV, JSON Lines, Parquet or xlsx file"
        )
