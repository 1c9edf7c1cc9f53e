"""From files, bytes and other libraries' frames to a table."""

from logitbandit.logs._io.expected import Expected
from logitbandit.logs._io.files import TableFile
from logitbandit.logs._io.merging import MergePlan
from logitbandit.logs._io.reading import Source, read_large, read_table

__all__ = ["Expected", "MergePlan", "Source", "TableFile", "read_large", "read_table"]
