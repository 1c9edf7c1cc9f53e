"""The named radii, and a radius given as a function."""

import numpy as np
import pytest

import logitbandit as lb
from policies.zoo import NORM_BOUND, policies_where, some_arms
from reference import radii

with_a_radius = policies_where(lambda recipe: recipe.takes("radius"))


@with_a_radius
@pytest.mark.parametrize("name", radii.NAMES)
def test_named_radii_match_their_formulas(recipe, name):
    X, y, _ = recipe.history(300)
    X[150:] = X[:150]  # merged rows still count
    timid = {"exploration": 0.3} if recipe.takes("exploration") else {}
    policy = recipe.build(radius=name, delta=0.01, **timid)
    for start, stop in (0, 0), (0, 1), (1, 2), (2, 300):
        policy.update(X[start:stop], y[start:stop])
        expected = radii.gap(name, X[:stop], NORM_BOUND, recipe.outcomes, delta=0.01)
        assert policy.confidence_set.gap == pytest.approx(expected, rel=1e-10)


@policies_where(lambda recipe: recipe.takes("radius") and recipe.kind is not lb.Guarded)
def test_the_default_is_the_papers_radius(recipe):
    policy = recipe.kind(2, 5.0, *[(1.0,)] * recipe.takes("rewards"))
    assert policy.confidence_set.gap == pytest.approx(radii.r2cs(1, 2, 5.0, 1, 0.05))


@policies_where(
    lambda r: r.kind in (lb.baselines.Greedy, lb.baselines.Uniform, lb.baselines.MNLUCB)
)
def test_baselines_without_a_set_of_their_own_report_the_papers(recipe):
    X, y, _ = recipe.history()
    region = recipe.trained().confidence_set
    assert region.gap == pytest.approx(radii.gap("r2cs", X, NORM_BOUND, recipe.outcomes))
    assert region.min_loss == pytest.approx(
        lb.fit_mle(X, y, NORM_BOUND, outcomes=recipe.outcomes).loss
    )


@with_a_radius
def test_a_radius_function_gets_the_round(recipe):
    policy = recipe.trained(80, radius=lambda t: t / 20)
    assert policy.confidence_set.gap == pytest.approx(81 / 20)
    same = recipe.trained(80, radius=lambda t: 81 / 20)
    np.testing.assert_allclose(policy.scores(some_arms()), same.scores(some_arms()), rtol=1e-6)


@with_a_radius
@pytest.mark.parametrize("gap", [-1.0, 0.0, np.nan, None, "3"])
def test_a_senseless_gap_is_refused_when_it_is_asked_for(recipe, gap):
    policy = recipe.trained(80, radius=lambda t: gap if t == 81 else 3.0)
    with pytest.raises((ValueError, TypeError), match="radius"):
        policy.select(some_arms())


@with_a_radius
def test_an_error_in_the_radius_function_leaves_the_policy_usable(recipe):
    gaps = [3.0]
    policy = recipe.trained(radius=lambda t: gaps[0])
    gaps.clear()
    with pytest.raises(IndexError):
        policy.select(some_arms())
    gaps.append(3.0)
    assert policy.select(some_arms()) == recipe.trained(radius=lambda t: 3.0).select(some_arms())
