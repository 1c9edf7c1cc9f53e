"""Regret. Each study is a command: python bench/regret STUDY --help"""

import argparse
import sys
from importlib import import_module
from pathlib import Path

sys.path.append(str(Path(__file__).parents[1] / "common"))

STUDIES = ("peers", "laplace", "growth")


def main() -> None:
    parser = argparse.ArgumentParser("python bench/regret", description=__doc__)
    parser.add_argument("study", choices=STUDIES)
    name = parser.parse_args(sys.argv[1:2]).study
    study = import_module(name)  # only this one, since `peers` needs an extra
    options = argparse.ArgumentParser(
        f"{parser.prog} {name}",
        description=study.__doc__,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    study.add_options(options)
    study.run(options.parse_args(sys.argv[2:]))


if __name__ == "__main__":
    main()
