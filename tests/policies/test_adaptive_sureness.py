"""Where AdaptiveUCB's Gaussian, or the part of it that is kept, would be sure and wrong."""

import functools

import numpy as np
import pytest
from scipy import sparse
from scipy.optimize import brentq
from scipy.special import expit, logit, rel_entr, softmax
from scipy.stats import norm, t

import logitbandit as lb
import reference
from logitbandit import _thresholds
from logitbandit._policies.loading import restore_policy
from reference import sampling
from reference.adaptive import bent

Z = norm.ppf(0.975)
SIZE = 300  # items, and as many sites
GROUPS = np.repeat([0, 1, 2], [1, SIZE, SIZE])


@pytest.mark.parametrize("estimate", [-8, -3, -1])
@pytest.mark.parametrize("step", [0.3, 1, 3])
def test_the_bent_step_is_about_the_likelihoods_own(estimate, step):
    p = expit(estimate)

    def excess(rise):
        q = expit(estimate + rise)
        return rel_entr(p, q) + rel_entr(1 - p, 1 - q) - p * (1 - p) * step**2 / 2

    assert bent(estimate, step) == pytest.approx(brentq(excess, 0, 20), rel=0.06 * step**2)


def test_rare_classes_do_not_draw_ever_more_tries():
    """The rows have no constant and are nearly parallel, so that the learnt scale is vast."""
    rng = np.random.default_rng(0)
    rows = [5, 8, 3] + rng.normal(size=(3000, 3)) * [1, 0.5, 0.5]
    labels = (rows[:, 0] > 6).astype(int)  # three more classes never come
    rows /= np.linalg.norm(rows, axis=1, keepdims=True)
    policy, tries = lb.AdaptiveUCB(15, seed=0), []
    for row, label in zip(rows, labels, strict=True):
        arms = np.kron(np.eye(5), row)
        tries.append(policy.select(arms))
        policy.update(arms[tries[-1]], tries[-1] == label)
    assert np.mean(np.array(tries[2000:]) > 1) < 0.02


def test_an_outcome_not_yet_seen_brings_its_arm_back():
    """The second arm may well pay 100 once in a hundred, which would make it twice as good."""
    arms = np.column_stack([np.ones(2), np.eye(2)])
    policy = lb.AdaptiveUCB(3, rewards=[1, 100], groups=[0, 1, 1])
    policy.update(arms[[0, 0, 1, 1]], [0, 1, 0, 1], [4000, 6000, 140, 60])
    assert policy.select(arms) == 1
    policy.update(arms[[1, 1]], [0, 1], [2100, 900])
    assert policy.select(arms) == 0


def test_common_outcomes_do_not_shrink_a_rare_one():
    rng, worth, covered = np.random.default_rng(0), np.array([0.1, 0.2, 100]), []
    arms = np.column_stack([np.ones(30), np.eye(30)])
    for _ in range(20):
        chances = softmax(rng.normal([0, -0.3, -0.3, -4.5], [0, 0.05, 0.05, 1], (30, 4)), axis=1)
        policy = lb.AdaptiveUCB(31, rewards=worth, groups=[0] + [1] * 30)
        counts = rng.multinomial(1000, chances)
        policy.update(arms.repeat(4, axis=0), np.tile(range(4), 30), counts.ravel())
        (lower, upper), truth = policy.interval(arms).T, chances[:, 1:] @ worth
        covered.append((lower < truth) & (truth < upper))
    assert np.mean(covered) > 0.92


def pairs(item, site, dim=2 * SIZE + 1):
    columns = np.column_stack([0 * item, 1 + item, 1 + SIZE + site]).ravel()
    return sparse.csr_array(
        (np.ones(len(columns)), columns, np.arange(0, len(columns) + 1, 3)), shape=(len(item), dim)
    )


def blank(rewards=(1.0,)):
    dim, blocks = len(GROUPS), np.r_[-1, np.arange(SIZE), np.full(SIZE, -1)]
    policy = lb.AdaptiveUCB(dim, np.sqrt(dim), rewards)
    return policy._grown(dim, np.arange(dim), GROUPS, blocks)


@functools.cache
def confounded_log(reach, outcomes=1):
    """An item is nearly always on one of `reach` sites."""
    rng, rows = np.random.default_rng(0), 60_000
    item = rng.integers(SIZE, size=rows)
    near = (item + rng.integers(reach, size=rows)) % SIZE
    X = pairs(item, np.where(rng.random(rows) < 0.98, near, rng.integers(SIZE, size=rows)))
    theta = rng.normal(0, 0.5, (outcomes, len(GROUPS)))
    chances = softmax(np.column_stack([np.zeros(rows), X @ theta.T]), axis=1)
    return X, (rng.random((rows, 1)) > chances.cumsum(axis=1)[:, :-1]).sum(axis=1)


def with_whole_covariance(monkeypatch, X, y, rewards):
    with monkeypatch.context() as patch:
        patch.setattr(_thresholds, "WHOLE_PARAMETERS_WITH_ITEMS", 10**6)
        whole = blank(rewards)
    whole.update(X, y)
    return whole


def any_pairs(dim=2 * SIZE + 1):
    return pairs(*np.random.default_rng(1).integers(SIZE, size=(2, 2000)), dim)


def widths(policy, arms):
    return np.diff(logit(policy.interval(arms)))[:, 0]


@pytest.mark.parametrize(("reach", "rewards"), [(1, (1.0,)), (2, (1.0,)), (1, (0.3, 1.0))], ids=str)
def test_sites_that_go_with_items_get_the_whole_covariances_intervals(monkeypatch, reach, rewards):
    X, y = confounded_log(reach, len(rewards))
    policy, whole = blank(rewards), with_whole_covariance(monkeypatch, X, y, rewards)
    policy.update(X, y)
    assert not policy.counters["unconverged"]
    np.testing.assert_allclose(policy.prior_scales[1:], whole.prior_scales[1:], rtol=0.1)
    for arms in any_pairs(), X[:2000]:
        ratios = widths(policy, arms) / widths(whole, arms)
        assert np.mean(2 * norm.cdf(Z * ratios) - 1) > 0.94
        assert np.median(ratios) < 1.15


def test_dense_columns_that_go_together_get_no_absurd_intervals(monkeypatch):
    """Taking them for independent overstates a row's variance many times over."""
    monkeypatch.setattr(_thresholds, "WHOLE_PARAMETERS", 256)
    rng, dim = np.random.default_rng(0), 330
    X = (rng.normal(size=(1000, 1)) + 0.2 * rng.normal(size=(1000, dim))) / np.sqrt(dim)
    y = sampling.draw_outcomes(rng, rng.normal(size=(1, dim)), X)
    policy = lb.AdaptiveUCB(dim, np.sqrt(dim))
    policy.update(X, y)
    variances = reference.AdaptivePosterior(X, y, policy.prior_scales).beliefs(X)[1]
    assert 0.9 < np.median(widths(policy, X) / (2 * Z * np.sqrt(variances))) < 1.3


@pytest.mark.parametrize("delta", [0.5, 0.05, 0.001])
def test_what_rests_on_the_draws_has_students_quantile(delta):
    policy = lb.AdaptiveUCB(1100, delta=delta)
    header, arrays = policy._export_core()
    ends = restore_policy(header, arrays | {"draws": np.ones((1100, 32))}).effect_interval(
        np.eye(1, 1100)
    )
    assert ends[0, 1] == pytest.approx(t.ppf(1 - delta / 2, 16), rel=0.01)


def test_growth_keeps_the_draws_and_gives_a_new_site_its_prior():
    policy, dim = blank(), len(GROUPS) + 1
    policy.update(*confounded_log(1))
    blocks = np.r_[-1, np.arange(SIZE), np.full(SIZE + 1, -1)]
    grown = policy._grown(dim, np.arange(dim - 1), np.r_[GROUPS, 2], blocks)
    np.testing.assert_allclose(grown.interval(any_pairs(dim)), policy.interval(any_pairs()), 1e-5)
    on_new_site = pairs(np.arange(SIZE), np.full(SIZE, SIZE), dim)
    assert np.median(widths(grown, on_new_site)) > 2 * Z * grown.prior_scales[-1]


def test_a_model_that_outgrows_the_whole_covariance_gets_draws(monkeypatch):
    X, y = confounded_log(1)
    whole, dim = with_whole_covariance(monkeypatch, X, y, (1.0,)), len(GROUPS)
    grown = whole._grown(dim, np.arange(dim), GROUPS, np.r_[-1, np.arange(SIZE), [-1] * SIZE])
    ratios = widths(grown, any_pairs()) / widths(whole, any_pairs())
    assert np.mean(2 * norm.cdf(Z * ratios) - 1) > 0.94


def test_a_confounded_model_without_draws_says_so_and_refits():
    """As format version 2 stored it."""
    rewards, (X, y) = (0.3, 1.0), confounded_log(1, 2)
    policy = blank(rewards)
    policy.update(X, y)
    header, arrays = policy._export_core()
    del arrays["draws"]
    arrays["log_ratios"] = arrays["log_ratios"][::2]
    with pytest.warns(lb.ModelMismatchWarning, match="too narrow; any update"):
        old = restore_policy(header, arrays)
    np.testing.assert_array_equal(old.estimate, policy.estimate)
    np.testing.assert_array_equal(*old.prior_scales_by_outcome)
    old.update(X[[0]], y[0])
    np.testing.assert_allclose(old.prior_scales_by_outcome, policy.prior_scales_by_outcome, 0.03)
