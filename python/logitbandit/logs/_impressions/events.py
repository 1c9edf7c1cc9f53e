"""Event ids: an impression that is logged twice, and clicks that come in a table of their own."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from logitbandit._roles import AMOUNT, EVENT, POSITION
from logitbandit._types import Floats, Indices
from logitbandit.logs._impressions.delays import earliest
from logitbandit.logs._impressions.impressions import Impressions
from logitbandit.logs._impressions.money import joined_amounts, listed_amounts
from logitbandit.logs._impressions.names import is_identifier, is_unnamed, usually_named
from logitbandit.logs._impressions.outcomes import Outcomes
from logitbandit.logs._messages import collecting_remarks, counted, listing, quoted, report
from logitbandit.logs._table import Column, Table, folded, is_time, label_key, row_codes, words

_OUTCOME = re.compile(
    r"(is_|has_)?(reward|click(s|ed)?|label|outcome|success|conver(sion|ted)|value|y)"
)
_OF_RECORD = ("offset", "seq", "sequence")
_LEAST_DISTINCT = 0.2  # of the rows; fewer ids name kinds of event, or concerts
_MOST_CONFLICTS = 0.1  # of the repeats, whose other cells differ from the first row's


def guess_event(log: Table, item: str | None, reward: str, free: Sequence[str]) -> str | None:
    # Beside an impression's id, an event's is that of one record: a view, or a click.
    for name in sorted(usually_named(EVENT, free), key=lambda name: "event" in words(name)):
        firsts, conflicts = repeated_rows(log, name, item, reward)
        repeats = np.count_nonzero(firsts != np.arange(len(log)))
        distinct = len(log) - repeats >= _LEAST_DISTINCT * len(log)
        if distinct and conflicts <= _MOST_CONFLICTS * repeats:
            return name
        report(
            f"{log.name}: rows that share {quoted(name)} do not look like repeats, so each counts; "
            "if it names one impression, put it in the `event` option, and else in `exclude`"
        )
    return None


def repeated_rows(log: Table, event: str, item: str | None, reward: str) -> tuple[Indices, int]:
    """For each row the first of its impression, and how many rows contradict theirs."""
    firsts = _first_rows(log, event, item, reward)
    return firsts, _conflicts(log, firsts, np.flatnonzero(firsts != np.arange(len(log))), reward)


def merged_by(log: Impressions, name: str, item: str | None, outcomes: Outcomes) -> Impressions:
    """By an id that names impressions in this log, and may be a user's in the next."""
    with collecting_remarks():  # the caller says so
        merged = without_repeats(log.with_role(EVENT, name), item, outcomes)
    return replace(merged, roles=log.roles, had_repeats=True)


def shared_key(log: Table, clicks: Table, taken: Sequence[str | None]) -> str:
    """The event id, where only the table of clicks tells which column that is."""
    shared = [name for name in log.names if name in clicks and name not in taken]
    shared = [name for name in shared if not is_unnamed(name) and not is_time(log[name])]
    keys = [name for name in shared if is_identifier(name)] or shared
    if len(keys) != 1:
        raise ValueError(
            f"{log.name} and {clicks.name} share {listing(keys) or 'no id'}; give the id of an "
            "impression one name in both, and put it in the `event` option"
        )
    return keys[0]


def without_repeats(log: Impressions, item: str | None, outcomes: Outcomes) -> Impressions:
    """The fullest row of each impression, with the most telling outcome of any of its rows."""
    table, event = log.table, log.roles[EVENT]
    if event is None:
        return log
    codes, labels = table[event].labels
    if "" in labels:
        blank = counted(int((codes == labels.index("")).sum()), "row")
        report(f"{table.name}: {quoted(event)} is empty in {blank}, each of which counts")
    firsts = _first_rows(table, event, item, outcomes.column)
    repeats = np.flatnonzero(firsts != np.arange(len(log)))
    if not len(repeats):
        return log
    differ = _conflicts(table, firsts, repeats, outcomes.column)
    report(
        f"{table.name}: {counted(len(repeats), 'row')} repeat an earlier {quoted(event)}, first "
        f"row {table.frame.index[repeats[0]]}, and count with it as one impression"
        + (f"; {differ:,} of them differ from it in other cells" if differ else "")
    )
    firsts = _fullest_rows(table, firsts, outcomes.column)
    merged = outcomes.most_telling(firsts, log.outcomes, log.outcomes)
    clicks = None if log.clicks is None else log.clicks.copy()
    if clicks is not None:
        np.maximum.at(clicks, firsts, clicks)
        clicks = np.minimum(clicks, table.row_weights)
    if log.stamps is not None:
        log = replace(log, stamps=earliest(log.stamps, firsts, log.stamps))
    if log.amounts is not None:
        log = replace(log, amounts=joined_amounts(log, log.amounts, firsts))
    return replace(log, outcomes=merged, clicks=clicks).select(firsts == np.arange(len(log)))


def with_clicks(
    log: Impressions, clicks: Table, item: str | None, outcomes: Outcomes, times: Floats | None
) -> Impressions:
    """Gives each impression the outcome that `clicks` has for it. Repeats must be gone."""
    table, event = log.table, log.roles[EVENT] or ""
    keys = [name for name in (event, item or log.roles[POSITION]) if name in clicks]
    if event not in keys:
        clicks[event]  # raises, with the names that it has
    if keys == [event] and log.roles[POSITION] in clicks:
        keys.append(log.roles[POSITION])
    ours, theirs = _joint_codes(table, clicks, [name for name in keys if name is not None])
    counts = np.bincount(ours, minlength=theirs.max(initial=0) + 1)
    if (counts[theirs] > 1).any():
        raise clicks[event].fault(
            counts[theirs] > 1,
            f"which has several rows in {table.name}; add the item's column to tell them apart",
        )
    matched = counts[theirs] == 1
    if not matched.all():
        first = clicks.frame.index[int(matched.argmin())]
        report(
            f"{clicks.name}: {counted(int((~matched).sum()), 'row')} of {len(clicks):,} match no "
            f"impression in {table.name}, first row {first}, and are left out; send each click "
            f"with its impression, and spell {listing(filter(None, keys))} alike in both"
        )
    rows = np.empty(len(counts), dtype=np.intp)
    rows[ours] = np.arange(len(ours))
    amount = outcomes.column if outcomes.are_amounts else log.roles[AMOUNT]
    _refuse_unread_outcomes(clicks, table, outcomes.column, amount)
    observed = outcomes.read_listed(clicks)
    if amount is not None and (amount in clicks or amount not in table):
        brought = listed_amounts(clicks, amount, observed)[matched]
        totals = np.bincount(rows[theirs[matched]], brought, len(log)).astype(float)
        log = replace(log, amounts=totals if log.amounts is None else np.fmax(totals, log.amounts))
    observed = observed[matched]
    if log.stamps is not None and times is not None:
        listed = np.column_stack([times * np.nan, times])[matched]
        log = replace(log, stamps=earliest(log.stamps, rows[theirs[matched]], listed))
    return replace(
        log, outcomes=outcomes.most_telling(rows[theirs[matched]], observed, log.outcomes)
    )


def _first_rows(log: Table, event: str, item: str | None, reward: str) -> Indices:
    """For each row, the first of the same impression. The items of a slate are different ones."""
    codes, labels = log[event].labels
    if "" in labels:
        codes = np.where(codes == labels.index(""), len(labels) + np.arange(len(log)), codes)
    if len(labels) == len(log):
        return np.arange(len(log))
    parts = (
        [log[item].labels[0]] if item else [column.codes for column in _described_by(log, reward)]
    )
    keys = row_codes(np.column_stack([codes, *parts]))
    return np.unique(keys, return_index=True)[1][keys]


def _fullest_rows(log: Table, firsts: Indices, reward: str) -> Indices:
    """For each row, the first of its impression with the fewest blanks. A click's has many."""
    blanks = sum(map(_is_empty, _described_by(log, reward)), np.zeros(len(log)))
    order = np.lexsort((blanks, firsts))
    leaders = order[np.flatnonzero(np.diff(firsts[order], prepend=-1))]
    fullest = np.empty(len(firsts), dtype=np.intp)
    fullest[firsts[leaders]] = leaders
    return fullest[firsts]


def _conflicts(log: Table, firsts: Indices, repeats: Indices, reward: str) -> int:
    """How many repeats contradict their first row in something that describes the impression."""
    differ = np.zeros(len(repeats), dtype=bool)
    for column in _described_by(log, reward) if len(repeats) else ():
        of_record = len(column.distinct) == len(log) and (
            is_identifier(column.name) or words(column.name) in _OF_RECORD
        )
        of_record |= reward in log and column.follows(log[reward])
        if not of_record:
            earlier, empty = firsts[repeats], _is_empty(column)
            unequal = column.codes[repeats] != column.codes[earlier]
            differ |= unequal & ~empty[repeats] & ~empty[earlier]
    return int(differ.sum())


def _is_empty(column: Column) -> NDArray[np.bool_]:
    cells = column.distinct
    blank = [isinstance(cell, str) and not cell for cell in cells] if cells.dtype == object else []
    return np.isin(column.codes, [*np.flatnonzero(blank), len(cells)])


def _refuse_unread_outcomes(clicks: Table, log: Table, reward: str, amount: str | None) -> None:
    """A table that lists non-clicks too must not be read as all clicks."""
    others = [name for name in clicks.names if name not in log and not is_unnamed(name)]
    others = [name for name in others if name != amount and not is_time(clicks[name])]
    for name in others if reward not in clicks else ():
        values = clicks[name].parsed[0]
        if (len(others) == 1 or _OUTCOME.fullmatch(words(name))) and (values == 0).any():
            raise clicks[name].fault(
                values[clicks[name].codes] == 0,
                f"yet every row counts as a click; if that column is the outcome, name it "
                f"{quoted(reward)} or fit with it in the `reward` option, and else remove it",
            )


def _described_by(log: Table, reward: str) -> list[Column]:
    names = [name for name in log.names if not is_unnamed(name)]
    columns = [log[name] for name in names if reward not in log or log[name] is not log[reward]]
    return [column for column in columns if not is_time(column)]


def _joint_codes(log: Table, clicks: Table, keys: Sequence[str]) -> tuple[Indices, Indices]:
    """Equal codes for equal keys. An empty key matches nothing."""
    columns = []
    for place, key in enumerate(keys):
        (ours, our_labels), (theirs, other) = log[key].labels, clicks[key].labels
        labels = np.array(list(map(label_key, [*our_labels, *other])), dtype=object)
        joint = pd.factorize(np.array(list(map(folded, labels)), object) if place else labels)[0]
        codes = np.concatenate([joint[ours], joint[len(our_labels) + theirs]])
        blank = np.isin(codes, joint[labels == ""])
        columns.append(np.where(blank, -1 - np.arange(len(codes)), codes))
    joined = row_codes(np.column_stack(columns))
    return joined[: len(log)], joined[len(log) :]
