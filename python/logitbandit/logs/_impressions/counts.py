"""Rows that stand for many impressions: trials, counts and sampling weights, and their columns."""

import re
from collections.abc import Iterator, Sequence

import numpy as np

from logitbandit import _thresholds
from logitbandit._checks import MAX_WEIGHT
from logitbandit._roles import TRIALS, WEIGHT
from logitbandit._types import Floats, Indices
from logitbandit.logs._impressions.names import is_unnamed
from logitbandit.logs._messages import quoted, report
from logitbandit.logs._table import Column, Table, as_number, row_codes, words

_GROUPED = re.compile(r"0|[1-9]\d{0,2}(?:[.,]\d{3})*")
_ANY_WEIGHT = re.compile(r"(.*_)?(weights?|w|wt|wgt)|.*weight")

_TRIALS, _OTHER_TRIALS, _COUNT, _OTHER_COUNT = TRIALS.usual_names
_SAMPLING, _WEIGHT = WEIGHT.usual_names
_ANY_COUNT = re.compile(r"(.*_)?(count|cnt|records|events)|(n|num|count|total)_.+|f\d+_|_col\d+")
_MANY_TRIALS, _FEW_DOUBLES = 50, 3
_TELLING_TWINS = 4
_TWINNED = 0.3  # of the rows with an event, for a table to be taken for counts by outcome


def _is_named_as_weight(name: str) -> bool:
    return bool(_ANY_WEIGHT.fullmatch(words(name)))


def as_counts(column: Column) -> Floats:
    """Each row's number. A count is whole, so 1,234 and 1.234 are thousands."""
    if column.distinct.dtype == object and not _is_named_as_weight(column.name):
        texts = column.texts
        written = all(isinstance(cell, str | int) for cell in column.distinct)
        padded = all(text.endswith(".000") for text in texts)  # as a float is
        if written and not padded and all(map(_GROUPED.fullmatch, texts)):
            return np.array([float(re.sub("[.,]", "", text)) for text in texts])[column.codes]
    return column.numbers()


def read_counts(column: Column, noun: str) -> Floats:
    numbers = as_counts(column)
    if np.isnan(numbers).any():
        raise column.fault(np.isnan(numbers), f"but every row needs its {noun}; fill it in")
    if (numbers < 0).any():
        raise column.fault(numbers < 0, f"but a {noun} cannot be negative; correct it")
    if (numbers > MAX_WEIGHT).any():
        raise column.fault(numbers > MAX_WEIGHT, f"beyond {MAX_WEIGHT:g}; split the row")
    return numbers


def read_clicks(column: Column, trials: Column) -> tuple[Floats, Floats]:
    """Each row's clicks and trials."""
    clicks, shown = read_counts(column, "number of clicks"), read_counts(trials, "number of trials")
    if (clicks > shown).any():
        raise column.fault(
            clicks > shown,
            f"more than its {quoted(trials.name)}; correct one of the two, or if it is money, put "
            "it in `amount` and the orders in `reward`",
        )
    if (clicks % 1).any() and (clicks.max() <= 1 or "%" in "".join(column.sample())):
        raise column.fault(
            clicks % 1 > 0, "which looks like a rate; with `trials`, give the number of clicks"
        )
    return clicks, shown


def guess_trials(reward: Column, free: Sequence[str]) -> str | None:
    """A column with a usual name, if the reward counts clicks and so needs one."""
    clicks = whole_numbers(reward)
    if clicks is None or not len(clicks):
        return None
    log, several = reward.table, clicks.max() > 1
    for pattern in (_TRIALS, _OTHER_TRIALS, _COUNT, _OTHER_COUNT) if several else (_TRIALS,):
        found = [name for name in free if pattern.fullmatch(words(name))]
        found = [name for name in found if whole_numbers(log[name]) is not None]
        if len(found) == 1 and (several or _is_sparse_report(reward, log[found[0]])):
            return found[0]
    return None


def _is_sparse_report(clicks: Column, trials: Column) -> bool:
    """No row has two clicks, so `trials` might as well number the rounds or count earlier views."""
    shown, hits = as_counts(trials), as_counts(clicks)
    doubles = len(hits) * hits.mean() ** 2 / 2  # the rows that would have two clicks in a report
    large = np.median(shown) >= _MANY_TRIALS and (shown >= hits).all() and doubles < _FEW_DOUBLES
    return bool(large and _is_plural(clicks.name) and _is_plural(trials.name))


def guess_weight(
    log: Table, reward: str, is_click: bool, are_amounts: bool, free: Sequence[str]
) -> str | None:
    """A name alone is not enough for a count: `count` and `weight` may describe a visitor."""
    if found := next((name for name in free if _SAMPLING.fullmatch(words(name))), None):
        return found
    clicks = whole_numbers(log[reward]) if is_click and reward in log else None
    if clicks is not None and clicks.max(initial=0) > 1:
        return None  # it lacks its trials, which reading the reward will say
    for name in filter(is_plain_weight, free):
        if name in log and _amounts(log[name]) is not None and _follows(log[name], log, reward):
            return name
    log, doubtful = log.head_sample, []
    for name, likely, possible, numbers in _possible_counts(log, reward, free):
        twins = None if are_amounts else _twins(log, name, reward)  # all amounts differ
        if twins and (likely or possible):
            return name
        lone = twins == 0 and bool(_OTHER_COUNT.fullmatch(words(name)))
        if (likely or lone or (twins or 0) >= _TELLING_TWINS) and numbers.max() > 1:
            doubtful.append(name)
    for name in doubtful:
        report(
            f"{log.name}: each row counts once; if {quoted(name)} says how many impressions it "
            "stands for, put it in the `weight` option, or in `trials` if the reward counts their "
            "clicks; else put it in `features` or `exclude`"
        )
    return None


def may_be_grouped(head_sample: Table, reward: str, free: Sequence[str]) -> bool:
    """Whether a large log's first rows may be counts by outcome, whose twins mostly come later."""
    if reward not in head_sample:
        return False
    one_outcome = len(head_sample[reward].labels[1]) < 2
    for name, likely, possible, numbers in _possible_counts(head_sample, reward, free):
        twins = _twins(head_sample, name, reward, least=0)
        is_sorted = one_outcome and (likely or possible) and np.ptp(numbers) > 0
        if twins is not None and (twins >= _TELLING_TWINS or is_sorted):
            return True
    return False


def is_plain_weight(name: str) -> bool:
    return bool(_WEIGHT.fullmatch(words(name)))


def _possible_counts(
    log: Table, reward: str, free: Sequence[str]
) -> Iterator[tuple[str, bool, bool, Floats]]:
    """Columns that could be counts, whether the name makes that likely or possible, and cells."""
    for name in free:
        key = words(name)
        likely = any(pattern.fullmatch(key) for pattern in (_TRIALS, _COUNT, _WEIGHT))
        likely |= bool(_OTHER_TRIALS.fullmatch(key)) and _is_plural(reward)
        possible = any(
            pattern.fullmatch(key) for pattern in (_OTHER_COUNT, _OTHER_TRIALS, _ANY_COUNT)
        )
        # A query puts its count last.
        may_count = (likely or possible or name in log.names[-2:]) and not log.is_dated(name)
        # A column of ids is slow to read, and its first cells show what it is.
        may_count = may_count and not _is_text(log.select(np.arange(min(len(log), 5)))[name])
        if may_count and (numbers := _amounts(log[name])) is not None:
            yield name, likely, possible, numbers


def _amounts(column: Column) -> Floats | None:
    numbers = _numbers(column)
    return numbers if numbers is not None and (numbers >= 0).all() else None


def is_sampling_weight(log: Table, name: str, reward: str) -> bool:
    if whole_numbers(log[name]) is None:
        return True
    is_by_outcome = len(log) >= _MANY_TRIALS and _follows(log[name], log, reward)
    return (_is_named_as_weight(name) or is_by_outcome) and not _twins(
        log.head_sample, name, reward
    )


def _twins(log: Table, count: str, reward: str, least: float = _TWINNED) -> int | None:
    """None unless the other columns, as after a GROUP BY, repeat only with another outcome.

    Else how many rows with an event have such a twin, or 0 if too small a share of them do.
    """
    if reward not in log or len(log) < 2 or whole_numbers(log[count]) is None:
        return None
    others = [log[name] for name in log.names if not is_unnamed(name)]
    keys = [column for column in others if column is not log[count] and column is not log[reward]]
    outcomes = log[reward].labels[0]
    twins = _twins_by(keys, outcomes, least)
    if twins == 0 and any(pattern.fullmatch(words(count)) for pattern in (_COUNT, _OTHER_COUNT)):
        # Other aggregates, such as a mean price, differ in nearly every row.
        return _twins_by([key for key in keys if not _is_measured(key)], outcomes, least) or 0
    return twins


def _twins_by(keys: Sequence[Column], outcomes: Indices, least: float) -> int | None:
    for rows in slice(_thresholds.GLANCE_FOR_TWINS), slice(None):
        blank = np.zeros(len(outcomes[rows]), dtype=np.intp)
        groups = row_codes(np.column_stack([blank, *(key.codes[rows] for key in keys)]))
        if row_codes(np.column_stack([groups, outcomes[rows]])).max() + 1 < len(groups):
            return None
    rare = outcomes != np.bincount(outcomes).argmax()
    twinned = int((np.bincount(groups)[groups[rare]] > 1).sum())
    return twinned if twinned >= least * rare.sum() else 0


def _is_measured(column: Column) -> bool:
    return len(column.distinct) > len(column.codes) / 2 + 1 and _numbers(column) is not None


def _is_plural(name: str) -> bool:
    return words(name).endswith("s") and not words(name).endswith(("ss", "us"))


def _follows(column: Column, log: Table, reward: str) -> bool:
    """Whether the outcome decides the cell, as when only some non-clicks were kept."""
    if reward not in log or len(column.distinct) < 2:
        return False
    return len(log[reward].labels[1]) < log.count() and column.follows(log[reward])


def _is_text(column: Column) -> bool:
    """A few cells settle most columns of text, which are slow to parse."""
    sample = column.sample(5)
    numbers = (as_number(text, mark) for text in sample for mark in ".,")
    return bool(sample) and not any(map(np.isfinite, numbers))


def _numbers(column: Column) -> Floats | None:
    if _is_text(column):
        return None
    try:
        return as_counts(column)
    except ValueError:
        return None


def whole_numbers(column: Column) -> Floats | None:
    """Those that are present."""
    if (numbers := _numbers(column)) is None:
        return None
    present = numbers[~np.isnan(numbers)]
    return None if (present != np.rint(present)).any() else present
