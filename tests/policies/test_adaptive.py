"""AdaptiveUCB with its whole covariance: the fit, the index, spreading and forgetting."""

import itertools

import numpy as np
import pytest
from scipy.special import expit, log_softmax, logit, softmax
from scipy.stats import norm

import logitbandit as lb
import reference
from logitbandit import _thresholds
from policies.zoo import assert_drawn_from
from reference import sampling

DIM, BOUND = 6, 5.0
GROUPS = np.array([0, 1, 1, 1, 2, 2])
Z = norm.ppf(0.975)

any_rewards = pytest.mark.parametrize("rewards", [(1.0,), (-2.0,), (0.2, -0.5, 1.0)], ids=str)


def log(rewards, rows):
    X, y, _ = sampling.history(np.random.default_rng(0), rows, DIM, len(rewards), 4.0)
    X[:, -1] *= 0.1  # a neglected direction
    return X, y


def taught(rewards=(1.0,), rows=400, **settings):
    """The policy, and the reference under the scales that the policy learnt."""
    X, y = log(rewards, rows)
    policy = lb.AdaptiveUCB(DIM, BOUND, rewards, groups=GROUPS, seed=0, **settings)
    policy.update(X, y)
    return policy, reference.AdaptivePosterior(X, y, policy.prior_scales_by_outcome, rewards)


def arms(count=12):
    return sampling.in_ball(np.random.default_rng(1), count, DIM)


def assert_same_posterior(policy, expected, tolerance=1e-6):
    np.testing.assert_allclose(policy.estimate.ravel(), expected.mean.ravel(), atol=10 * tolerance)
    ends = expected.intervals(*expected.reward_logits(arms()), Z)
    np.testing.assert_allclose(policy.interval(arms()), expected.as_reward(ends), atol=tolerance)


@any_rewards
@pytest.mark.parametrize("rows", [1, 30, 3000])
def test_a_batch_gives_the_map_and_the_hessian_there(rewards, rows):
    policy, expected = taught(rewards, rows)
    assert_same_posterior(policy, expected)
    axes = np.eye(expected.mean.size).reshape(-1, *policy.estimate.shape)
    ends = expected.intervals(expected.mean.ravel(), np.eye(len(axes)), Z)
    np.testing.assert_allclose(policy.effect_interval(axes), ends, atol=1e-5)


@pytest.mark.parametrize("counts", [(3000, 3), (5, 400), (300, 4, 30)], ids=str)
def test_intervals_are_centred_on_the_posteriors_mean_and_not_its_mode(counts):
    outcomes = len(counts) - 1
    policy = lb.AdaptiveUCB(1, 5.0, np.arange(1, outcomes + 1))
    policy.update(np.ones((len(counts), 1)), np.arange(len(counts)), counts)
    mode = policy.estimate.ravel()
    grid = np.stack(np.meshgrid(*(m + np.linspace(-5, 5, 301) for m in mode)), -1)
    grid = grid.reshape(-1, outcomes)
    log_density = log_softmax(np.column_stack([0 * grid[:, 0], grid]), axis=1) @ counts
    mean = softmax(log_density - grid**2 @ policy.prior_scales_by_outcome[:, 0] ** -2 / 2) @ grid
    centres = policy.effect_interval(np.eye(outcomes).reshape(-1, *policy.estimate.shape)).mean(1)
    assert np.abs(mean - mode).max() > 0.08
    assert np.abs(mean - centres).max() < 0.01


@any_rewards
@pytest.mark.parametrize("rows", [30, 3000])
def test_the_scales_are_a_fixed_point_of_their_update(rewards, rows):
    policy, expected = taught(rewards, rows)
    start = BOUND / np.sqrt(DIM)
    np.testing.assert_allclose(
        policy.prior_scales_by_outcome, expected.next_scales(GROUPS, start), rtol=0.01
    )
    assert np.abs(policy.prior_scales / start - 1).max() > 0.05
    np.testing.assert_allclose(
        policy.prior_scales**2, np.mean(policy.prior_scales_by_outcome**2, 0)
    )


def test_a_group_that_means_nothing_shrinks_away():
    rng = np.random.default_rng(2)
    X = rng.normal(size=(4000, 120))
    y = rng.random(4000) < expit(X[:, :20] @ rng.normal(0, 0.5, 20))
    policy = lb.AdaptiveUCB(120, groups=np.arange(120) >= 20)
    policy.update(X, y)
    assert policy.prior_scales[0] == pytest.approx(0.5, rel=0.4)
    assert policy.prior_scales[-1] < 0.07


@any_rewards
@pytest.mark.parametrize(("count", "exploration"), [(12, 1.0), (40, 1.0), (200, 1.0), (12, 0.3)])
def test_scores_are_the_index(rewards, count, exploration):
    policy, expected = taught(rewards, exploration=exploration)
    quantiles = expected.squared_quantiles(*expected.beliefs_in_choice(arms(count)))
    assert quantiles.max() > 1
    scores = expected.scores(arms(count), exploration)
    np.testing.assert_allclose(policy.scores(arms(count)), scores, atol=1e-6)


def test_a_variance_above_one_does_not_count_as_more_neglect_in_a_likely_arm():
    policy, expected = taught()
    wide = np.outer([1, 2], np.eye(DIM)[-1]) * np.sign(policy.estimate[-1])
    logits, variances = expected.beliefs(wide)
    assert variances.min() > 1
    quantiles = (logit(policy.scores(wide)) - logits) / np.sqrt(variances)
    assert quantiles[0] == pytest.approx(quantiles[1], rel=1e-4)


@any_rewards
def test_between_refits_a_row_moves_the_mean_to_its_own_map(rewards):
    policy, expected = taught(rewards)
    X, y = log(rewards, 400)
    for x, outcome in zip(X[:100], y[:100], strict=True):
        policy.update(x, outcome)
        expected.take_in(x, outcome)
    assert policy.counters["solves"] == 1
    assert_same_posterior(policy, expected)
    np.testing.assert_allclose(policy.scores(arms()), expected.scores(arms()), atol=1e-6)
    policy.update(X[0], 0)  # the history has now grown by more than a quarter
    assert policy.counters["solves"] == 2


@any_rewards
@pytest.mark.parametrize(("rows", "refits"), [(20, 0), (300, 1)])
def test_the_order_of_a_batch_does_not_matter(rewards, rows, refits):
    X, y, _ = sampling.history(np.random.default_rng(4), rows, DIM, len(rewards))
    X[:, -1] *= 0.1
    estimates = []
    for order in np.argsort(y), np.argsort(-y):
        policy, _ = taught(rewards, 3000)
        policy.update(X[order], y[order])
        assert policy.counters["solves"] == 1 + refits
        estimates.append(policy.estimate)
    np.testing.assert_allclose(*estimates, atol=1e-9)


@pytest.mark.parametrize("order", [[0, 1], [1, 0]])
@pytest.mark.parametrize("together", [True, False])
@pytest.mark.parametrize("rotated", [True, False])
def test_counts_for_a_new_arm_are_refitted_however_long_the_history(order, together, rotated):
    rng = np.random.default_rng(5)
    basis = np.linalg.qr(rng.normal(size=(3, 3)))[0] if rotated else np.eye(3)
    policy = lb.AdaptiveUCB(3)
    policy.update(rng.normal(size=(20_000, 2)) @ basis[:2], rng.random(20_000) < 0.5)
    counts = np.array([2940, 60])
    if together:
        policy.update(basis[[2, 2]], order, counts[order])
    for outcome in [] if together else order:
        policy.update(basis[2], outcome, counts[outcome])
    assert policy.predict(basis[2:])[0] == pytest.approx(0.02, rel=0.03)


def long_history(rate, rewards=(1.0,)):
    """A policy that knows two of three items from 10,000 distinct rows, and the items' arms."""
    rng, items = np.random.default_rng(12), np.column_stack([np.ones(3), np.zeros(3), np.eye(3)])
    X = items[rng.integers(2, size=10_000)]
    X[:, 1] = rng.normal(size=len(X))
    y = len(rewards) * (rng.random(len(X)) < rate)
    policy = lb.AdaptiveUCB(5, 5.0, rewards, groups=[0, 1, 2, 2, 2])
    policy.update(X, y)
    return policy, items, X, y


@pytest.mark.parametrize("rewards", [(1.0,), (0.5, 1.0)], ids=str)
@pytest.mark.parametrize("size", [1, 2, 10])
@pytest.mark.parametrize("item", [0, 2], ids=["known", "new"])
def test_small_updates_sorted_by_outcome_stay_near_the_converged_fit(rewards, size, item):
    policy, items, X, y = long_history(0.01, rewards)
    later = len(rewards) * (np.arange(1500) >= 1350)
    for part in later.reshape(-1, size):
        policy.update(items[[item] * size], part)
    X, y = np.vstack([X, items[[item] * len(later)]]), np.r_[y, later]
    logits, variances = reference.AdaptivePosterior(
        X, y, policy.prior_scales_by_outcome, rewards
    ).beliefs(items[[item]])
    assert abs(logit(policy.predict(items[[item]])) - logits) < np.sqrt(variances)


def test_a_stream_of_surprises_gets_few_refits():
    policy, rng = lb.AdaptiveUCB(301, 3 * np.sqrt(301)), np.random.default_rng(13)
    axes = np.eye(301)
    policy.update(axes[[0, 0]], [0, 1], [10**6, 10**4])
    for axis in axes[1:]:
        for outcome in rng.random(20) < rng.choice([0.15, 0.85]):
            policy.update(axis, outcome)
    assert 1 < policy.counters["solves"] < 150  # of over 300 without the rising bar


@any_rewards
@pytest.mark.parametrize("batch_size", [30, 1000, 100_000])
def test_spreading_brings_the_indices_to_one_level(rewards, batch_size):
    policy, expected = taught(rewards, batch_size=batch_size)
    shares = expected.shares(arms(40), batch_size)
    np.testing.assert_allclose(policy.choice_probabilities(arms(40)), shares, atol=1e-4)


def test_a_batch_as_large_as_the_history_is_seldom_bet_on_one_of_equal_arms():
    def leaders_share(seed):
        clicks = np.random.default_rng(seed).binomial(300, 0.05, 3)
        equal = np.column_stack([np.full(3, 4), np.eye(3)])
        policy = lb.AdaptiveUCB(4, 2.0, groups=[0, 1, 1, 1], batch_size=1000)
        policy.update(np.vstack([equal, equal]), [1, 1, 1, 0, 0, 0], np.r_[clicks, 300 - clicks])
        return policy.choice_probabilities(equal).max()

    assert np.mean([leaders_share(seed) < 1 for seed in range(100)]) > 0.85


@pytest.mark.parametrize("epsilon", [0.0, 0.2])
def test_spread_choices_follow_their_propensities(epsilon):
    policy = lb.AdaptiveUCB(4, batch_size=20_000, epsilon=epsilon, seed=0)
    policy.update(
        np.vstack([np.eye(4)] * 2), [0] * 4 + [1] * 4, [900, 899, 898, 990, 100, 101, 102, 10]
    )
    stated = policy.choice_probabilities(np.eye(4))
    assert stated[:3].min() > epsilon / 4 + 0.01
    assert stated[3] == pytest.approx(epsilon / 4)
    choices, logged = zip(
        *(policy.select_with_probability(np.eye(4)) for _ in range(1500)), strict=True
    )
    np.testing.assert_array_equal(logged, stated[list(choices)])
    assert_drawn_from(choices, stated)
    rankings = np.array([policy.rank(np.eye(4), 4) for _ in range(500)])
    assert_drawn_from(rankings[:, 0], stated)
    assert (np.sort(rankings) == np.arange(4)).all()


@pytest.mark.parametrize("bound", [1e-50, 5.0, 1e8])
@pytest.mark.parametrize("exploration", [0.0, 1e-300, 1.0, 1e50])
def test_spreading_gives_probabilities_at_any_extreme(bound, exploration):
    policy = lb.AdaptiveUCB(DIM, bound, batch_size=2**53, exploration=exploration)
    for rows in 0, 50:
        policy.update(arms(50)[:rows], np.zeros(rows))
        for offer in np.vstack([arms(), np.zeros(DIM)]), np.zeros((3, DIM)), 1e4 * arms():
            shares = policy.choice_probabilities(offer)
            assert shares.min() >= 0
            assert shares.sum() == pytest.approx(1)


def test_a_certain_arm_takes_only_what_the_others_leave():
    policy = lb.AdaptiveUCB(2, 2.0, batch_size=5000)
    policy.update(np.eye(2)[[0, 0, 1, 1]], [1, 0, 1, 0], [45, 55, 44, 56])
    certain, nearly = (policy.choice_probabilities([[x, 0], [1, 0], [0, 1]]) for x in (0, -1e-4))
    assert nearly.min() > 0.1
    np.testing.assert_allclose(certain, nearly, atol=1e-3)


def test_an_unlucky_best_arm_is_tried_again():
    """After 0 clicks in 30, a fixed quantile leaves it below the second best for good."""

    def tries(policy):
        policy.update(np.eye(2)[[0, 1, 1]], [0, 0, 1], [30, 80_000, 20_000])
        return policy.select(np.eye(2)) == 0

    assert tries(lb.AdaptiveUCB(2, 4.0))
    assert not tries(lb.LaplaceUCB(2, 4.0))


@any_rewards
@pytest.mark.parametrize("unit", [1e-3, 1e3])
def test_without_a_bound_the_unit_of_the_arms_changes_nothing(rewards, unit):
    X, y, _ = sampling.history(np.random.default_rng(6), 60, DIM, len(rewards))
    plain, scaled = (lb.AdaptiveUCB(DIM, rewards=rewards, batch_size=50) for _ in range(2))
    for x, outcome in zip(X, y, strict=True):
        for query in "scores", "interval", "choice_probabilities":
            ours, theirs = getattr(scaled, query)(unit * arms()), getattr(plain, query)(arms())
            np.testing.assert_allclose(ours, theirs, atol=1e-6)
        plain.update(x, outcome)
        scaled.update(unit * x, outcome)


@pytest.mark.parametrize("unit", [1e-6, 1e4, 1e9])
def test_without_a_bound_an_indicator_is_learnt_beside_a_column_of_any_size(unit):
    rng = np.random.default_rng(14)
    X = np.column_stack([np.ones(4000), rng.random(4000) < 0.5, rng.normal(size=4000)])
    y = rng.random(4000) < expit(X @ [-2, 1, 0.5])
    policy = lb.AdaptiveUCB(3)
    policy.update(X * [1, 1, unit], y)
    flat = reference.AdaptivePosterior(X, y, np.full(3, 1e3)).mean[0]
    np.testing.assert_allclose(policy.estimate * [1, 1, unit], flat, atol=0.02)


@any_rewards
def test_forgetting_fades_the_rows_and_not_the_prior(rewards):
    X, y, _ = sampling.history(np.random.default_rng(7), 900, DIM, len(rewards))
    policy = lb.AdaptiveUCB(DIM, BOUND, rewards, forgetting=0.99)
    for x, outcome in zip(X[:800], y[:800], strict=True):
        policy.update(x, outcome)
    policy.update(X[800:], y[800:])
    weights = 0.99 ** np.arange(900)[::-1]
    assert_same_posterior(
        policy, reference.AdaptivePosterior(X, y, policy.prior_scales_by_outcome, rewards, weights)
    )


def stored_rows(policy):
    return len(policy._export_core()[1]["weights"])


def test_a_history_that_is_widened_again_and_again_merges_its_equal_rows():
    rng = np.random.default_rng(0)
    X, y = rng.integers(-4, 5, (3400, 3)) / 10, rng.integers(2, size=3400)
    policy, columns = lb.AdaptiveUCB(3), np.arange(3)
    policy.update(X[:3000], y[:3000])
    for start in range(3000, 3400, 4):
        positions = np.delete(np.arange(policy.dim + 1), rng.integers(policy.dim + 1))
        if start % 12:
            policy, columns = policy._grown(policy.dim + 1, positions), positions[columns]
        policy = policy._twin()
        policy.update(X[start : start + 4] @ np.eye(policy.dim)[columns], y[start : start + 4])
    rows, outcomes, weights = policy._history()
    found = np.column_stack([rows.toarray()[:, columns], outcomes, weights])
    expected = np.column_stack(np.unique(np.column_stack([X, y]), axis=0, return_counts=True))
    np.testing.assert_array_equal(np.unique(found, axis=0), expected)
    assert policy._core.distinct_rows() == len(found) == len(expected)


@pytest.mark.parametrize("size", [3, 40])
def test_twins_that_share_a_history_learn_what_one_policy_learns_in_place(size):
    """They go past the size at which the shared rows are copied, and no twin sees a later one's."""
    rng = np.random.default_rng(0)
    X, y = rng.integers(-9, 10, (7000, 3)) / 20, rng.integers(2, size=7000)  # some rows recur
    alone, twin, lives = lb.AdaptiveUCB(3), lb.AdaptiveUCB(3), []
    edges = [0, *range(5000, 5000 + 200 * min(size, 10), size)]
    for start, end in itertools.pairwise(edges):
        twin = twin._twin()
        for policy in alone, twin:
            policy.update(X[start:end], y[start:end])
        lives.append((twin, alone._history(), alone.estimate))
    for twin, (rows, *columns), estimate in lives:
        found, *others = twin._history()
        assert (found != rows).nnz == 0
        np.testing.assert_array_equal(others, columns)
        np.testing.assert_array_equal(twin.estimate, estimate)


def test_forgetting_bounds_the_history():
    X, y, _ = sampling.history(np.random.default_rng(8), 3000, DIM)
    policy = lb.AdaptiveUCB(DIM, forgetting=0.95)
    for x, outcome in zip(X, y, strict=True):
        policy.update(x, outcome)
    assert stored_rows(policy) < 300
    assert policy.n_observations == 3000


@any_rewards
def test_a_thinned_history_keeps_the_fit_and_its_rare_features(rewards, monkeypatch):
    X, y, _ = sampling.history(np.random.default_rng(9), 30_000, DIM, len(rewards))
    X[np.arange(30_000) % 1500 > 0, -1] = 0
    whole = lb.AdaptiveUCB(DIM, BOUND, rewards)
    whole.update(X, y)
    monkeypatch.setattr(_thresholds, "HISTORY_ENTRIES", 4000 * DIM)
    thinned = lb.AdaptiveUCB(DIM, BOUND, rewards)
    for part in np.split(np.arange(30_000), 10):
        thinned.update(X[part], y[part])
    assert stored_rows(thinned) < 5000
    axes = np.eye(whole.estimate.size).reshape(-1, *whole.estimate.shape)
    ours, theirs = thinned.effect_interval(axes), whole.effect_interval(axes)
    assert (np.abs(ours - theirs) < 0.05 * np.diff(theirs)).all()
    with pytest.raises(ValueError, match="thinned"):
        _ = thinned.confidence_set


def test_thinning_a_long_tail_does_not_inflate_its_scale(monkeypatch):
    rng, ids, dense = np.random.default_rng(15), 1100, 19
    theta = np.r_[rng.normal(0, 0.2, dense), rng.normal(0, 0.5, ids)]
    monkeypatch.setattr(_thresholds, "HISTORY_ENTRIES", 1)
    policy = lb.AdaptiveUCB(dense + ids, groups=np.arange(dense + ids) >= dense)
    for _ in range(10):
        X = np.hstack([rng.normal(size=(800, dense)), np.eye(ids)[rng.integers(ids, size=800)]])
        policy.update(X, rng.random(800) < expit(X @ theta))
    assert stored_rows(policy) < 2000
    assert np.linalg.norm(policy.estimate - theta) < 0.95 * np.linalg.norm(theta)


def test_equal_calls_give_equal_bits_wherever_the_history_lies_in_memory(monkeypatch):
    monkeypatch.setattr(_thresholds, "HISTORY_ENTRIES", 2000)
    X, y, _ = sampling.history(np.random.default_rng(16), 1000, 3)
    policies = [lb.AdaptiveUCB(3, forgetting=0.999) for _ in range(20)]
    for policy in policies:
        policy.update(X, y)
        policy.update(0.9 * X[:400], y[:400])
    assert len({policy.estimate.tobytes() for policy in policies}) == 1


def test_the_confidence_set_takes_rows_that_merged_beyond_the_heaviest_weight():
    policy = lb.AdaptiveUCB(1, 2.0)
    policy.update(np.ones((4, 1)), [0, 0, 0, 1], [1e12] * 4)
    assert policy.confidence_set.support([1.0]).value == pytest.approx(-np.log(3), abs=1e-4)


@any_rewards
def test_the_confidence_set_is_that_of_the_exact_policies(rewards):
    X, y, _ = sampling.history(np.random.default_rng(10), 500, DIM, len(rewards))
    X[250:] = X[:250]
    ours = lb.AdaptiveUCB(DIM, BOUND, rewards)
    exact = lb.OptimisticMNL(DIM, BOUND, rewards, radius="mixture")
    for policy in ours, exact:
        policy.update(X[:490], y[:490])
        for x, outcome in zip(X[490:], y[490:], strict=True):
            policy.update(x, outcome)
    region, expected = ours.confidence_set, exact.confidence_set
    assert (region.gap, region.min_loss) == pytest.approx((expected.gap, expected.min_loss))
    assert region.support(ours.estimate).value == pytest.approx(
        expected.support(ours.estimate).value
    )


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"dim": 3}, "norm_bound"),
        ({"dim": 3, "norm_bound": 1, "forgetting": 0.9}, "forgotten"),
        ({"dim": 5000, "norm_bound": 1}, "4,096"),
    ],
)
def test_a_missing_confidence_set_names_its_cause(settings, cause):
    policy = lb.AdaptiveUCB(**settings)
    assert not hasattr(policy, "confidence_set")
    with pytest.raises(ValueError, match=cause):
        _ = policy.confidence_set


def test_groups_may_be_any_whole_numbers():
    X, y, _ = sampling.history(np.random.default_rng(11), 50, 3)
    policies = [lb.AdaptiveUCB(3, groups=groups) for groups in ([0, 1, 0], [10**12, -4.0, 10**12])]
    for policy in policies:
        policy.update(X, y)
    np.testing.assert_allclose(*(policy.prior_scales for policy in policies))
    assert policies[1].groups.tolist() == [10**12, -4, 10**12]


@pytest.mark.parametrize("rewards", [(1.0,), (0.3, 1.0)])
def test_rounding_under_huge_weights_is_not_taken_for_a_failed_refit(rewards):
    arm, outcomes = [0.6, 0.8, 0.0], np.arange(len(rewards) + 1)
    for weight in np.linspace(5e11, 1e12, 20):
        policy = lb.AdaptiveUCB(3, 4, rewards)
        policy.update([arm] * len(outcomes), outcomes, np.where(outcomes, weight / 3, weight))
        assert policy.predict([arm]) == pytest.approx(sum(rewards) / (3 + len(rewards)))
