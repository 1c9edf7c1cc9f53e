"""Regret of the constant-cost Laplace policies against a full refit in every round.

Both meet the same arms and the same draws behind the outcomes.
"""

import argparse
import sys
from pathlib import Path

import numpy as np
from joblib import Parallel, delayed
from scipy.stats import sem

import logitbandit as lb
from logitbandit.experiments import Problem
from problems import LOGISTIC, environment_of
from rules import policy_seed
from tables import paired_ratio, with_error

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "tests"))
from reference import FullRefitLaplace


def regret(problem: Problem, rule: str, refit: bool, seed: int) -> float:
    environment = environment_of(problem, seed)
    dim, bound = environment.dim, problem.norm_bound
    if refit:
        policy = FullRefitLaplace(dim, bound, rule, policy_seed(seed))
    else:
        kind = lb.LaplaceThompson if rule == "thompson" else lb.LaplaceUCB
        policy = kind(dim, bound, seed=policy_seed(seed))
    return float(lb.simulate(policy, environment, problem.horizon, seed=seed).regret[-1])


def table_row(name: str, rule: str, ours: list[float], refit: list[float]) -> str:
    ratio = with_error(*paired_ratio(np.array(ours), np.array(refit)), 2)
    means = [with_error(np.mean(runs), sem(runs), 1) for runs in (ours, refit)]
    return f"| {name} | {rule} | {means[0]} | {means[1]} | {ratio} |"


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--seeds", type=int, default=100)
    parser.add_argument("--workers", type=int, default=-1)


def run(arguments: argparse.Namespace) -> None:
    if arguments.seeds < 2:
        sys.exit("a standard error needs --seeds of at least 2")
    seeds = range(arguments.seeds)
    print("| problem | rule | regret | full refit | ratio |\n|---|---|---|---|---|")
    with Parallel(arguments.workers) as parallel:
        for name, problem in LOGISTIC.items():
            for rule in ("thompson", "ucb"):
                ours, refit = (
                    parallel(delayed(regret)(problem, rule, full, seed) for seed in seeds)
                    for full in (False, True)
                )
                print(table_row(name, rule, ours, refit), flush=True)
