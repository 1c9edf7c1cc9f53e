"""Finished runs are reused, and never once anything behind them has changed."""

import os
import subprocess
import sys
import threading
from dataclasses import replace
from functools import partial

import numpy as np
import pytest

import logitbandit as lb
from logitbandit.environments import FreshArms
from logitbandit.experiments import Experiment, Problem, _fingerprint, _workers
from logitbandit.experiments._fingerprint import Fingerprint
from logitbandit.experiments._job import Job

PLANE = Problem(FreshArms([2, 1]), horizon=20, norm_bound=3)

# The policy plays the sum of seven numbers, each of which it reaches by another route.
FILES = {
    "experiment.toml": """
        seeds = 2
        [problems.p]
        environment = "FreshArms"
        theta = [1]
        horizon = 3
        norm_bound = 2
        [policies.a]
        policy = "own_policy:Mine"
        option = 0 #option
    """,
    "own_policy.py": """
        import dataclasses, enum, functools, logging, pathlib
        import numpy as np
        import own_helper
        LOG, CONSTANT = logging.getLogger(__name__), np.array([0]) #constant
        class Kind(enum.Enum):
            ONE = 1
        @dataclasses.dataclass
        class Mine(own_helper.Base):
            option: int
            def select(self, arms):
                import own_late
                LOG.debug("%s %s", Kind.ONE, "x" in {"a", "b", "c"})
                stored = int(pathlib.Path(__file__).with_name("number.txt").read_text()[0])
                total = self.option + CONSTANT[0] + own_helper.helped() + self.inherited
                return total + stored + own_late.LATE + 0 #method
    """,
    "own_helper.py": """
        import functools
        @functools.cache
        def helped():
            return 0 #helper
        class Base:
            @property
            def inherited(self):
                return 0 #base
            def update(self, arm, outcome):
                pass
    """,
    "own_late.py": "LATE = 0 #late",
    "number.txt": "0 #data",
}


def write_files(folder, raised="nothing"):
    for name, text in FILES.items():
        text = text.replace("\n        ", "\n").replace(f"0 #{raised}", "1 #")
        (folder / name).write_text(text.replace(f"0]) #{raised}", "1]) #"))
    return folder / "experiment.toml"


@pytest.fixture
def made(monkeypatch):
    """The names of the runs that are really made."""
    names, run = [], Job.run
    monkeypatch.setattr(Job, "run", lambda job: names.append(job.name) or run(job))
    return names


def run(folder, problem=PLANE, policy=lb.OFULogPlus, label="a", seeds=1, **options):
    experiment = Experiment({"p": problem}, {label: policy}, seeds=seeds)
    return experiment.run(folder, workers=1, progress=False, **options)


def test_only_missing_runs_are_made(tmp_path, made):
    first = run(tmp_path)["p", "a", 0]
    kept = run(tmp_path, label="renamed", seeds=2)["p", "renamed", 0]
    assert made == [("p", "a", 0), ("p", "renamed", 1)]
    np.testing.assert_equal(vars(kept), vars(first))
    assert kept.choices.dtype == first.choices.dtype


def test_a_damaged_run_is_made_again(tmp_path, made):
    run(tmp_path)
    (path,) = (tmp_path / "runs").iterdir()
    path.write_bytes(path.read_bytes()[:-9])
    run(tmp_path)
    run(tmp_path)
    assert len(made) == 2


@pytest.mark.parametrize(
    "change",
    [
        {"problem": replace(PLANE, horizon=21)},
        {"problem": replace(PLANE, norm_bound=4)},
        {"problem": replace(PLANE, environment=FreshArms([2, 1 + 1e-12]))},
        {"policy": partial(lb.OFULogPlus, radius="mixture")},
        {"policy": lb.LaplaceUCB},
        {"seeds": [1]},
        {"fresh": True},
    ],
)
def test_a_changed_setting_runs_again(tmp_path, made, change):
    run(tmp_path)
    run(tmp_path, **change)
    assert len(made) == 2


@pytest.mark.parametrize("part", ["SOURCE_DIGEST", "BUILD"])
def test_a_changed_package_runs_again(tmp_path, made, monkeypatch, part):
    run(tmp_path)
    monkeypatch.setattr(_fingerprint, part, "another")
    run(tmp_path)
    assert len(made) == 2


def test_a_worker_with_another_package_refuses():
    with pytest.raises(ValueError, match="another version"):
        _workers._run_packed(("p", "a", 0), b"", "another")


@pytest.mark.parametrize(
    ("route", "workers"),
    [(route, 1) for route in ("option", "constant", "method", "helper", "base", "late", "data")]
    + [("helper", 2)],
)
def test_an_edit_behind_a_users_class_takes_effect(tmp_path, route, workers):
    for raised, choice in ("nothing", 0), (route, 1):
        experiment = Experiment.from_toml(write_files(tmp_path, raised))
        results = experiment.run(tmp_path, workers=workers, progress=False)
        assert [run.choices.tolist() for run in results.values()] == [[choice] * 3] * 2


def test_a_users_class_has_one_digest_in_every_process(tmp_path):
    path = write_files(tmp_path)
    code = (
        "import sys; from logitbandit.experiments import Experiment, _fingerprint as f;"
        "print(f.Fingerprint(Experiment.from_toml(sys.argv[1]).policies).digest)"
    )
    environment = os.environ | {"PYTHONHASHSEED": "1"}
    printed = subprocess.check_output(
        [sys.executable, "-c", code, path], env=environment, text=True
    )
    experiment = Experiment.from_toml(path)
    experiment.run(workers=1, progress=False)
    assert printed.strip() == Fingerprint(experiment.policies).digest


def test_closures_and_code_without_a_file_are_told_apart():
    def radius(gap):
        return partial(lb.OFULogPlus, radius=lambda t: gap)

    def typed_in(text):
        return eval(text, {"__name__": "__main__"})

    values = [radius(1), radius(2), typed_in("lambda t: t + 1"), typed_in("lambda t: t - 1")]
    assert len({Fingerprint(value).digest for value in values}) == 4
    assert Fingerprint(radius(1)).digest == Fingerprint(values[0]).digest


def test_what_cannot_be_read_counts_as_changed(tmp_path, made):
    lock = threading.Lock()
    for _ in range(2):
        with pytest.warns(UserWarning, match="'a' cannot be resumed.*lock"):
            run(tmp_path, policy=lambda dim: lock and lb.OFULogPlus(dim, 3))
    assert len(made) == 2
