"""What a check is given, and what it gives back."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from typing import NamedTuple, Protocol

import numpy as np

from logitbandit import _thresholds
from logitbandit._forks import cached
from logitbandit._policies.laplace import normal_quantile
from logitbandit._roles import TIME, USER
from logitbandit._types import Floats, Indices
from logitbandit.logs._diagnostics.strata import Strata
from logitbandit.logs._features import Categorical, Numeric, with_times
from logitbandit.logs._impressions import (
    Impressions,
    LogSpec,
    Outcomes,
    is_identifier,
    is_unnamed,
    moments_of,
    read_impressions,
    user_codes,
    usually_named,
)
from logitbandit.logs._messages import collecting_remarks
from logitbandit.logs._options import RowOptions
from logitbandit.logs._schema import Rows, Schema
from logitbandit.logs._table import Column, Table, cached_parts, is_function, is_list, is_time

FALSE_ALARM = 1e-3  # the most that one check may have on a sound log, over all that it tests

_FEWEST_IDS, _MANY_IDS = 20, 100  # distinct ones
_MOST_COLUMNS = 16  # that are looked at for ids


class Call(Enum):
    FIT = 0
    UPDATE = 1
    EVALUATE = 2
    CHECK = 3


class Sign(NamedTuple):
    """What a check saw in a column. With a `cure`, `remedy` says what that did."""

    column: str
    detail: str
    remedy: str = ""  # in place of the check's own
    cure: Callable[[Impressions], Impressions] | None = None


@dataclass(frozen=True)
class Reading:
    """A log whose rows have been read, before anything is known of its features."""

    call: Call
    log: Impressions
    source: Table  # with the rows that reading dropped
    spec: LogSpec

    @property
    def free(self) -> list[str]:
        return [name for name in self.spec.free if name not in self.log.roles.columns.values()]

    @cached
    def ids(self) -> list[Column]:
        return recurring_ids(self.log.table, self.free)


def recurring_ids(table: Table, names: Iterable[str]) -> list[Column]:
    """The columns that may be ids which several impressions share, those of most values first."""
    names = [name for name in names if name in table and name not in table.ignored]
    names = [name for name in names if not is_unnamed(name) and not table.is_dated(name)]
    if len(table) <= _FEWEST_IDS:
        return []
    likeliest = sorted(names, key=is_identifier, reverse=True)[:_MOST_COLUMNS]
    columns = [table[name] for name in likeliest if _may_name(table[name])]
    return sorted(columns, key=lambda column: -len(column.distinct))


def _may_name(column: Column) -> bool:
    cells = column.distinct
    impressions = max(column.table.count(), column.table.row_weights.sum())
    if not _FEWEST_IDS <= len(cells) < impressions or is_list(cells[0]):
        return False
    is_measured = cells.dtype.kind == "f" and bool((cells % 1).any())
    return not is_measured and not is_time(column)


def some_time(table: Table, names: Iterable[str]) -> str | None:
    """The first column of times that no blank shows to be those of outcomes."""
    for name in list(names)[:_MOST_COLUMNS]:
        if name in table and name not in table.ignored and not is_unnamed(name):
            cells = table.stored(name)
            is_full = cells is not None and bool(cells.notna().all())
            if is_full and (table.is_dated(name) or is_time(table[name])):
                return name
    return None


def seconds_in(log: Impressions, time: str) -> Floats | None:
    with collecting_remarks():  # times that nothing else needs may be unreadable
        moments = moments_of(log.with_role(TIME, time))
    return None if moments is None else moments.seconds


class Fitted(Protocol):
    """A model's view of rows of values, which may end with their times."""

    @property
    def forgetting(self) -> float: ...
    @property
    def may_be_sure(self) -> bool: ...
    def event_chances(self, values: Floats) -> Floats: ...
    def expected_events(self, values: Floats, sizes: Floats) -> tuple[float, float]: ...
    def amount_ratios(self, values: Floats, amounts: Floats) -> Floats | None: ...


@dataclass(frozen=True)
class Draws:
    """Some of a log's impressions. Each row has `shown` independent draws, of weight `unit`."""

    rows: Indices
    values: Floats
    items: Indices
    shown: Floats
    hits: Floats
    unit: Floats
    gains: Floats  # the size of what an event brings

    @classmethod
    def of(cls, log: Impressions, rows: Rows, outcomes: Outcomes, at: Indices) -> "Draws":
        shown = log.draws[at]
        unit = log.table.row_weights[at] / shown
        gains = np.abs(np.subtract(outcomes.rewards, outcomes.rewards[outcomes.nothing]))
        gains = gains[log.outcomes[at]] if log.amounts is None else np.nan_to_num(log.amounts[at])
        hits = log.events(outcomes.nothing)[at]
        return cls(at, rows.values[at], rows.items[at], shown, hits, unit, gains)

    def select(self, rows: Indices) -> "Draws":
        return Draws(*(array[rows] for array in vars(self).values()))

    @property
    def sizes(self) -> Floats:
        return self.shown * self.unit

    @property
    def events(self) -> Floats:
        return self.hits * self.unit


class Visits(NamedTuple):
    """All the rows of some of an id's values."""

    column: Column
    codes: Indices
    draws: Draws
    keeps_item: bool  # whether each has one item throughout
    is_whole: bool  # whether the column is the log's, and not that of its head sample


@dataclass(frozen=True)
class Evidence:
    """A log as a model reads it. Tests that need `fitted` must not touch the table's cells."""

    call: Call
    log: Impressions
    schema: Schema
    rows: Rows
    sample: Draws
    times: Floats | None  # of the sample
    visits: Sequence[Visits]
    time: str = ""  # their column
    unevenness: str = ""  # as evaluation finds it
    fitted: Fitted | None = None
    earlier: Schema | None = None  # for new rows: the model's, before it made room for them

    @classmethod
    def of(
        cls, call: Call, schema: Schema, log: Impressions, rows: Rows, times: Floats | None
    ) -> "Evidence":
        """`times` are the rows', if they have been read."""
        sample = _thinned(log, rows, schema.outcomes)
        time = log.roles[TIME]
        if times is not None:
            times = times[sample.rows]
        elif call in (Call.FIT, Call.CHECK):
            time = time or some_time(log.table, schema.free_columns(log.table))
            seconds = None if time is None else seconds_in(log.select(sample.rows), time)
            times = seconds if log.roles[TIME] or schema.encoder.level is None else None
        return cls(call, log, schema, rows, sample, times, _visits(schema, log, rows), time or "")

    @property
    def contexts(self) -> Floats:
        return self.sample.values[:, self.schema.encoder.item_features :]

    @property
    def item_count(self) -> int:
        return max(len(self.rows.shown.names), 1)

    @property
    def timed_values(self) -> Floats:
        """Those of the sample, with their times if the model follows time."""
        is_timed = self.schema.encoder.level is not None
        return with_times(self.sample.values, self.times if is_timed else None)

    @cached
    def chances(self) -> Floats:
        """Of an event in each row of the sample."""
        assert self.fitted is not None
        return self.fitted.event_chances(self.timed_values)

    @cached
    def strata(self) -> Strata:
        return Strata.of(self.schema.encoder, self.contexts, self.item_count)

    @cached
    def clumping(self) -> float:
        """The most by which the rows of one user can multiply a variance (Kish)."""
        share, most = self.sample.shown.sum() / self.log.draws.sum(), 1.0
        for visits in self.visits:
            if visits.keeps_item or visits.column.name == self.log.roles[USER]:
                sizes = np.bincount(visits.codes, visits.draws.shown)
                most = max(most, 1 + share * (sizes @ sizes / sizes.sum() - 1))
        return float(most)


def _thinned(log: Impressions, rows: Rows, outcomes: Outcomes) -> Draws:
    """Each draw is kept by chance. Whole rows of counts would not be a fair sample."""
    if len(log) <= _thresholds.CHECKED_ROWS:
        return Draws.of(log, rows, outcomes, np.arange(len(log)))
    generator, draws = np.random.default_rng(0), log.draws
    if (draws == 1).all():
        kept = generator.random(len(log)) < _thresholds.CHECKED_ROWS / len(log)
        return Draws.of(log, rows, outcomes, np.flatnonzero(kept))
    share, events = _thresholds.CHECKED_ROWS / draws.sum(), log.events(outcomes.nothing)
    hits, shown = np.empty((2, len(log)), dtype=np.int32)  # together, about CHECKED_ROWS
    for part in cached_parts(len(log)):
        hits[part] = generator.binomial(np.rint(events[part]).astype(np.int64), share)
    for part in cached_parts(len(log)):
        misses = np.rint(draws[part] - events[part]).astype(np.int64)
        shown[part] = hits[part] + generator.binomial(misses, share)
    at = np.flatnonzero(shown)
    sample = Draws.of(log, rows, outcomes, at)
    return replace(sample, shown=shown[at].astype(float), hits=hits[at].astype(float))


def _visits(schema: Schema, log: Impressions, rows: Rows) -> list[Visits]:
    """Of the user, or else of each column that might be. A feature must seem one."""
    table, user = log.table, log.roles[USER]
    context = schema.encoder.of_context
    features = [each.name for each in context if isinstance(each, Numeric | Categorical)]
    names = [*schema.free_columns(table.head_sample), *schema.roles.declined]
    names = [name for name in names if name not in schema.encoder.columns and name not in log.leaks]
    names = [name for name in names if name not in (schema.item, *log.roles.columns.values())]
    if user is not None:
        return [_visits_of(table[user], schema, log, rows)]
    found = [_visits_of(column, schema, log, rows) for column in recurring_ids(table, names)]
    for column in recurring_ids(table, features) if len(rows.shown.names) > 1 else ():
        is_many = len(column.distinct) >= _MANY_IDS
        if is_many and (
            usually_named(USER, [column.name])
            or is_function(rows.items, column.codes, int(column.codes.max()) + 1)
        ):
            found.append(_visits_of(column, schema, log, rows))
    ignored = [name for name in names if name in table.ignored]
    if columns := recurring_ids(table.head_sample, ignored) if ignored else []:
        head, of_head = _head_of(schema, log)
        found += [
            _visits_of(head.table[column.name], schema, head, of_head)._replace(is_whole=False)
            for column in columns
        ]
    return [visits for visits in found if _may_be_users(visits, schema)]


def _may_be_users(visits: Visits, schema: Schema) -> bool:
    """Rows of one age are alike too, in a model that was told to ignore ages."""
    name, ids = visits.column.name, visits.codes.max()
    # An id that few rows share changes nothing, and one of large groups is a category.
    if ids < _FEWEST_IDS or visits.draws.shown.sum() <= ids + 1:
        return False
    if visits.keeps_item or is_identifier(name) or usually_named(USER, [name]):
        return True
    is_excluded = name in schema.roles.declined and name not in schema.encoder.columns
    return len(visits.column.distinct) >= _MANY_IDS and not is_excluded


def _head_of(schema: Schema, log: Impressions) -> tuple[Impressions, Rows]:
    """The first rows of a merged log, which still have their ids."""
    table = log.table.head_sample
    roles = replace(log.roles, wait=None)
    spec = LogSpec(schema.outcomes, schema.item, roles, [*roles.columns.values()], False)
    with collecting_remarks():  # they were made of the whole log
        head = read_impressions(table, RowOptions(), spec)
        return head, schema.read(head.table, head.slots)


def _visits_of(column: Column, schema: Schema, log: Impressions, rows: Rows) -> Visits:
    codes = user_codes(column)
    step = -(-len(log) // _thresholds.CHECKED_ROWS)
    at = np.flatnonzero(codes % step == 0)
    codes = np.unique(codes[at], return_inverse=True)[1]
    draws = Draws.of(log, rows, schema.outcomes, at)
    keeps_item = len(rows.shown.names) > 1 and is_function(draws.items, codes, len(codes))
    return Visits(column, codes, draws, keeps_item, is_whole=True)


def telling_z(tests: float) -> float:
    """The normal deviate that none of so many one-sided tests should reach by chance."""
    return normal_quantile(FALSE_ALARM / max(tests, 1))
