"""Speed and memory, as ratios taken side by side on one thread.

python bench/speed [GROUP ...]

The group `release` needs a git clone, and builds the previous release once, under build/.
To compare CPU builds, run the group `pass` with each value of LOGITBANDIT_CPU.
"""

import argparse
import sys
from pathlib import Path

from threadpoolctl import threadpool_limits

sys.path.append(str(Path(__file__).parents[1] / "common"))

import arrays
import logitbandit as lb
import progress
import rounds
import scaling

GROUPS = {
    "logistic": rounds.logistic,
    "multinomial": rounds.multinomial,
    "peers": rounds.peers,
    "release": progress.against_release,
    "horizon": scaling.horizon,
    "multinomial-horizon": scaling.multinomial_horizon,
    "arms": scaling.arms,
    "dimension": scaling.dimension,
    "pass": arrays.fused_pass,
    "mle": arrays.mle,
    "memory": arrays.memory,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("groups", nargs="*", metavar="GROUP", help=", ".join(GROUPS))
    groups = parser.parse_args().groups or list(GROUPS)
    if unknown := set(groups) - set(GROUPS):
        parser.error(f"no group {unknown.pop()!r}; choose from {', '.join(GROUPS)}")
    print(f"logitbandit {lb.__version__}, {lb.cpu_build} build\n")
    print("| measure | ours | against | ratio | target |\n|---|---|---|---|---|")
    with threadpool_limits(1):
        for group in groups:
            for row in GROUPS[group]():
                print(row, flush=True)


if __name__ == "__main__":
    main()
