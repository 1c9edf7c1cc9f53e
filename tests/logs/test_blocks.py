"""A file that is read a block at a time gives what it would give whole."""

import bz2
import gzip
import io
import json
import lzma
import os
import tarfile
import threading
import warnings
import zipfile

import pandas as pd
import pyarrow as pa
import pytest

from logitbandit import _thresholds
from logitbandit.logs import LogWarning, TableFile
from logitbandit.logs._io import read_table
from logitbandit.logs._io.files import Files
from logs.reading import cells

ROWS = 3000
HEADER = "item,note,click\n"


def text(odd=None, header=HEADER, end=""):
    """Plain rows, but for the `odd` ones, which are given by their number."""
    rows = (f"i{n % 7},note {n},{int(n % 5 == 0)}\n" for n in range(ROWS))
    return header + "".join((odd or {}).get(n, row) for n, row in enumerate(rows)) + end


def every(step, row):
    return dict.fromkeys(range(step, ROWS, step), row)


def archive(kind, **files):
    buffer = io.BytesIO()
    if kind == "zip":
        with zipfile.ZipFile(buffer, "w") as packed:
            for name, content in files.items():
                packed.writestr(name, content)
        return buffer.getvalue()
    with tarfile.open(fileobj=buffer, mode="w:gz") as packed:
        for name, content in files.items():
            member = tarfile.TarInfo(name)
            member.size = len(content)
            packed.addfile(member, io.BytesIO(content))
    return buffer.getvalue()


PLAIN = text().encode()
FRAME = pd.read_csv(io.BytesIO(PLAIN))
RECORDS = [
    row | {"user": {"age": n}} if n > 2000 else row
    for n, row in enumerate(FRAME.to_dict("records"))
]
LINES = "".join(json.dumps(record) + "\n" for record in RECORDS)
ACCENTS = text(every(400, "café,crème brûlée,1\n"))
TYPED = FRAME.assign(
    long=pd.array([None if n == 2500 else 2**60 + n for n in range(ROWS)], dtype="Int64"),
    kind=FRAME["item"].astype("category"),
    month=pd.Period("2025-03"),
    user=[{"age": n % 9} for n in range(ROWS)],
).rename_axis("number")

SOUND = {
    "plain": PLAIN,
    "no final line end": PLAIN[:-1],
    "CRLF": PLAIN.replace(b"\n", b"\r\n"),
    "CR": PLAIN.replace(b"\n", b"\r"),
    "titles and totals": text(header="Report\n\n" + HEADER, end="Total,,600\n"),
    "an item called Total": text(end="Total,x,1\n"),
    "blank and short rows": text(every(300, "\n") | every(410, "a,b\n") | every(700, HEADER)),
    "cells of several lines": text(every(3, 'a,"one\n""two"", \r\n\nthree",0\n')),
    "two such cells a row": text(every(2, '"a\nb","c\nd",0\n')),
    "a cell longer than a block": text({900: 'a,"' + "line\n" * 3000 + '",0\n'}),
    "backslashes": text(every(3, 'a,"one \\" \n two",0\n')),
    "stray quotes": text(every(900, 'a,"red boots,0\n') | {5: 'a,12" pizza,1\n'}),
    "a late unnamed cell": text(header=HEADER[:-1] + ",\n").replace("note 2900,1", "x,1,late"),
    "UTF-8": ACCENTS,
    "a mark": ACCENTS.encode("utf-8-sig"),
    "UTF-16": ACCENTS.replace("é", "😀").encode("utf-16"),
    "UTF-16 unmarked": ACCENTS.encode("utf-16-be"),
    "a code page": ACCENTS.encode("cp1252"),
    "JSON Lines": LINES,
    "indented records": "".join(json.dumps(record, indent=1) + "\n" for record in RECORDS),
    "gzip": gzip.compress(PLAIN),
    "bz2": bz2.compress(PLAIN),
    "xz": lzma.compress(PLAIN),
    "zstd": pa.compress(PLAIN, "zstd", asbytes=True),
    "zip": archive("zip", b=PLAIN[:-1], a=gzip.compress(PLAIN[: PLAIN.index(b"i0,note 70,")])),
    "tar": archive("tar", b=PLAIN, a=text(every(2, "a,b,0\n")).encode()),
    "Parquet": TYPED.to_parquet(row_group_size=700),
    "Parquet in gzip": gzip.compress(TYPED.to_parquet()),
}
FAULTY = {
    "a long row": (text(every(3, 'a,"b\nc",0\n') | {2500: "a,b,0,c\n"}), "row 2502 has more"),
    "an open quote": (text({2500: 'a,"b,c,0\n'}), "row 2502 opens a quote"),
    "a zero byte": (text({2500: "a,\0,0\n"}), "zero bytes, first in row 2502"),
    "late Latin": (ACCENTS.encode() + b"caf\xe9,b,0\n", "row 3002 is not UTF-8, though"),
    "late UTF-8": (text({3: "café,b,0\n"}).encode("cp1252") + "é,b,0\n".encode(), "row 5 is not"),
    "a bad mark": (ACCENTS.encode("utf-8-sig") + b"\xe9,b,0\n", "row 3002 is not valid"),
    "cut JSON": (LINES + '{"item": ', "row 3001 is not valid JSON"),
    "cut gzip": (gzip.compress(PLAIN)[:-20], "damaged gzip"),
}


@pytest.fixture
def small_blocks(monkeypatch):
    def shrink(size=4099):
        monkeypatch.setattr(_thresholds, "BLOCK_BYTES", size)
        monkeypatch.setattr(_thresholds, "PARQUET_ROWS", 200)
        monkeypatch.setattr(_thresholds, "CODED_ROWS", 0)

    return shrink


@pytest.fixture
def write(tmp_path):
    def written(content, name="log.dat"):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return tmp_path / name

    return written


def seen(path):
    """The cells, the rows' names and the warnings."""
    with warnings.catch_warnings(record=True, action="always") as caught:
        table = read_table(path, "log", ["click"])
    return cells(table), list(table.frame.index), sorted(str(own.message) for own in caught)


@pytest.mark.may_warn(
    "above the header",
    "does not enclose it",
    "is not UTF-8",
    "lines look like rows",
    "of the header",
    "shorter than the header",
    "skipped the totals",
)
@pytest.mark.parametrize("content", SOUND.values(), ids=SOUND)
def test_blocks_give_the_whole(write, small_blocks, content):
    path = write(content)
    whole = seen(path)
    assert len(whole[1]) > 0.99 * ROWS
    for size in 4099, 5000:
        small_blocks(size)
        assert seen(path) == whole
    assert len(list(Files(TableFile(path), ["click"]).pieces())) > 3


@pytest.mark.parametrize(("content", "message"), FAULTY.values(), ids=FAULTY)
def test_a_fault_is_placed_in_the_whole_file(write, small_blocks, content, message):
    small_blocks()
    with pytest.raises(ValueError, match=message):
        seen(write(content))


def test_a_single_document_is_read_whole(write, small_blocks):
    expected = seen(write(LINES))[0]
    small_blocks()
    assert seen(write(json.dumps(RECORDS, indent=0)))[0] == expected
    assert seen(write(json.dumps({"rows": RECORDS}, indent=0)))[0] == expected


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs a named pipe")
@pytest.mark.parametrize("kind", ["plain", "gzip", "zip", "Parquet"])
def test_a_pipe(write, small_blocks, tmp_path, kind):
    expected = seen(write(SOUND[kind]))[:2]
    small_blocks()
    os.mkfifo(pipe := tmp_path / "pipe")
    threading.Thread(target=pipe.write_bytes, args=[SOUND[kind]], daemon=True).start()
    assert seen(pipe)[:2] == expected


def test_a_large_copy_is_reported(write, small_blocks, tmp_path):
    small_blocks()
    write(PLAIN, "1.csv")
    write(gzip.compress(PLAIN), "1.csv.gz")
    with pytest.warns(LogWarning, match=r"1\.csv\.gz begins with the same megabytes as 1\.csv"):
        assert len(read_table(tmp_path, "log", [])) == 2 * ROWS
