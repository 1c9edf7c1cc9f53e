"""Coverage: do the sets and intervals hold the truth as often as they promise?

sets       the paper's confidence sets, at every round
rare       AdaptiveUCB's intervals, at a click rate of 0.1%
outcomes   the same with several outcomes, of which one is rare and valuable
confounded the same in a large model whose sites and items go together
looks      false alarms of each kind of interval, over 200 looks
evaluate   the intervals of a fixed model's value, and of cross-validation
rules      those of a rule's value, and of the difference between two rules
replay     those of a learning policy's value
reports    false verdicts of `report`, and the intervals of its items
candidates a model's, cross-validation's and a replay's, where each row lists its own candidates
"""

import argparse
import sys
from functools import partial
from pathlib import Path

sys.path.append(str(Path(__file__).parents[1] / "common"))
import candidates
import designs
import evaluation
import fixed_rules
import looks
import rare
import replays
import sets
import verdicts

STUDIES = {
    "rare": rare.run,
    "outcomes": partial(rare.run, studies=designs.OUTCOMES),
    "confounded": partial(rare.run, studies=designs.CONFOUNDED),
    "looks": looks.run,
    "evaluate": evaluation.run,
    "rules": fixed_rules.run,
    "reports": verdicts.run,
    "replay": replays.run,
    "candidates": candidates.run,
}


def main() -> None:
    parser = argparse.ArgumentParser(
        "python bench/coverage",
        description=__doc__,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("study", nargs="?", choices=("sets", *STUDIES), default="sets")
    parser.add_argument("--runs", type=int, help="for each row of the table")
    parser.add_argument("--horizon", type=int, default=200, help="of `sets`")
    parser.add_argument("--first-seed", type=int, default=0, help="tune on seeds from 1000")
    parser.add_argument("--workers", type=int, default=-1)
    given = parser.parse_args()
    if given.study in STUDIES:
        STUDIES[given.study](given.runs, given.first_seed, given.workers)
    else:
        sets.run(given.runs or 1000, given.horizon, given.first_seed, given.workers)


if __name__ == "__main__":
    main()
