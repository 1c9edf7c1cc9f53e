"""A large log's rows keep a coarse time, which is the same in any order and in any pieces."""

from functools import partial

import numpy as np
import pandas as pd
import pytest

from logitbandit import _thresholds, logs
from logitbandit._roles import TIME
from logitbandit.logs._impressions import moments_of
from logitbandit.logs._io import read_large
from logitbandit.logs._model.reading import plan_later_log, read_later_log, read_log_to_fit
from logitbandit.logs._options import Options, RowOptions
from logitbandit.logs._table import DAY, Table, read_times

pytestmark = pytest.mark.may_warn(left_out=["time"])

ROWS, HOUR = 6000, 3600
START = pd.Timestamp("2025-03-05 00:10")


@pytest.fixture(autouse=True)
def small_is_large(monkeypatch):
    sizes = {"BLOCK_BYTES": 2**13, "PARQUET_ROWS": 200, "HEAD_ROWS": 1000, "PENDING_ROWS": 0}
    for name, size in (sizes | {"TIMED_ROWS": 500, "ROWS_ADDED_BY_TIME": 1000}).items():
        monkeypatch.setattr(_thresholds, name, size)


def timed_log(every="3min"):
    """Six distinct rows, over twelve days and a half."""
    draw = np.random.default_rng(0)
    times = pd.date_range(START, periods=ROWS, freq=every)
    rows = {"item": draw.choice(list("abc"), ROWS), "click": draw.integers(2, size=ROWS)}
    return pd.DataFrame(rows | {"time": times})


def seconds_of(times):
    return (times - pd.Timestamp(0)).dt.total_seconds()


@pytest.fixture
def read(tmp_path):
    def read(log, form="csv", **options):
        source = tmp_path / "log"
        if form == "dask":
            frames = pytest.importorskip("dask.dataframe")
            source = frames.from_pandas(log.reset_index(drop=True), npartitions=23)
        else:
            getattr(log, f"to_{form}")(source, index=False)
        options = Options(reward="click", columns={TIME: "time"}, **options)
        return read_log_to_fit(source, options, None, False)[2]

    return read


def counts(log):
    moments = moments_of(log)
    rows = log.table.frame["item"], log.outcomes, moments.seconds, log.table.repeats
    return moments.step, moments.doubt, sorted(zip(*rows, strict=True))


@pytest.mark.parametrize(
    ("most", "step"), [(ROWS, 0), (2000, HOUR), (500, 6 * HOUR), (200, 12 * HOUR), (10, DAY)]
)
def test_periods_are_as_short_as_the_rows_allow_and_eight_at_least(read, monkeypatch, most, step):
    monkeypatch.setattr(_thresholds, "TIMED_ROWS", most)
    monkeypatch.setattr(_thresholds, "ROWS_ADDED_BY_TIME", 2 * most)
    log = timed_log()
    seconds = seconds_of(log["time"])
    if step:
        starts = seconds // step * step
        seconds = (starts.clip(lower=seconds.min()) + (starts + step).clip(upper=seconds.max())) / 2
    expected = log.assign(time=seconds).value_counts()
    assert counts(read(log)) == (step, None, sorted((*row, n) for row, n in expected.items()))


WRITTEN = {
    "zoned": lambda times: times.dt.tz_localize("UTC").dt.tz_convert("Asia/Tokyo"),
    "named zone": lambda times: times.dt.strftime("%Y-%m-%d %H:%M:%S UTC"),
    "milliseconds": lambda times: (1000 * seconds_of(times)).astype(int),
    "day first": lambda times: times.dt.strftime("%d/%m/%Y %H:%M"),
    "month first": lambda times: times.dt.strftime("%m/%d/%Y %H:%M"),
}


@pytest.mark.parametrize("form", ["csv", "parquet", "dask"])
@pytest.mark.parametrize("write", WRITTEN.values(), ids=WRITTEN)
def test_any_order_form_and_spelling_give_the_same(read, write, form):
    log = timed_log()
    expected, log = counts(read(log)), log.assign(time=write(log["time"]))
    for rows in log, log[::-1], log.sample(frac=1, random_state=0):
        assert counts(read(rows, form)) == expected


def test_rows_that_hardly_merge_keep_their_times_though_the_first_do_merge(read):
    log = timed_log().assign(score=np.where(np.arange(ROWS) < 900, 0, np.sin(np.arange(ROWS))))
    for rows in log, log[::-1]:
        assert moments_of(read(rows)).seconds.tolist() == seconds_of(rows["time"]).tolist()


def test_numbers_of_no_unit_are_rounded_to_powers_of_two(read):
    step, doubt, rows = counts(read(timed_log().assign(time=np.arange(ROWS))))
    assert (step, doubt, rows[0][2]) == (128, "its numbers have no known unit", 64)


def test_dates_alone_and_dates_in_doubt(read):
    log = timed_log("1min")
    assert counts(read(log.assign(time=log["time"].dt.date)))[:2] == (DAY, None)
    assert "or the month" in counts(read(log.assign(time=WRITTEN["day first"](log["time"]))))[1]


def test_a_stray_time_does_not_stand_for_the_span(read, monkeypatch):
    monkeypatch.setattr(_thresholds, "TIMED_ROWS", 10)
    log = timed_log()
    log.loc[3000, "time"] = pd.Timestamp(0)
    assert moments_of(read(log)).step == 2 * DAY


def test_a_blank_takes_the_median(read):
    log = timed_log()
    middle = seconds_of(log["time"])[2000:].median()
    log.loc[:1999, ["item", "time"]] = "blank", pd.NaT
    assert (found := counts(read(log))) == counts(read(log[::-1]))
    assert all(abs(row[2] - middle) < found[0] for row in found[2] if row[0] == "blank")


@pytest.mark.parametrize("row", [0, 5000])
@pytest.mark.parametrize("write", WRITTEN.values(), ids=WRITTEN)
def test_an_unreadable_time_leaves_the_log_without_times(read, write, row):
    log = timed_log()
    log["time"] = write(log["time"]).astype(str).mask(log.index == row, "soon")
    assert len(merged := read(log)) == 6
    with pytest.warns(logs.LogWarning, match="'time' holds 'soon'.*as of one moment"):
        assert moments_of(merged) is None


@pytest.mark.may_warn("held back")
def test_times_that_count_stay_exact(read):
    log = timed_log()
    waited = moments_of(read(log, wait="1h"))
    assert waited.seconds.tolist() == seconds_of(log["time"])[:-20].tolist()
    named = read(log.assign(time=log.index // 100), features=["item", "time"])
    assert moments_of(named).seconds.tolist() == named.table["time"].numbers().tolist()


def test_changing_attributes_keep_their_order_and_their_periods(read):
    log = timed_log().assign(price=np.arange(ROWS) // 1000 % 2)[::-1]
    items = pd.DataFrame({"item": list("abc"), "price": 1})
    merged = read(log, items=items)
    assert counts(merged) == counts(read(log))
    assert np.abs(moments_of(merged).seconds - merged.times).max() <= 3 * HOUR
    assert merged.table.frame["price"].iloc[-1] == "1"


def test_a_later_log_keeps_the_same_periods_and_is_known_again(read, tmp_path):
    expected, path = counts(read(timed_log())), tmp_path / "log"
    model = logs.fit(path, reward="click")
    known = {
        "schema": model._state.schema,
        "options": RowOptions(),
        "forgets": False,
    }
    table = read_large(path, "log", [], partial(plan_later_log, **known))
    assert counts(read_later_log(table, **known)) == expected
    with pytest.warns(logs.LogWarning, match="count twice"):
        model.update(path)


def test_an_infinite_time_is_unreadable_in_a_small_log_too(read):
    log = read(timed_log()[:500].assign(time=[*range(499), np.inf]), "parquet")
    with pytest.warns(logs.LogWarning, match="'time' is 'inf'.*as of one moment"):
        assert moments_of(log) is None


def test_a_model_that_does_not_follow_time_keeps_none(read):
    assert len(merged := read(timed_log(), policy="OFULogPlus")) == 6
    assert moments_of(merged) is None


@pytest.mark.parametrize("dtype", [object, "string", "category"])
@pytest.mark.parametrize(
    "cells",
    [
        ["2025-03-01", "2025-03-01T01:02", "2025-03-01 01:02:03.25"],
        ["2025-03-01T01:02:03Z", "2025-03-01 01:02:03+05:30", "2025-03-01 01:02:03-0800"],
        ["2025-03-01 01:02:03", "2025-03-01 01:02:03+01:00", " 2025-3-1"],
    ],
)
def test_iso_text_is_read_as_pandas_reads_it(cells, dtype):
    table = Table(pd.DataFrame({"time": ["", *cells, None]}, dtype=dtype), "log")
    expected = [np.nan, *(pd.Timestamp(cell).timestamp() for cell in cells), np.nan]
    np.testing.assert_array_equal(read_times(table["time"], blanks=True).seconds, expected)
