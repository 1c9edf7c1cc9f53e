"""Regret of the constant-cost Laplace policies against a full refit in every round.

Both meet the same arms and the same draws behind the outcomes.
"""

import argparse
import sys
from pathlib import Path

import numpy as np
from joblib import Parallel, delayed
from numpy.typing import ArrayLike

import logitbandit as lb
from logitbandit.experiments import Problem
from problems import LOGISTIC, environment_of

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "tests"))
from reference import FullRefitLaplace


def regret(problem: Problem, rule: str, refit: bool, seed: int) -> float:
    environment = environment_of(problem, seed)
    dim, bound = environment.dim, problem.norm_bound
    # Not `seed` itself: the catalogue is drawn from that stream.
    policy_seed = seed + 1_000_000
    if refit:
        policy = FullRefitLaplace(dim, bound, rule, policy_seed)
    else:
        kind = lb.LaplaceThompson if rule == "thompson" else lb.LaplaceUCB
        policy = kind(dim, bound, seed=policy_seed)
    return float(lb.simulate(policy, environment, problem.horizon, seed=seed).regret[-1])


def with_error(mean: float, samples: ArrayLike, digits: int) -> str:
    error = np.std(samples, ddof=1) / np.sqrt(np.size(samples))
    return f"{mean:.{digits}f} ± {error:.{digits}f}"


def table_row(name: str, rule: str, ours: list[float], refit: list[float]) -> str:
    ratio = float(np.mean(ours) / np.mean(refit))
    # The delta method for a ratio of paired means.
    influence = (np.array(ours) - ratio * np.array(refit)) / np.mean(refit)
    means = [with_error(float(np.mean(runs)), runs, 1) for runs in (ours, refit)]
    return f"| {name} | {rule} | {means[0]} | {means[1]} | {with_error(ratio, influence, 2)} |"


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
