"""How a sum of many updates is kept in a few runs that states share, so that none copies it all."""

from collections.abc import Callable, Sequence, Sized
from typing import TypeVar

_Run = TypeVar("_Run", bound=Sized)
_RATIO = 4


def compacted(runs: Sequence[_Run], merge: Callable[[Sequence[_Run]], _Run]) -> tuple[_Run, ...]:
    """As in a log-structured merge tree, each is then several times shorter than the one before.

    Only the last may be new. In all, an entry is copied O(log n) times.
    """
    first = len(runs) - 1
    while first and _RATIO * sum(map(len, runs[first:])) >= len(runs[first - 1]):
        first -= 1
    return (*runs[:first], merge(runs[first:]) if runs[first + 1 :] else runs[first])
