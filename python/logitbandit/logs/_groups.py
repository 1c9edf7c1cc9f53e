"""Find equal rows, in linear time."""

import numpy as np
import pandas as pd

from logitbandit._types import Floats, Indices


def row_codes(values: Floats | Indices) -> Indices:
    """Number the distinct rows in order of appearance. NaN equals NaN."""
    codes = np.zeros(len(values), dtype=np.intp)
    for column in values.T:
        own, distinct = pd.factorize(column, use_na_sentinel=False)
        codes = pd.factorize(codes * len(distinct) + own)[0]
    return codes


def spans(sizes: Indices) -> Indices:
    """Where each of these runs starts when they are laid end to end, and where the last ends."""
    return np.append(0, np.cumsum(sizes))


def occurrence(codes: Indices) -> Indices:
    """How many earlier rows have each row's code."""
    return np.asarray(pd.Series(codes).groupby(codes).cumcount(), dtype=np.intp)


def is_function(cells: Indices, items: Indices, count: int) -> bool:
    """Whether each of the `count` items has one cell only."""
    cell_of_item = np.zeros(count, dtype=np.intp)
    cell_of_item[items] = cells
    return bool((cell_of_item[items] == cells).all())
