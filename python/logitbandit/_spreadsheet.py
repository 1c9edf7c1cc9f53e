"""Keep users' text from being run as a formula when a spreadsheet opens our CSV files."""

import re

# Spreadsheets in East Asian locales also accept the full-width forms of = + - @.
_FORMULA_START = re.compile(r"[\t\r\n]|\s*[=+\-@\uff1d\uff0b\uff0d\uff20]")
_SIGNED_NUMBER = re.compile(r"[+-](\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d+)?")


def as_text(cell: str) -> str:
    """Put an apostrophe before a cell that would be a formula. "-1.5" is not one."""
    if _FORMULA_START.match(cell) and not _SIGNED_NUMBER.fullmatch(cell):
        return "'" + cell
    return cell
