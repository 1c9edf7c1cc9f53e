"""A label, an id or a time is the same whatever type carried it."""

import datetime
import json
import uuid
from decimal import Decimal

import numpy as np
import pandas as pd
import pytest

from logitbandit import logs
from logitbandit.logs._io import read_table
from logitbandit.logs._table import (
    Clock,
    OneRow,
    event_hashes,
    label_hashes,
    positions,
    read_times,
    top_bits,
)
from logs.reading import labels

ID = uuid.UUID("ff3e4567-e89b-42d3-a456-426614174000")
DAY, NOON = datetime.date(2025, 3, 1), datetime.datetime(2025, 3, 1, 12, 0, 0, 500_000)
UNITS = "s", "ms", "us", "ns"
ALIKE = {
    "0": [0, -0.0, "-0.0", "-0", Decimal("-0.00")],
    "0.1": [np.float32(0.1), np.float16(0.1), float(np.float32(0.1)), Decimal("0.100")],
    "1000000": [np.float32(1e6), 1e6, Decimal("1E+6"), Decimal("1000000.000"), "1e+06"],
    "é": ["é".encode(), bytearray("é".encode()), memoryview("é".encode())],
    "0009": [b"\0\t"],
    "2025-03-01": [DAY, pd.Timestamp(DAY), *(np.datetime64(DAY, unit) for unit in ("m", *UNITS))],
    "2025-03-01 12:00:00.5": [NOON, *(np.datetime64(NOON, unit) for unit in UNITS[1:])],
    "1 days 00:00:00": [datetime.timedelta(1), np.timedelta64(86_400, "s")],
}


def column(cells):
    return read_table(pd.DataFrame({"c": cells}), "log", ())["c"]


@pytest.mark.parametrize("label", ALIKE)
def test_one_value_has_one_label(label):
    for cell in ALIKE[label]:
        assert labels(OneRow({"c": cell}, "row")["c"]) == [label]
        assert labels(column(pd.Series([cell, None], dtype=object))) == [label, ""]
        if isinstance(cell, np.floating):
            assert labels(column(np.array([cell]))) == [label]


def test_different_texts_stay_apart():
    texts = ["1.1", "1.10", "007", "7", "1e5", "100000", "0.1", "0.1000000001", "a\0b", "a\0c"]
    assert column(pd.Series(texts, dtype=object)).labels[1] == texts
    assert positions(texts[::2], texts[1::2]).tolist() == [-1] * 5


@pytest.mark.parametrize(
    "cells",
    [
        [ID, ID.bytes, ID.hex, str(ID).upper()],
        [DAY, "2025-03-01T00:00:00Z", pd.Timestamp("2025-03-01 01:00", tz="Europe/Oslo")],
    ],
)
def test_the_ways_to_write_a_uuid_or_a_moment_match(cells):
    assert len(column(cells).labels[1]) == 1
    spellings = [column([cell]).labels[1][0] for cell in cells]
    for known in spellings:
        assert set(positions(spellings, ["other", known])) == {1}
    assert len(set(event_hashes(spellings, 52))) == 1


@pytest.mark.parametrize(
    ("cell", "stored"),
    [
        (b"ab", "b'ab'"),
        (ID.bytes, str(ID.bytes)),
        (ID.bytes, ID.hex),
        (ID.hex, ID.hex),
        (b"\0\1", "\0\1"),
        (Decimal("1.50"), "1.50"),
        (-0.0, "-0"),
        (float(np.float32(0.1)), "0.10000000149011612"),
        (NOON, "2025-03-01 12:00:00.500000"),
        (np.datetime64(DAY, "ns"), "2025-03-01T00:00:00.000000000"),
        (np.timedelta64(60, "s"), "60 seconds"),
        ("Sale \ud83d", "Sale \ud83d"),
    ],
    ids=ascii,
)
def test_what_the_releases_stored_is_still_found(cell, stored):
    found = column(pd.Series([cell], dtype=object)).labels[1]
    assert positions(found, ["other", stored]).tolist() == [1]
    seen = top_bits(label_hashes([stored]), 52)
    assert event_hashes(found, 52, seen.__eq__) == seen


@pytest.mark.parametrize(("fitted", "later"), [(bool, int), (int, bool), (str, int), (int, str)])
def test_a_flag_is_one_item_as_a_boolean_or_a_number(fitted, later):
    flags = np.arange(400) % 2 == 0
    log = pd.DataFrame({"treatment": flags, "click": np.arange(400) % 6 == 0})
    model = logs.fit(log.astype({"treatment": fitted}), reward="click")
    expected = model.predict(log.astype({"treatment": fitted}))
    assert model.predict(log.astype({"treatment": later})).tolist() == expected.tolist()


def test_true_is_not_one_of_several_numbers():
    assert positions(["true"], ["0", "1", "2"]).tolist() == [-1]


def test_a_stored_date_is_found_in_another_unit():
    found = column(np.array([DAY], "M8[s]")).labels[1]
    assert positions(found, ["2025-03-01T00:00:00.000000000"]).tolist() == [0]


def test_half_a_character(tmp_path):
    rows = [
        {"item": "ab"[n % 2] + "\ud83d", "k\ud83d": n % 3, "click": n % 5 // 4} for n in range(400)
    ]
    (tmp_path / "log.jsonl").write_text("\n".join(map(json.dumps, rows)))
    model = logs.fit(tmp_path / "log.jsonl", reward="click")
    assert sorted(model.item_rates()["item"]) == [r"a\ud83d", r"b\ud83d"]
    assert r"k\ud83d" in model.effects()["feature"].tolist()
    assert len(model.choose(rows[:2], top=2)) == 2


@pytest.mark.parametrize(
    "cells",
    [
        *(
            [unset, "2025-03-13 00:00:00", "2025-03-14 00:00:00"]
            for unset in ("0001-01-01T00:00:00", "0000-00-00 00:00:00", "1900-01-01", "9999-12-31")
        ),
        ["01/01/0001", "13/03/2025", "14/03/2025"],
        np.array(["0001-01-01", "2025-03-13", "2025-03-14"], "M8[us]"),
        *([unset, 1741824000, 1741910400] for unset in (0, -62135596800, 253402300799)),
        [99991231, 20250313, 20250314],
    ],
    ids=str,
)
def test_a_placeholder_is_no_time(cells):
    times, real = column(cells), [1741824000, 1741910400]
    np.testing.assert_array_equal(read_times(times, blanks=True).seconds, [np.nan, *real])
    np.testing.assert_array_equal(Clock.of(times).read(times.table)[0], [np.nan, *real])
    with pytest.warns(logs.LogWarning, match="'c' has a placeholder for no date in 1 row"):
        assert read_times(times).seconds.tolist() == [real[0], *real]


def test_times_that_only_look_like_placeholders():
    assert read_times(column([0, 5, 9])).seconds.tolist() == [0, 5, 9]
    of_day = read_times(column(["1900-01-01 00:00", "1900-01-01 00:01"])).seconds
    assert np.diff(of_day).tolist() == [60]
