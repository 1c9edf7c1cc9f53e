"""The commands that say what a log shows: of policies, of items, and of itself."""

from typing import Any

import click

from logitbandit._cli._columns import columns_table
from logitbandit._cli._flags import with_flags
from logitbandit._cli._options import (
    MODEL,
    TABLE,
    csv_option,
    fit_options,
    prepare,
    row_options,
    table_options,
)
from logitbandit._cli._printing import print_csv, print_evaluation
from logitbandit._roles import ROLES


@click.command()
@click.argument("log", type=TABLE)
@click.option("--model", type=MODEL, help="Judge this fixed model.")
@click.option("--reward", metavar="COLUMN", help="Without --model: the outcome column.")
@click.option("--folds", type=int, metavar="K", help="Without --model: cross-validate, not replay.")
@click.option(
    "--runs", type=int, metavar="N", help="Of a replay, each in another order (10 to 40)."
)
@click.option("--greedy", is_flag=True, help="Judge the model's best guess, not its exploring.")
@csv_option
@fit_options
@row_options
@table_options
def evaluate(log: str, model: str | None, greedy: bool, as_csv: bool, **options: Any) -> None:
    """Estimate the mean reward that a policy would have earned on LOG.

    With --model: a fixed model, on rows that it has not learnt. With --reward and --folds: a model
    of LOG itself, by cross-validation. With --reward alone: a policy that learns from nothing, by
    replay on a uniform log. The last two take the options of `fit`.
    """
    from logitbandit import logs

    table, given = prepare(log, options)
    if model is not None:
        of_rows = {"items", "clicks", "wait", *(role.name for role in ROLES)}
        if extra := sorted(given.keys() - of_rows):
            option = ("no-" if given[extra[0]] is False else "") + extra[0].replace("_", "-")
            raise click.UsageError(f"--{option} is for use without a --model; drop one of them.")
        result = logs.evaluate(table, logs.load(model), greedy=greedy, progress=True, **given)
    elif not given.keys() & {"reward", "clicks", "amount"}:
        raise click.UsageError("give --model to judge a fixed model, or --reward to fit one.")
    elif "folds" in given:
        if "runs" in given:
            raise click.UsageError("--runs is for a replay and --folds is not; drop one.")
        with columns_table():
            result = logs.cross_validate(table, greedy=greedy, progress=True, **given)
    elif greedy:
        raise click.UsageError(
            "--greedy needs --model or --folds; to replay greedily, use --exploration 0."
        )
    else:
        with columns_table():
            result = logs.replay(table, progress=True, **given)
    (print_csv if as_csv else print_evaluation)(result.reset_index())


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


COMMANDS = [evaluate, check]
