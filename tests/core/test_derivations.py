"""Numerical checks of the inequalities proved in docs/paper.md and in learners/paper/."""

import itertools

import numpy as np
import pytest
from scipy.special import logsumexp

import reference
from reference import constants, radii, sampling


@pytest.mark.parametrize("outcomes", [1, 2, 7, 256])
def test_the_papers_radius_exceeds_ofuglb(outcomes):
    t, d, S, delta = np.meshgrid(
        np.r_[np.geomspace(1, 1e15, 150), 1.001, 1.5, 2, 3],  # weights make t fractional
        [dim for dim in (1, 2, 10, 16, 100, 4096) if outcomes * dim <= 4096],
        np.concatenate([np.geomspace(1e-4, 1e7, 100), [1e-50, 1e50]]),
        [1e-9, 0.05, 1 - 1e-9],
    )
    assert np.all(radii.r2cs(t, d, S, outcomes, delta) >= radii.ofuglb(t, d, S, outcomes, delta))


@pytest.mark.parametrize(("outcomes", "dim"), [(1, 1), (1, 2), (2, 1)])
@pytest.mark.parametrize("S", [0.3, 2.0, 6.0])
@pytest.mark.parametrize("rows", [1, 40])
def test_mixture_gap_bounds_the_exact_mixture(outcomes, dim, S, rows):
    """-log E_P exp(-L) <= min L + gap - log(1/delta), the expectation taken on a grid."""
    X, y, _ = sampling.history(np.random.default_rng(rows), rows, dim, outcomes, length=S)
    size = outcomes * dim
    nodes = np.array(list(itertools.product(np.linspace(-5, 5, 51), repeat=size)))
    log_weights = -np.sum(nodes**2, axis=1) / 2
    losses = [reference.loss(S / size**0.5 * node.reshape(outcomes, dim), X, y) for node in nodes]
    mixture_loss = logsumexp(log_weights) - logsumexp(log_weights - losses)
    min_loss = reference.loss(reference.fit_mle(X, y, S, outcomes), X, y)
    assert mixture_loss <= min_loss + radii.mixture(X, S, outcomes, delta=1.0)


@pytest.mark.parametrize("outcomes", [1, 3])
@pytest.mark.parametrize("length", [1.0, 6.0], ids=["inside the ball", "on the sphere"])
def test_gamma_squared_bounds_the_distance_to_every_member(outcomes, length):
    rng, S, gap = np.random.default_rng(1), 3.0, 4.0
    X, y, _ = sampling.history(rng, 60, 2, outcomes, length)
    region = reference.ConfidenceSet(X, y, S, gap, outcomes)
    ridge = outcomes / (4 * S**2) * np.eye(2 * outcomes)
    nodes, weights = np.polynomial.legendre.leggauss(6)
    for member in region.sample_members(8, rng):
        step = member - region.estimate
        averaged = ridge + sum(
            weight / 2 * (1 - v) * reference.hessian(region.estimate + v * step, X)
            for v, weight in zip((nodes + 1) / 2, weights, strict=True)
        )
        assert step.ravel() @ averaged @ step.ravel() <= gap + outcomes
        local = ridge + reference.hessian(region.estimate, X)
        assert np.linalg.eigvalsh((2 + 2 * np.sqrt(6) * S) * averaged - local).min() >= 0
        design = ridge + np.kron(np.eye(outcomes), X.T @ X) / (2 * constants.kappa(S, outcomes))
        assert np.linalg.eigvalsh(averaged - design).min() >= 0


@pytest.mark.parametrize("outcomes", [1, 2, 5])
def test_the_best_corner_raises_the_logits_of_the_largest_rewards(outcomes):
    rng, identity = np.random.default_rng(2), np.eye(outcomes)
    for _ in range(50):
        rewards = -np.sort(rng.normal(size=outcomes))
        low, high = np.sort(rng.normal(scale=3, size=(2, outcomes)), axis=0)
        prefixes = np.where(np.tri(outcomes + 1, outcomes, -1), high, low)
        corners = np.array(list(itertools.product(*zip(low, high, strict=True))))
        others = np.vstack([corners, rng.uniform(low, high, size=(50, outcomes))])
        best = reference.expected_reward(identity, prefixes, rewards).max()
        assert reference.expected_reward(identity, others, rewards).max() <= best + 1e-14
