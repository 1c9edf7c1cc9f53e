"""Joins, repeats and options, where a table's types differ from those of the first."""

import datetime
import uuid
from dataclasses import replace

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from logitbandit import logs
from logitbandit.logs._io import read_table
from logitbandit.logs._model.seen import Seen
from logitbandit.logs._options import RowOptions
from logitbandit.logs._table import label_hashes, top_bits
from logs.reading import labels
from logs.shop import shop_log

LOG = shop_log(600).drop(columns="propensity")
IDS = [uuid.UUID(bytes=np.random.default_rng(row).bytes(16)) for row in range(len(LOG))]
BINARY = LOG.assign(event_id=[each.bytes for each in IDS])


@pytest.mark.may_warn("took")
def test_clicks_match_a_uuid_in_any_form():
    clicks = LOG.assign(event_id=IDS).loc[LOG["click"] == 1, ["event_id"]]
    joined = logs.fit(BINARY.drop(columns="click"), clicks=clicks)
    clean = logs.fit(LOG, reward="click")
    np.testing.assert_allclose(joined.predict(LOG), clean.predict(LOG))


@pytest.mark.may_warn("took", "equals a log learnt before")
@pytest.mark.parametrize("spelt", [None, str, bytes.hex], ids=["now", "in a frame", "in Parquet"])
def test_events_are_known_again_however_they_were_hashed(spelt):
    model = logs.fit(BINARY, reward="click")
    if spelt:  # as by the releases
        marks = model._state.ledger.seen.table()
        marks[:, 0] = top_bits(label_hashes(list(map(spelt, BINARY["event_id"]))), 52)
        model._state = replace(
            model._state, ledger=replace(model._state.ledger, seen=Seen.of(marks))
        )
    with pytest.warns(logs.LogWarning, match="skipped 100 rows"):
        assert model.update(BINARY[:100] if spelt else LOG.assign(event_id=IDS)[:100]) == 0


@pytest.mark.may_warn("took")
@pytest.mark.parametrize(
    ("first", "later"),
    [(IDS[:2], [each.bytes for each in IDS[:2]]), ([False, True], [0, 1])],
    ids=["uuid", "flag"],
)
def test_events_are_known_again_whatever_type_carries_their_item(first, later):
    log = LOG[["click"]].assign(event_id=IDS)
    model = logs.fit(log.assign(item=first * 300), reward="click")
    with pytest.warns(logs.LogWarning, match="skipped 100 rows"):
        assert model.update(log.assign(item=later * 300)[:100]) == 0


def test_a_nested_column_can_be_excluded_and_comes_back_whole():
    log = LOG.assign(meta=[{"tier": "ab"[row % 2]} for row in range(len(LOG))])
    model = logs.fit(log, reward="click", exclude=["meta"])
    assert model.features == logs.fit(LOG, reward="click").features
    assert model.choose(log[:3], visitors=True)["meta"].tolist() == log["meta"][:3].tolist()


@pytest.mark.may_warn(left_out=["__null_dask_index__", "__index_level_0__"])
@pytest.mark.parametrize("name", ["__null_dask_index__", "__index_level_0__"])
def test_a_saved_index_is_no_feature(name):
    assert name not in logs.fit(LOG.assign(**{name: LOG.index % 150}), reward="click").features


@pytest.mark.filterwarnings("error")
def test_units_of_a_wait_in_any_case():
    waits = ["1d", "1D", "24H", "1 Day", "1440MIN", "P1D", "0w 1d"]
    assert {RowOptions(wait=wait).seconds_to_wait for wait in waits} == {86_400}


def test_a_far_date_beside_a_part_in_nanoseconds(tmp_path):
    for year, unit in (2025, "ns"), (9999, "us"):
        until = pa.array([datetime.datetime(year, 12, 31)], pa.timestamp(unit))
        pq.write_table(pa.table({"until": until}), tmp_path / f"{year}.parquet")
    assert labels(read_table(tmp_path, "log", ())["until"]) == ["2025-12-31", "9999-12-31"]
