"""Groups of visitors, each by one column, in which a logging policy may have had a rule."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

from logitbandit import _thresholds
from logitbandit._types import Floats, Indices
from logitbandit.logs._features import Categorical, Encoder, Feature, Numeric
from logitbandit.logs._messages import quoted

_GROUPS = 32  # of one column; the last takes all its rarer categories
_BINS = 8  # of a number
_MOST_COLUMNS = 32


@dataclass(frozen=True)
class Strata:
    """Group 0 is everyone. Column c has the groups from 1 + c * _GROUPS on."""

    features: tuple[Feature, ...]
    cuts: tuple[Floats, ...]  # the least value in each of a column's groups but the first

    @classmethod
    def of(cls, encoder: Encoder, contexts: Floats, items: int) -> "Strata":
        columns = min(_MOST_COLUMNS, _thresholds.STRATA_ENTRIES // (_GROUPS * items))
        features = encoder.of_context[:columns]
        return cls(features, tuple(map(_cuts, features, contexts.T)))

    def __len__(self) -> int:
        return 1 + _GROUPS * len(self.features)

    def totals(self, contexts: Floats, amounts: Floats | csr_array) -> Floats:
        """Each group's sum of the rows of `amounts`."""
        summed = self._membership(contexts).T @ amounts
        return summed if isinstance(summed, np.ndarray) else summed.toarray()

    def spread(self, contexts: Floats, sizes: Floats, blocks: Indices, shares: csr_array) -> Floats:
        """Each group's total for each item, if a row's size goes to them by its block's shares."""
        own = csr_array((sizes, blocks, np.arange(len(blocks) + 1)), (len(blocks), shares.shape[0]))
        return np.asarray((self._membership(contexts).T @ own @ shares).toarray())

    def _membership(self, contexts: Floats) -> csr_array:
        codes = self._codes(contexts)
        ends = np.arange(0, codes.size + 1, codes.shape[1], dtype=np.int32)
        return csr_array((np.ones(codes.size), codes.ravel(), ends), (len(codes), len(self)))

    def item_totals(self, contexts: Floats, items: Indices, count: int, *amounts: Floats) -> Floats:
        """For each of the amounts, each group's sum of it for each of `count` items."""
        cells = self._codes(contexts).astype(np.intp) * count + items[:, None]
        sums = [
            np.bincount(cells.ravel(), each.repeat(cells.shape[1]), len(self) * count)
            for each in amounts
        ]
        return np.reshape(sums, (len(amounts), len(self), count)).astype(np.float64)

    def _codes(self, contexts: Floats) -> NDArray[np.int32]:
        codes = np.zeros((len(contexts), 1 + len(self.cuts)), dtype=np.int32)
        for c, cuts in enumerate(self.cuts):
            codes[:, 1 + c] = 1 + c * _GROUPS + np.searchsorted(cuts, contexts[:, c], "right")
        return codes

    def members(self, contexts: Floats, group: int) -> NDArray[np.bool_]:
        return np.asarray((self._codes(contexts) == group).any(axis=1))

    def groups_of(self, column: int) -> slice:
        return slice(1 + column * _GROUPS, 1 + (column + 1) * _GROUPS)

    def feature_of(self, group: int) -> Feature:
        return self.features[(group - 1) // _GROUPS]

    def describe(self, group: int) -> str:
        """As the end of a sentence."""
        if group == 0:
            return ""
        column, place = divmod(group - 1, _GROUPS)
        feature = self.features[column]
        if isinstance(feature, Categorical) and place < min(len(feature.levels), _GROUPS - 1):
            return f" where {quoted(feature.name)} is {quoted(feature.levels[place])}"
        cuts = self.cuts[column]
        if isinstance(feature, Numeric) and not np.isnan(cuts[max(place - 1, 0) :][:1]).all():
            low = cuts[place - 1] if place else feature.low
            high = cuts[place] if place < len(cuts) and cuts[place] >= low else feature.high
            span = f"from {low:.4g} to {high:.4g}" if len(cuts) == _BINS and high > low else ""
            return f" where {quoted(feature.name)} is {span or f'{low:.4g}'}"
        return f" at some values of {quoted(feature.name)}"


def _cuts(feature: Feature, values: Floats) -> Floats:
    if isinstance(feature, Categorical):
        return np.arange(1.0, _GROUPS)
    distinct = np.unique(values)  # NaN comes last, and is a value of its own
    if len(distinct) <= _GROUPS:
        return distinct[1:]
    return np.append(np.nanquantile(values, np.arange(1, _BINS) / _BINS), np.nan)
