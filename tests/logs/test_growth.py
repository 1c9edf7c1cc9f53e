"""Items and categories that an update meets for the first time."""

import json
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import logitbandit as lb
from logitbandit import _checks, logs
from logitbandit._archive import read_archive, write_archive
from logitbandit.logs import LogWarning
from logs.shop import ITEMS, shop_log

pytestmark = pytest.mark.may_warn("has the new", left_out=["propensity"])

VERSION_1 = Path(__file__).parents[1] / "fixtures" / "v1"
FIRST = shop_log(1500)
DESCRIBED = pd.DataFrame({"item": ITEMS, "price": [1, 5, 2], "colour": list("rrg")})
every_kind = pytest.mark.parametrize("policy", [None, "OFULogPlus", "LaplaceUCB"])


def fit(log=FIRST, **options):
    return logs.fit(log, reward="click", **options)


def window(rate, rows=400, **cells):
    clicks = np.arange(rows) < rate * rows
    return pd.DataFrame({"item": "7", "device": "desktop", "age": 40, "click": clicks} | cells)


def estimate(model, **cells):
    return model.predict(window(0, 1, **cells)).item()


@every_kind
def test_new_values_get_effects_of_their_own(policy):
    model = fit(policy=policy)
    with pytest.warns(LogWarning, match="'item' has the new 'dud', 'hit'; each now has an effect"):
        model.update(pd.concat([window(0.02, item="dud"), window(0.7, item="hit")]))
    model.update(window(0.6, device="tv"))
    assert estimate(model, item="dud") == pytest.approx(0.02, abs=0.01)
    assert estimate(model, item="hit") == pytest.approx(0.7, abs=0.02)
    assert estimate(model, device="tv") == pytest.approx(0.6, abs=0.02)
    assert model.choose(window(0, 1).drop(columns="item"), seed=0)["item"].item() == "hit"
    assert "(tv vs desktop) x (hit vs" in " ".join(model.effects()["change"])


@every_kind
def test_growing_alone_changes_no_answer(policy):
    model = fit(policy=policy, items=DESCRIBED)
    before, effects = model.predict(FIRST), model.effects()
    model.update(FIRST.head(0), items=pd.DataFrame({"item": ["new"], "price": 3, "colour": "b"}))
    np.testing.assert_allclose(model.predict(FIRST), before, rtol=2e-3)
    assert set(model.effects()["change"]) - set(effects["change"]) >= {"b vs r"}


@pytest.mark.may_warn("no items table describes", "share one effect")
@pytest.mark.parametrize("items", [None, DESCRIBED], ids=["plain", "described"])
def test_an_unseen_item_does_not_inherit_a_dud(items):
    model = fit(items=items)
    model.update(window(0.002, 2000, item="dud"))
    offer = window(0, 2, item=["dud", "unseen"])
    upper = model.choose(offer, top=2).set_index("item")["upper"]
    assert upper["dud"] < 0.01
    assert upper["unseen"] > 0.3


def catalogue_model(**options):
    """Of 40 items whose rates their attributes explain, by device too."""
    draw = np.random.default_rng(1)
    items = pd.DataFrame({"item": range(40), "kind": ["toy", "tool"] * 20, "price": range(40)})
    log = window(0, 8000, item=draw.integers(40, size=8000), age=draw.integers(20, 60, 8000))
    log["device"] = draw.choice(["desktop", "mobile"], 8000)
    tool_on_mobile = log["item"] % 2 * (log["device"] == "mobile")
    log["click"] = draw.random(8000) < 0.4 - 0.008 * log["item"] + 0.3 * tool_on_mobile
    return fit(log, items=items, **options)


@pytest.mark.may_warn("no items table describes", "share one effect")
@pytest.mark.parametrize("rate", [0.005, 0.8])
def test_undescribed_newcomers_do_not_pass_their_rates_on(rate):
    model = catalogue_model()
    before = estimate(model, item="unseen")
    model.update(window(rate, 2000, item="first"))
    assert estimate(model, item="unseen") == pytest.approx(before, abs=0.04)


LATE = pd.DataFrame({"item": ["late"], "kind": "tool", "price": 1})
LATE_ROWS = window(
    0.5, 600, item="late", device=["desktop", "mobile"] * 300, age=[20, 31, 52] * 200
)


@pytest.mark.may_warn("no items table describes")
@pytest.mark.parametrize("interactions", [None, [("age", "price"), ("age", "kind")]], ids=str)
@pytest.mark.parametrize("in_log", [False, True])
def test_an_item_described_late_ends_as_if_described_at_once(interactions, in_log):
    late, prompt = (catalogue_model(interactions=interactions) for _ in range(2))
    for model, items in (late, None), (prompt, LATE):
        model.update(LATE_ROWS, items=items)
        if in_log:
            model.update(LATE_ROWS.head(1).merge(LATE))
        else:
            model.update(LATE_ROWS.head(0), items=LATE)
    np.testing.assert_allclose(late.predict(LATE_ROWS), prompt.predict(LATE_ROWS), atol=2e-3)
    assert late.policy.n_observations == prompt.policy.n_observations


@pytest.mark.may_warn("take the fitted mean")
def test_a_changing_attribute_that_was_last_missing_rewrites_no_history():
    model = catalogue_model()
    model.update(LATE_ROWS.assign(kind="tool", price=[30] * 599 + [None]))
    before = model.policy.estimate
    model.update(LATE_ROWS.head(0), items=LATE)
    np.testing.assert_allclose(model.policy.estimate, before, atol=1e-3)


@pytest.mark.may_warn(
    "never shows", "no items table describes", "outside the fitted range", "seems to have learnt"
)
def test_late_attributes_that_cannot_be_learnt_are_reported():
    model, dense = catalogue_model(), fit(policy="LaplaceUCB", items=DESCRIBED)
    model.update(LATE_ROWS)
    for ask in (
        lambda: model.predict(LATE_ROWS, items=LATE),
        lambda: model.choose(LATE_ROWS.head(1).merge(LATE)),
        lambda: model.choose(LATE_ROWS.drop(columns="item"), items=LATE),
        lambda: logs.evaluate(LATE_ROWS.assign(propensity=1), model, items=LATE),
    ):
        with pytest.warns(LogWarning, match="knows 'late' without 'kind', 'price'.*`update` first"):
            ask()
    dense.update(LATE_ROWS)
    with pytest.warns(LogWarning, match="count twice, so fit again"):
        dense.update(LATE_ROWS.head(0), items=LATE)


def test_a_new_item_starts_from_its_attributes():
    draw = np.random.default_rng(0)
    items = pd.DataFrame({"item": range(40), "kind": ["toy", "tool"] * 20})
    log = pd.DataFrame({"item": draw.integers(40, size=6000), "young": draw.random(6000) < 0.5})
    model = fit(
        log.assign(click=draw.random(6000) < np.where(log["young"] ^ log["item"] % 2, 0.5, 0.1)),
        items=items,
    )
    model.update(log.head(0).assign(click=0), items=pd.DataFrame({"item": ["a"], "kind": ["toy"]}))
    rates = model.predict(pd.DataFrame({"item": "a", "young": [True, False]}))
    np.testing.assert_allclose(rates, [0.5, 0.1], atol=0.05)


@pytest.mark.may_warn("no items table describes")
def test_a_grown_model_is_saved_whole(tmp_path):
    model, later = fit(items=DESCRIBED), window(0.3, item="new", device="tv")
    model.update(later)
    model.save(tmp_path / "m")
    loaded = logs.load(tmp_path / "m")
    for each in model, loaded:
        each.update(window(0.1, item="newer"))
    pd.testing.assert_frame_equal(loaded.effects(), model.effects(), rtol=1e-4)


def test_a_dense_policy_grows_up_to_its_caps(monkeypatch):
    model = fit(policy="LaplaceUCB")
    with pytest.warns(LogWarning, match="outside the 50 known categories share one effect"):
        model.update(window(0.1, 60, device=[f"d{n}" for n in range(60)]))
    dim = model.policy.dim
    monkeypatch.setattr(_checks, "MAX_PARAMETERS", dim + 2 * 52 + 10)
    with pytest.warns(LogWarning, match="outside the 5 known categories share one effect"):
        model.update(window(0.1, 3, item=list("xyz")))
    assert (model.policy.dim, model.policy.n_observations) == (dim + 2 * 52, 1563)


@pytest.mark.may_warn("presses on the norm bound")
def test_an_exact_policy_that_grows_slow_says_so():
    model = fit(policy="OFULogPlus")
    with pytest.warns(LogWarning, match="grows to 178 parameters, at which OFULogPlus"):
        model.update(window(0.5, 40, item=range(100, 140)))


def test_growth_beyond_the_limit_is_refused_whole():
    model, names = fit(), [f"n{n}" for n in range(1500)]
    before = model.effects()
    with pytest.raises(ValueError, match=r"over the limit of 2,097,152; .*`exclude` option"):
        model.update(window(0.1, 1500, item=names, device=names))
    pd.testing.assert_frame_equal(model.effects(), before)


@pytest.mark.parametrize("fault", ["cell", "interrupt"])
def test_a_failed_update_adds_no_item(fault, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    model = fit()
    before = model.effects()
    monkeypatch.setattr(lb.AdaptiveUCB, "_update_from_values", interrupt)
    with pytest.raises(ValueError if fault == "cell" else KeyboardInterrupt):
        model.update(window(0.1, item="new", age="old" if fault == "cell" else 40))
    pd.testing.assert_frame_equal(model.effects(), before)


@every_kind
def test_a_repeated_log_is_noticed_across_growth(policy, recwarn):
    model, logs_sent = fit(policy=policy), [window(0.1, item=name) for name in "xy"]
    for log in logs_sent:
        model.update(log)
    assert not [warning for warning in recwarn if "twice" in str(warning.message)]
    for log in FIRST, *logs_sent:
        with pytest.warns(LogWarning, match="count twice"):
            model.update(log)


@pytest.mark.may_warn(
    "no items table describes", "outside the fitted range", "take the fitted mean"
)
@pytest.mark.parametrize("name", ["exact", "laplace", "multinomial"])
def test_a_version_1_model_grows(name, tmp_path):
    path = tmp_path / "m"
    path.write_bytes((VERSION_1 / f"{name}.lb").read_bytes())
    expected = json.loads((VERSION_1 / "expected.json").read_text())
    later = window(0.5, item="new", did=["none", "buy", "spam", "none"] * 100)
    logs.update(path, later)
    model = logs.load(path)
    assert estimate(model, item="new") == pytest.approx(
        1 if name == "multinomial" else 0.5, abs=0.02
    )
    known = model.predict(pd.DataFrame(expected["rows"]).head(3))
    np.testing.assert_allclose(known, expected["models"][name]["predict"][:3], atol=0.05)


def test_a_log_that_version_1_read_as_other_is_noticed_after_growth(tmp_path):
    kind, header, arrays = read_archive(VERSION_1 / "laplace.lb")
    header["digests"].append("0301aa83b2f11343")  # what release 0.1.0 stores after learning `later`
    write_archive(tmp_path / "m", kind, header, arrays)
    model, later = logs.load(tmp_path / "m"), window(0.1, device="tv")
    model.update(window(0.2, device="watch"))
    with pytest.warns(LogWarning, match="count twice"):
        model.update(later)
