"""One run of a learning policy over a log. It learns from the rows in which it agrees with it."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from logitbandit import _thresholds
from logitbandit._policies import AdaptiveUCB, Policy
from logitbandit._policies.amounts import Amounts
from logitbandit._sparse import Arms, Csr
from logitbandit._types import Floats, Indices
from logitbandit.logs._evaluation.record import Record
from logitbandit.logs._model import CrossedCandidates, Scorer, scorer_of


@dataclass(frozen=True)
class _Rounds:
    """Rounds with the same items on offer."""

    scorer: Scorer
    candidates: CrossedCandidates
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
    for offered, members in record.availability.by_period(record.periods[order]):
        rows, items = order[members], record.shown.values[offered]
        rounds = _Rounds(
            scorer,
            CrossedCandidates(record.schema.encoder, items, record.contexts[rows]),
            np.searchsorted(offered, record.items[rows]),
            record.outcomes[rows],
            None if record.sizes is None else record.sizes[rows],
            None if record.amounts is None else record.amounts[rows],
            scorer.stakes(None if record.item_worth is None else record.item_worth[offered]),
        )
        if isinstance(policy, AdaptiveUCB) and (
            len(offered) * policy.dim > _thresholds.REPLAYED_DENSE_NUMBERS or len(rounds.stakes)
        ):
            hits = _many_to_a_call(policy, rounds, generator.random(len(rows)), done)
        else:
            hits = _one_to_a_call(rounds, done)
        matched[rows[hits]] = 1
    return matched


def _one_to_a_call(rounds: _Rounds, done: Callable[[int], object]) -> list[int]:
    scorer, candidates, hits = rounds.scorer, rounds.candidates, []
    select, items, shown = scorer.policy.select, int(candidates.sizes[0]), rounds.shown.tolist()
    most = min(scorer.rows_per_call, scorer.encoder.chunk_rows)
    size = int(np.clip(most // items, 1, _thresholds.REPLAYED_DENSE_ROWS))
    for start in range(0, len(shown), size):
        rows = np.arange(start, min(start + size, len(shown)))
        offered = candidates.arms(np.repeat(rows, items), np.tile(np.arange(items), len(rows)))
        for row, arms in enumerate(offered.toarray().reshape(len(rows), items, -1), start):
            if select(arms) == shown[row]:
                rounds.learn(arms[shown[row]], row)
                hits.append(row)
        done(len(rows))
    return hits


def _many_to_a_call(
    policy: AdaptiveUCB, rounds: _Rounds, draws: Floats, done: Callable[[int], object]
) -> list[int]:
    """For a policy that only a match changes, so that the rows up to the next take one call."""
    candidates, shown, hits = rounds.candidates, rounds.shown, []
    items = candidates.sizes[0]
    reach = int(np.clip(rounds.scorer.entries_per_call(candidates) // items, 1, 2 * items))
    for first in range(0, len(shown), _thresholds.REPLAYED_SPARSE_ROWS):
        rows = np.arange(first, min(first + _thresholds.REPLAYED_SPARSE_ROWS, len(shown)))
        templates, terms, common = candidates.factored(rows)
        logged, start = candidates.arms(rows, shown[rows]), 0
        while start < len(rows):
            ahead = slice(start, start + reach)
            chances = policy._crossed_probabilities(
                templates, terms[ahead], common[ahead], policy.batch_size, worth=rounds.stakes
            )
            agreed = draws[rows[ahead]] < chances[np.arange(len(chances)), shown[rows[ahead]]]
            if not agreed.any():
                start += reach
                continue
            start += int(agreed.argmax()) + 1
            rounds.learn(arm := logged[start - 1 : start], rows[start - 1])
            rounds.learn_amount(arm, rows[start - 1])
            hits.append(int(rows[start - 1]))
        done(len(rows))
    return hits
