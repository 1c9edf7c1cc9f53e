"""Does every input give a result or a clear error?

python bench/fuzz TARGET [--minutes 10] [--replay FILE ...]

It needs Linux and `pip install atheris`, which steers the changes to the seeds by coverage.
A target is a module beside this one, with:

    SUFFIX       of the input's file name, such as ".csv"
    seeds()      some sound inputs, as bytes
    read(path)   reads one as a user would
    TOKENS       optional: bytes that mean something in the format
    pack(bytes)  optional: the file that holds an input, for a format with checksums

A clear error is a ValueError or an OSError that the library raises itself, and that names the file.
Any other error is a failure. So are a warning that is not the library's own, ten seconds of work,
and 2 GB of address space. The first input of each failure is kept, for `--replay`.
"""

import argparse
import dis
import faulthandler
import gc
import importlib
import os
import random
import resource
import signal
import sys
import tempfile
import time
import traceback
import warnings
from collections import Counter
from pathlib import Path
from types import FunctionType, ModuleType

import atheris

SECONDS, ADDRESS_SPACE, LONGEST_INPUT = 10, 2 * 10**9, 2**14
TARGETS = sorted(path.stem for path in Path(__file__).parent.glob("[a-z]*.py"))


class TooSlow(BaseException):
    """No `except Exception` may turn it into a refusal."""


def too_slow(*_: object) -> None:
    raise TooSlow(f"over {SECONDS} s")


def is_ours(file: str) -> bool:
    return file.startswith(str(Path(sys.modules["logitbandit"].__file__).parent))


def is_clear(error: BaseException, path: Path) -> bool:
    last = error.__traceback__
    while last.tb_next:
        last = last.tb_next
    code = last.tb_frame.f_code
    # What a compiled library raises also ends in our frame, but at a call.
    raised = is_ours(code.co_filename) and "RAISE" in dis.opname[code.co_code[last.tb_lasti]]
    return raised and isinstance(error, ValueError | OSError) and path.name in str(error)


def outcome_of(target: ModuleType, path: Path) -> tuple[str, BaseException | None]:
    """A result, a refusal, or the kind and place of a failure, with its error."""
    from logitbandit.logs import LogWarning

    faulthandler.dump_traceback_later(12 * SECONDS, exit=True)  # compiled code ignores the timer
    signal.setitimer(signal.ITIMER_PROF, SECONDS)
    try:
        with warnings.catch_warnings(action="error"):
            warnings.simplefilter("ignore", LogWarning)
            warnings.simplefilter("ignore", ResourceWarning)
            target.read(path)
    except (Exception, TooSlow) as error:
        if is_clear(error, path):
            return "refusals", None
        frames = traceback.extract_tb(error.__traceback__)
        frame = next((own for own in reversed(frames) if is_ours(own.filename)), frames[-1])
        return f"{type(error).__name__} at {Path(frame.filename).name}:{frame.lineno}", error
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        faulthandler.cancel_dump_traceback_later()
    return "results", None


class Run:
    def __init__(self, target: ModuleType, folder: Path, minutes: float) -> None:
        self.target, self.folder, self.end = target, folder, time.monotonic() + 60 * minutes
        self.counts: Counter[str] = Counter()
        self.readable: list[bytes] = []

    def try_input(self, content: bytes) -> None:
        path = self.folder / f"input{self.target.SUFFIX}"  # it is left there after a crash
        path.write_bytes(getattr(self.target, "pack", bytes)(content))
        outcome, error = outcome_of(self.target, path)
        if error is not None and outcome not in self.counts:
            kept = path.rename(path.with_stem(f"failure-{self.counts.total()}"))
            print(f"{outcome}: {str(error)[:200]!r}, in {kept}", flush=True)
        if outcome == "results":
            self.readable.append(content)
        self.counts[outcome] += 1
        if time.monotonic() > self.end:
            self.finish()

    def mutated(self, content: bytes, most: int, seed: int) -> bytes:
        """libFuzzer's changes to bytes, and as many that know of tokens and lines."""
        rng, tokens = random.Random(seed), getattr(self.target, "TOKENS", ())
        if self.readable and rng.random() < 0.4:  # or most inputs would be refused at once
            content = rng.choice(self.readable)
        lines, kind = content.splitlines(keepends=True), rng.random()
        if kind < 0.35 and tokens:
            start = rng.randint(0, len(content))
            end = start + rng.choice([0, 0, 1, 2, 5])
            token = rng.choice(tokens) * rng.choice([1, 1, 1, 1, 2, 40])
            return (content[:start] + token + content[end:])[:most]
        if kind < 0.5 and lines:
            start = rng.randrange(len(lines))
            lines[start : start + rng.choice([0, 1, 9])] = rng.choices(lines, k=rng.randint(0, 2))
            return b"".join(lines)[:most]
        return atheris.Mutate(content, most)

    def finish(self) -> None:
        tried = self.counts.total()
        results, refusals = (self.counts.pop(name, 0) for name in ("results", "refusals"))
        print(f"{tried:,} inputs: {results:,} results, {refusals:,} refusals, ", end="")
        print(f"{self.counts.total():,} failures")
        for failure, count in self.counts.most_common():
            print(f"{count:7,} {failure}")
        sys.stdout.flush()
        os._exit(bool(self.counts))  # libFuzzer never returns


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("target", choices=TARGETS)
    parser.add_argument("--minutes", type=float, default=10)
    parser.add_argument("--replay", type=Path, nargs="+", metavar="FILE", default=[])
    options = parser.parse_args()
    os.environ["ARROW_DEFAULT_MEMORY_POOL"] = "system"  # its own reserves 1 GB that it never uses
    resource.setrlimit(resource.RLIMIT_AS, (ADDRESS_SPACE, ADDRESS_SPACE))
    signal.signal(signal.SIGPROF, too_slow)
    target = importlib.import_module(options.target)
    for path in options.replay:
        outcome, error = outcome_of(target, path)
        print(f"{path}: {outcome}\n", *traceback.format_exception(error) if error else "", sep="")
    if options.replay:
        return
    folder = Path(tempfile.mkdtemp(prefix=f"fuzz-{options.target}-"))
    (corpus := folder / "corpus").mkdir()
    seeds = list(target.seeds())
    for number, seed in enumerate(seeds):
        (corpus / f"seed-{number}").write_bytes(seed)
    instrument()
    print(f"inputs are in {folder}", flush=True)
    run = Run(target, folder, options.minutes)
    longest = max(LONGEST_INPUT, *(2 * len(seed) for seed in seeds))
    flags = [f"-max_len={longest}", f"-artifact_prefix={folder}/", "-verbosity=0"]
    atheris.Setup([sys.argv[0], str(corpus), *flags], run.try_input, custom_mutator=run.mutated)
    atheris.Fuzz()


def instrument() -> None:
    """Only the library's own functions, so that pandas runs at its usual speed."""
    importlib.import_module("logitbandit.logs")
    for function in gc.get_objects():
        if type(function) is FunctionType and is_ours(function.__code__.co_filename):
            atheris.instrument_func(function)


if __name__ == "__main__":
    main()
