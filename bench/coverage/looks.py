"""Two items with one rate. How often does some look at their difference exclude zero?"""

import copy
import itertools
import warnings
from functools import cache

import joblib
import numpy as np
import pandas as pd

from logitbandit import logs
from logitbandit._policies import Policy
from logitbandit._types import Floats
from logitbandit.logs._model import build_policy
from logitbandit.logs._model.intervals import effect_bounds
from logitbandit.logs._options import Options

LOOKS = 200
DESIGNS = (0.05, 200), (0.3, 50), (0.005, 2000)  # the click rate, and the visitors between looks


@cache
def _blank(batch: int) -> tuple[Policy, object]:
    """The policy that `fit` makes, before any row, and its two arms."""
    log = pd.DataFrame({"item": ["a", "b"], "click": [0, 1]})
    with warnings.catch_warnings(action="ignore", category=logs.LogWarning):
        schema = logs.fit(log, reward="click")._state.schema
    arms = schema.encoder.encode(schema.catalogue.values)
    return build_policy(schema, Options(batch_size=batch)), arms


def watched(rate: float, batch: int, adaptive: bool, seed: int) -> Floats:
    """For `each` and `anytime`, at each look, the ends of the interval."""
    blank, arms = _blank(batch)
    policy, rng = copy.deepcopy(blank), np.random.default_rng(seed)
    dense, difference = arms.toarray(), arms[[1]] - arms[[0]]
    ends = np.empty((2, LOOKS, 2))
    for look in range(LOOKS):
        shown = rng.multinomial(
            batch, policy.choice_probabilities(dense) if adaptive else [0.5] * 2
        )
        clicks = rng.binomial(shown, rate)
        policy.update(dense[[0, 1, 0, 1]], [1, 1, 0, 0], [*clicks, *(shown - clicks)])
        ends[:, look] = [effect_bounds(policy, difference, kind)[0] for kind in ("each", "anytime")]
    return ends


def run(runs: int | None, first_seed: int, workers: int) -> None:
    print(
        "| click rate | visitors a look | assignment | runs | `each`, last look | `each`, any look "
        "| `anytime`, any look | width ratio: median | last look | largest |"
    )
    print("|---" * 10 + "|")
    seeds = range(first_seed, first_seed + (runs or 1000))
    for (rate, batch), adaptive in itertools.product(DESIGNS, (False, True)):
        jobs = (joblib.delayed(watched)(rate, batch, adaptive, seed) for seed in seeds)
        lower, upper = np.transpose(joblib.Parallel(workers)(jobs), (3, 1, 0, 2))
        each, anytime = lower * upper > 0
        ratios = np.divide(*(upper - lower)[::-1])
        print(
            f"| {rate:.1%} | {batch:,} | {'`AdaptiveUCB`' if adaptive else 'uniform'} "
            f"| {len(seeds):,} | {each[:, -1].mean():.1%} | {each.any(axis=1).mean():.1%} "
            f"| {anytime.any(axis=1).mean():.1%} | {np.median(ratios):.2f} "
            f"| {np.median(ratios[:, -1]):.2f} | {ratios.max():.2f} |",
            flush=True,
        )
