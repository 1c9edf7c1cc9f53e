"""Who chooses in the shops that sell: `logs` with no setting, and rivals with a grid to tune.

The rivals learn each visitor's earnings, after margin and cost, in units of the first batch's
spread. With context they are given the device crossed with the item, and the age.
"""

from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np
import pandas as pd

from basket_worlds import Columns, Seller, Shop
from logitbandit import logs


class ThroughLogs:
    """With `by_sales` it is told only whether there was an order."""

    def __init__(self, shop: Shop, seed: int, by_sales: bool = False) -> None:
        self._shop, self._rng, self._by_sales = shop, np.random.default_rng([seed, 2]), by_sales
        self._items, self._model = pd.Index(shop.items), None

    def choose(self, visitors: Columns) -> np.ndarray:
        assert self._model is not None
        chosen = self._model.choose(pd.DataFrame(visitors), seed=int(self._rng.integers(2**32)))
        return self._items.get_indexer(chosen["item"])

    def learn(self, visitors: Columns, picks: np.ndarray, revenue: np.ndarray) -> None:
        rewards = revenue > 0 if self._by_sales else revenue
        log = pd.DataFrame({**visitors, "item": self._items[picks], "revenue": rewards})
        if self._model is not None:
            self._model.update(log)
            return
        shop, options = self._shop, dict[str, Any]()
        if shop.world == "margins" and not self._by_sales:
            items = pd.DataFrame({"item": shop.items, "margin": shop.margins, "cost": shop.costs})
            options = {"items": items, "value": "margin", "cost": "cost"}
        self._model = logs.fit(log, reward="revenue", **options)


class _Rival:
    def __init__(self, shop: Shop, seed: int) -> None:
        self._shop, self._rng, self._unit = shop, np.random.default_rng([seed, 2]), 0.0
        self._count = len(shop.items)

    def _earned(self, picks: np.ndarray, revenue: np.ndarray) -> np.ndarray:
        earned = revenue * self._shop.margins[picks] - self._shop.costs[picks]
        self._unit = self._unit or float(earned.std())
        return np.asarray(earned / self._unit)

    @staticmethod
    def _context(visitors: Columns) -> tuple[np.ndarray, np.ndarray]:
        """Each visitor's device, and the age in bands of nine years about the middle."""
        if "device" not in visitors:
            return np.zeros((2, len(visitors["visitor"])), int)
        return (visitors["device"] == "phone").astype(int), (visitors["age"] - 18) // 9 - 2.5


class GaussianThompson(_Rival):
    """A normal mean for each device and item, drawn afresh for each visitor.

    The variance is the cell's own, with `pooling` visitors' worth of that of all cells.
    """

    def __init__(self, shop: Shop, seed: int, pooling: float) -> None:
        super().__init__(shop, seed)
        self._sums, self._pooling = np.zeros((3, 2, self._count)), pooling

    def choose(self, visitors: Columns) -> np.ndarray:
        (counts, sums, squares), (total, first, second) = self._sums, self._sums.sum(axis=(1, 2))
        means, pooled = (sums + first / total) / (counts + 1), second / total - (first / total) ** 2
        spread = np.maximum(squares - sums * means, 0)
        variances = (spread + self._pooling * pooled) / (counts + self._pooling) / (counts + 1)
        devices = self._context(visitors)[0]
        return np.asarray(
            self._rng.normal(means[devices], variances[devices] ** 0.5).argmax(axis=1)
        )

    def learn(self, visitors: Columns, picks: np.ndarray, revenue: np.ndarray) -> None:
        earned = self._earned(picks, revenue)
        for power, sums in enumerate(self._sums):
            np.add.at(sums, (self._context(visitors)[0], picks), earned**power)


class BayesianBandits(_Rival):
    """One `NormalInverseGammaRegressor`. `quantile` is that of its UCB, or None for Thompson."""

    def __init__(self, shop: Shop, seed: int, quantile: float | None, scale: float) -> None:
        from bayesianbandits import NormalInverseGammaRegressor

        super().__init__(shop, seed)
        self._model = NormalInverseGammaRegressor(random_state=self._rng)
        self._quantile, self._scale = quantile, scale

    def choose(self, visitors: Columns) -> np.ndarray:
        rows, kinds = np.unique(
            np.column_stack(self._context(visitors)), axis=0, return_inverse=True
        )
        picks = np.tile(np.arange(self._count), len(rows))
        design = self._design(*rows.repeat(self._count, axis=0).T, picks)
        draws = self._model.sample(design, len(kinds)).reshape(len(kinds), len(rows), -1)
        if self._quantile is None:
            return np.asarray(draws[np.arange(len(kinds)), kinds].argmax(axis=1))
        return np.asarray(np.quantile(draws, self._quantile, axis=0).argmax(axis=1)[kinds])

    def learn(self, visitors: Columns, picks: np.ndarray, revenue: np.ndarray) -> None:
        design = self._design(*self._context(visitors), picks)
        self._model.partial_fit(design, self._earned(picks, revenue))

    def _design(self, devices: np.ndarray, ages: np.ndarray, picks: np.ndarray) -> np.ndarray:
        """Its prior has one precision, so an item's columns are scaled to theirs."""
        own = self._scale * np.eye(self._count)[picks]
        crossed = own * (devices - 0.5)[:, None] * (self._shop.world == "context")
        return np.column_stack([np.ones(len(picks)), devices, ages, own, crossed])


class VowpalWabbit(_Rival):
    """`--cb_explore_adf --squarecb`, which learns from the shown item alone, with no weights."""

    def __init__(self, shop: Shop, seed: int, gamma: float, rate: float) -> None:
        import vowpalwabbit

        super().__init__(shop, seed)
        self._model = vowpalwabbit.Workspace(
            f"--cb_explore_adf -q ui --quiet --squarecb --gamma_scale {gamma} -l {rate}"
        )
        self._parse = cache(self._model.parse)

    def choose(self, visitors: Columns) -> np.ndarray:
        shared, kinds = np.unique(self._shared(visitors), return_inverse=True)
        actions = "".join(f"\n|i {item}" for item in self._shop.items)
        chances = np.cumsum([self._model.predict(each + actions) for each in shared], axis=1)[kinds]
        return np.asarray(
            (chances < chances[:, -1:] * self._rng.random((len(kinds), 1))).sum(axis=1)
        )

    def learn(self, visitors: Columns, picks: np.ndarray, revenue: np.ndarray) -> None:
        columns = picks.tolist(), self._earned(picks, revenue).tolist(), revenue.tolist()
        for shared, pick, earned, sold in zip(self._shared(visitors), *columns, strict=True):
            lines = f"{shared}\n0:{-earned:.4g}:1 |i item{pick}"
            if sold:  # a parsed example is never freed, so only those that recur are kept
                self._model.learn(lines)
            else:
                self._model.learn_multi(self._parse(lines))

    def _shared(self, visitors: Columns) -> list[str]:
        pairs = zip(*(each.tolist() for each in self._context(visitors)), strict=True)
        return [f"shared |u device{device} |v age:{age}" for device, age in pairs]


SELLERS: dict[str, Callable[..., Seller]] = {
    "logs": ThroughLogs,
    "sales": ThroughLogs,
    "thompson": GaussianThompson,
    "own-variances": GaussianThompson,
    "bayesianbandits": BayesianBandits,
    "vowpalwabbit": VowpalWabbit,
}
GRIDS: dict[str, list[dict[str, Any]]] = {
    "logs": [{}],
    "sales": [{"by_sales": True}],
    "thompson": [{"pooling": 1e9}],
    "own-variances": [{"pooling": pooling} for pooling in (3, 10, 30, 100, 300, 1000)],
    "bayesianbandits": [
        {"quantile": quantile, "scale": scale}
        for quantile in (None, 0.7, 0.9, 0.98, 0.995)
        for scale in (0.01, 0.03, 0.1, 1)
    ],
    "vowpalwabbit": [
        {"gamma": gamma, "rate": rate}
        for gamma in (1, 3, 10, 30)
        for rate in (0.015, 0.05, 0.15, 0.5)
    ],
}
