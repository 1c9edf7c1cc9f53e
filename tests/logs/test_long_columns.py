"""The short cuts that long columns take give what the plain way gives."""

import numpy as np
import pandas as pd
import pytest

from logitbandit import AdaptiveUCB, _thresholds, logs
from logitbandit.logs._io.blocks import line_feeds
from logitbandit.logs._model.sketches import KEPT, _lowest_distinct
from logitbandit.logs._table import joint_codes, numbered, totals_by_value
from logitbandit.logs._table.table import factorized


@pytest.mark.parametrize("rows", [0, 1, 2**16, 2**16 + 1, 300_000])
@pytest.mark.parametrize("kinds", [3, 50_000, 2**62])
def test_keys_are_numbered_in_order_of_appearance(rows, kinds):
    keys = np.random.default_rng(0).integers(-kinds, kinds, rows)
    (codes, firsts), (expected, distinct) = numbered(keys), pd.factorize(keys)
    np.testing.assert_array_equal(codes, expected)
    np.testing.assert_array_equal(keys[firsts], distinct)
    np.testing.assert_array_equal(firsts, np.unique(expected, return_index=True)[1])


def test_all_nans_are_one_value_and_so_are_both_zeros():
    values = np.array([np.nan, 0.0, -np.nan, -0.0, np.inf, 2.0, 0.0])
    assert numbered(values)[0].tolist() == [0, 1, 0, 1, 2, 3, 1]
    for weights, expected in (None, [3, 1, 1, 2]), (np.arange(7.0), [10, 5, 4, 2]):
        distinct, totals = totals_by_value(values, weights)
        np.testing.assert_array_equal(distinct, [0, 2, np.inf, np.nan])
        assert totals.tolist() == expected


def test_codes_too_many_for_one_number_still_tell_rows_apart():
    table = np.random.default_rng(0).integers(2, size=(500, 9)) * 2**30
    expected = pd.factorize(pd.Series(list(map(tuple, table))))[0]
    np.testing.assert_array_equal(joint_codes(table.T, 500), expected)


@pytest.mark.parametrize("rows", [_thresholds.CODED_ROWS - 1, _thresholds.CODED_ROWS])
@pytest.mark.parametrize("lowest", [-1, 1])
def test_categories_are_read_as_pandas_reads_them(rows, lowest):
    codes = np.random.default_rng(0).integers(lowest, 4, rows)
    cells = pd.Categorical.from_codes(codes, ["d", "a", "c", "b", "unused"])
    for ours, theirs in zip(factorized(cells), pd.factorize(cells), strict=True):
        assert ours.tolist() == theirs.tolist()


@pytest.mark.parametrize("size", [0, 2**12 - 1, 2**12])
def test_line_feeds_are_counted(size):
    text = np.random.default_rng(0).choice(list(b"\n\r\x8aa"), size).astype(np.uint8).tobytes()
    assert line_feeds(text) == text.count(b"\n")


@pytest.mark.parametrize("distinct", [100, 2 * KEPT, 10**6])
def test_a_sketch_gets_the_lowest_keys_however_much_they_repeat(distinct):
    rng = np.random.default_rng(0)
    keys = rng.choice(rng.integers(2**52, size=distinct), 500_000).astype(float)
    np.testing.assert_array_equal(_lowest_distinct(keys), np.unique(keys)[:KEPT])


def varied_log(rows=30_000):
    rng = np.random.default_rng(0)
    item, days = rng.integers(4, size=rows), np.sort(rng.uniform(0, 20, rows))
    log = pd.DataFrame({"item": np.array(list("abcd"))[item], "price": item + rng.random(rows)})
    log["age"] = np.where(rng.random(rows) < 0.1, np.nan, rng.integers(18, 70, rows))
    log["device"] = rng.choice(["pc", "phone"], rows)
    log["likes"] = rng.choice(["x|y", "y|z", "x", "z|x"], rows)
    log["position"] = rng.integers(1, 4, rows)
    log["time"] = pd.Timestamp("2025-03-03") + pd.to_timedelta(days, "D").round("s")
    logits = -1.5 + 0.4 * np.where(days < 10, item, 3 - item) - 0.3 * log["position"]
    return log.assign(click=(rng.logistic(size=rows) < logits) * 1)


ITEMS = pd.DataFrame({"item": list("abcd"), "price": [0.5, 1.5, 2.5, 3.5]})
OPTIONS = {"reward": "click", "items": ITEMS, "tags": ["likes"], "position": "position"}
varied = pytest.mark.may_warn("do not stand still", "take the fitted mean")


@varied
def test_the_core_encodes_a_row_as_the_sum_of_its_blocks():
    model = logs.fit(varied_log(), **OPTIONS)
    encoder, values = model._state.schema.encoder, model._state.learner.history()[0][::300]
    assert {"curve", "level", "drift", "hour"} <= {term.name for term in encoder.terms}
    assert encoder.pairs
    assert encoder.slot
    for row, arm in zip(values, encoder.encode(values).toarray(), strict=True):
        blocks = encoder.blocks(row[None])
        np.testing.assert_allclose(arm, encoder.whole(blocks).toarray()[0], rtol=1e-15)


@varied
def test_a_subclass_is_given_the_rows_and_learns_the_same():
    seen = []

    class Watched(AdaptiveUCB):
        def update(self, arm, outcome, weight=None):
            seen.append(arm.shape[0])
            super().update(arm, outcome, weight)

    log = varied_log()
    ours, theirs = (logs.fit(log, policy=kind, **OPTIONS) for kind in (AdaptiveUCB, Watched))
    assert seen[-1] == len(log)
    np.testing.assert_array_equal(ours.policy.estimate, theirs.policy.estimate)
