"""Lower slots are seen less, and that must not pass for a worse item."""

import numpy as np
import pandas as pd
import pytest
from pytest import approx  # noqa: PT013
from scipy.special import expit, logit

from logitbandit import logs
from logitbandit.logs import LogWarning
from logs.shop import RATES, plain_log, rates_of

pytestmark = pytest.mark.may_warn("for the slot")

SLOT_EFFECTS = np.array([0, -1, -2])
TRUE_RATES = approx(list(RATES.values()), abs=0.035)
every_kind = pytest.mark.parametrize("policy", [None, "OFULogPlus", "LaplaceUCB"])


def clicked(log, slots, seed=0):
    chances = expit(logit(log["item"].map(RATES).to_numpy()) + SLOT_EFFECTS[slots])
    return log.assign(click=np.random.default_rng(seed + 7).random(len(log)) < chances)


def page_log(name="position", first=1, rows=6000):
    """The best item is mostly shown last."""
    log, draw = plain_log(rows), np.random.default_rng(1)
    usual = log["item"].map({"a": 0, "b": 1, "c": 2})
    slots = np.where(draw.random(rows) < 0.5, usual, draw.integers(3, size=rows))
    return clicked(log.assign(**{name: slots + first}), slots)


def fit(log, **options):
    return logs.fit(log, reward="click", **options)


@pytest.mark.parametrize(
    ("name", "first", "options"),
    [("position", 1, {}), ("Rank", 0, {}), ("adPosition", 1, {}), ("k", 0, {"position": "k"})],
)
def test_choices_are_scored_for_the_first_slot(name, first, options):
    model = fit(page_log(name, first), **options)
    assert rates_of(model) == TRUE_RATES == rates_of(model, **{name: first})
    assert rates_of(model, **{name: first + 2})[2] == approx(expit(logit(0.3) - 2), abs=0.015)
    offer = pd.DataFrame({"item": list(RATES), "device": "pc", name: np.arange(3) + first})
    assert model.choose(offer)["estimate"].item() == approx(rates_of(model)[2])
    effects = model.effects().set_index("change")["log_odds"]
    assert [effects["slot 2 vs 1"], effects["slot 3 vs 1"]] == approx([-1, -2], abs=0.3)


@pytest.mark.may_warn("seems to have learnt")
@every_kind
@pytest.mark.parametrize(
    "first_log", [plain_log(600), page_log(first=0, rows=600)], ids=["no", "0"]
)
def test_the_output_of_choose_is_a_log(policy, first_log, tmp_path):
    model = fit(first_log, policy=policy, epsilon=0.5)
    shown = model.choose(plain_log(4000)[["device"]], top=3, seed=0)
    log = clicked(shown, shown["rank"] - 1)
    assert model.update(log) == 12_000
    model.save(tmp_path / "m")
    assert rates_of(logs.load(tmp_path / "m")) == TRUE_RATES
    with pytest.warns(LogWarning, match="left out 8,000 rows below the first slot"):
        value = logs.evaluate(log, model).loc["logged", "value"]
    assert value == approx(log.loc[log["rank"] == 1, "click"].mean())


@every_kind
def test_the_first_slot_alone_changes_no_answer_and_deeper_ones_come_later(policy):
    log = page_log()
    model = fit(log[log["position"] == 1], policy=policy)
    assert "position" not in model.features
    for slot in 2, 3:
        model.update(log[log["position"] == slot])
    assert rates_of(model) == TRUE_RATES
    assert rates_of(model, position=9) == rates_of(model, position=3)


def test_a_rank_that_each_item_keeps_is_an_attribute():
    log = plain_log(600)
    model = fit(log.assign(rank=log["item"].map({"a": 3, "b": 2, "c": 1})))
    assert rates_of(model) == approx(rates_of(fit(log)), abs=0.01)


@pytest.mark.parametrize(
    "options",
    [{"categorical": ["rank"]}, {"interactions": [("rank", "item")]}, {"exclude": ["rank"]}],
    ids=str,
)
def test_the_options_keep_a_column_from_being_a_slot_for_good(options):
    model = fit(page_log("rank", rows=600), **options)
    model.update(page_log("rank", rows=300))
    assert not model.effects()["change"].str.contains("slot").any()


@pytest.mark.parametrize("cell", [0, 1.5])
def test_an_impossible_slot_is_named(cell):
    model, log = fit(page_log(rows=300)), page_log(rows=30).astype({"position": float})
    log.loc[4, "position"] = cell
    with pytest.raises(ValueError, match=r"row 4: 'position' .* numbered 1, 2"):
        model.update(log)


def test_a_blank_slot_is_the_first_with_a_warning():
    log = page_log(rows=600)
    with pytest.warns(LogWarning, match="'position' is empty in .* first slot"):
        model = fit(
            log.assign(position=log["position"].where(log["position"] > 1).mask(log.index < 9, 1))
        )
    assert rates_of(model) == approx(rates_of(fit(log)), abs=0.02)


def test_a_visitors_rank_is_no_slot():
    log = plain_log(3000).assign(rank=np.arange(3000) % 3 + 1)
    log["click"] |= (log["item"] == "a") & (log["rank"] == 3) & (log.index % 2 == 0)
    with pytest.warns(LogWarning, match="does better at a later 'rank'"):
        model = fit(log)
    assert model.choose(pd.DataFrame({"device": "pc", "rank": [1, 3]}))["item"].tolist() == [
        "c",
        "a",
    ]


def test_a_log_without_the_slot_is_reported():
    with pytest.warns(LogWarning, match="no column 'position', so its rows count as shown in the"):
        fit(page_log(rows=300)).update(plain_log(10))
