"""The rows that were kept from the bandit, to show what it adds."""

import re
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from logitbandit.logs._impressions import Impressions, is_item_name
from logitbandit.logs._messages import (
    collecting_remarks,
    counted,
    listing,
    quoted,
    report,
    suggestion,
)
from logitbandit.logs._options import spelt
from logitbandit.logs._table import TRUTH, Table, as_label, as_written, positions, words

_HELD = r"(global_)?(hold|held)_?out(_(group|flag))?"
_FLAG, _LABEL = re.compile(rf"((is|in)_)?{_HELD}"), re.compile(_HELD)
_OF_GROUPS = re.compile(r"(.*_)?(group|bucket|cohort|assignment|policy|cell)")
_IS_HELD = {"1": True, "0": False, "": False} | {word: bool(is_) for word, is_ in TRUTH.items()}


@dataclass(frozen=True)
class Holdout:
    column: str
    labels: tuple[str, ...]  # of the rows that were held out

    @classmethod
    def find(cls, table: Table, given: str | None) -> "Holdout | None":
        """`given` is a column, COLUMN=VALUE, or "none"."""
        if given is None:
            return cls._guess(table)
        name, value = spelt("holdout", given), None
        if name not in table:
            if name.lower() == "none":
                return None
            if "=" in name:
                name, value = name.split("=", 1)
        name, labels = table[name].name, table[name].labels[1]
        if value is None:
            held = _held_labels(labels, is_flag=True) or [
                x for x in labels if words(x) == "control"
            ]
        elif (at := positions([as_label(as_written(value))], labels)[0]) >= 0:
            held = [labels[at]]
        else:
            hint = suggestion(value, labels)
            raise ValueError(f"{table.name}: {quoted(name)} is never {quoted(value)}; {hint}")
        if not held or len(held) == len(labels):
            raise ValueError(
                f"{table.name}: {quoted(name)} has {listing(labels)}, and a hold-out needs some "
                "rows in it and some not; give `holdout` as COLUMN=VALUE, or a column of 1 and 0"
            )
        return cls(name, tuple(held))

    @classmethod
    def _guess(cls, table: Table) -> "Holdout | None":
        for name in table.names:
            is_flag = bool(_FLAG.fullmatch(words(name)))
            if is_flag or is_item_name(name) or _OF_GROUPS.fullmatch(words(name)):
                labels = table[name].labels[1]
                held = _held_labels(labels, is_flag)
                if not held and len(labels) == 2 and "bandit" in map(words, labels):
                    held = [label for label in labels if words(label) != "bandit"]
                if 0 < len(held) < len(labels):
                    report(
                        f"{table.name}: took the rows where {quoted(name)} is {listing(held)} for "
                        "a hold-out; if they are not, set `holdout` to none"
                    )
                    return cls(name, tuple(held))
        return None

    def rows(self, log: Impressions) -> NDArray[np.bool_]:
        codes, labels = log.table[self.column].labels
        held = (positions(labels, self.labels) >= 0)[codes]
        if held.all() or not held.any():
            raise ValueError(
                f"{log.table.name} has no impressions on one side of the hold-out; give a longer "
                "log, or set `holdout` to none"
            )
        return np.asarray(held)

    def marks(self, log: Impressions, columns: list[str]) -> list[str]:
        """Its column, and those of these that are empty on one side, as a bandit's score is."""
        held, found = self.rows(log), [self.column]
        for name in columns:
            codes, labels = log.table[name].labels
            filled = np.array(list(map(bool, labels)))[codes]
            found += [name] * (not (filled[held].any() and filled[~held].any()))
        return found

    def unusable(self, log: Impressions, item: str | None) -> NDArray[np.bool_]:
        """Its rows in which the item was not drawn with a known chance, so they judge no other."""
        if not log.propensity_columns:
            return self.rows(log) & (self.column != item)
        chances = log.table[log.propensity_columns[0]].numbers()
        return self.rows(log) & ~((chances > 0) & (chances < 1))


def without_holdout(log: Impressions, item: str | None, given: str | None) -> Impressions:
    """Its fixed rule would leave every other policy without support in its rows."""
    if given is None and not log.propensity_columns:
        return log
    with collecting_remarks():  # a guess matters only if it leaves rows out
        holdout = Holdout.find(log.table, given)
    if holdout is None or not (aside := holdout.unusable(log, item)).any():
        return log
    report(
        f"{log.table.name}: left out {counted(log.table.count(aside), 'row')} of a hold-out, where "
        f"{quoted(holdout.column)} is {listing(holdout.labels)}; to keep them, set `holdout` "
        "to none"
    )
    return log.select(~aside)


def _held_labels(labels: list[str], is_flag: bool) -> list[str]:
    if is_flag and all(label.lower() in _IS_HELD for label in labels):
        return [label for label in labels if _IS_HELD[label.lower()]]
    return [label for label in labels if _LABEL.fullmatch(words(label))]
