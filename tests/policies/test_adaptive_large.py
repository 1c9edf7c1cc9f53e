"""AdaptiveUCB beyond its whole covariance: blocks, long tails, growth and many requests."""

import functools
import itertools
import pickle
import signal
from dataclasses import dataclass

import numpy as np
import pytest
from scipy import sparse
from scipy.stats import norm
from threadpoolctl import threadpool_limits

import logitbandit as lb
import reference
from logitbandit import _thresholds
from logitbandit._native import core
from logitbandit._policies.adaptive import NO_WORTH
from logitbandit._policies.groups import as_runs
from logitbandit._policies.loading import restore_policy
from reference import sampling

DEVICES = 3
Z = norm.ppf(0.975)
CLICK, SEVERAL = (1.0,), (0.3, 1.0)


@dataclass(frozen=True)
class Shop:
    """A constant, a device, a site, an item, and the item crossed with the device."""

    items: int
    sites: int
    rewards: tuple = CLICK

    @property
    def groups(self):
        return np.repeat(np.arange(5), [1, DEVICES, self.sites, self.items, DEVICES * self.items])

    @property
    def blocks(self):
        of_items = np.tile(np.arange(self.items), 1 + DEVICES)
        return np.r_[np.full(1 + DEVICES + self.sites, -1), of_items]

    @property
    def dim(self):
        return len(self.groups)

    def arms(self, item, device, site):
        item, device, site = np.broadcast_arrays(item, device, site)
        own = 1 + DEVICES + self.sites + item
        columns = [0 * item, 1 + device, 1 + DEVICES + site, own, own + (1 + device) * self.items]
        entries = np.ones(5 * len(item)), np.ravel(columns, "F"), 5 * np.arange(len(item) + 1)
        return sparse.csr_array(entries, shape=(len(item), self.dim))

    def log(self, rows, seed=0):
        rng = np.random.default_rng(seed)
        X = self.arms(*(rng.integers(n, size=rows) for n in (self.items, DEVICES, self.sites)))
        theta = np.random.default_rng(0).normal(0, 0.5, (len(self.rewards), self.dim))
        return X, sampling.draw_outcomes(rng, theta, X.toarray())

    def policy(self, **settings):
        blank = lb.AdaptiveUCB(self.dim, np.sqrt(self.dim), self.rewards, seed=0, **settings)
        return blank._grown(self.dim, np.arange(self.dim), self.groups, self.blocks)

    def trained(self, rows=2500, **settings):
        policy = self.policy(**settings)
        policy.update(*self.log(rows))
        return policy

    def expected(self, policy, rows=2500):
        X, y = self.log(rows)
        return reference.AdaptivePosterior(
            X.toarray(), y, policy.prior_scales_by_outcome, self.rewards
        )


class EncodedShop(Shop):
    """The same in an encoder's order, with the items first. No last level enters a cross."""

    @property
    def _order(self):
        first = 1 + DEVICES + self.sites
        return np.r_[0, first : first + self.items, 1:first, first + self.items : self.dim]

    @property
    def dim(self):
        return len(super().groups)

    @property
    def groups(self):
        return super().groups[self._order]

    @property
    def blocks(self):
        return super().blocks[self._order]

    def arms(self, item, device, site):
        return super().arms(item, device, site)[:, self._order]

    def offer(self):
        devices, sites = 1 + self.items, 1 + self.items + DEVICES
        places = (1, self.items + 1), (devices, DEVICES + 1), (sites, self.sites)
        blocks = [core.ValueBlock.category(*place) for place in places]
        crosses = [core.ProductBlock(sites + self.sites, 1, 0)]
        encoder = core.ArmEncoder(self.dim, 1, blocks, crosses, [], 1, 1, 1)
        return core.Offer(encoder, np.arange(self.items, dtype=float)[:, None], 3)


# Every site fits the shared cell, so nothing is left out of the covariance.
EXACT = [Shop(130, 4), Shop(65, 4, SEVERAL)]
LONG_TAILED = Shop(40, 400)
SMALL = Shop(6, 4)


def deviations(policy, directions):
    return np.diff(policy.effect_interval(directions))[:, 0] / (2 * Z)


def items_given_the_rest(shop, expected):
    """Which parameters are the items', and their covariance were the others known."""
    own = np.tile(shop.blocks >= 0, len(shop.rewards))
    covariance = np.zeros_like(expected.precision)
    covariance[np.ix_(own, own)] = np.linalg.inv(expected.precision[np.ix_(own, own)])
    return own, covariance


def assert_same_posterior(policy, expected):
    np.testing.assert_allclose(policy.estimate.ravel(), expected.mean.ravel(), atol=1e-5)
    directions = sparse.random_array((20, expected.mean.size), density=0.05, random_state=0)
    variances = ((directions @ expected.covariance) * directions.toarray()).sum(axis=1)
    np.testing.assert_allclose(deviations(policy, directions) ** 2, variances, rtol=1e-5)
    ends = expected.intervals(directions @ expected.mean.ravel(), directions.toarray(), Z)
    np.testing.assert_allclose(policy.effect_interval(directions), ends, atol=1e-4)


@pytest.mark.parametrize("shop", EXACT)
def test_blocks_and_shared_features_give_the_exact_posterior(shop):
    policy = shop.trained()
    expected = shop.expected(policy)
    expected.skew = expected.skew_given(items_given_the_rest(shop, expected)[1])
    assert policy._export_core()[1]["coupling"].size
    assert_same_posterior(policy, expected)
    np.testing.assert_allclose(
        policy.prior_scales_by_outcome, expected.next_scales(shop.groups, 1), rtol=0.02
    )

    X, y = shop.log(4, seed=1)
    for row in range(4):
        policy.update(X[[row]], y[row])
        expected.take_in(X.toarray()[row], y[row])
    assert policy.counters["solves"] == 1
    assert_same_posterior(policy, expected)


@pytest.mark.parametrize("shop", EXACT)
def test_a_small_batch_gives_what_its_rows_give_in_some_order(shop):
    X, y = shop.arms([3, 3], [0, 1], [0, 2]), np.array([1, 0])
    batch, forward, backward = (shop.trained() for _ in range(3))
    batch.update(X, y)
    for policy, order in (forward, [0, 1]), (backward, [1, 0]):
        for row in order:
            policy.update(X[[row]], y[row])
    assert batch.counters["solves"] == 1
    assert (
        min(np.abs(batch.estimate - other.estimate).max() for other in (forward, backward)) < 1e-12
    )


@pytest.mark.parametrize("shop", EXACT)
def test_the_index_leaves_out_what_all_items_share(shop):
    policy = shop.trained()
    expected, arms = shop.expected(policy), shop.arms(np.arange(shop.items), 1, 2)
    own, given_the_rest = items_given_the_rest(shop, expected)
    settled = (1 - np.diag(given_the_rest) * expected.prior)[own].sum()
    scores = expected.scores(arms.toarray(), covariance=given_the_rest, settled=settled)
    np.testing.assert_allclose(policy.scores(arms), scores, atol=1e-6)


@pytest.mark.parametrize("with_blocks", [True, False])
def test_a_long_tail_keeps_the_map_exact_and_the_intervals_near(with_blocks):
    shop = LONG_TAILED if with_blocks else Shop(60, 800)
    policy = shop.policy() if with_blocks else lb.AdaptiveUCB(shop.dim, groups=shop.groups)
    policy.update(*shop.log(2500))
    expected, arms = shop.expected(policy), shop.log(200, seed=1)[0]
    np.testing.assert_allclose(policy.estimate, expected.mean[0], atol=1e-5)
    ratios = deviations(policy, arms) / np.sqrt(expected.beliefs(arms.toarray())[1])
    assert 0.9 < ratios.min() < ratios.max() < 1.2
    assert np.abs(ratios - 1).max() > 1e-4


@pytest.mark.parametrize("shop", [SMALL, Shop(6, 4, (-1.0,)), LONG_TAILED, *EXACT])
@pytest.mark.parametrize("batch_size", [1, 2000])
@pytest.mark.parametrize("most_moments", [_thresholds.CROSSED_MOMENTS, 0])
def test_crossed_requests_equal_their_arms_written_out(monkeypatch, shop, batch_size, most_moments):
    monkeypatch.setattr(_thresholds, "CROSSED_MOMENTS", most_moments)
    shop = EncodedShop(**vars(shop))
    policy = shop.trained(batch_size=batch_size, epsilon=0.1)
    offer, items = shop.offer(), np.arange(shop.items, dtype=float)[:, None]
    contexts, taken = np.array([[1, 1], [0, 2], [1, 3]]), np.array([[0, 1], [5, 2], [3, 4]])
    shares, later = (
        policy._crossed_probabilities(offer, items, NO_WORTH, contexts, batch_size, gone)
        for gone in (None, taken)
    )
    predicted = policy._crossed_predict(offer, items, contexts)
    for request, context in enumerate(contexts):
        arms = shop.arms(np.arange(shop.items), *context)
        np.testing.assert_allclose(predicted[request], policy.predict(arms), atol=1e-12)
        np.testing.assert_allclose(shares[request], policy.choice_probabilities(arms), atol=1e-9)
        left = np.delete(np.arange(shop.items), taken[request])
        expected = policy.choice_probabilities(arms[left])
        np.testing.assert_allclose(later[request, left], expected, atol=1e-9)
        assert not later[request, taken[request]].any()


@pytest.mark.parametrize("shop", [LONG_TAILED, *EXACT])
@pytest.mark.parametrize("some", [slice(None), slice(None, None, -2), slice(2)])
def test_an_offer_gives_single_requests_nothing_of_an_earlier_posterior(shop, some):
    shop = EncodedShop(**vars(shop))
    policy, offer = shop.trained(batch_size=500), shop.offer()
    items = np.arange(shop.items)[some]
    for turn in range(6):
        context = turn % 2, 1
        found = policy._crossed_probabilities(offer, items[:, None], NO_WORTH, [context], 500)
        expected = policy.choice_probabilities(shop.arms(items, *context))
        np.testing.assert_allclose(found[0], expected, atol=1e-12)
        if turn > 1:
            policy.update(shop.arms([items[expected.argmax()]], *context), [0])


@pytest.mark.parametrize("shop", [SMALL, *EXACT])
def test_growth_takes_no_pass_and_learns_on_as_if_the_features_had_been_there(shop):
    larger = Shop(shop.items + 2, shop.sites + 1, shop.rewards)
    is_old = (larger.blocks < shop.items) & (np.arange(larger.dim) != DEVICES + larger.sites)
    positions = np.flatnonzero(is_old)
    grown = shop.trained()._grown(larger.dim, positions, larger.groups, larger.blocks)
    assert grown.counters["passes"] == 0
    # Features in another order take the pass, which measures the covariance at the same mean.
    measured = grown._grown(larger.dim, np.arange(larger.dim), larger.groups, larger.blocks)
    order, walks = np.arange(larger.dim)[::-1], core.WalkSettings()
    for _ in range(2):
        old = measured._core, order, walks
        measured._arguments["groups"] = as_runs("groups", measured.groups[::-1])
        blocks = larger.blocks[::-1] if measured.groups[0] else larger.blocks
        given = measured._settings(), *measured._of_posterior(blocks)
        measured._core = core.AdaptiveUcb.grown(*given, *old)
    assert measured.counters["passes"] > 0
    new = larger.arms([larger.items - 1, 0], 1, [0, shop.sites])
    for policy in grown, measured:
        policy.update(new, [1, 0])
    assert grown.counters["solves"] == 0
    arms = sparse.vstack([new, larger.log(100)[0]])
    np.testing.assert_allclose(grown.interval(arms), measured.interval(arms), atol=1e-9)


@pytest.mark.parametrize("shop", [SMALL, EXACT[1]])
def test_growth_keeps_what_was_learnt_and_starts_the_rest_at_the_prior(shop):
    policy, larger = shop.trained(), Shop(shop.items + 130, shop.sites, shop.rewards)
    positions = np.flatnonzero(larger.blocks < shop.items)
    grown = policy._grown(larger.dim, positions, larger.groups, larger.blocks)
    old, new = (each.arms(np.arange(shop.items), 1, 2) for each in (shop, larger))
    np.testing.assert_allclose(grown.interval(new), policy.interval(old), atol=1e-9)
    newest = sparse.eye_array(grown.estimate.size, format="csr")[[-1]]
    np.testing.assert_allclose(
        grown.effect_interval(newest)[0],
        Z * policy.prior_scales_by_outcome[-1, -1] * np.array([-1, 1]),
    )
    assert grown.n_observations == policy.n_observations


@pytest.mark.parametrize("shop", [LONG_TAILED, EXACT[1]])
def test_a_stored_policy_goes_on_exactly(shop):
    policy, (X, y) = shop.trained(forgetting=0.9999), shop.log(1000, seed=1)
    policy.update(X[:5], y[:5])
    twin = pickle.loads(pickle.dumps(policy))
    for rows in slice(5, 10), slice(10, 1000):
        for each in policy, twin:
            each.update(X[rows], y[rows])
        np.testing.assert_array_equal(twin.scores(X), policy.scores(X))
        np.testing.assert_array_equal(twin.interval(X), policy.interval(X))


@pytest.mark.parametrize("shop", [SMALL, EXACT[1]])
def test_a_damaged_array_is_refused_or_harmless(shop):
    """A checksum does not stop a file that was written wrongly."""
    (header, arrays), (X, y) = shop.trained(50)._export_core(), shop.log(3)
    refused = set()
    for (name, array), value in itertools.product(arrays.items(), [-2, 0.5, 1e7, np.nan, None]):
        if not array.size:
            continue
        damaged = array[1:] if value is None else array.copy()
        if value is not None:
            damaged.flat[array.size // 2] = value
        try:
            policy = restore_policy(header, arrays | {name: damaged})
        except ValueError:
            refused.add((name, value))
        else:
            assert 0 <= policy.select(X) < len(y)
    assert {(name, np.nan) for name, array in arrays.items() if array.size} <= refused
    assert {
        *itertools.product(["features", "starts", "items", "shared"], [-2, 0.5, 1e7])
    } <= refused


@pytest.mark.parametrize(
    ("limit", "has_items"), [("WHOLE_PARAMETERS", False), ("WHOLE_PARAMETERS_WITH_ITEMS", True)]
)
def test_the_covariance_is_whole_up_to_its_limit(monkeypatch, limit, has_items):
    dim = 300  # more than the shared cell holds
    blocks = np.r_[np.full(dim - 1, -1), 0] if has_items else None
    for most in dim, dim - 1:
        monkeypatch.setattr(_thresholds, limit, most)
        policy = lb.AdaptiveUCB(dim)._grown(dim, np.arange(dim), blocks=blocks)
        assert (len(policy._export_core()[1]["shared"]) == dim) == (most == dim)


@pytest.mark.parametrize("restored", [False, True])
def test_learning_on_clones_gives_what_learning_in_place_does(restored):
    """The later rows are new, old and repeated, and enough for clones to stop sharing twice."""
    alone, cloned = (LONG_TAILED.trained(forgetting=0.99999) for _ in range(2))
    if restored:
        cloned = pickle.loads(pickle.dumps(cloned))
    original = cloned._core
    before = original.save()
    parts = [LONG_TAILED.log(2500), LONG_TAILED.log(80, seed=1)]
    for i, (X, y) in itertools.product(np.arange(160) // 2, parts):
        kept = cloned._core
        cloned._core = kept.clone()
        for policy in alone, cloned:
            policy.update(X[[i]], y[[i]])
        np.testing.assert_equal(cloned._core.save(), alone._core.save())
    for policy in alone, cloned:
        policy.update(*LONG_TAILED.log(1000, seed=2))
    np.testing.assert_equal(cloned._core.save(), alone._core.save())
    np.testing.assert_equal(original.save(), before)


def test_rows_that_touch_several_blocks_and_blocks_that_are_too_wide():
    rng, dim = np.random.default_rng(0), 600
    X = sparse.random_array((1500, dim), density=0.02, random_state=1, format="csr")
    y = sampling.draw_outcomes(rng, rng.normal(size=(1, dim)), X.toarray())
    policy = lb.AdaptiveUCB(dim)._grown(dim, np.arange(dim), None, np.arange(dim) // 100 - 1)
    policy.update(X[:1490], y[:1490])
    expected = reference.AdaptivePosterior(
        X[:1490].toarray(), y[:1490], policy.prior_scales_by_outcome
    )
    np.testing.assert_allclose(policy.estimate, expected.mean[0], atol=1e-5)
    policy.update(X[1490:], y[1490:])
    ratios = deviations(policy, X) / np.sqrt(expected.beliefs(X.toarray())[1])
    assert 0.7 < ratios.min() < ratios.max() < 1.3


def test_a_million_parameters():
    dim, seen = 10**6, np.repeat([0, 500_000, 999_999], 2)
    rows = sparse.csr_array((np.ones(6), seen, np.arange(7)), shape=(6, dim))
    policy = lb.AdaptiveUCB(dim)
    policy.update(rows, [0, 1] * 3, [900, 100, 500, 500, 800, 200])
    np.testing.assert_allclose(policy.predict(rows[::2]), [0.1, 0.5, 0.2], atol=0.002)
    assert policy.select(rows[::2]) == 1


@pytest.mark.parametrize(
    ("dim", "outcomes"), [(2**21 + 1, 1), (2**20 + 1, 2), (513, 256), (10**30, 1)]
)
def test_more_parameters_are_refused(dim, outcomes):
    with pytest.raises(ValueError, match=r"dim.*limit"):
        lb.AdaptiveUCB(dim, rewards=np.ones(outcomes))


@pytest.mark.skipif(not hasattr(signal, "setitimer"), reason="needs a POSIX timer")
@pytest.mark.parametrize("threads", [1, 3])
def test_an_interrupted_refit_changes_nothing(threads):
    """The timer counts CPU time, and the handler waits until the core has begun to solve."""
    policy, (X, y) = LONG_TAILED.trained(), LONG_TAILED.log(2500, seed=1)
    before = policy.interval(X)

    def interrupt(solves, *_):
        if policy.counters["solves"] > solves:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
            raise KeyboardInterrupt

    handler = functools.partial(interrupt, policy.counters["solves"])
    rng = np.random.default_rng(0)
    many = sparse.vstack([X] * 200).multiply(rng.random((500_000, 1))).tocsr()
    previous = signal.signal(signal.SIGVTALRM, handler)
    signal.setitimer(signal.ITIMER_VIRTUAL, 0.001, 0.001)
    try:
        with threadpool_limits(threads), pytest.raises(KeyboardInterrupt):
            policy.update(many, np.tile(y, 200))
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, previous)
    assert policy.n_observations == 2500
    np.testing.assert_array_equal(policy.interval(X), before)
