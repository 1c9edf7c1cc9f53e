"""A packed log is read whole or refused."""

import io
import stat
import tarfile
import zipfile

import pytest

from logitbandit.logs import LogWarning
from logs.reading import COMPRESSIONS, labels, read, zipped

DAYS = {
    f"day{day}.csv": b"item,click\n%s,1\n" % item for day, item in enumerate([b"a", b"b", b"c"])
}
ITEMS = ["a", "b", "c"]


def tarred(files, links=()):
    with tarfile.open(fileobj=(file := io.BytesIO()), mode="w") as archive:
        for name, content in files.items():
            member = tarfile.TarInfo(name)
            member.size = len(content)
            archive.addfile(member, io.BytesIO(content))
        for name, kind, target in links:
            member = tarfile.TarInfo(name)
            member.type, member.linkname = kind, target
            archive.addfile(member)
    return file.getvalue()


def streams(kind):
    return [COMPRESSIONS[kind](part) for part in (b"item,click\na,1\n", b"b,0\nc,1\n")]


def items(folder, content):
    return labels(read(folder, content)["item"])


def assert_whole_or_refused(folder, contents):
    refusals = []
    for content in contents:
        try:
            assert items(folder, content) == ITEMS
        except ValueError as error:
            refusals.append(str(error))
    assert refusals
    assert all("log.dat" in refusal for refusal in refusals)


def flipped(content, places):
    for place in places:
        yield content[:place] + bytes([content[place] ^ 1 << place % 8]) + content[place + 1 :]


@pytest.mark.parametrize("kind", COMPRESSIONS)
def test_a_later_stream_that_is_cut_or_damaged(tmp_path, kind):
    first, second = streams(kind)
    assert_whole_or_refused(tmp_path, (first + second[:end] for end in range(1, len(second))))
    places = range(4 if kind == "zstd" else len(second))  # these frames have no checksum
    assert_whole_or_refused(tmp_path, (first + damaged for damaged in flipped(second, places)))
    with pytest.raises(ValueError, match=f"damaged {kind} file"):
        read(tmp_path, first + second + b"d,1\n")


@pytest.mark.parametrize("kind", ["gzip", "bz2", "xz"])
@pytest.mark.parametrize("zeros", [4, 20_000])
def test_zeros_after_a_stream(tmp_path, kind, zeros):
    assert items(tmp_path, bytes(zeros).join([*streams(kind), b""])) == ITEMS


@pytest.mark.parametrize("method", [zipfile.ZIP_STORED, zipfile.ZIP_BZIP2, zipfile.ZIP_LZMA])
def test_each_method_of_zip(tmp_path, method):
    many = b"item,click\n" + b"".join(b"i%d,1\n" % row for row in range(3000))
    assert len(set(items(tmp_path, zipped({"log.csv": many}, method)))) == 3000


def test_a_zip_that_is_cut_or_damaged(tmp_path):
    content = zipped(DAYS)
    assert_whole_or_refused(tmp_path, flipped(content, range(4, len(content))))
    nested = zipped({"1.zip": zipped({"0.csv": DAYS["day0.csv"]}), **DAYS}, zipfile.ZIP_STORED)
    assert_whole_or_refused(tmp_path, (nested[:end] for end in range(4, len(nested), 7)))


def test_a_tar_that_is_cut_or_damaged(tmp_path):
    content = tarred(DAYS)
    assert_whole_or_refused(tmp_path, (content[:end] for end in range(384, 4096, 128)))
    assert_whole_or_refused(tmp_path, flipped(content, range(2048, 2560, 9)))
    assert_whole_or_refused(tmp_path, [content[:1024] + bytes(1024) + content[2048:]])


@pytest.mark.parametrize("pack", [zipped, tarred])
def test_two_archives_in_a_row_are_refused(tmp_path, pack):
    with pytest.raises(ValueError, match=r"log\.dat cannot be read as"):
        read(tmp_path, pack(DAYS) + pack(DAYS))


def test_layers_within_layers(tmp_path, either_side):
    gzip, xz = COMPRESSIONS["gzip"], COMPRESSIONS["xz"]
    assert items(tmp_path, gzip(xz(tarred({"days.zip": zipped(DAYS)})))) == ITEMS
    with pytest.raises(ValueError, match=r"days\.tar\.gz cannot be read as tar"):
        read(tmp_path, zipped({"days.tar.gz": gzip(tarred(DAYS)[:2048])}))


@pytest.mark.parametrize("pack", [zipped, tarred])
@pytest.mark.parametrize("path", ["log\\day=3\\a.csv", "../day=3/a.csv", "/day=3/a.csv"])
def test_other_spellings_of_a_path(tmp_path, pack, path):
    assert labels(read(tmp_path, pack({path: DAYS["day0.csv"]}))["day"]) == ["3"]


def test_links_are_followed(tmp_path):
    files = {f"_staging/{name}": content for name, content in DAYS.items()}
    links = [
        ("log/0.csv", tarfile.LNKTYPE, "_staging/day0.csv"),
        ("log/1.csv", tarfile.SYMTYPE, "../_staging/day1.csv"),
    ]
    assert items(tmp_path, tarred(files, links)) == ["a", "b"]
    link = zipfile.ZipInfo("log/2.csv")
    link.external_attr = stat.S_IFLNK << 16
    assert items(tmp_path, zipped({**files, link: "../_staging/day2.csv"})) == ["c"]


@pytest.mark.parametrize("target", ["/elsewhere/day3.csv", "loop.csv"])
def test_a_link_to_nothing_is_refused(tmp_path, target):
    links = [("day3.csv", tarfile.SYMTYPE, target), ("loop.csv", tarfile.SYMTYPE, "day3.csv")]
    with pytest.raises(ValueError, match=r"'day3\.csv' is a link"):
        read(tmp_path, tarred(DAYS, links))


def test_a_member_that_was_added_again_is_reported(tmp_path):
    with pytest.warns(LogWarning, match=r"holds 'day2\.csv' more than once"):
        assert items(tmp_path, tarred({**DAYS, "./day2.csv": b"item,click\nz,1\n"}))[-1] == "z"
