"""AdaptiveUCB's posterior of amounts and its index for money, against references."""

import pickle

import numpy as np
import pytest
import statsmodels.api as sm
from numpy.testing import assert_allclose
from scipy.sparse import csr_array

import logitbandit as lb
from logitbandit._native import core
from logitbandit._policies.amounts import Amounts
from reference import amounts as reference
from reference.adaptive import AdaptivePosterior

Z = 1.959963984540054
THETA = np.array([3.5, 0.6, -0.4, 0.3])


def orders(rows, seed=0):
    draw = np.random.default_rng(seed)
    X = np.column_stack([np.ones(rows), draw.normal(size=(rows, 2)), draw.random(rows) < 0.3])
    return X, np.exp(X @ THETA) * draw.lognormal(-0.18, 0.6, rows)


def with_amounts(X, y, weights=None, **options):
    Amounts.add_to(policy := lb.AdaptiveUCB(X.shape[1], 8.0, **options))
    (amounts := Amounts(policy)).learn(X, y, weights)
    return policy, amounts


def reference_of(policy, X, y, weights=None):
    saved, summary = policy._core.save(), Amounts(policy).summary
    variance = saved["amounts.start_variance"].item() * np.exp(saved["amounts.log_ratios"].item())
    scales = np.full(X.shape[1], variance**0.5)
    return reference.GammaPosterior(X, y, scales, summary.dispersion, summary.unit, weights)


def bounds_of(amounts, dim):
    return amounts.effect_interval(csr_array(np.hstack([np.zeros((dim, dim)), np.eye(dim)])))


@pytest.mark.parametrize("rows", [12, 400])
def test_the_fit_its_intervals_and_its_dispersion_are_the_references(rows):
    policy, amounts = with_amounts(*(data := orders(rows)))
    expected = reference_of(policy, *data)
    assert_allclose(amounts.estimate[1], expected.mean, atol=1e-6)
    reach = Z * np.sqrt(np.diag(expected.covariance))
    centres = expected.mean + expected.shift
    assert_allclose(bounds_of(amounts, 4).T, [centres - reach, centres + reach], atol=1e-6)
    assert amounts.summary.dispersion == pytest.approx(expected.dispersion(), rel=0.01)
    assert amounts.summary.unit == pytest.approx(data[1].mean())


def test_with_many_orders_it_is_the_gamma_regression_of_statsmodels():
    X, y = orders(20_000)
    amounts = with_amounts(X, y)[1]
    theirs = sm.GLM(y, X, sm.families.Gamma(sm.families.links.Log())).fit(tol=1e-12)
    ours = amounts.estimate[1] + [np.log(amounts.summary.unit), 0, 0, 0]
    assert np.abs((ours - theirs.params) / theirs.bse).max() < 0.05
    assert 1 < amounts.summary.dispersion / theirs.scale < 1.08  # by its standard error
    assert_allclose(np.ptp(bounds_of(amounts, 4), axis=1) / (2 * Z), theirs.bse, rtol=0.04)


def test_it_estimates_the_mean_where_the_spread_differs():
    """A fit of log amounts would put the second at 60% of the first."""
    draw, kinds = np.random.default_rng(0), np.arange(40_000) % 2
    sigmas = np.array([0.1, 1.0])[kinds]
    amounts = with_amounts(np.eye(2)[kinds], 40 * draw.lognormal(-(sigmas**2) / 2, sigmas))[1]
    assert_allclose(amounts.means(np.eye(2)), 40, rtol=0.03)


def test_rows_taken_in_one_at_a_time_end_near_the_refit():
    X, y = orders(1150)
    policy, amounts = with_amounts(X[:1000], y[:1000])
    solves = policy.counters["solves"]
    for row in range(1000, 1150):
        amounts.learn(X[row : row + 1], y[row : row + 1], None)
    assert policy.counters["solves"] - solves < 10
    expected = reference_of(policy, X, y)
    errors = (amounts.estimate[1] - expected.mean) / np.sqrt(np.diag(expected.covariance))
    assert np.abs(errors).max() < 0.1


def test_a_weight_is_that_many_rows_and_the_currency_is_only_a_unit():
    X, y = orders(200)
    counts = np.arange(200) % 3
    repeated = with_amounts(X.repeat(counts, axis=0), y.repeat(counts))[1]
    weighted = with_amounts(X, 1e6 * y, counts.astype(float))[1]
    assert_allclose(weighted.means(X), 1e6 * repeated.means(X), rtol=1e-6)
    assert_allclose(bounds_of(weighted, 4), bounds_of(repeated, 4), atol=1e-6)


def test_forgetting_goes_by_impressions_and_not_by_orders():
    X, y = orders(3000)
    y[np.arange(3000) % 10 > 0] = np.nan
    policy, amounts = with_amounts(X, y, forgetting=0.999)
    expected = reference_of(policy, X[::10], y[::10], 0.999 ** np.arange(2999, -1, -1)[::10])
    assert_allclose(amounts.estimate[1], expected.mean, atol=1e-6)
    width = np.ptp(bounds_of(amounts, 4)[0])
    for _ in range(20):
        amounts.learn(X[:100], np.full(100, np.nan), None)
    assert np.ptp(bounds_of(amounts, 4)[0]) > 2 * width


def test_a_thinned_history_keeps_the_fit(monkeypatch):
    X, y = orders(6000)
    whole = with_amounts(X, y)[1]
    monkeypatch.setattr("logitbandit._thresholds.HISTORY_ENTRIES", 4000)
    policy, amounts = with_amounts(X[:3000], y[:3000])
    amounts.learn(X[3000:], y[3000:], None)
    assert len(policy._core.save()["amounts.weights"]) < 1500
    assert_allclose(amounts.means(X[:50]), whole.means(X[:50]), rtol=0.03)


@pytest.mark.parametrize("with_amount", [True, False])
@pytest.mark.parametrize("batch_size", [20, 5000])
def test_the_shares_are_the_references(with_amount, batch_size):
    draw, arms = np.random.default_rng(1), np.column_stack([np.ones(5), np.eye(5)])
    X = arms[draw.integers(5, size=600)]
    events = draw.random(600) < X[:, 1:] @ [0.1, 0.2, 0.15, 0.1, 0.3]
    y = draw.gamma(2, 10, events.sum())
    policy = with_amounts(X[events], y)[0] if with_amount else lb.AdaptiveUCB(6, 8.0)
    policy.update(X, events)
    worth = np.column_stack([[1, 0.6, 0.9, 1.2, 0.4], [0, 0.01, 0.03, 0.02, 0]])
    of_events = AdaptivePosterior(X, events, policy.prior_scales)
    parts = (np.zeros(5), np.zeros(5)), 0, worth, 600, of_events.settled.sum()
    if with_amount:
        worth[:, 1] *= 20
        fit, summary = reference_of(policy, X[events], y), Amounts(policy).summary
        beliefs = arms @ fit.mean + np.log(summary.unit), fit.variances(arms)
        parts = beliefs, summary.dispersion, worth, 600, max(parts[-1], fit.settled.sum())
    expected = reference.shares(of_events.beliefs(arms), *parts, batch_size)
    assert (expected > 0).sum() > (batch_size > 20)
    found = policy._probabilities_by_worth(arms, np.array([0, 5]), batch_size, worth)
    assert_allclose(found, expected, atol=1e-3)


def test_it_pickles_and_grows_with_its_policy():
    X, y = orders(100)
    policy, amounts = with_amounts(X, y)
    assert (Amounts.of(pickle.loads(pickle.dumps(policy))).means(X) == amounts.means(X)).all()
    grown = Amounts.of(policy._grown(5, np.array([0, 1, 2, 4])))
    assert_allclose(grown.means(np.insert(X, 3, 0, axis=1)), amounts.means(X))
    assert grown.summary.dispersion == amounts.summary.dispersion


@pytest.mark.parametrize(
    ("largest", "fence", "outliers"),
    [([45], 45, 0), ([47], 10, 1), ([1e9, 500], 10, 2), ([500] * 5, 10, 5), ([500] * 6, 500, 0)],
)
def test_outliers_are_at_most_five_and_stand_four_times_above_the_rest(largest, fence, outliers):
    values = np.append(np.linspace(1, 10, 200 - len(largest)), largest)
    tail = core.Tail(values, np.ones(200))
    assert (tail.fence, tail.outliers) == (fence, outliers)


@pytest.mark.parametrize("size", [20, 200, 5000])
def test_a_tail_with_a_variance_is_seldom_doubted_and_one_without_mostly(size):
    draw = np.random.default_rng(0)

    def doubted(sample):
        tails = (core.Tail(sample(), np.ones(size)) for _ in range(400))
        return np.mean([tail.is_heavy or tail.outliers > 0 for tail in tails])

    assert doubted(lambda: draw.lognormal(0, 0.9, size)) < 0.025
    assert size < 200 or doubted(lambda: 1 + draw.pareto(1.2, size)) > 0.8
