"""Search the peers' settings on the tuning seeds.

A peer gets a setting of its own for each kind of problem, where we have one for all. The search
goes in stages: how to explore, and then how to learn with the best way to explore. The best of many
noisy trials is often a lucky one, so the leaders then play a final on more seeds.

The runs are shortened, which may favour settings that explore less. The studies of batches, long
runs and large catalogues use the settings for fixed arms. Behind docs/comparison.md are these:

               Vowpal Wabbit 9.11, with --cb_explore_adf                    LinUCB
fresh arms     --cover 4 --nounif --psi 0.01 --loss_function logistic -l 2  alpha 4 prior 1
fixed arms     --bag 4 --greedify --loss_function logistic                  alpha 0.5
labelled sets  --squarecb --gamma_scale 1000 -l 2                           alpha 2 prior 64
"""

import json
import sys
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from scipy.stats import gmean

from logitbandit._simulation import Player
from playing import with_horizon
from running import FIRST_TUNING_SEED, run_cells
from store import Store
from studies import cells_of
from suite import SUITE
from tables import print_markdown, regrets
from worlds import World

TRIALS = {  # problem: rounds, seeds. Runs are cut short, since a round of a peer is slow.
    "fresh arms": {"paper, S = 5": (1000, 2), "ten dimensions": (700, 1)},
    "fixed arms": {"catalogue": (5000, 1), "headlines": (10_000, 1)},
    "labelled sets": {"wine": (178, 3), "vehicle": (846, 1), "segment": (1500, 1)},
}
FINALISTS, FINAL_SEED_FACTOR = 5, 6


def vowpal_wabbit(world: World, seed: int, setting: str) -> Player:
    from adapters import VowpalWabbit

    return VowpalWabbit(seed, setting)


def lin_ucb(world: World, seed: int, setting: str) -> Player:
    """`setting` is "alpha A", and then perhaps "prior P" for a ridge of P times our precision."""
    from adapters import LinUCB

    words = setting.split()
    given = dict(zip(words[::2], map(float, words[1::2]), strict=True))
    ridge = given["prior"] * world.dim / world.norm_bound**2 if "prior" in given else 1.0
    return LinUCB(world.dim, seed, given["alpha"], ridge)


@dataclass(frozen=True)
class Family:
    make: Callable[[World, int, str], Player]
    stages: tuple[tuple[str, ...], ...]  # each adds to the best setting so far
    seed_factor: int = 1


_WAYS_TO_EXPLORE = (
    "--epsilon 0.05",
    "--epsilon 0.005",
    "--squarecb --gamma_scale 10",
    "--squarecb --gamma_scale 100",
    "--squarecb --gamma_scale 1000",
    "--bag 4 --greedify",
    "--cover 4 --nounif --psi 0.01",
    "--regcbopt --mellowness 0.001",
)
_LOSSES = ("", " --loss_function logistic")
_WAYS_TO_LEARN = (
    "-l 0.03",
    "-l 0.1",
    "-l 2",
    "-l 8",
    "--power_t 0",
    "--coin",
    "--ftrl --ftrl_alpha 0.3",
)
_ALPHAS = tuple(f"alpha {x}" for x in (0.1, 0.25, 0.5, 1, 2, 4, 8))
_RIDGES = tuple(f"prior {x}" for x in (0.25, 1, 4, 16, 64, 256, 1024))
FAMILIES = {
    "Vowpal Wabbit": Family(
        vowpal_wabbit,
        (tuple(way + loss for way in _WAYS_TO_EXPLORE for loss in _LOSSES), _WAYS_TO_LEARN),
    ),
    "LinUCB": Family(lin_ucb, (_ALPHAS, _RIDGES), seed_factor=4),
}


def chosen(out: Path) -> dict[str, dict[str, str]]:
    """Each family's setting for each kind of problem."""
    try:
        return json.loads((out / "settings.json").read_text())
    except FileNotFoundError:
        sys.exit(f"{out} holds no settings for the peers; run the study `search` first")


def run(out: Path, fresh: bool, play: bool) -> None:
    store = Store(out / "tuning.jsonl")
    for key in store.keys() if fresh else ():
        if key.study == "search":
            store.forget(key)
    best: dict[str, dict[str, str]] = {}
    for name in FAMILIES:
        score = partial(_score, store, play, name)
        heats = {kind: _heats(FAMILIES[name], partial(score, kind)) for kind in TRIALS}
        finals = {
            kind: {
                setting: score(kind, setting, FINAL_SEED_FACTOR)
                for setting in sorted(tried, key=tried.get)[:FINALISTS]
            }
            for kind, tried in heats.items()
        }
        best[name] = {kind: min(tried, key=tried.get) for kind, tried in finals.items()}
        _print_scores(f"{name}: geometric mean of regret", heats)
        _print_scores(f"{name}: the final", finals)
    (out / "settings.json").write_text(json.dumps(best, indent=2))


def _heats(family: Family, score: Callable[[str], float]) -> dict[str, float]:
    scores: dict[str, float] = {}
    for stage in family.stages:
        best = min(scores, key=scores.get, default="")
        for setting in (f"{best} {more}".strip() for more in stage):
            scores[setting] = score(setting)
    return scores


def _score(store: Store, play: bool, name: str, kind: str, setting: str, factor: int = 1) -> float:
    family = FAMILIES[name]
    rules = {f"{name} {setting}": partial(family.make, setting=setting)}
    means = []
    for problem, (horizon, usual) in TRIALS[kind].items():
        seeds = range(FIRST_TUNING_SEED, FIRST_TUNING_SEED + usual * family.seed_factor * factor)
        draw = with_horizon(SUITE[problem], horizon)
        (cell,) = cells_of("search", problem, draw, rules, len(seeds))
        if play:
            run_cells([cell], store, FIRST_TUNING_SEED)
        if not store.runs(cell.key).keys() >= set(seeds):
            sys.exit(f"the search lacks runs of {name} with {setting}")
        means.append(regrets(store.runs(cell.key), seeds).mean())
    return gmean(means)


def _print_scores(title: str, scores: dict[str, dict[str, float]]) -> None:
    rows = [
        [f"`{setting}`", *(_shown(scores[kind], setting) for kind in TRIALS)]
        for setting in dict.fromkeys(each for tried in scores.values() for each in tried)
    ]
    print_markdown([title, *TRIALS], rows)


def _shown(scores: dict[str, float], setting: str) -> str:
    if setting not in scores:
        return ""
    return ("**{:.1f}**" if scores[setting] == min(scores.values()) else "{:.1f}").format(
        scores[setting]
    )
