"""`loss`, `gradient` and `hessian` against the reference."""

import math

import numpy as np
import pytest

import logitbandit as lb
import reference
from reference import sampling


def assert_matches_reference(theta, X, y):
    assert lb.loss(theta, X, y) == pytest.approx(reference.loss(theta, X, y), rel=1e-12, abs=1e-12)
    assert lb.gradient(theta, X, y).shape == theta.shape
    np.testing.assert_allclose(
        lb.gradient(theta, X, y), reference.gradient(theta, X, y), atol=1e-10
    )
    np.testing.assert_allclose(lb.hessian(theta, X, y), reference.hessian(theta, X), atol=1e-10)


@pytest.mark.parametrize("outcomes", [1, 2, 5])
@pytest.mark.parametrize("rows", [0, 1, 3, 63, 64, 65, 127, 128, 129, 255, 256, 257, 513, 1030])
def test_every_row_counts_whatever_the_block_boundaries(outcomes, rows):
    X, y, theta = sampling.history(np.random.default_rng(rows), rows, 3, outcomes)
    assert_matches_reference(theta, X, y)


@pytest.mark.parametrize("outcomes", [1, 3])
@pytest.mark.parametrize("dim", [1, 2, 3, 4, 5, 7, 8, 9, 10, 17, 33, 70])
def test_every_column_counts_whatever_the_vector_width(outcomes, dim):
    X, y, theta = sampling.history(np.random.default_rng(dim), 70, dim, outcomes)
    assert_matches_reference(theta, X, y)


@pytest.mark.parametrize("outcomes", [1, 3])
def test_repeated_rows_keep_their_counts_and_outcomes(outcomes):
    rng = np.random.default_rng(0)
    X = np.vstack([sampling.in_ball(rng, 4, 3)[rng.integers(4, size=1500)], np.zeros((2, 3))])
    theta = sampling.parameter(rng, outcomes, 3, 2.0)
    assert_matches_reference(theta, X, sampling.draw_outcomes(rng, theta, X))


@pytest.mark.parametrize("outcomes", [1, 3])
@pytest.mark.parametrize("length", [0.0, 1e-300, 40.0, 800.0, 1e5, 1e40])
def test_no_logit_overflows(outcomes, length):
    X, y, theta = sampling.history(np.random.default_rng(1), 600, 3, outcomes, length=1.0)
    assert_matches_reference(length * theta, X, y)


@pytest.mark.parametrize("outcomes", [2, 64, 65, 256])
@pytest.mark.parametrize("logit", [5.999, 6.001])
def test_equal_logits_on_either_side_of_the_plain_exponential(outcomes, logit):
    """Their terms add up to the most that a row's can, in every row of a block."""
    X, y = np.ones((600, 1)), np.arange(600) % (outcomes + 1)
    X[::2] -= np.arange(300)[:, None] * 1e-9  # so that no rows merge
    X[1::2] += np.arange(300)[:, None] * 1e-9
    assert_matches_reference(np.full((outcomes, 1), logit), X, y)


def test_the_exponential_is_good_to_a_few_units_in_the_last_place():
    for logit in -np.append(np.linspace(0, 3, 400), np.geomspace(3, 700, 400)):
        slope = lb.gradient([logit], [[1.0]], [0])[0]
        assert slope == pytest.approx(math.exp(logit) / (1 + math.exp(logit)), rel=1e-15, abs=0)


@pytest.mark.parametrize("logit", [20.0, 40.0, 300.0])
def test_a_sure_outcome_keeps_its_tiny_slope(logit):
    """Computing 1 - p would round these to zero and stall the solver on separable data."""
    slope = np.exp(-logit) / (1 + np.exp(-logit))
    for sign, outcome in (1, 1), (-1, 0):
        arguments = [sign * logit], [[1.0]], [outcome]
        assert lb.gradient(*arguments)[0] == pytest.approx(-sign * slope, rel=1e-6, abs=0)
        assert lb.hessian(*arguments)[0, 0] == pytest.approx(slope, rel=1e-6, abs=0)


def test_one_outcome_as_a_vector_is_the_logistic_loss():
    X, y, (theta,) = sampling.history(np.random.default_rng(2), 100, 4)
    assert_matches_reference(theta, X, y)
    logits = X @ theta
    assert lb.loss(theta, X, y) == pytest.approx(np.sum(np.log1p(np.exp(logits)) - y * logits))


def test_the_softmax_kernel_agrees_with_the_logistic_one():
    """A second outcome with a hopeless logit leaves the logistic model."""
    X, y, (theta,) = sampling.history(np.random.default_rng(3), 300, 3)
    X[:, 0] = 0.5
    padded = np.array([theta, [-200.0, 0, 0]])
    assert lb.loss(padded, X, y) == pytest.approx(lb.loss(theta, X, y), rel=1e-13)
    np.testing.assert_allclose(lb.gradient(padded, X, y)[0], lb.gradient(theta, X, y), atol=1e-11)
    np.testing.assert_allclose(
        lb.hessian(padded, X, y)[:3, :3], lb.hessian(theta, X, y), atol=1e-11
    )
