"""The candidates of many requests, as arms."""

from collections.abc import Callable
from typing import Protocol

import numpy as np
from scipy.sparse import csr_array

from logitbandit._types import Floats, Indices
from logitbandit.logs._features import Encoder
from logitbandit.logs._impressions import ItemLists
from logitbandit.logs._table import row_codes, spans

Crossing = tuple[Floats, Floats]  # the values of the items, and each request's context


class Candidates(Protocol):
    """Request r has sizes[r] candidates. Requests of the same kind have the same ones."""

    sizes: Indices
    kinds: Indices
    are_dense: bool  # whether an arm has most features, as one in the average context does

    def arms(self, requests: Indices, picks: Indices) -> csr_array:
        """The arm of one candidate of each of these requests."""

    def worth(self, requests: Indices, picks: Indices) -> Floats | None:
        """Their values and costs, if the model has money."""

    @property
    def crossed(self) -> Crossing | None:
        """If all requests have the same items, a cheaper form of their arms."""


class ListedCandidates:
    """Each row of a table is a candidate of the request whose number is in `codes`."""

    crossed = None

    def __init__(
        self,
        codes: Indices,
        arms_of: Callable[[Indices], csr_array],
        are_dense: bool,
        worth: Floats | None,
    ) -> None:
        self.sizes: Indices = np.bincount(codes)
        self.kinds: Indices = np.arange(len(self.sizes))
        self.are_dense, self._arms_of, self._worth = are_dense, arms_of, worth
        self._order, self._starts = np.argsort(codes, kind="stable"), spans(self.sizes)

    def rows(self, requests: Indices, picks: Indices) -> Indices:
        return np.take(self._order, self._starts[requests] + picks)

    def arms(self, requests: Indices, picks: Indices) -> csr_array:
        return self._arms_of(self.rows(requests, picks))

    def worth(self, requests: Indices, picks: Indices) -> Floats | None:
        return None if self._worth is None else self._worth[self.rows(requests, picks)]


class CrossedCandidates:
    """Each context is a request, for which every item is a candidate."""

    are_dense = False

    def __init__(
        self, encoder: Encoder, items: Floats, contexts: Floats, worth: Floats | None = None
    ) -> None:
        self.sizes: Indices = np.full(len(contexts), len(items))
        self.kinds = row_codes(contexts)
        self.encoder, self._items, self._contexts = encoder, items, contexts
        self._worth = worth

    def worth(self, requests: Indices, picks: Indices) -> Floats | None:
        return None if self._worth is None else self._worth[picks]

    def values(self, requests: Indices, picks: Indices) -> Floats:
        return np.hstack([self._items[picks], self._contexts[requests]])

    def arms(self, requests: Indices, picks: Indices) -> csr_array:
        return self.encoder.encode(self.values(requests, picks))

    @property
    def crossed(self) -> Crossing:
        return self._items, self._contexts


class OverriddenCandidates:
    """Crossed ones, whose items each request gives its `attributes` at some places.

    It gives them its `worth` too, where that is not NaN.
    """

    are_dense = False
    crossed = None

    def __init__(
        self, crossed: CrossedCandidates, places: list[int], attributes: Floats, worth: Floats
    ) -> None:
        self.sizes = crossed.sizes
        self.kinds = row_codes(np.column_stack([attributes, worth, crossed.kinds]))
        self._crossed, self._places, self._attributes = crossed, places, attributes
        self._worth = worth

    def worth(self, requests: Indices, picks: Indices) -> Floats | None:
        of_items, given = self._crossed.worth(requests, picks), self._worth[requests]
        return None if of_items is None else np.where(np.isnan(given), of_items, given)

    def arms(self, requests: Indices, picks: Indices) -> csr_array:
        values = self._crossed.values(requests, picks)
        values[:, self._places] = self._attributes[requests]
        return self._crossed.encoder.encode(values)


class RestrictedCandidates:
    """Of all the items that `whole` gives it, request r has those of the list `codes[r]`."""

    are_dense = False
    crossed = None

    def __init__(self, whole: Candidates, lists: ItemLists, codes: Indices) -> None:
        self.sizes = lists.sizes[codes]
        self.kinds = row_codes(np.column_stack([codes, whole.kinds]))
        self._whole, self._lists, self._codes = whole, lists, codes

    def items(self, requests: Indices, picks: Indices) -> Indices:
        return self._lists.items(self._codes[requests], picks)

    def worth(self, requests: Indices, picks: Indices) -> Floats | None:
        return self._whole.worth(requests, self.items(requests, picks))

    def arms(self, requests: Indices, picks: Indices) -> csr_array:
        return self._whole.arms(requests, self.items(requests, picks))
