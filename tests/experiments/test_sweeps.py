import pickle
import re
import warnings
from functools import partial

import numpy as np
import pandas as pd
import pytest
from click.testing import CliRunner
from matplotlib.figure import Figure

import logitbandit as lb
from logitbandit._cli import main
from logitbandit.environments import random_logit
from logitbandit.experiments import Experiment, Problem, Sweep, plot_sweep
from logitbandit.experiments._sweep import expand
from logitbandit.experiments._sweep_plot import sweep_panels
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
    assert list(swept.summary()) == [
        *apart.summary(),
        "policy.exploration",
        "sweep",
        "parameter",
        "value",
    ]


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
        (SWEEP, f"{SWEEP}\nsweep.together.exploration = [1]", "both alone and together"),
        (SWEEP, "sweep.together = {exploration = [1], delta = [0.1, 0.2]}", "of one length"),
        (SWEEP, "sweep.together = {exploration = [1, 1], delta = [0.1, 0.1]}", "1 and 0.1 twice"),
        (SWEEP, 'sweep.together.radius = ["r2cs"]', "both set and swept"),
        (SWEEP, "sweep.together = {}", "has none"),
        (SWEEP, f"{SWEEP}\nexploration = 1", "both set and swept"),
        (SWEEP, f'{SWEEP}\n[policies."a, exploration = 1"]\npolicy = "Greedy"', "rename one"),
        ("horizon = 20", "sweep.horizon = [20, 0]", "'p, horizon = 0'"),
        ("horizon = 20", "horizon = 20\nsweep.horizon = [9]", "both set and swept"),
        ("horizon = 20", "horizon = 20\nsweep.dim = [2]", "unknown argument to sweep 'dim'"),
        ("horizon = 20", 'sweep.environment = ["a"]', "a table of its own"),
        ("horizon = 20", "sweep.n_arms = [2]", "'horizon' is missing"),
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


def test_a_subclass_of_policy_is_swept_in_what_its_base_class_takes(tmp_path):
    (tmp_path / "own_subclass.py").write_text("import logitbandit as lb\nclass P(lb.Policy): ...")
    text = TEXT.replace("OFULogPlus", "own_subclass:P").replace(SWEEP, "")
    policy = read(tmp_path, text.replace('radius = "mixture"', 'sweep.radius = ["r2cs"]'))
    assert policy.policies["a"].values == ("r2cs",)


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


SIZES = """seeds = 1
[problems.p]
environment = "random_logit"
horizon = 20
sweep.dim = [2, 3]
sweep.together = {norm_bound = [3, 5], length = [2, 4]}
[policies.a]
policy = "OptimisticMNL"
sweep.exploration = [0.01, 1]
sweep.radius = ["r2cs", "mixture"]
[policies.b]
policy = "Uniform"
"""


@pytest.fixture(scope="module")
def sizes(tmp_path_factory):
    return read(tmp_path_factory.mktemp("sizes"), SIZES).run(workers=1, progress=False)


def test_swept_problems_and_grids_make_the_runs_of_separate_entries(sizes):
    problems = {
        f"p, dim = {dim}, norm_bound = {bound}, length = {bound - 1}": Problem(
            partial(random_logit, dim=dim, length=bound - 1), horizon=20, norm_bound=bound
        )
        for dim in (2, 3)
        for bound in (3, 5)
    }
    policies = {
        f"a, exploration = {x}, radius = {name}": partial(
            lb.OptimisticMNL, exploration=x, radius=name
        )
        for x in (0.01, 1)
        for name in ("r2cs", "mixture")
    }
    apart = Experiment(problems, policies | {"b": lb.baselines.Uniform}, seeds=1)
    results = sizes, apart.run(workers=1, progress=False)
    played = [{name: each.regret.tolist() for name, each in r.items()} for r in results]
    assert played[0] == played[1]


def test_each_swept_argument_has_a_column(sizes):
    assert pickled_members(sizes) <= set(public_names().values())
    for table in sizes.summary(), sizes.to_frame(), sizes.curves(points=2):
        row = table[table["policy"] == "a, exploration = 1, radius = r2cs"].iloc[-1]
        assert row["problem_sweep":"sweep"].to_dict() == {
            "problem_sweep": "p",
            "problem.dim": 3,
            "problem.norm_bound": 5,
            "problem.length": 4,
            "policy.exploration": 1,
            "policy.radius": "r2cs",
            "sweep": "a",
        }
        assert table.iloc[-1]["policy.exploration":].isna().all()


def drawn(results, *problem, **options):
    ax = plot_sweep(results, *problem, ax=Figure().add_subplot(), **options)
    lines, labels = ax.get_legend_handles_labels()
    return {label: line.get_xydata().tolist() for label, line in zip(labels, lines, strict=True)}


def test_other_arguments_set_lines_apart_unless_they_move_in_step(sizes):
    def regret(dim, bound, policy):
        problem = f"p, dim = {dim}, norm_bound = {bound}, length = {bound - 1}"
        return sizes[problem, policy, 0].regret[-1]

    lines = drawn(sizes, parameter="norm_bound")
    assert len(lines) == 2 * 5
    assert lines["b, dim = 3"] == [[bound, regret(3, bound, "b")] for bound in (3, 5)]
    assert lines["a, dim = 2, exploration = 1, radius = r2cs"] == [
        [bound, regret(2, bound, "a, exploration = 1, radius = r2cs")] for bound in (3, 5)
    ]
    lines = drawn(sizes, "p, dim = 3, norm_bound = 5, length = 4", parameter="exploration")
    assert list(lines) == ["a, radius = r2cs", "a, radius = mixture", "b"]
    assert lines["a, radius = mixture"] == [
        [x, regret(3, 5, f"a, exploration = {x}, radius = mixture")] for x in (0.01, 1)
    ]


def test_the_figure_has_a_panel_for_each_argument_that_moves_on_its_own(sizes):
    panels = sweep_panels(sizes)
    assert panels[:2] == [("p", "problem.dim"), ("p", "problem.norm_bound")]
    assert [name for _, name in panels[2:]] == ["policy.exploration"] * 4 + ["policy.radius"] * 4


def test_a_name_that_a_problem_and_a_policy_share_needs_its_owner():
    problems = {"p": Sweep(PLANE, norm_bound=[3, 4])}
    policies = {"a": Sweep(lb.LaplaceUCB, norm_bound=[1, 9])}
    results = Experiment(problems, policies, seeds=1).run(workers=1, progress=False)
    with pytest.raises(ValueError, match=r"valid: problem\.norm_bound, policy\.norm_bound"):
        drawn(results, parameter="norm_bound")
    assert list(drawn(results, parameter="policy.norm_bound")) == [
        "a, problem.norm_bound = 3",
        "a, problem.norm_bound = 4",
    ]


def test_a_swept_problem_shares_its_kept_runs_with_a_plain_one(tmp_path):
    for problem in PLANE, Sweep(PLANE, norm_bound=[3, 4]):
        experiment = Experiment({"p": problem}, {"a": lb.LaplaceUCB}, seeds=1)
        experiment.run(tmp_path, workers=1, progress=False)
    assert len(list((tmp_path / "runs").iterdir())) == 2


def test_an_environment_that_is_made_has_no_arguments_left():
    with pytest.raises(ValueError, match="n_arms cannot be swept in an environment that is"):
        Sweep(PLANE, n_arms=[2, 3])


@pytest.mark.parametrize(("dim", "outcomes"), [(1, 1), (5, 1), (2, 4)])
def test_a_random_logit_has_the_size_and_length_asked_for(dim, outcomes):
    world, same, other = (
        random_logit(dim=dim + 1, outcomes=outcomes, length=3, seed=seed) for seed in (0, 0, 1)
    )
    assert np.atleast_2d(world.theta).shape == (outcomes, dim + 1)
    assert np.linalg.norm(world.theta) == pytest.approx(3)
    assert (world.rewards * outcomes).tolist() == list(range(1, outcomes + 1))
    assert (world.theta == same.theta).all()
    assert (world.theta != other.theta).all()


def command(folder, text, flags):
    (folder / "e.toml").write_text(text)
    arguments = ["run", str(folder / "e.toml"), "--out", str(folder), "--workers", "1"]
    return CliRunner().invoke(main, [*arguments, *flags.split()])


def test_the_command_line_sweeps_and_records(tmp_path):
    text = TEXT.replace("FreshArms", "random_logit").replace("theta = [2, 1]", "outcomes = 5")
    flags = "--sweep outcomes=1,2 --sweep exploration=.5 --sweep radius=r2cs,mixture"
    flags += " --record error --record-every 15"
    result = command(tmp_path, text.replace("OFULogPlus", "OptimisticMNL"), flags)
    assert "records.csv, figure.png, tradeoff.png, sweep.png and records.png" in result.stdout
    table = pd.read_csv(tmp_path / "records.csv")
    swept = table[["problem.outcomes", "policy.exploration", "policy.radius", "round"]]
    assert swept.to_numpy().tolist() == [
        [outcomes, 0.5, radius, rounds]
        for outcomes in (1, 2)
        for radius in ("r2cs", "mixture")
        for rounds in (15, 20)
    ]


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("--sweep dim=2,4", "no problem takes dim"),
        ("--sweep n_arm=2,4", "nearest is 'n_arms'"),
        ("--sweep policy.n_arms=2", "unknown argument"),
        ("--sweep n_arms", "must read NAME=VALUE"),
        ("--sweep n_arms=,", "is empty"),
        ("--sweep n_arms=2 --sweep n_arms=3", "given twice"),
        ("--sweep n_arms=2,many", "n_arms is 'many'"),
        ("--sweep theta=[1,2],[1,2]", "lists '[1, 2]' twice"),
        ("--record error,radios", "did you mean 'radius'"),
    ],
)
def test_a_mistake_in_a_flag_is_named(tmp_path, flags, message):
    result = command(tmp_path, TEXT, flags)
    assert result.exit_code != 0
    assert message in result.stderr


def test_the_bundled_sweep_varies_each_size_with_a_truth_of_length_s_minus_1():
    bundled = Experiment.bundled("scaling")
    for problem in expand(bundled.problems)[0].values():
        length = np.linalg.norm(problem.environment(seed=0).theta)
        assert length == pytest.approx(problem.norm_bound - 1)
    short = {label: Sweep(each, horizon=[2]) for label, each in bundled.problems.items()}
    table = Experiment(short, bundled.policies, seeds=1).run(workers=1, progress=False).summary()
    assert table[["problem.dim", "problem.norm_bound", "problem.outcomes"]].nunique().min() == 4
