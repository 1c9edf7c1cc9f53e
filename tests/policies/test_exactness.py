"""On long runs, the search by bounds plays an arm as good as solving every arm afresh does."""

import itertools

import numpy as np
import pytest

import logitbandit as lb
from policies.runs import OFFERS, close_rivals, decisions, fixed, fresh
from reference import radii

BOUND = 5.0


def check(decision, gap):
    region = lb.ConfidenceSet.from_data(decision.X, decision.y, BOUND, gap=gap)
    decision.assert_best_of([region.support(arm).value for arm in decision.arms])


@pytest.mark.parametrize("radius", radii.NAMES)
@pytest.mark.parametrize("offer", OFFERS)
@pytest.mark.parametrize(("dim", "horizon"), [(2, 1500), (10, 1000)])
def test_every_round(dim, horizon, offer, radius):
    policy = lb.OFULogPlus(dim, BOUND, radius=radius, seed=0)
    for decision in decisions(policy, offer, horizon):
        check(decision, radii.gap(radius, decision.X, BOUND))


@pytest.mark.parametrize("radius", radii.NAMES)
@pytest.mark.parametrize("dim", [2, 10])
@pytest.mark.parametrize("earlier_rows", [0, 3000])
def test_every_round_between_close_rivals(dim, earlier_rows, radius):
    policy = lb.OFULogPlus(dim, BOUND, radius=radius, seed=0)
    for decision in decisions(policy, close_rivals(policy), 250, 4, earlier_rows=earlier_rows):
        check(decision, radii.gap(radius, decision.X, BOUND))


def test_close_rivals_expose_a_gap_off_by_a_thousandth():
    policy = lb.OFULogPlus(2, BOUND, radius="mixture", exploration=0.999, seed=0)
    with pytest.raises(AssertionError, match="round"):  # noqa: PT012
        for decision in decisions(policy, close_rivals(policy), 120, 4):
            check(decision, radii.gap("mixture", decision.X, BOUND))


@pytest.mark.parametrize("offer", [fresh, fixed])
@pytest.mark.parametrize(("dim", "horizon"), [(2, 12_000), (10, 5000)])
def test_sampled_rounds_once_anchors_have_grown_old(dim, horizon, offer):
    policy = lb.OFULogPlus(dim, BOUND, seed=0)
    run = decisions(policy, offer, horizon, count=12)
    for decision in itertools.islice(run, 1000, None, horizon // 40):
        check(decision, radii.gap("r2cs", decision.X, BOUND))


@pytest.mark.parametrize("offer", OFFERS)
def test_a_gap_that_jumps_up_and_down(offer):
    """A point proved feasible in one round may be infeasible in the next."""
    gaps = 10 ** np.random.default_rng(0).uniform(-2, 2, size=502)
    policy = lb.OFULogPlus(3, BOUND, radius=lambda t: gaps[t], seed=0)
    for decision in decisions(policy, offer, 500):
        check(decision, gaps[len(decision.X) + 1])


@pytest.mark.parametrize("offer", OFFERS)
def test_a_truth_outside_the_ball(offer):
    policy = lb.OFULogPlus(3, BOUND, radius="mixture", exploration=0.1, seed=0)
    for decision in decisions(policy, offer, 500, length=3 * BOUND):
        check(decision, 0.1 * radii.gap("mixture", decision.X, BOUND))


@pytest.mark.parametrize("offer", OFFERS)
def test_no_exploration_is_greedy(offer):
    policy = lb.OFULogPlus(3, BOUND, exploration=0, seed=0)
    for decision in decisions(policy, offer, 300):
        if len(decision.X) >= 30:  # earlier the MLE need not be unique
            decision.assert_best_of(decision.arms @ policy.estimate)


@pytest.mark.parametrize("offer", OFFERS)
@pytest.mark.parametrize("rewards", [(0.2, 0.5, 1.0), (1.0, -1.0), (-0.3, -1.0)])
def test_optimistic_mnl_plays_its_best_score(offer, rewards):
    policy = lb.OptimisticMNL(2, BOUND, rewards, radius="mixture", seed=0)
    for decision in decisions(policy, offer, 250, count=4):
        afresh = lb.OptimisticMNL(2, BOUND, rewards, radius="mixture")
        afresh.update(decision.X, decision.y)
        decision.assert_best_of(afresh.scores(decision.arms))


def test_bounds_settle_most_rounds_without_a_pass():
    policy = lb.OFULogPlus(2, BOUND, seed=0)
    lb.simulate(policy, lb.environments.FreshArms(np.full(2, 4 / 2**0.5)), 4000, seed=0)
    assert policy.counters["passes"] < 4000 / 4


def test_no_bound_is_kept_up_while_the_ball_decides():
    policy = lb.OFULogPlus(50, BOUND, seed=0)
    lb.simulate(policy, lb.environments.FreshArms(np.full(50, 4 / 50**0.5), 50), 500, seed=0)
    assert policy.counters["passes"] < 10  # an envelope alone would move over twenty times
