"""From the bytes of a text file to UTF-8."""

import charset_normalizer

from logitbandit._byte_order import marked_encoding
from logitbandit.logs._messages import quoted, report

_WESTERN = "cp1252"
_CODE_PAGES = [f"cp{number}" for number in (*range(1250, 1259), 874, 932, 936, 949, 950)]
_SAMPLE_LINES = 2000


def to_utf8(content: bytes, name: str, encoding: str | None) -> bytes:
    """`encoding` is for a file that has no byte-order mark and is not UTF-8."""
    marked = marked_encoding(content)
    if not marked and _is_utf8(content):
        return content
    codec = marked or _unmarked_utf16(content) or encoding or _guess_code_page(content, name)
    try:
        text = content.decode(codec)
    except UnicodeDecodeError as error:
        line = error.object[: error.start].decode(codec, "replace").count("\n") + 1
        raise ValueError(
            f"{name}, row {line} is not valid {codec}; save the file as UTF-8, "
            "or set the `encoding` option"
        ) from None
    if "\0" in text:
        raise _not_text(name)
    return text.encode()


def _is_utf8(content: bytes) -> bool:
    try:
        return b"\0" not in content and (content.isascii() or bool(content.decode()))
    except UnicodeDecodeError:
        return False


def _unmarked_utf16(content: bytes) -> str | None:
    """Digits and separators are ASCII, so in UTF-16 many of the high bytes are zero."""
    sample = content[:4096]
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if abs(even - odd) <= len(sample) / 8:
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


def _guess_code_page(content: bytes, name: str) -> str:
    if b"\0" in content:
        raise _not_text(name)
    lines = [line for line in content.splitlines() if not line.isascii()][:_SAMPLE_LINES]
    matches = charset_normalizer.from_bytes(b"\n".join(lines), cp_isolation=_CODE_PAGES)
    best = matches.best()
    if best is None:
        row = next(n for n, line in enumerate(content.splitlines(), 1) if not _is_utf8(line))
        raise ValueError(
            f"{name}, row {row} is not UTF-8, and no code page fits the file; correct the row, "
            "or set the `encoding` option"
        )
    # A few accented words fit several Latin pages equally; the commonest is then the best bet.
    western = any(
        _WESTERN in match.could_be_from_charset and match.chaos <= best.chaos for match in matches
    )
    codec = _WESTERN if western else best.encoding
    report(
        f"{name} is not UTF-8 and was read as {codec}, giving "
        f"{quoted(lines[0].decode(codec, 'replace'))}; if that is wrong, set the `encoding` option"
    )
    return codec


def _not_text(name: str) -> ValueError:
    return ValueError(
        f"{name} holds zero bytes, so it is damaged or not a table; "
        "give a CSV, TSV, gzip, Parquet or xlsx file"
    )
