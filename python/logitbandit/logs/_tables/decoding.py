"""From the bytes of a text file to UTF-8."""

import itertools
import re

from logitbandit._byte_order import marked_encoding
from logitbandit.logs._messages import quoted, report
from logitbandit.logs._tables.code_pages import likely_code_pages

# In every code page, the bytes below 0x40 are whole characters, save digits in GB 18030.
_WORD = re.compile(rb"(?<![\x40-\xff])[\x40-\x7f]*+[\x80-\xff](?:[\x40-\xff]|\d[\x81-\xfe]\d)*+")
_SAMPLED_WORDS, _SAMPLED_DISTINCT = 200_000, 2000
# Other pages give valid UTF-8 by chance, but seldom a Western letter or a longer run of it.
_SURELY_UTF8 = re.compile(rb"\xc3|\xe2\x80|[\x80-\xff]{6}")
_LEAD_IN = 20  # bytes shown before a word, so that a long line is not cut short of it
_FENCES = re.compile(rb"\s*```\w*(?=[\r\n])(.*)```\s*", re.DOTALL)


class Decoder:
    """It keeps its guess, so that the parts of one table are read alike.

    `encoding` is for a file that has no byte-order mark and is not UTF-8.
    """

    def __init__(self, encoding: str | None) -> None:
        self._given = encoding
        self._guessed: str | None = None

    def to_utf8(self, content: bytes, name: str) -> bytes:
        marked = marked_encoding(content)
        if marked or b"\0" in content or not _is_utf8(content):
            content = self._recoded(content, name, marked or _unmarked_utf16(content))
        if b"\0" in content:
            raise _not_text(content, name)
        fenced = _FENCES.fullmatch(content)  # as copied from Markdown
        return fenced[1] if fenced else content.removesuffix(b"\x1a")  # DOS's end of file

    def _recoded(self, content: bytes, name: str, codec: str | None) -> bytes:
        if codec := codec or self._given:
            return _decoded(content, codec, name)
        if b"\0" in content:
            raise _not_text(content, name)
        found = (word[0] for word in itertools.islice(_WORD.finditer(content), _SAMPLED_WORDS))
        words = list(dict.fromkeys(found))
        foreign = [word for word in words if not _is_utf8(word)]
        native = [word for word in words if _is_utf8(word) and _SURELY_UTF8.search(word)]
        if 4 * len(native) >= len(foreign):
            raise ValueError(
                f"{name}, row {_first_foreign_row(content)} is not UTF-8, though other rows are; "
                "correct the row or, if all are in one code page, set the `encoding` option"
            )
        self._guessed = self._guessed or _guess(content, words[:_SAMPLED_DISTINCT], name)
        return _decoded(content, self._guessed, name)


def _decoded(content: bytes, codec: str, name: str) -> bytes:
    try:
        return content.decode(codec).encode()
    except UnicodeDecodeError as error:
        line = error.object[: error.start].decode(codec, "replace").count("\n") + 1
        raise ValueError(
            f"{name}, row {line} is not valid {codec}; save the file as UTF-8, "
            "or set the `encoding` option"
        ) from None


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


def _guess(content: bytes, words: list[bytes], name: str) -> str:
    pages = likely_code_pages(words)
    if not pages:
        raise ValueError(
            f"{name}, row {_first_foreign_row(content)} is not UTF-8, and no code page fits the "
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


def _first_foreign_row(content: bytes) -> int:
    return next(row for row, line in enumerate(content.splitlines(), 1) if not _is_utf8(line))


def _not_text(content: bytes, name: str) -> ValueError:
    row = content.count(b"\n", 0, content.index(b"\0")) + 1
    return ValueError(
        f"{name} holds zero bytes, first in row {row}, so it is damaged or not a table; "
        "give a CSV, JSON Lines, Parquet or xlsx file"
    )
