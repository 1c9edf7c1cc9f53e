"""What one policy has learnt, made fit for another: with more features, or as rows to learn."""

from typing import TYPE_CHECKING

import numpy as np

from logitbandit import _checks
from logitbandit._types import Arrays, Floats, Indices

if TYPE_CHECKING:
    from scipy.sparse import csr_array


def check_positions(positions: Indices, old_dim: int, dim: int, may_merge: bool = False) -> None:
    steps = np.diff(np.sort(positions) if may_merge else positions, prepend=-1, append=dim)
    if positions.shape != (old_dim,) or min(steps[0], steps[-1], steps.min() + may_merge) <= 0:
        raise ValueError(f"positions must be {old_dim} increasing whole numbers below {dim}")


def widened(old: Arrays, blank: Arrays, positions: Indices) -> Arrays:
    """`blank` is what a new policy of the larger size saves. Feature j moves to positions[j]."""
    if "rows" in old:
        rows = np.zeros((len(old["rows"]), blank["rows"].shape[1]))
        rows[:, positions] = old["rows"]
        # The ball grows too, so a past level must not be solved again from its gap.
        kept = {name: array for name, array in old.items() if name != "gaps"}
        return kept | {"rows": rows, "cache": np.zeros((1, 1))}  # of no layout, so it is rebuilt
    centre, factor = blank["centre"].copy(), blank["factor"].copy()
    outcomes = len(old["centre"]) // len(positions)
    positions = np.add.outer(np.arange(0, len(centre), len(centre) // outcomes), positions).ravel()
    centre[positions] = old["centre"]
    factor[np.ix_(positions, positions)] = old["factor"]  # still triangular, as positions rise
    return old | {"centre": centre, "factor": factor}


def within_weight_limit(
    rows: "csr_array", outcomes: Floats, weights: Floats
) -> tuple["csr_array", Floats, Floats]:
    """A history as `update` takes it: merged rows that weigh more than one may are split."""
    parts = np.ceil(weights / _checks.MAX_WEIGHT).astype(int)
    each = np.repeat(np.arange(len(parts)), parts)
    return rows[each], outcomes[each], weights[each] / parts[each]
