"""Made-up shops that sell. Eight items meet 200 batches of 500 visitors.

With a and b standard normal for each item, it sells with logit -3.3 + 0.4 a, and its mean basket is
40 exp(0.5 b - 0.3 a). Baskets are log-normal with sigma 0.9.

    baskets  just that
    context  on a phone each item's logit and log basket move by 0.3 times a normal, and baskets
             grow by 1% for each year of the visitor's age
    pareto   baskets follow Pareto's law with alpha = 1.5, which has no variance
    outlier  in the fifth batch, one order of the worst item that sold is a thousand times as large
    margins  each item has a margin from 10% to 60% and a cost of up to 0.3 an impression, and a
             ninth item shows nothing
"""

from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np
from scipy.special import expit

WORLDS = "baskets", "context", "pareto", "outlier", "margins"
BATCHES, BATCH = 200, 500
SIGMA, ALPHA = 0.9, 1.5

Columns = dict[str, Any]


@dataclass(frozen=True)
class Shop:
    world: str
    logits: np.ndarray  # (devices, items)
    baskets: np.ndarray
    margins: np.ndarray
    costs: np.ndarray

    @classmethod
    def draw(cls, world: str, seed: int) -> "Shop":
        rng = np.random.default_rng([seed, 0])
        a, b, on_logit, on_basket = rng.standard_normal((4, 8))
        phone = 0.3 * np.array([[0], [world == "context"]])
        logits = -3.3 + 0.4 * a + phone * on_logit
        baskets = 40 * np.exp(0.5 * b - 0.3 * a + phone * on_basket)
        if world != "margins":
            return cls(world, logits, baskets, np.ones(8), np.zeros(8))
        margins, costs = (
            np.append(rng.uniform(0.1, 0.6, 8), 0),
            np.append(rng.uniform(0, 0.3, 8), 0),
        )
        last = ((0, 0), (0, 1))
        return cls(
            world, np.pad(logits, last, constant_values=-50), np.pad(baskets, last), margins, costs
        )

    @property
    def items(self) -> list[str]:
        return [f"item{place}" for place in range(len(self.margins))]

    def visitors(self, count: int, rng: np.random.Generator) -> Columns:
        if self.world != "context":
            return {"visitor": np.arange(count)}
        return {
            "device": rng.choice(["desktop", "phone"], count),
            "age": rng.integers(18, 73, count),
        }

    def truth(self, visitors: Columns) -> tuple[np.ndarray, np.ndarray]:
        """The chance of an order and its mean basket, for each visitor and item."""
        if self.world != "context":
            devices = np.zeros(len(visitors["visitor"]), int)
            return expit(self.logits)[devices], self.baskets[devices]
        devices = (visitors["device"] == "phone").astype(int)
        growth = np.exp(0.01 * (visitors["age"] - 45))[:, None]
        return expit(self.logits)[devices], self.baskets[devices] * growth

    def earnings(self, visitors: Columns) -> np.ndarray:
        chances, baskets = self.truth(visitors)
        return chances * baskets * self.margins - self.costs

    def sell(self, visitors: Columns, picks: np.ndarray, rng: np.random.Generator) -> np.ndarray:
        chances, baskets = (each[np.arange(len(picks)), picks] for each in self.truth(visitors))
        if self.world == "pareto":
            ratios = (1 + rng.pareto(ALPHA, len(picks))) * (ALPHA - 1) / ALPHA
        else:
            ratios = rng.lognormal(-(SIGMA**2) / 2, SIGMA, len(picks))
        return (rng.random(len(picks)) < chances) * baskets * ratios


class Seller(Protocol):
    def choose(self, visitors: Columns) -> np.ndarray: ...
    def learn(self, visitors: Columns, picks: np.ndarray, revenue: np.ndarray) -> None: ...


def lost_share(shop: Shop, seller: Seller, seed: int) -> float:
    """Of what the best item for each visitor would have earned. The first batch is uniform."""
    rng, lost, best = np.random.default_rng([seed, 1]), 0.0, 0.0
    awaits_outlier = shop.world == "outlier"
    for batch in range(BATCHES):
        visitors = shop.visitors(BATCH, rng)
        picks = seller.choose(visitors) if batch else rng.integers(len(shop.items), size=BATCH)
        earnings, revenue = shop.earnings(visitors), shop.sell(visitors, picks, rng)
        if awaits_outlier and batch >= 4:
            sold = np.flatnonzero(revenue)
            revenue[sold[earnings[sold, picks[sold]].argmin()]] *= 1000
            awaits_outlier = False
        seller.learn(visitors, picks, revenue)
        best += earnings.max(axis=1).sum()
        lost += (earnings.max(axis=1) - earnings[np.arange(BATCH), picks]).sum()
    return lost / best
