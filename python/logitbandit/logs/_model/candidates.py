"""The candidates of many requests, as arms."""

from collections.abc import Callable, Iterator
from typing import Protocol

import numpy as np
from scipy.sparse import coo_array, csr_array, vstack

from logitbandit._types import Floats, Indices
from logitbandit.logs._features import Encoder
from logitbandit.logs._impressions import ItemLists
from logitbandit.logs._table import row_codes, spans

Factors = tuple[csr_array, csr_array, csr_array]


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
    def factored(self) -> Callable[[Indices], Factors] | None:
        """If all requests have the same items, a cheaper form of the arms of some requests."""


class ListedCandidates:
    """Each row of a table is a candidate of the request whose number is in `codes`."""

    factored = None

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

    def factored(self, requests: Indices) -> Factors:
        """Templates, terms and common parts, which stand for all the arms without making them.

        arm(r, i) = common[r] + sum over k of terms[r, k] templates[k items + i]. Term 0 is 1, and
        each other term is an entry of a crossed context column or curve that these requests use,
        or one of their times.
        """
        encoder, contexts = self.encoder, self._contexts[requests]
        first, count = encoder.item_features, 1
        columns: list[Indices] = [np.zeros(len(contexts), dtype=np.intp)]
        amounts: list[Floats] = [np.ones(len(contexts))]
        used = {}
        for j, width, (offsets, values) in _crossed_entries(encoder, contexts):
            distinct, codes = np.unique(offsets, return_inverse=True)
            places = count + np.arange(len(distinct)) - 1, distinct
            used[j] = (np.ones(len(distinct)), places), width
            columns.append(count + codes.reshape(offsets.shape))
            amounts.append(values)
            count += len(distinct)
        units = {j: coo_array(entries, (count - 1, width)) for j, (entries, width) in used.items()}
        timed = encoder.has_identity and contexts.shape[1] > len(encoder.of_context)
        items, of_items = len(self._items), encoder.blocks(self._items, aged=not timed)
        parts = [
            encoder.main_terms(of_items, items),
            encoder.cross_terms(units, of_items, (count - 1, items)),
        ]
        if timed:
            times, codes = np.unique(contexts[:, -1], return_inverse=True)
            parts.append(encoder.item_times(self._items, times))
            columns.append(count + codes)
            amounts.append(np.ones(len(contexts)))
            count += len(times)
        indices = np.column_stack(columns).astype(np.int32)
        ends = np.arange(len(contexts) + 1, dtype=np.int32) * indices.shape[1]
        arrays = np.column_stack(amounts).ravel(), indices.ravel(), ends
        terms = csr_array(arrays, shape=(len(contexts), count))
        terms.eliminate_zeros()
        return vstack(parts, format="csr"), terms, encoder.encode(contexts, first)


def _crossed_entries(
    encoder: Encoder, contexts: Floats
) -> Iterator[tuple[int, int, tuple[Indices, Floats]]]:
    """The position, the width and the entries of each block that is crossed with the item."""
    first = encoder.item_features
    for j in sorted({a for a, b in encoder.pairs if b < first}):
        yield j, encoder.features[j].width, encoder.features[j].entries(contexts[:, j - first])
    for k, term in enumerate(encoder.terms, len(encoder.features)):
        if term.by_item and term.source is not None:
            yield k, term.width, term.entries(contexts[:, term.source - first])


class OverriddenCandidates:
    """Crossed ones, whose items each request gives its `attributes` at some places.

    It gives them its `worth` too, where that is not NaN.
    """

    are_dense = False
    factored = None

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
    factored = None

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
