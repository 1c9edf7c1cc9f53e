"""Rows of totals wherever they stand, and columns that a join repeated."""

import numpy as np
import pandas as pd
import pyarrow as pa
import pytest

from logitbandit import _thresholds
from logitbandit.logs import LogWarning
from logitbandit.logs._io import read_table
from logs.reading import cells, labels, read

COUNTS = ["views", "click"]


def report(days, items=4, views=3000, seed=0):
    rng = np.random.default_rng(seed)
    keys = [[f"d{day}" for day in range(days)], ["Total care", *map("i{}".format, range(1, items))]]
    log = pd.MultiIndex.from_product(keys, names=["day", "item"]).to_frame(index=False)
    log["views"] = 1 + rng.poisson(views * rng.uniform(0.5, 2, len(log)))
    log["click"] = rng.binomial(log["views"], 0.1)
    return log


def with_totals(log, place, label):
    def total(rows, **keys):
        key = "".join(keys.values())
        named = dict.fromkeys(["day", "item"], label and label.format(key)) | keys
        return pd.DataFrame([named | rows[COUNTS].sum().to_dict()])

    days = [(rows, total(rows, day=day)) for day, rows in log.groupby("day", sort=False)]
    grand, subtotals = total(log), [subtotal for _, subtotal in days]
    parts = {
        "last": [log, grand],
        "first": [grand, log],
        "within": [log[: len(log) // 2], grand, log[len(log) // 2 :]],
        "both ends": [grand, log, grand],
        "below groups": [*(part for day in days for part in day), grand],
        "above groups": [part for day in days for part in day[::-1]],
        "after all groups": [log, *subtotals],
    }[place]
    return pd.concat(parts, ignore_index=True)


def kept(source):
    return cells(read_table(source, "log", ["click"]))


PLACES = [
    "last",
    "first",
    "within",
    "both ends",
    "below groups",
    "above groups",
    "after all groups",
]


@pytest.mark.parametrize("glance", [512, 30], ids=["searched", "glanced at"])
@pytest.mark.parametrize("label", ["Total", "{} total", "Kokku", "{} kokku", None])
@pytest.mark.parametrize("place", PLACES)
def test_totals_wherever_they_stand(tmp_path, monkeypatch, place, label, glance):
    monkeypatch.setattr(_thresholds, "GLANCE_FOR_TOTALS", glance)
    log = report(20)
    frame = with_totals(log, place, label)
    frame.assign(views=frame["views"].map("{:,}".format)).to_csv(tmp_path / "log.csv", index=False)
    for source in frame, tmp_path / "log.csv":
        with pytest.warns(LogWarning, match="skipped the totals"):
            assert kept(source)["click"] == kept(log)["click"]


@pytest.mark.parametrize("label", ["Total", "{} total of all", None])
@pytest.mark.parametrize("place", ["last", "first", "below groups", "above groups"])
def test_totals_in_a_file_of_many_blocks(tmp_path, monkeypatch, place, label):
    monkeypatch.setattr(_thresholds, "BLOCK_BYTES", 2**14)
    log = report(300, items=9)
    with_totals(log, place, label).to_csv(tmp_path / "log.csv", index=False)
    with pytest.warns(LogWarning, match="skipped the totals"):
        assert kept(tmp_path / "log.csv") == kept(log)


def test_an_unmarked_total_of_many_blocks_is_reported(tmp_path, monkeypatch):
    monkeypatch.setattr(_thresholds, "BLOCK_BYTES", 2**14)
    with_totals(report(300, items=9), "last", "Kokku").to_csv(tmp_path / "log.csv", index=False)
    with pytest.warns(LogWarning, match="row 2702 holds as much as all the rows around it"):
        assert len(kept(tmp_path / "log.csv")["item"]) == 2701


def test_totals_in_typed_files(tmp_path):
    frame = with_totals(log := report(5), "below groups", None)
    frame.to_parquet(tmp_path / "log.parquet")
    frame.to_json(tmp_path / "log.json", orient="records", lines=True)
    for source in tmp_path / "log.parquet", tmp_path / "log.json", pa.table(frame):
        with pytest.warns(LogWarning, match="skipped the totals in 6 rows"):
            assert kept(source) == kept(log)


def test_a_segment_that_equals_another_is_no_total():
    log = report(30)
    log = pd.concat([log.assign(device=device) for device in ("pc", "phone")], ignore_index=True)
    assert len(kept(log)["item"]) == len(log)


def test_a_day_planned_as_large_as_those_before_is_no_total():
    days = [f"2025-03-0{day}" for day in (1, 2, 3)]
    log = pd.DataFrame({"day": days * 2, "item": list("aaabbb"), "views": [1000, 2000, 3000] * 2})
    assert len(kept(log.assign(clicks=[20, 40, 60, 50, 100, 150]))["item"]) == 6


def test_a_cube_in_any_order():
    log = report(5)
    margins = [log.groupby(key, as_index=False)[COUNTS].sum() for key in ("day", "item")]
    cube = pd.concat([log, *margins, log[COUNTS].sum().to_frame().T], ignore_index=True)
    with pytest.warns(LogWarning, match="skipped the totals in 10 rows, first row"):
        table = read_table(cube.sample(frac=1, random_state=0), "log", ["click"])
    assert sorted(table.frame.index) == list(log.index)


ADS = 'status,ad,views,click\non,Spring,"10,000","1,020"\non,Summer,"20,000",900\n'
ADS += 'on,Total care,"15,000",450\n'


@pytest.mark.parametrize(
    "rows",
    [
        ' --,Total: Ads,"45,000","2,370"',
        'Total: Account, --,"90,000","3,100"',
        'Total: Search,,"30,000","1,920"\nTotal: Video,,700,9\nTotal: Account,,"45,700","2,379"',
        'on,Kokku,"45,000","2,370"',
        'on,Total,"41,234","2,370"',
        ",,45000,2370",
    ],
)
def test_the_totals_of_an_ad_report(tmp_path, rows):
    with pytest.warns(LogWarning, match="skipped the totals from row 5 on"):
        assert labels(read(tmp_path, ADS + rows)["ad"]) == ["Spring", "Summer", "Total care"]


def test_totals_of_amounts_and_of_single_impressions(tmp_path):
    with pytest.warns(LogWarning, match="skipped the totals from row 4 on"):
        assert len(read(tmp_path, "item;click\na;1.200,50\nb;310,25\nSumme;1.510,76\n")) == 2
    with pytest.warns(LogWarning, match="skipped the totals from row 62 on"):
        assert len(read(tmp_path, "item,click\n" + "a,1\nb,0\n" * 30 + ",30\n")) == 60


@pytest.mark.parametrize(
    "rows",
    [
        "Shell,1000,1\nBP,2000,1\nTotal,1500,2",
        "Shell,100,1\nBP,200,2\nTotal,1500,30",
        "a,1000,10\nb,2000,20\nc,3000,30",
        "a,1000,52\nb,1000,47\ncontrol,2000,99",
        "a,1000,52\nb,1000,47\nTotal care,2000,96",
        "a,3,0\nb,4,1\nc,7,1",
        "a,25,0\nb,35,1\n,60,1",
    ],
)
def test_rows_that_only_resemble_totals_stay(tmp_path, rows):
    assert len(read(tmp_path, f"item,views,click\n{rows}")) == 3


def test_a_doubtful_row_is_kept_and_reported(tmp_path):
    content = "item,views,click\na,1000,30\nb,1000,50\nc,1000,70\nKokku,3000,150"
    with pytest.warns(LogWarning, match="row 5 holds as much as all the rows around it"):
        assert len(read(tmp_path, content)) == 4


@pytest.mark.parametrize("views", [1, 5, 50])
def test_sound_reports_of_small_counts_keep_their_rows(views):
    for seed in range(60):
        log = report(1 + seed % 3 * 10, 3 + seed % 4, views, seed)
        assert len(read_table(log, "log", ["click"])) == len(log)


def test_a_column_that_a_join_repeated(tmp_path):
    table = read(tmp_path, "item,click,Item\n7,1,7.0\nb,0, b\n")
    assert cells(table) == {"item": ["7", "b"], "click": ["1", "0"]}
    with pytest.raises(ValueError, match="two columns named 'item', which differ in row 3"):
        read(tmp_path, "item,click,item\na,1,a\nb,0,\n")
    frame = pd.DataFrame([["a", 1, "a"], [None, 0, None]], columns=["item", "click", "item"])
    assert kept(frame) == {"item": ["a", ""], "click": ["1", "0"]}
