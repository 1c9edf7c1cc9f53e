"""From bytes or a DataFrame to a table of named columns. It knows nothing of rewards or items."""

from logitbandit.logs._tables.files import TableFile
from logitbandit.logs._tables.labels import positions
from logitbandit.logs._tables.large import read_large
from logitbandit.logs._tables.merging import Plan
from logitbandit.logs._tables.one_row import OneRow
from logitbandit.logs._tables.reading import Source, read_table
from logitbandit.logs._tables.table import LARGEST, Column, Table

__all__ = [
    "LARGEST",
    "Column",
    "OneRow",
    "Plan",
    "Source",
    "Table",
    "TableFile",
    "positions",
    "read_large",
    "read_table",
]
