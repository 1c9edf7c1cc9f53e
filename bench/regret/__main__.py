"""Regret. Each study is a command: python bench/regret STUDY --help"""

import argparse
import sys
from importlib import import_module
from pathlib import Path

sys.path.append(str(Path(__file__).parents[1] / "common"))

SEPARATE = ("laplace", "growth", "guard")  # the others share a store and a command line


def main() -> None:
    given, prog = sys.argv[1:], "python bench/regret"
    name = given.pop(0) if given and given[0] in SEPARATE else None
    study = import_module(name or "compare")
    options = argparse.ArgumentParser(
        f"{prog} {name}" if name else prog,
        description=study.__doc__,
        epilog=None if name else f"Studies with options of their own: {', '.join(SEPARATE)}.",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    study.add_options(options)
    study.run(options.parse_args(given))


if __name__ == "__main__":
    main()
