"""Tables on standard output."""

import csv
import io
import math
from typing import TYPE_CHECKING, Any

import click

from logitbandit._spreadsheet import as_text

if TYPE_CHECKING:
    import pandas as pd


def print_csv(frame: "pd.DataFrame") -> None:
    """Always UTF-8, whatever the console's code page, so that no label is lost."""
    cells = frame.astype(object).where(frame.notna(), "").to_numpy().tolist()
    text = "\n".join(map(_csv_line, [list(frame.columns), *cells]))
    click.echo(text.encode(errors="backslashreplace"))  # JSON can hold half a character


def _csv_line(cells: list[Any]) -> str:
    # The writer quotes only the line ends that it uses itself, so it must be left to use both.
    line = io.StringIO()
    csv.writer(line).writerow(as_text(_in_full(cell)) for cell in cells)
    return line.getvalue().removesuffix("\r\n")


def _in_full(cell: Any) -> str:
    """An array's own text is rounded, and cut short if it is long."""
    if isinstance(cell, bytes):
        return cell.hex()
    return str(cell.tolist() if getattr(cell, "ndim", 0) else cell)


def print_aligned(frame: "pd.DataFrame") -> None:
    columns = []
    for name, cells in frame.items():
        numeric = cells.dtype.kind == "f"
        texts = [str(name), *(_figure(cell) if numeric else str(cell) for cell in cells)]
        width = max(map(len, texts))
        columns.append([text.rjust(width) if numeric else text.ljust(width) for text in texts])
    click.echo("\n".join("  ".join(row).rstrip() for row in zip(*columns, strict=True)))


def print_intervals(frame: "pd.DataFrame", hidden: list[str]) -> None:
    """Under a line that says which kind they are."""
    from logitbandit.logs._model.intervals import PROMISES

    kind = frame["intervals"].iloc[0]
    click.echo(f"\nIntervals: {kind} ({PROMISES[kind]})")
    print_aligned(frame.drop(columns=["intervals", *hidden], errors="ignore"))


def print_parts(effects: "pd.DataFrame") -> None:
    """Those on the chance of an event, and then those on its amount."""
    from logitbandit.logs._model.learners import AMOUNT

    for part, rows in effects.groupby("outcome", sort=False):
        if part == AMOUNT:
            click.echo("\nOn the amount of an event (0.1 is about 10% more)", nl=False)
            print_intervals(rows.rename(columns={"log_odds": "log_amount"}), ["step", "outcome"])
        else:
            click.echo("\nOn the chance of an event", nl=False)
            print_intervals(rows, ["step", "outcome"])


def print_evaluation(frame: "pd.DataFrame", is_anytime: bool) -> None:
    """The values, and under them the comparisons, without the columns that are empty."""
    split = list(frame.columns).index("gain")
    print_aligned(frame.iloc[:, :split])
    click.echo()
    rest = frame.iloc[:, [0, *range(split, frame.shape[1])]]
    is_filled = rest.notna() & rest.ne("")
    print_aligned(rest.loc[is_filled.iloc[:, 1:].any(axis=1), is_filled.any()])
    if is_anytime:
        click.echo("\nIntervals: anytime (95% for each one, however often you look)")
    else:
        click.echo("\nIntervals: each (about 95% for each one, at a single look), unless noted")


def _figure(value: float) -> str:
    if math.isnan(value):
        return ""
    return f"{value:,.0f}" if 1000 <= abs(value) < 1e9 else f"{value:.4g}"
