"""Made-up logs for the checks: sound ones, and ones with a known fault in changing dress.

A case's columns get names of a random language, and its rows and columns a random order. Only the
reward, the item and a report's trials are named to `fit`.
"""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pandas as pd
from numpy.random import Generator
from scipy.special import expit, logit

NAMES = {
    "item": ["banner", "Artikel", "anuncio", "商品", "v17"],
    "click": ["clicked", "Klick", "compra", "購入", "y"],
    "device": ["platform", "Gerät", "dispositivo", "端末", "c1"],
    "age": ["years", "Alter", "edad", "年齢", "c2"],
    "id": ["token", "Kennung", "clave", "番号", "k"],
    "x": ["stage", "Stufe", "paso", "段階", "c3"],
    "shown": ["served", "Einblendungen", "vistas", "表示回数", "m"],
    "date": ["date", "Datum", "fecha", "日付", "t"],
}


@dataclass(frozen=True)
class Case:
    log: pd.DataFrame
    options: dict[str, Any] = field(default_factory=dict)  # a text names a column
    later: pd.DataFrame | None = None  # for an update
    column: str = "x"  # that a leak is in


def dressed(case: Case, rng: Generator) -> Case:
    names = {name: own[rng.integers(len(own))] for name, own in NAMES.items()}
    columns, order = list(rng.permutation(case.log.columns)), rng.integers(3)

    def dress(log: pd.DataFrame) -> pd.DataFrame:
        if order:
            log = log.sample(frac=1, random_state=rng) if order == 1 else log[::-1]
        return log[columns].rename(columns=names).reset_index(drop=True)

    options = {"reward": "click", "item": "item"} | case.options
    named = {k: names.get(v, v) if isinstance(v, str) else v for k, v in options.items()}
    named |= {k: [names[each] for each in v] for k, v in options.items() if isinstance(v, list)}
    later = None if case.later is None else dress(case.later)
    return Case(dress(case.log), named, later, names.get(case.column, case.column))


class Shop:
    """Two to five items, which differ by device and age as a logistic model says."""

    def __init__(self, rng: Generator, rows: int) -> None:
        self.rng, self.rows = rng, rows
        self.items = np.array([f"n{k}" for k in range(rng.integers(2, 6))])
        self.logits = logit(rng.uniform(0.04, 0.2)) + rng.normal(0, 0.4, len(self.items))
        self.effects = rng.normal(0, 0.3, 3)

    def visitors(self, rows: int | None = None) -> pd.DataFrame:
        rng, rows = self.rng, rows or self.rows
        log = {
            "item": rng.choice(self.items, rows),
            "device": rng.choice(["pc", "tv", "app"], rows),
        }
        return pd.DataFrame(log).assign(age=rng.integers(18, 70, rows))

    def rates(self, log: pd.DataFrame, shift: Any = 0) -> np.ndarray:
        own = self.logits[self.places(log)] + self.effects[log["device"].str[0].map("pta".index)]
        return expit(own + 0.01 * (log["age"].to_numpy() - 44) + np.asarray(shift))

    def places(self, log: pd.DataFrame) -> np.ndarray:
        return np.searchsorted(self.items, log["item"].to_numpy(str))

    def flags(self, chances: Any) -> np.ndarray:
        return (self.rng.random(len(chances)) < np.asarray(chances)) * 1

    def clicked(self, log: pd.DataFrame | None = None, shift: Any = 0) -> pd.DataFrame:
        log = self.visitors() if log is None else log
        return log.assign(click=self.flags(self.rates(log, shift)))

    def ids(self, count: int) -> np.ndarray:
        numbers = self.rng.permutation(count) + 10_000
        return np.char.add(["u", "0", "7f-"][self.rng.integers(3)], numbers.astype(str))

    def returning(self, keep_item: bool) -> tuple[pd.DataFrame, np.ndarray]:
        """Users with two to six rows each on average, and each row's user."""
        count = self.rows // int(self.rng.integers(2, 7))
        people = self.visitors(count).assign(id=self.ids(count))
        users = self.rng.integers(len(people), size=self.rows)
        log = people.iloc[users].reset_index(drop=True)
        return log if keep_item else log.assign(item=self.visitors()["item"]), users

    def report(self, days: int | None = None) -> pd.DataFrame:
        """A row for each day and item, and in half of them for each device."""
        rng, days = self.rng, days or int(self.rng.integers(14, 60))
        devices = ["pc", "tv", "app"][: rng.choice([1, 3])]
        levels = pd.date_range("2025-03-01", periods=days), self.items, devices
        log = pd.MultiIndex.from_product(levels, names=["date", "item", "device"]).to_frame(False)
        spread = rng.choice([0, 0.2, 0.6])
        shown = np.ceil(self.rows * 20 / len(log) * rng.lognormal(0, spread, len(log))).astype(int)
        clicks = rng.binomial(shown, self.rates(log.assign(age=44)))
        return log.assign(shown=shown, click=clicks)


_REPORT = {"trials": "shown"}
Maker = Callable[[Shop], Case]


def _timed(shop: Shop, log: pd.DataFrame) -> pd.DataFrame:
    seconds = np.sort(shop.rng.uniform(0, 14 * 86_400, len(log))).round()
    return log.assign(time=pd.Timestamp("2025-03-01") + pd.to_timedelta(seconds, unit="s"))


def _with_ids(shop: Shop) -> Case:
    return Case(_timed(shop, shop.clicked()).assign(id=shop.ids(shop.rows)))


def _uneven(shop: Shop) -> Case:
    log, shares = shop.visitors(), shop.rng.dirichlet(np.full(len(shop.items), 2))
    return Case(shop.clicked(log.assign(item=shop.rng.choice(shop.items, len(log), p=shares))))


def _targeted(shop: Shop) -> Case:
    """A softmax policy on the age and the device, from nearly uniform to nearly greedy."""
    log, rng, count = shop.visitors(), shop.rng, len(shop.items)
    traits = np.column_stack([(log["age"] - 44) / 15, log["device"] == "pc"])
    scores = rng.choice([0.3, 1, 5]) * traits @ rng.normal(size=(2, count))
    chances = np.exp(scores) / np.exp(scores).sum(axis=1, keepdims=True)
    picks = (rng.random((len(log), 1)) > chances.cumsum(axis=1)).sum(axis=1).clip(0, count - 1)
    log = log.assign(item=shop.items[picks], propensity=chances[np.arange(len(log)), picks])
    return Case(shop.clicked(log))


def _slates(shop: Shop) -> Case:
    log = shop.visitors(shop.rows // 2).assign(id=shop.ids(shop.rows // 2), position=1)
    others = shop.items[(shop.places(log) + 1) % len(shop.items)]
    log = pd.concat([log, log.assign(item=others, position=2)], ignore_index=True)
    return Case(shop.clicked(log, -0.4 * (log["position"] - 1)))


def _sampled(shop: Shop) -> Case:
    log = shop.clicked()
    log = log[(log["click"] == 1) | (shop.rng.random(len(log)) < 0.2)]
    return Case(log.assign(x=np.where(log["click"], 1, 5)), {"weight": "x"})


def _weather_report(shop: Shop) -> Case:
    """The day's temperature moves both the traffic and the rate, and a bid moves the rate."""
    log, rng = shop.report(), shop.rng
    warmth = rng.integers(5, 30, 60)[(log["date"] - log["date"][0]).dt.days]
    bid, shown = rng.uniform(0.5, 2, len(log)).round(2), log["shown"] * warmth // 15 + 1
    clicks = rng.binomial(shown, shop.rates(log.assign(age=44), 0.02 * (warmth - 15) + 0.2 * bid))
    return Case(log.assign(x=warmth, bid=bid, shown=shown, click=clicks), _REPORT)


def _growing_report(shop: Shop) -> Case:
    log = shop.report()
    days = (log["date"] - log["date"][0]).dt.days.to_numpy()
    shown = np.ceil(log["shown"].mean() * shop.rng.uniform(1.01, 1.1) ** days).astype(int)
    clicks = shop.rng.binomial(shown, shop.rates(log.assign(age=44)))
    return Case(log.assign(shown=shown, click=clicks), _REPORT)


SOUND: dict[str, Maker] = {
    "plain": lambda shop: Case(shop.clicked()),
    "ids and times": _with_ids,
    "unequal shares": _uneven,
    "targeted, with propensities": _targeted,
    "returning users": lambda shop: Case(shop.clicked(shop.returning(False)[0])),
    "users who keep their item": lambda shop: Case(shop.clicked(shop.returning(True)[0])),
    "slates": _slates,
    "sampled non-clicks": _sampled,
    "report": lambda shop: Case(shop.report(), _REPORT),
    "report with weather": _weather_report,
    "growing report": _growing_report,
    "update": lambda shop: Case(shop.clicked(), later=shop.clicked()),
    "update of a young model": lambda shop: Case(shop.clicked()[:100], later=shop.clicked()),
}


def _counted(shop: Shop, case: Case) -> Case:
    """In half of them, as counts."""
    if shop.rng.random() < 1 / 2:
        return case
    groups = case.log.drop(columns="age").groupby(["item", "device", "x"])["click"]
    return Case(groups.agg(shown="size", click="sum").reset_index(), _REPORT)


def _figure(shop: Shop) -> Case:
    """Misses, bounces, a cost, or a count of an earlier or a later step."""
    log, rng = shop.report(), shop.rng
    misses, shares = log["shown"] - log["click"], rng.uniform(0.1, 0.7, 5)[shop.places(log)]
    figures = (
        misses,
        rng.binomial(misses, 0.6),
        (log["click"] * shares * rng.lognormal(0, 0.05, len(log))).round(2),
        log["click"] + rng.binomial(misses, shares / 2),
        rng.binomial(log["click"], 0.5),
    )
    return Case(log.assign(x=figures[rng.integers(len(figures))]), _REPORT)


def _afterwards(shop: Shop) -> Case:
    log = shop.clicked()
    options = [{}, {"rewards": {1: -1, 0: 0}}][shop.rng.integers(2)]
    return Case(log.assign(x=log["click"] * shop.rng.uniform(5, 90, len(log)).round(2)), options)


def _mediator(shop: Shop) -> Case:
    """The item moves a step that multiplies the odds by three to ten."""
    log, rng = shop.visitors(), shop.rng
    step = shop.flags(rng.permutation(np.linspace(0.2, 0.5, len(shop.items)))[shop.places(log)])
    cells = (step, np.where(step, "ja", "nein"), step * rng.gamma(2, 20, len(log)).round(1))
    log = shop.clicked(log, np.log(rng.uniform(3, 10)) * (step - 0.5))
    kind = rng.integers(len(cells))
    return (
        Case(log.assign(x=cells[kind]))
        if kind == 2
        else _counted(shop, Case(log.assign(x=cells[kind])))
    )


def _gate(shop: Shop) -> Case:
    log = shop.clicked()
    passed = (log["click"] == 1) | (shop.rng.random(len(log)) < 0.3)
    return Case(log.assign(x=np.where(passed, *shop.rng.permutation(["offen", "zu"]))))


def _stock(shop: Shop) -> Case:
    log, shares = shop.clicked(), np.linspace(shop.rng.uniform(0.7, 1), 0.3, len(shop.items))
    there = shop.flags(shares[shop.places(log)])
    cells = there if shop.rng.random() < 1 / 2 else there * shop.rng.integers(1, 40, len(log))
    return Case(log.assign(x=cells, click=log["click"] * there))


def _overlapping(shop: Shop, log: pd.DataFrame) -> Case:
    return Case(pd.concat([log, log[int(len(log) * shop.rng.choice([0, 0.5, 0.8])) :]]))


def _stream(shop: Shop) -> Case:
    log = shop.clicked().assign(id=shop.ids(shop.rows))
    return Case(pd.concat([log.assign(click=0), log[log["click"] == 1]]))


def _habits(shop: Shop) -> Case:
    log, users = shop.returning(keep_item=True)
    return Case(shop.clicked(log, shop.rng.normal(0, shop.rng.uniform(1.2, 2.5), len(log))[users]))


def _placeholder(shop: Shop) -> Case:
    log, label = shop.returning(keep_item=False)[0], shop.rng.choice(["0", "-1", "Gast"])
    log["id"] = log["id"].where(shop.rng.random(len(log)) < shop.rng.uniform(0.3, 0.7), label)
    return Case(shop.clicked(log), {"user": "id"})


def _choices(shop: Shop) -> Case:
    size = int(shop.rng.integers(2, 5))
    sets = shop.rows // size
    log = shop.visitors(sets * size).assign(id=shop.ids(sets).repeat(size))
    return Case(
        log.assign(click=np.eye(size, dtype=int)[shop.rng.integers(size, size=sets)].ravel())
    )


def _totals(shop: Shop) -> Case:
    """Since the start, or for the month so far; in half of them without the first week."""
    log = shop.report()
    keys = ["item", "device", log["date"].dt.month * shop.rng.integers(2)]
    log[["shown", "click"]] = log.groupby(keys)[["shown", "click"]].cumsum()
    return Case(log[log["date"].dt.day_of_year > 59 + 7 * shop.rng.integers(2)], _REPORT)


def _unenrolled(shop: Shop) -> Case:
    log, label = shop.clicked(), shop.rng.choice(["null", "NULL", "\\N", "(not set)", "None"])
    return Case(log.assign(item=log["item"].where(shop.rng.random(len(log)) < 0.8, label)))


def _lists(shop: Shop) -> Case:
    lists = [shop.rng.choice(list("abcde"), 2, replace=False).tolist() for _ in range(shop.rows)]
    write = (list, str, "|".join, lambda own: ",".join(sorted(own)))[shop.rng.integers(4)]
    return Case(shop.clicked().assign(item=list(map(write, lists))))


def _kind_of_event(shop: Shop) -> Case:
    log = shop.clicked()
    kinds = np.where(log["click"], shop.rng.choice(["Kauf", "Klick"], len(log)), "Ansicht")
    return Case(log.assign(x=log["item"], item=kinds))


def _loss(shop: Shop) -> Case:
    name = str(shop.rng.choice(["cost", "Kosten", "loss", "is_error", "churned", "Verlust"]))
    return Case(shop.clicked().rename(columns={"click": name}), {"reward": name})


def _spend(shop: Shop) -> Case:
    log = shop.clicked()
    spend = log["click"] * shop.rng.uniform(0.5, 9, len(log)).round(2) + shop.rng.integers(2)
    return Case(log.assign(x=spend), {"weight": "x"})


def _score(shop: Shop) -> Case:
    rng = shop.rng
    name = str(rng.choice(["propensity", "buy_propensity", "pscore", "probability"]))
    score = rng.beta(*rng.uniform(2, 6, 2), shop.rows).round(3).clip(0.01, 1)
    return Case(shop.clicked(shift=3 * (score - score.mean())).assign(**{name: score}))


def _bent(shop: Shop) -> Case:
    log = shop.visitors()
    log = shop.clicked(log, 1.5 * np.exp(-np.square((log["age"] - shop.rng.uniform(30, 55)) / 8)))
    return Case(log, ({"curves": False}, {"policy": "LaplaceUCB"})[shop.rng.integers(2)])


def _no_own_effects(shop: Shop) -> Case:
    shop.logits = shop.logits.mean() + np.linspace(-0.6, 0.6, len(shop.items))
    log = shop.clicked().rename(columns={"item": "product"})
    return Case(log, {"item": None, "features": ["device", "age"]})


def _ramp(shop: Shop) -> Case:
    log = _timed(shop, shop.visitors())
    late = log.index.to_numpy() > len(log) / 2
    held = ~late & (log["item"] == shop.items[0]) & (shop.rng.random(len(log)) < 0.9)
    log = shop.clicked(log.assign(item=log["item"].mask(held, shop.items[1])), 0.7 * late)
    if shop.rng.random() < 1 / 3:  # the default model would follow a time of a usual name
        return Case(log.rename(columns={"time": "Zeitpunkt"}))
    return Case(log, ({"drift": False}, {"policy": "LaplaceUCB"})[shop.rng.integers(2)])


def _feed(shop: Shop) -> Case:
    """Clicks are lost, for all or one device or item; or inverted; or counted for another row."""
    shop.logits = shop.logits.mean() + np.linspace(-1, 1, len(shop.items))
    later, rng = shop.clicked(), shop.rng
    clicks = (
        later["click"] * (rng.random(len(later)) < 0.3),
        later["click"] * (later["device"] != "app"),
        later["click"] * (later["item"] != shop.items[-1]),
        1 - later["click"],
        rng.permutation(later["click"]),
    )
    return Case(shop.clicked(), later=later.assign(click=clicks[rng.integers(len(clicks))]))


def _clicks_first(shop: Shop) -> Case:
    return Case(shop.clicked(), later=shop.clicked().query("click == 1"))


def _cents(shop: Shop) -> Case:
    first, later = (
        shop.clicked().pipe(
            lambda log: log.assign(x=log["click"] * shop.rng.gamma(2, 20, len(log)))
        )
        for _ in range(2)
    )
    later["x"] *= shop.rng.choice([100, 0.01])
    return replace(Case(first, {"amount": "x"}), later=later)


# Each fault, with the check that should find it.
FAULTS: dict[str, tuple[str, Maker]] = {
    "a report's figure that follows its counts": ("leak", _figure),
    "a column filled after the outcome": ("leak", _afterwards),
    "a step that the item moves": ("follows the item", _mediator),
    "a step that every event takes": ("necessary value", _gate),
    "rows of an item that was not on offer": ("availability", _stock),
    "exports that overlap, with ids": ("repeats", lambda s: _overlapping(s, _with_ids(s).log)),
    "a row for the view and one for its click": ("repeats", _stream),
    "exports that overlap, with only times": (
        "copies",
        lambda shop: _overlapping(shop, _timed(shop, shop.clicked())),
    ),
    "users with habits, who keep their item": ("users", _habits),
    "one id for all unknown users": ("one large user", _placeholder),
    "choice sets": ("choice sets", _choices),
    "running totals": ("running totals", _totals),
    "rows without an item": ("missing item", _unenrolled),
    "several items in a cell": ("slates", _lists),
    "the kind of event as the item": ("item is outcome", _kind_of_event),
    "a loss as the reward": ("cost as reward", _loss),
    "spend as the weight": ("weight", _spend),
    "a customer's score as the propensity": ("propensity", _score),
    "a bend in a straight model": ("fit", _bent),
    "items without their own effects": ("fit", _no_own_effects),
    "a ramp-up in a still model": ("time", _ramp),
    "unequal shares, with no propensities": ("uniformity", _uneven),
    "a policy's own log": ("adaptive collection", _targeted),
    "a broken feed": ("new rows", _feed),
    "clicks without their non-clicks": ("only events", _clicks_first),
    "amounts in another unit": ("new amounts", _cents),
}
