"""Rows that stand for many impressions: trials, counts and sampling weights."""

import re
from collections.abc import Sequence

import numpy as np

from logitbandit._types import Floats
from logitbandit.logs._groups import row_codes
from logitbandit.logs._inference.roles import is_unnamed, words
from logitbandit.logs._messages import quoted, report
from logitbandit.logs._tables import Column, Table

_HEAVIEST = 1e12  # that a policy takes
_NUMBER_OF = r"((n|num|number|no|total|sum|count)_(of_)?)?({})(_(count|cnt|total|sum))?"
_TRIALS = re.compile(_NUMBER_OF.format(r"impressions?|imps?|impr\.?|trials?|exposures?"))
_OTHER_TRIALS = re.compile(
    _NUMBER_OF.format(
        "views|page_?views|shows|shown|displays|sends|sent|delivered|visitors|visits|sessions|users"
    )
)
_COUNT = re.compile(r"count(\(.*\)|_star)?|counts|cnt|(n|num)_?(rows|obs)|row_count|occurrences")
_OTHER_COUNT = re.compile(r"n|freq|frequency|size|total|rows|0")  # the last is pandas's
_SAMPLING = re.compile(r"(sampl(e|ing)|row|instance|example|case|survey|obs|event)_?(weights?|wt)")
_WEIGHT = re.compile(r"weights?|w|wt|wgt")
_TWINNED = 0.3  # of the rows with an event, for a table to be taken for counts by outcome


def read_counts(column: Column, noun: str) -> Floats:
    numbers = column.numbers()
    if np.isnan(numbers).any():
        raise column.fault(np.isnan(numbers), f"but every row needs its {noun}; fill it in")
    if (numbers < 0).any():
        raise column.fault(numbers < 0, f"but a {noun} cannot be negative; correct it")
    if (numbers > _HEAVIEST).any():
        raise column.fault(numbers > _HEAVIEST, f"beyond {_HEAVIEST:g}; split the row")
    return numbers


def read_clicks(column: Column, trials: Column) -> tuple[Floats, Floats]:
    """Each row's clicks and trials."""
    clicks, shown = read_counts(column, "number of clicks"), read_counts(trials, "number of trials")
    if (clicks > shown).any():
        raise column.fault(
            clicks > shown, f"more than its {quoted(trials.name)}; correct one of the two"
        )
    if (clicks % 1).any() and (clicks.max() <= 1 or "%" in "".join(column.sample())):
        raise column.fault(
            clicks % 1 > 0, "which looks like a rate; with `trials`, give the number of clicks"
        )
    return clicks, shown


def guess_trials(reward: Column, free: Sequence[str]) -> str | None:
    """A column with a usual name, if the reward counts clicks and so needs one."""
    clicks = _whole_numbers(reward)
    if clicks is None or not len(clicks):
        return None
    plural = words(reward.name).endswith("s")
    patterns = (_TRIALS, _OTHER_TRIALS, _COUNT, _OTHER_COUNT) if clicks.max() > 1 else (_TRIALS,)
    for pattern in patterns if clicks.max() > 1 or plural else ():
        found = [name for name in free if pattern.fullmatch(words(name))]
        found = [name for name in found if _whole_numbers(reward.table[name]) is not None]
        if len(found) == 1:
            return found[0]
    return None


def guess_weight(log: Table, reward: str, free: Sequence[str]) -> str | None:
    """A name alone is not enough for a count: `count` and `weight` may describe a visitor."""
    names = {words(name): name for name in free}
    if found := next((names[key] for key in names if _SAMPLING.fullmatch(key)), None):
        return found
    doubtful = []
    for key, name in names.items():
        likely = any(pattern.fullmatch(key) for pattern in (_TRIALS, _COUNT, _WEIGHT))
        if not (likely or _OTHER_COUNT.fullmatch(key) or _OTHER_TRIALS.fullmatch(key)):
            continue
        column = log[name]
        if column.parsed[1].any() or not (column.numbers() >= 0).all():
            continue
        thinned = _WEIGHT.fullmatch(key) and _follows(column, log, reward)
        if thinned or counts_by_outcome(log, name, reward):
            return name
        doubtful += [name] if likely and len(column.distinct) > 1 else []
    for name in doubtful:
        report(
            f"{log.name}: each row counts once; if {quoted(name)} says how many impressions it "
            "stands for, put it in the `weight` option, and else in `features` or `exclude`"
        )
    return None


def is_sampling_weight(log: Table, name: str, reward: str) -> bool:
    if _whole_numbers(log[name]) is None:
        return True
    key = words(name)
    named = _SAMPLING.fullmatch(key) or _WEIGHT.fullmatch(key) or "weight" in key
    return bool(named) and not counts_by_outcome(log, name, reward)


def counts_by_outcome(log: Table, count: str, reward: str) -> bool:
    """Whether the other columns, as after a GROUP BY, repeat only with another outcome."""
    if reward not in log or _whole_numbers(log[count]) is None or len(log) < 2:
        return False
    apart = log[count].name, log[reward].name
    others = [log[name].codes for name in log.names if name not in apart and not is_unnamed(name)]
    groups = row_codes(np.column_stack([np.zeros(len(log), dtype=np.intp), *others]))
    outcomes = log[reward].labels[0]
    if row_codes(np.column_stack([groups, outcomes])).max() + 1 < len(log):
        return False
    rare = outcomes != np.bincount(outcomes).argmax()
    return bool(rare.any() and (np.bincount(groups)[groups[rare]] > 1).mean() >= _TWINNED)


def _follows(column: Column, log: Table, reward: str) -> bool:
    """Whether the outcome decides the cell, as when only some non-clicks were kept."""
    if reward not in log:
        return False
    outcomes, labels = log[reward].labels
    pairs = row_codes(np.column_stack([outcomes, column.codes])).max(initial=0) + 1
    return len(column.distinct) > 1 and pairs == len(labels) < len(log)


def _whole_numbers(column: Column) -> Floats | None:
    values, unreadable = column.parsed
    present = values[~np.isnan(values)]
    return None if unreadable.any() or (present % 1).any() else present
