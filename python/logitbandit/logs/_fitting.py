"""From a log to a model."""

from collections.abc import Mapping, Sequence
from dataclasses import fields
from typing import Any

from logitbandit.logs._inference.schema import infer_schema
from logitbandit.logs._model import Model
from logitbandit.logs._options import Options
from logitbandit.logs._policy import build_policy, is_sparse, report_scarcity
from logitbandit.logs._tables import Source, read_table


def fit(
    log: Source,
    *,
    reward: str,
    rewards: Mapping[Any, float] | None = None,
    item: str | None = None,
    items: Source | None = None,
    features: Sequence[str] | None = None,
    exclude: Sequence[str] = (),
    categorical: Sequence[str] = (),
    interactions: Sequence[tuple[str, str]] | None = None,
    policy: str | None = None,
    norm_bound: float | None = None,
    exploration: float | None = None,
    epsilon: float = 0.0,
    forgetting: float | None = None,
    batch_size: int | None = None,
    seed: int | None = None,
    progress: bool = False,
) -> Model:
    """Fit a model to a table with one row an impression. Each guess is reported as a LogWarning.

    Args:
        log: A DataFrame, a path, or a `TableFile`; so is every table in this package.
        reward: The outcome column: 1/0, true/false or yes/no, unless `rewards` is given.
        rewards: What each value of that column is worth, as {"buy": 5, "save": 1, "none": 0}.
        item: The column naming what was shown; by default the key of `items`, or a usual name.
        items: A table with one row an item, joined on the item column.
        features: The columns to use; by default all but ids, timestamps and propensities.
        exclude: Columns not to use.
        categorical: Columns to read as categories whatever they look like.
        interactions: Pairs of columns to cross; by default the item with narrow context.
        policy: The name of a policy class; by default `AdaptiveUCB`.
        norm_bound: The policy's bound; by default derived from the encoding.
        exploration: The policy's argument of that name, as are `epsilon`, `forgetting` and `seed`.
        batch_size: The choices expected between updates; by default what the calls show.
        progress: Show a bar on stderr when the work is long.
    """
    arguments = locals()
    options = Options(**{field.name: arguments[field.name] for field in fields(Options)})
    table = read_table(log, "log", [reward])
    schema, rows, outcomes = infer_schema(table, options, is_sparse(options))
    table.release()
    model = Model(schema, build_policy(schema, options))
    report_scarcity(model.policy, schema, outcomes)
    model._learn(schema, model.policy, rows, outcomes, progress)
    return model
