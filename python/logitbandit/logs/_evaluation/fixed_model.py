"""What a fixed model would have earned on a log."""

import numpy as np
import pandas as pd

from logitbandit._policies import Policy
from logitbandit._types import Floats
from logitbandit.logs._evaluation.propensities import read_propensities, require_items
from logitbandit.logs._evaluation.summary import logged_sample, summary
from logitbandit.logs._late_attributes import report_late
from logitbandit.logs._messages import listing, progress_bar, report
from logitbandit.logs._model import Model
from logitbandit.logs._offers import CrossedOffers
from logitbandit.logs._schema import Rows, Schema
from logitbandit.logs._tables import Source, positions, read_table


def evaluate(
    log: Source,
    model: Model,
    *,
    propensity: str | None = None,
    items: Source | None = None,
    greedy: bool = False,
    progress: bool = False,
) -> pd.DataFrame:
    """Estimate the mean reward of a fixed model by IPS, self-normalised IPS and doubly robust.

    Args:
        propensity: The column of logging probabilities; by default one with a usual name.
        items: A table of items, for those that are new or have changed.
        greedy: Judge the best item by the estimate, not the exploring choices of `choose`.
    """
    if not isinstance(model, Model):
        raise TypeError(f"model must be a Model from `fit` or `load`, not {type(model).__name__}")
    learnt, policy = model._parts()
    table, schema = read_table(log, "log", learnt.column_names), learnt.described_by(items)
    require_items(table, schema)
    outcomes, rows = schema.outcomes.read(table), schema.read(table)
    propensities = read_propensities(table, propensity, rows)
    report_late(learnt, rows.shown)
    if model._has_learnt(schema, rows, outcomes):
        report(f"the model learnt from {table.name}, which flatters it; evaluate on other rows")
    known = schema.catalogue.names
    if absent := [known[at] for at in np.flatnonzero(positions(known, rows.shown.names) < 0)]:
        report(f"{table.name} never shows {listing(absent)}, so the model is judged without them")

    chances, of_shown, of_policy = _play(schema, policy, rows, greedy, progress)
    weights = chances / propensities
    if abs(weights.mean() - 1) > 0.1 + 4 * weights.std() / np.sqrt(len(weights)):
        report(
            f"the weights average {weights.mean():.3g} and should average 1: the propensities "
            "are wrong, or the log seldom shows what the model chooses; distrust these estimates"
        )
    sample = logged_sample(schema, outcomes)
    estimates = [
        sample.ips(weights),
        sample.self_normalised("snips", weights),
        sample.doubly_robust(weights, of_shown, of_policy),
    ]
    return summary(sample, estimates)


def _play(
    schema: Schema, policy: Policy, rows: Rows, greedy: bool, progress: bool
) -> tuple[Floats, Floats, Floats]:
    """For each row: the chance of the logged item, its predicted reward, and the policy's."""
    count, items = len(rows.items), len(rows.shown.names)
    offers = CrossedOffers(policy, schema.encoder, rows.shown.values, rows.contexts)
    batch_size = schema.traffic.expected(count)  # as if `choose` were given these visitors
    generator = np.random.default_rng(0)  # so that an evaluation can be repeated
    results = np.empty((3, count))
    with progress_bar(count, "evaluating", "row", progress) as bar:
        for chunk in offers.chunks(np.arange(count), offers.kinds):
            expected = schema.outcomes.in_user_units(offers.expected(chunk)).reshape(-1, items)
            if greedy:
                best = expected == expected.max(axis=1, keepdims=True)
                chances = best / best.sum(axis=1, keepdims=True)
            else:
                none = np.empty((len(expected), 0), dtype=np.intp)
                chances = offers.shares(chunk, none, batch_size, generator).reshape(-1, items)
            shown = chunk.pools, rows.items[chunk.requests]
            of_policy = np.einsum("ri,ri->r", chances, expected)
            results[:, chunk.requests] = chances[shown], expected[shown], of_policy[chunk.pools]
            bar.update(len(chunk.requests))
    return results[0], results[1], results[2]
