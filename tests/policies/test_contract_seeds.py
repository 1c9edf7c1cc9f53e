"""Every policy: with a seed its copies resume its draws, and without one they draw afresh."""

import multiprocessing
import os
import weakref

import numpy as np
import pytest

import logitbandit as lb
from policies.zoo import COPIERS, DIM, RECIPES, assert_same_behaviour, every_policy, play

every_copier = pytest.mark.parametrize("copier", COPIERS.values(), ids=COPIERS)


def draws(policy):
    """An order of 30 tied arms, which two streams share with probability 1/30!."""
    return tuple(policy.rank(np.zeros((30, DIM)), 30).tolist())


@every_policy
@every_copier
def test_copies_of_an_unseeded_policy_draw_afresh_and_know_the_same(recipe, copier, tmp_path):
    policy = recipe.build(seed=None)
    play(policy, 5)
    twins = [copier(policy, tmp_path) for _ in range(2)]
    assert twins[0].seed is None
    assert len({draws(each) for each in (policy, *twins)}) == 3
    for each in policy, twins[0]:
        each.reseed(4)
    assert_same_behaviour(policy, twins[0])


@every_policy
@every_copier
def test_reseeding_is_as_if_the_policy_had_been_made_so(recipe, copier, tmp_path):
    policy = recipe.trained(seed=None)
    draws(policy)
    policy.reseed(np.int64(8))
    assert policy.seed == 8
    assert repr(policy) == repr(recipe.build(seed=8))
    assert draws(policy) == draws(recipe.trained(seed=8))
    assert draws(copier(policy, tmp_path)) == draws(policy)
    policy.reseed()
    assert policy.seed is None
    assert draws(copier(policy, tmp_path)) != draws(policy)


@every_policy
def test_a_bad_seed_changes_nothing(recipe):
    policy = recipe.build()
    for bad in -1, 0.5, "1":
        with pytest.raises((ValueError, TypeError), match="seed"):
            policy.reseed(bad)
    assert (policy.seed, draws(policy)) == (1, draws(recipe.build()))


def users_generators(seed):
    """What a simulation with the same seed is likely to draw from."""
    plain = np.random.default_rng(seed)
    return [plain, *plain.spawn(3), *(np.random.default_rng([seed, i]) for i in range(3))]


@every_policy
def test_a_seed_does_not_give_the_draws_of_numpy(recipe):
    reseeded = recipe.build()
    reseeded.reseed(7)
    for policy in recipe.build(seed=7), reseeded:
        assert draws(policy) not in {tuple(own.permutation(30)) for own in users_generators(7)}


def test_spread_choices_do_not_follow_the_users_draws():
    policy = lb.AdaptiveUCB(2, batch_size=100, seed=7)
    choices = [policy.select(np.eye(2)) for _ in range(1000)]
    for own in users_generators(7):
        assert abs(np.corrcoef(choices, own.random(1000))[0, 1]) < 0.15


def test_uniform_choices_do_not_follow_the_users_draws():
    policy = lb.baselines.Uniform(3, 1, seed=7)
    choices = [policy.select(np.eye(3)) for _ in range(1000)]
    for own in users_generators(7):
        assert abs(np.corrcoef(choices, own.integers(3, size=1000))[0, 1]) < 0.15


def by_os_fork(work):
    if (child := os.fork()) == 0:
        try:
            work()
        finally:
            os._exit(0)
    os.waitpid(child, 0)


def by_multiprocessing(work):
    process = multiprocessing.get_context("fork").Process(target=work)
    process.start()
    process.join()


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
@pytest.mark.filterwarnings("ignore:.*multi-threaded:DeprecationWarning")
@pytest.mark.parametrize("fork", [by_os_fork, by_multiprocessing])
def test_a_fork_parts_only_the_unseeded_streams(fork, tmp_path):
    policies = [recipe.build(seed=seed) for recipe in RECIPES for seed in (None, 1, None, 1)]
    for policy in policies[2::4]:
        policy.reseed(1)
    for policy in policies[3::4]:
        policy.reseed()

    def record(name):
        np.save(tmp_path / name, [draws(policy) for policy in policies])

    fork(lambda: record("first"))
    fork(lambda: record("second"))
    record("parent")
    records = np.stack([np.load(path) for path in tmp_path.iterdir()], axis=1)
    assert [len(np.unique(each, axis=0)) for each in records] == [3, 1, 1, 3] * len(RECIPES)


def test_watching_for_forks_neither_hashes_a_policy_nor_keeps_it_alive():
    class Unhashable(lb.LaplaceThompson):
        __hash__ = None

    policy = weakref.ref(Unhashable(DIM, 3))
    assert policy() is None
