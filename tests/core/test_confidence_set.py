"""`ConfidenceSet` against the recorded cases and the reference."""

import warnings

import numpy as np
import pytest

import logitbandit as lb
import reference
from core.solver_cases import every_case
from reference import sampling


@every_case
def test_recorded_supports(case):
    X, y, bound = case["X"], case["y"], case["norm_bound"]
    for entry in case["support"]:
        region = lb.ConfidenceSet.from_data(
            X, y, bound, gap=entry["gap"], outcomes=case["outcomes"]
        )
        support = region.support(entry["direction"])
        assert support.converged
        assert region.min_loss == pytest.approx(case["min_loss"], abs=1e-5)
        # An upper bound: it may undershoot only by the rounding of the recorded value.
        assert entry["value"] - 1e-8 <= support.value <= entry["value"] + 1e-5
        assert np.vdot(entry["direction"], support.theta) >= support.value - 1e-5
        assert np.linalg.norm(support.theta) <= bound * (1 + 1e-12)
        assert reference.loss(support.theta, X, y) <= region.min_loss + entry["gap"] + 1e-9
        assert region.contains(support.theta)


@pytest.mark.parametrize("seed", range(40))
def test_random_supports_match_the_reference(seed):
    rng = np.random.default_rng(seed)
    outcomes, dim, rows = rng.choice([1, 1, 2, 4]), rng.integers(1, 7), rng.choice([1, 5, 40, 300])
    bound, gap = 10 ** rng.uniform(-0.5, 1.3), 10 ** rng.uniform(-2, 1.5)
    X, y, _ = sampling.history(rng, rows, dim, outcomes, length=bound * rng.uniform(0, 1.5))
    region = lb.ConfidenceSet.from_data(X, y, bound, gap=gap, outcomes=outcomes)
    expected = reference.ConfidenceSet(X, y, bound, gap, outcomes)
    for _ in range(3):
        direction = sampling.parameter(rng, outcomes, dim, 1.0).reshape(region.estimate.shape)
        assert -1e-8 <= region.support(direction).value - expected.support(direction) <= 1e-5


def test_without_rows_the_set_is_the_ball():
    region = lb.ConfidenceSet.from_data(np.empty((0, 2)), [], 5.0, gap=1.0)
    support = region.support([3.0, -4.0])
    assert support.value == pytest.approx(25.0)
    np.testing.assert_allclose(support.theta, [3.0, -4.0])
    assert region.contains([0.0, 5.0])
    assert not region.contains([0.0, 5.001])


@pytest.fixture(params=[1, 3], ids=["logistic", "multinomial"])
def sets(request):
    X, y, _ = sampling.history(np.random.default_rng(0), 200, 3, request.param)
    return (
        lb.ConfidenceSet.from_data(X, y, 4.0, gap=3.0, outcomes=request.param),
        reference.ConfidenceSet(X, y, 4.0, 3.0, request.param),
    )


def test_membership_changes_at_the_boundary(sets):
    region, expected = sets
    assert (region.gap, region.norm_bound) == (3.0, 4.0)
    for edge in expected.sample_members(20, np.random.default_rng(1)):
        for stretch, inside in (0.999, True), (1.001, False):
            point = expected.centre + stretch * (edge - expected.centre)
            point = point.reshape(region.estimate.shape)
            assert region.contains(point) == inside
            assert region.excess_loss(point) == pytest.approx(expected.violation(point) + 3.0)


@pytest.mark.parametrize("length", [0.0, 1e-200, 1e-9, 1e9, 1e40])
def test_support_scales_with_the_direction(sets, length):
    region, expected = sets
    direction = np.ones(region.estimate.shape)
    support = region.support(length * direction)
    assert support.value == pytest.approx(length * expected.support(direction), rel=1e-5, abs=0)
    assert region.contains(support.theta)


def test_the_set_keeps_its_own_copy_of_the_data():
    X, y, _ = sampling.history(np.random.default_rng(2), 100, 2)
    region = lb.ConfidenceSet.from_data(X, y, 4.0, gap=2.0)
    expected = reference.ConfidenceSet(X, y, 4.0, 2.0).support([1.0, 0.0])
    X[:], y[:] = 0, 0
    assert region.support([1.0, 0.0]).value == pytest.approx(expected, abs=1e-5)


@pytest.mark.parametrize("scale", [1e3, 1e6])
def test_badly_scaled_columns_give_the_same_supports(scale):
    X, y, _ = sampling.history(np.random.default_rng(3), 300, 3)
    scales = np.array([1 / scale, 1, scale])
    region = lb.ConfidenceSet.from_data(X * scales, y, 20 * scale, gap=4.0)
    expected = reference.ConfidenceSet(X, y, 20.0, 4.0)
    for arm in X[:5]:
        support = region.support(arm * scales)
        assert support.converged
        assert support.value == pytest.approx(expected.support(arm), abs=1e-5)


@pytest.mark.parametrize("outcomes", [1, 3])
@pytest.mark.parametrize("bound", [1e3, 1e4, 1e8, 1e50])
def test_a_support_that_gives_up_warns_and_stays_an_upper_bound(outcomes, bound):
    rng = np.random.default_rng(0)
    X, _, theta = sampling.history(rng, 60, 3, outcomes, length=1.0)
    y = reference.probabilities(theta, X).argmax(axis=1)
    region = lb.ConfidenceSet.from_data(X, y, bound, gap=30.0, outcomes=outcomes)
    # Every separating parameter of full length is a member.
    tilted = theta + rng.normal(scale=0.03, size=(300, *theta.shape))
    candidates = [bound * point / np.linalg.norm(point) for point in (theta, *tilted)]
    members = [point for point in candidates if reference.loss(point, X, y) <= 30]
    for direction in rng.normal(size=(8, *region.estimate.shape)):
        with warnings.catch_warnings(record=True, action="always") as caught:
            support = region.support(direction)
        assert support.converged or bound > 1e3
        assert [w.category for w in caught] == [lb.ConvergenceWarning] * (not support.converged)
        assert support.value >= max(np.vdot(direction, member) for member in members)
