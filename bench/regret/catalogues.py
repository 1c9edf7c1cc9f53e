"""A large catalogue served through `logs`, with no options: choose for a batch, then update."""

import numpy as np
import pandas as pd
from scipy.special import expit

from logitbandit import logs
from rules import ADAPTIVE, policy_seed

WORLD = 1
DEVICES = pd.Index(["pc", "phone", "tab"])
SITES = pd.Index([f"s{site}" for site in range(200)])


def serve(n_items: int, horizon: int, batch: int, seed: int, **options: object) -> float:
    """The regret. The first batch is shown uniformly. The effects are those of the big log."""
    truth, visits = np.random.default_rng(WORLD), np.random.default_rng(seed).spawn(1)[0]
    items = pd.Index([f"i{item}" for item in range(n_items)])
    of_items, of_devices = 0.5 * truth.normal(size=(n_items, 1)), 0.3 * truth.normal(size=(3, 1))
    by_visitor = -3.3 + of_devices + 0.6 * truth.normal(size=2000)[: len(SITES)]
    by_item = of_items + 0.4 * truth.normal(size=(n_items, 3))
    choosing = np.random.default_rng(policy_seed(seed))

    model, regret = None, 0.0
    for _ in range(horizon // batch):
        device = visits.integers(len(DEVICES), size=batch)
        site = np.minimum(visits.zipf(1.3, batch), len(SITES)) - 1
        log = pd.DataFrame({"device": DEVICES[device], "site": SITES[site]})
        if model is None:
            item = choosing.integers(n_items, size=batch)
        else:
            chosen = model.choose(log, seed=int(choosing.integers(2**32)))
            if not np.array_equal(chosen[log.columns], log):
                raise RuntimeError("choose did not answer the visitors in their order")
            item = pd.Series(range(n_items), items)[chosen["item"]].to_numpy()
        rate = expit(by_visitor[device, site] + by_item[item, device])
        regret += (expit(by_visitor[device, site] + by_item.max(axis=0)[device]) - rate).sum()
        log = log.assign(item=items[item], click=(visits.random(batch) < rate).astype(int))
        if model is None:
            model = logs.fit(log, reward="click", **options)
            if type(model.policy).__name__ != options.get("policy", ADAPTIVE):
                raise RuntimeError(f"fit chose {type(model.policy).__name__}, not {ADAPTIVE}")
        else:
            model.update(log)
    return float(regret)
