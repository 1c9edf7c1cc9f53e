"""Each check finds its fault in the benchmark's logs, and is silent on the sound ones."""

import importlib
import sys
from pathlib import Path

import pytest

from logitbandit.logs._diagnostics import CHECKS

pytestmark = pytest.mark.may_warn("")  # the findings are gathered, and the rest is routine

_before = set(sys.modules)
sys.path.insert(0, str(Path(__file__).parents[2] / "bench" / "logs"))
try:
    study = importlib.import_module("checks")
finally:  # other benchmarks have modules of these names
    del sys.path[0]
    for _name in {"checks", "check_worlds", "made_up"} - _before:
        sys.modules.pop(_name, None)


@pytest.mark.parametrize("fault", study.FAULTS)
def test_a_fault_is_found_in_several_dresses(fault):
    check, make = study.FAULTS[fault]
    assert sum(study.finds(check, study.case_of(make, 10_000, k)) for k in range(5)) >= 3


@pytest.mark.parametrize("kind", study.SOUND)
def test_a_sound_log_has_no_finding(kind, either_side):
    assert not study.found_in(study.case_of(study.SOUND[kind], 4000, 0))


def test_every_check_has_a_fault_to_find():
    assert {check for check, _ in study.FAULTS.values()} == {each.name for each in CHECKS}
