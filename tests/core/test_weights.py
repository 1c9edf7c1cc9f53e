"""Weighted rows in the losses, in `fit_mle` and in `ConfidenceSet.from_data`."""

from functools import partial

import numpy as np
import pytest
from sklearn.linear_model import LogisticRegression

import logitbandit as lb
import reference
from reference import sampling

# With two features, a stored fit starts from a sample at 3,200 K rows, and `fit_mle` streams them
# from 2,400 K.
SIZES = [60, 2399, 2400, 3199, 3200, 13_003]

WEIGHTS = {
    "counts": lambda rng, n: rng.integers(4, size=n),
    "fractions": lambda rng, n: rng.random(n),
    "shares": lambda rng, n: rng.dirichlet(np.ones(n)),
    "heavy": lambda rng, n: 1e9 * rng.random(n),
    "uneven": lambda rng, n: rng.lognormal(0, 2, n),
    "none in the samples": lambda rng, n: 1.0 * ((np.arange(n) % 3 > 0) & (np.arange(n) % 16 > 0)),
}


def weighted(rows, outcomes, kind="counts"):
    rng = np.random.default_rng(rows)
    X, y, theta = sampling.history(rng, rows, 2, outcomes)
    return X, y, theta, WEIGHTS[kind](rng, rows)


@pytest.mark.parametrize("outcomes", [1, 3])
@pytest.mark.parametrize("rows", [0, 1, 255, 256, 257, 600])
@pytest.mark.parametrize("kind", ["counts", "fractions"])
def test_the_loss_and_its_derivatives_match_the_reference(outcomes, rows, kind):
    X, y, theta, w = weighted(rows, outcomes, kind)
    assert lb.loss(theta, X, y, w) == pytest.approx(reference.loss(theta, X, y, w), rel=1e-12)
    close = partial(np.testing.assert_allclose, atol=1e-10)
    close(lb.gradient(theta, X, y, w), reference.gradient(theta, X, y, w))
    close(lb.hessian(theta, X, y, w), reference.hessian(theta, X, w))
    assert lb.loss(theta, X, y, weight=2.5) == pytest.approx(2.5 * lb.loss(theta, X, y))


@pytest.mark.parametrize("outcomes", [1, 2])
@pytest.mark.parametrize("rows", SIZES)
@pytest.mark.parametrize("bound", [0.5, 100.0], ids=["binding", "slack"])
def test_a_row_of_weight_three_is_three_rows(outcomes, rows, bound):
    X, y, theta, w = weighted(rows * outcomes, outcomes)
    repeated = X.repeat(w, axis=0), y.repeat(w)
    assert lb.loss(theta, X, y, w) == pytest.approx(lb.loss(theta, *repeated), rel=1e-12)
    ours, theirs = lb.fit_mle(X, y, bound, outcomes, w), lb.fit_mle(*repeated, bound, outcomes)
    np.testing.assert_allclose(ours.theta, theirs.theta, atol=1e-6)
    assert ours.loss == pytest.approx(theirs.loss, rel=1e-12)


@pytest.mark.parametrize("outcomes", [1, 2])
@pytest.mark.parametrize("rows", SIZES)
@pytest.mark.parametrize("kind", WEIGHTS)
def test_the_estimate_is_that_of_scikit_learn(outcomes, rows, kind):
    X, y, _, w = weighted(rows * outcomes, outcomes, kind)
    peer = LogisticRegression(C=np.inf, fit_intercept=False, solver="newton-cholesky", tol=1e-12)
    coefficients = peer.fit(X, y, w / w.mean()).coef_
    expected = coefficients[0] if outcomes == 1 else coefficients[1:] - coefficients[0]
    fit = lb.fit_mle(X, y, 1e3, outcomes, w)
    assert fit.converged
    assert 0 <= fit.optimality_gap <= 1e-10 * fit.loss
    assert fit.loss == pytest.approx(reference.loss(expected, X, y, w), rel=1e-10)
    for theta in fit.theta, lb.ConfidenceSet.from_data(X, y, 1e3, 1, outcomes, w).estimate:
        np.testing.assert_allclose(theta, expected, atol=1e-5)


@pytest.mark.parametrize("rows", [60, 5000])
@pytest.mark.parametrize("scale", [1e-300, 1e-20, 1e10])
def test_the_scale_of_the_weights_moves_no_estimate(rows, scale):
    X, y, _, w = weighted(rows, 1)
    plain, scaled = (lb.fit_mle(X, y, 50, weight=each * w) for each in (1, scale))
    np.testing.assert_allclose(scaled.theta, plain.theta, atol=1e-6)
    assert scaled.loss == pytest.approx(scale * plain.loss, rel=1e-12, abs=0)


@pytest.mark.parametrize("outcomes", [1, 3])
@pytest.mark.parametrize("rows", [60, 10_000])
@pytest.mark.parametrize("kind", ["counts", "fractions", "uneven"])
def test_the_set_is_that_of_a_policy_that_learnt_the_rows(outcomes, rows, kind):
    X, y, theta, w = weighted(rows, outcomes, kind)
    policy = lb.OptimisticMNL(2, 4.0, np.ones(outcomes), radius="mixture")
    policy.update(X, y, w)
    theirs = policy.confidence_set
    ours = lb.ConfidenceSet.from_data(X, y, 4.0, theirs.gap, outcomes, weight=w)
    np.testing.assert_allclose(ours.estimate, theirs.estimate, atol=1e-6)
    assert ours.min_loss == pytest.approx(theirs.min_loss, rel=1e-12)
    assert ours.excess_loss(theta) == pytest.approx(theirs.excess_loss(theta), abs=1e-7)
    for direction in theta, -theta, theta[:, ::-1]:
        assert ours.support(direction).value == pytest.approx(theirs.support(direction).value, 1e-5)


@pytest.mark.parametrize("rows", [5, 5000])
def test_rows_without_weight_leave_the_whole_ball(rows):
    X, y, _, _ = weighted(rows, 1)
    fit = lb.fit_mle(X, y, 3, weight=0)
    assert (fit.loss, fit.theta.tolist()) == (0, [0, 0])
    ball = lb.ConfidenceSet.from_data(X, y, 3, 1, weight=0)
    assert ball.support([1, 0]).value == pytest.approx(3)


@pytest.mark.parametrize("rows", [5, 5000])
@pytest.mark.parametrize("bad", [-1, np.nan, np.inf, 2e12, "1", "short", "matrix", "bad row"])
def test_weights_are_refused_in_the_words_of_a_policy(rows, bad):
    X, y, theta, _ = weighted(rows, 1)
    w = {"short": [1], "matrix": np.ones((rows, 1)), "bad row": np.arange(rows)}.get(bad)
    w = [*[1] * (rows - 1), bad] if w is None else w
    if bad == "bad row":  # though it has no weight
        X[0, 0] = np.nan
    with pytest.raises((ValueError, TypeError)) as expected:
        lb.OFULogPlus(2, 3).update(X, y, w)
    calls = [partial(each, theta, X, y) for each in (lb.loss, lb.gradient, lb.hessian)]
    calls += [partial(lb.fit_mle, X, y, 3), partial(lb.ConfidenceSet.from_data, X, y, 3, 1)]
    for call in calls:
        with pytest.raises(expected.type) as refused:
            call(weight=w)
        assert str(refused.value) == str(expected.value).replace("arm row", "X row")
