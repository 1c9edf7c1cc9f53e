"""What a fixed policy, and its best single item, would have chosen in each row of a log."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from logitbandit._policies import Policy
from logitbandit._streams import Stream, generator_for
from logitbandit._types import Floats, Indices
from logitbandit.logs._evaluation.record import Record
from logitbandit.logs._features import with_times
from logitbandit.logs._messages import collecting_remarks
from logitbandit.logs._model import CrossedCandidates, Pools, Scorer, Traffic, scorer_of
from logitbandit.logs._schema import Schema, is_retired


@dataclass(frozen=True)
class Play:
    """It is filled in, some rows at a time."""

    chances: Floats  # of the logged item
    of_shown: Floats  # the reward predicted for that item
    of_policy: Floats  # and for the policy's choice
    wanted: Floats  # how often the policy would choose each item, in each of the strata

    @classmethod
    def blank(cls, record: Record) -> "Play":
        cells = len(record.strata), len(record.shown.names)
        rows = len(record)
        return cls(np.zeros(rows), np.zeros(rows), np.zeros(rows), np.zeros(cells))


@dataclass(frozen=True)
class _Part:
    """Pools of equal rows, with the items that they were offered."""

    scorer: Scorer
    candidates: CrossedCandidates
    pools: Pools
    offered: Indices
    rows: Indices  # in the record, one for each request of the pools
    expected: Floats  # (pools, offered) rewards, as the record counts them
    merits: Floats  # and as the model does
    sizes: Floats  # each pool's impressions


class Player:
    def __init__(
        self,
        record: Record,
        traffic: Traffic,
        greedy: bool,
        times: Floats | None = None,
        own: Schema | None = None,
    ) -> None:
        """`times` are those at which a model that follows time is asked about each row.

        The model chooses by its `own` schema, which may lack money that the record's has.
        """
        self._own = own or record.schema
        with collecting_remarks():  # the record has made them
            self._worth = self._own.worth_of(record.shown)
        self._amount = 1.0 if self._own.has_amounts else record.mean_amount
        self._record, self._greedy = record, greedy
        self._contexts = with_times(record.contexts, times)
        self._retired = is_retired(record.schema, record.shown.names)
        if self._retired.all():
            raise ValueError(
                "the log shows only retired items; `reinstate` them, or use a later log"
            )
        self._generator = generator_for(Stream.CHOICE, 0)  # so that an evaluation can be repeated
        self._sizes = record.impressions
        # As if `choose` were given these visitors.
        self._batch_size = traffic.expected(math.ceil(self._sizes.sum()))
        self.personal, self.single = Play.blank(record), Play.blank(record)
        self.best_items: set[str] = set()

    def play(self, policy: Policy, rows: Indices, done: Callable[[int], object]) -> None:
        """The single item is the one of the best mean prediction, among those on offer."""
        means, counts = np.zeros((2, len(self._retired)))
        for part in self._parts(policy, rows):
            means[part.offered] += part.sizes @ part.expected
            counts[part.offered] += part.sizes.sum()
        means /= np.maximum(counts, np.finfo(float).tiny)
        for part in self._parts(policy, rows):
            best = np.where(self._barred(part), -np.inf, means[part.offered]).argmax()
            self.best_items.add(self._record.shown.names[part.offered[best]])
            only = np.zeros(part.expected.shape)
            only[:, best] = 1
            self._enter(self.single, part, only)
            self._enter(self.personal, part, self._chances(part))
            done(len(part.rows))

    def _parts(self, policy: Policy, rows: Indices) -> Iterator[_Part]:
        record, schema = self._record, self._record.schema
        scorer = scorer_of(policy, self._own)
        for offered, members in record.availability.by_period(record.periods[rows]):
            if self._retired[offered].all():  # the model must choose something
                offered = np.arange(len(self._retired))
            in_period = rows[members]
            values = record.shown.values[offered], self._contexts[in_period]
            own, worth = (
                None if each is None else each[offered] for each in (self._worth, record.item_worth)
            )
            candidates = CrossedCandidates(schema.encoder, *values, own)
            for pools in scorer.pooled(candidates, np.arange(len(in_period)), candidates.kinds):
                rewards = scorer.expected(candidates, pools).reshape(-1, len(offered))
                expected = schema.earnings(self._amount * rewards, worth)
                merits = expected if self._own is schema else self._own.earnings(rewards, own)
                at = in_period[pools.requests]
                sizes = np.bincount(pools.codes, self._sizes[at]).astype(float)
                yield _Part(scorer, candidates, pools, offered, at, expected, merits, sizes)

    def _barred(self, part: _Part) -> NDArray[np.bool_]:
        return self._retired[part.offered]

    def _chances(self, part: _Part) -> Floats:
        expected, barred = part.merits, self._barred(part)
        if self._greedy:
            best = ~barred & (expected == expected[:, ~barred].max(axis=1, keepdims=True))
            return np.asarray(best / best.sum(axis=1, keepdims=True))
        gone = np.tile(np.flatnonzero(barred), (len(expected), 1))
        chances = part.scorer.probabilities(
            part.candidates, part.pools, gone, self._batch_size, self._generator
        )
        return chances.reshape(expected.shape)

    def _enter(self, play: Play, part: _Part, chances: Floats) -> None:
        record, pools = self._record, part.pools.codes
        shown = pools, np.searchsorted(part.offered, record.items[part.rows])
        play.chances[part.rows], play.of_shown[part.rows] = chances[shown], part.expected[shown]
        play.of_policy[part.rows] = np.einsum("ri,ri->r", chances, part.expected)[pools]
        contexts = record.contexts[part.rows[np.unique(pools, return_index=True)[1]]]
        play.wanted[:, part.offered] += record.strata.totals(
            contexts, part.sizes[:, None] * chances
        )
