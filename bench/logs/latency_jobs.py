"""The calls of a server that are timed on both builds. They use only what the release has.

As a script, it runs the named job and prints the seconds of each call, by case, as JSON.
"""

import inspect
import json
import sys
import tempfile
import threading
import time
import warnings
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from logitbandit import logs
from made_up import big_log

YOUNG, OLD, BATCH, UPDATES, CALLS = 10_000, 1_000_000, 10, 50, 500

Times = Iterator[tuple[str, list[float]]]


def shop_log(rows: int, seed: int = 0, first_event: int | None = None) -> pd.DataFrame:
    """Ten items, and an age that makes all rows differ."""
    draw = np.random.default_rng(seed)
    item, age = draw.integers(10, size=rows), draw.uniform(18, 70, rows)
    log = {
        "item": np.char.add("i", item.astype(str)),
        "device": draw.choice(["pc", "phone", "tab"], rows),
        "age": age,
        "click": (draw.random(rows) < 1 / (1 + np.exp(4 - item / 10 - age / 40))) * 1,
    }
    if first_event is not None:
        log["event_id"] = np.char.add("e", (first_event + np.arange(rows)).astype(str))
    return pd.DataFrame(log)


def timed(call: Callable[[Any], object], arguments: Iterable[Any]) -> list[float]:
    """By the clock on the wall, which counts any waiting."""
    seconds = []
    for argument in arguments:
        start = time.perf_counter()
        call(argument)
        seconds.append(time.perf_counter() - start)
    return seconds


def _visitors(log: pd.DataFrame) -> list[Any]:
    return log.drop(columns=["item", "click"]).head(CALLS).to_dict("records")


def updates(rows: int, case: str) -> Times:
    has_ids = case == "event ids"
    model = logs.fit(shop_log(rows, 0, 0 if has_ids else None), reward="click")
    count = UPDATES if case == "a new item" else 10 * UPDATES  # many more would be another model
    later = shop_log(BATCH * count, 1, rows if has_ids else None)
    if case == "a new item":
        later.loc[::BATCH, "item"] = [f"new{number}" for number in range(count)]
    model.decide(_visitors(later)[0])
    batches = [later[first : first + BATCH] for first in range(0, len(later), BATCH)]
    yield f"update after {rows:,} rows, {case}", timed(model.update, batches)


def loading() -> Times:
    options = {"history": False} if "history" in inspect.signature(logs.load).parameters else {}
    with tempfile.TemporaryDirectory() as folder:
        for rows in YOUNG, OLD:
            logs.fit(shop_log(rows, 0, 0), reward="click").save(path := Path(folder, "shop.lb"))
            yield f"load to decide, {rows:,} rows", timed(partial(logs.load, **options), [path] * 5)


def catalogue(items: int) -> Times:
    log = big_log(200_000, items)[0]
    model, visitors = logs.fit(log, reward="click"), _visitors(log)
    yield f"decide among {items:,} items", timed(model.decide, visitors * 4)
    yield f"choose among {items:,} items", timed(model.choose, visitors[:100])
    table = pd.DataFrame({"item": log["item"].unique()})
    offer = partial(model.decide, items=table)
    yield f"decide among {items:,} items, in a DataFrame", timed(offer, visitors[:50])
    shuffled = [table.sample(frac=1, random_state=seed) for seed in range(20)]
    offer = partial(model.decide, visitors[0])
    yield f"decide among {items:,} items, in a new DataFrame each", timed(offer, shuffled)
    learning, firsts = [], []
    for first in range(0, 10 * BATCH, BATCH):
        learning += timed(model.update, [log[first : first + BATCH]])
        firsts += timed(model.decide, visitors[first : first + BATCH])
    yield f"decide among {items:,} items, the {BATCH} after each update", firsts
    yield f"update with {items:,} items", learning


def one_visitor() -> Times:
    log = shop_log(YOUNG)
    model, visitors = logs.fit(log, reward="click"), _visitors(log)
    names = sorted(set(log["item"]))
    yield "decide, items by name", timed(partial(model.decide, items=names), visitors)
    table = pd.DataFrame({"item": names})
    yield "decide, items in a DataFrame", timed(partial(model.decide, items=table), visitors)
    yield "choose, a mapping", timed(model.choose, visitors)
    yield "choose, a DataFrame", timed(model.choose, [pd.DataFrame([one]) for one in visitors])
    model = logs.fit(shop_log(200_000), reward="click")
    refit = threading.Thread(target=model.update, args=[shop_log(60_000, 1)])
    refit.start()
    meanwhile = (visitors[0] for _ in iter(refit.is_alive, False))
    yield "choose, while a thread refits 260,000 rows", timed(model.choose, meanwhile)


JOBS: dict[str, Callable[[], Times]] = {
    **{
        f"{age}-{name}": partial(updates, rows, case)
        for name, case in (("plain", "known items"), ("item", "a new item"), ("ids", "event ids"))
        for age, rows in (("young", YOUNG), ("old", OLD))
    },
    "load": loading,
    "thousand": partial(catalogue, 1000),
    "ten-thousand": partial(catalogue, 10_000),
    "visitor": one_visitor,
}

if __name__ == "__main__":
    warnings.simplefilter("ignore", logs.LogWarning)
    print(json.dumps(dict(JOBS[sys.argv[1]]())), Path(logs.__file__).parents[2], sep="\n")
