"""Every name, argument, command and flag of every release is still there."""

import copy
import inspect
import json

import pytest

from releases.interface import breaks, describe, public_names
from releases.samples import FIXTURES

RECORDS = sorted(FIXTURES.glob("releases/*/interface.json"))
FIT = "logitbandit.logs.fit"


def test_every_release_is_on_record():
    assert {"0.1.0", "0.2.0"} <= {path.parent.name for path in RECORDS}


@pytest.mark.parametrize("path", RECORDS, ids=lambda path: path.parent.name)
def test_nothing_released_is_broken(path):
    assert breaks(json.loads(path.read_text()), describe()) == []


@pytest.mark.parametrize("name", [name for name, each in public_names().items() if callable(each)])
def test_the_source_of_every_class_and_function_is_found(name):
    member = public_names()[name]
    keyword = "class" if inspect.isclass(member) else "def"
    assert f"{keyword} {member.__name__}" in inspect.getsource(member)


@pytest.mark.parametrize(
    ("name", "parameter", "change", "message"),
    [
        (FIT, "log", {"ways": ["position 1", "keyword"]}, "log lost position 0"),
        (FIT, "epsilon", {"default": "0.1"}, "epsilon has another default"),
        (FIT, "new", {"required": True}, "new is now required"),
        ("$ logitbandit fit", "--decimal", {"ways": ["with a value"]}, "--decimal lost choice ."),
        ("$ logitbandit fit", "--item", {"required": True}, "--item is now required"),
        (FIT, "new", {"required": False}, None),
        (FIT, "reward", {"required": False, "default": "None"}, None),
    ],
)
def test_breaks_are_told_from_additions(name, parameter, change, message):
    released = describe()
    changed = copy.deepcopy(released)
    changed[name]["parameters"].setdefault(parameter, {}).update(change)
    found = breaks(released, changed)
    assert len(found) == (message is not None)
    assert all(message in each for each in found)


def test_removals_are_noticed():
    released = describe()
    changed = copy.deepcopy(released)
    del changed["logitbandit.OFULogPlus.rank"]
    del changed["$ logitbandit run"]["parameters"]["--no-progress"]
    changed["logitbandit.LaplaceUCB"]["bases"].remove("Policy")
    assert sorted(breaks(released, changed)) == [
        "$ logitbandit run: --no-progress is gone",
        "logitbandit.LaplaceUCB: no longer derives from Policy",
        "logitbandit.OFULogPlus.rank is gone",
    ]
