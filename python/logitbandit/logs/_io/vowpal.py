"""Vowpal Wabbit's examples as rows: the chosen action by name, its outcome, and the features.

An action's place in its example means nothing, so it is named by its tag, its id or its features.
"""

import hashlib
import json
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from logitbandit._forks import cached
from logitbandit.logs._io.expected import Expected
from logitbandit.logs._io.records import as_frame
from logitbandit.logs._messages import Remark, quoted, remark, report
from logitbandit.logs._table import as_written, name_key

KINDS = TEXT, DSJSON = "Vowpal Wabbit's text", "DSJSON"
SAMPLED_EXAMPLES = 1000  # at the top of a file, which show how its actions are named
WEIGHT = "sample_weight"

_ROUNDING = 1e-6  # of a probability in single precision
_LONGEST_NAME = 60
_WORDS = "features"  # the column of the bare features that have no namespace
# A feature of the context must not pass for one of these columns, or for the item.
_RESERVED = re.compile(
    r"(item|arm|action)_?(id|name)?|action\..*|reward|(_label_)?(cost|probability)|eligible"
    r"|event_?id|timestamp|sample_weight"
)


@dataclass(eq=False)
class Features:
    """By column: the namespace, a dot and the name. Bare features are words of the namespace."""

    numbers: dict[str, float] = field(default_factory=dict)
    words: dict[str, list[str]] = field(default_factory=dict)
    vectors: dict[str, str] = field(default_factory=dict)

    def add_number(self, space: str, name: str, value: float) -> None:
        if value == 1 and "=" in name:
            self.add_word(space, name)
        else:
            column = joined(space, name)
            self.numbers[column] = self.numbers.get(column, 0.0) + value

    def add_word(self, space: str, word: str) -> None:
        name, equals, value = word.partition("=")
        if name and equals:
            self.add_category(joined(space, name), value)
        else:
            self.add_category(space or _WORDS, word)

    def add_category(self, column: str, value: str) -> None:
        if value:
            self.words.setdefault(column, []).append(value)

    @cached
    def cells(self) -> dict[str, float | str]:
        words = {column: _one_cell(values) for column, values in self.words.items()}
        return {**words, **self.vectors, **self.numbers}

    @cached
    def id(self) -> str:
        ids = [cell for key, cell in self.cells.items() if key.rpartition(".")[2].lower() == "id"]
        return as_written(ids[0]) if len(ids) == 1 else ""

    @cached
    def brief_name(self) -> str:
        """Without the numbers, which may change while the action stays."""
        return _name(word for key in sorted(self.words) for word in sorted(self.words[key]))

    @cached
    def full_name(self) -> str:
        words = [f"{key}={word}" for key, words in self.words.items() for word in words]
        numbers = [f"{key}:{as_written(value)}" for key, value in self.numbers.items() if value]
        vectors = [f"{key}:{text}" for key, text in self.vectors.items()]
        return _name(sorted([*words, *numbers, *vectors]))


def _name(parts: Iterable[str]) -> str:
    """An embedding would be spelt out in every list of candidates."""
    if len(text := " ".join(parts)) <= _LONGEST_NAME:
        return text
    digest = hashlib.blake2b(text.encode(errors="replace"), digest_size=8).hexdigest()
    return f"{text[: _LONGEST_NAME - 1 - len(digest)]}#{digest}"


def joined(space: str, name: str) -> str:
    return f"{space}.{name}" if space else name


def _one_cell(values: Sequence[str]) -> str:
    is_one = len(values) == 1 or len(set(values)) == 1
    text = values[0] if is_one else json.dumps(sorted(set(values)), ensure_ascii=False)
    # Text that was cut within an emoji ends in half a character, which no category can hold.
    return text if text.isascii() else text.encode(errors="replace").decode()


class Action(NamedTuple):
    tag: str
    features: Features


class Label(NamedTuple):
    place: int  # among the example's actions
    cost: float
    probability: float


class Example(NamedTuple):
    row: int
    context: Features
    actions: Sequence[Action]
    label: Label | None
    lists_actions: bool = True  # else any action was available
    chances: Sequence[float] | None = None  # of all its actions
    facts: Sequence[tuple[str, float | str]] = ()  # more cells, such as its id


def checked_label(place: int, cost: float, probability: float) -> Label:
    if not abs(cost) < np.inf:
        raise ValueError(f"the cost is {cost}; give a finite number")
    if not 0 < probability <= 1 + _ROUNDING:
        raise ValueError(f"the probability is {probability:g}; give one above 0 and at most 1")
    return Label(place, cost, min(probability, 1.0))


def unsupported(what: str) -> ValueError:
    return ValueError(
        f"Vowpal Wabbit's {what} cannot be read, only logs with one chosen action an example "
        "(--cb, --cb_adf); write a table with a row for each item shown, and any slot in `position`"
    )


@dataclass(frozen=True)
class Naming:
    """One way for a whole file, so that an action keeps its name whatever its rivals are."""

    by_tag: bool = True
    in_full: bool = False

    @classmethod
    def of(cls, examples: Sequence[Example], name: str) -> "Naming":
        rivals = [example.actions for example in examples if len(example.actions) > 1]
        # A tag on one line, or the same on all, is the example's.
        tagged = sum(len({action.tag for action in each} - {""}) > 1 for each in rivals)
        brief = cls(by_tag=2 * tagged >= len(rivals))
        clash = any(brief._clash(each, brief._names(each)) for each in rivals)
        naming = cls(brief.by_tag, in_full=clash)
        names = Counter(name for each in rivals for name in naming.names(each))
        if len(names) > max(0.9 * names.total(), SAMPLED_EXAMPLES / 2):
            report(
                f"{name}: its actions, such as {quoted(next(iter(names)))}, seldom recur, and each "
                "is an item of its own; tag each action with a name that lasts"
            )
        return naming

    def names(self, actions: Sequence[Action]) -> list[str]:
        names = self._names(actions)
        if clash := self._clash(actions, names):
            pairs = zip(names, actions, strict=True)
            return [(name in clash and own.features.full_name) or name for name, own in pairs]
        return names

    def _names(self, actions: Sequence[Action]) -> list[str]:
        return [
            (self.by_tag and tag)
            or features.id
            or (not self.in_full and features.brief_name)
            or features.full_name
            or str(number)
            for number, (tag, features) in enumerate(actions, 1)
        ]

    def _clash(self, actions: Sequence[Action], names: Sequence[str]) -> set[str]:
        """The names that different actions share, unless a tag or an id says that they are one."""
        if len(set(names)) == len(names):
            return set()
        meanings = defaultdict(set)
        for name, (tag, features) in zip(names, actions, strict=True):
            if not ((self.by_tag and tag) or features.id):
                meanings[name].add(features.full_name)
        return {name for name, full in meanings.items() if len(full) > 1}


def leave_out(name: str, row: int, why: str) -> None:
    remark(Remark(f"{name}: left out ", f" {why}, first in row {row}", why, 1, "example"))


def frame_of(
    examples: Iterable[Example], naming: Naming, name: str, expected: Expected
) -> pd.DataFrame:
    rows: list[int] = []
    own, context, attributes = _Cells(), _Cells(), _Cells()
    lists: dict[tuple[str, ...], str] = {}
    for example in examples:
        if example.label is None and expected.needs_outcomes:
            leave_out(name, example.row, "without a cost (if that means no click, write 0)")
            continue
        row, names = len(rows), naming.names(example.actions)
        rows.append(example.row)
        if example.label is not None:
            place, cost, _ = example.label
            if cost > 0 and not expected.allows_losses and "reward" in expected.keys:
                raise ValueError(
                    f"{name}, row {example.row} has the cost {cost:g}, so 'reward' is below 0; put "
                    "'cost' in the `reward` option, and what each cost is worth in `rewards`: "
                    "0=1,1=0 if 0 is a click and 1 is none"
                )
            chance = _probability(example, example.label, names, name)
            own.add(row, [("action", names[place]), ("cost", cost), ("probability", chance)])
            attributes.add(row, example.actions[place].features.cells.items())
        if example.lists_actions:
            if (key := tuple(names)) not in lists:
                lists[key] = json.dumps(sorted(set(names)), ensure_ascii=False)
            own.add(row, [("eligible", lists[key])])
        own.add(row, example.facts)
        context.add(row, example.context.cells.items())
    features = {_of_context(key): cells for key, cells in context.items()}
    features |= {f"action.{key}": cells for key, cells in attributes.items()}
    kept = expected.kept({key: len(cells[0]) for key, cells in features.items()}, len(rows), name)
    features = {key: cells for key, cells in features.items() if key in kept}
    columns = _own_columns(own, len(rows), expected)
    columns += [(key, _feature(*cells, len(rows))) for key, cells in features.items()]
    return as_frame(columns, pd.Index(rows, dtype="int64"))


class _Cells(dict[str, tuple[list[int], list[Any]]]):
    """Each column's rows and their cells."""

    def add(self, row: int, cells: Iterable[tuple[str, object]]) -> None:
        for key, cell in cells:
            if (found := self.get(key)) is None:
                found = self[key] = [], []
            found[0].append(row)
            found[1].append(cell)


def _probability(example: Example, label: Label, names: Sequence[str], name: str) -> float:
    """An action that is listed twice had both chances."""
    chosen = names[label.place]
    if names.count(chosen) == 1:
        return label.probability
    if example.chances is None:
        detail = (
            f" whose chosen action is listed twice, first in row {example.row}; the probability is "
            "that of one listing, which misleads evaluation, so tag the actions apart"
        )
        remark(Remark(f"{name} has ", detail, "twice", 1, "example"))
        return label.probability
    twins = (at for at, other in enumerate(names) if other == chosen and at != label.place)
    return min(label.probability + sum(example.chances[at] for at in twins), 1.0)


def _of_context(column: str) -> str:
    return f"shared.{column}" if _RESERVED.fullmatch(name_key(column)) else column


def _own_columns(
    cells: _Cells, count: int, expected: Expected
) -> list[tuple[str, "pd.Series[Any]"]]:
    """The outcome is there only as it is asked for, or it would be a feature of itself."""
    if expected.needs_outcomes:
        cells = _Cells({key: ([], []) for key in ("action", "cost", "probability")} | cells)
    columns = []
    for key, (rows, values) in cells.items():
        blank = {"cost": np.nan, "probability": np.nan, WEIGHT: 1.0}.get(key)
        column = _spread(rows, values, count, blank)
        asked = [label for label in (key, f"_label_{key}") if name_key(label) in expected.keys]
        if key == "cost" and ("reward" in expected.keys or not asked):
            columns.append(("reward", 0.0 - column))
        else:
            columns.append((asked[0] if asked else key, column + 0.0 if key == "cost" else column))
    return columns


def _feature(rows: list[int], cells: list[Any], count: int) -> "pd.Series[Any]":
    """A number that is absent is 0. Text is a category even if it is all digits, as in hour=7."""
    kinds = set(map(type, cells))
    column = _spread(rows, cells, count, 0.0 if kinds == {float} else None)
    is_text = kinds == {str} and not any(cell.startswith("[") for cell in set(cells))
    return column.astype("category") if is_text else column


def _spread(rows: list[int], cells: list[Any], count: int, blank: float | None) -> "pd.Series[Any]":
    spread = np.full(count, blank)
    spread[rows] = np.array(cells, spread.dtype)
    return pd.Series(spread, dtype=spread.dtype, copy=False)


def absent_cells(key: str, like: "pd.Series[Any]", count: int) -> "pd.Series[Any]":
    """Of a piece that lacks a column of another."""
    if like.dtype.kind == "f":
        return pd.Series(np.full(count, float(key == WEIGHT)))
    return pd.Series(np.full(count, None), dtype=like.dtype)
