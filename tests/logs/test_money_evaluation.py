"""What a policy would have earned, in money."""

import numpy as np
import pandas as pd
import pytest

from logitbandit import logs
from logs.shop import MARGINS, sales_log, sales_report

pytestmark = pytest.mark.may_warn("for the number of impressions", left_out=["propensity"])

LOG, LATER = (sales_log(30_000, seed).assign(propensity=1 / 3) for seed in (0, 1))
MONEY = {"items": MARGINS, "value": "margin", "cost": "fee"}
WEIGHTED = ["ips", "snips", "doubly_robust"]
REVENUE_OF_B, PROFIT_OF_A, PROFIT_OF_B = 2.0, 0.98, 0.2


def holds(table, rows, truth):
    return bool(((table["lower"][rows] < truth) & (truth < table["upper"][rows])).all())


def test_a_model_of_amounts_is_judged_in_their_units_and_without_a_bet():
    table = logs.evaluate(LATER, logs.fit(LOG, reward="spend"))
    assert table["value"]["logged"] == pytest.approx(LATER["spend"].mean())
    assert holds(table, WEIGHTED, REVENUE_OF_B)
    assert table["versus_logged"]["doubly_robust"] == "better"
    assert "anytime" not in table.index


def test_values_and_costs_count_for_the_log_and_for_the_policy():
    table = logs.evaluate(LATER, logs.fit(LOG, reward="spend", **MONEY))
    profit = LATER.merge(MARGINS).eval("spend * margin - fee")
    assert table["value"]["logged"] == pytest.approx(profit.mean())
    assert holds(table, [*WEIGHTED, "best_item"], PROFIT_OF_A)


def test_clicks_with_values_have_a_largest_reward_and_so_a_bet():
    first, later = (log.assign(spend=log["spend"] > 0) for log in (LOG, LATER))
    items = MARGINS.assign(margin=[1, 1, 10])
    table = logs.evaluate(later, logs.fit(first, reward="spend", **MONEY | {"items": items}))
    assert holds(table, [*WEIGHTED, "anytime"], 0.03 * 10 - 0.2)


@pytest.mark.parametrize("greedy", [False, True])
def test_money_that_the_model_lacks_counts_its_choices_and_does_not_change_them(greedy):
    table = logs.evaluate(LATER, logs.fit(LOG, reward="spend"), greedy=greedy, **MONEY)
    assert holds(table, WEIGHTED, PROFIT_OF_B)
    assert holds(table, ["best_item"], PROFIT_OF_A)
    first, later = (log.eval("order = spend > 0") for log in (LOG, LATER))
    by_sales = logs.fit(first.drop(columns="spend"), reward="order")
    assert holds(logs.evaluate(later, by_sales, amount="spend", greedy=greedy), WEIGHTED, 1.2)


@pytest.mark.may_warn("more `runs`")
@pytest.mark.parametrize("as_report", [False, True])
def test_cross_validation_and_replay_choose_for_money(as_report):
    log, options = LOG, {"reward": "spend"} | MONEY
    if as_report:
        log = sales_report(LOG).assign(propensity=1 / 3)
        options |= {"reward": "orders", "amount": "spend"}
    assert holds(logs.cross_validate(log, **options), WEIGHTED, PROFIT_OF_A)
    table = logs.replay(log, runs=2, **options)
    assert table["value"]["logged"] == pytest.approx(
        LOG.merge(MARGINS).eval("spend * margin - fee").mean()
    )
    assert 0.75 < table["value"]["replay"] < 1.15


@pytest.mark.may_warn("too few amounts")
@pytest.mark.parametrize("as_report", [False, True])
def test_intervals_cover_with_two_hundred_orders(as_report):
    def form(log):
        return (sales_report(log) if as_report else log.eval("orders = spend > 0")).assign(
            propensity=1 / 3
        )

    model = logs.fit(form(LOG), reward="orders", amount="spend")
    with pytest.warns(logs.LogWarning) as said:
        tables = [
            logs.evaluate(form(sales_log(4600, 9 + n)), model, greedy=True) for n in range(150)
        ]
    assert sum("make much of the total" in str(own.message) for own in said) < 8
    for row, truth in ("logged", 4.4 / 3), ("doubly_robust", REVENUE_OF_B):
        assert 0.92 < np.mean([holds(table, [row], truth) for table in tables]) < 1


def test_a_huge_order_counts_in_full_with_a_warning():
    later = pd.concat([LATER, LATER[:1].assign(spend=1e5)])
    with pytest.warns(logs.LogWarning, match="make much of the total"):
        table = logs.evaluate(later, logs.fit(LOG, reward="spend"))
    assert table["value"]["logged"] == pytest.approx(later["spend"].mean())


def test_a_log_without_an_order_cannot_answer():
    with pytest.raises(ValueError, match="no 'spend' above 0"):
        logs.evaluate(LATER.assign(spend=0), logs.fit(LOG, reward="spend"))
