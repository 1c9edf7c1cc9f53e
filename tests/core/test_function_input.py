"""What the free functions and `ConfidenceSet` accept and refuse."""

import numpy as np
import pytest

import logitbandit as lb
from core.disguises import every_disguise

X = np.array([[1.0, 0.0], [0.0, 1.0], [1.0, 0.0], [0.0, -1.0], [1.0, 0.0]])
Y = np.array([1, 0, 0, 1, 1])
THETA = np.array([0.5, -1.0])

FUNCTIONS = {
    "loss": lambda X, y: lb.loss(THETA, X, y),
    "gradient": lambda X, y: lb.gradient(THETA, X, y),
    "hessian": lambda X, y: lb.hessian(THETA, X, y),
    "fit_mle": lambda X, y: lb.fit_mle(X, y, 3.0).theta,
    "from_data": lambda X, y: lb.ConfidenceSet.from_data(X, y, 3.0, gap=1.0).estimate,
}
every_function = pytest.mark.parametrize("function", FUNCTIONS.values(), ids=FUNCTIONS)


@every_function
@every_disguise
def test_array_likes_give_one_answer(function, disguise):
    np.testing.assert_array_equal(function(disguise(X), disguise(Y)), function(X, Y))


@every_function
@pytest.mark.parametrize("bad", [np.nan, np.inf, -np.inf])
def test_a_non_finite_feature_is_named_with_its_row(function, bad):
    spoiled = X.copy()
    spoiled[3, 1] = bad
    with pytest.raises(ValueError, match=r"X.*\b3\b|\b3\b.*X"):
        function(spoiled, Y)


@every_function
@pytest.mark.parametrize("bad", [2, -1, 0.5, np.nan])
def test_an_impossible_outcome_is_named_with_its_row(function, bad):
    with pytest.raises(ValueError, match=r"\by\b.*\b3\b|\b3\b.*\by\b"):
        function(X, [1, 0, 0, bad, 1])


@every_function
def test_mismatched_shapes_are_refused(function):
    with pytest.raises(ValueError, match=r"\by\b"):
        function(X, Y[:-1])
    with pytest.raises(ValueError, match="X"):
        function(X[None], Y)


@pytest.mark.parametrize("function", [lb.loss, lb.gradient, lb.hessian])
@pytest.mark.parametrize("theta", [[1.0], [1.0, np.nan], [[[1.0, 2.0]]], np.empty((0, 2)), 1.0])
def test_a_senseless_theta_is_refused(function, theta):
    with pytest.raises(ValueError, match="theta"):
        function(theta, X, Y)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        *(("norm_bound", value) for value in (0.0, -1.0, np.nan, np.inf, 1e200, "5")),
        *(("gap", value) for value in (-1.0, 0.0, np.nan, None)),
        *(("outcomes", value) for value in (0, 1.5, 257)),
    ],
)
def test_a_senseless_setting_is_named(name, value):
    with pytest.raises((ValueError, TypeError), match=name):
        lb.ConfidenceSet.from_data(X, Y, **{"norm_bound": 3.0, "gap": 1.0, name: value})


@pytest.mark.parametrize("point", [[1.0], [1.0, np.nan], [[1.0, 0.0], [0.0, 1.0]]])
def test_a_senseless_query_is_refused(point):
    region = lb.ConfidenceSet.from_data(X, Y, 3.0, gap=1.0)
    with pytest.raises(ValueError, match="direction"):
        region.support(point)
    with pytest.raises(ValueError, match="theta"):
        region.contains(point)
