"""Quote marks, code pages, delimiters and totals in delimited text."""

import csv
import io
import random
import re
from pathlib import Path

import pytest

import logitbandit
from logitbandit.logs import LogWarning
from logs.reading import cells, labels, read


def with_searches(searches, delimiter):
    rows = [("item", "search", "click"), *(("a", search, "0") for search in searches)]
    return "".join(delimiter.join(row) + "\n" for row in rows)


@pytest.mark.parametrize(
    ("delimiter", "closing"),
    [
        ("\t", '32" tv'),
        ("\t", 'tv 32"'),
        ("|", 'tv 32"'),
        ("\t", "tv"),
        (",", '32" tv'),
        (";", '32"'),
    ],
)
def test_a_stray_quote_swallows_no_rows(tmp_path, delimiter, closing):
    searches = ["hat", '"red boots', "hat", "hat", closing, "hat"]
    with pytest.warns(LogWarning, match="1 cell with a quote mark.*first in row 3"):
        table = read(tmp_path, with_searches(searches, delimiter))
    assert labels(table["search"]) == searches


@pytest.mark.may_warn("does not enclose it")
def test_a_stray_quote_swallows_no_cell(tmp_path):
    table = read(tmp_path, 'a\tb\tclick\n"red\t32"\t1\n"Best" buy\ty\t0\n')
    assert cells(table) == {"a": ['"red', '"Best" buy'], "b": ['32"', "y"], "click": ["1", "0"]}


def test_valid_csv_that_may_have_swallowed_rows_is_reported(tmp_path):
    with pytest.warns(LogWarning, match="row 3 has a quoted cell whose lines look like rows"):
        table = read(tmp_path, with_searches(["hat", '"red', '32"', "hat"], ","))
    assert len(table) == 3


@pytest.mark.may_warn("lines look like rows")
@pytest.mark.parametrize("delimiter", ",;\t|")
@pytest.mark.parametrize("quoting", [csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
def test_whatever_a_csv_writer_quotes_comes_back(tmp_path, delimiter, quoting):
    draw, text = random.Random(0), io.StringIO()
    signs = ['"', ",", ";", "\t", "|", "\n", "\r\n", "\\", "x", " "]
    rows = [["a", "".join(draw.choices(signs, k=4)).lstrip(" "), "b", "0"] for _ in range(2000)]
    csv.writer(text, delimiter=delimiter, quoting=quoting).writerows([[*"uvw", "click"], *rows])
    assert read(tmp_path, text.getvalue()).frame.to_numpy().tolist() == rows


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        (' "hat, red" ', "hat, red"),
        (r'"32\" tv, black"', '32" tv, black'),
        (r'"{\"a\":\"x\",\"b\":1}"', '{"a":"x","b":1}'),
        ('"C:\\"', "C:\\"),
        ('32" tv', '32" tv'),
        ("z" * 2_000_000, "z" * 2_000_000),
    ],
    ids=["spaces", "backslash", "json", "last backslash", "inches", "long"],
)
def test_other_spellings_of_a_cell(tmp_path, recwarn, written, meant):
    table = read(tmp_path, with_searches(["hat", written, "hat"], ","))
    assert labels(table["search"]) == ["hat", meant, "hat"]
    assert not recwarn.list


def test_rows_are_counted_past_a_cell_of_several_lines(tmp_path):
    with pytest.raises(ValueError, match="row 4 opens a quote"):
        read(tmp_path, 'a,click\r\n"x\r\ny\r\nz",1\r\n\r\n"p,q,0\r\nr,1\r\n')


@pytest.mark.parametrize(
    ("codec", "words"),
    [
        ("cp1252", "télé"),
        ("cp1252", "été"),
        ("cp1252", "à côté,città,blå"),
        ("cp1252", "Größe,São Paulo,niño,£10,5 €"),
        ("mac-roman", "télé,Müller"),
        ("cp850", "télé,Müller"),
        ("cp1250", "Łódź,Kraków"),
        ("cp1250", "počítač,žena"),
        ("cp1251", "да,нет"),
        ("cp1253", "Αθήνα"),
        ("cp1254", "ayakkab\u0131,Eskişehir,çanta"),
        ("cp1255", "ירושלים,חיפה"),
        ("cp1256", "القاهرة"),
        ("cp874", "กรุงเทพ,รองเท้า"),
        ("cp932", "東京,スマホ"),
        ("gbk", "北京"),
        ("gbk", "男,女"),
        ("gbk", "运动鞋,广州,连衣裙"),
        ("gbk", "红色,café"),
        ("cp949", "서울,부산"),
        ("cp950", "手機,高雄,電腦"),
    ],
)
def test_a_few_repeated_words_show_the_code_page(tmp_path, codec, words):
    searches = [*words.split(","), "web"] * 100
    with pytest.warns(LogWarning, match="is not UTF-8 and was read as.*`encoding`"):
        table = read(tmp_path, with_searches(searches, ";").encode(codec))
    assert labels(table["search"]) == searches


def test_a_close_second_code_page_is_offered(tmp_path):
    with pytest.warns(LogWarning, match="as gb18030.*北京.*cp949 gives"):
        read(tmp_path, with_searches(["北京"], ",").encode("gbk"))


def test_one_foreign_row_does_not_garble_the_others(tmp_path):
    content = with_searches(["télé"] * 5, ",").encode() + "a,café,1\n".encode("cp1252")
    with pytest.raises(ValueError, match="row 7 is not UTF-8, though other rows are"):
        read(tmp_path, content)


@pytest.mark.may_warn("above the header")
@pytest.mark.parametrize(
    ("content", "names"),
    [
        ("event_id\ne1\ne2\n", ["event_id"]),
        ("price;weight\n1,5;2,5\n3,5;4,5\n", ["price", "weight"]),
        ("id,tags\n1,a|b|c\n2,a|c|d\n", ["id", "tags"]),
        ("Exported by,Ann\na,b,c,d\n1,2,3,4\n5,6,7,8\n", ["a", "b", "c", "d"]),
        (",a,b\n0,1,2\n1,3,4\n", ["Unnamed: 0", "a", "b"]),
        ("```csv\na,b\n1,2\n3,4\n```\n", ["a", "b"]),
        ("a,b\r\n1,2\r\n3,4\r\n\x1a", ["a", "b"]),
    ],
)
def test_a_table_is_found_with_no_name_to_go_by(tmp_path, content, names):
    table = read(tmp_path, content, expected=[])
    assert (table.names, len(table)) == (names, 2)


@pytest.mark.parametrize("totals", ['Total,"3,000",30', "Total: shown,,30\nTotal: all,9000,90"])
def test_totals_are_not_an_item(tmp_path, totals):
    with pytest.warns(LogWarning, match="skipped the totals from row 4"):
        table = read(tmp_path, f"item,views,click\na,1000,10\nb,2000,20\n{totals}\n")
    assert labels(table["item"]) == ["a", "b"]


def test_infinite_numbers_beside_a_decimal_comma(tmp_path):
    assert read(tmp_path, "x;click\n1e999;1\n0,5;0\n")["x"].parsed[0].tolist() == [
        float("inf"),
        0.5,
    ]


def test_an_item_called_total_stays(tmp_path):
    table = read(tmp_path, "item,views,click\nShell,1000,1\nBP,2000,0\nTotal,1500,1\n")
    assert labels(table["item"]) == ["Shell", "BP", "Total"]


def test_only_atomic_groups_are_repeated_possessively():
    """With any other, Python up to 3.11.4 can misplace the end of a match: reading never ended."""
    other = re.compile(r"\((?!\?>)(?:[^()\n]|\([^()\n]*\))*\)[*+?]\+")
    assert other.search('(?:(?<!a)"b*+")*+')
    paths = Path(logitbandit.__file__).parent.rglob("*.py")
    assert [path.name for path in paths if other.search(path.read_text("utf-8"))] == []
