"""Logs on which one prior scale for all outcomes, or a covariance in blocks, would be too sure."""

import warnings
from collections.abc import Callable
from functools import partial

import numpy as np
import pandas as pd
from scipy.special import expit, softmax

from logitbandit import logs
from logitbandit._types import Floats, Indices
from rare import Checked, Studies

ACTIONS = np.array(["none", "view", "save", "buy"])
WORTH = np.array([0, 0.1, 0.2, 100])
SIZE, REGION = 600, 30  # items, and as many sites
CHECKED_PAIRS = 3000

Near = Callable[[Indices, np.random.Generator], Indices]  # from items to their usual sites


def _names(prefix: str, codes: Indices) -> np.ndarray:
    return np.char.add(prefix, codes.astype(str))


def _fit(log: pd.DataFrame, **options: object) -> logs.Model:
    with warnings.catch_warnings(action="ignore", category=logs.LogWarning):
        return logs.fit(log, **options)


def _actions(chances: Floats, rng: np.random.Generator) -> np.ndarray:
    return ACTIONS[(rng.random((len(chances), 1)) > chances.cumsum(axis=1)[:, :-1]).sum(axis=1)]


def shop(items: int, rows: int, buy_logit: float, by_rates: bool, seed: int) -> Checked:
    """Items hardly differ in views and saves, and differ much in sales."""
    rng, names = np.random.default_rng(seed), _names("i", np.arange(items))
    logits = rng.normal([0, -0.3, -0.3, buy_logit], [0, 0.05, 0.05, 1], (items, len(ACTIONS)))
    chances, shown = softmax(logits, axis=1), rng.integers(items, size=rows)
    log = pd.DataFrame({"item": names[shown], "action": _actions(chances[shown], rng)})
    model = _fit(log, reward="action", rewards=dict(zip(ACTIONS.tolist(), WORTH, strict=True)))
    if by_rates:
        answers = model.item_rates()
    else:
        answers = model.choose(pd.DataFrame({"item": names, "request_id": range(items)}))
    return chances @ WORTH, answers.set_index("item").loc[names, ["lower", "upper"]].to_numpy()


def sites(near: Near, loyalty: float, as_logged: bool, seed: int, rows: int = 300_000) -> Checked:
    """A share `loyalty` of an item's rows are on its usual sites."""
    rng = np.random.default_rng(seed)
    of_item, of_site = rng.normal(0, 0.5, SIZE), rng.normal(0, 0.4, SIZE)
    item = rng.integers(SIZE, size=rows)
    site = np.where(rng.random(rows) < loyalty, near(item, rng), rng.integers(SIZE, size=rows))
    log = pd.DataFrame({"item": _names("i", item), "site": _names("s", site)})
    log["click"] = rng.random(rows) < expit(-2.2 + of_item[item] + of_site[site])
    model = _fit(log, reward="click", item="item", features=["item", "site"], interactions=[])
    if not as_logged:
        item, site = rng.integers(SIZE, size=(2, CHECKED_PAIRS))
    item, site = item[:CHECKED_PAIRS], site[:CHECKED_PAIRS]
    pairs = {"item": _names("i", item), "site": _names("s", site), "request_id": range(len(item))}
    answers = model.choose(pd.DataFrame(pairs)).sort_values("request_id")
    return expit(-2.2 + of_item[item] + of_site[site]), answers[["lower", "upper"]].to_numpy()


def countries(seed: int, rows: int = 300_000) -> Checked:
    """Each of 1,200 sites is in one of 200 countries. The countries' odds ratios are checked."""
    rng = np.random.default_rng(seed)
    of_site, of_country = rng.normal(0, 0.4, 1200), rng.normal(0, 0.4, 200)
    site = rng.integers(len(of_site), size=rows)
    country = site % len(of_country)
    log = pd.DataFrame({"site": _names("s", site), "country": _names("c", country)})
    log["click"] = rng.random(rows) < expit(-2.2 + of_site[site] + of_country[country])
    log["item"] = _names("i", rng.integers(2, size=rows))
    model = _fit(log, reward="click", features=["item", "site", "country"], interactions=[])
    effects = model.effects().query("feature == 'country'")
    own, other = effects["change"].str.extract(r"c(\d+) vs c(\d+)").to_numpy(int).T
    return np.exp(of_country[own] - of_country[other]), np.exp(
        effects[["lower", "upper"]].to_numpy()
    )


def own_site(item: Indices, _rng: np.random.Generator) -> Indices:
    return item


def three_sites(item: Indices, rng: np.random.Generator) -> Indices:
    return (item + rng.integers(3, size=len(item))) % SIZE


def own_region(item: Indices, rng: np.random.Generator) -> Indices:
    return item - item % REGION + rng.integers(REGION, size=len(item))


OUTCOMES: Studies = {
    "30 items, 30,000 rows, `item_rates`": (partial(shop, 30, 30_000, -4.5, True), 100),
    "the same, `choose`": (partial(shop, 30, 30_000, -4.5, False), 100),
    "the same with 6,000 rows, `item_rates`": (partial(shop, 30, 6000, -4.5, True), 100),
    "300 items, 300,000 rows, `choose`": (partial(shop, 300, 300_000, -4.5, False), 20),
}
CONFOUNDED: Studies = {
    "97% on one site, any pair": (partial(sites, own_site, 0.97, False), 20),
    "the same, pairs like the log's": (partial(sites, own_site, 0.97, True), 20),
    "97% on three sites, any pair": (partial(sites, three_sites, 0.97, False), 20),
    "99.8% in a region of 30 sites, any pair": (partial(sites, own_region, 0.998, False), 20),
    "sites within countries, the countries' effects": (countries, 20),
}
