"""The default intervals are too narrow on a bandit's log, and a model of one says so."""

import pickle
import warnings

import numpy as np
import pytest

from logitbandit import logs
from logs.shop import plain_log

WARNING = "if a bandit set them"


def warns(model, **options):
    """Whether both tables warn. They must agree."""
    verdicts = set()
    for table in model.effects, model.item_rates:
        with warnings.catch_warnings(record=True, action="always") as caught:
            table(**options)
        verdicts.add(any(WARNING in str(each.message) for each in caught))
    (verdict,) = verdicts
    return verdict


def with_cells(cells, name="propensity"):
    return plain_log(300).assign(**{name: np.resize(np.array(cells, dtype=object), 300)})


@pytest.mark.may_warn(left_out=["propensity"])
@pytest.mark.parametrize(
    ("cells", "adaptive"),
    [
        ([1 / 3], False),
        ([0.5, None], False),
        (["0.333", "0,3333", "33.3%"], False),
        (["unknown", -1, 0], False),
        ([0.2, 0.4], True),
        (["0,200", "0,400"], True),
        (["20%", "40%"], True),
        ([1], True),
        (np.linspace(0.01, 0.4, 300), True),
    ],
)
def test_only_propensities_that_are_not_uniform_bring_the_warning(cells, adaptive):
    assert warns(logs.fit(with_cells(cells), reward="click")) == adaptive


@pytest.mark.may_warn("has the new", left_out=["propensity"])
def test_a_sure_choice_is_uniform_only_while_there_is_one_item():
    log = with_cells([1]).assign(item="only", device=np.resize(["pc", "phone"], 300))
    model = logs.fit(log, reward="click", features=["item", "device"])
    assert not warns(model)
    model.update(log.assign(item="second"))
    assert warns(model)


@pytest.mark.may_warn("equals a log learnt before", left_out=["probability"])
def test_a_feature_with_a_propensitys_name_brings_none():
    log = with_cells([0.2, 0.4], "probability")
    assert warns(logs.fit(log, reward="click"))
    model = logs.fit(log, reward="click", features=["item", "probability"])
    model.update(log)
    assert not warns(model)


@pytest.mark.may_warn("equals a log learnt before")
def test_excluding_the_propensity_from_the_features_does_not_hide_it():
    options = {"reward": "click", "exclude": ["propensity"]}
    assert warns(logs.fit(with_cells([0.2, 0.4]), **options))
    model = logs.fit(with_cells([1 / 3]), **options)
    model.update(with_cells([0.2, 0.4]))
    assert warns(model)


@pytest.mark.may_warn("shown in the first slot")
@pytest.mark.may_warn("check the feed")
def test_a_model_remembers_that_it_learnt_its_own_choices(tmp_path):
    model = logs.fit(plain_log(3000), reward="click", seed=0)
    assert not warns(model)
    model.update(model.choose(plain_log(50)[["device"]]).assign(click=0))
    model.update(with_cells([1 / 3]))
    model.save(tmp_path / "model.lb")
    assert warns(logs.load(tmp_path / "model.lb"))
    assert warns(pickle.loads(pickle.dumps(model)))


@pytest.mark.may_warn(left_out=["propensity"])
def test_a_kind_that_is_named_or_certified_brings_none():
    log = with_cells([0.2, 0.4])
    model = logs.fit(log, reward="click")
    assert not any(warns(model, intervals=kind) for kind in ("each", "anytime", "certified"))
    assert not warns(logs.fit(log, reward="click", policy="OFULogPlus"))


@pytest.mark.may_warn("unequal propensities")
def test_inspect_says_it_once(command):
    with_cells([0.2, 0.4]).to_csv("log.csv", index=False)
    command("fit", "log.csv", "--reward", "click", "--out", "model.lb")
    assert command("inspect", "model.lb").stderr.count(WARNING) == 1
