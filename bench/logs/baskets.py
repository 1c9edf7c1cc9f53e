"""The share of the best earnings that is lost in shops that sell.

Each rival plays the setting of its grid that lost least on seeds from 1000, in that world. A few
seeds miss the rare large losses, so the best settings meet again on as many as are reported.
"""

import json
import warnings
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from joblib import Parallel, delayed

from basket_sellers import GRIDS, SELLERS
from basket_worlds import Shop, lost_share
from logitbandit import logs
from shops import keep, ratio_of

_FIRST_TUNING_SEED, _FINALISTS = 1000, 5


def study(
    out: Path,
    worlds: list[str],
    sellers: list[str],
    seeds: int,
    first_seed: int,
    tuning_seeds: int,
    workers: int,
) -> None:
    def losses(world: str, seller: str, setting: dict[str, Any], played: range) -> pd.Series:
        name = ", ".join(f"{key} {value}" for key, value in setting.items())
        runs = (
            delayed(_run)(out / world / seller / name, world, seller, setting, s) for s in played
        )
        return pd.Series(Parallel(workers)(runs))

    def tuned(world: str, seller: str) -> dict[str, Any]:
        left = GRIDS[seller]
        for count, kept in ((tuning_seeds, _FINALISTS), (seeds, 1)) if left[1:] else ():
            played = range(_FIRST_TUNING_SEED, _FIRST_TUNING_SEED + count)
            means = [losses(world, seller, each, played).mean() for each in left]
            left = [left[place] for place in np.argsort(means)[:kept]]
        return left[0]

    print("| world | seller | setting | lost | median | 99th percentile | over thompson |")
    print(f"{'|---' * 7}|")
    for world in worlds:
        lost = {}
        for seller in dict.fromkeys(["thompson", *sellers]):
            setting = tuned(world, seller)
            own = lost[seller] = losses(
                world, seller, setting, range(first_seed, first_seed + seeds)
            )
            print(
                f"| {world} | {seller} | {setting} | {own.mean():.1%} ± {own.sem():.1%} | "
                f"{own.median():.1%} | {own.quantile(0.99):.1%} | "
                f"{ratio_of(own, lost['thompson'])} |",
                flush=True,
            )


def _run(folder: Path, world: str, seller: str, setting: dict[str, Any], seed: int) -> float:
    path = folder / f"{seed}.json"
    if not path.exists():
        shop = Shop.draw(world, seed)
        with warnings.catch_warnings(action="ignore", category=logs.LogWarning):
            keep(path, lost_share(shop, SELLERS[seller](shop, seed, **setting), seed))
    return float(json.loads(path.read_text()))
