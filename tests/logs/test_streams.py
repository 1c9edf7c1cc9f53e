"""Polars, Arrow and DuckDB tables, and frames whose cells came from Arrow, read as Parquet is."""

import datetime
import io
from decimal import Decimal

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from logitbandit import _thresholds, logs
from logitbandit.logs._io import read_table
from logs.reading import cells, labels, read
from logs.shop import shop_log

LOG = shop_log(900).drop(columns="propensity")
YEAR_1 = pa.array([datetime.datetime(1, 1, 1), None, datetime.datetime(2025, 3, 1)])
TYPES = pa.table(
    {
        "id": [2**60 + 1, None, 3],
        "text": ["a text that is too long to lie in its view", None, "é"],
        "price": pa.array([Decimal("1.50"), Decimal(7), None], pa.decimal128(9, 2)),
        "hash": [b"\xff\x01", b"ab", b"\x00\x09"],
        "kind": pa.array(["x", None, "y"]).dictionary_encode(),
        "share": pa.array([0.1, None, 1e6], pa.float32()),
        "day": [datetime.date(2025, 3, 1), None, datetime.date(9999, 12, 31)],
        "user": [{"age": 3, "geo": {"city": "Oslo"}}, None, {"age": 4, "geo": None}],
        "tags": [["a", "b"], None, []],
    }
)


def with_polars(table):
    return pytest.importorskip("polars").from_arrow(table)


def with_duckdb(table):
    return pytest.importorskip("duckdb").from_arrow(table)


LIBRARIES = {
    "arrow": lambda table: table,
    "reader": lambda table: table.to_reader(max_chunksize=170),
    "polars": with_polars,
    "lazy": lambda table: with_polars(table).lazy(),
    "duckdb": with_duckdb,
}


@pytest.fixture(params=LIBRARIES)
def library(request):
    def convert(table):
        if isinstance(table, pd.DataFrame):
            table = pa.table(table.to_dict("list"))
        return LIBRARIES[request.param](table)

    return convert


def parquet(table, **options):
    pq.write_table(table, buffer := io.BytesIO(), **options)
    return buffer.getvalue()


def table_of(source):
    return read_table(source, "log", ())


def assert_same(model, clean):
    assert model.policy.n_observations == clean.policy.n_observations
    pd.testing.assert_frame_equal(model.effects(), clean.effects(), atol=1e-6)


def test_each_type_reads_as_in_parquet(tmp_path, library):
    found = cells(table_of(library(TYPES)))
    assert found == cells(read(tmp_path, parquet(TYPES)))
    assert found["hash"] == ["ff01", "ab", "0009"]
    assert found["user.geo.city"] == ["Oslo", "", ""]


def test_a_frame_of_arrow_types_reads_as_parquet(tmp_path):
    frame = TYPES.to_pandas(types_mapper=pd.ArrowDtype)
    assert cells(table_of(frame)) == cells(read(tmp_path, parquet(TYPES)))


@pytest.mark.usefixtures("either_side")
def test_a_log_gives_the_model_of_its_parquet(tmp_path, library):
    LOG.to_parquet(tmp_path / "log.parquet")
    assert_same(
        logs.fit(library(LOG), reward="click"), logs.fit(tmp_path / "log.parquet", reward="click")
    )


def test_a_large_stream_is_merged_in_pieces(monkeypatch):
    for name, low in ("BLOCK_BYTES", 2000), ("PARQUET_ROWS", 50), ("HEAD_ROWS", 250):
        monkeypatch.setattr(_thresholds, name, low)
    log = pa.table({"item": list("abc") * 1000, "click": [0, 0, 1, 1] * 750})
    table = logs._io.read_large(log, "log", (), lambda head: logs._io.MergePlan())
    assert (len(table), table.count()) == (6, 3000)


@pytest.mark.may_warn("took", "repeats are not noticed", "too few clicks")
def test_every_argument_takes_one(library, monkeypatch):
    for name, low in ("BLOCK_BYTES", 2000), ("PARQUET_ROWS", 50), ("HEAD_ROWS", 250):
        monkeypatch.setattr(_thresholds, name, low)  # so that `items` is read amid the log
    rng = np.random.default_rng(0)
    shown = pd.DataFrame(
        {"item": rng.choice(list("abcd"), 1200), "os": rng.choice(["x", "y"], 1200)}
    )
    log = shown.assign(click=rng.integers(2, size=1200))
    items = pd.DataFrame({"item": list("abcd"), "size": [1, 2, 4, 3]})
    shown["event_id"] = [f"e{row}" for row in range(1200)]
    clicks = shown.loc[log["click"] == 1, ["event_id"]]

    def results(given):
        model = logs.fit(given(log[:600]), reward="click", items=given(items))
        model.update(given(shown[600:900]), clicks=given(clicks.loc[600:899]), items=given(items))
        chosen = model.choose(given(log[["os"]][:9]), items=given(items[:3]), seed=0)
        later = log[900:].assign(propensity=0.25)
        return [
            chosen.to_dict(),
            model.predict(given(log[:9]), items=given(items)).to_dict(),
            model.decide({"os": "x"}, given(items[1:]), seed=0),
            logs.evaluate(given(later), model, items=given(items)).to_json(),
        ]

    assert results(library) == results(lambda frame: frame.reset_index(drop=True))


def test_a_reader_is_read_only_once(monkeypatch):
    for name, low in ("BLOCK_BYTES", 2000), ("PARQUET_ROWS", 50), ("HEAD_ROWS", 250):
        monkeypatch.setattr(_thresholds, name, low)
    reader = pa.table(LOG.to_dict("list")).to_reader(max_chunksize=50)
    with pytest.raises(ValueError, match="no column 'clik'"):
        logs.fit(reader, reward="clik")
    with pytest.raises(ValueError, match="log is a stream that was read before"):
        logs.fit(reader, reward="click")
    reader = TYPES.to_reader()
    reader.read_all()
    with pytest.raises(ValueError, match="has no rows left"):
        table_of(reader)
    assert table_of(TYPES[:0]).names == table_of(TYPES).names


def test_a_stream_that_fails_is_refused():
    def batches():
        yield from TYPES.to_batches()
        raise OSError("the connection was lost")

    with pytest.raises(ValueError, match=r"log, a RecordBatchReader, .*connection was lost"):
        table_of(pa.RecordBatchReader.from_batches(TYPES.schema, batches()))


def test_polars_categories():
    pl = pytest.importorskip("polars")
    kinds = {"enum": pl.Enum(["unused", "x", "y"]), "category": pl.Categorical}
    frame = pl.DataFrame({name: ["y", None, "x"] for name in kinds}, schema=kinds)
    frame = frame.with_columns(nested=pl.struct("enum"), tags=pl.concat_list("category"))
    table = table_of(frame)
    for name in *kinds, "nested.enum":
        assert labels(table[name]) == ["y", "", "x"]
        assert sorted(table[name].labels[1]) == ["", "x", "y"]
    assert list(table.frame["tags"][0]) == ["y"]


@pytest.mark.skipif(not hasattr(pa, "uuid"), reason="it came with PyArrow 18")
def test_a_frame_of_arrow_uuids():
    ids = pa.array([b"\xff" * 16], pa.binary(16)).cast(pa.uuid())
    frame = pa.table({"id": ids}).to_pandas(types_mapper=pd.ArrowDtype)
    assert cells(table_of(frame)) == {"id": ["ffffffff-ffff-ffff-ffff-ffffffffffff"]}


def test_odd_encodings():
    coded = pa.DictionaryArray.from_arrays([0, 1, 2], ["x", None, "x"])
    runs = pa.RunEndEncodedArray.from_arrays([2, 3], ["a", "b"])
    table = table_of(pa.table({"coded": coded, "runs": runs}))
    assert cells(table) == {"coded": ["x", "", "x"], "runs": ["a", "a", "b"]}


def test_times_at_the_ends_of_the_calendar():
    table = pa.table(
        {
            "bought": YEAR_1.cast(pa.timestamp("us", "America/New_York")),
            "until": pa.array([2**63 - 1, None, 0], pa.timestamp("us")),
            "day": pa.array([2**31 - 1, None, 0], pa.date32()),
        }
    )
    found = cells(table_of(table))
    assert [found[name][0][:10] for name in found] == ["0001-01-01", "9999-12-31", "9999-12-31"]
    frame = table.select(["bought"]).to_pandas()
    assert cells(table_of(frame))["bought"] == found["bought"]


def test_int96_times_beyond_2262(tmp_path):
    table = pa.table({"until": [datetime.datetime(9999, 12, 31)]})
    content = parquet(table, use_deprecated_int96_timestamps=True, store_schema=False)
    assert cells(read(tmp_path, content)) == {"until": ["9999-12-31"]}


@pytest.mark.parametrize("checksums", [True, False])
def test_a_damaged_page_is_refused(tmp_path, checksums):
    table = pa.table({"device": ["pc", "phone"] * 20})
    content = parquet(
        table, compression=None, write_statistics=False, write_page_checksum=checksums
    )
    with pytest.raises(ValueError, match=r"log\.dat cannot be read as Parquet"):
        read(tmp_path, content.replace(b"phone", b"phond" if checksums else b"phon\xff", 1))


def test_no_damage_to_a_page_header_loses_rows(tmp_path):
    table = pa.table({"click": [0, 1] * 20})
    content = parquet(table, use_dictionary=False, write_statistics=False, row_group_size=20)
    lengths = set()
    for place in range(5, 24):
        damaged = bytearray(content)
        damaged[place] ^= 8
        try:
            lengths.add(len(read(tmp_path, bytes(damaged))))
        except ValueError:
            lengths.add(None)
    assert lengths - {40} == {None}


class TestRecordsInAFrame:
    USERS = LOG.assign(user=[{"tier": "ab"[row % 2]} if row else None for row in range(len(LOG))])

    @pytest.mark.may_warn("is empty in 1 row")
    def test_they_give_their_fields_and_come_back_whole(self):
        model = logs.fit(self.USERS, reward="click")
        assert "user.tier" in model.features
        chosen = model.choose(self.USERS[1:9].drop(columns="item"))
        assert chosen["user"].tolist() == self.USERS["user"][1:9].tolist()
        assert model.update(chosen.assign(click=0)[list(self.USERS)]) == 8
        assert table_of(chosen).names.count("user.tier") == 1

    def test_a_model_that_knows_the_column_gets_it_whole(self):
        assert "user" in read_table(self.USERS, "log", ["user"]).names


@pytest.mark.parametrize("head_rows", [100, 10_000])
def test_a_dask_frame_that_deals_its_rows_anew_each_time(monkeypatch, head_rows):
    dask, frames = pytest.importorskip("dask"), pytest.importorskip("dask.dataframe")
    monkeypatch.setattr(_thresholds, "HEAD_ROWS", head_rows)
    log, rng = pd.DataFrame({"row": range(600)}), np.random.default_rng(0)
    dealt = dask.delayed(lambda: log.sample(frac=1, random_state=rng))()
    frame = frames.from_delayed([dealt[at : at + 100] for at in range(0, 600, 100)], meta=log[:0])
    for table in table_of(frame), logs._io.read_large(frame, "log", (), lambda head: None):
        assert sorted(table.frame["row"]) == list(range(600))
