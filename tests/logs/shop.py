"""A small shop whose true click rates are known."""

import numpy as np
import pandas as pd

ITEMS = np.array(["007", "7", "café crème"])
ITEM_EFFECTS = np.array([0.0, 0.6, -0.6])
AGE_SLOPE = 0.02
MOBILE_LIKES_COFFEE = 2.0


def click_rate(item, mobile, age):
    logit = -1.5 + ITEM_EFFECTS[item] + AGE_SLOPE * (age - 40)
    return 1 / (1 + np.exp(-logit - MOBILE_LIKES_COFFEE * mobile * (item == 2)))


def shop_log(rows, seed=0, shares=(1 / 3, 1 / 3, 1 / 3)):
    generator = np.random.default_rng(seed)
    item = generator.choice(3, rows, p=shares)
    mobile = generator.random(rows) < 0.4
    age = generator.choice([20.5, 30.25, 40.0, 49.75, 59.5], rows)
    return pd.DataFrame(
        {
            "item": ITEMS[item],
            "device": np.where(mobile, "mobile", "desktop"),
            "age": age,
            "propensity": np.array(shares)[item],
            "click": (generator.random(rows) < click_rate(item, mobile, age)).astype(int),
        }
    )


def true_value(log, chosen):
    """The mean click rate if each row of the log had shown the item named in `chosen`."""
    item = np.searchsorted(ITEMS, np.asarray(chosen, dtype=str))
    return click_rate(item, (log["device"] == "mobile").to_numpy(), log["age"].to_numpy()).mean()


RATES = {"a": 0.05, "b": 0.15, "c": 0.3}


def plain_log(rows, seed=0, rates=RATES):
    """Each item has one rate, whatever the device."""
    draw = np.random.default_rng(seed)
    log = pd.DataFrame(
        {"item": draw.choice(list(rates), rows), "device": draw.choice(["pc", "phone"], rows)}
    )
    return log.assign(click=(draw.random(rows) < log["item"].map(rates)).astype(int))


def rates_of(model, **cells):
    """Those of the items of `plain_log`, on a pc."""
    return model.predict(
        pd.DataFrame([{"item": x, "device": "pc"} | cells for x in RATES])
    ).tolist()


# Item a sells most often, b brings the most revenue, and a again the most profit.
CHANCES, BASKETS = {"a": 0.06, "b": 0.04, "c": 0.03}, {"a": 20, "b": 50, "c": 40}
MARGINS = pd.DataFrame({"item": list("abc"), "margin": [0.9, 0.1, 0.5], "fee": [0.1, 0, 0.2]})


def sales_log(rows, seed=0, chances=CHANCES):
    """Baskets are log-normal, and the device makes no difference."""
    log = plain_log(rows, seed, chances)
    ratios = np.random.default_rng([seed, 1]).lognormal(-0.405, 0.9, rows)
    return log.assign(spend=(log.pop("click") * log["item"].map(BASKETS) * ratios).round(2))


def sales_report(log):
    """Fourteen rows for each item and device."""
    rows = log.assign(day=log.index % 14, impressions=1, orders=log["spend"] > 0)
    totals = rows.groupby(["day", "item", "device"])[["impressions", "orders", "spend"]].sum()
    return totals.reset_index().drop(columns="day")
