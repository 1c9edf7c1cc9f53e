"""Many requests in one table: request r has the rows from starts[r] up to starts[r + 1]."""

from collections.abc import Iterator

import numpy as np

from logitbandit import _thresholds
from logitbandit._sparse import Csr
from logitbandit._types import Indices


def in_parts(arms: Csr, starts: Indices) -> Iterator[tuple[Csr, Indices]]:
    """Runs of whole requests, each with its own starts, that are small enough to make dense."""
    count, width = arms.shape
    if not len(starts) or starts[0] != 0 or starts[-1] != count or (np.diff(starts) <= 0).any():
        raise ValueError(f"starts must rise from 0 to the number of arms, {count}")
    first, most = 0, _thresholds.DENSE_REQUEST_NUMBERS // width
    while first + 1 < len(starts):
        fitting = np.searchsorted(starts, starts[first] + most, side="right")
        last = max(int(fitting) - 1, first + 1)
        yield arms[starts[first] : starts[last]], starts[first : last + 1] - starts[first]
        first = last
