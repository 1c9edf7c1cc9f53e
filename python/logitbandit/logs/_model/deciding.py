"""One choice for one visitor, quickly enough for a web request."""

import math
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from logitbandit import _thresholds
from logitbandit._forks import cached
from logitbandit._roles import TIME
from logitbandit._types import Floats
from logitbandit.logs._features import Categorical, Feature, Numeric, read_features
from logitbandit.logs._impressions import read_worth
from logitbandit.logs._messages import (
    Remark,
    collecting_remarks,
    quoted,
    remark,
    report,
    taking_notes,
)
from logitbandit.logs._model.scorers import Scorer
from logitbandit.logs._schema import Catalogue, Items, Schema, items_on_offer, plain_request_time
from logitbandit.logs._table import Column, OneRow, arrays_of, as_written

_NUMBERS = frozenset({int, float, np.int64, np.float64})
_ELSEWHERE = object()  # the cell is nested, under another spelling of its name, or absent
_PLAIN = frozenset({str, int, float, bool, type(None)})
_REMEMBERED_TABLES = 16  # of items; a server mostly offers the same few again and again
_LONGEST_REMEMBERED = 200  # characters

_Offered = tuple[Catalogue, list[Remark]]
_Reading = tuple[list[float], list[str]]  # values, and warnings


class Decision(NamedTuple):
    """What `Model.decide` returns: a named tuple.

    Attributes:
        item: The item to show. It is text, even if the log's items were numbers.
        propensity: The probability that it had of being chosen. Keep it in your log.
        estimate: Its expected reward for this visitor, such as the probability of a click.

    Examples:
        >>> from logitbandit import logs
        >>> model = logs.fit(logs.example(), reward="click", propensity="propensity")
        >>> item, propensity, estimate = model.decide({"device": "mobile", "age": 30})
        >>> item, round(propensity, 2), round(estimate, 2)
        ('hat', 1.0, 0.24)
    """

    item: str
    propensity: float
    estimate: float


class Decider:
    """What all the decisions of one state share."""

    def __init__(self, schema: Schema, scorer: Scorer, batch_size: int) -> None:
        if schema.item is None:
            raise ValueError(
                "`decide` picks among items, and the model has none; fit with the `item` option, "
                "or give the candidates to `choose`"
            )
        on_offer = self._on_offer = scorer.on_offer
        self._tables: dict[Hashable, _Offered] = {}
        self._has_money = schema.has_money
        with collecting_remarks() as unknown:
            stakes = scorer.stakes(schema.worth_of(on_offer))
        self._stakes = None if unknown else stakes  # the request may give what is not known
        self._reader = _VisitorReader(schema)
        self._has_attributes = bool(schema.attribute_columns or schema.worth_columns)
        self._context_columns = frozenset(schema.context_columns)
        # A value that is a feature of the context as well must still be read as a value.
        self._plain_columns = self._context_columns.difference(schema.worth_columns)
        self._time = None if schema.encoder.level is None else schema.roles[TIME]
        self._schema, self._scorer, self._batch_size = schema, scorer, batch_size

    def decide(
        self, context: Mapping[Any, object], items: Items | None, seed: int | None
    ) -> Decision:
        schema = self._schema
        if type(context) is not dict:
            context = _as_mapping(context)
        visitor = self._reader.read(context)
        offered, stakes = (self._on_offer, self._stakes) if items is None else self._among(items)
        if self._has_attributes and not self._plain_columns.issuperset(context):
            described = _with_attributes(schema, offered, OneRow(context, "context"))
            offered, stakes = described, stakes if described.worth is offered.worth else None
        if stakes is None:
            stakes = self._scorer.stakes(schema.worth_of(offered))
        if offered is not self._on_offer:
            self._scorer.check_candidates(self._on_offer.values, offered.values)
        if self._time is not None:
            visitor.append(self._time_of(context))
        pick, chance, reward = self._scorer.decide(
            offered.values, stakes, visitor, self._batch_size, seed
        )
        estimate = reward if self._has_money else schema.outcomes.in_user_units(reward)
        return Decision(offered.names[pick], chance, estimate)

    @cached
    def _places(self) -> dict[str, int]:
        return {name: place for place, name in enumerate(self._on_offer.names)}

    def _time_of(self, context: Mapping[Any, object]) -> float:
        schema, level = self._schema, self._schema.encoder.level
        if schema.timeline is None or level is None or self._context_columns.issuperset(context):
            return math.nan
        time = plain_request_time(schema.timeline, level, context.get(self._time))
        if time is not None:
            return time
        times = schema.request_times(OneRow(context, "context"))
        return math.nan if times is None else float(times[0])

    def _among(self, items: Items) -> tuple[Catalogue, Floats | None]:
        """With their stakes, if at hand. Names on offer, each given once, need no table.

        A DataFrame is remembered by its content, with its warnings.
        """
        if isinstance(items, pd.DataFrame) and (content := _content_of(items)) is not None:
            if (known := self._tables.get(content)) is None:
                known = self._read(items)
                if len(self._tables) >= _REMEMBERED_TABLES:
                    self._tables = {}
                self._tables[content] = known
            for said in known[1]:
                remark(said)
            return known[0], None
        if isinstance(items, list | tuple):
            places = [self._places.get(as_written(name), -1) for name in items]
            if places and -1 not in places and len(set(places)) == len(places):
                stakes = self._stakes
                if stakes is not None and len(stakes):
                    stakes = stakes.take(places, axis=0)
                return self._on_offer.select(places), stakes
        return items_on_offer(self._schema, items), None

    def _read(self, items: pd.DataFrame) -> _Offered:
        remarks: list[Remark] = []
        try:
            with collecting_remarks() as remarks:
                offered = items_on_offer(self._schema, items)
        except Exception:
            for said in remarks:  # they may explain it
                remark(said)
            raise
        return replace(offered, values=np.ascontiguousarray(offered.values)), remarks


def _content_of(frame: pd.DataFrame) -> Hashable | None:
    """Equal only for tables that read alike. None if a cell might change in place, as a list."""
    index = frame.index
    rows = range(index.start, index.stop, index.step) if type(index) is pd.RangeIndex else index
    parts: list[Hashable] = [tuple(index.names)]
    for cells in frame.columns, rows, *arrays_of(frame):
        if isinstance(cells, range):
            parts.append(cells)
        elif isinstance(cells.dtype, np.dtype) and cells.dtype.kind in "iufb":
            parts.append((cells.dtype, np.asarray(cells).tobytes()))
        else:
            values = tuple(np.asarray(cells, object).tolist())
            if not _PLAIN.issuperset(kinds := tuple(map(type, values))):
                return None
            parts.append((str(cells.dtype), values, kinds))  # 1 == True
    return tuple(parts)


def _as_mapping(context: object) -> Mapping[Any, object]:
    if isinstance(context, pd.Series):  # a DataFrame's row
        return context.to_dict()
    if not isinstance(context, Mapping):
        raise TypeError(
            f"context must be a mapping such as {{'device': 'mobile'}}, not "
            f"{type(context).__name__}; for a table of visitors, use `choose`"
        )
    return context


def _with_attributes(schema: Schema, offered: Catalogue, request: OneRow) -> Catalogue:
    """A request's attribute counts for every candidate, unless it is that of an item beside it."""
    if schema.item in request:
        return offered
    if given := [name for name in schema.attribute_columns if name in request]:
        offered = replace(offered, values=offered.values.copy())
    for name in given:
        offered.values[:, schema.encoder.columns[name]] = schema.read_column(request, name)
    if not any(name in request for name in schema.worth_columns):
        return offered
    own = read_worth(request, schema.roles)
    return replace(offered, worth=np.where(np.isnan(own), offered.known_worth, own))


class _VisitorReader:
    """A cell is read as in a table, and remembered. Only a number within its range skips that."""

    def __init__(self, schema: Schema) -> None:
        features, columns = schema.encoder.features, schema.encoder.columns
        self._columns = [
            _ColumnReader(features[columns[name].start : columns[name].stop])
            for name in schema.context_columns
        ]
        self._first_slot = [] if schema.encoder.slot is None else [0.0]

    def read(self, context: Mapping[Any, Any]) -> list[float]:
        values: list[float] = []
        row = None
        for column in self._columns:
            cell = context.get(column.name, _ELSEWHERE)
            if type(cell) in _NUMBERS and column.low <= cell <= column.high:
                values.append(cell)
                continue
            try:
                found, warnings = column.known[type(cell), cell]
            except (KeyError, TypeError):
                row = row or OneRow(context, "context")
                found, warnings = column.read(row[column.name], cell)
            values += found
            for warning in warnings:
                report(warning)
        return values + self._first_slot


class _ColumnReader:
    def __init__(self, features: Sequence[Feature]) -> None:
        first = features[0]
        self.name, self._features = first.name, features
        self.low: float = first.low if isinstance(first, Numeric) else np.inf
        self.high: float = first.high if isinstance(first, Numeric) else -np.inf
        self.known: dict[tuple[type, object], _Reading] = {}  # by type too, as 1 == True
        self._room = _thresholds.REMEMBERED_CELLS + (
            first.width if isinstance(first, Categorical) else 0
        )

    def read(self, column: Column, cell: object) -> _Reading:
        with taking_notes() as notes:
            values = read_features(self._features, column)[0].tolist()
        # Without the cell in the text, Python need not show or remember a warning for each visitor.
        reading = values, [f"context: {kind}, in {quoted(self.name)}" for kind in notes]
        if self._is_memorable(cell):
            if len(self.known) >= self._room:
                self.known = {}
            self.known[type(cell), cell] = reading
        return reading

    def _is_memorable(self, cell: object) -> bool:
        if not isinstance(cell, str):
            return cell is None or isinstance(cell, int | np.integer | np.bool_)
        # What a comma means in a number may depend on the other cells.
        in_doubt = "," in cell and isinstance(self._features[0], Numeric)
        return not in_doubt and len(cell) <= _LONGEST_REMEMBERED
