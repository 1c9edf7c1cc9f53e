"""A table as the search for totals sees it: its numbers, and what sets some rows apart."""

import math
import re
from collections.abc import Iterable
from typing import Any, cast

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from logitbandit._forks import cached
from logitbandit._types import Floats, Indices
from logitbandit.logs._io.records import EXACT
from logitbandit.logs._table import Array, arrays_of, as_number

Mask = NDArray[np.bool_]

# What a label says: it has a word for a total, is such a word, or can be nothing else.
MENTIONED, NAMED, CERTAIN = 1, 2, 3

_STEMS = (
    *("total", "totaal", "sum", "somme", "gesamt", "razem", "toplam", "celkem", "yhteensä"),
    *("összesen", "итог", "всего", "合计", "总计", "小计", "合計", "総計", "總計", "小計", "합계"),
)
_WORD = (
    r"(?:(grand|overall|sub|sous|zwischen)[ -]?)?"
    rf"(?:{'|'.join(_STEMS)})(?:s|es?|i|t|me|ma|a|о|summe|ergebnis)?"  # noqa: RUF001
)
_LABEL = re.compile(rf"\W*{_WORD}\s*(?:(:.*)|\W*)", re.DOTALL)
_MENTION = re.compile(rf"\b{_WORD}\b")
_BLANKS = frozenset(
    {"", "-", "--", "---", "\u2013", "\u2014", "nan", "null", "none", "all", "(all)"}
)
_BINARY = frozenset({"0", "1", "0.0", "1.0"})
_SUMMING = ("=sum(", "=subtotal(")
_GROUPED = re.compile(r"[1-9]\d{0,2}(?:[., '\xa0\u202f]\d{3})+", re.ASCII)
_DATE = re.compile(r"\d{1,4}([-/.])\d\d?\1\d{1,4}([ t][\d:.+-]+z?)?")
_SAMPLED = 7  # cells of a column, which show whether it holds numbers
_MOST_COLUMNS = 16  # of numbers, and as many of labels


class Cells:
    """One column. Each part is worked out only when it is needed, as most tables have no totals."""

    def __init__(self, cells: Array) -> None:
        self._cells = cells
        self.is_typed = cells.dtype.kind in "iuf"
        self.is_dated = cells.dtype.kind == "M"
        may_be_text = cells.dtype.kind not in "iufbmM"
        sample = cells[:: max(1, len(cells) // _SAMPLED)].tolist() if may_be_text else []
        # In a sheet, any column of numbers or dates may hold a label.
        self.is_text = may_be_text and all(map(pd.api.types.is_scalar, sample))
        self._sample = [text for text in _texts(sample) if self.is_text and text not in _BLANKS]

    @cached
    def _sampled_numbers(self) -> Floats:
        return _numbers(self._sample)

    @cached
    def is_numeric(self) -> bool:
        return self.is_typed or 2 * int(np.isfinite(self._sampled_numbers).sum()) > len(
            self._sample
        )

    @cached
    def _coded(self) -> tuple[Indices, list[str]]:
        distinct: Any
        try:
            codes, distinct = pd.factorize(cast(Any, self._cells))
        except (TypeError, NotImplementedError):  # a list among them
            codes, distinct = pd.factorize(pd.Series(self._cells).map(str))
        return np.where(codes < 0, len(distinct), codes), [*_texts(distinct.tolist()), ""]

    @property
    def codes(self) -> Indices:
        return self._coded[0]

    @cached
    def values(self) -> Floats:
        if self.is_typed:
            cells = self._cells
            if isinstance(cells, np.ndarray):
                return np.asarray(cells, np.float64)
            return cells.to_numpy(np.float64, na_value=np.nan)
        return _numbers(self._coded[1])[self.codes]

    @cached
    def is_binary(self) -> bool:
        """With both 0 and 1, twice at least, and nothing else."""
        if not (self.is_typed or (self._sample and _BINARY.issuperset(self._sample))):
            return False
        ones, zeros = (int(np.count_nonzero(self.values == digit)) for digit in (1, 0))
        return min(ones, zeros) > 1 and ones + zeros == len(self.values)

    @cached
    def is_summable(self) -> bool:
        """Not a row's number, either."""
        if not self.is_numeric:
            return False
        known = self.values[~np.isnan(self.values)]
        if len(known) < 3 or known.min() < 0 or not 0 < known.max() < EXACT / len(known):
            return False
        return not (known[0] <= 1 and (np.diff(known) == 1).all())

    @cached
    def is_count(self) -> bool:
        if not self.is_numeric or (not self.is_typed and _has_fractions(self._sampled_numbers)):
            return False
        return self.is_summable and not _has_fractions(self.values)

    @cached
    def is_blank(self) -> Mask:
        if not self.is_text:
            return np.asarray(pd.isna(self._cells))
        return np.fromiter(map(_BLANKS.__contains__, self._coded[1]), bool)[self.codes]

    def has_dates(self, rows: Indices) -> bool:
        if not (self.is_dated or self.is_text):
            return False
        return all(_DATE.fullmatch(self._coded[1][code]) for code in set(self.codes[rows]))

    @cached
    def says(self) -> Indices | None:
        """What each row's label says, or None if none has a word for a total."""
        if not self.is_text:
            return None
        joined = "\n".join(self._coded[1])
        if not any(stem in joined for stem in _STEMS):
            return None
        return np.array([_says(text) for text in self._coded[1]])[self.codes]


class Figures:
    def __init__(self, grid: pd.DataFrame, arrays: list[Array] | None = None) -> None:
        self.size = len(grid)
        self.columns = list(map(Cells, arrays or arrays_of(grid)))

    @cached
    def counts(self) -> list[Cells]:
        return [column for column in self.columns if column.is_count]

    @cached
    def summed(self) -> list[Cells]:
        """The columns whose sums are compared: counts, and after them amounts."""
        amounts = (own for own in self.columns if not own.is_count and own.is_summable)
        return [*self.counts, *amounts][:_MOST_COLUMNS]

    @cached
    def labels(self) -> list[Cells]:
        return [own for own in self.columns if own.is_text and not own.is_numeric][:_MOST_COLUMNS]

    @cached
    def gaps(self) -> list[Mask]:
        """The blank cells of each column that has some, but is not mostly blank."""
        blanks = (column.is_blank for column in self.columns)
        return [mask for mask in blanks if 0 < mask.sum() <= 0.7 * self.size][:_MOST_COLUMNS]

    @cached
    def says(self) -> Indices:
        """The most that each row's labels say. Being the only kind with a gap makes it certain."""
        says = np.zeros(self.size, dtype=np.intp)
        for column in self.columns:
            if column.says is not None:
                says = np.maximum(says, column.says)
        for blank in (column.is_blank for column in self.labels) if says.any() else ():
            if says[blank].all():
                says[blank] = CERTAIN
        return says

    @cached
    def has_formula(self) -> Mask:
        """Of a sum that no spreadsheet has worked out."""
        found = np.zeros(self.size, dtype=bool)
        for column in self.columns:
            if column.says is not None:
                codes, texts = column._coded
                found |= np.array([text.startswith(_SUMMING) for text in texts])[codes]
        return found


def _says(text: str) -> int:
    if label := _LABEL.fullmatch(text):
        return CERTAIN if label[1] or label[2] else NAMED
    return MENTIONED if _MENTION.search(text) else 0


def _texts(cells: Iterable[object]) -> list[str]:
    return [str(cell).strip().lower() for cell in cells]


def _has_fractions(values: Floats) -> bool:
    return bool((np.floor(values) < values).any())


def _numbers(texts: list[str]) -> Floats:
    """Counts may be grouped by any mark. Other cells are read with the mark that fits most."""
    if all(text.isdecimal() or not text for text in texts):
        return np.array([float(text or "nan") for text in texts])
    plain = [re.sub(r"\D", "", text) if _GROUPED.fullmatch(text) else text for text in texts]
    if all(text.isdecimal() or not text[:1].isdigit() or text[-1].isalpha() for text in plain):
        return np.array([float(text) if text.isdecimal() else _other(text) for text in plain])
    readings = (np.array([as_number(text, mark) for text in texts]) for mark in ".,")
    return min(readings, key=lambda values: np.isnan(values).sum())


def _other(text: str) -> float:
    return math.nan if text[:1].isalpha() else as_number(text, ".")
