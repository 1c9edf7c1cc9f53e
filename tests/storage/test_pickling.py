"""Pickles carry the versioned format, and name no private class or function."""

import copy
import pickle

import numpy as np
import pytest

import logitbandit as lb
from logitbandit import _archive, logs
from logs.shop import shop_log
from policies.zoo import assert_same_behaviour, every_policy
from releases.interface import pickled_members, public_names
from releases.samples import FIXTURES, CountingPolicy, samples, with_hooks

pytestmark = [pytest.mark.usefixtures("either_side"), pytest.mark.may_warn(left_out=["propensity"])]


@pytest.fixture
def model():
    return logs.fit(shop_log(200), reward="click", seed=0)


@pytest.mark.may_warn("take the fitted mean")
def test_pickles_name_only_public_members_of_the_library():
    public = [value for value in public_names().values() if callable(value)]
    assert pickled_members([samples(FIXTURES / f"v{_archive.VERSION}"), public]) == set(public)


@every_policy
def test_a_pickled_policy_holds_its_saved_file(recipe, tmp_path):
    policy = recipe.trained()
    # A guard may wrap what no file can hold, so it pickles that apart from its own arrays.
    getattr(policy, "policy", policy).save(tmp_path / "policy")
    assert (tmp_path / "policy").read_bytes() in pickle.dumps(policy)


def test_a_pickle_from_a_newer_format_asks_for_an_upgrade(model, monkeypatch):
    with monkeypatch.context() as later_release:
        later_release.setattr(_archive, "VERSION", _archive.VERSION + 1)
        stored = model._state, model.policy, CountingPolicy("mine")
        pickles = list(map(pickle.dumps, stored))
    for content in pickles:
        with pytest.raises(ValueError, match=r"the pickle has format version .*upgrade"):
            pickle.loads(content)


def test_a_damaged_pickle_is_refused():
    policy = lb.OFULogPlus(1, 3)
    policy.update([0.123], 1)
    content = pickle.dumps(policy).replace(np.float64(0.123).tobytes(), np.float64(0.5).tobytes())
    with pytest.raises(ValueError, match="checksum"):
        pickle.loads(content)


def test_a_model_too_large_for_a_file_can_still_be_pickled(model, monkeypatch):
    monkeypatch.setattr(_archive, "MAX_FILE_BYTES", 100)
    monkeypatch.setattr(_archive, "MAX_JSON_BYTES", 100)
    twin, rows = pickle.loads(pickle.dumps(model)), shop_log(5)
    assert twin.predict(rows).tolist() == pytest.approx(model.predict(rows).tolist())


def test_a_model_and_its_policy_stay_one_object(model):
    model.policy.owner = model
    twin, policy = pickle.loads(pickle.dumps((model, model.policy)))
    assert twin.policy is policy
    assert policy.owner is twin


def test_a_subclass_of_model_keeps_its_own_way_of_pickling(model):
    twin, rows = pickle.loads(pickle.dumps(with_hooks(model))), shop_log(5)
    assert twin.label == "MINE"
    assert twin.predict(rows).tolist() == pytest.approx(model.predict(rows).tolist())


class OwnRadius(lb.OFULogPlus):
    def __init__(self):
        super().__init__(3, 4, radius=self.gap, seed=0)
        self.least = 2.0

    def gap(self, t):
        return self.least + np.log(t)


def test_a_subclass_may_be_its_own_radius():
    policy = OwnRadius()
    twin = copy.deepcopy(policy)
    assert twin.radius.__self__ is twin
    assert_same_behaviour(policy, twin)


def test_a_subclass_is_pickled_and_not_saved(tmp_path):
    with pytest.raises(TypeError, match=r"CountingPolicy is not a policy .*pickle it"):
        CountingPolicy("mine").save(tmp_path / "policy")
