"""Find equal rows, in linear time."""

import numpy as np
import pandas as pd

from logitbandit._types import Floats, Indices


def row_codes(values: Floats) -> Indices:
    """Number the distinct rows in order of appearance. NaN equals NaN."""
    codes = np.zeros(len(values), dtype=np.intp)
    for column in values.T:
        own, distinct = pd.factorize(column, use_na_sentinel=False)
        codes = pd.factorize(codes * len(distinct) + own)[0]
    return codes


def grouped(codes: Indices) -> list[Indices]:
    """The rows that have each code."""
    return np.split(np.argsort(codes, kind="stable"), np.cumsum(np.bincount(codes))[:-1])
