"""However a table was saved, it gives the clean file's values or a message naming the cause."""

import gzip
import io
import sys
from functools import partial

import numpy as np
import pandas as pd
import pytest

from logitbandit import _thresholds
from logitbandit.logs import LogWarning
from logitbandit.logs._impressions import Outcomes
from logitbandit.logs._io import read_table
from logs import reading
from logs.reading import labels

CLEAN = "item id,price,click\n007,1.5,1\ncafé crème,-1200.25,0\nNA,3,0\nMüller,,1\n"
ITEMS = ["007", "café crème", "NA", "Müller"]
PRICES = [1.5, -1200.25, 3, np.nan]
FRAME = pd.DataFrame({"item id": ITEMS, "price": PRICES, "click": [True, False, False, True]})


def workbook(**sheets):
    buffer = io.BytesIO()
    with pd.ExcelWriter(buffer, engine="openpyxl") as writer:
        for title, (frame, place) in sheets.items():
            frame.to_excel(writer, sheet_name=title, index=False, startrow=place, startcol=place)
    return buffer.getvalue()


def with_rewards(yes, no):
    return CLEAN.replace(",1\n", f",{yes}\n").replace(",0\n", f",{no}\n")


SEMICOLONS = CLEAN.replace(",", ";").replace(".", ",")
SILENT = {
    "clean": CLEAN,
    "tabs": CLEAN.replace(",", "\t"),
    "pipes": CLEAN.replace(",", "|"),
    "semicolons": SEMICOLONS,
    "grouped comma": SEMICOLONS.replace("1200", "1.200"),
    "grouped space": SEMICOLONS.replace("-1200", "\u22121\u202f200"),
    "grouped point": CLEAN.replace("-1200.25", '"-$1,200.25"'),
    "brackets": CLEAN.replace("-1200.25", "(1200.25)"),
    "full width": CLEAN.replace("1.5", "\uff11\uff0e\uff15").replace("pr", "\uff50r"),
    "percent": CLEAN.replace("1.5", "150%"),
    "missing word": CLEAN.replace(",,", ",N/A,"),
    "windows lines": CLEAN.replace("\n", "\r\n"),
    "old mac lines": CLEAN.replace("\n", "\r"),
    "no last newline": CLEAN.rstrip(),
    "blank rows": "\n,,\n" + CLEAN.replace("\nNA", "\n\n,,\n  \nNA") + "\n\n",
    "blank columns": "".join(f",{line},\n" for line in CLEAN.splitlines()),
    "trailing commas": CLEAN.replace("1\n", "1,\n").replace("0\n", "0,\n"),
    "spaces": CLEAN.replace(",", " , "),
    "header case": CLEAN.replace("item id,price,click", " Item_ID ,PRICE,Click\xa0"),
    "decomposed": CLEAN.replace("é", "e\u0301"),
    "true": with_rewards("TRUE", "False"),
    "yes": with_rewards("Yes", "no"),
    "float rewards": with_rewards("1.0", "0.000"),
    "bom": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf-16 unmarked": CLEAN.encode("utf-16-be"),
    "utf-32": CLEAN.encode("utf-32"),
    "gzip": gzip.compress(CLEAN.encode("utf-16")),
    "parquet": FRAME.to_parquet(),
    "parquet index": FRAME.set_index("item id").to_parquet(),
    "xlsx": workbook(log=(FRAME, 2)),
}
REPORTED = {
    "title": ("Clicks, March\n\n" + CLEAN, "skipped 1 row above the header: 'Clicks"),
    "padded title": ("click;;\n" + SEMICOLONS, "skipped 1 row above"),
    "sep line": ("sep=;\n" + SEMICOLONS, "skipped 1 row above"),
    "joined files": (CLEAN.replace("NA,", "item id,price,click\nNA,"), "repeat.*row 4"),
    "code page": (CLEAN.encode("cp1252"), "read as cp1252, giving 'café crème"),
    "sheets": (workbook(notes=(pd.DataFrame({"a": [1]}), 0), log=(FRAME, 0)), "sheet 'log'"),
}


@pytest.fixture(params=["as strings", "as codes"])
def read(tmp_path, request, monkeypatch):
    if request.param == "as codes":  # as in a large file
        monkeypatch.setattr(_thresholds, "CODED_ROWS", 0)
        monkeypatch.setattr(_thresholds, "CODED_SHARE", 1)

    return partial(reading.read, tmp_path)


def assert_clean(table):
    assert len(table.names) == 3
    assert labels(table["item id"]) == ITEMS
    np.testing.assert_array_equal(table["price"].numbers(), PRICES)
    assert Outcomes("click").read(table).tolist() == [1, 0, 0, 1]


@pytest.mark.parametrize("form", SILENT)
def test_harmless_forms_read_without_a_word(read, form, recwarn):
    assert_clean(read(SILENT[form]))
    assert not recwarn.list


@pytest.mark.parametrize("form", REPORTED)
def test_guesses_are_reported(read, form):
    content, message = REPORTED[form]
    with pytest.warns(LogWarning, match=message):
        assert_clean(read(content))


def test_a_dataframe_reads_like_its_file():
    assert_clean(read_table(FRAME, "log", []))
    assert_clean(read_table(FRAME.convert_dtypes().set_index("item id"), "log", []))


@pytest.mark.may_warn("is not UTF-8")
def test_other_code_pages_are_detected_or_given(read):
    words = ["Зимняя куртка", "Красные перчатки", "Шерстяной свитер", "Летнее платье"]
    content = "item,click\n" + "".join(f"{word},0\n" for word in words)
    assert labels(read(content.encode("cp1251"))["item"]) == words
    polish = read("item,click\nŁódź,1\n".encode("cp1250"), encoding="cp1250")
    assert labels(polish["item"]) == ["Łódź"]


@pytest.mark.parametrize(
    ("content", "decimal", "value"),
    [
        ("a,click\n1.234,1\n", None, 1.234),
        ("a;b;click\n1.234;0,5;1\n", None, 1234),
        ("a;b;click\n1.234;0.5;1\n", None, 1.234),
        ("a;click\n1,234;1\n0,125;0\n", None, 1.234),
        ("a;click\n1,234;1\n", ",", 1.234),
        ("a;click\n1,234;1\n", ".", 1234),
    ],
)
def test_the_decimal_mark_comes_from_evidence_or_the_option(read, content, decimal, value):
    assert read(content, decimal=decimal)["a"].numbers()[0] == value


@pytest.mark.may_warn("does not enclose it")
@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "is empty"),
        ("a;click\n2;1\n1.234;0\n", "row 3: 'a' is '1.234'.*`decimal`"),
        ('a,click\n"1,234",1\n', "row 2: 'a' is '1,234'.*`decimal`"),
        ("a,click\n1,1\n\nabc,0\n", "row 4: 'a' is 'abc', which is not a number"),
        ("a,click\ninf,1\n", "row 2: 'a' is 'inf'"),
        ("a,click\n1e999,1\n", "row 2: 'a' is '1e999', beyond"),
        ("a,click\n$1,1\n€2,0\n", "row 3: 'a' is '€2'"),
        ("a,click\n1,1\n1,5,0\n2,0\n", "row 3 has more cells than the 2"),
        ("a,click\n" + "1,1\n" * 200 + "1,5,0\n", "row 202 has more cells"),
        ('a,click\n1,1\n"2,5,0\n3,0\n', "row 3 opens a quote"),
        ('a,click\n1,1\n"2,0\n3,0\n', "row 3: 'a' is '\"2', which is not a number"),
        ('"a","click"\n"1","1"\n"2', "row 3 opens a quote"),
        ("a,b,click\n" + "1,1,1\n" * (2**18 - 1) + "1,5,5,0\n", "row 262145 has more cells"),
        ("a,click, A\n1,1,2\n", "two columns named 'A'"),
        ("a,clicks\n1,1\n", "no column 'click'; did you mean 'clicks'"),
        ("a,click\n1,1\n1,5\n1,2\n", r"row 3 \(and 1 more\): 'click' is '5'.*`rewards`"),
        ("a,click\n1,1\n1,\n", "row 3: 'click' is empty"),
        (b"a,click\n1,1\n" + bytes(64), "zero bytes"),
        (b"\xef\xbb\xbfa,click\n\xff,1\n", "row 2 is not valid"),
        (SILENT["gzip"][:-9], "damaged gzip"),
        (SILENT["parquet"][:-9], "cannot be read as Parquet"),
        (SILENT["xlsx"][:-99], "cannot be read as xlsx"),
        (b"\xd0\xcf\x11\xe0" + bytes(99), "is an xls"),
    ],
    ids=lambda value: "bytes" if isinstance(value, bytes) else repr(value)[:30],
)
def test_what_cannot_be_read_is_named(read, content, message):
    def use():
        table = read(content)
        return table["a"].numbers(), Outcomes("click").read(table)

    with pytest.raises(ValueError, match=message):
        use()


def test_a_short_row_is_reported(read):
    with pytest.warns(LogWarning, match="1 row shorter than the header, first row 3"):
        table = read("click,a,b\n1,2,\n0,3\n1,4,5\n")
    np.testing.assert_array_equal(table["b"].numbers(), [np.nan, np.nan, 5])


def test_labels_keep_their_identity(read):
    cells = ["007", "7", "7.0", "1.10", "1.1", "'=1+1", "12345678901234567891", "None", "'tis"]
    table = read("item,click\n" + "".join(f"{cell},0\n" for cell in cells))
    expected = ["007", "7", "7", "1.10", "1.1", "=1+1", "12345678901234567891", "None", "'tis"]
    assert labels(table["item"]) == expected


def test_how_cells_are_stored_does_not_show(read):
    table = read(CLEAN)
    assert not table["price"].declared_categorical
    assert {str(cells.dtype) for cells in table.take(np.arange(2)).values()} == {"object"}


def test_a_missing_extra_is_named(read, monkeypatch):
    monkeypatch.setitem(sys.modules, "openpyxl", None)
    with pytest.raises(ValueError, match=r"\.\[tables\]"):
        read(SILENT["xlsx"])
