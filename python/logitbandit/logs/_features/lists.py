"""A column of tags or vectors gives one feature for each tag or component. All have its name."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from logitbandit._types import Floats, Indices
from logitbandit.logs._features.columns import BEYOND_RANGE, MISSING_NUMBERS, spread_of
from logitbandit.logs._messages import counted, listing
from logitbandit.logs._table import LARGEST, Column, positions, tags_of, vectors_of


class _Part:
    width: ClassVar[int] = 1
    crossed_width: ClassVar[int] = 1
    blank: ClassVar[float] = np.nan


@dataclass(frozen=True)
class Tag(_Part):
    """1 if the cell has this tag. `share` is the part of the fitted rows that had it."""

    name: str
    tag: str
    separator: str
    share: float

    largest_norm: ClassVar[float] = 1.0

    @classmethod
    def fit_all(cls, column: Column, separator: str, most: int) -> list["Tag"]:
        totals: Counter[str] = Counter()
        sizes = column.table.totals(column.codes)
        for tags, size in zip(tags_of(column, separator), sizes.tolist(), strict=False):
            totals.update(dict.fromkeys(tags, size))
        kept = sorted(totals, key=lambda tag: (-totals[tag], tag))[:most]
        return [cls(column.name, tag, separator, totals[tag] / sizes.sum()) for tag in kept]

    @staticmethod
    def read_all(parts: Sequence["Tag"], column: Column) -> Floats:
        cells = tags_of(column, parts[0].separator)
        met = sorted(set().union(*cells))
        places = dict(zip(met, positions(met, [part.tag for part in parts]).tolist(), strict=True))
        values = np.zeros((len(cells), len(parts) + 1))  # the last column takes the unknown tags
        for code, tags in enumerate(cells):
            values[code, [places[tag] for tag in tags]] = 1
        if unknown := [tag for tag in met if places[tag] < 0]:
            column.note(
                "tags without an effect are ignored",
                f"has {listing(unknown)}, which are not among the {len(parts)} tags that have "
                "effects and are ignored",
            )
        return values[column.codes, :-1]

    @property
    def typical_square(self) -> float:
        return self.share

    def entries(self, values: Floats) -> tuple[Indices, Floats]:
        return np.zeros(len(values), dtype=np.intp), np.nan_to_num(values)

    def values(self, offsets: Indices, amounts: Floats) -> Floats:
        return np.rint(amounts)


@dataclass(frozen=True)
class Component(_Part):
    """(value - centre)/scale. The scales are such that a whole vector weighs as one number."""

    name: str
    index: int
    length: int
    separator: str
    low: float
    high: float
    centre: float
    scale: float

    @classmethod
    def fit_all(cls, column: Column, separator: str, length: int) -> list["Component"]:
        vectors = vectors_of(column, separator, length)
        sizes = column.table.totals(column.codes, len(vectors))
        parts = []
        for index, values in enumerate(vectors.T):
            present = ~np.isnan(values)
            if present.any() and np.ptp(values[present]) > 1 / LARGEST:
                low, high, centre, scale, _ = spread_of(values[present], sizes[present])
                scale *= np.sqrt(length)
                parts.append(cls(column.name, index, length, separator, low, high, centre, scale))
        return parts

    @staticmethod
    def read_all(parts: Sequence["Component"], column: Column) -> Floats:
        vectors = vectors_of(column, parts[0].separator, parts[0].length)
        values = vectors[:, [part.index for part in parts]]
        lows, highs = np.transpose([(part.low, part.high) for part in parts])
        if missing := column.table.count(np.isnan(values.sum(axis=1))[column.codes]):
            detail = f"is missing in {counted(missing, 'row')}, which take the fitted mean"
            column.note(MISSING_NUMBERS, detail)
        outside = ((values < lows) | (values > highs)).any(axis=1)
        if beyond := column.table.count(outside[column.codes]):
            detail = f"is outside the fitted range in {counted(beyond, 'row')}, which are clipped"
            column.note(BEYOND_RANGE, detail)
        return np.clip(values, lows, highs)[column.codes]

    @property
    def typical_square(self) -> float:
        return 0.25 / self.length

    @property
    def largest_norm(self) -> float:
        return max(self.high - self.centre, self.centre - self.low) / self.scale

    def entries(self, values: Floats) -> tuple[Indices, Floats]:
        amounts = np.nan_to_num((values - self.centre) / self.scale)
        return np.zeros(len(values), dtype=np.intp), amounts

    def values(self, offsets: Indices, amounts: Floats) -> Floats:
        return self.centre + amounts * self.scale
