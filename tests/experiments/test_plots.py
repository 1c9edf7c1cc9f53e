import numpy as np
import pytest
from matplotlib.figure import Figure

import logitbandit as lb
from logitbandit.experiments import Experiment, Problem, plot_confidence_set, plot_regret


def region_from(rows, gap, norm_bound=3, squeeze=1.0):
    rng = np.random.default_rng(0)
    arms = rng.uniform(-0.7, 0.7, (rows, 2)) * [1, squeeze]
    clicks = rng.random(rows) < 1 / (1 + np.exp(-arms @ [2, 1]))
    return lb.ConfidenceSet.from_data(arms, clicks, norm_bound, gap=gap)


@pytest.mark.parametrize(
    "case",
    [(500, 2), (500, 20), (500, 3, 1), (0, 1), (2000, 0.5, 50, 0.01)],
    ids=["inside", "cut by the ball", "estimate on the ball", "whole ball", "long and thin"],
)
def test_the_outline_is_the_sets_boundary(case):
    region, ax = region_from(*case), Figure().add_subplot()
    assert plot_confidence_set(region, ax=ax) is ax
    outline = ax.patches[0].get_xy()
    loss_shares = np.array([region.excess_loss(point) for point in outline]) / region.gap
    norm_shares = np.linalg.norm(outline, axis=1) / region.norm_bound
    np.testing.assert_allclose(np.maximum(loss_shares, norm_shares), 1, atol=1e-6)
    for direction in np.random.default_rng(1).normal(size=(10, 2)):
        along = outline @ direction
        assert along.max() == pytest.approx(
            region.support(direction).value, abs=np.ptp(along) / 100
        )


def test_only_two_parameters_can_be_drawn():
    with pytest.raises(ValueError, match="two parameters"):
        plot_confidence_set(lb.OFULogPlus(3, 1).confidence_set, ax=Figure().add_subplot())


def test_regret_is_drawn_with_its_band_and_any_label():
    problem = Problem(lb.environments.FreshArms([2, 1]), horizon=30, norm_bound=3)
    policies = dict.fromkeys(["_first", r"$\oops$"], lb.baselines.Uniform)
    results = Experiment({"p": problem}, policies, seeds=3).run(workers=1, progress=False)
    ax = Figure().add_subplot()
    assert plot_regret(results, ax=ax, styles={"_first": {"ls": ":"}}) is ax
    ax.figure.draw_without_rendering()
    final = results.summary().iloc[0]
    assert ax.lines[0].get_ydata()[-1] == pytest.approx(final["regret"])
    band_top = ax.collections[0].get_paths()[0].vertices[:, 1].max()
    assert band_top == pytest.approx(final["regret"] + final["standard_error"])
    assert (len(ax.get_legend().get_texts()), ax.lines[0].get_linestyle()) == (2, ":")
    with pytest.raises(ValueError, match="nearest is 'p'"):
        plot_regret(results, "pp", ax=ax)
