"""The commands that go from a click log to a model that chooses."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from logitbandit._cli import judging
from logitbandit._cli._columns import columns_table
from logitbandit._cli._options import (
    MODEL,
    OUTPUT,
    TABLE,
    catalogue_options,
    check_output,
    csv_option,
    fit_options,
    money_options,
    prepare,
    row_options,
    spelling_options,
    table_options,
    table_or_names,
)
from logitbandit._cli._printing import print_csv, print_intervals, print_parts

if TYPE_CHECKING:
    import pandas as pd

    from logitbandit.logs import Model

_out_option = click.option(
    "--out", required=True, type=OUTPUT, help="The model file to write or replace."
)
_scheduler_option = click.option(
    "--scheduler", metavar="ADDRESS", help="Read a large log on this Dask cluster."
)


@click.command()
@click.argument("log", type=TABLE)
@click.option(
    "--reward", metavar="COLUMN", help="The outcome column: 1/0 or amounts (with --clicks, click)."
)
@_out_option
@fit_options
@row_options
@table_options
@_scheduler_option
def fit(log: str, out: Path, **options: Any) -> None:
    """Fit a model to LOG, a table with one row an impression."""
    from logitbandit import logs

    if all(options[name] is None for name in ("reward", "clicks", "amount")):
        raise click.UsageError("give --reward, or a table of --clicks")
    check_output("--out", out, log, options["items"], options["clicks"])
    table, given = prepare(log, options)
    with columns_table():
        model = logs.fit(table, progress=True, **given)
    _save_model(model, out)


@click.command()
@click.argument("items", callback=table_or_names)
@click.option("--context", type=TABLE, help="A table of a few sample visitors.")
@click.option("--reward", metavar="COLUMN", help="The outcome column of the logs to come (click).")
@_out_option
@fit_options
@money_options
@spelling_options
def start(items: str | list[str], out: Path, **options: Any) -> None:
    """Make a model with no log. ITEMS is a table with one row an item, or names as A,B,C."""
    from logitbandit import logs

    path = items if isinstance(items, str) else ""
    check_output("--out", out, path, options["context"])
    table, given = prepare(path, options)
    with columns_table():
        model = logs.start(table if path else items, **given)
    _save_model(model, out)


@click.command()
@click.argument("model", type=MODEL)
@click.argument("candidates", type=TABLE)
@click.option("--top", type=click.IntRange(1), metavar="K", help="Rows to choose a request (1).")
@click.option(
    "--request",
    metavar="COLUMN",
    help="The column that groups rows into requests (request_id or the like; else all are one).",
)
@click.option("--visitors", is_flag=True, help="Choose afresh for each row of a log.")
@click.option("--seed", type=int, help="Repeat the draws; leave it out when serving.")
@table_options
def choose(model: str, candidates: str, **options: Any) -> None:
    """Print the chosen rows of CANDIDATES as CSV, with estimate and interval.

    If CANDIDATES has no item column, each row is a request, and every known item or row of --items
    a candidate. If it has items and no context, the context is the average one. A result whose
    name is taken gets the prefix model_, and only rank 1 has a propensity.
    """
    from logitbandit import logs

    table, given = prepare(candidates, options)
    print_csv(logs.load(model, history=False).choose(table, progress=True, **given))


@click.command()
@click.argument("model", type=MODEL)
@click.argument("log", type=TABLE, required=False)
@catalogue_options
@row_options
@table_options
@_scheduler_option
def update(model: str, log: str | None, **options: Any) -> None:
    """Add the rows of LOG to MODEL. Send whole time windows, not the clicks first.

    Without LOG it takes in --items alone, such as new margins.
    """
    from logitbandit import logs

    changes = {"retired": options["retire"], "reinstated": options["reinstate"]}
    if log is None and options["items"] is None and not any(changes.values()):
        raise click.UsageError(
            "give a LOG, a table of --items, or items to --retire or --reinstate"
        )
    table, given = prepare(log or "", options)
    added = logs.update(model, None if log is None else table, progress=True, **given)
    if log is not None:
        click.echo(f"added {added:,} row{'' if added == 1 else 's'} to {model}")
    elif options["items"] is not None:
        click.echo(f"took the items of {options['items']} into {model}")
    for change, names in changes.items():
        if names:
            click.echo(f"{change} {', '.join(names)} in {model}")


@click.command()
@click.argument("model", type=MODEL)
@click.option(
    "--intervals",
    type=click.Choice(["each", "anytime", "certified"]),
    help="For one look (the default), for every look, or proved (an exact policy's default).",
)
@click.option("--rates", is_flag=True, help="Print only the items' rates, also with --csv.")
@click.option(
    "--plot",
    type=OUTPUT,
    help="Also draw effects and curves, as PNG, PDF or SVG.",
)
@csv_option
def inspect(
    model: str, intervals: str | None, rates: bool, plot: Path | None, as_csv: bool
) -> None:
    """Print each effect of MODEL on the log-odds and each item's rate, with intervals."""
    from logitbandit import logs

    if plot:
        check_output("--plot", plot, model)
    fitted = logs.load(model)
    tables = []
    if plot or not rates:
        effects = fitted.effects(intervals=intervals, progress=True)
        tables = [] if rates else [effects]
        if plot:
            _save_plot(fitted, effects, plot)
    if rates or (not as_csv and fitted._state.schema.item is not None):
        tables.append(fitted.item_rates(intervals=intervals, progress=True))
    if as_csv:
        print_csv(tables[0])
        return
    click.echo(fitted)
    has_amounts = fitted._state.schema.has_amounts
    for table in tables:
        if has_amounts and "outcome" in table:
            print_parts(table)
        else:
            print_intervals(table, ["step"] if fitted.policy.outcomes > 1 else ["step", "outcome"])


@click.command()
@click.argument("model", type=MODEL)
@click.option("--out", required=True, type=OUTPUT, help="The JSON file to write or replace.")
def export(model: str, out: Path) -> None:
    """Write MODEL as JSON, for a scorer in another language.

    The file has the encoding and the coefficients, and no training rows. A scorer gets each item's
    estimate from it, but cannot explore, give propensities or intervals, or learn.
    """
    from logitbandit import logs

    check_output("--out", out, model)
    fitted = logs.load(model)
    columns = dict.fromkeys(each["column"] for each in logs.export(fitted, out)["inputs"])
    click.echo(f"{fitted}\ncolumns: {', '.join(columns)}\nexported to {out}")


COMMANDS = [fit, start, choose, update, inspect, export, *judging.COMMANDS]


def _save_model(model: "Model", path: Path) -> None:
    model.save(path)
    click.echo(f"{model}\nfeatures: {', '.join(model.features)}\nsaved to {path}")


def _save_plot(model: "Model", effects: "pd.DataFrame", path: Path) -> None:
    from matplotlib.figure import Figure

    from logitbandit import logs
    from logitbandit.logs._model import height_for, panels

    curves = len(panels(model._state.learner))
    heights = [1.5 + 0.25 * min(len(effects), 30), *([height_for(curves)] if curves else [])]
    figure = Figure(figsize=(9, sum(heights)), layout="constrained")
    parts = figure.subfigures(len(heights), height_ratios=heights, squeeze=False)[:, 0]
    logs.plot_effects(effects, parts[0].subplots())
    if curves:
        logs.plot_curves(model, parts[1], intervals=effects["intervals"].iloc[0])
    figure.savefig(path, dpi=150, format=path.suffix[1:].lower() or "png")
