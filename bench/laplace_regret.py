"""Regret of the constant-cost Laplace policies against a full refit in every round.

Both meet the same arms and the same draws behind the outcomes. Run from a checkout:

    python bench/laplace_regret.py --seeds 100
"""

import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import click
import numpy as np
from joblib import Parallel, delayed
from numpy.typing import ArrayLike

import logitbandit as lb
from logitbandit.environments import Environment, FreshArms, rare_clicks

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
from reference import FullRefitLaplace


@dataclass(frozen=True)
class Problem:
    environment: Callable[[int], Environment]
    norm_bound: float
    horizon: int


def fresh_arms(dim: int, n_arms: int, norm_bound: float, horizon: int) -> Problem:
    theta = np.full(dim, (norm_bound - 1) / np.sqrt(dim))
    return Problem(lambda _: FreshArms(theta, n_arms), norm_bound, horizon)


PROBLEMS = {
    "paper, S = 5": fresh_arms(2, 20, 5.0, 4_000),
    "paper, S = 10": fresh_arms(2, 20, 10.0, 4_000),
    "ten dimensions": fresh_arms(10, 50, 5.0, 10_000),
    "catalogue": Problem(lambda seed: rare_clicks(seed=seed), 6.0, 20_000),
}


def regret(problem: Problem, rule: str, refit: bool, seed: int) -> float:
    environment = problem.environment(seed)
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


@click.command(help=__doc__)
@click.option("--seeds", type=click.IntRange(min=2), default=100, show_default=True)
@click.option("--workers", default=-1, help="Processes to use; all cores by default.")
def main(seeds: int, workers: int) -> None:
    click.echo("| problem | rule | regret | full refit | ratio |\n|---|---|---|---|---|")
    with Parallel(workers) as parallel:
        for name, problem in PROBLEMS.items():
            for rule in ("thompson", "ucb"):
                ours, refit = (
                    parallel(delayed(regret)(problem, rule, full, seed) for seed in range(seeds))
                    for full in (False, True)
                )
                click.echo(table_row(name, rule, ours, refit))


if __name__ == "__main__":
    main()
