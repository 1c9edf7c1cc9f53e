"""What a fixed policy, its best single item and any rules choose in each row of a log."""

import math
import operator
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

from logitbandit import _thresholds
from logitbandit._policies import Policy
from logitbandit._streams import Stream, generator_for
from logitbandit._types import Floats, Indices
from logitbandit.logs._evaluation.availability import equal_places
from logitbandit.logs._evaluation.record import Record
from logitbandit.logs._evaluation.rules import Choices
from logitbandit.logs._features import with_times
from logitbandit.logs._messages import collecting_remarks, listing
from logitbandit.logs._model import (
    Candidates,
    CrossedCandidates,
    Pools,
    RestrictedCandidates,
    Scorer,
    Traffic,
    scorer_of,
)
from logitbandit.logs._schema import Schema, is_retired


@dataclass(frozen=True)
class Play:
    """It is filled in, some rows at a time."""

    chances: Floats  # of the logged item
    of_shown: Floats  # the reward predicted for that item
    of_policy: Floats  # and for the policy's choice
    wanted: Floats  # how often the policy would choose each item, in each of the strata
    unknown: float = 0.0  # the share of its choices that are of items which the log does not have
    note: str = ""
    wobble: Floats | None = None  # how the chances would differ after a fit of other folds

    @classmethod
    def blank(cls, record: Record, note: str = "") -> "Play":
        cells = len(record.strata), len(record.shown.names)
        rows = len(record)
        return cls(np.zeros(rows), np.zeros(rows), np.zeros(rows), np.zeros(cells), note=note)


@dataclass(frozen=True)
class _Part:
    """Pools of equal rows, with the items that they were offered."""

    scorer: Scorer
    candidates: Candidates
    pools: Pools
    offered: Indices  # in rising order: a row for each pool, or one for all
    barred: NDArray[np.bool_]  # which of those are retired
    rows: Indices  # in the record, one for each request of the pools
    expected: Floats  # (pools, offered) rewards, as the record counts them
    merits: Floats  # and as the model does
    sizes: Floats  # each pool's impressions

    def places(self, pools: Indices, items: Indices) -> tuple[Indices, Indices]:
        """The entry of one item in each of these pools."""
        if len(self.offered) == 1:
            return pools, np.searchsorted(self.offered[0], items)
        starts = np.arange(len(self.offered)) * (self.offered.max() + 1)
        found = np.searchsorted((starts[:, None] + self.offered).ravel(), starts[pools] + items)
        return pools, found - pools * self.offered.shape[1]

    def add(self, totals: Floats, amounts: Floats, summed: Callable[[Any], Floats]) -> None:
        """Each entry's amount to its item's column. `summed` turns the pools into the rows."""
        if len(self.offered) == 1:
            totals[:, self.offered[0]] += summed(amounts)
        else:
            entries = amounts.ravel(), self.offered.ravel(), self.pools.starts
            totals += summed(csr_array(entries, (len(amounts), totals.shape[1])))


class Player:
    def __init__(
        self,
        record: Record,
        traffic: Traffic,
        greedy: bool,
        times: Floats | None = None,
        own: Schema | None = None,
        rules: Mapping[str, Choices] | None = None,
    ) -> None:
        """`times` are those at which a model that follows time is asked about each row.

        The model chooses by its `own` schema, which may lack money that the record's has. Its
        predictions also serve the `rules`.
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
        self.personal, self._single = (
            Play.blank(record, record.availability.note),
            Play.blank(record),
        )
        self._best_items: set[str] = set()
        self._rules = rules or {}
        self.of_rules = {name: _unscored(record, own) for name, own in self._rules.items()}

    @property
    def single(self) -> Play:
        names = sorted(self._best_items)
        note = f"{'always' if len(names) == 1 else 'for everyone one of'} {listing(names)}"
        return replace(self._single, note=note)

    def play(self, policy: Policy, rows: Indices, done: Callable[[int], object]) -> None:
        """The single item is the one of the best mean prediction, among those on offer."""
        totals = np.zeros((2, 1, len(self._retired)))
        for part in self._parts(policy, rows):
            weighed = partial(operator.matmul, part.sizes[None])
            part.add(totals[0], part.expected, weighed)
            part.add(totals[1], np.ones(part.expected.shape), weighed)
        means = totals[0, 0] / np.maximum(totals[1, 0], np.finfo(float).tiny)
        for part in self._parts(policy, rows):
            best = np.where(part.barred, -np.inf, means[part.offered]).argmax(axis=1)
            only = np.arange(part.offered.shape[1]) == best[:, None]
            self._best_items.update(self._record.shown.names[at] for at in set(part.offered[only]))
            self._enter(self._single, part, np.broadcast_to(only, part.expected.shape) * 1.0)
            self._enter(self.personal, part, self._chances(part))
            for name, choices in self._rules.items():
                self._score(self.of_rules[name], part, choices)
            done(len(part.rows))

    def _parts(self, policy: Policy, rows: Indices) -> Iterator[_Part]:
        record, schema = self._record, self._record.schema
        scorer = scorer_of(policy, self._own)
        for candidates, members, offers in self._groups(rows):
            for pools in scorer.pooled(candidates, np.arange(len(members)), candidates.kinds):
                offered = offers if len(offers) == 1 else offers[pools.leaders]
                rewards = scorer.expected(candidates, pools).reshape(len(pools.leaders), -1)
                expected = merits = _earnings(
                    schema, self._amount * rewards, record.item_worth, offered
                )
                if self._own is not schema:
                    merits = _earnings(self._own, rewards, self._worth, offered)
                at, barred = members[pools.requests], self._retired[offered]
                sizes = np.bincount(pools.codes, self._sizes[at]).astype(float)
                yield _Part(scorer, candidates, pools, offered, barred, at, expected, merits, sizes)

    def _groups(self, rows: Indices) -> Iterator[tuple[Candidates, Indices, Indices]]:
        """Rows with as many candidates, as many of them retired; and those, for each or for all."""
        record, lists = self._record, self._record.lists

        def crossed(offered: Indices, members: Indices) -> CrossedCandidates:
            worth = None if self._worth is None else self._worth[offered]
            values = record.shown.values[offered], self._contexts[members]
            return CrossedCandidates(record.schema.encoder, *values, worth)

        everything = np.arange(len(self._retired))
        if lists is not None and len(lists.sizes) > _thresholds.CROSSED_LISTS:
            left = (lists.members @ (1 - self._retired))[record.periods[rows]]
            listed, rows = rows[left > 0], rows[left == 0]
            shapes = lists.sizes[record.periods[listed]] * (len(everything) + 1) + left[left > 0]
            for places in equal_places(shapes) if len(listed) else ():
                codes = record.periods[members := listed[places]]
                offers = lists.items(codes[:, None], np.arange(lists.sizes[codes[0]]))
                yield (
                    RestrictedCandidates(crossed(everything, members), lists, codes),
                    members,
                    offers,
                )
        for offered, places in (
            record.availability.by_period(record.periods[rows]) if len(rows) else ()
        ):
            if self._retired[offered].all():  # the model must choose something
                offered = everything
            yield crossed(offered, rows[places]), rows[places], offered[None]

    def _chances(self, part: _Part) -> Floats:
        shape = part.merits.shape
        if self._greedy:
            merits = np.where(part.barred, -np.inf, part.merits)
            best = merits == merits.max(axis=1, keepdims=True)
            return np.asarray(best / best.sum(axis=1, keepdims=True))
        gone = np.nonzero(np.broadcast_to(part.barred, shape))[1].reshape(shape[0], -1)
        chances = part.scorer.probabilities(
            part.candidates, part.pools, gone, self._batch_size, self._generator
        )
        return chances.reshape(shape)

    def _enter(self, play: Play, part: _Part, chances: Floats) -> None:
        record, pools = self._record, part.pools.codes
        shown = part.places(pools, record.items[part.rows])
        play.chances[part.rows], play.of_shown[part.rows] = chances[shown], part.expected[shown]
        play.of_policy[part.rows] = np.einsum("ri,ri->r", chances, part.expected)[pools]
        contexts = record.contexts[part.rows[np.unique(pools, return_index=True)[1]]]
        part.add(
            play.wanted, part.sizes[:, None] * chances, partial(record.strata.totals, contexts)
        )

    def _score(self, play: Play, part: _Part, choices: Choices) -> None:
        rows, pools = part.rows, part.pools.codes
        own = choices.probabilities[rows].tocoo()
        expected = part.expected[part.places(pools[own.row], own.col.astype(np.intp))]
        play.of_shown[rows] = self.personal.of_shown[rows]
        play.of_policy[rows] = np.bincount(own.row, own.data * expected, len(rows))
        if play.unknown:  # such an item is guessed to be like the others
            play.of_policy[rows] += choices.unknown[rows] * part.expected.mean(axis=1)[pools]


def _unscored(record: Record, choices: Choices) -> Play:
    """A rule's, as far as it is known without predictions."""
    own = choices.probabilities.tocoo()
    chances = np.bincount(own.row, own.data * (own.col == record.items[own.row]), len(record))
    totals = csr_array(choices.probabilities.multiply(record.impressions[:, None]))
    return replace(
        Play.blank(record, choices.note),
        chances=np.where(choices.defers, record.propensities, chances),
        wanted=record.strata.totals(record.contexts, totals),
        unknown=record.sample.mean(choices.unknown),
    )


def _earnings(schema: Schema, rewards: Floats, worth: Floats | None, offered: Indices) -> Floats:
    if worth is None or len(offered) == 1:
        return schema.earnings(rewards, None if worth is None else worth[offered[0]])
    return schema.earnings(rewards.ravel(), worth[offered.ravel()]).reshape(rewards.shape)
