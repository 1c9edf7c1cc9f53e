"""How this package speaks to its user: warnings, lists in messages, and progress bars."""

import difflib
from collections.abc import Iterable, Iterator, Sequence
from typing import NoReturn

from tqdm import tqdm

from logitbandit._warnings import warn

_LISTED = 6
_LONG_JOB = 100_000


class LogWarning(UserWarning):
    """A table was read, or a model used, in a way that its owner should know about."""


def report(message: str) -> None:
    warn(message, LogWarning)


def quoted(text: str) -> str:
    return repr(text if len(text) <= 60 else text[:57] + "...")


def listing(names: Iterable[str]) -> str:
    names = list(names)
    more = f" and {len(names) - _LISTED:,} more" if len(names) > _LISTED else ""
    return ", ".join(map(quoted, names[:_LISTED])) + more


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def suggestion(name: str, known: Sequence[str]) -> str:
    close = difflib.get_close_matches(name, known, n=1)
    return f"did you mean {quoted(close[0])}?" if close else f"there are {listing(known)}"


def progress_bar(total: int, activity: str, unit: str, progress: bool) -> "tqdm[NoReturn]":
    """A bar on stderr, which shows if the job is large or turns slow."""
    delay = 0 if total >= _LONG_JOB else 3
    return tqdm(
        total=total, desc=activity, unit=unit, delay=delay, mininterval=1, disable=not progress
    )


def chunks(total: int, size: int, activity: str, unit: str, progress: bool) -> Iterator[slice]:
    """Slices that cover range(total), with such a bar."""
    with progress_bar(total, activity, unit, progress) as bar:
        for start in range(0, total, size):
            stop = min(start + size, total)
            yield slice(start, stop)
            bar.update(stop - start)
