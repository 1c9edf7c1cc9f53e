"""Cells that hold several values: a list, or text such as a|b or [0.5, 1]."""

import contextlib
import json
import re

import numpy as np

from logitbandit._types import Floats
from logitbandit.logs._table.cells import NO_NUMBER, as_label, as_written
from logitbandit.logs._table.table import LARGEST, LIST_TYPES, Column

_BRACKETS = ("[]", "{}")
_QUOTED = re.compile(r""""(?:[^"\\]|\\.)*"|(?<!\w)'(?:[^'\\]|\\.)*'""")
_NUMBER = re.compile(r"[-+.\deE]+|nan")


def is_list(cell: object) -> bool:
    """A list, or the text that Python, JSON, NumPy or PostgreSQL writes for one."""
    if isinstance(cell, LIST_TYPES):
        return True
    text = cell.strip() if isinstance(cell, str) else ""
    return text[:1] + text[-1:] in _BRACKETS and not (text[0] == "{" and ":" in text)


def list_values(cell: object, separator: str) -> list[str]:
    """The values in a cell. `separator` is for plain text."""
    if isinstance(cell, LIST_TYPES):
        texts = [as_written(each) for each in cell if each is not None]
    elif is_list(cell):
        texts = _listed(as_written(cell))
    else:
        texts = as_written(cell).split(None if separator == " " else separator)
    return [text for text in map(str.strip, texts) if text]


def tags_of(column: Column, separator: str) -> list[set[str]]:
    """Those of each distinct cell, and none for a missing one."""
    tags = [set(map(as_label, list_values(cell, separator))) for cell in column.distinct]
    return [*tags, set()]


def as_vector(cell: object, separator: str) -> Floats | None:
    """The numbers in a cell, or None if it holds anything else."""
    if isinstance(cell, np.ndarray) and cell.dtype.kind in "iuf":
        return cell.astype(np.float64).ravel()
    if isinstance(cell, str) and cell.strip().lower() in NO_NUMBER:
        return np.empty(0)
    try:
        numbers = list(cell) if isinstance(cell, list | tuple) else list_values(cell, separator)
        return np.array(numbers, dtype=np.float64).ravel()
    except (TypeError, ValueError):
        return None


def vectors_of(column: Column, separator: str, length: int) -> Floats:
    """A row for each distinct cell, and NaN for a missing or empty one."""
    vectors = np.full((len(column.distinct) + 1, length), np.nan)
    for code, cell in enumerate(column.distinct):
        vector = as_vector(cell, separator)
        if vector is None or len(vector) not in (0, length) or (np.abs(vector) > LARGEST).any():
            raise column.fault(
                column.codes == code,
                f"not a list of {length} finite numbers like the others; correct or empty it",
            )
        vectors[code, : len(vector)] = vector
    return vectors


def _listed(text: str) -> list[str]:
    with contextlib.suppress(ValueError, RecursionError):
        if isinstance(values := json.loads(text), list):
            return [as_written(value) for value in values if value is not None]
    inside = text[1:-1]
    if quoted := _QUOTED.findall(inside):
        rest = _QUOTED.sub("", inside).split(",")
        return [*(re.sub(r"\\(.)", r"\1", text[1:-1]) for text in quoted), *rest]
    spaced = "," not in inside and all(map(_NUMBER.fullmatch, inside.split()))
    return inside.split(None if spaced else ",")
