"""The policies that a call names, and what those that are not models choose in each row."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy.sparse import coo_array, csr_array

from logitbandit._types import Floats, Indices
from logitbandit.logs._diagnostics import PROPENSITY_ROUNDING
from logitbandit.logs._evaluation.record import Record
from logitbandit.logs._evaluation.visitors import visitors_of
from logitbandit.logs._messages import counted, listing, quoted, report, suggestion
from logitbandit.logs._model import Model
from logitbandit.logs._options import spelt
from logitbandit.logs._table import Column, Table, as_label, as_written, positions

LOGGED, MODEL = "logged", "model"
_CHOICE = "its choice"  # the column of a function's items, as messages call it

Rule = str | int | Callable[[pd.DataFrame], Any]
Policies = Model | Rule | Mapping[str, Model | Rule] | Sequence[Model | Rule]


@dataclass(frozen=True)
class Target:
    column: str


@dataclass(frozen=True)
class Lineup:
    """The policies by name. Without a `baseline` there is one, which is judged alone."""

    policies: Mapping[str, Model | Rule | Target | None]  # None is a model that is yet to be fitted
    baseline: str | None

    @classmethod
    def of(
        cls,
        given: Policies | None,
        target: str | Sequence[str] | None,
        baseline: Model | Rule | None,
        with_fit: bool = False,
    ) -> "Lineup":
        pairs: list[tuple[str, Any]] = [(MODEL, None)] * with_fit
        if isinstance(given, Mapping):
            pairs += [(str(name), _checked(policy)) for name, policy in given.items()]
        elif given is not None:
            listed = given if isinstance(given, list | tuple) else [given]
            pairs += [(_name_of(each), _checked(each)) for each in listed]
        for column in target if isinstance(target, list | tuple) else [target]:
            if column is not None:
                pairs.append((name := spelt("target", column), Target(name)))
        if not pairs:
            raise TypeError("give a model, a rule, or a column in the `target` option")
        if baseline is None:
            is_alone = len(pairs) == 1 and not isinstance(given, Mapping | list | tuple)
            base = None if is_alone else LOGGED
        else:
            base = _baseline_name(_checked(baseline), dict(pairs))
            pairs += [] if base in (LOGGED, *dict(pairs)) else [(base, baseline)]
        names = [LOGGED, *(name for name, _ in pairs)]
        if base and (twice := next((name for name in names if names.count(name) > 1), None)):
            raise ValueError(
                f"two policies are called {quoted(twice)}; give each once, or in a dict by name"
            )
        return cls(dict(pairs), base)

    @property
    def models(self) -> dict[str, Model]:
        return {name: each for name, each in self.policies.items() if isinstance(each, Model)}

    def columns_in(self, table: Table) -> list[str]:
        """Those that may hold choices, and so are no features."""
        named = (each for each in self.policies.values() if isinstance(each, str) and each in table)
        targets = (each.column for each in self.policies.values() if isinstance(each, Target))
        return [table[name].name for name in (*named, *targets)]

    def choices(self, record: Record) -> dict[str, "Choices"]:
        return {
            name: _choices(name, each, record)
            for name, each in self.policies.items()
            if each is not None and not isinstance(each, Model)
        }


def _checked(policy: object) -> Any:
    if not (isinstance(policy, Model | str | int | np.integer) or callable(policy)):
        raise TypeError(
            "a policy must be a Model from `fit` or `load`, an item's name, or a function of a "
            f"table of visitors, not {type(policy).__name__}; put choices that are already made in "
            "a column of the log, and name it in `target`"
        )
    return policy


def _baseline_name(baseline: Model | Rule, others: Mapping[str, object]) -> str:
    name = _name_of(baseline)
    if not (isinstance(baseline, Model) or callable(baseline)):
        return name
    unused = "baseline" if name in others else name
    return next((own for own, policy in others.items() if policy is baseline), unused)


def _name_of(policy: object) -> str:
    if isinstance(policy, Model):
        return MODEL
    if callable(policy):
        return str(getattr(policy, "__name__", "rule")).replace("<lambda>", "rule")
    return as_written(policy)


@dataclass(frozen=True)
class Choices:
    """A rule's action probabilities in a record's rows, among their candidates."""

    probabilities: csr_array  # (rows, items)
    unknown: Floats  # each row's probability of items that the log does not have
    defers: NDArray[np.bool_]  # where none of its choices was on offer, so the log's stands
    note: str


def _choices(name: str, rule: Rule | Target, record: Record) -> Choices:
    table = record.log.table
    if isinstance(rule, Target):
        (labels, wanted), note = _in_column(table[rule.column], record), "as that column says"
    elif callable(rule):
        (labels, wanted), note = _of_function(name, rule, record), ""
    elif positions(labels := [as_label(as_written(rule))], record.shown.names)[0] >= 0:
        wanted, note = _one_each(np.zeros(len(record), np.intp), 1), f"always {listing(labels)}"
    elif isinstance(rule, str) and rule in table:
        return _choices(name, Target(rule), record)
    else:
        hint = suggestion(labels[0], record.shown.names)
        raise ValueError(f"{record.name} has no item or column {quoted(labels[0])}; {hint}")
    found = positions(labels, record.shown.names)
    rows, items, chances = wanted.row, found[wanted.col], wanted.data
    strangers = [labels[at] for at in np.unique(wanted.col[items < 0])]
    if (items < 0).all():
        raise ValueError(
            f"{quoted(name)} chooses {listing(strangers)}, but the items of {record.name} are "
            f"{listing(record.shown.names)}; name them alike in both"
        )
    if strangers:
        report(f"{quoted(name)} chooses {listing(strangers)}, which {record.name} does not have")
    # An item that no list has was no candidate. Without lists, it may have been.
    possible = np.full(len(rows), record.lists is None)
    known = items >= 0
    possible[known] = record.offers[record.periods[rows[known]], items[known]] > 0
    totals = np.bincount(rows, chances * possible, len(record))
    chances = chances * possible / np.where(totals > 0, totals, 1)[rows]
    defers, kept = totals == 0, known & possible
    if not possible.all():
        note = ", ".join(filter(None, [note, record.availability.note]))
    if defers.any():
        _report_deferring(name, record, defers)
        note += f", else as logged ({record.sample.mean(defers * 1.0):.0%} of rows)"
    own = np.flatnonzero(defers)
    places = np.append(rows[kept], own), np.append(items[kept], record.items[own])
    shape = len(record), len(record.shown.names)
    probabilities = csr_array((np.append(chances[kept], np.ones(len(own))), places), shape)
    unknown = np.bincount(rows, chances * ~known, len(record)).astype(float)
    return Choices(probabilities, unknown, defers, note.removeprefix(", "))


def _report_deferring(name: str, record: Record, defers: NDArray[np.bool_]) -> None:
    if defers.all():
        raise ValueError(f"{quoted(name)} chooses no candidate in any row of {record.name}")
    report(
        f"{quoted(name)} chooses what was not on offer in "
        f"{counted(len(np.unique(record.rows[defers])), 'row')} of {record.name}, and is taken to "
        "show there what the log did; for another fallback, give a rule that names it"
    )


def _one_each(codes: Indices, count: int) -> coo_array:
    return coo_array((np.ones(len(codes)), (np.arange(len(codes)), codes)), (len(codes), count))


def _in_column(
    column: Column, record: Record, rows: Indices | None = None
) -> tuple[list[str], coo_array]:
    """`rows` say where each of the record's stands in the column, if it is not the log's."""
    if rows is None and column is record.log.table[record.schema.item or ""]:
        raise ValueError(
            f"{quoted(column.name)} was taken for the item that was shown; put the column that "
            "has that in `item`, and that of another system's choices in `target`"
        )
    rows = record.rows if rows is None else rows
    codes, labels = column.labels
    blank = np.zeros(len(codes), dtype=bool)
    blank[rows] = np.array([not label for label in labels])[codes[rows]]
    if blank.any():
        raise column.fault(blank, "but a rule must choose an item in every row; fill it in")
    return labels, _one_each(codes[rows], len(labels))


def _of_function(
    name: str, rule: Callable[[pd.DataFrame], Any], record: Record
) -> tuple[list[str], coo_array]:
    visitors, places = visitors_of(record)
    index, columns = visitors.index, listing(map(str, visitors.columns)) or "none"
    try:
        answer = rule(visitors)
    except Exception as error:
        error.add_note(
            f"{quoted(name)} was given the columns known before a choice, which are {columns}"
        )
        raise
    answer = _aligned(name, answer, index)
    table = Table(answer, f"the answer of {quoted(name)}")
    if table.names == [_CHOICE]:
        return _in_column(table[_CHOICE], record, places)
    chances = np.column_stack([table[item].numbers() for item in table.names])
    totals = chances.sum(axis=1)
    if (bad := ~((chances >= 0).all(axis=1) & (abs(totals - 1) <= PROPENSITY_ROUNDING))).any():
        row = int(bad.argmax())
        raise ValueError(
            f"{table.place_of(row)}: the probabilities add up to {totals[row]:.4g}, and the least "
            f"is {chances[row].min():.4g}; give each item one from 0 to 1, with a sum of 1"
        )
    return list(map(as_label, table.names)), coo_array(csr_array(chances)[places])


def _aligned(name: str, answer: Any, index: "pd.Index[Any]") -> pd.DataFrame:
    """With a row for each visitor, and a column of items or one for each item."""
    is_indexed = isinstance(answer, pd.Series | pd.DataFrame)
    if isinstance(answer, Mapping):
        is_indexed = any(isinstance(each, pd.Series) for each in answer.values())
        is_constant = all(np.ndim(each) == 0 for each in answer.values())
        answer = pd.DataFrame(dict(answer), index if is_constant else None)
    elif isinstance(answer, pd.Series):
        answer = answer.to_frame(_CHOICE)
    elif (
        isinstance(answer, pd.DataFrame)
        and answer.shape[1] == 1
        and answer.select_dtypes(["number", "bool"]).empty
    ):
        answer = answer.set_axis([_CHOICE], axis=1)
    elif isinstance(answer, str | int | np.integer):
        answer = pd.DataFrame({_CHOICE: answer}, index)
    elif not isinstance(answer, pd.DataFrame):
        if not isinstance(answer, Iterable) or getattr(answer, "ndim", 1) != 1:
            raise TypeError(
                f"{quoted(name)} returned a {type(answer).__name__}; return an item for each row, "
                "or a DataFrame of probabilities whose columns are named after the items"
            )
        answer = pd.DataFrame({_CHOICE: answer if hasattr(answer, "dtype") else list(answer)})
    if len(answer) != len(index) or not len(answer.columns):
        raise ValueError(
            f"{quoted(name)} was given {counted(len(index), 'visitor')} and answered for "
            f"{len(answer):,}; return one row for each row of the table that it is given"
        )
    own = answer.index
    is_fresh = own.equals(pd.RangeIndex(len(own)))
    if not is_indexed or own.equals(index) or (is_fresh and not own.isin(index).all()):
        return pd.DataFrame(answer.set_axis(index))
    if is_fresh:  # which may number the visitors as they were given, or be their index, sorted
        raise ValueError(
            f"{quoted(name)} returned rows numbered from 0, but the log's index has those numbers "
            "in another order; give the answer `index=visitors.index`, or reset the log's index"
        )
    if not own.is_unique or (found := own.get_indexer(index)).min() < 0:
        raise ValueError(
            f"{quoted(name)} returned rows whose index is not that of the visitors; keep their "
            "index, or their order and a fresh index"
        )
    return pd.DataFrame(answer.iloc[found])
