"""The candidates of many requests, and what a policy makes of them, a large chunk to a call."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.sparse import coo_array, csr_array, vstack

from logitbandit._policies import AdaptiveUCB, LaplaceThompson, Policy
from logitbandit._types import Floats, Indices
from logitbandit.logs._features import Encoder
from logitbandit.logs._messages import progress_bar
from logitbandit.logs._model.policies import rows_per_call
from logitbandit.logs._table import occurrence, row_codes, spans

_CROSSED_CELLS = 2**20
_THOMPSON_POOL = 16  # equal requests that share a set of draws


@dataclass(frozen=True)
class Chunk:
    """Pools of equal requests. Pool p has the cells starts[p]:starts[p + 1], one a candidate."""

    requests: Indices
    pools: Indices  # that of each request
    leaders: Indices  # one request of each pool
    starts: Indices


class Offers(ABC):
    """Request r has sizes[r] candidates. Requests of the same kind have the same ones."""

    def __init__(self, policy: Policy, encoder: Encoder, sizes: Indices, kinds: Indices) -> None:
        self.policy, self.encoder, self.sizes, self.kinds = policy, encoder, sizes, kinds

    @abstractmethod
    def arms(self, requests: Indices, candidates: Indices) -> csr_array:
        """The arm of one candidate of each of these requests."""

    @property
    def arms_per_call(self) -> int:
        return rows_per_call(self.policy, self.encoder)

    @property
    def cells_per_call(self) -> int:
        return self.arms_per_call

    def chunks(self, requests: Indices, kinds: Indices) -> Iterator[Chunk]:
        """These requests, pooled by their `kinds`, which are numbered from 0 without gaps."""
        if isinstance(self.policy, LaplaceThompson):
            # Its shares are those of one set of draws, in which some arms never win.
            kinds = row_codes(np.column_stack([kinds, occurrence(kinds) // _THOMPSON_POOL]))
        order = np.argsort(kinds, kind="stable")
        edges = spans(np.bincount(kinds))
        leaders = requests[order[edges[:-1]]]
        cells = spans(self.sizes[leaders])
        low = 0
        while low < len(leaders):
            fitting = np.searchsorted(cells, cells[low] + self.cells_per_call, side="right") - 1
            high = max(low + 1, int(fitting))
            members = order[edges[low] : edges[high]]
            starts = cells[low : high + 1] - cells[low]
            yield Chunk(requests[members], kinds[members] - low, leaders[low:high], starts)
            low = high

    def shares(
        self, chunk: Chunk, taken: Indices, batch_size: int, generator: np.random.Generator
    ) -> Floats:
        """Each cell's chance of being chosen. `taken` has the candidates that each pool lost."""
        left = np.ones(chunk.starts[-1], dtype=bool)
        left[chunk.starts[:-1, None] + taken] = False
        requests, candidates = _cells(chunk)
        starts = chunk.starts - taken.shape[1] * np.arange(len(chunk.starts))
        shares = np.zeros(len(left))
        arms = self.arms(requests[left], candidates[left])
        shares[left] = self.policy._request_shares(arms, starts, batch_size, generator)
        return shares

    def expected(self, chunk: Chunk) -> Floats:
        """Each cell's expected reward."""
        return self.policy.predict(self.arms(*_cells(chunk)))


class ListedOffers(Offers):
    """Each row of a table is a candidate of the request whose number is in `codes`."""

    def __init__(
        self,
        policy: Policy,
        encoder: Encoder,
        codes: Indices,
        arms_of: Callable[[Indices], csr_array],
        dense_rows: bool,
    ) -> None:
        sizes = np.bincount(codes)
        super().__init__(policy, encoder, sizes, np.arange(len(sizes)))
        self._order, self._starts = np.argsort(codes, kind="stable"), spans(sizes)
        self._arms_of, self._dense_rows = arms_of, dense_rows

    @property
    def arms_per_call(self) -> int:
        return self.encoder.chunk_rows if self._dense_rows else super().arms_per_call

    def rows(self, requests: Indices, candidates: Indices) -> Indices:
        return np.take(self._order, self._starts[requests] + candidates)

    def arms(self, requests: Indices, candidates: Indices) -> csr_array:
        return self._arms_of(self.rows(requests, candidates))


class CrossedOffers(Offers):
    """Each context is a request, for which every item is a candidate."""

    def __init__(self, policy: Policy, encoder: Encoder, items: Floats, contexts: Floats) -> None:
        super().__init__(policy, encoder, np.full(len(contexts), len(items)), row_codes(contexts))
        self._items, self._contexts = items, contexts

    @property
    def cells_per_call(self) -> int:
        if not isinstance(self.policy, AdaptiveUCB):
            return self.arms_per_call
        return min(_CROSSED_CELLS, self.arms_per_call * len(self._items))

    def arms(self, requests: Indices, candidates: Indices) -> csr_array:
        return self.encoder.encode(np.hstack([self._items[candidates], self._contexts[requests]]))

    def shares(
        self, chunk: Chunk, taken: Indices, batch_size: int, generator: np.random.Generator
    ) -> Floats:
        if not isinstance(self.policy, AdaptiveUCB):
            return super().shares(chunk, taken, batch_size, generator)
        lost = taken if taken.size else None
        return self.policy._crossed_shares(*self.factored(chunk.leaders), batch_size, lost).ravel()

    def expected(self, chunk: Chunk) -> Floats:
        if not isinstance(self.policy, AdaptiveUCB):
            return super().expected(chunk)
        return self.policy._crossed_predict(*self.factored(chunk.leaders)).ravel()

    def factored(self, requests: Indices) -> tuple[csr_array, csr_array, csr_array]:
        """Templates, terms and common parts, which stand for all the arms without making them.

        arm(r, i) = common[r] + sum over k of terms[r, k] templates[k items + i]. Term 0 is 1, and
        each other term is an entry of a crossed context column that these requests use.
        """
        encoder, contexts = self.encoder, self._contexts[requests]
        first, count = encoder.item_features, 1
        columns, amounts = [np.zeros(len(contexts), dtype=np.intp)], [np.ones(len(contexts))]
        used = {}
        for j in sorted({a for a, b in encoder.pairs if b < first}):
            offsets, own = encoder.features[j].entries(contexts[:, j - first])
            distinct, codes = np.unique(offsets, return_inverse=True)
            used[j] = np.ones(len(distinct)), (count + np.arange(len(distinct)) - 1, distinct)
            columns.append(count + codes)
            amounts.append(own)
            count += len(distinct)
        ends = np.arange(len(contexts) + 1, dtype=np.int32) * len(columns)
        indices = np.column_stack(columns).ravel().astype(np.int32)
        shape = len(contexts), count
        terms = csr_array((np.column_stack(amounts).ravel(), indices, ends), shape=shape)

        units = {
            j: coo_array(own, (count - 1, encoder.features[j].width)) for j, own in used.items()
        }
        items, of_items = len(self._items), encoder.blocks(self._items)
        crosses = encoder.cross_terms(units, of_items, (count - 1, items))
        templates = vstack([encoder.main_terms(of_items, items), crosses], format="csr")
        return templates, terms, encoder.encode(contexts, first)


class OverriddenOffers(Offers):
    """As `CrossedOffers`, but each request has its own `cells` for some features of the items."""

    def __init__(
        self,
        policy: Policy,
        encoder: Encoder,
        items: Floats,
        contexts: Floats,
        places: list[int],
        cells: Floats,
    ) -> None:
        kinds = row_codes(np.hstack([cells, contexts]))
        super().__init__(policy, encoder, np.full(len(contexts), len(items)), kinds)
        self._items, self._contexts, self._places, self._cells = items, contexts, places, cells

    def arms(self, requests: Indices, candidates: Indices) -> csr_array:
        values = np.hstack([self._items[candidates], self._contexts[requests]])
        values[:, self._places] = self._cells[requests]
        return self.encoder.encode(values)


def _cells(chunk: Chunk) -> tuple[Indices, Indices]:
    """The request and the candidate of each cell."""
    sizes = np.diff(chunk.starts)
    candidates = np.arange(chunk.starts[-1]) - np.repeat(chunk.starts[:-1], sizes)
    return np.repeat(chunk.leaders, sizes), candidates


def draw_places(
    offers: Offers, top: int, batch_size: int, generator: np.random.Generator, progress: bool
) -> tuple[Indices, Floats]:
    """The candidate in each place of each request, -1 if none is left; and the first one's chance.

    The generator is the caller's: a model file is only read, and its own would repeat itself.
    """
    widest = int(offers.sizes.max())
    picks = np.full((len(offers.sizes), min(top, widest)), -1)
    propensities = np.empty(len(picks))
    kinds = offers.kinds.copy()
    total = int(np.minimum(offers.sizes, picks.shape[1]).sum())
    with progress_bar(total, "choosing", "choice", progress) as bar:
        for place in range(picks.shape[1]):
            waiting = np.flatnonzero(offers.sizes > place)
            if place:  # requests stay equal only while their picks are
                apart = kinds[waiting] * widest + picks[waiting, place - 1]
                kinds[waiting] = pd.factorize(apart)[0]
            for chunk in offers.chunks(waiting, kinds[waiting]):
                shares = offers.shares(chunk, picks[chunk.leaders, :place], batch_size, generator)
                cells = _drawn_cells(chunk, shares, generator)
                picks[chunk.requests, place] = cells - chunk.starts[chunk.pools]
                if not place:
                    propensities[chunk.requests] = shares[cells]
                bar.update(len(cells))
    return picks, propensities


def _drawn_cells(chunk: Chunk, shares: Floats, generator: np.random.Generator) -> Indices:
    """Inverts one running sum for all pools. A cell whose share is 0 is never drawn."""
    running = np.cumsum(shares)
    edges = np.append(0.0, running[chunk.starts[1:] - 1])
    low, high = edges[chunk.pools], edges[chunk.pools + 1]
    targets = low + generator.random(len(low)) * (high - low)
    inside: Floats = np.minimum(targets, np.nextafter(high, 0))  # whatever the rounding
    return np.searchsorted(running, inside, side="right")
