import pickle
import re
import warnings
from functools import partial

import numpy as np
import pandas as pd
import pytest
from matplotlib.figure import Figure

import logitbandit as lb
from logitbandit.experiments import Experiment, Problem, Sweep, plot_sweep
from releases.interface import pickled_members, public_names

PLANE = Problem(lb.environments.FreshArms([2, 1]), horizon=20, norm_bound=3)
TEXT = """seeds = 1
[problems.p]
environment = "FreshArms"
theta = [2, 1]
horizon = 20
norm_bound = 3
[policies.a]
policy = "OFULogPlus"
radius = "mixture"
sweep.exploration = [0.1, 1]
"""
SWEEP = "sweep.exploration = [0.1, 1]"


def run(policies, out=None):
    return Experiment({"p": PLANE}, policies, seeds=1).run(out, workers=1, progress=False)


def read(folder, text):
    (folder / "e.toml").write_text(text)
    return Experiment.from_toml(folder / "e.toml")


def ignoring(dim, option):
    return lb.baselines.Uniform(dim, 3, seed=0)


def test_a_sweep_makes_the_runs_of_separate_policies(tmp_path):
    swept = read(tmp_path, TEXT).run(workers=1, progress=False)
    mixture = partial(lb.OFULogPlus, radius="mixture")
    apart = run({f"a, exploration = {x}": partial(mixture, exploration=x) for x in (0.1, 1)})
    played = [{name: each.choices.tolist() for name, each in r.items()} for r in (swept, apart)]
    assert played[0] == played[1]
    assert swept.summary()["regret"].nunique() == 2
    assert list(swept.summary()) == [*apart.summary(), "sweep", "parameter", "value"]


def test_a_longer_sweep_makes_only_the_new_runs(tmp_path):
    run({"a": Sweep(lb.OFULogPlus, exploration=[0.1, 1.0])}, tmp_path)
    run({"b": Sweep(lb.OFULogPlus, exploration=np.array([0.1, 0.5, 1]))}, tmp_path)
    assert len(list((tmp_path / "runs").iterdir())) == 3


def test_every_table_holds_the_value_and_text_stays_text(tmp_path):
    results = run({"=a": Sweep(ignoring, option=[-2, "=1+1", [1, 2]]), "b": lb.baselines.Uniform})
    assert pickled_members(results) <= set(public_names().values())
    pickle.loads(pickle.dumps(results)).to_csv(tmp_path)
    for name in "summary", "runs", "curves":
        table = pd.read_csv(tmp_path / f"{name}.csv", keep_default_na=False)
        assert table.iloc[:, -3:].drop_duplicates().to_numpy().tolist() == [
            ["'=a", "option", "-2"],
            ["'=a", "option", "'=1+1"],
            ["'=a", "option", "[1, 2]"],
            ["", "", ""],
        ]


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        ("[0.1, 1]", "[]", "is empty"),
        ("[0.1, 1]", "[1, 0.1, 1.0]", "lists 1.0 twice"),
        ("[0.1, 1]", '[1, "1"]', "lists '1' twice"),
        ("[0.1, 1]", "0.1", "needs a list"),
        ("[0.1, 1]", '"0.1, 1"', "needs a list"),
        ("[0.1, 1]", "[0.1, -1]", "policy 'a, exploration = -1'"),
        ("exploration", "explore", "nearest is 'exploration'"),
        ("sweep.exploration", "sweep", "must name an argument"),
        ("sweep.", "sweeps.", "nearest is 'sweep'"),
        ("sweep.exploration", "sweep.policy", "a table of its own"),
        (SWEEP, "sweep = {}", "names none"),
        (SWEEP, f"{SWEEP}\nsweep.delta = [0.1]", "names exploration and delta"),
        (SWEEP, f"{SWEEP}\nexploration = 1", "both set and swept"),
        (SWEEP, f'{SWEEP}\n[policies."a, exploration = 1"]\npolicy = "Greedy"', "rename one"),
        ("horizon = 20", "sweep.horizon = [20]", "a problem of its own"),
        ("seeds = 1", SWEEP, "under the heading of the policy"),
    ],
)
def test_a_mistake_is_named(tmp_path, right, wrong, message):
    with pytest.raises((ValueError, TypeError), match=re.escape(message)):
        read(tmp_path, TEXT.replace(right, wrong)).run(workers=1, progress=False)


@pytest.mark.parametrize(
    ("signature", "is_swept", "warns"),
    [
        ("radius, sweep, exploration=1", False, False),
        ("**options", False, True),
        ("exploration, **options", True, False),
    ],
)
def test_a_users_own_sweep_argument_is_passed_on(tmp_path, signature, is_swept, warns):
    (tmp_path / "own_factory.py").write_text(f"def make({signature}): pass")
    with warnings.catch_warnings(record=True, action="always") as caught:
        policy = read(tmp_path, TEXT.replace("OFULogPlus", "own_factory:make")).policies["a"]
    assert ["nothing is swept" in str(each.message) for each in caught] == [True] * warns
    if is_swept:
        assert policy.values == (0.1, 1)
    else:
        assert policy.keywords["sweep"] == {"exploration": [0.1, 1]}


@pytest.mark.parametrize(
    ("values", "scale", "ticks"),
    [
        ([1, 0.1, 0.3], "log", "0.1 0.3 1"),
        ([0, 0.01, 1], "symlog", "0 0.01 1"),
        ([1, 11, 21], "linear", "1 11 21"),
        ([-1, 1, 100], "linear", "-1 1 100"),
        (["b", 2, np.inf, True], "linear", "b 2 inf True"),
    ],
)
def test_the_axis_suits_the_values(values, scale, ticks):
    ax = plot_sweep(run({"a": Sweep(ignoring, option=values)}), ax=Figure().add_subplot())
    assert (ax.get_xscale(), ax.get_xlabel()) == (scale, "option")
    assert [each.get_text() for each in ax.get_xticklabels()] == ticks.split()


def test_regret_is_drawn_against_the_value_beside_the_other_policies():
    results = run(
        {
            "a": Sweep(lb.OFULogPlus, exploration=[1, 0.01]),
            "b": Sweep(lb.OFULogPlus, delta=[0.1]),
            "c": lb.baselines.Uniform,
        }
    )
    regret, ax = results.summary()["regret"], Figure().add_subplot()
    with pytest.raises(ValueError, match="which to draw: exploration, delta"):
        plot_sweep(results, ax=ax)
    lines, labels = plot_sweep(results, parameter="exploration", ax=ax).get_legend_handles_labels()
    assert labels == ["a", "c"]
    assert lines[0].get_xydata().tolist() == [[0.01, regret[1]], [1, regret[0]]]
    assert lines[1].get_ydata()[0] == regret[3]
    with pytest.raises(ValueError, match="no sweep"):
        plot_sweep(run({"c": lb.baselines.Uniform}), ax=ax)
