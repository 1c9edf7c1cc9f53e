"""What every release pickled still opens, whole. See releases/record.py."""

import json
import pickle
import subprocess
import sys

import pytest

from fixtures.make import ARMS
from logitbandit._archive import VERSION
from releases.interface import public_names
from releases.samples import FIXTURES, answers, samples

RELEASES = sorted(FIXTURES.glob("releases/*"))
RECORDED = {
    f"{folder.name}/{name}": expected
    for folder in RELEASES
    for name, expected in json.loads((folder / "answers.json").read_text()).items()
}
del RECORDED["0.2.0/AdaptiveUCB"]["use"]["scores"]  # its index is no part of what it stored
POLICIES = [name for name, expected in RECORDED.items() if "draws" in (expected["use"] or ())]
SOLVER_TOLERANCE = 1e-4  # another CPU build, or another solver, stops at another point


def opened(name):
    return pickle.loads((FIXTURES / "releases" / f"{name}.pickle").read_bytes())


def assert_still_says(actual, expected, where=""):
    """A later release may add attributes and columns, and take none away."""
    if isinstance(expected, dict):
        for key, value in expected.items():
            assert_still_says(actual[key], value, f"{where}/{key}")
    elif isinstance(expected, list):
        assert len(actual) == len(expected), where
        for ours, theirs in zip(actual, expected, strict=True):
            assert_still_says(ours, theirs, where)
    elif isinstance(expected, float):
        close = pytest.approx(expected, rel=SOLVER_TOLERANCE, abs=SOLVER_TOLERANCE, nan_ok=True)
        assert actual == close, where
    else:
        assert actual == expected, where


@pytest.mark.may_warn(
    "held back",
    "lies far above",
    "outside the fitted range",
    "share one effect",
    "take the fitted mean",
    "was learnt before",
)
@pytest.mark.parametrize("name", RECORDED)
@pytest.mark.parametrize("again", [False, True], ids=["as it is", "pickled again"])
def test_a_released_pickle_answers_as_it_did(name, again):
    sample = pickle.loads(pickle.dumps(opened(name))) if again else opened(name)
    assert_still_says(answers(sample), RECORDED[name])


@pytest.mark.filterwarnings("ignore::logitbandit.logs.LogWarning")
def test_the_next_release_can_be_recorded():
    for name, sample in samples(FIXTURES / f"v{VERSION}").items():
        pickled = pickle.dumps(sample)
        expected = json.loads(json.dumps(answers(sample)))
        assert_still_says(answers(pickle.loads(pickled)), expected, name)


@pytest.mark.parametrize("name", POLICIES)
def test_a_released_policy_takes_weights(name):
    weighted, repeated = opened(name), opened(name)
    weighted.update(ARMS[0], 1, weight=3)
    repeated.update([ARMS[0]] * 3, [1] * 3)
    assert_still_says(answers(weighted), answers(repeated))


@pytest.mark.parametrize("folder", RELEASES, ids=lambda folder: folder.name)
def test_pickled_classes_and_functions_are_found(folder):
    found = opened(f"{folder.name}/names")
    assert found.items() <= public_names().items()
    assert "logitbandit.logs.TableFile" in found


@pytest.mark.parametrize("name", ["TableFile", "exact", "Greedy"])
def test_a_released_pickle_opens_with_nothing_imported(name):
    script = "import pickle, sys; print(type(pickle.load(sys.stdin.buffer)).__name__)"
    with (FIXTURES / "releases" / "0.1.0" / f"{name}.pickle").open("rb") as file:
        printed = subprocess.check_output([sys.executable, "-c", script], stdin=file, text=True)
    assert printed.strip() == RECORDED[f"0.1.0/{name}"]["class"]
