"""The reference is checked before anything is checked against it."""

import numpy as np
import pytest
from scipy.optimize import approx_fprime

import reference
from core.solver_cases import every_case
from reference import sampling


@every_case
def test_reference_solves_the_recorded_cases(case):
    for entry in case["support"]:
        region = reference.ConfidenceSet(
            case["X"], case["y"], case["norm_bound"], entry["gap"], case["outcomes"]
        )
        assert region.min_loss == pytest.approx(case["min_loss"], abs=1e-7)
        assert region.support(entry["direction"]) == pytest.approx(entry["value"], abs=1e-7)


@pytest.mark.parametrize("outcomes", [1, 3])
def test_reference_derivatives_match_finite_differences(outcomes):
    X, y, theta = sampling.history(np.random.default_rng(0), 30, 4, outcomes)
    slope = approx_fprime(theta.ravel(), lambda v: reference.loss(v.reshape(theta.shape), X, y))
    curvature = approx_fprime(
        theta.ravel(), lambda v: reference.gradient(v.reshape(theta.shape), X, y).ravel()
    )
    np.testing.assert_allclose(reference.gradient(theta, X, y).ravel(), slope, atol=1e-5)
    np.testing.assert_allclose(reference.hessian(theta, X), curvature, atol=1e-5)


def test_full_refit_follows_the_ridge_mle_when_rows_repeat():
    rng = np.random.default_rng(0)
    X = sampling.in_ball(rng, 100, 3)[rng.integers(100, size=300)]
    y = sampling.draw_outcomes(rng, sampling.parameter(rng, 1, 3, 4.0), X)
    refit = reference.FullRefitLaplace(3, 5.0, "ucb")
    for x, outcome in zip(X, y, strict=True):
        refit.update(x, outcome)
    error = refit.mean - reference.fit_ridge(X, y, 3 / 25)[0]
    assert error @ refit.precision @ error <= 1.1 * refit.TOLERANCE
    np.testing.assert_allclose(refit.precision, reference.hessian(refit.mean, X) + refit.prior)


@pytest.mark.parametrize(("variant", "gap"), [("theory", 47_000), ("experiment", 2_350)])
def test_ofulog_r_gaps_on_the_papers_problem(variant, gap):
    _, computed = reference.baselines.ofulog_r_ridge_and_gap(3999, 2, 5.0, variant)
    assert computed == pytest.approx(gap, rel=0.01)
