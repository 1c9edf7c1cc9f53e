"""Each limit of a table, from both sides."""

import gzip

import pandas as pd
import pytest

from logitbandit import _thresholds
from logitbandit.logs._io import files, limits, read_table
from logs.reading import COMPRESSIONS, labels, read, zipped

HEADER, ROWS = b"item,click\n", b"a,1\n" * 2**16


@pytest.fixture
def lower(monkeypatch):
    monkeypatch.setattr(_thresholds, "BLOCK_BYTES", 2**12)
    return lambda name, value: monkeypatch.setattr(limits, name, value)


@pytest.mark.parametrize("cell", ["y" * 10_000, '"' + "y,\n" * 3333 + 'y"'], ids=["plain", "lines"])
def test_a_cell(tmp_path, lower, cell):
    content = f"item,click,x\na,1,1\n{cell},0,1\n"
    lower("CELL_BYTES", 10_000)
    assert len(labels(read(tmp_path, content)["item"])[1]) == 10_000
    lower("CELL_BYTES", 9999)
    with pytest.raises(ValueError, match=r"log\.dat, row 3 has a cell of over 9,999 bytes"):
        read(tmp_path, content)


@pytest.mark.parametrize("kind", [object, "category", "string[python]", "string[pyarrow]"])
def test_a_cell_of_a_frame(tmp_path, lower, kind):
    frame = pd.DataFrame({"item": ["a", None, "y" * 100]}, dtype=kind)
    lower("CELL_BYTES", 100)
    assert len(read_table(frame, "log", [])) == 3
    lower("CELL_BYTES", 99)
    with pytest.raises(ValueError, match="log, row 2 has a cell of over 99 bytes"):
        read_table(frame, "log", [])
    with pytest.raises(ValueError, match=r"log\.dat, row 3 has a cell of over 99 bytes"):
        read(tmp_path, frame.to_parquet())


@pytest.mark.parametrize(("end", "codec"), [("\n", "utf-8"), ("\r", "utf-8"), ("\r\n", "utf-16")])
def test_a_line(tmp_path, lower, end, codec):
    content = end.join(["item,click", "a,1", "y" * 19_998 + ",0", "b,1"]).encode(codec)
    lower("LINE_BYTES", 20_000)
    assert len(read(tmp_path, content)) == 3
    lower("LINE_BYTES", 19_999)
    with pytest.raises(ValueError, match=r"log\.dat, row 3 is a line of over 19,999 bytes"):
        read(tmp_path, content)


def test_a_json_document_may_have_a_longer_line(tmp_path, lower):
    content = "[" + ",".join(['{"item": "a", "click": 1}'] * 1000) + "]"
    lower("LINE_BYTES", 10_000)
    assert len(read(tmp_path, content)) == 1000
    lower("JSON_LINE_BYTES", 20_000)
    with pytest.raises(ValueError, match="row 1 is a line of over 20,000 bytes"):
        read(tmp_path, content)


@pytest.mark.parametrize("cell", ["0", '0"'])
def test_columns(tmp_path, lower, cell):
    content = ",".join(["click", *(f"c{k}" for k in range(49))]) + "\n" + ",".join([cell] * 50)
    lower("COLUMNS", 50)
    assert len(read(tmp_path, content).names) == 50
    for most in 49, 10:
        lower("COLUMNS", most)
        with pytest.raises(ValueError, match=rf"log\.dat has over {most} columns"):
            read(tmp_path, content)


def test_the_commas_of_a_vector_are_no_columns(tmp_path, lower):
    lower("COLUMNS", 10)
    assert read(tmp_path, "v\tclick\n" + "0," * 50 + "0\t1\n").names == ["v", "click"]


def test_blank_rows(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "PADDED_CELLS", 10_000)
    assert len(read(tmp_path, HEADER + ROWS + b"\r\n" * 2**16)) == 2**16
    assert len(read(tmp_path, HEADER + b"a,1" + b"\r\n" * 1000)) == 1
    with pytest.raises(ValueError, match=r"log\.dat spans over 10,000 cells"):
        read(tmp_path, HEADER + b"a,1" + b"\r\n" * 2000)


def test_rows_of_every_length(tmp_path):
    with pytest.raises(ValueError, match=r"log\.dat has rows of 799 different lengths"):
        read(tmp_path, HEADER + b"".join(b"a,1" + b"," * k + b"\n" for k in range(800)))


@pytest.mark.parametrize("kind", [*COMPRESSIONS, "zip", "nested"])
def test_expansion_is_refused_before_much_is_parsed(tmp_path, lower, monkeypatch, kind):
    part = zipped({"a.csv": HEADER + ROWS[: 2**15]})
    content = {
        **{kind: compress(HEADER + ROWS) for kind, compress in COMPRESSIONS.items()},
        "zip": zipped({"a.csv": HEADER + ROWS}),
        "nested": zipped({f"day={day}/a.zip": part for day in range(8)}),
    }[kind]
    lower("EXPANSION", 10)
    lower("EXPANDED_BYTES", 2**19)
    assert len(read(tmp_path, content)) == 2**16
    lower("EXPANDED_BYTES", 2**18)
    parsed, parse = [], files._parsed
    monkeypatch.setattr(files, "_parsed", lambda *given: parsed.append(1) or parse(*given))
    with pytest.raises(ValueError, match=r"log\.dat expands to over 262,144 bytes and over 10 t"):
        read(tmp_path, content)
    assert len(parsed) < 8


def test_a_log_that_expands_as_usual_has_no_limit(tmp_path, lower):
    content = HEADER + b"".join(b"i%d,1\n" % row for row in range(10_000))
    lower("EXPANDED_BYTES", 0)
    for packed in gzip.compress(content), zipped({"a.csv": content}):
        assert len(read(tmp_path, packed)) == 10_000


def test_layers(tmp_path):
    content = HEADER + b"a,1\n"
    for layer in range(limits.LAYERS):
        content = gzip.compress(content) if layer % 2 else zipped({"log": content})
    assert len(read(tmp_path, content)) == 1
    with pytest.raises(ValueError, match=r"log\.dat is packed over 8 times"):
        read(tmp_path, gzip.compress(content))
