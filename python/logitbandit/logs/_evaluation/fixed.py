"""A model that is already fitted, played on a log."""

from collections.abc import Collection
from dataclasses import dataclass, replace

import numpy as np

from logitbandit._forks import cached
from logitbandit._roles import TIME
from logitbandit._types import Floats, Indices
from logitbandit.logs._diagnostics import Call
from logitbandit.logs._evaluation.holdout import without_holdout
from logitbandit.logs._evaluation.judging import Played
from logitbandit.logs._evaluation.overlap import Overlap, overlap_of
from logitbandit.logs._evaluation.playing import Player
from logitbandit.logs._evaluation.record import (
    Record,
    checked_record,
    require_items,
    times_of,
    unshown_items,
)
from logitbandit.logs._evaluation.rules import Lineup
from logitbandit.logs._impressions import Impressions
from logitbandit.logs._io import Source
from logitbandit.logs._messages import (
    counted,
    gathering_notes,
    listing,
    progress_bar,
    quoted,
    report,
)
from logitbandit.logs._model import State, marks_of, read_later_log, require_plain_event, with_money
from logitbandit.logs._options import RowOptions
from logitbandit.logs._schema import Rows, Schema, report_late
from logitbandit.logs._table import Table, name_key

_OVERLAP_WARNINGS = {
    Overlap.YES: "the model seems to have learnt rows of {}, which flatters it, so there is no "
    "verdict; evaluate on other rows, or cross-validate with the `folds` option",
    Overlap.PERHAPS: "{} is suspiciously like the rows that the model has learnt; if it is a part "
    "of them, that flatters it, so cross-validate with the `folds` option",
}


@dataclass(frozen=True)
class LaterLog:
    """A log as a model reads it."""

    state: State
    schema: Schema  # the model's, with the items and the money that came with the log
    log: Impressions
    rows: Rows
    listed: Table | None

    @classmethod
    def read(
        cls, table: Table, state: State, options: RowOptions, items: Source | None, call: Call
    ) -> "LaterLog":
        if call is not Call.CHECK:  # rows that it has learnt would go unnoticed
            state.require_history("be evaluated")
        listed = None if items is None else state.schema.items_table(items)
        schema = with_money(state.schema, table, options, listed, is_blank=lambda: False)
        schema = schema if listed is None else schema.knowing(schema.read_items(listed).shown)
        if call is Call.EVALUATE:
            require_plain_event(schema)
            require_items(table, schema)
        log = read_later_log(table, schema, options, call)
        if call is Call.EVALUATE:
            require_items(log.table, schema)
        elif not len(log):
            raise ValueError(f"{table.name} has no rows to check; give a longer log")
        return cls(state, schema, log, schema.read_log(log, listed), listed)

    @property
    def own_schema(self) -> Schema:
        """The one that the model chooses by: with the log's items, but not its money."""
        return replace(self.state.schema, catalogue=self.schema.catalogue)

    @cached
    def repeats(self) -> Indices:
        """The rows that the model knows by their event ids."""
        ledger = self.state.ledger
        return ledger.learnt_rows(marks_of(self.log, self.rows, ledger))

    @cached
    def is_learnt(self) -> bool:
        return self.state.ledger.holds(self.schema.encoder, self.rows.values, self.log)

    @cached
    def overlap(self) -> Overlap:
        if self.is_learnt or len(self.repeats):
            return Overlap.YES
        return overlap_of(self.state, self.log, self.rows)

    def unlearnt(self) -> "LaterLog":
        """Without the repeats, unless that is all."""
        if not 0 < len(repeats := self.repeats) < len(self.log):
            return self
        name = self.log.table.name
        report(f"{name}: left out {counted(len(repeats), 'row')} that the model learnt")
        return self.with_log(self.log.select(np.delete(np.arange(len(self.log)), repeats)))

    def with_log(self, log: Impressions) -> "LaterLog":
        if log is self.log:
            return self
        return replace(self, log=log, rows=self.schema.read_log(log, self.listed))


def require_own_options(schema: Schema, reward: str | None, of_fit: Collection[str]) -> None:
    if of_fit:
        raise TypeError(f"there is no option `{min(of_fit)}` for a model that is fitted already")
    if reward is not None and name_key(reward) != name_key(own := schema.outcomes.column):
        raise ValueError(f"reward is {quoted(reward)}, but the model's is {quoted(own)}; drop it")


def played_by_models(
    table: Table,
    lineup: Lineup,
    options: RowOptions,
    items: Source | None,
    holdout: str | None,
    greedy: bool,
    progress: bool,
) -> dict[str, Played]:
    """Each model reads the table in its own way. The first one's predictions serve the rules."""
    played: dict[str, Played] = {}
    for name, model in lineup.models.items():
        with gathering_notes():
            later = LaterLog.read(table, model._state, options, items, Call.EVALUATE).unlearnt()
            overlap = later.overlap
            later = later.with_log(without_holdout(later.log, later.schema.item, holdout))
        times = times_of(later.log, TIME in options.columns)
        record = checked_record(later.schema, later.log, later.rows, times)
        record = record.select(record.judged_rows)
        if len(lineup.models) > 1:  # one may have sorted the rows by time
            record = record.select(np.argsort(record.origins, kind="stable"))
            _require_same_rows(name, record, played)
        report_late(later.state.schema, later.rows.shown)
        if overlap is not Overlap.NO:
            report(_OVERLAP_WARNINGS[overlap].format(table.name))
        found = played_by_model(name, later, record, None if played else lineup, greedy, progress)
        played |= {own: replace(found[own], overlaps=overlap is Overlap.YES) for own in found}
    return {name: played[name] for name in lineup.policies}


def played_by_model(
    name: str, later: LaterLog, record: Record, lineup: Lineup | None, greedy: bool, progress: bool
) -> dict[str, Played]:
    """The model under this name, and any rules of the `lineup`."""
    if absent := unshown_items(record.schema, record.shown).names:
        report(f"{record.name} never shows {listing(absent)}, so the model is judged without them")
    state, rules = later.state, None if lineup is None else lineup.choices(record)
    player = Player(record, state.traffic, greedy, _later_times(record), later.own_schema, rules)
    with progress_bar(len(record), "evaluating", "row", progress) as bar:
        player.play(state.policy, np.arange(len(record)), bar.update)
    plays = {name: player.personal, **player.of_rules}
    return {own: Played(record, play, player.single) for own, play in plays.items()}


def _require_same_rows(name: str, record: Record, played: dict[str, Played]) -> None:
    def contents(own: Record) -> Floats:
        return np.array([own.origins, own.sample.rewards, own.impressions, own.propensities])

    first, earlier = next(iter(played.items()), (name, None))
    if earlier is not None and not np.array_equal(contents(record), contents(earlier.record)):
        raise ValueError(
            f"{quoted(first)} and {quoted(name)} do not find the same rows and rewards in "
            f"{record.name}; compare models of one reward, on rows that neither has learnt"
        )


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
