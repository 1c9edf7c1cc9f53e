"""Compare rules on the same problems, priors and draws. Finished runs are kept, so it resumes.

stepwise     thirteen problems, with an update after every choice
long         two of them, five and ten times as long
batches      an update after every 1,000 choices; Upworthy's tests too, given --data
outcomes     three outcomes, and fixed arms with a rare outcome that matters most
unprepared   labelled sets with no constant and no centring; Shuttle too, given --data
catalogues   150 and 1,000 items, through logs.fit, choose and update
search       the peers' settings, on the tuning seeds
peers        other libraries on the thirteen problems, as far as their speed allows
peers-long, peers-batches, peers-catalogues   the same for those studies

The problems, with their rounds:

paper, ten dimensions, catalogue, three outcomes   4,000, 10,000, 20,000 and 4,000 rounds of the
             bundled experiments
headlines    100,000 of 10 arms, each a constant and an indicator, clicked about 3% of the time
shop         50,000 of 20 items, crossed with 3 devices and 5 segments; in the flat shop the
             crosses mean nothing
Upworthy     30,000 of each of 300 tests of the Upworthy Research Archive (Matias et al. 2021), at
             the observed rates; the folder of --data holds upworthy.csv: test, impressions, clicks
wine, breast cancer, digits (scikit-learn); segment, penbased, vehicle (KEEL)   each row once, up
             to 5,000. Each class has a block of a constant and the standardised columns, and
             regret counts mistakes
rare sales, a jackpot, a rare loss   20,000 of 2 to 10 arms; bench/common/unprepared.py has them
unprepared   2,500, or 10,000 of Statlog's Shuttle, whose shuttle.csv.gz has the class last. Rows
             are raw, or scaled to length 1; an unbalanced set keeps 8% of all classes but one
150 and 1,000 items   100,000 visitors in batches of 2,000, and 500,000 in batches of 10,000

Our rules start from N(0, S^2/d) on the bundled problems. On the others the prior's standard
deviations are 4 for the constant, 1 for main effects and 0.5 for crosses, or 2 and 1 on the
labelled sets; on unprepared sets and rare outcomes a typical row's logit has 3. Only AdaptiveUCB
goes on to learn them. Its constants were chosen on these problems with seeds from 1000; the
reported seeds start at 0.

Kept runs are not tied to the code that made them: after changing a rule, give it --fresh.
"""

import argparse
import math
import sys
from dataclasses import replace
from pathlib import Path

import peers
import search
import studies
from rules import ADAPTIVE
from running import FIRST_TUNING_SEED, Cell, run_cells
from store import Key, Store
from suite import FIXED_ARMS
from tables import Runs, print_costs, print_ratios, print_regret
from unprepared import RARE_OUTCOMES

STUDIES = {
    "stepwise": studies.each_choice,
    "long": studies.long_runs,
    "batches": studies.batches,
    "outcomes": studies.several_outcomes,
    "unprepared": studies.unprepared_sets,
    "catalogues": studies.large_catalogues,
    "peers": peers.each_choice,
    "peers-long": peers.long_runs,
    "peers-batches": peers.batches,
    "peers-catalogues": peers.large_catalogues,
}


def add_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("studies", nargs="+", choices=[*STUDIES, "search"], metavar="STUDY")
    add("--rules", nargs="+", metavar="NAME", help="run only these")
    add("--problems", nargs="+", metavar="NAME", help="run and show only these")
    add("--seeds", type=int, help="how many for each cell, in place of its usual number")
    add("--share", type=float, default=1.0, help="run this share of each cell's seeds")
    add("--tuning", action="store_true", help="use seeds from 1000, which are kept apart")
    add("--exploration", nargs="+", type=float, default=[], help="AdaptiveUCB's; needs --tuning")
    add("--fresh", action="store_true", help="first forget the runs of the chosen cells")
    add("--tables", action="store_true", help="run nothing, and print what is kept")
    add("--data", type=Path, help="a folder with upworthy.csv and shuttle.csv.gz")
    add("--out", type=Path, default=Path("results/regret"))


def run(arguments: argparse.Namespace) -> None:
    if arguments.exploration and not arguments.tuning:
        sys.exit(
            "--exploration needs --tuning, so that the reported seeds play no part in a choice"
        )
    if "search" in arguments.studies:
        search.run(arguments.out, arguments.fresh, play=not arguments.tables)
    names = [name for name in arguments.studies if name != "search"]
    setting = studies.Setting(arguments.out, arguments.data, tuple(arguments.exploration))
    store = Store(arguments.out / ("tuning.jsonl" if arguments.tuning else "runs.jsonl"))
    known = [cell for name in names for cell in STUDIES[name](setting)]
    cells = _chosen(known, arguments)
    if arguments.fresh:
        for cell in cells:
            store.forget(cell.key)
    first_seed = FIRST_TUNING_SEED if arguments.tuning else 0
    failed = [] if arguments.tables else run_cells(cells, store, first_seed)
    for name in names:
        _print_study(name, [cell.key for cell in known], store, arguments.problems)
    if failed:
        sys.exit("these failed: " + "; ".join(", ".join(key) for key in failed))


def _chosen(cells: list[Cell], arguments: argparse.Namespace) -> list[Cell]:
    for field, wanted in ("rule", arguments.rules), ("problem", arguments.problems):
        if wanted:
            names = sorted({getattr(cell.key, field) for cell in cells})
            if unknown := set(wanted) - set(names):
                sys.exit(f"there is no {field} {min(unknown)!r} here; choose from {names}")
            cells = [cell for cell in cells if getattr(cell.key, field) in wanted]
    cells = [
        replace(cell, seeds=math.ceil(arguments.share * (arguments.seeds or cell.seeds)))
        for cell in cells
    ]
    if not all(0 < cell.seeds <= FIRST_TUNING_SEED for cell in cells):
        sys.exit(f"--seeds and --share must give each cell 1 to {FIRST_TUNING_SEED} seeds")
    return cells


def _print_study(study: str, order: list[Key], store: Store, problems: list[str] | None) -> None:
    grid: dict[str, dict[str, Runs]] = {}
    for key in dict.fromkeys(order + store.keys()):
        if key.study == study and store.runs(key) and key.problem in (problems or [key.problem]):
            grid.setdefault(key.problem, {})[key.rule] = store.runs(key)
    print(f"\n## {study}")
    if not grid:
        print("\nNo runs are kept.")
        return
    if study.startswith("peers"):
        own = study.partition("-")[2] or "stepwise"
        for problem, row in grid.items():
            if ours := store.runs(Key(own, problem, ADAPTIVE)):
                row[ADAPTIVE] = ours
    print_regret(grid, heavy_tailed=[*FIXED_ARMS, "Upworthy", *RARE_OUTCOMES])
    for rule in sorted({rule for row in grid.values() for rule in row}):
        if rule.startswith(ADAPTIVE):
            print_ratios(grid, rule)
    print_costs(grid)
