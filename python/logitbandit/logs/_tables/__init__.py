"""From bytes or a DataFrame to a table of named columns. It knows nothing of rewards or items."""

from logitbandit.logs._tables.reading import Source, TableFile, read_table
from logitbandit.logs._tables.table import LARGEST, Column, Table, positions

__all__ = ["LARGEST", "Column", "Source", "Table", "TableFile", "positions", "read_table"]
