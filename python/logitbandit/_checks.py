"""Types, shapes and parameter ranges. The core checks the values in rows."""

import math
from collections.abc import Collection
from difflib import get_close_matches
from numbers import Integral, Real
from typing import Any, TypeGuard

import numpy as np
from numpy.typing import ArrayLike

from logitbandit._types import Floats

MAX_WEIGHT = 1e12  # of one row of an update, as the core checks
MAX_PARAMETERS = 4096  # a Hessian of this size takes 128 MB
MAX_SPARSE_PARAMETERS = 2**21
MAX_SPARSE_COVARIANCES = 2**25  # each feature keeps a square of its outcomes
MAX_OUTCOMES = 256
MAX_MAGNITUDE = 1e50  # squares of products of such numbers stay finite

_ARRAY = np.ndarray  # a look-up in NumPy's module would be a part of every round
_FLOAT64 = np.dtype(np.float64)


def is_floats(value: Any) -> TypeGuard[Floats]:
    """Whether the core takes it as it is."""
    return type(value) is _ARRAY and value.dtype is _FLOAT64


def as_floats(name: str, value: Any) -> Floats:
    """A float64 array, which may share memory with `value`."""
    if is_floats(value):
        return value
    try:
        array = np.asarray(value)
    except ValueError:
        raise ValueError(f"{name} has rows of different lengths; make them all alike") from None
    if array.dtype.kind not in "biuf":
        for index, cell in np.ndenumerate(array):
            if not isinstance(cell, Real | np.bool_):
                place = f" row {index[0]}" if index else ""
                raise TypeError(
                    f"{name}{place} holds {cell!r:.60}, which is not a real number; "
                    "pass numbers, and encode text or missing values first"
                )
    try:
        floats = array.real.astype(np.float64)
    except OverflowError:
        raise ValueError(f"{name} holds a number too large for a float; rescale it") from None
    if hasattr(value, "filled"):  # a masked cell is a missing one
        floats[np.ma.getmaskarray(value)] = np.nan
    return floats


def as_rows(name: str, value: ArrayLike, dim: int | None = None) -> Floats:
    """A two-dimensional float64 array. An empty list counts as no rows of `dim` features."""
    rows = as_floats(name, value)
    if rows.ndim == 2:
        return rows
    if rows.shape == (0,) and dim is not None:
        return rows.reshape(0, dim)
    raise ValueError(
        f"{name} has shape {rows.shape} but must have shape (n, {dim or 'dim'}); "
        "give one row of features each, so a single row is [row]"
    )


def as_labels(name: str, value: ArrayLike) -> Floats:
    labels = as_floats(name, value)
    if labels.ndim != 1:
        raise ValueError(
            f"{name} has shape {labels.shape} but must have shape (n,); give one outcome per row"
        )
    return labels


def as_weights(name: str, value: ArrayLike | None, rows: int) -> Floats:
    """One weight for each row, or none at all if every row counts once."""
    if value is None:
        return np.empty(0)
    weights = as_floats(name, value)
    if weights.ndim == 0:
        return np.full(rows, weights)
    if weights.shape != (rows,):
        raise ValueError(
            f"{name} has shape {weights.shape} for {rows} rows; give one number, or one per row"
        )
    return weights


def parameter_shape(dim: int, outcomes: int) -> tuple[int, ...]:
    return (dim,) if outcomes == 1 else (outcomes, dim)


def as_parameter(name: str, value: ArrayLike, dim: int, outcomes: int) -> Floats:
    """A flat copy or view of one point in parameter space."""
    point = as_floats(name, value)
    shape = parameter_shape(dim, outcomes)
    if point.shape not in (shape, (outcomes, dim)):
        raise ValueError(f"{name} has shape {point.shape}; pass shape {shape}, like the estimate")
    return point.reshape(-1)


def as_parameters(name: str, value: object, dim: int, outcomes: int) -> Floats:
    """A list of points in parameter space, as one flat row each."""
    points = as_floats(name, value)
    shape = parameter_shape(dim, outcomes)
    if points.shape[1:] not in (shape, (outcomes, dim)):
        raise ValueError(f"{name} has shape {points.shape}; pass a list of arrays of shape {shape}")
    return points.reshape(len(points), outcomes * dim)


def as_rewards(value: ArrayLike) -> list[float]:
    rewards = as_floats("rewards", value)
    if rewards.ndim != 1 or not 1 <= rewards.size <= MAX_OUTCOMES:
        raise ValueError(
            f"rewards has shape {rewards.shape}; list the reward of each outcome 1..K, "
            f"for K from 1 to the limit of {MAX_OUTCOMES}"
        )
    for row, reward in enumerate(rewards):
        if not abs(reward) <= MAX_MAGNITUDE:
            raise ValueError(
                f"rewards row {row} is {reward}; use a finite number, at most {MAX_MAGNITUDE:g}"
            )
    if not rewards.any():
        raise ValueError("rewards are all zero, so no arm is better; give an outcome a reward")
    return [float(reward) for reward in rewards]


def most_features(outcomes: int, sparse: bool) -> int:
    if sparse:
        return min(MAX_SPARSE_PARAMETERS // outcomes, MAX_SPARSE_COVARIANCES // outcomes**2)
    return MAX_PARAMETERS // outcomes


def check_size(name: str, dim: int, outcomes: int, sparse: bool = False) -> None:
    most = most_features(outcomes, sparse)
    if not 1 <= dim <= most:
        raise ValueError(
            f"{name} gives {dim} features for each of {outcomes} outcome(s), but their product "
            f"must be from 1 to the limit of {most * outcomes if sparse else MAX_PARAMETERS}; "
            "change the number of features"
        )


def whole_number(name: str, value: object, low: int, high: int | None = None) -> int:
    if isinstance(value, bool) or not isinstance(value, Integral):
        raise TypeError(f"{name} is {value!r:.60}; pass a whole number")
    number = int(value)
    if number < low or (high is not None and number > high):
        allowed = f"at least {low}" if high is None else f"from {low} to the limit of {high}"
        raise ValueError(f"{name} is {number} but must be {allowed}")
    return number


def number_in(name: str, value: object, low: float, high: float, ends: str = "[]") -> float:
    """A float in the interval whose brackets are `ends`."""
    if isinstance(value, bool) or not isinstance(value, Real):
        raise TypeError(f"{name} is {value!r:.60}; pass a number")
    try:
        number = float(value)
    except OverflowError:
        number = math.nan
    if low < number < high or (number, ends[0]) == (low, "[") or (number, ends[1]) == (high, "]"):
        return number
    raise ValueError(
        f"{name} is {value!s:.60}; choose a number in {ends[0]}{low:g}, {high:g}{ends[1]}"
    )


def positive(name: str, value: object) -> float:
    return number_in(name, value, 1 / MAX_MAGNITUDE, MAX_MAGNITUDE)


def non_negative(name: str, value: object) -> float:
    return number_in(name, value, 0, MAX_MAGNITUDE)


def one_of(name: str, value: object, choices: Collection[str]) -> str:
    if isinstance(value, str) and value in choices:
        return value
    error = ValueError if isinstance(value, str) else TypeError
    nearest = get_close_matches(str(value).lower(), choices, n=1)
    hint = f"did you mean {nearest[0]!r}? It must be" if nearest else "choose"
    raise error(f"{name} is {value!r:.60}; {hint} one of {', '.join(map(repr, choices))}")


def as_seed(seed: object) -> int | None:
    return None if seed is None else whole_number("seed", seed, 0)
