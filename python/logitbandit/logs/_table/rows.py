"""Find equal rows, in linear time: within a table by codes, and across tables by hashes.

Models store the hashes, so those must never change.
"""

import hashlib
import re
from collections.abc import Callable, Iterable, Iterator, Sequence

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from logitbandit import _thresholds
from logitbandit._native import core
from logitbandit._types import Floats, Indices
from logitbandit.logs._table.cells import folded, former_spellings, label_key

_DIGITS = 4  # of a number in the context, which another export may round
_HALF = re.compile(r"\\u(d[89a-f][\da-f]{2})")
_MIXER = np.uint64(0x9E3779B97F4A7C15)

Hashes = NDArray[np.uint64]


def row_codes(values: Floats | Indices) -> Indices:
    """Number the distinct rows in order of appearance. NaN equals NaN."""
    if len(values) < 2:
        return np.zeros(len(values), dtype=np.intp)
    columns = (numbered(column)[0] for column in values.T)
    return next(columns) if values.shape[1] == 1 else joint_codes(columns, len(values))


def numbered(values: Floats | Indices) -> tuple[Indices, Indices]:
    """The same for one column, with the row in which each number first appears."""
    if values.dtype.kind == "f":  # all NaNs get the same bits, and so do both zeros
        values = np.add(values, 0, dtype=np.float64)
        values[np.isnan(values)] = np.nan
        values = values.view(np.intp)
    return core.number_keys(np.ascontiguousarray(values, np.intp))


def joint_codes(columns: Iterable[Indices], rows: int) -> Indices:
    """The same for columns of codes from 0."""
    return numbered(packed(columns, rows))[0]


def packed(columns: Iterable[Indices], rows: int) -> Indices:
    """A number for each row, which is equal where all its codes are."""
    keys, size = np.zeros(rows, dtype=np.intp), 1
    for column in columns:
        distinct_codes = int(column.max(initial=0)) + 1
        if size * distinct_codes > np.iinfo(np.intp).max:
            keys, firsts = numbered(keys)
            size = len(firsts)
        keys *= distinct_codes
        keys += column
        size *= distinct_codes
    return keys


def totals_by_value(values: Floats, weights: Floats | None) -> tuple[Floats, Floats]:
    """The distinct values in order, with NaN last, and the weight of each."""
    if weights is None:
        distinct, counts = np.unique(values, return_counts=True)
        return distinct, counts.astype(np.float64)
    codes, firsts = numbered(values)
    order = np.argsort(values[firsts])
    return values[firsts[order]], np.bincount(codes, weights).astype(np.float64)[order]


def cached_parts(rows: int) -> Iterator[slice]:
    """Slices for work on long columns, whose temporary arrays then stay in the cache."""
    size = _thresholds.CACHED_ROWS
    return (slice(start, start + size) for start in range(0, rows, size))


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


def label_hashes(labels: Sequence[str]) -> Hashes:
    encoded = (label.encode(errors="surrogatepass") for label in labels)
    digests = b"".join(hashlib.blake2b(text, digest_size=8).digest() for text in encoded)
    return np.frombuffer(digests, "<u8")


def event_hashes(
    labels: Sequence[str], bits: int, is_seen: Callable[[Floats], NDArray[np.bool_]] | None = None
) -> Floats:
    """The top bits for each id, alike for all its spellings unless one of those `is_seen`.

    Releases up to 0.2.0 hashed an id as they spelt it, and it keeps that hash.
    """
    keys = list(map(label_key, labels))
    hashes = top_bits(label_hashes(keys), bits)
    if is_seen is not None:
        others = [
            (place, other)
            for place, (key, label) in enumerate(zip(keys, labels, strict=True))
            for other in (label, *former_spellings(label))
            if other != key
        ]
        if others:
            places, spellings = zip(*others, strict=True)
            formers = top_bits(label_hashes(spellings), bits)
            known = is_seen(formers)
            hashes[np.array(places)[known]] = formers[known]
    return hashes


def item_hashes(names: Sequence[str]) -> Hashes:
    """Half a character is hashed as itself, though a label spells it out."""
    keys = map(folded, names)
    return label_hashes([_HALF.sub(lambda half: chr(int(half[1], 16)), key) for key in keys])


def row_hashes(values: Floats) -> Hashes:
    """A column of zeros adds nothing, so a feature that is added later changes no hash."""
    hashes = np.zeros(len(values), dtype=np.uint64)
    for part in cached_parts(len(values)):
        for place, column in enumerate(values[part].T):
            mantissas, exponents = np.frexp(np.where(np.isnan(column), 0.25, column))
            digits = np.rint(mantissas * 10**_DIGITS).astype(np.int64) + 2**16 * exponents
            hashes[part] += mixed(digits.view(np.uint64) * np.uint64(2 * place + 1))
    return hashes


def mixed(numbers: Hashes) -> Hashes:
    spread = numbers * _MIXER
    spread ^= spread >> np.uint64(29)
    spread *= _MIXER
    return spread


def top_bits(hashes: Hashes, bits: int) -> Floats:
    """The top bits, which a double holds exactly if they are at most 52."""
    return (hashes >> np.uint64(64 - bits)).astype(np.float64)
