"""A peer that is wired up wrongly would flatter us, so each must be seen to learn."""

import runpy
from pathlib import Path

import pytest

import logitbandit as lb
from logitbandit.experiments import Experiment, Problem

pytest.importorskip("vowpalwabbit")
pytest.importorskip("bayesianbandits")

BENCH = Path(__file__).parents[2] / "bench"


def test_every_compared_policy_learns(monkeypatch):
    for folder in "common", "regret":
        monkeypatch.syspath_prepend(BENCH / folder)
    groups = runpy.run_path(str(BENCH / "regret" / "peers.py"))["GROUPS"]
    policies = groups["ours"] | groups["libraries"] | {"uniform": lb.baselines.Uniform}
    problem = Problem(lb.environments.FreshArms([3, -3], 5), horizon=200, norm_bound=5)
    results = Experiment({"p": problem}, policies, seeds=1).run(workers=1, progress=False)
    regret = results.summary().set_index("policy")["regret"]
    assert regret.drop("uniform").max() < regret["uniform"] / 2, regret.to_dict()
