"""One run of a learning policy over a log. It learns from the rows in which it agrees with it."""

import itertools
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from logitbandit import _thresholds
from logitbandit._native import core
from logitbandit._policies import AdaptiveUCB, Policy
from logitbandit._policies.amounts import Amounts
from logitbandit._sparse import Arms, Csr
from logitbandit._types import Floats, Indices
from logitbandit.logs._evaluation.record import Record
from logitbandit.logs._model import (
    Candidates,
    CrossedCandidates,
    Pools,
    RestrictedCandidates,
    Scorer,
    scorer_of,
)
from logitbandit.logs._table import spans


@dataclass(frozen=True)
class _Rounds:
    scorer: Scorer
    candidates: Candidates
    shown: Indices
    outcomes: Indices
    weights: Floats | None
    amounts: Floats | None
    stakes: Floats

    def learn(self, arm: Arms, row: int) -> None:
        weight = None if self.weights is None else self.weights[row]
        self.scorer.policy.update(arm, self.outcomes[row], weight)

    def learn_amount(self, arm: Csr, row: int) -> None:
        if self.amounts is not None and (learnt := Amounts.of(self.scorer.policy)):
            own = slice(row, row + 1)
            learnt.learn(
                arm, self.amounts[own], None if self.weights is None else self.weights[own]
            )


def matches(
    policy: Policy,
    record: Record,
    order: Indices,
    generator: np.random.Generator,
    done: Callable[[int], object],
) -> Floats:
    """1 for each row in which the policy chose the item shown. `order` follows the periods."""
    matched, scorer = np.zeros(len(record)), scorer_of(policy, record.schema)
    for rows, candidates, shown, worth in _stages(record, order):
        rounds = _Rounds(
            scorer,
            candidates,
            shown,
            record.outcomes[rows],
            None if record.sizes is None else record.sizes[rows],
            None if record.amounts is None else record.amounts[rows],
            scorer.stakes(worth),
        )
        numbers = candidates.sizes.max() * policy.dim
        if isinstance(policy, AdaptiveUCB) and (
            numbers > _thresholds.REPLAYED_DENSE_NUMBERS or len(rounds.stakes)
        ):
            hits = _many_to_a_call(policy, rounds, generator.random(len(rows)), done)
        else:
            hits = _one_to_a_call(rounds, done)
        matched[rows[hits]] = 1
    return matched


def _stages(
    record: Record, order: Indices
) -> Iterator[tuple[Indices, Candidates, Indices, Floats | None]]:
    """Rows in their turn, their candidates, the places of those shown, and the items' worth."""
    encoder, lists, worth = record.schema.encoder, record.lists, record.item_worth
    if lists is not None and len(lists.sizes) > 1:
        whole = CrossedCandidates(encoder, record.shown.values, record.contexts[order], worth)
        codes = record.periods[order]
        shown = lists.places(codes, record.items[order])
        yield order, RestrictedCandidates(whole, lists, codes), shown, worth
        return
    for offered, members in record.availability.by_period(record.periods[order]):
        rows = order[members]
        candidates = CrossedCandidates(encoder, record.shown.values[offered], record.contexts[rows])
        shown = np.searchsorted(offered, record.items[rows])
        yield rows, candidates, shown, None if worth is None else worth[offered]


def _entries(candidates: Candidates, rows: Indices) -> tuple[tuple[Indices, Indices], Indices]:
    """The request and the place of each candidate of these rows, and where each row's start."""
    starts = spans(candidates.sizes[rows])
    return Pools(rows, np.arange(len(rows)), rows, starts).entries(), starts


def _one_to_a_call(rounds: _Rounds, done: Callable[[int], object]) -> list[int]:
    scorer, candidates, hits = rounds.scorer, rounds.candidates, []
    select, items, shown = scorer.policy.select, int(candidates.sizes.max()), rounds.shown.tolist()
    most = min(scorer.rows_per_call, scorer.encoder.chunk_rows)
    size = int(np.clip(most // items, 1, _thresholds.REPLAYED_DENSE_ROWS))
    for start in range(0, len(shown), size):
        rows = np.arange(start, min(start + size, len(shown)))
        entries, starts = _entries(candidates, rows)
        offered = candidates.arms(*entries).toarray()
        for row, (first, end) in enumerate(itertools.pairwise(starts.tolist()), start):
            if select(arms := offered[first:end]) == shown[row]:
                rounds.learn(arms[shown[row]], row)
                hits.append(row)
        done(len(rows))
    return hits


def _many_to_a_call(
    policy: AdaptiveUCB, rounds: _Rounds, draws: Floats, done: Callable[[int], object]
) -> list[int]:
    """For a policy that only a match changes, so that the rows up to the next take one call."""
    candidates, shown, hits = rounds.candidates, rounds.shown, []
    items = candidates.sizes.max()
    reach = int(np.clip(rounds.scorer.entries_per_call(candidates) // items, 1, 2 * items))
    size = _thresholds.REPLAYED_SPARSE_ROWS
    size = (
        size if candidates.crossed else int(np.clip(rounds.scorer.rows_per_call // items, 1, size))
    )
    for first in range(0, len(shown), size):
        rows = np.arange(first, min(first + size, len(shown)))
        chances_of = _chances_of_shown(policy, rounds, rows)
        logged, start = candidates.arms(rows, shown[rows]), 0
        while start < len(rows):
            ahead = slice(start, start + reach)
            agreed = draws[rows[ahead]] < chances_of(ahead)
            if not agreed.any():
                start += reach
                continue
            start += int(agreed.argmax()) + 1
            rounds.learn(arm := logged[start - 1 : start], rows[start - 1])
            rounds.learn_amount(arm, rows[start - 1])
            hits.append(int(rows[start - 1]))
        done(len(rows))
    return hits


def _chances_of_shown(
    policy: AdaptiveUCB, rounds: _Rounds, rows: Indices
) -> Callable[[slice], Floats]:
    """For some of these rows, which are encoded once, by the policy as it then stands."""
    candidates, shown, batch_size = rounds.candidates, rounds.shown[rows], policy.batch_size
    if candidates.crossed is not None:
        items, contexts = candidates.crossed
        # It keeps nothing, since that would hold the posterior, which each match must then copy.
        offer = core.Offer(rounds.scorer.encoder.compiled(), items[:0], 0)

        def crossed(some: slice) -> Floats:
            chances = policy._crossed_probabilities(
                offer, items, rounds.stakes, contexts[rows[some]], batch_size
            )
            return chances[np.arange(len(chances)), shown[some]]

        return crossed
    entries, starts = _entries(candidates, rows)
    arms, stakes = candidates.arms(*entries), rounds.scorer.stakes(candidates.worth(*entries))

    def listed(some: slice) -> Floats:
        edges = starts[some.start : some.stop + 1]
        own, edges = slice(edges[0], edges[-1]), edges - edges[0]
        chances = policy._probabilities_by_worth(arms[own], edges, batch_size, stakes[own])
        return np.asarray(chances[edges[:-1] + shown[some]])

    return listed
