"""The quartics enclose the loss, and the bounds from probes hold the support of a full solve."""

import pickle

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import logitbandit as lb
import reference
from logitbandit._native import core
from policies.runs import close_rivals, decisions, fresh
from reference import radii, sampling

SHAPES = ["ordinary", "separable", "rare clicks", "collinear", "uneven columns", "weighted"]

quick = settings(max_examples=100, deadline=None, derandomize=True, database=None)


def softplus(z):
    return np.logaddexp(0, z)


@pytest.mark.parametrize("reach", [1e-4, 0.03, 0.3, 1, 1.5, 2, 3, 4, 6, 7.9, 8.1, 30])
def test_the_quartics_of_one_row_enclose_its_loss(reach):
    t = np.linspace(-1, 1, 2001)  # far finer than the solver's grid
    for z in [*np.linspace(-12, 12, 241), -40, -25, 25, 600]:
        lower, upper, share = core.row_quartics(z, reach)
        lower, upper = (np.polynomial.Polynomial(each).integ(2) for each in (lower, upper))
        side = -1 if z > 0 else 1  # the mirror image, on which nothing cancels
        start, steps = side * z, side * reach * t
        mean = np.exp(start - softplus(start))
        excess = np.log1p(mean * np.expm1(steps)) - mean * steps
        slopes = side * reach * (np.exp(start + steps - softplus(start + steps)) - mean)
        rounding = 1e-15 * (1 + reach)
        assert np.all(lower(t) <= excess + rounding), z
        assert np.all(upper(t) >= excess - rounding), z
        assert lower.deriv()(1) <= slopes[-1] + rounding, z
        assert lower.deriv()(-1) >= slopes[0] - rounding, z
        assert 0 < share <= np.exp(-reach) * (1 + 1e-15)
        assert lower.deriv(2)(t).min() >= share * mean * (1 - mean) * reach**2 * (1 - 1e-9), z


def test_the_quartics_differ_by_the_fifth_order():
    """Valid bounds could be useless. Halving the reach must bring these 2^5 times closer."""
    widths = []
    for reach in 0.4, 0.2:
        lower, upper, _ = core.row_quartics(-1, reach)
        widths.append(upper[2] - lower[2])
    assert widths[0] / widths[1] == pytest.approx(32, rel=0.1)


@st.composite
def expansions(draw):
    """A set whose expansion was made some rows ago, with its data and a random stream."""
    rng = np.random.default_rng(draw(st.integers(0, 2**32)))
    dim, rows = draw(st.integers(5, 9)), draw(st.sampled_from([60, 300, 1500]))
    later = rows * draw(st.sampled_from([0, 1, 10, 60])) // 100
    bound, gap = draw(st.sampled_from([1.0, 5.0, 20.0])), draw(st.sampled_from([0.02, 1.0, 8.0]))
    X, y, theta = sampling.history(rng, rows + later, dim, 1, draw(st.floats(0.1, 8)))
    shape, counts = draw(st.sampled_from(SHAPES)), np.ones(len(X), int)
    if shape == "separable":
        y = reference.probabilities(theta, X).argmax(axis=1)
    elif shape == "rare clicks":
        X[:, 0], y = 1, y * (rng.random(len(y)) < 0.05)
        X /= np.sqrt(2)
    elif shape == "collinear":
        X[:, -1] = X[:, 0]
        X /= np.sqrt(2)
    elif shape == "uneven columns":
        X *= np.logspace(0, -5, dim)
    elif shape == "weighted":
        counts[:rows:5] = 3
    policy = lb.OFULogPlus(dim, bound, radius=lambda _: gap, seed=0)
    policy.update(X[:rows], y[:rows], counts[:rows])
    policy.select(X[:6])
    expanded = core.expand(policy._core.unsolved_set(), X[rows:], y[rows:] * 1.0)
    assume(core.probe_expansion(expanded, "lower", np.zeros(dim)))  # else the set is too wide
    return expanded, X.repeat(counts, axis=0), y.repeat(counts), rng


def near(rng, expanded, count):
    """Points of the ball, at all distances from the estimate."""
    theta, bound = expanded.mle.theta, expanded.norm_bound
    shares = 10 ** rng.uniform(-2.5, 0, (count, 1))
    return theta + shares * (bound * sampling.on_sphere(rng, count, len(theta)) - theta)


@quick
@given(expansions())
def test_the_polynomials_enclose_the_loss(case):
    expanded, X, y, rng = case
    for point in near(rng, expanded, 10):
        lower, upper = (core.probe_expansion(expanded, side, point) for side in ("lower", "upper"))
        loss = reference.loss(lower.point[None], X, y)
        assert np.array_equal(lower.point, upper.point)
        assert np.linalg.norm(upper.point) <= expanded.norm_bound * (1 + 1e-12)
        assert (
            lower.loss.value - 1e-12 * (1 + loss) <= loss <= upper.loss.value + 1e-12 * (1 + loss)
        )


@quick
@given(expansions())
def test_the_lower_model_of_a_probe_holds_outside_the_region_too(case):
    expanded, X, y, rng = case
    hessian = reference.hessian(expanded.mle.theta[None], X)
    for point in near(rng, expanded, 4):
        probe = core.probe_expansion(expanded, "lower", point)
        others = near(rng, expanded, 12)
        for step in (others - probe.point) * 10 ** rng.uniform(-2, 0, (12, 1)):
            reach = np.abs(X @ step).max()
            curved = (np.expm1(-reach) + reach) / reach**2 * (step @ hessian @ step)
            model = probe.loss.value + probe.loss.gradient @ step + np.exp(-probe.offset) * curved
            loss = reference.loss((probe.point + step)[None], X, y)
            assert model <= loss + 1e-11 * (1 + loss)


@quick
@given(expansions(), st.sampled_from([-np.inf, -0.01, -1e-4, 1e-4, 0.003, 0.03, 0.3]))
def test_every_interval_from_the_expansion_holds_the_support(case, cutoff_offset):
    expanded, X, y, rng = case
    (direction,) = sampling.on_sphere(rng, 1, X.shape[1])
    exact = lb.ConfidenceSet.from_data(X, y, expanded.norm_bound, expanded.gap).support(direction)
    truth = reference.ConfidenceSet(X, y, expanded.norm_bound, expanded.gap, 1)
    assert truth.support(direction[None]) <= exact.value + 1e-5
    for step in core.trace_support(expanded, direction, exact.value + cutoff_offset):
        assert step.lower <= exact.value + 1e-9
        assert step.upper >= direction @ exact.theta - 1e-9
    witness = expanded.support(direction).witness
    assert truth.violation(witness[None]) <= 1e-8 * (1 + truth.min_loss)


@pytest.mark.parametrize("bound", [1e3, 1e7, 1e8])
def test_rows_along_a_direction_that_had_no_data_leave_the_witness_feasible(bound):
    """The region is as long as the ball there, so the terms of such rows are huge."""
    for seed in range(40):
        rng = np.random.default_rng(seed)
        X, y = sampling.on_sphere(rng, 2250, 6) / 2, rng.integers(0, 2, 2250)
        X[:2000, -1] = 0
        X[:, -2] = X[:, -1]
        policy = lb.OFULogPlus(6, bound, radius=lambda _: 1.0, seed=0)
        policy.update(X[:2000], y[:2000])
        policy.select(X[:2])
        found = core.expand(policy._core.unsolved_set(), X[2000:], y[2000:] * 1.0).support(X[-1])
        exact = lb.ConfidenceSet.from_data(X[:, :-1], y, 100.0, 1.0)
        assert found.upper == pytest.approx(exact.support(X[-1, :-1]).value, abs=1e-6)
        assert reference.loss(found.witness[None], X, y) <= exact.min_loss + 1 + 1e-6


def has_expansion(policy):
    return core.probe_expansion(policy._core.unsolved_set(), "lower", policy.estimate) is not None


@pytest.mark.parametrize("radius", ["r2cs", "mixture"])
@pytest.mark.parametrize("rivals", ["fresh", "close"])
def test_a_policy_with_an_expansion_plays_the_best_arm(rivals, radius):
    policy = lb.OFULogPlus(6, 5.0, radius=radius, seed=0)
    offer, horizon, count = (
        (fresh, 500, 12) if rivals == "fresh" else (close_rivals(policy), 150, 4)
    )
    rounds_with_one = 0
    for decision in decisions(
        policy, offer, horizon, count, earlier_rows=6000 * (radius == "r2cs") + 1500
    ):
        gap = radii.gap(radius, decision.X, 5.0)
        region = lb.ConfidenceSet.from_data(decision.X, decision.y, 5.0, gap)
        decision.assert_best_of([region.support(arm).value for arm in decision.arms])
        rounds_with_one += has_expansion(policy)
    assert rounds_with_one > horizon / 3


def played(rounds):
    policy = lb.OFULogPlus(8, 5.0, radius="mixture", seed=0)
    world = lb.environments.FreshArms(np.full(8, 4 / 8**0.5), 50)
    lb.simulate(policy, world, rounds, seed=0)
    return policy, world


def test_the_expansion_spares_most_passes():
    policy, world = played(3000)
    before = policy.counters["passes"]
    lb.simulate(policy, world, 3000, seed=1)
    assert policy.counters["passes"] - before < 3000 / 5  # anchors alone need over one a round


def test_a_copy_takes_the_expansion_along():
    policy, world = played(3010)
    copy = pickle.loads(pickle.dumps(policy))
    assert has_expansion(copy)
    passes = []
    for each in policy, copy:
        before = each.counters["passes"]
        lb.simulate(each, world, 1500, seed=1)  # long enough for it to move
        passes.append(each.counters["passes"] - before)
    assert passes[0] == passes[1]
    assert np.array_equal(policy._core.save()["cache"], copy._core.save()["cache"])


def test_a_batch_that_skips_the_journal_leaves_no_stale_expansion():
    policy, _ = played(3000)
    X, y, _ = sampling.history(np.random.default_rng(0), 300, 8)
    assert has_expansion(policy)
    policy.update(X, y)
    assert not has_expansion(policy)
