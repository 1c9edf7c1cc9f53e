"""Is a row one impression, or a report's counts for one period?"""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from logitbandit import _thresholds
from logitbandit._roles import EVENT, TIME, TRIALS
from logitbandit._types import Floats, Indices
from logitbandit.logs._diagnostics.evidence import (
    FALSE_ALARM,
    Call,
    Reading,
    Sign,
    seconds_in,
    some_time,
)
from logitbandit.logs._impressions import (
    Impressions,
    is_unnamed,
    merged_by,
    repeated_rows,
)
from logitbandit.logs._messages import counted, quoted
from logitbandit.logs._table import Column, joint_codes

_TELLING = 10  # events, or pairs of rows that would differ in outcome
_NEARLY_ALL = 0.9
_STRAY_SHARE = 0.02  # of those pairs, which may differ though the others are copies
_LEAST_DISTINCT = 0.2  # of the rows, for an id of impressions
_MOST_COPIES = 4  # a larger common factor is more likely that of round numbers
_FEWEST_CELLS = 20  # distinct rows, for a common factor to be beyond chance in a balanced design
_LARGEST_SET, _FEWEST_SETS = 50, 20
_FEWEST_CLICKS = 5  # of a row or a series, for its rate to say anything
_FEWEST_STEPS, _LONG_SERIES = 6, 10
_MOST_RESETS = 0.2  # of the steps, as with totals for the month so far
_LEAST_SMOOTHNESS = 0.05  # a p-value, which with a short series suffices for a doubt
_MOST_REVISED = 0.05  # of the steps, in which a total falls a little
_LEAST_DISPERSION = 0.3  # of real increases; less shows clicks that were worked out from a rate
_FIRST_STEPS = 3  # a total that starts from nothing begins with at most this many next steps


def repeats(reading: Reading) -> Iterator[Sign]:
    """Rows that share an id and an item, and are copies, or a view and its click."""
    log, spec = reading.log, reading.spec
    reward, nothing = spec.outcomes.column, spec.outcomes.nothing
    if (event := log.roles[EVENT]) is not None:
        if reading.call is Call.CHECK:  # reading has merged them, and said so
            firsts = repeated_rows(reading.source, event, spec.item, reward)[0]
            if count := int((firsts != np.arange(len(firsts))).sum()):
                yield Sign(event, _repeating(count, event), "they count as one impression")
        return
    if log.roles.hold_counts or log.table.merger is not None:
        return
    happened = log.outcomes != nothing
    for column in reading.ids:
        if not len(log) / _LARGEST_SET <= len(column.distinct) <= len(log) - _TELLING:
            continue
        pairs = joint_codes([column.codes, _items(reading)], len(log)).max() + 1
        if not _LEAST_DISTINCT * len(log) <= pairs <= len(log) - _TELLING:
            continue
        firsts, conflicts = repeated_rows(log.table, column.name, spec.item, reward)
        later = np.flatnonzero(firsts != np.arange(len(log)))
        if _are_copies(reading, later, firsts[later]) and conflicts <= _STRAY_SHARE * len(later):
            detail = _repeating(len(later), column.name) + " and its outcome"
        elif _are_views_and_clicks(firsts, happened):
            detail = f"each event has a second row with its {quoted(column.name)}, as a view does"
        else:
            continue
        cure = partial(merged_by, name=column.name, item=spec.item, outcomes=spec.outcomes)
        remedy = "they now count as one; to undo that, put it in `exclude`"
        yield Sign(column.name, detail, remedy, cure)
        return


def _repeating(count: int, name: str) -> str:
    return f"{counted(count, 'row')} repeat an earlier {quoted(name)}"


def _items(reading: Reading) -> Indices:
    item, table = reading.spec.item, reading.log.table
    return np.zeros(len(table), dtype=np.intp) if item is None else table[item].labels[0]


def _are_copies(reading: Reading, later: Indices, firsts: Indices) -> bool:
    """Whether these pairs of rows agree in outcome, as many of them would not by chance."""
    log, items = reading.log, _items(reading)
    happened = log.outcomes != reading.spec.outcomes.nothing
    rates = (np.bincount(items, happened) / np.maximum(np.bincount(items), 1))[items[later]]
    expected = 2 * rates @ (1 - rates)
    differing = np.count_nonzero(log.outcomes[later] != log.outcomes[firsts])
    return bool(expected >= _TELLING and differing <= _STRAY_SHARE * expected)


def _are_views_and_clicks(firsts: Indices, happened: Indices) -> bool:
    views = np.bincount(firsts, ~happened, len(firsts))
    paired, events = np.count_nonzero(views[firsts[happened]]), happened.sum()
    is_single = np.count_nonzero(views) >= _NEARLY_ALL * views.sum()
    return bool(events >= _TELLING and paired >= _NEARLY_ALL * events and is_single)


def copies(reading: Reading) -> Iterator[Sign]:
    """Without an id: more rows are equal in every cell than chance allows."""
    log, reward = reading.log, reading.spec.outcomes.column
    if log.roles[EVENT] is not None or len(log) < _FEWEST_CELLS or reward not in log.table:
        return
    if (counts := log.table.repeats) is None:
        looked_at, rows, codes = _twins(reading)
        whole = joint_codes([codes, log.table[reward].codes[rows]], len(rows))
        keys = codes if log.clicks is None else whole
        firsts = rows[np.unique(keys, return_index=True)[1][keys]]
        later, firsts = rows[firsts != rows], firsts[firsts != rows]
        agree = len(later) >= _NEARLY_ALL * (len(rows) - codes.max(initial=-1) - 1)
        if agree and _are_copied(reading, looked_at, later, firsts):
            share = len(later) / len(looked_at)
            yield Sign("", f"{share:.0%} of its rows repeat another in every cell")
            return
        counts = np.bincount(whole if len(rows) == len(looked_at) else whole[:0])
    if len(counts) >= _FEWEST_CELLS and 1 < (factor := np.gcd.reduce(counts)) <= _MOST_COPIES:
        yield Sign("", f"each of its distinct rows is repeated a multiple of {factor} times")


def _twins(reading: Reading) -> tuple[Indices, Indices, Indices]:
    """The rows looked at, those that equal another but for the outcome, and the codes of those."""
    table = reading.log.table
    reward = table[reading.spec.outcomes.column]
    names = [name for name in table.names if name != reward.name and not is_unnamed(name)]
    rows = np.arange(len(table))
    if len(table) > _thresholds.CHECKED_ROWS and names:  # equal rows stay together
        widest = max((table[name] for name in names[:8]), key=lambda column: len(column.distinct))
        step = min(len(table) // _thresholds.CHECKED_ROWS, len(widest.distinct) // _FEWEST_CELLS)
        rows = np.flatnonzero(widest.codes % max(step, 1) == 0)
    codes, looked_at = np.zeros(len(rows), dtype=np.intp), rows
    for column in (table[name] for name in names):
        if not len(rows):
            break
        if len(column.distinct) > _FEWEST_CELLS or not reward.follows(column):  # else it is a leak
            codes = joint_codes([codes, column.codes[rows]], len(rows))
            twinned = np.bincount(codes)[codes] > 1
            rows, codes = rows[twinned], codes[twinned]
    return looked_at, rows, joint_codes([codes], len(rows))


def _are_copied(reading: Reading, looked_at: Indices, later: Indices, firsts: Indices) -> bool:
    log = reading.log
    if log.clicks is not None:  # two periods seldom have the same large counts
        telling = (log.clicks[later] >= _FEWEST_CLICKS).sum()
        return log.roles[TIME] is not None and bool(telling >= _MOST_COPIES)
    if log.roles.hold_counts or len(later) > (1 - _LEAST_DISTINCT) * len(looked_at):
        return False
    # A column that follows the outcome keeps pairs from differing, but sets the events apart.
    happened = log.outcomes != reading.spec.outcomes.nothing
    is_fair = 2 * happened[later].sum() * len(looked_at) >= happened[looked_at].sum() * len(later)
    return bool(is_fair) and _are_copies(reading, later, firsts)


def choice_sets(reading: Reading) -> Iterator[Sign]:
    """The rows of each id have exactly one event between them."""
    log = reading.log
    if log.roles.hold_counts or log.table.merger is not None:
        return
    happened = log.outcomes != reading.spec.outcomes.nothing
    event = log.roles[EVENT]
    for column in [*reading.ids, *([] if event is None else [log.table[event]])]:
        if len(column.distinct) * _LARGEST_SET < len(log):
            continue
        sizes, events = np.bincount(column.codes), np.bincount(column.codes, happened)
        sets, single = (sizes > 1).sum(), ((sizes > 1) & (events == 1)).sum()
        # By chance, at most half of them would.
        # Sessions that end at their first click include some of a single row.
        if (
            sets >= max(_FEWEST_SETS, (1 - _STRAY_SHARE) * len(sizes))
            and single >= (1 - _STRAY_SHARE) * sets
        ):
            yield Sign(column.name, f"each {quoted(column.name)} has exactly one row with an event")
            return


def running_totals(reading: Reading) -> Iterator[Sign]:
    """Counts that only grow, with rates that move less from row to row than new counts' would."""
    log = reading.log
    if log.clicks is None or log.table.merger is not None or len(log) <= _FEWEST_STEPS:
        return
    from scipy.special import chdtr  # slow to import

    shown, clicks = log.table.row_weights, log.clicks
    for now, before in _steps(reading):
        grown, gained = shown[now] - shown[before], clicks[now] - clicks[before]
        fits = (gained >= 0) & (gained <= grown)
        resets = ~fits & (2 * shown[now] < shown[before])
        revised, steps = (~fits & ~resets).sum(), len(now)
        is_growing = (grown[fits] > 0).sum() >= max(_FEWEST_STEPS, steps / 3)
        if is_growing and revised <= _MOST_REVISED * steps and resets.sum() <= _MOST_RESETS * steps:
            now, before, grown, gained = now[fits], before[fits], grown[fits], gained[fits]
            break
    else:
        return
    telling = (np.minimum(clicks, shown - clicks)[before] >= _FEWEST_CLICKS) & (grown > 0)
    earlier, count = (shown[before][telling], clicks[before][telling]), int(telling.sum())
    as_periods = _misfit(*earlier, shown[now][telling], clicks[now][telling])
    as_totals = _misfit(*earlier, grown[telling], gained[telling])
    smoothness = chdtr(count, as_periods) if count else 1.0
    starts = ~np.isin(before, now)
    from_nothing = shown[before[starts]].sum() <= _FIRST_STEPS * grown[starts].sum()
    is_long = count >= _LONG_SERIES * starts.sum()
    is_smooth = smoothness < FALSE_ALARM / 10 and as_totals >= _LEAST_DISPERSION * count
    trials, reward = log.roles[TRIALS] or "", reading.spec.outcomes.column
    detail = f"{quoted(trials)} and {quoted(reward)} keep growing, as running totals do"
    if is_smooth and not revised:
        remedy = (
            "each row now counts for its increase, and the first in full; give later logs the "
            "counts of each period"
        )
        yield Sign(trials, detail, remedy, partial(_increases, now=now, before=before))
    elif is_smooth or (from_nothing and (is_long or smoothness < _LEAST_SMOOTHNESS)):
        yield Sign(trials, detail)


def _misfit(shown: Floats, clicks: Floats, others: Floats, theirs: Floats) -> float:
    """The chi-squared of pairs of counts, if both of each pair have one rate."""
    rates = (clicks + theirs) / (shown + others)
    variances = rates * (1 - rates) * (1 / shown + 1 / others)
    return float((np.square(clicks / shown - theirs / others) / variances).sum())


def _steps(reading: Reading) -> Iterator[tuple[Indices, Indices]]:
    """Ways to pair each row with the one before it, of the same item and segment."""
    log, table = reading.log, reading.log.table
    columns = [table[name] for name in reading.free if name in table and not is_unnamed(name)]
    time = log.roles[TIME] or some_time(table, reading.free)
    seconds = None if time is None else seconds_in(log, time)
    segments = [column for column in columns if 1 < len(column.distinct) <= len(log) / 3]
    if seconds is None:
        words = [column.codes for column in segments if _is_text(column)]
        places = np.arange(len(log), dtype=float)
        keys = [_items(reading), joint_codes([_items(reading), *words], len(log))]
        yield from (_paired(series, sign * places) for series in keys for sign in (1, -1))
        return
    series, periods = _items(reading), np.unique(seconds, return_inverse=True)[1]
    cells = joint_codes([series, periods], len(log)).max() + 1
    for column in sorted(segments, key=lambda column: (not _is_text(column), len(column.distinct))):
        finer = joint_codes([series, column.codes], len(log))
        if (more := joint_codes([finer, periods], len(log)).max() + 1) > cells:
            series, cells = finer, more
    if cells >= _NEARLY_ALL * len(log):
        yield _paired(series, seconds)


def _is_text(column: Column) -> bool:
    return bool(column.distinct.dtype == object and column.parsed[1].any())


def _paired(series: Indices, times: Floats) -> tuple[Indices, Indices]:
    order = np.lexsort((times, series))
    same = np.diff(series[order]) == 0
    return order[1:][same], order[:-1][same]


def _increases(log: Impressions, now: Indices, before: Indices) -> Impressions:
    assert log.clicks is not None

    def of(totals: Floats) -> Floats:
        counts = totals.copy()
        counts[now] -= totals[before]
        return counts

    table, clicks, amounts = log.table.select(np.arange(len(log))), of(log.clicks), None
    table.weights = of(log.table.row_weights)
    if log.amounts is not None:
        sums = np.maximum(of(np.nan_to_num(log.amounts) * log.clicks), 0)
        amounts = np.divide(sums, clicks, out=np.full(len(log), math.nan), where=clicks > 0)
    outcomes = (clicks > 0).astype(np.intp)
    changed = replace(log, table=table, outcomes=outcomes, clicks=clicks, amounts=amounts)
    return changed.select(table.weights > 0)
