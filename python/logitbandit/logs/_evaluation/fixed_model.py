"""What a fixed model would have earned on a log."""

import math

import numpy as np
import pandas as pd

from logitbandit._policies import Policy
from logitbandit._types import Floats
from logitbandit.logs import _digests as digests
from logitbandit.logs._evaluation.propensities import (
    read_propensities,
    require_items,
    with_known_chances,
)
from logitbandit.logs._evaluation.summary import logged_sample, summary
from logitbandit.logs._late_attributes import report_late
from logitbandit.logs._later_log import read_later_log
from logitbandit.logs._messages import gathering_notes, listing, progress_bar, report
from logitbandit.logs._model import Model
from logitbandit.logs._offers import CrossedOffers
from logitbandit.logs._options import RowOptions, Wait
from logitbandit.logs._retiring import is_retired
from logitbandit.logs._schema import Rows, Schema
from logitbandit.logs._tables import Source, positions, read_table


def evaluate(
    log: Source,
    model: Model,
    *,
    propensity: str | None = None,
    items: Source | None = None,
    greedy: bool = False,
    trials: str | None = None,
    weight: str | None = None,
    position: str | None = None,
    event: str | None = None,
    time: str | None = None,
    clicks: Source | None = None,
    wait: Wait | None = None,
    progress: bool = False,
) -> pd.DataFrame:
    """Estimate the mean reward of a fixed model by IPS, self-normalised IPS and doubly robust.

    Args:
        propensity: The column of logging probabilities; by default one with a usual name.
        items: A table of items, for those that are new or have changed.
        greedy: Judge the best item by the estimate, not the exploring choices of `choose`.

    The other options are those of `fit`, whose choices the model remembers.
    """
    options = RowOptions.among(locals())
    if not isinstance(model, Model):
        raise TypeError(f"model must be a Model from `fit` or `load`, not {type(model).__name__}")
    learnt, policy = model._parts()
    table = read_table(log, "log", [*learnt.column_names, *options.role_columns])
    with gathering_notes():
        schema = learnt.described_by(items)
        require_items(table, schema)
        impressions = with_known_chances(read_later_log(table, schema, options), propensity)
        require_items(impressions.table, schema)
        rows = schema.read(impressions.table, impressions.slots)
    propensities = read_propensities(impressions, propensity, rows)
    report_late(learnt, rows.shown)
    if digests.holds(model._digests, schema.encoder, rows.values, impressions):
        report(f"the model learnt from {table.name}, which flatters it; evaluate on other rows")
    known = schema.catalogue.names
    unshown = (positions(known, rows.shown.names) < 0) & ~is_retired(schema, known)
    if absent := [known[at] for at in np.flatnonzero(unshown)]:
        report(f"{table.name} never shows {listing(absent)}, so the model is judged without them")

    tally = impressions.tally()
    played = _play(schema, policy, rows, math.ceil(impressions.total), greedy, progress)
    chances, of_shown, of_policy = played[:, tally.rows]
    weights = chances / propensities[tally.rows]
    sample = logged_sample(schema, tally, impressions.sampled)
    mean, variance = sample.average(weights)
    if abs(mean - 1) > 0.1 + 4 * math.sqrt(variance):
        report(
            f"the weights average {mean:.3g} and should average 1: the propensities "
            "are wrong, or the log seldom shows what the model chooses; distrust these estimates"
        )
    estimates = [
        sample.ips(weights),
        sample.self_normalised("snips", weights),
        sample.doubly_robust(weights, of_shown, of_policy),
    ]
    return summary(sample, estimates)


def _play(
    schema: Schema, policy: Policy, rows: Rows, visitors: int, greedy: bool, progress: bool
) -> Floats:
    """For each row: the chance of the logged item, its predicted reward, and the policy's."""
    count, items = len(rows.items), len(rows.shown.names)
    offers = CrossedOffers(policy, schema.encoder, rows.shown.values, rows.contexts)
    batch_size = schema.traffic.expected(visitors)  # as if `choose` were given these visitors
    generator = np.random.default_rng(0)  # so that an evaluation can be repeated
    retired = is_retired(schema, rows.shown.names)
    if retired.all():
        raise ValueError("the log shows only retired items; `reinstate` them, or use a later log")
    results = np.empty((3, count))
    with progress_bar(count, "evaluating", "row", progress) as bar:
        for chunk in offers.chunks(np.arange(count), offers.kinds):
            expected = schema.outcomes.in_user_units(offers.expected(chunk)).reshape(-1, items)
            if greedy:
                best = ~retired & (expected == expected[:, ~retired].max(axis=1, keepdims=True))
                chances = best / best.sum(axis=1, keepdims=True)
            else:
                gone = np.tile(np.flatnonzero(retired), (len(expected), 1))
                chances = offers.shares(chunk, gone, batch_size, generator).reshape(-1, items)
            shown = chunk.pools, rows.items[chunk.requests]
            of_policy = np.einsum("ri,ri->r", chances, expected)
            results[:, chunk.requests] = chances[shown], expected[shown], of_policy[chunk.pools]
            bar.update(len(chunk.requests))
    return results
