"""The Laplace policies: the recursion, batches, the two arm rules, and forgetting."""

from itertools import product

import numpy as np
import pytest
from scipy.special import expit, logit
from scipy.stats import norm

import logitbandit as lb
import reference
from policies.zoo import assert_drawn_from
from reference import sampling

PRIOR_SHARE_ERROR = 0.1 + 1e-9  # the promised tenth, which is attained, and rounding

both = pytest.mark.parametrize("kind", [lb.LaplaceThompson, lb.LaplaceUCB])


def taught(kind, X, y, bound=4.0, **settings):
    policy = kind(X.shape[1], bound, seed=0, **settings)
    expected = reference.LaplaceRecursion(X.shape[1], bound, policy.forgetting)
    for x, outcome in zip(X, y, strict=True):
        policy.update(x, outcome)
        expected.update(x, outcome)
    return policy, expected


def in_sequence(policy, X, y):
    for x, outcome in zip(X, y, strict=True):
        policy.update(x, outcome)


def as_a_batch(policy, X, y):
    policy.update(X, y)


either_way = pytest.mark.parametrize("teach", [in_sequence, as_a_batch])


def deviations(policy, directions):
    """Posterior standard deviations, read off the two-sided intervals."""
    widths = np.diff(policy.effect_interval(directions))[:, 0]
    return widths / (2 * norm.ppf(1 - policy.delta / 2))


@both
@pytest.mark.parametrize(("rows", "dim"), [(0, 2), (1, 1), (500, 3), (300, 40)])
@pytest.mark.parametrize("bound", [0.1, 4.0, 300.0])
def test_mean_and_covariance_follow_the_recursion(kind, rows, dim, bound):
    rng = np.random.default_rng(0)
    policy, expected = taught(kind, *sampling.history(rng, rows, dim)[:2], bound)
    arms = sampling.in_ball(rng, 10, dim)
    np.testing.assert_allclose(policy.estimate, expected.mean, rtol=1e-6, atol=1e-8)
    np.testing.assert_allclose(deviations(policy, arms), expected.deviations(arms), rtol=1e-6)
    np.testing.assert_allclose(policy.interval(arms), expit(policy.effect_interval(arms)))


def assert_matches(policy, expected):
    axes = np.vstack([np.eye(policy.dim), np.ones(policy.dim)])
    np.testing.assert_allclose(policy.estimate, expected.mean, rtol=1e-6, atol=1e-8)
    np.testing.assert_allclose(deviations(policy, axes), expected.deviations(axes), rtol=1e-6)


@both
@pytest.mark.parametrize(("rows", "dim"), [(2, 1), (2, 40), (19, 40), (20, 40), (700, 3)])
@pytest.mark.parametrize("bound", [0.1, 4.0, 300.0])
@pytest.mark.parametrize("weighted", [False, True])
def test_each_batch_gets_a_converged_fit(kind, rows, dim, bound, weighted):
    rng = np.random.default_rng(8)
    policy, expected = kind(dim, bound), reference.LaplaceRecursion(dim, bound)
    for _ in range(3):
        X, y, _ = sampling.history(rng, rows, dim)
        X[rows // 2 :: 3] = X[0]  # a small batch need not have full rank
        weights = rng.exponential(2, rows) if weighted else None
        policy.update(X, y, weights)
        expected.update_batch(X, y, weights)
        assert_matches(policy, expected)


@pytest.mark.parametrize(("dim", "forgetting"), [(1, 0.999), (3, 0.8), (30, 0.8), (3, 1e-9)])
@pytest.mark.parametrize("rows", [1, 4, 400])
def test_a_batch_fades_its_earlier_rows(dim, forgetting, rows):
    """At these rates every coordinate gets its share of the prior at once, so the rule is exact."""
    rng = np.random.default_rng(9)
    policy = lb.LaplaceUCB(dim, 4.0, forgetting=forgetting)
    expected = reference.LaplaceRecursion(dim, 4.0, forgetting)
    for weights in None, rng.exponential(2, rows), rng.exponential(0.1, rows):
        X, y, _ = sampling.history(rng, rows, dim)
        policy.update(X, y, weights)
        expected.update_batch(X, y, weights)
        assert_matches(policy, expected)


def test_a_past_that_fades_to_the_smallest_floats_is_simply_gone():
    X, y, _ = sampling.history(np.random.default_rng(12), 1080, 3)
    for rows in range(1060, 1080):  # 0.5 ** 1074 is the smallest
        old, new = (lb.LaplaceUCB(3, 300.0, forgetting=0.5) for _ in range(2))
        old.update(X[:9], y[:9])
        for policy in old, new:
            policy.update(X[:rows], y[:rows])
        np.testing.assert_allclose(old.interval(X[:5]), new.interval(X[:5]), rtol=1e-6)


@pytest.mark.parametrize("dim", [2, 30])
@pytest.mark.parametrize("forgetting", [0.5, 0.9, 0.99])
def test_fractional_weights_keep_four_fifths_of_the_prior(dim, forgetting):
    rng, policy = np.random.default_rng(10), lb.LaplaceUCB(dim, 4.0, forgetting=forgetting)
    axes = np.eye(dim)
    for weight in rng.exponential(0.7, 200):
        policy.update(axes[0], 1, weight)
        shares = deviations(policy, axes[1:]) ** -2 / (dim / 4.0**2)
        assert np.all((shares >= 0.8) & (shares <= 1 + 1e-9))


@both
def test_a_batch_sorted_by_outcome_gives_its_rate(kind):
    policy = kind(2, 8.0)
    policy.update(np.tile([1.0, 0.0], (10_000, 1)), np.arange(10_000) >= 9700)
    assert policy.predict([[1, 0]])[0] == pytest.approx(0.03, abs=1e-4)


@pytest.mark.parametrize("dim", [3, 30])
@pytest.mark.parametrize("bound", [1e4, 1e8])
def test_strong_rows_leave_a_vague_prior_beside_them(dim, bound):
    basis = np.linalg.qr(np.random.default_rng(11).normal(size=(dim, dim)))[0]
    policy = lb.LaplaceUCB(dim, bound)
    policy.update(basis[[0, 0]], [0, 1], [9700, 300])
    assert policy.predict(basis[:1])[0] == pytest.approx(0.03)
    spreads = [(10_000 * 0.03 * 0.97) ** -0.5] + [bound / np.sqrt(dim)] * (dim - 1)
    np.testing.assert_allclose(deviations(policy, basis), spreads, rtol=1e-4)


@pytest.mark.parametrize(("exploration", "delta"), [(1.0, 0.05), (0.25, 0.001)])
def test_ucb_adds_a_normal_quantile(exploration, delta):
    X, y, _ = sampling.history(np.random.default_rng(1), 60, 3)
    policy, expected = taught(lb.LaplaceUCB, X, y, exploration=exploration, delta=delta)
    z = np.sqrt(exploration) * norm.ppf(1 - delta)
    np.testing.assert_allclose(
        policy.scores(X), expit(X @ expected.mean + z * expected.deviations(X))
    )


@pytest.mark.parametrize("exploration", [1.0, 0.25])
def test_thompson_draws_from_the_posterior(exploration):
    rng = np.random.default_rng(2)
    X = sampling.in_ball(rng, 80, 3) @ [[0.6, 0.6, 0], [0, 0.3, 0.2], [0, 0, 0.3]]  # correlated
    y = sampling.draw_outcomes(rng, [1.0, -1.0, 0.0], X)
    policy, expected = taught(lb.LaplaceThompson, X, y, exploration=exploration)
    draws = []
    for _ in range(3000):
        draws.append(logit(policy.scores(np.eye(3))))
        assert policy.select(np.eye(3)) == draws[-1].argmax()
    white = (draws - expected.mean) @ np.linalg.cholesky(expected.precision / exploration)
    np.testing.assert_allclose(white.mean(axis=0), 0, atol=5 / np.sqrt(3000))
    np.testing.assert_allclose(np.cov(white.T), np.eye(3), atol=5 * np.sqrt(2 / 3000))
    assert np.abs(white[1:].T @ white[:-1] / 3000).max() < 5 / np.sqrt(3000)


@pytest.mark.parametrize("epsilon", [0.0, 0.3])
def test_thompson_probabilities_are_the_chance_of_being_best(epsilon):
    X, y, _ = sampling.history(np.random.default_rng(3), 10, 2)
    policy, expected = taught(lb.LaplaceThompson, X, y, epsilon=epsilon)
    arms = np.array([[0.5, 0.5], [0.7, 0.1]])
    difference = arms[:1] - arms[1:]
    (first,) = norm.cdf(difference @ expected.mean / expected.deviations(difference))
    exact = (1 - epsilon) * np.array([first, 1 - first]) + epsilon / 2
    monte_carlo_error = 0.5 / np.sqrt(1000)
    np.testing.assert_allclose(policy.choice_probabilities(arms), exact, atol=4 * monte_carlo_error)
    choices, logged = zip(*(policy.select_with_probability(arms) for _ in range(800)), strict=True)
    assert_drawn_from(choices, exact)
    assert np.mean(logged - exact[list(choices)]) == pytest.approx(0, abs=0.005)


@both
@pytest.mark.parametrize("dim", [2, 30])
@pytest.mark.parametrize("forgetting", [0.01, 0.5, 0.9, 0.999])
@either_way
def test_forgetting_keeps_the_prior_in_directions_never_played(kind, dim, forgetting, teach):
    """Plain discounting would shrink their precision to zero and leave a singular matrix."""
    rng = np.random.default_rng(4)
    policy = kind(dim, 4.0, forgetting=forgetting, seed=0)
    basis = np.linalg.qr(rng.normal(size=(dim, dim)))[0]
    for rows in (1, 1, 3, 7, 50, 333, 5000):
        teach(policy, np.tile(basis[0], (rows, 1)), rng.random(rows) < 0.3)
        precisions = deviations(policy, basis[1:]) ** -2
        np.testing.assert_allclose(precisions, dim / 4.0**2, rtol=PRIOR_SHARE_ERROR)
    assert np.isfinite(policy.scores(basis)).all()


@pytest.mark.parametrize("dim", [2, 20])
@pytest.mark.parametrize("forgetting", [0.9, 0.99])
def test_forgetting_stays_near_the_exact_rule(dim, forgetting):
    X, y, _ = sampling.history(np.random.default_rng(5), 600, dim)
    X[300:, 0] = 0  # a feature that stops appearing
    policy, expected = taught(lb.LaplaceUCB, X, y, forgetting=forgetting)
    axes = np.eye(dim)
    np.testing.assert_allclose(
        deviations(policy, axes) ** -2, expected.deviations(axes) ** -2, rtol=PRIOR_SHARE_ERROR
    )
    assert np.all(np.abs(policy.estimate - expected.mean) <= 0.2 * expected.deviations(axes))


@both
@either_way
def test_forgetting_follows_a_change_that_memory_misses(kind, teach):
    rng, theta = np.random.default_rng(6), np.array([2.0, -2.0])
    X = sampling.on_sphere(rng, 6000, 2)
    y = np.r_[
        sampling.draw_outcomes(rng, theta, X[:5000]), sampling.draw_outcomes(rng, -theta, X[5000:])
    ]
    forgetful, steady = kind(2, 4.0, forgetting=0.995), kind(2, 4.0)
    teach(forgetful, X, y)
    teach(steady, X, y)
    assert np.linalg.norm(forgetful.estimate + theta) < 1
    assert steady.estimate @ theta > 0


@either_way
def test_forgetting_does_not_let_the_mean_wander(teach):
    """No row says anything about these directions, however long the stream."""
    rng, policy = np.random.default_rng(7), lb.LaplaceUCB(10, 4.0, forgetting=0.9)
    basis = np.linalg.qr(rng.normal(size=(10, 10)))[0]
    teach(policy, np.tile(basis[0], (200_000, 1)), rng.random(200_000) < 0.3)
    assert np.linalg.norm(basis[1:] @ policy.estimate) < 0.2 * 4.0 / np.sqrt(10)


REWARDS = np.array([0.2, -0.5, 1.0])


def several(dim, bound=4.0, **settings):
    policy = lb.LaplaceThompson(dim, bound, REWARDS, seed=0, **settings)
    return policy, reference.LaplaceRecursion(3 * dim, bound, policy.forgetting)


def assert_same_gaussian(policy, expected):
    size = len(expected.mean)
    axes = np.vstack([np.eye(size), np.random.default_rng(0).normal(size=(5, size))])
    np.testing.assert_allclose(policy.estimate.ravel(), expected.mean, rtol=1e-6, atol=1e-7)
    ours = deviations(policy, axes.reshape(len(axes), 3, -1))
    np.testing.assert_allclose(ours, expected.deviations(axes), rtol=1e-6)


@pytest.mark.parametrize(("rows", "dim"), [(1, 1), (1, 4), (2, 1), (4, 10), (5, 10), (300, 3)])
@pytest.mark.parametrize("bound", [0.1, 4.0, 300.0])
@pytest.mark.parametrize("forgetting", [1.0, 0.8])
def test_several_outcomes_get_a_converged_fit_of_each_row_or_batch(rows, dim, bound, forgetting):
    rng = np.random.default_rng(13)
    policy, expected = several(dim, bound, forgetting=forgetting)
    for weighted in False, False, True, True:
        X, y, _ = sampling.history(rng, rows, dim, 3)
        X[rows // 2 :: 3] = X[0]
        weights = rng.exponential(2, rows) if weighted else None
        policy.update(*((X[0], int(y[0])) if rows == 1 else (X, y)), weights)
        expected.update_batch(X, y, weights)
        assert_same_gaussian(policy, expected)


@pytest.mark.parametrize("bound", [1e4, 1e8])
@pytest.mark.parametrize("outcome", [0, 2])
def test_one_row_under_a_vague_prior_stops_where_its_slope_meets_the_priors(bound, outcome):
    policy, _ = several(1, bound)
    policy.update([1.0], outcome)
    chances = policy.outcome_probabilities([[1.0]])[0]
    slopes = -chances
    slopes[outcome] = np.delete(chances, outcome).sum()
    np.testing.assert_allclose(policy.estimate[:, 0], bound**2 / 3 * slopes[1:], rtol=1e-5)


def taught_several(dim, **settings):
    policy, expected = several(dim, **settings)
    X, y, _ = sampling.history(np.random.default_rng(14), 40, dim, 3)
    policy.update(X, y)
    expected.update_batch(X, y)
    return policy, expected, X


def test_the_interval_of_several_outcomes_spans_the_box_of_their_logits():
    policy, expected, X = taught_several(2)
    for x, interval in zip(X, policy.interval(X), strict=True):
        directions = np.kron(np.eye(3), x)
        reach = norm.ppf(0.975) * expected.deviations(directions)
        corners = directions @ expected.mean + reach * list(product([-1, 1], repeat=3))
        rewards = reference.expected_reward(np.eye(3), corners, REWARDS)
        np.testing.assert_allclose(interval, [rewards.min(), rewards.max()], atol=1e-6)


@pytest.mark.parametrize(("dim", "exploration"), [(2, 1.0), (2, 0.25), (6, 1.0), (6, 0.25)])
def test_several_outcomes_are_chosen_by_the_chance_of_the_best_reward(dim, exploration):
    policy, expected, X = taught_several(dim, exploration=exploration)
    arms, covariance = X[:4], exploration * np.linalg.inv(expected.precision)
    thetas = np.random.default_rng(15).multivariate_normal(expected.mean, covariance, 100_000)
    terms = np.exp(thetas.reshape(-1, 3, dim) @ arms.T)
    best = (REWARDS @ terms / (1 + terms.sum(axis=1))).argmax(axis=1)
    exact = np.bincount(best, minlength=4) / len(best)
    choices, shares = [], []
    for _ in range(2000):
        scores = policy.scores(arms)
        choices.append(policy.select(arms))
        assert choices[-1] == scores.argmax()
    assert_drawn_from(choices, exact)
    for seed in range(20):
        policy.reseed(seed)
        shares.append(policy.choice_probabilities(arms))
    np.testing.assert_allclose(np.mean(shares, axis=0), exact, atol=0.015)


@pytest.mark.parametrize("reward", [3.0, -2.0])
def test_a_lone_outcome_may_have_any_reward(reward):
    X, y, _ = sampling.history(np.random.default_rng(16), 50, 3)
    plain, scaled = (lb.LaplaceThompson(3, 4.0, [each], seed=0) for each in (1.0, reward))
    for policy in plain, scaled:
        policy.update(X, y)
    scores = scaled.scores(X)
    np.testing.assert_allclose(scores, reward * plain.scores(X))
    np.testing.assert_allclose(scaled.interval(X), np.sort(reward * plain.interval(X)))
    assert scaled.select(X) == scores.argmax()


def test_a_huge_reward_that_never_comes_does_not_tie_the_arms():
    policy = lb.LaplaceThompson(2, 1e3, [1.0, 1e6], exploration=0)
    policy.update(np.eye(2)[[0, 0, 1, 1]], [0, 1, 0, 1], 1e9 * np.array([8, 2, 7, 3]))
    assert policy.choice_probabilities(np.eye(2)).tolist() == [0, 1]
