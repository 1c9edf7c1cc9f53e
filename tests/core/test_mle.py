"""`fit_mle` against the recorded cases and the reference."""

import numpy as np
import pytest

import logitbandit as lb
import reference
from core.solver_cases import every_case
from reference import sampling


@every_case
def test_recorded_cases(case):
    X, y, bound, outcomes = case["X"], case["y"], case["norm_bound"], case["outcomes"]
    fit = lb.fit_mle(X, y, bound, outcomes=outcomes)
    assert fit.converged
    assert fit.loss == pytest.approx(case["min_loss"], abs=1e-5)
    assert fit.loss == pytest.approx(reference.loss(fit.theta, X, y), abs=1e-9)
    assert fit.theta.shape == ((X.shape[1],) if outcomes == 1 else (outcomes, X.shape[1]))
    assert np.linalg.norm(fit.theta) <= bound * (1 + 1e-12)
    assert 0 <= fit.optimality_gap <= 1e-5
    assert fit.loss - fit.optimality_gap <= case["min_loss"] + 1e-9


@pytest.mark.parametrize("outcomes", [1, 3])
@pytest.mark.parametrize("bound", [0.5, 10.0], ids=["binding", "slack"])
def test_estimate_matches_the_reference(outcomes, bound):
    X, y, _ = sampling.history(np.random.default_rng(0), 400, 4, outcomes)
    fit = lb.fit_mle(X, y, bound, outcomes=outcomes)
    expected = reference.fit_mle(X, y, bound, outcomes)
    np.testing.assert_allclose(np.atleast_2d(fit.theta), expected, atol=1e-4)
    assert fit.iterations >= 1


@pytest.mark.parametrize("outcomes", [1, 2])
def test_no_rows_give_zero(outcomes):
    fit = lb.fit_mle(np.empty((0, 3)), [], 5.0, outcomes=outcomes)
    assert fit.converged
    assert fit.loss == 0
    assert not fit.theta.any()


def test_counts_give_the_log_odds():
    fit = lb.fit_mle(np.ones((1000, 1)), np.repeat([0, 1, 2], [500, 300, 200]), 50.0, outcomes=2)
    np.testing.assert_allclose(fit.theta[:, 0], np.log([300 / 500, 200 / 500]), atol=1e-5)


@pytest.mark.parametrize("outcomes", [1, 3])
@pytest.mark.parametrize("bound", [1e2, 1e4, 1e8, 1e50])
def test_separable_data_converges_under_any_bound(outcomes, bound):
    X, _, theta = sampling.history(np.random.default_rng(1), 100, 3, outcomes, length=1.0)
    y = reference.probabilities(theta, X).argmax(axis=1)
    fit = lb.fit_mle(X, y, bound, outcomes=outcomes)
    assert fit.converged
    assert fit.loss <= reference.loss(bound * theta, X, y) + 1e-5


@pytest.mark.parametrize("outcomes", [1, 3])
@pytest.mark.parametrize("scale", [1e3, 1e6])
def test_badly_scaled_columns_give_the_same_fit(outcomes, scale):
    X, y, _ = sampling.history(np.random.default_rng(2), 300, 3, outcomes)
    scales = np.array([1 / scale, 1, scale])
    fit = lb.fit_mle(X * scales, y, 20 * scale, outcomes=outcomes)
    expected = reference.fit_mle(X, y, 20.0, outcomes)
    assert fit.converged
    np.testing.assert_allclose(np.atleast_2d(fit.theta) * scales, expected, atol=1e-3)
