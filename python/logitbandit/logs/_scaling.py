"""How a number is centred and scaled, and what is said of one that does not fit."""

import numpy as np

from logitbandit._types import Floats
from logitbandit.logs._table import LARGEST

MISSING_NUMBERS = "missing cells take the fitted mean"
BEYOND_RANGE = "cells outside the fitted range take its nearer end"


def spread_of(values: Floats, weights: Floats | None) -> tuple[float, float, float, float, float]:
    """The lowest and the highest value, the centre, the scale and the standard deviation."""
    if weights is None:
        values = np.sort(values)  # so that row order leaves no trace
    else:
        order = np.lexsort((weights, values))
        values, weights = values[order], weights[order] / weights.sum()
    low, high = float(values[0]), float(values[-1])
    centre = float(np.clip(np.average(values, weights=weights), low, high))
    deviation = float(np.sqrt(np.average(np.square(values - centre), weights=weights)))
    # Two standard deviations put a slope on the footing of a category's effect. The second
    # term keeps the rare non-zero cell of a sparse column from dwarfing all the others.
    scale = max(2 * deviation, (high - centre) / 2, (centre - low) / 2)
    return low, high, centre, scale if scale > 1 / LARGEST else 1.0, deviation
