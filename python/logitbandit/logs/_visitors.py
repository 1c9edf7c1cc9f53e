"""From one visitor's mapping to the values of the context."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from logitbandit.logs._features import Categorical, Feature, Numeric, read_features
from logitbandit.logs._messages import quoted, report, taking_notes
from logitbandit.logs._schema import Schema
from logitbandit.logs._table import Column, OneRow

_NUMBERS = frozenset({int, float, np.int64, np.float64})
_ELSEWHERE = object()  # the cell is nested, under another spelling of its name, or absent
_SPARE_CELLS = 2048  # are remembered for each column, over and above its categories
_LONGEST_REMEMBERED = 200  # characters

_Reading = tuple[list[float], list[str]]  # values, and warnings


class VisitorReader:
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
                own, warnings = column.known[type(cell), cell]
            except (KeyError, TypeError):
                row = row or OneRow(context, "context")
                own, warnings = column.read(row[column.name], cell)
            values += own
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
        self._room = _SPARE_CELLS + (first.width if isinstance(first, Categorical) else 0)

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
