"""What `fit`, `update` and `choose` cost and achieve on large and on real logs.

python bench/logs big [--rows 1000000] [--items 1000]   beside Vowpal Wabbit, and as it scales
python bench/logs updates [--rows 1000000]              a hundred updates against one fit
python bench/logs large [--rows 10000000]               time and memory, alone and on a cluster
python bench/logs reports [--rows 1000000]              the time of a report, beside that of a fit
python bench/logs pipeline FOLDER PYTHON                estimators, beside Open Bandit Pipeline
python bench/logs serving FOLDER                        one decision, beside Vowpal Wabbit
python bench/logs latency [JOB ...]                     a server's calls, beside the release
python bench/logs real FOLDER                           held-out log loss on public data
python bench/logs effects FOLDER                        intervals on public experiments
python bench/logs shops --out DIR                       regret in made-up shops that change
python bench/logs curves                                held-out log loss where effects bend
python bench/logs baskets --out DIR                     earnings lost in made-up shops that sell
python bench/logs amounts FOLDER                        their intervals, real spend, and `decide`
python bench/logs checks FOLDER                         what the checks find, miss and cost
"""

import os
import sys
from pathlib import Path

os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")  # before NumPy loads
sys.path.append(str(Path(__file__).parents[1] / "speed"))  # which builds the release

import argparse
import warnings
from importlib import import_module

import basket_worlds
from basket_sellers import SELLERS
from latency_jobs import JOBS
from logitbandit import logs
from shop_worlds import WORLDS
from shops import OURS, PEERS


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    studies = parser.add_subparsers(required=True, dest="study")
    for name, rows in ("big", 10**6), ("updates", 10**6), ("large", 10**7), ("reports", 10**6):
        made_up = studies.add_parser(name)
        made_up.add_argument("--rows", type=int, default=rows)
        made_up.add_argument("--items", type=int, default=1000)
    for name in "serving", "real", "effects":
        studies.add_parser(name).add_argument("folder", type=Path, help="with the public logs")
    studies.add_parser("latency").add_argument("jobs", nargs="*", help=", ".join(JOBS))
    pipeline = studies.add_parser("pipeline")
    pipeline.add_argument("folder", type=Path, help="with the public logs")
    pipeline.add_argument("python", help="the interpreter of an environment that has obp")
    _add_shops(studies.add_parser("shops"))
    studies.add_parser("curves")
    _add_baskets(studies.add_parser("baskets"))
    amounts = studies.add_parser("amounts")
    amounts.add_argument("folder", type=Path, help="with the public logs")
    amounts.add_argument("--parts", nargs="+", default=["coverage", "hillstrom", "speed"])
    amounts.add_argument("--pairs", type=int, default=400, help="of logs, for coverage")
    amounts.add_argument("--first-seed", type=int, default=0)
    checks = studies.add_parser("checks")
    checks.add_argument("folder", type=Path, help="with the public logs")
    parts = ["power", "sound", "users", "real", "cost"]
    checks.add_argument("--parts", nargs="+", choices=parts, default=parts)
    checks.add_argument("--seeds", type=int, default=100, help="for each kind and size of log")
    checks.add_argument("--first-seed", type=int, default=0)
    arguments = vars(parser.parse_args())
    warnings.simplefilter("ignore", logs.LogWarning)
    import_module(arguments.pop("study")).study(**arguments)  # each needs its own peers


def _add_shops(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--out", type=Path, required=True, help="keeps each finished run, so that runs resume")
    add("--worlds", nargs="+", choices=WORLDS, default=list(WORLDS))
    add(
        "--players",
        nargs="*",
        choices=[*OURS, *PEERS],
        default=["logs"],
        help="with none, only print what is kept",
    )
    add("--seeds", type=int, help="40, or 3 with --tune")
    add("--first-seed", type=int, help="0, or 1000 with --tune")
    add("--workers", type=int, default=1)
    add("--label", default="logs", help="names the results of `logs`; change it with the code")
    add("--baseline", default="0.2.0", help="the results that the ratios are taken to")
    add("--tune", action="store_true", help="search the peers' settings")


def _add_baskets(parser: argparse.ArgumentParser) -> None:
    add, worlds = parser.add_argument, basket_worlds.WORLDS
    add("--out", type=Path, required=True, help="keeps each finished run, so that runs resume")
    add("--worlds", nargs="+", choices=worlds, default=list(worlds))
    add("--sellers", nargs="+", choices=SELLERS, default=list(SELLERS))
    add("--seeds", type=int, default=200)
    add("--first-seed", type=int, default=0)
    add("--tuning-seeds", type=int, default=30)
    add("--workers", type=int, default=1)


if __name__ == "__main__":
    main()
