"""The plumbing of the benchmark of shops that change. No regret of ours is judged here."""

from functools import partial
from importlib import import_module
from pathlib import Path

import numpy as np
import pytest

BENCH = Path(__file__).parents[2] / "bench" / "logs"


@pytest.fixture
def worlds(monkeypatch):
    monkeypatch.syspath_prepend(BENCH)
    return import_module("shop_worlds")


@pytest.fixture
def peers(worlds):
    pytest.importorskip("vowpalwabbit")
    pytest.importorskip("bayesianbandits")
    return import_module("shop_peers")


def test_finished_runs_are_kept_and_compared(worlds, monkeypatch, tmp_path, capsys):
    shops = import_module("shops")
    monkeypatch.setitem(worlds.WORLDS, "still", partial(worlds.still, steps=3))
    study = partial(shops.study, tmp_path, ["still"], ["logs"], 2, None, 1, tune=False)
    study(label="old", baseline="old")
    first = capsys.readouterr().out
    assert "| still | old | 2 |" in first
    monkeypatch.setattr(shops, "play", None)
    study(label="old", baseline="old")
    assert capsys.readouterr().out == first


@pytest.mark.parametrize("peer", ["vowpalwabbit", "bayesianbandits"])
def test_a_peer_learns_which_device_likes_which_item(worlds, peers, peer):
    world = worlds.World(np.full((30, 2), -2.0), by_device=np.tile([1.0, -1.0], (30, 1)))
    start = peers.start(peer, "still", peers.FIRST[peer] | {"extra": "none"})
    regret, _ = worlds.play(world, start(0), 0)
    assert regret < 400  # without the cross, about 1,660


def test_the_shown_item_alone_teaches_vowpal_wabbit_as_all_items_do(worlds, peers):
    rng, way = np.random.default_rng(0), "--softmax --lambda 10"
    picks, phones, clicks = rng.integers([4, 2, 2], size=(200, 3)).T
    items, shared = np.array([f"item{k}" for k in range(4)]), ["shared |u x0:-1", "shared |u x0:1"]
    quick = peers.VowpalWabbit(0, "none", way, "squared", "--power_t 0 -l 0.001")
    quick.learn({"device": worlds.DEVICES[phones], "item": items[picks], "click": clicks})
    full = peers.vowpalwabbit.Workspace(f"--cb_explore_adf -q ui --quiet {way} --power_t 0 -l .004")
    actions = [f"|i {item}" for item in items]
    for pick, phone, click in zip(picks, phones, clicks, strict=True):
        lines = actions.copy()
        lines[pick] = f"0:{-click}:0.25 {lines[pick]}"
        full.learn([shared[phone], *lines])
    request = [shared[0], *actions]
    assert quick._model.predict(request) == pytest.approx(full.predict(request), abs=1e-5)
