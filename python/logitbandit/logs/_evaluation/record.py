"""A log as evaluation sees it: one outcome a row, with what was on offer and the chance of it."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd
from scipy.sparse import csr_array

from logitbandit._forks import cached
from logitbandit._native import core
from logitbandit._roles import AMOUNT, ELIGIBLE, TIME, USER
from logitbandit._types import Floats, Indices
from logitbandit.logs._diagnostics import Call, Evidence, Leaks, Stage, Strata, checked, unevenness
from logitbandit.logs._evaluation.availability import Availability, Eligibility, find_availability
from logitbandit.logs._evaluation.estimators import Sample
from logitbandit.logs._evaluation.propensities import leave_room, read_propensities, unrounded
from logitbandit.logs._features import Limits
from logitbandit.logs._impressions import (
    Impressions,
    ItemLists,
    Tally,
    read_eligible,
    report_unripe,
    times_for_order,
    user_codes,
)
from logitbandit.logs._messages import collecting_remarks, counted, listing, quoted, report
from logitbandit.logs._model import listed_items
from logitbandit.logs._options import Options
from logitbandit.logs._schema import Catalogue, Rows, Schema, Selection, is_retired
from logitbandit.logs._table import Column, Table, label_hashes, positions, spans

_OF_EACH_ROW = (
    "rows",
    "items",
    "values",
    "outcomes",
    "sizes",
    "propensities",
    "times",
    "periods",
    "amounts",
    "worth",
    "users",
)

_SAME_ITEMS = "taken to have had the same items on offer throughout"
_START_DISPERSION, _START_WEIGHT = 1.5, 4  # as in posterior/gamma.hpp


@dataclass(frozen=True)
class Record:
    log: Impressions
    schema: Schema
    shown: Catalogue  # the items that were on offer at some time
    availability: Availability | Eligibility
    has_propensities: bool  # without them, they are those of a uniform choice among the items
    rows: Indices  # in the log, where a row that counts its clicks gives two
    items: Indices
    values: Floats
    outcomes: Indices
    sizes: Floats | None
    propensities: Floats  # NaN in a row that can be learnt from but not judged by
    times: Floats | None
    periods: Indices
    amounts: Floats | None  # the mean of each row's events, or NaN
    worth: Floats | None  # each row's value and cost, if rewards are in money
    item_worth: Floats | None  # those of `shown`
    users: Indices | None  # numbered whatever the order of the rows
    dispersion: float  # of the single amounts that a report's totals hide, and else 0

    def __len__(self) -> int:
        return len(self.rows)

    @property
    def name(self) -> str:
        return self.log.table.name

    @property
    def origins(self) -> Indices:
        """Where each row stood in the source."""
        return self.log.table.origins[self.rows]

    @property
    def contexts(self) -> Floats:
        return self.values[:, self.schema.encoder.item_features :]

    @property
    def lists(self) -> ItemLists | None:
        """Of candidates, if the log has them. `periods` then has each row's."""
        return self.availability.lists if isinstance(self.availability, Eligibility) else None

    @property
    def impressions(self) -> Floats:
        """How many each row stands for."""
        return np.ones(len(self)) if self.sizes is None else self.sizes

    @property
    def is_counted(self) -> bool:
        """Whether rows stand for whole numbers of separate impressions."""
        return self.sizes is not None and not self.log.sampled and not (self.sizes % 1).any()

    @property
    def tally(self) -> Tally:
        draws = float(np.count_nonzero(self.outcomes)) if self.dispersion else np.inf
        return Tally(slice(None), self.outcomes, self.sizes, self.amounts, draws)

    @cached
    def sample(self) -> Sample:
        pays = np.array(self.schema.outcomes.rewards)
        events = (self.outcomes != self.schema.outcomes.nothing).astype(float)
        gross = pays[self.outcomes] * (1 if self.amounts is None else np.nan_to_num(self.amounts))
        least, most = pays.min(), pays.max() if self.amounts is None else gross.max()
        plain = Sample(gross, events, float(least), float(most), self.sizes, self.log.sampled)
        if self.users is not None:
            plain = replace(plain, users=pd.factorize(self.users)[0])
        if self.worth is None or self.item_worth is None:
            return plain
        gross, (values, costs) = (
            gross * self.worth[:, 0],
            np.vstack([self.worth, self.item_worth]).T,
        )
        least, most = (values * least - costs).min(), (values * most - costs).max()
        if least == most:
            raise ValueError(f"every choice earns {most:g} in {self.name}; there is none to judge")
        sample = replace(
            plain, rewards=gross - self.worth[:, 1], least=float(least), most=float(most)
        )
        if self.amounts is None:
            return sample
        # The amount of a typical unit of the variance. For equal amounts it is that amount.
        large = sample.mean(gross**3) / (sample.mean(gross**2) or 1)
        hidden = self.dispersion * gross**2 * np.maximum(1 - 1 / self.impressions, 0)
        return replace(sample, large=max(large, sample.least), hidden=hidden)

    @property
    def independent_draws(self) -> Floats:
        """How many each row is at least, since a user may keep one item throughout."""
        draws = self.sample.draws
        return draws if self.users is None else draws / np.bincount(self.users, draws)[self.users]

    @property
    def mean_amount(self) -> float:
        paid = self.outcomes > 0
        if self.amounts is None:
            return 1.0
        return float(np.average(self.amounts[paid], weights=self.impressions[paid]))

    def split(self, rows: Indices, sizes: Floats, generator: np.random.Generator) -> "Record":
        """Parts of these rows, with these numbers of impressions.

        A total is shared out as that of gamma amounts would be, so that the parts are independent.
        """
        parts = replace(self.select(rows), sizes=sizes)
        if parts.amounts is None or not self.dispersion:
            return parts
        draws = np.maximum(generator.gamma(sizes / self.dispersion), np.finfo(float).tiny)
        shares = draws / np.bincount(rows, draws)[rows]
        return replace(parts, amounts=parts.amounts * self.impressions[rows] * shares / sizes)

    @cached
    def strata(self) -> Strata:
        return Strata.of(self.schema.encoder, self.contexts, len(self.shown.names))

    @cached
    def offers(self) -> csr_array:
        """1 for each item on offer, in a row for each period."""
        if self.lists is not None:
            return csr_array(self.lists.members * 1.0)
        periods = np.arange(self.periods.max() + 1)
        offered = [own for own, _ in self.availability.by_period(periods)]
        items, ends = np.concatenate(offered), spans(np.array(list(map(len, offered))))
        return csr_array((np.ones(len(items)), items, ends), (len(periods), len(self.shown.names)))

    def unevenness(self) -> str:
        """Evidence that the items were not shown uniformly, as a phrase; empty if there is none."""
        rows = self.items, self.contexts, self.impressions, self.independent_draws
        return unevenness(self.strata, self.shown.names, *rows, self.periods, self.offers)

    def select(self, rows: Indices) -> "Record":
        arrays = {name: getattr(self, name) for name in _OF_EACH_ROW}
        kept: dict[str, Any] = {
            name: array[rows] for name, array in arrays.items() if array is not None
        }
        return replace(self, **kept)

    @property
    def judged_rows(self) -> Indices:
        return np.flatnonzero(~np.isnan(self.propensities))

    def in_standard_order(self) -> "Record":
        """By time and then by content, so that no trace is left of how the file was sorted."""
        money = self.amounts, *(() if self.worth is None else self.worth.T)
        keys = (
            self.periods,
            self.users,
            *money,
            self.sizes,
            self.propensities,
            self.outcomes,
            *self.values.T,
            self.items,
            self.times,
        )
        return self.select(np.lexsort([key for key in keys if key is not None]))


def require_items(table: Table, schema: Schema) -> None:
    if schema.item is None:
        raise ValueError("evaluation needs to know what else could be shown; set the `item` option")
    if not len(table):
        raise ValueError(f"{table.name} has no rows; evaluation needs at least one")


def checked_record(schema: Schema, log: Impressions, rows: Rows, times: Floats | None) -> Record:
    """With any propensities and users as the checks find them."""
    require_items(log.table, schema)
    evidence = checked(Evidence.of(Call.EVALUATE, schema, log, rows, times), Stage.COLUMNS)
    return read_record(schema, checked(evidence, Stage.LEARNT).log, rows, times)


def read_record(
    schema: Schema,
    log: Impressions,
    rows: Rows,
    times: Floats | None,
    with_propensities: bool = True,
) -> Record:
    report_unripe(log, schema.outcomes.nothing)
    order = np.argsort(np.array(rows.shown.names, dtype=object))
    shown = rows.shown.select(order)
    items, given = (
        np.argsort(order)[rows.items],
        read_propensities(log) if with_propensities else None,
    )
    availability: Availability | Eligibility
    if (eligible := log.roles[ELIGIBLE]) is None:
        shown, availability, periods = _inferred_offers(
            schema, log, shown, items, rows, given, times
        )
    else:
        shown, availability, periods = _listed_offers(schema, log.table[eligible], shown, items)
    counts = availability.counts(periods)
    is_exact = eligible is not None  # and else the counts are estimates
    chances = (
        1 / counts if given is None else unrounded(given, counts if is_exact else len(shown.names))
    )
    whole = Record(
        log=log,
        schema=schema,
        shown=shown,
        availability=availability,
        has_propensities=given is not None,
        rows=np.arange(len(log)),
        items=items,
        values=rows.values,
        outcomes=log.outcomes,
        sizes=None,
        propensities=chances,
        times=times,
        periods=periods,
        amounts=None,
        worth=schema.worth_of(rows),
        item_worth=schema.worth_of(shown),
        users=_users_of(log),
        dispersion=0 if log.amounts is None else _checked_amounts(log, schema, items),
    )
    tally = log.tally()
    parts = whole if isinstance(tally.rows, slice) else whole.select(tally.rows)
    return replace(parts, outcomes=tally.outcomes, sizes=tally.weights, amounts=tally.amounts)


def _inferred_offers(
    schema: Schema,
    log: Impressions,
    shown: Catalogue,
    items: Indices,
    rows: Rows,
    given: Floats | None,
    times: Floats | None,
) -> tuple[Catalogue, Availability, Indices]:
    """The items that were ever on offer, which of them were when, and each row's period."""
    if (eligible := schema.roles[ELIGIBLE]) is not None:
        report(
            f"{log.table.name} has no column {quoted(eligible)}, so its rows' candidates are not "
            "known, and any item may be chosen; else set `eligible`"
        )
    unshown = unshown_items(schema, shown)
    if unshown.names and given is not None and leave_room(given, items, rows.contexts):
        shown = shown.merged(unshown)
    chances = np.full(len(log), np.nan) if given is None else unrounded(given, len(shown.names))
    availability, periods = find_availability(items, times, log.draws, chances)
    if len(availability.absent):
        names = listing(shown.names[at] for at in np.unique(availability.absent))
        time = quoted(log.roles[TIME] or "")
        report(
            f"{log.table.name} lacks {names} for long stretches of {time}, "
            "so they count as not on offer then, and the result is that of a policy without them"
        )
    return shown, replace(availability, items=len(shown.names)), periods


def _listed_offers(
    schema: Schema, column: Column, shown: Catalogue, items: Indices
) -> tuple[Catalogue, Eligibility, Indices]:
    """A candidate counts even if it was never shown, or the log's luck would steer the policy."""
    lists, codes = read_eligible(column, [*shown.names, *schema.catalogue.names])
    if (lacking := lists.among(shown.names).places(codes, items) < 0).any():
        own = quoted(schema.item or "")
        raise column.fault(lacking, f"without the row's own {own}; list it too, spelt alike")
    if others := lists.strangers(shown.names):
        shown = shown.merged(listed_items(schema, others, column))
    if blank := column.table.count(lists.blank[codes]):
        report(
            f"{column.table.name}: {quoted(column.name)} is empty in {counted(blank, 'row')}, "
            "where every item counts as a candidate"
        )
    return shown, Eligibility(lists.among(shown.names)), codes


def _users_of(log: Impressions) -> Indices | None:
    if (name := log.roles[USER]) is None:
        return None
    column = log.table[name]
    keys = np.append(label_hashes(column.labels[1]), np.arange(len(log), dtype=np.uint64))
    return np.unique(keys[user_codes(column)], return_inverse=True)[1]


def _checked_amounts(log: Impressions, schema: Schema, items: Indices) -> float:
    """Reports what spoils their intervals, and returns the dispersion that totals hide."""
    assert log.amounts is not None
    table, name = log.table, quoted(schema.roles[AMOUNT] or schema.outcomes.column)
    if not (paid := log.amounts > 0).any():
        raise ValueError(f"{table.name} has no {name} above 0; evaluation needs a longer log")
    amounts, events = log.amounts[paid], log.positives[paid]
    own = np.unique(items[paid], return_inverse=True)[1]
    ratios = amounts / (np.bincount(own, events * amounts) / np.bincount(own, events))[own]
    draws = log.draws[paid] if log.clicks is None else np.ones(len(amounts))
    tail = core.Tail(ratios, draws)
    if tail.is_heavy or tail.outliers or core.Tail(amounts, events).outliers:
        report(
            f"{table.name}: a few amounts of {name} make much of the total, so the intervals may "
            "be too narrow; to conclude from them, cap the amounts at a size that you care about"
        )
    if log.clicks is None:
        return 0.0
    freedom = len(amounts) - own.max() - 1
    if freedom < _START_WEIGHT and events.max() > 1:
        report(
            f"{table.name}: so few totals of {name} cannot show how much single amounts vary, so "
            "the intervals rest on a guess; to measure it, give a row for each day or each order"
        )
    pearson = float(events @ (ratios - 1) ** 2)
    return float((_START_WEIGHT * _START_DISPERSION + pearson) / (_START_WEIGHT + freedom))


def leaks_in(log: Impressions, schema: Schema) -> dict[str, str]:
    """Each column is judged as `fit` would, whether or not the model has it."""
    leaks, limits = Leaks(log, schema.outcomes, schema.item), Limits(True, schema.outcomes.count)
    selection = Selection(log, None, schema.item, schema.outcomes.column, Options(), limits, leaks)
    with collecting_remarks():
        selection.screen()
    return leaks.found


def unshown_items(schema: Schema, shown: Catalogue) -> Catalogue:
    """Those that the model would offer."""
    known = schema.catalogue.names
    unshown = (positions(known, shown.names) < 0) & ~is_retired(schema, known)
    return schema.catalogue.select(np.flatnonzero(unshown))


def times_of(log: Impressions, insist: bool, otherwise: str = _SAME_ITEMS) -> Floats | None:
    """`otherwise` says what happens to a log whose times are not known."""
    if log.times is not None:
        return log.times
    if otherwise == _SAME_ITEMS and log.roles[ELIGIBLE] is not None:
        otherwise = "taken to be of one moment"
    return times_for_order(log.table, log.roles[TIME], insist, otherwise)
