"""How OFULog+'s regret grows with the norm bound S and the dimension d, for each radius.

When the truth grows with S, as in the paper's experiment, regret falls: the best arms are clicked
almost surely, so a near miss costs little. That is the 1/kappa* in the paper's bound. The sweep
with a truth of fixed length shows the cost of a generous bound.
"""

import argparse
from functools import partial

import numpy as np

import logitbandit as lb
from logitbandit.experiments import Experiment, Problem
from problems import fresh_arms

BOUNDS = (2, 3, 5, 10, 20)
DIMENSIONS = (2, 4, 8, 16)
POLICIES = {name: partial(lb.OFULogPlus, radius=name) for name in ("r2cs", "ofuglb", "mixture")}
POLICIES["uniform choice"] = lb.baselines.Uniform


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--seeds", type=int, default=10)
    parser.add_argument("--horizon", type=int, default=2000)
    parser.add_argument("--workers", type=int)
    parser.add_argument("--out", default="results/growth")


def run(arguments: argparse.Namespace) -> None:
    def problem(dim: int, bound: float, length: float) -> Problem:
        return Problem(fresh_arms(dim, length=length), horizon=arguments.horizon, norm_bound=bound)

    sweeps = {
        "S, truth of length S - 1": {bound: problem(2, bound, bound - 1) for bound in BOUNDS},
        "S, truth of length 1": {bound: problem(2, bound, 1) for bound in BOUNDS},
        "d, with S = 5": {dim: problem(dim, 5, 4) for dim in DIMENSIONS},
    }
    for title, sweep in sweeps.items():
        problems = {str(value): each for value, each in sweep.items()}
        experiment = Experiment(problems, POLICIES, seeds=arguments.seeds)
        summary = experiment.run(arguments.out, workers=arguments.workers).summary()
        print(f"\n| {title} | {' | '.join(problems)} | log-log slope |")
        print("|---" * (len(problems) + 2) + "|")
        for radius, rows in summary.groupby("policy", sort=False):
            cells = [f"{row.regret:.1f} ± {row.standard_error:.1f}" for row in rows.itertuples()]
            slope = np.polyfit(np.log(list(sweep)), np.log(rows["regret"]), 1)[0]
            print(f"| {radius} | {' | '.join(cells)} | {slope:.2f} |")
