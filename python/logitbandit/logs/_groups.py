"""Find equal rows, in linear time."""

from collections.abc import Iterable

import numpy as np
import pandas as pd

from logitbandit._types import Floats, Indices


def row_codes(values: Floats | Indices) -> Indices:
    """Number the distinct rows in order of appearance. NaN equals NaN."""
    columns = (pd.factorize(column, use_na_sentinel=False)[0] for column in values.T)
    return joint_codes(columns, len(values))


def joint_codes(columns: Iterable[Indices], rows: int) -> Indices:
    """The same for columns of codes from 0. They are packed in one number while it holds them."""
    codes, size = np.zeros(rows, dtype=np.intp), 1
    for column in columns:
        own = int(column.max(initial=0)) + 1
        if size * own > np.iinfo(np.intp).max:
            codes, distinct = pd.factorize(codes)
            size = len(distinct)
        codes, size = codes * own + column, size * own
    return pd.factorize(codes)[0]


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
