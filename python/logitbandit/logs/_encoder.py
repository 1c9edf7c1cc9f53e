"""The frozen map from rows of values to vectors in the unit ball."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from logitbandit._types import Floats
from logitbandit.logs._features import Feature

_CHUNK_NUMBERS = 2**21  # 16 MB of design at a time


@dataclass(frozen=True)
class Encoder:
    """The design is [intercept, each feature's block, each pair's outer product] / divisor.

    The first `item_features` features describe the item, and the rest the context. The weights
    say how large an effect is plausible beside a main effect: the intercept of a rare click is
    far larger, an interaction smaller.
    """

    features: tuple[Feature, ...]
    item_features: int = 0
    pairs: tuple[tuple[int, int], ...] = ()
    intercept_weight: float = 4.0
    pair_weight: float = 0.5

    @property
    def of_item(self) -> tuple[Feature, ...]:
        return self.features[: self.item_features]

    @property
    def of_context(self) -> tuple[Feature, ...]:
        return self.features[self.item_features :]

    def pair_width(self, pair: tuple[int, int]) -> int:
        return math.prod(self.features[position].crossed_width for position in pair)

    @property
    def dim(self) -> int:
        main = sum(feature.width for feature in self.features)
        return 1 + main + sum(map(self.pair_width, self.pairs))

    @property
    def divisor(self) -> float:
        """A bound on the length of any row before scaling, seen in fitting or not."""
        norms = [feature.largest_norm for feature in self.features]
        crossed = (self.pair_weight * norms[a] * norms[b] for a, b in self.pairs)
        return math.hypot(self.intercept_weight, *norms, *crossed)

    @property
    def chunk_rows(self) -> int:
        return max(1, _CHUNK_NUMBERS // self.dim)

    def norm_bound(self, outcomes: int) -> float:
        """Room for coefficients of size 1 throughout, and for an intercept of 4 times its weight.

        That intercept is log-odds of -16: a click in nine million.
        """
        return self.divisor * math.sqrt(outcomes * (4**2 + self.dim))

    def expand(self, values: Floats) -> list[Floats]:
        """The blocks of the leading features, as many as `values` has columns."""
        return [self.features[j].expand(column) for j, column in enumerate(values.T)]

    def assemble(self, blocks: Sequence[Floats]) -> Floats:
        """Linear in each block, so it also takes averages and differences of blocks."""
        rows = len(blocks[0])
        parts = [np.full((rows, 1), self.intercept_weight), *blocks]
        for pair in self.pairs:
            a, b = (blocks[j][:, : self.features[j].crossed_width] for j in pair)
            product = (self.pair_weight * a)[:, :, None] * b[:, None, :]
            parts.append(product.reshape(rows, self.pair_width(pair)))
        design = np.hstack(parts)
        design /= self.divisor
        return design

    def encode(self, values: Floats) -> Floats:
        return self.assemble(self.expand(values))
