"""The choice of CPU build, and what importing the package loads."""

import json
import os
import subprocess
import sys

import numpy as np
import pytest

import logitbandit as lb
from logitbandit._native import usable_builds
from reference import sampling


def run(code, build=""):
    environment = os.environ | {"LOGITBANDIT_CPU": build}
    return subprocess.run(
        [sys.executable, "-c", code], env=environment, capture_output=True, text=True
    )


def loaded_modules(build=""):
    return run("import sys, logitbandit; print(*sys.modules)", build).stdout.split()


@pytest.mark.parametrize("build", ["", *usable_builds()])
def test_one_core_is_loaded_and_it_is_the_one_asked_for_or_the_fastest(build):
    expected = {"baseline": "_core", "avx2": "_core_avx2"}[build or usable_builds()[-1]]
    cores = [name for name in loaded_modules(build) if name.startswith("logitbandit._core")]
    assert cores == [f"logitbandit.{expected}"]


def test_an_unknown_build_is_refused():
    assert "LOGITBANDIT_CPU is 'avx9'" in run("import logitbandit", "avx9").stderr


def test_importing_loads_no_library_but_numpy():
    def libraries(modules):
        return {name.split(".")[0] for name in modules} - sys.stdlib_module_names

    with_numpy = run("import sys, numpy.random; print(*sys.modules)").stdout.split()
    assert libraries(loaded_modules()) - libraries(with_numpy) == {"logitbandit"}


@pytest.mark.parametrize("build", usable_builds())
@pytest.mark.parametrize("outcomes", [1, 3])
def test_a_saved_policy_scores_alike_under_every_build(build, outcomes, tmp_path):
    X, y, _ = sampling.history(np.random.default_rng(0), 700, 7, outcomes)
    policy = lb.OptimisticMNL(7, 4, np.linspace(1, -1, outcomes), radius="mixture")
    policy.update(X, y)
    policy.select(X[:20])
    policy.save(tmp_path / "policy.lb")
    code = f"import logitbandit as lb; policy = lb.load({str(tmp_path / 'policy.lb')!r});"
    result = run(f"{code} print(policy.scores({X[:5].tolist()}).tolist())", build)
    assert json.loads(result.stdout) == pytest.approx(policy.scores(X[:5]), abs=1e-6)
