"""The choice of CPU build, and what importing the package loads."""

import json
import os
import pickle
import platform
import re
import shutil
import subprocess
import sys

import numpy as np
import pytest

import logitbandit as lb
import reference
from logitbandit._native import core, usable_builds
from reference import sampling


def run(code, build=""):
    environment = os.environ | {"LOGITBANDIT_CPU": build}
    return subprocess.run(
        [sys.executable, "-c", code], env=environment, capture_output=True, text=True
    )


def loaded_modules(build=""):
    return run("import sys, logitbandit; print(*sys.modules)", build).stdout.split()


@pytest.mark.parametrize("build", ["", *usable_builds()])
def test_the_kernels_loaded_are_those_asked_for_or_the_fastest(build):
    expected = {
        "baseline": set(),
        "avx2": {"_avx2_kernels"},
        "avx512": {"_avx2_kernels", "_avx512_kernels"},
    }[build or usable_builds()[-1]]
    loaded = {name.removeprefix("logitbandit.") for name in loaded_modules(build)}
    assert loaded & {"_avx2_kernels", "_avx512_kernels"} == expected


@pytest.mark.skipif(
    (sys.platform, platform.machine()) != ("linux", "x86_64") or not shutil.which("objdump"),
    reason="needs GNU's objdump, on x86-64",
)
def test_the_core_has_no_instruction_that_an_old_processor_lacks():
    """A new processor would run it, so no other test can tell. All of AVX's names begin with v."""
    command = ["objdump", "--disassemble", "--no-show-raw-insn", core.__file__]
    names = set(re.findall(r":\t(\w+)", subprocess.check_output(command, text=True)))
    assert "mulpd" in names
    assert not [name for name in names if name.startswith("v")]


def test_an_unknown_build_is_refused():
    assert "LOGITBANDIT_CPU is 'avx9'" in run("import logitbandit", "avx9").stderr


def test_importing_loads_no_library_but_numpy_and_threadpoolctl():
    """The second is one file, and must know of our threads before a user limits them."""

    def libraries(modules):
        return {name.split(".")[0] for name in modules} - sys.stdlib_module_names

    with_numpy = run("import sys, numpy.random; print(*sys.modules)").stdout.split()
    assert libraries(loaded_modules()) - libraries(with_numpy) == {"logitbandit", "threadpoolctl"}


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


@pytest.mark.parametrize("build", usable_builds())
def test_every_build_computes_the_references_derivatives(build, tmp_path):
    """The other tests run one build. These sizes leave every remainder of a vector or a tile."""
    rng = np.random.default_rng(0)
    sizes = [(rows, 1 + rows % 7, 1 + rows % 3) for rows in [*range(1, 42), 255, 256, 257, 600]]
    cases = [sampling.history(rng, *size, length=30) for size in sizes]
    (path := tmp_path / "cases").write_bytes(pickle.dumps(cases))
    code = f"""
import pathlib, pickle, logitbandit as lb
path = pathlib.Path({str(path)!r})
cases = pickle.loads(path.read_bytes())
results = [[f(theta, X, y) for f in (lb.loss, lb.gradient, lb.hessian)] for X, y, theta in cases]
path.write_bytes(pickle.dumps(results))"""
    assert run(code, build).stderr == ""
    for (X, y, theta), results in zip(cases, pickle.loads(path.read_bytes()), strict=True):
        expected = (
            reference.loss(theta, X, y),
            reference.gradient(theta, X, y),
            reference.hessian(theta, X),
        )
        for ours, theirs in zip(results, expected, strict=True):
            np.testing.assert_allclose(np.ravel(ours), np.ravel(theirs), rtol=1e-11, atol=1e-12)
