"""`simulate` plays our policies inside the core, exactly as `select` and `update` would."""

import copy
import signal
import sys
import threading
import warnings
from types import SimpleNamespace
from unittest import mock

import numpy as np
import pytest

import logitbandit as lb
from logitbandit.environments import Catalogue, FreshArms
from policies.zoo import DIM, REWARDS, every_policy
from reference import sampling


def by_calls(policy):
    """An object that `simulate` does not know, and so calls in every round."""
    return SimpleNamespace(select=policy.select, update=policy.update)


def python_calls(job):
    calls = []
    sys.setprofile(lambda frame, event, _: calls.append(frame.f_code.co_name))
    try:
        job()
    finally:
        sys.setprofile(None)
    return calls


def assert_same_run(make, world, rounds):
    ours, theirs = make(), make()
    runs = [lb.simulate(each, world, rounds, seed=3) for each in (ours, by_calls(theirs))]
    np.testing.assert_array_equal(runs[0].choices, runs[1].choices)
    (header, arrays), (expected_header, expected) = ours._export_core(), theirs._export_core()
    assert header["random_state"] == expected_header["random_state"]
    for name, array in expected.items():
        np.testing.assert_array_equal(arrays[name], array, err_msg=name)
    assert ours.counters == theirs.counters


def worlds(outcomes):
    rng = np.random.default_rng(0)
    theta, rewards = sampling.parameter(rng, outcomes, DIM, 2.0), REWARDS[:outcomes]
    rewards = rewards if outcomes > 1 else None
    tied = sampling.in_ball(rng, 3, DIM)[[0, 1, 2, 0, 1, 2, 0]]
    return FreshArms(theta, 6, rewards=rewards), Catalogue(tied, theta, rewards=rewards)


@every_policy
@pytest.mark.filterwarnings("ignore::logitbandit.ModelMismatchWarning")
@pytest.mark.parametrize("epsilon", [0, 0.3])
def test_a_run_is_that_of_select_and_update(recipe, epsilon):
    for world in worlds(recipe.outcomes):
        assert_same_run(lambda: recipe.build(epsilon=epsilon), world, 40)


@every_policy
@pytest.mark.filterwarnings("ignore::logitbandit.ModelMismatchWarning")
def test_no_round_calls_select(recipe):
    policy, world = recipe.build(), worlds(recipe.outcomes)[0]
    assert "select" not in python_calls(lambda: lb.simulate(policy, world, 5))
    assert "select" in python_calls(lambda: lb.simulate(by_calls(policy), world, 5))


@pytest.mark.parametrize(
    "make",
    [
        lambda: lb.Guarded(lb.AdaptiveUCB(DIM, seed=0, epsilon=0.2), DIM, 4.0, slack=0.1),
        lambda: lb.Guarded(lb.LaplaceThompson(DIM, 4.0, seed=0), DIM, 4.0, epsilon=0.1),
        lambda: lb.Guarded(lb.AdaptiveUCB(DIM, seed=0, batch_size=20), DIM, 4.0),
        lambda: lb.OFULogPlus(DIM, 4.0, radius=lambda t: 1 + np.log(t), seed=0),
    ],
)
def test_longer_than_a_block(make):
    assert_same_run(make, worlds(1)[0], 600)


@pytest.mark.parametrize("n_arms", [2, 3, 1000, 100_003])
def test_ties_among_many_arms_take_numpys_draws(n_arms):
    world = Catalogue(np.zeros((n_arms, 1)), [1.0])
    rounds = 2_000_000 // max(n_arms, 1000)
    assert_same_run(lambda: lb.baselines.Uniform(1, 1.0, seed=n_arms), world, rounds)


def test_queries_see_the_rounds():
    policy, world = lb.OFULogPlus(DIM, 4.0, seed=0), worlds(1)[0]
    assert not policy.estimate.any()
    lb.simulate(policy, world, 50)
    assert policy.estimate.any()


@pytest.mark.parametrize("method", ["select", "update"])
@pytest.mark.parametrize("place", ["object", "class", "subclass", "guarded"])
def test_a_replaced_method_is_called(method, place):
    kind = type("Mine", (lb.OFULogPlus,), {}) if place == "subclass" else lb.OFULogPlus
    inner = kind(DIM, 4.0)
    policy = lb.Guarded(inner, DIM, 4.0) if place == "guarded" else inner
    owner = kind if place in ("class", "subclass") else inner
    with mock.patch.object(owner, method, autospec=True, side_effect=getattr(owner, method)) as spy:
        lb.simulate(policy, worlds(1)[0], 7)
    assert spy.call_count == 7


def test_another_policys_method_is_called():
    policy, other = lb.OFULogPlus(DIM, 4.0), lb.OFULogPlus(DIM, 4.0)
    policy.update = other.update
    lb.simulate(policy, worlds(1)[0], 7)
    assert (policy.n_observations, other.n_observations) == (0, 7)


class Flipping:
    """Clicks turn rare, which the past sets of Improved MNL-UCB+ soon rule out."""

    dim = 1

    def rounds(self, rng):
        yield np.ones((600, 1, 1)), np.repeat([[0.95], [0.05]], [100, 500], axis=0)


@pytest.mark.parametrize("guarded", [False, True])
def test_a_query_on_the_way_leaves_no_stale_answer(guarded):
    inner = lb.ImprovedMNLUCBPlus(1, 4.0, [1.0], radius="mixture", seed=0)
    policy, asked = lb.Guarded(inner, 1, 4.0) if guarded else inner, []

    def ask(*_, **__):
        if not asked:
            asked.append(True)
            asked.extend(each.estimate for each in (policy, inner))

    with warnings.catch_warnings(action="always"):
        warnings.showwarning = ask
        lb.simulate(policy, Flipping(), 600, seed=0)
        assert asked
        for each in policy, inner:
            assert each.estimate == pytest.approx(copy.deepcopy(each).estimate, abs=1e-6)


def test_a_warning_comes_in_the_same_round():
    learnt = []
    for wrap in (lambda policy: policy, by_calls):
        policy = lb.ImprovedMNLUCBPlus(1, 4.0, [1.0], radius="mixture", seed=0)
        with warnings.catch_warnings(action="error"), pytest.raises(lb.ModelMismatchWarning):
            lb.simulate(wrap(policy), Flipping(), 600, seed=0)
        learnt.append(policy.n_observations)
    assert 100 < learnt[0] == learnt[1] < 600


def test_a_refused_arm_leaves_the_earlier_rounds_learnt():
    class Growing:
        dim = 1

        def rounds(self, rng):
            yield np.arange(1, 21).reshape(-1, 1, 1) / 10, np.full((20, 1), 0.5)

    policy = lb.OFULogPlus(1, 4.0)
    with pytest.raises(ValueError, match="above arm_norm_bound"):
        lb.simulate(policy, Growing(), 20)
    assert policy.n_observations == 10


def test_ctrl_c_stops_a_block_between_rounds():
    playing = threading.Event()

    class Endless:
        dim = 1

        def rounds(self, rng):
            yield np.ones((1_000_000, 1, 1)), np.full((1_000_000, 1), 0.5)

    def press():
        playing.wait()
        signal.raise_signal(signal.SIGINT)

    def watch(frame, event, called):
        if event == "c_call" and called.__name__ == "play":
            sys.setprofile(None)
            playing.set()

    policy = lb.Guarded(lb.AdaptiveUCB(1), 1, 4.0)
    presser = threading.Thread(target=press)
    presser.start()
    sys.setprofile(watch)
    try:
        with pytest.raises(KeyboardInterrupt):
            lb.simulate(policy, Endless(), 1_000_000)
    finally:
        sys.setprofile(None)
        playing.set()
        presser.join()
    assert policy.n_observations == policy.policy.n_observations < 1_000_000
