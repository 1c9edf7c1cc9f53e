"""A large catalogue served in batches: choose for all visitors, then learn from their clicks."""

from collections.abc import Callable
from typing import Protocol

import numpy as np
import pandas as pd
from scipy.special import expit

from logitbandit import logs
from logitbandit._types import Indices
from rules import ADAPTIVE, policy_seed

WORLD = 1
DEVICES = pd.Index(["pc", "phone", "tab"])
SITES = pd.Index([f"s{site}" for site in range(200)])


class Server(Protocol):
    def choose(self, visitors: pd.DataFrame) -> Indices: ...
    def learn(self, log: pd.DataFrame) -> None: ...


Start = Callable[[pd.Index, np.random.Generator], Server]  # from the items


def serve(n_items: int, horizon: int, batch: int, start: Start, seed: int) -> float:
    """The regret. The first batch is shown uniformly. The effects are those of the big log."""
    truth, visits = np.random.default_rng(WORLD), np.random.default_rng(seed).spawn(1)[0]
    items = pd.Index([f"i{item}" for item in range(n_items)])
    of_items, of_devices = 0.5 * truth.normal(size=(n_items, 1)), 0.3 * truth.normal(size=(3, 1))
    by_visitor = -3.3 + of_devices + 0.6 * truth.normal(size=2000)[: len(SITES)]
    by_item = of_items + 0.4 * truth.normal(size=(n_items, 3))
    choosing = np.random.default_rng(policy_seed(seed))

    server, regret = start(items, choosing), 0.0
    for served in range(0, horizon, batch):
        device = visits.integers(len(DEVICES), size=batch)
        site = np.minimum(visits.zipf(1.3, batch), len(SITES)) - 1
        visitors = pd.DataFrame({"device": DEVICES[device], "site": SITES[site]})
        item = server.choose(visitors) if served else choosing.integers(n_items, size=batch)
        rate = expit(by_visitor[device, site] + by_item[item, device])
        regret += (expit(by_visitor[device, site] + by_item.max(axis=0)[device]) - rate).sum()
        clicks = (visits.random(batch) < rate).astype(int)
        server.learn(visitors.assign(item=items[item], click=clicks))
    return float(regret)


class ThroughLogs:
    """`logs.fit`, `choose` and `update`."""

    def __init__(self, items: pd.Index, rng: np.random.Generator, **options: object) -> None:
        self._items, self._rng, self._options = items, rng, options
        self._model: logs.Model | None = None

    def choose(self, visitors: pd.DataFrame) -> Indices:
        chosen = self._model.choose(visitors, seed=int(self._rng.integers(2**32)))
        if not np.array_equal(chosen[visitors.columns], visitors):
            raise RuntimeError("choose did not answer the visitors in their order")
        return self._items.get_indexer(chosen["item"])

    def learn(self, log: pd.DataFrame) -> None:
        if self._model is not None:
            self._model.update(log)
            return
        self._model = logs.fit(log, reward="click", **self._options)
        if (name := type(self._model.policy).__name__) != self._options.get("policy", ADAPTIVE):
            raise RuntimeError(f"fit chose {name}, not {ADAPTIVE}")


class ThroughVowpalWabbit:
    """It is told the true form: an effect for each column, and for the item with the device."""

    def __init__(self, items: pd.Index, rng: np.random.Generator, setting: str) -> None:
        from adapters import VowpalWabbit

        self._items, self._model = items, VowpalWabbit(int(rng.integers(2**31)), setting)
        self._probabilities = np.empty(0)  # of the last choices

    def choose(self, visitors: pd.DataFrame) -> Indices:
        choices, self._probabilities = np.empty(len(visitors), int), np.empty(len(visitors))
        for (device, site), rows in visitors.groupby(["device", "site"]).indices.items():
            shown = self._model.show(self._lines(device, site), len(rows))
            _, choices[rows], self._probabilities[rows] = zip(*shown, strict=True)
        return choices

    def learn(self, log: pd.DataFrame) -> None:
        from adapters import Shown

        uniform = np.full(len(log), 1 / len(self._items))
        probabilities = self._probabilities if self._probabilities.size else uniform
        choices = self._items.get_indexer(log["item"])
        for row, choice, probability in zip(log.itertuples(), choices, probabilities, strict=True):
            shown = Shown(self._lines(row.device, row.site), choice, probability)
            self._model.learn(shown, row.click)

    def _lines(self, device: str, site: str) -> tuple[str, ...]:
        return tuple(f"|a {device} {site} {item} {item}_{device}" for item in self._items.tolist())
