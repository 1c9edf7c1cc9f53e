"""`fit_mle` streams many rows. A confidence set stores them, and is solved the long way."""

import numpy as np
import pytest

import logitbandit as lb
import reference
from reference import sampling

ROWS = 12_003  # enough for nine parameters, and the last block ends in a short group


def plain(X, y, theta):
    return X, y


def equal_columns(X, y, theta):
    return X[:, [0, 0, 1]], y


def empty_column(X, y, theta):
    return X * [1, 0, 1], y


def graded_columns(X, y, theta):
    return X * [1e-6, 1, 1e6], y


def rare_feature(X, y, theta):
    X[:, 0] = np.arange(len(X)) % 401 == 0
    return X, y


def feature_outside_the_samples(X, y, theta):
    X[::3, 0] = 0
    return X, y


def misleading_samples(X, y, theta):
    X[::3] *= -0.01
    return X, y


def one_long_row(X, y, theta):
    X[-1] *= 1e4
    return X, y


def sorted_by_outcome(X, y, theta):
    order = y.argsort()
    return X[order], y[order]


def separable(X, y, theta):
    return X, reference.probabilities(theta, X).argmax(axis=1)


def one_outcome_only(X, y, theta):
    return np.abs(X), 0 * y


def check_against_stored_rows(X, y, bound, outcomes):
    fit = lb.fit_mle(X, y, bound, outcomes)
    stored = lb.ConfidenceSet.from_data(X, y, bound, 1.0, outcomes)
    rounding = 1e-13 * (len(X) + fit.loss)
    assert fit.converged
    assert np.linalg.norm(fit.theta) <= bound * (1 + 1e-12)
    assert 0 <= fit.optimality_gap <= rounding
    assert fit.loss == pytest.approx(stored.min_loss, abs=rounding)
    assert fit.loss == pytest.approx(reference.loss(fit.theta, X, y), abs=rounding)
    return fit.theta, stored.estimate


@pytest.mark.parametrize("outcomes", [1, 3])
@pytest.mark.parametrize("bound", [0.5, 100.0], ids=["binding", "slack"])
@pytest.mark.parametrize(
    "change",
    [
        plain,
        equal_columns,
        empty_column,
        graded_columns,
        rare_feature,
        feature_outside_the_samples,
        misleading_samples,
        one_long_row,
        sorted_by_outcome,
        separable,
        one_outcome_only,
    ],
)
def test_awkward_rows_reach_the_minimum(change, bound, outcomes):
    X, y = change(*sampling.history(np.random.default_rng(0), ROWS, 3, outcomes))
    check_against_stored_rows(X, y, bound, outcomes)


@pytest.mark.parametrize("seed", range(20))
def test_random_problems_give_the_stored_estimate(seed):
    rng = np.random.default_rng(seed)
    dim, outcomes = rng.integers(1, 10), rng.integers(1, 3)
    rows = rng.integers(1200, 5000) * dim * outcomes
    X, y, _ = sampling.history(rng, rows, dim, outcomes, length=rng.uniform(0, 10))
    theta, expected = check_against_stored_rows(X, y, rng.choice([1, 5, 1e50]), outcomes)
    np.testing.assert_allclose(theta, expected, atol=1e-6)


@pytest.mark.parametrize("row", [0, 1, ROWS - 1], ids=["sampled", "not sampled", "last"])
@pytest.mark.parametrize(
    ("cell", "complaint"),
    [(np.nan, "contains NaN"), (np.inf, "contains NaN"), (1e51, "has length")],
)
def test_a_bad_row_is_named_before_a_bad_outcome(row, cell, complaint):
    X, y, _ = sampling.history(np.random.default_rng(0), ROWS, 3)
    X[row, 1] = cell
    for outcomes in y, y + 2, y[1:]:
        with pytest.raises(ValueError, match=f"X row {row} {complaint}"):
            lb.fit_mle(X, outcomes, 5.0)


def test_bad_outcomes_are_refused():
    X, y, _ = sampling.history(np.random.default_rng(0), ROWS, 3)
    with pytest.raises(ValueError, match=f"y has {ROWS - 1} values"):
        lb.fit_mle(X, y[1:], 5.0)
    with pytest.raises(ValueError, match=rf"y row {ROWS - 1} is 0\.5"):
        lb.fit_mle(X, np.append(y[1:], 0.5), 5.0)
