"""A random walk's prior is that of independent steps, so the two designs must give one model."""

import pickle

import numpy as np
import pytest
from scipy.special import expit

import logitbandit as lb
from logitbandit import _thresholds
from logitbandit._native import core

ITEMS, NODES = 6, 4
# The constant, a shared walk from its middle, the items, and each item's walk from its last node.
SHARED, OWN, DRIFT = 1, 1 + NODES, 1 + NODES + ITEMS
DIM = DRIFT + ITEMS * NODES
GROUPS = np.repeat(np.arange(4), [1, NODES, ITEMS, ITEMS * NODES])
OWNERS = np.r_[np.full(OWN, -1), np.tile(np.arange(ITEMS), 1 + NODES)]
PARENTS = np.full(DIM, -1)
PARENTS[[SHARED, SHARED + 3]] = SHARED + 1, SHARED + 2
PARENTS[DRIFT : DIM - ITEMS] = np.arange(DRIFT + ITEMS, DIM)
VARIANCES = np.r_[1, [0.5, 0.1, 0.2, 1], np.ones(ITEMS), np.repeat([0.4, 0.3, 0.2, 0.01], ITEMS)]
FROM_STEPS = np.linalg.inv(np.eye(DIM) - (PARENTS[:, None] == np.arange(DIM))) * VARIANCES**0.5


def blank(walks=None, outcomes=1, drift=False):
    policy = lb.AdaptiveUCB(DIM, DIM**0.5, [1, 2][:outcomes], groups=GROUPS)
    settings = walks and core.WalkSettings(*walks, drift)
    return policy._grown(DIM, np.arange(DIM), GROUPS, OWNERS, walks=settings)


def rows_of(count, outcomes=1):
    draw = np.random.default_rng(0)
    item, node, epoch = draw.integers([ITEMS, NODES, NODES], size=(count, 3)).T
    rows = np.zeros((count, DIM))
    for column in 0 * item, SHARED + node, OWN + item, DRIFT + ITEMS * epoch + item:
        rows[np.arange(count), column] = 1
    rates = expit(rows @ FROM_STEPS @ draw.normal(size=DIM))
    return rows, draw.binomial(outcomes, rates)


@pytest.mark.parametrize("outcomes", [1, 2])
@pytest.mark.parametrize("layout", ["whole", "drift", "blocks"])
def test_a_walk_is_the_sum_of_its_steps(monkeypatch, layout, outcomes):
    rows, labels = rows_of(3000, outcomes)
    steps = blank(outcomes=outcomes)
    steps.update(rows @ FROM_STEPS, labels)
    if layout == "blocks":
        monkeypatch.setattr(_thresholds, "WHOLE_PARAMETERS_WITH_ITEMS", 4)
    walks = blank((PARENTS, VARIANCES), outcomes, drift=layout == "drift")
    walks.update(rows, labels)
    arms = rows[:50]
    assert walks.predict(arms) == pytest.approx(steps.predict(arms @ FROM_STEPS), abs=1e-3)
    assert walks.interval(arms) == pytest.approx(steps.interval(arms @ FROM_STEPS), abs=3e-3)
    assert walks.prior_scales == pytest.approx(steps.prior_scales * VARIANCES**0.5, rel=0.03)
    assert np.array_equal(pickle.loads(pickle.dumps(walks)).interval(arms), walks.interval(arms))


@pytest.mark.parametrize("outcomes", [1, 2])
@pytest.mark.parametrize("drift", [False, True])
def test_a_new_items_walk_starts_at_its_prior_without_a_pass(outcomes, drift):
    old = blank((PARENTS, VARIANCES), outcomes, drift)
    old.update(*(learnt := rows_of(2000, outcomes)))
    parents, steps = np.r_[PARENTS, DIM + 1, DIM + 2, -1, DIM + 2], np.array([0.4, 0.3, 0.2, 0.1])
    walks = core.WalkSettings(parents, np.r_[VARIANCES, steps], drift)
    groups, owners = np.r_[GROUPS, [3] * 4], np.r_[OWNERS, [ITEMS] * 4]
    grown = old._grown(DIM + 4, np.arange(DIM), groups, owners, walks=walks)
    assert grown.counters["passes"] == 0
    arms = learnt[0][:50]
    assert grown.interval(np.pad(arms, [(0, 0), (0, 4)])) == pytest.approx(old.interval(arms))
    paths = np.array([[1, 1, 1, 0], [0, 1, 1, 0], [0, 0, 1, 0], [0, 0, 1, 1]])
    scaled = paths * grown.prior_scales_by_outcome[0, DIM:]
    units = np.eye(outcomes * (DIM + 4))[DIM : DIM + 4]
    found = [grown._core.covariance_times(unit)[DIM : DIM + 4] for unit in units]
    np.testing.assert_allclose(found, scaled @ scaled.T)


def test_merged_nodes_are_those_of_a_model_that_never_told_them_apart():
    rows, labels = rows_of(2000)
    positions = np.arange(DIM)
    positions[DRIFT : DRIFT + ITEMS] += ITEMS
    variances = VARIANCES * np.where(GROUPS == 3, 1.5, 1)
    fine, coarse = blank((PARENTS, VARIANCES)), blank((PARENTS, variances))
    fine.update(rows[1:], labels[1:])
    walks = core.WalkSettings(PARENTS, variances, False)
    merged = fine._grown(DIM, positions, GROUPS, OWNERS, walks=walks)
    rows = rows @ (positions[:, None] == np.arange(DIM))
    merged.update(rows[0], labels[0])
    coarse.update(rows, labels)
    assert merged.interval(rows[:50]) == pytest.approx(coarse.interval(rows[:50]), abs=2e-3)


@pytest.mark.parametrize(
    ("child", "parent", "fault"),
    [(SHARED + 1, SHARED, "cycle"), (SHARED, DIM, "not a feature"), (DRIFT, DRIFT + 1, "parted")],
)
def test_impossible_walks_are_refused(child, parent, fault):
    parents = PARENTS.copy()
    parents[child] = parent
    with pytest.raises(ValueError, match=fault):
        blank((parents, VARIANCES))


def test_a_curve_interpolates_and_wraps():
    knots, heights = np.array([0.0, 1, 3, 7]), np.array([2.0, 0, -1, 5])
    places = np.linspace(-12, 22, 341)
    for period in 0, 10:
        nodes, amounts = core.Basis.curve(knots, 1, period, 0, 0).locate_all(places, np.empty(0))
        found = (np.delete(heights, 1)[nodes] * amounts).sum(axis=1)
        assert found == pytest.approx(np.interp(places, knots, heights, period=period or None))


def test_epochs_stay_few_and_fine_near_now_and_keep_a_jump():
    epochs = core.Epochs(np.empty((0, 4)))
    for day in range(1000):
        clicks = 300.0 if day < 137 else 600.0
        epochs = epochs.after(np.array([day]), np.array([1e4]), np.array([clicks]), 32, 100)
    first, last, impressions, _ = epochs.table().T
    assert (len(first), impressions.sum()) == (32, 1e7)
    assert 137 in first
    assert (last - first)[-1] <= 2
    assert (last - first).max() <= 125
    late = epochs.after(np.array([-5.0, 500.5]), np.ones(2), np.zeros(2), 32, 100).table()
    assert (len(late), late[0, 0], late[:, 2].sum()) == (32, -5, 1e7 + 2)
