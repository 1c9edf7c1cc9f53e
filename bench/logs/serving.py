"""One decision for one visitor, beside Vowpal Wabbit's Python `predict`, on Hillstrom's customers.

Both learn the whole log, and then answer the same visitors in turns; each time is the least of the
turns. The peer is given its lines of text ready made, and only returns the items' probabilities.
"""

import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import pandas as pd
import vowpalwabbit

from logitbandit import logs
from made_up import big_log

VISITORS, TURNS = 5000, 7
_NUMBERS = ["recency", "history", "mens", "womens", "newbie"]
_LABELS = ["history_segment", "zip_code", "channel"]

_Server = tuple[Callable[[Any], object], Sequence[Any]]


def study(folder: Path) -> None:
    log = pd.read_csv(folder / "hillstrom.csv.gz")
    model = logs.fit(log, reward="visit", features=["treatment", *_NUMBERS, *_LABELS])
    visitors = log[_NUMBERS + _LABELS].head(VISITORS).to_dict("records")
    large = big_log(200_000, 1000)[0]
    others = large.drop(columns=["item", "click"]).head(VISITORS // 10).to_dict("records")
    servers: dict[str, _Server] = {
        "decide": (model.decide, visitors),
        **_peers(log),
        "choose, one visitor a call": (model.choose, visitors[:100]),
        "decide among 1,000 made-up items": (logs.fit(large, reward="click").decide, others),
    }
    turns = [
        {name: seconds_each(*server) for name, server in servers.items()} for _ in range(TURNS)
    ]
    least = pd.DataFrame(turns).min()
    print(f"{'':46} microseconds  over decide's")
    for name, seconds in least.items():
        print(f"{name:46} {1e6 * seconds:12.1f} {seconds / least['decide']:14.2f}")


def _peers(log: pd.DataFrame) -> dict[str, _Server]:
    lines = [
        " ".join(
            [f"{name}:{row[name] / (100 if name == 'history' else 1):g}" for name in _NUMBERS]
            + [f"{name}={row[name].replace(' ', '')}" for name in _LABELS]
        )
        for row in log.to_dict("records")
    ]
    plain = vowpalwabbit.Workspace("--cb_explore 3 --quiet")
    listed = vowpalwabbit.Workspace("--cb_explore_adf -q ua --quiet")
    shown = pd.factorize(log["treatment"])[0]
    for line, item, visit in zip(lines, shown, log["visit"], strict=True):
        plain.learn(f"{item + 1}:{-visit}:0.3333 | {line}")
        labels = (f"0:{-visit}:0.3333 " if own == item else "" for own in range(3))
        listed.learn([f"shared |u {line}", *(f"{own}|a i{n}" for n, own in enumerate(labels))])
    actions = [f"|a i{item}" for item in range(3)]
    return {
        "Vowpal Wabbit, --cb_explore 3": (plain.predict, [f"| {own}" for own in lines[:VISITORS]]),
        "Vowpal Wabbit, --cb_explore_adf": (
            listed.predict,
            [[f"shared |u {own}", *actions] for own in lines[:VISITORS]],
        ),
    }


def seconds_each(serve: Callable[[Any], object], requests: Sequence[Any]) -> float:
    start = time.process_time()
    for request in requests:
        serve(request)
    return (time.process_time() - start) / len(requests)
