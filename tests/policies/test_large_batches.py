"""A large batch is merged, stored and added up in parts, and none of that shows in the result."""

import numpy as np
import pandas as pd
import pytest
from scipy.sparse import csr_array
from threadpoolctl import threadpool_limits

import logitbandit as lb
from logitbandit._archive import read_archive, write_archive

ITEMS, SEGMENTS, SITES = 200, 4, 30
OWN = SEGMENTS + SITES  # where the items' features begin
DIM = OWN + ITEMS * SEGMENTS
UNSHARED_ROWS = 4096 // 4  # whose four values each are kept without a look for equal ones
ROWS_OF_A_PART = 2**14


def shop(rows, seed=0, scattered=False):
    """A segment, a site and two of an item's features. The second is any item's if `scattered`."""
    rng = np.random.default_rng(seed)
    item, segment = rng.integers(ITEMS, size=rows), rng.integers(1, SEGMENTS, size=rows)
    other = rng.integers(ITEMS, size=rows) if scattered else item
    own = np.sort([OWN + item * SEGMENTS, OWN + other * SEGMENTS + segment], axis=0)
    features = np.column_stack([segment, SEGMENTS + rng.integers(SITES, size=rows), *own])
    values = np.column_stack([np.ones((rows, 3)), rng.choice([-0.5, 0.25, 2], rows)])
    X = csr_array((values.ravel(), features.ravel(), 4 * np.arange(rows + 1)), shape=(rows, DIM))
    logits = X @ np.random.default_rng(1).normal(0, 0.4, DIM)
    return X, (rng.logistic(size=rows) < logits) * 1.0


def blank():
    blocks = np.append(np.full(OWN, -1), np.arange(ITEMS).repeat(SEGMENTS))
    return lb.AdaptiveUCB(DIM, seed=0)._grown(DIM, np.arange(DIM), blocks=blocks)


def fitted(X, y):
    policy = blank()
    policy.update(X, y)
    return policy


def totals(*batches):
    """The weight of each distinct row with its outcome."""
    tables = (
        np.column_stack([X.indices.reshape(-1, 4), X.data.reshape(-1, 4), y, weights])
        for X, y, weights in batches
    )
    return pd.DataFrame(np.vstack(list(tables))).groupby(list(range(9)))[9].sum()


@pytest.mark.parametrize(
    "rows", [ROWS_OF_A_PART, 2 * ROWS_OF_A_PART + 500, 16 * ROWS_OF_A_PART, 20 * ROWS_OF_A_PART]
)
def test_the_history_holds_each_distinct_row_once_with_all_its_weight(rows):
    batches = [(*shop(rows // 2, seed), 1 + np.arange(rows // 2) % 3) for seed in (0, 1)]
    policy = blank()
    for batch in batches:
        policy.update(*batch)
    expected, history = totals(*batches), policy._history()
    assert len(history[1]) == len(expected) < rows
    pd.testing.assert_series_equal(totals(history), expected)


@pytest.mark.parametrize("scattered", [False, True])
def test_the_hessian_of_blocks_is_that_of_all_rows(scattered):
    X, y = shop(300_000, scattered=scattered)
    policy = fitted(X, y)
    p = 1 / (1 + np.exp(-X @ policy.estimate))
    hessian = (X.T @ X.multiply((p * (1 - p))[:, None])).toarray()
    hessian += np.diag(policy.prior_scales**-2)
    diagonal = policy._core.save()["precision_diagonal"].ravel()
    np.testing.assert_allclose(diagonal, np.diag(hessian), rtol=1e-9)
    if not scattered:  # then the cells hold all of it
        v = np.random.default_rng(0).normal(size=DIM)
        np.testing.assert_allclose(policy._core.covariance_times(hessian @ v), v, atol=1e-6)


@pytest.mark.parametrize("scattered", [False, True])
def test_the_number_of_threads_changes_no_bit_of_blocks_or_of_thinning(scattered, monkeypatch):
    monkeypatch.setattr(lb._thresholds, "HISTORY_ENTRIES", 2**18)
    X, y = shop(300_000, scattered=scattered)
    saved = []
    for threads in 1, 2, 7:
        with threadpool_limits(threads, "logitbandit"):
            policy = fitted(X, y)
        saved.append(policy._core.save())
    assert not policy._core.remembers_all()
    for name, array in saved[0].items():
        assert all(np.array_equal(array, other[name]) for other in saved[1:]), name


@pytest.mark.parametrize("rows", [UNSHARED_ROWS, UNSHARED_ROWS + 100, 50_000])
def test_rows_that_share_their_values_are_stored_once_and_open_whole(rows, tmp_path):
    X, y = shop(rows, scattered=True)
    fitted(X, y).save(tmp_path / "a.lb")
    arrays = read_archive(tmp_path / "a.lb")[2]
    assert ("value_starts" in arrays) == (rows > UNSHARED_ROWS)
    assert len(arrays["values"]) <= 4 * (UNSHARED_ROWS + 3)
    loaded = lb.load(tmp_path / "a.lb")
    pd.testing.assert_series_equal(totals(loaded._history()), totals((X, y, np.ones(rows))))
    loaded.save(tmp_path / "b.lb")
    assert (tmp_path / "a.lb").read_bytes() == (tmp_path / "b.lb").read_bytes()


def test_values_that_never_repeat_all_stay():
    X, y = shop(50_000)
    X.data *= np.random.default_rng(0).uniform(0.5, 1, X.nnz)
    policy = fitted(X, y)
    assert "value_starts" not in policy._core.save()
    pd.testing.assert_series_equal(totals(policy._history()), totals((X, y, np.ones(len(y)))))


def test_a_stored_zero_does_not_set_a_row_apart():
    policy = lb.AdaptiveUCB(3)
    policy.update(csr_array(([1.0, 0.0, 1.0], [0, 2, 0], [0, 2, 3]), shape=(2, 3)), [1, 1])
    assert policy._history()[2].tolist() == [2]


@pytest.mark.parametrize("start", [-1, 0.5, "three from the end", 1e18])
def test_a_file_whose_row_has_values_beyond_the_pool_is_refused(start, tmp_path):
    fitted(*shop(5000)).save(path := tmp_path / "a.lb")
    kind, header, arrays = read_archive(path)
    arrays["value_starts"][7] = len(arrays["values"]) - 3 if isinstance(start, str) else start
    write_archive(path, kind, header, arrays)
    with pytest.raises(ValueError, match="a stored count is out of range"):
        lb.load(path)
