"""The most that a table may hold. Beyond it an input is refused before it can fill the memory.

Read each as `limits.NAME` when it is needed, so that tests can lower it.
"""

CELL_BYTES = 2**20
LINE_BYTES = 2**26
COLUMNS = 2**14  # as many as a spreadsheet has


def size(count: int) -> str:
    return f"{count / 2**20:,.0f} MB" if count >= 2**20 else f"{count:,} bytes"


def long_cell(place: str) -> ValueError:
    """`place` is like "log.csv, row 7"."""
    return ValueError(
        f"{place} has a cell of over {size(CELL_BYTES)}, which is the limit; shorten it, or export "
        "the table without that column"
    )


def long_line(place: str) -> ValueError:
    return ValueError(
        f"{place} is a line of over {size(LINE_BYTES)}, which is the limit; give each row a line "
        "of its own"
    )


def check_columns(count: int, name: str) -> None:
    if count > COLUMNS:
        raise ValueError(
            f"{name} has over {COLUMNS:,} columns, which is the limit; export only those that "
            "matter, with a row for each impression"
        )
