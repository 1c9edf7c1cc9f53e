"""A made-up log, with a known truth, on which to try everything else."""

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from logitbandit._checks import whole_number

_FIRST_DAY = np.datetime64("2025-03-03T00:00:00")
_SECONDS = 28 * 24 * 3600
_ITEMS = np.array(["boots", "hat", "scarf"])
_DEVICES = np.array(["desktop", "mobile"])
_MOBILE_SHARE = 0.4
_YOUNGEST, _OLDEST, _KEENEST = 18, 70, 40
# By device and item, at the keenest age.
_PEAK_RATES = np.array([[0.12, 0.06, 0.24], [0.08, 0.28, 0.16]])
_YEARS_TO_FALL = 25  # this far from that age, the log-odds are lower by 1


def example(rows: int = 20_000, *, seed: int = 0) -> pd.DataFrame:
    """Make up four weeks of a small shop's log. `logitbandit example` writes the same table.

    The shop showed each visitor one of three items at random. Of the visitors, 40% are on mobile,
    and every age from 18 to 70 is as common. These are the true click rates, over all ages:

    | item | desktop | mobile | all visitors |
    |---|---|---|---|
    | boots | 8.8% | 5.8% | 7.6% |
    | hat | 4.4% | 21.4% | 11.2% |
    | scarf | 18.1% | 11.9% | 15.6% |

    So the scarf is the best single item, and showing the hat on mobile instead raises the rate to
    19.4%. Visitors of 40 click most, and younger and older ones less. Nothing changes with time.

    Args:
        rows: The number of impressions.
        seed: Another seed gives another log of the same shop.

    Returns:
        One row an impression, in order of time, with these columns.

        - `time`: when the item was shown.
        - `device`, `age`: what was known of the visitor.
        - `item`: what was shown.
        - `propensity`: the probability that it had of being shown, which is always 1/3.
        - `click`: 1 if the visitor clicked it, and otherwise 0.

    Examples:
        >>> from logitbandit import logs
        >>> log = logs.example()
        >>> log.groupby("item")["click"].mean().round(2).to_dict()
        {'boots': 0.08, 'hat': 0.11, 'scarf': 0.16}
    """
    rows = whole_number("rows", rows, 1, 10**8)
    # Only uniform numbers are drawn: NumPy's versions may differ in how they make any others.
    uniform = np.random.default_rng(whole_number("seed", seed, 0)).random
    seconds = np.sort((uniform(rows) * _SECONDS).astype(np.int64))
    device = (uniform(rows) < _MOBILE_SHARE).astype(np.int64)
    age = _YOUNGEST + (uniform(rows) * (_OLDEST - _YOUNGEST + 1)).astype(np.int64)
    item = (uniform(rows) * len(_ITEMS)).astype(np.int64)
    return pd.DataFrame(
        {
            "time": _FIRST_DAY + seconds,
            "device": _DEVICES[device],
            "age": age,
            "item": _ITEMS[item],
            "propensity": 1 / len(_ITEMS),
            "click": (uniform(rows) < click_rate(device, age, item)).astype(np.int64),
        }
    )


def click_rate(
    device: NDArray[np.int64], age: NDArray[np.int64], item: NDArray[np.int64]
) -> NDArray[np.float64]:
    peak = _PEAK_RATES[device, item]
    odds: NDArray[np.float64] = peak / (1 - peak)
    odds *= np.exp(-(((age - _KEENEST) / _YEARS_TO_FALL) ** 2))
    return odds / (1 + odds)
