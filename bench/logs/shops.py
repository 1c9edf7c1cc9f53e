"""Regret and coverage in made-up shops, through `logs` with no option set, and of tuned peers.

For an older release, run this with its Python and a `--label`. The table has all that is kept in
the folder for the given worlds and seeds, whoever played it.
"""

import json
import os
import time
import warnings
from collections.abc import Callable, Sequence
from functools import partial
from itertools import product
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from joblib import Parallel, delayed

from logitbandit import logs
from shop_worlds import Choices, Columns, Player, draw, play

OURS: dict[str, dict[str, Any]] = {"logs": {}, "plain": {"curves": False, "drift": False}}
PEERS = "vowpalwabbit", "bayesianbandits"

Start = Callable[[int], Player]  # from a seed


class ThroughLogs:
    def __init__(self, seed: int, **options: Any) -> None:
        self._fit = partial(logs.fit, reward="click", time="time", seed=seed, **options)
        self._rng = np.random.default_rng([seed, 2])
        self._model: logs.Model | None = None

    def choose(self, visitors: Columns, items: list[str]) -> Choices:
        assert self._model is not None
        seed = int(self._rng.integers(2**32))
        chosen = self._model.choose(pd.DataFrame(visitors), items=items, seed=seed)
        interval = chosen["lower"].to_numpy(), chosen["upper"].to_numpy()
        return Choices(pd.Index(items).get_indexer(pd.Index(chosen["item"])), interval)

    def learn(self, log: Columns) -> None:
        if self._model is None:
            self._model = self._fit(pd.DataFrame(log))
        else:
            self._model.update(pd.DataFrame(log))


def study(
    out: Path,
    worlds: list[str],
    players: list[str],
    seeds: int | None,
    first_seed: int | None,
    workers: int,
    label: str,
    baseline: str,
    tune: bool,
) -> None:
    first = (1000 if tune else 0) if first_seed is None else first_seed
    played = range(first, first + (seeds or (3 if tune else 40)))
    if tune:
        for peer, world in product([name for name in players if name in PEERS] or PEERS, worlds):
            _tune(out / "tuning" / world, world, peer, played, workers)
        return
    Parallel(workers)(
        delayed(_run)(out / world / (label if name == "logs" else name), world, start, seed)
        for world, name in product(worlds, players)
        for start in [_start(name, world)]
        for seed in played
    )
    print("| world | player | seeds | regret | 90th percentile | worst ", end="")
    print(f"| over {baseline} | coverage | CPU s |\n{'|---' * 9}|")
    for world in worlds:
        base = _kept(out / world / baseline, played)
        for folder in sorted((out / world).glob("*")):
            if len(runs := _kept(folder, played)):
                print(f"| {world} | {folder.name} | {' | '.join(_figures(runs, base))} |")


def _start(name: str, world: str) -> Start:
    if name in OURS:
        return partial(ThroughLogs, **OURS[name])
    import shop_peers

    return shop_peers.tuned(name, world)


def _tune(folder: Path, world: str, peer: str, seeds: Sequence[int], workers: int) -> None:
    import shop_peers

    def regret(setting: dict[str, Any]) -> float:
        own = folder / peer / ", ".join(f"{key} {value}" for key, value in sorted(setting.items()))
        start = shop_peers.start(peer, world, setting)
        Parallel(workers)(delayed(_run)(own, world, start, seed) for seed in seeds)
        mean = float(_kept(own, seeds)["regret"].mean())
        print(f"{world}, {peer}, {own.name}: {mean:,.0f}", flush=True)
        return mean

    shop_peers.tune(peer, world, regret)


def _run(folder: Path, world: str, start: Start, seed: int) -> None:
    path = folder / f"{seed}.json"
    if path.exists():
        return
    began = time.process_time()
    with warnings.catch_warnings(action="ignore", category=logs.LogWarning):
        regret, coverage = play(draw(world, seed), start(seed), seed)
    run = {"regret": regret, "coverage": coverage, "seconds": time.process_time() - began}
    keep(path, run)


def keep(path: Path, run: object) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_suffix(f".{os.getpid()}")  # so that no other process reads half a file
    draft.write_text(json.dumps(run))
    draft.replace(path)


def _kept(folder: Path, seeds: Sequence[int]) -> pd.DataFrame:
    paths = {seed: folder / f"{seed}.json" for seed in seeds}
    runs = {seed: json.loads(path.read_text()) for seed, path in paths.items() if path.exists()}
    columns = ["regret", "coverage", "seconds"]
    return pd.DataFrame(list(runs.values()), list(runs), columns, dtype=float)


def _figures(runs: pd.DataFrame, base: pd.DataFrame) -> list[str]:
    regret, coverage = runs["regret"], runs["coverage"].mean()
    return [
        str(len(runs)),
        f"{regret.mean():,.0f} ± {regret.sem():,.0f}",
        f"{regret.quantile(0.9):,.0f}",
        f"{regret.max():,.0f}",
        ratio_of(regret, base["regret"]),
        "" if np.isnan(coverage) else f"{coverage:.1%}",
        f"{runs['seconds'].mean():.1f}",
    ]


def ratio_of(regret: "pd.Series[float]", base: "pd.Series[float]") -> str:
    """Of the means over the seeds that both have, with its standard error by the delta method."""
    own, other = regret.align(base, join="inner")
    if own.empty or own.equals(other):
        return ""
    ratio = own.mean() / other.mean()
    figure = f"{ratio:.2f} ± {(own - ratio * other).sem() / other.mean():.2f}"
    return figure if len(own) == len(regret) else f"{figure} ({len(own)} seeds)"
