"""Hand freed memory back to the system."""

import ctypes
import sys

_MANY_ROWS = 100_000


def trim_after(rows: int) -> None:
    """Glibc keeps a large log's scratch, which would add to the peak of the next step."""
    if rows < _MANY_ROWS or sys.platform != "linux":
        return
    if trim := getattr(ctypes.CDLL(None), "malloc_trim", None):
        trim(0)
