"""From files, bytes and other libraries' frames to a table."""

from logitbandit.logs._io.files import TableFile
from logitbandit.logs._io.merging import Plan
from logitbandit.logs._io.reading import Source, read_large, read_table

__all__ = ["Plan", "Source", "TableFile", "read_large", "read_table"]
