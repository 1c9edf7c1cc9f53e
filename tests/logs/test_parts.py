"""Compressed files, archives, folders and globs."""

import gzip
import shutil

import pandas as pd
import pytest

from logitbandit import logs
from logitbandit.logs import LogWarning
from logitbandit.logs._io import read_table
from logs.reading import COMPRESSIONS, cells, labels, read
from logs.shop import shop_log

FIRST, SECOND = b"item,click\na,1\n", b"Click,item\n0,b\n"
BOTH = {"item": ["a", "b"], "click": ["1", "0"]}


@pytest.fixture
def folder(tmp_path):
    def fill(files):
        for name, content in files.items():
            (tmp_path / "log" / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / "log" / name).write_bytes(content)
        return tmp_path / "log"

    return fill


def opened(path):
    return read_table(path, "log", ["click"])


@pytest.mark.parametrize("kind", COMPRESSIONS)
def test_compressed_files_are_read_whole_or_refused(tmp_path, kind):
    content = COMPRESSIONS[kind](FIRST) + COMPRESSIONS[kind](b"b,0\n")  # as after appending
    assert cells(read(tmp_path, content)) == BOTH
    with pytest.raises(ValueError, match=f"damaged {kind} file"):
        read(tmp_path, content[:-5])


@pytest.mark.parametrize("form", ["folder", "glob", "zip", "gztar"])
def test_parts_as_spark_leaves_them(folder, recwarn, form):
    path = folder(
        {
            "day=1/site=a%2Fb/part-2.csv": FIRST,
            "day=1/site=a%2Fb/.part-2.csv.crc": b"\0",
            "day=1/site=a%2Fb/part-3.csv": b"",
            "day=10/site=x/part-4.csv": b"item,click\n",
            "day=2/site=__HIVE_DEFAULT_PARTITION__/part-10.csv.gz": gzip.compress(SECOND),
            "_temporary/0/part-5.csv": FIRST,
            "_SUCCESS": b"",
        }
    )
    if form == "glob":
        path = path / "**" / "part-*"
    elif form != "folder":
        path = shutil.make_archive(path, form, path)
    assert cells(opened(path)) == {**BOTH, "day": ["1", "2"], "site": ["a/b", ""]}
    assert not recwarn.list


def test_a_message_leads_to_the_row_of_a_part(folder):
    table = opened(folder({"part-9.csv": FIRST, "part-10.csv": SECOND + b"x,c\n"}))
    assert labels(table["item"]) == ["a", "b", "c"]
    with pytest.raises(ValueError, match=r"log, row 3 of part-10\.csv: 'click' is 'x'"):
        table["click"].numbers()


def test_what_is_skipped_or_lacking_is_reported(folder):
    path = folder({"1.csv": FIRST, "2.csv": b"item,age,click\nb,30,0\n", "README.txt": b"Hello"})
    with pytest.warns(LogWarning) as caught:
        assert cells(opened(path)) == {**BOTH, "age": ["", "30"]}
    assert "skipped 'README.txt'" in str(caught[0].message)
    assert "'age' taken as empty in 1 part without such a column, first 1" in str(caught[1].message)


def test_a_copy_beside_its_original_is_reported(folder):
    content = FIRST + b"b,0\n" * 2000
    with pytest.warns(LogWarning, match="1.csv.gz is a copy of 1.csv"):
        opened(folder({"1.csv": content, "1.csv.gz": gzip.compress(content)}))


def test_typed_parts_keep_long_ids_and_times(folder):
    time = pd.Timestamp("2025-03-01")
    frames = [{"id": [2**60 + 1], "time": [time]}, {"id": [float("nan")], "time": [time]}]
    table = opened(folder({f"{n}.parquet": pd.DataFrame(frames[n]).to_parquet() for n in (0, 1)}))
    assert labels(table["id"]) == [str(2**60 + 1), ""]
    assert table.frame["time"].dtype.kind == "M"


@pytest.mark.may_warn("is not UTF-8")
def test_parts_share_a_guessed_code_page(folder):
    words = ["Łódź", "Gdańsk"]  # alone, the second could be Spanish
    files = {f"{n}.csv": f"item,click\n{word},1\n".encode("cp1250") for n, word in enumerate(words)}
    assert labels(opened(folder(files))["item"]) == words


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({"_SUCCESS": b""}, "holds no table"),
        ({"1.csv": b"", "2.csv": b"\n"}, "is empty"),
        ({"1.csv": FIRST, "items.csv": b"item,price\na,3\n"}, "items.csv has 'item', 'price'"),
        ({"1.csv": FIRST, "2.json": b'{"item": "a", "click": 1}'}, "2.json is JSON"),
        ({"1.csv": FIRST, "2.csv": SECOND + b"1,c,d\n"}, r"2\.csv, row 3 has more cells"),
        ({"1.csv": FIRST, "_delta_log/0.json": b"{}"}, "also hold deleted rows"),
    ],
)
def test_what_is_not_one_table_is_refused(folder, files, message):
    with pytest.raises(ValueError, match=message):
        opened(folder(files))


def test_a_name_with_brackets_is_no_glob(folder):
    path = folder({"a[1].csv": FIRST, "a1.csv": SECOND})
    assert labels(opened(path / "a[1].csv")["item"]) == ["a"]
    with pytest.raises(FileNotFoundError, match="matches"):
        opened(path / "b*.csv")


@pytest.mark.may_warn("equals a log learnt before")
def test_commands_take_folders_and_globs(command):
    shop_log(300).to_parquet("log", partition_cols=["device"])
    command("fit", "log", "--reward", "click", "--out", "model.lb")
    assert "device" in logs.load("model.lb").features
    assert "added 300 rows" in command("update", "model.lb", "log/*/*.parquet").stdout
    assert "does not exist" in command("update", "model.lb", "log/*.csv", fails=True).stderr
