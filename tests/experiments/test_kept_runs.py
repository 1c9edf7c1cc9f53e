"""Finished runs are reused, and never once anything behind them has changed."""

import compileall
import importlib
import os
import runpy
import subprocess
import sys
import threading
from contextlib import suppress
from dataclasses import replace
from functools import partial
from unittest import mock

import numpy as np
import pytest

import logitbandit as lb
from logitbandit import _cluster
from logitbandit.environments import FreshArms
from logitbandit.experiments import Experiment, Problem, _fingerprint, _workers
from logitbandit.experiments._job import Job

QUIET = {"workers": 1, "progress": False}
PLANE = Problem(FreshArms([2, 1]), horizon=20, norm_bound=3)

# The policy plays the sum of six numbers, each of which it reaches by another route.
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
        import dataclasses, enum, functools, logging, pathlib, re, typing
        import numpy as np
        from scipy.special import expit
        import own_helper
        LOG, CONSTANT = logging.getLogger(__name__), np.array([0]) #constant
        PATTERN, NUMBER, T = re.compile("a+"), int | None, typing.TypeVar("T")
        class Kind(enum.Enum):
            ONE = 1
        @functools.cache
        def stored():
            return int(pathlib.Path(__file__).with_name("number.txt").read_text()[0])
        @dataclasses.dataclass
        class Mine(own_helper.Base, typing.Generic[T]):
            option: int | None
            def select(self, arms):
                import math
                LOG.debug("", Kind.ONE, "x" in {"a", "b", "c"}, PATTERN, NUMBER, expit(math.e))
                total = self.option + CONSTANT[0] + own_helper.helped(2) + self.inherited
                return total + stored() + 0 #method
    """,
    "own_helper.py": """
        import functools
        @functools.cache
        def helped(depth):
            return helped(depth - 1) if depth else 0 #helper
        class Base:
            @functools.cached_property
            def inherited(self):
                return 0 #base
            def update(self, arm, outcome):
                pass
    """,
    "script.py": """
        import pathlib
        from scipy.stats import norm
        from logitbandit.experiments import Experiment
        class Scripted:
            def select(self, arms) -> int | None:
                return int(norm.rvs() > 0)
            def update(self, arm, outcome):
                pass
        folder = pathlib.Path(__file__).parent
        experiment = Experiment.from_toml(folder / "experiment.toml")
        experiment.policies["b"] = Scripted
        experiment.run(folder, workers=1, progress=False)
    """,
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


def choices(results):
    return {choice for run in results.values() for choice in run.choices}


def run(folder, problem=PLANE, policy=lb.OFULogPlus, label="a", seeds=1, **options):
    experiment = Experiment({"p": problem}, {label: policy}, seeds=seeds)
    return experiment.run(folder, **QUIET, **options)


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


def test_a_worker_with_another_package_refuses(monkeypatch):
    work = _cluster.for_workers(abs)
    assert work(-1) == 1
    monkeypatch.setattr(_cluster, "source_digest", lambda: "another")
    with pytest.raises(ValueError, match="another version"):
        work(-1)


def test_another_process_resumes_ordinary_code(tmp_path, made):
    """The script is run here first, and there from the bytecode of its modules."""
    script = write_files(tmp_path).with_name("script.py")
    experiment = Experiment.from_toml(tmp_path / "experiment.toml")
    experiment.run(tmp_path, **QUIET)
    runpy.run_path(str(script), run_name="__main__")
    kept = {path: path.stat().st_mtime_ns for path in (tmp_path / "runs").iterdir()}
    assert len(kept) == len(made) == 4
    compileall.compile_dir(tmp_path, quiet=True)
    subprocess.run([sys.executable, script], env=os.environ | {"PYTHONHASHSEED": "1"}, check=True)
    assert {path: path.stat().st_mtime_ns for path in (tmp_path / "runs").iterdir()} == kept


def test_a_worker_runs_the_code_that_is_loaded_and_an_edit_since_counts(tmp_path, monkeypatch):
    experiment = Experiment.from_toml(write_files(tmp_path))
    write_files(tmp_path, "helper")
    with monkeypatch.context() as patch:
        patch.setattr(_workers, "_on_processes", workers_without_users_modules)
        assert choices(experiment.run(tmp_path, workers=2, progress=False)) == {0}
    reread = Experiment.from_toml(tmp_path / "experiment.toml")
    assert choices(reread.run(tmp_path, **QUIET)) == {1}


def workers_without_users_modules(tasks, _workers_wanted):
    with mock.patch.dict(sys.modules, own_policy=None, own_helper=None):
        return [_workers._run_packed(*task) for task in tasks]


def test_a_cache_filled_from_an_older_file_is_emptied(tmp_path):
    experiment = Experiment.from_toml(write_files(tmp_path))
    experiment.run(tmp_path, **QUIET)
    write_files(tmp_path, "data")
    assert choices(experiment.run(tmp_path, **QUIET)) == {1}


def test_a_global_set_at_run_time_counts(tmp_path):
    experiment = Experiment.from_toml(write_files(tmp_path))
    experiment.run(tmp_path, **QUIET)
    sys.modules["own_policy"].CONSTANT[0] = 2
    assert choices(experiment.run(tmp_path, **QUIET)) == {2}


def test_source_text_counts_where_nothing_refers_to_it(tmp_path, made):
    Experiment.from_toml(path := write_files(tmp_path)).run(tmp_path, **QUIET)
    with (tmp_path / "own_policy.py").open("a") as file:
        file.write("\nFOUND_BY_EVAL = 1")
    Experiment.from_toml(path).run(tmp_path, **QUIET)
    assert len(made) == 4


def test_a_notebooks_code_resumes_until_it_changes(tmp_path, made):
    def typed_in(cell, text):
        return eval(compile(text, cell, "eval"), {"__name__": "__main__"})

    def closure(gap):
        return lambda t: gap

    radii = [
        typed_in("<cell 1>", "lambda t: t + 1"),
        typed_in("<cell 2>", "lambda t: t + 1"),
        typed_in("<cell 1>", "lambda t: t * 1"),
        *map(closure, [1, 2, 1]),
    ]
    for index, radius in enumerate(radii):
        run(tmp_path, policy=partial(lb.OFULogPlus, radius=radius), label=str(index))
    assert [label for _, label, _ in made] == ["0", "2", "3", "4"]


def holding_a_lock(dim, lock=threading.Lock()):  # noqa: B008
    return lb.OFULogPlus(dim, 3)


def importing_late(dim):
    import reference  # noqa: F401

    return lb.OFULogPlus(dim, 3)


def importing_what_is_absent(dim):
    with suppress(ImportError):
        import not_yet_on_the_path  # noqa: F401
    return lb.OFULogPlus(dim, 3)


def importing_by_name(dim):
    return importlib.import_module("logitbandit").OFULogPlus(dim, 3)


@pytest.mark.parametrize(
    ("policy", "reason"),
    [
        (holding_a_lock, "lock.*inside the class"),
        (importing_late, "importing_late imports code"),
        (importing_what_is_absent, "absent imports code"),
        (importing_by_name, "importing_by_name imports code"),
    ],
)
def test_what_cannot_be_followed_is_not_kept(tmp_path, policy, reason):
    with pytest.warns(UserWarning, match=f"'a' cannot be resumed.*{reason}") as caught:
        run(tmp_path, policy=policy, seeds=2)
    assert len(caught) == 1
    assert not list((tmp_path / "runs").iterdir())


def test_a_run_is_not_kept_if_its_file_changed_meanwhile(tmp_path):
    def rewriting(dim, path):
        path.write_text("new")
        return lb.OFULogPlus(dim, 3)

    (path := tmp_path / "data.txt").write_text("old")
    os.utime(path, (0, 0))
    with pytest.warns(UserWarning, match="data.txt changed during the experiment"):
        run(tmp_path, policy=partial(rewriting, path=path))
    assert not list((tmp_path / "runs").iterdir())
