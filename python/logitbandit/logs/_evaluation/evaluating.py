"""What a fixed model would have earned on a log, or by cross-validation a model of that log."""

import math
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from logitbandit._checks import whole_number
from logitbandit._policies import Policy
from logitbandit._roles import TIME
from logitbandit._streams import Stream, generator_for
from logitbandit._types import Floats, Indices
from logitbandit.logs._diagnostics import Call
from logitbandit.logs._evaluation.judging import judge
from logitbandit.logs._evaluation.overlap import Overlap, overlap_of
from logitbandit.logs._evaluation.playing import Player
from logitbandit.logs._evaluation.record import (
    Record,
    checked_record,
    require_items,
    times_of,
    unshown_items,
)
from logitbandit.logs._features import Component, Numeric
from logitbandit.logs._impressions import discounted_alike
from logitbandit.logs._io import Source, read_table
from logitbandit.logs._messages import counted, gathering_notes, listing, progress_bar, report
from logitbandit.logs._model import (
    Model,
    Traffic,
    build_policy,
    expected_by,
    learner_of,
    marks_of,
    read_first_log,
    read_later_log,
    require_plain_event,
    with_money,
)
from logitbandit.logs._options import Options, RowOptions, Wait, role_columns
from logitbandit.logs._schema import report_late
from logitbandit.logs._table import row_codes

_OVERLAP_WARNINGS = {
    Overlap.YES: "the model seems to have learnt rows of {}, which flatters it, so there is no "
    "verdict; evaluate on other rows, or cross-validate with the `folds` option",
    Overlap.PERHAPS: "{} is suspiciously like the rows that the model has learnt; if it is a part "
    "of them, that flatters it, so cross-validate with the `folds` option",
}

_MOST_FOLDS = 100
_MANY_VISITORS = 100  # distinct ones in a fold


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
    reward_time: str | None = None,
    user: str | None = None,
    amount: str | None = None,
    value: str | None = None,
    cost: str | None = None,
    eligible: str | None = None,
    clicks: Source | None = None,
    wait: Wait | None = None,
    progress: bool = False,
) -> pd.DataFrame:
    """Estimate the mean reward of a fixed model beside the log's and its best single item's.

    Args:
        items: A table of items, for those that are new or have changed.
        greedy: Judge the best item by the estimate, not the exploring choices of `choose`.

    The other options are those of `fit`, whose choices the model remembers. An `amount`, a `value`
    or a `cost` that it was not fitted with counts its choices in money, and does not change them.

    The table has a row for each estimator. `gain` is its value less the logged one, with the
    interval of the row-by-row difference. `versus_logged` is "better" or "worse" if that interval
    clears 0 by a thousandth of the mean absolute reward, and else "unclear". `versus_best_item` is
    the same against the best single item, at one look. `note` names that item, or says why a row
    has no verdict.
    """
    columns = role_columns(
        trials=trials,
        weight=weight,
        position=position,
        event=event,
        time=time,
        reward_time=reward_time,
        user=user,
        propensity=propensity,
        amount=amount,
        value=value,
        cost=cost,
        eligible=eligible,
    )
    options = RowOptions(columns=columns, clicks=clicks, wait=wait)
    if not isinstance(model, Model):
        raise TypeError(f"model must be a Model from `fit` or `load`, not {type(model).__name__}")
    state = model._state
    learnt, ledger = state.schema, state.ledger
    table = read_table(log, "log", expected_by(learnt, options))
    with gathering_notes():
        listed = None if items is None else learnt.items_table(items)
        schema = with_money(learnt, table, options, listed, is_blank=lambda: False)
        require_plain_event(schema)
        schema = schema if listed is None else schema.knowing(schema.read_items(listed).shown)
        require_items(table, schema)
        impressions = read_later_log(table, schema, options, Call.EVALUATE)
        require_items(impressions.table, schema)
        rows = schema.read_log(impressions, listed)
        repeats = ledger.learnt_rows(marks_of(impressions, rows, ledger))
        if only_some := 0 < len(repeats) < len(impressions):
            report(f"{table.name}: left out {counted(len(repeats), 'row')} that the model learnt")
            impressions = impressions.select(np.delete(np.arange(len(impressions)), repeats))
            rows = schema.read_log(impressions, listed)
    times = times_of(impressions, time is not None)
    record = checked_record(schema, impressions, rows, times)
    record = record.select(record.judged_rows)
    report_late(learnt, rows.shown)
    is_whole_log = ledger.holds(schema.encoder, rows.values, impressions)
    is_known = is_whole_log or (len(repeats) > 0 and not only_some)
    overlap = Overlap.YES if is_known else overlap_of(state, impressions, rows)
    if overlap is not Overlap.NO:
        report(_OVERLAP_WARNINGS[overlap].format(table.name))
    if absent := unshown_items(schema, record.shown).names:
        report(f"{table.name} never shows {listing(absent)}, so the model is judged without them")

    own = replace(learnt, catalogue=schema.catalogue)
    player = Player(record, state.traffic, greedy, _later_times(record), own)
    with progress_bar(len(record), "evaluating", "row", progress) as bar:
        player.play(state.policy, np.arange(len(record)), bar.update)
    return judge(record, player, overlaps=overlap is Overlap.YES)


def _later_times(record: Record) -> Floats | None:
    """An earlier row is asked about as of now, since rows after it shaped the walks at its time."""
    table, level = record.log.table, record.schema.encoder.level
    if level is None or (times := record.schema.request_times(table)) is None:
        return None
    if earlier := table.count(times < level.now):
        report(
            f"{table.name} has {counted(earlier, 'row')} from before the latest that the model "
            "learnt, and rates move, so it is judged there as it stands now; to see what it will "
            "earn, evaluate on later rows"
        )
    return np.where(times < level.now, np.nan, times)[record.rows]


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
    settings = Options.of(reward=reward, propensity=propensity, **options)
    folds = whole_number("folds", folds, 2, _MOST_FOLDS)
    with gathering_notes():
        schema, rows, impressions = read_first_log(log, settings)
    build_policy(schema, settings)  # to refuse bad options before the work
    times = times_of(impressions, TIME in settings.columns)
    whole = checked_record(schema, impressions, rows, times).in_standard_order()
    whole, places = _in_folds(whole, folds, generator_for(Stream.EVALUATION, settings.seed or 0))
    record, judged = whole.select(whole.judged_rows), places[whole.judged_rows]
    members = [np.flatnonzero(judged == fold) for fold in range(folds)]
    if not all(map(len, members)):
        raise ValueError(f"{record.name} has too few rows for {folds} folds; lower `folds`")

    # Each fit also plays the next fold, which shows how much the choices owe to chance.
    traffic = Traffic.of_fit(settings, impressions.total)
    player, neighbour = Player(record, traffic, greedy), Player(record, traffic, greedy)
    with progress_bar(2 * len(record), "cross-validating", "row", progress) as bar:
        for fold in range(folds):
            policy = _fitted(whole.select(np.flatnonzero(places != fold)), settings)
            player.play(policy, members[fold], bar.update)
            neighbour.play(policy, members[(fold + 1) % folds], bar.update)
    scale = math.sqrt((folds - 1) / 2)  # as in the Efron-Stein inequality
    wobbles = (
        scale * (player.personal.chances - neighbour.personal.chances),
        scale * (player.single.chances - neighbour.single.chances),
    )
    return judge(record, player, wobbles)


def _in_folds(record: Record, folds: int, generator: np.random.Generator) -> tuple[Record, Indices]:
    """With each row's fold. A row that counts impressions is split among them."""
    if record.users is not None:
        return record, generator.permutation(record.users.max() + 1)[record.users] % folds
    visitors = row_codes(record.contexts)
    has_number = any(
        isinstance(feature, Numeric | Component) for feature in record.schema.encoder.of_context
    )
    if has_number and visitors.max() >= _MANY_VISITORS * folds:
        # Equal numbers are then likely one visitor, whose rows must not vouch for each other.
        return record, generator.permutation(visitors.max() + 1)[visitors] % folds
    if not record.is_counted:
        return record, generator.permutation(len(record)) % folds
    parts = generator.multinomial(record.impressions.astype(np.int64), np.full(folds, 1 / folds))
    rows, places = np.nonzero(parts)
    return record.split(rows, parts[rows, places].astype(float), generator), places


def _fitted(record: Record, settings: Options) -> Policy:
    learner = learner_of(build_policy(record.schema, settings), record.schema)
    # Rows without times are in no order, so they count as of one moment.
    times = np.zeros(len(record)) if record.times is None else record.times
    tally = discounted_alike(replace(record.log, times=times), record.tally, learner.forgetting)
    learner.learn(record.values, tally, progress=False)
    return learner.policy
