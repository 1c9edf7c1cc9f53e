"""From well-quoted text to cells, by Arrow's parser. Every cell stays text."""

import re
from collections import defaultdict
from dataclasses import dataclass

import numpy as np
import pyarrow as pa
from pyarrow import csv

from logitbandit._types import Indices

_LARGEST_BLOCK = 2**30
_ROW = rb'(?:[^"\r\n]++|"[^"]*+")*+(?:\r\n?|\n)?'


@dataclass(frozen=True)
class Group:
    """The rows that have one number of cells, and their numbers in the file, from 1."""

    rows: Indices
    cells: pa.Table


def split(content: bytes, delimiter: str, usual_width: int) -> list[Group]:
    """Arrow takes one width at a time, so rows of any other are set aside and parsed again."""
    others: defaultdict[int, dict[int, str]] = defaultdict(dict)

    def set_aside(row: csv.InvalidRow) -> str:
        others[row.actual_columns][row.number] = row.text
        return "skip"

    usual = _parse(content, usual_width, _options(delimiter, invalid_row_handler=set_aside))
    groups = [
        Group(
            np.array(list(texts)),
            _parse("\n".join(texts.values()).encode(), width, _options(delimiter)),
        )
        for width, texts in others.items()
    ]
    rows = np.arange(1, len(usual) + sum(map(len, others.values())) + 1)
    if groups:
        rows = np.delete(rows, np.concatenate([group.rows for group in groups]) - 1)
    return [Group(rows, usual), *groups]


def first_rows(content: bytes, delimiter: str, count: int) -> list[list[str]]:
    top = re.match(rb"(?:%s){%d}" % (_ROW, count), content)
    rows: dict[int, list[str]] = {}
    for group in split(top[0] if top else content, delimiter, 1):
        columns = (column.to_pylist() for column in group.cells.columns)
        rows.update(zip(group.rows.tolist(), map(list, zip(*columns, strict=True)), strict=True))
    return [rows[number] for number in sorted(rows)]


def _options(delimiter: str, **more: object) -> csv.ParseOptions:
    return csv.ParseOptions(
        delimiter=delimiter, newlines_in_values=True, ignore_empty_lines=False, **more
    )


def _parse(content: bytes, width: int, options: csv.ParseOptions) -> pa.Table:
    names = list(map(str, range(width)))
    # Only one thread can number the rows, and only one block is sure to hold the longest.
    size = min(len(content) + 2, _LARGEST_BLOCK)
    return csv.read_csv(
        pa.BufferReader(content if content.endswith(b"\n") else content + b"\n"),
        csv.ReadOptions(use_threads=False, block_size=size, column_names=names),
        options,
        csv.ConvertOptions(column_types=dict.fromkeys(names, pa.string())),
    )
