"""Cells with several tags, and with vectors."""

import json
from contextlib import nullcontext
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from pytest import approx  # noqa: PT013
from scipy.special import expit

from logitbandit import logs
from logitbandit.logs import LogWarning
from logs.shop import plain_log, rates_of

DRAW = np.random.default_rng(5)
TOPICS = ["news", "sport", "fine art", "kid's", "café"]
LIKES = [DRAW.permutation(TOPICS)[: DRAW.integers(4)].tolist() for _ in range(1500)]
TASTES = DRAW.normal(size=(1500, 3)).round(4)
LOG = plain_log(1500)
BY_LIKES = LOG.assign(click=DRAW.random(1500) < [0.6 if "sport" in own else 0.1 for own in LIKES])
BY_TASTE = LOG.assign(click=DRAW.random(1500) < expit(TASTES[:, 1] - 1))


def fit(log, **options):
    return logs.fit(log, reward="click", **options)


@pytest.mark.parametrize(
    "spell",
    [
        list,
        tuple,
        set,
        np.array,
        str,
        json.dumps,
        lambda own: str(np.array(own)),
        "|".join,
        "; ".join,
        ", ".join,
    ],
    ids=["list", "tuple", "set", "array", "python", "json", "numpy", "bar", "semicolon", "comma"],
)
def test_each_tag_has_an_effect_however_it_is_spelt(spell):
    model = fit(BY_LIKES.assign(likes=[spell(own) for own in LIKES]))
    assert model.features == ["item", "device", "likes"]
    assert rates_of(model, likes=spell(TOPICS[1:])) == approx([0.6] * 3, abs=0.2)
    assert rates_of(model, likes=None) == approx([0.1] * 3, abs=0.06)
    effects = model.effects().query("feature == 'likes'").set_index("change")["log_odds"]
    assert set(effects.index) == {f"with {topic} vs without" for topic in TOPICS}
    assert effects["with sport vs without"] == approx(2.6, abs=0.4)


@pytest.mark.parametrize(
    "spell",
    [np.array, np.float32, list, str, lambda own: json.dumps(own.tolist())]
    + [lambda own, mark=mark: mark.join(map(str, own)) for mark in " ,;"],
    ids=["array", "float32", "list", "numpy", "json", "space", "comma", "semicolon"],
)
def test_each_component_has_an_effect_however_it_is_spelt(spell):
    model = fit(BY_TASTE.assign(taste=[spell(own) for own in TASTES]))
    assert rates_of(model, taste=spell(np.array([0, 1.0, 0]))) == approx([0.5] * 3, abs=0.08)
    effects = model.effects().query("feature == 'taste'")
    assert effects["log_odds"].tolist() == approx([0, 1, 0], abs=0.2)


def test_numbered_tags_and_tags_between_spaces():
    numbered = [[TOPICS.index(topic) for topic in own] for own in LIKES]
    spaced = [" ".join(f"t{n}" for n in own) for own in numbered]
    commas = [",".join(str(100 + n) for n in own) for own in numbered]
    for cells, options in (numbered, {}), (commas, {}), (spaced, {"tags": ["likes"]}):
        effects = fit(BY_LIKES.assign(likes=cells), **options).effects()
        assert (effects["feature"] == "likes").sum() == 5


@pytest.mark.may_warn("take the fitted mean")
def test_two_ids_that_read_as_a_decimal_are_reported():
    cells = [",".join(str(TOPICS.index(topic) + 1) for topic in own[:2]) for own in LIKES]
    with pytest.warns(LogWarning, match="stands for two ids, put it in the `tags` option"):
        fit(BY_LIKES.assign(likes=cells))


@pytest.mark.parametrize(
    "cells",
    [
        ["Paris, France", "Lyon, France", "Rome, Italy"],
        ["[deleted]", "[none]", "x"],
        ["a b", "b c", "a c"],
    ],
    ids=lambda cells: cells[0],
)
def test_plain_text_stays_a_category(cells):
    effects = fit(LOG.assign(place=cells * 500)).effects()
    assert (effects["feature"] == "place").sum() == 2


@pytest.mark.may_warn("has the new", "no items table describes", "share one effect")
@pytest.mark.parametrize("policy", [None, "LaplaceUCB"])
def test_an_items_tags_and_vector_describe_new_items(policy, tmp_path):
    items = pd.DataFrame({"item": range(100), "topics": LIKES[:100], "look": list(TASTES[:100])})
    shown = DRAW.integers(100, size=6000)
    logits = 2 * np.array(["sport" in own for own in LIKES]) + TASTES[:, 0] - 1
    log = pd.DataFrame({"item": shown, "click": DRAW.random(6000) < expit(logits[shown])})
    fit(log, items=items, policy=policy).save(tmp_path / "m")
    new = pd.DataFrame({"item": ["x", "y"], "topics": [["sport"], []], "look": [[1.0, 0, 0]] * 2})
    model = logs.load(tmp_path / "m")
    assert model.predict(new).tolist() == approx(expit([2, 0]), abs=0.15)
    model.update(pd.DataFrame({"item": ["x"], "click": 1}))
    with pytest.warns(LogWarning, match="without 'topics', 'look';") if policy else nullcontext():
        model.update(log.head(0), items=new)
    assert model.predict(new[["item"]]).tolist() == approx(expit([2, 0]), abs=0.15)


def test_a_columns_parts_share_a_prior_and_are_crossed_together():
    log = BY_LIKES.assign(likes=LIKES, taste=list(DRAW.normal(size=(1500, 70))))
    with pytest.warns(LogWarning, match=r"2 of 3 .*\('device x item', 'likes x item'\)"):
        assert np.bincount(fit(log).policy.groups).tolist() == [1, 4, 3, 5, 70, 6, 15]
    assert fit(log, interactions=[("item", "taste")]).policy.dim == 83 + 210


def test_odd_cells_are_reported_or_named():
    model = fit(BY_TASTE.assign(likes=LIKES, taste=list(TASTES)))
    with pytest.warns(LogWarning, match="has 'chess', which are not among the 5 tags"):
        rates_of(model, likes="chess|news", taste=[0, 0, 0])
    with pytest.warns(LogWarning, match="'taste' is missing in 3 rows"):
        rates_of(model, likes=[], taste=None)
    with pytest.raises(ValueError, match=r"row 0 .*not a list of 3 finite numbers"):
        rates_of(model, likes=[], taste=[1.5, 2])


def test_lists_come_back_from_choose_as_a_log(command):
    pytest.importorskip("pyarrow")
    log = BY_TASTE.assign(likes=LIKES, taste=list(DRAW.normal(size=(1500, 3))))
    log.to_parquet("log.parquet")
    log.drop(columns="item").head(50).to_parquet("visitors.parquet")
    command("fit", "log.parquet", "--reward", "click", "--out", "m")
    Path("chosen.csv").write_bytes(command("choose", "m", "visitors.parquet").stdout_bytes)
    estimates = pd.read_csv("chosen.csv")["estimate"]
    np.testing.assert_allclose(logs.load("m").predict("chosen.csv"), estimates, rtol=1e-12)
