"""What a policy that learns as it goes would have earned on a log."""

from typing import Any

import numpy as np
import pandas as pd

from logitbandit._policies import AdaptiveUCB, Policy
from logitbandit._sparse import Arms
from logitbandit._types import Floats, Indices
from logitbandit.logs._evaluation.propensities import (
    read_propensities,
    require_items,
    require_uniform,
    with_known_chances,
)
from logitbandit.logs._evaluation.summary import logged_sample, summary
from logitbandit.logs._first_log import read_first_log
from logitbandit.logs._impressions import Impressions, Tally
from logitbandit.logs._messages import chunks, gathering_notes
from logitbandit.logs._offers import CrossedOffers
from logitbandit.logs._options import Options
from logitbandit.logs._policy import build_policy
from logitbandit.logs._tables import Source

_DENSE_ROWS, _SPARSE_ROWS = 100, 4096  # encoded at a time
_MOST_ROUNDS = 2**24
_DENSE_CELLS = 2**14  # offers this small are quicker dense, one row to a call


def replay(
    log: Source,
    *,
    reward: str | None = None,
    propensity: str | None = None,
    progress: bool = False,
    **options: Any,
) -> pd.DataFrame:
    """Estimate the mean reward of a policy that starts from nothing and learns, on a uniform log.

    The policy chooses for each row in turn, and sees the outcome only if it chose the logged
    item. `options` are those of `fit`.
    """
    settings = Options(reward=reward, **options)
    with gathering_notes():
        schema, rows, whole = read_first_log(log, settings, ordered=True)
        require_items(whole.table, schema)
        if (impressions := with_known_chances(whole, propensity)) is not whole:
            rows = schema.read(impressions.table, impressions.slots)
    require_uniform(impressions.table, read_propensities(impressions, propensity, rows), rows)
    policy, rounds = build_policy(schema, settings), _rounds(impressions)
    offers = CrossedOffers(policy, schema.encoder, rows.shown.values, rows.contexts[rounds.rows])
    shown = rows.items[rounds.rows]
    if isinstance(policy, AdaptiveUCB) and len(rows.shown.names) * policy.dim > _DENSE_CELLS:
        matched = _replay_runs(policy, offers, shown, rounds, progress)
    else:
        matched = _replay_rows(offers, shown, rounds, progress)
    sample = logged_sample(schema, rounds, impressions.sampled)
    return summary(sample, [sample.self_normalised("replay", matched)])


def _rounds(log: Impressions) -> Tally:
    """A count becomes that many rounds, shuffled among all those of its moment."""
    tally = log.tally()
    if tally.weights is None:
        return tally
    rounds, weights = np.arange(len(tally.outcomes)), tally.weights
    if whole := not log.sampled and not (weights % 1).any():
        if log.total > _MOST_ROUNDS:
            raise ValueError(
                f"{log.table.name} counts {log.total:,.0f} impressions, and replay takes up to "
                f"{_MOST_ROUNDS:,}; evaluate a fitted model instead (the `model` option)"
            )
        rounds = np.random.default_rng(0).permutation(np.repeat(rounds, weights.astype(np.intp)))
    rows = np.arange(len(log))[tally.rows]
    if log.times is not None:
        rounds = rounds[np.argsort(log.times[rows[rounds]], kind="stable")]
    return Tally(rows[rounds], tally.outcomes[rounds], None if whole else weights[rounds])


def _learn(policy: Policy, arm: Arms, rounds: Tally, row: int) -> None:
    weight = None if rounds.weights is None else rounds.weights[row]
    policy.update(arm, rounds.outcomes[row], weight)


def _replay_rows(offers: CrossedOffers, shown: Indices, rounds: Tally, progress: bool) -> Floats:
    """1 for each row in which the policy chose the item shown."""
    policy, items = offers.policy, int(offers.sizes[0])
    matched = np.zeros(len(shown))
    size = int(np.clip(offers.arms_per_call // items, 1, _DENSE_ROWS))
    for part in chunks(len(shown), size, "replaying", "row", progress):
        rows = np.arange(part.start, part.stop)
        offered = offers.arms(np.repeat(rows, items), np.tile(np.arange(items), len(rows)))
        for row, arms in zip(rows, offered.toarray().reshape(len(rows), items, -1), strict=True):
            if policy.select(arms) == shown[row]:
                _learn(policy, arms[shown[row]], rounds, row)
                matched[row] = 1
    return matched


def _replay_runs(
    policy: AdaptiveUCB, offers: CrossedOffers, shown: Indices, rounds: Tally, progress: bool
) -> Floats:
    """The same, for a policy that only a match changes, so that a run of rows takes one call."""
    draws = np.random.default_rng(policy.seed).random(len(shown))
    run = int(np.clip(offers.cells_per_call // offers.sizes[0], 1, 2 * offers.sizes[0]))
    matched = np.zeros(len(shown))
    for part in chunks(len(shown), _SPARSE_ROWS, "replaying", "row", progress):
        rows = np.arange(part.start, part.stop)
        templates, terms, common = offers.factored(rows)
        logged, start = offers.arms(rows, shown[rows]), 0
        while start < len(rows):
            ahead = slice(start, start + run)
            shares = policy._crossed_shares(
                templates, terms[ahead], common[ahead], policy.batch_size
            )
            hits = draws[rows[ahead]] < shares[np.arange(len(shares)), shown[rows[ahead]]]
            if not hits.any():
                start += run
                continue
            start += int(hits.argmax()) + 1
            _learn(policy, logged[start - 1 : start], rounds, rows[start - 1])
            matched[rows[start - 1]] = 1
    return matched
