"""A mapping as a table of one row, with no DataFrame behind it."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
import pandas as pd

from logitbandit.logs._tables.table import Column, Table


class OneRow(Table):
    """Its columns read as those of any table. It has no `frame`."""

    def __init__(self, record: Mapping[Any, object], name: str) -> None:
        fields = list(_fields(record, ""))
        self._cells = [cell for _, cell in fields]
        self.name, self.decimal, self.delimiter, self.weights = name, None, "", None
        self._name_columns([key for key, _ in fields])

    def __len__(self) -> int:
        return 1

    def place_of(self, row: int) -> str:
        return self.name

    def _column(self, position: int) -> Column:
        cell = self._cells[position]
        if isinstance(cell, int | float | np.number | np.bool_):
            distinct = np.array([cell])
        else:
            distinct = np.fromiter([cell], object, 1)
        if pd.isna(distinct)[0]:
            return Column(self, self.names[position], np.array([-1]), distinct[:0])
        return Column(self, self.names[position], np.array([0]), distinct)

    def _first_cells(self) -> list[object]:
        return self._cells


def _fields(record: Mapping[Any, object], prefix: str) -> Iterator[tuple[str, object]]:
    for key, value in record.items():
        if type(value) is dict:
            yield from _fields(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", value
