"""The commands that say what a log shows: of policies, of items, and of itself."""

from pathlib import Path
from typing import Any

import click

from logitbandit._cli._columns import columns_table
from logitbandit._cli._flags import with_flags
from logitbandit._cli._options import (
    MODEL,
    OUTPUT,
    TABLE,
    check_output,
    column_options,
    csv_option,
    fit_options,
    prepare,
    row_options,
    table_options,
)
from logitbandit._cli._printing import print_csv, print_evaluation
from logitbandit._roles import ROW_OPTIONS

_holdout_option = click.option(
    "--holdout",
    metavar="COLUMN[=VALUE]",
    help="The rows that the bandit did not serve (found if named holdout), or none.",
)


@click.command()
@click.argument("log", type=TABLE)
@click.option("--model", type=MODEL, help="Judge this fixed model.")
@click.option("--reward", metavar="COLUMN", help="Without --model: the outcome column.")
@click.option(
    "--always", multiple=True, metavar="ITEM", help="Judge showing everyone this item. Repeatable."
)
@click.option(
    "--target",
    multiple=True,
    metavar="COLUMN",
    help="Judge the items in this column, which another system chose. Repeatable.",
)
@click.option(
    "--baseline",
    metavar="NAME",
    help="Compare each policy with this one: model, an item or a column (logged).",
)
@click.option(
    "--estimator",
    type=click.Choice(["doubly_robust", "ips", "snips", "anytime"]),
    help="Of a comparison of several policies (doubly_robust).",
)
@_holdout_option
@click.option("--folds", type=int, metavar="K", help="Without --model: cross-validate, not replay.")
@click.option(
    "--runs", type=int, metavar="N", help="Of a replay, each in another order (10 to 40)."
)
@click.option("--greedy", is_flag=True, help="Judge the model's best guess, not its exploring.")
@csv_option
@fit_options
@row_options
@table_options
def evaluate(
    log: str,
    model: str | None,
    always: tuple[str, ...],
    target: tuple[str, ...],
    greedy: bool,
    as_csv: bool,
    **options: Any,
) -> None:
    """Estimate the mean reward that a policy would have earned on LOG.

    \b
    --model M                 a fixed model, on rows that it has not learnt
    --reward R --folds K      a model of LOG itself, by cross-validation
    --reward R --always ITEM  a rule; so is --target COLUMN
    --reward R                a policy that learns from nothing, by replay on a uniform log

    Rules may be added to the first three, and each policy is then compared with --baseline. All
    but the first take the options of `fit`.
    """
    from logitbandit import logs

    table, given = prepare(log, options)
    compared = {name: given.pop(name, None) for name in ("baseline", "estimator", "holdout")}
    compared["target"] = target
    if model is not None:
        _require_row_options(given)
        fixed = logs.load(model)
        policies: Any = [fixed, *always] if always else fixed
        result = logs.evaluate(table, policies, greedy=greedy, progress=True, **compared, **given)
    elif not given.keys() & {"reward", "clicks", "amount"}:
        raise click.UsageError("give --model to judge a fixed model, or the outcome in --reward.")
    elif "runs" in given and ("folds" in given or always or target):
        raise click.UsageError("--runs is for a replay, which takes no --folds or rules; drop it.")
    elif "folds" in given:
        with columns_table():
            result = logs.cross_validate(
                table, against=always or None, greedy=greedy, progress=True, **compared, **given
            )
    elif greedy:
        raise click.UsageError(
            "--greedy needs --model or --folds; to replay greedily, use --exploration 0."
        )
    elif always or target:
        rules = always[0] if len(always) == 1 else always or None
        with columns_table():
            result = logs.evaluate(table, rules, progress=True, **compared, **given)
    elif any(compared.values()):
        raise click.UsageError(
            "a replay compares no policies, and takes no hold-out; add --folds 5, a --model, "
            "--always or --target."
        )
    else:
        with columns_table():
            result = logs.replay(table, progress=True, **given)
    if as_csv:
        print_csv(result.reset_index())
    else:
        print_evaluation(result.reset_index(), compared["estimator"] == "anytime")


@click.command()
@click.argument("log", type=TABLE)
@click.option("--model", required=True, type=MODEL, help="A model of LOG, or one to learn it.")
@csv_option
@row_options
@table_options
def check(log: str, model: str, as_csv: bool, **options: Any) -> None:
    """List where LOG goes against what the model assumes, with a remedy for each."""
    from logitbandit import logs

    table, given = prepare(log, options)
    findings = logs.check(table, logs.load(model), **given)
    findings["remedy"] = [with_flags(remedy, COMMANDS) for remedy in findings["remedy"]]
    if as_csv:
        print_csv(findings)
        return
    for name, _, finding, remedy in findings.itertuples(index=False):
        click.echo(f"{name}: {finding}; {remedy}")
    if findings.empty:
        click.echo(f"the checks found nothing in {log}")


@click.command()
@click.argument("log", type=TABLE)
@click.option("--out", required=True, type=OUTPUT, help="The HTML file to write or replace.")
@click.option("--model", type=MODEL, help="Also judge this model, and show what it has learnt.")
@click.option("--reward", metavar="COLUMN", help="Without --model: the outcome column.")
@click.option(
    "--baseline",
    metavar="NAME",
    help="The item to compare with; for a model, also a column of another system's choices.",
)
@_holdout_option
@click.option(
    "--intervals",
    type=click.Choice(["each", "anytime"]),
    help="For one look, or for every look (the default if the log was collected adaptively).",
)
@column_options
@row_options
@table_options
def report(log: str, out: Path, model: str | None, **options: Any) -> None:
    """Write one HTML page that says what LOG shows, and print its verdict.

    With --reward it is an A/B report: which item is best. With --model it also says what the
    model's choices would earn. The page needs no other file and no network.
    """
    from logitbandit import logs

    check_output("--out", out, log, model, options["items"], options["clicks"])
    table, given = prepare(log, options)
    asked = {name: given.pop(name, None) for name in ("baseline", "holdout", "intervals")}
    if model is not None:
        _require_row_options(given)
        found = logs.report(table, logs.load(model), progress=True, **asked, **given)
    elif not given.keys() & {"reward", "clicks", "amount"}:
        raise click.UsageError("give the outcome column in --reward, or a --model.")
    else:
        with columns_table():
            found = logs.report(table, progress=True, **asked, **given)
    found.save(out)
    click.echo(f"{found}\nsaved to {out}")


COMMANDS = [evaluate, check, report]


def _require_row_options(given: dict[str, Any]) -> None:
    if extra := sorted(given.keys() - {"reward", "items", *ROW_OPTIONS}):
        option = ("no-" if given[extra[0]] is False else "") + extra[0].replace("_", "-")
        raise click.UsageError(f"--{option} is for use without a --model; drop one of them.")
