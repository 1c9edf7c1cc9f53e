"""The `groups` argument. It is kept as runs, so that a million features make a short header."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from logitbandit._checks import as_floats
from logitbandit._types import Integers

Runs = dict[str, list[int]]

_LARGEST = 2**53


def as_runs(name: str, value: Any) -> Runs:
    """{"numbers": [0, 1], "lengths": [1, 3]} stands for [0, 1, 1, 1]. Takes either form."""
    if isinstance(value, Mapping) and value.keys() == {"numbers", "lengths"}:
        numbers, lengths = (_whole_numbers(name, value[key]) for key in ("numbers", "lengths"))
        if len(numbers) != len(lengths) or (lengths < 1).any():
            raise ValueError(f"{name} needs a positive length for each of its numbers")
    else:
        numbers = _whole_numbers(name, value)
        firsts = np.flatnonzero(np.diff(numbers, prepend=numbers[0] - 1))
        numbers, lengths = numbers[firsts], np.diff(firsts, append=len(numbers))
    return {"numbers": numbers.tolist(), "lengths": lengths.tolist()}


def check_length(runs: Runs, dim: int) -> None:
    if (length := sum(runs["lengths"])) != dim:
        raise ValueError(f"groups has {length} numbers but dim is {dim}; give each feature one")


def expanded(runs: Runs) -> Integers:
    return np.repeat(np.array(runs["numbers"], dtype=np.int64), runs["lengths"])


def _whole_numbers(name: str, value: Any) -> Integers:
    numbers = as_floats(name, value)
    if numbers.ndim != 1 or not numbers.size:
        raise ValueError(f"{name} has shape {numbers.shape}; list a whole number for each feature")
    whole = (np.abs(numbers) < _LARGEST) & (numbers == np.floor(numbers))
    if not whole.all():
        row = whole.argmin()
        raise ValueError(f"{name} row {row} is {numbers[row]}; use a whole number below 2**53")
    return numbers.astype(np.int64)
