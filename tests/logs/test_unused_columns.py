"""Columns and keys that can be no features are never made."""

import json

import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
from pyarrow import parquet

from logitbandit import _thresholds, logs
from logitbandit.logs import LogWarning
from logitbandit.logs._io import read_table
from logitbandit.logs._model import expected_by
from logs.shop import plain_log, rates_of

ROWS = 3000


def with_carts(log):
    return [row | {"cart": {f"sku{k}": 1}} for k, row in enumerate(log.to_dict("records"))]


def as_json_lines(log, path):
    path.write_text("".join(json.dumps(row) + "\n" for row in with_carts(log)))
    return path


def as_parquet(log, path):
    carts = pa.array([[(f"sku{k}", 1)] for k in range(len(log))], pa.map_(pa.string(), pa.int8()))
    parquet.write_table(pa.Table.from_pandas(log).append_column("cart", carts), path)
    return path


RARE_KEYS = {
    "json": as_json_lines,
    "parquet": as_parquet,
    "records": lambda log, _: with_carts(log),
    "frame": lambda log, _: pd.DataFrame(with_carts(log)),
}


@pytest.mark.parametrize("written", RARE_KEYS.values(), ids=RARE_KEYS)
def test_rare_keys_are_skipped_or_else_refused(written, tmp_path):
    log, options = plain_log(ROWS), {"reward": "click", "features": ["item", "device"]}
    source = written(log, tmp_path / "log")
    model = logs.fit(source, **options)
    assert rates_of(model) == pytest.approx(rates_of(logs.fit(log, **options)))
    assert set(read_table(source, "log", expected_by(model._state.schema)).names) <= {*log, "cart"}
    with pytest.raises(ValueError, match=r"3,00\d different keys in 3,000 rows.* `features`"):
        logs.fit(source, reward="click")


def test_keys_are_counted_over_all_pieces(tmp_path, monkeypatch):
    monkeypatch.setattr(_thresholds, "BLOCK_BYTES", 2**15)
    with pytest.raises(ValueError, match="3,003 different keys in 3,000 rows"):
        logs.fit(as_json_lines(plain_log(ROWS), tmp_path / "log"), reward="click")


def test_vowpal_wabbits_rare_features_too(tmp_path):
    lines = (f"{k % 2}:{-(k % 5 == 0)}:0.5 | os={k % 3} |cart sku{k}:2\n" for k in range(ROWS))
    (path := tmp_path / "log.vw").write_text("".join(lines))
    model = logs.fit(path, reward="reward", features=["action", "os", "cart.sku7"])
    assert model.features == ["action", "os", "cart.sku7"]
    with pytest.raises(ValueError, match="3,001 different keys"):
        logs.fit(path, reward="reward")


@pytest.mark.usefixtures("either_side")
@pytest.mark.parametrize("kind", ["csv", "parquet", "json"])
def test_a_wide_table_keeps_its_features_and_roles(kind, tmp_path):
    log = plain_log(200).assign(sample_weight=np.resize([0.5, 2.5, 1], 200))
    noise = pd.DataFrame(np.random.default_rng(0).integers(9, size=(200, 120))).add_prefix("x")
    spelling = {"orient": "records", "lines": True} if kind == "json" else {"index": False}
    getattr(noise.join(log), f"to_{kind}")(path := tmp_path / "log", **spelling)
    with pytest.warns(LogWarning, match="took 'sample_weight'"):
        wide, narrow = (
            logs.fit(each, reward="click", item="item", features=["device"]) for each in (path, log)
        )
    assert rates_of(wide) == pytest.approx(rates_of(narrow), abs=1e-6)
    names = read_table(path, "log", expected_by(wide._state.schema)).names
    assert len(names) == len(log.columns) + _thresholds.SPARE_COLUMNS
    assert set(noise) < set(wide.choose(path, visitors=True))
