"""What a fixed model would have earned on a log."""

import numpy as np
import pandas as pd

from logitbandit._policies import Policy
from logitbandit._types import Floats
from logitbandit.logs._evaluation.offers import contexts_per_chunk, offers, require_items
from logitbandit.logs._evaluation.propensities import read_propensities
from logitbandit.logs._evaluation.summary import logged_sample, summary
from logitbandit.logs._groups import grouped, row_codes
from logitbandit.logs._messages import chunks, listing, report
from logitbandit.logs._model import Model
from logitbandit.logs._schema import Rows, Schema
from logitbandit.logs._tables import Source, positions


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
    table, schema = model._table(log, "log"), model._knowing(items)
    require_items(table, schema)
    outcomes, rows = schema.outcomes.read(table), schema.read(table)
    propensities = read_propensities(table, propensity, rows)
    if model._has_learnt(rows, outcomes):
        report(f"the model learnt from {table.name}, which flatters it; evaluate on other rows")
    known = schema.catalogue.names
    if absent := [known[at] for at in np.flatnonzero(positions(known, rows.shown.names) < 0)]:
        report(f"{table.name} never shows {listing(absent)}, so the model is judged without them")

    chances, of_shown, of_policy = _play(schema, model.policy, rows, greedy, progress)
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
    contexts = rows.contexts
    groups = grouped(row_codes(contexts))
    results = np.empty((3, len(contexts)))
    size = contexts_per_chunk(schema, rows)
    for part in chunks(len(groups), size, "evaluating", "context", progress):
        offered = offers(schema, rows, contexts[[members[0] for members in groups[part]]])
        for members, arms in zip(groups[part], offered, strict=True):
            expected = schema.outcomes.in_user_units(policy.predict(arms))
            best = expected == expected.max()
            chances = best / best.sum() if greedy else policy.choice_probabilities(arms)
            results[0, members] = chances[rows.items[members]]
            results[1, members] = expected[rows.items[members]]
            results[2, members] = chances @ expected
    return results[0], results[1], results[2]
