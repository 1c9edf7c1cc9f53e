"""Columns of money: the amount that an event brought, and a value or cost known beforehand."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from logitbandit._roles import AMOUNT, COST, TIME, TRIALS, VALUE, Role
from logitbandit._types import Floats, Indices
from logitbandit.logs._impressions import counts
from logitbandit.logs._impressions.impressions import Impressions, Roles
from logitbandit.logs._impressions.names import is_identifier, is_unnamed
from logitbandit.logs._impressions.timing import times_for_order
from logitbandit.logs._messages import collecting_remarks, counted, quoted, report
from logitbandit.logs._table import Column, Table, is_time, row_codes, words

WORTH = VALUE, COST  # the two columns of an array of `worth`
_LARGEST = 1e15  # a double then still holds whole units
_STRAY_SHARE = 0.1  # of the events, up to which one other number among 0 and 1 is a fault
_LARGEST_CODE = 10
_TELLING_ROWS = 10
_MANY_TRIALS = 20
_CHANGING_SHARE = 0.5  # of an item's later rows in a report, from which they may hold totals
_CHANGES_AN_ITEM = 3  # a sale that comes and goes makes two
_ERRATIC_RATIO = 0.25


def read_money(column: Column, noun: str) -> Floats:
    """NaN where a cell is empty."""
    numbers = column.numbers()
    if (numbers < 0).any():
        remedy = "take a refund off its order" if noun == "an amount" else "correct it"
        raise column.fault(numbers < 0, f"but {noun} cannot be negative; {remedy}")
    if (numbers > _LARGEST).any():
        raise column.fault(numbers > _LARGEST, f"beyond {_LARGEST:g}; correct it")
    return numbers + 0.0  # without -0


def holds_amounts(reward: Column, free: Sequence[str]) -> bool:
    """Whether a reward has numbers other than those of clicks, or of a report that counts them."""
    head = reward.table.head_sample[reward.name]
    if (trials := counts.guess_trials(head, free)) is not None:
        clicks, shown = counts.as_counts(head), counts.as_counts(head.table[trials])
        exceeds = 2 * (clicks > shown).sum() > (clicks > 0).sum()  # as spend does, beside visits
        if not exceeds or TRIALS.usual_names[0].fullmatch(words(trials)):
            return False
    values, unreadable = reward.parsed
    rows = np.bincount(reward.codes, reward.table.repeats, len(values))
    others, events = (values > 0) & (values != 1), rows[values > 0].sum()
    if not others.any() or rows[unreadable].sum() > events:
        return False
    if others.sum() == 1 and rows[others].sum() <= _STRAY_SHARE * events and (values == 0).any():
        return False
    # Clicks by name and beyond any grade lack only their trials, which reading them will say.
    are_counts = words(reward.name) in ("click", "clicks") and values[others].max() > _LARGEST_CODE
    return not (are_counts and _possible_trials(head, free))


def report_ambiguity(reward: Column, free: Sequence[str]) -> None:
    """For a reward that was taken for amounts unasked."""
    values = reward.parsed[0][reward.parsed[0] > 0]
    if values.max() <= 1:
        doubt = "if they are rates, give the clicks, with their impressions in `trials`"
    elif values.max() <= _LARGEST_CODE and not (values % 0.5).any():
        doubt = (
            "if they are codes or grades, say what each is worth in `rewards`; if they count "
            "clicks, put the impressions in `trials`"
        )
    elif trials := _possible_trials(reward.table.head_sample[reward.name], free):
        doubt = f"if they count clicks among {quoted(trials)}, put that in `trials`"
    else:
        return
    report(
        f"{reward.table.name}: took {quoted(reward.name)} for amounts, so a row earns its number; "
        f"{doubt}; and else confirm it with `amount`"
    )


def _possible_trials(reward: Column, free: Sequence[str]) -> str | None:
    """A column of whole numbers that the reward's never exceed."""
    log, clicks = reward.table, np.nan_to_num(reward.parsed[0][reward.codes])
    for name in () if (clicks % 1).any() else free:
        if name not in log or is_identifier(name) or is_unnamed(name) or is_time(log[name]):
            continue
        if counts.whole_numbers(log[name]) is not None:
            shown = counts.as_counts(log[name])
            if (shown >= clicks).all():
                return name
    return None


def check_totals(reward: Column, free: Sequence[str], weight: str | None) -> None:
    """A report's revenue would pass for single amounts, with an event in nearly every row."""
    log, paid = reward.table, reward.numbers() > 0
    is_weighted = weight is not None and weight in log
    for name in [weight or ""] if is_weighted else free:
        if not any(usual.fullmatch(words(name)) for usual in TRIALS.usual_names[:2]):
            continue
        if (shown := counts.whole_numbers(log[name])) is None or not len(shown):
            continue
        weights = np.nan_to_num(counts.as_counts(log[name])) if is_weighted else None
        if np.median(shown) < _MANY_TRIALS or np.average(paid, weights=weights) <= 1 / 2:
            continue
        if not is_weighted and np.nanmax(reward.numbers()) <= 1:
            raise ValueError(
                f"{log.name} seems a report, whose {quoted(reward.name)} is a rate over its "
                f"{quoted(name)}; put the count that it was made from, such as the clicks or the "
                f"orders, in `reward`. If a row is one impression, put {quoted(name)} in `exclude`"
            )
        doubt = (
            f"{log.name} seems a report, whose {quoted(reward.name)} is a total over its "
            f"{quoted(name)}; put it in `amount`, and the number of orders in `reward`. "
        )
        if not is_weighted:
            raise ValueError(
                f"{doubt}If a row is one impression, put {quoted(name)} in `features` or `exclude`"
            )
        report(f"{doubt}With `weight`, each of a row's impressions has its whole amount")


def with_sound_amounts(log: Impressions, name: str | None, reward: str) -> Impressions:
    """Each event has its amount, and the other rows have NaN."""
    if name is None:
        return log
    table, happened = log.table, log.outcomes > 0
    amounts = np.full(len(log), np.nan) if log.amounts is None else log.amounts
    if log.clicks is not None and name in table and "%" in "".join(table[name].sample(5)):
        raise ValueError(
            f"{table.name}: {quoted(name)} holds percentages, but beside `trials` an amount is the "
            "row's total, such as its revenue; drop `amount`, or name that column"
        )
    if (stray := (amounts > 0) & ~happened).any():
        raise table[name].fault(
            stray, f"but {quoted(reward)} says that nothing happened; correct one of the two"
        )
    if (lacking := np.isnan(amounts) & happened).any():
        raise table[name].fault(
            lacking, "but every event needs its amount; fill it in, or hold the row until then"
        )
    return replace(log, amounts=np.where(happened, amounts, np.nan))


def own_amounts(reward: Column) -> Floats:
    """A join with the orders leaves the other rows empty. Beside zeros, a blank is not known."""
    amounts = read_money(reward, "an amount")
    if (blank := np.isnan(amounts)).any() and (amounts == 0).any():
        raise reward.fault(
            blank, "but every row needs its outcome; fill it in, or hold the row until it is known"
        )
    return amounts


def report_blanks(reward: Column) -> None:
    if blank := reward.table.count(np.isnan(reward.numbers())):
        report(
            f"{reward.table.name}: {quoted(reward.name)} is empty in {counted(blank, 'row')}, "
            "which count as 0; if their amounts are just not known, leave those rows out"
        )


def listed_amounts(clicks: Table, name: str, outcomes: Indices) -> Floats:
    """Of each row in a table of clicks. A row that repeats another in every cell adds nothing."""
    listed = Impressions(clicks, Roles(), outcomes, amounts=read_money(clicks[name], "an amount"))
    amounts = with_sound_amounts(listed, name, "its outcome").amounts
    assert amounts is not None
    cells = [clicks[each].codes for each in clicks.names if not is_unnamed(each)]
    firsts = np.unique(row_codes(np.column_stack(cells)), return_index=True)[1]
    return np.where(np.isin(np.arange(len(clicks)), firsts), np.nan_to_num(amounts), 0.0)


def joined_amounts(log: Impressions, amounts: Floats, firsts: Indices) -> Floats:
    """The total of each impression's rows, at the one that `firsts` gives for them all."""
    paid = np.flatnonzero(amounts > 0)
    np.fmax.at(totals := amounts.copy(), firsts, amounts)
    if log.clicks is not None or len(np.unique(firsts[paid])) == len(paid):
        return totals
    orders = np.unique(np.column_stack([firsts[paid], amounts[paid]]), axis=0)
    report(
        f"{log.table.name}: an impression's amounts add up if they differ, but equal ones count "
        "once; if those are separate orders, give the orders in `clicks`, each with its own id"
    )
    sums = np.bincount(orders[:, 0].astype(np.intp), orders[:, 1], len(totals))
    return np.where(sums > 0, sums, totals)


def read_worth(table: Table, roles: Roles) -> Floats:
    """Each row's value and cost, or NaN."""
    worth = np.full((len(table), len(WORTH)), np.nan)
    for place, role in enumerate(WORTH):
        if (name := roles[role]) is not None and name in table:
            worth[:, place] = read_money(table[name], f"a {role.name}")
    return worth


def with_sound_worth(log: Impressions, item: str | None) -> Impressions:
    """A value or a cost in a log must have been known beforehand, and be one impression's."""
    varying = []
    for role in WORTH:
        if (name := log.roles[role]) is None or name not in log.table or not len(log):
            continue
        _refuse_result(log, role, log.table[name])
        if item is None:
            continue
        series = _by_item(log, name, item)
        if log.clicks is not None:
            _report_totals(log.table[name], role, *series)
        elif _is_erratic(*series):
            varying.append(role)
    return replace(log, varying=tuple(varying))


def _refuse_result(log: Impressions, role: Role, column: Column) -> None:
    filled, happened = column.numbers() > 0, log.outcomes > 0
    chance = log.table.count(happened) / log.table.count()
    is_telling = log.table.count(filled) >= _TELLING_ROWS and chance < 1 / 2
    if is_telling and not (filled & ~happened).any():
        remedy = (
            f"put it in `{AMOUNT.name}`" if role is VALUE else "take it off the amount or value"
        )
        raise ValueError(
            f"{log.table.name}: {quoted(column.name)} is above 0 only where something happened, "
            f"but a {role.name} is known before the choice; {remedy}"
        )


def _by_item(log: Impressions, name: str, item: str) -> tuple[Floats, Indices]:
    """A column's numbers with their items: one item after another, each in order of time."""
    table = log.table.head_sample
    numbers, items = table[name].numbers(), table[item].labels[0]
    keys: list[Floats | Indices] = [items]
    if table is not log.table:  # only the merged rows are in order
        with collecting_remarks():  # those have had theirs
            times = times_for_order(table, log.roles[TIME], insist=False)
        keys = keys if times is None else [times, items]
    order = np.lexsort(keys)
    order = order[~np.isnan(numbers[order])]
    return numbers[order], items[order]


def _is_erratic(numbers: Floats, items: Indices) -> bool:
    """Whether an item's latest number says little of its next, by von Neumann's ratio.

    That is near 1 for a visitor's own worth, and near 0 for a margin that changes now and then.
    """
    steps = np.diff(numbers) * (np.diff(items) == 0)
    moving = len(np.unique(items[1:][steps != 0]))
    if np.count_nonzero(steps) < max(_TELLING_ROWS, _CHANGES_AN_ITEM * moving):
        return False
    means = np.bincount(items, numbers)[items] / np.bincount(items)[items]
    return bool(steps @ steps > _ERRATIC_RATIO * 2 * np.square(numbers - means).sum())


def _report_totals(column: Column, role: Role, numbers: Floats, items: Indices) -> None:
    """In a report. With a row for each item, a cost is mostly a total, and a value is not."""
    changes = np.diff(numbers)[np.diff(items) == 0] != 0
    if changes.mean() >= _CHANGING_SHARE if len(changes) else role is COST:
        unit = "impression" if role is COST else "event"
        report(
            f"{column.table.name}: {quoted(column.name)} is taken for the {role.name} of one "
            f"{unit}; if it is the row's total, divide it by the {unit}s"
        )
