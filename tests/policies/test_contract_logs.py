"""Every policy: the private methods on which `logs` relies."""

import pickle

import numpy as np
import pytest
from scipy import sparse

import logitbandit as lb
from logitbandit import _thresholds
from policies.zoo import (
    DIM,
    LAPLACE,
    NORM_BOUND,
    SAMPLING,
    STEPWISE,
    Recipe,
    every_policy,
    play,
    policies_except,
    some_arms,
)

STARTS = np.array([0, 4, 5, 9, 12])
POSITIONS = np.array([0, 2, 3])


def offers():
    arms = some_arms(12)
    arms[7:9] = arms[5:7]  # the third request has a tie
    return arms


def shares_of(policy, arms, starts, seed=0):
    return policy._request_probabilities(
        sparse.csr_array(arms), starts, 1, np.random.default_rng(seed)
    )


@every_policy
@pytest.mark.parametrize("cells", [2**22, 5 * DIM, 1])
def test_request_probabilities_are_each_requests_probabilities(recipe, cells, monkeypatch):
    monkeypatch.setattr(_thresholds, "DENSE_REQUEST_NUMBERS", cells)
    policy = recipe.trained(epsilon=0.1)
    before = pickle.dumps(policy)
    shares = shares_of(policy, offers(), STARTS)
    assert pickle.dumps(policy) == before
    expected = map(policy.choice_probabilities, np.split(offers(), STARTS[1:-1]))
    noise = 4 * np.sqrt(2 * 0.25 / 1000) if recipe.kind in SAMPLING else 1e-12
    np.testing.assert_allclose(shares, np.concatenate(list(expected)), atol=noise)
    np.testing.assert_allclose(np.add.reduceat(shares, STARTS[:-1]), 1)


def test_thompson_draws_afresh_for_each_request():
    policy, arms = Recipe(lb.LaplaceThompson, 1).build(), np.tile(np.eye(DIM), (20, 1))
    shares = shares_of(policy, arms, np.arange(0, 61, DIM))
    assert len(np.unique(shares.reshape(20, DIM), axis=0)) > 15
    np.testing.assert_array_equal(shares, shares_of(policy, arms, np.arange(0, 61, DIM)))
    assert (shares != shares_of(policy, arms, np.arange(0, 61, DIM), seed=1)).any()


@every_policy
def test_requests_must_divide_the_rows(recipe):
    for starts in [0, 5], [1, 12], [0, 4, 4, 12], [0, 13]:
        with pytest.raises(ValueError, match="starts"):
            shares_of(recipe.build(), offers(), np.array(starts))


def spread_out(rows):
    wide = np.zeros((len(rows), 5))
    wide[:, POSITIONS] = rows
    return wide


# No log can name these, and their past steps depend on the number of features.
@policies_except(*set(STEPWISE) - {lb.baselines.AdaOFUECOLog})
def test_a_grown_policy_is_as_if_it_had_always_been_wide(recipe):
    old, wide = recipe.build(), recipe.build(dim=5, norm_bound=NORM_BOUND * np.sqrt(5 / DIM))
    X, y, _ = recipe.history()
    weights = 2 if recipe.kind is lb.baselines.AdaOFUECOLog else 1.5
    for _ in range(2):
        old.update(X, y, weights)
        wide.update(spread_out(X), y, weights)
    old.scores(X[:2])
    before = pickle.dumps(old)
    grown = old._grown(5, POSITIONS)
    assert type(grown) is type(old)
    assert (grown.dim, grown.norm_bound) == (5, pytest.approx(wide.norm_bound))
    arms = np.vstack([np.eye(5), spread_out(some_arms())])
    for policy in grown, wide:
        policy.update(arms, np.arange(11) % 2)
    assert pickle.dumps(old) == before
    assert grown.n_observations == wide.n_observations
    np.testing.assert_allclose(grown.predict(arms), wide.predict(arms), atol=1e-5)
    if recipe.kind is not lb.baselines.AdaOFUECOLog:  # its radius sums terms in the old bound
        np.testing.assert_allclose(grown.interval(arms), wide.interval(arms), atol=1e-5)


@pytest.mark.parametrize("kind", LAPLACE)
def test_growth_keeps_what_was_learnt_and_adds_the_prior(kind):
    old = Recipe(kind, 1).build(forgetting=0.99)
    play(old)
    grown = old._grown(5, POSITIONS)
    np.testing.assert_allclose(grown.interval(spread_out(some_arms())), old.interval(some_arms()))
    prior = Recipe(kind, 1).build().interval(np.eye(DIM)[:2])
    np.testing.assert_allclose(grown.interval(np.eye(5)[[1, 4]]), prior)


@every_policy
def test_positions_must_rise_within_the_new_width(recipe):
    for positions in [0, 1], [0, 2, 1], [0, 1, 5], [-1, 0, 1]:
        with pytest.raises(ValueError, match="positions"):
            recipe.build()._grown(5, np.array(positions))
