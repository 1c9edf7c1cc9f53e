"""Delimited text: its encoding, delimiter, quotes, header and totals."""

import random
import zlib
from collections.abc import Iterator
from pathlib import Path
from unittest import mock

from logitbandit import _thresholds, logs

SUFFIX = ".csv"
TOKENS = [
    *(bytes([byte]) for byte in b",;\t|\"'\\\r\n \0\x1a\xe9\xff-.%$(="),
    *(b'""', b'","', b"\r\n", b"\xef\xbb\xbf", b"\xff\xfe", b"\xc2\xa0", b"```", b"sep=;\n"),
    *(b"item", b"click", b"views", b"Total", b"=SUM(B2:B9)", b"NA", b"1e999", b"1,234", b"0"),
]


def seeds() -> Iterator[bytes]:
    rng = random.Random(0)
    rows = [
        [
            rng.choice("abc"),
            rng.choice(["pc", "téléphone"]),
            f"{rng.random():.2f}",
            rng.choice("001"),
        ]
        for _ in range(24)
    ]
    for delimiter in ",;\t|":
        lines = [delimiter.join(row) for row in [["item", "device", "score", "click"], *rows]]
        yield "\n".join(lines).encode()
    text = "\r\n".join(["Export of March", "", *lines, lines[0], "|||", *lines[1:4], ""])
    yield from (text.encode(codec) for codec in ("utf-8-sig", "utf-16", "utf-16-be", "cp1252"))
    notes = ['"a, b"', '"two\nlines"', '"5"" heel"', '"5\\" heel"', '"red boots', '5" heel', ""]
    quoted = (f'"{row[0]}",{rng.choice(notes)},{row[3]}\n' for row in rows)
    yield "".join(["item,note,click\n", *quoted]).encode()
    yield (
        b'Ad report\nday,item,views,click,item\nTotal,,"10,000",470,\n1,a,"1,000",50,a\n'
        b'1,b,"2,000",140,b\n1,,"3,000",190,\n2,a,"3,000",120,a\n2,b,"4,000",160,b\n'
        b'2,Subtotal,"7,000",280,Subtotal\n'
    )


def read(path: Path) -> None:
    """A third of the inputs are cut into blocks, as a large file is."""
    content = path.read_bytes()
    size = 128 if zlib.crc32(content) % 3 == 0 else _thresholds.BLOCK_BYTES
    with mock.patch.object(_thresholds, "BLOCK_BYTES", size):
        logs.fit(path, reward="click", trials="views" if b"views" in content else None)
