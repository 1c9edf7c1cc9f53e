"""Late rewards: the rate of a young item, however its rows are followed up.

Run it as `python bench/logs/late.py`. Purchases take three days on average. Of 60,000 impressions
in 30 days, the better item has half of the last four days'.
"""

import time
import warnings
from collections.abc import Callable

import numpy as np
import pandas as pd

from logitbandit import logs

ROWS, DAYS, FIRST_DAYS, SEEDS = 60_000, 30, 24, 40
RATES = {"old": 0.05, "new": 0.06}


class Shop:
    def __init__(self, seed: int) -> None:
        draw = np.random.default_rng(seed)
        self.shown = np.sort(draw.uniform(0, DAYS, ROWS))
        self.items = np.where((self.shown > 26) & (draw.random(ROWS) < 0.5), "new", "old")
        buys = draw.random(ROWS) < pd.Series(self.items).map(RATES)
        self.bought = np.where(buys, self.shown + draw.exponential(3, ROWS), np.inf)

    def log(self, now: float, since: float = 0, purchases_since: float = np.inf) -> pd.DataFrame:
        done = self.bought < now
        log = pd.DataFrame({"item": self.items, "event_id": range(ROWS), "buy": done.astype(int)})
        for name, days in ("time", self.shown), ("bought_at", np.where(done, self.bought, np.nan)):
            log[name] = pd.Timestamp("2025-03-01") + pd.to_timedelta(days, unit="D").round("s")
        late = done & (self.bought >= purchases_since)
        return log[late | ((self.shown >= since) & (self.shown < now))]


def daily(shop: Shop, log_of: Callable[[int], pd.DataFrame]) -> logs.Model:
    model = logs.fit(shop.log(FIRST_DAYS), reward="buy")
    for now in range(FIRST_DAYS + 1, DAYS + 1):
        model.update(log_of(now))
    return model


WAYS: dict[str, Callable[[Shop], logs.Model]] = {
    "one fit, column excluded": lambda s: logs.fit(
        s.log(DAYS), reward="buy", exclude=["bought_at"]
    ),
    "one fit": lambda s: logs.fit(s.log(DAYS), reward="buy"),
    "daily, the last week": lambda s: daily(s, lambda now: s.log(now, now - 7)),
    "daily, new rows and purchases": lambda s: daily(s, lambda now: s.log(now, now - 1, now - 1)),
    "daily, only new rows": lambda s: daily(s, lambda now: s.log(now, now - 1)),
}


def main() -> None:
    warnings.simplefilter("ignore", logs.LogWarning)
    for name, way in WAYS.items():
        start = time.process_time()
        tables = [way(Shop(seed)).item_rates().set_index("item") for seed in range(SEEDS)]
        seconds = (time.process_time() - start) / SEEDS
        new, old = (pd.DataFrame(table.loc[item] for table in tables) for item in ("new", "old"))
        covered = ((new["lower"] <= RATES["new"]) & (new["upper"] >= RATES["new"])).sum()
        print(
            f"{name:30} new {new['rate'].mean():.2%} (sd {new['rate'].std():.2%}), covered "
            f"{covered} of {SEEDS}; old {old['rate'].mean():.2%}; {seconds:.2f} s"
        )


if __name__ == "__main__":
    main()
