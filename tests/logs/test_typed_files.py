"""JSON, Parquet and xlsx, whose cells have types of their own."""

import datetime
import io
import zipfile
from decimal import Decimal

import openpyxl
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from logitbandit.logs import LogWarning
from logitbandit.logs._io import limits
from logs.reading import cells, labels, read, zipped

LONG = 2**60 + 1
FRAME = pd.DataFrame({"item": ["007", "é"], "price": [1.5, None], "click": [1, 0]})
CELLS = {"item": ["007", "é"], "price": ["1.5", ""], "click": ["1", "0"]}
LINES = FRAME.to_json(orient="records", lines=True, force_ascii=False)
JSON_FORMS = {
    "lines": LINES,
    "utf-16": LINES.encode("utf-16"),
    "cp1252": LINES.encode("cp1252"),
    "old mac lines": LINES.replace("\n", "\r"),
    "commas and comments": "// March\n" + LINES.replace("\n", ",\r\n \n"),
    "null left out": LINES.replace('"price":null,', ""),
    "nan": LINES.replace("null", "NaN"),
    "indented": FRAME.to_json(orient="records", indent=2),
    "wrapped": f'{{"count": 2, "rows": {FRAME.to_json(orient="records")}}}',
    **{form: FRAME.to_json(orient=form) for form in ("records", "columns", "index", "split")},
}


@pytest.mark.may_warn("is not UTF-8", "read the rows under")
@pytest.mark.parametrize("form", JSON_FORMS)
def test_forms_of_json(tmp_path, form):
    assert cells(read(tmp_path, JSON_FORMS[form])) == CELLS


def test_json_keeps_long_ids_lists_and_nested_fields(tmp_path):
    table = read(
        tmp_path,
        f'{{"id": {LONG}, "user": {{"geo": {{"city": "Oslo"}}}}, "tags": ["a", "b"], "click": 1}}\n'
        '{"id": null, "user": null, "tags": ["c", "d"], "click": 0}\n'
        '{"id": 0.5, "user": {"age": 3}, "click": 0}\n',
    )
    assert table.names == ["id", "user.geo.city", "user.age", "tags", "click"]
    assert labels(table["id"]) == [str(LONG), "", "0.5"]
    assert labels(table["user.age"]) == ["", "", "3"]
    assert table.frame["tags"].tolist() == [["a", "b"], ["c", "d"], None]


@pytest.mark.parametrize(
    ("third_line", "message"),
    [
        ('{"click": 1', "row 3 is not valid JSON"),
        ("{'click': 1}", "row 3 is not valid JSON"),
        ('{"click": 1, "click": 0}', "row 3 .*'click' twice"),
        ("[1, 0]", "row 3 is not a JSON object"),
        ('{"click": "x"}', "row 3: 'click' is 'x'"),
        ('{"click": 1, "a.b": 1, "a": {"b": 2}}', "two columns named 'a.b'"),
    ],
)
def test_a_bad_json_line_is_named(tmp_path, third_line, message):
    with pytest.raises(ValueError, match=message):
        read(tmp_path, f'{{"click": 1}}\n\n{third_line}\n{{"click": 0}}\n')["click"].numbers()


def parquet(**columns):
    buffer = io.BytesIO()
    pq.write_table(pa.table(columns), buffer)
    return buffer.getvalue()


def test_parquet_keeps_every_value(tmp_path):
    content = parquet(
        id=[LONG, None],
        unsigned=pa.array([2**64 - 1, None], pa.uint64()),
        key=pa.array([Decimal(10**30 + 1), None], pa.decimal128(38, 0)),
        price=pa.array([Decimal("1.234"), Decimal(0)], pa.decimal128(38, 18)),
        name=["é".encode(), None],
        coded=pa.array([b"a", b"b"]).dictionary_encode(),
        hash=pa.array([b"\xff\x01", b"\xfe\x02"], pa.binary(2)),
        user=[{"id": LONG, "geo": {"city": b"Oslo"}}, None],
        extra=pa.array([[("ab", 1)], []], pa.map_(pa.string(), pa.int64())),
    )
    assert cells(read(tmp_path, content)) == {
        "id": [str(LONG), ""],
        "unsigned": [str(2**64 - 1), ""],
        "key": [str(10**30 + 1), ""],
        "price": ["1.234", "0"],
        "name": ["é", ""],
        "coded": ["a", "b"],
        "hash": ["ff01", "fe02"],
        "user.id": [str(LONG), ""],
        "user.geo.city": ["Oslo", ""],
        "extra.ab": ["1", ""],
    }


def test_parquet_keeps_lists_times_and_categories(tmp_path):
    times = pd.to_datetime(["2025-03-01 12:00", None], utc=True)
    kinds = pa.array(["1", "2"]).dictionary_encode()
    content = parquet(tags=[[b"a", b"b"], None], taste=[[0.5, 1], [2, 3]], time=times, kind=kinds)
    table = read(tmp_path, content)
    assert table.frame["tags"].tolist() == [["a", "b"], None]
    assert list(map(list, table.frame["taste"])) == [[0.5, 1], [2, 3]]
    assert table.frame["time"].iloc[0] == times[0]
    assert table["kind"].declared_categorical


def test_parquet_keeps_the_types_of_pandas(tmp_path):
    frame = pd.DataFrame({"age": pd.arrays.IntervalArray.from_breaks([0, 18, 65])})
    assert cells(read(tmp_path, frame.to_parquet())) == {"age": ["(0, 18]", "(18, 65]"]}


def workbook(*sheets, hidden=(), merged=(), markup=()):
    book, buffer, edited = openpyxl.Workbook(), io.BytesIO(), io.BytesIO()
    for number, rows in enumerate(sheets):
        sheet = book.create_sheet(f"s{number}")
        sheet.sheet_state = "hidden" if number in hidden else "visible"
        for row in rows:
            sheet.append(row)
        for area in merged:
            sheet.merge_cells(area)
    book.save(buffer)
    with zipfile.ZipFile(buffer) as old, zipfile.ZipFile(edited, "w") as new:
        for path in old.namelist():
            text = old.read(path).decode().replace("<v />", "<v/>").replace("<v></v>", "<v/>")
            for before, after in markup:
                text = text.replace(before, after)
            new.writestr(path, text)
    return edited.getvalue()


HEADER = ["item", "click"]


def test_the_visible_sheet_is_preferred(tmp_path):
    content = workbook([HEADER, ["old", 1]], [HEADER, ["new", 1]], hidden=[0])
    for expected in (["click"], []):
        with pytest.warns(LogWarning, match="read the sheet 's1', and not 's0'"):
            assert labels(read(tmp_path, content, expected)["item"]) == ["new"]
    with pytest.warns(LogWarning, match="read the hidden sheet 's0'"):
        read(tmp_path, workbook([HEADER, ["a", 1]], [["notes"]], hidden=[0]))


@pytest.mark.parametrize("stored", ["<v/>", "<v>0</v>"])
def test_a_formula_with_no_value_is_named(tmp_path, stored):
    content = workbook([HEADER, ["a", 1], ["b", "=1-0"]], markup=[("<v/>", stored)])
    with pytest.raises(ValueError, match="row 3: 'click' is the formula '=1-0', which has no"):
        read(tmp_path, content)
    with pytest.warns(LogWarning, match="'=1-0'.*1 cell of it read as empty"):
        assert labels(read(tmp_path, content, ["item"])["click"]) == ["1", ""]


@pytest.mark.parametrize(
    ("markup", "value"),
    [
        ([("<v/>", "<v>1</v>")], "1"),
        ([("<v/>", "<v>0</v>"), ('fullCalcOnLoad="1"', "")], "0"),
        ([('r="B2"', 'r="B2" t="str"'), ('fullCalcOnLoad="1"', "")], ""),
    ],
)
def test_a_calculated_formula_gives_its_value(tmp_path, recwarn, markup, value):
    table = read(tmp_path, workbook([HEADER, ["a", "=C2"]], markup=markup))
    assert labels(table["click"]) == [value]
    assert not recwarn.list


def test_merged_cells_and_a_sum_below(tmp_path):
    rows = [HEADER, ["a", 1], [None, 0], ["b", 1], ["Total", "=SUM(B2:B4)"]]
    with pytest.warns(LogWarning, match="merged cells 'A2:A3'|skipped the totals"):
        table = read(tmp_path, workbook(rows, merged=["A2:A3"]))
    assert cells(table) == {"item": ["a", "a", "b"], "click": ["1", "0", "1"]}


def test_escapes_in_a_sheet(tmp_path):
    written = ["a_x000D_", "b_x000a_c", "_xD83D__xDE00_", "img_x0041_"]
    table = read(tmp_path, workbook([HEADER, *([item, 1] for item in written)]))
    assert labels(table["item"]) == ["a", "b\nc", "\U0001f600", "img_x0041_"]


def test_a_strict_workbook(tmp_path):
    spaces = [
        (f"schemas.openxmlformats.org/{space}/2006/", f"purl.oclc.org/ooxml/{space}/")
        for space in ("spreadsheetml", "officeDocument", "drawingml")
    ]
    table = read(tmp_path, workbook([HEADER, ["a", 1]], markup=spaces))
    assert cells(table) == {"item": ["a"], "click": ["1"]}


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>', "nearly all empty"),
        ('<row r="2000000000"><c><v>1</v></c></row>', "limit of a sheet"),
        ('<row r="3"><c r="ZZZ3"><v>1</v></c></row>', "over 16,384 columns"),
        (f'<row r="3"><c t="str"><v>{"y" * 101}</v></c></row>', "row 3 has a cell of over"),
        (" " * 2**22, "expands to over"),
    ],
    ids=["far cell", "far row", "far column", "long cell", "expansion"],
)
def test_the_limits_of_a_sheet(tmp_path, monkeypatch, row, message):
    for name, low in {"SHEET_ROWS": 2**20, "CELL_BYTES": 100, "WORKBOOK_BYTES": 2**20}.items():
        monkeypatch.setattr(limits, name, low)
    book = zipfile.ZipFile(
        io.BytesIO(workbook([HEADER, ["a", 1]], markup=[("</sheetData>", f"{row}</sheetData>")]))
    )
    with pytest.raises(ValueError, match=rf"log\.dat.* {message}"):
        read(tmp_path, zipped({path: book.read(path) for path in book.namelist()}))


def test_a_sheet_keeps_times_and_takes_errors_as_missing(tmp_path):
    noon = datetime.datetime(2025, 3, 1, 12)
    table = read(tmp_path, workbook([["time", "click"], [noon, "#DIV/0!"]]))
    assert table.frame.to_numpy().tolist() == [[noon, "#N/A"]]
