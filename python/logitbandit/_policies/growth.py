"""A dense policy's saved arrays, with room for more features."""

import numpy as np

from logitbandit._types import Arrays, Indices


def check_positions(positions: Indices, old_dim: int, dim: int) -> None:
    if positions.shape != (old_dim,) or (np.diff(positions, prepend=-1, append=dim) <= 0).any():
        raise ValueError(f"positions must be {old_dim} increasing whole numbers below {dim}")


def widened(old: Arrays, blank: Arrays, positions: Indices) -> Arrays:
    """`blank` is what a new policy of the larger size saves. Feature j moves to positions[j]."""
    if "rows" in old:
        rows = np.zeros((len(old["rows"]), blank["rows"].shape[1]))
        rows[:, positions] = old["rows"]
        return old | {"rows": rows, "cache": np.zeros((1, 1))}  # of no layout, so it is rebuilt
    centre, factor = blank["centre"].copy(), blank["factor"].copy()
    centre[positions] = old["centre"]
    factor[np.ix_(positions, positions)] = old["factor"]  # still triangular, as positions rise
    return old | {"centre": centre, "factor": factor}
