"""What a model of a log would earn, judged on that log: each row by a fit that left it out."""

import math
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from logitbandit._checks import whole_number
from logitbandit._policies import Policy
from logitbandit._types import Indices
from logitbandit.logs._evaluation.judging import judge
from logitbandit.logs._evaluation.playing import Player
from logitbandit.logs._evaluation.reading import read_record, times_of
from logitbandit.logs._evaluation.record import Record
from logitbandit.logs._features import Component, Numeric
from logitbandit.logs._impressions import faded_alike
from logitbandit.logs._io import Source
from logitbandit.logs._messages import gathering_notes, progress_bar
from logitbandit.logs._model import build_policy, fed, read_first_log
from logitbandit.logs._options import Options
from logitbandit.logs._table import row_codes

_MOST_FOLDS = 100
_MANY_VISITORS = 100  # distinct ones in a fold


def cross_validate(
    log: Source,
    *,
    reward: str | None = None,
    folds: int = 5,
    propensity: str | None = None,
    greedy: bool = False,
    progress: bool = False,
    **options: Any,
) -> pd.DataFrame:
    """`evaluate` from one log. Each of `folds` random parts judges a model of the others.

    `options` are those of `fit`, and its `seed` also draws the parts.
    """
    settings = Options(reward=reward, **options)
    folds = whole_number("folds", folds, 2, _MOST_FOLDS)
    with gathering_notes():
        schema, rows, impressions = read_first_log(log, settings)
    build_policy(schema, settings)  # to refuse bad options before the work
    times = times_of(impressions, settings.time is not None)
    whole = read_record(schema, impressions, rows, propensity, times).in_standard_order()
    whole, places = _in_folds(whole, folds, np.random.default_rng(settings.seed or 0))
    record, judged = whole.select(whole.judged_rows), places[whole.judged_rows]
    members = [np.flatnonzero(judged == fold) for fold in range(folds)]
    if not all(map(len, members)):
        raise ValueError(f"{record.name} has too few rows for {folds} folds; lower `folds`")

    # Each fit also plays the next fold, which shows how much the choices owe to chance.
    player, neighbour = Player(record, greedy), Player(record, greedy)
    with progress_bar(2 * len(record), "cross-validating", "row", progress) as bar:
        for fold in range(folds):
            policy = _fitted(whole.select(np.flatnonzero(places != fold)), settings)
            player.play(policy, members[fold], bar.update)
            neighbour.play(policy, members[(fold + 1) % folds], bar.update)
    scale = math.sqrt((folds - 1) / 2)  # as in the Efron-Stein inequality
    wobbles = (
        scale * (player.own.chances - neighbour.own.chances),
        scale * (player.single.chances - neighbour.single.chances),
    )
    return judge(record, player, wobbles)


def _in_folds(record: Record, folds: int, generator: np.random.Generator) -> tuple[Record, Indices]:
    """With each row's fold. A row that counts impressions is split among them."""
    visitors = row_codes(record.contexts)
    has_number = any(
        isinstance(own, Numeric | Component) for own in record.schema.encoder.of_context
    )
    if has_number and visitors.max() >= _MANY_VISITORS * folds:
        # Equal numbers are then likely one visitor, whose rows must not vouch for each other.
        return record, generator.permutation(visitors.max() + 1)[visitors] % folds
    if not record.is_counted:
        return record, generator.permutation(len(record)) % folds
    parts = generator.multinomial(record.impressions.astype(np.int64), np.full(folds, 1 / folds))
    rows, places = np.nonzero(parts)
    return replace(record.select(rows), sizes=parts[rows, places].astype(float)), places


def _fitted(record: Record, settings: Options) -> Policy:
    policy, tally = build_policy(record.schema, settings), record.tally
    # Rows without times are in no order, so they count as of one moment.
    times = np.zeros(len(record)) if record.times is None else record.times
    tally = faded_alike(replace(record.log, times=times), tally, getattr(policy, "forgetting", 1))
    return fed(policy, record.schema.encoder, record.values, tally, progress=False)
