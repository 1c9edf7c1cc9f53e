"""A model of amounts: how often its intervals cover, what it makes of real spend, and its speed.

FOLDER has hillstrom.csv.gz, Kevin Hillstrom's e-mail experiment of 2008.
"""

import warnings
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd
import statsmodels.api as sm
from sklearn.model_selection import KFold

from basket_worlds import Shop
from logitbandit import logs
from made_up import big_log
from serving import seconds_each

KINDS = [  # the world, the orders expected in the log, and whether it is a daily report
    ("baskets", 200, False),
    ("baskets", 2000, False),
    ("context", 200, False),
    ("context", 2000, False),
    ("margins", 200, False),
    ("baskets", 200, True),
    ("pareto", 200, False),
    ("pareto", 2000, False),
]
DAYS, FOLDS, SHUFFLES, TURNS = 14, 5, 4, 7


def study(folder: Path, parts: list[str], pairs: int, first_seed: int) -> None:
    if "coverage" in parts:
        _coverage(range(first_seed, first_seed + pairs))
    if "hillstrom" in parts:
        _hillstrom(pd.read_csv(folder / "hillstrom.csv.gz"), first_seed)
    if "speed" in parts:
        _speed(pd.read_csv(folder / "hillstrom.csv.gz"))


def _coverage(seeds: range) -> None:
    """A model of one uniform log is judged on a second."""
    rows = {}
    for world, orders, is_report in KINDS:
        found = defaultdict(list)
        for seed in seeds:
            for name, figure in _one_pair(Shop.draw(world, seed), orders, is_report, seed):
                found[name].append(figure)
        name = f"{world}, {orders:,} orders" + ", a report" * is_report
        rows[name] = {key: np.mean(figures) for key, figures in found.items()}
    print(pd.DataFrame(rows).T.to_string(float_format="{:.1%}".format))


def _one_pair(shop: Shop, orders: int, is_report: bool, seed: int) -> Iterator[tuple[str, float]]:
    rng, names = np.random.default_rng([seed, 3]), pd.Index(shop.items)
    size = round(orders / shop.truth(shop.visitors(1000, rng))[0].mean())
    (first, truth), (second, later) = (_uniform_log(shop, size, rng) for _ in range(2))
    visitors, options = second.drop(columns=["item", "revenue", "propensity"]), {}
    if shop.world == "margins":
        items = pd.DataFrame({"item": names, "margin": shop.margins, "cost": shop.costs})
        options = {"items": items, "value": "margin", "cost": "cost"}
    if is_report:
        first, second = _report(first), _report(second)
        options = {"reward": "orders", "amount": "revenue", "exclude": ["period"]}
    with warnings.catch_warnings(record=True, action="always") as said:
        model = logs.fit(first, **{"reward": "revenue"} | options)
    yield (
        "warned of the tail",
        any("tail" in str(w.message) or "far above" in str(w.message) for w in said),
    )

    def covered(table: pd.DataFrame, true: np.ndarray) -> float:
        return float(np.mean((table["lower"] <= true) & (true <= table["upper"])))

    rates = model.item_rates().set_index("item").loc[names[:8]]
    yield "an item's rate", covered(rates, truth.mean(axis=0)[:8])
    chosen = model.choose(visitors[:200], seed=seed)
    yield (
        "the chosen item",
        covered(chosen, later[np.arange(200), names.get_indexer(chosen["item"])]),
    )
    predicted = np.column_stack([model.predict(visitors.assign(item=name)) for name in names])
    value = later[np.arange(size), predicted.argmax(axis=1)].mean()
    judged = logs.evaluate(second, model, greedy=True)
    yield "logged", covered(judged.loc[["logged"]], later.mean())
    for estimator in "ips", "snips", "doubly_robust":
        yield estimator, covered(judged.loc[[estimator]], value)


def _uniform_log(
    shop: Shop, size: int, rng: np.random.Generator
) -> tuple[pd.DataFrame, np.ndarray]:
    visitors, count = shop.visitors(size, rng), len(shop.items)
    picks = rng.integers(count, size=size)
    columns = {"item": np.array(shop.items)[picks], "revenue": shop.sell(visitors, picks, rng)}
    return pd.DataFrame(visitors | columns | {"propensity": 1 / count}), shop.earnings(visitors)


def _report(log: pd.DataFrame) -> pd.DataFrame:
    rows = log.assign(period=log.index % DAYS, orders=log["revenue"] > 0, impressions=1)
    totals = rows.groupby(["period", "item", "propensity"])[["impressions", "orders", "revenue"]]
    return totals.sum().reset_index()


def _hillstrom(mails: pd.DataFrame, first_seed: int) -> None:
    log = mails.drop(columns=["visit", "conversion"])
    rates = logs.fit(log, reward="spend").item_rates().set_index("item")
    print(rates.assign(mean_spend=log.groupby("treatment")["spend"].mean()).to_string())

    design = sm.add_constant(
        pd.get_dummies(log.drop(columns="spend"), drop_first=True).astype(float)
    )
    spend, errors = log["spend"].to_numpy(), defaultdict(list)
    for shuffle in range(first_seed, first_seed + SHUFFLES):
        predicted = defaultdict(lambda: np.empty(len(log)))
        for train, test in KFold(FOLDS, shuffle=True, random_state=shuffle).split(log):
            predicted["constant"][test] = spend[train].mean()
            predicted["fit"][test] = logs.fit(log.iloc[train], reward="spend").predict(
                log.iloc[test]
            )
            paid, gamma = train[spend[train] > 0], sm.families.Gamma(sm.families.links.Log())
            chance = sm.GLM(spend[train] > 0, design.iloc[train], sm.families.Binomial()).fit()
            basket = sm.GLM(spend[paid], design.iloc[paid], gamma).fit()
            rows = design.iloc[test]
            predicted["statsmodels"][test] = chance.predict(rows) * basket.predict(rows)
        for name, own in predicted.items():
            errors[name].append(np.mean((own - spend) ** 2))
    print(f"held-out squared error, {FOLDS} folds, for each of {SHUFFLES} shuffles")
    print(pd.DataFrame(errors).to_string(float_format="{:.3f}".format))


def _speed(mails: pd.DataFrame) -> None:
    """The same log as events and as amounts, in turns. Each time is the least of the turns."""
    large = big_log(200_000, 1000)[0].rename(columns={"click": "spend"})
    large["spend"] = large["spend"] * np.random.default_rng(0).lognormal(3, 0.9, len(large))
    mails = mails.drop(columns=["visit", "conversion"]).rename(columns={"treatment": "item"})
    for name, log, count in ("Hillstrom", mails, 5000), ("1,000 made-up items", large, 500):
        visitors = log.drop(columns=["item", "spend"]).head(count).to_dict("records")
        both = log.assign(spend=log["spend"] > 0), log
        servers = [logs.fit(each, reward="spend").decide for each in both]
        turns = [[seconds_each(serve, visitors) for serve in servers] for _ in range(TURNS)]
        plain, own = np.min(turns, axis=0)
        print(
            f"decide, {name}: {1e6 * plain:.1f} microseconds, and "
            f"{own / plain:.2f} times that with amounts"
        )
