"""What a policy makes of candidates, many to a call, and the draws from its probabilities."""

import os
import random
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import singledispatch

import numpy as np
import pandas as pd

from logitbandit import _thresholds
from logitbandit._forks import cached
from logitbandit._native import core
from logitbandit._policies import AdaptiveUCB, Guarded, LaplaceThompson, Policy
from logitbandit._policies.adaptive import NO_WORTH
from logitbandit._policies.amounts import Amounts
from logitbandit._sparse import Csr
from logitbandit._streams import Stream, generator_for
from logitbandit._types import Floats, Indices
from logitbandit.logs._messages import progress_bar, report
from logitbandit.logs._model.candidates import Candidates, CrossedCandidates
from logitbandit.logs._schema import Catalogue, Schema, items_on_offer
from logitbandit.logs._table import occurrence, row_codes, spans

_THOMPSON_POOL = 16  # equal requests that share a set of draws

# Our own, so that seeding Python's generator cannot make all workers explore alike.
_RANDOM = random.Random()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_RANDOM.seed)


@dataclass(frozen=True)
class Pools:
    """Of equal requests. Pool p has the entries starts[p]:starts[p + 1], one a candidate."""

    requests: Indices
    codes: Indices  # the pool of each request
    leaders: Indices  # one request of each pool
    starts: Indices

    def entries(self) -> tuple[Indices, Indices]:
        """The request and the candidate of each."""
        sizes = np.diff(self.starts)
        picks = np.arange(self.starts[-1]) - np.repeat(self.starts[:-1], sizes)
        return np.repeat(self.leaders, sizes), picks


class Scorer:
    """It serves any policy. `scorer_of` has a quicker or a more careful one for some."""

    def __init__(self, policy: Policy, schema: Schema) -> None:
        self.policy, self.schema, self.encoder = policy, schema, schema.encoder

    @cached
    def on_offer(self) -> Catalogue:
        """The items of a request that names none."""
        items = items_on_offer(self.schema, None)
        return replace(items, values=np.ascontiguousarray(items.values))

    def predict(self, arms: Csr) -> Floats:
        """Each arm's expected reward to the policy, times its mean amount if it has any."""
        return self.policy.predict(arms)

    def interval(self, arms: Csr) -> Floats:
        return self.policy.interval(arms)

    def stakes(self, worth: Floats | None) -> Floats:
        return NO_WORTH if worth is None else self.schema.outcomes.for_policy(worth)

    @property
    def rows_per_call(self) -> int:
        """As many as keep the arms of a query to some megabytes, in the policy's form."""
        return self.encoder.chunk_rows

    def arms_per_call(self, candidates: Candidates) -> int:
        return self.encoder.chunk_rows if candidates.are_dense else self.rows_per_call

    def entries_per_call(self, candidates: Candidates) -> int:
        return self.arms_per_call(candidates)

    def draws(self, candidates: Candidates) -> bool:
        """Whether its probabilities are the shares of a set of draws."""
        return False

    def check_candidates(
        self, known: Floats, values: Floats, requests: Indices | None = None
    ) -> None:
        """`values` are those of candidates, of these requests, and `known` those of the items."""

    def pooled(self, candidates: Candidates, requests: Indices, kinds: Indices) -> Iterator[Pools]:
        """These requests, by their `kinds`, which are numbered from 0 without gaps."""
        if self.draws(candidates):  # in one set of draws, some arms never win
            kinds = row_codes(np.column_stack([kinds, occurrence(kinds) // _THOMPSON_POOL]))
        order = np.argsort(kinds, kind="stable")
        edges = spans(np.bincount(kinds))
        leaders = requests[order[edges[:-1]]]
        entries, most = spans(candidates.sizes[leaders]), self.entries_per_call(candidates)
        low = 0
        while low < len(leaders):
            fitting = np.searchsorted(entries, entries[low] + most, side="right") - 1
            high = max(low + 1, int(fitting))
            members = order[edges[low] : edges[high]]
            starts = entries[low : high + 1] - entries[low]
            yield Pools(requests[members], kinds[members] - low, leaders[low:high], starts)
            low = high

    def probabilities(
        self,
        candidates: Candidates,
        pools: Pools,
        taken: Indices,
        batch_size: int,
        generator: np.random.Generator,
    ) -> Floats:
        """Each entry's action probability. `taken` has the candidates that each pool lost."""
        left = np.ones(pools.starts[-1], dtype=bool)
        left[pools.starts[:-1, None] + taken] = False
        requests, picks = pools.entries()
        starts = pools.starts - taken.shape[1] * np.arange(len(pools.starts))
        found = np.zeros(len(left))
        entries = requests[left], picks[left]
        found[left] = self._within_requests(
            candidates.arms(*entries), candidates.worth(*entries), starts, batch_size, generator
        )
        return found

    def _within_requests(
        self,
        arms: Csr,
        worth: Floats | None,
        starts: Indices,
        batch_size: int,
        generator: np.random.Generator,
    ) -> Floats:
        return self.policy._request_probabilities(arms, starts, batch_size, generator)

    def expected(self, candidates: Candidates, pools: Pools) -> Floats:
        """What `predict` gives each entry."""
        return self.predict(candidates.arms(*pools.entries()))

    def decide(
        self,
        items: Floats,
        stakes: Floats,
        context: list[float],
        batch_size: int,
        seed: int | None,
    ) -> tuple[int, float, float]:
        """For one request: the item drawn, its propensity and its expected reward.

        The context may end with its time. With `stakes`, the items' worth as
        `Outcomes.for_policy` gives it, the reward is in money.
        """
        candidates = CrossedCandidates(self.encoder, items, np.array([context]))
        generator = generator_for(Stream.CHOICE, seed)
        picks, chances = draw_places(self, candidates, 1, batch_size, generator, progress=False)
        reward = self.policy.predict(candidates.arms(np.zeros(1, dtype=np.intp), picks[0]))
        return int(picks[0, 0]), float(chances[0]), float(reward[0])


class _ThompsonScorer(Scorer):
    def draws(self, candidates: Candidates) -> bool:
        return True


class _PythonScorer(Scorer):
    def draws(self, candidates: Candidates) -> bool:
        picks = np.arange(candidates.sizes[0])
        return self.policy._draws_scores(candidates.arms(np.zeros_like(picks), picks))


class _GuardedScorer(Scorer):
    policy: Guarded

    def draws(self, candidates: Candidates) -> bool:
        return scorer_of(self.policy.policy, self.schema).draws(candidates)

    def check_candidates(
        self, known: Floats, values: Floats, requests: Indices | None = None
    ) -> None:
        """An update will take the other candidates for the known items, in the row's context."""
        if not len(known):  # it then keeps no accounts
            return
        of_items, contexts = np.hsplit(values, [self.encoder.item_features])
        codes = row_codes(np.vstack([known, of_items]))
        differ = not np.isin(codes[len(known) :], codes[: len(known)]).all()
        if requests is not None:
            differ |= row_codes(np.column_stack([requests, contexts])).max() > requests.max()
        if differ:
            report(
                "some candidates are new items or have features of their own, which a log does not "
                "show of those not chosen, so Guarded's regret bound does not cover these choices; "
                "to keep it, offer the known items in one context, or call lb.Guarded on your arms"
            )


class _SparseScorer(Scorer):
    """The core scores crossed candidates without making their arms."""

    policy: AdaptiveUCB

    def predict(self, arms: Csr) -> Floats:
        rewards = self.policy.predict(arms)
        return rewards if self._amounts is None else rewards * self._amounts.means(arms)

    def interval(self, arms: Csr) -> Floats:
        if self._amounts is None:
            return self.policy.interval(arms)
        return self._amounts.revenue_interval(arms)

    @property
    def rows_per_call(self) -> int:
        return max(1, _thresholds.SPARSE_ENTRIES // self.encoder.row_entries)

    def entries_per_call(self, candidates: Candidates) -> int:
        arms = self.arms_per_call(candidates)
        if candidates.crossed is None:
            return arms
        return min(_thresholds.CROSSED_ENTRIES, arms * int(candidates.sizes[0]))

    def probabilities(
        self,
        candidates: Candidates,
        pools: Pools,
        taken: Indices,
        batch_size: int,
        generator: np.random.Generator,
    ) -> Floats:
        if candidates.crossed is None:
            return super().probabilities(candidates, pools, taken, batch_size, generator)
        items, contexts = candidates.crossed
        picks = np.arange(len(items))
        stakes = self.stakes(candidates.worth(0 * picks, picks))
        return self.policy._crossed_probabilities(
            self._offer, items, stakes, contexts[pools.leaders], batch_size, taken
        ).ravel()

    def _within_requests(
        self,
        arms: Csr,
        worth: Floats | None,
        starts: Indices,
        batch_size: int,
        generator: np.random.Generator,
    ) -> Floats:
        if worth is None:
            return super()._within_requests(arms, worth, starts, batch_size, generator)
        return self.policy._probabilities_by_worth(arms, starts, batch_size, self.stakes(worth))

    def expected(self, candidates: Candidates, pools: Pools) -> Floats:
        if candidates.crossed is None:
            return super().expected(candidates, pools)
        items, contexts = candidates.crossed
        return self.policy._crossed_predict(self._offer, items, contexts[pools.leaders]).ravel()

    def decide(
        self,
        items: Floats,
        stakes: Floats,
        context: list[float],
        batch_size: int,
        seed: int | None,
    ) -> tuple[int, float, float]:
        uniform = (_RANDOM if seed is None else generator_for(Stream.CHOICE, seed)).random()
        return self.policy._decide(self._offer, items, stakes, context, batch_size, uniform)

    @cached
    def _amounts(self) -> Amounts | None:
        return Amounts.of(self.policy)

    @cached
    def _offer(self) -> core.Offer:
        usual = self.on_offer.values
        return core.Offer(self.encoder.compiled(), usual, int(_thresholds.KEPT_SHARE * len(usual)))


@singledispatch
def scorer_of(policy: Policy, schema: Schema) -> Scorer:
    return (_PythonScorer if policy._is_in_python else Scorer)(policy, schema)


scorer_of.register(AdaptiveUCB, _SparseScorer)
scorer_of.register(Guarded, _GuardedScorer)
scorer_of.register(LaplaceThompson, _ThompsonScorer)


def draw_places(
    scorer: Scorer,
    candidates: Candidates,
    top: int,
    batch_size: int,
    generator: np.random.Generator,
    progress: bool,
) -> tuple[Indices, Floats]:
    """The candidate in each place of each request, -1 if none is left; and the first's propensity.

    They are drawn from the policy's own probabilities, so that those are exact. The generator is
    the caller's: a model file is only read, and its own would repeat itself.
    """
    sizes, kinds = candidates.sizes, candidates.kinds.copy()
    widest = int(sizes.max())
    picks = np.full((len(sizes), min(top, widest)), -1)
    propensities = np.empty(len(picks))
    total = int(np.minimum(sizes, picks.shape[1]).sum())
    with progress_bar(total, "choosing", "choice", progress) as bar:
        for place in range(picks.shape[1]):
            waiting = np.flatnonzero(sizes > place)
            if place:  # requests stay equal only while their picks are
                apart = kinds[waiting] * widest + picks[waiting, place - 1]
                kinds[waiting] = pd.factorize(apart)[0]
            for pools in scorer.pooled(candidates, waiting, kinds[waiting]):
                taken = picks[pools.leaders, :place]
                chances = scorer.probabilities(candidates, pools, taken, batch_size, generator)
                drawn = _drawn_entries(pools, chances, generator)
                picks[pools.requests, place] = drawn - pools.starts[pools.codes]
                if not place:
                    propensities[pools.requests] = chances[drawn]
                bar.update(len(drawn))
    return picks, propensities


def _drawn_entries(pools: Pools, chances: Floats, generator: np.random.Generator) -> Indices:
    """Inverts one running sum for all pools. An entry whose chance is 0 is never drawn."""
    running = np.cumsum(chances)
    edges = np.append(0.0, running[pools.starts[1:] - 1])
    low, high = edges[pools.codes], edges[pools.codes + 1]
    targets = low + generator.random(len(low)) * (high - low)
    inside: Floats = np.minimum(targets, np.nextafter(high, 0))  # whatever the rounding
    return np.searchsorted(running, inside, side="right")
