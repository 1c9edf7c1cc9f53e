"""How often is a report's verdict false, and how often do its items' intervals hold the truth?

The logs are those of `rules`, and three with no propensities. Items c and d are twins and share the
first place, so no item is the best. A tenth of the users are labelled a hold-out, though they were
served like the others, so it shows no gain. A cell is a percentage of the logs.
"""

import html
import re
import warnings
from functools import partial

import joblib
import numpy as np
import pandas as pd

from fixed_rules import ITEMS, ROWS, World, shown
from fixed_rules import WORLDS as KNOWN
from logitbandit import logs

LOOKS = 20


def split(first: float, last: float, seen: pd.DataFrame, rng: np.random.Generator) -> pd.DataFrame:
    """Item a's share goes from `first` to `last`, while all rates double."""
    share, rising = np.linspace([first, 2 / 3], [last, 4 / 3], len(seen)).T
    seen[ITEMS] *= rising[:, None]
    chances = np.column_stack([share, *[(1 - share) / 3] * 3])
    return shown(seen, chances, rng.random(len(seen)), rng).drop(columns="propensity")


WORLDS = KNOWN | {
    "no propensities: equal shares": World(partial(split, 0.25, 0.25)),
    "no propensities: 70% for one item": World(partial(split, 0.7, 0.7)),
    "no propensities: a share from 5% to 85%": World(partial(split, 0.05, 0.85)),
}


def _log(name: str, seed: int) -> pd.DataFrame:
    log = WORLDS[name].log(seed)
    held = np.random.default_rng([seed, 1]).random(ROWS) < 0.1
    return log.assign(holdout=held[log.get("who", log.index)] * 1)


def _claims(found: logs.Report) -> list[bool]:
    headlines = html.unescape(" ".join(re.findall(r"<h[13]>(.*?)<", found.html)))
    return ["is the best item" in headlines, "The bandit earned" in headlines]


def judged(name: str, seed: int, truth: "pd.Series[float]") -> list[float]:
    with warnings.catch_warnings(action="ignore", category=logs.LogWarning):
        found = logs.report(_log(name, seed), **WORLDS[name].options)
    rates = found.rates.set_index("item").loc[ITEMS]
    return [*_claims(found), ((rates["lower"] <= truth) & (truth <= rates["upper"])).mean()]


def looked_at(name: str, seed: int, intervals: str | None) -> list[bool]:
    log = _log(name, seed).drop(columns="time")
    with warnings.catch_warnings(action="ignore", category=logs.LogWarning):
        ends = range(ROWS // LOOKS, ROWS + 1, ROWS // LOOKS)
        found = [logs.report(log[:end], reward="click", intervals=intervals) for end in ends]
    return list(np.any(list(map(_claims, found)), axis=0))


def run(runs: int | None, first_seed: int, workers: int) -> None:
    seeds, parallel = range(first_seed, first_seed + (runs or 500)), joblib.Parallel(workers)

    def show(name: str, results: list[list[float]]) -> None:
        cells = [f"{100 * share:.1f}" for share in np.mean(results, axis=0)]
        print("| " + " | ".join([name, *cells, ""][:4]) + " |", flush=True)

    print("| log | a false best item | a false gain over the hold-out | rates covered |")
    print("|---" * 4 + "|")
    for name, world in WORLDS.items():
        truth = world.item_values()
        show(name, parallel(joblib.delayed(judged)(name, seed, truth) for seed in seeds))
    for name, intervals in ("uniform", "each"), ("uniform", "anytime"), (list(KNOWN)[2], None):
        results = parallel(joblib.delayed(looked_at)(name, seed, intervals) for seed in seeds)
        show(f"{name}, at any of {LOOKS} looks, {intervals or 'by default'}", results)
