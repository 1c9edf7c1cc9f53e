"""Vowpal Wabbit's DSJSON: a decision a line, with its context and its actions under "c"."""

import json
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from logitbandit.logs._io import vowpal
from logitbandit.logs._io.expected import Expected
from logitbandit.logs._io.vowpal import Action, Example, Features, Label
from logitbandit.logs._messages import quoted
from logitbandit.logs._table import name_key

Record = dict[str, Any]

TELLING_KEY = re.compile(rb'"_(?:multi|label_cost|label_ca)"')
_OTHER_KINDS = {
    "_slots": "CCB logs and slates",
    "_outcomes": "CCB logs and slates",
    "_label_ca": "continuous actions",
}
_NUMBERS = int, float


def is_dsjson(records: Sequence[Record], expected: Expected) -> bool:
    """Not if columns are asked for by the keys under which plain JSON has them."""
    decisions = list(filter(_is_decision, records))
    if not decisions or "action" in expected.keys:
        return bool(decisions)
    plain = {"_label_action", "_labelindex", "c._multi"}
    plain |= {name_key(f"c.{key}") for record in decisions for key in _context(record)}
    return plain.isdisjoint(".".join(key.split(".")[:2]) for key in expected.keys)


def _context(record: Record) -> Record:
    """Vowpal Wabbit's other JSON has it at the top."""
    context = record if "_multi" in record else record.get("c")
    return context if type(context) is dict else {}


def _is_decision(record: Record) -> bool:
    has_label = "_label_cost" in record or "_label_ca" in record
    return "_multi" in _context(record) or (has_label and type(record.get("c")) is dict)


def examples_of(
    records: Iterable[tuple[int, Record]], name: str, expected: Expected
) -> Iterator[Example]:
    for row, record in records:
        if not _is_decision(record):
            vowpal.leave_out(name, row, "with no decision, such as a reward that was not joined")
        elif record.get("_skipLearn") is True and expected.needs_outcomes:
            vowpal.leave_out(name, row, "marked _skipLearn")
        else:
            try:
                example = _example(row, record)
            except RecursionError:
                raise ValueError(f"{name}, row {row} is nested too deeply; flatten it") from None
            except (ValueError, OverflowError) as error:
                remedy = "; correct it" * isinstance(error, OverflowError)
                raise ValueError(f"{name}, row {row}: {error}{remedy}") from None
            yield example


def _example(row: int, record: Record) -> Example:
    context = _context(record)
    for key, kind in _OTHER_KINDS.items():
        if key in record or key in context:
            raise vowpal.unsupported(kind)
    ranked, chances = _numbers(record, "a"), _numbers(record, "p")
    by_number = dict(zip(ranked, chances, strict=True)) if len(ranked) == len(chances) else {}
    chosen = _chosen(record, ranked)
    numbers: Sequence[float]
    if "_multi" in context:
        actions = _actions(context["_multi"])
        numbers = range(1, len(actions) + 1)
    else:
        numbers = ranked or ([] if chosen is None else [chosen])
        actions = [Action(f"{number:.0f}", Features()) for number in numbers]
    label = _label(record, chosen, numbers, by_number)
    facts: list[tuple[str, float | str]] = [
        (key, str(record[key])) for key in ("EventId", "Timestamp") if record.get(key) is not None
    ]
    if dropped := _number(record, "pdrop"):
        if not 0 < dropped < 1:
            raise ValueError(f"'pdrop' is {dropped:g}; give one of at least 0 and below 1")
        facts.append((vowpal.WEIGHT, 1 / (1 - dropped)))
    every = [by_number.get(number, 0.0) for number in numbers] if by_number else None
    lists_actions = "_multi" in context or len(ranked) > 1
    return Example(row, _features(context), actions, label, lists_actions, every, facts)


def _number(record: Record, key: str) -> float | None:
    if (value := record.get(key)) is not None and type(value) not in _NUMBERS:
        raise ValueError(f"{key!r} is {quoted(str(value))}; give a number, without quotes")
    return None if value is None else float(value)


def _numbers(record: Record, key: str) -> list[float]:
    values = [] if "_multi" in record else record.get(key) or []
    if type(values) is not list or not all(type(value) in _NUMBERS for value in values):
        raise ValueError(f"{key!r} is {quoted(str(values))}; give a list of numbers")
    return list(map(float, values))


def _chosen(record: Record, ranked: Sequence[float]) -> float | None:
    """The action's number, from 1."""
    if (index := _number(record, "_labelIndex")) is not None and "_multi" in _context(record):
        return index + 1
    number = _number(record, "_label_Action")
    return ranked[0] if number is None and ranked else number


def _label(
    record: Record, chosen: float | None, numbers: Sequence[float], chances: dict[float, float]
) -> Label | None:
    if (cost := _number(record, "_label_cost")) is None:
        return None
    if chosen is None or chosen not in numbers:
        raise ValueError("its label is for none of its actions; correct '_labelIndex'")
    if (probability := _number(record, "_label_probability")) is None:
        if chosen not in chances:
            raise ValueError("it has a cost but no '_label_probability'; add it")
        probability = chances[chosen]
    return vowpal.checked_label(numbers.index(chosen), cost, probability)


def _actions(listed: object) -> list[Action]:
    if type(listed) is not list or not all(type(action) is dict for action in listed):
        raise ValueError("'_multi' is not a list of objects; give one for each action")
    if any("__aid" in action for action in listed):
        raise ValueError("an action is only a reference ('__aid'); export the log with features")
    tags = ("" if (tag := action.get("_tag")) is None else str(tag).strip() for action in listed)
    return [Action(tag, _features(action)) for tag, action in zip(tags, listed, strict=True)]


def _features(record: Record) -> Features:
    _add_object(features := Features(), "", record)
    return features


def _add_object(features: Features, space: str, record: Record) -> None:
    for key, value in record.items():
        if key == "_text" and type(value) is str:
            for word in value.split():
                features.add_word(space, word)
        elif not key.startswith("_"):
            _add(features, space, key, value)


def _add(features: Features, space: str, key: str, value: Any) -> None:
    if type(value) is str:
        features.add_category(vowpal.joined(space, key), value)
    elif type(value) is dict:
        _add_object(features, vowpal.joined(space, key), value)
    elif type(value) is not list:
        if value is not None:
            features.add_number(space, key, float(value))
    elif value and all(type(entry) in _NUMBERS for entry in value):
        features.vectors[vowpal.joined(space, key)] = json.dumps(list(map(float, value)))
    else:
        for entry in value:
            _add(features, space, key, entry)
