"""Rows that stand for many impressions: trials, counts and sampling weights."""

import re

import numpy as np

from logitbandit._checks import MAX_WEIGHT
from logitbandit._types import Floats
from logitbandit.logs._messages import quoted
from logitbandit.logs._table import Column, words

_GROUPED = re.compile(r"0|[1-9]\d{0,2}(?:[.,]\d{3})*")
_WEIGHT = re.compile(r"(.*_)?(weights?|w|wt|wgt)|.*weight")


def is_named_as_weight(name: str) -> bool:
    return bool(_WEIGHT.fullmatch(words(name)))


def as_counts(column: Column) -> Floats:
    """Each row's number. A count is whole, so 1,234 and 1.234 are thousands."""
    if column.distinct.dtype == object and not is_named_as_weight(column.name):
        texts = column.texts
        written = all(isinstance(cell, str | int) for cell in column.distinct)
        padded = all(text.endswith(".000") for text in texts)  # as a float is
        if written and not padded and all(map(_GROUPED.fullmatch, texts)):
            return np.array([float(re.sub("[.,]", "", text)) for text in texts])[column.codes]
    return column.numbers()


def read_counts(column: Column, noun: str) -> Floats:
    numbers = as_counts(column)
    if np.isnan(numbers).any():
        raise column.fault(np.isnan(numbers), f"but every row needs its {noun}; fill it in")
    if (numbers < 0).any():
        raise column.fault(numbers < 0, f"but a {noun} cannot be negative; correct it")
    if (numbers > MAX_WEIGHT).any():
        raise column.fault(numbers > MAX_WEIGHT, f"beyond {MAX_WEIGHT:g}; split the row")
    return numbers


def read_clicks(column: Column, trials: Column) -> tuple[Floats, Floats]:
    """Each row's clicks and trials."""
    clicks, shown = read_counts(column, "number of clicks"), read_counts(trials, "number of trials")
    if (clicks > shown).any():
        raise column.fault(
            clicks > shown, f"more than its {quoted(trials.name)}; correct one of the two"
        )
    if (clicks % 1).any() and (clicks.max() <= 1 or "%" in "".join(column.sample())):
        raise column.fault(
            clicks % 1 > 0, "which looks like a rate; with `trials`, give the number of clicks"
        )
    return clicks, shown
