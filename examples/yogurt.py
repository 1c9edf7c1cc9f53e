"""Choose yogurt promotions in a simulator fitted to real purchases.

Run: python examples/yogurt.py PATH

PATH is a CSV export of `Yogurt` from the R package Ecdat (Jain, Vilcassim and Chintagunta 1994):
for each purchase, every brand's price and advert, and the brand chosen.

Each round a shopper meets shelf prices drawn from the data. The shop cuts one brand's price and
advertises one brand, so there are 16 arms, and the outcome is the brand bought. Suppliers pay for
the price cuts, so a brand's margin is fixed. The margins are made up for this example.
"""

import argparse
from collections.abc import Iterator
from itertools import product
from pathlib import Path

import numpy as np
import pandas as pd
from numpy.typing import NDArray

import logitbandit as lb

Floats = NDArray[np.float64]

BRANDS = ["dannon", "yoplait", "weight", "hiland"]  # outcomes 0, 1, 2, 3
EXTRA_MARGINS = [0.6, 1.0, -0.3]  # cents an ounce more than Dannon, outcome 0, earns
PRICE_CUT = 1.5  # cents an ounce
PROMOTIONS = list(product(range(len(BRANDS)), repeat=2))  # (brand cut, brand advertised)
NORM_BOUND = 30.0


class Shop:
    """An environment of our own: it has `dim`, `rewards` and `rounds`."""

    dim = 1 + 2 * len(BRANDS)
    rewards = EXTRA_MARGINS

    def __init__(self, prices: Floats, adverts: Floats, bought: NDArray[np.int64]) -> None:
        self._usual = np.median(prices, axis=0)
        self._range = np.quantile(prices, [0.02, 0.98], axis=0)  # coupons give a few wild prices
        self._shelves = prices
        self._scale = 1.0
        arms = self._promoted(prices)
        self._scale = np.linalg.norm(arms, axis=-1).max()
        self.fit = lb.fit_mle(self._features(prices, adverts), bought, NORM_BOUND, outcomes=3)

    def rounds(self, rng: np.random.Generator) -> Iterator[tuple[Floats, Floats]]:
        while True:
            arms = self._promoted(rng.choice(self._shelves, size=100))
            odds = np.exp(np.insert(arms @ self.fit.theta.T, 0, 0.0, axis=-1))
            yield arms, odds / odds.sum(axis=-1, keepdims=True)

    def _promoted(self, shelves: Floats) -> Floats:
        cut, advertised = np.eye(len(BRANDS))[np.transpose(PROMOTIONS)]
        return self._features(*np.broadcast_arrays(shelves[:, None] - PRICE_CUT * cut, advertised))

    def _features(self, prices: Floats, adverts: Floats) -> Floats:
        low, high = self._range
        changes = (np.clip(prices, low - PRICE_CUT, high) - self._usual) / (2 * PRICE_CUT)
        return np.insert(np.concatenate([changes, adverts], axis=-1), 0, 1.0, axis=-1) / self._scale


def read_shop(path: Path) -> Shop:
    table = pd.read_csv(path)
    prices, adverts = ([f"{kind}.{brand}" for brand in BRANDS] for kind in ("price", "feat"))
    if missing := [name for name in [*prices, *adverts, "choice"] if name not in table]:
        raise ValueError(f"it lacks the columns {', '.join(missing)}")
    bought = np.array([BRANDS.index(brand) for brand in table["choice"]])
    return Shop(table[prices].to_numpy(float), table[adverts].to_numpy(float), bought)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("path", type=Path, help="the purchases, as CSV")
    parser.add_argument("--shoppers", type=int, default=2000)
    arguments = parser.parse_args()
    try:
        shop = read_shop(arguments.path)
    except (OSError, ValueError) as error:
        parser.error(f"cannot use {arguments.path}: {error}")

    problem = shop.dim, NORM_BOUND, shop.rewards
    policies = {
        "uniform": lb.baselines.Uniform(*problem, seed=0),
        "MNL-UCB+": lb.MNLUCBPlus(*problem, seed=0),
        "OptimisticMNL": lb.OptimisticMNL(*problem, radius="mixture", exploration=0.1, seed=0),
    }
    print(f"The fitted simulator has |theta| = {np.linalg.norm(shop.fit.theta):.1f}.")
    print(f"Over {arguments.shoppers} shoppers, in cents an ounce:")
    print(f"{'policy':15}{'extra margin':>13}{'regret':>8}  favourite in the last quarter")
    for name, policy in policies.items():
        run = lb.simulate(policy, shop, arguments.shoppers, seed=0)
        cut, advertised = PROMOTIONS[np.bincount(run.choices[-arguments.shoppers // 4 :]).argmax()]
        print(
            f"{name:15}{run.rewards.sum():13.0f}{run.regret[-1]:8.0f}"
            f"  cut {BRANDS[cut]}, advertise {BRANDS[advertised]}"
        )


if __name__ == "__main__":
    main()
