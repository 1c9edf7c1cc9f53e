"""The example shop, as a real server on loopback."""

import json
import signal
import sqlite3
import subprocess
import sys
import time
import urllib.error
import urllib.request
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from logitbandit import logs

pytest.importorskip("flask")
pytest.importorskip("waitress")

SHOP = Path(__file__).parents[1] / "examples" / "shop.py"
BEST = {("mobile", "no"): "hat", ("desktop", "no"): "boots", ("desktop", "yes"): "scarf"}
DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))

# Runs the shop, which kills itself at this step of its first update.
DOOMED = """
import os, runpy, signal, sys
from logitbandit import logs
step, sys.argv = sys.argv[1], sys.argv[2:]
def die(*_): os.kill(os.getpid(), signal.SIGKILL)
def update(*given, real=logs.update, **named):
    if step == "before": die()
    if step == "writing": os.fsync = die
    real(*given, **named)
    die()
logs.update = update
runpy.run_path(sys.argv[0], run_name="__main__")
"""


@contextmanager
def serving(folder, wait, *more, doomed_at=None):
    doom = ["-c", DOOMED, doomed_at] if doomed_at else []
    options = ["--folder", folder, "--port", "0", "--wait", str(wait), "--every", "0.05", *more]
    with subprocess.Popen([sys.executable, *doom, SHOP, *options], stdout=subprocess.PIPE) as shop:
        try:
            yield shop
        finally:
            shop.kill()


def address_of(shop):
    address = shop.stdout.readline().decode().split()[-1]
    assert address.startswith("http://127.0.0.1:")
    return address


def visit(address, segment, luck):
    with DIRECT.open(f"{address}/decide?device={segment[0]}&member={segment[1]}") as answer:
        decision = json.load(answer)
    if clicks := luck < (0.6 if decision["item"] == BEST.get(segment) else 0.1):
        try:
            DIRECT.open(f"{address}/click/{decision['event_id']}", data=b"").close()
        except urllib.error.HTTPError as error:  # a busy machine may make it late
            error.close()
            clicks = False
    return decision | {"segment": segment, "click": int(clicks)}


def crowd(address, count, draw):
    segments = [list(BEST)[number % len(BEST)] for number in range(count)]
    with ThreadPoolExecutor(3) as visitors:
        return list(visitors.map(visit, [address] * count, segments, draw.random(count)))


def impressions(folder):
    with closing(sqlite3.connect(folder / "shop.db", timeout=30)) as connection:
        return pd.read_sql("select * from impressions", connection)


def until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def all_learnt(folder):
    return (impressions(folder)["state"] == "learnt").all()


def assert_each_is_learnt_once(folder, visits):
    log, policy = impressions(folder), logs.load(folder / "shop.lb").policy
    assert dict(log[["event_id", "click"]].to_numpy()) == {
        v["event_id"]: v["click"] for v in visits
    }
    _, outcomes, weights = policy._history()
    assert (weights.sum(), weights @ outcomes) == (len(visits), log["click"].sum())


def test_each_segment_comes_to_see_its_best_item(tmp_path):
    draw, visits = np.random.default_rng(0), []
    with serving(tmp_path, wait=0.5) as shop:
        address = address_of(shop)
        for _ in range(8):
            visits += crowd(address, 150, draw)
            until(lambda: all_learnt(tmp_path))
        assert visits[0]["propensity"] == pytest.approx(1 / 3)
        best = Counter(v["segment"] for v in visits[-300:] if v["item"] == BEST[v["segment"]])
        assert min(best[segment] for segment in BEST) > 70
        assert_each_is_learnt_once(tmp_path, visits)
        with pytest.raises(urllib.error.HTTPError, match="404") as late:
            DIRECT.open(f"{address}/click/{visits[0]['event_id']}", data=b"")
        late.value.close()

        assert visit(address, ("tv", ""), 1)["item"] in BEST.values()
        logs.update(tmp_path / "shop.lb", retire=["hat", "scarf"])
        until(lambda: visit(address, ("mobile", "no"), 1)["propensity"] == 1)


def test_a_shop_that_sells_comes_to_show_what_earns_most(tmp_path):
    """Hats sell most often and scarves for most, but boots leave the most after their margin."""
    sales = {"boots": (0.4, 100), "hat": (0.6, 10), "scarf": (0.05, 120)}
    draw, shown = np.random.default_rng(0), []

    def order(event, amount):
        try:
            return DIRECT.open(f"{address}/order/{event}?amount={amount}", data=b"").status
        except urllib.error.HTTPError as error:
            error.close()
            return error.code

    with serving(tmp_path, 0.5, "--sell") as shop:
        address = address_of(shop)
        for _ in range(6):
            for _ in range(100):
                shown.append(decision := visit(address, ("mobile", "no"), 1))
                chance, basket = sales[decision["item"]]
                if draw.random() < chance:
                    order(decision["event_id"], basket * draw.uniform(0.5, 1.5))
            until(lambda: all_learnt(tmp_path))
        event = visit(address, ("mobile", "no"), 1)["event_id"]
        assert [order(event, bad) for bad in ("-1", "nan", "1e300", "abc", "")] == [400] * 5
        assert order("unknown", 5) == 404
    assert Counter(each["item"] for each in shown[-200:])["boots"] > 150
    assert shown[-1]["item"] != "boots" or 8 < shown[-1]["estimate"] < 16
    with serving(tmp_path, 0.5) as shop:
        assert shop.wait(120) == 1


@pytest.mark.skipif(not hasattr(signal, "SIGKILL"), reason="needs SIGKILL")
def test_a_kill_in_an_update_loses_no_row_and_counts_none_twice(tmp_path):
    draw, visits, learnt = np.random.default_rng(0), [], []
    for step in "before", "writing", "saved", "saved":
        with serving(tmp_path, wait=3600) as shop:
            address = address_of(shop)
            until(lambda: "closed" not in set(impressions(tmp_path)["state"]))
            visits += crowd(address, 60, draw)
        with serving(tmp_path, wait=0, doomed_at=step) as shop:
            assert shop.wait(120) == -signal.SIGKILL
        assert (impressions(tmp_path)["state"] == "closed").sum() == 60
        learnt.append(logs.load(tmp_path / "shop.lb").policy.n_observations)
    assert learnt == [0, 60, 180, 240]
    with serving(tmp_path, wait=3600) as shop:
        visits += crowd(address_of(shop), 60, draw)
    with serving(tmp_path, wait=0):
        until(lambda: all_learnt(tmp_path))
    assert_each_is_learnt_once(tmp_path, visits)
