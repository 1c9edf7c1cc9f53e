"""From files, bytes and other libraries' frames to a table."""

from logitbandit.logs._io.expected import Expected
from logitbandit.logs._io.files import TableFile
from logitbandit.logs._io.merging import MergePlan
from logitbandit.logs._io.reading import Source, read_large, read_table
from logitbandit.logs._io.records import EXACT

__all__ = ["EXACT", "Expected", "MergePlan", "Source", "TableFile", "read_large", "read_table"]
