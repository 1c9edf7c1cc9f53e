"""What a policy that learns as it goes would have earned on a log."""

from typing import Any

import numpy as np
import pandas as pd

from logitbandit._policies import AdaptiveUCB
from logitbandit._types import Floats, Indices
from logitbandit.logs._evaluation.propensities import (
    read_propensities,
    require_items,
    require_uniform,
)
from logitbandit.logs._evaluation.summary import logged_sample, summary
from logitbandit.logs._inference.schema import infer_schema
from logitbandit.logs._messages import chunks
from logitbandit.logs._offers import CrossedOffers
from logitbandit.logs._options import Options
from logitbandit.logs._policy import build_policy, is_sparse
from logitbandit.logs._tables import Source, read_table

_DENSE_ROWS, _SPARSE_ROWS = 100, 4096  # encoded at a time
_DENSE_CELLS = 2**14  # offers this small are quicker dense, one row to a call


def replay(
    log: Source,
    *,
    reward: str,
    propensity: str | None = None,
    progress: bool = False,
    **options: Any,
) -> pd.DataFrame:
    """Estimate the mean reward of a policy that starts from nothing and learns, on a uniform log.

    The policy chooses for each row in turn, and sees the outcome only if it chose the logged
    item. `options` are those of `fit`.
    """
    settings = Options(reward=reward, **options)
    table = read_table(log, "log", [reward])
    schema, rows, outcomes = infer_schema(table, settings, is_sparse(settings))
    require_items(table, schema)
    require_uniform(table, read_propensities(table, propensity, rows), rows)
    policy = build_policy(schema, settings)
    offers = CrossedOffers(policy, schema.encoder, rows.shown.values, rows.contexts)
    if isinstance(policy, AdaptiveUCB) and len(rows.shown.names) * policy.dim > _DENSE_CELLS:
        matched = _replay_runs(policy, offers, rows.items, outcomes, progress)
    else:
        matched = _replay_rows(offers, rows.items, outcomes, progress)
    sample = logged_sample(schema, outcomes)
    return summary(sample, [sample.self_normalised("replay", matched)])


def _replay_rows(
    offers: CrossedOffers, shown: Indices, outcomes: Indices, progress: bool
) -> Floats:
    """1 for each row in which the policy chose the item shown."""
    policy, items = offers.policy, int(offers.sizes[0])
    matched = np.zeros(len(shown))
    size = int(np.clip(offers.arms_per_call // items, 1, _DENSE_ROWS))
    for part in chunks(len(shown), size, "replaying", "row", progress):
        rows = np.arange(part.start, part.stop)
        offered = offers.arms(np.repeat(rows, items), np.tile(np.arange(items), len(rows)))
        for row, arms in zip(rows, offered.toarray().reshape(len(rows), items, -1), strict=True):
            if policy.select(arms) == shown[row]:
                policy.update(arms[shown[row]], outcomes[row])
                matched[row] = 1
    return matched


def _replay_runs(
    policy: AdaptiveUCB, offers: CrossedOffers, shown: Indices, outcomes: Indices, progress: bool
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
            policy.update(logged[start - 1 : start], outcomes[rows[start - 1 : start]])
            matched[rows[start - 1]] = 1
    return matched
