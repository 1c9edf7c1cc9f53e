"""A model's whole life gives the same results on both sides of every size threshold."""

import re
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import logitbandit
import thresholds
from logitbandit import _thresholds, logs
from logs.shop import shop_log

pytestmark = pytest.mark.may_warn("has the new", "too few clicks", left_out=["propensity"])


def test_every_threshold_is_lowered_and_read_when_it_is_needed():
    assert thresholds.LOW.keys() == {name for name in vars(_thresholds) if name.isupper()}
    files = Path(logitbandit.__file__).parent.rglob("*.py")
    source = "".join(path.read_text("utf-8") for path in files)
    assert set(re.findall(r"\b_thresholds\.([A-Z_]+)\b", source)) - {"NAME"} == set(thresholds.LOW)
    assert "_thresholds import" not in source


def life(folder, policy, suffix):
    """From files, since only those are read in pieces."""
    first, later, fresh = (folder / f"{name}.{suffix}" for name in ("first", "later", "fresh"))
    for seed, path in enumerate([first, later, fresh]):
        log = shop_log(1500, seed)
        log.loc[1400:, "device"] = "tablet" if seed else "mobile"
        getattr(log, f"to_{suffix}")(path, index=False)
    logs.fit(first, reward="click", policy=policy).save(folder / "shop.lb")
    assert logs.update(folder / "shop.lb", later) == 1500
    model, visitors = logs.load(folder / "shop.lb"), shop_log(60, seed=3)
    with pytest.warns(logs.LogWarning, match="count twice"):
        logs.update(folder / "shop.lb", later)
    chosen = model.choose(visitors, visitors=True, top=3, seed=0)
    return {
        "predict": model.predict(fresh).to_frame(),
        "choose": chosen.reset_index().sort_values(["index", "item"])[["item", "lower", "upper"]],
        "decide": pd.DataFrame([model.decide(row, seed=0) for row in visitors.to_dict("records")]),
        "effects": model.effects(),
        "rates": model.item_rates().drop(columns="chance_best"),
        "evaluate": logs.evaluate(fresh, model),
    }


@pytest.mark.parametrize(
    ("policy", "suffix"), [(None, "csv"), (None, "parquet"), ("OFULogPlus", "csv")]
)
def test_low_thresholds_change_no_result(policy, suffix, tmp_path, monkeypatch):
    expected = life(tmp_path, policy, suffix)
    thresholds.lower(monkeypatch, but=["WHOLE_PARAMETERS_WITH_ITEMS"])  # see the next test
    for name, found in life(tmp_path, policy, suffix).items():
        frames = (each.reset_index(drop=True) for each in (found, expected[name]))
        pd.testing.assert_frame_equal(*frames, rtol=1e-4, atol=1e-6, obj=name)


def test_a_block_for_each_item_keeps_the_estimates_and_nearly_the_intervals(tmp_path, monkeypatch):
    whole = life(tmp_path, None, "csv")
    thresholds.lower(monkeypatch)
    blocks = life(tmp_path, None, "csv")
    np.testing.assert_allclose(blocks["predict"], whole["predict"], rtol=1e-4)
    for name in "choose", "effects", "rates", "evaluate":
        ours, theirs = (each[name][["lower", "upper"]].to_numpy() for each in (blocks, whole))
        assert (np.abs(ours - theirs) < 0.01 * np.diff(theirs)).all(), name


@pytest.mark.parametrize(("later_logs", "is_known"), [(2, True), (3, False)])
def test_only_the_last_logs_are_known_again(later_logs, is_known, monkeypatch, recwarn):
    monkeypatch.setattr(_thresholds, "REMEMBERED_LOGS", 3)
    model = logs.fit(shop_log(300), reward="click")
    for seed in [*np.arange(1, later_logs + 1), 0]:
        model.update(shop_log(300, seed))
    assert any("count twice" in str(each.message) for each in recwarn) == is_known
