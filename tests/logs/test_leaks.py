"""A column that cannot be known before the choice is no feature, and an honest one stays."""

import numpy as np
import pytest

from logitbandit import logs
from logitbandit.logs import LogWarning
from logs.shop import RATES, plain_log

DRAW = np.random.default_rng(5)
LOG = plain_log(3000).assign(hour=DRAW.integers(8, size=3000))
CLICK, NOISE = LOG["click"], DRAW.random(3000)
VISITED = (CLICK == 1) | (NOISE < 0.3)


def fit(log, **options):
    return logs.fit(log, reward="click", **options)


def mean_by(*columns):
    return LOG.groupby(list(columns))["click"].transform("mean")


@pytest.mark.parametrize(
    "name",
    ["prob_action", "_label_probability", "selectionProb", "p_chosen", "pi_b", "ips_weight"],
)
def test_a_propensity_is_left_out_under_any_usual_name(name):
    with pytest.warns(LogWarning, match="the logging propensity"):
        assert name not in fit(LOG.assign(**{name: NOISE})).features


@pytest.mark.may_warn("beyond the norm bound", "form their own category")
@pytest.mark.parametrize(
    ("cells", "reason"),
    [
        (mean_by("item"), "a rate computed"),
        (mean_by("hour", "device").round(3), "a rate computed"),
        ((100 * mean_by("hour")).round(2), "a rate computed"),
        (mean_by("hour").map("{:.2%}".format), "a rate computed"),
        (VISITED, "a later step"),
        (VISITED.map({True: "yes", False: "no"}), "a later step"),
        (VISITED * NOISE, "a later step"),
        (VISITED.map({True: "landing", False: None}), "a later step"),
        (1 - CLICK, "a copy of the outcome"),
        (CLICK.map({1: "clicked", 0: "ignored"}), "a copy of the outcome"),
        (CLICK * (NOISE < 0.2), "filled only after"),
        (NOISE * CLICK - (1 - CLICK), "filled only after"),
        (
            [["a", "b"][: int(2 * x)] + ["read"] * y for x, y in zip(NOISE, CLICK, strict=True)],
            "filled",
        ),
    ],
)
def test_a_leak_is_told_by_its_content(cells, reason):
    with pytest.warns(LogWarning, match=rf"left out 'x' \({reason}"):
        assert "x" not in fit(LOG.assign(x=cells)).features
    assert "x" in fit(LOG.assign(x=cells), features=["item", "x"]).features


@pytest.mark.may_warn("never occurs")
@pytest.mark.parametrize(
    ("name", "cells"),
    [
        ("true_rate", LOG["item"].map(RATES)),
        ("score", (LOG["item"].map(RATES) + 0.01 * NOISE)),
        ("churn_probability", NOISE),
        ("member", (NOISE < 0.3 + 0.4 * CLICK)),
        ("common", NOISE > 0.001),
        ("gender", np.where(VISITED, "M", "F")),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
@pytest.mark.may_warn("share of the rows where 'score'", "share of the rows where 'gender'")
def test_an_honest_predictor_stays(name, cells):
    assert name in fit(LOG.assign(**{name: cells})).features


@pytest.mark.may_warn(left_out=["x"])
def test_a_rate_in_the_items_table_is_left_out():
    items = LOG.groupby("item")["click"].mean().reset_index(name="x")[::-1]
    assert "x" not in fit(LOG, items=items).features
    assert "x" in fit(LOG, items=items.assign(x=[0.3, 0.15, 0.05])).features


@pytest.mark.may_warn(
    "for the number of impressions",
    left_out=["Conv. value", "Conversions", "Cost", "cost_micros", "k", "x"],
)
def test_the_results_in_a_report_are_left_out():
    report = (
        LOG.groupby(["item", "hour"])["click"].agg(impressions="size", click="sum").reset_index()
    )
    report = report.eval("x = click / impressions").assign(Cost=NOISE[:24], Conversions=range(24))
    others = {"Conv. value": NOISE[:24], "cost_micros": NOISE[:24], "k": 0.2 * report["click"]}
    report = report.assign(**others, shipping_cost=NOISE[:24], interest_rate=NOISE[24:48])
    assert fit(report).features == ["item", "hour", "shipping_cost", "interest_rate"]
    assert "sales_channel" in fit(report.assign(sales_channel=["web", "app"] * 12)).features


def test_a_column_that_may_be_a_leak_stays_with_a_warning():
    log = LOG.assign(page=np.where(VISITED, "opened", "skipped"))
    with pytest.warns(LogWarning, match="never occurs unless 'page' is 'opened'.*`exclude`"):
        assert "page" in fit(log).features
    log = LOG.assign(page=np.where(VISITED, DRAW.choice(list("wxyz"), 3000), "none"))
    with pytest.warns(LogWarning, match="never occurs where 'page' is 'none'"):
        fit(log)
