"""From bytes or a DataFrame to a table of named columns. It knows nothing of rewards or items."""

from logitbandit.logs._tables.labels import positions
from logitbandit.logs._tables.one_row import OneRow
from logitbandit.logs._tables.reading import Source, TableFile, read_table
from logitbandit.logs._tables.table import LARGEST, Column, Table

__all__ = ["LARGEST", "Column", "OneRow", "Source", "Table", "TableFile", "positions", "read_table"]
