"""What a policy would have earned on a log. Its candidates are the items that the log shows."""

from dataclasses import asdict
from typing import Any

import numpy as np
import pandas as pd

import logitbandit as lb
from logitbandit._types import Floats, Indices
from logitbandit.logs._estimators import Estimate, Sample
from logitbandit.logs._groups import grouped, row_codes
from logitbandit.logs._inference import infer_schema
from logitbandit.logs._messages import chunks, listing, report
from logitbandit.logs._model import Model
from logitbandit.logs._options import Options
from logitbandit.logs._policy import build_policy
from logitbandit.logs._propensities import read_propensities, require_uniform
from logitbandit.logs._reading import Source, read_table
from logitbandit.logs._schema import Rows, Schema
from logitbandit.logs._table import Table, positions

_ENOUGH_EVENTS = 100  # fewer give a relative error over 20% at the 95% level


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
    _require_items(table, schema)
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
    sample = _sample(schema, outcomes)
    estimates = [
        sample.ips(weights),
        sample.self_normalised("snips", weights),
        sample.doubly_robust(weights, of_shown, of_policy),
    ]
    return _summary(sample, estimates)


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
    schema, rows, outcomes = infer_schema(table, settings)
    _require_items(table, schema)
    require_uniform(table, read_propensities(table, propensity, rows), rows)
    policy, encoder = build_policy(schema, rows.values, settings), schema.encoder
    matched = np.zeros(len(table))
    for part in chunks(len(table), _contexts_per_chunk(schema, rows), "replaying", "row", progress):
        offers = _offers(schema, rows, rows.values[part, encoder.item_features :])
        for row, arms in enumerate(offers, part.start):
            if policy.select(arms) == rows.items[row]:
                policy.update(arms[rows.items[row]], outcomes[row])
                matched[row] = 1
    sample = _sample(schema, outcomes)
    return _summary(sample, [sample.self_normalised("replay", matched)])


def _require_items(table: Table, schema: Schema) -> None:
    if schema.item is None:
        raise ValueError("evaluation needs to know what else could be shown; set the `item` option")
    if not len(table):
        raise ValueError(f"{table.name} has no rows; evaluation needs at least one")


def _contexts_per_chunk(schema: Schema, rows: Rows) -> int:
    return int(np.clip(schema.encoder.chunk_rows // len(rows.shown.names), 1, 100))


def _offers(schema: Schema, rows: Rows, contexts: Floats) -> Floats:
    """The arm of each item in each context: (contexts, items, dim)."""
    arms = schema.encoder.encode(rows.shown.crossed(contexts))
    return arms.reshape(len(contexts), len(rows.shown.names), -1)


def _play(
    schema: Schema, policy: lb.Policy, rows: Rows, greedy: bool, progress: bool
) -> tuple[Floats, Floats, Floats]:
    """For each row: the chance of the logged item, its predicted reward, and the policy's."""
    contexts = rows.values[:, schema.encoder.item_features :]
    groups = grouped(row_codes(contexts))
    results = np.empty((3, len(contexts)))
    size = _contexts_per_chunk(schema, rows)
    for part in chunks(len(groups), size, "evaluating", "context", progress):
        offers = _offers(schema, rows, contexts[[members[0] for members in groups[part]]])
        for members, arms in zip(groups[part], offers, strict=True):
            expected = schema.outcomes.in_user_units(policy.predict(arms))
            best = expected == expected.max()
            chances = best / best.sum() if greedy else policy.choice_probabilities(arms)
            results[0, members] = chances[rows.items[members]]
            results[1, members] = expected[rows.items[members]]
            results[2, members] = chances @ expected
    return results[0], results[1], results[2]


def _sample(schema: Schema, outcomes: Indices) -> Sample:
    worth = np.array(schema.outcomes.rewards)
    return Sample(worth[outcomes], (outcomes > 0).astype(float), worth.min(), worth.max())


def _summary(sample: Sample, estimates: list[Estimate]) -> pd.DataFrame:
    logged = sample.self_normalised("logged", np.ones(len(sample.rewards)))
    table = pd.DataFrame(map(asdict, [logged, *estimates])).set_index("estimator")
    verdicts = np.select(
        [table["lower"] > logged.upper, table["upper"] < logged.lower],
        ["better", "worse"],
        "unclear",
    )
    table["versus_logged"] = ["", *verdicts[1:]]
    events = estimates[0].effective_events
    if events < _ENOUGH_EVENTS and (verdicts == "unclear").all():
        report(
            f"too few clicks to rank policies: the log's {int(sample.events.sum()):,} weigh as "
            f"{events:.1f} for this policy, and it takes about {_ENOUGH_EVENTS} to know its value "
            "within 20%"
        )
    return table
