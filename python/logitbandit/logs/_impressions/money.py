"""Columns of money: the amount that an event brought, and a value or cost known beforehand."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from logitbandit._roles import AMOUNT, COST, TRIALS, VALUE, Role
from logitbandit._types import Floats, Indices
from logitbandit.logs._impressions import counts
from logitbandit.logs._impressions.impressions import Impressions, Roles
from logitbandit.logs._impressions.names import is_identifier, is_unnamed
from logitbandit.logs._messages import counted, quoted, report
from logitbandit.logs._table import Column, Table, is_time, row_codes, words

WORTH = VALUE, COST  # the two columns of an array of `worth`
_LARGEST = 1e15  # a double then still holds whole units
_STRAY_SHARE = 0.1  # of the events, up to which one other number among 0 and 1 is a fault
_LARGEST_CODE = 10
_TELLING_ROWS = 10
_MANY_TRIALS = 20
_CHANGING_SHARE = 0.5  # of an item's later rows, beyond which a value is the row's own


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


def refuse_totals(reward: Column, free: Sequence[str]) -> None:
    """A report's revenue would pass for single amounts, with an event in nearly every row."""
    log = reward.table
    for name in free if np.mean(reward.numbers() > 0) > 1 / 2 else ():
        if any(usual.fullmatch(words(name)) for usual in TRIALS.usual_names[:2]):
            shown = counts.whole_numbers(log[name])
            if shown is not None and len(shown) and np.median(shown) >= _MANY_TRIALS:
                raise ValueError(
                    f"{log.name} seems a report, whose {quoted(reward.name)} is a total over its "
                    f"{quoted(name)}; put it in `amount`, and the number of orders in `reward`. If "
                    f"a row is one impression, put {quoted(name)} in `features` or `exclude`"
                )


def with_sound_amounts(log: Impressions, name: str | None, reward: str) -> Impressions:
    """Each event has its amount, and the other rows have NaN."""
    if name is None:
        return log
    table, happened = log.table, log.outcomes > 0
    amounts = np.full(len(log), np.nan) if log.amounts is None else log.amounts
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


def read_worth(table: Table, roles: Roles) -> Floats:
    """Each row's value and cost, or NaN."""
    worth = np.full((len(table), len(WORTH)), np.nan)
    for place, role in enumerate(WORTH):
        if (name := roles[role]) is not None and name in table:
            worth[:, place] = read_money(table[name], f"a {role.name}")
    return worth


def check_worth(log: Impressions, item: str | None) -> None:
    """A value or a cost in a log must have been known beforehand, and be one impression's."""
    for role in WORTH:
        if (name := log.roles[role]) is not None and name in log.table and len(log):
            _refuse_result(log, role, log.table[name])
            if item is not None:
                _report_changes(log, role, log.table[name], log.table[item].labels[0])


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


def _report_changes(log: Impressions, role: Role, column: Column, items: Indices) -> None:
    known, pairs = items.max() + 1, row_codes(np.column_stack([items, column.codes])).max() + 1
    later = log.table.count() - known
    lead = f"{log.table.name}: {quoted(column.name)}"
    if role is COST and log.clicks is not None and pairs - known >= _CHANGING_SHARE * later:
        report(
            f"{lead} is taken for the cost of one impression; if it is the row's total, divide it "
            "by the impressions"
        )
    elif later >= _TELLING_ROWS and pairs - known > _CHANGING_SHARE * later:
        report(
            f"{lead} differs from row to row, and each item keeps only its latest; give it with "
            "each request, or for all items in `items`"
        )
