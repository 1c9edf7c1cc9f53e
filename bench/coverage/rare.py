"""How often does AdaptiveUCB's 95% `interval` hold the true rate, when 0.1% of rows are clicks?"""

import warnings
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import joblib
import numpy as np
import pandas as pd
from scipy.special import expit
from scipy.stats import sem

import logitbandit as lb
from clicks import plain_arms
from logitbandit import logs
from logitbandit._types import Floats

RATE = 0.001
CHECKED_ROWS = 500
BATCH = 1000

Checked = tuple[Floats, Floats]  # true rates, and (n, 2) bounds on them
Studies = dict[str, tuple[Callable[[int], Checked], int]]  # with the number of runs


@dataclass(frozen=True)
class Design:
    """A log of uniformly shown items. Spreads are standard deviations of effects on the logit."""

    rows: int
    items: int
    item_spread: float
    devices: int = 1
    sites: int = 1
    cross_spread: float = 0.0  # of item x device

    def draw(self, seed: int) -> tuple[pd.DataFrame, Floats]:
        """The log and its true rates, with `CHECKED_ROWS` more rows at the end."""
        rng, size = np.random.default_rng(seed), self.rows + CHECKED_ROWS
        item, device = rng.integers(self.items, size=size), rng.integers(self.devices, size=size)
        site = np.minimum(rng.zipf(1.3, size), self.sites) - 1
        logits = (
            rng.normal(0, self.item_spread, self.items)[item]
            + rng.normal(0, 0.3, self.devices)[device]
            + rng.normal(0, 0.6, self.sites)[site]
            + rng.normal(0, self.cross_spread, (self.items, self.devices))[item, device]
        )
        rates = _at_the_rate(logits)
        columns = {"item": item, "device": device, "site": site}
        log = pd.DataFrame(
            {
                name: pd.Index([f"{name}{level}" for level in range(codes.max() + 1)])[codes]
                for name, codes in columns.items()
                if codes.any()
            }
        )
        return log.assign(click=(rng.random(size) < rates).astype(int)), rates


def _at_the_rate(logits: Floats) -> Floats:
    """Shifted so that the mean odds are `RATE`."""
    return expit(logits + np.log(RATE / np.exp(logits).mean()))


def fitted(design: Design, seed: int, **options: str) -> Checked:
    """`logs.fit`, checked on new rows like those of the log."""
    log, rates = design.draw(seed)
    later = log[design.rows :].drop(columns="click").assign(request=range(CHECKED_ROWS))
    with warnings.catch_warnings(action="ignore", category=logs.LogWarning):
        model = logs.fit(log[: design.rows], reward="click", **options)
        answers = model.choose(later, request="request", seed=seed).sort_values("request")
    if type(model.policy).__name__ != options.get("policy", "AdaptiveUCB"):
        raise RuntimeError(f"fit chose {type(model.policy).__name__}, not AdaptiveUCB")
    return rates[design.rows :], answers[["lower", "upper"]].to_numpy()


def played(horizon: int, seed: int) -> Checked:
    """The policy chooses among ten arms in batches. All ten are checked at the end."""
    rng = np.random.default_rng(seed)
    rates = _at_the_rate(rng.normal(0, 0.3, 10))
    world = plain_arms(rates, horizon)
    (arms,) = world.environment.arms
    policy = lb.AdaptiveUCB(world.dim, world.norm_bound, groups=world.groups, batch_size=BATCH)
    for _ in range(horizon // BATCH):
        shown = rng.choice(len(arms), BATCH, p=policy.choice_probabilities(arms))
        policy.update(arms[shown], rng.random(BATCH) < rates[shown])
    return rates, policy.interval(arms)


STUDIES: Studies = {
    "10 items, 20,000 rows": (partial(fitted, Design(20_000, 10, 0.3)), 200),
    "10 items, 200,000 rows": (partial(fitted, Design(200_000, 10, 0.3)), 100),
    "50 items x 3 devices, 300,000 rows": (
        partial(fitted, Design(300_000, 50, 0.5, devices=3, cross_spread=0.3)),
        40,
    ),
    "1,000 items x 3 devices, 200 sites, 1,000,000 rows": (
        partial(fitted, Design(1_000_000, 1000, 0.5, devices=3, sites=200, cross_spread=0.4)),
        30,
    ),
    "10 arms, 200,000 of the policy's own choices": (partial(played, 200_000), 200),
}


def tally(rates: Floats, bounds: Floats) -> tuple[float, float, float, float]:
    """The shares of rates inside, below and above their intervals, and the median upper/lower."""
    lower, upper = bounds.T
    inside = (lower <= rates) & (rates <= upper)
    return inside.mean(), (rates < lower).mean(), (rates > upper).mean(), np.median(upper / lower)


def run(runs: int | None, first_seed: int, workers: int, studies: Studies = STUDIES) -> None:
    print("| design | runs | covered | truth below | truth above | upper/lower |")
    print("|---|---|---|---|---|---|")
    for name, (check, usual) in studies.items():
        seeds = range(first_seed, first_seed + (runs or usual))
        checked = joblib.Parallel(workers)(joblib.delayed(check)(seed) for seed in seeds)
        inside, below, above, width = np.transpose([tally(*each) for each in checked])
        print(
            f"| {name} | {len(seeds)} | {inside.mean():.3f} ± {sem(inside):.3f} "
            f"| {below.mean():.3f} | {above.mean():.3f} | {np.median(width):.1f} |",
            flush=True,
        )
