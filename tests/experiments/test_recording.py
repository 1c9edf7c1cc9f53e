"""The radius, the error and the coverage that a run can record."""

import pickle
from functools import partial
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
from matplotlib.figure import Figure

import logitbandit as lb
import reference
from logitbandit.environments import Catalogue, FreshArms, LabelledData
from logitbandit.experiments import Experiment, Problem, plot_record

ALL = ["radius", "error", "covered"]
ARMS = np.array([[1.0, 0], [0, 1], [-0.6, 0.6]])
PLANE = FreshArms([2, 1])
MIXTURE = partial(lb.OFULogPlus, radius="mixture")


@pytest.mark.parametrize(
    ("theta", "rewards"), [([2.0, -1], [1]), ([[2.0, -1]], [1]), ([[2.0, -1], [0, 1]], [1, 0.5])]
)
def test_the_measures_are_those_of_the_rounds_so_far(theta, rewards):
    def gap(t):  # so small that the set sometimes loses the truth
        return 0.1 if t % 2 else 3 + t / 100

    policy = lb.OptimisticMNL(2, 3, rewards, radius=gap, epsilon=0.8, seed=0)
    world = Catalogue(ARMS, theta, rewards=rewards)
    run = lb.simulate(policy, world, 300, seed=0, record=ALL, record_every=67)
    assert run.recorded_rounds.tolist() == [67, 134, 201, 268, 300]
    assert run.radius.tolist() == [gap(t + 1) for t in run.recorded_rounds]
    assert set(run.covered.tolist()) == {True, False}
    for at, rounds in enumerate(run.recorded_rounds):
        X, y = ARMS[run.choices[:rounds]], run.outcomes[:rounds]
        best = reference.fit_mle(X, y, 3, len(rewards))
        assert run.error[at] == pytest.approx(np.linalg.norm(best - theta), abs=1e-5)
        excess = reference.loss(theta, X, y) - reference.loss(best, X, y)
        assert run.covered[at] == (excess <= run.radius[at])


class Jittered(lb.Policy):
    def score(self, arms, rng):
        return arms @ self.estimate + rng.random(len(arms))


@pytest.mark.parametrize(
    ("kind", "record"),
    [(MIXTURE, ALL), (Jittered, ALL), (lb.AdaptiveUCB, ALL), (lb.LaplaceThompson, "error")],
)
@pytest.mark.parametrize("every", [1, 128, 1000])
def test_recording_changes_no_choice(kind, record, every):
    plain, recorded = (
        lb.simulate(kind(2, 3, epsilon=0.1, seed=0), PLANE, 270, seed=0, **options)
        for options in ({}, {"record": record, "record_every": every})
    )
    for name in "choices", "outcomes", "regret":
        np.testing.assert_array_equal(getattr(plain, name), getattr(recorded, name))
    assert recorded.recorded_rounds.tolist() == [*range(every, 270, every), 270]
    assert len(recorded.error) == len(recorded.recorded_rounds)
    assert (recorded.radius is None) == (record == "error")
    assert [plain.recorded_rounds, plain.radius, plain.error, plain.covered] == [None] * 4


def own_policy(**members):
    return SimpleNamespace(select=lambda arms: 0, update=lambda arm, outcome: None, **members)


def test_a_users_policy_needs_only_the_member_that_is_measured():
    run = lb.simulate(own_policy(estimate=[5, 5]), PLANE, 2, record="error")
    assert run.error.tolist() == [5, 5]


@pytest.mark.parametrize(
    ("policy", "world", "options", "message"),
    [
        (lb.LaplaceUCB(2, 3), PLANE, {"record": "radius"}, "confidence_set, and LaplaceUCB has"),
        (lb.AdaptiveUCB(2), PLANE, {"record": ALL}, "none .confidence_set needs .*norm_bound"),
        (own_policy(), PLANE, {"record": "error"}, "'error' needs the policy's estimate"),
        (own_policy(estimate=[1]), PLANE, {"record": "error"}, "estimate has shape"),
        (MIXTURE(2, 3), LabelledData([[1], [1]], [0, 1]), {"record": ALL}, "environment's theta"),
        (MIXTURE(2, 3), PLANE, {"record": "coverage"}, "did you mean 'covered'"),
        (MIXTURE(2, 3), PLANE, {"record": True}, "one of 'radius', 'error', 'covered'"),
        (MIXTURE(2, 3), PLANE, {"record": ALL, "record_every": 0}, "record_every is 0"),
    ],
)
def test_what_cannot_be_recorded_is_refused_before_any_round(policy, world, options, message):
    with pytest.raises((TypeError, ValueError), match=message):
        lb.simulate(policy, world, 5, **options)
    assert getattr(policy, "n_observations", 0) == 0


def run(out=None, policy=MIXTURE, **options):
    problems = {"p": Problem(PLANE, horizon=25, norm_bound=3)}
    return Experiment(problems, {"a": policy}, seeds=3, **options).run(
        out, workers=1, progress=False
    )


def test_kept_runs_hold_what_was_recorded_and_no_other_is_taken_for_them(tmp_path):
    settings = [{}, {"record": "error"}, {"record": ALL}, {"record": ALL, "record_every": 10}]
    for options in settings:
        made, kept = (run(tmp_path, **options)["p", "a", 0] for _ in range(2))
        for name, value in vars(made).items():
            np.testing.assert_array_equal(getattr(kept, name), value, strict=True)
    run(tmp_path, record=ALL[::-1])
    assert len(list((tmp_path / "runs").iterdir())) == 3 * len(settings)


def test_the_tables_and_the_plot_give_means_over_seeds(tmp_path):
    narrow = partial(lb.OFULogPlus, radius=lambda t: 0.8)
    results = pickle.loads(pickle.dumps(run(policy=narrow, record=ALL, record_every=10)))
    errors = np.array([each.error for each in results.values()])
    held = [each.covered.all() for each in results.values()]
    assert results.to_frame()["always_covered"].tolist() == held
    assert results.summary().loc[0, ["radius", "error", "always_covered"]].tolist() == (
        pytest.approx([0.8, errors[:, -1].mean(), np.mean(held)])
    )
    assert "always_covered" in repr(results)
    results.to_csv(tmp_path)
    table = pd.read_csv(tmp_path / "records.csv").query("measure == 'error'")
    expected = np.column_stack([[10, 20, 25], errors.mean(0), errors.std(0, ddof=1) / 3**0.5])
    np.testing.assert_allclose(table[["round", "mean", "standard_error"]], expected)
    (line,) = plot_record(results, "error", ax=Figure().add_subplot()).lines
    np.testing.assert_allclose(line.get_xydata(), expected[:, :2])
    with pytest.raises(ValueError, match="nothing was recorded"):
        plot_record(run())


def test_an_experiment_names_the_policy_that_has_no_set_before_it_runs(tmp_path):
    with pytest.raises(TypeError, match="policy 'a' on problem 'p'"):
        run(tmp_path, lb.LaplaceUCB, record="covered")
    assert not (tmp_path / "runs").exists()
