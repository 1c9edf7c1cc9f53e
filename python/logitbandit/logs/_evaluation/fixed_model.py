"""What a fixed model would have earned on a log."""

import numpy as np
import pandas as pd

from logitbandit.logs._evaluation.judging import judge
from logitbandit.logs._evaluation.learnt_rows import Learnt, was_learnt
from logitbandit.logs._evaluation.playing import Player
from logitbandit.logs._evaluation.reading import read_record, require_items, times_of, unshown_items
from logitbandit.logs._io import Source, read_table
from logitbandit.logs._messages import counted, gathering_notes, listing, progress_bar, report
from logitbandit.logs._model import Model, holds, learnt_rows, marks_of, read_later_log
from logitbandit.logs._options import RowOptions, Wait
from logitbandit.logs._schema import report_late

_FLATTERY = {
    Learnt.YES: "the model seems to have learnt rows of {}, which flatters it, so there is no "
    "verdict; evaluate on other rows, or cross-validate with the `folds` option",
    Learnt.PERHAPS: "{} is suspiciously like the rows that the model has learnt; if it is a part "
    "of them, that flatters it, so cross-validate with the `folds` option",
}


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
    """Estimate the mean reward of a fixed model beside the log's and its best single item's.

    Args:
        propensity: The column of logging probabilities; by default one with a usual name.
        items: A table of items, for those that are new or have changed.
        greedy: Judge the best item by the estimate, not the exploring choices of `choose`.

    The other options are those of `fit`, whose choices the model remembers.

    The table has a row for each estimator. `gain` is its value less the logged one, with the
    interval of the row-by-row difference. `versus_logged` is "better" or "worse" if that interval
    clears 0 by a thousandth of the mean absolute reward, and else "unclear". `versus_best_item` is
    the same against the best single item, at one look. `note` names that item, or says why a row
    has no verdict.
    """
    options = RowOptions.among(locals())
    if not isinstance(model, Model):
        raise TypeError(f"model must be a Model from `fit` or `load`, not {type(model).__name__}")
    learnt, policy = model._parts()
    table = read_table(log, "log", [*learnt.column_names, *options.role_columns])
    with gathering_notes():
        schema = learnt.described_by(items)
        require_items(table, schema)
        impressions = read_later_log(table, schema, options)
        require_items(impressions.table, schema)
        rows = schema.read(impressions.table, impressions.slots)
        repeats = learnt_rows(schema.seen, marks_of(impressions, rows))
        if only_some := 0 < len(repeats) < len(impressions):
            report(f"{table.name}: left out {counted(len(repeats), 'row')} that the model learnt")
            impressions = impressions.select(np.delete(np.arange(len(impressions)), repeats))
            rows = schema.read(impressions.table, impressions.slots)
    times = times_of(impressions, time is not None)
    record = read_record(schema, impressions, rows, propensity, times)
    record = record.select(record.judged_rows)
    report_late(learnt, rows.shown)
    is_whole_log = holds(model._digests, schema.encoder, rows.values, impressions)
    is_known = is_whole_log or (len(repeats) > 0 and not only_some)
    overlap = Learnt.YES if is_known else was_learnt(schema, policy, impressions, rows)
    if overlap is not Learnt.NO:
        report(_FLATTERY[overlap].format(table.name))
    if absent := unshown_items(schema, record.shown).names:
        report(f"{table.name} never shows {listing(absent)}, so the model is judged without them")

    player = Player(record, greedy)
    with progress_bar(len(record), "evaluating", "row", progress) as bar:
        player.play(policy, np.arange(len(record)), bar.update)
    return judge(record, player, flattered=overlap is Learnt.YES)
