"""A model's predictions as JSON, for a scorer in any language. docs/export.md defines the format.

The document has inputs, which read a row; terms, each a table of weights over the product of up to
two factors of those inputs; and the rewards that turn the terms' sums into an estimate. The
encoder's scales and divisor are folded into the weights.
"""

import itertools
import json
import math
import os
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple, cast

import numpy as np

from logitbandit._archive import read_archive
from logitbandit._atomic import write_atomically
from logitbandit._policies import Policy
from logitbandit._policies.amounts import Amounts
from logitbandit._roles import POSITION, TIME, VALUE
from logitbandit._types import Floats, Indices
from logitbandit.logs._features import (
    AGE,
    Categorical,
    Component,
    Curve,
    Departure,
    Feature,
    Numeric,
    Slot,
    Tag,
    Term,
    Walk,
)
from logitbandit.logs._impressions import WORTH
from logitbandit.logs._model.model import Model
from logitbandit.logs._schema import Schema, Timeline, is_retired, request_grain
from logitbandit.logs._table import LabelIndex, as_label, folded, label_key, name_parts, positions

FORMAT, VERSION = "logitbandit-export", 1
_FLAGS = "false", "true", "0", "1"  # either pair may stand for the other

Json = dict[str, Any]


def export(model: Model, path: str | os.PathLike[str] | None = None) -> dict[str, Any]:
    """Return all that a program in another language needs to compute `Model.predict`.

    That is the encoding and the coefficients, and no training rows. An export cannot explore, give
    propensities or intervals, or learn. docs/export.md defines the format.

    Args:
        model: A model from `fit`, `start` or `load`.
        path: Also write it to this file, atomically, as JSON.

    Returns:
        The document, made of dicts, lists, strings, finite numbers, booleans and None.

    Raises:
        ValueError: If a subclass predicts by code of its own, or `path` holds a saved model.

    Examples:
        >>> from logitbandit import logs
        >>> model = logs.start(["hat", "scarf"], context=[{"device": "pc"}, {"device": "phone"}])
        >>> document = logs.export(model)
        >>> document["version"], [item["name"] for item in document["items"]]
        (1, ['hat', 'scarf'])
        >>> [term["name"] for term in document["terms"]]
        ['intercept', 'item', 'device', 'device x item']
    """
    if not isinstance(model, Model):
        raise TypeError(f"model is {model!r:.60}; pass a model, such as logs.load('shop.lb')")
    state = model._state
    _require_inherited(model, Model, "predict")
    _require_inherited(state.policy, Policy, "predict", "outcome_probabilities")
    document = _Exporter(state.schema, state.policy).document()
    if path is not None:
        if _is_saved_model(path):
            raise ValueError(
                f"{path} holds a saved model, which an export cannot stand in for; give another "
                "name, such as one that ends in .json"
            )
        text = json.dumps(document, allow_nan=False, separators=(",", ":")) + "\n"
        write_atomically(path, [memoryview(text.encode("ascii"))])
    return document


def _require_inherited(instance: object, base: type, *methods: str) -> None:
    for name in methods:
        if getattr(getattr(instance, name), "__func__", None) is not getattr(base, name):
            raise ValueError(
                f"{type(instance).__name__} has its own {name}, and an export holds coefficients "
                "but no code; serve this model from Python, or fit one without that method"
            )


def _is_saved_model(path: str | os.PathLike[str]) -> bool:
    with suppress(OSError, ValueError):
        return Path(path).is_file() and bool(read_archive(path))
    return False


class _Factor(NamedTuple):
    name: str
    description: Json
    width: int


class _Block(NamedTuple):
    """Columns of the design that are these entries of a factor, divided by `scale`."""

    factor: _Factor
    entries: Indices
    scale: float = 1.0

    def first(self, count: int) -> "_Block":
        return self._replace(entries=self.entries[:count])


class _Exporter:
    def __init__(self, schema: Schema, policy: Policy) -> None:
        self.schema, self.encoder = schema, schema.encoder
        self.inputs: list[Json] = []
        self.input_of: list[int] = []  # by the feature's position
        self.blocks: list[_Block] = []  # the same

        # A subclass's `estimate` need not be the one that predicts.
        estimate = policy._query(lambda learner: learner.estimate())
        self.weights: Floats = estimate.reshape(policy.outcomes, -1) / self.encoder.divisor
        self.amounts = Amounts.of(policy)
        if self.amounts is not None:
            of_amounts = self.amounts.estimate[-1] / self.encoder.divisor
            self.weights = np.vstack([self.weights, of_amounts])

        self.catalogue = schema.catalogue
        if schema.identity is not None:
            levels = cast(Categorical, self.encoder.features[0]).levels
            if set(levels) == set(self.catalogue.names):  # one input then serves for both
                self.catalogue = self.catalogue.select(positions(levels, self.catalogue.names))

    def document(self) -> Json:
        schema, names = self.schema, self.catalogue.names
        item = None if schema.item is None else self._input(self._label(schema.item, names))
        for _, group in itertools.groupby(self.encoder.features, lambda f: (type(f), f.name)):
            self._add_column(list(group))
        terms = [*self._straight_terms(), *self._other_terms()]
        value, cost = self._worth()
        outcomes = zip(schema.outcomes.labels, schema.outcomes.rewards, strict=True)
        items = zip(names, is_retired(schema, names).tolist(), strict=True)
        return {
            "format": FORMAT,
            "version": VERSION,
            "item": item,
            "items": [{"name": str(name), "retired": retired} for name, retired in items],
            "outcomes": [{"name": str(name), "reward": float(each)} for name, each in outcomes],
            "amounts": self.amounts is not None,
            "value": value,
            "cost": cost,
            "inputs": self.inputs,
            "terms": terms,
        }

    def _input(self, description: Json) -> int:
        if description not in self.inputs:
            self.inputs.append(description)
        return self.inputs.index(description)

    def _label(self, column: str, labels: Sequence[str]) -> Json:
        parts = name_parts(column) if column == self.schema.item else []
        return _input("label", column, True) | _spellings(labels) | {"parts": parts}

    def _add_column(self, features: Sequence[Feature]) -> None:
        """The input that these features read, and their blocks."""
        first, start = features[0], len(self.blocks)
        kind, width, scales = "indicators", first.width, [1.0] * len(features)
        places, shape = [np.arange(width)], Json()
        if isinstance(first, Categorical):
            description = self._label(first.name, first.levels)
        elif isinstance(first, Numeric):
            description = _input("number", first.name, True)
            description |= {"low": float(first.low), "high": float(first.high)}
            kind, width, places, scales = "line", 1, [np.arange(1)], [first.scale]
            shape = {"centre": float(first.centre), "origins": None}
        elif isinstance(first, Slot):
            # The first slot has no column in the design.
            roles, width, places = self.schema.roles, width + 1, [np.arange(width) + 1]
            number = 1 if roles.first_position is None else int(roles.first_position)
            description = _input("slot", roles[POSITION] or first.name, False)
            description |= {"first": number, "last": number + first.width}
        elif isinstance(first, Tag):
            tags = [each.tag for each in cast(Sequence[Tag], features)]
            description = _input("tags", first.name, True) | _spellings(tags)
            width, places = len(tags), list(np.arange(len(tags))[:, None])
        else:
            parts = cast(Sequence[Component], features)
            table = np.zeros((3, first.length))  # a component that never varied has no feature
            for part in parts:
                table[:, part.index] = part.low, part.high, part.centre
            lows, highs, centres = table.tolist()
            description = _input("vector", first.name, True) | {"low": lows, "high": highs}
            kind, width, shape = "lines", first.length, {"centres": centres}
            places = [np.array([part.index]) for part in parts]
            scales = [part.scale for part in parts]
        if start < self.encoder.item_features and start != self.schema.identity:
            known = self.catalogue.values[:, start : start + len(features)]
            values = np.vstack([known, [each.blank for each in features]])
            description |= {"required": False, "default": _lookup(0, _readings(features, values))}
        at = self._input(description)
        factor = _Factor(first.name, {"kind": kind, "input": at} | shape, width)
        self.input_of += [at] * len(features)
        self.blocks += [_Block(factor, *each) for each in zip(places, scales, strict=True)]

    def _straight_terms(self) -> Iterator[Json]:
        """The intercept, each column and each cross of two columns."""
        encoder = self.encoder
        intercept = encoder.intercept_weight * self.weights[:, 0]
        if self.amounts is not None:
            intercept[-1] += math.log(self.amounts.summary.unit)
        yield {"name": "intercept", "factors": [], "weights": intercept.tolist()}

        # The tags or components of a column share a factor, and so a table.
        tables: dict[tuple[int, ...], list[tuple[int, Sequence[_Block]]]] = {}
        for j, block in enumerate(self.blocks):
            tables.setdefault((self.input_of[j],), []).append((encoder.feature_start(j), [block]))
        for pair, start in encoder.pair_starts.items():
            a, b = (self.blocks[j].first(encoder.features[j].crossed_width) for j in pair)
            crossed = a._replace(scale=a.scale / encoder.pair_weight), b
            tables.setdefault(tuple(self.input_of[j] for j in pair), []).append((start, crossed))
        yield from map(self._term, tables.values())

        for j, feature in enumerate(encoder.features):
            if isinstance(feature, Numeric) and feature.flags_missing:
                description = {"kind": "missing", "input": self.input_of[j]}
                flag = _Block(_Factor(f"{feature.name} missing", description, 1), np.arange(1))
                yield self._term([(encoder.feature_start(j) + 1, [flag])])

    def _other_terms(self) -> Iterator[Json]:
        for term, start in zip(self.encoder.terms, self.encoder.term_starts, strict=True):
            of_item = [self.blocks[0].first(self.encoder.items)] if term.by_item else []
            exported = self._term([(start, [self._block_of(term), *of_item])])
            if isinstance(term, Curve) and term.period:  # its last knot is its first again
                for weights in exported["weights"]:
                    weights[-1] = weights[0]
            yield exported

    def _block_of(self, term: Term) -> _Block:
        if term.source is None:
            name = "age of item" if term.name == AGE else term.name  # a column may be "age" too
            at = self._input(self._time())
        else:
            name = f"{self.encoder.features[term.source].name} {term.name}"
            at = self.input_of[term.source]
        origins = None
        if term.origins is not None:
            of_levels = term.origin_array.take(np.arange(self.encoder.items + 1), mode="clip")
            origins = _lookup(self.input_of[0], _nullable(of_levels))
        if isinstance(term, Walk):
            # No row is learnt after the last epoch, so the node for the future has the weight 0.
            ends = term.partition.ends().tolist()
            factor = _Factor(name, {"kind": "steps", "input": at, "ends": ends}, len(ends))
            return _Block(factor, np.arange(len(ends)))
        if isinstance(term, Curve):
            knots = [*term.knots, *([term.knots[0] + term.period] if term.period else [])]
            description = {
                "kind": "curve",
                "input": at,
                "knots": list(map(float, knots)),
                "fill": float(term.blank),
                "origins": origins,
                "period": float(term.period) or None,
                "divisions": int(term.grain) or None,
            }
            nodes = np.delete(np.arange(len(term.knots)), term.root)
            return _Block(_Factor(name, description, len(knots)), nodes)
        description = {"kind": "line", "input": at, "centre": 0.0, "origins": origins}
        return _Block(_Factor(name, description, 1), np.arange(1), cast(Departure, term).scale)

    def _time(self) -> Json:
        timeline, level = cast(Timeline, self.schema.timeline), cast(Walk, self.encoder.level)
        return _input("time", self.schema.roles[TIME] or "", False) | {
            "dated": bool(timeline.is_dated),
            "now": float(level.now),
            "step": request_grain(timeline, level),
        }

    def _term(self, products: Sequence[tuple[int, Sequence[_Block]]]) -> Json:
        """Each product of blocks comes with its first column. All have the same factors."""
        factors, scores = [block.factor for block in products[0][1]], len(self.weights)
        table = np.zeros((scores, *(factor.width for factor in factors)))
        for start, blocks in products:
            shape = [len(block.entries) for block in blocks]
            weights = self.weights[:, start : start + math.prod(shape)].reshape(scores, *shape)
            places = np.ix_(np.arange(scores), *(block.entries for block in blocks))
            table[places] = weights / math.prod(block.scale for block in blocks)
        return {
            "name": " x ".join(factor.name for factor in factors),
            "factors": [factor.description for factor in factors],
            "weights": table.tolist(),
        }

    def _worth(self) -> Iterator[int | None]:
        """The inputs of the value and of the cost."""
        for place, role in enumerate(WORTH):
            if (name := self.schema.roles[role]) is None:
                yield None
                continue
            description = _input("money", name, False)
            if self.schema.item is not None:
                known = np.append(self.catalogue.known_worth[:, place], np.nan)
                if role is VALUE and not np.isnan(known).all():
                    known[np.isnan(known)] = np.nanmedian(known)
                description["default"] = _lookup(0, _nullable(known))
            yield self._input(description)


def _input(kind: str, column: str, required: bool) -> Json:
    return {"kind": kind, "column": str(column), "required": required, "default": None}


def _lookup(label_input: int, values: list[Any]) -> Json:
    return {"input": label_input, "values": values}


def _nullable(numbers: Floats) -> list[Any]:
    return cast(list[Any], np.where(np.isnan(numbers), None, numbers).tolist())  # type: ignore[call-overload]


def _readings(features: Sequence[Feature], values: Floats) -> list[Any]:
    """What the features' input gives for each row of their values."""
    first = features[0]
    if isinstance(first, Categorical):
        return [[position] for position in first.entries(values[:, 0])[0].tolist()]
    if isinstance(first, Tag):
        return [np.flatnonzero(row > 0).tolist() for row in values]
    if isinstance(first, Component):
        vectors = np.full((len(values), first.length), np.nan)
        vectors[:, [part.index for part in cast(Sequence[Component], features)]] = values
        return _nullable(vectors)
    return _nullable(values[:, 0])


def _spellings(labels: Sequence[str]) -> Json:
    """The labels, and the texts in lower case by which `predict` finds them in any letter case."""
    keys = [label_key(as_label(label)) for label in labels]
    counts = Counter(map(folded, keys))
    texts = dict.fromkeys(text.lower() for text in (*labels, *keys, *map(folded, keys), *_FLAGS))
    clear = [text for text in texts if counts[folded(label_key(as_label(text)))] < 2]
    found = zip(clear, LabelIndex(labels).positions(clear).tolist(), strict=True)
    return {
        "labels": list(map(str, labels)),
        "aliases": [[text, position] for text, position in found if position >= 0],
    }
