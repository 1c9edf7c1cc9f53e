"""The encoding that a text file declares in its first bytes."""

import codecs

# UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}


def marked_encoding(content: bytes) -> str | None:
    return next((codec for mark, codec in _MARKS.items() if content.startswith(mark)), None)
