"""From a log to a model."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from logitbandit.logs import _seen as seen
from logitbandit.logs._diagnostics import is_steered
from logitbandit.logs._first_log import read_log_to_fit
from logitbandit.logs._io import Source
from logitbandit.logs._messages import gathering_notes
from logitbandit.logs._model import Model
from logitbandit.logs._options import Options, Wait
from logitbandit.logs._policy import build_policy, report_scarcity
from logitbandit.logs._sketching import sketched
from logitbandit.logs._updating import Lesson


def fit(
    log: Source,
    *,
    reward: str | None = None,
    rewards: Mapping[Any, float] | None = None,
    item: str | None = None,
    items: Source | None = None,
    features: Sequence[str] | None = None,
    exclude: Sequence[str] = (),
    categorical: Sequence[str] = (),
    tags: Sequence[str] = (),
    interactions: Sequence[tuple[str, str]] | None = None,
    trials: str | None = None,
    weight: str | None = None,
    position: str | None = None,
    event: str | None = None,
    time: str | None = None,
    clicks: Source | None = None,
    wait: Wait | None = None,
    policy: str | None = None,
    norm_bound: float | None = None,
    exploration: float | None = None,
    epsilon: float = 0.0,
    forgetting: float | None = None,
    batch_size: int | None = None,
    seed: int | None = None,
    scheduler: str | None = None,
    progress: bool = False,
) -> Model:
    """Fit a model to a table with one row an impression. Each guess is reported as a LogWarning.

    Args:
        log: A pandas or Dask DataFrame, a list of mappings, a path, or a `TableFile`; so is every
            table in this package. A large one is read a piece at a time, and equal rows merged.
        reward: The outcome column: 1/0, true/false or yes/no, unless `rewards` is given.
        rewards: What each value of that column is worth, as {"buy": 5, "save": 1, "none": 0}.
        item: The column naming what was shown; by default the key of `items`, or a usual name.
        items: A table with one row an item, joined on the item column.
        features: The columns to use; by default all but ids, timestamps and propensities.
        exclude: Columns not to use.
        categorical: Columns to read as categories whatever they look like.
        tags: Columns whose cells hold several tags; by default those that look so.
        interactions: Pairs of columns to cross; by default the item with narrow context.
        trials: The column of impressions, where `reward` counts their clicks.
        weight: The column saying how many impressions a row stands for: a count or a sample's.
        position: The column of slots, numbered from 0 or 1. Choices are scored for the first.
        event: The column with an impression's id. Repeats count once, across updates too.
        time: The column that orders the rows, for `forgetting`, `wait` and changing attributes.
        clicks: A table of the event ids that were clicked, in place of a `reward` column.
        wait: Hold back rows this close to the log's end: a timedelta, "1h", or seconds.
        policy: The name of a policy class; by default `AdaptiveUCB`.
        norm_bound: The policy's bound; by default derived from the encoding.
        exploration: The policy's argument of that name, as are `epsilon`, `forgetting` and `seed`.
        batch_size: The choices expected between updates; by default what the calls show.
        scheduler: The address of a Dask cluster, on which to read a large log.
        progress: Show a bar on stderr when the work is long.
    """
    options = Options.among(locals())
    with gathering_notes():
        schema, rows, impressions = read_log_to_fit(log, options, scheduler, progress)
    schema = replace(
        schema,
        roles=replace(schema.roles, steered=is_steered(impressions.table, schema)),
        seen=seen.remembering(None, seen.marks_of(impressions, rows)),
        sketches=sketched(schema, impressions, rows),
    )
    model = Model(schema, build_policy(schema, options))
    report_scarcity(model.policy, schema, impressions.tally())
    model._learn(Lesson(schema, model.policy, rows.values, impressions), progress)
    return model
