"""The map from rows of values to sparse vectors, in the unit ball but for a slot and the terms."""

import itertools
import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, cast

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_array, csr_array

from logitbandit import _thresholds
from logitbandit._forks import cached
from logitbandit._native import core
from logitbandit._sparse import vouched_for
from logitbandit._types import Floats, Indices
from logitbandit.logs._features.columns import Categorical, Numeric, Slot
from logitbandit.logs._features.lists import Component, Tag
from logitbandit.logs._features.terms import DRIFT, LEVEL, Curve, Term, Walk
from logitbandit.logs._table import Column

Feature = Numeric | Categorical | Slot | Tag | Component
_EFFECTS_VARIANCE = 2.0  # of a row's log-odds, from all its effects together

# The blocks of some features by position, and of terms by their position after all features. All
# have the same number of rows.
Blocks = Mapping[int, coo_array]
_Places = NDArray[np.signedinteger[Any]]  # SciPy's are narrower than NumPy's
_Offsets = tuple[_Places, Floats]  # offsets or columns, and amounts
_Entries = tuple[_Places, _Places, Floats]  # rows, columns and amounts


def read_features(features: Sequence[Feature], column: Column) -> Floats:
    """The values of the features that one column gives, side by side."""
    first = features[0]
    if isinstance(first, Numeric | Categorical):
        return first.read(column)[:, None]
    return (Tag if isinstance(first, Tag) else Component).read_all(cast(Any, features), column)


def with_times(values: Floats, times: Floats | None) -> Floats:
    """A row of values may end with its time. Without one, or with NaN, it is of now."""
    return values if times is None else np.column_stack([values, times])


def _compiled(feature: Feature, start: int) -> core.ValueBlock:
    if isinstance(feature, Categorical):
        return core.ValueBlock.category(start, feature.width)
    if isinstance(feature, Slot):
        return core.ValueBlock.page_slot(start, feature.width)
    centre, scale = (0, 1) if isinstance(feature, Tag) else (feature.centre, feature.scale)
    return core.ValueBlock.number(start, feature.width, centre, scale)


@dataclass(frozen=True)
class Encoder:
    """The design is [intercept, each feature's block, each pair's product, each term] / divisor.

    The first `item_features` features describe the item, and the rest the context. The weights
    say how large an effect is plausible beside a main effect: the intercept of a rare click is
    far larger, an interaction smaller.
    """

    features: tuple[Feature, ...]
    item_features: int = 0
    pairs: tuple[tuple[int, int], ...] = ()
    intercept_weight: float = 4.0
    pair_weight: float = 0.5
    terms: tuple[Term, ...] = ()
    has_identity: bool = False  # whether the first feature is the item; only terms ask

    @property
    def items(self) -> int:
        """How many can have terms of their own."""
        return self.features[0].crossed_width if self.has_identity else 0

    @cached
    def level(self) -> Walk | None:
        """A model that follows time has one."""
        return next((cast(Walk, term) for term in self.terms if term.name == LEVEL), None)

    @property
    def of_item(self) -> tuple[Feature, ...]:
        return self.features[: self.item_features]

    @property
    def of_context(self) -> tuple[Feature, ...]:
        return self.features[self.item_features :]

    @cached
    def columns(self) -> dict[str, range]:
        """The features that each column of a table gives."""
        starts = {each.name: j for j, each in reversed(list(enumerate(self.features)))}
        ends = {each.name: j + 1 for j, each in enumerate(self.features)}
        return {name: range(starts[name], end) for name, end in ends.items()}

    @property
    def slot(self) -> Slot | None:
        last = self.features[-1]
        return last if isinstance(last, Slot) else None

    @property
    def longest_row(self) -> float:
        outside = math.hypot(self.slot is not None, *(term.reach for term in self.terms))
        return math.hypot(1, outside / self.divisor)

    def pair_width(self, pair: tuple[int, int]) -> int:
        return math.prod(self.features[position].crossed_width for position in pair)

    @cached
    def _edges(self) -> list[int]:
        """Where the intercept, each feature, pair and term starts, and where the last ends."""
        widths = [1, *(each.width for each in self.features), *map(self.pair_width, self.pairs)]
        widths += [term.width * (self.items if term.by_item else 1) for term in self.terms]
        return [0, *itertools.accumulate(widths)]

    def feature_start(self, position: int) -> int:
        return self._edges[1 + position]

    @cached
    def pair_starts(self) -> dict[tuple[int, int], int]:
        return dict(zip(self.pairs, self._edges[1 + len(self.features) :], strict=False))

    @cached
    def term_starts(self) -> list[int]:
        return self._edges[-1 - len(self.terms) : -1]

    def term_columns(self, t: int) -> Indices:
        """A row for each node of a term, and a column for each item or one for all."""
        start, end = self._edges[t - 1 - len(self.terms)], self._edges[t - len(self.terms) :][0]
        return np.arange(start, end).reshape(self.terms[t].width, -1)

    @property
    def time_columns(self) -> NDArray[np.bool_]:
        marks = np.zeros(self.dim, dtype=bool)
        for t, term in enumerate(self.terms):
            marks[self.term_columns(t)] = term.source is None
        return marks

    @property
    def dim(self) -> int:
        return self._edges[-1]

    @cached
    def divisor(self) -> float:
        """A bound on the length of a row without slot and terms. New categories keep it."""
        norms = [feature.largest_norm for feature in self.features]
        crossed = (self.pair_weight * norms[a] * norms[b] for a, b in self.pairs)
        return math.hypot(self.intercept_weight, *norms, *crossed)

    @property
    def row_entries(self) -> int:
        """The most non-zeros that a row has."""
        return 1 + len(self.features) + len(self.pairs) + 2 * len(self.terms)

    @property
    def chunk_rows(self) -> int:
        return max(1, _thresholds.DENSE_NUMBERS // self.dim)

    def norm_bound(self, outcomes: int) -> float:
        """Room for coefficients of size 1 throughout, and for an intercept of 4 times its weight.

        That intercept is log-odds of -16: a click in nine million.
        """
        return self.divisor * math.sqrt(outcomes * (4**2 + self.dim))

    @property
    def prior_scale(self) -> float:
        """The coefficient of an effect of 1, or less where there are too many for all to matter."""
        squares = [feature.typical_square for feature in self.features]
        crossed = sum(self.pair_weight**2 * squares[a] * squares[b] for a, b in self.pairs)
        return self.divisor * min(1.0, math.sqrt(_EFFECTS_VARIANCE / (sum(squares) + crossed)))

    @property
    def groups(self) -> Indices:
        """For each column, the intercept, the table's column, the cross or the term it is of."""
        names = [feature.name for feature in self.features]
        keys: list[object] = [None, *names, *((names[a], names[b]) for a, b in self.pairs)]
        keys += [term.key for term in self.terms]
        numbers = {key: number for number, key in enumerate(dict.fromkeys(keys))}
        return np.repeat([numbers[key] for key in keys], np.diff(self._edges))

    def owners(self, identity: int | None) -> Indices:
        """For each column, the level of this feature whose own effect or cross it is, else -1."""
        owners = np.full(self.dim, -1)
        if identity is not None:
            start, feature = self.feature_start(identity), self.features[identity]
            owners[start : start + feature.width] = np.arange(feature.width)
            for pair, start in self.pair_starts.items():
                if pair[1] == identity:
                    columns = np.arange(self.pair_width(pair))
                    owners[start + columns] = columns % feature.crossed_width
        for t, term in enumerate(self.terms):
            if term.by_item:
                owners[self.term_columns(t)] = np.arange(self.items)
        return owners

    @property
    def walks(self) -> core.WalkSettings:
        parents, variances = np.full(self.dim, -1), np.zeros(self.dim)
        for t, term in enumerate(self.terms):
            columns, nodes = self.term_columns(t), term.parents
            parents[columns] = np.where(nodes[:, None] < 0, -1, columns[nodes])
            variances[columns] = term.step_variances[:, None]
        return core.WalkSettings(parents, variances, any(t.name == DRIFT for t in self.terms))

    def encode(self, values: Floats) -> csr_array:
        amounts, columns, starts = self.compiled().design(values)
        index = np.int32 if len(columns) < _thresholds.NARROW_INDEX else np.int64
        arrays: Any = amounts, columns, starts.astype(index, copy=False)  # or SciPy widens both
        return vouched_for(csr_array(arrays, shape=(len(values), self.dim)))

    def compiled(self) -> core.ArmEncoder:
        blocks = [_compiled(each, self.feature_start(j)) for j, each in enumerate(self.features)]
        products = [core.ProductBlock(start, *pair) for pair, start in self.pair_starts.items()]
        terms = [
            core.TermBlock(
                start, term.basis, term.source, self.items * term.by_item, term.origin_array
            )
            for term, start in zip(self.terms, self.term_starts, strict=True)
        ]
        weights = self.intercept_weight, self.pair_weight, self.divisor
        return core.ArmEncoder(self.dim, self.item_features, blocks, products, terms, *weights)

    def decode(self, design: csr_array) -> Floats:
        """Values that `encode` turns into these rows, but for their times."""
        values = np.empty((design.shape[0], len(self.features)), order="F")
        columns = design.tocsc()
        for j, feature in enumerate(self.features):
            block = columns[:, self.feature_start(j) : self.feature_start(j + 1)].tocoo()
            offsets, amounts = np.zeros(len(values), dtype=np.intp), np.zeros(len(values))
            offsets[block.row], amounts[block.row] = block.col, block.data * self.divisor
            values[:, j] = feature.values(offsets, amounts)
        return values

    def _by_item(self, t: int, own: _Offsets, of_item: _Offsets) -> _Offsets:
        crossed = of_item[0] < self.items
        columns = self.term_starts[t] + crossed * (own[0] * self.items + of_item[0])
        return columns, crossed * own[1] * of_item[1]

    def _product(self, pair: tuple[int, int], left: _Offsets, right: _Offsets) -> _Offsets:
        """The column and amount that two entries give. Offsets that are not crossed give 0."""
        height, width = (self.features[j].crossed_width for j in pair)
        crossed = (left[0] < height) & (right[0] < width)
        columns = self.pair_starts[pair] + crossed * (left[0] * width + right[0])
        return columns, crossed * (self.pair_weight * left[1] * right[1])

    # The design is linear in each block, so the rest also takes averages and differences of blocks.

    def blocks(self, values: Floats) -> dict[int, coo_array]:
        """Those of some items' values, with their terms, and those of their age now."""
        blocks, rows = {}, np.arange(len(values))
        for j, column in enumerate(values.T):
            offsets, amounts = self.features[j].entries(column)
            shape = len(values), self.features[j].width
            blocks[j] = coo_array((amounts, (rows, offsets)), shape=shape)
        levels = values[:, 0].astype(np.intp) if self.has_identity else None
        for k, term in enumerate(self.terms, len(self.features)):
            if term.source in range(values.shape[1]):
                blocks[k] = term.block(values[:, term.source], levels)
            elif term.origins is not None:
                blocks[k] = term.block(np.full(len(values), np.nan), levels)
        return blocks

    def average_terms(self, first: int, of_items: Floats) -> dict[int, coo_array]:
        """Those of the features from `first` on, in the average row. The items have shares."""
        blocks = {}
        for k, term in enumerate(self.terms, len(self.features)):
            if not isinstance(term, Curve):
                continue
            if term.source is not None and term.source >= first:
                blocks[k] = coo_array(np.array([term.shares]))
            elif term.origins is not None and first == 0:
                ages = term.block(np.full(len(of_items), np.nan), np.arange(len(of_items)))
                blocks[k] = coo_array((ages.T @ of_items)[None])
        return blocks

    def whole(self, blocks: Blocks) -> csr_array:
        """The design of blocks that have one row, at the present hour and weekday."""
        intercept = csr_array(([self.intercept_weight / self.divisor], ([0], [0])), (1, self.dim))
        now = {
            k: term.block(np.full(1, np.nan))
            for k, term in enumerate(self.terms, len(self.features))
            if term.source is None and not term.needs_item
        }
        terms = self.main_terms(blocks, 1) + self.cross_terms(blocks, blocks, (1, 1))
        return csr_array(intercept + self.main_terms(now, 1) + terms)

    def main_terms(self, blocks: Blocks, rows: int) -> csr_array:
        """The blocks in their places in the design."""
        starts = dict(enumerate(self._edges[1 : 1 + len(self.features)]))
        for t, term in enumerate(self.terms):
            if not term.by_item:
                starts[len(self.features) + t] = self.term_starts[t]
        placed = ((b.row, starts[j] + b.col, b.data) for j, b in blocks.items() if j in starts)
        return self._gathered(placed, rows)

    def cross_terms(self, left: Blocks, right: Blocks, rows: tuple[int, int]) -> csr_array:
        """The pairs that join `left` to `right`, for each row of one with each of the other."""

        def outer(pair: tuple[int, int]) -> _Entries:
            a, b = left[pair[0]], right[pair[1]]
            both = (a.col[:, None], a.data[:, None]), (b.col, b.data)
            t = pair[0] - len(self.features)
            entries = self._product(pair, *both) if t < 0 else self._by_item(t, *both)
            return a.row[:, None].astype(np.intp) * rows[1] + b.row, *entries

        own = [(k, 0) for k, term in enumerate(self.terms, len(self.features)) if term.by_item]
        joined = [(a, b) for a, b in (*self.pairs, *own) if a in left and b in right]
        return self._gathered(map(outer, joined), math.prod(rows))

    def _gathered(self, parts: Iterable[_Entries], count: int) -> csr_array:
        nothing = np.empty(0, dtype=np.intp)
        rows, columns, amounts = (
            np.concatenate([part.ravel() for part in arrays])
            for arrays in zip((nothing,) * 3, *parts, strict=True)
        )
        kept = amounts != 0
        places = rows[kept].astype(np.int32), columns[kept].astype(np.int32)
        return csr_array((amounts[kept] / self.divisor, places), shape=(count, self.dim))
