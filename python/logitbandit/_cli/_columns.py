"""The table of what each column of a log was taken for."""

from collections.abc import Mapping, Sequence
from contextlib import AbstractContextManager

import click

_LISTED = 8


def columns_table() -> AbstractContextManager[None]:
    """Prints it on standard error, in place of the library's warnings about single columns."""
    from logitbandit.logs._messages import tabulating_columns

    return tabulating_columns(_print)


def _print(columns: Mapping[str, Sequence[str]]) -> None:
    width = max(map(len, columns))
    left_out = [role for role in columns if role.startswith("left out")]
    for role in sorted(columns, key=left_out.__contains__):
        names = columns[role]
        more = f" and {len(names) - _LISTED:,} more" if len(names) > _LISTED else ""
        click.echo(f"{role:{width}}  {', '.join(names[:_LISTED])}{more}", err=True)
    if set(left_out) - {"left out: constant"}:
        click.echo(
            "To use a column that was left out, list all that you want in --features.", err=True
        )
