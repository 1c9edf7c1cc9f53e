"""Compare with Vowpal Wabbit, bayesianbandits, LinUCB and greedy, on the same arms and draws.

(no option)       the published table
--only ours       the same, reusing the libraries' rows of an earlier call
--only tuning     the choice of settings, on other seeds
--only rematch    the closest peers on the paper's problem, over more seeds
"""

import argparse
from functools import partial
from pathlib import Path

import pandas as pd
from scipy.stats import gmean

import logitbandit as lb
from adapters import BayesianBandits, LinUCB, VowpalWabbit
from labelled import labelled
from logitbandit.experiments import Experiment
from problems import LOGISTIC

MIXTURE = partial(lb.OFULogPlus, radius="mixture")
GROUPS = {
    "ours": {
        "OFULog+ mixture 0.1": partial(MIXTURE, exploration=0.1),
        "OFULog+ mixture 0.03": partial(MIXTURE, exploration=0.03),
        "LaplaceUCB 1": lb.LaplaceUCB,
        "LinUCB 1": LinUCB,
        "greedy": lb.baselines.Greedy,
    },
    "libraries": {
        "Vowpal Wabbit": VowpalWabbit,
        "Vowpal Wabbit, SquareCB": partial(VowpalWabbit, options="--squarecb --gamma_scale 1000"),
        "bayesianbandits UCB": partial(BayesianBandits, rule="ucb"),
        "bayesianbandits Thompson": partial(BayesianBandits, rule="thompson"),
    },
    "tuning": {
        **{f"OFULog+ mixture {x}": partial(MIXTURE, exploration=x) for x in (0.03, 0.1, 0.3)},
        **{f"LaplaceUCB {x}": partial(lb.LaplaceUCB, exploration=x) for x in (0.1, 0.3, 1)},
        **{f"LaplaceThompson {x}": partial(lb.LaplaceThompson, exploration=x) for x in (0.1, 0.3)},
        **{f"LinUCB {x}": partial(LinUCB, alpha=x) for x in (0.1, 0.3, 1)},
    },
}
# Ten seeds each, except where runs are slow or the spread calls for more.
REPORTED_SEEDS = {"ten dimensions": 4, "catalogue": 5}
TUNING_SEEDS = {"ten dimensions": 5, "digits": 3, "paper, S = 5": 30, "paper, S = 10": 30}
FIRST_TUNING_SEED = 1000


def run_group(group: str, out: Path, workers: int | None) -> None:
    first, counts = (FIRST_TUNING_SEED, TUNING_SEEDS) if group == "tuning" else (0, REPORTED_SEEDS)
    tables = []
    for label, problem in (LOGISTIC | labelled()).items():
        seeds = range(first, first + counts.get(label, 10))
        results = Experiment({label: problem}, GROUPS[group], seeds=seeds).run(out, workers=workers)
        tables.append(results.to_frame())
    pd.concat(tables).to_csv(out / f"{group}.csv", index=False)


def rematch(out: Path, workers: int | None) -> pd.DataFrame:
    """At S = 5 a run's regret is a few mistakes, so ten seeds cannot rank close policies."""
    label, known = "paper, S = 5", GROUPS["ours"] | GROUPS["libraries"]
    names = ("OFULog+ mixture 0.1", "greedy", "bayesianbandits UCB")
    experiment = Experiment(
        {label: LOGISTIC[label]}, {name: known[name] for name in names}, seeds=100
    )
    return experiment.run(out, workers=workers).to_frame()


def print_tables(runs: pd.DataFrame) -> None:
    cells = runs.groupby(["policy", "problem"])
    order = {"index": runs["policy"].unique(), "columns": runs["problem"].unique()}
    mean, error, time = (
        values.unstack().reindex(**order)
        for values in (
            cells["regret"].mean(),
            cells["regret"].sem(),
            cells["microseconds_per_round"].mean(),
        )
    )
    regret = mean.map("{:.1f}".format) + " ± " + error.map("{:.1f}".format)
    regret = regret.mask(mean == mean.min(), "**" + regret + "**")
    regret["geometric mean"] = [f"{value:.1f}" for value in gmean(mean, axis=1)]
    print_markdown("regret", regret)
    print_markdown("µs a round", time.map("{:.0f}".format))


def print_markdown(title: str, table: pd.DataFrame) -> None:
    print(f"\n| {title} | {' | '.join(table.columns)} |")
    print("|---" * (len(table.columns) + 1) + "|")
    for row in table.itertuples():
        print(f"| {' | '.join(row)} |")


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--only", choices=[*GROUPS, "rematch"])
    parser.add_argument("--workers", type=int)
    parser.add_argument("--out", type=Path, default=Path("results/peers"))


def run(arguments: argparse.Namespace) -> None:
    if arguments.only == "rematch":
        print_tables(rematch(arguments.out, arguments.workers))
        return
    shown = ["tuning"] if arguments.only == "tuning" else ["ours", "libraries"]
    for group in [arguments.only] if arguments.only else shown:
        run_group(group, arguments.out, arguments.workers)
    files = [arguments.out / f"{group}.csv" for group in shown]
    print_tables(pd.concat(pd.read_csv(file) for file in files if file.exists()))
